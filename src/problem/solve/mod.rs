//! Draws a template's numbers, computes its steps, and checks them.

mod draw;
mod example;
mod formula;
mod instance;

mod random;
mod row_names;
mod sampler;
mod shortcut;
mod solver;
pub(super) mod structure;
#[cfg(test)]
mod tests;
mod values;
mod verify;

pub use instance::Instance;
pub(crate) use random::DrawKey;
pub(crate) use sampler::Sampler;
pub(crate) use solver::Deviation;
pub(super) use solver::Solver;
