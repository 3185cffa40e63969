//! Time zones, as an offset or a common abbreviation.

use chrono::FixedOffset;
use serde::{Deserialize, Serialize};

use crate::base::{Error, Result};
use crate::table::fold;

/// Hours east of Greenwich. Abbreviations that several zones share are left out.
const ZONES: [(&str, i32); 18] = [
    ("z", 0),
    ("utc", 0),
    ("gmt", 0),
    ("jst", 9),
    ("kst", 9),
    ("cet", 1),
    ("cest", 2),
    ("mez", 1),
    ("mesz", 2),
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

/// A zone that the instructor names. It is stored as `+09:00`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub(crate) struct Zone(pub FixedOffset);

impl From<Zone> for String {
    fn from(Zone(offset): Zone) -> Self {
        offset.to_string()
    }
}

impl TryFrom<String> for Zone {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        parse_time_zone(&text)
    }
}

/// Reads `--time-zone`.
pub(crate) fn parse_time_zone(text: &str) -> Result<Zone> {
    zone_of(&fold(text).to_lowercase())
        .map(Zone)
        .ok_or_else(|| {
            Error::new(format!(
                "expected a time zone such as `+09:00`, `-5` or `UTC`, found `{text}`"
            ))
        })
}

/// The zone that lower-case text names, and nothing else.
pub(super) fn zone_of(text: &str) -> Option<FixedOffset> {
    let text = text.trim_matches([' ', '(', ')']);
    if let Some((_, hours)) = ZONES.iter().find(|(name, _)| *name == text) {
        return FixedOffset::east_opt(hours * 3600);
    }

    let offset = text.trim_start_matches("gmt").trim_start_matches("utc");
    let offset = offset.trim_start();
    let digits = offset.strip_prefix(['+', '-'])?;
    let (hours, minutes) = match digits.split_once(':') {
        Some(halves) => halves,
        None if digits.len() == 4 => digits.split_at_checked(2)?,
        None => (digits, "0"),
    };

    let hours = i32::from(hours.parse::<u8>().ok()?);
    let minutes = i32::from(minutes.parse::<u8>().ok()?);
    let sign = if offset.starts_with('-') { -1 } else { 1 };
    FixedOffset::east_opt(sign * (hours * 3600 + minutes * 60))
}
