//! What already stands round a joint, so that the next symbol can find a free side.

use crate::render::figure::draw::geometry::{Point, Rect, crowding, freest_side, largest};

/// A side is free if the cosine of its angle to everything else is below this.
const FREE: f64 = 0.45;
/// Above this, two directions are as good as the same.
pub(super) const IN_LINE: f64 = 0.92;
/// Extension lines start at least this far from a joint.
const CLEARANCE: f64 = 7.0;

#[derive(Clone, Debug, Default)]
pub(super) struct Surroundings {
    /// The directions in which members leave it.
    pub arms: Vec<Point>,
    /// Those of its members and of every symbol.
    pub taken: Vec<Point>,
    /// Where its symbols end, from the joint.
    tips: Vec<Point>,
    /// The radius of a spiral round it.
    pub halo: f64,
}

impl Surroundings {
    pub fn new(arms: Vec<Point>) -> Self {
        Self {
            taken: arms.clone(),
            arms,
            ..Self::default()
        }
    }

    /// The first of these sides that is free, or else the least crowded.
    pub fn choose(&self, sides: &[Point]) -> Point {
        let in_hundredths = |side: &&Point| {
            let crowding = crowding(&self.taken, **side).max(FREE);
            (crowding * 100.0).round() as i32
        };

        *sides.iter().min_by_key(in_hundredths).unwrap_or(&sides[0])
    }

    pub fn freest(&self) -> Point {
        freest_side(&self.taken)
    }

    /// Notes a symbol that reaches this far on a side.
    pub fn occupy(&mut self, side: Point, reach: f64) {
        self.taken.push(side);
        self.tips.push(side * reach);
    }

    /// Notes the end of a spread load, which a force may stand beyond.
    pub fn shade(&mut self, side: Point, reach: f64) {
        self.tips.push(side * reach);
    }

    /// Keeps everything else off the sides that are only shaded.
    pub fn take_shaded_sides(&mut self) {
        self.taken.extend(self.tips.iter().map(|tip| tip.unit()));
    }

    /// As [`Self::occupy`], for one that also spreads to either hand.
    pub fn occupy_widely(&mut self, side: Point, reach: f64) {
        self.occupy(side, reach);

        for hand in [side.across(), -side.across()] {
            self.taken.push(side * 0.8 + hand * 0.6);
        }
    }

    /// How far the symbols on a side reach.
    pub fn reach(&self, side: Point) -> f64 {
        let tips = self.tips.iter();
        let in_line = tips.filter(|tip| tip.unit().dot(side) > IN_LINE);

        largest(in_line.map(|tip| tip.dot(side)))
    }

    /// The box that the symbols fill, when the joint is at `at`.
    pub fn filled(&self, at: Point) -> Rect {
        let tips = self.tips.iter().map(|&tip| at + tip + tip.unit() * 3.0);

        let joint = Rect::holding([at]).grown(CLEARANCE);
        joint.union(Rect::holding(tips.chain([at])))
    }
}
