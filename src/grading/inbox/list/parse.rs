//! Which line answers which part.

use super::label::{self, Labelled, LineLabel};
use super::lines::Line;
use crate::grading::inbox::answers::GivenAnswer;
use crate::grading::inbox::labels::{Answered, CLOSING, Labels};
use crate::grading::inbox::role::Role;
use crate::grading::inbox::stated_unit::StatedUnit;
use crate::grading::inbox::time::WrittenTime;
use crate::table::Value;

/// How a line starts that takes the one above it further.
const GOES_ON: [&str; 5] = ["=", "≈", "≒", "or ", "または"];
/// How a line starts that gives the result of the working above it.
const CONCLUDES: [&str; 9] = [
    "ans",
    "so ",
    "therefore",
    "thus",
    "hence",
    "∴",
    "→",
    "答",
    "よって",
];
/// A longer run of digits that starts a line is a student's or a telephone's number.
const LONGEST_LONE_NUMBER: usize = 6;
/// A longer line is not searched for further labels.
const LONGEST_LINE_BYTES: usize = 2_000;

/// The answers on some lines, and what else the lines state.
#[derive(Default)]
pub(crate) struct List {
    pub answers: Vec<ListedAnswer>,
    /// From lines such as `Student ID: 0012345`.
    pub details: Vec<Detail>,
    /// The numbers of lines among the answers that hold a digit and were not read.
    pub unread: Vec<usize>,
}

pub(crate) struct ListedAnswer {
    pub answered: Answered,
    pub heading: String,
    pub cell: Value,
    pub unit: Option<StatedUnit>,
    pub line: usize,
    /// Its label names the part, and is not only a number that may be a problem's.
    pub names_its_part: bool,
}

pub(crate) struct Detail {
    pub role: Role,
    pub name: String,
    pub value: Value,
}

/// The problem that the last heading named.
#[derive(Clone, Copy)]
struct OpenProblem {
    number: usize,
    /// Below `Problem 1` or `1.`, a bracketed number is that of a part.
    numbers_its_parts: bool,
}

struct Parser<'a> {
    labels: &'a Labels<'a>,
    list: List,
    problem: Option<OpenProblem>,
    /// Whether the next line without a label may belong to the last answer.
    is_answer_open: bool,
    /// Some line has a number that no problem has, so the numbers may count something else.
    has_stray_number: bool,
}

impl List {
    pub fn of(lines: &[Line], labels: &Labels) -> Self {
        let only_problem = OpenProblem {
            number: 1,
            numbers_its_parts: false,
        };
        let mut parser = Parser {
            labels,
            list: Self::default(),
            problem: (labels.problem_count() == 1).then_some(only_problem),
            is_answer_open: false,
            has_stray_number: false,
        };

        for line in lines {
            parser.read(line);
        }
        parser.finish()
    }

    pub fn names_a_part(&self) -> bool {
        self.answers.iter().any(|answer| answer.names_its_part)
    }

    pub fn given(&self) -> impl Iterator<Item = GivenAnswer<'_>> {
        self.answers.iter().map(|answer| GivenAnswer {
            answered: answer.answered,
            cell: &answer.cell,
            unit: answer.unit.as_ref(),
        })
    }
}

/// Whether a text starts as a line that answers a part does.
pub(crate) fn starts_with_part(text: &str, labels: &Labels) -> bool {
    let label = label::split(text, labels).map(|labelled| labelled.label);
    matches!(label, Some(LineLabel::Whole(_) | LineLabel::Letter(_)))
        && text.parse::<f64>().is_err()
}

impl Parser<'_> {
    fn read(&mut self, line: &Line) {
        let mut was_read = false;

        if let Some(labelled) = label::split(&line.text, self.labels) {
            was_read = self.read_labelled(&labelled, line);
        } else if let Some(detail) = detail(&line.text, self.labels) {
            self.list.details.push(detail);
            self.is_answer_open = false;
            return;
        }

        if !was_read && !self.continue_answer(line) {
            self.is_answer_open = false;
            if !self.list.answers.is_empty() && line.text.contains(char::is_numeric) {
                self.list.unread.push(line.number);
            }
        }
    }

    fn read_labelled(&mut self, labelled: &Labelled, line: &Line) -> bool {
        let answered = match labelled.label {
            LineLabel::Whole(answered) => Some(answered),
            LineLabel::Letter(letter) => self.in_open_problem(&letter.to_string()),
            LineLabel::Problem(number) => return self.open_problem(number, true, labelled, line),
            LineLabel::Number {
                number,
                is_bracketed,
            } => match self.problem {
                Some(open) if open.numbers_its_parts && is_bracketed => {
                    self.in_open_problem(&number.to_string())
                }
                _ => return self.open_problem(number, !is_bracketed, labelled, line),
            },
        };
        let Some(answered) = answered else {
            return false;
        };

        // Below `1a:`, a lone `(b)` is the option that was chosen.
        let is_option =
            matches!(labelled.label, LineLabel::Letter(_)) && labelled.answer.is_empty();
        if is_option && self.awaits_answer() && self.last_heading_has_number() {
            return false;
        }

        if let (LineLabel::Whole(_), Answered::Part(part)) = (labelled.label, answered) {
            self.problem = Some(OpenProblem {
                number: self.labels.parts[part].problem,
                numbers_its_parts: labelled.heading.ends_with(CLOSING)
                    && !labelled.heading.contains(|c: char| c.is_ascii_lowercase()),
            });
        }
        self.add(answered, true, labelled, line);
        true
    }

    fn in_open_problem(&self, name: &str) -> Option<Answered> {
        let part = self.labels.part(self.problem?.number, name)?;
        Some(Answered::Part(part))
    }

    /// A problem's number may head its parts, or stand before its only answer.
    fn open_problem(
        &mut self,
        number: usize,
        numbers_its_parts: bool,
        labelled: &Labelled,
        line: &Line,
    ) -> bool {
        let is_worded = matches!(labelled.label, LineLabel::Problem(_));
        let has_one_problem = self.labels.problem_count() == 1;

        // Where there is one problem, a numbered list counts its parts.
        let answered = match self.labels.part(1, &number.to_string()) {
            Some(part) if has_one_problem && !is_worded => Some(Answered::Part(part)),
            _ => self.labels.problem(number),
        };
        let Some(answered) = answered else {
            self.has_stray_number |= !is_worded && labelled.answer.contains(char::is_numeric);
            self.problem = None;
            self.is_answer_open = false;
            return false;
        };

        self.problem = Some(OpenProblem {
            number: if has_one_problem { 1 } else { number },
            numbers_its_parts,
        });
        self.add(answered, false, labelled, line);
        true
    }

    /// Adds the answer on a line, and those that follow it there, as in `1a: 250, 1b: 3`.
    fn add(&mut self, answered: Answered, names_its_part: bool, labelled: &Labelled, line: &Line) {
        let next = self.next_on_line(answered, names_its_part, labelled.answer);
        let own = &labelled.answer[..next.unwrap_or(labelled.answer.len())];

        let cell = match &line.cell {
            Some(cell) if cell.text() == own => cell.clone(),
            _ if next.is_some() => Value::from_text(own.trim_end_matches([' ', ',', ';', '、'])),
            _ => Value::from_text(own),
        };
        self.list.answers.push(ListedAnswer {
            answered,
            heading: labelled.heading.to_owned(),
            cell,
            unit: self.stated_unit(answered, labelled.heading),
            line: line.number,
            names_its_part,
        });
        self.is_answer_open = true;

        if let Some(start) = next
            && let Some(labelled) = label::split(&labelled.answer[start..], self.labels)
        {
            self.read_labelled(&labelled, line);
        }
    }

    /// Where the label of a later part starts in the text of an answer.
    fn next_on_line(&self, answered: Answered, names_its_part: bool, text: &str) -> Option<usize> {
        let first_later = match answered {
            Answered::Part(part) => part + usize::from(names_its_part),
            Answered::Problem(problem) => *self.labels.parts_of(problem).first()?,
            Answered::UnitOf(_) => return None,
        };
        if text.len() > LONGEST_LINE_BYTES {
            return None;
        }

        let breaks = text.match_indices([' ', ',', ';', '、']);
        let starts = breaks.map(|(at, sign)| at + sign.len());
        std::iter::once(0).chain(starts).find(|&start| {
            let (before, rest) = text.split_at(start);
            let has_own_answer = !names_its_part || before.contains(char::is_alphanumeric);
            has_own_answer && self.starts_later_part(before, rest, first_later)
        })
    }

    fn starts_later_part(&self, before: &str, rest: &str, first_later: usize) -> bool {
        // In `(a) > (b)` and `L = 2a: …` the letters are an answer's own.
        let follows_operator = before
            .trim_end()
            .ends_with(['<', '>', '=', '+', '-', '*', '/']);
        if follows_operator || rest.starts_with([' ', '*', '>', '-']) {
            return false;
        }
        let Some(labelled) = label::split(rest, self.labels) else {
            return false;
        };

        let separator = rest[labelled.heading.len()..].trim_start();
        let is_marked = labelled.heading.ends_with(CLOSING) || separator.starts_with([':', '=']);
        let has_answer = labelled.answer.starts_with(|c: char| !"<>,;(".contains(c));

        match labelled.label {
            LineLabel::Whole(Answered::Part(part)) => {
                part >= first_later && has_answer && (is_marked || separator.starts_with(". "))
            }
            LineLabel::Letter(letter) => {
                let is_next = self.in_open_problem(&letter.to_string());
                is_next == Some(Answered::Part(first_later))
                    && is_marked
                    && has_answer
                    && labelled.answer.contains(char::is_numeric)
            }
            _ => false,
        }
    }

    fn stated_unit(&self, answered: Answered, heading: &str) -> Option<StatedUnit> {
        let Answered::Part(part) = answered else {
            return None;
        };

        // In `(m) 250` the bracket is the label.
        let words = heading.split_once(' ').map(|(_, words)| words);
        let after_label = self.labels.after_label(heading);
        let words = if after_label.len() < heading.len() {
            Some(after_label)
        } else {
            words
        };

        let dimensions = &self.labels.parts[part].dimensions;
        StatedUnit::in_heading(words?, self.labels, dimensions).ok()?
    }

    fn awaits_answer(&self) -> bool {
        let last = self.list.answers.last();
        self.is_answer_open && last.is_some_and(|last| last.names_its_part && last.cell.is_empty())
    }

    fn last_heading_has_number(&self) -> bool {
        let last = self.list.answers.last();
        last.is_some_and(|last| last.heading.contains(char::is_numeric))
    }

    /// Joins a line to the answer above it, if it is that answer or may change it.
    fn continue_answer(&mut self, line: &Line) -> bool {
        let Some(last) = self.list.answers.last_mut() else {
            return false;
        };
        if !self.is_answer_open {
            return false;
        }

        let so_far = last.cell.text();
        let lower = line.text.to_lowercase();
        let text = if so_far.is_empty() {
            line.text.clone()
        } else if GOES_ON.iter().any(|start| lower.starts_with(start)) || so_far.ends_with('=') {
            format!("{so_far} {}", line.text)
        } else if !may_be_a_result(&lower) {
            return false;
        } else if !last.names_its_part && !so_far.contains(char::is_numeric) {
            // The words after a problem's number were its title.
            line.text.clone()
        } else {
            format!("{so_far}; {}", line.text)
        };

        last.cell = Value::from_text(&text);
        true
    }

    /// What stands after a problem's number is its title, once its parts have lines of their own.
    fn finish(mut self) -> List {
        let labels = self.labels;
        let mut named_problems = Vec::new();
        for answer in &self.list.answers {
            if let (true, Answered::Part(part)) = (answer.names_its_part, answer.answered) {
                named_problems.push(labels.parts[part].problem);
            }
        }

        let mut unread = Vec::new();
        self.list.answers.retain(|answer| {
            let problem = match answer.answered {
                Answered::Part(part) | Answered::UnitOf(part) => labels.parts[part].problem,
                Answered::Problem(problem) => problem,
            };
            if answer.names_its_part {
                return true;
            }

            let is_title = answer.cell.is_empty() || named_problems.contains(&problem);
            if !is_title && self.has_stray_number {
                unread.push(answer.line);
            }
            !is_title && !self.has_stray_number
        });

        self.list.unread.extend(unread);
        self.list.unread.sort_unstable();
        self.list
    }
}

/// A further line of working, or a second number; not a greeting, a signature or a date.
fn may_be_a_result(line: &str) -> bool {
    let unsigned = line.trim_start_matches(['-', '+', '.']);
    let digits = unsigned.bytes().take_while(u8::is_ascii_digit).count();
    let is_lone_code = digits > LONGEST_LONE_NUMBER;
    let is_number = digits > 0 && !is_lone_code && !WrittenTime::is_in(&Value::from_text(line));

    let concludes = CONCLUDES.iter().any(|start| line.starts_with(start));
    is_number || (line.contains(char::is_numeric) && (concludes || line.contains('=')))
}

/// `Student ID: 0012345`, or the same with a space or a comma for the colon.
fn detail(line: &str, labels: &Labels) -> Option<Detail> {
    let halves = line.split_once([':', '=', ',', ';']);
    let (name, value) = halves.or(line.rsplit_once(' '))?;

    let role = Role::of(name, labels);
    let value = Value::from_text(value.trim_matches([' ', '*', '"']));
    let is_detail = matches!(role, Role::Person(_) | Role::SheetCode | Role::Time);
    let is_short = name.split(' ').count() <= 3;

    (is_detail && is_short && !value.is_empty()).then(|| Detail {
        role,
        name: name.trim().to_owned(),
        value,
    })
}
