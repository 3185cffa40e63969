//! The working, read as a teacher and as a student would.

#![expect(
    clippy::disallowed_methods,
    reason = "a student's calculator need not agree to the last bit"
)]

mod bank;
mod calculator;
mod lines;
mod quoting;
