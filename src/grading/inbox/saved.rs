//! The file that a sheet's "Save answers" button downloads.

use indexmap::IndexMap;
use serde::Deserialize;

use super::cells::raw_answer;
use super::directory::Claim;
use super::labels::Target;
use super::search::Found;
use super::time::{DateOrder, Readings};
use super::{HandIn, Intake, Origin, excerpt};
use crate::base::{Error, Result};
use crate::course::StudentId;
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

impl Intake<'_> {
    pub(super) fn read_saved(&mut self, text: &str, file: &Found) -> Result<()> {
        let saved = parse(text)?;
        let origin = Origin {
            file: file.path.display().to_string().into(),
            row: None,
        };
        let variant = saved
            .variant
            .and_then(|name| StudentId::parse_variant(&name).ok());
        // Without a roster, the class is made of the variants themselves.
        let as_student = variant
            .as_ref()
            .map(|id| Value::from_text(id.as_str()))
            .filter(|id| self.directory.knows(id));
        let id = as_student.unwrap_or_else(|| cell(&saved.student_id));
        let claim = Claim {
            identities: [&id].into_iter().filter(|id| !id.is_empty()).collect(),
            file_owner: self.directory.owner(file),
            sheet_code: saved.sheet_code.unwrap_or_default(),
        };
        let mut warn = |text: &str| self.warnings.push(format!("{origin}: {text}"));
        let matched = match self.directory.identify(&claim) {
            Ok(matched) => matched,
            Err(why) => {
                warn(&format!("left out, because {why}"));
                return Ok(());
            }
        };
        matched.remark.iter().for_each(|remark| warn(remark));
        let mut answers = Vec::new();
        for (label, answer) in &saved.answers {
            match self.labels.read(label) {
                Some((Target::Part(part), _)) => answers.push((part, raw_answer(&cell(answer)))),
                _ => warn(&format!(
                    "`{}` is not a part of this assignment",
                    excerpt(label)
                )),
            }
        }
        let saved_at = Value::from_text(&saved.saved_at.unwrap_or_default());
        let time = Readings::of(&saved_at, &[DateOrder::Ymd], self.options.time_zone);
        self.entries.push(HandIn {
            student: matched.student,
            answers,
            time,
            origin,
            variant,
        });
        Ok(())
    }
}

fn parse(text: &str) -> Result<Saved> {
    let damaged = |cause: serde_json::Error| {
        Error::new(format!("the saved answers are damaged: {cause}"))
            .help("ask the student to save them again")
    };
    let json: serde_json::Value = serde_json::from_str(text).map_err(damaged)?;
    match json["strutset_answers"].as_u64() {
        Some(FORMAT) => Saved::deserialize(json).map_err(damaged),
        Some(format) => {
            Err(Error::new(format!("the answers were saved in format {format}, and this version reads {FORMAT}"))
                .help("grade with the version of strutset that made the sheets"))
        }
        None => Err(Error::new("this JSON file was not saved from a sheet")
            .help("name the files that the sheets' \"Save answers\" button downloads, or a table of answers")),
    }
}

fn cell(json: &serde_json::Value) -> Value {
    match json {
        serde_json::Value::Null => Value::Empty,
        serde_json::Value::String(text) => Value::from_text(text),
        other => other
            .as_f64()
            .map_or_else(|| Value::Text(other.to_string()), Value::Number),
    }
}
