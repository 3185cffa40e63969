//! Cross-sections.

use super::field::{Builder, FieldId, Labels, Values};
use crate::base::Result;
use crate::mechanics::model::Section;
use crate::problem::scene::SectionScene;
use crate::problem::spec::SectionSpec;
use crate::units::Dimension;
use crate::units::si::Length;

#[derive(Debug)]
pub(super) struct SectionPlan {
    /// In the order of the [`Section`]'s fields.
    sizes: Vec<FieldId>,
    make: fn(&[Length]) -> Section,
}

impl SectionPlan {
    pub fn compile(spec: &SectionSpec, builder: &mut Builder<'_>) -> Result<Self> {
        let rectangle = |sizes: &[Length]| Section::Rectangle {
            width: sizes[0],
            depth: sizes[1],
        };
        let (sizes, make): (_, fn(&[Length]) -> Section) = match spec {
            SectionSpec::Square(side) => (vec![side, side], rectangle),
            SectionSpec::Rectangle { width, depth } => (vec![width, depth], rectangle),
            SectionSpec::Circle(diameter) => (vec![diameter], |sizes| Section::Circle {
                diameter: sizes[0],
            }),
            SectionSpec::Tube { outer, inner } => (vec![outer, inner], |sizes| Section::Tube {
                outer: sizes[0],
                inner: sizes[1],
            }),
            SectionSpec::H {
                depth,
                width,
                web,
                flange,
            } => (vec![&**depth, width, web, flange], |sizes| Section::H {
                depth: sizes[0],
                width: sizes[1],
                web: sizes[2],
                flange: sizes[3],
            }),
        };
        Ok(Self {
            sizes: sizes
                .into_iter()
                .map(|size| builder.number(size, Dimension::LENGTH))
                .collect::<Result<_>>()?,
            make,
        })
    }

    pub fn build(&self, values: &mut Values<'_>) -> Result<Section> {
        let section = (self.make)(
            &self
                .sizes
                .iter()
                .map(|&size| values.length(size))
                .collect::<Result<Vec<_>>>()?,
        );
        section.validate().map(|()| section)
    }

    pub fn scene(
        &self,
        values: &mut Values<'_>,
        labels: &Labels<'_>,
        caption: Option<String>,
    ) -> Result<SectionScene> {
        let sizes = self
            .sizes
            .iter()
            .map(|&size| labels.of(size))
            .collect::<Result<_>>()?;
        Ok(SectionScene {
            section: self.build(values)?,
            caption,
            sizes,
        })
    }
}
