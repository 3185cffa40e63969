//! Reads a formula as students write one. Of its readings, those of the right dimension are taken.

use super::tokens::spellings_of;
use crate::expr::{Expr, Scope, Slot, Type, parse, type_of};
use crate::marking::asked::Asked;
use crate::marking::readings::Readings;
use crate::marking::typing::words::{find, is_hedged, without_courtesies};
use crate::marking::typing::working::statements;
use crate::marking::verdict::Unclear;
use crate::units::Unit;

/// Gives expressions whose bound variables are the `symbols`, in order.
pub(in crate::marking) fn read(
    text: &str,
    symbols: &[Slot],
    asked: &Asked<'_>,
) -> Result<Readings<Expr>, Unclear> {
    if is_hedged(text) {
        return Err(Unclear::Hedged);
    }
    let names = &asked.instance.template.names;
    let symbols: Vec<&str> = symbols.iter().map(|&slot| names.name(slot)).collect();

    let mut statements = statements(text);
    statements.retain(|statement| !without_words(statement.result).is_empty());
    let last = statements.last().ok_or(Unclear::NotAFormula)?;
    let mut readings = read_link(last.result, &symbols, asked).ok_or(Unclear::NotAFormula)?;

    // Whatever else could be the result must be right too; the rest is names and working.
    let earlier_results = statements
        .iter()
        .rev()
        .skip(1)
        .map(|statement| statement.result);
    for link in last.working.iter().copied().chain(earlier_results) {
        if let Some(earlier) = read_link(link, &symbols, asked)
            && !earlier.mended
            && has_right_dimension(&earlier.likely[0], asked)
        {
            readings.add(earlier);
        }
    }
    Ok(readings)
}

pub(super) fn has_right_dimension(formula: &Expr, asked: &Asked<'_>) -> bool {
    let names = &asked.instance.template.names;
    let symbol_types: Vec<Type> = names
        .symbols()
        .map(|(slot, _)| names[slot].type_of)
        .collect();

    let found = type_of(formula, names, &symbol_types);
    found.is_ok_and(|found| found.unify(names[asked.part.slot].type_of).is_some())
}

fn read_link(link: &str, symbols: &[&str], asked: &Asked<'_>) -> Option<Readings<Expr>> {
    let spellings = spellings_of(&without_unit(without_words(link), asked), symbols)?;
    let mut readings = Readings {
        mended: spellings.mended,
        ..Readings::none()
    };

    for spelling in spellings.likely {
        let scope = Scope {
            names: &[],
            locals: symbols,
        };
        readings
            .likely
            .push(parse(&spelling, scope, &|range| range).ok()?);
    }

    if readings
        .likely
        .iter()
        .any(|formula| has_right_dimension(formula, asked))
    {
        readings
            .likely
            .retain(|formula| has_right_dimension(formula, asked));
    }
    Some(readings)
}

/// The formula in "the buckling load is …" or 座屈荷重は…です.
fn without_words(link: &str) -> String {
    let after = |word: &str| Some(&link[find(link, word)? + word.len()..]);
    without_courtesies(after("is").or_else(|| after("は")).unwrap_or(link))
}

/// The formula without a unit in square brackets after it.
fn without_unit(formula: String, asked: &Asked<'_>) -> String {
    let is_due = |written: &str| {
        Unit::parse(written).is_ok_and(|unit| unit.dimension() == asked.unit().dimension())
    };

    match formula
        .strip_suffix(']')
        .and_then(|rest| rest.rsplit_once('['))
    {
        Some((bare, written)) if is_due(written) => bare.to_owned(),
        _ => formula,
    }
}
