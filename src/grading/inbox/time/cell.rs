//! Times in the cells of a table.

use chrono::{FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta};

use super::date::DateOrder;
use super::moment::Time;
use super::text::{self, Precision};
use crate::table::Value;

/// A spreadsheet's counts of days from 1998 to 2119.
const PLAUSIBLE_SERIALS: std::ops::Range<f64> = 36_000.0..80_000.0;
const DAYS_IN_YEAR: i64 = 366;
const ORDERS: [DateOrder; 3] = [DateOrder::Mdy, DateOrder::Dmy, DateOrder::Ymd];

/// A time as a file gives it. Both readings are the same, unless day and month could be swapped.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct WrittenTime {
    pub likely: Time,
    pub other: Time,
}

impl WrittenTime {
    /// Reads a cell in the first two of `orders` that fit it.
    pub fn of(cell: &Value, orders: &[DateOrder], zone: Option<FixedOffset>) -> Option<Self> {
        let mut times = orders.iter().filter_map(|&order| time_in(cell, order));

        let likely = times.next()?.or_in(zone);
        let other = times.next().unwrap_or(likely).or_in(zone);
        Some(Self { likely, other })
    }

    pub fn is_in(cell: &Value) -> bool {
        ORDERS.iter().any(|&order| time_in(cell, order).is_some())
    }

    /// The time, unless its date can be read two ways.
    pub fn certain(self) -> Option<Time> {
        (self.likely == self.other).then_some(self.likely)
    }

    /// The orders that make the most sense of a column: one, or two if the column cannot tell.
    pub fn orders_fitting(cells: &[Value]) -> Vec<DateOrder> {
        let senses = ORDERS.map(|order| Sense::of(cells, order));
        let best = senses.iter().max();

        let mut fitting = Vec::new();
        for (order, sense) in ORDERS.into_iter().zip(&senses) {
            if Some(sense) == best && fitting.len() < 2 {
                fitting.push(order);
            }
        }
        fitting
    }
}

/// How much sense one order makes of a column; more is better.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Sense {
    cells_read: usize,
    is_within_a_year: bool,
}

impl Sense {
    fn of(cells: &[Value], order: DateOrder) -> Self {
        let times = cells.iter().filter_map(|cell| time_in(cell, order));
        let clocks: Vec<NaiveDateTime> = times.map(|time| time.clock).collect();

        let is_within_a_year = match (clocks.iter().min(), clocks.iter().max()) {
            (Some(first), Some(last)) => (*last - *first).num_days() <= DAYS_IN_YEAR,
            _ => false,
        };
        Self {
            cells_read: clocks.len(),
            is_within_a_year,
        }
    }
}

fn time_in(cell: &Value, order: DateOrder) -> Option<Time> {
    if let Some(clock) = spreadsheet_time(cell) {
        return Some(Time { clock, zone: None });
    }

    let Value::Text(written) = cell else {
        return None;
    };
    let parsed = text::parse(written, order)?;
    Some(Time {
        clock: parsed.clock,
        zone: parsed.zone,
    })
}

/// A date cell, or the count of days in one that has lost its format.
fn spreadsheet_time(cell: &Value) -> Option<NaiveDateTime> {
    let days = match cell {
        Value::Date(clock) => {
            return (clock.date() > epoch() + TimeDelta::days(2)).then_some(*clock);
        }
        Value::Number(days) => *days,
        Value::Text(text) => text.parse().ok()?,
        Value::Empty | Value::Error(_) => return None,
    };

    if !PLAUSIBLE_SERIALS.contains(&days) {
        return None;
    }
    Some(NaiveDateTime::from(epoch()) + as_duration(days))
}

/// The day that spreadsheets count from. A cell with only a time of day falls on it or just after.
fn epoch() -> NaiveDate {
    NaiveDate::from_ymd_opt(1899, 12, 30).unwrap_or_default()
}

fn as_duration(days: f64) -> TimeDelta {
    TimeDelta::seconds((days * 86_400.0).round() as i64)
}

/// Whether a cell plainly shows a date and a time of day, which a mere number never does.
pub(crate) fn has_time_of_day(cell: &Value) -> bool {
    match cell {
        Value::Date(clock) => spreadsheet_time(cell).is_some() && clock.time() != NaiveTime::MIN,
        Value::Text(written) => {
            let mut readings = ORDERS
                .iter()
                .filter_map(|&order| text::parse(written, order));
            readings.any(|parsed| parsed.precision != Precision::Day)
        }
        Value::Empty | Value::Number(_) | Value::Error(_) => false,
    }
}

/// Whether a cell holds a time of day and no date.
pub(crate) fn is_time_of_day(cell: &Value) -> bool {
    let any_date = Value::from_text("2000-01-01");
    !WrittenTime::is_in(cell) && has_time_of_day(&join_date_and_time(&any_date, cell))
}

/// One cell out of a date and a time of day that have a column each.
pub(crate) fn join_date_and_time(date: &Value, time: &Value) -> Value {
    let date = match spreadsheet_time(date) {
        Some(clock) => clock.date().to_string(),
        None => date.text().into_owned(),
    };

    let time = match time {
        Value::Date(clock) => clock.time().to_string(),
        Value::Number(days) if (0.0..1.0).contains(days) => {
            (NaiveTime::MIN + as_duration(*days)).to_string()
        }
        other => other.text().into_owned(),
    };
    Value::from_text(&format!("{date} {time}"))
}
