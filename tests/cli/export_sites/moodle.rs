//! Reads Moodle XML, and the embedded answers in its questions.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::quiz::{Answer, Gap, Pool, Question};
use super::xml::{Files, Node, count_pictures};
use crate::support::Scratch;

/// A pool per category.
pub fn moodle(scratch: &Scratch) -> Vec<Pool> {
    let quiz = Node::parse(&scratch.read("out/export/moodle.xml"));
    let mut pools: Vec<Pool> = Vec::new();

    for node in quiz.all("question") {
        match node.attributes["type"].as_str() {
            "category" => pools.push(Pool {
                name: node.first("text").text.clone(),
                questions: Vec::new(),
            }),
            "cloze" => pools.last_mut().unwrap().questions.push(question(node)),
            other => panic!("a question of type {other}"),
        }
    }

    pools
}

fn question(node: &Node) -> Question {
    let (html, pictures) = html_field(node.first("questiontext"));
    let (solution, _) = html_field(node.first("generalfeedback"));
    let (text, gaps) = take_out_gaps(html);

    Question {
        text,
        solution: solution.to_owned(),
        pictures,
        gaps,
    }
}

/// A field's HTML, and the number of pictures that it shows from its own files.
fn html_field(field: &Node) -> (&str, usize) {
    let mut files = Files::new();
    for file in field.all("file") {
        let content = STANDARD.decode(&file.text).unwrap();
        files.insert(file.attributes["name"].clone(), content);
    }

    let html = &field.first("text").text;
    (html, count_pictures(html, "@@PLUGINFILE@@/", &files))
}

/// The HTML without its gaps, and the gaps.
fn take_out_gaps(mut html: &str) -> (String, Vec<Gap>) {
    let mut text = String::new();
    let mut gaps = Vec::new();

    while let Some((before, after_brace)) = html.split_once('{') {
        text += before;
        assert!(!after_brace.starts_with('#'), "Moodle would put a gap here");

        let after_weight = after_brace.trim_start_matches(|sign: char| sign.is_ascii_digit());
        if after_weight.starts_with(':') {
            let (inside, after) = split_unescaped(after_brace, '}').unwrap();
            gaps.push(gap(inside));
            html = after;
        } else {
            text.push('{');
            html = after_brace;
        }
    }

    (text + html, gaps)
}

/// A gap, from what stands between its braces.
fn gap(inside: &str) -> Gap {
    let (weight, rest) = inside.split_once(':').unwrap();
    let (kind, answers) = rest.split_once(':').unwrap();

    let read = match kind {
        "NUMERICAL" => numerical_answer,
        "MULTICHOICE_V" => answer,
        other => panic!("a gap of kind {other}"),
    };

    Gap {
        weight: weight.parse().unwrap(),
        answers: answers.split('~').map(read).collect(),
        canvas_power: None,
    }
}

fn answer(written: &str) -> Answer {
    let swallows_next = written.ends_with('\\');
    assert!(!swallows_next, "an answer ends in a backslash: {written}");

    let (percent, rest) = match written.strip_prefix('=') {
        Some(rest) => ("100", rest),
        None => written.strip_prefix('%').unwrap().split_once('%').unwrap(),
    };
    let percent: u8 = percent.parse().unwrap();
    let (text, feedback) = split_unescaped(rest, '#').unwrap_or((rest, ""));

    Answer {
        text: unescaped(text),
        range: None,
        credit: f64::from(percent) / 100.0,
        feedback: unescaped(feedback),
    }
}

fn numerical_answer(written: &str) -> Answer {
    let mut answer = answer(written);

    let (centre, margin) = answer.text.split_once(':').unwrap();
    let centre: f64 = centre.parse().unwrap();
    let margin: f64 = margin.parse().unwrap();

    answer.range = Some((centre - margin, centre + margin));
    answer
}

/// Cuts `text` at the first `sign` that no backslash precedes.
fn split_unescaped(text: &str, sign: char) -> Option<(&str, &str)> {
    let mut places = text.match_indices(sign).map(|(at, _)| at);
    let at = places.find(|&at| !text[..at].ends_with('\\'))?;

    Some((&text[..at], &text[at + 1..]))
}

fn unescaped(html: &str) -> String {
    html.replace("&amp;", "&")
        .replace(r"\}", "}")
        .replace(r"\#", "#")
}
