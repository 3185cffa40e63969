//! A program written against release 0.1. It names every public item, so it must go on compiling.
//!
//! Structs are built field by field and enums are matched without a wildcard, as a caller may.

mod course;
mod finite_elements;
mod hand_methods;
mod problems;
mod structures;

/// Within a tenth of a per cent.
#[track_caller]
fn assert_near(found: f64, expected: f64) {
    let error = (found / expected - 1.0).abs();
    assert!(error < 1e-3, "found {found}, expected {expected}");
}
