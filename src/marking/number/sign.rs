//! Tension and compression, which stand for the sign where the part has one.

use super::quantity::Number;
use crate::marking::asked::Asked;
use crate::marking::readings::Readings;
use crate::marking::typing::words::{mentions, replace};
use crate::marking::verdict::Unclear;
use crate::units::Dimension;

const TENSION: &str = "tension tensile tens ten 引張 引っ張り 引張り ひっぱり";
const COMPRESSION: &str = "compression compressive compressed comp compr 圧縮";
/// A prompt with one of these asks for the size of something that presses.
const PRESSING: &str = "buckling buckles critical allowable resistance load 座屈 許容 荷重 耐力";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sense {
    Tension,
    Compression,
}

/// A sense that an answer names.
#[derive(Clone, Copy, Debug)]
pub(super) struct Named {
    pub sense: Sense,
    /// Before the number it may only describe what is asked, as in "the compressive stress is".
    pub is_after: bool,
}

pub(super) fn can_have_sense(dimension: Dimension) -> bool {
    [Dimension::FORCE, Dimension::STRESS].contains(&dimension)
}

/// The sense that the words `before` and `after` a number name; after it, `T` and `C` do too.
pub(super) fn named(before: &str, after: &str) -> Result<Option<Named>, Unclear> {
    let is_tension = mentions(after, TENSION) || mentions(after, "T");
    let is_compression = mentions(after, COMPRESSION) || mentions(after, "C");
    let is_after = is_tension || is_compression;

    match (
        is_tension || mentions(before, TENSION),
        is_compression || mentions(before, COMPRESSION),
    ) {
        (true, true) => Err(Unclear::SignUnsaid),
        (true, false) => Ok(Some(Named {
            sense: Sense::Tension,
            is_after,
        })),
        (false, true) => Ok(Some(Named {
            sense: Sense::Compression,
            is_after,
        })),
        (false, false) => Ok(None),
    }
}

pub(super) fn without_sense(text: &str) -> String {
    let bare = replace(&replace(text, TENSION, " "), COMPRESSION, " ");
    replace(&bare, "T C in 力", " ")
}

/// Gives the readings the sign that the named sense has in this part.
pub(super) fn apply(
    named: Named,
    readings: &mut Readings<Number>,
    asked: &Asked<'_>,
) -> Result<(), Unclear> {
    let prompt = asked.prompt();
    let is_key_negative = asked.key().number().is_ok_and(|key| key < 0.0);

    let positive = if let Some(stated) = stated_positive(&prompt) {
        stated
    } else if let Some(size_of) = size_asked(&prompt)
        && !is_key_negative
    {
        // The other sense is a fault of understanding, which only a person can weigh.
        return if size_of == named.sense || !named.is_after {
            Ok(())
        } else {
            Err(Unclear::SignUnsaid)
        };
    } else if let Some(stated) = stated_positive(&asked.statement()) {
        // The statement's rule may not be meant for this part.
        readings.mended = true;
        stated
    } else if is_key_negative {
        readings.mended = true;
        Sense::Tension
    } else {
        return if named.is_after {
            Err(Unclear::SignUnsaid)
        } else {
            Ok(())
        };
    };

    let sign = if named.sense == positive { 1.0 } else { -1.0 };
    for number in readings.all_mut() {
        if number.si < 0.0 && sign > 0.0 {
            return Err(Unclear::SignUnsaid);
        }
        number.si = sign * number.si.abs();
    }
    Ok(())
}

/// The sense whose size a prompt asks for.
fn size_asked(prompt: &str) -> Option<Sense> {
    match (mentions(prompt, TENSION), mentions(prompt, COMPRESSION)) {
        (true, true) => None,
        (true, false) => Some(Sense::Tension),
        (false, is_compression) => {
            (is_compression || mentions(prompt, PRESSING)).then_some(Sense::Compression)
        }
    }
}

/// The sense that a text such as "taking tension as positive" or 圧縮を負 makes positive.
fn stated_positive(text: &str) -> Option<Sense> {
    let text = replace(
        text,
        "is are as taken counted considered counts forces force stresses stress for in means 力 を が は",
        " ",
    );
    let text = replace(&replace(&text, TENSION, " T "), COMPRESSION, " C ");
    let text = replace(
        &replace(&text, "positive +ve 正", " + "),
        "negative -ve 負",
        " - ",
    );

    let words: Vec<&str> = text
        .split([' ', '\n', '(', ')', ':', '='])
        .filter(|word| !word.is_empty())
        .collect();
    words.windows(2).find_map(|pair| match pair {
        ["T", "+"] | ["+", "T"] | ["C", "-"] | ["-", "C"] => Some(Sense::Tension),
        ["C", "+"] | ["+", "C"] | ["T", "-"] | ["-", "T"] => Some(Sense::Compression),
        _ => None,
    })
}
