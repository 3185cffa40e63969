//! Calls the public commands, and holds each to what the program does with the same input.

mod authoring;
mod class;
mod progress;
#[path = "../cli/support.rs"]
#[allow(dead_code, reason = "the tests of the program use the rest")]
mod support;
mod twins;
