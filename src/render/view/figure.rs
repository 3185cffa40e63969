//! A figure as a layout sees it.

use serde::Serialize;

use crate::problem::scene::ImageFormat;
use crate::render::figure::{Content, Figure, data_address};
use crate::render::html::escape;

#[derive(Clone, Debug, Serialize)]
pub(crate) struct FigureView {
    #[serde(skip)]
    pub figure: Figure,
    /// The picture inline. Replace it where pictures must be files.
    pub html: String,
    pub alt: String,
    /// A file name that no other figure on the sheet has, such as `2-1.svg`.
    pub file: String,
    /// Whether it plots the result, and so follows the working.
    pub closing: bool,
}

impl FigureView {
    pub(super) fn new(figure: Figure, file_stem: &str, closing: bool) -> Self {
        let (format, html) = match &figure.content {
            Content::Svg(svg) => (ImageFormat::Svg, svg.clone()),
            Content::Image { format, bytes } => (*format, embedded(&figure, *format, bytes)),
        };

        Self {
            html,
            alt: figure.alt.clone(),
            file: format!("{file_stem}.{}", extension(format)),
            closing,
            figure,
        }
    }

    /// The content of its file.
    pub fn bytes(&self) -> &[u8] {
        match &self.figure.content {
            Content::Svg(svg) => svg.as_bytes(),
            Content::Image { bytes, .. } => bytes,
        }
    }
}

/// An `<img>` that holds an author's file.
fn embedded(figure: &Figure, format: ImageFormat, bytes: &[u8]) -> String {
    let Figure { width, height, .. } = figure;
    let alt = escape(&figure.alt);
    let source = data_address(format, bytes);

    format!(r#"<img alt="{alt}" width="{width}" height="{height}" src="{source}">"#)
}

fn extension(format: ImageFormat) -> &'static str {
    match format {
        ImageFormat::Svg => "svg",
        ImageFormat::Png => "png",
        ImageFormat::Jpeg => "jpg",
    }
}
