//! The tables of docs/verification.md, which `--nocapture` prints.

use crate::build::{assert_close, error};

/// A printed table, whose every row is checked.
pub struct Table {
    tolerance: f64,
}

impl Table {
    pub fn within(tolerance: f64) -> Self {
        println!("\n| Case | Reference | Error |\n|---|---|---|");

        Self { tolerance }
    }

    #[track_caller]
    pub fn row(&self, case: &str, reference: f64, found: f64) {
        let ten_figures: f64 = format!("{reference:.9e}").parse().unwrap();
        println!(
            "| {case} | {ten_figures} | {:.0e} |",
            error(found, reference)
        );

        assert_close(found, reference, self.tolerance);
    }
}
