//! Whose file it is, and when it came, by its name and the names of the folders around it.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use crate::course::StudentId;
use crate::grading::inbox::files::{Document, FileName};
use crate::grading::inbox::students::{Identifier, Match, Students, may_be_year};
use crate::grading::inbox::systems::{Moodle, Receipt, SYSTEMS, System, Upload};
use crate::grading::inbox::time::WrittenTime;
use crate::table::Value;

/// A shorter id inside a longer name may be a year or a course number.
const SHORTEST_CERTAIN_ID: usize = 6;

/// What the names around a file say about it.
pub(super) struct Owner {
    pub student: Option<Match>,
    /// Failing that, the student whose number is in the file's name but may be something else.
    pub guess: Option<Match>,
    /// The name cannot be that of a table for the whole class.
    pub is_certain: bool,
    /// The LMS that named the file, and what that name says.
    pub upload: Option<(&'static dyn System, Upload)>,
    pub time: Value,
    /// Why none of the file's answers count.
    pub objection: Option<String>,
}

/// The rows of the systems' lists of submissions.
#[derive(Default)]
pub(super) struct Receipts {
    /// By the system's name and its key for the person.
    by_account: HashMap<(&'static str, String), Receipt>,
    /// The sheets that they came from, with the system of each.
    pub lists: HashMap<Arc<str>, &'static str>,
}

impl Receipts {
    pub fn in_documents<'a>(documents: impl Iterator<Item = &'a Document>) -> Self {
        let mut receipts = Self::default();

        for document in documents {
            // A list that a student hands in says nothing about anyone.
            if document.name.names.iter().any(|name| is_of_an_upload(name)) {
                continue;
            }
            let Some(book) = document.content.book() else {
                continue;
            };

            for sheet in &book.sheets {
                for system in SYSTEMS {
                    for receipt in system.receipts(sheet) {
                        let key = (system.name(), receipt.account.clone());
                        receipts.by_account.insert(key, receipt);
                        receipts.lists.insert(sheet.place.clone(), system.name());
                    }
                }
            }
        }
        receipts
    }

    /// Puts these students first for their participants, with or without a list among the files.
    pub fn with_participants(mut self, participants: &HashMap<u64, StudentId>) -> Self {
        for (number, id) in participants {
            let key = (Moodle.name(), number.to_string());
            let receipt = self.by_account.entry(key).or_insert(Receipt {
                account: number.to_string(),
                identifiers: Vec::new(),
                time: Value::Empty,
                is_draft: false,
            });
            receipt.identifiers.insert(0, Value::from_text(id.as_str()));
        }
        self
    }
}

impl Owner {
    pub fn of(name: &FileName, students: &Students, receipts: &Receipts) -> Self {
        // From the outside in, since a student may call a file anything.
        for (level, text) in name.names.iter().enumerate().rev() {
            for system in SYSTEMS {
                let Some(mut upload) = system.upload(text) else {
                    continue;
                };
                // Canvas names files, so a folder with such a name is as doubtful.
                let is_doubtful = upload.may_be_coincidence || (upload.is_canvas_id && level > 0);
                if is_doubtful && !is_on_the_roster(&upload, students) {
                    continue;
                }

                if level > 0 {
                    upload.own_name = name.names[..level].join(" ");
                }
                return Self::of_upload(system, upload, students, receipts);
            }
        }
        Self::of_plain_names(&name.names, students)
    }

    fn nobody() -> Self {
        Self {
            student: None,
            guess: None,
            is_certain: false,
            upload: None,
            time: Value::Empty,
            objection: None,
        }
    }

    fn of_upload(
        system: &'static dyn System,
        upload: Upload,
        students: &Students,
        receipts: &Receipts,
    ) -> Self {
        let mut owner = Self::nobody();
        owner.is_certain = true;
        owner.time = upload.time.clone();
        owner.student = by_account(&upload, students);

        let key = (system.name(), upload.account.clone());
        if let Some(receipt) = receipts.by_account.get(&key) {
            let mut cells = receipt.identifiers.iter();
            let listed = cells.find_map(|cell| students.in_cell(cell));
            owner.student = listed.map(Match::plain).or(owner.student);
            owner.time = receipt.time.clone();
            if receipt.is_draft {
                owner.objection = Some("it is a draft that was never handed in".to_owned());
            }
        }

        if owner.student.is_none() {
            owner.student = by_names(&upload, students);
        }
        owner.upload = Some((system, upload));
        owner
    }

    /// The nearest name that holds any student's number decides.
    fn of_plain_names(names: &[String], students: &Students) -> Self {
        let mut owner = Self::nobody();
        let mut named = names.iter().map(|name| students.in_file_name(name));
        let Some(student) = named.find(|found| !found.is_empty()).and_then(only) else {
            // A folder such as `HW3 2026` holds everyone's files, so it gives no guess.
            let own_name = names.first().map_or("", String::as_str);
            let guess = only(students.perhaps_in_file_name(own_name));
            owner.guess = guess.map(|student| in_doubt(student, students));
            return owner;
        };

        let mut whole_names = HashSet::new();
        for name in names {
            let whole = students.in_cell(&Value::from_text(name));
            whole_names.extend(whole.filter(|&whole| {
                whole == student || students.id(whole).as_str().len() >= SHORTEST_CERTAIN_ID
            }));
        }
        if let Some(&other) = whole_names.iter().filter(|other| **other != student).min() {
            let own = students.id(student);
            let other = students.id(other);
            owner.objection = Some(format!(
                "its name says {own} but it lies in the folder of {other}"
            ));
        }

        let is_long = students.id(student).as_str().len() >= SHORTEST_CERTAIN_ID;
        owner.is_certain = is_long || whole_names.contains(&student);
        owner.student = Some(Match::plain(student));

        let id = students.id(student).as_str();
        let is_in_own_name = students.in_file_name(&names[0]).contains(&student);
        if !is_in_own_name && may_be_year(id) && names.iter().any(|name| name == id) {
            owner.student = Some(in_doubt(student, students));
        }
        owner
    }

    /// Whose file it is. A guess serves only where the file itself names nobody.
    pub fn student_beside(&self, identifiers: &[Identifier]) -> Option<&Match> {
        match &self.student {
            None if identifiers.is_empty() => self.guess.as_ref(),
            student => student.as_ref(),
        }
    }

    pub fn has_time(&self) -> bool {
        WrittenTime::is_in(&self.time)
    }

    pub fn is_flagged_late(&self) -> bool {
        matches!(&self.upload, Some((_, upload)) if upload.is_flagged_late)
    }

    pub fn system_name(&self) -> Option<String> {
        self.upload
            .as_ref()
            .map(|(system, _)| system.name().to_owned())
    }
}

fn in_doubt(student: usize, students: &Students) -> Match {
    let id = students.id(student);
    let remark = format!(
        "the answers went to {id}, although that number in the name may be a year or a course's; \
         if it is, put the student's number in the file's name"
    );

    Match {
        remark: Some(remark),
        ..Match::plain(student)
    }
}

fn is_of_an_upload(name: &str) -> bool {
    let mut uploads = SYSTEMS.iter().filter_map(|system| system.upload(name));
    uploads.any(|upload| !upload.may_be_coincidence)
}

fn is_on_the_roster(upload: &Upload, students: &Students) -> bool {
    by_account(upload, students).is_some() || students.with_name(&upload.person).is_some()
}

/// The student whose Canvas id, login or number the LMS put in the name.
fn by_account(upload: &Upload, students: &Students) -> Option<Match> {
    if upload.is_canvas_id {
        let id = Value::from_text(&upload.account);
        return students.look_up(Identifier::CanvasId(&id)).ok();
    }

    upload.logins.iter().find_map(|login| {
        let login = Value::from_text(login);
        students.look_up(Identifier::Account(&login)).ok()
    })
}

/// What the LMS wrote of the person comes before what the student called the file.
fn by_names(upload: &Upload, students: &Students) -> Option<Match> {
    let by_number = only(students.in_file_name(&upload.person));
    if let Some(student) = by_number {
        return Some(Match::plain(student));
    }

    let by_own_name = only(students.in_file_name(&upload.own_name));
    let by_name = students.with_name(&upload.person);
    let is_someone_else = |student| upload.is_canvas_id && students.has_canvas_id(student);

    match by_name.filter(|&student| !is_someone_else(student)) {
        Some(student) if by_name != by_own_name => {
            Some(Match::by_name(student, upload.account.clone()))
        }
        _ => by_own_name.map(Match::plain),
    }
}

fn only(students: BTreeSet<usize>) -> Option<usize> {
    students.first().copied().filter(|_| students.len() == 1)
}
