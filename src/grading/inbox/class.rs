//! Who was issued what.

use crate::course::Student;
use crate::units::Dimension;

/// The students, and the parts that they were asked.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Class<'a> {
    pub students: &'a [Student],
    /// Every part that is on anyone's sheet, in order.
    pub parts: &'a [PartLabel],
    /// In the order of `students`. A missing or empty code is not checked.
    pub sheet_codes: &'a [String],
}

/// A part as the sheet labels it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PartLabel {
    /// Such as `2a`.
    pub label: String,
    /// Counted from 1.
    pub problem: usize,
    /// Within the problem, counted from 0.
    pub index: usize,
    /// Of the numbers that are asked under this label; several where the problem is picked.
    pub dimensions: Vec<Dimension>,
    /// The symbols beside its box, as `symbol_key` spells them.
    pub symbols: Vec<String>,
}
