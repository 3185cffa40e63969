//! Units as students and textbooks write them, respelt as templates do.

use std::cell::RefCell;

use super::temperature;
use crate::marking::typing::words::{mentions, replace, strip_word};
use crate::marking::verdict::Unclear;
use crate::units::Unit;

/// Lists of spellings, each with what it stands for. They are replaced in this order.
const SPELLINGS: [(&str, &str); 31] = [
    ("\" '' ′′ ” “", " in "),
    ("' ′", " ft "),
    ("in. ins. ins インチ", " in "),
    ("ft. フィート", " ft "),
    (
        "pound_force pounds_force lb_f lb. lbs. lbf. pound pounds # ポンド",
        " lbf ",
    ),
    ("klb klbs kipf kip. kips. kilopound kilopounds", " kip "),
    (
        "kilogram_force kilograms_force kg_f キログラム重 重量キログラム",
        " kgf ",
    ),
    (
        "tonne_force tonnes_force ton_force tons_force 重量トン",
        " tf ",
    ),
    ("kilo_newton kilo_newtons", " kN "),
    ("mega_newton mega_newtons メガニュートン", " MN "),
    (
        "kilopascal kilopascals kilo_pascal kilo_pascals キロパスカル",
        " kPa ",
    ),
    ("mega_pascal mega_pascals", " MPa "),
    (
        "gigapascal gigapascals giga_pascal giga_pascals ギガパスカル",
        " GPa ",
    ),
    ("milli_metre milli_meter", " mm "),
    ("centi_metre centi_meter", " cm "),
    ("ニュートンメートル", "ニュートン m "),
    ("ksf", " kip/ft^2 "),
    ("klf", " kip/ft "),
    ("plf", " lbf/ft "),
    ("kft ftk ftkip ftkips", " kip ft "),
    ("ftlb ftlbs ftlbf", " lbf ft "),
    ("inlb inlbs inlbf", " lbf in "),
    (
        "r.p.m. r.p.m rev/min revs/min r/min rev_per_min revolutions_per_minute 回転/分",
        " rpm ",
    ),
    ("per_cent", " % "),
    ("rads", " rad "),
    ("degs", " deg "),
    ("per 毎", "/"),
    ("squared の2乗 2乗 の二乗 二乗", "^2"),
    ("cubed の3乗 3乗", "^3"),
    (
        "to_the_fourth_power to_the_fourth to_the_4th_power to_the_4th の4乗 4乗 の四乗 四乗",
        "^4",
    ),
    ("**", "^"),
];
/// Words that raise the unit after them to a power.
const POWERS_BEFORE: [(&str, &str); 2] =
    [("sq. sq square 平方", "^2"), ("cu. cu cubic 立方", "^3")];
/// Prefixes that are typed apart from their unit, as in `M Pa`.
const PREFIXES: [(char, f64); 4] = [('k', 1e3), ('K', 1e3), ('M', 1e6), ('G', 1e9)];
const BRACKETS: [(char, char); 4] = [('[', ']'), ('(', ')'), ('〔', '〕'), ('【', '】')];

const SPELLINGS_REMEMBERED: usize = 32;

thread_local! {
    /// The units that were read lately. A whole class types the same few.
    static LATELY_READ: RefCell<Vec<(String, Vec<Unit>)>> = const { RefCell::new(Vec::new()) };
}

/// What a typed unit could mean.
pub(super) struct TypedUnit {
    /// At least one.
    pub meanings: Vec<Unit>,
    /// The factor of a prefix that stood apart.
    pub scale: f64,
    /// Whether it may well have been meant otherwise.
    pub is_guess: bool,
}

impl TypedUnit {
    pub fn fits(&self, due: &Unit) -> bool {
        self.meanings.iter().any(|unit| has_dimension_of(unit, due))
    }

    /// Its meanings, with `kg` and `t` as forces where a force is due.
    pub fn as_due(&self, due: &Unit) -> Result<Vec<Unit>, Unclear> {
        let as_due = |unit: &Unit| {
            let is_mass_for_force =
                unit.dimension() != due.dimension() && has_dimension_of(unit, due);
            match (is_mass_for_force, due.is_gravitational()) {
                (false, _) => Ok(unit.clone()),
                (true, true) => Ok(unit.as_weight()),
                (true, false) => Err(Unclear::MassForForce),
            }
        };
        self.meanings.iter().map(as_due).collect()
    }
}

fn has_dimension_of(unit: &Unit, due: &Unit) -> bool {
    unit.dimension() == due.dimension() || unit.as_weight().dimension() == due.dimension()
}

/// The plainest reading of `written` that has the dimension of `due`, or else its plainest of all.
pub(super) fn read(written: &str, due: &Unit) -> Option<TypedUnit> {
    // As in `a 56.2-kip load`.
    let written = without_brackets(written.strip_prefix('-').unwrap_or(written).trim());
    let ways = [as_written, as_temperature, as_respelt, with_prefix_apart];

    let mut plainest = None;
    for way in ways {
        match way(written, due) {
            Some(unit) if unit.fits(due) => return Some(unit),
            unit => plainest = plainest.or(unit),
        }
    }
    plainest
}

fn without_brackets(text: &str) -> &str {
    let inside = |&(open, close): &(char, char)| {
        let inside = text.strip_prefix(open)?.strip_suffix(close)?;
        (!inside.contains(close) || inside.find(open) < inside.find(close) && inside.contains(open))
            .then_some(inside)
    };
    BRACKETS.iter().find_map(inside).unwrap_or(text).trim()
}

fn as_written(written: &str, due: &Unit) -> Option<TypedUnit> {
    let mut meanings = readings_of(written);
    // In `250 k` or `250 k N` nobody means kelvins.
    meanings
        .retain(|unit| due.dimension().has_temperature() || !unit.dimension().has_temperature());
    meanings.retain(|unit| !unit.is_blank());
    meanings.first()?;

    // A wrong dimension is the student's own only if the unit is spelt exactly.
    let fits = meanings.iter().any(|unit| has_dimension_of(unit, due));
    let is_guess = !fits && Unit::parse(written).is_err();
    Some(TypedUnit {
        meanings,
        scale: 1.0,
        is_guess,
    })
}

fn readings_of(written: &str) -> Vec<Unit> {
    LATELY_READ.with_borrow_mut(|lately| {
        if let Some((_, units)) = lately.iter().find(|(spelling, _)| spelling == written) {
            return units.clone();
        }
        if lately.len() == SPELLINGS_REMEMBERED {
            lately.clear();
        }

        let units = Unit::readings(written);
        if !units.is_empty() {
            lately.push((written.to_owned(), units.clone()));
        }
        units
    })
}

/// Where a temperature is due, `C` is Celsius and `degrees` are no angle.
fn as_temperature(written: &str, due: &Unit) -> Option<TypedUnit> {
    let in_degrees = temperature::respelt(written, due.temperature_scale()?);

    as_written(&respelt(&in_degrees), due)
}

fn as_respelt(written: &str, due: &Unit) -> Option<TypedUnit> {
    let mut unit = as_written(&respelt(&replace(written, "k", " kip ")), due);

    // `250 in kN`.
    if !unit.as_ref().is_some_and(|unit| unit.fits(due))
        && let Some(rest) = strip_word(written, "in ")
    {
        unit = as_written(&respelt(rest), due)
            .filter(|unit| unit.fits(due))
            .or(unit);
    }

    // Outside US units, `250 k` may be a kilonewton that was cut short.
    let mut unit = unit?;
    let is_us = mentions(&due.to_string(), "kip lbf psi ksi psf");
    unit.is_guess |= !unit.fits(due) || (mentions(written, "k") && !is_us);
    Some(unit)
}

/// `235 M Pa`, `1.62M mm^4`, or `1.62M` in the unit beside the box.
fn with_prefix_apart(written: &str, due: &Unit) -> Option<TypedUnit> {
    let (scale, rest) = PREFIXES
        .iter()
        .find_map(|(prefix, scale)| Some((*scale, written.strip_prefix(*prefix)?)))?;

    if rest.is_empty() {
        return Some(TypedUnit {
            meanings: vec![due.clone()],
            scale,
            is_guess: true,
        });
    }
    let unit = as_written(&respelt(rest.strip_prefix([' ', '-', '*', '.'])?), due)?;
    Some(TypedUnit {
        scale,
        is_guess: true,
        ..unit
    })
}

fn respelt(written: &str) -> String {
    let mut text = written.to_owned();
    for (spellings, meaning) in SPELLINGS {
        text = replace(&text, spellings, meaning);
    }
    for (words, power) in POWERS_BEFORE {
        text = with_power_moved(&replace(&text, words, " \0 "), power);
    }

    let words: Vec<&str> = text.split_whitespace().collect();
    let mut text = words.join(" ");
    for sign in ["^", "/", "-", "*", ")", "2", "3", "4"] {
        text = text.replace(&format!(" {sign}"), sign);
    }
    for sign in ["^", "/", "-", "*", "("] {
        text = text.replace(&format!("{sign} "), sign);
    }
    text
}

/// Turns `\0 mm` into `mm^2`; a mark with nothing after it raises the unit before it.
fn with_power_moved(marked: &str, power: &str) -> String {
    let mut pieces = marked.split('\0');
    let mut moved = pieces.next().unwrap_or_default().to_owned();

    for piece in pieces.map(str::trim_start) {
        let end = piece
            .find(|sign: char| !sign.is_alphabetic())
            .unwrap_or(piece.len());
        moved.extend([&piece[..end], power, &piece[end..]]);
    }
    moved
}
