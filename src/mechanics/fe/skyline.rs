//! Symmetric matrices stored by rows, each from its first non-zero entry to the diagonal.
//!
//! Factoring fills nothing outside that profile, and the signs of its pivots count the eigenvalues
//! below a shift.

use std::ops::Range;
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

/// One row of a matrix.
struct Row<'a> {
    number: usize,
    /// The entries to the left of the diagonal.
    left: &'a [f64],
    diagonal: f64,
}

impl Row<'_> {
    /// The columns of `left`.
    fn columns(&self) -> Range<usize> {
        self.number - self.left.len()..self.number
    }
}

impl Skyline {
    /// A zero matrix whose rows begin at these columns.
    pub fn zero(first_columns: &[usize]) -> Self {
        let mut starts = Vec::with_capacity(first_columns.len() + 1);
        starts.push(0);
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

    /// Each row in turn, from the first.
    fn rows(&self) -> impl DoubleEndedIterator<Item = Row<'_>> {
        let bounds = self.starts.array_windows().enumerate();

        bounds.map(|(number, &[start, end])| Row {
            number,
            left: &self.values[start..end - 1],
            diagonal: self.values[end - 1],
        })
    }

    pub fn times(&self, vector: &[f64]) -> Vec<f64> {
        let mut product = vec![0.0; vector.len()];

        for row in self.rows() {
            let own = vector[row.number];
            product[row.number] = row.diagonal * own + dot(row.left, &vector[row.columns()]);

            // By symmetry the row is also the column above the diagonal.
            add_multiple(&mut product[row.columns()], own, row.left);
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
        let width = self.diagonal_index(row) - self.starts[row];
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
        for row in self.matrix.rows() {
            vector[row.number] -= dot(row.left, &vector[row.columns()]);
        }

        for (value, row) in vector.iter_mut().zip(self.matrix.rows()) {
            *value *= row.diagonal;
        }

        for row in self.matrix.rows().rev() {
            let solved = vector[row.number];
            add_multiple(&mut vector[row.columns()], -solved, row.left);
        }

        vector
    }
}

/// The dot product over the shorter of the two.
///
/// The rows of a beam are so short that a loop would cost more to start than to run.
#[inline]
pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    match (a, b) {
        ([a0], [b0]) => a0 * b0,
        ([a0, a1], [b0, b1]) => a0 * b0 + a1 * b1,
        ([a0, a1, a2], [b0, b1, b2]) => a0 * b0 + a1 * b1 + a2 * b2,
        _ => a.iter().zip(b).map(|(a, b)| a * b).sum(),
    }
}

/// Adds `multiple`·`source` to the start of `target`. Short rows are spelt out as in [`dot`].
#[inline]
pub(super) fn add_multiple(target: &mut [f64], multiple: f64, source: &[f64]) {
    match (target, source) {
        ([t0, t1], [s0, s1]) => {
            *t0 += multiple * s0;
            *t1 += multiple * s1;
        }
        ([t0, t1, t2], [s0, s1, s2]) => {
            *t0 += multiple * s0;
            *t1 += multiple * s1;
            *t2 += multiple * s2;
        }
        (target, _) => {
            for (target, source) in target.iter_mut().zip(source) {
                *target += multiple * source;
            }
        }
    }
}

pub(super) fn scale(vector: &mut [f64], factor: f64) {
    for value in vector {
        *value *= factor;
    }
}
