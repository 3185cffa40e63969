//! How the coordinates of an element depend on the unknowns of the whole structure.

use super::skyline::Skyline;

/// The number of an unknown, or `None` for a movement that is held.
pub(super) type Unknown = Option<usize>;

/// A movement in some direction, as a weighted sum of unknowns.
pub(super) type Movement = [(Unknown, f64); 2];

/// The size of a movement in a solution.
pub(super) fn measure(movement: &[(Unknown, f64)], solution: &[f64]) -> f64 {
    movement
        .iter()
        .filter_map(|&(unknown, weight)| Some(weight * solution[unknown?]))
        .sum()
}

/// One unknown's share in one coordinate.
#[derive(Clone, Copy, Default)]
pub(super) struct Term {
    pub coordinate: usize,
    pub unknown: usize,
    pub weight: f64,
}

/// The terms of one element: at most two slopes, and two translations at each end.
#[derive(Default)]
pub(super) struct Terms {
    terms: [Term; 6],
    count: usize,
}

impl Terms {
    /// Adds a multiple of a movement to a coordinate.
    pub fn add(&mut self, coordinate: usize, movement: &[(Unknown, f64)], multiple: f64) {
        for &(unknown, weight) in movement {
            if let Some(unknown) = unknown
                && weight != 0.0
            {
                let weight = weight * multiple;

                self.terms[self.count] = Term {
                    coordinate,
                    unknown,
                    weight,
                };
                self.count += 1;
            }
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Term> {
        self.terms[..self.count].iter()
    }

    /// Adds `entry`, a matrix over the coordinates, to a matrix over the unknowns.
    pub fn scatter(&self, matrix: &mut Skyline, entry: impl Fn(usize, usize) -> f64) {
        for row in self.iter() {
            for column in self.iter() {
                if column.unknown <= row.unknown {
                    let weight = row.weight * column.weight;
                    let value = weight * entry(row.coordinate, column.coordinate);

                    matrix.add(row.unknown, column.unknown, value);
                }
            }
        }
    }
}
