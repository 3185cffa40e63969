//! Finds the result among an answer's working and words.

use super::arithmetic::worked_out;
use super::asides::{side_of_square, without_bounds, without_checks, without_label};
use super::phrase::{Phrase, number_start};
use super::quantity::{Number, TypedQuantity};
use super::results::{
    LARGEST_COEFFICIENT, about_this_part, is_formula, may_be_result, results_and_remarks,
};
use super::sign::{Signing, Surroundings};
use super::unit::{self, TypedUnit};
use crate::expr::nearly_equal;
use crate::marking::asked::Asked;
use crate::marking::readings::Readings;
use crate::marking::typing::words::{changes_number, find, is_hedged, replace};
use crate::marking::typing::working::Statement;
use crate::marking::verdict::Unclear;

type Read = Result<Readings<Number>, Unclear>;

/// Reads `250 kN`, with any working before it and words around it.
pub(in crate::marking) fn read(text: &str, asked: &Asked<'_>) -> Read {
    let due = asked.unit();
    if let Some(quantity) = TypedQuantity::leading(text, due, asked.decimal)
        && quantity.rest.is_empty()
        && !text.starts_with("- ")
        && quantity.unit.as_ref().is_none_or(|unit| unit.fits(due))
    {
        return quantity.readings(due);
    }

    let text = without_label(text);
    let text = side_of_square(text, asked).unwrap_or(text);
    let unchecked = without_checks(text, asked);
    let has_check = unchecked != text;

    let (signing, text) = Signing::taken_from(&unchecked, asked);
    let text = without_bounds(&text, asked);
    let mut text = replace(&text, "no_unit no_units 単位なし", " dimensionless ");
    if let Some(ratio) = text.strip_suffix(":1").filter(|_| due.is_blank()) {
        text = ratio.to_owned();
    }
    if is_hedged(&text) {
        return in_two_units(&unchecked, asked).ok_or(Unclear::Hedged);
    }

    let (results, remarks) = results_and_remarks(&text);
    let is_unit = |remark: &&str| *remark != "T" && unit::read(remark, due).is_some();
    if remarks
        .iter()
        .any(|remark| changes_number(remark) || is_unit(remark))
    {
        return Err(Unclear::NotANumber);
    }

    let about = about_this_part(&results, asked)?;
    let remarks = remarks.join(" ");
    let mut readings = Readings::none();
    for statement in &about {
        readings.add(read_statement(statement, &remarks, &signing, asked)?);
    }

    // What was taken for a check or an aside may have been meant as the result.
    let is_passed_over = |last: &&Statement<'_>| !about.iter().any(|own| std::ptr::eq(*own, *last));
    let passed_over = results.last().filter(is_passed_over);
    readings.mended |= has_check || passed_over.is_some_and(|last| may_be_result(last, asked));
    Ok(readings)
}

/// `0.25 MN or 250 kN` is no hedge, provided that both are right.
fn in_two_units(text: &str, asked: &Asked<'_>) -> Option<Readings<Number>> {
    let (first, second) = text.split_at(find(text, "or")?);
    let second = &second["or".len()..];
    if is_hedged(first) || is_hedged(second) {
        return None;
    }

    let mut readings = read(first.trim_end_matches([' ', ',']), asked).ok()?;
    let other = read(second.trim(), asked).ok()?;
    let unit_size = |readings: &Readings<Number>| {
        let number = readings.likely.first().filter(|number| !number.is_bare)?;
        Some(number.si / number.digits)
    };
    if nearly_equal(unit_size(&readings)?, unit_size(&other)?) {
        return None;
    }

    readings.add(other);
    readings.mended = true;
    Some(readings)
}

/// Reads a chain such as `P = π²EI/L² = 250000 N = 250 kN`. Its quantities must all be right.
fn read_statement(
    statement: &Statement<'_>,
    remarks: &str,
    signing: &Signing,
    asked: &Asked<'_>,
) -> Read {
    let product = worked_out_if_unread(statement.result, asked);
    let result = product.as_deref().unwrap_or(statement.result);
    let mut phrase = Phrase::find(result, asked).ok_or(Unclear::NotANumber)?;

    let mut labels = statement.working.clone();
    labels.retain(|link| number_start(link).is_none());
    if phrase.quantity.unit.is_none() {
        let name = format!("{} {}", labels.join(" "), phrase.before);
        phrase.quantity.unit = unit_in_name(&name, asked);
    }

    let mut readings = phrase.readings(asked)?;
    if product.is_some() {
        readings.mended = true;
        // A product is an exact form, as a fraction is.
        for number in readings.all_mut() {
            number.figures = None;
        }
    }

    for link in &statement.working {
        if let Some(earlier) = read_link(link, &phrase, asked)? {
            readings.add(earlier);
        }
    }

    let around = Surroundings {
        labels: &labels,
        before: phrase.before,
        from: &result[phrase.before.len()..],
        after: &format!("{} {remarks}", outside_remark(phrase.quantity.rest)),
    };
    signing.settle(&mut readings, &around, asked)?;
    Ok(readings)
}

fn worked_out_if_unread(result: &str, asked: &Asked<'_>) -> Option<String> {
    match Phrase::find(result, asked)?.readings(asked) {
        Ok(_) => None,
        Err(_) => worked_out(result, asked),
    }
}

/// The words after a quantity, up to a remark such as `(C = 2)`.
fn outside_remark(after: &str) -> &str {
    match after.split_once('=') {
        Some((start, _)) => start.rsplit_once('(').map_or("", |(words, _)| words),
        None => after,
    }
}

/// The unit in `P [N] = 250000` or "the load in N is 250000".
fn unit_in_name(name: &str, asked: &Asked<'_>) -> Option<TypedUnit> {
    let due = asked.unit();
    let in_brackets = name
        .split(['(', '['])
        .skip(1)
        .filter_map(|rest| rest.split([')', ']']).next());
    let after_in = name
        .split(" in ")
        .skip(1)
        .filter_map(|rest| rest.split([' ', ')']).next());

    let mut units = in_brackets
        .chain(after_in)
        .filter_map(|written| unit::read(written, due));
    units.find(|unit| unit.fits(due) && !unit.is_guess && !due.is_blank())
}

/// The meanings of a link before the result, if it is a value of the same thing; `None` for a name
/// or a formula.
fn read_link(
    link: &str,
    result: &Phrase<'_>,
    asked: &Asked<'_>,
) -> Result<Option<Readings<Number>>, Unclear> {
    let Some(phrase) = Phrase::find(link, asked) else {
        return if number_start(link).is_none() {
            Ok(None)
        } else {
            Err(Unclear::NotANumber)
        };
    };
    let readings = phrase.readings(asked);

    // In `125 kN / P = 250` the slash only parts two tries.
    let own_name = asked.instance.template.names.name(asked.part.slot);
    let is_try = match &phrase.quantity.unit {
        Some(unit) => unit.fits(asked.unit()),
        None => phrase.quantity.digits.likely.abs() > LARGEST_COEFFICIENT,
    };
    if is_try
        && link
            .strip_suffix(own_name)
            .is_some_and(|rest| rest.trim_end().ends_with('/'))
    {
        return Err(Unclear::Hedged);
    }

    match (&phrase.quantity.unit, readings) {
        (Some(unit), Ok(readings)) if unit.fits(asked.unit()) && !unit.is_guess => {
            Ok(Some(readings))
        }
        _ if is_formula(link, asked) => Ok(None),
        (Some(_), Ok(_)) => Ok(None),
        // `P = 250000 = 250 kN` was worked in newtons.
        (None, Ok(_)) if differs_by_thousands(&phrase, result) => Ok(None),
        (None, Ok(readings)) => Ok(Some(readings)),
        (_, Err(unclear)) => Err(unclear),
    }
}

fn differs_by_thousands(link: &Phrase<'_>, result: &Phrase<'_>) -> bool {
    const ROUNDING: f64 = 0.002;

    let thousands = libm::log10(link.quantity.digits.likely / result.quantity.digits.likely) / 3.0;
    result.quantity.unit.is_some()
        && thousands.round() != 0.0
        && (thousands - thousands.round()).abs() < ROUNDING
}
