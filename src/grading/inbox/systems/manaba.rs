//! manaba: the answers to a quiz, and a report's zip with its `reportlist`.

use super::keys::Keys;
use super::system::{Column, Export, Question, Receipt, System, Upload};
use crate::course::roster::above_the_end;
use crate::course::roster::heading::Heading;
use crate::grading::inbox::labels::Labels;
use crate::grading::inbox::role::Role;
use crate::table::{Row, Sheet};

const USER_ID: &str = "ユーザid userid";
const STUDENT_NUMBER: &str = "学籍番号 studentid";
const SUBMITTED_AT: &str = "提出日時 submissiondate";
const STATE: &str = "提出";
const NOT_SUBMITTED: &str = "未提出";
const ANSWER: [&str; 4] = ["回答", "解答", "Answer", "Response"];

pub(super) struct Manaba;

impl System for Manaba {
    fn name(&self) -> &'static str {
        "manaba"
    }

    fn export<'a>(&self, sheet: &'a Sheet, _labels: &Labels) -> Option<Export<'a>> {
        let keys = headings(sheet)?;
        let mut export = Export::new(sheet, keys.row);

        let mut count = 0;
        for (column, heading) in sheet.rows[keys.row].cells.iter().enumerate() {
            let heading = heading.text();
            let heading = heading.trim_start_matches(['#', ' ']);

            // `1.2` is the second question of the first page, which may or may not be part 1b.
            if ANSWER.iter().any(|word| is_numbered(heading, word)) {
                count += 1;
                export.columns[column] = Column::Question(Question {
                    number: Some(count),
                    text: heading.to_owned(),
                });
            } else if keys.is(column, USER_ID) {
                export.set(column, Role::Person(Heading::Login));
            } else if Heading::of(heading).is_none() && !keys.is(column, SUBMITTED_AT) && count == 0
            {
                export.set(column, Role::Bookkeeping);
            }
        }

        let end = keys.row + 1 + body(sheet, &keys).len();
        export.sheet.to_mut().rows.truncate(end);
        if let Some(state) = keys.column(STATE) {
            export.leave_out(|row| row.get(state).text() == NOT_SUBMITTED);
        }
        Some(export)
    }

    /// `NUMBER@USER`, which unlike an email has no dot.
    fn upload(&self, name: &str) -> Option<Upload> {
        let (number, user) = name.split_once('@')?;
        let is_code = |text: &str| {
            text.contains(|c: char| c.is_ascii_digit())
                && text.chars().all(|c| c.is_ascii_alphanumeric() || c == '-')
        };

        (is_code(number) && !user.contains(['.', ' '])).then(|| Upload {
            logins: vec![number.to_owned(), user.to_owned()],
            ..Upload::of_account(number)
        })
    }

    fn receipts(&self, sheet: &Sheet) -> Vec<Receipt> {
        let Some(keys) = headings(sheet) else {
            return Vec::new();
        };
        let (Some(number), Some(time)) = (keys.column(STUDENT_NUMBER), keys.column(SUBMITTED_AT))
        else {
            return Vec::new();
        };

        let receipt = |row: &Row| Receipt {
            account: row.get(number).text().into_owned(),
            identifiers: vec![row.get(number).clone()],
            time: row.get(time).clone(),
            is_draft: false,
        };
        body(sheet, &keys).iter().map(receipt).collect()
    }
}

/// Every heading starts with `#`.
fn headings(sheet: &Sheet) -> Option<Keys> {
    Keys::find(sheet, |keys| {
        let column = keys.column(STUDENT_NUMBER).or(keys.column(USER_ID));
        column.is_some_and(|column| sheet.rows[keys.row].get(column).text().starts_with('#'))
    })
}

/// The rows between the headings and `#end`, below which there are only instructions.
fn body<'a>(sheet: &'a Sheet, keys: &Keys) -> &'a [Row] {
    above_the_end(&sheet.rows[keys.row + 1..])
}

fn is_numbered(heading: &str, word: &str) -> bool {
    let rest = heading.strip_prefix(word).unwrap_or_default();
    rest.trim_start().starts_with(char::is_numeric)
}
