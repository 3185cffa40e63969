//! Which columns say whose row it is.

use super::flags::Flags;
use super::roles::{Columns, mostly, sample};
use crate::course::roster::heading::Heading;
use crate::grading::inbox::labels::{Labels, Plainness};
use crate::grading::inbox::role::Role;
use crate::grading::inbox::students::{Identifier, Students};
use crate::table::{Row, Value};

/// A shorter id under an unknown heading is as likely to be an answer or a count.
const SHORTEST_UNHEADED_ID: usize = 4;

/// A table, as far as it bears on who its rows are.
pub(super) struct People<'a> {
    pub headings: &'a Row,
    pub body: &'a [Row],
    pub students: &'a Students<'a>,
}

/// What a cell in a column of this role says.
pub(super) fn identifier(role: Role, cell: &Value) -> Identifier<'_> {
    match role {
        Role::CanvasId => Identifier::CanvasId(cell),
        Role::Person(Heading::Email | Heading::Login) => Identifier::Account(cell),
        _ => Identifier::Number(cell),
    }
}

impl People<'_> {
    /// A question such as `1a Take L from your student number` holds answers and not students.
    pub fn restore_questions(&self, columns: &mut Columns, labels: &Labels) {
        for column in columns.identities() {
            let label = labels.read(&self.headings.get(column).text());
            let Some(label) = label.filter(|label| label.plainness == Plainness::Described) else {
                continue;
            };

            let others = columns
                .identities()
                .into_iter()
                .filter(|other| *other != column);
            let has_other = others
                .into_iter()
                .any(|other| self.holds_students(columns, other));
            if has_other && !self.holds_students(columns, column) {
                columns.roles[column] = Role::Answers(label);
            }
        }
    }

    /// Leaves a role that identifies to those columns only that are to be believed.
    pub fn choose(&self, columns: &mut Columns, flags: &Flags) {
        let id = Role::Person(Heading::Id);
        let serial = Role::Person(Heading::Serial);
        let number = Role::Person(Heading::StudentNumber);

        if columns.first(number).is_some() {
            columns.replace(id, Role::Unused);
        }
        if columns
            .identities()
            .iter()
            .any(|&column| columns.roles[column] != serial)
        {
            columns.replace(serial, Role::Unused);
        }

        let counter = columns.first(id).or(columns.first(serial));
        let counter = counter.filter(|&column| self.counts_rows(column));
        let counter_role = counter.map(|column| (column, columns.roles[column]));
        if let Some(column) = counter {
            columns.roles[column] = Role::Bookkeeping;
        }

        let is_flagged = flags.column_of(number, self.headings).is_some();
        let mut identities = columns.identities().into_iter();
        if !is_flagged && !identities.any(|column| self.holds_students(columns, column)) {
            self.find_by_content(columns);
        }

        if let Some((column, role)) = counter_role
            && self.counter_is_the_id(columns, column, role)
        {
            columns.roles[column] = role;
        }
    }

    fn holds_students(&self, columns: &Columns, column: usize) -> bool {
        let role = columns.roles[column];
        let mut cells = sample(self.body, column).into_iter();
        cells.any(|cell| self.students.look_up(identifier(role, cell)).is_ok())
    }

    /// Failing a known heading, the column that holds the class's numbers or emails serves.
    fn find_by_content(&self, columns: &mut Columns) {
        let is_student = |cell: &Value| self.students.in_cell(cell).is_some();
        let is_long_id =
            |cell: &Value| cell.text().len() >= SHORTEST_UNHEADED_ID && is_student(cell);

        for column in columns.all(Role::Person(Heading::Name)) {
            if sample(self.body, column).into_iter().any(is_student) {
                columns.roles[column] = Role::Person(Heading::StudentNumber);
                return;
            }
        }
        for column in columns.all(Role::Unused) {
            if mostly(self.body, column, is_long_id) {
                columns.roles[column] = Role::Person(Heading::StudentNumber);
                return;
            }
        }
    }

    /// Whether a column reads 1, 2, 3, ….
    fn counts_rows(&self, column: usize) -> bool {
        let cells = sample(self.body, column);
        let mut counted = (1_usize..).zip(&cells);
        !cells.is_empty() && counted.all(|(count, cell)| cell.text() == count.to_string())
    }

    /// A class may be numbered from 1, which the rest of its rows then bears out.
    fn counter_is_the_id(&self, columns: &Columns, counter: usize, role: Role) -> bool {
        let identities = columns.identities();
        let mut is_borne_out = false;

        for row in self.body {
            let mut cells = identities.iter().map(|&column| row.get(column));
            let by_cell = cells.find_map(|cell| self.students.in_cell(cell));
            let student = by_cell.or_else(|| self.students.with_name(&columns.name_in(row)));

            if student.is_some() && student != self.students.in_cell(row.get(counter)) {
                return false;
            }
            is_borne_out |= student.is_some();
        }

        let is_of_a_form = columns.first(Role::Time).is_some();
        is_borne_out || (role == Role::Person(Heading::Id) && !is_of_a_form)
    }
}
