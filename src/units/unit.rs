//! Products of named units: reading and printing them.

use std::fmt;

use super::Dimension;
use super::names::{NAMES, Name};
use super::terms::{Term, Terms};
use super::text::{normalize, superscript};
use super::words::{self, MOST_TERMS, Word};
use crate::base::{Error, Result, did_you_mean};

/// What one word stands for: a name, or a force and a length.
type Meaning = Vec<&'static Name>;

/// A unit such as `kN/mm^2`. The default is the unit of a pure number.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Unit {
    terms: Terms,
    factor: f64,
    dimension: Dimension,
}

impl Default for Unit {
    fn default() -> Self {
        Self {
            terms: Terms::None,
            factor: 1.0,
            dimension: Dimension::NONE,
        }
    }
}

impl Unit {
    pub(super) fn from_terms(terms: &[Term]) -> Self {
        let mut factor = 1.0;
        let mut dimension = Dimension::NONE;

        for &Term { name, power } in terms {
            for _ in 0..power.abs() {
                if power > 0 {
                    factor *= name.factor;
                    dimension = dimension.times(name.dimension);
                } else {
                    factor /= name.factor;
                    dimension = dimension.per(name.dimension);
                }
            }
        }

        Self {
            terms: Terms::of(terms),
            factor,
            dimension,
        }
    }

    /// Reads a unit that is spelt exactly.
    pub fn parse(text: &str) -> Result<Self> {
        if let Some(name) = NAMES.iter().find(|name| name.symbol == text) {
            return Ok(Self::from_terms(&[Term { name, power: 1 }]));
        }

        let normal = normalize(text);
        let Some(words) = words::split(&normal) else {
            return Err(Error::new(format!("cannot read `{text}` as a unit"))
                .help("write units like `kN`, `mm^4`, `kN*m` or `kgf/cm^2`"));
        };

        let mut terms = Vec::new();
        for word in words {
            let Some(meaning) = exact_meanings(word.text).pop() else {
                return Err(unknown_unit(word.text));
            };
            terms.extend(terms_of(word, &meaning));
        }

        // Joined words add terms, and what is read must also read back once it is printed.
        if terms.len() > MOST_TERMS {
            let cause = format!("`{text}` has more than {MOST_TERMS} factors");
            return Err(Error::new(cause).help("combine them with powers"));
        }

        Ok(Self::from_terms(&terms))
    }

    /// Every unit that normalised text could mean: its exact spelling, or else any slip of case.
    pub fn readings(text: &str) -> Vec<Self> {
        let Some(words) = words::split(text) else {
            return Vec::new();
        };

        let mut readings: Vec<Vec<Term>> = vec![Vec::new()];
        for word in words {
            let meanings = likely_meanings(word.text);

            for start in std::mem::take(&mut readings) {
                for meaning in &meanings {
                    let mut reading = start.clone();
                    reading.extend(terms_of(word, meaning));
                    readings.push(reading);
                }
            }
        }

        readings
            .iter()
            .map(|terms| Self::from_terms(terms))
            .collect()
    }

    /// The SI unit of a dimension, if it has one.
    pub fn si(dimension: Dimension) -> Option<Self> {
        Self::parse(&dimension.si_unit()?).ok()
    }

    /// The degree of angle.
    pub fn degrees() -> Self {
        Self::parse("deg").unwrap_or_default()
    }

    pub(super) fn terms(&self) -> &[Term] {
        &self.terms
    }

    /// Its size in SI base units.
    pub fn factor(&self) -> f64 {
        self.factor
    }

    pub fn dimension(&self) -> Dimension {
        self.dimension
    }

    /// Whether there is nothing to print.
    pub fn is_blank(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn is_gravitational(&self) -> bool {
        self.terms.iter().any(|term| term.name.is_gravitational())
    }

    pub fn is_us_customary(&self) -> bool {
        self.terms.iter().any(|term| term.name.is_us_customary())
    }

    /// The symbol of its degrees of temperature, if it has any.
    pub fn temperature_scale(&self) -> Option<&'static str> {
        let mut names = self.terms.iter().map(|term| term.name);
        let scale = names.find(|name| name.dimension.has_temperature())?;

        Some(scale.symbol)
    }

    /// This unit with `kg` and `t` read as `kgf` and `tf`.
    pub fn as_weight(&self) -> Self {
        let mut terms = self.terms.to_vec();
        for term in &mut terms {
            term.name = term.name.as_weight();
        }

        Self::from_terms(&terms)
    }

    /// Whether it follows a number without a space.
    pub fn is_degrees(&self) -> bool {
        matches!(*self.terms, [Term { name, power: 1 }] if name.symbol == "deg")
    }

    /// For reading: `kN·m`, `mm⁴`.
    pub fn pretty(&self) -> String {
        let mut text = String::new();
        self.spell(&mut text, "·", push_pretty_term);
        text
    }

    /// Upright TeX.
    pub fn tex(&self) -> String {
        let mut tex = String::with_capacity(32);
        self.push_tex(&mut tex);
        tex
    }

    pub(super) fn push_tex(&self, tex: &mut String) {
        self.spell(tex, r"{\cdot}", push_tex_term);
    }

    /// The terms as a fraction, or with negative powers if nothing would be above the line.
    fn spell(&self, text: &mut String, times: &str, push_term: fn(&mut String, &str, i32)) {
        let is_fraction = self.terms.iter().any(|term| term.power > 0);
        let is_below = |term: &&Term| is_fraction && term.power < 0;

        let above = self.terms.iter().filter(|term| !is_below(term));
        for (index, term) in above.enumerate() {
            if index > 0 {
                text.push_str(times);
            }
            push_term(text, term.name.symbol, term.power);
        }

        let below = self.terms.iter().filter(is_below);
        let is_bracketed = below.clone().count() > 1;
        for (index, term) in below.enumerate() {
            text.push_str(match index {
                0 if is_bracketed => "/(",
                0 => "/",
                _ => times,
            });
            push_term(text, term.name.symbol, -term.power);
        }
        if is_bracketed {
            text.push(')');
        }
    }
}

/// In ASCII, as templates write it.
impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::with_capacity(16);
        self.spell(&mut text, "*", push_ascii_term);

        f.write_str(&text)
    }
}

fn push_ascii_term(text: &mut String, symbol: &str, power: i32) {
    text.push_str(symbol);
    if power != 1 {
        text.extend(["^", itoa::Buffer::new().format(power)]);
    }
}

fn push_pretty_term(text: &mut String, symbol: &str, power: i32) {
    text.push_str(match symbol {
        "deg" => "°",
        "degC" => "°C",
        "degF" => "°F",
        other => other,
    });

    if power != 1 {
        text.push_str(&superscript(power));
    }
}

fn push_tex_term(tex: &mut String, symbol: &str, power: i32) {
    match symbol {
        "deg" => tex.push_str(r"{}^{\circ}"),
        "degC" => tex.push_str(r"{}^{\circ}\mathrm{C}"),
        "degF" => tex.push_str(r"{}^{\circ}\mathrm{F}"),
        "%" => tex.push_str(r"\%"),
        other => tex.extend([r"\mathrm{", other, "}"]),
    }

    if power != 1 {
        tex.extend(["^{", itoa::Buffer::new().format(power), "}"]);
    }
}

fn unknown_unit(word: &str) -> Error {
    let remedy = match word {
        "C" | "F" => format!("write `°{word}` or `deg{word}`, with no space in it"),
        _ => did_you_mean(word, NAMES.iter().map(|name| name.symbol)),
    };

    Error::new(format!("unknown unit `{word}`")).help(remedy)
}

/// In a joined word such as `kNm2`, the power belongs to the last name alone.
fn terms_of(word: Word<'_>, meaning: &[&'static Name]) -> Vec<Term> {
    let power = word.side;
    let mut terms: Vec<Term> = meaning.iter().map(|&name| Term { name, power }).collect();

    if let Some(last) = terms.last_mut() {
        last.power *= word.power;
    }

    terms
}

/// What a word means as it is spelt, or else with its case mended.
fn likely_meanings(word: &str) -> Vec<Meaning> {
    let exact = exact_meanings(word);
    if !exact.is_empty() {
        return exact;
    }

    let names = Name::ignoring_case(word);
    if !names.is_empty() {
        return names.into_iter().map(|name| vec![name]).collect();
    }

    joined_meanings(word, Name::ignoring_case)
}

/// A word as one name, or else as two joined.
fn exact_meanings(word: &str) -> Vec<Meaning> {
    match Name::exact(word) {
        Some(name) => vec![vec![name]],
        None => joined_meanings(word, |part| Vec::from_iter(Name::exact(part))),
    }
}

/// A word as a force joined to a length, such as `kNm`.
fn joined_meanings(word: &str, look_up: fn(&str) -> Vec<&'static Name>) -> Vec<Meaning> {
    let mut meanings = Vec::new();

    for (cut, _) in word.char_indices().skip(1) {
        let (first, second) = word.split_at(cut);

        for force in look_up(first) {
            if force.as_weight().dimension != Dimension::FORCE {
                continue;
            }
            for length in look_up(second) {
                if length.dimension == Dimension::LENGTH {
                    meanings.push(vec![force, length]);
                }
            }
        }
    }

    meanings
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_have_their_defined_sizes() {
        for (text, factor, dimension) in [
            ("kgf/cm^2", 98_066.5, Dimension::STRESS),
            ("N mm-2", 1e6, Dimension::STRESS),
            ("ksi", 6_894_757.293_168, Dimension::STRESS),
            ("kip-ft", 1_355.817_948_331, Dimension::MOMENT),
            ("Nmm-2", 1e6, Dimension::STRESS),
            ("kNm", 1e3, Dimension::MOMENT),
            ("kN*m/rad", 1e3, Dimension::MOMENT),
            ("in⁴", 4.162_314_256e-7, Dimension::SECOND_MOMENT),
            ("kN/(m*m)", 1e3, Dimension::STRESS),
            ("℉", 0.555_555_555_555_6, Dimension::TEMPERATURE),
            ("hp", 745.699_871_582_27, Dimension::POWER),
            ("kW/rpm", 9_549.296_585_514, Dimension::MOMENT),
        ] {
            let unit = Unit::parse(text).unwrap();

            assert!((unit.factor() / factor - 1.0).abs() < 1e-12, "{text}");
            assert_eq!(unit.dimension(), dimension, "{text}");
            assert_eq!(Unit::parse(&unit.to_string()).unwrap(), unit);
            assert_eq!(Unit::parse(&unit.pretty()).unwrap(), unit);
        }
    }

    #[test]
    fn a_unit_that_could_not_be_read_back_once_printed_is_refused() {
        let error = Unit::parse("Nm Nm Nm mPa").unwrap_err();

        assert!(error.message().contains("more than 6 factors"));
    }

    fn readings(text: &str) -> Vec<String> {
        Unit::readings(text).iter().map(Unit::to_string).collect()
    }

    #[test]
    fn exact_spelling_wins_and_slips_of_case_list_every_reading() {
        assert_eq!(readings("mN"), ["mN"]);
        assert_eq!(readings("mn"), ["mN", "MN"]);
        assert_eq!(readings("KNm"), ["kN*m"]);
        assert_eq!(readings("Mpa"), ["MPa"]);
        assert!(readings("kNN").is_empty());
    }

    #[test]
    fn an_author_is_told_of_a_slip_of_case() {
        let error = Unit::parse("KN").unwrap_err();

        assert_eq!(error.remedy(), Some("did you mean `kN`?"));
    }
}
