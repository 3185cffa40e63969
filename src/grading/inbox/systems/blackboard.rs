//! Blackboard Learn: a test's "Download Results", and an assignment's "Assignment File Download".

use super::responses::{self, Response, Sitting, cut};
use super::system::{Export, Keys, System, Upload, is_digits};
use crate::grading::inbox::labels::Labels;
use crate::table::{Row, Sheet, Value, html};

const QUESTION_ID: &str = "questionid iddepregunta iddelapregunta fragenid frageid iddelaquestion \
                           iddapergunta 質問id";
const ANSWER: &str = "answer respuesta antwort reponse resposta 解答 回答";
/// The columns of a question are its id, its text and its answer, and then its points.
const TEXT_OFFSET: usize = 1;
const ANSWER_OFFSET: usize = 2;
const UNANSWERED: &str = "<Unanswered>";
const TIME_IN_NAME: &str = "2026-11-26-16-30-00";

pub(super) struct Blackboard;

impl System for Blackboard {
    fn name(&self) -> &'static str {
        "Blackboard"
    }

    /// "By User" repeats the columns of a question; "By Question and User" repeats the rows.
    fn export<'a>(&self, sheet: &'a Sheet, labels: &Labels) -> Option<Export<'a>> {
        let keys = Keys::find(sheet, |keys| !question_columns(keys).is_empty())?;
        let questions = question_columns(&keys);
        let who: Vec<usize> = (0..questions[0]).collect();

        let mut sittings: Vec<Sitting> = Vec::new();
        for row in &sheet.rows[keys.row + 1..] {
            let responses = questions.iter().filter_map(|&first| response(row, first));
            add(&mut sittings, cut(row, &who), responses.collect());
        }

        let headings = cut(&sheet.rows[keys.row], &who);
        Some(responses::table(sheet, headings, &sittings, labels))
    }

    /// `Assignment_username_attempt_2026-11-26-16-30-00_own name`
    fn upload(&self, name: &str) -> Option<Upload> {
        let (start, rest) = name.split_once("_attempt_")?;
        let (time, own_name) = rest.split_at_checked(TIME_IN_NAME.len())?;
        let fields: Vec<&str> = time.split('-').filter(|field| is_digits(field)).collect();
        let [year, month, day, hour, minute, second] = fields[..] else {
            return None;
        };

        // Both the assignment's name and the username may hold an underscore.
        let breaks = start.match_indices('_');
        let logins = breaks.map(|(at, _)| start[at + 1..].to_owned());
        Some(Upload {
            logins: logins.collect(),
            own_name: own_name.trim_start_matches('_').to_owned(),
            time: Value::Text(format!("{year}-{month}-{day} {hour}:{minute}:{second}")),
            ..Upload::of_account(start)
        })
    }

    /// Each attempt has a text file with its details, what was typed, and a list of its files.
    fn typed_text(&self, upload: &Upload, text: &str) -> Option<String> {
        if !upload.own_name.is_empty() {
            return None;
        }

        let is_detail =
            |line: &&str| line.starts_with("Name: ") || line.starts_with("Assignment: ");
        let mut typed = String::new();
        for line in text.lines().filter(|line| !is_detail(line)) {
            if line.trim() == "Files:" {
                break;
            }
            typed.push_str(&html::as_text(line));
            typed.push('\n');
        }
        Some(typed)
    }
}

/// The first column of each question.
fn question_columns(keys: &Keys) -> Vec<usize> {
    let is_headed = |column: usize, words: &str| {
        keys.is(column, words) || keys.number_after(column, words).is_some()
    };

    (1..keys.keys.len())
        .filter(|&at| is_headed(at, QUESTION_ID) && is_headed(at + ANSWER_OFFSET, ANSWER))
        .collect()
}

fn response(row: &Row, first_column: usize) -> Option<Response> {
    let id = row.get(first_column).text();
    let number = id.rsplit(|c: char| !c.is_ascii_digit()).next()?;

    let answer = match row.get(first_column + ANSWER_OFFSET) {
        Value::Text(text) if text == UNANSWERED => Value::Empty,
        Value::Text(text) => Value::from_text(&html::as_text(text)),
        other => other.clone(),
    };
    Some(Response {
        number: number.parse().ok()?,
        text: html::as_text(&row.get(first_column + TEXT_OFFSET).text()),
        answers: vec![answer],
    })
}

/// A row goes on with the student's latest attempt, unless it repeats one of its questions.
fn add(sittings: &mut Vec<Sitting>, row: Row, responses: Vec<Response>) {
    let mut latest_first = sittings.iter_mut().rev();

    if let [response] = &responses[..]
        && let Some(sitting) = latest_first.find(|sitting| sitting.row.cells == row.cells)
        && sitting
            .responses
            .iter()
            .all(|other| other.number != response.number)
    {
        sitting.responses.extend(responses);
    } else {
        sittings.push(Sitting { row, responses });
    }
}
