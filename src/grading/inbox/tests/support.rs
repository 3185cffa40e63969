//! A made-up class, and its files in memory.

use std::io::{Cursor, Write};
use std::path::Path;

use zip::write::SimpleFileOptions;

use crate::base::Result;
use crate::course::{Student, StudentId};
use crate::grading::inbox::files::FileName;
use crate::grading::inbox::{
    self, Class, Delivery, FileFlags, Inbox, InboxOptions, OpenedFiles, PartLabel, Submission, Time,
};
use crate::marking::RawAnswer;
use crate::units::Dimension;

pub const ALL_THREE: &str = "1a=250 1b=3.5e6 2a=100";
pub const FIRST_SHEET_CODE: &str = "7K3F-9QX2";

/// 1a and 2a are forces, and 1b is a second moment.
pub fn parts() -> Vec<PartLabel> {
    let part = |label: &str, problem, index, dimension, symbol| PartLabel {
        label: label.to_owned(),
        problem,
        index,
        dimensions: vec![dimension],
        symbols: vec![inbox::symbol_key(symbol)],
    };

    vec![
        part("1a", 1, 0, Dimension::FORCE, r"P_{\mathrm{cr}}"),
        part("1b", 1, 1, Dimension::SECOND_MOMENT, "I"),
        part("2a", 2, 0, Dimension::FORCE, "N"),
    ]
}

pub fn student(id: &str, name: &str) -> Student {
    Student::new(StudentId::new(id).unwrap(), name)
}

/// 0012345 to 0012348, with the emails s1@example.edu to s4@example.edu.
pub fn students() -> Vec<Student> {
    let names = ["Ann Example", "Bob Sample", "Cy Madeup", "例　一"];

    let mut students = Vec::new();
    for (index, name) in names.into_iter().enumerate() {
        students.push(Student {
            email: Some(format!("s{}@example.edu", index + 1)),
            ..student(&format!("{:07}", 12345 + index), name)
        });
    }
    students
}

/// Files in a folder, and who and what they are read for.
pub struct Tray {
    pub parts: Vec<PartLabel>,
    pub students: Vec<Student>,
    pub options: InboxOptions,
    pub flags: FileFlags,
    files: Vec<(String, Vec<u8>)>,
}

impl Tray {
    pub fn of(files: &[(&str, &str)]) -> Self {
        let mut tray = Self {
            parts: parts(),
            students: students(),
            options: InboxOptions::default(),
            flags: FileFlags::default(),
            files: Vec::new(),
        };
        for (name, text) in files {
            tray = tray.with(name, text.as_bytes());
        }
        tray
    }

    pub fn table(text: &str) -> Self {
        Self::of(&[("a.csv", text)])
    }

    pub fn with(mut self, name: &str, bytes: &[u8]) -> Self {
        self.files.push((name.to_owned(), bytes.to_vec()));
        self
    }

    pub fn due(mut self, deadline: &str) -> Self {
        self.options.deadline = Some(Time::parse_deadline(deadline).unwrap());
        self
    }

    pub fn column(mut self, part: &str, column: &str) -> Self {
        self.flags.part_columns.push((part.into(), column.into()));
        self
    }

    pub fn try_read(&self) -> Result<Inbox> {
        let mut files = OpenedFiles::default();
        for (name, bytes) in &self.files {
            let depth = name.split('/').count();
            files.add(&FileName::new(Path::new(name), depth), bytes)?;
        }

        let class = Class {
            students: &self.students,
            parts: &self.parts,
            sheet_codes: &[FIRST_SHEET_CODE.to_owned()],
        };
        let flags = self.flags.clone();
        inbox::read(
            vec![Delivery { files, flags }],
            &Vec::new(),
            &class,
            &self.options,
        )
    }

    #[track_caller]
    pub fn read(&self) -> Inbox {
        self.try_read().unwrap()
    }

    /// The answers of the first student, as [`answers`] shows them.
    #[track_caller]
    pub fn first(&self) -> String {
        answers(&self.read()).remove(0)
    }

    #[track_caller]
    pub fn assert_refused(&self, cause: &str, flag: &str) {
        let error = self.try_read().unwrap_err();
        assert!(error.message().contains(cause), "{error}");
        assert!(error.remedy().unwrap().contains(flag), "{error:?}");
    }
}

/// Each student's answers on one line, with `-` for an absent student.
pub fn answers(inbox: &Inbox) -> Vec<String> {
    let submissions = inbox.submissions.iter().map(Option::as_ref);
    submissions.map(shown).collect()
}

fn shown(submission: Option<&Submission>) -> String {
    let Some(submission) = submission else {
        return "-".to_owned();
    };

    let mut shown = Vec::new();
    for (label, answer) in &submission.answers {
        shown.push(match answer {
            RawAnswer::Doubtful { doubt, .. } => format!("{label}?{doubt:?}"),
            _ => format!("{label}={answer}"),
        });
    }
    shown.join(" ")
}

#[track_caller]
pub fn assert_warns(inbox: &Inbox, text: &str) {
    let warnings = &inbox.warnings;
    let is_there = warnings.iter().any(|warning| warning.contains(text));
    assert!(is_there, "no `{text}` in {warnings:#?}");
}

pub fn zipped(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_level(Some(1));

    for (name, bytes) in entries {
        zip.start_file(*name, options).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}
