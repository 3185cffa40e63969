//! Matching numbers, emails and file names to students.

use std::collections::{BTreeSet, HashMap};

use super::search::Found;
use super::{Class, excerpt};
use crate::course::StudentId;
use crate::table::{Value, fold};

/// A shorter id inside a longer file name is as likely to be a homework number.
const SHORTEST_ID_IN_NAME: usize = 4;
/// Words of a file name that one id may span.
const MOST_WORDS_IN_ID: usize = 5;

/// What a row or file says about whose it is.
#[derive(Default)]
pub(super) struct Claim<'a> {
    /// Cells that hold a student number, an email or a login.
    pub identities: Vec<&'a Value>,
    /// The student in the file's name.
    pub file_owner: Option<usize>,
    pub sheet_code: String,
}

/// A student, and what to tell the instructor if the match was not plain.
pub(super) struct Match {
    pub student: usize,
    pub remark: Option<String>,
}

type Index = HashMap<String, Vec<usize>>;

/// The class, indexed by everything that may identify a student.
pub(super) struct Directory<'a> {
    class: Class<'a>,
    by_id: Index,
    by_id_without_zeros: Index,
    by_account: Index,
}

impl<'a> Directory<'a> {
    pub fn new(class: &Class<'a>) -> Self {
        let (mut by_id, mut by_id_without_zeros, mut by_account) =
            (Index::new(), Index::new(), Index::new());
        for (index, student) in class.students.iter().enumerate() {
            let id = key(student.id.as_str());
            by_id_without_zeros
                .entry(without_zeros(&id))
                .or_default()
                .push(index);
            by_id.entry(id).or_default().push(index);
            for account in student
                .email
                .iter()
                .chain(&student.login)
                .map(|text| key(text))
                .collect::<BTreeSet<_>>()
            {
                by_account.entry(account).or_default().push(index);
            }
        }
        Self {
            class: *class,
            by_id,
            by_id_without_zeros,
            by_account,
        }
    }

    /// The one student that a claim fits, or why there is none.
    pub fn identify(&self, claim: &Claim) -> Result<Match, String> {
        let (mut found, mut unknown): (Vec<(Match, &Value)>, Vec<String>) = Default::default();
        for &cell in &claim.identities {
            match self.look_up(cell) {
                Ok(matched) => found.push((matched, cell)),
                Err(why) => unknown.push(why),
            }
        }
        let describe = |(matched, cell): &(Match, &Value)| {
            format!(
                "`{}` is {}",
                excerpt(&cell.text()),
                self.id(matched.student)
            )
        };
        if let Some(pair) = found
            .windows(2)
            .find(|pair| pair[0].0.student != pair[1].0.student)
        {
            return Err(format!(
                "it names two students: {} but {}",
                describe(&pair[0]),
                describe(&pair[1])
            ));
        }
        let best = found
            .into_iter()
            .map(|(matched, _)| matched)
            .min_by_key(|matched| matched.remark.is_some());
        let mut matched = match (best, claim.file_owner) {
            (Some(matched), Some(owner)) if matched.student != owner => {
                return Err(format!(
                    "it names {} but the file's name says {}",
                    self.id(matched.student),
                    self.id(owner)
                ));
            }
            (Some(matched), _) => matched,
            (None, Some(student)) => Match {
                student,
                remark: None,
            },
            (None, None) if unknown.is_empty() => {
                return Err("it has no student number or email".to_owned());
            }
            (None, None) => return Err(unknown.join(" and ")),
        };
        // A private address beside a good number is ordinary; a wrong number beside a good address is not.
        if let Some(why) = unknown.iter().find(|why| !why.contains('@')) {
            matched.remark = Some(format!(
                "{why}, so the answers were matched to {} without it",
                self.id(matched.student)
            ));
        }
        self.check_sheet_code(matched.student, &claim.sheet_code)?;
        Ok(matched)
    }

    pub fn knows(&self, cell: &Value) -> bool {
        !cell.is_empty() && self.look_up(cell).is_ok()
    }

    fn look_up(&self, cell: &Value) -> Result<Match, String> {
        let text = cell.text();
        let wanted = key(&text);
        let as_number = self.by_id_without_zeros.get(&without_zeros(&wanted));
        // A numeric cell has lost its zeros for certain, so `12` there is no better a fit for 12 than for 012.
        let exact = if matches!(cell, Value::Number(_)) {
            as_number
        } else {
            self.by_id.get(&wanted)
        };
        let mailbox = || self.by_id.get(wanted.split_once('@')?.0);
        let plain = exact.or_else(|| self.by_account.get(&wanted));
        match plain
            .or(as_number)
            .or_else(mailbox)
            .map_or(&[][..], Vec::as_slice)
        {
            [] => Err(format!("`{}` is not on the roster", excerpt(&text))),
            &[student] => {
                let remark = if as_number.is_some() && key(self.id(student).as_str()) != wanted {
                    Some(
                        "student numbers were matched in spite of lost or added leading zeros"
                            .to_owned(),
                    )
                } else {
                    plain.is_none().then(|| {
                        "emails were matched by the student number before the `@`".to_owned()
                    })
                };
                Ok(Match { student, remark })
            }
            [one, other, ..] => Err(format!(
                "`{}` fits both {} and {}",
                excerpt(&text),
                self.id(*one),
                self.id(*other)
            )),
        }
    }

    fn check_sheet_code(&self, student: usize, stated: &str) -> Result<(), String> {
        let Some(issued) = self.class.sheet_codes.get(student) else {
            return Ok(());
        };
        let (own, given) = (code_key(issued), code_key(stated));
        if own.is_empty() || given.is_empty() || own == given {
            return Ok(());
        }
        Err(format!(
            "its sheet code is `{}` but the sheet of {} has `{issued}`, so these answers may be to another sheet",
            excerpt(stated),
            self.id(student)
        ))
    }

    /// The student whom the name of a file, or else of a folder around it, singles out.
    pub fn owner(&self, file: &Found) -> Option<usize> {
        let mut named = file
            .names()
            .map(|name| self.named_in(&key_with_spaces(&name)));
        let students = named.find(|students| !students.is_empty())?;
        students.first().copied().filter(|_| students.len() == 1)
    }

    fn named_in(&self, name: &str) -> BTreeSet<usize> {
        // Moodle puts a number of its own before this word.
        let moodle = name
            .split_once("_assignsubmission")
            .and_then(|(start, _)| start.rsplit_once('_'));
        let name = moodle.map_or(name, |(start, _)| start);
        let breaks = || name.match_indices(|c: char| !c.is_ascii_alphanumeric());
        let starts = std::iter::once(0).chain(breaks().map(|(at, sign)| at + sign.len()));
        let ends: Vec<usize> = breaks().map(|(at, _)| at).chain([name.len()]).collect();
        let spans = starts.enumerate().flat_map(|(word, start)| {
            ends[word..]
                .iter()
                .take(MOST_WORDS_IN_ID)
                .map(move |&end| &name[start..end])
        });
        let pieces = spans.chain(name.split(|c: char| !c.is_ascii_digit()));
        let telling = pieces.filter(|piece| piece.len() >= SHORTEST_ID_IN_NAME || *piece == name);
        let students = telling.filter_map(|piece| {
            let loose = || {
                self.by_account
                    .get(piece)
                    .or_else(|| self.by_id_without_zeros.get(piece))
            };
            self.by_id.get(piece).or_else(loose)
        });
        students.flatten().copied().collect()
    }

    fn id(&self, student: usize) -> &StudentId {
        &self.class.students[student].id
    }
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
