//! A figure as a layout sees it.

use std::sync::Arc;

use serde::Serialize;

use crate::base::Result;
use crate::problem::scene::{ImageFormat, PlotSetting};
use crate::render::figure::{Content, Figure, data_address};
use crate::render::html::{Math, escape, to_inline_html};
use crate::render::markdown;

/// Figures this narrow, in CSS pixels, stand beside the text.
pub(super) const BESIDE_TEXT_WIDTH: u32 = 480;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub(crate) struct FigureView {
    #[serde(skip)]
    content: FileContent,
    /// The picture inline, with any caption.
    pub(super) html: String,
    pub alt: String,
    /// In CSS pixels.
    pub width: u32,
    /// The same, as the CSS variable `--width`.
    pub style: String,
    /// Whether it leaves room for text at its side.
    pub narrow: bool,
    /// Whether it stands beside the statement.
    pub beside: bool,
    /// Whether it is a design chart, which must stay large enough to read values from.
    pub chart: bool,
    /// A file name that no other figure on the sheet has, such as `2-1.svg`.
    pub file: String,
    /// Whether it plots the result, and so belongs to the working.
    pub closing: bool,
    /// The Markdown before and under such a plot.
    pub intro: Option<String>,
    pub caption: Option<String>,
    /// The name of the step that such a plot follows, unless it comes last.
    pub after: Option<String>,
    /// Whether it is instead a free body, which stands between that step's reason and its lines.
    pub free_body: bool,
}

/// Where the bytes of a figure's file are.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum FileContent {
    /// Its HTML starts with this many bytes of SVG.
    Inline(usize),
    Image(Arc<[u8]>),
}

impl FigureView {
    pub(super) fn new(figure: Figure, file_stem: &str) -> Self {
        let (format, content, html) = match figure.content {
            Content::Svg(svg) => {
                let content = FileContent::Inline(svg.len());
                (ImageFormat::Svg, content, inline(svg, figure.stacked))
            }
            Content::Image { format, ref bytes } => {
                let content = FileContent::Image(bytes.clone());
                (format, content, embedded(&figure, format, bytes))
            }
        };

        Self {
            content,
            html,
            alt: figure.alt,
            width: figure.width,
            style: ["--width: ", itoa::Buffer::new().format(figure.width), "px"].concat(),
            narrow: figure.width <= BESIDE_TEXT_WIDTH,
            beside: false,
            chart: false,
            file: [file_stem, ".", extension(format)].concat(),
            closing: false,
            intro: None,
            caption: None,
            after: None,
            free_body: false,
        }
    }

    /// Makes the plot with this title a part of the working.
    pub(super) fn set_in_working(&mut self, title: &str, setting: &PlotSetting) -> Result<()> {
        let caption = match &setting.caption {
            Some(caption) => caption.clone(),
            None => markdown::escape(title),
        };

        if !caption.is_empty() {
            let html = to_inline_html(&caption, Math::MathMl)?;
            self.html += &format!("<figcaption>{html}</figcaption>");
            self.caption = Some(caption);
        }

        self.closing = true;
        self.intro = Some(setting.intro.clone());
        self.after = setting.after.clone();
        Ok(())
    }

    /// Makes it the free body of the step with this name.
    pub(super) fn set_at_step(&mut self, step: &str) {
        self.closing = true;
        self.free_body = true;
        self.after = Some(step.to_owned());
    }

    /// Drops what the built-in layouts know only from its other fields.
    pub(super) fn forget_picture(&mut self) {
        self.width = 0;
        self.content = FileContent::Inline(0);
    }

    /// Whether it is a plot that follows the step of this name, or without one the last step.
    pub fn follows(&self, step: Option<&str>) -> bool {
        self.closing && self.after.as_deref() == step
    }

    /// The content of its file.
    pub fn bytes(&self) -> &[u8] {
        match &self.content {
            FileContent::Inline(length) => &self.html.as_bytes()[..*length],
            FileContent::Image(bytes) => bytes,
        }
    }
}

/// A drawing, and any stacked form of it for the style sheet to show on a phone instead.
fn inline(mut svg: String, stacked: Option<String>) -> String {
    if let Some(stacked) = stacked {
        let more = [r#"<span class="stacked" hidden>"#, &stacked, "</span>"];

        svg.reserve(more.iter().map(|piece| piece.len()).sum());
        svg.extend(more);
    }

    svg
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
