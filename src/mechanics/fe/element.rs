//! One element in a mesh: its matrices, and its deflection and moment in a solution.

use std::array::from_fn;

use super::shape::{Matrix, Shape, Slopes, dot};
use super::terms::{Movement, Terms, Unknown, measure};

/// The coordinate that is the slope of the chord.
const CHORD: usize = 2;

#[derive(Debug)]
pub(super) struct Element {
    pub length: f64,
    /// EI at its start; zero for a bar.
    pub rigidity: f64,
    pub shape: Shape,
    pub ends: [Station; 2],
    /// The compression at its ends under the reference loads.
    pub compression: [f64; 2],
}

/// A point where an element ends.
#[derive(Clone, Copy, Debug)]
pub(super) struct Station {
    /// Its deflection, to the left when looking along the member.
    pub across: Movement,
    pub slope: Unknown,
}

impl Element {
    fn is_bar(&self) -> bool {
        self.rigidity == 0.0
    }

    pub fn terms(&self) -> Terms {
        let ([start, end], per_length) = (&self.ends, 1.0 / self.length);
        let slopes =
            Terms::default()
                .with(0, &[(start.slope, 1.0)], 1.0)
                .with(1, &[(end.slope, 1.0)], 1.0);
        slopes
            .with(CHORD, &start.across, -per_length)
            .with(CHORD, &end.across, per_length)
    }

    /// The elastic stiffness.
    pub fn bending(&self) -> Matrix {
        let scale = self.rigidity / self.length;
        from_fn(|i| from_fn(|j| scale * self.shape.bending[i][j]))
    }

    /// The stiffness lost to the reference compression.
    pub fn softening(&self) -> Matrix {
        let [start, end] = self.compression.map(|force| force * self.length);
        if self.is_bar() {
            return [[0.0; 3], [0.0; 3], [0.0, 0.0, (start + end) / 2.0]];
        }
        let [at_start, at_end] = &self.shape.shortening;
        from_fn(|i| from_fn(|j| start * at_start[i][j] + end * at_end[i][j]))
    }

    pub fn slopes(&self, solution: &[f64]) -> Slopes {
        let [start, end] = &self.ends;
        let chord =
            (measure(&end.across, solution) - measure(&start.across, solution)) / self.length;
        let slope = |at: &Station| {
            if self.is_bar() {
                chord
            } else {
                at.slope.map_or(0.0, |slope| solution[slope])
            }
        };
        [slope(start), slope(end), chord]
    }

    /// The deflection as a function of the fraction of its length.
    pub fn deflection(&self, solution: &[f64]) -> impl Fn(f64) -> f64 {
        let (start, slopes) = (
            measure(&self.ends[0].across, solution),
            self.slopes(solution),
        );
        move |xi| start + self.length * self.shape.rise(slopes, xi)
    }

    /// Twice the work that the reference compression does in a solution.
    pub fn work(&self, solution: &[f64]) -> f64 {
        let slopes = self.slopes(solution);
        dot(slopes, self.softening().map(|row| dot(row, slopes)))
    }

    /// The bending moment as a function of the fraction of its length, from equilibrium in the deflected position.
    ///
    /// `strained` is the deflection that bends it, and `total` includes any initial bow.
    pub fn moment(&self, strained: &[f64], total: &[f64], load_factor: f64) -> impl Fn(f64) -> f64 {
        let (strained, total) = (self.slopes(strained), self.slopes(total));
        let (bending, softening) = (self.bending(), self.softening());
        let [start, end] =
            from_fn(|i| dot(bending[i], strained) - load_factor * dot(softening[i], total));
        let thrust = load_factor * (self.compression[0] + self.compression[1]) / 2.0;
        move |xi| {
            let off_chord = self.length * (self.shape.rise(total, xi) - xi * total[CHORD]);
            xi * end - (1.0 - xi) * start - thrust * off_chord
        }
    }
}

/// The value of greatest size among gently curved functions on 0..1. Of two equal peaks it takes the first.
pub(super) fn peak<F: Fn(f64) -> f64>(curves: impl Iterator<Item = F>) -> f64 {
    let candidates = curves.flat_map(|curve| {
        let [start, middle, end] = [0.0, 0.5, 1.0].map(&curve);
        let turn = 0.5 + (start - end) / (4.0 * (start - 2.0 * middle + end));
        [
            start,
            if (0.0..1.0).contains(&turn) {
                curve(turn)
            } else {
                middle
            },
            end,
        ]
    });
    candidates.fold(0.0, |best: f64, value| {
        if value.abs() > best.abs() * (1.0 + 1e-7) {
            value
        } else {
            best
        }
    })
}
