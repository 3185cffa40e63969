//! The file that a sheet's "Save answers" button downloads.

use std::sync::Arc;

use indexmap::IndexMap;
use serde::Deserialize;

use super::describe;
use super::own_file::OwnFile;
use super::owner::Owner;
use super::state::Reader;
use crate::base::{Error, Result};
use crate::course::StudentId;
use crate::grading::inbox::answers::{Answers, GivenAnswer};
use crate::grading::inbox::excerpt::excerpt;
use crate::grading::inbox::labels::Answered;
use crate::grading::inbox::students::Identifier;
use crate::table::Value;

const FORMAT: u64 = 1;

#[derive(Deserialize)]
struct Saved {
    #[serde(default)]
    student_id: serde_json::Value,
    /// Where the sheet is an anonymous one.
    variant: Option<String>,
    sheet_code: Option<String>,
    saved_at: Option<String>,
    answers: IndexMap<String, serde_json::Value>,
}

pub(super) fn read(reader: &mut Reader, text: &str, file: &Arc<str>, owner: &Owner) -> Result<()> {
    let saved = parse(text)?;
    let variant = StudentId::parse_variant(saved.variant.as_deref().unwrap_or_default()).ok();

    // Without a roster, the class is made of the variants themselves.
    let mut id = Value::from_text(variant.as_ref().map_or("", StudentId::as_str));
    if reader.students.in_cell(&id).is_none() {
        id = cell(&saved.student_id);
    }

    let mut identifiers = Vec::new();
    if !id.is_empty() {
        identifiers.push(Identifier::Number(&id));
    }

    let own_file = OwnFile {
        file_owner: owner.student_beside(&identifiers),
        identifiers,
        stated_name: String::new(),
        answers: answers(reader, &saved, file),
        sheet_code: saved.sheet_code.unwrap_or_default(),
        variant,
        time: &Value::from_text(&saved.saved_at.unwrap_or_default()),
        reading: describe::saved(owner),
    };
    own_file.add_to(reader, file, owner);
    Ok(())
}

fn answers(reader: &mut Reader, saved: &Saved, file: &str) -> Answers {
    let mut cells = Vec::new();
    for (label, answer) in &saved.answers {
        match reader.labels.read(label).map(|label| label.answered) {
            Some(part @ Answered::Part(_)) => cells.push((part, cell(answer))),
            _ => {
                let text = format!("`{}` is not a part of this assignment", excerpt(label));
                reader.warnings.remark(file, text);
            }
        }
    }

    let mut given = Vec::new();
    for (answered, cell) in &cells {
        given.push(GivenAnswer {
            answered: *answered,
            cell,
            unit: None,
        });
    }

    // The boxes of a sheet print their units, which no flag can change.
    Answers::of(&given, &reader.labels, &Default::default())
}

fn parse(text: &str) -> Result<Saved> {
    let json: serde_json::Value = serde_json::from_str(text).map_err(damaged)?;

    match json["strutset_answers"].as_u64() {
        Some(FORMAT) => Saved::deserialize(json).map_err(damaged),
        Some(format) => Err(Error::new(format!(
            "the answers were saved in format {format}, and this version reads {FORMAT}"
        ))
        .help("grade with the version of strutset that made the sheets")),
        None => {
            let remedy = "name the files that the sheets' \"Save answers\" button downloads, \
                          or a table of answers";
            Err(Error::new("this JSON file was not saved from a sheet").help(remedy))
        }
    }
}

fn damaged(cause: serde_json::Error) -> Error {
    Error::new(format!("the saved answers are damaged: {cause}"))
        .help("ask the student to save them again")
}

fn cell(json: &serde_json::Value) -> Value {
    match (json, json.as_f64()) {
        (serde_json::Value::Null, _) => Value::Empty,
        (serde_json::Value::String(text), _) => Value::from_text(text),
        (_, Some(number)) => Value::Number(number),
        (other, None) => Value::Text(other.to_string()),
    }
}
