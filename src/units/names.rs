//! The units that have names.

use super::Dimension;

/// Standard gravity in m/s², which defines kgf and lbf.
const GRAVITY: f64 = 9.80665;
const INCH: f64 = 0.0254;
const FOOT: f64 = 0.3048;
const POUND_FORCE: f64 = 0.453_592_37 * GRAVITY;

/// A named unit.
#[derive(Debug, PartialEq)]
pub(crate) struct Name {
    pub symbol: &'static str,
    /// Other spellings.
    pub aliases: &'static [&'static str],
    /// Its size in SI base units.
    pub factor: f64,
    pub dimension: Dimension,
}

const fn name(
    symbol: &'static str,
    aliases: &'static [&'static str],
    factor: f64,
    dimension: Dimension,
) -> Name {
    Name {
        symbol,
        aliases,
        factor,
        dimension,
    }
}

pub(crate) static NAMES: [Name; 38] = [
    name(
        "m",
        &["meter", "meters", "metre", "metres", "メートル"],
        1.0,
        Dimension::LENGTH,
    ),
    name(
        "cm",
        &[
            "centimeter",
            "centimeters",
            "centimetre",
            "centimetres",
            "センチ",
            "センチメートル",
        ],
        1e-2,
        Dimension::LENGTH,
    ),
    name(
        "mm",
        &[
            "millimeter",
            "millimeters",
            "millimetre",
            "millimetres",
            "ミリ",
            "ミリメートル",
        ],
        1e-3,
        Dimension::LENGTH,
    ),
    name("dm", &[], 1e-1, Dimension::LENGTH),
    name("μm", &["um"], 1e-6, Dimension::LENGTH),
    name("km", &[], 1e3, Dimension::LENGTH),
    name("in", &["inch", "inches"], INCH, Dimension::LENGTH),
    name("ft", &["foot", "feet"], FOOT, Dimension::LENGTH),
    name(
        "N",
        &["newton", "newtons", "ニュートン"],
        1.0,
        Dimension::FORCE,
    ),
    name("mN", &[], 1e-3, Dimension::FORCE),
    name("daN", &[], 10.0, Dimension::FORCE),
    name(
        "kN",
        &["kilonewton", "kilonewtons", "キロニュートン"],
        1e3,
        Dimension::FORCE,
    ),
    name("MN", &["meganewton", "meganewtons"], 1e6, Dimension::FORCE),
    name("GN", &[], 1e9, Dimension::FORCE),
    name("kgf", &["kg重", "kgw", "kp"], GRAVITY, Dimension::FORCE),
    name(
        "tf",
        &["tonf", "t重", "トン重"],
        1e3 * GRAVITY,
        Dimension::FORCE,
    ),
    name("lbf", &["lb", "lbs"], POUND_FORCE, Dimension::FORCE),
    name(
        "kip",
        &["kips", "klbf"],
        1e3 * POUND_FORCE,
        Dimension::FORCE,
    ),
    name(
        "Pa",
        &["pascal", "pascals", "パスカル"],
        1.0,
        Dimension::STRESS,
    ),
    name("mPa", &[], 1e-3, Dimension::STRESS),
    name("kPa", &[], 1e3, Dimension::STRESS),
    name(
        "MPa",
        &["megapascal", "megapascals", "メガパスカル"],
        1e6,
        Dimension::STRESS,
    ),
    name("GPa", &[], 1e9, Dimension::STRESS),
    name("bar", &[], 1e5, Dimension::STRESS),
    name("psi", &[], POUND_FORCE / (INCH * INCH), Dimension::STRESS),
    name(
        "ksi",
        &[],
        1e3 * POUND_FORCE / (INCH * INCH),
        Dimension::STRESS,
    ),
    name("psf", &[], POUND_FORCE / (FOOT * FOOT), Dimension::STRESS),
    name("J", &[], 1.0, Dimension::MOMENT),
    name("kJ", &[], 1e3, Dimension::MOMENT),
    name("kg", &["キログラム"], 1.0, Dimension::MASS),
    name(
        "t",
        &["ton", "tons", "tonne", "tonnes", "トン"],
        1e3,
        Dimension::MASS,
    ),
    name("s", &[], 1.0, Dimension::TIME),
    name("K", &[], 1.0, Dimension::TEMPERATURE),
    name("degC", &["°C"], 1.0, Dimension::TEMPERATURE),
    name(
        "rad",
        &["radian", "radians", "ラジアン"],
        1.0,
        Dimension::NONE,
    ),
    name("mrad", &[], 1e-3, Dimension::NONE),
    name(
        "deg",
        &["°", "degree", "degrees", "度"],
        std::f64::consts::PI / 180.0,
        Dimension::NONE,
    ),
    name("%", &["percent", "パーセント"], 1e-2, Dimension::NONE),
];

impl Name {
    fn spellings(&self) -> impl Iterator<Item = &'static str> {
        std::iter::once(self.symbol).chain(self.aliases.iter().copied())
    }

    /// The unit spelt exactly so.
    pub fn exact(word: &str) -> Option<&'static Self> {
        NAMES
            .iter()
            .find(|name| name.symbol == word)
            .or_else(|| NAMES.iter().find(|name| name.aliases.contains(&word)))
    }

    /// The units that `word` could be with its case mended.
    pub fn ignoring_case(word: &str) -> Vec<&'static Self> {
        // Nobody means millipascals by `mpa`, or anything milli by a capital M.
        let plausible =
            |name: &&Self| name.symbol != "mPa" && !(name.symbol == "mN" && word.starts_with('M'));
        let spelt = |name: &&Self| {
            name.spellings()
                .any(|spelling| spelling.eq_ignore_ascii_case(word))
        };
        NAMES.iter().filter(spelt).filter(plausible).collect()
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
}
