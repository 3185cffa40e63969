//! Lines that no part's label starts.

use super::mail::address_in;
use super::model::{Detail, ListedAnswer};
use crate::base::limits;
use crate::course::roster::heading::Heading;
use crate::grading::inbox::labels::{Answered, Labels};
use crate::grading::inbox::role::Role;
use crate::grading::inbox::stated_unit::{StatedUnit, ends_in_number};
use crate::grading::inbox::time::WrittenTime;
use crate::table::Value;
use crate::units::text::normalize;
use crate::units::{Dimension, Unit};

/// How a line starts that takes the one above it further.
const GOES_ON: [&str; 5] = ["=", "≈", "≒", "or ", "または"];
/// How a line starts that gives the result of the working above it.
const CONCLUDES: &str = "ans|so |therefore|thus|hence|∴|→|答|よって";
/// A longer run of digits that starts a line is a student's or a telephone's number.
const LONGEST_LONE_NUMBER: usize = 6;
const MOST_WORDS_IN_DETAIL: usize = 3;

/// An answer with the line below it, if that line is the answer or may change it.
pub(super) fn continued(answer: &ListedAnswer, line: &str, labels: &Labels) -> Option<String> {
    let so_far = answer.cell.text();
    if so_far.is_empty() {
        return Some(line.to_owned());
    }
    if so_far.chars().nth(limits::ANSWER_CHARS).is_some() {
        return None;
    }

    if let Answered::Part(part) = answer.answered
        && let Some(whole) = with_unit_below(&so_far, line, &labels.parts[part].dimensions)
    {
        return Some(whole);
    }

    let lower = line.to_lowercase();
    if so_far.ends_with('=') || GOES_ON.iter().any(|start| lower.starts_with(start)) {
        return Some(format!("{so_far} {line}"));
    }
    if !may_be_a_result(&lower) {
        return None;
    }

    let was_a_title = !answer.names_its_part && !so_far.contains(char::is_numeric);
    if was_a_title {
        Some(line.to_owned())
    } else {
        Some(format!("{so_far}; {line}"))
    }
}

/// An answer that ends in a number, with the unit that stands alone on the next line.
fn with_unit_below(answer: &str, line: &str, dimensions: &[Dimension]) -> Option<String> {
    let line = line.trim_end_matches(['.', '。']);
    let is_open = ends_in_number(answer) && !dimensions.is_empty();
    if !is_open || line.starts_with(char::is_numeric) || may_be_a_name(line) {
        return None;
    }
    if let Some(unit) = StatedUnit::parse(line, dimensions) {
        return Some(unit.after(answer));
    }

    // A unit of the wrong kind is as much the student's, but one capital is an initial.
    let is_initial = line.len() == 1 && line != line.to_lowercase();
    (!is_initial && Unit::parse(line).is_ok_and(|unit| !unit.is_blank()))
        .then(|| format!("{answer} {line}"))
}

/// `Dan` and `T` may sign a message, though `daN` and `t` are units. Nobody is called `Mpa`.
fn may_be_a_name(word: &str) -> bool {
    let Some(rest) = word.strip_prefix(|c: char| c.is_ascii_uppercase()) else {
        return false;
    };

    let is_capitalised = rest.chars().all(|c| c.is_ascii_lowercase());
    is_capitalised && !matches!(rest, "pa" | "n" | "m" | "nm") && Unit::parse(word).is_err()
}

/// A further line of working, or a second number; not a greeting, a signature or a date.
fn may_be_a_result(line: &str) -> bool {
    let unsigned = line.trim_start_matches(['-', '+', '.']);
    let digits = unsigned.bytes().take_while(u8::is_ascii_digit).count();
    let is_of_number = |c: char| c.is_ascii_digit() || " .,+-*/^ex".contains(c);
    let after_number = normalize(line);
    let after_number = after_number.trim_start_matches(is_of_number);

    let is_number = (1..=LONGEST_LONE_NUMBER).contains(&digits)
        && (after_number.is_empty() || !Unit::readings(after_number).is_empty())
        && !WrittenTime::is_in(&Value::from_text(line));

    let concludes = CONCLUDES.split('|').any(|start| line.starts_with(start));
    is_number || (line.contains(char::is_numeric) && (concludes || line.contains('=')))
}

/// `Student ID: 0012345`, or the same with a space or a comma for the colon.
pub(super) fn detail(line: &str, labels: &Labels) -> Option<Detail> {
    let halves = line.split_once([':', '=', ',', ';']);
    let (name, value) = halves.or(line.rsplit_once(' '))?;

    let role = Role::of(name, labels);
    let value = match address_in(value) {
        Some(address) if role == Role::Person(Heading::Email) => address,
        _ => value,
    };
    let value = Value::from_text(value.trim_matches([' ', '*', '"']));
    let is_detail = matches!(role, Role::Person(_) | Role::SheetCode | Role::Time);
    let is_short = name.split(' ').count() <= MOST_WORDS_IN_DETAIL;

    (is_detail && is_short && !value.is_empty()).then(|| Detail {
        role,
        name: name.trim().to_owned(),
        value,
    })
}
