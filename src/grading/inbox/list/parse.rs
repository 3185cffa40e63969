//! Which line answers which part.

use std::collections::HashSet;

use super::correction::EarlierAnswers;
use super::label::{self, Labelled, LineLabel};
use super::lines::{Line, is_unit};
use super::mail;
use super::model::{List, ListedAnswer};
use super::same_line::LaterParts;
use super::unlabelled::{continued, detail};
use crate::grading::inbox::labels::{Answered, Labels};
use crate::grading::inbox::prose::CLOSING;
use crate::grading::inbox::stated_unit::StatedUnit;
use crate::table::Value;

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
}

/// Whether a text starts as a line that answers a part does.
pub(crate) fn starts_with_part(text: &str, labels: &Labels) -> bool {
    let label = label::split(text, labels).map(|labelled| labelled.label);
    matches!(label, Some(LineLabel::Whole(_) | LineLabel::Letter(_)))
        && text.parse::<f64>().is_err()
}

impl Parser<'_> {
    fn read(&mut self, line: &Line) {
        let labelled = label::split(&line.text, self.labels);
        if labelled.is_none() && self.list.answers.is_empty() {
            if let Some(sender) = mail::sender(&line.text) {
                self.list.details.push(sender);
            } else if !mail::is_about_others(&line.text) {
                self.list.opening.push(line.text.clone());
            }
        }

        let mut was_read = false;
        if let Some(labelled) = labelled {
            was_read = self.read_labelled(&labelled, line);
        } else if let Some(detail) = detail(&line.text, self.labels) {
            self.list.details.push(detail);
            self.is_answer_open = false;
            return;
        }

        if !was_read {
            self.read_unlabelled(line);
        }
    }

    /// A line may go back on earlier answers, or take the last one further.
    fn read_unlabelled(&mut self, line: &Line) {
        let Some(last) = self.list.answers.last() else {
            return;
        };
        let mut longer = None;
        if self.is_answer_open {
            longer = continued(last, &line.text, self.labels);
        }

        let earlier = EarlierAnswers {
            answers: &self.list.answers,
            labels: self.labels,
            problem: self.problem.map(|open| open.number),
        };
        let doubted = earlier.doubted_by(&line.text, longer.is_some());

        if doubted.is_empty()
            && let Some(text) = longer
            && let Some(last) = self.list.answers.last_mut()
        {
            last.cell = Value::from_text(&text);
            return;
        }

        let is_stray_unit = self.is_answer_open && is_unit(&line.text);
        if is_stray_unit || !doubted.is_empty() || line.text.contains(char::is_numeric) {
            self.list.unread.push(line.number);
        }
        for part in doubted {
            let correction = (part, Value::from_text(&line.text));
            self.list.corrections.push(correction);
        }
        self.is_answer_open = false;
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
        if is_option && self.awaits_answer() {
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
        let later = LaterParts::after(answered, names_its_part, self.labels);
        let next = later.and_then(|later| later.find_in(labelled.answer));
        let own = &labelled.answer[..next.unwrap_or(labelled.answer.len())];

        let cell = match &line.cell {
            Some(cell) if cell.text() == own => cell.clone(),
            _ if next.is_some() => Value::from_text(own.trim_end_matches([' ', ',', ';', '、'])),
            _ => Value::from_text(own),
        };
        let unit = self.stated_unit(answered, labelled.heading);
        self.list.answers.push(ListedAnswer {
            answered,
            heading: labelled.heading.to_owned(),
            cell,
            unit,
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

    /// The unit that a label states. One that it holds in any other way is noted.
    fn stated_unit(&mut self, answered: Answered, heading: &str) -> Option<StatedUnit> {
        let Answered::Part(part) = answered else {
            return None;
        };

        // In `(m) 250` the bracket is the label.
        let mut words = self.labels.after_label(heading);
        if words == heading {
            words = heading.split_once(' ')?.1;
        }

        let dimensions = &self.labels.parts[part].dimensions;
        let unit = StatedUnit::in_heading(words, self.labels, dimensions).unwrap_or_default();
        if let Some(remark) = StatedUnit::remark_on_unused(words, self.labels, part, unit.as_ref())
        {
            self.list.unused_units.push((part, remark));
        }
        unit
    }

    /// Whether the line above is a whole label with nothing after it.
    fn awaits_answer(&self) -> bool {
        let Some(last) = self.list.answers.last() else {
            return false;
        };
        let is_whole = last.names_its_part && last.heading.contains(char::is_numeric);
        self.is_answer_open && is_whole && last.cell.is_empty()
    }

    /// What stands after a problem's number is its title, once its parts have lines of their own.
    fn finish(mut self) -> List {
        let problem_of = |answer: &ListedAnswer| match answer.answered {
            Answered::Part(part) | Answered::UnitOf(part) => self.labels.parts[part].problem,
            Answered::Problem(problem) => problem,
        };
        let named = self
            .list
            .answers
            .iter()
            .filter(|answer| answer.names_its_part);
        let with_named_parts: HashSet<usize> = named.map(problem_of).collect();

        for answer in std::mem::take(&mut self.list.answers) {
            let is_title =
                answer.cell.is_empty() || with_named_parts.contains(&problem_of(&answer));

            if answer.names_its_part || (!is_title && !self.has_stray_number) {
                self.list.answers.push(answer);
            } else if !is_title || answer.cell.text().starts_with(char::is_numeric) {
                self.list.unread.push(answer.line);
            }
        }

        let answers = &self.list.answers;
        let is_answered = |part| answers.iter().any(|answer| answer.answers(part));
        self.list.corrections.retain(|(part, _)| is_answered(*part));

        self.list.unread.sort_unstable();
        self.list
    }
}
