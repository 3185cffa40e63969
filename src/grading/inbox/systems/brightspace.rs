//! D2L Brightspace: a quiz's "Export to CSV" of attempts, and an assignment's "Download".

use std::collections::HashSet;

use indexmap::IndexMap;

use super::keys::Keys;
use super::responses::{self, Response, Sitting, cut};
use super::system::{Export, System, Upload};
use crate::course::StudentId;
use crate::course::roster::heading::heading_key;
use crate::course::roster::is_digits;
use crate::grading::inbox::labels::Labels;
use crate::grading::inbox::time::has_time_of_day;
use crate::table::{Row, Sheet, Value, html};

/// What `Answer Match` holds when it is not what the student typed.
const TICKED: &str = "checked";
const NOT_TYPED: [&str; 5] = ["", TICKED, "unchecked", "true", "false"];
const SHORTEST_OWN_NUMBER: usize = 3;

pub(super) struct Brightspace;

/// The export has a row for each option or box of each question of each attempt.
struct Columns {
    /// Those that say who and when.
    attempt: Vec<usize>,
    section: Option<usize>,
    number: usize,
    kind: Option<usize>,
    title: Option<usize>,
    text: Option<usize>,
    answer: usize,
    answer_match: Option<usize>,
}

impl System for Brightspace {
    fn name(&self) -> &'static str {
        "Brightspace"
    }

    fn export<'a>(&self, sheet: &'a Sheet, labels: &Labels) -> Option<Export<'a>> {
        let keys = Keys::find(sheet, |keys| Columns::of(keys).is_some())?;
        let columns = Columns::of(&keys)?;
        let sittings = columns.sittings(&sheet.rows[keys.row + 1..], labels);

        let headings = cut(&sheet.rows[keys.row], &columns.attempt);
        let mut export = responses::table(sheet, headings, &sittings, labels);

        if let Some(end) = Keys::of(&export.sheet, 0).column("attemptend") {
            export.leave_out(|row| row.get(end).is_empty());
            if export.unfinished.len() == sittings.len() {
                export.unfinished.clear();
            }
        }
        Some(export)
    }

    /// `USER-ASSIGNMENT - Full Name - Nov 26, 2026 430 PM`, and for a file ` - own name`.
    fn upload(&self, name: &str) -> Option<Upload> {
        let (numbers, rest) = name.split_once(" - ")?;
        let (user, assignment) = numbers.split_once('-')?;
        if !is_digits(user) || !is_digits(assignment) {
            return None;
        }

        let pieces: Vec<&str> = rest.split(" - ").collect();
        let mut upload = Upload::of_account(user);
        for (index, piece) in pieces.iter().enumerate().skip(1) {
            if let Some(time) = time_in_name(piece) {
                upload.person = pieces[..index].join(" ");
                upload.own_name = pieces[index + 1..].join(" ");
                upload.time = time;
                return Some(upload);
            }
        }

        let (last, person) = pieces.split_last()?;
        let has_long_numbers = user.len().min(assignment.len()) >= SHORTEST_OWN_NUMBER;
        upload.may_be_coincidence = person.is_empty() || !has_long_numbers;
        upload.person = person.join(" ");
        upload.own_name = (*last).to_owned();
        Some(upload)
    }
}

/// A file's name has no colon, so half past four is `430`.
fn time_in_name(text: &str) -> Option<Value> {
    let mut words: Vec<String> = text.split_whitespace().map(str::to_owned).collect();
    let clock = words
        .iter_mut()
        .rfind(|word| word.starts_with(|c: char| c.is_ascii_digit()))?;

    if is_digits(clock) && matches!(clock.len(), 3 | 4) {
        clock.insert(clock.len() - 2, ':');
    } else {
        *clock = clock.replace('_', ":");
    }

    let time = Value::from_text(&words.join(" "));
    has_time_of_day(&time).then_some(time)
}

impl Columns {
    fn of(keys: &Keys) -> Option<Self> {
        keys.column("qtype qtext")?;
        let number = keys.column("q")?;

        Some(Self {
            attempt: keys.about_the_attempt(),
            section: keys.column("section"),
            number,
            kind: keys.column("qtype"),
            title: keys.column("qtitle"),
            text: keys.column("qtext"),
            answer: keys.column("answer")?,
            answer_match: keys.column("answermatch"),
        })
    }

    fn sittings(&self, body: &[Row], labels: &Labels) -> Vec<Sitting> {
        let typed_in_match = self.kinds_typed_in_match(body);

        let mut attempts: IndexMap<Vec<String>, Vec<&Row>> = IndexMap::new();
        for row in body {
            let cells = self.attempt.iter().map(|&column| row.get(column));
            let key = cells.map(|cell| heading_key(&StudentId::tidy(&cell.text())));
            attempts.entry(key.collect()).or_default().push(row);
        }

        let mut sittings = Vec::new();
        for rows in attempts.into_values() {
            sittings.push(Sitting {
                row: cut(rows[0], &self.attempt),
                responses: self.responses(&rows, &typed_in_match, labels),
            });
        }
        sittings
    }

    /// The questions in the rows of one attempt.
    fn responses(
        &self,
        rows: &[&Row],
        typed_in_match: &HashSet<String>,
        labels: &Labels,
    ) -> Vec<Response> {
        let mut responses = IndexMap::new();

        for row in rows {
            let Ok(number) = StudentId::tidy(&row.get(self.number).text()).parse() else {
                continue;
            };
            let place = (text(row, self.section), number);
            let response = responses.entry(place).or_insert_with(|| Response {
                number,
                text: self.question_text(row, labels),
                answers: Vec::new(),
            });

            // A box has a row for each answer that it would accept.
            if let Some(answer) = self.answer(row, typed_in_match)
                && response.answers != [answer.clone()]
            {
                response.answers.push(answer);
            }
        }

        let numbers: HashSet<usize> = responses.keys().map(|(_, number)| *number).collect();
        let mut responses: Vec<Response> = responses.into_values().collect();
        if numbers.len() < responses.len() {
            // Each section counts from 1.
            for (number, response) in (1..).zip(&mut responses) {
                response.number = number;
            }
        }
        responses
    }

    /// The kinds of question whose `Answer` is the key, with what was typed in `Answer Match`.
    fn kinds_typed_in_match(&self, body: &[Row]) -> HashSet<String> {
        let mut kinds = HashSet::new();

        for row in body {
            let answer_match = text(row, self.answer_match).to_lowercase();
            if !NOT_TYPED.contains(&&*answer_match) {
                kinds.insert(text(row, self.kind));
            }
        }
        kinds
    }

    /// What the student gave in one row; nothing for an option that was not ticked.
    fn answer(&self, row: &Row, typed_in_match: &HashSet<String>) -> Option<Value> {
        let answer_match = text(row, self.answer_match).to_lowercase();
        let column = match self.answer_match {
            Some(_) if answer_match == "unchecked" => return None,
            Some(_) if answer_match == TICKED => self.answer,
            Some(column) if typed_in_match.contains(&text(row, self.kind)) => column,
            _ => self.answer,
        };

        Some(html::shown(row.get(column)))
    }

    /// The question's text, after its title if that is where the label is.
    fn question_text(&self, row: &Row, labels: &Labels) -> String {
        let title = text(row, self.title);
        let question = html::as_text(&text(row, self.text));

        let is_labelled_by_title =
            labels.read(&question).is_none() && labels.read(&title).is_some();
        if is_labelled_by_title || question.is_empty() {
            format!("{title}: {question}")
        } else {
            question
        }
    }
}

fn text(row: &Row, column: Option<usize>) -> String {
    match column {
        Some(column) => row.get(column).text().into_owned(),
        None => String::new(),
    }
}
