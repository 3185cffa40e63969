//! Finds and loads a template: reads the YAML, resolves names and checks dimensions, before any
//! draw.

pub(crate) mod bank;
mod declare;
mod example;
mod image;
mod names;
mod order;
pub(super) mod param;
mod parts;
mod plot;
mod precision;
mod prose;
mod reader;
mod step;
mod structure;
mod template;
mod types;
mod variation;
mod verification;
