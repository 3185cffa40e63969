//! Proves templates over many draws, and measures how well they will serve a class.

mod findings;
mod run;
mod trial;

pub use findings::{Findings, MistakeFindings, PartFindings};
pub use run::{CheckOptions, Checked, check, check_each};
