//! Reads YAML into typed values that remember where they stood.

mod document;
mod map;
mod scalar;
mod short_or;

pub(crate) use document::{Versioned, read, read_versioned};
pub(crate) use map::Map;
pub(crate) use scalar::Scalar;
pub(crate) use short_or::ShortOr;
