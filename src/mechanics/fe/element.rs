//! One element in a mesh: its matrices, and its deflection and moment in a solution.

use std::array::from_fn;

use super::shape::{Matrix, Shape, Slopes, dot};
use super::terms::{Movement, Terms, Unknown, measure};

/// The coordinates: the slopes at the start, at the end and of the chord.
const START: usize = 0;
const END: usize = 1;
const CHORD: usize = 2;

/// A later peak must be this many times an earlier one to count as higher.
const CLEARLY_HIGHER: f64 = 1.0 + 1e-7;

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
        let [start, end] = &self.ends;
        let per_length = 1.0 / self.length;

        let mut terms = Terms::default();
        terms.add(START, &[(start.slope, 1.0)], 1.0);
        terms.add(END, &[(end.slope, 1.0)], 1.0);
        terms.add(CHORD, &start.across, -per_length);
        terms.add(CHORD, &end.across, per_length);

        terms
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
            let mut matrix = Matrix::default();
            matrix[CHORD][CHORD] = (start + end) / 2.0;
            return matrix;
        }

        let [at_start, at_end] = &self.shape.shortening;
        from_fn(|i| from_fn(|j| start * at_start[i][j] + end * at_end[i][j]))
    }

    pub fn slopes(&self, solution: &[f64]) -> Slopes {
        let [start, end] = &self.ends;
        let drift = measure(&end.across, solution) - measure(&start.across, solution);
        let chord = drift / self.length;
        if self.is_bar() {
            return [chord; 3];
        }

        let slope = |station: &Station| station.slope.map_or(0.0, |unknown| solution[unknown]);

        [slope(start), slope(end), chord]
    }

    /// The deflection as a function of the fraction of its length.
    pub fn deflection(&self, solution: &[f64]) -> impl Fn(f64) -> f64 {
        let at_start = measure(&self.ends[START].across, solution);
        let slopes = self.slopes(solution);

        move |xi| at_start + self.length * self.shape.rise(slopes, xi)
    }

    /// Twice the work that the reference compression does in a solution.
    pub fn work(&self, solution: &[f64]) -> f64 {
        let slopes = self.slopes(solution);
        let moments = self.softening().map(|row| dot(row, slopes));

        dot(slopes, moments)
    }

    /// The bending moment as a function of the fraction of its length, from equilibrium in the
    /// deflected position.
    ///
    /// `strained` is the deflection that bends it, and `total` includes any initial bow.
    pub fn moment(&self, strained: &[f64], total: &[f64], load_factor: f64) -> impl Fn(f64) -> f64 {
        let strained = self.slopes(strained);
        let total = self.slopes(total);
        let bending = self.bending();
        let softening = self.softening();

        let moment_at =
            |end: usize| dot(bending[end], strained) - load_factor * dot(softening[end], total);
        let start_moment = moment_at(START);
        let end_moment = moment_at(END);
        let thrust = load_factor * (self.compression[START] + self.compression[END]) / 2.0;

        move |xi| {
            let off_chord = self.length * (self.shape.rise(total, xi) - xi * total[CHORD]);

            xi * end_moment - (1.0 - xi) * start_moment - thrust * off_chord
        }
    }
}

/// The value of greatest size among gently curved functions on 0..1.
///
/// Of two equal peaks it takes the first.
pub(super) fn peak<F: Fn(f64) -> f64>(curves: impl Iterator<Item = F>) -> f64 {
    let mut peak = 0.0_f64;

    for value in curves.flat_map(extremes) {
        if value.abs() > peak.abs() * CLEARLY_HIGHER {
            peak = value;
        }
    }

    peak
}

/// A curve's values at its ends, and where the parabola through those and its middle turns.
fn extremes(curve: impl Fn(f64) -> f64) -> [f64; 3] {
    let [start, middle, end] = [0.0, 0.5, 1.0].map(&curve);
    let turn = 0.5 + (start - end) / (4.0 * (start - 2.0 * middle + end));

    if (0.0..1.0).contains(&turn) {
        [start, curve(turn), end]
    } else {
        [start, middle, end]
    }
}
