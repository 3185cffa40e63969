//! A bounded cache for conversions of text that repeats from one student to the next.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use crate::base::Result;

/// The text that a generation may hold.
const GENERATION_BYTES: usize = 1 << 20;

/// When the young generation is full it becomes the old one, so only what is still in use survives.
#[derive(Default)]
pub(super) struct Memo(RefCell<Generations>);

#[derive(Default)]
struct Generations {
    young: HashMap<Box<str>, Rc<str>>,
    old: HashMap<Box<str>, Rc<str>>,
    young_bytes: usize,
}

impl Memo {
    pub fn get(&self, input: &str, convert: impl FnOnce() -> Result<String>) -> Result<Rc<str>> {
        if let Some(output) = self.0.borrow().young.get(input) {
            return Ok(output.clone());
        }
        let survivor = self.0.borrow_mut().old.remove_entry(input);
        let (input, output) = match survivor {
            Some(entry) => entry,
            None => (input.into(), convert()?.into()),
        };
        let mut held = self.0.borrow_mut();
        if held.young_bytes > GENERATION_BYTES {
            held.old = std::mem::take(&mut held.young);
            held.young_bytes = 0;
        }
        held.young_bytes += input.len() + output.len();
        held.young.insert(input, output.clone());
        Ok(output)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_in_use_survives_and_the_rest_is_dropped() {
        let memo = Memo::default();
        memo.get("kept", || Ok("first".into())).unwrap();
        for number in 0..40 {
            memo.get(&number.to_string(), || Ok("x".repeat(GENERATION_BYTES / 8)))
                .unwrap();
            assert_eq!(&*memo.get("kept", || Ok("again".into())).unwrap(), "first");
        }
        assert_eq!(&*memo.get("0", || Ok("again".into())).unwrap(), "again");
    }
}
