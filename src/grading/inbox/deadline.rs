//! The one place that decides whether an attempt is late.

use chrono::NaiveTime;

use super::attempt::Attempt;
use super::options::InboxOptions;
use super::time::Time;
use super::warnings::Warnings;
use crate::base::{Error, Result};

const UNTIMED: &str = "THE DEADLINE WAS NOT APPLIED to answers without a time, which all count; \
                       if a column holds the times, name it with --time-column";
const ONE_ZONE: &str = "only one of its times and the deadline states a time zone, \
                        so both were read on the same clock; give --time-zone to be sure";
const DATE_ONLY: &str = "answers with the deadline's date and no time of day count as on time";

/// The last moment that counts, if there is one.
pub(super) struct Deadline {
    time: Option<Time>,
    /// It was given for this run, so it is meant to apply to these very files.
    is_from_flag: bool,
    accepts_untimed: bool,
}

impl Deadline {
    pub fn of(options: &InboxOptions) -> Self {
        let time = options.class_deadline();
        Self {
            time: time.map(|time| time.or_in(options.time_zone)),
            is_from_flag: options.deadline.is_some(),
            accepts_untimed: options.accept_untimed,
        }
    }

    /// Whether an attempt is late, if `time` is when it came.
    pub fn is_missed(&self, attempt: &Attempt, time: Option<Time>) -> bool {
        let Some(deadline) = self.time else {
            return false;
        };
        if attempt.is_flagged_late && !self.accepts_untimed {
            return true;
        }
        time.is_some_and(|time| time.is_after(deadline))
    }

    /// What follows "are late" in the warning about an attempt that missed it.
    pub fn explain(&self, attempt: &Attempt) -> String {
        if attempt.is_flagged_late && !self.accepts_untimed {
            return " by the LMS's own due date; give --accept-untimed to count them".to_owned();
        }

        let mut text = String::new();
        if let Some(time) = attempt.time.and_then(|time| time.certain()) {
            text.push_str(&format!(" ({time})"));
        }
        if let Some(deadline) = self.time {
            text.push_str(&format!("; the deadline was {deadline}"));
        }
        text
    }

    /// Where the deadline cannot be applied with certainty.
    ///
    /// It is an error if `--deadline` was given for a table and would do nothing at all.
    pub fn caveats(&self, attempts: &[Attempt]) -> Result<Vec<String>> {
        if self.time.is_none() {
            return Ok(Vec::new());
        }
        self.check_that_it_applies(attempts)?;

        let mut caveats = indexmap::IndexSet::new();
        for attempt in attempts {
            if let Some(caveat) = self.caveat(attempt) {
                caveats.insert((&*attempt.origin.file, caveat));
            }
        }

        let mut warnings = Warnings::default();
        for (file, caveat) in caveats {
            warnings.remark(file, caveat);
        }
        Ok(warnings.into_lines())
    }

    fn check_that_it_applies(&self, attempts: &[Attempt]) -> Result<()> {
        let any_is_timed = attempts.iter().any(|attempt| attempt.time.is_some());
        if !self.is_from_flag || self.accepts_untimed || any_is_timed {
            return Ok(());
        }
        let Some(row) = attempts.iter().find(|attempt| attempt.is_in_class_table) else {
            return Ok(());
        };

        let cause = "found no column of times that can be read, so --deadline cannot be applied";
        let remedy = "name the column with --time-column, \
                      or give --accept-untimed to count every answer as on time";
        Err(Error::new(cause).help(remedy).context(&row.origin.file))
    }

    fn caveat(&self, attempt: &Attempt) -> Option<&'static str> {
        let deadline = self.time?;
        let Some(written) = attempt.time else {
            let is_settled = self.accepts_untimed || attempt.is_flagged_late;
            return if is_settled { None } else { Some(UNTIMED) };
        };

        for time in [written.likely, written.other] {
            if time.zone_could_reorder(deadline) {
                return Some(ONE_ZONE);
            }

            let is_same_day = time.clock.date() == deadline.clock.date();
            if is_same_day && time.clock.time() == NaiveTime::MIN && !deadline.ends_its_day() {
                return Some(DATE_ONLY);
            }
        }
        None
    }
}
