//! Shares a load among more constraints than it needs.
//!
//! They take the forces that they would tend to if they were elastic and grew stiffer together:
//! those of least complementary energy.

use crate::mechanics::fe::skyline::{Skyline, add_multiple, dot};

/// Adds to `forces` the self-stresses that make Σ flexibility·force² least.
pub(super) fn share(forces: &mut [f64], self_stresses: &[Vec<f64>], flexibilities: &[f64]) {
    let mut matrix = Skyline::zero(&vec![0; self_stresses.len()]);
    let mut gaps = Vec::new();

    for (row, self_stress) in self_stresses.iter().enumerate() {
        let strains: Vec<f64> = self_stress
            .iter()
            .zip(flexibilities)
            .map(|(force, flexibility)| force * flexibility)
            .collect();

        for (column, other) in self_stresses[..=row].iter().enumerate() {
            matrix.add(row, column, dot(&strains, other));
        }
        gaps.push(-dot(&strains, forces));
    }

    let multiples = matrix.factor_shifted(0.0, &matrix).solve(gaps);
    for (self_stress, multiple) in self_stresses.iter().zip(multiples) {
        add_multiple(forces, multiple, self_stress);
    }
}
