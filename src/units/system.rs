//! One system of units for a line of working, so that its bare numbers give its result.

use smallvec::{SmallVec, smallvec};

use super::names::{NAMES, Name};
use super::terms::Term;
use super::{Decimal, Dimension, Numeral, Quantity, Unit};

/// Two sizes of unit that are closer than this, relatively, are one.
const SAME_SIZE: f64 = 1e-9;
/// From this power of ten on, a converted number keeps its digits and shows the power: 75×10³ N.
const SHOWS_POWER_FROM: i32 = 4;
/// Lengths are written out a place further: 14600 mm.
const LENGTH_SHOWS_POWER_FROM: i32 = 5;
const SHOWS_POWER_BELOW: i32 = -3;

const US_UNITS: [&str; 8] = ["in", "ft", "lbf", "kip", "psi", "ksi", "psf", "hp"];
/// A line with one of these is about a stiff member, and is worked in millimetres.
const STIFF_UNITS: [&str; 5] = ["mm", "cm", "μm", "MPa", "GPa"];

/// Few units have more.
type Factors = SmallVec<[Term; 4]>;

/// A force and a length, from which every other unit follows.
#[derive(Clone, Copy, Debug)]
struct Bases {
    force: &'static Name,
    length: &'static Name,
}

/// The units that a line's values are put in.
#[derive(Clone, Copy, Debug)]
pub(crate) struct System {
    /// None if the line's units agree as they are written.
    bases: Option<Bases>,
    /// A unit of stress that the line has, and that goes with the bases.
    stress: Option<&'static Name>,
    temperature: Option<&'static Name>,
}

impl System {
    /// The system for a line with these units. The first is its result's, and
    /// decides between families of units.
    pub fn of<'u>(units: impl IntoIterator<Item = &'u Unit>) -> Self {
        let mut units = units.into_iter().peekable();
        let gives_length = units
            .peek()
            .is_some_and(|result| result.dimension() == Dimension::LENGTH);

        Self::with_bases(units, |names| {
            if agree(names) {
                None
            } else if gives_length && are_metres_and_centimetres(names) {
                Bases::named("N", "cm")
            } else {
                usual_bases(names)
            }
        })
    }

    /// The system in which to give a new quantity that is computed from ones in these units.
    pub fn like<'u>(units: impl IntoIterator<Item = &'u Unit>) -> Self {
        Self::with_bases(units, |names| {
            let usual = usual_bases(names)?;
            let written = |dimension| names.iter().find(|name| name.dimension == dimension);
            if !agree(names) {
                return Some(usual);
            }

            Some(Bases {
                force: written(Dimension::FORCE).unwrap_or(&usual.force),
                length: written(Dimension::LENGTH).unwrap_or(&usual.length),
            })
        })
    }

    fn with_bases<'u>(
        units: impl IntoIterator<Item = &'u Unit>,
        bases_for: impl Fn(&[&'static Name]) -> Option<Bases>,
    ) -> Self {
        let mut names: SmallVec<[&'static Name; 8]> = SmallVec::new();
        let mut temperature = None;

        for term in units.into_iter().flat_map(Unit::terms) {
            if term.name.dimension.has_temperature() {
                temperature.get_or_insert(term.name);
            } else if !term.name.dimension.is_none() && !names.contains(&term.name) {
                names.push(term.name);
            }
        }

        let bases = bases_for(&names);
        let is_fitting_stress = |name: &&Name| {
            name.dimension == Dimension::STRESS && bases.is_some_and(|bases| bases.includes(name))
        };

        Self {
            bases,
            stress: names.iter().copied().find(is_fitting_stress),
            temperature,
        }
    }

    /// The unit that stands for `unit` in this system. Angles are in radians.
    pub fn unit_for(self, unit: &Unit) -> Unit {
        let mut terms = Factors::new();

        for term in unit.terms() {
            for Term { name, power } in self.replacement(term.name) {
                let power = power * term.power;

                match terms.iter_mut().find(|earlier| earlier.name == name) {
                    Some(earlier) => earlier.power += power,
                    None => terms.push(Term { name, power }),
                }
            }
        }

        terms.retain(|term| term.power != 0);
        if *terms == *unit.terms() {
            return unit.clone();
        }
        Unit::from_terms(&terms)
    }

    fn replacement(self, name: &'static Name) -> Factors {
        let alone = |name| smallvec![Term { name, power: 1 }];

        if name.symbol == "%" {
            return Factors::new();
        }
        if name.dimension.is_none() {
            return product(&[("rad", 1)]);
        }

        if let Some(stress) = self.stress
            && name.dimension == Dimension::STRESS
        {
            return alone(stress);
        }

        match (self.temperature, self.bases) {
            (Some(scale), _) if name.dimension.has_temperature() => {
                let is_alike = same_size(name.factor, scale.factor);
                alone(if is_alike { name } else { scale })
            }
            (_, Some(bases)) if !bases.includes(name) => bases.terms_for(name.dimension),
            _ => alone(name),
        }
    }
}

impl Bases {
    fn named(force: &str, length: &str) -> Option<Self> {
        Some(Self {
            force: Name::exact(force)?,
            length: Name::exact(length)?,
        })
    }

    fn includes(self, name: &Name) -> bool {
        let size = name.dimension.size(self.force.factor, self.length.factor);

        // Nobody reads GPa as kN/mm².
        name.symbol != "GPa" && same_size(name.factor, size)
    }

    fn terms_for(self, dimension: Dimension) -> Factors {
        let (force, length) = (self.force.symbol, self.length.symbol);

        // N/mm² shows what cancels, where MPa would not.
        let is_fitting = |name: &&Name| {
            name.dimension == dimension && name.symbol != "MPa" && self.includes(name)
        };
        if let Some(name) = NAMES.iter().find(is_fitting) {
            return smallvec![Term { name, power: 1 }];
        }

        match dimension {
            Dimension::STRESS => product(&[(force, 1), (length, -2)]),
            Dimension::MOMENT => product(&[(force, 1), (length, 1)]),
            Dimension::POWER => product(&[(force, 1), (length, 1), ("s", -1)]),
            Dimension::ROTATION_SPEED => product(&[("rad", 1), ("s", -1)]),
            _ => product(&[(force, 1), (length, -1), ("s", 2)]),
        }
    }
}

fn product(factors: &[(&str, i32)]) -> Factors {
    let term = |&(symbol, power): &(&str, i32)| {
        let name = Name::exact(symbol)?;
        Some(Term { name, power })
    };

    factors.iter().filter_map(term).collect()
}

fn same_size(a: f64, b: f64) -> bool {
    (a / b - 1.0).abs() < SAME_SIZE
}

/// Whether one force and one length give all these units.
fn agree(names: &[&'static Name]) -> bool {
    if names.len() <= 1 {
        return true;
    }

    let candidates = |dimension: Dimension| -> Vec<&'static Name> {
        match names.iter().find(|name| name.dimension == dimension) {
            Some(written) => vec![written],
            None => Vec::from_iter(NAMES.iter().filter(|name| name.dimension == dimension)),
        }
    };

    let lengths = candidates(Dimension::LENGTH);
    for force in candidates(Dimension::FORCE) {
        for &length in &lengths {
            let bases = Bases { force, length };
            if names.iter().all(|name| bases.includes(name)) {
                return true;
            }
        }
    }
    false
}

fn are_metres_and_centimetres(names: &[&'static Name]) -> bool {
    names.iter().all(|name| matches!(name.symbol, "m" | "cm"))
}

/// The force and length that engineers who write these units calculate in.
fn usual_bases(names: &[&'static Name]) -> Option<Bases> {
    let has = |symbols: &[&str]| names.iter().any(|name| symbols.contains(&name.symbol));
    let has_mass = names.iter().any(|name| name.dimension == Dimension::MASS);
    let is_us = US_UNITS.contains(&names.first()?.symbol);

    if has_mass {
        Bases::named("N", "m")
    } else if is_us && has(&["kip", "ksi"]) {
        Bases::named("kip", "in")
    } else if is_us {
        Bases::named("lbf", "in")
    } else if has(&["kgf", "tf"]) {
        Bases::named("kgf", "cm")
    } else if has(&STIFF_UNITS) {
        Bases::named("N", "mm")
    } else {
        Bases::named("N", "m")
    }
}

impl Quantity {
    /// The same digits in `unit`, if that differs from its own by a power of ten.
    pub(crate) fn shifted_to(&self, unit: &Unit) -> Option<Self> {
        if self.unit == *unit {
            return Some(self.clone());
        }

        let ratio = self.unit.factor() / unit.factor();
        let places = libm::log10(ratio).round();
        if !same_size(ratio, libm::exp10(places)) {
            return None;
        }

        let numeral = match self.numeral {
            numeral if places == 0.0 => numeral,
            Numeral::Decimal(decimal) => shifted(decimal, places as i32, unit.dimension()),
            Numeral::Scaled(..) | Numeral::Fraction(..) => return None,
        };

        let unit = unit.clone();
        Some(Self { numeral, unit })
    }
}

fn shifted(decimal: Decimal, places: i32, dimension: Dimension) -> Numeral {
    if decimal.digits == 0 {
        return Numeral::Decimal(decimal);
    }

    let mut moved = Decimal {
        exponent: decimal.exponent + places,
        ..decimal
    };
    let shows_power_from = match dimension {
        Dimension::LENGTH => LENGTH_SHOWS_POWER_FROM,
        _ => SHOWS_POWER_FROM,
    };

    if (SHOWS_POWER_BELOW..shows_power_from).contains(&moved.magnitude()) {
        moved.scientific = false;
        Numeral::Decimal(moved)
    } else if decimal.scientific {
        Numeral::Decimal(moved)
    } else {
        Numeral::Scaled(decimal, places)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The units of a line, each as the line's system has it.
    fn line(units: &str) -> String {
        let units = Vec::from_iter(units.split(' ').map(|unit| Unit::parse(unit).unwrap()));
        let system = System::of(&units);

        let converted = units.iter().map(|unit| system.unit_for(unit).to_string());
        Vec::from_iter(converted).join(" ")
    }

    #[test]
    fn units_that_agree_stay_as_they_are_written() {
        for units in [
            "kN kN*m/rad m",
            "GPa GPa",
            "MPa N mm^2",
            "kip ft kip*ft",
            "ksi in^2 kip",
            "kg kg/m m",
            "degC K^-1 m",
        ] {
            assert_eq!(line(units), units);
        }
    }

    #[test]
    fn mixed_units_go_to_the_system_of_their_trade() {
        for (mixed, coherent) in [
            ("mm^4 kN m GPa", "mm^4 N mm N/mm^2"),
            ("kN GPa mm^4 mm", "N N/mm^2 mm^4 mm"),
            ("kN MPa cm^2", "N MPa mm^2"),
            ("N kN/m m", "N N/m m"),
            ("MPa GPa", "MPa MPa"),
            ("cm m", "cm cm"),
            ("rad m cm", "rad mm mm"),
            ("kip ksi in^4 ft", "kip ksi in^4 in"),
            ("lbf*ft psi in^3", "lbf*in psi in^3"),
            ("tf kgf/cm^2 cm^4 m", "kgf kgf/cm^2 cm^4 cm"),
            ("N*m kW rpm", "N*m W rad/s"),
            ("kN kg m/s^2", "N kg m/s^2"),
            ("degF K^-1", "degF degF^-1"),
            ("kN*m kN*m/deg deg", "kN*m kN*m/rad rad"),
        ] {
            assert_eq!(line(mixed), coherent);
        }
    }

    #[test]
    fn a_change_of_prefix_keeps_the_digits() {
        for (written, unit, converted) in [
            ("75 kN", "N", "75×10³ N"),
            ("2.4 m", "mm", "2400 mm"),
            ("14.6 m", "mm", "14600 mm"),
            ("8 GPa", "N/mm^2", "8000 N/mm²"),
            ("750 cm^4", "mm^4", "750×10⁴ mm⁴"),
            ("1.25e5 cm^4", "mm^4", "1.25×10⁹ mm⁴"),
            ("0 kN", "N", "0 N"),
        ] {
            let quantity: Quantity = written.parse().unwrap();
            let shifted = quantity.shifted_to(&Unit::parse(unit).unwrap()).unwrap();

            assert_eq!(shifted.pretty(), converted);
            assert!((shifted.si() - quantity.si()).abs() <= 1e-12 * quantity.si());
        }

        let feet: Quantity = "10 ft".parse().unwrap();
        assert_eq!(feet.shifted_to(&Unit::parse("in").unwrap()), None);
    }
}
