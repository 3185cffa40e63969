//! Matching numbers, emails and the names that an LMS writes to students.

use std::collections::{BTreeSet, HashMap};

use super::class::Class;
use super::excerpt::excerpt;
use crate::course::roster::heading::heading_key;
use crate::course::{Student, StudentId};
use crate::table::{Value, fold};

/// A shorter id inside a longer file name is as likely to be a homework number.
const SHORTEST_ID_IN_NAME: usize = 4;
/// Words of a file name that one id may span.
const MOST_WORDS_IN_ID: usize = 5;
/// Words of a person's name, beyond which their order is not varied.
const MOST_WORDS_IN_NAME: usize = 8;

const BY_ZEROS: &str = "student numbers were matched in spite of lost or added leading zeros";
const BY_NUMBER_IN_EMAIL: &str = "emails were matched by the student number before the `@`";
const BY_MAILBOX: &str = "logins were matched to the roster's emails by the name before the `@`";
const BY_NAME: &str = "matched by the name that the LMS gives, since nothing else is on the roster";

/// A cell that says whose answers these are.
#[derive(Clone, Copy)]
pub(super) enum Identifier<'a> {
    Number(&'a Value),
    /// An email or a login.
    Account(&'a Value),
    CanvasId(&'a Value),
}

impl Identifier<'_> {
    pub fn cell(&self) -> &Value {
        match self {
            Self::Number(cell) | Self::Account(cell) | Self::CanvasId(cell) => cell,
        }
    }
}

/// Everything that a row or file says about whose it is.
#[derive(Default)]
pub(super) struct Identification<'a> {
    pub identifiers: Vec<Identifier<'a>>,
    /// The name as an LMS has it. A name that a student typed is never matched.
    pub official_name: String,
    /// The student whose file it is, by the file's name.
    pub file_owner: Option<&'a Match>,
    pub sheet_code: String,
}

/// A student who was found on the roster.
#[derive(Clone)]
pub(super) struct Match {
    pub student: usize,
    /// What to tell the instructor if the match was not plain.
    pub remark: Option<String>,
    /// The LMS's own key for the person, where nothing but the name matched.
    pub account_matched_by_name: Option<String>,
}

impl Match {
    pub fn plain(student: usize) -> Self {
        Self {
            student,
            remark: None,
            account_matched_by_name: None,
        }
    }
}

/// The students who go by each key.
#[derive(Default)]
struct Index(HashMap<String, Vec<usize>>);

impl Index {
    fn add(&mut self, key: String, student: usize) {
        let students = self.0.entry(key).or_default();
        if students.last() != Some(&student) {
            students.push(student);
        }
    }

    fn get(&self, key: &str) -> Option<&[usize]> {
        self.0.get(key).map(Vec::as_slice)
    }
}

/// The class, indexed by everything that may identify a student.
pub(super) struct Students<'a> {
    class: Class<'a>,
    by_id: Index,
    by_id_without_zeros: Index,
    by_account: Index,
    by_mailbox: Index,
    by_canvas_id: Index,
    by_name: Index,
}

impl<'a> Students<'a> {
    pub fn new(class: &Class<'a>) -> Self {
        let mut students = Self {
            class: *class,
            by_id: Index::default(),
            by_id_without_zeros: Index::default(),
            by_account: Index::default(),
            by_mailbox: Index::default(),
            by_canvas_id: Index::default(),
            by_name: Index::default(),
        };

        for (index, student) in class.students.iter().enumerate() {
            students.add(index, student);
        }
        students
    }

    fn add(&mut self, index: usize, student: &Student) {
        let id = key(student.id.as_str());
        self.by_id_without_zeros.add(without_zeros(&id), index);
        self.by_id.add(id, index);

        for account in student.email.iter().chain(&student.login) {
            let account = key(account);
            if let Some((mailbox, _)) = account.split_once('@') {
                self.by_mailbox.add(mailbox.to_owned(), index);
            }
            self.by_account.add(account, index);
        }
        if let Some(canvas_id) = &student.canvas_id {
            self.by_canvas_id.add(key(canvas_id), index);
        }

        // The family name may come first or last.
        let mut words: Vec<&str> = student.name.split_whitespace().collect();
        for _ in 0..words.len().min(MOST_WORDS_IN_NAME) {
            self.by_name.add(heading_key(&words.concat()), index);
            words.rotate_right(1);
        }
    }

    /// The one student who fits everything that is said, or why there is none.
    pub fn identify(&self, said: &Identification) -> Result<Match, String> {
        let (by_cells, unknown) = self.match_cells(&said.identifiers)?;

        let mut matched = match (by_cells, said.file_owner) {
            (Some(matched), Some(owner)) if matched.student != owner.student => {
                let named = self.id(matched.student);
                let owner = self.id(owner.student);
                return Err(format!("it names {named} but the file's name says {owner}"));
            }
            (Some(matched), _) => matched,
            (None, Some(owner)) => owner.clone(),
            (None, None) => match self.by_official_name(said) {
                Some(matched) => matched,
                None if unknown.is_empty() => {
                    return Err("it has no student number or email".to_owned());
                }
                None => {
                    let reasons: Vec<&str> = unknown.iter().map(|(_, why)| &**why).collect();
                    return Err(reasons.join(" and "));
                }
            },
        };

        // A private address beside a good number is ordinary; a wrong number is not.
        for (identifier, why) in unknown {
            if matches!(identifier, Identifier::Number(_)) && !why.contains('@') {
                let id = self.id(matched.student);
                matched.remark = Some(format!(
                    "{why}, so the answers were matched to {id} without it"
                ));
            }
        }

        self.check_sheet_code(matched.student, &said.sheet_code)?;
        Ok(matched)
    }

    /// The plainest match among the cells, and why each of the others fits nobody.
    fn match_cells<'c>(&self, identifiers: &[Identifier<'c>]) -> Result<CellMatches<'c>, String> {
        let mut best: Option<(Match, Identifier)> = None;
        let mut unknown = Vec::new();

        for &identifier in identifiers {
            let matched = match self.look_up(identifier) {
                Ok(matched) => matched,
                Err(why) => {
                    unknown.push((identifier, why));
                    continue;
                }
            };

            match &best {
                Some((earlier, cell)) if earlier.student != matched.student => {
                    let one = self.describe(cell, earlier);
                    let other = self.describe(&identifier, &matched);
                    return Err(format!("it names two students: {one} but {other}"));
                }
                Some((earlier, _)) if earlier.remark.is_none() => {}
                _ => best = Some((matched, identifier)),
            }
        }
        Ok((best.map(|(matched, _)| matched), unknown))
    }

    fn describe(&self, identifier: &Identifier, matched: &Match) -> String {
        let text = excerpt(&identifier.cell().text());
        format!("`{text}` is {}", self.id(matched.student))
    }

    /// The only student of that name, unless the roster shows the row to be someone else's.
    fn by_official_name(&self, said: &Identification) -> Option<Match> {
        let index = self.with_name(&said.official_name)?;
        let student = &self.class.students[index];

        let mut account = String::new();
        for identifier in &said.identifiers {
            let text = identifier.cell().text();
            let roster_has_another = match identifier {
                Identifier::Number(_) => !student.id.as_str().contains('@'),
                Identifier::Account(_) if text.contains('@') => student.email.is_some(),
                Identifier::Account(_) => student.login.is_some(),
                Identifier::CanvasId(_) => student.canvas_id.is_some(),
            };
            if roster_has_another {
                return None;
            }
            account.push_str(&text);
        }

        Some(Match {
            student: index,
            remark: Some(BY_NAME.to_owned()),
            account_matched_by_name: Some(account),
        })
    }

    /// The student who alone has this name.
    pub fn with_name(&self, name: &str) -> Option<usize> {
        let key = heading_key(name);
        match self.by_name.get(&key)? {
            &[student] if !key.is_empty() => Some(student),
            _ => None,
        }
    }

    /// The student whose number, email or login is in a cell.
    pub fn in_cell(&self, cell: &Value) -> Option<usize> {
        if cell.is_empty() {
            return None;
        }
        let matched = self.look_up(Identifier::Number(cell));
        matched.ok().map(|matched| matched.student)
    }

    pub fn look_up(&self, identifier: Identifier) -> Result<Match, String> {
        let text = identifier.cell().text();
        let wanted = key(&text);

        let (students, remark) = match identifier {
            Identifier::CanvasId(_) => (self.by_canvas_id.get(&wanted), None),
            Identifier::Number(cell) => self.with_key(&wanted, cell),
            Identifier::Account(cell) => match self.with_key(&wanted, cell) {
                (None, _) => (self.by_mailbox.get(&wanted), Some(BY_MAILBOX)),
                found => found,
            },
        };

        match *students.unwrap_or_default() {
            [] => Err(format!("`{}` is not on the roster", excerpt(&text))),
            [student] => Ok(Match {
                remark: remark.map(str::to_owned),
                ..Match::plain(student)
            }),
            [one, other, ..] => Err(format!(
                "`{}` fits both {} and {}",
                excerpt(&text),
                self.id(one),
                self.id(other)
            )),
        }
    }

    /// The students whom a number, email or login fits, and how if not plainly.
    fn with_key(&self, wanted: &str, cell: &Value) -> (Option<&[usize]>, Option<&'static str>) {
        let exact = self.by_id.get(wanted);
        let as_number = self.by_id_without_zeros.get(&without_zeros(wanted));

        // A numeric cell has lost its zeros for certain, so `12` there fits 012 as well as 12.
        if matches!(cell, Value::Number(_)) && as_number.is_some() {
            return (as_number, exact.is_none().then_some(BY_ZEROS));
        }
        if let Some(students) = exact.or(self.by_account.get(wanted)) {
            return (Some(students), None);
        }
        if as_number.is_some() {
            return (as_number, Some(BY_ZEROS));
        }

        let mailbox = wanted.split_once('@').map(|(mailbox, _)| mailbox);
        let students = mailbox.and_then(|mailbox| self.by_id.get(mailbox));
        (students, Some(BY_NUMBER_IN_EMAIL))
    }

    fn check_sheet_code(&self, student: usize, stated: &str) -> Result<(), String> {
        let Some(issued) = self.class.sheet_codes.get(student) else {
            return Ok(());
        };
        if stated.is_empty() {
            return Ok(());
        }

        let own = code_key(issued);
        let given = code_key(stated);
        if own.is_empty() || given.is_empty() || own == given {
            return Ok(());
        }
        Err(format!(
            "its sheet code is `{}` but the sheet of {} has `{issued}`, \
             so these answers may be to another sheet",
            excerpt(stated),
            self.id(student)
        ))
    }

    /// The students whose number, email or login stands in the name of a file or folder.
    pub fn in_file_name(&self, name: &str) -> BTreeSet<usize> {
        let name = key_with_spaces(name);
        let mut students = BTreeSet::new();

        for piece in pieces_of(&name) {
            if piece.len() < SHORTEST_ID_IN_NAME && piece != name {
                continue;
            }
            let found = self.by_id.get(piece).or(self.by_account.get(piece));
            let found = found.or(self.by_id_without_zeros.get(piece));
            students.extend(found.unwrap_or_default());
        }
        students
    }

    pub fn has_canvas_id(&self, student: usize) -> bool {
        self.class.students[student].canvas_id.is_some()
    }

    pub fn id(&self, student: usize) -> &StudentId {
        &self.class.students[student].id
    }
}

/// A match, and each cell that fits nobody with the reason.
type CellMatches<'a> = (Option<Match>, Vec<(Identifier<'a>, String)>);

/// Every run of a few words, and every run of digits, less the year of a date.
fn pieces_of(name: &str) -> Vec<&str> {
    let mut starts = vec![0];
    let mut ends = Vec::new();
    for (at, sign) in name.match_indices(|c: char| !c.is_ascii_alphanumeric()) {
        ends.push(at);
        starts.push(at + sign.len());
    }
    ends.push(name.len());

    let mut pieces: Vec<&str> = name.split(|c: char| !c.is_ascii_digit()).collect();
    for (word, &start) in starts.iter().enumerate() {
        for &end in ends[word..].iter().take(MOST_WORDS_IN_ID) {
            pieces.push(&name[start..end]);
        }
    }

    for start in starts {
        let date = name
            .get(start..start + "2026-11-26".len())
            .unwrap_or_default();
        if date
            .replace(['_', '.'], "-")
            .parse::<chrono::NaiveDate>()
            .is_ok()
        {
            pieces.retain(|piece| Some(*piece) != date.get(..4));
        }
    }
    pieces
}

fn key_with_spaces(text: &str) -> String {
    // A Japanese keyboard types the long-vowel mark for a hyphen.
    StudentId::tidy(text).to_lowercase().replace('ー', "-")
}

fn key(text: &str) -> String {
    key_with_spaces(text).split_whitespace().collect()
}

/// Also drops the zeros of a variant's id, so that `v7` is `V007`.
fn without_zeros(id: &str) -> String {
    let (letter, digits) = id.split_at(usize::from(id.starts_with('v')));
    format!("{letter}{}", digits.trim_start_matches('0'))
}

/// Forgives what goes wrong when a code is copied by hand.
fn code_key(code: &str) -> String {
    fold(code)
        .to_uppercase()
        .replace('O', "0")
        .replace(['I', 'L'], "1")
        .replace(|c: char| !c.is_ascii_alphanumeric(), "")
}
