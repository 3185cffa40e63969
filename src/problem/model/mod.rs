//! The plain data of a loaded template, whose names and dimensions have been checked.

mod checks;
mod image;
mod names;
mod param;
mod part;
mod plot;
mod points;
mod precision;
mod prose;
mod step;
pub(super) mod structure;
mod template;
mod text;
mod tick;
mod tolerance;
mod variation;

pub(super) use checks::{Comparison, Condition, Example, Expectation, Expected, Verification};
pub(super) use image::{Image, ImageLabel};
pub(crate) use image::{ImageFiles, ImageFormat};
pub(super) use names::{Definition, Names, Role};
pub(super) use param::{Domain, Given, Param};
pub(crate) use part::{AnswerKind, Part};
pub(super) use plot::{Axis, Line, MarkedPoint, Plot};
pub use points::Points;
pub(crate) use points::Share;
pub(crate) use precision::Precision;
pub(super) use precision::whole;
pub(super) use prose::{Logic, Markup, Passage, Prose, SLOT_MARK, pieces};
pub(super) use step::{ChoiceOption, Rule, Score, Step};
pub use template::Template;
pub(crate) use template::{Origin, TableFiles};
pub(crate) use text::Localized;
pub(super) use tick::{Applies, NO_TICKS, Tick, listed};
pub(crate) use tolerance::Tolerance;
pub(super) use tolerance::{StatedTolerance, half_a_digit};
pub(crate) use variation::Variation;
