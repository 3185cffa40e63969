//! Opens a folder from before there were ledgers: its decisions and its grades become events.

use std::collections::BTreeMap;
use std::path::Path;

use indexmap::IndexMap;
use serde::Deserialize;

use super::event::Event;
use crate::base::{Error, Result, files, limits};
use crate::course::{Folder, Record, Student, StudentId};
use crate::grading::decision::Decision;
use crate::grading::decisions::{Revision, Round, Subject, TypedIn};
use crate::grading::gradebook::{GRADEBOOK, Gradebook, Line};
use crate::grading::marks::Marks;
use crate::problem::Points;
use crate::table;

const DECISIONS: &str = "instructor/decisions.json";
/// Each site, with the file that `export` wrote for it.
const QUIZZES: [(&str, &str); 2] = [
    ("moodle", "export/moodle.xml"),
    ("canvas", "export/canvas.zip"),
];

/// The one field that every format has.
#[derive(Deserialize)]
struct Version {
    format: u32,
}

#[derive(Deserialize)]
struct DecisionsFile {
    /// By student, then by part label.
    decisions: BTreeMap<StudentId, BTreeMap<String, Decision>>,
}

pub(super) fn events(folder: &Folder) -> Result<Vec<Event>> {
    let mut events = Vec::new();

    for (site, file) in QUIZZES {
        if folder.root().join(file).exists() {
            let site = site.to_owned();
            events.push(Event::QuizExported { site });
        }
    }

    let decisions = folder.root().join(DECISIONS);
    if decisions.exists() {
        events.extend(decided(read_decisions(&decisions)?));
    }

    let gradebook = folder.root().join(GRADEBOOK);
    if gradebook.exists() {
        events.push(Event::GradedWithoutCopies);
        let record = folder.read_record().ok();
        let issued: Vec<&Student> = record.iter().flat_map(Record::students).collect();
        events.extend(marked(&gradebook, &issued));
    }
    Ok(events)
}

fn read_decisions(path: &Path) -> Result<DecisionsFile> {
    let json = files::read_text(path, limits::RECORD_BYTES)?.text;
    let damaged = |cause: serde_json::Error| {
        Error::new(format!("{} is damaged: {cause}", path.display())).help(
            "restore it from a backup, or move it away: \
             the decisions in review.csv are then read again",
        )
    };

    let Version { format } = serde_json::from_str(&json).map_err(damaged)?;
    if format > 1 {
        return Err(Error::newer_format(path.display(), format, 1));
    }
    serde_json::from_str(&json).map_err(damaged)
}

fn decided(file: DecisionsFile) -> Vec<Event> {
    let mut events = Vec::new();

    for (student, parts) in file.decisions {
        for (label, decision) in parts {
            events.push(Event::Decided(Revision {
                subject: Subject::of(&student, &label),
                decision: Some(decision),
                round: Round::default(),
                typed_in: TypedIn {
                    file: "decisions.json".to_owned(),
                    written_after: None,
                    for_like_answers: false,
                },
            }));
        }
    }
    events
}

/// What cannot be read is passed over: grading again gives it back.
fn marked(gradebook: &Path, issued: &[&Student]) -> Vec<Event> {
    let sheets = table::read(gradebook).unwrap_or_default().sheets;
    let Some(gradebook) = sheets.iter().find_map(Gradebook::in_sheet) else {
        return Vec::new();
    };

    let events = gradebook.lines().map(|line| marked_in(&line, issued));
    events.filter_map(Result::ok).collect()
}

fn marked_in(line: &Line<'_>, issued: &[&Student]) -> Result<Event> {
    let mut parts = IndexMap::new();
    for (label, points) in line.parts() {
        if let Some(points) = points? {
            parts.insert(label.to_owned(), points);
        }
    }

    let marks = Marks {
        earlier_work: None,
        name: line.text("name"),
        total: line.points("total")?,
        max: line.points("max")?.unwrap_or_default(),
        parts: parts.into(),
        penalty: Points::ZERO,
        is_provisional: matches!(&*line.text("status"), "provisional" | "no-variant"),
    };
    Ok(Event::Marked {
        student: as_issued(StudentId::new(&line.text("student_id"))?, issued),
        marks: Some(marks),
    })
}

/// A spreadsheet that has saved the gradebook has dropped the leading zeros of its ids.
fn as_issued(id: StudentId, issued: &[&Student]) -> StudentId {
    let ids = issued.iter().map(|student| &student.id);
    let alike = ids.filter(|issued| issued.as_str().trim_start_matches('0') == id.as_str());

    match alike.collect::<Vec<_>>()[..] {
        [only] => only.clone(),
        _ => id,
    }
}
