//! The computed line of a column's axis, scaled for drawing.

use std::sync::OnceLock;

use crate::base::{Error, Result};
use crate::mechanics::model::{Column, Ends, Profile, Segment};
use crate::mechanics::{fe, numeric};
use crate::problem::scene::{ColumnScene, ColumnShape};
use crate::render::figure::draw::geometry::{ORIGIN, Point, UP, fractions, largest, point, ratio};
use crate::units::si::{Force, Length, SecondMoment, Stress};

/// The most modes drawn side by side.
const MOST_MODES: usize = 6;
/// The greatest drawn deflection, in pixels.
const AMPLITUDE: f64 = 22.0;

/// A column's axis as points evenly spaced along it, from the foot at the origin.
pub(crate) struct Pose {
    /// At least two.
    pub points: Vec<Point>,
}

impl Pose {
    /// A deflection of any size and sign, drawn with its first large swing to the right.
    fn deflected(
        height: f64,
        amplitude: f64,
        pieces: usize,
        deflection: impl Fn(f64) -> f64,
    ) -> Self {
        let sideways: Vec<f64> = fractions(pieces).map(deflection).collect();
        let peak = largest(sideways.iter().map(|value| value.abs()));
        let sign = sideways
            .iter()
            .find(|value| value.abs() > peak / 2.0)
            .map_or(1.0, |value| value.signum());
        let amplitude = sign * amplitude.min(height * 0.2);
        let place =
            |(part, value): (f64, f64)| point(amplitude * ratio(value, peak), -height * part);
        Self {
            points: fractions(pieces).zip(sideways).map(place).collect(),
        }
    }

    /// The point at this fraction of the length.
    pub fn at(&self, part: f64) -> Point {
        let position = part.clamp(0.0, 1.0) * (self.points.len() - 1) as f64;
        let index = (position as usize).min(self.points.len() - 2);
        self.points[index].towards(self.points[index + 1], position - index as f64)
    }
}

/// A uniform column's shape depends on its supports alone, so it is computed once for each.
static UNIFORM_MODES: [OnceLock<Result<fe::ColumnMode>>; Ends::ALL.len()] =
    [const { OnceLock::new() }; Ends::ALL.len()];

fn uniform_mode(ends: Ends) -> Result<fe::ColumnMode> {
    let segments = vec![Segment {
        length: Length(1.0),
        profile: Profile::SecondMoment(SecondMoment(1.0)),
    }];
    let (weight, end_moment) = Default::default();
    let column = Column {
        modulus: Stress(1.0),
        ends,
        segments,
        load: Force(1.0),
        weight,
        end_moment,
    };
    Ok(fe::buckle_column(&column, 1)?.remove(0))
}

/// Each pose that a scene shows, for a column `height` pixels tall.
pub(crate) fn poses(scene: &ColumnScene, height: f64) -> Result<Vec<Pose>> {
    let column = &scene.column;
    let modes = |count: usize, amplitude: f64| -> Result<Vec<Pose>> {
        let pose = |mode: &fe::ColumnMode| {
            Pose::deflected(height, amplitude, 12 + 12 * count, |part| {
                mode.deflection(part)
            })
        };
        Ok(fe::buckle_column(column, count)?.iter().map(pose).collect())
    };
    match &scene.shape {
        ColumnShape::Straight => Ok(vec![Pose {
            points: vec![ORIGIN, UP * height],
        }]),
        ColumnShape::Buckled {
            effective_length: Some(_),
        } => {
            let mode = UNIFORM_MODES[column.ends as usize]
                .get_or_init(|| uniform_mode(column.ends))
                .as_ref()
                .map_err(Error::clone)?;
            Ok(vec![Pose::deflected(height, AMPLITUDE, 24, |part| {
                mode.deflection(part)
            })])
        }
        ColumnShape::Buckled { .. } => modes(1, AMPLITUDE),
        ColumnShape::Modes(count) => modes((*count).clamp(1, MOST_MODES), AMPLITUDE * 0.75),
        ColumnShape::Bent { .. } => {
            let bent = fe::bend_column(column)?;
            Ok(vec![Pose::deflected(height, AMPLITUDE, 24, |part| {
                bent.shape(part)
            })])
        }
        ColumnShape::Elastica { tip_slope, .. } => {
            let scale = ratio(
                height,
                column.segments.iter().map(|segment| segment.length.0).sum(),
            );
            let shape = numeric::elastica(column, *tip_slope)?.shape;
            Ok(vec![Pose {
                points: shape
                    .iter()
                    .map(|[x, y]| point(x.0, -y.0) * scale)
                    .collect(),
            }])
        }
    }
}

/// Two neighbouring inflection points of a uniform column's first mode, as fractions of its height.
/// One outside the column lies on the mode's mirror image.
pub(crate) fn inflections(ends: Ends) -> [f64; 2] {
    match ends {
        Ends::PinnedPinned => [0.0, 1.0],
        Ends::FixedFree => [-1.0, 1.0],
        Ends::FixedPinned => [0.3008, 1.0],
        Ends::FixedFixed => [0.25, 0.75],
        Ends::FixedGuided => [-0.5, 0.5],
        Ends::PinnedGuided => [0.0, 2.0],
    }
}
