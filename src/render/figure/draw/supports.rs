//! The conventional symbols for hinges, supports and springs.

use std::f64::consts::TAU;

use super::canvas::Canvas;
use super::geometry::{DOWN, ORIGIN, Point, RIGHT, Rect, UP, fractions, point, ratio};
use super::stroke::Pen;
use super::symbols::HATCH_SPACING;
use crate::mechanics::model::Support;

pub(crate) const HINGE_RADIUS: f64 = 3.0;
/// How far a support reaches from the point that it holds.
pub(crate) const SUPPORT_REACH: f64 = 27.0;
/// How far the hatching of the ground reaches behind it.
const GROUND_DEPTH: f64 = 5.5;
const ROLLER_RADIUS: f64 = 2.7;

/// The height of a support's triangle, and half the width of the ground under it.
const PIN_HEIGHT: f64 = 14.0;
const PIN_GROUND: f64 = 16.0;
const ROLLER_HEIGHT: f64 = 12.0;
const ROLLER_GROUND: f64 = 14.0;
const FIXED_GROUND: f64 = 22.0;
const TRIANGLE_HALF_WIDTH: f64 = 8.0;

/// How far each of a pair of rollers stands from their middle.
const SUPPORT_ROLLER_OFFSET: f64 = 4.5;
const GUIDE_ROLLER_OFFSET: f64 = 6.5;

/// The block that holds a fixed head.
const CLAMP: Point = point(20.0, 13.0);
/// The plate on a guided head, and the block that it rolls under.
const GUIDE_PLATE: Point = point(24.0, 3.5);
const GUIDE_BLOCK: Point = point(40.0, 6.0);
/// The gap between a sliding block and its walls, and how far they reach past it.
const WALL_GAP: f64 = 2.8;
const WALL_OVERRUN: f64 = 5.0;

const SPIRAL_TURNS: f64 = 2.25;
const SPIRAL_PIECES: usize = 64;
const SPIRAL_INNER_RADIUS: f64 = 7.0;
const SPIRAL_OUTER_RADIUS: f64 = 22.0;

/// Where a joint is without load, and where it has moved to.
#[derive(Clone, Copy)]
pub(crate) struct Slide {
    pub from: Point,
    pub to: Point,
}

impl Slide {
    fn offset(self) -> Point {
        self.to - self.from
    }

    /// Zero where it is not a number to draw with.
    fn distance(self) -> f64 {
        ratio(self.offset().length(), 1.0)
    }
}

impl Canvas {
    pub fn hinge(&mut self, at: Point) {
        self.circle(Pen::Hollow, at, HINGE_RADIUS);
    }

    /// A wall or the ground, hatched on the side `behind`.
    pub fn ground(&mut self, centre: Point, behind: Point, half_width: f64) {
        let along = behind.across();
        let from = centre - along * half_width;
        let to = centre + along * half_width;
        self.line(Pen::Outline, [from, to]);

        let count = (2.0 * half_width / HATCH_SPACING) as usize;
        let last_root = to - along * HATCH_SPACING;
        let slant = (behind + along) * GROUND_DEPTH;
        let roots = fractions(count - 1).map(|part| from.towards(last_root, part));
        self.lines(Pen::Hatch, roots.map(|root| [root, root + slant]));
    }

    /// A pinned support that stands on ground in the direction `side`.
    pub fn pin(&mut self, at: Point, side: Point) {
        let base = self.hinged_triangle(at, side, PIN_HEIGHT);
        self.ground(base, side, PIN_GROUND);
    }

    /// A pinned support that rolls along ground in the direction `side`.
    pub fn roller(&mut self, at: Point, side: Point) {
        self.sliding_roller(Slide { from: at, to: at }, side);
    }

    /// A roller that has moved along its ground; returns the middle of that ground.
    pub fn sliding_roller(&mut self, slide: Slide, side: Point) -> Point {
        let base = self.hinged_triangle(slide.to, side, ROLLER_HEIGHT);
        let underside = self.rollers(base, side, SUPPORT_ROLLER_OFFSET);

        self.track(underside, side, slide, ROLLER_GROUND)
    }

    /// A plate that rolls along ground without turning; returns the middle of that ground.
    pub fn sliding_clamp(&mut self, slide: Slide, side: Point) -> Point {
        let underside = self.plate_on_rollers(slide.to, side);

        self.track(underside, side, slide, PIN_GROUND)
    }

    /// Ground that stays where it was, and is long enough for what has rolled along it.
    fn track(&mut self, underside: Point, side: Point, slide: Slide, half_width: f64) -> Point {
        let middle = underside - slide.offset();
        self.ground(middle, side, half_width + slide.distance());

        middle
    }

    /// Returns the middle of the face that the rollers run on.
    fn plate_on_rollers(&mut self, at: Point, side: Point) -> Point {
        let centre = at + side * (GUIDE_PLATE.y / 2.0);
        self.polygon(Pen::Solid, block(centre, side, GUIDE_PLATE));

        self.rollers(at + side * GUIDE_PLATE.y, side, GUIDE_ROLLER_OFFSET)
    }

    /// A block that slides along a line between two walls; returns half its overall size.
    pub fn sleeve(&mut self, slide: Slide, along: Point) -> Point {
        self.block_between_walls(slide, along, CLAMP);

        point(CLAMP.x / 2.0 + WALL_GAP + GROUND_DEPTH, CLAMP.y / 2.0)
    }

    /// A plate that can move both ways but not turn: it rolls on a block that slides between
    /// walls. Returns how far this reaches.
    pub fn floating_clamp(&mut self, slide: Slide, side: Point) -> f64 {
        let face = self.plate_on_rollers(slide.to, side);
        let depth = (face - slide.to).dot(side);

        let centre = slide.from + side * (depth + GUIDE_BLOCK.y / 2.0);
        let block = Slide {
            from: centre,
            to: centre + side * slide.offset().dot(side),
        };
        let sway = slide.offset().dot(side.across()).abs();
        let width = GUIDE_BLOCK.x.max(GUIDE_PLATE.x + 2.0 * (sway + WALL_GAP));
        self.block_between_walls(block, side, point(width, GUIDE_BLOCK.y));

        depth + GUIDE_BLOCK.y
    }

    fn block_between_walls(&mut self, slide: Slide, along: Point, size: Point) {
        self.polygon(Pen::Shaded, block(slide.to, along, size));

        let half_length = size.y / 2.0 + WALL_OVERRUN + slide.distance();
        for side in [-along.across(), along.across()] {
            let wall = slide.from + side * (size.x / 2.0 + WALL_GAP);
            self.ground(wall, side, half_length);
        }
    }

    /// A triangle with a hinge at its apex; returns the middle of its base.
    fn hinged_triangle(&mut self, apex: Point, side: Point, height: f64) -> Point {
        let base = apex + side * height;
        let half_width = side.across() * TRIANGLE_HALF_WIDTH;

        self.polygon(Pen::Outline, [apex, base + half_width, base - half_width]);
        self.hinge(apex);
        base
    }

    /// Two rollers against a face; returns the middle of the face opposite.
    fn rollers(&mut self, face: Point, side: Point, offset: f64) -> Point {
        let middle = face + side * ROLLER_RADIUS;
        for offset in [-offset, offset] {
            let centre = middle + side.across() * offset;
            self.circle(Pen::Hollow, centre, ROLLER_RADIUS);
        }

        face + side * (2.0 * ROLLER_RADIUS)
    }

    /// A block that can only slide up and down between two walls; returns the middle of its top.
    fn slider(&mut self, bottom: Point, size: Point) -> Point {
        let centre = bottom + UP * (size.y / 2.0);
        let still = Slide {
            from: centre,
            to: centre,
        };
        self.block_between_walls(still, UP, size);

        bottom + UP * size.y
    }

    pub fn column_foot(&mut self, support: Support, at: Point) {
        match support {
            Support::Pinned => self.pin(at, DOWN),
            Support::Fixed | Support::Guided => self.ground(at, DOWN, FIXED_GROUND),
            Support::Free => {}
        }
    }

    /// Draws a support that lets the head move down under its load; returns where that load acts.
    pub fn column_head(&mut self, support: Support, head: Slide) -> Point {
        let at = head.to;

        match support {
            Support::Free => at + UP,
            Support::Pinned => {
                self.roller(at, RIGHT);
                at + UP * (HINGE_RADIUS + 1.0)
            }
            Support::Fixed => self.slider(at, CLAMP) + UP,
            Support::Guided => {
                let reach = self.floating_clamp(head, UP);
                point(head.from.x, at.y) + UP * (reach + 1.0)
            }
        }
    }

    /// A rotational spring round a hinge, from the bar at bearing `lean` to the ground on the left.
    pub fn spiral(&mut self, hinge: Point, lean: f64, ground_level: f64) {
        let sweep = SPIRAL_TURNS * TAU + lean;
        let widening = SPIRAL_OUTER_RADIUS - SPIRAL_INNER_RADIUS;

        let coil = fractions(SPIRAL_PIECES).map(|part| {
            let radius = SPIRAL_INNER_RADIUS + widening * part;
            hinge + Point::bearing(lean - sweep * part) * radius
        });
        let anchorage = point(hinge.x - SPIRAL_OUTER_RADIUS, ground_level);

        self.line(Pen::Outline, coil.chain([anchorage]));
    }
}

/// The corners of a block whose height lies along the direction `up`.
fn block(centre: Point, up: Point, size: Point) -> [Point; 4] {
    let corners = Rect::around(ORIGIN, size).corners();

    corners.map(|corner| centre + up.across() * corner.x - up * corner.y)
}
