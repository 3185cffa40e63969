//! Trusses, of a standard pattern or joint by joint.

use super::column::ProfilePlan;
use super::field::{Builder, FieldId, Labels, Values};
use super::section::SectionPlan;
use super::truss_layout::{Layout, PATTERNS};
use crate::base::Result;
use crate::base::yaml::Scalar;
use crate::mechanics::model::{Axis, Bar, Bearing, Truss};
use crate::problem::scene::{TrussDimension, TrussScene};
use crate::problem::spec::{BearingName, LoadSpec, TrussSpec};
use crate::units::si::Area;
use crate::units::{Dimension, Quantity, Unit};

/// Where only I is known, the bars are this stocky; the forces in a determinate truss do not depend on it.
const AREA_PER_ROOT_I: f64 = 3.5;
const DOWN: [f64; 2] = [0.0, -1.0];

#[derive(Debug)]
enum Geometry {
    Standard {
        pattern: FieldId,
        panels: Option<FieldId>,
        width: FieldId,
        height: FieldId,
    },
    Drawn {
        joints: Vec<(String, [FieldId; 2])>,
        bars: Vec<[usize; 2]>,
    },
}

#[derive(Debug)]
pub(super) struct TrussPlan {
    geometry: Geometry,
    modulus: Option<FieldId>,
    profile: ProfilePlan,
    supports: Vec<(Scalar, Bearing)>,
    loads: Vec<(Scalar, [f64; 2], FieldId)>,
    panel_load: Option<FieldId>,
}

fn geometry(spec: &TrussSpec, builder: &mut Builder<'_>) -> Result<Geometry> {
    if let (Some(pattern), Some(width), Some(height), true) = (
        &spec.pattern,
        &spec.width,
        &spec.height,
        spec.joints.is_empty(),
    ) {
        return Ok(Geometry::Standard {
            pattern: builder.word(pattern, &PATTERNS)?,
            panels: builder.count(&spec.panels)?,
            width: builder.number(width, Dimension::LENGTH)?,
            height: builder.number(height, Dimension::LENGTH)?,
        });
    }
    if spec.pattern.is_some() || spec.panel_load.is_some() || spec.joints.is_empty() {
        return Err(builder.refuse(
            "has no clear shape",
            "give `pattern`, `width` and `height`, or else `joints`, `bars` and `supports`",
        ));
    }
    let mut joints = Vec::new();
    for (name, [x, y]) in spec.joints.iter() {
        joints.push((
            name.text.clone(),
            [
                builder.plain(x, Dimension::LENGTH)?,
                builder.plain(y, Dimension::LENGTH)?,
            ],
        ));
    }
    let ends = |bar: &Scalar| {
        let from = |(index, (name, _)): (usize, &(String, _))| {
            Some([
                index,
                spec.joints
                    .get_index_of(bar.text.strip_prefix(name.as_str())?)?,
            ])
        };
        joints.iter().enumerate().find_map(from).ok_or_else(|| {
            bar.error(format!("`{}` does not join two joints", bar.text))
                .help("name a bar by its joints, as in `AB`")
        })
    };
    Ok(Geometry::Drawn {
        bars: spec.bars.iter().map(ends).collect::<Result<_>>()?,
        joints,
    })
}

impl TrussPlan {
    pub fn compile(spec: &TrussSpec, builder: &mut Builder<'_>) -> Result<Self> {
        let profile = match (&spec.section, &spec.second_moment) {
            (Some(section), None) => {
                ProfilePlan::Section(SectionPlan::compile(section, builder)?, Axis::Weak)
            }
            (None, second_moment) => ProfilePlan::SecondMoment(
                builder.optional(second_moment, Dimension::SECOND_MOMENT)?,
            ),
            _ => {
                return Err(builder.refuse(
                    "has more than one profile",
                    "give only one of `section` and `I`",
                ));
            }
        };
        let mut loads = Vec::new();
        for (joint, load) in spec.loads.iter() {
            let (direction, size) = match load {
                LoadSpec::Left(size) => ([-1.0, 0.0], size),
                LoadSpec::Right(size) => ([1.0, 0.0], size),
                LoadSpec::Up(size) => ([0.0, 1.0], size),
                LoadSpec::Down(size) => (DOWN, size),
            };
            loads.push((
                joint.clone(),
                direction,
                builder.number(size, Dimension::FORCE)?,
            ));
        }
        let bearing = |name: &BearingName| {
            if matches!(name, BearingName::Pin) {
                Bearing::Pin
            } else {
                Bearing::Roller
            }
        };
        Ok(Self {
            geometry: geometry(spec, builder)?,
            modulus: builder.optional(&spec.modulus, Dimension::STRESS)?,
            profile,
            supports: spec
                .supports
                .iter()
                .map(|(joint, name)| (joint.clone(), bearing(name)))
                .collect(),
            loads,
            panel_load: builder.optional(&spec.panel_load, Dimension::FORCE)?,
        })
    }

    fn layout(&self, values: &mut Values<'_>) -> Result<Layout> {
        match self.geometry {
            Geometry::Standard {
                pattern,
                panels,
                width,
                height,
            } => Layout::standard(
                &values.word(pattern)?,
                values.count_or(panels, 1)?,
                values.length(width)?,
                values.length(height)?,
            ),
            Geometry::Drawn {
                ref joints,
                ref bars,
            } => {
                let mut layout = Layout {
                    bars: bars.clone(),
                    ..Layout::default()
                };
                for (name, [x, y]) in joints {
                    layout.add_joint(name.clone(), [values.number(*x)?, values.number(*y)?]);
                }
                Ok(layout)
            }
        }
    }

    /// Each load's joint, direction and size.
    fn placed_loads(&self, layout: &Layout) -> Result<Vec<(usize, [f64; 2], FieldId)>> {
        let panel_loads = self.panel_load.iter().flat_map(|&size| {
            (1..layout.lower.saturating_sub(1)).map(move |joint| Ok((joint, DOWN, size)))
        });
        let named = self.loads.iter().map(|(joint, direction, size)| {
            Ok((
                joint.read(|name| layout.joint_named(name))?,
                *direction,
                *size,
            ))
        });
        panel_loads.chain(named).collect()
    }

    pub fn build(&self, values: &mut Values<'_>) -> Result<Truss> {
        let mut layout = self.layout(values)?;
        for (name, bearing) in &self.supports {
            let joint = name.read(|name| layout.joint_named(name))?;
            layout.joints[joint].bearing = Some(*bearing);
        }
        for (joint, direction, size) in self.placed_loads(&layout)? {
            let size = values.number(size)?;
            layout.joints[joint]
                .load
                .iter_mut()
                .zip(direction)
                .for_each(|(load, share)| load.0 += share * size);
        }
        let profile = self.profile.build(values)?;
        let area = profile.area().unwrap_or_else(|| {
            Area(AREA_PER_ROOT_I * profile.second_moment().unwrap_or_default().0.abs().sqrt())
        });
        let bars = layout
            .bars
            .iter()
            .map(|&joints| Bar {
                joints,
                profile,
                area,
            })
            .collect();
        let truss = Truss {
            modulus: values.modulus(self.modulus)?,
            joints: layout.joints,
            bars,
        };
        truss.validate().map(|()| truss)
    }

    pub fn scene(&self, values: &mut Values<'_>, labels: &Labels<'_>) -> Result<TrussScene> {
        let layout = self.layout(values)?;
        let mut loads = vec![None; layout.joints.len()];
        for (joint, _, size) in self.placed_loads(&layout)? {
            loads[joint] = labels.of(size)?;
        }
        Ok(TrussScene {
            truss: self.build(values)?,
            loads,
            dimensions: self.dimensions(&layout, labels)?,
            section: self.profile.section_scene(values, labels)?,
            solved: labels.solved(),
        })
    }

    fn dimensions(&self, layout: &Layout, labels: &Labels<'_>) -> Result<Vec<TrussDimension>> {
        let mut dimensions = Vec::new();
        match self.geometry {
            Geometry::Standard { width, height, .. } => {
                let (width, height) = (labels.of(width)?, labels.of(height)?);
                // Under a girder there is room for the value alone.
                let each = width.map(|label| {
                    if layout.lower > 2 {
                        label.rsplit(" = ").next().unwrap_or(&label).to_owned()
                    } else {
                        label
                    }
                });
                let panel = |joint| {
                    Some(TrussDimension {
                        joints: [joint - 1, joint],
                        vertical: false,
                        label: each.clone()?,
                    })
                };
                dimensions.extend((1..layout.lower).filter_map(panel));
                let top_right = if layout.lower > 2 {
                    layout.joints.len() - 1
                } else {
                    layout.lower
                };
                dimensions.extend(height.map(|label| TrussDimension {
                    joints: [layout.lower - 1, top_right],
                    vertical: true,
                    label,
                }));
            }
            Geometry::Drawn { ref joints, .. }
                if joints
                    .iter()
                    .flat_map(|(_, at)| at)
                    .all(|&id| labels.may_print_number(id)) =>
            {
                let metres = Unit::si(Dimension::LENGTH).unwrap_or_default();
                for axis in [0, 1] {
                    let at = |joint: usize| layout.joints[joint].at[axis].0;
                    let mut ordered: Vec<usize> = (0..joints.len()).collect();
                    ordered.sort_by(|&a, &b| at(a).total_cmp(&at(b)));
                    ordered.dedup_by(|a, b| (at(*a) - at(*b)).abs() < 1e-9);
                    dimensions.extend(ordered.windows(2).map(|pair| {
                        TrussDimension {
                            joints: [pair[0], pair[1]],
                            vertical: axis == 1,
                            label: Quantity::rounded(at(pair[1]) - at(pair[0]), &metres, 5)
                                .trimmed()
                                .tex(),
                        }
                    }));
                }
            }
            Geometry::Drawn { .. } => {}
        }
        Ok(dimensions)
    }
}
