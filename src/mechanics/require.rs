//! Checks on arguments, worded alike everywhere.

use crate::base::limits::MAGNITUDE;
use crate::base::{Error, Result};

/// Refuses NaN and infinity.
pub(super) fn finite(what: &str, value: f64) -> Result<()> {
    if value.is_finite() {
        return Ok(());
    }

    Err(Error::new(format!("{what} is not a finite number"))
        .help("look for a division by zero in its formula"))
}

/// Refuses a quantity so large that calculating with it would overflow.
pub(super) fn bounded(what: &str, value: f64) -> Result<()> {
    finite(what, value)?;

    if value.abs() <= MAGNITUDE {
        Ok(())
    } else {
        Err(out_of_scale(what, "large"))
    }
}

fn out_of_scale(what: &str, way: &str) -> Error {
    Error::new(format!("{what} is too {way} to calculate with"))
        .help("check its value and its unit")
}

/// Refuses anything but a quantity above zero that can be calculated with.
pub(super) fn positive(what: &str, value: f64) -> Result<()> {
    bounded(what, value)?;

    if value <= 0.0 {
        let found = if value == 0.0 { "zero" } else { "negative" };
        return Err(Error::new(format!("{what} is {found}")).help("give it a value above zero"));
    }
    if value * MAGNITUDE < 1.0 {
        return Err(out_of_scale(what, "small"));
    }

    Ok(())
}

/// Refuses a pure number outside `0..=most`.
pub(super) fn up_to(what: &str, value: f64, most: f64) -> Result<()> {
    finite(what, value)?;

    if (0.0..=most).contains(&value) {
        return Ok(());
    }

    Err(Error::new(format!("{what} cannot be {value}"))
        .help(format!("give it a value from 0 to {most:e}")))
}

/// Refuses a pure number outside the open interval from -1 to 1.
pub(super) fn inside_unit(what: &str, value: f64) -> Result<()> {
    finite(what, value)?;

    if value.abs() < 1.0 {
        return Ok(());
    }

    Err(Error::new(format!("{what} cannot be {value}"))
        .help("give it a value above -1 and below 1"))
}

/// Refuses a count outside `1..=most`.
pub(super) fn count(what: &str, value: usize, most: usize) -> Result<()> {
    if (1..=most).contains(&value) {
        return Ok(());
    }

    Err(Error::new(format!("{what} cannot be {value}")).help(format!("keep it from 1 to {most}")))
}

/// Refuses a range that is empty, reversed or unbounded.
pub(super) fn range(from: f64, to: f64) -> Result<()> {
    finite("the width of the range to search", to - from)?;

    if from < to {
        return Ok(());
    }

    let cause = format!("the range to search, from {from} to {to}, is empty");
    Err(Error::new(cause).help("put the smaller end first"))
}
