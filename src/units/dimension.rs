//! Physical dimensions and their names.

use std::fmt;

/// Exponents are held in this many parts, so that square, cube, fourth and fifth roots stay exact.
const PARTS: i32 = 120;
const LARGEST_EXPONENT: i32 = 1000 * PARTS;
const BASE_NAMES: [&str; 4] = ["force", "length", "time", "temperature"];

/// Powers of force, length, time and temperature.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Dimension([i32; 4]);

const NAMED: [(Dimension, &str, &str); 17] = [
    (Dimension::NONE, "pure number", ""),
    (Dimension::LENGTH, "length", "m"),
    (Dimension::AREA, "area", "m^2"),
    (
        Dimension::new(0, 3, 0, 0),
        "volume or section modulus",
        "m^3",
    ),
    (Dimension::SECOND_MOMENT, "second moment of area", "m^4"),
    (Dimension::FORCE, "force", "N"),
    (Dimension::STRESS, "stress", "Pa"),
    (Dimension::MOMENT, "moment", "N*m"),
    (Dimension::FORCE_PER_LENGTH, "force per length", "N/m"),
    (Dimension::new(1, 2, 0, 0), "bending stiffness", "N*m^2"),
    (Dimension::new(1, -3, 0, 0), "unit weight", "N/m^3"),
    (Dimension::new(0, -1, 0, 0), "inverse length", "1/m"),
    (Dimension::MASS, "mass", "kg"),
    (Dimension::new(1, -4, 2, 0), "density", "kg/m^3"),
    (Dimension::TIME, "time", "s"),
    (Dimension::new(0, 1, -2, 0), "acceleration", "m/s^2"),
    (Dimension::TEMPERATURE, "temperature difference", "K"),
];

impl Dimension {
    pub const NONE: Self = Self::new(0, 0, 0, 0);
    pub const LENGTH: Self = Self::new(0, 1, 0, 0);
    pub const AREA: Self = Self::new(0, 2, 0, 0);
    pub const SECOND_MOMENT: Self = Self::new(0, 4, 0, 0);
    pub const FORCE: Self = Self::new(1, 0, 0, 0);
    pub const STRESS: Self = Self::new(1, -2, 0, 0);
    pub const MOMENT: Self = Self::new(1, 1, 0, 0);
    pub const FORCE_PER_LENGTH: Self = Self::new(1, -1, 0, 0);
    pub const MASS: Self = Self::new(1, -1, 2, 0);
    pub const TIME: Self = Self::new(0, 0, 1, 0);
    pub const TEMPERATURE: Self = Self::new(0, 0, 0, 1);

    const fn new(force: i32, length: i32, time: i32, temperature: i32) -> Self {
        Self([
            force * PARTS,
            length * PARTS,
            time * PARTS,
            temperature * PARTS,
        ])
    }

    pub fn is_none(self) -> bool {
        self == Self::NONE
    }

    pub fn has_temperature(self) -> bool {
        self.0[3] != 0
    }

    pub fn times(self, other: Self) -> Self {
        Self(std::array::from_fn(|base| {
            (self.0[base] + other.0[base]).clamp(-LARGEST_EXPONENT, LARGEST_EXPONENT)
        }))
    }

    pub fn per(self, other: Self) -> Self {
        self.times(Self(other.0.map(|exponent| -exponent)))
    }

    /// This dimension raised to a power, unless the result cannot be held exactly.
    pub fn power(self, exponent: f64) -> Option<Self> {
        let scaled = self.0.map(|held| f64::from(held) * exponent);
        let exact = |value: &f64| {
            (value - value.round()).abs() < 1e-6 && value.abs() <= f64::from(LARGEST_EXPONENT)
        };
        scaled
            .iter()
            .all(exact)
            .then(|| Self(scaled.map(|value| value.round() as i32)))
    }

    /// The name after "a" or "an".
    pub fn with_article(self) -> String {
        match self.named() {
            Some((name, _)) if name.starts_with(['a', 'i']) => format!("an {name}"),
            Some((name, _)) => format!("a {name}"),
            None => format!("a quantity of {self}"),
        }
    }

    /// The SI unit, if every exponent is whole.
    pub fn si_unit(self) -> Option<String> {
        if let Some((_, unit)) = self.named() {
            return Some(unit.to_owned());
        }
        self.0
            .iter()
            .all(|held| held % PARTS == 0)
            .then(|| self.product(["N", "m", "s", "K"], "*"))
    }

    fn named(self) -> Option<(&'static str, &'static str)> {
        NAMED
            .iter()
            .find(|(dimension, ..)| *dimension == self)
            .map(|&(_, name, unit)| (name, unit))
    }

    fn product(self, bases: [&str; 4], separator: &str) -> String {
        let factor = |(base, held): (&str, i32)| match held {
            0 => None,
            PARTS => Some(base.to_owned()),
            _ => Some(format!("{base}^{}", f64::from(held) / f64::from(PARTS))),
        };
        bases
            .into_iter()
            .zip(self.0)
            .filter_map(factor)
            .collect::<Vec<_>>()
            .join(separator)
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.named() {
            Some((name, _)) => f.write_str(name),
            None => f.write_str(&self.product(BASE_NAMES, " × ")),
        }
    }
}
