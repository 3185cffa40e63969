//! What each column of an answer table is for.

mod flags;
mod headings;
mod identity;
mod layout;
mod questions;
mod roles;
mod times;
mod units;

pub(super) use flags::Flags;
pub(super) use headings::{HeadingRow, find_headings};
pub(super) use layout::Layout;
