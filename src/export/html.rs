//! HTML that needs no style sheet, with math left as TeX and pictures as files.

use sha2::{Digest, Sha256};

use crate::base::{Result, Wording};
use crate::course::QUIZ_MARKER;
use crate::render::{FigureView, Math, ProblemView, escape, to_html, to_inline_html};

/// Bytes of a digest that go into a name.
const NAME_BYTES: usize = 10;
/// The white ground keeps black lines visible under a dark theme.
const PICTURE_STYLE: &str = "max-width: 100%; background-color: white";

/// A figure as a file. Sites strip or refuse SVG that is inline, and show it through `<img>`.
#[derive(Clone, Debug)]
pub(super) struct Picture {
    /// Made from its content, so that equal pictures share one and it tells a student nothing.
    pub name: String,
    pub bytes: Vec<u8>,
    alt: String,
    width: u32,
}

impl Picture {
    pub fn new(view: &FigureView) -> Self {
        let stem = short_name(Sha256::new_with_prefix(view.bytes()));
        let extension = view.file.rsplit('.').next().unwrap_or_default();

        Self {
            name: format!("{stem}.{extension}"),
            bytes: view.bytes().to_vec(),
            alt: view.alt.clone(),
            width: view.width,
        }
    }

    fn html(&self, folder: &str) -> String {
        let Self { name, width, .. } = self;
        let alt = escape(&self.alt);

        format!(
            r#"<img src="{folder}/{name}" alt="{alt}" width="{width}" style="{PICTURE_STYLE}">"#
        )
    }
}

/// HTML with pictures between its paragraphs.
#[derive(Debug, Default)]
pub(super) struct RichText {
    blocks: Vec<Block>,
}

#[derive(Debug)]
enum Block {
    Html(String),
    /// Pictures side by side.
    Pictures(Vec<Picture>),
}

impl RichText {
    pub fn statement(view: &ProblemView) -> Result<Self> {
        let title = escape(&view.title);
        let heading = format!("<p><strong>{title}</strong> <small>{QUIZ_MARKER}</small></p>");

        let mut text = Self::default();
        text.add_html(heading + &paragraphs(Some(&view.statement))?);
        text.add_pictures(view.figures.iter().map(Picture::new).collect());
        Ok(text)
    }

    pub fn add_html(&mut self, html: String) {
        self.blocks.push(Block::Html(html));
    }

    /// Adds a paragraph of pictures, if there are any.
    pub fn add_pictures(&mut self, pictures: Vec<Picture>) {
        if !pictures.is_empty() {
            self.blocks.push(Block::Pictures(pictures));
        }
    }

    /// The HTML for a site that finds the pictures in `folder`.
    pub fn html(&self, folder: &str) -> String {
        let mut html = String::new();

        for block in &self.blocks {
            match block {
                Block::Html(text) => html += text,
                Block::Pictures(pictures) => {
                    let images = pictures.iter().map(|picture| picture.html(folder));
                    html += &format!("<p>{}</p>", Vec::from_iter(images).join(" "));
                }
            }
        }

        html
    }

    pub fn pictures(&self) -> Vec<&Picture> {
        let mut all = Vec::new();
        for block in &self.blocks {
            if let Block::Pictures(pictures) = block {
                all.extend(pictures);
            }
        }
        all
    }

    pub fn shows(&self, picture: &Picture) -> bool {
        let shown = self.pictures();
        shown.iter().any(|shown| shown.name == picture.name)
    }
}

/// A name for what has been hashed.
pub(super) fn short_name(hash: Sha256) -> String {
    let digest = hash.finalize();
    let bytes = digest.iter().take(NAME_BYTES);

    bytes.map(|byte| format!("{byte:02x}")).collect()
}

/// The paragraph that tells a student to type no unit.
pub(super) fn numbers_only(demands_figures: bool, wording: &Wording) -> String {
    if demands_figures {
        note(wording.get("export.numbers_as_demanded"))
    } else {
        note(wording.get("export.numbers_only"))
    }
}

/// A paragraph that is set off from the problem's own text.
pub(super) fn note(plain: &str) -> String {
    format!("<p><em>{}</em></p>", escape(plain))
}

pub(super) fn paragraphs(markdown: Option<&str>) -> Result<String> {
    to_html(markdown.unwrap_or_default(), Math::Tex)
}

/// Markdown within a line.
pub(super) fn inline(markdown: &str) -> Result<String> {
    to_inline_html(markdown, Math::Tex)
}

/// TeX within a line, with fractions at full size.
pub(super) fn math(tex: &str) -> String {
    format!(r"\(\displaystyle {}\)", escape(tex))
}
