//! The words for tension and compression, in an answer or in a prompt.

use crate::marking::typing::words::{is_misspelling, mentions, replace, without_courtesies};
use crate::marking::verdict::Unclear;
use crate::units::Dimension;

const TENSION: &str =
    "tension tensile tens ten zug zugkraft traction 引張 引っ張り 引張り ひっぱり";
const COMPRESSION: &str = "compression compressive compressed comp compr druck druckkraft 圧縮";
/// These give a sense only by themselves: `(strut)` does, but "in the strut" names a member.
const PULLING: &str = "tie pull pulls pulling pulled stretched";
const PUSHING: &str = "strut push pushes pushing pushed squashed thrust";
/// A prompt with one of these asks for the size of something that presses.
const PRESSING: &str = "buckling buckles critical allowable resistance load 座屈 許容 荷重 耐力";
/// These may stand between a sense and its sign, as in "tension is taken as positive".
const CONVENTION_FILLER: &str = "is are as taken counted considered counts forces force stresses \
    stress for in means 力 を が は";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sense {
    Tension,
    Compression,
}

impl Sense {
    pub fn opposite(self) -> Self {
        match self {
            Self::Tension => Self::Compression,
            Self::Compression => Self::Tension,
        }
    }

    fn words(self) -> &'static str {
        match self {
            Self::Tension => TENSION,
            Self::Compression => COMPRESSION,
        }
    }

    fn letter(self) -> &'static str {
        match self {
            Self::Tension => "T",
            Self::Compression => "C",
        }
    }

    /// The sense whose letter is the whole of `label`, as in `C = 60 kN`.
    pub fn lettered(label: &str) -> Option<Self> {
        let senses = [Self::Tension, Self::Compression];
        senses.into_iter().find(|sense| sense.letter() == label)
    }

    fn is_named_in(self, text: &str) -> bool {
        let in_full: &[&str] = match self {
            Self::Tension => &["tension", "tensile"],
            Self::Compression => &["compression", "compressive"],
        };
        let is_misspelt = |typed: &str| in_full.iter().any(|word| is_misspelling(typed, word));

        let mut words = text.split(|sign: char| !sign.is_alphabetic());
        mentions(text, self.words()) || words.any(is_misspelt)
    }

    fn is_named_after(self, after: &str) -> bool {
        let roles = match self {
            Self::Tension => PULLING,
            Self::Compression => PUSHING,
        };
        let besides_role = replace(&replace(&without_courtesies(after), roles, " "), "a", " ");
        let is_role = mentions(after, roles) && !besides_role.contains(char::is_alphanumeric);

        is_role || self.is_named_in(after) || mentions(after, self.letter())
    }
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

/// The sense that an answer's `letter` and the words `before` and `after` its number agree on.
pub(super) fn named(
    letter: Option<Sense>,
    before: &str,
    after: &str,
) -> Result<Option<Named>, Unclear> {
    let mut named = None;

    for sense in [Sense::Tension, Sense::Compression] {
        let is_after = sense.is_named_after(after);
        if is_after || sense.is_named_in(before) || letter == Some(sense) {
            if named.is_some() {
                return Err(Unclear::SignUnsaid);
            }
            named = Some(Named { sense, is_after });
        }
    }
    Ok(named)
}

pub(super) fn without_sense(text: &str) -> String {
    let bare = replace(&replace(text, TENSION, " "), COMPRESSION, " ");
    let bare = replace(&bare, "T C in 力", " ");

    // The dash of `60 kN - compression` goes with the word.
    if bare != text && bare.trim() == "-" {
        String::new()
    } else {
        bare
    }
}

/// The sense whose size a prompt asks for.
pub(super) fn size_asked(prompt: &str) -> Option<Sense> {
    match (mentions(prompt, TENSION), mentions(prompt, COMPRESSION)) {
        (true, true) => None,
        (true, false) => Some(Sense::Tension),
        (false, is_compression) => {
            (is_compression || mentions(prompt, PRESSING)).then_some(Sense::Compression)
        }
    }
}

/// The sense that a text such as "taking tension as positive" or 圧縮を負 makes positive.
pub(super) fn stated_positive(text: &str) -> Option<Sense> {
    let text = replace(text, CONVENTION_FILLER, " ");
    let text = replace(&replace(&text, TENSION, " T "), COMPRESSION, " C ");
    let text = replace(&text, "positive +ve 正", " + ");
    let text = replace(&text, "negative -ve 負", " - ");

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
