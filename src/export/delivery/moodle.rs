//! Zips of feedback files, and a grading worksheet, for a Moodle assignment.

use std::io::{self, Write};

use zip::ZipWriter;

use super::files::{Delivery, StudentFile};
use super::gradebook::{Grade, Gradebook};
use crate::base::{Error, Result};
use crate::course::{Participant, Sheet, Update, Worksheet};
use crate::export::undated::undated;
use crate::table::CsvStyle;

/// Relative to the assignment's folder, as are the zips.
pub(crate) const FILLED_WORKSHEET: &str = "export/moodle-grades.csv";
/// Moodle keeps five decimals of a grade.
const GRADE_STEPS: f64 = 1e5;
/// Characters of a name that go into that of a folder, which must stay within 255 bytes.
const NAME_CHARS: usize = 50;

pub(crate) fn zip_name(kind: StudentFile) -> &'static str {
    match kind {
        StudentFile::Sheet => "export/moodle-sheets.zip",
        StudentFile::Solution => "export/moodle-solutions.zip",
        StudentFile::Feedback => "export/moodle-feedback.zip",
    }
}

/// A recipient who is in the worksheet.
#[derive(Clone, Copy)]
pub(crate) struct Enrolled<'a> {
    sheet: &'a Sheet,
    participant: &'a Participant,
    grade: Option<Grade>,
}

impl Enrolled<'_> {
    pub fn gets(&self, kind: StudentFile) -> bool {
        kind != StudentFile::Feedback || self.grade.is_some()
    }
}

/// The recipients who are in the worksheet. Warns of those on either side who are left out.
pub(crate) fn enrolled<'a>(
    delivery: &Delivery<'a>,
    worksheet: &'a Worksheet,
    gradebook: Option<&Gradebook>,
    warnings: &mut Vec<String>,
) -> Result<Vec<Enrolled<'a>>> {
    let participants = worksheet.match_to(delivery.pages.record.students(), warnings);

    let mut enrolled = Vec::new();
    for &sheet in &delivery.recipients {
        let id = &sheet.student.id;
        let Some(participant) = participants.get(id) else {
            let place = &worksheet.place;
            warnings.push(format!(
                "student {id} gets nothing, as no row of {place} is theirs"
            ));
            continue;
        };

        let grade = gradebook.and_then(|gradebook| gradebook.grade(id));
        enrolled.push(Enrolled {
            sheet,
            participant,
            grade,
        });
    }

    if enrolled.is_empty() {
        let cause = format!("nobody in {} is among the students", worksheet.place);
        return Err(Error::new(cause).help(
            "they are matched by ID number or email address; \
             check that the worksheet is of this class, and that the roster has one of the two",
        ));
    }
    Ok(enrolled)
}

/// Writes a zip with a file for each of the `students`, and calls `on_file` after each.
pub(crate) fn write_zip(
    delivery: &Delivery<'_>,
    students: &[Enrolled<'_>],
    kind: StudentFile,
    update: &Update<'_>,
    on_file: &dyn Fn(),
) -> Result<()> {
    let name = zip_name(kind);
    let failed = |cause: io::Error| update.cannot_write(name, &cause);

    update.write_with(name, |out| {
        let mut zip = ZipWriter::new(out);

        for student in students {
            let parcel = delivery.parcel(student.sheet, kind)?;
            let path = format!("{}/{}", folder_name(student.participant), parcel.name);

            let started = zip.start_file(path, undated());
            started.map_err(|cause| failed(cause.into()))?;
            zip.write_all(&parcel.content).map_err(failed)?;
            on_file();
        }

        zip.finish().map_err(|cause| failed(cause.into()))?;
        Ok(())
    })
}

/// Moodle cuts this at its underscores and takes the second piece for the participant, so that one
/// in a name could send the file to someone else.
fn folder_name(participant: &Participant) -> String {
    let is_unsafe = |sign: char| sign.is_control() || r#"_./\:*?"<>|"#.contains(sign);
    let short: String = participant.name.chars().take(NAME_CHARS).collect();
    let words = Vec::from_iter(short.split(is_unsafe).flat_map(str::split_whitespace));

    let mut name = words.join(" ");
    if name.is_empty() {
        name += "Participant";
    }
    format!("{name}_{}_assignsubmission_file", participant.number)
}

/// Writes the worksheet with a row for each of the `students` who has a grade, and tells whether it
/// did. An empty grade is left out, so that it can replace none.
pub(crate) fn write_grades(
    worksheet: &Worksheet,
    students: &[Enrolled<'_>],
    update: &Update<'_>,
    warnings: &mut Vec<String>,
) -> Result<bool> {
    let mut grades = Vec::new();
    let mut remark = None;
    for student in students {
        if let Some(grade) = student.grade {
            grades.push((student.participant, in_moodle(grade, worksheet.maximum())));
            remark = remark.or_else(|| remark_on_maximum(grade.max, worksheet.maximum()));
        }
    }
    if grades.is_empty() {
        return Ok(false);
    }

    let Some(table) = worksheet.filled(&grades) else {
        warnings.push(format!(
            "no grades were filled in, as the assignment of {} is not graded in points; \
             set its grade's type to `Point`, and download the worksheet again",
            worksheet.place
        ));
        return Ok(false);
    };

    warnings.extend(remark);
    update.write(FILLED_WORKSHEET, table.to_csv(CsvStyle::EXCEL))?;
    Ok(true)
}

/// The same share of Moodle's maximum.
fn in_moodle(grade: Grade, maximum: Option<f64>) -> f64 {
    match maximum {
        Some(maximum) if grade.max > 0.0 => {
            let scaled = grade.total / grade.max * maximum;
            (scaled * GRADE_STEPS).round() / GRADE_STEPS
        }
        _ => grade.total,
    }
}

fn remark_on_maximum(ours: f64, moodles: Option<f64>) -> Option<String> {
    match moodles {
        Some(moodles) if moodles == ours => None,
        Some(moodles) => Some(format!(
            "the sheets are out of {ours} but Moodle's assignment is out of {moodles}, \
             so the grades are scaled to {moodles}; \
             to keep the points, set its maximum grade to {ours} and download the worksheet again"
        )),
        None => Some(format!(
            "the worksheet states no maximum; make sure that Moodle's assignment is out of {ours}"
        )),
    }
}
