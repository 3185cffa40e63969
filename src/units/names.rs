//! The units that have names.

use std::f64::consts::PI;

use super::Dimension;

/// Standard gravity in m/s², which defines kgf and lbf.
const GRAVITY: f64 = 9.80665;
const INCH: f64 = 0.0254;
const FOOT: f64 = 0.3048;
const POUND_FORCE: f64 = 0.453_592_37 * GRAVITY;

/// A named unit.
#[derive(Debug)]
pub(crate) struct Name {
    pub symbol: &'static str,
    /// Other spellings.
    pub aliases: &'static [&'static str],
    /// Its size in SI base units.
    pub factor: f64,
    pub dimension: Dimension,
}

/// Every name stands once, in [`NAMES`].
impl PartialEq for Name {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

const fn name(symbol: &'static str, factor: f64, dimension: Dimension) -> Name {
    Name {
        symbol,
        aliases: &[],
        factor,
        dimension,
    }
}

const fn length(symbol: &'static str, metres: f64) -> Name {
    name(symbol, metres, Dimension::LENGTH)
}

const fn force(symbol: &'static str, newtons: f64) -> Name {
    name(symbol, newtons, Dimension::FORCE)
}

const fn stress(symbol: &'static str, pascals: f64) -> Name {
    name(symbol, pascals, Dimension::STRESS)
}

const fn ratio(symbol: &'static str, factor: f64) -> Name {
    name(symbol, factor, Dimension::NONE)
}

pub(crate) static NAMES: [Name; 43] = [
    length("m", 1.0).also(&["meter", "meters", "metre", "metres", "メートル"]),
    length("cm", 1e-2).also(&[
        "centimeter",
        "centimeters",
        "centimetre",
        "centimetres",
        "センチ",
        "センチメートル",
    ]),
    length("mm", 1e-3).also(&[
        "millimeter",
        "millimeters",
        "millimetre",
        "millimetres",
        "ミリ",
        "ミリメートル",
    ]),
    length("dm", 1e-1),
    length("μm", 1e-6).also(&["um"]),
    length("km", 1e3),
    length("in", INCH).also(&["inch", "inches"]),
    length("ft", FOOT).also(&["foot", "feet"]),
    force("N", 1.0).also(&["newton", "newtons", "ニュートン"]),
    force("mN", 1e-3),
    force("daN", 10.0),
    force("kN", 1e3).also(&["kilonewton", "kilonewtons", "キロニュートン"]),
    force("MN", 1e6).also(&["meganewton", "meganewtons"]),
    force("GN", 1e9),
    force("kgf", GRAVITY).also(&["kg重", "kgw", "kp"]),
    force("tf", 1e3 * GRAVITY).also(&["tonf", "t重", "トン重"]),
    force("lbf", POUND_FORCE).also(&["lb", "lbs"]),
    force("kip", 1e3 * POUND_FORCE).also(&["kips", "klbf"]),
    stress("Pa", 1.0).also(&["pascal", "pascals", "パスカル"]),
    stress("mPa", 1e-3),
    stress("kPa", 1e3),
    stress("MPa", 1e6).also(&["megapascal", "megapascals", "メガパスカル"]),
    stress("GPa", 1e9),
    stress("bar", 1e5),
    stress("psi", POUND_FORCE / (INCH * INCH)),
    stress("ksi", 1e3 * POUND_FORCE / (INCH * INCH)),
    stress("psf", POUND_FORCE / (FOOT * FOOT)),
    name("J", 1.0, Dimension::MOMENT),
    name("kJ", 1e3, Dimension::MOMENT),
    name("kg", 1.0, Dimension::MASS).also(&["キログラム"]),
    name("t", 1e3, Dimension::MASS).also(&["ton", "tons", "tonne", "tonnes", "トン"]),
    name("s", 1.0, Dimension::TIME),
    name("W", 1.0, Dimension::POWER).also(&["watt", "watts", "ワット"]),
    name("kW", 1e3, Dimension::POWER).also(&["kilowatt", "kilowatts", "キロワット"]),
    name("hp", 550.0 * FOOT * POUND_FORCE, Dimension::POWER).also(&["horsepower"]),
    name("rpm", 2.0 * PI / 60.0, Dimension::ROTATION_SPEED),
    name("K", 1.0, Dimension::TEMPERATURE),
    name("degC", 1.0, Dimension::TEMPERATURE).also(&["°C"]),
    name("degF", 5.0 / 9.0, Dimension::TEMPERATURE).also(&["°F"]),
    ratio("rad", 1.0).also(&["radian", "radians", "ラジアン"]),
    ratio("mrad", 1e-3),
    ratio("deg", PI / 180.0).also(&["°", "degree", "degrees", "度"]),
    ratio("%", 1e-2).also(&["percent", "パーセント"]),
];

impl Name {
    /// With these other spellings.
    const fn also(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    /// The unit spelt exactly so.
    pub fn exact(word: &str) -> Option<&'static Self> {
        let by_symbol = NAMES.iter().find(|name| name.symbol == word);

        by_symbol.or_else(|| NAMES.iter().find(|name| name.aliases.contains(&word)))
    }

    /// The units that `word` could be with its case mended.
    pub fn ignoring_case(word: &str) -> Vec<&'static Self> {
        NAMES
            .iter()
            .filter(|name| name.could_be_meant_by(word))
            .collect()
    }

    fn could_be_meant_by(&self, word: &str) -> bool {
        // Nobody means millipascals by `mpa`, or anything milli by a capital M.
        if self.symbol == "mPa" || (self.symbol == "mN" && word.starts_with('M')) {
            return false;
        }

        let mut spellings = std::iter::once(&self.symbol).chain(self.aliases);

        spellings.any(|spelling| spelling.eq_ignore_ascii_case(word))
    }

    /// The force that a mass stands for in gravitational units.
    pub fn as_weight(&'static self) -> &'static Self {
        let weight = match self.symbol {
            "kg" => Self::exact("kgf"),
            "t" => Self::exact("tf"),
            _ => None,
        };

        weight.unwrap_or(self)
    }

    pub fn is_gravitational(&self) -> bool {
        matches!(self.symbol, "kgf" | "tf")
    }

    pub fn is_us_customary(&self) -> bool {
        matches!(
            self.symbol,
            "in" | "ft" | "lbf" | "kip" | "psi" | "ksi" | "psf" | "hp" | "degF"
        )
    }
}
