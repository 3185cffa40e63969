//! Everything that is decided about a table before its rows are read.

use super::flags::Flags;
use super::identity::{People, identifier};
use super::questions;
use super::roles::{Columns, mostly};
use super::times::TimeColumns;
use super::units::{self, ColumnUnits};
use crate::base::Result;
use crate::course::roster::heading::Heading;
use crate::grading::inbox::labels::{Answered, Labels};
use crate::grading::inbox::list::{List, lines_of_text};
use crate::grading::inbox::role::Role;
use crate::grading::inbox::students::{Identifier, Students};
use crate::grading::inbox::systems::Export;
use crate::table::{Row, Value};

/// How the rows of one table are to be read.
pub(crate) struct Layout {
    pub columns: Columns,
    pub times: TimeColumns,
    pub units: ColumnUnits,
    /// Warnings about units that headings hold and bare numbers did not get.
    pub unused_units: Vec<String>,
    /// The index of the first row of answers in its sheet.
    pub first_row: usize,
    /// Some questions have no label, and were given the parts in order.
    pub is_paired_in_order: bool,
    variant: Option<usize>,
}

impl Layout {
    pub fn of(
        export: &Export,
        labels: &Labels,
        students: &Students,
        flags: &Flags,
        has_deadline: bool,
    ) -> Result<Self> {
        let headings = &export.sheet.rows[export.heading_row];
        let body = export.body();
        let people = People {
            headings,
            body,
            students,
        };

        let mut columns = Columns::of(headings, &export.columns, labels);
        people.restore_questions(&mut columns, labels);
        columns.apply_flags(flags, headings);
        find_lists(&mut columns, body, labels);

        let is_paired_in_order = questions::pair_in_order(&mut columns, export, labels);
        people.choose(&mut columns, flags);
        columns.choose_answers(headings, labels);
        let times = TimeColumns::choose(&mut columns, headings, body, flags, has_deadline)?;

        let mut units = units::in_headings(export, &columns, labels, flags)?;
        let mut first_row = export.heading_row + 1;
        if let Some(second_row) = units::in_second_row(body, &columns, labels, students) {
            first_row += 1;
            units.extend(second_row);
        }

        Ok(Self {
            unused_units: units::remarks_on_unused(export, &columns, &units, labels, flags),
            variant: columns.first(Role::Person(Heading::Variant)),
            columns,
            times,
            units,
            first_row,
            is_paired_in_order,
        })
    }

    /// The cell of a row in the first column that has a role.
    pub fn cell<'r>(&self, row: &'r Row, role: Role) -> &'r Value {
        match self.columns.first(role) {
            Some(column) => row.get(column),
            None => &Value::Empty,
        }
    }

    /// The cells of a row that say whose it is.
    pub fn identifiers<'r>(&self, row: &'r Row) -> Vec<Identifier<'r>> {
        let mut identifiers = Vec::new();

        for (cell, &role) in row.cells.iter().zip(&self.columns.roles) {
            if role.identifies() && !says_nothing(cell) {
                identifiers.push(identifier(role, cell));
            }
        }
        identifiers
    }

    pub fn variant<'r>(&self, row: &'r Row) -> &'r Value {
        match self.variant {
            Some(column) => row.get(column),
            None => &Value::Empty,
        }
    }

    /// Without a roster, the class is made of the variants themselves.
    pub fn identify_by_variant(&mut self) {
        for column in self.columns.identities() {
            self.columns.roles[column] = Role::Bookkeeping;
        }
        if let Some(column) = self.variant {
            self.columns.roles[column] = Role::Person(Heading::StudentNumber);
        }
    }
}

/// Empty, or what a form writes where it knows nothing.
fn says_nothing(cell: &Value) -> bool {
    let text = cell.text().to_lowercase();
    matches!(
        &*text,
        "" | "-" | "anonymous" | "anonym" | "anonyme" | "anónimo" | "anônimo" | "anônima" | "匿名"
    )
}

/// Where no column is headed by a part, one box may hold all of a student's answers.
fn find_lists(columns: &mut Columns, body: &[Row], labels: &Labels) {
    let is_part = |answered| matches!(answered, Answered::Part(_));
    if columns.has_row_per_answer() || columns.answered().any(|(_, answered)| is_part(answered)) {
        return;
    }

    let is_list = |cell: &Value| {
        let list = List::of(&lines_of_text(&cell.text()), labels);
        let mut answers = list.answers.iter();
        answers.any(|answer| {
            let has_number = answer.heading.contains(char::is_numeric) || list.answers.len() > 1;
            answer.names_its_part && has_number && !answer.cell.is_empty()
        })
    };
    for (column, role) in columns.roles.iter_mut().enumerate() {
        let is_open = matches!(role, Role::Unused | Role::Answer | Role::Answers(_));
        if is_open && mostly(body, column, is_list) {
            *role = Role::List;
        }
    }
}
