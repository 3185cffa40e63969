//! The factors of a unit.

use std::ops::Deref;
use std::sync::Arc;

use super::names::Name;

/// A named unit raised to a power.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Term {
    pub name: &'static Name,
    pub power: i32,
}

/// Units are copied all the time, and by every thread, so the usual ones share no memory.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Terms {
    None,
    One([Term; 1]),
    Two([Term; 2]),
    More(Arc<[Term]>),
}

impl Terms {
    pub fn of(terms: &[Term]) -> Self {
        match *terms {
            [] => Self::None,
            [only] => Self::One([only]),
            [first, second] => Self::Two([first, second]),
            _ => Self::More(terms.into()),
        }
    }
}

impl Deref for Terms {
    type Target = [Term];

    fn deref(&self) -> &[Term] {
        match self {
            Self::None => &[],
            Self::One(terms) => terms,
            Self::Two(terms) => terms,
            Self::More(terms) => terms,
        }
    }
}
