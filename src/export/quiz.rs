//! An assignment as the pools of a quiz.

use std::num::NonZeroUsize;

use super::changes::{Change, Changes, Place};
use super::pool::{self, Pool};
use crate::base::{DecimalMark, Result, Wording};
use crate::course::Record;
use crate::marking::Marking;

/// An assignment, ready to be written for any site.
#[derive(Debug)]
pub(crate) struct Export<'r> {
    pub(super) record: &'r Record,
    pub(super) wording: Wording,
    pub pools: Vec<Pool<'r>>,
}

impl<'r> Export<'r> {
    /// Keeps at most `most` variants in each pool.
    pub fn new(record: &'r Record, wording: Wording, most: Option<NonZeroUsize>) -> Result<Self> {
        let most = most.map_or(usize::MAX, NonZeroUsize::get);

        Ok(Self {
            record,
            wording,
            pools: pool::gather(record, most)?,
        })
    }

    pub(super) fn title(&self) -> &str {
        let settings = &self.record.settings;
        settings.title.get(settings.lang)
    }

    pub(super) fn marking(&self) -> &Marking {
        &self.record.settings.marking
    }

    /// Those to the assignment and its pools. Each question adds its own.
    pub(super) fn changes_on_every_site(&self) -> Changes {
        let mut changes = Changes::default();
        changes.note(Change::Redrawn, Place::Everywhere);

        let settings = &self.record.settings;
        if settings.instructions.is_some() || settings.deadline.is_some() {
            changes.note(Change::Settings, Place::Everywhere);
        }
        if settings.marking.decimal == DecimalMark::Comma {
            changes.note(Change::DecimalCommas, Place::Everywhere);
        }

        for pool in &self.pools {
            if pool.is_share_of_pick {
                changes.note(Change::PickShared, Place::Problem(pool.number));
            }
        }

        changes
    }
}
