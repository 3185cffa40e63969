//! Reads a number with its unit.

use super::digits::leading_number;
use super::{Answer, Readings, Unclear, strip_word};
use crate::marking::DecimalMark;
use crate::units::Unit;

const ROUGHLY: [&str; 7] = [
    "approximately",
    "approx.",
    "approx",
    "about",
    "ca.",
    "約",
    "~",
];
const BRACKETS: [(char, char); 4] = [('[', ']'), ('(', ')'), ('〔', '〕'), ('【', '】')];

/// Reads `250 kN`, or a chain such as `P = 250000 N = 250 kN`, whose numbers must then agree.
pub(super) fn read(text: &str, due: &Unit, decimal: DecimalMark) -> Result<Readings, Unclear> {
    let text = text
        .replace(r"\times", "*")
        .replace(r"\,", " ")
        .replace('$', "");
    let mut links: Vec<&str> = text
        .split(['=', '≈', '≒', '≃', '≅'])
        .map(str::trim)
        .collect();
    let result = links.pop().unwrap_or_default();
    let mut readings = Readings::default();
    for link in links {
        let is_name = link.is_empty()
            || link.starts_with(|first: char| first.is_alphabetic() || first == '|');
        let is_working = link.contains(['*', '/', '^', '+'])
            && !link.contains([',', ';'])
            && !link.contains(" or ");
        match add_quantity(link, due, decimal, &mut readings) {
            Err(_) if (is_name || is_working) && readings.likely.is_empty() => {}
            outcome => outcome?,
        }
    }
    // `250 kN (25.5 tf)` says one thing twice.
    let twice = result
        .strip_suffix(')')
        .and_then(|rest| rest.split_once('('));
    match twice.filter(|(first, second)| {
        first.contains(char::is_alphabetic)
            && second.starts_with(|sign: char| sign.is_ascii_digit())
            && !first.ends_with(['^', '√'])
            && !first.ends_with("sqrt")
    }) {
        Some((first, second)) => [first, second]
            .into_iter()
            .try_for_each(|each| add_quantity(each.trim(), due, decimal, &mut readings))?,
        None => add_quantity(as_size(result), due, decimal, &mut readings)?,
    }
    Ok(readings)
}

/// A size that was asked for may be written `φ139 mm`, `12.2 cm角` or `d ≥ 139 mm`.
fn as_size(text: &str) -> &str {
    let at_least = text
        .split_once(['≥', '≧'])
        .filter(|(name, _)| name.starts_with(char::is_alphabetic) && name.trim().len() < 12);
    let size = at_least.map_or(text, |(_, size)| size.trim_start());
    size.trim_start_matches(['φ', 'Φ', 'Ø', 'ø', '⌀'])
        .trim_end_matches('角')
}

fn add_quantity(
    text: &str,
    due: &Unit,
    decimal: DecimalMark,
    readings: &mut Readings,
) -> Result<(), Unclear> {
    let text = ROUGHLY
        .iter()
        .find_map(|word| strip_word(text, word))
        .unwrap_or(text)
        .trim_start();
    let (digits, rest) = leading_number(text, decimal).ok_or(Unclear::NotANumber)?;
    let rest = rest.trim();
    let written = BRACKETS
        .iter()
        .find_map(|&(open, close)| rest.strip_prefix(open)?.strip_suffix(close))
        .unwrap_or(rest)
        .trim();
    // `[-]` is how a pure number's unit is often written.
    let bare = written.is_empty() || (written == "-" && written != rest && due.is_blank());
    for unit in if bare {
        vec![due.clone()]
    } else {
        units(written, due)?
    } {
        let answer = |value: f64| Answer::Number {
            si: value * unit.factor(),
            dimension: unit.dimension(),
            bare: bare && !due.is_blank(),
        };
        if !(digits.likely * unit.factor()).is_finite() {
            return Err(Unclear::NotANumber);
        }
        readings.likely.push(answer(digits.likely));
        readings
            .remote
            .extend(digits.remote.iter().copied().map(answer));
    }
    Ok(())
}

fn units(written: &str, due: &Unit) -> Result<Vec<Unit>, Unclear> {
    let mut readings = Unit::readings(written);
    // In `250 k`, `250 K` or `250 k N` nobody means kelvins.
    readings
        .retain(|unit| !unit.dimension().has_temperature() || due.dimension().has_temperature());
    if readings.is_empty() {
        return Err(
            if written.starts_with(char::is_alphabetic) && !written.contains(' ') {
                Unclear::UnknownUnit
            } else {
                Unclear::NotANumber
            },
        );
    }
    let as_due = |unit: Unit| match unit.dimension() != due.dimension()
        && unit.as_weight().dimension() == due.dimension()
    {
        false => Ok(unit),
        true if due.is_gravitational() => Ok(unit.as_weight()),
        true => Err(Unclear::MassForForce),
    };
    readings.into_iter().map(as_due).collect()
}
