//! Finding a student by one number, email, login or name.

use std::collections::{BTreeSet, HashMap};
use std::ops::RangeInclusive;

use super::identifier::{Identifier, Match};
use crate::course::roster::heading::{heading_key, is_among};
use crate::course::roster::is_digits;
use crate::course::{Student, StudentId};
use crate::grading::inbox::class::Class;
use crate::grading::inbox::excerpt::excerpt;
use crate::table::Value;

/// A shorter id inside a longer file name is as likely to be a homework number.
const SHORTEST_ID_IN_NAME: usize = 4;
/// Words of a file name that one id may span.
const MOST_WORDS_IN_ID: usize = 5;
/// Words of a person's name, beyond which their order is not varied.
const MOST_WORDS_IN_NAME: usize = 8;

const YEARS: RangeInclusive<u32> = 2020..=2049;
const LONGEST_COURSE_NUMBER: usize = 5;
/// As in `CE1002` and `MECH1002`.
const LETTERS_IN_SUBJECT: RangeInclusive<usize> = 2..=4;
const WORDS_BEFORE_ID: &str = "id sid no nr hw";

const BY_ZEROS: &str = "student numbers were matched in spite of lost or added leading zeros";
const BY_NUMBER_IN_EMAIL: &str = "emails were matched by the student number before the `@`";
const BY_MAILBOX: &str = "logins were matched to the roster's emails by the name before the `@`";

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
pub(crate) struct Students<'a> {
    pub(super) class: Class<'a>,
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
        for id in student.ids() {
            let id = key(id.as_str());
            self.by_id_without_zeros.add(without_zeros(&id), index);
            self.by_id.add(id, index);
        }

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

    /// The student who alone has this name.
    pub fn with_name(&self, name: &str) -> Option<usize> {
        match self.all_with_name(name) {
            &[student] => Some(student),
            _ => None,
        }
    }

    pub(super) fn all_with_name(&self, name: &str) -> &[usize] {
        match &*heading_key(name) {
            "" => &[],
            key => self.by_name.get(key).unwrap_or_default(),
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

    /// The students whose number, email or login stands in the name of a file or folder.
    ///
    /// What may be a year or a course's code counts only beside the student's own name.
    pub fn in_file_name(&self, name: &str) -> BTreeSet<usize> {
        self.in_pieces(name, |piece, name, student| {
            !may_be_year_or_course(piece, name) || self.is_named_in(name, student)
        })
    }

    /// As [`Self::in_file_name`], with years and course codes too.
    pub fn perhaps_in_file_name(&self, name: &str) -> BTreeSet<usize> {
        self.in_pieces(name, |_, _, _| true)
    }

    fn is_named_in(&self, text: &str, student: usize) -> bool {
        let own = key_with_spaces(&self.class.students[student].name);
        let is_break = |c: char| !c.is_alphabetic();

        let is_in_text = |word: &str| text.split(is_break).any(|other| other == word);
        let mut words = own.split(is_break).filter(|word| word.len() > 1);
        words.any(is_in_text)
    }

    /// The students whom a piece of a name fits, where `counts(piece, name, student)`.
    fn in_pieces(&self, name: &str, counts: impl Fn(&str, &str, usize) -> bool) -> BTreeSet<usize> {
        let name = key_with_spaces(name);
        let mut students = BTreeSet::new();

        for piece in pieces_of(&name) {
            if piece.len() < SHORTEST_ID_IN_NAME && piece != name {
                continue;
            }
            let found = self.by_id.get(piece).or(self.by_account.get(piece));
            let found = found.or(self.by_id_without_zeros.get(piece));
            let found = found.unwrap_or_default().iter();
            students.extend(found.filter(|&&student| counts(piece, &name, student)));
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

/// Whether a number may be a year in which a course is taught.
pub(crate) fn may_be_year(number: &str) -> bool {
    number.len() == 4 && number.parse().is_ok_and(|year| YEARS.contains(&year))
}

/// Whether a piece of a longer name is as 2026 is in `hw3 2026`, or 1002 in `ce1002`.
fn may_be_year_or_course(piece: &str, name: &str) -> bool {
    if piece == name || piece.len() > LONGEST_COURSE_NUMBER || !is_digits(piece) {
        return false;
    }

    let follows_subject = |(start, _): (usize, &str)| {
        let before = &name[..start];
        let letters = &before[before
            .trim_end_matches(|c: char| c.is_ascii_alphabetic())
            .len()..];
        LETTERS_IN_SUBJECT.contains(&letters.len()) && !is_among(letters, WORDS_BEFORE_ID)
    };
    may_be_year(piece) || name.match_indices(piece).all(follows_subject)
}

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
