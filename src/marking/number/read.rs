//! Finds the result among an answer's working and words.

use super::digits::split_digits;
use super::phrase::{Phrase, changes_number, number_start, without_precision};
use super::quantity::{Number, TypedQuantity};
use super::sign::{self, can_have_sense};
use super::unit::{self, TypedUnit};
use crate::expr::nearly_equal;
use crate::marking::asked::Asked;
use crate::marking::readings::Readings;
use crate::marking::typing::plain;
use crate::marking::typing::words::{find, gist, is_hedged, mentions, replace};
use crate::marking::typing::working::{Statement, statements};
use crate::marking::verdict::Unclear;
use crate::units::Dimension;

const AT_LEAST: &str =
    "at_least or_more or_larger or_greater no_less_than not_less_than 以上 少なくとも";
const AT_MOST: &str =
    "at_most or_less or_smaller or_shorter up_to no_more_than not_more_than 以下 まで";
/// A prompt with one of these asks for a bound.
const ASKS_LEAST: &str = "least smallest minimum required needed 最小 必要";
const ASKS_MOST: &str = "greatest largest maximum longest allowable permissible 最大 許容";

/// `0.5 L` is a product, but in `125 P = 250` the number is a first try.
const LARGEST_COEFFICIENT: f64 = 20.0;

type Read = Result<Readings<Number>, Unclear>;

/// Reads `250 kN`, with any working before it and words around it.
pub(in crate::marking) fn read(text: &str, asked: &Asked<'_>) -> Read {
    let due = asked.unit();
    if let Some(quantity) = TypedQuantity::leading(text, due, asked.decimal)
        && quantity.rest.is_empty()
        && quantity.unit.as_ref().is_none_or(|unit| unit.fits(due))
    {
        return quantity.readings(due);
    }

    let text = without_bounds(without_label(text), asked);
    let text = replace(&text, "no_unit no_units 単位なし", " dimensionless ");
    if is_hedged(&text) {
        return in_two_units(&text, asked).ok_or(Unclear::Hedged);
    }

    let (results, remarks) = results_and_remarks(&text);
    let is_unit = |remark: &&str| *remark != "T" && unit::read(remark, due).is_some();
    if remarks
        .iter()
        .any(|remark| changes_number(remark) || is_unit(remark))
    {
        return Err(Unclear::NotANumber);
    }

    let mut readings = Readings::none();
    for statement in about_this_part(&results, asked)? {
        readings.add(read_statement(statement, &remarks.join(" "), asked)?);
    }
    Ok(readings)
}

/// The statements that end in a number, and the others, which are only words.
fn results_and_remarks(text: &str) -> (Vec<Statement<'_>>, Vec<&str>) {
    let mut results = Vec::new();
    let mut remarks = Vec::new();

    for statement in statements(text) {
        if number_start(&without_precision(statement.result)).is_some() {
            results.push(statement);
        } else if statement.working.is_empty() {
            remarks.push(statement.result);
        } else if statement
            .working
            .iter()
            .any(|link| number_start(link).is_some())
        {
            // `250 kN = Pcr` is turned round.
            let Statement {
                mut working,
                result,
                is_conclusion,
            } = statement;
            working.insert(0, result);
            let result = working.pop().unwrap_or_default();
            results.push(Statement {
                working,
                result,
                is_conclusion,
            });
        }
    }
    (results, remarks)
}

/// `text` without a part's label, such as `1a)` or `(2b)`.
fn without_label(text: &str) -> &str {
    let (number, rest) = split_digits(text.trim_start_matches('('));
    let after_letter = rest
        .trim_start_matches('(')
        .strip_prefix(|letter: char| ('a'..='f').contains(&letter));

    match after_letter.and_then(|rest| rest.strip_prefix([')', ':', '.'])) {
        Some(answer) if (1..=2).contains(&number.len()) => answer.trim_start(),
        _ => text,
    }
}

/// Where a least or a greatest value is asked for, "at least 139 mm" and `L ≤ 3 m` are answers.
fn without_bounds(text: &str, asked: &Asked<'_>) -> String {
    let mut text = replace(text, "minus negative マイナス", "-");
    let is_named = text.starts_with(char::is_alphabetic);
    if is_named {
        text = replace(&text, "≥ ≧ >=", "=");
    }
    if ![AT_LEAST, AT_MOST, "≥ ≧ >= ≤ ≦ <="]
        .iter()
        .any(|list| mentions(&text, list))
    {
        return text;
    }

    let prompt = asked.prompt();
    let is_size = [Dimension::LENGTH, Dimension::AREA, Dimension::SECOND_MOMENT]
        .contains(&asked.unit().dimension());
    if mentions(&prompt, ASKS_MOST) {
        replace(&replace(&text, AT_MOST, " "), "≤ ≦ <=", "=")
    } else if is_size || mentions(&prompt, ASKS_LEAST) {
        replace(&replace(&text, AT_LEAST, " "), "≥ ≧ >=", "=")
    } else {
        text
    }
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

/// The statements that give this part's result, rather than some value on the way to it. All must be right.
fn about_this_part<'s, 't>(
    results: &'s [Statement<'t>],
    asked: &Asked<'_>,
) -> Result<Vec<&'s Statement<'t>>, Unclear> {
    let last = results.last().ok_or(Unclear::NotANumber)?;
    let fits = |statement: &Statement<'_>| {
        let phrase = Phrase::find(statement.result, asked)?;
        Some(phrase.quantity.unit?.fits(asked.unit()))
    };
    let own_result = results
        .iter()
        .rposition(|statement| subject(statement, asked) == Subject::ThisPart);
    let has_fitting_unit = results
        .iter()
        .any(|statement| fits(statement) == Some(true));

    let is_on_the_way = |index: usize| {
        let statement = &results[index];
        let leads_to_last = last.is_conclusion && index + 1 < results.len();
        let is_named_otherwise = name_of(statement) != name_of(last);

        match (subject(statement, asked), fits(statement)) {
            (_, Some(false)) => true,
            (Subject::AnotherStep, _) => true,
            (Subject::Unknown, None) if has_fitting_unit => true,
            (Subject::Unknown, _) => {
                Some(index) < own_result || (leads_to_last && is_named_otherwise)
            }
            (Subject::ThisPart | Subject::Unnamed, _) => {
                leads_to_last && is_unevaluated(statement.result, asked)
            }
        }
    };

    let about: Vec<_> = (0..results.len())
        .filter(|&index| !is_on_the_way(index))
        .map(|index| &results[index])
        .collect();
    match about[..] {
        [] if results.len() == 1 => Ok(vec![last]),
        [] => Err(Unclear::NotANumber),
        // Two values that nothing tells apart are a hedge, even if they are near each other.
        [one, other, ..]
            if one.result != other.result
                && !other.is_conclusion
                && fits(one) == fits(other)
                && fits(one).is_none() =>
        {
            Err(Unclear::Hedged)
        }
        _ => Ok(about),
    }
}

/// What a statement is about, by the name that it starts with.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Subject {
    ThisPart,
    /// A parameter, or another step of the template.
    AnotherStep,
    Unknown,
    Unnamed,
}

fn name_of(statement: &Statement<'_>) -> Option<String> {
    let first = statement
        .working
        .first()
        .filter(|link| number_start(link).is_none())?;
    Some(gist(first))
}

fn subject(statement: &Statement<'_>, asked: &Asked<'_>) -> Subject {
    let Some(name) = name_of(statement) else {
        return Subject::Unnamed;
    };
    let names = &asked.instance.template.names;
    let is_called_so = |slot| {
        let symbol = plain(&names[slot].symbol).unwrap_or_default();
        gist(names.name(slot)) == name || gist(&symbol) == name
    };

    if is_called_so(asked.part.slot) {
        Subject::ThisPart
    } else if names
        .param_slots()
        .chain(names.step_slots())
        .any(is_called_so)
    {
        Subject::AnotherStep
    } else {
        Subject::Unknown
    }
}

/// Reads a chain such as `P = π²EI/L² = 250000 N = 250 kN`. Any quantities in it must all be right.
fn read_statement(statement: &Statement<'_>, remarks: &str, asked: &Asked<'_>) -> Read {
    let due = asked.unit();
    let mut phrase = Phrase::find(statement.result, asked).ok_or(Unclear::NotANumber)?;

    let names = statement
        .working
        .iter()
        .copied()
        .filter(|link| number_start(link).is_none());
    let before = names.chain([phrase.before]).collect::<Vec<_>>().join(" ");
    if phrase.quantity.unit.is_none() {
        phrase.quantity.unit = unit_in_name(&before, asked);
    }

    let mut readings = phrase.readings(asked)?;
    for link in &statement.working {
        if let Some(earlier) = read_link(link, &phrase, asked)? {
            readings.add(earlier);
        }
    }

    if can_have_sense(due.dimension())
        && let Some(named) = sign::named(
            &before,
            &format!("{} {remarks}", outside_remark(phrase.quantity.rest)),
        )?
    {
        sign::apply(named, &mut readings, asked)?;
        // By itself, `T` may be tonnes.
        readings.mended |= phrase.quantity.unit.is_none();
    }
    Ok(readings)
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

/// The meanings of a link before the result, if it is a value of the same thing; `None` for a name or a formula.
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

/// Whether a text is a calculation that gives no value of its own.
fn is_unevaluated(text: &str, asked: &Asked<'_>) -> bool {
    let has_value = Phrase::find(text, asked).is_some_and(|phrase| phrase.readings(asked).is_ok());
    !has_value && is_formula(text, asked)
}

/// Whether a text looks like a calculation, such as `9.87 x 25.3` or `0.5L`.
fn is_formula(text: &str, asked: &Asked<'_>) -> bool {
    if text.contains(['*', '/', '^', '+', '(', '√', 'π']) || text.contains(" - ") {
        return true;
    }
    let Some(phrase) = Phrase::find(text, asked) else {
        return false;
    };

    let rest = phrase.quantity.rest.trim();

    let is_product = rest.starts_with(['x', 'X']) && number_start(&rest[1..]).is_some();
    let is_symbol = !rest.is_empty()
        && rest.len() <= 4
        && !rest.contains(' ')
        && phrase.quantity.digits.likely.abs() <= LARGEST_COEFFICIENT;
    is_product
        || (is_symbol
            && rest.starts_with(|first: char| {
                first.is_ascii_alphabetic() || ('α'..='ω').contains(&first)
            }))
}

fn differs_by_thousands(link: &Phrase<'_>, result: &Phrase<'_>) -> bool {
    const ROUNDING: f64 = 0.002;

    let thousands = libm::log10(link.quantity.digits.likely / result.quantity.digits.likely) / 3.0;
    result.quantity.unit.is_some()
        && thousands.round() != 0.0
        && (thousands - thousands.round()).abs() < ROUNDING
}
