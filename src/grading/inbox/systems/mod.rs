//! What each LMS and form writes. A new one is a file here, and a line in [`SYSTEMS`].

mod blackboard;
mod brightspace;
mod canvas;
mod google_forms;
mod keys;
mod manaba;
mod microsoft_forms;
mod moodle;
mod responses;
mod system;

pub(super) use moodle::Moodle;
pub(super) use system::{Column, Export, Numbering, Receipt, System, Upload};

/// In the order in which they are tried.
pub(super) const SYSTEMS: [&dyn System; 7] = [
    &blackboard::Blackboard,
    &brightspace::Brightspace,
    &manaba::Manaba,
    &microsoft_forms::MicrosoftForms,
    &google_forms::GoogleForms,
    &Moodle,
    &canvas::Canvas,
];
