//! What the words of an expression refer to.

use std::sync::Arc;

use super::functions::{self, Function};
use super::{Binder, Kind, Slot};
use crate::base::{Error, Result, did_you_mean};
use crate::units::names::Name;
use crate::units::text::normalize;

/// Words that cannot name a parameter or a step.
pub(crate) const RESERVED: [&str; 5] = ["pi", "π", "and", "or", "not"];

/// The names that an expression may use.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    /// Indexed by [`Slot`].
    pub names: &'a [Arc<str>],
    /// Variables that the caller binds when it evaluates.
    pub locals: &'a [&'a str],
}

impl Scope<'_> {
    /// The bound variable, name or constant that `word` is.
    pub(super) fn resolve(&self, word: &str) -> Result<Kind> {
        if let Some(index) = self.locals.iter().rposition(|local| *local == word) {
            return Ok(Kind::Local(index, word.into()));
        }
        if let Some(slot) = self.slot(word) {
            return Ok(Kind::Name(slot));
        }
        if matches!(word, "pi" | "π") {
            return Ok(Kind::Pi);
        }

        Err(Error::new(format!("unknown name `{word}`")).help(self.remedy_for_name(word)))
    }

    pub(super) fn function(&self, word: &str) -> Result<&'static Function> {
        if let Some(function) = functions::all().find(|function| function.name() == word) {
            return Ok(function);
        }

        let known = functions::all()
            .map(Function::name)
            .chain(Binder::ALL.map(Binder::name))
            .chain(["if"]);
        let remedy = match self.resolve(word) {
            Ok(_) => format!("write a product with `*`: `{word} * (…)`"),
            Err(_) => did_you_mean(word, known),
        };

        Err(Error::new(format!("unknown function `{word}`")).help(remedy))
    }

    fn slot(&self, word: &str) -> Option<Slot> {
        self.names.iter().position(|name| &**name == word).map(Slot)
    }

    fn remedy_for_name(&self, word: &str) -> String {
        let names = self.names.iter().map(|name| &**name);
        let suggestion = did_you_mean(word, names.chain(self.locals.iter().copied()));

        if Name::exact(word).is_some() {
            return format!(
                "a name is never a unit: write `1 [{word}]` for the unit; otherwise {suggestion}"
            );
        }

        match self.respelt(word) {
            Some(spelling) => format!("did you mean `{spelling}`?"),
            None => suggestion,
        }
    }

    /// `EI` as `E * I`, and `L²` as `L^2`.
    fn respelt(&self, word: &str) -> Option<String> {
        for (cut, _) in word.char_indices() {
            let (left, right) = word.split_at(cut);

            if left != right && self.slot(left).is_some() && self.slot(right).is_some() {
                return Some(format!("{left} * {right}"));
            }
        }

        let plain = normalize(word);
        if plain == word {
            return None;
        }

        Some(plain.into_owned())
    }
}
