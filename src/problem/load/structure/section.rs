//! Cross-sections.

use super::field::FieldReader;
use crate::base::Result;
use crate::base::yaml::Scalar;
use crate::mechanics::model::Axis;
use crate::problem::model::structure::{
    FieldId, PartOutline, PartPlan, SectionPlan, SectionShape, ShapePlan,
};
use crate::problem::spec::{
    AxisName, FieldSpec, HSpec, PartSpec, RectangleSpec, SectionSpec, TubeSpec,
};
use crate::units::Dimension;

pub(super) fn plan(spec: &SectionSpec, fields: &mut FieldReader<'_>) -> Result<SectionPlan> {
    let shape = match spec {
        SectionSpec::Square(side) => square(side, fields)?,
        SectionSpec::Circle(diameter) => circle(diameter, fields)?,
        SectionSpec::Rectangle(spec) => rectangle(spec, fields)?,
        SectionSpec::Tube(spec) => tube(spec, fields)?,
        SectionSpec::H(spec) => h_section(spec, fields)?,
        SectionSpec::Parts(specs) => {
            let mut parts = Vec::new();
            for (index, spec) in specs.iter().enumerate() {
                parts.push(part(index + 1, spec, fields)?);
            }
            return Ok(SectionPlan::Parts(parts));
        }
    };

    Ok(SectionPlan::Shape(shape))
}

pub(super) fn axis(name: Option<AxisName>) -> Axis {
    match name {
        Some(AxisName::X) => Axis::X,
        Some(AxisName::Y) => Axis::Y,
        Some(AxisName::Weak) | None => Axis::Weak,
    }
}

fn square(side: &FieldSpec, fields: &mut FieldReader<'_>) -> Result<ShapePlan> {
    sized(SectionShape::Rectangle, &[side, side], fields)
}

fn circle(diameter: &FieldSpec, fields: &mut FieldReader<'_>) -> Result<ShapePlan> {
    sized(SectionShape::Circle, &[diameter], fields)
}

fn rectangle(spec: &RectangleSpec, fields: &mut FieldReader<'_>) -> Result<ShapePlan> {
    sized(SectionShape::Rectangle, &[&spec.width, &spec.depth], fields)
}

fn tube(spec: &TubeSpec, fields: &mut FieldReader<'_>) -> Result<ShapePlan> {
    match (&spec.inner, &spec.wall) {
        (Some(inner), None) => sized(SectionShape::Tube, &[&spec.outer, inner], fields),
        (None, Some(wall)) => sized(SectionShape::WalledTube, &[&spec.outer, wall], fields),
        _ => Err(fields.refuse(
            "has a tube without a clear bore",
            "give `outer` with either `inner` or `wall`",
        )),
    }
}

fn h_section(spec: &HSpec, fields: &mut FieldReader<'_>) -> Result<ShapePlan> {
    let sizes = [&spec.depth, &spec.width, &spec.web, &spec.flange];

    sized(SectionShape::H, &sizes, fields)
}

fn sized(
    shape: SectionShape,
    written_sizes: &[&FieldSpec],
    fields: &mut FieldReader<'_>,
) -> Result<ShapePlan> {
    let mut sizes = Vec::new();
    for size in written_sizes {
        sizes.push(fields.length(size)?);
    }

    Ok(ShapePlan { shape, sizes })
}

fn part(number: usize, spec: &PartSpec, fields: &mut FieldReader<'_>) -> Result<PartPlan> {
    let shapes = [
        spec.square.as_ref().map(|side| square(side, fields)),
        spec.circle.as_ref().map(|size| circle(size, fields)),
        spec.rectangle.as_ref().map(|spec| rectangle(spec, fields)),
        spec.tube.as_ref().map(|spec| tube(spec, fields)),
        spec.h.as_ref().map(|spec| h_section(spec, fields)),
    ];
    let mut shapes = shapes.into_iter().flatten();

    let outline = match (shapes.next(), shapes.next(), &spec.polygon) {
        (Some(shape), None, None) => PartOutline::Shape(shape?),
        (None, _, Some(corners)) if corners.len() >= 3 => {
            let corners = corners.iter().map(|corner| point(corner, fields));
            PartOutline::Polygon(corners.collect::<Result<_>>()?)
        }
        _ => {
            return Err(fields.refuse(
                &format!("has no clear shape for part {number}"),
                "give it one of `square`, `circle`, `rectangle`, `tube` and `h`, \
                 or a `polygon` of three corners or more",
            ));
        }
    };

    let at = match &spec.at {
        Some(at) => Some(point(at, fields)?),
        None => None,
    };

    Ok(PartPlan {
        outline,
        at,
        is_turned: spec.turned,
        is_hole: spec.hole,
    })
}

fn point([x, y]: &[Scalar; 2], fields: &mut FieldReader<'_>) -> Result<[FieldId; 2]> {
    Ok([
        fields.plain(x, Dimension::LENGTH)?,
        fields.plain(y, Dimension::LENGTH)?,
    ])
}
