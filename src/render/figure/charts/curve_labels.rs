//! Names curves where they end, for plots whose line styles do not tell them apart.

use crate::render::figure::draw::geometry::{Point, RIGHT, Rect, UP, largest};
use crate::render::figure::draw::{Canvas, Pen, Reading, Text};

/// A curve that ends this close to a side of the frame has reached it.
const EDGE_TOLERANCE: f64 = 0.5;
/// How far from the frame a leader line starts and ends.
const LEADER_START: f64 = 2.0;
const LEADER_END: f64 = 15.0;
/// The gap between neighbouring labels in a margin.
const LABEL_GAP: f64 = 2.2;

pub(super) struct NamedCurve {
    pub name: Text,
    pub pen: Pen,
    /// The last point of it that is inside the frame.
    pub end: Point,
}

/// Labels each curve where it ends: in the margin for those that reach the right or the top of the
/// frame.
pub(super) fn label_ends(canvas: &mut Canvas, curves: Vec<NamedCurve>, frame: Rect) {
    let mut at_right = Vec::new();
    let mut at_top = Vec::new();
    let mut inside = Vec::new();
    for curve in curves {
        if curve.end.x > frame.max.x - EDGE_TOLERANCE {
            at_right.push(curve);
        } else if curve.end.y < frame.min.y + EDGE_TOLERANCE {
            at_top.push(curve);
        } else {
            inside.push(curve);
        }
    }

    let top_reading = Reading::upwards_if(at_top.len() > 2);
    label_margin(canvas, at_right, RIGHT, Reading::Across);
    label_margin(canvas, at_top, UP, top_reading);

    for curve in inside {
        canvas.annotate(curve.name, Reading::Across, curve.end, RIGHT);
    }
}

/// Lines labels up along one side of the frame, in the order of their curves, each with a leader.
fn label_margin(
    canvas: &mut Canvas,
    mut curves: Vec<NamedCurve>,
    outwards: Point,
    reading: Reading,
) {
    let along = outwards.across();
    let position_of = |curve: &NamedCurve| curve.end.dot(along);
    curves.sort_by(|first, second| position_of(first).total_cmp(&position_of(second)));

    let rooms = curves.iter().map(|curve| match reading {
        Reading::Across => curve.name.size().dot(along),
        Reading::Upwards => curve.name.size().y,
    });
    let pitch = largest(rooms) + LABEL_GAP;
    let wanted: Vec<f64> = curves.iter().map(position_of).collect();

    for (curve, position) in curves.into_iter().zip(spread(&wanted, pitch)) {
        let shift = along * (position - position_of(&curve));
        let anchor = curve.end + outwards * LEADER_END + shift;

        canvas.line(Pen::Hatch, [curve.end + outwards * LEADER_START, anchor]);
        canvas.annotate(curve.name, reading, anchor, outwards);
    }
}

/// Labels that touch, and so move together.
struct Cluster {
    /// The position of the first.
    start: f64,
    count: u32,
}

impl Cluster {
    fn end(&self, pitch: f64) -> f64 {
        self.start + f64::from(self.count) * pitch
    }

    /// One cluster of both, at the mean of where their labels would have it.
    fn followed_by(self, next: Self, pitch: f64) -> Self {
        let own_count = f64::from(self.count);
        let next_count = f64::from(next.count);
        let start_for_next = next.start - own_count * pitch;
        let weighted = self.start * own_count + start_for_next * next_count;

        Self {
            start: weighted / (own_count + next_count),
            count: self.count + next.count,
        }
    }
}

/// The positions, at least `pitch` apart, that are nearest to some ascending ones.
fn spread(wanted: &[f64], pitch: f64) -> Vec<f64> {
    let mut clusters: Vec<Cluster> = Vec::new();
    for &start in wanted {
        let mut cluster = Cluster { start, count: 1 };
        while let Some(before) = clusters.pop_if(|before| before.end(pitch) > cluster.start) {
            cluster = before.followed_by(cluster, pitch);
        }
        clusters.push(cluster);
    }

    let mut positions = Vec::new();
    for cluster in clusters {
        for index in 0..cluster.count {
            positions.push(cluster.start + f64::from(index) * pitch);
        }
    }
    positions
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn crowded_labels_spread_evenly_about_their_curves() {
        let positions = spread(&[0.0, 99.0, 100.0, 101.0], 10.0);

        assert_eq!(positions, [0.0, 90.0, 100.0, 110.0]);
    }
}
