//! One line of styled text and the room that it takes.

use super::geometry::{Point, point};

/// The size of ordinary text, in pixels.
pub(crate) const FONT_SIZE: f64 = 14.0;
/// The size of subscripts and superscripts.
pub(crate) const SCRIPT_SIZE: f64 = 10.0;
/// How far a font's box reaches above and below the baseline, in ems.
const ASCENT: f64 = 0.93;
const DESCENT: f64 = 0.25;
/// The gap after italic letters, which lean over what follows, in pixels.
pub(crate) const ITALIC_GAP: f64 = 1.0;

/// Times advance widths in hundredths of an em, from the space to the tilde; the wider of upright and italic.
const WIDTHS: [u8; 95] = [
    25, 34, 41, 50, 50, 84, 78, 19, 34, 34, 50, 57, 25, 34, 25, 28, 50, 50, 50, 50, 50, 50, 50, 50,
    50, 50, 28, 28, 57, 57, 57, 45, 93, 73, 67, 67, 73, 62, 62, 73, 73, 34, 45, 73, 62, 89, 73, 73,
    62, 73, 67, 56, 62, 73, 73, 95, 73, 73, 62, 34, 28, 34, 47, 50, 34, 50, 50, 45, 50, 45, 34, 50,
    50, 28, 28, 50, 28, 78, 50, 50, 50, 50, 39, 39, 28, 50, 50, 73, 50, 50, 45, 48, 21, 48, 55,
];

/// How a stretch of text is set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Style {
    pub italic: bool,
    pub overlined: bool,
    /// Pixels above the baseline; not zero in a script.
    pub rise: i8,
}

impl Style {
    fn size(self) -> f64 {
        if self.rise == 0 {
            FONT_SIZE
        } else {
            SCRIPT_SIZE
        }
    }
}

/// A label ready to measure and to write.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Text {
    characters: String,
    /// The style of each stretch, with the byte at which it starts.
    styles: Vec<(usize, Style)>,
    width: f64,
}

impl Text {
    /// Upright text, taken literally.
    pub fn plain(words: &str) -> Self {
        let mut text = Self::default();
        words
            .chars()
            .for_each(|character| text.push(character, Style::default()));
        text.trimmed()
    }

    /// Plain text broken into lines no wider than `width`, at spaces where there are any.
    pub fn wrapped(words: &str, width: f64) -> Vec<Self> {
        let mut lines = Vec::new();
        let mut rest = words.trim();
        while !rest.is_empty() {
            let mut used = 0.0;
            let overflow = rest.char_indices().find(|&(at, character)| {
                used += advance(character) * FONT_SIZE;
                at > 0 && used > width && !"、。）".contains(character)
            });
            let end = overflow.map_or(rest.len(), |(at, _)| {
                rest[..at]
                    .rfind([' ', '（'])
                    .filter(|&at| at > 0)
                    .unwrap_or(at)
            });
            lines.push(Self::plain(&rest[..end]));
            rest = rest[end..].trim_start();
        }
        lines
    }

    /// Adds a character. Spaces collapse as they do in SVG, and what XML forbids becomes a space.
    pub fn push(&mut self, character: char, style: Style) {
        let character = if is_blank(character) { ' ' } else { character };
        if character == ' ' && (self.is_empty() || self.characters.ends_with(' ')) {
            return;
        }
        let previous = self.styles.last().map(|&(_, style)| style);
        if previous != Some(style) {
            self.styles.push((self.characters.len(), style));
            self.width += if previous.is_some_and(|style| style.italic) {
                ITALIC_GAP
            } else {
                0.0
            };
        }
        self.characters.push(character);
        self.width += advance(character) * style.size();
    }

    pub fn trimmed(mut self) -> Self {
        self.characters.truncate(self.characters.trim_end().len());
        self.styles
            .retain(|&(start, _)| start < self.characters.len());
        self
    }

    pub fn is_empty(&self) -> bool {
        self.characters.is_empty()
    }

    pub fn runs(&self) -> impl Iterator<Item = (&str, Style)> {
        self.styles
            .iter()
            .enumerate()
            .map(|(index, &(start, style))| {
                let end = self
                    .styles
                    .get(index + 1)
                    .map_or(self.characters.len(), |&(next, _)| next);
                (&self.characters[start..end], style)
            })
    }

    /// The height of the box above the baseline.
    pub fn ascent(&self) -> f64 {
        self.reach(|style| style.size() * ASCENT + f64::from(style.rise))
    }

    /// A box that the text is sure to fit in.
    pub fn size(&self) -> Point {
        let descent = self.reach(|style| style.size() * DESCENT - f64::from(style.rise));
        point(self.width * 1.02 + 2.0, self.ascent() + descent)
    }

    fn reach(&self, of: impl Fn(Style) -> f64) -> f64 {
        self.styles
            .iter()
            .map(|&(_, style)| of(style))
            .fold(of(Style::default()), f64::max)
    }

    /// The text for reading aloud, with scripts written as `I_1` and `10^6`.
    pub fn spoken(&self) -> String {
        let mut spoken = String::with_capacity(self.characters.len() + 4);
        let mut rise = 0;
        for (run, style) in self.runs() {
            if style.rise != rise && style.rise != 0 {
                spoken.push(if style.rise > 0 { '^' } else { '_' });
            } else if style.rise != rise && run.starts_with(char::is_alphanumeric) {
                spoken.push(' ');
            }
            rise = style.rise;
            spoken.push_str(run);
            if style.overlined {
                spoken.push('\u{304}');
            }
        }
        spoken
    }
}

/// Whether a character is shown as a space.
pub(crate) fn is_blank(character: char) -> bool {
    character.is_whitespace()
        || character.is_control()
        || matches!(character, '\u{fffe}' | '\u{ffff}')
}

/// A character's width in ems, erring on the wide side.
fn advance(character: char) -> f64 {
    match character {
        ' '..='~' => f64::from(WIDTHS[character as usize - 32]) / 100.0,
        '′' | '·' | '°' => 0.4,
        '–' | '−' | '×' | '±' | '≤' | '≥' => 0.57,
        'φ' | 'ψ' | 'ω' => 0.72,
        'α'..='ω' => 0.58,
        'Α'..='Ω' => 0.85,
        _ => 1.02,
    }
}
