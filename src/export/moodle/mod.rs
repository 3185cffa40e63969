//! Moodle XML: a category per pool, and a question with embedded answers per variant.

mod cloze;

use std::io::Write;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::changes::Change;
use super::html::{self, Passage, Picture};
use super::question::{AnswerBox, Asked, Question};
use super::xml::{DECLARATION, Element};
use super::{Changes, Job};
use crate::base::{Result, Wording};
use crate::render::escape;

/// Where Moodle finds the files that come with a text.
const FILES: &str = "@@PLUGINFILE@@";
/// Characters in a name, well within Moodle's 255.
const NAME_CHARS: usize = 200;

pub(super) fn write(job: &Job<'_>, out: &mut impl Write, changes: &mut Changes) -> Result<()> {
    let (export, quiz) = (job.export, Element::new("quiz"));
    job.put(out, format!("{DECLARATION}{}\n", quiz.start()))?;
    for pool in &export.pools {
        job.put(
            out,
            category([
                export.title(),
                &format!("{:02} {}", pool.number, pool.title),
            ])
            .whole(),
        )?;
        job.each_question(pool, |question| {
            let weights = cloze::weights(
                &question
                    .parts
                    .iter()
                    .map(|part| part.points)
                    .collect::<Vec<_>>(),
            );
            for (index, (part, &weight)) in question.parts.iter().zip(&weights).enumerate() {
                changes.note(
                    part.points.value() != weight as f64,
                    Change::Weights,
                    pool.number,
                    None,
                );
                changes.note(
                    has_rounded_credit(part),
                    Change::CreditRounded,
                    pool.number,
                    Some(index),
                );
            }
            job.put(out, element(&question, &weights, export.wording()).whole())
        })?;
    }
    job.put(out, quiz.end())
}

fn has_rounded_credit(part: &Asked) -> bool {
    match &part.entry {
        AnswerBox::Number(number) => number
            .ranges
            .iter()
            .any(|range| cloze::is_rounded(range.credit)),
        AnswerBox::Choice(choices) => choices
            .iter()
            .any(|choice| cloze::is_rounded(choice.credit)),
    }
}

fn category(names: [&str; 2]) -> Element {
    // A slash in a name is doubled, and must not touch the slash between two names.
    let level = |text: &str| {
        let name = name(text).replace('/', "//");
        let gap = |touches| if touches { " " } else { "" };
        [gap(name.starts_with('/')), &name, gap(name.ends_with('/'))].concat()
    };
    let levels: Vec<_> = names
        .into_iter()
        .filter(|name| !name.is_empty())
        .map(level)
        .collect();
    let path = Element::new("text").text(format!("$course$/top/{}", levels.join("/")));
    path.within("category")
        .within("question")
        .with("type", "category")
}

/// Moodle deletes from a name whatever looks like a tag.
fn name(text: &str) -> String {
    text.chars()
        .take(NAME_CHARS)
        .collect::<String>()
        .replace('<', "＜")
        .replace('>', "＞")
}

fn element(question: &Question, weights: &[u64], wording: &Wording) -> Element {
    let mut body = cloze::outside(&question.statement.html(FILES));
    body.extend(
        question
            .parts
            .iter()
            .zip(weights)
            .map(|(part, &weight)| part_html(part, weight)),
    );
    if question
        .parts
        .iter()
        .any(|part| matches!(part.entry, AnswerBox::Number(_)))
    {
        body += &format!(
            "<p><em>{}</em></p>",
            escape(wording.get("export.numbers_only"))
        );
    }
    Element::new("question")
        .with("type", "cloze")
        .child(
            Element::new("text")
                .text(name(&question.name))
                .within("name"),
        )
        .child(rich_text("questiontext", &body, &question.statement))
        .child(rich_text(
            "generalfeedback",
            &question.solution.html(FILES),
            &question.solution,
        ))
}

fn part_html(part: &Asked, weight: u64) -> String {
    let prompt = cloze::outside(&format!(
        "<strong>{}</strong> {}{}",
        part.label, part.prompt, part.instruction
    ));
    let entry = match &part.entry {
        AnswerBox::Choice(choices) => cloze::multichoice(weight, choices),
        AnswerBox::Number(number) => {
            let after: Vec<_> = number
                .unit
                .as_deref()
                .map(html::math)
                .into_iter()
                .chain(number.hint.clone())
                .collect();
            let before = html::math(&format!("{} = {{}}", number.symbol));
            [
                cloze::outside(&before),
                cloze::numerical(weight, &number.ranges),
                cloze::outside(&after.join(" ")),
            ]
            .join(" ")
        }
    };
    format!("\n<div style=\"margin-bottom: 1em\"><div>{prompt}</div>{entry}</div>")
}

fn rich_text(name: &'static str, html: &str, passage: &Passage) -> Element {
    let mut pictures: Vec<&Picture> = passage.pictures.iter().collect();
    pictures.sort_by_key(|picture| &picture.name);
    pictures.dedup_by_key(|picture| &picture.name);
    let file = |picture: &Picture| {
        let file = Element::new("file")
            .with("name", &picture.name)
            .with("path", "/")
            .with("encoding", "base64");
        file.text(STANDARD.encode(&picture.bytes))
    };
    Element::new("text")
        .cdata(html)
        .within(name)
        .with("format", "html")
        .children(pictures.into_iter().map(file))
}
