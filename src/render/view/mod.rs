//! What layouts are given.

mod entry;
mod figure;
mod form;
mod key;
mod part;
mod problem;
mod step;

pub(crate) use self::entry::{EntryView, NoteView};
pub(crate) use self::figure::FigureView;
pub(super) use self::form::{Blank, Filling, Form};
pub(crate) use self::key::ListedKey;
pub(crate) use self::part::PartView;
pub(super) use self::part::USUAL_FIGURES;
pub(crate) use self::problem::ProblemView;
pub(crate) use self::step::StepView;
