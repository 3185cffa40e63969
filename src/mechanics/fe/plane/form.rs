//! Weighted sums of a structure's freedoms, such as the stretch of a span.

use std::ops::{Add, Mul, Sub};

/// What is left of terms that cancel to this share of their size is round-off.
const CANCELLED: f64 = 1e-11;

/// Each term is the index of a freedom, and its weight.
#[derive(Clone, Debug, Default)]
pub(super) struct Form(pub Vec<(usize, f64)>);

impl Form {
    pub fn of(freedom: usize) -> Self {
        Self(vec![(freedom, 1.0)])
    }

    pub fn value(&self, freedoms: &[f64]) -> f64 {
        let terms = self.0.iter();

        terms.map(|&(index, weight)| weight * freedoms[index]).sum()
    }

    /// Adds the loads on the freedoms that do the same work as `force` does on this form.
    pub fn apply(&self, force: f64, loads: &mut [f64]) {
        for &(index, weight) in &self.0 {
            loads[index] += weight * force;
        }
    }

    /// The same with each freedom once, in order, and without those that cancel.
    pub fn gathered(mut self) -> Self {
        self.0.sort_by_key(|&(index, _)| index);

        let mut gathered = Vec::new();
        for alike in self.0.chunk_by(|first, second| first.0 == second.0) {
            let sum: f64 = alike.iter().map(|(_, weight)| weight).sum();
            let size: f64 = alike.iter().map(|(_, weight)| weight.abs()).sum();

            if sum.abs() > CANCELLED * size {
                gathered.push((alike[0].0, sum));
            }
        }

        Self(gathered)
    }
}

impl Add for Form {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }
}

impl Sub for Form {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + other * -1.0
    }
}

impl Mul<f64> for Form {
    type Output = Self;

    fn mul(mut self, factor: f64) -> Self {
        for (_, weight) in &mut self.0 {
            *weight *= factor;
        }
        self
    }
}

pub(super) fn largest_size(values: &[f64]) -> f64 {
    values.iter().map(|value| value.abs()).fold(0.0, f64::max)
}

/// Makes zero of every value that is no larger than `noise`.
pub(super) fn clear_noise(values: &mut [f64], noise: f64) {
    for value in values {
        if value.abs() <= noise {
            *value = 0.0;
        }
    }
}
