//! How much of a long sweep a test runs: a sample under `cargo test`, and all of it in `.ci/run`.

use std::env;

const SWITCH: &str = "STRUTSET_FULL_SWEEPS";

/// `full` if sweeps are to run in full, and otherwise `quick`.
pub fn quick_or_full<T>(quick: T, full: T) -> T {
    match env::var_os(SWITCH) {
        Some(_) => full,
        None => quick,
    }
}

/// All the `cases` if sweeps are to run in full, and otherwise one in `step`, from the first.
pub fn one_in<T>(step: usize, cases: impl IntoIterator<Item = T>) -> Vec<T> {
    let step = quick_or_full(step, 1);

    cases.into_iter().step_by(step).collect()
}
