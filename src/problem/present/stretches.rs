//! Takes an author's text apart, into what is copied and the values that go between.

use super::math_in_text::{next_math, with_prices_escaped};
use super::verbatim::{Run, runs};
use crate::expr::Slot;
use crate::problem::model::{Markup, Stretch, pieces};

/// Room enough for a paragraph with a few formulas.
const USUAL_STRETCHES: usize = 16;
/// The commands whose argument is words, in which TeX takes no math.
const TEXT_COMMANDS: [&str; 5] = [
    r"\text{",
    r"\textrm{",
    r"\textbf{",
    r"\textit{",
    r"\texttt{",
];

/// Takes apart a marked text of a template that has this many slots.
pub(super) fn stretches(marked: &str, markup: Markup, slot_count: usize) -> Vec<Stretch> {
    let mut list = List {
        stretches: Vec::with_capacity(USUAL_STRETCHES),
        slot_count,
    };

    match markup {
        Markup::Tex => list.add_tex(marked.trim().trim_matches('$'), false),
        Markup::Markdown => {
            for Run { prose, verbatim } in runs(marked.trim()) {
                list.add_prose(prose);
                list.add(verbatim, Stretch::Verbatim);
            }
        }
    }
    list.stretches
}

struct List {
    stretches: Vec<Stretch>,
    slot_count: usize,
}

impl List {
    fn add_prose(&mut self, mut rest: &str) {
        while let Some(found) = next_math(rest) {
            self.add_words(found.before);

            // Markdown does not see math in `$ x $`.
            self.stretches.push(Stretch::Opening(found.fence));
            self.add_tex(found.math.trim(), found.is_arithmetic());
            self.copy(found.fence);

            rest = found.after;
        }

        self.add_words(rest);
    }

    fn add_words(&mut self, words: &str) {
        self.add(&with_prices_escaped(words), |slot| Stretch::Value {
            slot,
            markup: Markup::Markdown,
            in_arithmetic: false,
        });
    }

    fn add(&mut self, text: &str, value: impl Fn(Slot) -> Stretch) {
        for piece in pieces(text) {
            match self.known(piece.slot) {
                Some(slot) => self.stretches.push(value(slot)),
                None => self.copy(piece.text),
            }
        }
    }

    fn add_tex(&mut self, tex: &str, in_arithmetic: bool) {
        let mut before = "";
        let mut open_command = None;

        for piece in pieces(tex) {
            let Some(slot) = self.known(piece.slot) else {
                before = piece.text;
                open_command = text_command_after(before, open_command);
                self.copy(before);
                continue;
            };

            let [opening, closing] = match open_command {
                Some(command) => ["}", command],
                // TeX would raise or lower only the first sign.
                None if before.trim_end().ends_with(['^', '_']) => ["{", "}"],
                None => ["", ""],
            };

            self.copy(opening);
            self.stretches.push(Stretch::Value {
                slot,
                markup: Markup::Tex,
                in_arithmetic,
            });
            self.copy(closing);
        }
    }

    fn copy(&mut self, text: &str) {
        if !text.is_empty() {
            self.stretches.push(Stretch::Text(text.into()));
        }
    }

    /// A text's logic can make up a mark with any number.
    fn known(&self, slot: Option<Slot>) -> Option<Slot> {
        slot.filter(|slot| slot.0 < self.slot_count)
    }
}

/// The command of words whose argument is open at the end of `tex`, given that at its start.
fn text_command_after(tex: &str, at_start: Option<&'static str>) -> Option<&'static str> {
    let Some(last_brace) = tex.rfind(['{', '}']) else {
        return at_start;
    };

    let mut commands = TEXT_COMMANDS.into_iter();
    commands.find(|command| tex[..=last_brace].ends_with(command))
}
