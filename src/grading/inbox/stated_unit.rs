//! A unit or scale that a file states for bare numbers, as in `1b (10^6 mm^4)`.

use std::fmt;

use super::labels::{CLOSING, Labels, OPENING, split_while, without_examples};
use crate::table::Value;
use crate::units::text::normalize;
use crate::units::{Dimension, Unit};

/// No unit with its scale is longer, so no longer text is tried as one.
const LONGEST_UNIT_BYTES: usize = 40;
/// The end of a long question is where its unit stands.
const HEADING_BYTES: usize = 600;

const WORDS_BEFORE_UNIT: [&str; 7] = [
    "in units of ",
    "in ",
    "units:",
    "unit:",
    "単位は",
    "単位:",
    "単位",
];
const WORDS_AFTER_UNIT: [&str; 2] = ["単位", "で"];
/// After these, the bracket before them belongs to something that is given and not asked.
const WORDS_AFTER_GIVEN: [&str; 9] = [
    "の", "が", "と", "に", "is ", "are ", "and ", "with ", "long",
];
const SCALE_WORDS: [(&str, i32); 2] = [("thousands", 3), ("millions", 6)];

/// What a bare number is to be multiplied by.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct StatedUnit {
    power_of_ten: i32,
    /// `None` for the unit on the sheet.
    unit: Option<String>,
}

/// A heading whose unit can be read in more than one way.
#[derive(Debug)]
pub(super) struct UnclearUnit;

impl StatedUnit {
    /// Reads text that is a unit of one of the dimensions, a power of ten, or both.
    pub fn parse(text: &str, dimensions: &[Dimension]) -> Option<Self> {
        if dimensions.is_empty() || text.len() > 2 * LONGEST_UNIT_BYTES {
            return None;
        }
        let text = normalize(text);
        let text = unwrapped(&text);

        let (power_of_ten, unit) = split_scale(text);
        if unit.is_empty() {
            let unit = None;
            return (power_of_ten != 0).then_some(Self { power_of_ten, unit });
        }

        // The dimension tells the unit in `Load (N)` from the symbol in `Factor (K)`.
        let mut readings = Unit::readings(unit);
        readings.retain(|unit| dimensions.contains(&unit.as_weight().dimension()));
        let unit = readings.pop().filter(|unit| !unit.is_blank())?;
        Some(Self {
            power_of_ten,
            unit: Some(unit.to_string()),
        })
    }

    /// The unit that a heading asks for, apart from any in its examples.
    pub fn in_heading(
        heading: &str,
        labels: &Labels,
        dimensions: &[Dimension],
    ) -> Result<Option<Self>, UnclearUnit> {
        let heading = without_examples(&normalize(heading));
        let text = labels.after_label(&heading);
        let text = &text[text.floor_char_boundary(text.len().saturating_sub(HEADING_BYTES))..];

        let places = Places::in_heading(text);
        let parse = |text: &&str| Self::parse(text, dimensions);
        let closing = places.closing_bracket.as_ref().and_then(parse);
        if has_unclear_scale(places.closing_bracket.unwrap_or_default(), dimensions)
            && closing.is_none()
        {
            return Err(UnclearUnit);
        }

        let mut stated: Vec<Self> = places.brackets.iter().filter_map(parse).collect();
        for choices in worded_places(&places.prose) {
            stated.extend(choices.iter().find_map(parse));
        }

        if let Some(closing) = closing {
            stated.retain(|other| other.unit.is_none() || closing.unit.is_none());
            stated.push(closing);
        }
        Self::combine(stated)
    }

    /// One unit and one scale, which a heading may state apart.
    fn combine(stated: Vec<Self>) -> Result<Option<Self>, UnclearUnit> {
        let mut stated = stated.into_iter();
        let Some(mut whole) = stated.next() else {
            return Ok(None);
        };

        for other in stated {
            match (&whole.unit, other.unit) {
                (Some(one), Some(other)) if *one != other => return Err(UnclearUnit),
                (None, other) => whole.unit = other,
                _ => {}
            }
            match (whole.power_of_ten, other.power_of_ten) {
                (0, power) => whole.power_of_ten = power,
                (one, other) if other != 0 && one != other => return Err(UnclearUnit),
                _ => {}
            }
        }
        Ok(Some(whole))
    }

    pub fn has_unit(&self) -> bool {
        self.unit.is_some()
    }

    /// The cell with this unit, if it is a bare number.
    pub fn give_to(&self, cell: &Value) -> Option<Value> {
        if !is_bare_number(cell) {
            return None;
        }

        let mut text = cell.text().into_owned();
        if self.power_of_ten != 0 {
            text.push_str(&format!("×10^{}", self.power_of_ten));
        }
        if let Some(unit) = &self.unit {
            text.push_str(&format!(" {unit}"));
        }
        Some(Value::Text(text))
    }
}

impl fmt::Display for StatedUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.power_of_ten, &self.unit) {
            (0, Some(unit)) => f.write_str(unit),
            (power, Some(unit)) => write!(f, "10^{power} {unit}"),
            (power, None) => write!(f, "10^{power} of the sheet's unit"),
        }
    }
}

/// The stretches of a heading in which a unit may stand.
struct Places<'a> {
    closing_bracket: Option<&'a str>,
    /// The others, less those that belong to a given quantity.
    brackets: Vec<&'a str>,
    /// The heading without its brackets.
    prose: String,
}

impl<'a> Places<'a> {
    fn in_heading(heading: &'a str) -> Self {
        let mut places = Self {
            closing_bracket: None,
            brackets: Vec::new(),
            prose: String::new(),
        };

        let mut rest = heading;
        while let Some((before, inside, after)) = next_bracket(rest) {
            places.prose.push_str(before);
            let next_word = after.trim_start();
            let is_given = ends_with_number(before)
                || WORDS_AFTER_GIVEN
                    .iter()
                    .any(|word| next_word.starts_with(word));

            if next_word.is_empty() {
                places.closing_bracket = Some(inside);
            } else if !is_given {
                places.brackets.push(inside);
            }
            rest = after;
        }

        places.prose.push_str(rest);
        places
    }
}

/// The text before, inside and after the first bracket.
fn next_bracket(text: &str) -> Option<(&str, &str, &str)> {
    let (before, rest) = text.split_once(OPENING)?;

    let mut depth = 0;
    for (at, sign) in rest.char_indices() {
        if OPENING.contains(&sign) {
            depth += 1;
        } else if CLOSING.contains(&sign) && depth > 0 {
            depth -= 1;
        } else if CLOSING.contains(&sign) {
            return Some((before, &rest[..at], &rest[at + sign.len_utf8()..]));
        }
    }
    None
}

/// For each place in prose where a unit may stand, the texts that it could be, longest first.
fn worded_places(prose: &str) -> Vec<Vec<&str>> {
    let prose = prose.trim_end_matches([' ', '.', '?', ':', '。']);
    let mut places = vec![endings(prose)];

    for word in WORDS_AFTER_UNIT {
        for (start, _) in prose.match_indices(word) {
            places.push(endings(&prose[..start]));
        }
    }
    for word in WORDS_BEFORE_UNIT {
        for (start, _) in prose.match_indices(word) {
            if !prose[..start].ends_with(|c: char| c.is_ascii_alphabetic()) {
                places.push(beginnings(&prose[start + word.len()..]));
            }
        }
    }
    places
}

/// The last few words of a text, unless a number stands before them and makes them its own unit.
fn endings(text: &str) -> Vec<&str> {
    let text = text.trim_end();
    let mut endings = Vec::new();

    for (start, _) in text.char_indices() {
        let (before, ending) = text.split_at(start);
        let is_in_word = before.ends_with(|c: char| c.is_ascii_alphanumeric() || "^*".contains(c));
        if is_in_word || ending.len() > LONGEST_UNIT_BYTES || ends_with_number(before) {
            continue;
        }

        // One letter is as likely a symbol, and `in` a word.
        let word = ending.trim_start();
        let is_doubtful = (word.chars().count() == 1 && word != "%") || word == "in";
        if !is_doubtful || !before.contains(char::is_alphabetic) || before.ends_with('/') {
            endings.push(ending);
        }
    }
    endings
}

/// The first few words of a text.
fn beginnings(text: &str) -> Vec<&str> {
    let text = text.trim_start();
    let mut beginnings = Vec::new();

    let is_break = |c: char| " ,.;?".contains(c) || c >= '\u{3000}';
    let ends = text.match_indices(is_break).map(|(end, _)| end);
    for end in ends.chain([text.len()]) {
        if end > LONGEST_UNIT_BYTES {
            break;
        }
        beginnings.push(&text[..end]);
    }

    beginnings.reverse();
    beginnings
}

fn ends_with_number(text: &str) -> bool {
    let text = text.trim_end_matches([' ', '*', 'x']);
    text.ends_with(|c: char| c.is_ascii_digit())
}

/// A unit without the brackets and the words around it, as in `(単位: kN)` and `in kN, 3 figures`.
fn unwrapped(text: &str) -> &str {
    let mut text = text.trim();
    if let Some(("", inside, "")) = next_bracket(text) {
        text = inside;
    }

    let mut words = WORDS_BEFORE_UNIT.iter();
    text = words
        .find_map(|word| text.strip_prefix(word))
        .unwrap_or(text);
    for end in WORDS_AFTER_UNIT.into_iter().chain([",", ";"]) {
        text = text.split(end).next().unwrap_or(text);
    }
    text.trim_matches([' ', ':', '/'])
}

/// The power of ten before or after a unit, and the unit.
fn split_scale(text: &str) -> (i32, &str) {
    if let Some((power, rest)) = leading_scale(text) {
        let unit = rest.trim_start_matches([' ', '*']);
        return (power, unwrapped(unit.strip_prefix("of ").unwrap_or(unit)));
    }

    if let Some(times) = text.rfind(['*', 'x'])
        && let Some((power, "")) = leading_scale(&text[times..])
    {
        return (power, text[..times].trim_end());
    }
    (0, text)
}

/// `10^6`, `×10^(-3)`, `1e6`, `×1000` or `millions`, and the text after it.
fn leading_scale(text: &str) -> Option<(i32, &str)> {
    for (word, power) in SCALE_WORDS {
        if let Some(rest) = text.strip_prefix(word) {
            return Some((power, rest));
        }
    }

    let after_times = text.strip_prefix(['*', 'x', 'X']);
    let factor = after_times.unwrap_or(text).trim_start();
    let mut starts = ["10^", "10**", "1e", "1E"].into_iter();
    let Some(exponent) = starts.find_map(|start| factor.strip_prefix(start)) else {
        let (zeros, rest) = split_while(factor.strip_prefix('1')?, |c| c == '0');
        let is_scale = after_times.is_some() && !zeros.is_empty();
        return is_scale.then_some((zeros.len() as i32, rest));
    };

    let exponent = exponent.trim_start_matches(['(', '{']);
    let (power, rest) = split_while(exponent, |c| c.is_ascii_digit() || c == '-' || c == '+');
    Some((
        power.parse::<i8>().ok()?.into(),
        rest.trim_start_matches([')', '}']),
    ))
}

/// `1000 N` may be a scale or a given load, and `106 mm4` is `10⁶ mm⁴` without its superscripts.
fn has_unclear_scale(text: &str, dimensions: &[Dimension]) -> bool {
    let text = text.trim_start_matches(['*', 'x', ' ']);
    let (number, unit) = split_while(text, |c| c.is_ascii_digit());

    let is_like_scale = matches!(
        number,
        "103" | "104" | "105" | "106" | "109" | "1000" | "1000000"
    );
    is_like_scale && StatedUnit::parse(unit, dimensions).is_some()
}

fn is_bare_number(cell: &Value) -> bool {
    match cell {
        Value::Number(_) => true,
        Value::Text(text) => {
            let text = normalize(text);
            let is_of_number = |c: char| c.is_ascii_digit() || "+-.,*^/ eEx".contains(c);
            text.ends_with(|c: char| c.is_ascii_digit()) && text.chars().all(is_of_number)
        }
        Value::Empty | Value::Date(_) | Value::Error(_) => false,
    }
}
