//! Arrows, bowed lines and hatching.

use std::f64::consts::{PI, SQRT_2};

use super::canvas::Canvas;
use super::geometry::{Point, RIGHT, Rect, fractions};
use super::stroke::Pen;

/// The length of a force's arrow.
pub(crate) const FORCE_LENGTH: f64 = 30.0;

/// On a free body a force stands this far from its point, and is long enough to pass a moment.
const FORCE_GAP: f64 = 4.0;
const LONG_FORCE: f64 = 36.0;
const MOMENT_RADIUS: f64 = 22.0;
const MOMENT_HALF_SWEEP: f64 = 1.1;

/// The length of the arrowhead on a thin line, on a moment and on a force.
pub(crate) const SMALL_ARROWHEAD: f64 = 6.5;
const MOMENT_ARROWHEAD: f64 = 8.5;
const FORCE_ARROWHEAD: f64 = 10.0;
/// Half an arrowhead's width, as a share of its length.
const ARROWHEAD_FLARE: f64 = 0.32;
/// A shaft stops this share of the head's length short of the tip, so as not to blunt it.
const SHAFT_SETBACK: f64 = 0.8;

/// The straight pieces that an arc and a bowed line are drawn in.
const ARC_PIECES: usize = 12;
const BOW_PIECES: usize = 20;

pub(super) const HATCH_SPACING: f64 = 4.5;
/// No area gets more hatch lines than this, whatever its size.
const MOST_HATCH_LINES: u32 = 199;
const USUAL_HATCH_LINES: usize = 32;

impl Canvas {
    pub fn arrowhead(&mut self, tip: Point, direction: Point, length: f64) {
        let back = tip - direction * length;
        let half_width = direction.across() * (length * ARROWHEAD_FLARE);

        self.polygon(Pen::Solid, [tip, back + half_width, back - half_width]);
    }

    /// An arrow with a head of length `head`.
    pub fn arrow(&mut self, pen: Pen, tail: Point, tip: Point, head: f64) {
        let direction = (tip - tail).unit();
        let neck = tip - direction * (head * SHAFT_SETBACK);

        self.line(pen, [tail, neck]);
        self.arrowhead(tip, direction, head);
    }

    pub fn thin_arrow(&mut self, tail: Point, tip: Point) {
        self.arrow(Pen::Thin, tail, tip, SMALL_ARROWHEAD);
    }

    /// A force that pushes on `tip` from the direction `side`; returns its tail.
    pub fn force(&mut self, tip: Point, side: Point) -> Point {
        let tail = tip + side * FORCE_LENGTH;
        self.force_between(tail, tip);
        tail
    }

    /// A force on the `side` of a point, which pushes if `sense` is positive and otherwise pulls.
    pub fn labelled_force(&mut self, at: Point, side: Point, sense: f64, label: &str) {
        let near = at + side * FORCE_GAP;
        let far = near + side * LONG_FORCE;

        let [tail, tip] = if sense > 0.0 {
            [far, near]
        } else {
            [near, far]
        };
        self.force_between(tail, tip);
        self.label(Some(label), far, side);
    }

    /// A moment that curls round the `side` of a point, anticlockwise if `sense` is positive.
    pub fn labelled_moment(&mut self, at: Point, side: Point, sense: f64, label: &str) {
        let half_sweep = MOMENT_HALF_SWEEP.copysign(sense);
        let bearings = [side.heading() + half_sweep, side.heading() - half_sweep];
        self.turning_arrow(Pen::Curve, at, MOMENT_RADIUS, bearings);

        let outwards = (side + RIGHT * 1.4).unit();
        self.label(Some(label), at + outwards * MOMENT_RADIUS, outwards);
    }

    pub fn force_between(&mut self, tail: Point, tip: Point) {
        self.arrow(Pen::Curve, tail, tip, FORCE_ARROWHEAD);
    }

    /// An arc with an arrowhead, between two bearings in radians clockwise from straight up.
    pub fn turning_arrow(&mut self, pen: Pen, centre: Point, radius: f64, [from, to]: [f64; 2]) {
        let at = |angle: f64| centre + Point::bearing(angle) * radius;
        let head = match pen {
            Pen::Thin => SMALL_ARROWHEAD,
            _ => MOMENT_ARROWHEAD,
        };

        let sweep = to - from;
        let setback = (SHAFT_SETBACK * head / radius).min(sweep.abs());
        let neck = to - setback.copysign(sweep);

        let arc = fractions(ARC_PIECES).map(|part| at(from + (neck - from) * part));
        self.line(pen, arc);
        self.arrowhead(at(to), (at(to) - at(neck)).unit(), head);
    }

    /// Half a sine wave whose middle lies `bow` to the right of the way from `from` to `to`.
    pub fn bowed(&mut self, pen: Pen, from: Point, to: Point, bow: f64) {
        let aside = (to - from).unit().across() * bow;
        let pieces = if bow == 0.0 { 1 } else { BOW_PIECES };

        let at = |part: f64| from.towards(to, part) + aside * libm::sin(PI * part);
        self.line(pen, fractions(pieces).map(at));
    }

    /// Hatches what lies inside an odd number of these closed outlines.
    pub fn hatch(&mut self, outlines: &[&[Point]]) {
        let bounds = Rect::holding(outlines.iter().copied().flatten().copied());
        let step = HATCH_SPACING * SQRT_2;
        let levels = (1..=MOST_HATCH_LINES)
            .map(|line| diagonal_level(bounds.min) + step * f64::from(line))
            .take_while(|&level| level < diagonal_level(bounds.max));

        let mut lines = Vec::with_capacity(USUAL_HATCH_LINES);
        let mut crossings = Vec::new();
        for level in levels {
            crossings.clear();
            for outline in outlines {
                add_crossings(&mut crossings, outline, level);
            }
            crossings.sort_by(|first, second| first.x.total_cmp(&second.x));

            let (pairs, _) = crossings.as_chunks();
            lines.extend_from_slice(pairs);
        }

        self.lines(Pen::Hatch, lines);
    }
}

/// A number that is the same all along one hatch line.
fn diagonal_level(at: Point) -> f64 {
    at.x + at.y
}

/// Adds the points at which the hatch line of this level crosses a closed outline.
fn add_crossings(crossings: &mut Vec<Point>, outline: &[Point], level: f64) {
    let is_before = |at: Point| diagonal_level(at) < level;
    let Some(&(mut from)) = outline.last() else {
        return;
    };

    for &to in outline {
        if is_before(from) != is_before(to) {
            let part = (level - diagonal_level(from)) / diagonal_level(to - from);
            crossings.push(from.towards(to, part));
        }
        from = to;
    }
}
