//! Who is graded, on which sheet, and what they handed in.

use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;

use super::inbox::{self, Inbox, InboxOptions, PartLabel, Submission, Time};
use crate::base::{Result, quoted_list};
use crate::course::{Record, Roster, RosterColumns, Settings, Student, StudentId, part_label};
use crate::problem::{AnswerKind, Template};

/// Where the answers are, and how to read them.
#[derive(Clone, Debug)]
pub(crate) struct Sources {
    /// Answer files, and folders of them.
    pub answers: Vec<PathBuf>,
    pub inbox: InboxOptions,
    /// Who was handed which anonymous variant.
    pub roster: Option<PathBuf>,
    pub roster_columns: RosterColumns,
}

/// One student before marking.
#[derive(Clone, Debug)]
pub(crate) struct StudentWork {
    pub student: Student,
    /// An index into the record's sheets; `None` where the student's variant is not known.
    pub sheet: Option<usize>,
    pub submission: Option<Submission>,
}

/// The assignment's deadline, which is an error if it cannot be read.
pub(crate) fn deadline(settings: &Settings) -> Result<Option<Time>> {
    let read = |text| {
        Time::parse_deadline(text).map_err(|error| error.context("the assignment's `deadline`"))
    };
    settings.deadline.as_deref().map(read).transpose()
}

/// Reads the answers, and pairs each student with a sheet.
pub(crate) fn gather(
    record: &Record,
    sources: &Sources,
    warnings: &mut Vec<String>,
) -> Result<Vec<StudentWork>> {
    match &sources.roster {
        Some(path) if record.variants => {
            let roster = Roster::read(path, &sources.roster_columns)?;
            warnings.extend(roster.warnings);
            on_variants(record, roster.students, sources, warnings)
        }
        roster => {
            if roster.is_some() {
                warnings.push(
                    "--roster was not used, because these sheets were issued to named students"
                        .to_owned(),
                );
            }
            on_own_sheets(record, sources, warnings)
        }
    }
}

fn on_own_sheets(
    record: &Record,
    sources: &Sources,
    warnings: &mut Vec<String>,
) -> Result<Vec<StudentWork>> {
    let (students, codes): (Vec<_>, Vec<_>) = record
        .sheets
        .iter()
        .map(|sheet| (sheet.student.clone(), sheet.code.clone()))
        .unzip();
    let submissions = collect(record, &students, &codes, sources, warnings)?;
    if record.variants && submissions.iter().all(Option::is_none) {
        warnings.push(
            "these sheets are anonymous variants; to grade by student number, give --roster"
                .to_owned(),
        );
    }
    let entrant = |(sheet, (student, submission))| StudentWork {
        student,
        sheet: Some(sheet),
        submission,
    };
    Ok(students
        .into_iter()
        .zip(submissions)
        .enumerate()
        .map(entrant)
        .collect())
}

fn on_variants(
    record: &Record,
    students: Vec<Student>,
    sources: &Sources,
    warnings: &mut Vec<String>,
) -> Result<Vec<StudentWork>> {
    let sheets: HashMap<&StudentId, usize> = record
        .sheets
        .iter()
        .enumerate()
        .map(|(index, sheet)| (&sheet.student.id, index))
        .collect();
    let code = |student: &Student| {
        Some(
            record.sheets[*sheets.get(student.variant.as_ref()?)?]
                .code
                .clone(),
        )
    };
    let codes: Vec<String> = students
        .iter()
        .map(|student| code(student).unwrap_or_default())
        .collect();
    let submissions = collect(record, &students, &codes, sources, warnings)?;
    let mut unstated = Vec::new();
    let mut entrants = Vec::new();
    for (student, submission) in students.into_iter().zip(submissions) {
        let (id, stated) = (
            &student.id,
            submission
                .as_ref()
                .and_then(|submission| submission.variant.as_ref()),
        );
        let sheet = match (student.variant.as_ref(), stated) {
            (Some(listed), Some(stated)) if listed != stated => {
                warnings.push(format!(
                    "{id} was not graded, because the roster says variant {listed} but the answers say {stated}; \
                     correct one of them"
                ));
                None
            }
            (Some(variant), _) | (None, Some(variant)) => {
                sheets.get(variant).copied().or_else(|| {
                    warnings.push(format!(
                        "{id} was not graded, because no variant {variant} was issued"
                    ));
                    None
                })
            }
            (None, None) => {
                unstated.extend(submission.as_ref().map(|_| id.to_string()));
                None
            }
        };
        entrants.push(StudentWork {
            student,
            sheet,
            submission,
        });
    }
    if !unstated.is_empty() {
        warnings.push(format!(
            "not graded, because their variant is not stated: {}; add a `variant` column to the roster or the answers",
            quoted_list(unstated)
        ));
    }
    Ok(entrants)
}

fn collect(
    record: &Record,
    students: &[Student],
    sheet_codes: &[String],
    sources: &Sources,
    warnings: &mut Vec<String>,
) -> Result<Vec<Option<Submission>>> {
    let labels = |(problem, count): (usize, usize)| {
        (0..count).map(move |index| PartLabel {
            label: part_label(problem, index),
            problem,
            index,
            dimensions: Vec::new(),
        })
    };
    let mut parts: Vec<PartLabel> = (1..).zip(record.part_counts()).flat_map(labels).collect();
    let placed: BTreeSet<(usize, usize)> = record
        .sheets
        .iter()
        .flat_map(|sheet| (1..).zip(sheet.items.iter().map(|item| item.problem)))
        .collect();
    for label in &mut parts {
        let templates = placed
            .iter()
            .filter(|(number, _)| *number == label.problem)
            .map(|&(_, problem)| &record.problems[problem].template);
        let dimension = |template: &Template| {
            let part = template
                .parts
                .get(label.index)
                .filter(|part| matches!(part.kind, AnswerKind::Number))?;
            Some(template.names[part.slot].unit.dimension())
        };
        label.dimensions = templates.filter_map(dimension).collect();
    }
    let deadline = sources
        .inbox
        .deadline
        .map_or_else(|| deadline(&record.settings), |flagged| Ok(Some(flagged)))?;
    let options = InboxOptions {
        deadline,
        ..sources.inbox.clone()
    };
    let Inbox {
        submissions,
        warnings: found,
    } = inbox::collect(
        &sources.answers,
        &inbox::Class {
            students,
            parts: &parts,
            sheet_codes,
        },
        &options,
    )?;
    warnings.extend(found);
    Ok(submissions)
}
