//! Physical dimensions and their names.

use std::fmt;

/// Exponents are held in this many parts, so that roots up to the fifth stay exact.
const PARTS: i32 = 120;
const LARGEST_EXPONENT: i32 = 1000 * PARTS;
/// How far from a whole number of parts an exponent may be, and still count as exact.
const ROUNDING_SLACK: f64 = 1e-6;

const BASE_NAMES: [&str; 4] = ["force", "length", "time", "temperature"];
const BASE_UNITS: [&str; 4] = ["N", "m", "s", "K"];

/// Powers of force, length, time and temperature.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Dimension([i32; 4]);

/// A dimension that engineers have a word for.
struct Named {
    dimension: Dimension,
    name: &'static str,
    si_unit: &'static str,
}

const fn named(dimension: Dimension, name: &'static str, si_unit: &'static str) -> Named {
    Named {
        dimension,
        name,
        si_unit,
    }
}

static NAMED: [Named; 20] = [
    named(Dimension::NONE, "pure number", ""),
    named(Dimension::LENGTH, "length", "m"),
    named(Dimension::AREA, "area", "m^2"),
    named(Dimension::VOLUME, "volume or section modulus", "m^3"),
    named(Dimension::SECOND_MOMENT, "second moment of area", "m^4"),
    named(Dimension::FORCE, "force", "N"),
    named(Dimension::STRESS, "stress", "Pa"),
    named(Dimension::MOMENT, "moment", "N*m"),
    named(Dimension::FORCE_PER_LENGTH, "force per length", "N/m"),
    named(Dimension::BENDING_STIFFNESS, "bending stiffness", "N*m^2"),
    named(Dimension::UNIT_WEIGHT, "unit weight", "N/m^3"),
    named(Dimension::INVERSE_LENGTH, "inverse length", "1/m"),
    named(Dimension::MASS, "mass", "kg"),
    named(Dimension::DENSITY, "density", "kg/m^3"),
    named(Dimension::TIME, "time", "s"),
    named(Dimension::ACCELERATION, "acceleration", "m/s^2"),
    named(Dimension::TEMPERATURE, "temperature difference", "K"),
    named(Dimension::EXPANSION, "coefficient of expansion", "K^-1"),
    named(Dimension::POWER, "power", "N*m*s^-1"),
    named(Dimension::ROTATION_SPEED, "speed of rotation", "s^-1"),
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
    pub const POWER: Self = Self::new(1, 1, -1, 0);
    pub const ROTATION_SPEED: Self = Self::new(0, 0, -1, 0);

    const EXPANSION: Self = Self::new(0, 0, 0, -1);
    const VOLUME: Self = Self::new(0, 3, 0, 0);
    const BENDING_STIFFNESS: Self = Self::new(1, 2, 0, 0);
    const UNIT_WEIGHT: Self = Self::new(1, -3, 0, 0);
    const INVERSE_LENGTH: Self = Self::new(0, -1, 0, 0);
    const DENSITY: Self = Self::new(1, -4, 2, 0);
    const ACCELERATION: Self = Self::new(0, 1, -2, 0);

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
        let [.., temperature] = self.0;

        temperature != 0
    }

    /// The size of its unit, in a system with units of force and length of these sizes.
    pub(super) fn size(self, force: f64, length: f64) -> f64 {
        let [of_force, of_length, ..] = self.0;
        let raised = |base: f64, parts: i32| {
            let whole_power = || std::iter::repeat_n(base, (parts / PARTS).unsigned_abs() as usize);

            match parts % PARTS {
                0 if parts >= 0 => whole_power().product(),
                0 => 1.0 / whole_power().product::<f64>(),
                _ => libm::pow(base, f64::from(parts) / f64::from(PARTS)),
            }
        };

        raised(force, of_force) * raised(length, of_length)
    }

    pub fn times(self, other: Self) -> Self {
        Self(std::array::from_fn(|base| {
            let sum = self.0[base] + other.0[base];
            sum.clamp(-LARGEST_EXPONENT, LARGEST_EXPONENT)
        }))
    }

    pub fn per(self, other: Self) -> Self {
        let inverse = Self(other.0.map(|exponent| -exponent));

        self.times(inverse)
    }

    /// This dimension raised to a power, unless the result cannot be held exactly.
    pub fn power(self, exponent: f64) -> Option<Self> {
        let mut raised = self;

        for parts in &mut raised.0 {
            let scaled = f64::from(*parts) * exponent;
            let is_whole = (scaled - scaled.round()).abs() < ROUNDING_SLACK;
            let fits = scaled.abs() <= f64::from(LARGEST_EXPONENT);
            if !is_whole || !fits {
                return None;
            }

            *parts = scaled.round() as i32;
        }

        Some(raised)
    }

    /// The name after "a" or "an".
    pub fn with_article(self) -> String {
        let Some(Named { name, .. }) = self.named() else {
            return format!("a quantity of {self}");
        };

        if name.starts_with(['a', 'i']) {
            format!("an {name}")
        } else {
            format!("a {name}")
        }
    }

    /// The SI unit, if every exponent is whole.
    pub fn si_unit(self) -> Option<String> {
        if let Some(named) = self.named() {
            return Some(named.si_unit.to_owned());
        }
        if self.0.iter().any(|parts| parts % PARTS != 0) {
            return None;
        }

        Some(self.product(BASE_UNITS, "*"))
    }

    fn named(self) -> Option<&'static Named> {
        NAMED.iter().find(|named| named.dimension == self)
    }

    /// The powers of `bases` written out, such as `N*m^2`.
    fn product(self, bases: [&str; 4], separator: &str) -> String {
        let mut factors = Vec::new();

        for (base, parts) in bases.into_iter().zip(self.0) {
            let exponent = f64::from(parts) / f64::from(PARTS);
            match parts {
                0 => {}
                PARTS => factors.push(base.to_owned()),
                _ => factors.push(format!("{base}^{exponent}")),
            }
        }

        factors.join(separator)
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.named() {
            Some(named) => f.write_str(named.name),
            None => f.write_str(&self.product(BASE_NAMES, " × ")),
        }
    }
}
