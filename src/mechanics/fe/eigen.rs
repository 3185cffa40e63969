//! The lowest positive eigenvalues of K·x = λ·G·x, where K is positive definite and G may be indefinite.
//!
//! Each is trapped from both sides. Counting negative pivots proves that a shift lies below it, and the Rayleigh
//! quotient of any vector orthogonal to the lower modes lies above it. Inverse iteration only makes the trap close
//! quickly, so a mode cannot be skipped.

use super::skyline::{Factors, Skyline, add_multiple, dot};

/// The relative width at which the trap counts as closed. The quotient is then much closer still.
const TOLERANCE: f64 = 1e-6;
const MAX_SHIFTS: usize = 200;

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

    fn next(&self, lower: &[Eigenpair]) -> Option<Eigenpair> {
        let size = self.elastic.size();
        let scale = (0..size)
            .map(|i| self.elastic.diagonal(i) / self.geometric.diagonal(i).abs())
            .reduce(f64::min)?;
        let (mut below, mut above) = (0.0, f64::INFINITY);
        let mut shift = lower.last().map_or(0.0, |pair| 0.99 * pair.value);
        let mut load = self.start(lower.len());
        for _ in 0..MAX_SHIFTS {
            let factors = self.at(shift);
            let mut guess = 0.0;
            if factors.negatives > lower.len() {
                above = shift;
                load = self.start(lower.len());
            } else {
                below = shift;
                let rough = self.iterate(&factors, &mut load, lower).value;
                let pair = self.iterate(&factors, &mut load, lower);
                if pair.value > 0.0 && pair.value * (1.0 - TOLERANCE) <= below {
                    return Some(pair);
                }
                if pair.value > 0.0 {
                    above = above.min(pair.value);
                    guess =
                        pair.value - (rough - pair.value).abs().max(0.5 * TOLERANCE * pair.value);
                } else {
                    // A mode of the reversed load has taken over, and may have crowded out the one sought.
                    load = self.start(lower.len());
                }
            }
            let middle = if above.is_finite() {
                (below + above) / 2.0
            } else {
                (4.0 * below).max(scale)
            };
            // So far past the scale of the matrices, an eigenvalue would be round-off.
            if middle > 1e12 * scale || !middle.is_finite() {
                return None;
            }
            shift = if middle < guess && guess < above {
                guess
            } else {
                middle
            };
        }
        None
    }

    /// An irregular load, which no mode is orthogonal to by symmetry.
    fn start(&self, mode: usize) -> Vec<f64> {
        let irregular =
            |i: usize| (((i + 1) * (i + 7 * mode + 3) * 7919) % 1009) as f64 / 1009.0 - 0.3;
        (0..self.elastic.size())
            .map(|i| irregular(i) * self.elastic.diagonal(i).sqrt())
            .collect()
    }

    /// One step of inverse iteration, kept clear of the lower modes. It leaves the next step's load in `load`.
    fn iterate(&self, factors: &Factors, load: &mut Vec<f64>, lower: &[Eigenpair]) -> Eigenpair {
        let mut vector = factors.solve(std::mem::take(load));
        for pair in lower {
            let overlap = dot(&vector, &pair.forces);
            add_multiple(&mut vector, -overlap, &pair.vector);
        }
        let mut forces = self.elastic.times(&vector);
        let scale = 1.0 / dot(&vector, &forces).sqrt();
        vector
            .iter_mut()
            .chain(&mut forces)
            .for_each(|value| *value *= scale);
        *load = self.geometric.times(&vector);
        // If the lower modes were all there was, what is left is their round-off, and bounds nothing.
        let is_new = lower
            .iter()
            .all(|pair| dot(&vector, &pair.forces).abs() < TOLERANCE);
        Eigenpair {
            value: if is_new {
                1.0 / dot(&vector, load)
            } else {
                f64::NAN
            },
            vector,
            forces,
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
        let (mut skyline, mut dense) = (Skyline::zero(&first_columns), DMatrix::zeros(size, size));
        for (row, &first) in first_columns.iter().enumerate() {
            for column in first..=row {
                let value = entries[3 * (row % SIZE) + row - column]
                    + if row == column { diagonal } else { 0.0 };
                skyline.add(row, column, value);
                (dense[(row, column)], dense[(column, row)]) = (value, value);
            }
        }
        (skyline, dense)
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
        })]

        #[test]
        fn agrees_with_a_full_decomposition_despite_tension_and_repeated_roots(
            k in prop::collection::vec(-1.0..1.0, 3 * SIZE),
            g in prop::collection::vec(-1.0..1.0, 3 * SIZE),
            tension in 0.0..2.0f64,
            copies in 1..3usize,
        ) {
            let ((elastic, dense_k), (geometric, dense_g)) = (banded(&k, 5.0, copies), banded(&g, -tension, copies));
            let inverse = dense_k.cholesky().unwrap().l().try_inverse().unwrap();
            let reciprocals = (&inverse * dense_g * inverse.transpose()).symmetric_eigenvalues();
            let mut expected: Vec<f64> = reciprocals.iter().filter(|&&r| r > 0.0).map(|r| 1.0 / r).collect();
            expected.sort_by(f64::total_cmp);

            let pencil = Pencil { elastic, geometric };
            for (pair, expected) in pencil.lowest(expected.len()).unwrap().iter().zip(&expected) {
                prop_assert!((pair.value / expected - 1.0).abs() < TOLERANCE, "{} for {expected}", pair.value);
            }
            prop_assert!(pencil.lowest(expected.len() + 1).is_none());
        }
    }
}
