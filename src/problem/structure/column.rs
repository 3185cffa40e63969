//! Columns: uniform, stepped or tapered, under a head load, their weight or end moments.

use super::field::{ANY_SECOND_MOMENT, Builder, FieldId, Labels, Values};
use super::section::SectionPlan;
use crate::base::Result;
use crate::expr::functions::ends_named;
use crate::mechanics::model::{Axis, Column, Ends, Profile, Segment};
use crate::problem::scene::{ColumnScene, ColumnShape, SectionScene, SegmentLabels};
use crate::problem::spec::{AxisName, ColumnSpec};
use crate::units::Dimension;
use crate::units::si::{Angle, Force, ForcePerLength, Moment, SecondMoment};

/// What gives a member its stiffness.
#[derive(Debug)]
pub(super) enum ProfilePlan {
    Section(SectionPlan, Axis),
    SecondMoment(Option<FieldId>),
    /// The width, and the depths at the foot and the head.
    Tapered([FieldId; 3]),
}

impl ProfilePlan {
    pub fn build(&self, values: &mut Values<'_>) -> Result<Profile> {
        Ok(match *self {
            Self::Section(ref section, axis) => Profile::Shape(section.build(values)?, axis),
            Self::SecondMoment(id) => {
                Profile::SecondMoment(SecondMoment(values.number_or(id, ANY_SECOND_MOMENT.0)?))
            }
            Self::Tapered([width, foot, head]) => Profile::Tapered {
                width: values.length(width)?,
                foot: values.length(foot)?,
                head: values.length(head)?,
            },
        })
    }

    pub fn section_scene(
        &self,
        values: &mut Values<'_>,
        labels: &Labels<'_>,
    ) -> Result<Option<SectionScene>> {
        if let Self::Section(section, _) = self {
            section.scene(values, labels, None).map(Some)
        } else {
            Ok(None)
        }
    }
}

#[derive(Debug)]
pub(super) struct ColumnPlan {
    ends: FieldId,
    modulus: Option<FieldId>,
    segments: Vec<(FieldId, ProfilePlan)>,
    load: Option<FieldId>,
    weight: Option<FieldId>,
    moment: Option<FieldId>,
    tip_slope: Option<FieldId>,
    deflection: Option<FieldId>,
    effective_length: Option<FieldId>,
    modes: Option<FieldId>,
}

fn segments(spec: &ColumnSpec, builder: &mut Builder<'_>) -> Result<Vec<(FieldId, ProfilePlan)>> {
    let axis = match spec.axis {
        Some(AxisName::X) => Axis::X,
        Some(AxisName::Y) => Axis::Y,
        Some(AxisName::Weak) | None => Axis::Weak,
    };
    let profile = match (&spec.section, &spec.second_moment, &spec.taper) {
        (Some(section), None, None) => {
            ProfilePlan::Section(SectionPlan::compile(section, builder)?, axis)
        }
        (None, second_moment, None) => {
            ProfilePlan::SecondMoment(builder.optional(second_moment, Dimension::SECOND_MOMENT)?)
        }
        (None, None, Some(taper)) => {
            let mut size = |field| builder.number(field, Dimension::LENGTH);
            ProfilePlan::Tapered([size(&taper.width)?, size(&taper.foot)?, size(&taper.head)?])
        }
        _ => {
            return Err(builder.refuse(
                "has more than one profile",
                "give only one of `section`, `I` and `taper`",
            ));
        }
    };
    match (&spec.length, &spec.segments[..], profile) {
        (Some(length), [], profile) => {
            Ok(vec![(builder.number(length, Dimension::LENGTH)?, profile)])
        }
        (None, stepped @ [_, ..], ProfilePlan::SecondMoment(None)) => stepped
            .iter()
            .map(|segment| {
                let second_moment =
                    builder.number(&segment.second_moment, Dimension::SECOND_MOMENT)?;
                Ok((
                    builder.number(&segment.length, Dimension::LENGTH)?,
                    ProfilePlan::SecondMoment(Some(second_moment)),
                ))
            })
            .collect(),
        _ => Err(builder.refuse(
            "needs either a `length` or `segments`",
            "give `length` with its profile, or `segments` alone, each with `length` and `I`",
        )),
    }
}

impl ColumnPlan {
    pub fn compile(spec: &ColumnSpec, builder: &mut Builder<'_>) -> Result<Self> {
        Ok(Self {
            ends: builder.word(&spec.ends, &Ends::ALL.map(Ends::name))?,
            modulus: builder.optional(&spec.modulus, Dimension::STRESS)?,
            segments: segments(spec, builder)?,
            load: builder.optional(&spec.load, Dimension::FORCE)?,
            weight: builder.optional(&spec.weight, Dimension::FORCE_PER_LENGTH)?,
            moment: builder.optional(&spec.moment, Dimension::MOMENT)?,
            tip_slope: builder.annotation(&spec.tip_slope, Dimension::NONE)?,
            deflection: builder.annotation(&spec.deflection, Dimension::LENGTH)?,
            effective_length: builder.annotation(&spec.effective_length, Dimension::LENGTH)?,
            modes: builder.count(&spec.modes)?,
        })
    }

    pub fn build(&self, values: &mut Values<'_>) -> Result<Column> {
        let segment = |(length, profile): &(FieldId, ProfilePlan)| {
            Ok(Segment {
                length: values.length(*length)?,
                profile: profile.build(values)?,
            })
        };
        let column = Column {
            segments: self.segments.iter().map(segment).collect::<Result<_>>()?,
            modulus: values.modulus(self.modulus)?,
            ends: values.read(self.ends, |label| ends_named(label.label()?))?,
            load: Force(
                values.number_or(self.load, if self.weight.is_some() { 0.0 } else { 1.0 })?,
            ),
            weight: ForcePerLength(values.number_or(self.weight, 0.0)?),
            end_moment: Moment(values.number_or(self.moment, 0.0)?),
        };
        column.validate().map(|()| column)
    }

    pub fn scene(
        &self,
        values: &mut Values<'_>,
        labels: &Labels<'_>,
        caption: Option<String>,
    ) -> Result<ColumnScene> {
        let segment = |(length, profile): &(FieldId, ProfilePlan)| {
            let (stiffness, depths) = match *profile {
                ProfilePlan::Section(..) => (None, [None, None]),
                ProfilePlan::SecondMoment(id) => (labels.optional(id)?, [None, None]),
                ProfilePlan::Tapered([_, foot, head]) => {
                    (None, [labels.of(foot)?, labels.of(head)?])
                }
            };
            Ok(SegmentLabels {
                length: labels.of(*length)?,
                stiffness,
                depths,
            })
        };
        let unknown_load = (self.load.is_none() && self.weight.is_none()).then(|| "P".to_owned());
        Ok(ColumnScene {
            column: self.build(values)?,
            caption,
            segments: self.segments.iter().map(segment).collect::<Result<_>>()?,
            load: labels.optional(self.load)?.or(unknown_load),
            weight: labels.optional(self.weight)?,
            end_moment: labels.optional(self.moment)?,
            section: self.segments[0].1.section_scene(values, labels)?,
            shape: self.shape(values, labels)?,
        })
    }

    fn shape(&self, values: &mut Values<'_>, labels: &Labels<'_>) -> Result<ColumnShape> {
        let deflection = labels.optional(self.deflection)?;
        if let Some(slope) = self.tip_slope {
            return Ok(ColumnShape::Elastica {
                tip_slope: Angle(values.number(slope)?),
                slope: labels.of(slope)?,
                deflection,
            });
        }
        let uniform = self.weight.is_none()
            && matches!(
                self.segments[..],
                [(_, ProfilePlan::Section(..) | ProfilePlan::SecondMoment(_))]
            );
        Ok(match self.modes {
            _ if !labels.solved() => ColumnShape::Straight,
            _ if self.moment.is_some() => ColumnShape::Bent { deflection },
            Some(_) => ColumnShape::Modes(values.count_or(self.modes, 1)?),
            None => {
                let label = self
                    .effective_length
                    .map_or(Ok(Some("l_{k}".to_owned())), |id| labels.of(id))?;
                ColumnShape::Buckled {
                    effective_length: label.filter(|_| uniform),
                }
            }
        })
    }
}
