//! A bounded cache for conversions of text that repeats from one student to the next.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use crate::base::Result;

/// The text that a generation may hold.
const GENERATION_BYTES: usize = 1 << 20;

/// When the young generation is full it becomes the old one, so only what is still in use survives.
#[derive(Default)]
pub(super) struct Cache(RefCell<Generations>);

#[derive(Default)]
struct Generations {
    young: HashMap<Box<str>, Rc<str>>,
    old: HashMap<Box<str>, Rc<str>>,
    young_bytes: usize,
}

impl Cache {
    /// What `input` was converted to before, or else what `convert` gives.
    pub fn get(&self, input: &str, convert: impl FnOnce() -> Result<String>) -> Result<Rc<str>> {
        if let Some(output) = self.0.borrow().young.get(input) {
            return Ok(output.clone());
        }

        let survivor = self.0.borrow_mut().old.remove_entry(input);
        let (input, output) = match survivor {
            Some(entry) => entry,
            None => (input.into(), convert()?.into()),
        };

        self.0.borrow_mut().add(input, output.clone());
        Ok(output)
    }
}

impl Generations {
    fn add(&mut self, input: Box<str>, output: Rc<str>) {
        if self.young_bytes > GENERATION_BYTES {
            self.old = std::mem::take(&mut self.young);
            self.young_bytes = 0;
        }

        self.young_bytes += input.len() + output.len();
        self.young.insert(input, output);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_in_use_survives_and_the_rest_is_dropped() {
        let cache = Cache::default();
        let get = |input: &str, output: &str| cache.get(input, || Ok(output.into())).unwrap();
        let large = "x".repeat(GENERATION_BYTES / 8);

        get("kept", "first");
        for number in 0..40 {
            get(&number.to_string(), &large);
            assert_eq!(&*get("kept", "again"), "first");
        }

        assert_eq!(&*get("0", "again"), "again");
    }
}
