//! A finished picture, and the size that it is shown at.

use std::sync::Arc;

use crate::problem::scene::ImageFormat;

/// The widest that a figure is shown, in CSS pixels.
pub(crate) const MAX_WIDTH: f64 = 640.0;
/// The tallest that a figure is shown, in CSS pixels.
const MAX_HEIGHT: f64 = 860.0;

/// What a drawing is arranged for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Screen {
    #[default]
    Page,
    Phone,
}

/// A picture ready for a page.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Figure {
    pub content: Content,
    /// What it shows, in plain text that is not yet escaped.
    pub alt: String,
    /// The size to show it at, in CSS pixels.
    pub width: u32,
    pub height: u32,
    /// The same drawing as SVG with its parts stacked, where a phone would shrink it too much.
    pub stacked: Option<String>,
}

/// What a figure is made of.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Content {
    /// One line of SVG that is safe to inline and also stands alone as a file.
    Svg(String),
    /// An author's file. It may hold anything, so show it through `<img>` even when it is SVG.
    Image {
        format: ImageFormat,
        bytes: Arc<[u8]>,
    },
}

/// A size, shrunk in proportion where it would not fit the page.
pub(crate) fn fitted(width: f64, height: f64) -> [u32; 2] {
    let shrink = (MAX_WIDTH / width).min(MAX_HEIGHT / height).min(1.0);

    [width, height].map(|side| {
        let pixels = (side * shrink).round() as u32;
        pixels.max(1)
    })
}
