//! Cuts a curve down to what can be seen of it.

use crate::render::figure::draw::geometry::{Point, Rect};

/// A curve that runs along the frame counts as inside by this many pixels.
const EDGE_TOLERANCE: f64 = 0.01;
/// A leap across the whole height within this width is a pole.
const POLE_WIDTH: f64 = 12.0;
/// Points that are closer than this to the straight line through their neighbours are dropped.
const FLATNESS: f64 = 0.04;
/// No point is dropped from a longer stretch, so that small errors cannot add up.
const LONGEST_CHORD: f64 = 24.0;

/// The pieces of a line that lie inside the frame.
pub(super) fn clipped(points: &[Point], frame: Rect) -> Vec<Vec<Point>> {
    let frame = frame.grown(EDGE_TOLERANCE);
    let mut pieces: Vec<Vec<Point>> = Vec::new();
    let mut is_unbroken = false;

    for (&from, &to) in points.iter().zip(points.iter().skip(1)) {
        let Some([enter, leave]) = visible_part(from, to, frame) else {
            is_unbroken = false;
            continue;
        };

        let start = frame.nearest(from.towards(to, enter));
        let end = frame.nearest(from.towards(to, leave));
        match pieces.last_mut() {
            Some(piece) if is_unbroken => extend(piece, end),
            _ => pieces.push(vec![start, end]),
        }

        is_unbroken = leave == 1.0;
    }

    pieces
}

/// The fractions of a step between which it is drawn.
fn visible_part(from: Point, to: Point, frame: Rect) -> Option<[f64; 2]> {
    let spans_height = from.y.min(to.y) < frame.min.y && from.y.max(to.y) > frame.max.y;
    let is_pole = spans_height && to.x != from.x && (to.x - from.x).abs() < POLE_WIDTH;
    if is_pole || !(to - from).is_finite() {
        return None;
    }

    frame.clip(from, to)
}

/// Adds a point, in place of the last one if that makes no visible difference.
fn extend(line: &mut Vec<Point>, to: Point) {
    if let [.., before, last] = line[..] {
        let chord = to - before;
        let length = chord.length();

        let is_onward = (to - last).dot(last - before) >= 0.0;
        let is_flat = (last - before).dot(chord.across()).abs() <= FLATNESS * length;
        if is_onward && is_flat && length < LONGEST_CHORD {
            line.pop();
        }
    }

    line.push(to);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::render::figure::draw::geometry::{ORIGIN, point};

    fn rounded(piece: &[Point]) -> Vec<(f64, f64)> {
        piece
            .iter()
            .map(|at| (at.x.round(), at.y.round()))
            .collect()
    }

    #[test]
    fn a_curve_is_cut_at_the_frame_and_broken_at_gaps_and_poles() {
        let frame = Rect::holding([ORIGIN, point(100.0, 100.0)]);
        let points = [
            point(-50.0, 50.0),
            point(20.0, 50.0),
            point(f64::NAN, 0.0),
            point(40.0, 50.0),
            point(40.0, 900.0),
            point(42.0, -900.0),
        ];

        let pieces = clipped(&points, frame);

        assert_eq!(pieces.len(), 2);
        assert_eq!(rounded(&pieces[0]), [(0.0, 50.0), (20.0, 50.0)]);
        assert_eq!(rounded(&pieces[1]), [(40.0, 50.0), (40.0, 100.0)]);
    }
}
