//! The computed line of a column's axis, scaled for drawing.

use std::f64::consts::PI;
use std::sync::OnceLock;

use crate::base::{Error, Result};
use crate::mechanics::model::{Column, Ends, Profile, Segment};
use crate::mechanics::{fe, numeric};
use crate::problem::scene::{ColumnScene, ColumnShape};
use crate::render::figure::draw::geometry::{ORIGIN, Point, UP, fractions, largest, point, ratio};
use crate::units::si::{Angle, Force, ForcePerLength, Length, Moment, SecondMoment, Stress};

/// The most modes drawn side by side.
const MOST_MODES: usize = 6;
/// The greatest drawn deflection, in pixels: of one shape, and of modes side by side.
const AMPLITUDE: f64 = 22.0;
const MODE_AMPLITUDE: f64 = AMPLITUDE * 0.75;
/// How far a crooked column is drawn from its chord.
pub(super) const BOW: f64 = 18.0;
/// The greatest drawn deflection, as a share of the height.
const GREATEST_SWAY: f64 = 0.2;
/// The straight pieces that one half wave is drawn in, and those added for each further mode.
const PIECES: usize = 24;
const PIECES_PER_MODE: usize = 12;

/// A uniform column's shape depends on its supports alone, so it is computed once for each.
static UNIFORM_MODES: [OnceLock<Result<Vec<f64>>>; Ends::ALL.len()] =
    [const { OnceLock::new() }; Ends::ALL.len()];

/// A column's axis as points evenly spaced along it, from the foot at the origin.
pub(super) struct Pose {
    /// At least two.
    pub points: Vec<Point>,
}

impl Pose {
    fn straight(height: f64) -> Self {
        Self {
            points: vec![ORIGIN, UP * height],
        }
    }

    /// A deflection of any size and sign, drawn with its first large swing to the right.
    fn deflected(
        height: f64,
        amplitude: f64,
        pieces: usize,
        deflection: impl Fn(f64) -> f64,
    ) -> Self {
        let sideways: Vec<f64> = fractions(pieces).map(deflection).collect();

        Self::through(height, amplitude, &sideways)
    }

    /// As [`Self::deflected`], for deflections at evenly spaced points.
    fn through(height: f64, amplitude: f64, sideways: &[f64]) -> Self {
        let peak = largest(sideways.iter().map(|value| value.abs()));

        let first_swing = sideways.iter().find(|value| value.abs() > peak / 2.0);
        let sign = first_swing.map_or(1.0, |value| value.signum());
        let amplitude = sign * amplitude.min(height * GREATEST_SWAY);

        let points = fractions(sideways.len() - 1)
            .zip(sideways)
            .map(|(part, &value)| point(amplitude * ratio(value, peak), -height * part))
            .collect();
        Self { points }
    }

    pub fn half_wave(height: f64, amplitude: f64) -> Self {
        let at = |part: f64| point(amplitude * libm::sin(PI * part), -height * part);

        Self {
            points: fractions(PIECES).map(at).collect(),
        }
    }

    /// The true shape far beyond buckling, to scale.
    fn elastica(column: &Column, height: f64, tip_slope: Angle) -> Result<Self> {
        let scale = ratio(height, length(column));
        let shape = numeric::elastica(column, tip_slope)?.shape;

        let points = shape.iter().map(|[x, y]| point(x.0, -y.0) * scale);
        Ok(Self {
            points: points.collect(),
        })
    }

    /// The point at this fraction of the length.
    pub fn at(&self, part: f64) -> Point {
        let pieces = self.points.len() - 1;
        let position = part.clamp(0.0, 1.0) * pieces as f64;
        let index = (position as usize).min(pieces - 1);

        self.points[index].towards(self.points[index + 1], position - index as f64)
    }
}

/// A column's whole length, in metres.
pub(super) fn length(column: &Column) -> f64 {
    column.segments.iter().map(|segment| segment.length.0).sum()
}

/// The label of the effective length, where that is marked.
pub(super) fn effective_length(scene: &ColumnScene) -> Option<&str> {
    match &scene.shape {
        ColumnShape::Buckled { effective_length } => effective_length.as_deref(),
        _ => None,
    }
}

/// Each pose that a scene shows, for a column `height` pixels tall.
pub(super) fn poses(scene: &ColumnScene, height: f64) -> Result<Vec<Pose>> {
    let column = &scene.column;

    let pose = match &scene.shape {
        ColumnShape::Straight => Pose::straight(height),
        ColumnShape::Buckled { .. } if effective_length(scene).is_some() => {
            Pose::through(height, AMPLITUDE, uniform_mode(column.ends)?)
        }
        ColumnShape::Buckled { .. } => return lowest_modes(column, 1, height, AMPLITUDE),
        ColumnShape::Modes(count) => {
            let count = (*count).clamp(1, MOST_MODES);
            return lowest_modes(column, count, height, MODE_AMPLITUDE);
        }
        ColumnShape::Bent { .. } => {
            let bent = fe::bend_column(column)?;
            Pose::deflected(height, AMPLITUDE, PIECES, |part| bent.shape(part))
        }
        ColumnShape::Bowed { .. } => Pose::half_wave(height, BOW),
        ColumnShape::Elastica { tip_slope, .. } => Pose::elastica(column, height, *tip_slope)?,
    };

    Ok(vec![pose])
}

fn lowest_modes(column: &Column, count: usize, height: f64, amplitude: f64) -> Result<Vec<Pose>> {
    let pieces = PIECES + PIECES_PER_MODE * (count - 1);
    let modes = fe::buckle_column(column, count)?;

    let poses = modes
        .iter()
        .map(|mode| Pose::deflected(height, amplitude, pieces, |part| mode.deflection(part)));
    Ok(poses.collect())
}

fn uniform_mode(ends: Ends) -> Result<&'static [f64]> {
    let mode = UNIFORM_MODES[ends as usize].get_or_init(|| buckle_unit_column(ends));
    mode.as_deref().map_err(Error::clone)
}

/// Its deflections at the ends of the pieces that it is drawn in.
fn buckle_unit_column(ends: Ends) -> Result<Vec<f64>> {
    let segment = Segment {
        length: Length(1.0),
        profile: Profile::SecondMoment(SecondMoment(1.0)),
    };
    let column = Column {
        modulus: Stress(1.0),
        ends,
        segments: vec![segment],
        load: Force(1.0),
        weight: ForcePerLength(0.0),
        end_moment: Moment(0.0),
    };

    let modes = fe::buckle_column(&column, 1)?;
    Ok(fractions(PIECES)
        .map(|part| modes[0].deflection(part))
        .collect())
}

/// Two neighbouring inflection points of a uniform column's first mode, as fractions of its height.
/// One outside the column lies on the mode's mirror image.
pub(super) fn inflections(ends: Ends) -> [f64; 2] {
    match ends {
        Ends::PinnedPinned => [0.0, 1.0],
        Ends::FixedFree => [-1.0, 1.0],
        Ends::FixedPinned => [0.3008, 1.0],
        Ends::FixedFixed => [0.25, 0.75],
        Ends::FixedGuided => [-0.5, 0.5],
        Ends::PinnedGuided => [0.0, 2.0],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_marked_length_is_the_effective_length() {
        let factors = [1.0, 2.0, 0.699, 0.5, 1.0, 2.0];

        for (ends, factor) in Ends::ALL.into_iter().zip(factors) {
            let [low, high] = inflections(ends);
            assert!((high - low - factor).abs() < 1e-3, "{ends:?}");
        }
    }
}
