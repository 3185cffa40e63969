//! Blackboard Learn: a test's "Download Results", and an assignment's "Assignment File Download".

use super::keys::Keys;
use super::responses::{self, Response, Sitting, cut};
use super::system::{Export, System, Upload};
use crate::course::roster::heading::Heading;
use crate::course::roster::is_digits;
use crate::grading::inbox::labels::Labels;
use crate::table::{Row, Sheet, Value, html};

const QUESTION_ID: &str = "questionid iddepregunta iddelapregunta fragenid frageid iddelaquestion \
                           iddapergunta 質問id";
const TEXT: &str = "question pregunta frage pergunta 質問";
const ANSWER: &str = "answer respuesta antwort reponse resposta 解答 回答";
const UNANSWERED: &str = "<Unanswered>";
const TIME_IN_NAME: &str = "2026-11-26-16-30-00";

pub(super) struct Blackboard;

/// The columns of one question.
struct QuestionColumns {
    /// Its cells read `Question ID 3`.
    id: usize,
    text: usize,
    answer: usize,
}

impl System for Blackboard {
    fn name(&self) -> &'static str {
        "Blackboard"
    }

    /// "By User" repeats the columns of a question; "By Question and User" repeats the rows.
    fn export<'a>(&self, sheet: &'a Sheet, labels: &Labels) -> Option<Export<'a>> {
        let keys = Keys::find(sheet, |keys| {
            keys.has(Heading::Login) && !question_columns(keys).is_empty()
        })?;
        let questions = question_columns(&keys);
        let who = keys.about_the_attempt();

        let mut sittings: Vec<Sitting> = Vec::new();
        for row in &sheet.rows[keys.row + 1..] {
            let responses = questions
                .iter()
                .filter_map(|columns| response(row, columns));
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

fn question_columns(keys: &Keys) -> Vec<QuestionColumns> {
    let mut questions = Vec::new();

    for id in 0..keys.keys.len() {
        let number = keys.number_after(id, QUESTION_ID);
        if number.is_none() && !keys.is(id, QUESTION_ID) {
            continue;
        }

        let find = |words: &str| match number {
            Some(_) => (0..keys.keys.len()).find(|&at| keys.number_after(at, words) == number),
            None => keys.column(words),
        };
        if let (Some(text), Some(answer)) = (find(TEXT), find(ANSWER)) {
            questions.push(QuestionColumns { id, text, answer });
        }
    }
    questions
}

fn response(row: &Row, columns: &QuestionColumns) -> Option<Response> {
    let id = row.get(columns.id).text();
    let number = id.rsplit(|c: char| !c.is_ascii_digit()).next()?;

    let answer = match row.get(columns.answer) {
        Value::Text(text) if text == UNANSWERED => Value::Empty,
        other => html::shown(other),
    };
    Some(Response {
        number: number.parse().ok()?,
        text: html::as_text(&row.get(columns.text).text()),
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
