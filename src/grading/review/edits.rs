//! Turns what was typed into `review.csv` into decisions.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::Path;

use super::entry::{ReviewRow, entries};
use super::store::Decisions;
use crate::base::{Error, Result, did_you_mean};
use crate::course::{Record, StudentId};
use crate::grading::decision::{Decision, Fingerprint};
use crate::grading::graded::Graded;
use crate::grading::inbox::excerpt;
use crate::table::{self, Sheet};

/// Updates `decisions` from the list at `path`, if there is one. A row that is missing changes nothing.
pub(crate) fn take_in(
    path: &Path,
    record: &Record,
    students: &[Graded],
    decisions: &mut Decisions,
    warnings: &mut Vec<String>,
) -> Result<()> {
    for copy in ["xlsx", "ods"]
        .map(|extension| path.with_extension(extension))
        .iter()
        .filter(|copy| copy.exists())
    {
        warnings.push(format!(
            "{} is not read; save it as review.csv for its points to count",
            copy.display()
        ));
    }
    if !path.exists() {
        return Ok(());
    }
    let book = table::read(path)?;
    warnings.extend(book.warnings);
    for sheet in &book.sheets {
        for ((student, label), decision) in Desk::new(record, students, decisions).edits(sheet)? {
            decisions.set(student, label, decision);
        }
    }
    Ok(())
}

/// What rows are checked against.
struct Desk<'a> {
    record: &'a Record,
    stored: &'a Decisions,
    class: HashMap<&'a StudentId, &'a Graded>,
    /// The class and everyone with a decision, by id without case or leading zeros.
    known: HashMap<String, BTreeSet<&'a StudentId>>,
}

/// A student and a part label.
type Subject = (StudentId, String);

impl<'a> Desk<'a> {
    fn new(record: &'a Record, students: &'a [Graded], stored: &'a Decisions) -> Self {
        let class: HashMap<_, _> = students
            .iter()
            .map(|graded| (&graded.student.id, graded))
            .collect();
        let mut known: HashMap<_, BTreeSet<_>> = HashMap::new();
        for id in class.keys().copied().chain(stored.students()) {
            known.entry(loose(id.as_str())).or_default().insert(id);
        }
        Self {
            record,
            stored,
            class,
            known,
        }
    }

    /// The decision that each row leaves standing.
    fn edits(&self, sheet: &Sheet) -> Result<Vec<(Subject, Option<Decision>)>> {
        let at = |entry: &ReviewRow<'_>, error: Error| {
            error.context(format!("{}, row {}", sheet.place, entry.number))
        };
        let entries = entries(sheet)?;
        let stamped = self.stamped_with_rounded_ids(&entries);
        let mut rows: BTreeMap<Subject, &ReviewRow<'_>> = BTreeMap::new();
        for entry in entries.iter().filter(|entry| !self.is_untouched(entry)) {
            let student = self
                .student(entry, &stamped)
                .map_err(|error| at(entry, error))?;
            let held = rows
                .entry((student.clone(), entry.label.clone()))
                .or_insert(entry);
            match (held.points, entry.points) {
                (Some(one), Some(other)) if one != other => {
                    let twice = format!(
                        "{student} {} has {other} here but {one} in row {}",
                        entry.label, held.number
                    );
                    return Err(at(
                        entry,
                        Error::new(twice).help("delete one of the two rows"),
                    ));
                }
                (Some(_), None) => {}
                (Some(_), Some(_)) if entry.comment.is_empty() => {}
                _ => *held = entry,
            }
        }
        let edit = |(subject, entry): (Subject, &ReviewRow<'_>)| {
            self.decision(&subject.0, entry)
                .map(|decision| (subject, decision))
                .map_err(|error| at(entry, error))
        };
        rows.into_iter().map(edit).collect()
    }

    /// Whether a row is as empty as it was written. It may then be about someone who is not in this run.
    fn is_untouched(&self, entry: &ReviewRow<'_>) -> bool {
        let is_empty = entry.points.is_none() && entry.comment.is_empty();
        let mut candidates = self
            .known
            .get(&loose(&entry.student.text()))
            .into_iter()
            .flatten();
        is_empty
            && entry.stamp.is_none_or(|stamp| !stamp.decided)
            && candidates.all(|student| self.stored.get(student, &entry.label).is_none())
    }

    /// A spreadsheet saves a long number as `1.23457E+11`. Such a row is known by its stamp, unless it was copied.
    fn stamped_with_rounded_ids(
        &self,
        entries: &[ReviewRow<'_>],
    ) -> HashMap<Fingerprint, &'a StudentId> {
        let mut uses: HashMap<Fingerprint, usize> = HashMap::new();
        for entry in entries
            .iter()
            .filter(|entry| entry.student.text().contains("E+"))
        {
            entry
                .stamp
                .iter()
                .for_each(|stamp| *uses.entry(stamp.row).or_default() += 1);
        }
        if uses.is_empty() {
            return HashMap::new();
        }
        let labels = self.record.labels();
        let rows = |id: &'a StudentId| {
            labels
                .iter()
                .map(move |label| (Fingerprint::of_row(id, label), id))
        };
        self.known
            .values()
            .flatten()
            .copied()
            .flat_map(rows)
            .filter(|(row, _)| uses.get(row) == Some(&1))
            .collect()
    }

    fn student(
        &self,
        entry: &ReviewRow<'_>,
        stamped: &HashMap<Fingerprint, &'a StudentId>,
    ) -> Result<&'a StudentId> {
        let text = entry.student.text();
        let is_stamped = |id: &&StudentId| {
            entry
                .stamp
                .is_some_and(|stamp| stamp.row == Fingerprint::of_row(id, &entry.label))
        };
        let candidates: Vec<&StudentId> = self
            .known
            .get(&loose(&text))
            .into_iter()
            .flatten()
            .copied()
            .collect();
        let found = match candidates[..] {
            [] => entry
                .stamp
                .and_then(|stamp| stamped.get(&stamp.row).copied())
                .filter(is_stamped),
            [only] => Some(only),
            // Only an id that still has its zeros is known not to have lost any.
            _ => candidates.iter().copied().find(is_stamped).or_else(|| {
                candidates
                    .iter()
                    .copied()
                    .find(|id| text.starts_with('0') && id.as_str() == StudentId::tidy(&text))
            }),
        };
        found.ok_or_else(|| match (candidates.as_slice(), StudentId::new(&text)) {
            ([one, other, ..], _) => Error::new(format!("`{text}` fits both {one} and {other}"))
                .help("type the whole id with an apostrophe before it, which keeps its zeros"),
            (_, Err(error)) => error,
            (_, Ok(id)) => self.not_in_class(&id),
        })
    }

    fn not_in_class(&self, id: &StudentId) -> Error {
        Error::new(format!("the student `{id}` is not in this class")).help(match self.record.variants {
            true => "correct the id or delete the row; if the list was made with --roster, give the same roster again",
            false => "correct the id, or delete the row",
        })
    }

    fn decision(&self, student: &StudentId, entry: &ReviewRow<'_>) -> Result<Option<Decision>> {
        let stored = self.stored.get(student, &entry.label);
        // A row that was copied and given another student or part has a stamp that is not its own.
        let stamp = entry
            .stamp
            .filter(|stamp| stamp.row == Fingerprint::of_row(student, &entry.label));
        if entry.points.is_none() {
            match (stamp.map(|stamp| stamp.decided), stored) {
                (Some(true), _) => return Ok(None),
                // An older copy of the list, saved over the newer one, must not undo a decision.
                (Some(false), Some(stored)) if stored.points.is_some() => {
                    return Ok(Some(stored.clone()));
                }
                _ if entry.comment.is_empty() => return Ok(None),
                _ => {}
            }
        }
        let comment = match stored {
            Some(stored) if is_lossy_copy(&entry.comment, &stored.comment) => {
                stored.comment.clone()
            }
            _ => entry.comment.clone(),
        };
        if let Some(stored) =
            stored.filter(|stored| stored.points == entry.points && !entry.confirmed)
        {
            return Ok(Some(Decision {
                comment,
                ..stored.clone()
            }));
        }
        let graded = self
            .class
            .get(student)
            .ok_or_else(|| self.not_in_class(student))?;
        let part = graded
            .part(&entry.label)
            .ok_or_else(|| no_such_part(graded, &entry.label))?;
        let max = part.mark.max;
        if let Some(points) = entry.points.filter(|points| *points > max) {
            return Err(Error::new(format!(
                "{points} points are more than the {max} that {} is worth",
                part.label
            ))
            .help(format!("give from 0 to {max}")));
        }
        let now = graded.fingerprint(self.record, part);
        let fingerprint = stamp.map_or(now, |stamp| stamp.answer);
        let answer = if fingerprint == now {
            part.answer.clone().unwrap_or_default()
        } else {
            entry.answer.clone()
        };
        Ok(Some(Decision {
            points: entry.points,
            max,
            comment,
            answer,
            fingerprint,
        }))
    }
}

fn no_such_part(graded: &Graded, label: &str) -> Error {
    let id = &graded.student.id;
    match graded.sheet {
        None => Error::new(format!("it is not known which variant {id} was handed"))
            .help("state it in the roster's `variant` column, or delete the row"),
        Some(_) => Error::new(format!(
            "the sheet of {id} has no part `{}`",
            excerpt(label)
        ))
        .help(did_you_mean(
            label,
            graded.parts.iter().map(|part| &part.label),
        )),
    }
}

fn loose(id: &str) -> String {
    StudentId::tidy(id).trim_start_matches('0').to_lowercase()
}

/// Whether `copy` is `original` saved in a code page that lacks some of its characters.
fn is_lossy_copy(copy: &str, original: &str) -> bool {
    let survives = |(kept, sign): (char, char)| kept == sign || (kept == '?' && !sign.is_ascii());
    copy.chars().count() == original.chars().count()
        && copy.chars().zip(original.chars()).all(survives)
}
