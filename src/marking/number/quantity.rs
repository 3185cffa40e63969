//! A number and the unit after it, told apart from any words that follow.

use super::digits::{Digits, split_digits};
use super::figures::{self, Figures};
use super::unit::{self, TypedUnit};
use super::value::leading_value;
use crate::marking::readings::Readings;
use crate::marking::terms::DecimalMark;
use crate::marking::typing::words::{entry_at, mentions};
use crate::marking::verdict::Unclear;
use crate::units::{Decimal, Dimension, Unit};

/// No unit is spelt with more bytes than this.
const LONGEST_UNIT: usize = 60;
const ASKED_FIGURES: usize = 3;

/// One meaning of a typed number.
#[derive(Clone, Debug)]
pub(in crate::marking) struct Number {
    /// In SI base units.
    pub si: f64,
    /// For a form such as `1/√2`, the same to the figures that a sheet asks for. It earns what they
    /// would.
    pub rounded: Option<f64>,
    /// As typed, before any unit.
    pub digits: f64,
    /// `None` for an exact form, such as `1/4` or `2π`.
    pub figures: Option<Figures>,
    pub dimension: Dimension,
    /// The one that it was read in.
    pub unit: Unit,
    /// Whether it was typed without a unit.
    pub is_bare: bool,
}

/// A unit and the next smaller one, as in `5'-6"`.
struct Compound {
    larger: &'static str,
    smaller: &'static str,
    /// The larger, as templates spell it.
    unit: &'static str,
    smaller_per_larger: f64,
}

const COMPOUNDS: [Compound; 3] = [
    Compound {
        larger: "' ′ ft. ft feet foot",
        smaller: "\" '' ′′ ” in. in inch inches",
        unit: "ft",
        smaller_per_larger: 12.0,
    },
    Compound {
        larger: "° 度 deg",
        smaller: "' ′ 分",
        unit: "deg",
        smaller_per_larger: 60.0,
    },
    Compound {
        larger: "m",
        smaller: "cm",
        unit: "m",
        smaller_per_larger: 100.0,
    },
];

/// A number, with its unit if it has one.
pub(super) struct TypedQuantity<'a> {
    pub digits: Digits,
    /// Whether it has π or a root in it.
    is_irrational: bool,
    figures: Option<Figures>,
    pub unit: Option<TypedUnit>,
    /// The text that is left.
    pub rest: &'a str,
}

impl<'a> TypedQuantity<'a> {
    /// Reads the start of `text`, taking as much for the unit as gives the dimension that is due.
    pub fn leading(text: &'a str, due: &Unit, decimal: DecimalMark) -> Option<Self> {
        if let Some(compound) = COMPOUNDS
            .iter()
            .find_map(|compound| compound.read(text, decimal))
        {
            return Some(compound);
        }

        let (digits, after) = leading_value(text, decimal)?;
        let (unit, rest) = match leading_unit(after, due) {
            Some((unit, rest)) => (Some(unit), rest),
            None => (None, after),
        };
        let written = &text[..text.len() - after.len()];
        let is_irrational = has_pi_or_root(written);
        Some(Self {
            digits,
            is_irrational,
            figures: figures::shown_by(written, decimal).filter(|_| !is_irrational),
            unit,
            rest,
        })
    }

    /// Its meanings as an answer; without a unit, it is in the one that is `due`.
    pub fn readings(&self, due: &Unit) -> Result<Readings<Number>, Unclear> {
        let mut readings = Readings::none();
        let (units, scale) = match &self.unit {
            Some(unit) => {
                readings.mended = unit.is_guess;
                (unit.as_due(due)?, unit.scale)
            }
            None => (vec![due.clone()], 1.0),
        };

        let number = |digits: f64, unit: &Unit| Number {
            si: digits * scale * unit.factor(),
            rounded: self
                .is_irrational
                .then(|| Decimal::rounded(digits, ASKED_FIGURES).value() * scale * unit.factor()),
            digits,
            figures: self.figures.clone(),
            dimension: unit.dimension(),
            unit: unit.clone(),
            is_bare: self.unit.is_none(),
        };
        for unit in &units {
            readings.likely.push(number(self.digits.likely, unit));
            readings.remote.extend(
                self.digits
                    .remote
                    .iter()
                    .map(|&digits| number(digits, unit)),
            );
        }

        // Beside a box for per cent or degrees, a bare number may be the ratio itself.
        if self.unit.is_none() && due.dimension().is_none() && !due.is_blank() {
            readings
                .remote
                .push(number(self.digits.likely, &Unit::default()));
        }

        let is_finite = readings.likely.iter().all(|number| number.si.is_finite());
        if is_finite {
            Ok(readings)
        } else {
            Err(Unclear::NotANumber)
        }
    }
}

impl Compound {
    fn read<'a>(&self, text: &'a str, decimal: DecimalMark) -> Option<TypedQuantity<'a>> {
        let after_marker = |text: &'a str, markers: &str| {
            let text = text.trim_start();
            entry_at(text, 0, markers).map(|marker| &text[marker.len()..])
        };

        let (whole, rest) = split_digits(text);
        let next = rest.trim_start().chars().next()?;
        if next == '.' || !self.larger.contains(next.to_ascii_lowercase()) {
            return None;
        }

        let larger: f64 = whole.parse().ok()?;
        let rest = after_marker(rest, self.larger)?.trim_start_matches([' ', '-']);

        // `250'000` has its thousands grouped.
        if !(1..=2).contains(&split_digits(rest).0.len()) {
            return None;
        }
        let (smaller, rest) = leading_value(rest, decimal)?;
        let rest = after_marker(rest, self.smaller)?;
        let share = smaller.likely / self.smaller_per_larger;

        let unit = TypedUnit {
            meanings: Unit::readings(self.unit),
            scale: 1.0,
            is_guess: false,
        };
        (share < 1.0).then(|| TypedQuantity {
            digits: Digits::only(larger + share),
            is_irrational: false,
            figures: Some(figures::UNTOLD),
            unit: Some(unit),
            rest,
        })
    }
}

fn has_pi_or_root(written: &str) -> bool {
    let has_letters = written.contains(|sign: char| sign.is_ascii_alphabetic());
    written.contains(['π', '√']) || (has_letters && mentions(written, "pi sqrt"))
}

/// The longest start of `text` that is a unit of the right dimension, or else the longest that is
/// any unit.
fn leading_unit<'a>(text: &'a str, due: &Unit) -> Option<(TypedUnit, &'a str)> {
    let mut longest = None;

    for cut in (1..=text.len().min(LONGEST_UNIT))
        .rev()
        .filter(|&cut| can_end_unit(text, cut))
    {
        let (written, rest) = text.split_at(cut);
        if written.trim() == "T" && !due.is_gravitational() {
            continue;
        }
        let Some(unit) = unit::read(written, due) else {
            continue;
        };

        if unit.fits(due) && !continues_unit(rest, due) {
            return Some((unit, rest));
        }
        // In `80 in compression` there are no inches.
        if !(written.trim() == "in" && starts_with_word(rest)) {
            longest = longest.or(Some((unit, rest)));
        }
    }
    longest
}

fn can_end_unit(text: &str, cut: usize) -> bool {
    let Some((before, after)) = text.split_at_checked(cut) else {
        return false;
    };
    let starts_something_else = |next: char| " ([".contains(next) || !next.is_ascii();
    let count = |bracket: u8| before.bytes().filter(|byte| *byte == bracket).count();

    !before.ends_with(' ')
        && after.chars().next().is_none_or(starts_something_else)
        && count(b'(') <= count(b')')
}

fn starts_with_word(text: &str) -> bool {
    text.trim_start().starts_with(char::is_alphabetic)
}

/// Whether the unit goes on, as in `kN m` or `kN per metre`. `T` is tension, and `in` may start a
/// phrase.
fn continues_unit(rest: &str, due: &Unit) -> bool {
    let rest = rest.trim_start();
    let end = rest
        .find(|sign: char| !sign.is_alphabetic())
        .unwrap_or(rest.len());
    let (word, after) = rest.split_at(end);

    match word {
        "" => rest.starts_with(['/', '*', '^']),
        "T" | "t" => false,
        "in" => !starts_with_word(after),
        _ => unit::read(word, due).is_some(),
    }
}
