//! What late work costs.

use chrono::TimeDelta;
use serde::{Deserialize, Serialize};

use super::spec::{LateSpec, Period};
use crate::base::Result;
use crate::problem::Share;

/// A share of the score for each period that has begun since the deadline.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct LatePenalty {
    pub penalty: Share,
    pub per: Period,
}

impl LatePenalty {
    pub(super) fn compile(spec: &LateSpec) -> Result<Self> {
        Ok(Self {
            penalty: spec.penalty.read(Share::parse)?,
            per: spec.per,
        })
    }

    /// How many periods have begun, `delay` after the deadline.
    pub fn periods_in(&self, delay: TimeDelta) -> u32 {
        let period = match self.per {
            Period::Hour => TimeDelta::hours(1),
            Period::Day => TimeDelta::days(1),
            Period::Week => TimeDelta::weeks(1),
        };

        let seconds = delay.num_seconds().max(1).unsigned_abs();
        let periods = seconds.div_ceil(period.num_seconds().unsigned_abs());
        periods.try_into().unwrap_or(u32::MAX)
    }

    /// The share of the score that so many periods cost.
    pub fn share_for(&self, periods: u32) -> Share {
        let share = self.penalty.value() * f64::from(periods);
        Share::try_from(share).unwrap_or(Share::ALL)
    }
}
