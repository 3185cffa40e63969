//! Quantities, unit names and number formatting.

mod dimension;
pub(crate) mod names;
mod numeral;
mod quantity;
pub mod si;
mod system;
mod terms;
pub(crate) mod text;
mod unit;
mod words;

pub(crate) use dimension::Dimension;
pub(crate) use numeral::{Decimal, Numeral};
pub use quantity::Quantity;
pub(crate) use system::System;
pub(crate) use unit::Unit;
