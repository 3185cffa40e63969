//! Parameters as they are written.

use schemars::JsonSchema;
use serde::Deserialize;

use super::text::TextSpec;
use crate::base::yaml::{Scalar, ShortOr};

/// A fixed value such as `205 GPa`, or how to draw one.
pub(crate) type ParamSpec = ShortOr<DrawSpec>;

/// How a parameter is drawn: from a range, from a list, or not at all.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct DrawSpec {
    /// A fixed value.
    pub value: Option<Scalar>,
    /// Numbers, fractions, quantities or labels, all equally likely.
    pub values: Option<Vec<TextSpec>>,
    /// The least value of a range.
    pub from: Option<Scalar>,
    /// The greatest value of a range.
    pub to: Option<Scalar>,
    /// The spacing of a range.
    pub step: Option<Scalar>,
    /// The unit of the numbers.
    pub unit: Option<Scalar>,
    /// Its symbol in TeX.
    pub symbol: Option<Scalar>,
    /// Lets `solve --set` take a negative value though only positive ones are drawn.
    #[serde(default)]
    pub signed: bool,
}
