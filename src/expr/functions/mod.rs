//! The functions that expressions can call, each with its signature and description.

mod arguments;
mod hand;
mod independent;
mod math;
mod measure;
mod outline;
mod plane;
mod signature;
mod solved_columns;

pub(crate) use arguments::{ends_named, ordinal};
pub(super) use signature::{Argument, Outcome, Style};
pub(crate) use signature::{Function, Route};

/// The functions by what they are for.
pub(crate) static GROUPS: [(&str, &[Function]); 3] = [
    ("Mathematics", &math::FUNCTIONS),
    ("Hand methods", &hand::FUNCTIONS),
    ("Independent routes", &independent::FUNCTIONS),
];

pub(crate) fn all() -> impl Iterator<Item = &'static Function> {
    GROUPS.iter().flat_map(|(_, functions)| functions.iter())
}
