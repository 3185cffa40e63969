//! Samples of a function.

/// A point on a function's graph.
#[derive(Clone, Copy, Debug)]
pub(super) struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub fn on(f: &mut dyn FnMut(f64) -> f64, x: f64) -> Self {
        Self { x, y: f(x) }
    }

    /// The same point on the graph of the function times `sign`.
    pub fn times(self, sign: f64) -> Self {
        Self {
            x: self.x,
            y: sign * self.y,
        }
    }
}

/// Interpolates, exactly at both ends.
pub(super) fn between(from: f64, to: f64, fraction: f64) -> f64 {
    from * (1.0 - fraction) + to * fraction
}
