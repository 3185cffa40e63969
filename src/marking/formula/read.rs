//! Reads a formula as students write one. Of its readings, those of the right dimension are taken.

use super::remarks::{with_bracket_opened, without_remark, without_words};
use super::tokens::spellings_of;
use crate::expr::{Expr, Scope, Slot, Type, parse, type_of};
use crate::marking::asked::Asked;
use crate::marking::readings::Readings;
use crate::marking::subject::{Subject, is_own_letter};
use crate::marking::typing::words::{changes_number, is_hedged};
use crate::marking::typing::working::{Statement, statements};
use crate::marking::verdict::Unclear;

/// No symbol that a student brings in has more characters than this.
const LONGEST_SYMBOL: usize = 6;
const LONGEST_SPELLING: usize = 2000;

/// A symbol of the student's own, as in `K = 2` or `Le = 2L`.
struct Definition<'t> {
    name: String,
    value: &'t str,
}

struct Reader<'a> {
    symbols: Vec<&'a str>,
    asked: &'a Asked<'a>,
}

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
    let reader = Reader {
        symbols: symbols.iter().map(|&slot| names.name(slot)).collect(),
        asked,
    };

    let text = with_bracket_opened(text);
    let mut statements = statements(&text);
    statements.retain(|statement| !without_words(statement.result).is_empty());
    reader.read(&statements).ok_or(Unclear::NotAFormula)
}

impl Reader<'_> {
    fn read(&self, statements: &[Statement<'_>]) -> Option<Readings<Expr>> {
        let place = statements.iter().rposition(|last| !self.is_aside(last));
        let (result, others) = split_out(statements, place.unwrap_or(0))?;

        let label = result.working.first();
        if label.is_some_and(|label| Subject::of(label, self.asked) == Subject::Scaled) {
            return None;
        }

        let definitions: Vec<_> = others
            .iter()
            .filter_map(|other| definition(other))
            .collect();
        let mut readings = self.read_link(result.result, &definitions)?;

        // Among other statements, one of the wrong dimension may not have been meant as the result.
        let is_redefined = |own: &Definition<'_>| self.symbols.contains(&own.name.as_str());
        readings.mended |= definitions.iter().any(is_redefined)
            || (!others.is_empty() && !has_right_dimension(&readings.likely[0], self.asked));

        // Whatever else could be the result must be right too; the rest is names and working.
        let other_results = others.iter().map(|statement| statement.result);
        for link in result.working.iter().copied().chain(other_results) {
            if let Some(other) = self.read_link(link, &[])
                && !other.mended
                && has_right_dimension(&other.likely[0], self.asked)
            {
                readings.add(other);
            }
        }
        Some(readings)
    }

    /// Whether a statement only defines a symbol, or is only words.
    fn is_aside(&self, statement: &Statement<'_>) -> bool {
        let Some(definition) = definition(statement) else {
            let (formula, _) = without_remark(statement.result, &self.symbols, self.asked);
            let is_words = statement.working.is_empty() && formula.is_empty();
            return is_words && !changes_number(statement.result);
        };

        let could_be_result = self
            .read_link(definition.value, &[])
            .is_some_and(|value| has_right_dimension(&value.likely[0], self.asked));
        !could_be_result && !is_own_letter(&definition.name, self.asked)
    }

    fn read_link(&self, link: &str, definitions: &[Definition<'_>]) -> Option<Readings<Expr>> {
        let link = without_words(link);
        let (formula, has_remark) = without_remark(&link, &self.symbols, self.asked);
        let spellings = self.spelt_out(formula, definitions)?;
        let mut readings = Readings {
            mended: spellings.mended || has_remark,
            ..Readings::none()
        };

        for spelling in spellings.likely {
            let scope = Scope {
                names: &[],
                locals: &self.symbols,
            };
            let formula = parse(&spelling, scope, &|range| range).ok()?;
            readings.likely.push(formula);
        }

        let fits = |formula: &Expr| has_right_dimension(formula, self.asked);
        if readings.likely.iter().any(fits) {
            readings.likely.retain(fits);
        }
        Some(readings)
    }

    /// The ways to write `formula` in full, with the student's own symbols put in.
    fn spelt_out(&self, formula: &str, definitions: &[Definition<'_>]) -> Option<Readings<String>> {
        let mut known = self.symbols.clone();
        known.extend(definitions.iter().map(|own| own.name.as_str()));
        let mut spellings = spellings_of(formula, &known)?;

        // One definition may use another, as `Le = KL` does, whichever is written first.
        for definition in definitions.iter().chain(definitions.iter().rev()) {
            let name = definition.name.as_str();
            let is_used = |spelling: &String| spelling.split(' ').any(|token| token == name);
            if self.symbols.contains(&name) || !spellings.likely.iter().any(is_used) {
                continue;
            }

            let value = spellings_of(definition.value, &known)?;
            let mut rivals = definitions.iter().filter(|other| other.name == name);
            let is_disputed = rivals.any(|other| other.value != definition.value);
            if value.likely.len() > 1 || is_disputed {
                return None;
            }

            spellings.mended |= value.mended;
            for spelling in &mut spellings.likely {
                *spelling = with_value(spelling, name, &value.likely[0])?;
            }
        }
        Some(spellings)
    }
}

/// The statement at `place`, and all the others.
fn split_out<'s, 't>(
    statements: &'s [Statement<'t>],
    place: usize,
) -> Option<(&'s Statement<'t>, Vec<&'s Statement<'t>>)> {
    let chosen = statements.get(place)?;
    let others = statements[..place].iter().chain(&statements[place + 1..]);
    Some((chosen, others.collect()))
}

fn definition<'t>(statement: &Statement<'t>) -> Option<Definition<'t>> {
    let name = statement.working.first()?.replace(['(', ')'], "");
    let is_symbol = name.starts_with(char::is_alphabetic)
        && name
            .chars()
            .all(|sign| sign.is_alphanumeric() || sign == '_')
        && name.chars().count() <= LONGEST_SYMBOL
        && name != "pi";

    is_symbol.then_some(Definition {
        name,
        value: statement.result,
    })
}

/// `None` where definitions that use each other have made it grow out of all reason.
fn with_value(spelling: &str, name: &str, value: &str) -> Option<String> {
    let bracketed = format!("( {value} )");
    let tokens: Vec<&str> = spelling
        .split(' ')
        .map(|token| if token == name { &bracketed } else { token })
        .collect();

    let replaced = tokens.join(" ");
    (replaced.len() <= LONGEST_SPELLING).then_some(replaced)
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
