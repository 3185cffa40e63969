//! What a workbook's cell means, given its number format.

use std::fmt::Display;

use calamine::{Data, ExcelDateTime};
use chrono::{NaiveDate, NaiveDateTime};

use super::value::Value;
use crate::base::{Error, limits};

const LAST_DAY_OF_9999: f64 = 2_958_465.0;

pub(super) fn value(data: &Data, format: &str) -> Value {
    match data {
        Data::Empty => Value::Empty,
        Data::String(text) => Value::from_text(text),
        Data::Int(number) => formatted_number(*number as f64, format),
        Data::Float(number) => formatted_number(*number, format),
        Data::Bool(truth) => Value::Text(truth.to_string()),
        Data::DateTime(date) => match calendar_date(date) {
            Some(date) => Value::Date(date),
            None => Value::Error("########".to_owned()),
        },
        Data::DateTimeIso(text) | Data::DurationIso(text) => iso_date(text),
        Data::Error(error) => Value::Error(error.to_string()),
    }
}

/// Restores what a number format shows and the bare number lacks: a percent sign or leading zeros.
fn formatted_number(number: f64, format: &str) -> Value {
    if shows_percentage(format) {
        return percentage(number);
    }

    let is_padded = format.len() > 1 && format.bytes().all(|byte| byte == b'0');
    if is_padded && number.fract() == 0.0 {
        let width = format.len().min(limits::STUDENT_ID_BYTES);
        return Value::Text(format!("{number:0width$}"));
    }
    Value::Number(number)
}

/// A percent sign that is quoted or escaped is only printed, and does not multiply by 100.
fn shows_percentage(format: &str) -> bool {
    let mut is_quoted = false;
    let mut signs = format.chars();

    while let Some(sign) = signs.next() {
        match sign {
            '"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            '\\' | '_' | '*' => _ = signs.next(),
            '%' => return true,
            _ => {}
        }
    }
    false
}

/// A number formatted as a percentage was typed as one.
pub(super) fn percentage(fraction: f64) -> Value {
    Value::Text(format!("{}%", Value::Number(fraction * 100.0).text()))
}

fn calendar_date(date: &ExcelDateTime) -> Option<NaiveDateTime> {
    if !(0.0..=LAST_DAY_OF_9999).contains(&date.as_f64()) {
        return None;
    }

    let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
    let day = NaiveDate::from_ymd_opt(year.into(), month.into(), day.into())?;
    day.and_hms_opt(hour.into(), minute.into(), second.into())
}

pub(super) fn iso_date(text: &str) -> Value {
    if let Ok(time) = text.trim_end_matches('Z').parse() {
        return Value::Date(time);
    }

    match text.parse::<NaiveDate>() {
        Ok(day) => Value::Date(day.into()),
        Err(_) => Value::Error(text.to_owned()),
    }
}

pub(super) fn unreadable(cause: impl Display) -> Error {
    Error::new(format!("cannot be read as a workbook: {cause}")).help(
        "open it in a spreadsheet program and save it again as xlsx or CSV, without a password",
    )
}
