//! Products of named units: reading and printing them.

use std::fmt;
use std::sync::Arc;

use super::Dimension;
use super::names::{NAMES, Name};
use super::text::{normalize, superscript};
use crate::base::{Error, Result, did_you_mean};

const MOST_TERMS: usize = 6;
const LARGEST_POWER: i32 = 12;

/// Whether a word multiplies (1) or divides (-1), and the power written after it.
type Power = (i32, i32);
type Term = (&'static Name, i32);

/// A unit such as `kN/mm^2`. The default is the unit of a pure number.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Unit {
    terms: Arc<[Term]>,
    factor: f64,
    dimension: Dimension,
}

impl Default for Unit {
    fn default() -> Self {
        Self {
            terms: Arc::default(),
            factor: 1.0,
            dimension: Dimension::NONE,
        }
    }
}

impl Unit {
    fn from_terms(terms: Vec<Term>) -> Self {
        let (mut factor, mut dimension) = (1.0, Dimension::NONE);
        for &(name, power) in &terms {
            for _ in 0..power.abs() {
                factor = if power > 0 {
                    factor * name.factor
                } else {
                    factor / name.factor
                };
                dimension = if power > 0 {
                    dimension.times(name.dimension)
                } else {
                    dimension.per(name.dimension)
                };
            }
        }
        Self {
            terms: terms.into(),
            factor,
            dimension,
        }
    }

    /// Reads a unit that is spelt exactly.
    pub fn parse(text: &str) -> Result<Self> {
        let normal = normalize(text);
        let words = split(&normal).ok_or_else(|| {
            Error::new(format!("cannot read `{text}` as a unit"))
                .help("write units like `kN`, `mm^4`, `kN*m` or `kgf/cm^2`")
        })?;
        let mut terms = Vec::new();
        for (word, power) in words {
            let Some(names) = meanings(word, |part| Name::exact(part).into_iter().collect()).pop()
            else {
                let remedy = did_you_mean(word, NAMES.iter().map(|name| name.symbol));
                return Err(Error::new(format!("unknown unit `{word}`")).help(remedy));
            };
            terms.extend(raised(&names, power));
        }
        // Joined words add terms, and what is read must also read back once it is printed.
        if terms.len() > MOST_TERMS {
            return Err(
                Error::new(format!("`{text}` has more than {MOST_TERMS} factors"))
                    .help("combine them with powers"),
            );
        }
        Ok(Self::from_terms(terms))
    }

    /// Every unit that normalised text could mean: its exact spelling, or else any slip of case.
    pub fn readings(text: &str) -> Vec<Self> {
        let Some(words) = split(text) else {
            return Vec::new();
        };
        let mut readings = vec![Vec::new()];
        for (word, power) in words {
            let whole = |names: Vec<&'static Name>| {
                names.into_iter().map(|name| vec![name]).collect::<Vec<_>>()
            };
            let mut options = meanings(word, |part| Name::exact(part).into_iter().collect());
            if options.is_empty() {
                options = whole(Name::ignoring_case(word));
            }
            if options.is_empty() {
                options = meanings(word, Name::ignoring_case);
            }
            let extend = |start: &Vec<Term>, names: &Vec<_>| {
                start.iter().copied().chain(raised(names, power)).collect()
            };
            readings = readings
                .iter()
                .flat_map(|start| options.iter().map(|names| extend(start, names)))
                .collect();
        }
        readings.into_iter().map(Self::from_terms).collect()
    }

    /// The SI unit of a dimension, if it has one.
    pub fn si(dimension: Dimension) -> Option<Self> {
        Self::parse(&dimension.si_unit()?).ok()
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
        self.terms.iter().any(|(name, _)| name.is_gravitational())
    }

    /// This unit with `kg` and `t` read as `kgf` and `tf`.
    pub fn as_weight(&self) -> Self {
        Self::from_terms(
            self.terms
                .iter()
                .map(|&(name, power)| (name.as_weight(), power))
                .collect(),
        )
    }

    /// Whether it follows a number without a space.
    pub fn is_degrees(&self) -> bool {
        matches!(*self.terms, [(name, 1)] if name.symbol == "deg")
    }

    /// For reading: `kN·m`, `mm⁴`.
    pub fn pretty(&self) -> String {
        self.spell("·", |symbol, power| {
            let symbol = match symbol {
                "deg" => "°",
                "degC" => "°C",
                other => other,
            };
            if power == 1 {
                symbol.to_owned()
            } else {
                format!("{symbol}{}", superscript(power))
            }
        })
    }

    /// Upright TeX.
    pub fn tex(&self) -> String {
        self.spell(r"{\cdot}", |symbol, power| {
            let symbol = match symbol {
                "deg" => r"{}^{\circ}".to_owned(),
                "degC" => r"{}^{\circ}\mathrm{C}".to_owned(),
                "%" => r"\%".to_owned(),
                other => format!(r"\mathrm{{{other}}}"),
            };
            if power == 1 {
                symbol
            } else {
                format!("{symbol}^{{{power}}}")
            }
        })
    }

    fn spell(&self, times: &str, term: impl Fn(&str, i32) -> String) -> String {
        let side = |sign: i32| -> Vec<String> {
            let on_side = self
                .terms
                .iter()
                .filter(|(_, power)| power.signum() == sign);
            on_side
                .map(|(name, power)| term(name.symbol, power.abs()))
                .collect()
        };
        let (above, below) = (side(1), side(-1));
        match (above.is_empty(), below.len()) {
            (true, _) => self
                .terms
                .iter()
                .map(|(name, power)| term(name.symbol, *power))
                .collect::<Vec<_>>()
                .join(times),
            (false, 0) => above.join(times),
            (false, 1) => format!("{}/{}", above.join(times), below[0]),
            (false, _) => format!("{}/({})", above.join(times), below.join(times)),
        }
    }
}

/// In ASCII, as templates write it.
impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spell("*", |symbol, power| {
            if power == 1 {
                symbol.to_owned()
            } else {
                format!("{symbol}^{power}")
            }
        }))
    }
}

/// In a joined word such as `kNm2`, the power belongs to the last name alone.
fn raised(names: &[&'static Name], (side, power): Power) -> impl Iterator<Item = Term> {
    names.iter().enumerate().map(move |(index, &name)| {
        (
            name,
            if index + 1 == names.len() {
                side * power
            } else {
                side
            },
        )
    })
}

/// A word as one name, or as a force joined to a length (`kNm`).
fn meanings(word: &str, lookup: impl Fn(&str) -> Vec<&'static Name>) -> Vec<Vec<&'static Name>> {
    if let Some(name) = lookup(word).pop() {
        return vec![vec![name]];
    }
    let mut joined = Vec::new();
    for (cut, _) in word.char_indices().skip(1) {
        for force in lookup(&word[..cut])
            .into_iter()
            .filter(|name| name.as_weight().dimension == Dimension::FORCE)
        {
            let lengths = lookup(&word[cut..])
                .into_iter()
                .filter(|name| name.dimension == Dimension::LENGTH);
            joined.extend(lengths.map(|length| vec![force, length]));
        }
    }
    joined
}

/// The words of a unit with their powers. Everything after a slash divides, as in `kN/m*s`.
fn split(text: &str) -> Option<Vec<(&str, Power)>> {
    let is_letter = |character: char| character.is_alphabetic() || matches!(character, '%' | '°');
    let mut rest = text.trim();
    rest = rest
        .strip_prefix('1')
        .filter(|after| after.trim_start().starts_with('/'))
        .unwrap_or(rest);
    let (mut words, mut sign) = (Vec::new(), 1);
    while !rest.is_empty() {
        let start = rest.find(is_letter)?;
        let gap = rest[..start].trim_matches([' ', '(']);
        match gap {
            "/" => sign = -1,
            "" => {}
            "*" | "." | "-" if !words.is_empty() => {}
            _ => return None,
        }
        rest = &rest[start..];
        let (word, after) = rest.split_at(
            rest.find(|character| !is_letter(character))
                .unwrap_or(rest.len()),
        );
        let (power, after) = leading_power(after)?;
        words.push((word, (sign, power)));
        rest = if sign < 0 {
            after.trim_start_matches([' ', ')'])
        } else {
            after.trim_start()
        };
    }
    (words.len() <= MOST_TERMS).then_some(words)
}

/// Reads `^2`, `**2`, `^(-2)`, `^{2}`, `2` or `-2`; no power is a power of one.
fn leading_power(text: &str) -> Option<(i32, &str)> {
    let marked = text
        .trim_start()
        .strip_prefix('^')
        .or_else(|| text.trim_start().strip_prefix("**"));
    let opened = marked.map(|after| after.trim_start());
    let bracketed = opened.and_then(|after| after.strip_prefix(['(', '{']));
    let body = bracketed.or(opened).unwrap_or(text);
    let unsigned = body.strip_prefix('-').unwrap_or(body);
    let digits = unsigned.bytes().take_while(u8::is_ascii_digit).count();
    if digits == 0 {
        return marked.is_none().then_some((1, text));
    }
    let (power, after) = body.split_at(body.len() - unsigned.len() + digits);
    let after = if bracketed.is_some() {
        after.strip_prefix([')', '}'])?
    } else {
        after
    };
    let power: i32 = power.parse().ok()?;
    (power != 0 && (-LARGEST_POWER..=LARGEST_POWER).contains(&power)).then_some((power, after))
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
        assert!(
            Unit::parse("Nm Nm Nm mPa")
                .unwrap_err()
                .message()
                .contains("more than 6 factors")
        );
    }

    #[test]
    fn exact_spelling_wins_and_slips_of_case_list_every_reading() {
        let read = |text| {
            Unit::readings(text)
                .iter()
                .map(Unit::to_string)
                .collect::<Vec<_>>()
        };
        assert_eq!(read("mN"), ["mN"]);
        assert_eq!(read("mn"), ["mN", "MN"]);
        assert_eq!(read("KNm"), ["kN*m"]);
        assert_eq!(read("Mpa"), ["MPa"]);
        assert!(read("kNN").is_empty());
        assert_eq!(
            Unit::parse("KN").unwrap_err().remedy(),
            Some("did you mean `kN`?")
        );
    }
}
