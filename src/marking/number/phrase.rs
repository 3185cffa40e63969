//! One quantity with words before and after it, as in "the load is about 250 kN (3 s.f.)".

use super::digits::{split_digits, starts_with_digit};
use super::quantity::{Number, TypedQuantity};
use super::sense::{can_have_sense, without_sense};
use super::unit;
use super::value::leading_value;
use crate::marking::asked::Asked;
use crate::marking::readings::Readings;
use crate::marking::subject::{Subject, is_in_other_symbols};
use crate::marking::terms::DecimalMark;
use crate::marking::typing::words::{changes_number, entry_at, replace, without_courtesies};
use crate::marking::typing::working::{Statement, statements};
use crate::marking::verdict::Unclear;

/// After a count, these say how a number was rounded.
const PRECISION: &str = "s.f. s.f sf sig sigfig sigfigs significant figures figs digits d.p. d.p \
    dp decimal decimals 桁 けた 位";
const PRECISION_FILLER: &str = "to correct fig figure place places 有効数字 小数第 小数点以下 で";
/// These may follow a pure number.
const NO_UNIT: &str = "times 倍 dimensionless unitless nondimensional 無次元 [-] (-)";

/// A quantity in a sentence.
pub(super) struct Phrase<'a> {
    pub before: &'a str,
    pub quantity: TypedQuantity<'a>,
}

impl<'a> Phrase<'a> {
    /// Reads the first number that stands by itself, and its unit.
    pub fn find(text: &'a str, asked: &Asked<'_>) -> Option<Self> {
        let (before, from) = text.split_at(number_start(text)?);
        let quantity = TypedQuantity::leading(from, asked.unit(), asked.decimal)?;
        Some(Self { before, quantity })
    }

    /// Its meanings, provided that its words leave the number as it is.
    pub fn readings(&self, asked: &Asked<'_>) -> Result<Readings<Number>, Unclear> {
        let due = asked.unit();
        let mut readings = self.quantity.readings(due)?;

        let before = self.before.trim_end();
        if changes_number(before) || before.ends_with(['*', '/', '^', '+', '(', '[', '√']) {
            return Err(Unclear::NotANumber);
        }
        // In `P - 250 kN` the dash may be no minus, and words before a bare number may name its
        // unit.
        let has_words_before = !without_courtesies(before).is_empty();
        let is_negative = self.quantity.digits.likely < 0.0;
        readings.mended |= has_words_before && (is_negative || self.is_bare_for_unit(asked));

        let after = without_precision(self.quantity.rest);
        if number_start(&after).is_some() {
            return self.with_remark(readings, &after, asked);
        }
        self.check_words_after(&after, &mut readings, asked)?;
        Ok(readings)
    }

    fn is_bare_for_unit(&self, asked: &Asked<'_>) -> bool {
        self.quantity.unit.is_none() && !asked.unit().is_blank()
    }

    /// A bracket may say the same in another unit, as in `250 kN (25.5 tf)`, or name what was used.
    fn with_remark(
        &self,
        mut readings: Readings<Number>,
        after: &str,
        asked: &Asked<'_>,
    ) -> Result<Readings<Number>, Unclear> {
        let (between, remark) = after.split_once('(').ok_or(Unclear::NotANumber)?;
        let (remark, beyond) = remark.rsplit_once(')').ok_or(Unclear::NotANumber)?;
        let outside = format!("{between} {beyond}");
        if number_start(&outside).is_some() {
            return Err(Unclear::NotANumber);
        }
        self.check_words_after(&outside, &mut readings, asked)?;

        for statement in statements(remark) {
            if let Some(same) = read_remark(&statement, asked)? {
                readings.add(same);
            }
        }
        Ok(readings)
    }

    /// After a unit any words will do. After a bare number, an unknown word may be a unit.
    fn check_words_after(
        &self,
        after: &str,
        readings: &mut Readings<Number>,
        asked: &Asked<'_>,
    ) -> Result<(), Unclear> {
        let due = asked.unit();
        let mut words = without_courtesies(after);
        if can_have_sense(due.dimension()) {
            words = without_sense(&words);
        }
        if due.is_blank() {
            words = replace(&words, NO_UNIT, " ");
        }

        let words = words.trim_matches(|sign: char| " .()[]角".contains(sign));
        if words.is_empty() {
            return Ok(());
        }
        if changes_number(words) || starts_with_operator(words) {
            return Err(Unclear::NotANumber);
        }

        let first_word = words
            .split(|sign: char| !sign.is_alphabetic())
            .next()
            .unwrap_or_default();
        let is_symbol = first_word.len() <= 2;
        let is_apart = after.starts_with([' ', '(']) || !first_word.is_ascii();
        match &self.quantity.unit {
            // `250 kN (m)` is no remark.
            Some(_) if unit::read(words, due).is_some() => Err(Unclear::UnknownUnit),
            Some(unit) => {
                readings.mended |= !unit.fits(due);
                Ok(())
            }
            None if due.is_blank() && is_apart && !is_symbol => {
                readings.mended = true;
                Ok(())
            }
            None if first_word == words => Err(Unclear::UnknownUnit),
            None => Err(Unclear::NotANumber),
        }
    }
}

/// The readings of a statement in a bracket after the result, if it gives the same quantity again.
fn read_remark(
    statement: &Statement<'_>,
    asked: &Asked<'_>,
) -> Result<Option<Readings<Number>>, Unclear> {
    let label = statement.working.first().copied();
    if label.is_some_and(|label| Subject::of(label, asked).is_aside()) {
        return Ok(None);
    }
    if starts_with_operator(label.unwrap_or(statement.result)) {
        return Err(Unclear::NotANumber);
    }

    let Some(other) = Phrase::find(statement.result, asked) else {
        let is_harmless =
            number_start(statement.result).is_none() && !changes_number(statement.result);
        return is_harmless.then_some(None).ok_or(Unclear::NotANumber);
    };
    let has_fitting_unit = other
        .quantity
        .unit
        .as_ref()
        .map(|unit| unit.fits(asked.unit()));

    match (has_fitting_unit, label) {
        (Some(true), _) => other.readings(asked).map(Some),
        _ if is_in_other_symbols(statement.result, asked) => Ok(None),
        (None, None) if is_further_factor(other.quantity.rest) => Ok(None),
        (None, None) => other.readings(asked).map(Some),
        (None, Some(_)) if asked.unit().is_blank() => other.readings(asked).map(Some),
        (_, Some(_)) => Ok(None),
        (Some(false), None) => Err(Unclear::NotANumber),
    }
}

/// Whether the rest of a remark makes it working, as in `2380 mm (0.7 x 3400)`.
fn is_further_factor(rest: &str) -> bool {
    let factor = rest.trim_start().strip_prefix(['*', 'x']);
    factor.is_some_and(|factor| starts_with_digit(factor.trim_start()))
}

/// Whether words go on with the calculation, as `/ 2` and `x K` do and `x-axis` does not.
fn starts_with_operator(words: &str) -> bool {
    let is_times = words.strip_prefix(['x', 'X']).is_some_and(|factor| {
        let is_apart = !factor.starts_with(|next: char| next.is_ascii_lowercase());
        let factor = factor.trim_start();
        let is_direction = entry_at(factor, 0, "axis direction dir plane 軸 方向").is_some();
        is_apart && factor.starts_with(char::is_alphanumeric) && !is_direction
    });
    is_times || words.starts_with(['*', '/', '^', '+', '-', '~', '〜'])
}

/// Where the first number starts that is not part of a name such as `P1`, `I_2` or `mm^4`.
pub(super) fn number_start(text: &str) -> Option<usize> {
    let is_number_at = |&at: &usize| {
        let (before, from) = text.split_at(at);
        let is_in_name = before
            .ends_with(|last: char| last.is_ascii_alphanumeric() || "_^".contains(last))
            || before.ends_with("_(");
        // The stop of `Ans.250` is no decimal point.
        let is_stop = from.starts_with('.') && before.ends_with(char::is_alphabetic);

        let may_start =
            from.starts_with(|first: char| first.is_ascii_digit() || "+-.(π√ps".contains(first));
        may_start && !is_in_name && !is_stop && (starts_with_digit(from) || is_value(from))
    };
    text.char_indices().map(|(at, _)| at).find(is_number_at)
}

fn is_value(text: &str) -> bool {
    leading_value(text, DecimalMark::Point).is_some()
        || text.strip_prefix('-').is_some_and(starts_with_digit)
}

/// `text` without a remark such as "to 3 s.f." or 有効数字3桁.
pub(super) fn without_precision(text: &str) -> String {
    for (at, _) in text.match_indices(|sign: char| sign.is_ascii_digit()) {
        let (count, rest) = split_digits(&text[at..]);
        let rest = rest.trim_start_matches([' ', '-']);

        if count.len() == 1 && entry_at(rest, 0, PRECISION).is_some() {
            let before = replace(&text[..at], PRECISION_FILLER, " ");
            let after = replace(&replace(rest, PRECISION, " "), PRECISION_FILLER, " ");
            return format!("{before} {after}");
        }
    }
    text.to_owned()
}
