//! HTML that needs no style sheet, with math left as TeX and pictures as files.

use sha2::{Digest, Sha256};

use crate::base::{Result, Wording};
use crate::render::{Math, ProblemView, escape, to_html, to_inline_html};

/// Bytes of a digest that go into a name.
const NAME_BYTES: usize = 10;

/// A figure as a file. Both sites strip or refuse SVG that is inline, and show it through `<img>`.
#[derive(Clone, Debug)]
pub(super) struct Picture {
    /// Made from its content, so that equal pictures share one and it tells a student nothing.
    pub name: String,
    pub bytes: Vec<u8>,
    alt: String,
    width: u32,
}

/// Text with the figures that follow it.
#[derive(Debug)]
pub(super) struct Passage {
    text: String,
    pub pictures: Vec<Picture>,
}

impl Passage {
    pub fn statement(view: &ProblemView) -> Result<Self> {
        let text = format!(
            "<p><strong>{}</strong></p>{}",
            escape(&view.title),
            to_html(&view.statement, Math::Tex)?
        );
        Ok(Self {
            text,
            pictures: pictures(view).collect(),
        })
    }

    /// The working, with the figures that `statement` does not already show.
    pub fn solution(view: &ProblemView, statement: &Self, wording: &Wording) -> Result<Self> {
        let mut text = format!(
            "<p><strong>{}</strong></p>",
            escape(wording.get("page.solution"))
        );
        for step in &view.steps {
            text += &to_html(step.why.as_deref().unwrap_or_default(), Math::Tex)?;
            let since = |condition: &String| {
                format!("{} {}", escape(wording.get("page.since")), math(condition))
            };
            let mut lines: Vec<_> = step
                .conditions
                .iter()
                .map(since)
                .chain(step.equations.iter().map(|sides| equation(sides)))
                .collect();
            if let Some(answer) = &step.answer {
                lines.push(format!(
                    "<strong>{}</strong> {}",
                    answer.label,
                    inline(&answer.key)?
                ));
            }
            text.extend(
                lines
                    .iter()
                    .map(|line| format!(r#"<p style="margin-left: 2em">{line}</p>"#)),
            );
        }
        text += &to_html(view.remarks.as_deref().unwrap_or_default(), Math::Tex)?;
        let is_new = |picture: &Picture| {
            statement
                .pictures
                .iter()
                .all(|shown| shown.name != picture.name)
        };
        Ok(Self {
            text,
            pictures: pictures(view).filter(is_new).collect(),
        })
    }

    /// The HTML for a site that finds the pictures in `folder`.
    pub fn html(&self, folder: &str) -> String {
        let image = |Picture {
                         name, alt, width, ..
                     }: &Picture| {
            // The white ground keeps black lines visible under a dark theme.
            let style = "max-width: 100%; background-color: white";
            format!(
                r#"<img src="{folder}/{name}" alt="{}" width="{width}" style="{style}">"#,
                escape(alt)
            )
        };
        match self
            .pictures
            .iter()
            .map(image)
            .collect::<Vec<_>>()
            .join(" ")
        {
            images if images.is_empty() => self.text.clone(),
            images => format!("{}<p>{images}</p>", self.text),
        }
    }
}

fn pictures(view: &ProblemView) -> impl Iterator<Item = Picture> {
    view.figures.iter().map(|figure| {
        let extension = figure.file.rsplit('.').next().unwrap_or_default();
        Picture {
            name: format!(
                "{}.{extension}",
                short_name(Sha256::new_with_prefix(figure.bytes()))
            ),
            bytes: figure.bytes().to_vec(),
            alt: figure.alt.clone(),
            width: figure.figure.width,
        }
    })
}

/// A name for what has been hashed.
pub(super) fn short_name(hash: Sha256) -> String {
    hash.finalize()
        .iter()
        .take(NAME_BYTES)
        .map(|byte| format!("{byte:02x}"))
        .collect()
}

/// Markdown within a line.
pub(super) fn inline(markdown: &str) -> Result<String> {
    to_inline_html(markdown, Math::Tex)
}

/// TeX within a line, with fractions at full size.
pub(super) fn math(tex: &str) -> String {
    format!(r"\(\displaystyle {}\)", escape(tex))
}

/// Each side is a formula of its own, because MathJax does not break one across lines.
fn equation(sides: &[String]) -> String {
    let side = |(index, side): (usize, &String)| {
        if index == 0 {
            math(side)
        } else {
            math(&format!("{{}}= {side}"))
        }
    };
    sides
        .iter()
        .enumerate()
        .map(side)
        .collect::<Vec<_>>()
        .join("<wbr>")
}
