//! Text at a place, and the places that are tried for it.

use std::f64::consts::FRAC_PI_8;

use super::geometry::{Point, Rect, point};
use super::text::Text;

/// The gaps between a label and its anchor that are tried first.
const NEAR_GAPS: [f64; 3] = [4.0, 7.0, 11.0];
/// The gaps that are tried where there is no room close by.
const FAR_GAPS: [f64; 10] = [
    16.0, 24.0, 34.0, 48.0, 66.0, 90.0, 120.0, 160.0, 210.0, 280.0,
];
/// The gap that drops a label to the line of text beyond its neighbour's.
const NEXT_LINE: f64 = 25.0;
/// The turns away from the wanted side that are tried, in sixteenths of a circle.
const NEAR_TURNS: [i32; 7] = [-2, 2, -4, 4, -6, 6, 8];
const FAR_TURNS: [i32; 16] = [0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5, -6, 6, -7, 7, -8];
/// A box stays centred on an axis along which its direction has less than this.
const CENTRED_BELOW: f64 = 0.2;

/// Which way a label reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reading {
    Across,
    Upwards,
}

impl Reading {
    /// Across, unless the text has to be turned to find room.
    pub fn upwards_if(is_cramped: bool) -> Self {
        if is_cramped {
            Self::Upwards
        } else {
            Self::Across
        }
    }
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
        let level = text.size();
        let size = match reading {
            Reading::Across => level,
            Reading::Upwards => point(level.y, level.x),
        };

        Self {
            text,
            reading,
            bounds: box_beside(size, anchor, side, gap),
        }
    }

    /// As [`Self::beside`], for text that reads across.
    pub fn across(text: Text, anchor: Point, side: Point, gap: f64) -> Self {
        Self::beside(text, Reading::Across, anchor, side, gap)
    }
}

/// The directions and gaps at which a label is tried, best first.
pub(super) fn candidates(side: Point) -> impl Iterator<Item = (Point, f64)> {
    let is_vertical = side.x.abs() < 0.01;
    let next_line = is_vertical.then_some((side, NEXT_LINE));

    let wanted = NEAR_GAPS.map(|gap| (side, gap));
    let near = NEAR_TURNS.into_iter().flat_map(move |turn| {
        let side = turned(side, turn);
        NEAR_GAPS.map(|gap| (side, gap))
    });
    let far = FAR_GAPS
        .into_iter()
        .flat_map(move |gap| FAR_TURNS.map(|turn| (turned(side, turn), gap)));

    wanted.into_iter().chain(next_line).chain(near).chain(far)
}

/// A direction, turned clockwise by sixteenths of a circle.
fn turned(side: Point, sixteenths: i32) -> Point {
    let turn = Point::bearing(f64::from(sixteenths) * FRAC_PI_8);
    side.across() * turn.x - side * turn.y
}

/// A box of this size whose nearest side or corner is `gap` from the anchor.
pub(super) fn box_beside(size: Point, anchor: Point, side: Point, gap: f64) -> Rect {
    let shift = |part: f64| {
        if part.abs() < CENTRED_BELOW {
            0.0
        } else {
            0.5_f64.copysign(part)
        }
    };

    let to_centre = point(size.x * shift(side.x), size.y * shift(side.y));
    Rect::around(anchor + side * gap + to_centre, size)
}
