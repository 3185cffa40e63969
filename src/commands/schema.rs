//! JSON Schemas, from which editors complete and validate our YAML.

use schemars::generate::SchemaSettings;

use crate::course::spec::AssignmentSpec;
use crate::problem::spec::TemplateSpec;

/// Starts the comment from which editors learn a file's schema.
pub(super) const MODELINE: &str = "# yaml-language-server:";

/// A kind of YAML file.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Document {
    /// A problem.
    Template,
    /// A list of problems with their terms.
    Assignment,
}

impl Document {
    /// Its JSON Schema, in draft 7, which editors support best.
    pub fn schema(self) -> String {
        let generator = SchemaSettings::draft07().into_generator();
        let schema = match self {
            Self::Template => generator.into_root_schema_for::<TemplateSpec>(),
            Self::Assignment => generator.into_root_schema_for::<AssignmentSpec>(),
        };
        format!("{:#}\n", schema.as_value())
    }

    /// Where a course folder keeps the schema.
    pub(super) fn schema_path(self) -> &'static str {
        match self {
            Self::Template => "schemas/template.json",
            Self::Assignment => "schemas/assignment.json",
        }
    }

    /// The comment that points an editor to the schema.
    pub(super) fn modeline(self, way_to_course: &str) -> String {
        let path = self.schema_path();
        format!("{MODELINE} $schema={way_to_course}{path}\n")
    }
}
