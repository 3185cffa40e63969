//! Limits on the work of evaluating.

use crate::base::limits::{EVALUATION_DEPTH, EVALUATION_STEPS};
use crate::base::{Error, Result};

/// Counts work and nesting, so that no template can hang the program or overflow its stack.
#[derive(Debug, Default)]
pub(crate) struct Meter {
    spent: u64,
    depth: usize,
}

impl Meter {
    #[inline]
    pub fn spend(&mut self, work: u64) -> Result<()> {
        self.spent += work;

        if self.spent > EVALUATION_STEPS {
            return Err(too_much_work());
        }

        Ok(())
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    /// Pays for one operation, a level deeper than the last.
    #[inline]
    pub(super) fn enter(&mut self) -> Result<()> {
        self.spent += 1;

        if self.spent > EVALUATION_STEPS {
            return Err(too_much_work());
        }
        if self.depth >= EVALUATION_DEPTH {
            return Err(too_deep());
        }

        self.depth += 1;
        Ok(())
    }

    /// Pays for an operation that goes no deeper, unless [`Self::enter`] would refuse it.
    #[inline(always)]
    pub(super) fn pays_for_leaf(&mut self) -> bool {
        let is_allowed = self.spent < EVALUATION_STEPS && self.depth < EVALUATION_DEPTH;

        self.spent += u64::from(is_allowed);
        is_allowed
    }

    pub(super) fn leave(&mut self) {
        self.depth -= 1;
    }
}

#[cold]
fn too_much_work() -> Error {
    let cause = format!("solving takes more than {EVALUATION_STEPS} operations");

    Error::new(cause).help("avoid nesting `root`, `argmin` and `integral` inside one another")
}

#[cold]
fn too_deep() -> Error {
    Error::new("this depends on too long a chain of steps")
        .help("define each step above those that use it")
}
