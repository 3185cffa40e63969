//! How the coordinates of an element depend on the unknowns of the whole structure.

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
    pub fn with(mut self, coordinate: usize, movement: &[(Unknown, f64)], multiple: f64) -> Self {
        for &(unknown, weight) in movement {
            if let Some(unknown) = unknown.filter(|_| weight != 0.0) {
                self.terms[self.count] = Term {
                    coordinate,
                    unknown,
                    weight: weight * multiple,
                };
                self.count += 1;
            }
        }
        self
    }

    pub fn iter(&self) -> impl Iterator<Item = &Term> {
        self.terms[..self.count].iter()
    }

    /// Visits each pair of terms that falls on or below the diagonal of a matrix.
    pub fn for_each_pair(&self, mut visit: impl FnMut(&Term, &Term)) {
        for a in self.iter() {
            self.iter()
                .filter(|b| b.unknown <= a.unknown)
                .for_each(|b| visit(a, b));
        }
    }
}
