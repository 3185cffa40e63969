//! Times as forms, quizzes and spreadsheets write them.

use std::fmt;
use std::str::FromStr;

use chrono::{FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta};

use super::labels::split_while;
use crate::base::{Error, Result};
use crate::table::{Value, fold};

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
/// Hours east of Greenwich. Abbreviations that several zones share are left out.
const ZONES: [(&str, i32); 16] = [
    ("z", 0),
    ("utc", 0),
    ("gmt", 0),
    ("jst", 9),
    ("kst", 9),
    ("cet", 1),
    ("cest", 2),
    ("eet", 2),
    ("eest", 3),
    ("est", -5),
    ("edt", -4),
    ("cdt", -5),
    ("mst", -7),
    ("mdt", -6),
    ("pst", -8),
    ("pdt", -7),
];

/// How to read a date such as 3/4/26.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DateOrder {
    /// Month, day, year.
    Mdy,
    /// Day, month, year.
    Dmy,
    /// Year, month, day.
    Ymd,
}

impl DateOrder {
    /// The orders that make the most sense of a whole column: one, or two if the column cannot tell.
    pub(super) fn fitting<'a>(cells: impl Iterator<Item = &'a Value> + Clone) -> Vec<Self> {
        let fit = |order| {
            let times = cells.clone().filter_map(|cell| Time::of(cell, order));
            let mut times: Vec<_> = times.map(|time| time.clock).collect();
            times.sort_unstable();
            let within_a_year = times
                .first()
                .zip(times.last())
                .is_some_and(|(a, b)| (*b - *a).num_days() <= 366);
            (times.len(), within_a_year)
        };
        let fits = [Self::Mdy, Self::Dmy, Self::Ymd].map(|order| (order, fit(order)));
        let best = fits.iter().map(|(_, fit)| *fit).max();
        fits.into_iter()
            .filter(|(_, fit)| Some(*fit) == best)
            .map(|(order, _)| order)
            .take(2)
            .collect()
    }
}

impl FromStr for DateOrder {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match &*text.to_lowercase() {
            "mdy" => Ok(Self::Mdy),
            "dmy" => Ok(Self::Dmy),
            "ymd" => Ok(Self::Ymd),
            _ => Err(Error::new(format!(
                "expected `mdy`, `dmy` or `ymd`, found `{text}`"
            ))),
        }
    }
}

/// What a clock showed, and its zone if that is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Time {
    pub clock: NaiveDateTime,
    pub zone: Option<FixedOffset>,
}

impl Time {
    /// Reads `--deadline`. A date alone means the end of that day.
    pub fn parse_deadline(text: &str) -> Result<Self> {
        let end_of_day = NaiveTime::from_hms_opt(23, 59, 59).unwrap_or_default();
        let read = |order| Self::parse(text, order, end_of_day);
        let has_full_year = fold(text)
            .split(|c: char| !c.is_ascii_digit())
            .any(|number| number.len() == 4);
        // An unknown zone is passed over in a form's export, but not in what the instructor types.
        let is_whole = |(time, zone): &(Self, String)| {
            has_full_year && (time.zone.is_some() || zone.is_empty())
        };
        match [DateOrder::Mdy, DateOrder::Dmy].map(|order| read(order).filter(is_whole)) {
            [Some((time, _)), None] | [None, Some((time, _))] => Ok(time),
            [Some((time, _)), Some((same, _))] if time == same => Ok(time),
            _ => Err(Error::new(format!(
                "expected a deadline such as `2026-11-26 17:00+09:00`, found `{text}`"
            ))
            .help("write the year first; the time and the zone may be left out")),
        }
    }

    fn of(cell: &Value, order: DateOrder) -> Option<Self> {
        match cell {
            Value::Date(clock) => Some(Self {
                clock: *clock,
                zone: None,
            }),
            Value::Number(days) => Self::from_serial(*days),
            Value::Text(text) => match text.parse() {
                Ok(days) => Self::from_serial(days),
                Err(_) => Some(Self::parse(text, order, NaiveTime::MIN)?.0),
            },
            Value::Empty | Value::Error(_) => None,
        }
    }

    /// A spreadsheet's count of days, in a cell that has lost its date format.
    fn from_serial(days: f64) -> Option<Self> {
        let epoch = NaiveDateTime::from(NaiveDate::from_ymd_opt(1899, 12, 30)?);
        let clock = || epoch + TimeDelta::seconds((days * 86_400.0).round() as i64);
        (36_000.0..80_000.0).contains(&days).then(|| Self {
            clock: clock(),
            zone: None,
        })
    }

    /// The time, and the text that stood where a zone would.
    fn parse(text: &str, order: DateOrder, default_time: NaiveTime) -> Option<(Self, String)> {
        let text = fold(text)
            .to_lowercase()
            .replace(['時', '分'], ":")
            .replace("a.m.", "am")
            .replace("p.m.", "pm");
        let Some((before, _)) = text.split_once(':') else {
            return Some((
                Self {
                    clock: parse_date(&text, order)?.and_time(default_time),
                    zone: None,
                },
                String::new(),
            ));
        };
        let (date, rest) =
            text.split_at(before.trim_end_matches(|c: char| c.is_ascii_digit()).len());
        let (clock, rest) = split_while(rest, |c| c.is_ascii_digit() || c == ':' || c == '.');
        let mut fields = clock
            .split([':', '.'])
            .filter(|field| !field.is_empty())
            .map(str::parse::<u32>);
        let (mut hour, minute) = (fields.next()?.ok()?, fields.next().unwrap_or(Ok(0)).ok()?);
        let second = fields.next().unwrap_or(Ok(0)).ok()?;
        let mut zone = rest.trim_start_matches(['秒', ' ']);
        for (mark, hours) in [("am", 0), ("午前", 0), ("pm", 12), ("午後", 12)] {
            if (zone.starts_with(mark) || date.contains(mark)) && hour <= 12 {
                hour = hour % 12 + hours;
            }
            zone = zone.trim_start_matches(mark);
        }
        let clock = parse_date(date, order)?
            .and_hms_opt(0, minute, second)?
            .checked_add_signed(TimeDelta::hours(hour.into()))?;
        (hour <= 24).then(|| {
            (
                Self {
                    clock,
                    zone: zone_of(zone),
                },
                zone.trim().to_owned(),
            )
        })
    }

    /// The same clock reading, in `zone` unless it states its own.
    pub(super) fn or_in(self, zone: Option<FixedOffset>) -> Self {
        Self {
            zone: self.zone.or(zone),
            ..self
        }
    }

    pub(super) fn utc(self) -> Option<NaiveDateTime> {
        self.clock.checked_sub_offset(self.zone?)
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.clock)?;
        self.zone.map_or(Ok(()), |zone| write!(f, "{zone}"))
    }
}

/// A time read month first and day first; both are the same unless its file leaves that open.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Readings(pub [Time; 2]);

impl Readings {
    pub fn of(cell: &Value, orders: &[DateOrder], zone: Option<FixedOffset>) -> Option<Self> {
        let mut times = orders
            .iter()
            .filter_map(|&order| Time::of(cell, order))
            .map(|time| time.or_in(zone));
        let first = times.next()?;
        Some(Self([first, times.next().unwrap_or(first)]))
    }
}

/// Reads `--time-zone`.
pub(crate) fn parse_time_zone(text: &str) -> Result<FixedOffset> {
    zone_of(&fold(text).to_lowercase()).ok_or_else(|| {
        Error::new(format!(
            "expected a time zone such as `+09:00`, `-5` or `UTC`, found `{text}`"
        ))
    })
}

fn zone_of(text: &str) -> Option<FixedOffset> {
    let text = text.trim_matches([' ', '(', ')']);
    if let Some((_, hours)) = ZONES.iter().find(|(name, _)| *name == text) {
        return FixedOffset::east_opt(hours * 3600);
    }
    let offset = text
        .trim_start_matches("gmt")
        .trim_start_matches("utc")
        .trim_start();
    let digits = offset.strip_prefix(['+', '-'])?;
    let unseparated = || {
        if digits.len() == 4 {
            digits.split_at_checked(2)
        } else {
            Some((digits, "0"))
        }
    };
    let (hours, minutes) = digits.split_once(':').or_else(unseparated)?;
    let seconds =
        i32::from(hours.parse::<u8>().ok()?) * 3600 + i32::from(minutes.parse::<u8>().ok()?) * 60;
    FixedOffset::east_opt(if offset.starts_with('-') {
        -seconds
    } else {
        seconds
    })
}

/// The month that a lower-case English name or its abbreviation stands for.
pub(super) fn month_number(word: &str) -> Option<u32> {
    (1..)
        .zip(MONTHS)
        .find(|(_, name)| word.len() >= 3 && name.starts_with(word))
        .map(|(number, _)| number)
}

fn parse_date(text: &str, order: DateOrder) -> Option<NaiveDate> {
    let numbers = text
        .split(|c: char| !c.is_ascii_digit())
        .filter(|piece| !piece.is_empty());
    let numbers: Vec<u32> = numbers
        .map(|piece| piece.parse::<u16>().ok().map(u32::from))
        .collect::<Option<_>>()?;
    let named_month = text
        .split(|c: char| !c.is_ascii_alphabetic())
        .find_map(month_number);
    let is_dotted = text.trim_end().trim_end_matches('.').contains('.');
    let (year, month, day) = match (&numbers[..], named_month, order) {
        (&[year @ (100..), day] | &[day, year], Some(month), _) => (year, month, day),
        (&[year, month, day], None, _) if year >= 100 || text.contains('年') => (year, month, day),
        (&[year, month, day], None, DateOrder::Ymd) => (year, month, day),
        (&[month, day, year], None, DateOrder::Mdy) if !is_dotted => (year, month, day),
        (&[day, month, year], None, _) => (year, month, day),
        _ => return None,
    };
    NaiveDate::from_ymd_opt(
        if year < 100 { year + 2000 } else { year } as i32,
        month,
        day,
    )
}
