//! A date, a time of day and a zone in one text.

use chrono::{FixedOffset, NaiveDateTime, TimeDelta};

use super::date::{self, DateOrder};
use super::zone::zone_of;
use crate::table::fold;

/// Longer text is prose, whatever numbers it holds.
const LONGEST_TIME_BYTES: usize = 120;

/// Each spelling before any that it contains.
const MORNING: [&str; 13] = [
    "a. m.",
    "a.m.",
    "a.m",
    "午前",
    "上午",
    "凌晨",
    "오전",
    "vorm.",
    "π.μ.",
    "da manhã",
    "öö",
    "ص",
    "a. m",
];
const AFTERNOON: [&str; 14] = [
    "p. m.", "p.m.", "p.m", "午後", "下午", "晚上", "오후", "nachm.", "μ.μ.", "da tarde",
    "da noite", "ös", "م", "p. m",
];
/// What may follow a time of day and says nothing.
const FILLERS: [&str; 8] = ["uhr", "uur", "h", "hrs", "hs", "o'clock", "秒", "초"];

/// The smallest field that a text states.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Precision {
    Day,
    Minute,
    Second,
}

pub(super) struct Parsed {
    /// With zeros for the fields that are not stated.
    pub clock: NaiveDateTime,
    pub zone: Option<FixedOffset>,
    pub precision: Precision,
    /// Something that is no known zone stands where a zone would.
    pub has_unknown_zone: bool,
}

pub(super) fn parse(text: &str, order: DateOrder) -> Option<Parsed> {
    if text.len() > LONGEST_TIME_BYTES {
        return None;
    }
    let text = in_one_spelling(text);

    if let Some(day) = day_in_zone(&text, order) {
        return Some(day);
    }
    match text.find(':') {
        Some(colon) => with_time_of_day(&text, colon, order),
        None => whole_day(&text, None, order),
    }
}

/// Lower case, with colons in the time of day, and `am` and `pm` as words of their own.
fn in_one_spelling(text: &str) -> String {
    let mut text = fold(text).to_lowercase();

    for (marks, word) in [(&MORNING[..], " am "), (&AFTERNOON[..], " pm ")] {
        for mark in marks {
            text = text.replace(mark, word);
        }
    }
    let text = text.replace("시 ", ":");
    let text = text.replace(['時', '时', '分', '시', '분'], ":");
    if text.contains(':') {
        return text;
    }

    // `16.30` and `16h30` are times of day only after a whole date.
    let mut words: Vec<String> = text.split_whitespace().map(str::to_owned).collect();
    for index in 1..words.len() {
        let fields: Vec<&str> = words[index].split(['.', 'h']).collect();
        let is_clock = fields.len() > 1 && fields.iter().all(|field| field.parse::<u8>().is_ok());
        let before = words[..index].join(" ");
        let orders = [DateOrder::Dmy, DateOrder::Mdy];
        if is_clock
            && orders
                .iter()
                .any(|&order| date::parse(&before, order).is_some())
        {
            words[index] = fields.join(":");
            break;
        }
    }
    words.join(" ")
}

/// A date and a zone with no time of day between them, as in `2026-11-26 +09:00`.
fn day_in_zone(text: &str, order: DateOrder) -> Option<Parsed> {
    for (start, _) in text.match_indices(['+', ' ', 'z']) {
        let (date, zone) = text.split_at(start);
        if date.contains(':') {
            return None;
        }
        if let Some(zone) = zone_of(zone) {
            return whole_day(date, Some(zone), order);
        }
    }
    None
}

fn whole_day(date: &str, zone: Option<FixedOffset>, order: DateOrder) -> Option<Parsed> {
    Some(Parsed {
        clock: date::parse(date, order)?.into(),
        zone,
        precision: Precision::Day,
        has_unknown_zone: false,
    })
}

fn with_time_of_day(text: &str, colon: usize, order: DateOrder) -> Option<Parsed> {
    let date = text[..colon].trim_end_matches(|c: char| c.is_ascii_digit());
    let rest = &text[date.len()..];
    let after = rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == ':' || c == '.');

    let mut fields = Vec::new();
    let figures = rest[..rest.len() - after.len()].split([':', '.']);
    for field in figures.filter(|field| !field.is_empty()).take(3) {
        fields.push(field.parse::<u32>().ok()?);
    }
    let field = |index: usize| fields.get(index).copied().unwrap_or(0);

    let mut words: Vec<&str> = after.split_whitespace().collect();
    let half_of_day = [date.split_whitespace().last(), words.first().copied()];
    let hour = match *fields.first()? {
        hour @ ..=12 if half_of_day.contains(&Some("pm")) => hour % 12 + 12,
        hour @ ..=12 if half_of_day.contains(&Some("am")) => hour % 12,
        ..=12 if has_unknown_half_of_day(&words) => return None,
        hour @ ..=24 => hour,
        _ => return None,
    };

    words.retain(|word| !FILLERS.contains(word) && !matches!(*word, "am" | "pm"));
    let zone = zone_of(&words.concat()).or_else(|| zone_of(words.first()?));

    let first_hour = date::parse(date, order)?.and_hms_opt(0, field(1), field(2))?;
    Some(Parsed {
        clock: first_hour.checked_add_signed(TimeDelta::hours(hour.into()))?,
        zone,
        precision: if fields.len() > 2 {
            Precision::Second
        } else {
            Precision::Minute
        },
        has_unknown_zone: zone.is_none() && !words.is_empty(),
    })
}

/// Whether a word that may mean "in the afternoon" follows the time, before its zone or in another
/// script. Passing over it could put the time twelve hours early.
fn has_unknown_half_of_day(words_after: &[&str]) -> bool {
    let [first, others @ ..] = words_after else {
        return false;
    };
    if FILLERS.contains(first) || first.starts_with('(') || zone_of(first).is_some() {
        return false;
    }
    !first.is_ascii() || zone_of(&others.concat()).is_some()
}
