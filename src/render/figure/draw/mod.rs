//! The drawing board: points, text, pens and symbols, and the SVG that they become.

pub(super) mod canvas;
pub(super) mod geometry;
pub(super) mod layout;
pub(super) mod picture;
pub(super) mod svg;
pub(super) mod symbols;
pub(super) mod tex;
pub(super) mod text;

pub(super) use picture::fitted;
pub(crate) use picture::{Content, Figure};
