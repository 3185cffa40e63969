//! Canvas: a quiz's "Student Analysis", the gradebook, and an assignment's "Download Submissions".

use super::keys::Keys;
use super::system::{Column, Export, Question, System, Upload};
use crate::course::roster::heading::Heading;
use crate::course::roster::is_digits;
use crate::grading::inbox::cloze;
use crate::grading::inbox::labels::{Answered, Labels};
use crate::grading::inbox::role::Role;
use crate::grading::inbox::time::has_time_of_day;
use crate::table::{Sheet, Value, html};

/// Shorter numbers are an instructor's numbering, and not Canvas's ids.
const SHORTEST_OWN_NUMBER: usize = 3;
/// What Canvas calls the page that it makes of a text entry.
const TEXT_ENTRY: &str = "text";

pub(super) struct Canvas;

impl System for Canvas {
    fn name(&self) -> &'static str {
        "Canvas"
    }

    fn export<'a>(&self, sheet: &'a Sheet, labels: &Labels) -> Option<Export<'a>> {
        new_quiz(sheet)
            .or_else(|| classic_quiz(sheet, labels))
            .or_else(|| gradebook(sheet))
    }

    /// `lastfirst_USER_FILE_own name` or `lastfirst_USER_text`, with `LATE` before the user's id.
    fn upload(&self, name: &str) -> Option<Upload> {
        if let Some(upload) = quiz_upload(name) {
            return Some(upload);
        }

        let words: Vec<&str> = name.split('_').collect();
        let user = (1..words.len()).find(|&index| is_digits(words[index]))?;

        let (person, is_flagged_late) = match &words[..user] {
            [person @ .., "LATE" | "late"] if !person.is_empty() => (person.concat(), true),
            person => (person.concat(), false),
        };
        let (own_name, is_plainly_canvas) = match &words[user + 1..] {
            [page @ (TEXT_ENTRY | "link")] => ((*page).to_owned(), true),
            [file, own @ ..] if is_digits(file) && !own.is_empty() => {
                (own.join("_"), is_file_id(file))
            }
            _ => return None,
        };

        let is_squeezed_name = !person.contains(|c: char| c.is_numeric() || c.is_uppercase());
        Some(Upload {
            is_canvas_id: true,
            person,
            own_name,
            is_flagged_late,
            may_be_coincidence: !(is_plainly_canvas && is_squeezed_name),
            ..Upload::of_account(words[user])
        })
    }

    /// A text entry has the assignment's title and the student's name as its first line.
    fn typed_text(&self, upload: &Upload, text: &str) -> Option<String> {
        let (title, typed) = text.split_once('\n')?;
        let is_title = upload.own_name == TEXT_ENTRY && title.contains(": ");
        let ends_in_name = !title.rsplit(": ").next()?.contains(char::is_numeric);

        // The line is emptied and not removed, so that the others keep their numbers.
        (is_title && ends_in_name).then(|| format!("\n{typed}"))
    }
}

/// A file that answers a question of a quiz is `last_firstUSER_question_QUESTION_FILE_own name`.
fn quiz_upload(name: &str) -> Option<Upload> {
    let (start, rest) = name.split_once("_question_")?;
    let person = start.trim_end_matches(|c: char| c.is_ascii_digit());
    let user = &start[person.len()..];

    let [question, file, own_name] = rest.splitn(3, '_').collect::<Vec<_>>()[..] else {
        return None;
    };
    let has_ids = [user, question, file].into_iter().all(is_digits);
    has_ids.then(|| Upload {
        is_canvas_id: true,
        person: person.to_owned(),
        own_name: own_name.to_owned(),
        ..Upload::of_account(user)
    })
}

/// A year, a date and a padded count are what an instructor would put there.
fn is_file_id(number: &str) -> bool {
    let is_like_date = number.starts_with("20") && matches!(number.len(), 4 | 8);
    number.len() >= SHORTEST_OWN_NUMBER && !number.starts_with('0') && !is_like_date
}

/// Each question is headed `ID: text`, and followed by its points under the points possible.
fn classic_quiz<'a>(sheet: &'a Sheet, labels: &Labels) -> Option<Export<'a>> {
    let heading_row = (0..sheet.top_rows().len()).find(|&row| has_classic_questions(sheet, row))?;
    let headings = &sheet.rows[heading_row];
    let mut export = Export::new(sheet, heading_row);

    let mut questions = Vec::new();
    for (column, heading) in headings.cells.iter().enumerate() {
        export.set(column, Role::Bookkeeping);
        questions.extend(classic_question(heading).map(|text| (column, text)));
    }
    name_leading_columns(&mut export, questions.first()?.0);

    // Text between the questions is a question without points or answers.
    questions.retain(|&(column, _)| {
        let has_points = headings.get(column + 1).text().parse() != Ok(0.0);
        has_points || export.body().iter().any(|row| !row.get(column).is_empty())
    });

    let count = questions.len();
    let is_one_per_problem = count == labels.problem_count() && count != labels.parts.len();
    for (index, (column, text)) in questions.into_iter().enumerate() {
        let answered = match labels.read(&text) {
            Some(label) => Some(label.answered),
            None if is_one_per_problem => labels.problem(index + 1),
            None => None,
        };
        let has_blanks = matches!(answered, Some(Answered::Problem(_)));
        export.rewrite(column, |cell| unescape(cell, has_blanks));

        let number = Some(index + 1);
        export.columns[column] = Column::Question(Question { number, text });
    }
    Some(export)
}

fn has_classic_questions(sheet: &Sheet, row: usize) -> bool {
    let headings = &sheet.rows[row].cells;
    let is_points = |heading: &Value| {
        let is_of_number = |c: char| c.is_ascii_digit() || c == '.' || c == ',';
        !heading.is_empty() && heading.text().chars().all(is_of_number)
    };

    let has_id_column = Keys::of(sheet, row).column("id sisid sectionid").is_some();
    let mut pairs = headings.windows(2).skip(1);
    has_id_column && pairs.any(|pair| classic_question(&pair[0]).is_some() && is_points(&pair[1]))
}

fn classic_question(heading: &Value) -> Option<String> {
    let heading = heading.text();
    let (id, text) = heading.split_once(':')?;

    let is_question = is_digits(id) && !text.starts_with(|c: char| c.is_ascii_digit());
    is_question.then(|| html::as_text(text.trim()))
}

/// Commas part the blanks of one question, and a comma inside a blank is written `\,`.
fn unescape(cell: &Value, has_blanks: bool) -> Value {
    // No cell holds this character, since text with it is refused.
    const ESCAPED_COMMA: &str = "\0";

    let Value::Text(text) = cell else {
        return cell.clone();
    };
    let is_essay = text.contains([':', '\n']);
    if !has_blanks || is_essay {
        // Anywhere but before a digit, `\,` is more likely LaTeX's space.
        let mut pieces = text.split("\\,").skip(1);
        if pieces.all(|piece| piece.starts_with(|c: char| c.is_ascii_digit())) {
            return Value::Text(text.replace("\\,", ","));
        }
        return cell.clone();
    }

    let mut blanks = Vec::new();
    for blank in text.replace("\\,", ESCAPED_COMMA).split(',') {
        blanks.push(Value::from_text(&blank.replace(ESCAPED_COMMA, ",")));
    }
    match blanks.len() {
        1 => cell.clone(),
        _ => cloze::join(&blanks),
    }
}

/// New Quizzes gives each question `ItemID`, `ItemType`, its text, `EarnedPoints` and `Status`.
fn new_quiz(sheet: &Sheet) -> Option<Export<'_>> {
    let keys = Keys::find(sheet, |keys| keys.column("itemtype").is_some())?;
    let first_question = keys.column("itemid")?;
    let mut export = Export::new(sheet, keys.row);

    let mut count = 0;
    for (column, heading) in sheet.rows[keys.row].cells.iter().enumerate() {
        export.set(column, Role::Bookkeeping);
        if column > 0 && keys.is(column - 1, "itemtype") {
            count += 1;
            export.rewrite(column, html::shown);
            export.columns[column] = Column::Question(Question {
                number: Some(count),
                text: html::as_text(&heading.text()),
            });
        }
    }

    name_leading_columns(&mut export, first_question);
    Some(export)
}

/// The headings are translated, but the name comes first, then the ids, and the time near the end.
fn name_leading_columns(export: &mut Export, first_question: usize) {
    let keys = Keys::of(&export.sheet, export.heading_row);
    let mut time = None;

    for (column, key) in keys.keys[..first_question].iter().enumerate() {
        let first_row = export.body().first();
        let holds_times = first_row.is_some_and(|row| has_time_of_day(row.get(column)));
        let follows_time = time.is_some_and(|time| column == time + 1);

        let role = match Heading::of(key) {
            Some(Heading::Id) => Role::CanvasId,
            _ if key == "submitted" || holds_times => Role::Time,
            _ if key == "attempt" || (follows_time && key != "elapsedtime") => Role::AttemptNumber,
            _ if column == 0 && keys.is(1, "id") => Role::Person(Heading::Name),
            _ if column == 2 && key.contains("sis") => Role::Person(Heading::StudentNumber),
            Some(person) => Role::Person(person),
            None => Role::Bookkeeping,
        };
        if role == Role::Time {
            time = Some(column);
        }
        export.set(column, role);
    }
}

/// A column headed `Title (ID)` holds the points of an assignment, whatever its title.
fn gradebook(sheet: &Sheet) -> Option<Export<'_>> {
    let keys = Keys::find(sheet, |keys| keys.column("sisloginid sisuserid").is_some())?;
    let mut export = Export::new(sheet, keys.row);
    export.set(keys.column("id")?, Role::CanvasId);

    for (column, heading) in sheet.rows[keys.row].cells.iter().enumerate() {
        let heading = heading.text();
        let bracket = heading
            .strip_suffix(')')
            .and_then(|rest| rest.rsplit_once(" ("));
        if bracket.is_some_and(|(_, id)| is_digits(id) && id.len() >= SHORTEST_OWN_NUMBER) {
            export.set(column, Role::Bookkeeping);
        }
    }
    Some(export)
}
