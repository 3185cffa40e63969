//! The drawing board: points, text, pens and symbols, and the SVG that they become.

mod canvas;

mod dimension;
pub(super) mod geometry;
mod label;
mod layout;
mod markup;
mod picture;
mod stroke;
mod supports;
pub(super) mod svg;
mod symbols;
mod tex;
mod text;

pub(super) use canvas::Canvas;
pub(super) use dimension::Dimension;
pub(super) use label::{PlacedText, Reading};
pub(super) use layout::{LegendEntry, Panel, rows};
#[cfg(test)]
pub(super) use picture::MAX_WIDTH;
pub(crate) use picture::{Content, Figure};
pub(super) use picture::{Screen, fitted};
pub(super) use stroke::Pen;
#[cfg(test)]
pub(super) use stroke::Shape;
pub(super) use supports::{HINGE_RADIUS, SUPPORT_REACH, Slide};
pub(super) use symbols::{FORCE_LENGTH, SMALL_ARROWHEAD};
pub(crate) use tex::typeset;
pub(super) use text::{Draft, LINE_GAP, Text};
