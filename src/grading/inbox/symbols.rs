//! A heading that names a part by the symbol beside its box, as in `I (10^6 mm^4)`.

use super::labels::Labels;
use super::stated_unit::StatedUnit;
use crate::expr::notation::GREEK;
use crate::units::text::normalize;

/// No symbol with its unit is longer.
const LONGEST_HEADING_BYTES: usize = 100;
/// TeX that only chooses a typeface.
const TYPEFACES: [&str; 3] = [r"\mathrm", r"\mathit", r"\text"];
const AFTER_SYMBOL: [char; 7] = [' ', '(', '[', '【', '/', ',', '_'];

/// A heading that is one part's symbol, with at most a unit after it.
pub(super) struct SymbolHeading {
    pub part: usize,
    pub unit: Option<StatedUnit>,
}

impl SymbolHeading {
    pub fn read(heading: &str, labels: &Labels) -> Option<Self> {
        if heading.len() > LONGEST_HEADING_BYTES {
            return None;
        }

        let heading = normalize(heading);
        let cuts = heading.rmatch_indices(AFTER_SYMBOL).map(|(cut, _)| cut);
        for cut in std::iter::once(heading.len()).chain(cuts) {
            let (symbol, rest) = heading.split_at(cut);
            let Some(part) = only_part_with(&symbol_key(symbol), labels) else {
                continue;
            };

            let rest = rest.trim_start_matches([' ', ',', '_']);
            let unit = StatedUnit::parse(rest, &labels.parts[part].dimensions);
            if rest.is_empty() || unit.is_some() {
                return Some(Self { part, unit });
            }
        }
        None
    }
}

/// The part that has this symbol on every sheet, if no other has it on any.
fn only_part_with(key: &str, labels: &Labels) -> Option<usize> {
    let mut only = None;

    for (index, part) in labels.parts.iter().enumerate() {
        if !part.symbols.iter().any(|symbol| symbol == key) {
            continue;
        }
        if only.is_some() || part.symbols.iter().any(|symbol| symbol != key) {
            return None;
        }
        only = Some(index);
    }
    only
}

/// One spelling for `\sigma_{\mathrm{cr}}`, `σcr` and `sigma_cr`. Case tells `I` from `i`.
pub(crate) fn symbol_key(symbol: &str) -> String {
    let mut plain = normalize(symbol).into_owned();
    for typeface in TYPEFACES {
        plain = plain.replace(typeface, "");
    }

    let mut key = String::new();
    for sign in plain.chars() {
        match GREEK.iter().find(|(_, letter)| *letter == sign) {
            Some((name, _)) => key.push_str(name),
            None if r"\{}$_^, ".contains(sign) => {}
            None => key.push(sign),
        }
    }
    key
}
