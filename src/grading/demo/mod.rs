//! A built-in assignment, issued to a made-up class and graded from simulated answers.

mod simulate;

use std::path::Path;

use super::{Grades, Request, grade};
use crate::base::{Error, Language, Result, Source, Wording, files};
use crate::course::{Assignment, Folder, Roster, Student, StudentId};
use crate::render::generate::{Job, Progress};
use crate::table::CsvStyle;

const ASSIGNMENT: &str = include_str!("../../../examples/demo.yaml");
const SEED: &str = "strutset demo";
/// The simulated answers, within the demo's folder.
pub(crate) const ANSWERS: &str = "simulated-answers.csv";

/// Generates into `out` and grades there. An earlier demo is replaced; any other assignment is left alone.
pub(crate) fn run(out: &Path, lang: Language, progress: &dyn Progress) -> Result<Grades> {
    let students = class(lang)?;
    if Folder::has_record(out) && !is_demo(out, &students)? {
        return Err(Error::new(format!(
            "{} holds an assignment that is not the demo",
            out.display()
        ))
        .help("name another folder with --out"));
    }
    let mut assignment = Assignment::parse(Source::new("demo.yaml", ASSIGNMENT), None)?;
    assignment.settings.lang = lang;
    let job = Job::new(
        assignment,
        Roster {
            students,
            warnings: Vec::new(),
        },
        out,
    );
    let generated = Job {
        seed: Some(SEED.to_owned()),
        force: true,
        ..job
    }
    .run(progress)?;
    let answers = out.join(ANSWERS);
    files::write_atomic(
        &answers,
        &simulate::answers(&generated.record)?.to_csv(CsvStyle::EXCEL),
    )?;
    let mut grades = grade(
        out,
        &Request {
            answers: vec![answers],
            ..Request::default()
        },
        progress,
    )?;
    grades.warnings.splice(..0, generated.warnings);
    Ok(grades)
}

fn class(lang: Language) -> Result<Vec<Student>> {
    let student = |(number, letter): (usize, char)| {
        let name = Wording::nearest(lang).fill("demo.student", &[("letter", &letter.to_string())]);
        Ok(Student::new(
            StudentId::new(&format!("S{number:02}"))?,
            name,
        ))
    };
    (1..).zip('A'..='P').map(student).collect()
}

/// The seed alone would not tell, since `generate` reuses a folder's seed for a real class.
fn is_demo(out: &Path, students: &[Student]) -> Result<bool> {
    let record = Folder::open(out)?.read_record()?;
    let issued = record.sheets.iter().map(|sheet| &sheet.student.id);
    Ok(record.seed == SEED
        && record.assignment.is_none()
        && issued.eq(students.iter().map(|student| &student.id)))
}
