//! The many ways to type a difference of temperature.

use crate::marking::typing::words::{mentions, replace};

/// Lists of spellings, each with the unit that it stands for.
const SCALES: [(&str, &str); 3] = [
    ("C degC degreeC degreesC celsius centigrade 摂氏", " degC "),
    ("F degF degreeF degreesF fahrenheit 華氏", " degF "),
    ("K degK kelvin kelvins ケルビン", " K "),
];
const DEGREES: &str = "° deg. deg degs degree degrees 度";
/// What stands in for a degree sign on a keyboard that has none.
const MAKESHIFTS: [(&str, &str); 5] = [
    ("^o", "°"),
    ("oC", "°C"),
    ("oF", "°F"),
    ("'C", "°C"),
    ("'F", "°F"),
];

/// `written` with its degrees spelt as templates do. Those that name no scale are of `due_scale`.
pub(super) fn respelt(written: &str, due_scale: &str) -> String {
    let mut text = written.to_owned();
    for (makeshift, meaning) in MAKESHIFTS {
        text = text.replace(makeshift, meaning);
    }

    if !SCALES.iter().any(|(names, _)| mentions(&text, names)) {
        return replace(&text, DEGREES, &format!(" {due_scale} "));
    }

    text = replace(&text, DEGREES, " ");
    for (names, unit) in SCALES {
        text = replace(&text, names, unit);
    }
    text
}
