//! A number with its unit.
//!
//! From the inside out: `digits` and `value` read the number, `unit` and `quantity` add its unit, `phrase`
//! the words around those, and `read` any working before them.

mod digits;
mod judge;
mod phrase;
mod quantity;
mod read;
mod sign;
mod unit;
mod value;

pub(super) use judge::NumberJudge;
pub(super) use read::read;
