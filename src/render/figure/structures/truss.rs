//! Pin-jointed trusses with named joints.

use std::f64::consts::FRAC_PI_4;

use super::section;
use crate::base::{Result, Wording};
use crate::mechanics::model::{Bar, Bearing, Joint, Truss};
use crate::mechanics::{fe, truss::member_forces};
use crate::problem::scene::{TrussDimension, TrussScene};
use crate::render::figure::draw::canvas::{Canvas, Pen, Reading};
use crate::render::figure::draw::geometry::{
    DOWN, LEFT, Point, RIGHT, Rect, largest, point, ratio,
};
use crate::render::figure::draw::symbols::{Dimension, FORCE_LENGTH, HINGE_RADIUS, SUPPORT_REACH};
use crate::render::figure::draw::text::Text;
use crate::units::si::Force;

/// The room that the bars may fill, alone and with a section beside them.
const ROOM: Point = point(450.0, 160.0);
const SHARED_ROOM: Point = point(370.0, 160.0);
/// The distance between neighbouring dimension lines.
const DIMENSION_PITCH: f64 = 30.0;
/// Tension, compression and no force.
const SENSES: [(Pen, &str); 3] = [
    (Pen::Outline, "figure.tension"),
    (Pen::Heavy, "figure.compression"),
    (Pen::ThinDashed, "figure.no_force"),
];

/// What a solved truss shows.
pub(crate) struct Solution {
    /// Per bar, tension positive.
    pub forces: Vec<Force>,
    /// Several where they tie, and none where no bar is in compression.
    pub first_to_buckle: Vec<usize>,
}

impl Solution {
    pub fn of(truss: &Truss) -> Result<Self> {
        let forces = member_forces(truss).or_else(|_| fe::truss_forces(truss))?;
        // Between hinges, a bar's compression over its buckling load goes as N·L²/I.
        let strain = |(bar, force): (&Bar, &Force)| {
            let [from, to] = bar
                .joints
                .map(|joint| point(truss.joints[joint].at[0].0, truss.joints[joint].at[1].0));
            -force.0 * (to - from).dot(to - from)
                / bar
                    .profile
                    .second_moment()
                    .map_or(f64::NAN, |moment| moment.0)
        };
        let strains: Vec<f64> = truss.bars.iter().zip(&forces).map(strain).collect();
        let most = largest(strains.iter().copied());
        let first_to_buckle = (0..strains.len())
            .filter(|&bar| most > 0.0 && strains[bar] > most * (1.0 - 1e-9))
            .collect();
        Ok(Self {
            forces,
            first_to_buckle,
        })
    }
}

pub(crate) fn draw(scene: &TrussScene, solution: Option<&Solution>, wording: &Wording) -> Canvas {
    let truss = &scene.truss;
    let in_metres = || {
        truss
            .joints
            .iter()
            .map(|joint| point(joint.at[0].0, -joint.at[1].0))
    };
    let extent = Rect::holding(in_metres());
    let room = if scene.section.is_some() {
        SHARED_ROOM
    } else {
        ROOM
    };
    let scale = ratio(
        1.0,
        (extent.size().x / room.x).max(extent.size().y / room.y),
    );
    let places: Vec<Point> = in_metres()
        .map(|at| (at - extent.centre()) * scale)
        .collect();

    let mut canvas = Canvas::default();
    let legend = bars(&mut canvas, truss, &places, solution, wording);
    let mut reaches = Vec::new();
    for (index, (joint, &at)) in truss.joints.iter().zip(&places).enumerate() {
        let attached = truss
            .bars
            .iter()
            .filter(|bar| bar.joints.contains(&index))
            .flat_map(|bar| bar.joints);
        let taken = attached
            .filter(|&end| end != index)
            .filter_map(|end| Some((*places.get(end)? - at).unit()));
        let load = scene.loads.get(index).and_then(Option::as_deref);
        reaches.push(draw_joint(&mut canvas, joint, at, taken.collect(), load));
    }
    canvas.settle();
    dimensions(&mut canvas, &scene.dimensions, &places, &reaches);
    if let Some(beside) = &scene.section {
        canvas.adjoin(section::draw_beside(beside), 0.0);
    }
    canvas.legend(legend);
    canvas
}

/// Draws the bars; returns the legend that explains them.
fn bars(
    canvas: &mut Canvas,
    truss: &Truss,
    places: &[Point],
    solution: Option<&Solution>,
    wording: &Wording,
) -> Vec<(Pen, f64, Text)> {
    let forces = solution.map_or(&[][..], |solution| &solution.forces);
    let first = solution.map_or(&[][..], |solution| &solution.first_to_buckle);
    let sense = |force: f64| {
        SENSES[if force > 0.0 {
            0
        } else if force < 0.0 {
            1
        } else {
            2
        }]
        .0
    };
    for (index, bar) in truss.bars.iter().enumerate() {
        let [Some(&from), Some(&to)] = bar.joints.map(|joint| places.get(joint)) else {
            continue;
        };
        let bow = if first.contains(&index) {
            ((to - from).length() * 0.08).clamp(6.0, 14.0)
        } else {
            0.0
        };
        canvas.bowed(
            forces
                .get(index)
                .map_or(Pen::Member, |force| sense(force.0)),
            from,
            to,
            bow,
        );
    }
    let used = SENSES
        .into_iter()
        .filter(|&(pen, _)| forces.iter().any(|force| sense(force.0) == pen));
    let entries = used.map(|(pen, key)| (pen, 0.0, key)).chain(
        first
            .first()
            .map(|_| (Pen::Heavy, 5.0, "figure.buckles_first")),
    );
    entries
        .map(|(pen, bow, key)| (pen, bow, Text::plain(wording.get(key))))
        .collect()
}

/// Draws a joint with its support, load and name, given the directions that bars take up.
/// Returns the box that its symbols fill.
fn draw_joint(
    canvas: &mut Canvas,
    joint: &Joint,
    at: Point,
    mut taken: Vec<Point>,
    load: Option<&str>,
) -> Rect {
    let mut reach = Rect::holding([at]).grown(7.0);
    match joint.bearing {
        Some(Bearing::Pin) => canvas.pin(at, DOWN),
        Some(Bearing::Roller) => canvas.roller(at, DOWN),
        None => canvas.hinge(at),
    }
    if joint.bearing.is_some() {
        taken.extend([DOWN, point(-0.6, 0.8), point(0.6, 0.8)]);
        reach = reach.union(Rect::holding([at + DOWN * SUPPORT_REACH]));
    }
    let crowding = |taken: &[Point], side: Point| {
        taken
            .iter()
            .map(|other| other.dot(side))
            .fold(-1.0, f64::max)
    };
    let force = point(joint.load[0].0, -joint.load[1].0);
    if force.length() > 0.0 {
        // The arrow pushes the joint, unless pulling it keeps further from the bars.
        let along = force.unit();
        let pulls = crowding(&taken, along) + 0.01 < crowding(&taken, -along);
        let side = if pulls { along } else { -along };
        let near = at + side * (HINGE_RADIUS + 1.0);
        let far = near + side * FORCE_LENGTH;
        canvas.force(if pulls { far } else { near }, -along);
        canvas.label(load, far, side);
        taken.push(side);
        reach = reach.union(Rect::holding([far + side * 3.0]));
    }
    let sides = (0..8).map(|eighth| Point::bearing(f64::from(eighth) * FRAC_PI_4));
    let openness = |side: Point| (crowding(&taken, side) * 100.0).round() as i32;
    let side = sides.min_by_key(|&side| openness(side)).unwrap_or(LEFT);
    canvas.annotate(
        Text::plain(&joint.name),
        Reading::Across,
        at + side * 2.0,
        side,
    );
    reach
}

fn dimensions(
    canvas: &mut Canvas,
    dimensions: &[TrussDimension],
    places: &[Point],
    reaches: &[Rect],
) {
    let drawn = canvas.bounds();
    let bars = Rect::holding(places.iter().copied());
    // Heights go on the side that loads and names leave freer.
    let beside = if bars.min.x - drawn.min.x > drawn.max.x - bars.max.x + 8.0 {
        RIGHT
    } else {
        LEFT
    };
    let mut known: Vec<_> = dimensions
        .iter()
        .filter(|line| line.joints.iter().all(|&joint| joint < places.len()))
        .collect();
    let interval = |line: &TrussDimension| {
        let [first, second] = line.joints.map(|joint| {
            if line.vertical {
                places[joint].y
            } else {
                places[joint].x
            }
        });
        [first.min(second), first.max(second)]
    };
    known.sort_by_key(|line| (interval(line)[1] - interval(line)[0]) as i64);
    let mut stacked: Vec<(bool, [f64; 2], f64)> = Vec::new();
    for line in known {
        let [low, high] = interval(line);
        let side = if line.vertical { beside } else { DOWN };
        let under = stacked.iter().filter(|&&(vertical, [from, to], _)| {
            vertical == line.vertical && from < high - 1.0 && low < to - 1.0
        });
        let offset = largest(under.map(|&(_, _, offset)| offset + DIMENSION_PITCH)).max(12.0);
        stacked.push((line.vertical, [low, high], offset));
        let between = line.joints.map(|joint| {
            // The extension line starts beyond the last joint that lies in its way.
            let in_line = places
                .iter()
                .zip(reaches)
                .filter(|(at, _)| (**at - places[joint]).dot(side.across()).abs() < 0.5);
            let corners = in_line.flat_map(|(_, reach)| reach.corners());
            places[joint] + side * largest(corners.map(|corner| (corner - places[joint]).dot(side)))
        });
        let through = if side == LEFT { drawn.min } else { drawn.max } + side * offset;
        let narrow =
            bars.size().x > 300.0 || dimensions.iter().filter(|line| line.vertical).count() > 1;
        canvas.dimension(Dimension {
            between,
            side,
            through,
            label: &line.label,
            narrow,
        });
    }
    canvas.settle();
}
