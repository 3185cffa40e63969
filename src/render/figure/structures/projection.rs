//! From a structure's coordinates to those of the page.

use crate::mechanics::plane::Vector;
use crate::render::figure::draw::geometry::{Point, point};

/// Turns metres into pixels.
pub(super) struct Projection {
    /// The point that is drawn at the origin, unless a stretch is widened.
    origin: Vector,
    pub scale: f64,
    /// Along x and along y.
    widenings: [Vec<Widening>; 2],
}

/// Everything beyond a coordinate is drawn further on, by some pixels.
struct Widening {
    beyond: f64,
    extra: f64,
}

impl Projection {
    pub fn new(origin: Vector, scale: f64) -> Self {
        Self {
            origin,
            scale,
            widenings: Default::default(),
        }
    }

    /// Draws two values of x (axis 0) or of y (axis 1) at least this many pixels apart.
    pub fn keep_apart(&mut self, axis: usize, [first, second]: [f64; 2], least: f64) {
        let extra = least - (self.along(axis, first) - self.along(axis, second)).abs();
        if extra < 1.0 {
            return;
        }

        let beyond = (first + second) / 2.0;
        self.widenings[axis].push(Widening { beyond, extra });

        // Width is added to both sides, and height above.
        if axis == 0 {
            self.origin[0] += extra / (2.0 * self.scale);
        }
    }

    pub fn is_to_scale(&self) -> bool {
        self.widenings.iter().all(Vec::is_empty)
    }

    pub fn place(&self, [x, y]: Vector) -> Point {
        on_page([self.along(0, x), self.along(1, y)])
    }

    fn along(&self, axis: usize, coordinate: f64) -> f64 {
        let mut pixels = (coordinate - self.origin[axis]) * self.scale;

        for widening in &self.widenings[axis] {
            if coordinate > widening.beyond {
                pixels += widening.extra;
            }
        }

        pixels
    }
}

/// A direction or a movement as the page has it, where y runs downwards.
pub(super) fn on_page([x, y]: Vector) -> Point {
    point(x, -y)
}
