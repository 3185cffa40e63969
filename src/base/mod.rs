//! What every layer shares: errors, languages, wording and limits.

mod counted;
mod decimal;
mod decode;
mod diagnostic;
mod error;
pub(crate) mod files;
mod lang;
mod language;
pub(crate) mod limits;
pub(crate) mod markdown;
pub(crate) mod parallel;
pub(crate) mod sandbox;
mod shared_cache;
mod suggest;
#[cfg(test)]
pub(crate) mod sweep;
mod wording;
pub(crate) mod yaml;
mod yaml_errors;
mod yaml_shape;

pub(crate) use counted::counted;
pub use decimal::DecimalMark;
pub(crate) use decode::decode;
pub use error::{Error, Result};
pub(crate) use error::{Source, Span};
pub use lang::Lang;
pub use language::Language;
pub(crate) use shared_cache::SharedCache;
pub(crate) use suggest::{did_you_mean, quoted_list};
pub(crate) use wording::{Wording, fill_slots};
pub(crate) use yaml_shape::ROWS_OR_FILE;
