//! One line or shape, and the pen that draws it.

use std::ops::Range;

use super::geometry::Rect;

/// A way of drawing. Later pens paint over earlier ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Pen {
    FineGrid,
    Grid,
    /// Blanks out the grid behind a label.
    Eraser,
    Hatch,
    Thin,
    ThinDashed,
    CentreLine,
    /// An outline filled with grey.
    Shaded,
    /// A broad grey bar.
    Rigid,
    Outline,
    Curve,
    Dashed,
    Dotted,
    Member,
    Heavy,
    /// An outline filled with white.
    Hollow,
    Solid,
}

impl Pen {
    pub const COUNT: usize = Self::Solid as usize + 1;

    /// How much further from its middle it reaches than a member's line does.
    pub fn overhang(self) -> f64 {
        if self == Self::Rigid { 1.7 } else { 0.0 }
    }

    /// Whether a label may stand on what this pen draws.
    pub fn is_background(self) -> bool {
        self <= Self::Eraser
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    /// A stretch of the canvas's points.
    Line(Range<usize>),
    /// Likewise, ending where it began.
    Polygon(Range<usize>),
    /// Likewise, joined only in pairs, as in hatching.
    Pairs(Range<usize>),
    /// The circle that fills the stroke's box.
    Circle,
}

impl Shape {
    /// The same shape on a canvas that has this many other points before its own.
    pub fn after(&self, points: usize) -> Self {
        match self {
            Self::Line(span) => Self::Line(span.start + points..span.end + points),
            Self::Polygon(span) => Self::Polygon(span.start + points..span.end + points),
            Self::Pairs(span) => Self::Pairs(span.start + points..span.end + points),
            Self::Circle => Self::Circle,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Stroke {
    pub pen: Pen,
    pub shape: Shape,
    pub bounds: Rect,
}
