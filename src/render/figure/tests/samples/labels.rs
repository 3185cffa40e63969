//! The labels of sample scenes.

use crate::problem::scene::Label;

/// How much room the labels of a sample take.
#[derive(Clone, Copy, PartialEq)]
pub enum Labels {
    /// Bare symbols.
    Short,
    /// Symbols with a long value.
    Long,
}

impl Labels {
    pub fn given(self, symbol: &str) -> Option<Label> {
        let value = self.pick("", r" = 1.25\times10^{6}\,\mathrm{mm^{4}}");
        Some(format!("{symbol}{value}"))
    }

    /// One of two values, so that the two sets of samples differ in more than their labels.
    pub fn pick<T>(self, short: T, long: T) -> T {
        match self {
            Self::Short => short,
            Self::Long => long,
        }
    }
}

pub fn tex(label: &str) -> Option<Label> {
    Some(label.to_owned())
}
