//! Reading a stated unit, and giving it to bare numbers.

use std::fmt;

use super::mention::units_in;
use super::places::{LONGEST_UNIT_BYTES, Places, places_in_bracket, unwrapped, worded_places};
use super::scale::split_scale;
use crate::grading::inbox::excerpt::excerpt;
use crate::grading::inbox::labels::Labels;
use crate::grading::inbox::prose::{split_while, without_examples};
use crate::table::Value;
use crate::units::text::normalize;
use crate::units::{Dimension, Unit};

/// The end of a long question is where its unit stands.
const HEADING_BYTES: usize = 600;

/// What a bare number is to be multiplied by.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StatedUnit {
    power_of_ten: i32,
    /// `None` for the unit on the sheet.
    unit: Option<String>,
}

/// A heading whose unit can be read in more than one way.
#[derive(Debug)]
pub(crate) struct UnclearUnit;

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
        let text = words_of(heading, labels);
        let places = Places::in_heading(&text);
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

        // A unit among other words in a bracket is the least plain.
        let has_unit = stated.iter().any(Self::has_unit);
        for inside in places.brackets.iter().chain(&places.closing_bracket) {
            for choices in places_in_bracket(inside) {
                let found = choices.iter().find_map(parse);
                stated.extend(found.filter(|found| !has_unit || !found.has_unit()));
            }
        }
        Self::combine(stated)
    }

    /// A warning if a heading holds a unit that would suit a part, and `used` has none.
    pub fn remark_on_unused(
        heading: &str,
        labels: &Labels,
        part: usize,
        used: Option<&Self>,
    ) -> Option<String> {
        if used.is_some_and(Self::has_unit) {
            return None;
        }

        let asked = &labels.parts[part];
        let text = words_of(heading, labels);
        let mut mentions = units_in(&text).into_iter();
        let unused = mentions.find(|unit| unit.fits(&asked.dimensions) && !unit.is_of_a_value())?;
        Some(format!(
            "the `{}` in `{}` was not taken for the unit of bare numbers; \
             if it is that, give --unit {}=UNIT",
            unused.unit,
            excerpt(heading),
            asked.label
        ))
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

    /// The cell with this unit, if it is a bare number. One that repeats the scale gets it once.
    pub fn give_to(&self, cell: &Value) -> Option<Value> {
        let text = cell.text();
        if is_bare_number(cell) {
            return Some(Value::Text(self.after(&text)));
        }

        // A number and then a remark, as in `171 (weak axis)`.
        let (number, remark) = text.split_at(text.find(starts_remark)?);
        let is_number = is_bare_number(&Value::from_text(number));
        if !is_number || has_own_unit(remark) {
            return None;
        }
        Some(Value::Text(format!(
            "{} {remark}",
            self.after(number.trim_end())
        )))
    }

    /// Text that ends in a number, with this unit after it.
    pub fn after(&self, number: &str) -> String {
        let mut text = number.to_owned();
        if self.power_of_ten != 0 && own_power_of_ten(&text) != Some(self.power_of_ten) {
            text.push_str(&format!("×10^{}", self.power_of_ten));
        }
        if let Some(unit) = &self.unit {
            text.push_str(&format!(" {unit}"));
        }
        text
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

/// A heading without its label and its examples.
fn words_of(heading: &str, labels: &Labels) -> String {
    let heading = without_examples(&normalize(heading));
    let text = labels.after_label(&heading);

    let start = text.floor_char_boundary(text.len().saturating_sub(HEADING_BYTES));
    text[start..].to_owned()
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

fn own_power_of_ten(number: &str) -> Option<i32> {
    let number = normalize(number);
    let (before, exponent) = number.rsplit_once(['e', 'E', '^'])?;
    if before.ends_with(char::is_alphabetic) {
        return None;
    }
    exponent.trim().parse().ok()
}

/// The 4 of `mm^4` or `cm4` is no number.
pub(crate) fn ends_in_number(answer: &str) -> bool {
    let answer = normalize(answer);
    let before = answer.trim_end_matches(|c: char| c.is_ascii_digit() || "^+-".contains(c));
    let before = before.strip_suffix(['e', 'E']).unwrap_or(before);

    answer.ends_with(|c: char| c.is_ascii_digit())
        && !before.ends_with(|c: char| c.is_ascii_alphabetic())
}

fn starts_remark(sign: char) -> bool {
    sign == '(' || sign == '（'
}

/// Whether the brackets after a number hold its unit or scale. `(C)` and `(T)` are its sign.
fn has_own_unit(remark: &str) -> bool {
    let remark = normalize(remark);
    let is_sign = matches!(&*remark, "(C)" | "(T)");

    !is_sign && (remark.contains(char::is_numeric) || !units_in(&remark).is_empty())
}

/// A number without a unit, perhaps after words or working, as in `I = 171`.
fn is_bare_number(cell: &Value) -> bool {
    match cell {
        Value::Number(_) => true,
        Value::Text(text) => {
            let text = normalize(text);
            let is_of_number = |c: char| c.is_ascii_digit() || "+-.,*^/ eEx".contains(c);
            let is_plain =
                text.ends_with(|c: char| c.is_ascii_digit()) && text.chars().all(is_of_number);

            let result = text.rsplit('=').next().unwrap_or_default();
            let has_unit = || result.contains(['\'', '"']) || !units_in(result).is_empty();
            is_plain || (ends_in_number(result) && !has_unit())
        }
        Value::Empty | Value::Date(_) | Value::Error(_) => false,
    }
}
