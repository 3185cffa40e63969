//! Turns what was typed into `review.csv` into decisions.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use super::rows::{ReviewRow, at_row, read_rows};
use super::store::Decisions;
use super::students::{KnownStudents, not_in_class};
use crate::base::{Error, Result, did_you_mean};
use crate::course::{Record, StudentId};
use crate::grading::decision::Decision;
use crate::grading::graded::Graded;
use crate::grading::inbox::excerpt;
use crate::table::{self, Sheet};

/// Updates `decisions` from the list at `path`, if there is one. A missing row changes nothing.
pub(crate) fn take_in(
    path: &Path,
    record: &Record,
    students: &[Graded],
    decisions: &mut Decisions,
    warnings: &mut Vec<String>,
) -> Result<()> {
    for extension in ["xlsx", "ods"] {
        let copy = path.with_extension(extension);
        if copy.exists() {
            warnings.push(format!(
                "{} is not read; save it as review.csv for its points to count",
                copy.display()
            ));
        }
    }
    if !path.exists() {
        return Ok(());
    }

    let book = table::read(path)?;
    warnings.extend(book.warnings);

    for sheet in &book.sheets {
        let edits = GradedClass::new(record, students, decisions).edits(sheet)?;
        for (part, decision) in edits {
            decisions.set(part.student, part.label, decision);
        }
    }
    Ok(())
}

/// What rows are checked against: the class's marks, and the decisions made so far.
struct GradedClass<'a> {
    record: &'a Record,
    students: HashMap<&'a StudentId, &'a Graded>,
    stored: &'a Decisions,
}

/// One part of one student's sheet.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct StudentPart {
    student: StudentId,
    label: String,
}

impl<'a> GradedClass<'a> {
    fn new(record: &'a Record, students: &'a [Graded], stored: &'a Decisions) -> Self {
        let by_id = students.iter().map(|graded| (&graded.student.id, graded));
        Self {
            record,
            students: by_id.collect(),
            stored,
        }
    }

    /// The decision that each row leaves standing, which is `None` where it withdraws one.
    fn edits(&self, sheet: &Sheet) -> Result<BTreeMap<StudentPart, Option<Decision>>> {
        let rows = read_rows(sheet)?;
        let mut edits = BTreeMap::new();

        for (part, row) in self.row_for_each_part(sheet, &rows)? {
            let decision = self
                .decision(&part.student, row)
                .map_err(|error| at_row(error, sheet, row.number))?;
            edits.insert(part, decision);
        }
        Ok(edits)
    }

    /// For each part that the instructor has touched, the row that counts.
    fn row_for_each_part<'r>(
        &self,
        sheet: &Sheet,
        rows: &'r [ReviewRow<'r>],
    ) -> Result<BTreeMap<StudentPart, &'r ReviewRow<'r>>> {
        let ids = self.students.keys().copied().chain(self.stored.students());
        let known = KnownStudents::new(self.record, ids, rows);
        let mut by_part = BTreeMap::new();

        for row in rows {
            if self.is_untouched(row, &known) {
                continue;
            }
            let here = |error| at_row(error, sheet, row.number);

            let student = known.named_in(row).map_err(here)?;
            let part = StudentPart {
                student: student.clone(),
                label: row.label.clone(),
            };
            let counting = by_part.entry(part).or_insert(row);
            *counting = row_that_counts(counting, row, student).map_err(here)?;
        }
        Ok(by_part)
    }

    /// Whether a row is as empty as it was written. It may then be about someone not in this run.
    fn is_untouched(&self, row: &ReviewRow<'_>, known: &KnownStudents<'_>) -> bool {
        let is_empty = row.points.is_none() && row.comment.is_empty();
        let had_points = row.stamp.is_some_and(|stamp| stamp.decided);
        let has_decision = |id: &StudentId| self.stored.get(id, &row.label).is_some();

        is_empty && !had_points && !known.candidates(row).into_iter().any(has_decision)
    }

    fn decision(&self, student: &StudentId, row: &ReviewRow<'_>) -> Result<Option<Decision>> {
        let stored = self.stored.get(student, &row.label);

        if row.points.is_none() {
            match (row.stamp_for(student), stored) {
                // The points that the row was written with have been cleared.
                (Some(stamp), _) if stamp.decided => return Ok(None),
                // An older copy of the list, saved over the newer one, must not undo a decision.
                (Some(_), Some(stored)) if stored.points.is_some() => {
                    return Ok(Some(stored.clone()));
                }
                _ if row.comment.is_empty() => return Ok(None),
                _ => {}
            }
        }

        let comment = match stored {
            Some(stored) if is_lossy_copy(&row.comment, &stored.comment) => stored.comment.clone(),
            _ => row.comment.clone(),
        };

        let decision = match stored {
            // The same points are still about the answer that they were given for.
            Some(stored) if stored.points == row.points && !row.confirmed => Decision {
                comment,
                ..stored.clone()
            },
            _ => self.new_decision(student, row, comment)?,
        };
        Ok(Some(decision))
    }

    /// A decision about the answer that the row showed.
    fn new_decision(
        &self,
        student: &StudentId,
        row: &ReviewRow<'_>,
        comment: String,
    ) -> Result<Decision> {
        let Some(graded) = self.students.get(student) else {
            return Err(not_in_class(self.record, student));
        };
        let Some(part) = graded.part(&row.label) else {
            return Err(no_such_part(graded, &row.label));
        };

        let max = part.mark.max;
        if let Some(points) = row.points
            && points > max
        {
            let label = &part.label;
            let message = format!("{points} points are more than the {max} that {label} is worth");
            return Err(Error::new(message).help(format!("give from 0 to {max}")));
        }

        let now = graded.fingerprint(self.record, part);
        let shown = match row.stamp_for(student) {
            Some(stamp) => stamp.answer,
            None => now,
        };
        let answer = if shown == now {
            part.answer.clone().unwrap_or_default()
        } else {
            row.answer.clone()
        };

        Ok(Decision {
            points: row.points,
            max,
            comment,
            answer,
            fingerprint: shown,
        })
    }
}

/// Of two rows about one part, the one that says more, or else the later.
fn row_that_counts<'r>(
    earlier: &'r ReviewRow<'r>,
    later: &'r ReviewRow<'r>,
    student: &StudentId,
) -> Result<&'r ReviewRow<'r>> {
    match (earlier.points, later.points) {
        (Some(there), Some(here)) if there != here => {
            let message = format!(
                "{student} {} has {here} here but {there} in row {}",
                later.label, earlier.number
            );
            Err(Error::new(message).help("delete one of the two rows"))
        }
        (Some(_), None) => Ok(earlier),
        (Some(_), Some(_)) if later.comment.is_empty() => Ok(earlier),
        _ => Ok(later),
    }
}

fn no_such_part(graded: &Graded, label: &str) -> Error {
    let id = &graded.student.id;
    if graded.sheet.is_none() {
        return Error::new(format!("it is not known which variant {id} was handed"))
            .help("state it in the roster's `variant` column, or delete the row");
    }

    let labels = graded.parts.iter().map(|part| &part.label);
    let message = format!("the sheet of {id} has no part `{}`", excerpt(label));
    Error::new(message).help(did_you_mean(label, labels))
}

/// Whether `copy` is `original` saved in a code page that lacks some of its characters.
fn is_lossy_copy(copy: &str, original: &str) -> bool {
    let survives = |(kept, sign): (char, char)| kept == sign || (kept == '?' && !sign.is_ascii());
    let is_as_long = copy.chars().count() == original.chars().count();

    is_as_long && copy.chars().zip(original.chars()).all(survives)
}
