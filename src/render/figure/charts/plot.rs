//! Plots of curves, and design charts to read values from.

use super::axes::Axes;
use super::scale::Scale;
use crate::problem::scene::{LineStyle, PlotMark, PlotScene};
use crate::render::figure::draw::canvas::{Canvas, Pen, Reading};
use crate::render::figure::draw::geometry::{ORIGIN, Point, RIGHT, Rect, UP, point};
use crate::render::figure::draw::tex::typeset;
use crate::render::figure::draw::text::Text;

/// The size of the frame of a plot, and of a design chart.
const PLOT: Point = point(380.0, 220.0);
const CHART: Point = point(470.0, 400.0);
/// Points that are closer than this to the straight line through their neighbours are dropped.
const FLATNESS: f64 = 0.04;

/// A labelled curve.
struct Named {
    text: Text,
    pen: Pen,
    /// The last point of it that is inside the frame.
    end: Point,
}

pub(crate) fn draw(scene: &PlotScene) -> Canvas {
    let size = if scene.chart { CHART } else { PLOT };
    let axes = Axes {
        x: Scale::new(scene.x.range, scene.x.logarithmic, size.x),
        y: Scale::new(scene.y.range, scene.y.logarithmic, size.y),
    };
    let (mut canvas, frame) = (Canvas::default(), axes.frame());
    axes.draw(
        &mut canvas,
        [&axes.x.ticks(42.0), &axes.y.ticks(28.0)],
        scene.chart,
    );
    let zero = axes.place([0.0, 0.0]);
    if !scene.chart && (frame.min.y + 1.0..-1.0).contains(&zero.y) {
        canvas.line(Pen::Hatch, [point(0.0, zero.y), point(size.x, zero.y)]);
    }

    let mut named: Vec<Named> = Vec::new();
    for curve in &scene.curves {
        let pen = match curve.style {
            LineStyle::Solid if scene.chart => Pen::Outline,
            LineStyle::Solid => Pen::Curve,
            LineStyle::Dashed => Pen::Dashed,
            LineStyle::Dotted => Pen::Dotted,
        };
        let pieces = clipped(curve.points.iter().map(|&at| axes.place(at)), frame);
        if let (Some(label), Some(&end)) =
            (&curve.label, pieces.last().and_then(|piece| piece.last()))
        {
            // The branches of one curve are named once.
            let text = typeset(label);
            if !named
                .iter()
                .any(|other| other.pen == pen && other.text == text)
            {
                named.push(Named { text, pen, end });
            }
        }
        pieces.into_iter().for_each(|piece| canvas.line(pen, piece));
    }
    let styles_differ = named
        .iter()
        .enumerate()
        .all(|(index, curve)| named[..index].iter().all(|other| other.pen != curve.pen));
    let mut legend = Vec::new();
    if styles_differ {
        legend.extend(named.into_iter().map(|curve| (curve.pen, 0.0, curve.text)));
    } else {
        label_ends(&mut canvas, named, frame);
    }
    scene
        .marks
        .iter()
        .for_each(|mark| draw_mark(&mut canvas, mark, &axes));
    canvas.settle();
    if scene.chart {
        let over_grid: Vec<_> = canvas
            .labels
            .iter()
            .map(|label| label.bounds)
            .filter(|label| label.meets(frame))
            .collect();
        over_grid
            .into_iter()
            .for_each(|label| canvas.polygon(Pen::Eraser, label.corners()));
    }
    axes.name(
        &mut canvas,
        [typeset(&scene.x.label), typeset(&scene.y.label)],
        &scene.title,
    );
    canvas.legend(legend);
    canvas
}

fn draw_mark(canvas: &mut Canvas, mark: &PlotMark, axes: &Axes) {
    let (at, frame) = (axes.place(mark.at), axes.frame());
    if frame.grown(0.5).contains(at) {
        canvas.line(
            Pen::ThinDashed,
            [point(at.x, ORIGIN.y), at, point(ORIGIN.x, at.y)],
        );
        canvas.circle(Pen::Solid, at, 3.4);
        canvas.label(
            mark.label.as_deref(),
            at,
            point(1.0, if at.y < frame.min.y + 26.0 { 1.0 } else { -1.0 }),
        );
    }
}

/// Labels each curve where it ends: in the margin for those that reach the right or the top of the frame.
fn label_ends(canvas: &mut Canvas, curves: Vec<Named>, frame: Rect) {
    let (right, others): (Vec<_>, Vec<_>) = curves
        .into_iter()
        .partition(|curve| curve.end.x > frame.max.x - 0.5);
    let (top, inside): (Vec<_>, Vec<_>) = others
        .into_iter()
        .partition(|curve| curve.end.y < frame.min.y + 0.5);
    label_margin(canvas, right, RIGHT, Reading::Across);
    let reading = if top.len() > 2 {
        Reading::Upwards
    } else {
        Reading::Across
    };
    label_margin(canvas, top, UP, reading);
    inside
        .into_iter()
        .for_each(|curve| canvas.annotate(curve.text, Reading::Across, curve.end, RIGHT));
}

/// Lines labels up along one side of the frame, in the order of their curves, each with a leader.
fn label_margin(canvas: &mut Canvas, mut curves: Vec<Named>, outwards: Point, reading: Reading) {
    const LEADER: f64 = 15.0;
    let along = outwards.across();
    curves.sort_by(|first, second| first.end.dot(along).total_cmp(&second.end.dot(along)));
    let room = |curve: &Named| {
        if reading == Reading::Across {
            curve.text.size().dot(along)
        } else {
            curve.text.size().y
        }
    };
    let pitch = curves.iter().map(room).fold(0.0, f64::max) + 2.2;
    let wanted: Vec<f64> = curves.iter().map(|curve| curve.end.dot(along)).collect();
    for (curve, position) in curves.into_iter().zip(spread(&wanted, pitch)) {
        let anchor = curve.end + outwards * LEADER + along * (position - curve.end.dot(along));
        canvas.line(Pen::Hatch, [curve.end + outwards * 2.0, anchor]);
        canvas.annotate(curve.text, reading, anchor, outwards);
    }
}

/// The positions, at least `pitch` apart, that are nearest to some ascending ones.
fn spread(wanted: &[f64], pitch: f64) -> Vec<f64> {
    // Each cluster of touching labels, as its first position and its count.
    let mut clusters: Vec<(f64, f64)> = Vec::new();
    for &position in wanted {
        let (mut start, mut count) = (position, 1.0);
        while let Some((before, many)) =
            clusters.pop_if(|(before, many)| *before + *many * pitch > start)
        {
            start = (before * many + (start - many * pitch) * count) / (many + count);
            count += many;
        }
        clusters.push((start, count));
    }
    clusters
        .into_iter()
        .flat_map(|(start, count)| {
            (0..count as u32).map(move |index| start + f64::from(index) * pitch)
        })
        .collect()
}

/// The pieces of a line that lie inside the frame.
fn clipped(points: impl Iterator<Item = Point>, frame: Rect) -> Vec<Vec<Point>> {
    let frame = frame.grown(0.01);
    let mut pieces: Vec<Vec<Point>> = Vec::new();
    let (mut previous, mut joined) = (point(f64::NAN, f64::NAN), false);
    for to in points {
        let from = std::mem::replace(&mut previous, to);
        // Leaping from beyond one edge to beyond the opposite one is a pole, not a line.
        let is_pole = from.y.min(to.y) < frame.min.y
            && from.y.max(to.y) > frame.max.y
            && (to.x - from.x).abs() < 12.0
            && to.x != from.x;
        let inside = if (to - from).is_finite() && !is_pole {
            frame.clip(from, to)
        } else {
            None
        };
        let Some([enter, leave]) = inside else {
            joined = false;
            continue;
        };
        let [start, end] = [enter, leave].map(|part| frame.nearest(from.towards(to, part)));
        match pieces.last_mut() {
            Some(piece) if joined => extend(piece, end),
            _ => pieces.push(vec![start, end]),
        }
        joined = leave == 1.0;
    }
    pieces
}

/// Adds a point, in place of the last one if that makes no visible difference.
fn extend(line: &mut Vec<Point>, to: Point) {
    if let [.., before, last] = line[..] {
        let chord = to - before;
        let length = chord.length();
        let is_onward = (to - last).dot(last - before) >= 0.0;
        if is_onward
            && length < 24.0
            && (last - before).dot(chord.across()).abs() <= FLATNESS * length
        {
            line.pop();
        }
    }
    line.push(to);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_curve_is_cut_at_the_frame_and_broken_at_gaps_and_poles() {
        let frame = Rect::holding([ORIGIN, point(100.0, 100.0)]);
        let points = [
            (-50.0, 50.0),
            (20.0, 50.0),
            (f64::NAN, 0.0),
            (40.0, 50.0),
            (40.0, 900.0),
            (42.0, -900.0),
        ];
        let pieces = clipped(points.into_iter().map(|(x, y)| point(x, y)), frame);
        let rounded: Vec<Vec<_>> = pieces
            .iter()
            .map(|piece| {
                piece
                    .iter()
                    .map(|at| (at.x.round(), at.y.round()))
                    .collect()
            })
            .collect();
        assert_eq!(
            rounded,
            [[(0.0, 50.0), (20.0, 50.0)], [(40.0, 50.0), (40.0, 100.0)]]
        );
    }

    #[test]
    fn crowded_labels_spread_evenly_about_their_curves() {
        assert_eq!(
            spread(&[0.0, 99.0, 100.0, 101.0], 10.0),
            [0.0, 90.0, 100.0, 110.0]
        );
    }
}
