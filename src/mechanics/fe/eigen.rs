//! The lowest positive eigenvalues of K·x = λ·G·x, where K is positive definite and G may be
//! indefinite.
//!
//! Each is trapped from both sides. Counting negative pivots proves that a shift lies below it, and
//! the Rayleigh quotient of any vector orthogonal to the lower modes lies above it. Inverse
//! iteration only makes the trap close quickly, so a mode cannot be skipped.

use super::skyline::{Factors, Skyline, add_multiple, dot, scale};

/// The relative width at which the trap counts as closed. The quotient is then much closer still.
const TOLERANCE: f64 = 1e-6;
const MAX_SHIFTS: usize = 200;
/// The search for a higher mode starts at this multiple of the one before, in case they are equal.
const JUST_BELOW: f64 = 0.99;
/// So many times past the scale of the matrices, an eigenvalue would be round-off.
const OUT_OF_REACH: f64 = 1e12;

pub(super) struct Eigenpair {
    pub value: f64,
    /// Scaled so that xᵀ·K·x = 1.
    pub vector: Vec<f64>,
    /// K·x.
    forces: Vec<f64>,
}

pub(super) struct Pencil {
    /// K.
    pub elastic: Skyline,
    /// G, positive where compression softens the structure.
    pub geometric: Skyline,
}

impl Pencil {
    /// The factors of K − shift·G.
    pub fn at(&self, shift: f64) -> Factors {
        self.elastic.factor_shifted(shift, &self.geometric)
    }

    /// The lowest positive eigenvalues in order, or `None` if there are not so many.
    pub fn lowest(&self, count: usize) -> Option<Vec<Eigenpair>> {
        let mut pairs = Vec::with_capacity(count);
        while pairs.len() < count {
            pairs.push(self.next(&pairs)?);
        }

        Some(pairs)
    }

    /// The lowest eigenpair above the `lower` ones.
    fn next(&self, lower: &[Eigenpair]) -> Option<Eigenpair> {
        let mut trap = Trap {
            below: 0.0,
            above: f64::INFINITY,
            typical: self.typical_eigenvalue()?,
        };
        let mut shift = lower.last().map_or(0.0, |pair| JUST_BELOW * pair.value);
        let mut load = self.irregular_load(lower.len());

        for _ in 0..MAX_SHIFTS {
            let factors = self.at(shift);
            if factors.negatives > lower.len() {
                trap.above = shift;
                load = self.irregular_load(lower.len());
                shift = trap.middle()?;
                continue;
            }

            trap.below = shift;
            let rough = self.iterate(&factors, &mut load, lower).value;
            let pair = self.iterate(&factors, &mut load, lower);

            if pair.value > 0.0 {
                if pair.value * (1.0 - TOLERANCE) <= trap.below {
                    return Some(pair);
                }

                let doubt = (rough - pair.value).abs().max(0.5 * TOLERANCE * pair.value);
                trap.above = trap.above.min(pair.value);
                shift = trap.towards(pair.value - doubt)?;
            } else {
                // A mode of the reversed load has taken over, and may have crowded out the one
                // sought.
                load = self.irregular_load(lower.len());
                shift = trap.middle()?;
            }
        }

        None
    }

    /// The least load at which one unknown alone would lose its stiffness.
    fn typical_eigenvalue(&self) -> Option<f64> {
        (0..self.elastic.size())
            .map(|row| self.elastic.diagonal(row) / self.geometric.diagonal(row).abs())
            .reduce(f64::min)
    }

    /// A load that no mode is orthogonal to by symmetry.
    fn irregular_load(&self, mode: usize) -> Vec<f64> {
        (0..self.elastic.size())
            .map(|row| scattered(row, mode) * self.elastic.diagonal(row).sqrt())
            .collect()
    }

    /// One step of inverse iteration, kept clear of the lower modes.
    ///
    /// It leaves the next step's load in `load`.
    fn iterate(&self, factors: &Factors, load: &mut Vec<f64>, lower: &[Eigenpair]) -> Eigenpair {
        let mut vector = factors.solve(std::mem::take(load));
        for pair in lower {
            let overlap = dot(&vector, &pair.forces);
            add_multiple(&mut vector, -overlap, &pair.vector);
        }

        let mut forces = self.elastic.times(&vector);
        let to_unit_energy = 1.0 / dot(&vector, &forces).sqrt();
        scale(&mut vector, to_unit_energy);
        scale(&mut forces, to_unit_energy);
        *load = self.geometric.times(&vector);

        // If the lower modes were all there was, what is left is their round-off, and bounds
        // nothing.
        let is_new = lower
            .iter()
            .all(|pair| dot(&vector, &pair.forces).abs() < TOLERANCE);
        let value = if is_new {
            1.0 / dot(&vector, load)
        } else {
            f64::NAN
        };

        Eigenpair {
            value,
            vector,
            forces,
        }
    }
}

/// A number from -0.3 to 0.7 that follows no pattern from row to row, or from mode to mode.
fn scattered(row: usize, mode: usize) -> f64 {
    const MULTIPLIER: usize = 7919;
    const MODULUS: usize = 1009;

    let residue = ((row + 1) * (row + 7 * mode + 3) * MULTIPLIER) % MODULUS;

    residue as f64 / MODULUS as f64 - 0.3
}

/// What an eigenvalue is known to lie between.
struct Trap {
    below: f64,
    above: f64,
    /// The scale of the matrices, for as long as nothing is known to lie above.
    typical: f64,
}

impl Trap {
    /// The shift that halves it, or that reaches further while it is open above.
    fn middle(&self) -> Option<f64> {
        let middle = if self.above.is_finite() {
            (self.below + self.above) / 2.0
        } else {
            (4.0 * self.below).max(self.typical)
        };

        if middle > OUT_OF_REACH * self.typical || !middle.is_finite() {
            return None;
        }

        Some(middle)
    }

    /// The shift `guess`, if that would close it faster than halving.
    fn towards(&self, guess: f64) -> Option<f64> {
        let middle = self.middle()?;

        if middle < guess && guess < self.above {
            Some(guess)
        } else {
            Some(middle)
        }
    }
}

#[cfg(test)]
mod tests {
    use nalgebra::DMatrix;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    const SIZE: usize = 8;

    /// Identical uncoupled copies of a banded matrix, so that every eigenvalue is repeated.
    fn banded(entries: &[f64], diagonal: f64, copies: usize) -> (Skyline, DMatrix<f64>) {
        let size = SIZE * copies;
        let first_columns: Vec<_> = (0..size).map(|row| row - (row % SIZE).min(2)).collect();

        let mut skyline = Skyline::zero(&first_columns);
        let mut dense = DMatrix::zeros(size, size);
        for (row, &first) in first_columns.iter().enumerate() {
            for column in first..=row {
                let mut value = entries[3 * (row % SIZE) + row - column];
                if row == column {
                    value += diagonal;
                }

                skyline.add(row, column, value);
                dense[(row, column)] = value;
                dense[(column, row)] = value;
            }
        }

        (skyline, dense)
    }

    /// The positive eigenvalues in order, by a full decomposition.
    fn positive_eigenvalues(elastic: DMatrix<f64>, geometric: DMatrix<f64>) -> Vec<f64> {
        let inverse_root = elastic.cholesky().unwrap().l().try_inverse().unwrap();
        let standard_form = &inverse_root * geometric * inverse_root.transpose();

        let mut eigenvalues = Vec::new();
        for &reciprocal in &standard_form.symmetric_eigenvalues() {
            if reciprocal > 0.0 {
                eigenvalues.push(1.0 / reciprocal);
            }
        }
        eigenvalues.sort_by(f64::total_cmp);

        eigenvalues
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..Default::default()
        })]

        #[test]
        fn agrees_with_a_full_decomposition_despite_tension_and_repeated_roots(
            k in prop::collection::vec(-1.0..1.0, 3 * SIZE),
            g in prop::collection::vec(-1.0..1.0, 3 * SIZE),
            tension in 0.0..2.0f64,
            copies in 1..3usize,
        ) {
            let (elastic, dense_elastic) = banded(&k, 5.0, copies);
            let (geometric, dense_geometric) = banded(&g, -tension, copies);
            let expected = positive_eigenvalues(dense_elastic, dense_geometric);

            let pencil = Pencil { elastic, geometric };
            let found = pencil.lowest(expected.len()).unwrap();

            prop_assert_eq!(found.len(), expected.len());
            for (pair, expected) in found.iter().zip(&expected) {
                let error = (pair.value / expected - 1.0).abs();
                prop_assert!(error < TOLERANCE, "{} for {expected}", pair.value);
            }
            prop_assert!(pencil.lowest(expected.len() + 1).is_none());
        }
    }
}
