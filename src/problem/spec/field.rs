//! A size, a load or a stiffness of a structure as it is written.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::base::yaml::{Scalar, ShortOr};

/// An expression. A figure labels it by its symbol and, where the reader may know it, its value.
pub(crate) type FieldSpec = ShortOr<LabelledSpec>;

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct LabelledSpec {
    /// The expression.
    pub is: Scalar,
    /// Its label in TeX, or `''` for none.
    pub label: Scalar,
}
