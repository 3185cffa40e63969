//! Symmetric matrices stored by rows, each from its first non-zero entry to the diagonal.
//!
//! Factoring fills nothing outside that profile, and the signs of its pivots count the eigenvalues
//! below a shift.

use std::sync::Arc;

/// A pivot this small beside its diagonal entry is round-off.
const SINGULAR: f64 = 1e-12;

#[derive(Clone, Debug)]
pub(super) struct Skyline {
    /// Where each row starts in `values`, and where the last one ends.
    starts: Arc<[usize]>,
    values: Vec<f64>,
}

/// The factors L·D·Lᵀ of a matrix, with the reciprocals of D on the diagonal.
#[derive(Clone, Debug)]
pub(super) struct Factors {
    matrix: Skyline,
    /// The number of negative eigenvalues, by Sylvester's law of inertia.
    pub negatives: usize,
    /// Whether a pivot vanished.
    pub is_singular: bool,
}

impl Skyline {
    /// A zero matrix whose rows begin at these columns.
    pub fn zero(first_columns: &[usize]) -> Self {
        let mut starts = vec![0];
        let mut entries = 0;
        for (row, first_column) in first_columns.iter().enumerate() {
            entries += row + 1 - first_column;
            starts.push(entries);
        }

        Self {
            starts: starts.into(),
            values: vec![0.0; entries],
        }
    }

    pub fn size(&self) -> usize {
        self.starts.len() - 1
    }

    /// Adds to an entry on or below the diagonal.
    pub fn add(&mut self, row: usize, column: usize, value: f64) {
        let index = self.diagonal_index(row) - (row - column);

        self.values[index] += value;
    }

    pub fn diagonal(&self, row: usize) -> f64 {
        self.values[self.diagonal_index(row)]
    }

    fn diagonal_index(&self, row: usize) -> usize {
        self.starts[row + 1] - 1
    }

    /// The entries of a row to the left of the diagonal.
    fn left(&self, row: usize) -> &[f64] {
        &self.values[self.starts[row]..self.diagonal_index(row)]
    }

    pub fn times(&self, vector: &[f64]) -> Vec<f64> {
        let mut product = vec![0.0; vector.len()];

        for (row, &own) in vector.iter().enumerate() {
            let left = self.left(row);
            let first_column = row - left.len();

            product[row] = self.diagonal(row) * own + dot(left, &vector[first_column..]);
            // By symmetry the row is also the column above the diagonal.
            add_multiple(&mut product[first_column..], own, left);
        }

        product
    }

    /// Factors `self − shift·other`. The two have the same profile.
    pub fn factor_shifted(&self, shift: f64, other: &Self) -> Factors {
        let mut matrix = self.clone();
        add_multiple(&mut matrix.values, -shift, &other.values);

        let mut negatives = 0;
        let mut is_singular = false;
        for row in 0..self.size() {
            let mut pivot = matrix.eliminate(row);

            let noise = SINGULAR * self.diagonal(row);
            if pivot.abs() <= noise || !pivot.is_finite() {
                pivot = noise.copysign(pivot);
                is_singular = true;
            }
            if pivot < 0.0 {
                negatives += 1;
            }

            matrix.values[self.diagonal_index(row)] = 1.0 / pivot;
        }

        Factors {
            matrix,
            negatives,
            is_singular,
        }
    }

    /// Turns a row into its part of L, given the rows above it, and returns its pivot.
    fn eliminate(&mut self, row: usize) -> f64 {
        let mut pivot = self.diagonal(row);
        let width = self.left(row).len();
        let first_column = row - width;

        let (rows_above, from_row) = self.values.split_at_mut(self.starts[row]);
        let entries = &mut from_row[..width];
        // Those of the rows whose columns this row reaches.
        let starts = &self.starts[first_column..];

        for k in 1..width {
            let earlier_row = &rows_above[starts[k]..starts[k + 1] - 1];
            let overlap = k.min(earlier_row.len());
            let shared = &earlier_row[earlier_row.len() - overlap..];

            entries[k] -= dot(&entries[k - overlap..k], shared);
        }

        for (entry, row_end) in entries.iter_mut().zip(&starts[1..]) {
            let reciprocal_pivot = rows_above[row_end - 1];
            let multiplier = *entry * reciprocal_pivot;

            pivot -= multiplier * *entry;
            *entry = multiplier;
        }

        pivot
    }
}

impl Factors {
    pub fn is_positive_definite(&self) -> bool {
        self.negatives == 0 && !self.is_singular
    }

    /// Substitutes forwards through L, divides by D, and substitutes back through Lᵀ.
    pub fn solve(&self, mut vector: Vec<f64>) -> Vec<f64> {
        for row in 0..vector.len() {
            let left = self.matrix.left(row);
            vector[row] -= dot(left, &vector[row - left.len()..]);
        }

        for (row, value) in vector.iter_mut().enumerate() {
            *value *= self.matrix.diagonal(row);
        }

        for row in (0..vector.len()).rev() {
            let left = self.matrix.left(row);
            let solved = vector[row];
            add_multiple(&mut vector[row - left.len()..], -solved, left);
        }

        vector
    }
}

/// The dot product over the shorter of the two.
pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Adds `multiple`·`source` to the start of `target`.
pub(super) fn add_multiple(target: &mut [f64], multiple: f64, source: &[f64]) {
    for (target, source) in target.iter_mut().zip(source) {
        *target += multiple * source;
    }
}

pub(super) fn scale(vector: &mut [f64], factor: f64) {
    for value in vector {
        *value *= factor;
    }
}
