//! The role of every column under one row of headings.

use std::collections::{HashMap, HashSet};

use super::flags::Flags;
use crate::course::roster::heading::{Heading, heading_key, is_among};
use crate::grading::inbox::labels::{Answered, Label, Labels, Plainness};
use crate::grading::inbox::role::Role;
use crate::grading::inbox::systems::Column;
use crate::table::{Row, Value};

/// Rows that are looked at to tell what a column holds.
const SAMPLE_ROWS: usize = 200;

/// A role for each heading.
pub(crate) struct Columns {
    pub roles: Vec<Role>,
}

impl Columns {
    /// The roles that the headings suggest, where the file's system does not know better.
    pub fn of(headings: &Row, known: &[Column], labels: &Labels) -> Self {
        let mut roles = Vec::new();
        for (column, heading) in headings.cells.iter().enumerate() {
            roles.push(match known.get(column) {
                Some(Column::Is(role)) => *role,
                Some(Column::Question(question)) => Role::of(&question.text, labels),
                Some(Column::AsHeaded) | None => Role::of(&heading.text(), labels),
            });
        }
        let mut columns = Self { roles };

        // Beside a form's own times, `ID` counts the responses, unless its cells show otherwise.
        let is_of_a_form = headings.cells.iter().any(|heading| {
            let key = heading_key(&heading.text());
            is_among(&key, "starttime completiontime 開始時刻 完了時刻")
        });
        if is_of_a_form {
            columns.replace(Role::Person(Heading::Id), Role::Unused);
        }
        columns
    }

    pub fn apply_flags(&mut self, flags: &Flags, headings: &Row) {
        for flagged in &flags.columns {
            let places = flagged.places(headings);
            if !places.is_empty() && !matches!(flagged.role, Role::Answers(_) | Role::Time) {
                self.replace(flagged.role, Role::Unused);
            }
            for column in places {
                self.roles[column] = flagged.role;
            }
        }
    }

    /// Settles which columns hold the answers, where several could.
    pub fn choose_answers(&mut self, headings: &Row, labels: &Labels) {
        if self.first(Role::PartName).is_none() {
            self.replace(Role::ProblemName, Role::PartName);
        }

        if self.has_row_per_answer() {
            self.keep_answers(|_, _| false);
            return;
        }
        for role in [Role::PartName, Role::ProblemName, Role::Answer, Role::Unit] {
            self.replace(role, Role::Unused);
        }

        self.keep_plainest();
        self.drop_doubtful_problems(headings, labels);

        // A row such as `Pcr,250` is an answer and no row of headings.
        if self.identities().is_empty() && self.answered().count() == 1 {
            self.keep_answers(|_, label| label.plainness != Plainness::Symbol);
        }
    }

    fn keep_plainest(&mut self) {
        let mut plainest = HashMap::new();
        for role in &self.roles {
            if let Role::Answers(label) = role {
                let best = plainest.entry(label.answered).or_insert(label.plainness);
                *best = label.plainness.max(*best);
            }
        }
        self.keep_answers(|_, label| label.plainness == plainest[&label.answered]);
    }

    /// `Q1 working` beside `1a` holds no answer, and numbers in a row that names nobody are data.
    fn drop_doubtful_problems(&mut self, headings: &Row, labels: &Labels) {
        let names_nobody = self.identities().is_empty();
        let answered: HashSet<Answered> = self.answered().map(|(_, answered)| answered).collect();

        self.keep_answers(|column, label| {
            let is_number = headings.get(column).text().parse::<f64>().is_ok();
            if names_nobody && is_number && label.plainness != Plainness::Flagged {
                return false;
            }

            let Answered::Problem(problem) = label.answered else {
                return true;
            };
            let mut parts = labels.parts_of(problem).into_iter();
            !parts.any(|part| answered.contains(&Answered::Part(part)))
        });
    }

    fn keep_answers(&mut self, keep: impl Fn(usize, Label) -> bool) {
        for (column, role) in self.roles.iter_mut().enumerate() {
            if matches!(*role, Role::Answers(label) if !keep(column, label)) {
                *role = Role::Unused;
            }
        }
    }

    pub fn replace(&mut self, old: Role, new: Role) {
        for role in &mut self.roles {
            if *role == old {
                *role = new;
            }
        }
    }

    pub fn all(&self, role: Role) -> Vec<usize> {
        let columns = 0..self.roles.len();
        columns
            .filter(|&column| self.roles[column] == role)
            .collect()
    }

    pub fn first(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|own| *own == role)
    }

    /// The columns that say whose row it is.
    pub fn identities(&self) -> Vec<usize> {
        let columns = 0..self.roles.len();
        columns
            .filter(|&column| self.roles[column].identifies())
            .collect()
    }

    /// The columns that are headed by a part or a problem.
    pub fn answered(&self) -> impl Iterator<Item = (usize, Answered)> {
        let roles = self.roles.iter().enumerate();
        roles.filter_map(|(column, role)| match role {
            Role::Answers(label) => Some((column, label.answered)),
            _ => None,
        })
    }

    pub fn has_row_per_answer(&self) -> bool {
        self.first(Role::PartName).is_some() && self.first(Role::Answer).is_some()
    }

    pub fn has_answers(&self) -> bool {
        self.has_row_per_answer()
            || self.answered().next().is_some()
            || self.first(Role::List).is_some()
    }

    /// The whole name in a row, whether it has one column or two.
    pub fn name_in(&self, row: &Row) -> String {
        let text_of = |heading| {
            let column = self.first(Role::Person(heading));
            column
                .map(|column| row.get(column).text())
                .unwrap_or_default()
        };

        let given = text_of(Heading::GivenName);
        let family = text_of(Heading::FamilyName);
        if family.is_empty() || given.is_empty() {
            format!("{given} {} {family}", text_of(Heading::Name))
        } else {
            format!("{given} {family}")
        }
    }
}

/// The first few cells of a column that hold something.
pub(super) fn sample(body: &[Row], column: usize) -> Vec<&Value> {
    let cells = body.iter().map(|row| row.get(column));
    let filled = cells.filter(|cell| !cell.is_empty() && cell.text() != "-");
    filled.take(SAMPLE_ROWS).collect()
}

/// Whether most of what a column holds passes a test.
pub(super) fn mostly(body: &[Row], column: usize, test: impl Fn(&Value) -> bool) -> bool {
    let cells = sample(body, column);
    let passing = cells.iter().filter(|cell| test(cell)).count();
    2 * passing > cells.len()
}
