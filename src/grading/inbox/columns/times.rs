//! Which columns say when a row was handed in.

use super::flags::Flags;
use super::roles::{Columns, mostly, sample};
use crate::base::{Error, Result, quoted_list};
use crate::course::roster::heading::{heading_key, is_among};
use crate::grading::inbox::excerpt::excerpt;
use crate::grading::inbox::role::{DATE_OR_TIME, Role};
use crate::grading::inbox::time::{
    WrittenTime, has_time_of_day, is_time_of_day, join_date_and_time,
};
use crate::table::{Row, Value};

/// A heading with one of these in it is about some other time than that of handing in.
const OTHER_TIMES: [&str; 12] = [
    "start", "begin", "open", "due", "deadline", "access", "login", "graded", "開始", "期限",
    "締切", "採点",
];

/// The columns that together give the time of a row.
#[derive(Default)]
pub(crate) struct TimeColumns {
    /// A date, with or without its time of day.
    date: Option<usize>,
    time_of_day: Option<usize>,
    /// Filled where a response was edited after it was handed in.
    last_change: Option<usize>,
}

impl TimeColumns {
    /// Chooses among the columns, and leaves the role of a time to those chosen.
    ///
    /// Where several unknown columns hold times, none is chosen; with a deadline that is an error.
    pub(super) fn choose(
        columns: &mut Columns,
        headings: &Row,
        body: &[Row],
        flags: &Flags,
        has_deadline: bool,
    ) -> Result<Self> {
        let mut chosen = Self {
            date: flags.column_of(Role::Time, headings),
            ..Self::default()
        };

        if chosen.date.is_none() {
            chosen.date = best_headed(columns, headings, body);
            chosen.last_change = columns.first(Role::LastChange);
        }
        if !chosen.reads_any(body) {
            match by_content(columns, headings, body)[..] {
                [] => {}
                [only] => chosen.date = Some(only),
                ref several if has_deadline => return Err(several_times(headings, several)),
                _ => {}
            }
        }
        chosen.join_halves(columns, body);

        columns.replace(Role::Time, Role::Unused);
        columns.replace(Role::LastChange, Role::Bookkeeping);
        for column in chosen.all() {
            columns.roles[column] = Role::Time;
        }
        Ok(chosen)
    }

    fn reads_any(&self, body: &[Row]) -> bool {
        self.all().any(|column| holds_dates(body, column))
    }

    /// Finds the time of day that goes with a date, or the date that goes with a time of day.
    fn join_halves(&mut self, columns: &Columns, body: &[Row]) {
        let Some(chosen) = self.date else {
            return;
        };
        if mostly(body, chosen, has_time_of_day) {
            return;
        }

        let mut partners = columns.all(Role::Time);
        let unused = columns.all(Role::Unused).into_iter();
        partners.extend(unused.filter(|column| column.abs_diff(chosen) == 1));

        let mut partners = partners.into_iter();
        if !mostly(body, chosen, is_time_of_day) {
            self.time_of_day = partners.find(|&column| mostly(body, column, is_time_of_day));
        } else if let Some(date) = partners.find(|&column| mostly(body, column, WrittenTime::is_in))
        {
            self.date = Some(date);
            self.time_of_day = Some(chosen);
        }
    }

    pub fn all(&self) -> impl Iterator<Item = usize> + use<> {
        [self.date, self.time_of_day, self.last_change]
            .into_iter()
            .flatten()
    }

    /// The time of a row, as one cell.
    pub fn in_row(&self, row: &Row) -> Value {
        if let Some(column) = self.last_change
            && WrittenTime::is_in(row.get(column))
        {
            return row.get(column).clone();
        }

        match (self.date.or(self.last_change), self.time_of_day) {
            (Some(date), Some(time)) => join_date_and_time(row.get(date), row.get(time)),
            (Some(date), None) => row.get(date).clone(),
            (None, _) => Value::Empty,
        }
    }
}

fn holds_dates(body: &[Row], column: usize) -> bool {
    sample(body, column).into_iter().any(WrittenTime::is_in)
}

/// Of the columns headed as a time, the one that says the most.
fn best_headed(columns: &Columns, headings: &Row, body: &[Row]) -> Option<usize> {
    columns.all(Role::Time).into_iter().min_by_key(|&column| {
        let is_vague = is_among(&heading_key(&headings.get(column).text()), DATE_OR_TIME);
        let lacks_time_of_day = !mostly(body, column, has_time_of_day);
        (!holds_dates(body, column), is_vague, lacks_time_of_day)
    })
}

/// The unknown columns that hold dates with a time of day, or have one beside them.
fn by_content(columns: &Columns, headings: &Row, body: &[Row]) -> Vec<usize> {
    let mut unused = columns.all(Role::Unused);

    unused.retain(|&column| {
        let key = heading_key(&headings.get(column).text());
        if OTHER_TIMES.iter().any(|word| key.contains(word)) {
            return false;
        }

        let is_written_date =
            |cell: &Value| cell.text().parse::<f64>().is_err() && WrittenTime::is_in(cell);
        mostly(body, column, has_time_of_day)
            || (mostly(body, column, is_written_date) && mostly(body, column + 1, is_time_of_day))
    });
    unused
}

fn several_times(headings: &Row, columns: &[usize]) -> Error {
    let names = columns
        .iter()
        .map(|&column| excerpt(&headings.get(column).text()));
    let names = quoted_list(names);

    Error::new(format!(
        "cannot tell which of {names} is the time of handing in"
    ))
    .help("name it with --time-column, so that the deadline can be applied")
}
