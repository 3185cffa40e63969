//! A unit or scale that a file states for bare numbers, as in `1b (10^6 mm^4)`.

mod mention;
mod places;
mod scale;
mod unit;

pub(super) use mention::units_in;
pub(super) use unit::{StatedUnit, ends_in_number};
