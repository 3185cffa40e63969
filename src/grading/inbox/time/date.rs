//! Dates in figures, or with the month's name in one of several languages.

use std::str::FromStr;

use chrono::NaiveDate;

use crate::base::{Error, Result};
use crate::course::roster::heading::heading_key;

/// In English, German, Spanish, French, Portuguese, Italian and Dutch, without accents.
const MONTHS: [&str; 12] = [
    "january januar janner enero janvier janeiro gennaio januari",
    "february februar febrero fevrier fevereiro febbraio februari",
    "march marz mrz marzo mars marco maart mrt",
    "april abril avril aprile",
    "may mai mayo maio maggio mei",
    "june juni junio juin junho giugno",
    "july juli julio juillet julho luglio",
    "august agosto aout augustus",
    "september septiembre septembre setembro settembre",
    "october oktober octubre octobre outubro ottobre",
    "november noviembre novembre novembro",
    "december dezember diciembre decembre dezembro dicembre",
];
const SHORTEST_MONTH_NAME: usize = 3;
/// The year before the first of Japan's Reiwa era.
const REIWA_BEGINS: u32 = 2018;

/// How to read a date such as 3/4/26.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum DateOrder {
    /// Month, day, year.
    Mdy,
    /// Day, month, year.
    Dmy,
    /// Year, month, day.
    Ymd,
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

/// The month that a name or its abbreviation stands for.
pub(crate) fn month_number(word: &str) -> Option<u32> {
    if word.len() < SHORTEST_MONTH_NAME {
        return None;
    }

    let word = heading_key(word);
    for (number, names) in (1..).zip(MONTHS) {
        let mut names = names.split(' ');
        if word.len() >= SHORTEST_MONTH_NAME && names.any(|name| name.starts_with(&word)) {
            return Some(number);
        }
    }
    None
}

/// The date in a text, whatever weekday or other words stand around it.
pub(super) fn parse(text: &str, order: DateOrder) -> Option<NaiveDate> {
    let mut numbers = Vec::new();
    for digits in text.split(|c: char| !c.is_ascii_digit()) {
        if !digits.is_empty() {
            numbers.push(u32::from(digits.parse::<u16>().ok()?));
        }
    }

    // From the end, since a weekday such as `mar.` may look like a month.
    let mut words = text.rsplit(|c: char| !c.is_alphabetic());
    let named_month = words.find_map(month_number);

    let is_dotted = text.trim_end().trim_end_matches('.').contains('.');
    let is_year_first = order == DateOrder::Ymd || text.contains(['年', '년']);
    let (year, month, day) = match (&numbers[..], named_month) {
        (&[year @ (100..), day] | &[day, year], Some(month)) => (year, month, day),
        (&[year, month, day], None) if text.contains("令和") => (REIWA_BEGINS + year, month, day),
        (&[year, month, day], None) if year >= 100 || is_year_first => (year, month, day),
        (&[month, day, year], None) if order == DateOrder::Mdy && !is_dotted => (year, month, day),
        (&[day, month, year], None) => (year, month, day),
        _ => return None,
    };

    let year = if year < 100 { year + 2000 } else { year };
    NaiveDate::from_ymd_opt(year as i32, month, day)
}
