//! A drawing under construction: strokes, and labels that keep clear of them.

use std::f64::consts::FRAC_PI_8;
use std::ops::Range;

use super::geometry::{Point, RIGHT, Rect, point};
use super::tex::typeset;
use super::text::Text;

/// The least space between a label and the middle of a line.
const CLEARANCE: f64 = 2.0;
/// The gaps between a label and its anchor that are tried: close by, then further and further off.
const NEAR: [f64; 3] = [4.0, 7.0, 11.0];
const FAR: [f64; 10] = [
    16.0, 24.0, 34.0, 48.0, 66.0, 90.0, 120.0, 160.0, 210.0, 280.0,
];
/// The gap that drops a label to the line of text beyond its neighbour's.
const NEXT_LINE: f64 = 25.0;
/// A label further than this from its anchor gets a leader line.
const LEADER_FROM: f64 = 20.0;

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

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    /// A stretch of the canvas's points.
    Line(Range<usize>),
    /// Likewise, ending where it began.
    Polygon(Range<usize>),
    /// The circle that fills the stroke's box.
    Circle,
}

#[derive(Clone, Debug)]
pub(crate) struct Stroke {
    pub pen: Pen,
    pub shape: Shape,
    pub bounds: Rect,
}

/// Which way a label reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reading {
    Across,
    Upwards,
}

#[derive(Clone, Debug)]
pub(crate) struct PlacedText {
    pub text: Text,
    pub reading: Reading,
    pub bounds: Rect,
}

impl PlacedText {
    /// Text that stands `gap` away from `anchor` in the direction `side`.
    pub fn beside(text: Text, reading: Reading, anchor: Point, side: Point, gap: f64) -> Self {
        let size = text.size();
        let size = if reading == Reading::Upwards {
            point(size.y, size.x)
        } else {
            size
        };
        Self {
            text,
            reading,
            bounds: box_beside(size, anchor, side, gap),
        }
    }
}

/// A label that waits until every line is drawn.
#[derive(Clone, Debug)]
struct Waiting {
    label: PlacedText,
    anchor: Point,
    side: Point,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Canvas {
    pub points: Vec<Point>,
    pub strokes: Vec<Stroke>,
    pub labels: Vec<PlacedText>,
    waiting: Vec<Waiting>,
}

impl Canvas {
    pub fn line(&mut self, pen: Pen, points: impl IntoIterator<Item = Point>) {
        self.trace(pen, points, false);
    }

    pub fn polygon(&mut self, pen: Pen, corners: impl IntoIterator<Item = Point>) {
        self.trace(pen, corners, true);
    }

    fn trace(&mut self, pen: Pen, points: impl IntoIterator<Item = Point>, closed: bool) {
        let start = self.points.len();
        self.points
            .extend(points.into_iter().filter(|at| at.is_finite()));
        if self.points.len() < start + 2 {
            return self.points.truncate(start);
        }
        if closed {
            self.points.push(self.points[start]);
        }
        let span = start..self.points.len();
        let bounds = Rect::holding(self.points[start..].iter().copied());
        self.strokes.push(Stroke {
            pen,
            shape: if closed {
                Shape::Polygon(span)
            } else {
                Shape::Line(span)
            },
            bounds,
        });
    }

    pub fn circle(&mut self, pen: Pen, centre: Point, radius: f64) {
        if centre.is_finite() && radius.is_normal() {
            let bounds = Rect::around(centre, point(2.0, 2.0) * radius.abs());
            self.strokes.push(Stroke {
                pen,
                shape: Shape::Circle,
                bounds,
            });
        }
    }

    /// Puts text exactly where the caller has made room for it.
    pub fn write(&mut self, label: PlacedText) {
        if !label.text.is_empty() && label.bounds.min.is_finite() {
            self.labels.push(label);
        }
    }

    /// Asks for a TeX label, if there is one, on this side of the anchor.
    pub fn label(&mut self, tex: Option<&str>, anchor: Point, side: Point) {
        if let Some(tex) = tex {
            self.annotate(typeset(tex), Reading::Across, anchor, side);
        }
    }

    /// Asks for text on this side of the anchor; [`Self::settle`] finds its place.
    pub fn annotate(&mut self, text: Text, reading: Reading, anchor: Point, side: Point) {
        if !text.is_empty() && anchor.is_finite() {
            let side = side.unit();
            self.waiting.push(Waiting {
                label: PlacedText::beside(text, reading, anchor, side, 0.0),
                anchor,
                side,
            });
        }
    }

    /// Gives each waiting label the nearest place that is clear of lines and of other labels.
    pub fn settle(&mut self) {
        self.settle_with_leaders_from(LEADER_FROM);
    }

    /// As [`Self::settle`], joining each label that ends up further than `reach` from its anchor to it by a line.
    pub fn settle_with_leaders_from(&mut self, reach: f64) {
        for Waiting {
            mut label,
            anchor,
            side,
        } in std::mem::take(&mut self.waiting)
        {
            let size = label.bounds.size();
            let leader = |place: Rect| {
                let end = place.grown(CLEARANCE + 0.5).nearest(anchor);
                ((end - anchor).length() > reach).then_some([anchor, end])
            };
            let found = candidates(side)
                .map(|(side, gap)| box_beside(size, anchor, side, gap))
                .find(|&place| {
                    self.is_clear(place)
                        && leader(place).is_none_or(|line| !self.crosses_label(line))
                });
            let margin = || {
                box_beside(
                    size,
                    point(self.bounds().max.x, anchor.y),
                    RIGHT,
                    2.0 * CLEARANCE,
                )
            };
            label.bounds = found.unwrap_or_else(margin);
            self.line(Pen::Hatch, leader(label.bounds).into_iter().flatten());
            self.labels.push(label);
        }
    }

    pub fn crosses_label(&self, [from, to]: [Point; 2]) -> bool {
        self.labels
            .iter()
            .any(|label| label.bounds.grown(CLEARANCE).clip(from, to).is_some())
    }

    /// Whether a label could stand here.
    pub fn is_clear(&self, place: Rect) -> bool {
        let padded = place.grown(CLEARANCE);
        !self.labels.iter().any(|label| label.bounds.meets(padded)) && !self.is_inked(padded)
    }

    /// Whether anything but the grid is drawn in this box.
    pub fn is_inked(&self, place: Rect) -> bool {
        let mut near = self
            .strokes
            .iter()
            .filter(|stroke| stroke.pen > Pen::Eraser && stroke.bounds.meets(place));
        near.any(|stroke| match &stroke.shape {
            Shape::Circle => {
                let centre = stroke.bounds.centre();
                (place.nearest(centre) - centre).length() <= stroke.bounds.size().x / 2.0
            }
            Shape::Line(span) | Shape::Polygon(span) => self.points[span.clone()]
                .windows(2)
                .any(|pair| place.clip(pair[0], pair[1]).is_some()),
        })
    }

    /// The box of all that is drawn or placed.
    pub fn bounds(&self) -> Rect {
        let boxes = self
            .strokes
            .iter()
            .map(|stroke| stroke.bounds)
            .chain(self.labels.iter().map(|label| label.bounds));
        boxes.reduce(Rect::union).unwrap_or_default()
    }

    /// Adds a settled drawing with its origin at `at`.
    pub fn paste(&mut self, other: Self, at: Point) {
        let before = self.points.len();
        self.points
            .extend(other.points.into_iter().map(|point| point + at));
        self.strokes
            .extend(other.strokes.into_iter().map(|mut stroke| {
                if let Shape::Line(span) | Shape::Polygon(span) = &mut stroke.shape {
                    *span = span.start + before..span.end + before;
                }
                Stroke {
                    bounds: stroke.bounds.moved(at),
                    ..stroke
                }
            }));
        self.labels
            .extend(other.labels.into_iter().map(|label| PlacedText {
                bounds: label.bounds.moved(at),
                ..label
            }));
    }
}

/// The directions and gaps at which a label is tried, best first.
fn candidates(side: Point) -> impl Iterator<Item = (Point, f64)> {
    let turned = move |sixteenths: i32| {
        let turn = Point::bearing(f64::from(sixteenths) * FRAC_PI_8);
        side.across() * turn.x - side * turn.y
    };
    let staggered = (side.x.abs() < 0.01).then_some(NEXT_LINE);
    let wanted = NEAR
        .into_iter()
        .chain(staggered)
        .map(move |gap| (side, gap));
    let near = [-2, 2, -4, 4, -6, 6, 8]
        .into_iter()
        .map(turned)
        .flat_map(|side| NEAR.map(|gap| (side, gap)));
    let around = move || {
        (0..16).map(move |index| {
            turned(if index % 2 == 0 {
                index / 2
            } else {
                -(index + 1) / 2
            })
        })
    };
    wanted.chain(near).chain(
        FAR.into_iter()
            .flat_map(move |gap| around().map(move |side| (side, gap))),
    )
}

/// A box of this size whose nearest side or corner is `gap` from the anchor.
fn box_beside(size: Point, anchor: Point, side: Point, gap: f64) -> Rect {
    let shift = |part: f64| {
        if part.abs() < 0.2 {
            0.0
        } else {
            0.5_f64.copysign(part)
        }
    };
    Rect::around(
        anchor + side * gap + point(size.x * shift(side.x), size.y * shift(side.y)),
        size,
    )
}
