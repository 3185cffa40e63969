//! One line of styled text and the room that it takes.

use std::cell::OnceCell;
use std::ops::RangeInclusive;
use std::rc::Rc;

use super::geometry::{Point, point};
use crate::render::cache::Cache;

/// The size of ordinary text, in pixels.
pub(crate) const FONT_SIZE: f64 = 14.0;
/// The size of subscripts and superscripts.
pub(crate) const SCRIPT_SIZE: f64 = 10.0;
/// How far a font's box reaches above and below the baseline, in ems.
const ASCENT: f64 = 0.93;
const DESCENT: f64 = 0.25;
/// The gap after italic letters, which lean over what follows, in pixels.
pub(crate) const ITALIC_GAP: f64 = 1.0;
/// The gap between the lines of a caption or a title, in pixels.
pub(crate) const LINE_GAP: f64 = 1.5;
/// A reader's font may be wider than Times, so a text's box is widened by a factor and by pixels.
const WIDTH_ALLOWANCE: f64 = 1.02;
const WIDTH_PADDING: f64 = 2.0;
/// Japanese never starts a line with these.
const CLOSING_MARKS: &str = "、。）";
const HIRAGANA: RangeInclusive<char> = 'ぁ'..='ゖ';
/// The memory that a label takes with its markup, besides its characters.
const USUAL_BYTES: usize = 400;
const COMBINING_MACRON: char = '\u{304}';

/// Times advance widths in hundredths of an em, from the space to the tilde; the wider of upright
/// and italic.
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

/// A line of text that is still being set.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Draft {
    characters: String,
    /// The style of each stretch, with the byte at which it starts.
    styles: Vec<(usize, Style)>,
    width: f64,
}

impl Draft {
    /// Adds a character. Spaces collapse as they do in SVG, and what XML forbids becomes a space.
    pub fn push(&mut self, character: char, style: Style) {
        let character = shown(character);
        if character == ' ' && (self.characters.is_empty() || self.characters.ends_with(' ')) {
            return;
        }

        let previous = self.styles.last().map(|&(_, style)| style);
        if previous != Some(style) {
            self.styles.push((self.characters.len(), style));
            if previous.is_some_and(|style| style.italic) {
                self.width += ITALIC_GAP;
            }
        }

        self.characters.push(character);
        self.width += advance(character) * style.size();
    }

    pub fn push_str(&mut self, characters: &str, style: Style) {
        for character in characters.chars() {
            self.push(character, style);
        }
    }

    /// The text, without a space at its end.
    pub fn finish(mut self) -> Text {
        let length = self.characters.trim_end().len();
        self.characters.truncate(length);
        self.styles.retain(|&(start, _)| start < length);

        let ascent = self.furthest(|style| style.size() * ASCENT + f64::from(style.rise));
        let descent = self.furthest(|style| style.size() * DESCENT - f64::from(style.rise));
        let width = self.width * WIDTH_ALLOWANCE + WIDTH_PADDING;

        Text(Rc::new(Measured {
            draft: self,
            ascent,
            size: point(width, ascent + descent),
            spoken: OnceCell::new(),
            markup: OnceCell::new(),
        }))
    }

    /// The greatest reach among the text's own styles and the ordinary one.
    fn furthest(&self, reach: impl Fn(Style) -> f64) -> f64 {
        let mut furthest = reach(Style::default());
        for &(_, style) in &self.styles {
            furthest = furthest.max(reach(style));
        }
        furthest
    }

    fn run(&self, index: usize) -> (&str, Style) {
        let (start, style) = self.styles[index];
        let end = match self.styles.get(index + 1) {
            Some(&(next, _)) => next,
            None => self.characters.len(),
        };

        (&self.characters[start..end], style)
    }
}

/// A label ready to place and to write. Its copies share all that is worked out from it.
#[derive(Clone, Debug)]
pub(crate) struct Text(Rc<Measured>);

impl PartialEq for Text {
    fn eq(&self, other: &Self) -> bool {
        self.0.draft == other.0.draft
    }
}

#[derive(Debug)]
struct Measured {
    draft: Draft,
    ascent: f64,
    size: Point,
    spoken: OnceCell<String>,
    markup: OnceCell<String>,
}

impl Text {
    /// Upright text, taken literally.
    pub fn plain(words: &str) -> Self {
        thread_local! {
            static SET: Cache<Text> = Cache::default();
        }

        let set = || {
            let mut draft = Draft::default();
            draft.push_str(words, Style::default());
            draft.finish()
        };
        SET.with(|cache| Self::remembered(cache, words, set))
    }

    /// What `set` made of this source before, or else makes of it now.
    pub(super) fn remembered(cache: &Cache<Self>, source: &str, set: impl Fn() -> Self) -> Self {
        if let Some(text) = cache.get(source.as_bytes()) {
            return text;
        }

        let text = set();
        cache.keep(
            source.as_bytes(),
            text.clone(),
            USUAL_BYTES + 2 * source.len(),
        );
        text
    }

    /// Plain text broken into lines no wider than `width`, between words where it has several.
    pub fn wrapped(words: &str, width: f64) -> Vec<Self> {
        let mut lines = Vec::new();
        let mut rest = words.trim();

        while !rest.is_empty() {
            let (line, after) = rest.split_at(line_end(rest, width));
            lines.push(Self::plain(line));
            rest = after.trim_start();
        }

        lines
    }

    pub fn is_empty(&self) -> bool {
        self.0.draft.characters.is_empty()
    }

    /// Each stretch of one style.
    pub fn runs(&self) -> impl Iterator<Item = (&str, Style)> {
        let draft = &self.0.draft;

        (0..draft.styles.len()).map(|index| draft.run(index))
    }

    /// The height of the box above the baseline.
    pub fn ascent(&self) -> f64 {
        self.0.ascent
    }

    /// A box that the text is sure to fit in.
    pub fn size(&self) -> Point {
        self.0.size
    }

    /// Its runs in SVG, which `write` is asked for only once.
    pub(super) fn markup(&self, write: impl FnOnce() -> String) -> &str {
        self.0.markup.get_or_init(write)
    }

    /// The text for reading aloud, with scripts written as `I_1` and `10^6`.
    pub fn spoken(&self) -> &str {
        self.0.spoken.get_or_init(|| self.speak())
    }

    fn speak(&self) -> String {
        let mut spoken = String::new();
        let mut rise = 0;

        for (run, style) in self.runs() {
            if style.rise != rise {
                match style.rise {
                    1.. => spoken.push('^'),
                    ..0 => spoken.push('_'),
                    0 if run.starts_with(char::is_alphanumeric) => spoken.push(' '),
                    0 => {}
                }
                rise = style.rise;
            }

            spoken.push_str(run);
            if style.overlined {
                spoken.push(COMBINING_MACRON);
            }
        }

        spoken
    }
}

/// The byte at which the first line of `words` ends. It holds at least one character.
fn line_end(words: &str, width: f64) -> usize {
    let mut used = 0.0;
    let mut last_gap = None;
    let mut previous = None;

    for (at, character) in words.char_indices() {
        if previous.is_some_and(|before| is_between_words(before, character)) {
            last_gap = Some(at);
        }
        previous = Some(character);

        used += advance(character) * FONT_SIZE;
        if at > 0 && used > width && !CLOSING_MARKS.contains(character) {
            return last_gap.unwrap_or(at);
        }
    }

    words.len()
}

/// Japanese has no spaces, but a phrase ends with its particles, which are in hiragana.
fn is_between_words(before: char, after: char) -> bool {
    let ends_phrase =
        |character| HIRAGANA.contains(&character) || CLOSING_MARKS.contains(character);

    matches!(after, ' ' | '（') || (ends_phrase(before) && !ends_phrase(after))
}

/// The character itself, or a space for white space and for what XML forbids.
pub(crate) fn shown(character: char) -> char {
    let is_blank = character.is_whitespace()
        || character.is_control()
        || matches!(character, '\u{fffe}' | '\u{ffff}');

    if is_blank { ' ' } else { character }
}

/// A character's width in ems, erring on the wide side.
fn advance(character: char) -> f64 {
    match character {
        ' '..='~' => f64::from(WIDTHS[character as usize - ' ' as usize]) / 100.0,
        '′' | '·' | '°' => 0.4,
        '–' | '−' | '×' | '±' | '≤' | '≥' => 0.57,
        'φ' | 'ϕ' | 'ψ' | 'ω' => 0.72,
        'α'..='ω' | 'ϑ' | 'ϵ' => 0.58,
        'Α'..='Ω' => 0.85,
        _ => 1.02,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(words: &str, width: f64) -> Vec<String> {
        let lines = Text::wrapped(words, width);

        lines.iter().map(|line| line.spoken().to_owned()).collect()
    }

    #[test]
    fn a_line_ends_between_words_in_both_languages() {
        assert_eq!(
            lines("切断面より上の自由物体図", 150.0),
            ["切断面より上の", "自由物体図"]
        );
        assert_eq!(
            lines("Free body above the cut", 110.0),
            ["Free body above", "the cut"]
        );
    }

    #[test]
    fn a_word_that_is_wider_than_the_line_is_broken() {
        assert_eq!(lines("自由物体図", 45.0), ["自由物", "体図"]);
    }
}
