//! One handing-in of answers by one student.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::answers::Answers;
use super::class::Class;
use super::excerpt::on_one_line;
use super::time::{Time, WrittenTime};
use crate::base::limits;
use crate::course::{Digest, StudentId};
use crate::grading::by_part::ByPart;

/// Where answers were read.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Origin {
    /// The file, with the sheet where a workbook has several.
    pub file: Arc<str>,
    pub row: Option<usize>,
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.row {
            Some(row) => write!(f, "{}, row {row}", self.file),
            None => f.write_str(&self.file),
        }
    }
}

/// A row or a file, matched to a student.
pub(super) struct Attempt {
    /// An index into the class.
    pub student: usize,
    /// The LMS's own key for the person, where nothing but the name matched the roster.
    pub account_matched_by_name: Option<String>,
    pub answers: Answers,
    pub time: Option<WrittenTime>,
    /// The LMS's count of this student's attempts.
    pub number: Option<u32>,
    /// The LMS calls it late, and does not say when it came.
    pub is_flagged_late: bool,
    /// It is a row of a table for the whole class, and not one student's own file.
    pub is_in_class_table: bool,
    pub origin: Origin,
    /// Where it was handed in through the server.
    pub receipt: Option<String>,
    /// The variant that the student says they were handed.
    pub variant: Option<StudentId>,
}

/// An attempt as a student's history shows it, whether or not it counts.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct HandingIn {
    /// The file, and the row if it has rows.
    pub origin: String,
    /// `None` where the file does not tell, or its date can be read two ways.
    pub time: Option<Time>,
    /// By part label.
    pub answers: ByPart<String>,
}

impl HandingIn {
    /// The same for the same answers at the same time, in whatever file.
    pub fn digest(&self) -> Digest {
        let mut text = self.time.map(String::from).unwrap_or_default();
        for (label, answer) in &self.answers {
            text.extend(["\n", label, "\n", answer]);
        }
        Digest::of(text.as_bytes())
    }
}

/// Each with the index of its student. The rows of a table with one answer to a row go together.
pub(super) fn handings_in(attempts: &[Attempt], class: &Class) -> Vec<(usize, HandingIn)> {
    let mut handed_in: Vec<(usize, HandingIn)> = Vec::new();
    // For each student, the file of their latest entry, and its place.
    let mut latest: HashMap<usize, (&str, usize)> = HashMap::new();

    for attempt in attempts {
        let work = attempt.as_handed_in(class);

        if let Some(&(file, place)) = latest.get(&attempt.student) {
            let (_, earlier) = &mut handed_in[place];
            let is_in_earlier = |(label, _)| earlier.answers.get(label).is_some();
            let repeats_a_part = work.answers.iter().any(is_in_earlier);

            if *file == *attempt.origin.file && earlier.time == work.time && !repeats_a_part {
                earlier.answers.append(work.answers);
                continue;
            }
        }
        latest.insert(attempt.student, (&attempt.origin.file, handed_in.len()));
        handed_in.push((attempt.student, work));
    }
    handed_in
}

impl Attempt {
    fn as_handed_in(&self, class: &Class) -> HandingIn {
        let mut answers = ByPart::with_capacity(self.answered_parts().count());
        for (part, answer) in self.answers.iter() {
            if let Some(answer) = answer {
                let text = on_one_line(&answer.to_string(), limits::ANSWER_CHARS);
                answers.push(&class.parts[part].label, text);
            }
        }

        HandingIn {
            origin: self.origin.to_string(),
            time: self.time.and_then(WrittenTime::certain),
            answers,
        }
    }

    /// Whether this has an answer to every part that `other` has one to.
    pub fn covers(&self, other: &Self) -> bool {
        let mut theirs = other.answered_parts();
        theirs.all(|part| self.answered_parts().any(|own| own == part))
    }

    fn answered_parts(&self) -> impl Iterator<Item = usize> {
        let parts = self.answers.iter();
        parts.filter_map(|(part, answer)| answer.and(Some(part)))
    }

    pub fn has_answers(&self) -> bool {
        self.answers.iter().any(|(_, answer)| answer.is_some())
    }
}
