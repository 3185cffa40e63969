//! The conventional symbols of structural drawings.

use std::f64::consts::{PI, SQRT_2, TAU};

use super::canvas::{Canvas, Pen, Reading};
use super::geometry::{DOWN, LEFT, Point, RIGHT, Rect, UP, fractions, point};
use super::tex::typeset;
use crate::mechanics::model::Support;

/// The length of a force's arrow.
pub(crate) const FORCE_LENGTH: f64 = 30.0;
pub(crate) const HINGE_RADIUS: f64 = 3.0;
/// How far a support reaches from the point that it holds.
pub(crate) const SUPPORT_REACH: f64 = 27.0;
const HATCH_SPACING: f64 = 4.5;
const ROLLER_RADIUS: f64 = 2.7;

/// A dimension line with its label.
pub(crate) struct Dimension<'a> {
    /// The points measured, from which the extension lines start.
    pub between: [Point; 2],
    /// The direction from those points to the line.
    pub side: Point,
    /// Any point on the line.
    pub through: Point,
    pub label: &'a str,
    /// Whether a long label on a vertical line is turned to save width.
    pub narrow: bool,
}

impl Canvas {
    pub fn arrowhead(&mut self, tip: Point, direction: Point, length: f64) {
        let (back, half) = (
            tip - direction * length,
            direction.across() * (length * 0.32),
        );
        self.polygon(Pen::Solid, [tip, back + half, back - half]);
    }

    pub fn arrow(&mut self, pen: Pen, tail: Point, tip: Point, head: f64) {
        let direction = (tip - tail).unit();
        self.line(pen, [tail, tip - direction * (head * 0.8)]);
        self.arrowhead(tip, direction, head);
    }

    /// A force that pushes on `tip` from the direction `side`; returns its tail.
    pub fn force(&mut self, tip: Point, side: Point) -> Point {
        let tail = tip + side * FORCE_LENGTH;
        self.arrow(Pen::Curve, tail, tip, 10.0);
        tail
    }

    /// An arc with an arrowhead, between two bearings in radians clockwise from straight up.
    pub fn turning_arrow(&mut self, pen: Pen, centre: Point, radius: f64, [from, to]: [f64; 2]) {
        let at = |angle: f64| centre + Point::bearing(angle) * radius;
        let head = if pen == Pen::Thin { 6.5 } else { 8.5 };
        let neck = to
            - (0.8 * head / radius)
                .min((to - from).abs())
                .copysign(to - from);
        self.line(
            pen,
            fractions(12).map(|part| at(from + (neck - from) * part)),
        );
        self.arrowhead(at(to), (at(to) - at(neck)).unit(), head);
    }

    /// Half a sine wave whose middle lies `bow` to the right of the way from `from` to `to`.
    pub fn bowed(&mut self, pen: Pen, from: Point, to: Point, bow: f64) {
        let aside = (to - from).unit().across() * bow;
        let pieces = if bow == 0.0 { 1 } else { 20 };
        self.line(
            pen,
            fractions(pieces).map(|part| from.towards(to, part) + aside * libm::sin(PI * part)),
        );
    }

    pub fn hinge(&mut self, at: Point) {
        self.circle(Pen::Hollow, at, HINGE_RADIUS);
    }

    /// A wall or the ground, hatched on the side `behind`.
    pub fn ground(&mut self, centre: Point, behind: Point, half_width: f64) {
        let along = behind.across();
        let (from, to) = (centre - along * half_width, centre + along * half_width);
        self.line(Pen::Outline, [from, to]);
        for part in fractions((2.0 * half_width / HATCH_SPACING) as usize - 1) {
            let root = from.towards(to - along * HATCH_SPACING, part);
            self.line(Pen::Hatch, [root, root + (behind + along) * 5.5]);
        }
    }

    /// A pinned support that stands on ground in the direction `side`.
    pub fn pin(&mut self, at: Point, side: Point) {
        let base = self.trestle(at, side, 14.0);
        self.ground(base, side, 16.0);
    }

    /// A pinned support that rolls along ground in the direction `side`.
    pub fn roller(&mut self, at: Point, side: Point) {
        let base = self.trestle(at, side, 12.0);
        let ground = self.rollers(base, side, 4.5);
        self.ground(ground, side, 14.0);
    }

    fn trestle(&mut self, at: Point, side: Point, height: f64) -> Point {
        let (base, half) = (at + side * height, side.across() * 8.0);
        self.polygon(Pen::Outline, [at, base + half, base - half]);
        self.hinge(at);
        base
    }

    /// Two rollers against a face; returns the middle of the face opposite.
    fn rollers(&mut self, face: Point, side: Point, half_spacing: f64) -> Point {
        for offset in [-half_spacing, half_spacing] {
            self.circle(
                Pen::Hollow,
                face + side * ROLLER_RADIUS + side.across() * offset,
                ROLLER_RADIUS,
            );
        }
        face + side * (2.0 * ROLLER_RADIUS)
    }

    /// A block that can only slide up and down between two walls; returns the middle of its top.
    fn slider(&mut self, bottom: Point, size: Point) -> Point {
        let centre = bottom + UP * (size.y / 2.0);
        self.polygon(Pen::Shaded, Rect::around(centre, size).corners());
        for side in [LEFT, RIGHT] {
            self.ground(
                centre + side * (size.x / 2.0 + 2.8),
                side,
                size.y / 2.0 + 5.0,
            );
        }
        bottom + UP * size.y
    }

    pub fn column_foot(&mut self, support: Support, at: Point) {
        match support {
            Support::Pinned => self.pin(at, DOWN),
            Support::Fixed | Support::Guided => self.ground(at, DOWN, 22.0),
            Support::Free => {}
        }
    }

    /// Draws a support that lets the head move down under its load; returns where that load acts.
    pub fn column_head(&mut self, support: Support, at: Point) -> Point {
        match support {
            Support::Free => at + UP,
            Support::Pinned => {
                self.roller(at, RIGHT);
                at + UP * (HINGE_RADIUS + 1.0)
            }
            Support::Fixed => self.slider(at, point(20.0, 13.0)) + UP,
            Support::Guided => {
                self.polygon(
                    Pen::Solid,
                    Rect::around(at + UP * 1.75, point(24.0, 3.5)).corners(),
                );
                let platen = self.rollers(at + UP * 3.5, UP, 6.5);
                self.slider(platen, point(40.0, 6.0)) + UP
            }
        }
    }

    /// A rotational spring round a hinge, from the bar at bearing `lean` to the ground on the left.
    pub fn spiral(&mut self, hinge: Point, lean: f64, ground: f64) {
        let sweep = 2.25 * TAU + lean;
        let coil = fractions(64)
            .map(|part| hinge + Point::bearing(lean - sweep * part) * (7.0 + 15.0 * part));
        self.line(Pen::Outline, coil.chain([point(hinge.x - 22.0, ground)]));
    }

    /// Hatches what lies inside an odd number of these closed outlines.
    pub fn hatch(&mut self, outlines: &[&[Point]]) {
        let level = |at: Point| at.x + at.y;
        let bounds = Rect::holding(outlines.iter().flat_map(|outline| outline.iter().copied()));
        let step = HATCH_SPACING * SQRT_2;
        let levels = (1..200).map(|line| level(bounds.min) + step * f64::from(line));
        let mut crossings = Vec::new();
        for here in levels.take_while(|&here| here < level(bounds.max)) {
            crossings.clear();
            for outline in outlines {
                let edges = outline.iter().zip(outline.iter().cycle().skip(1));
                let cut = edges.filter(|&(&from, &to)| (level(from) < here) != (level(to) < here));
                crossings.extend(
                    cut.map(|(&from, &to)| {
                        from.towards(to, (here - level(from)) / level(to - from))
                    }),
                );
            }
            crossings.sort_by(|first, second| first.x.total_cmp(&second.x));
            crossings
                .chunks_exact(2)
                .for_each(|pair| self.line(Pen::Hatch, [pair[0], pair[1]]));
        }
    }

    pub fn dimension(
        &mut self,
        Dimension {
            between,
            side,
            through,
            label,
            narrow,
        }: Dimension<'_>,
    ) {
        let [from, to] = between.map(|at| at + side * (through - at).dot(side));
        for (start, end) in [(between[0], from), (between[1], to)] {
            let end = end + side * 3.0;
            let mut starts = fractions(6).map(|part| start.towards(end, part));
            if let Some(start) = starts.find(|&start| !self.crosses_label([start, end])) {
                self.line(Pen::Thin, [start, end]);
            }
        }
        self.span(from, to);
        let text = typeset(label);
        let turned = narrow && side.y == 0.0 && text.size().x > 34.0;
        self.annotate(
            text,
            if turned {
                Reading::Upwards
            } else {
                Reading::Across
            },
            from.towards(to, 0.5),
            side,
        );
    }

    /// A line with an arrowhead at each end, or outside each end where there is no room.
    pub fn span(&mut self, from: Point, to: Point) {
        let along = (to - from).unit();
        let (outwards, overrun) = if (to - from).length() < 17.0 {
            (-along, 11.0)
        } else {
            (along, 0.0)
        };
        self.line(Pen::Thin, [from - along * overrun, to + along * overrun]);
        self.arrowhead(to, outwards, 6.5);
        self.arrowhead(from, -outwards, 6.5);
    }
}
