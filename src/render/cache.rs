//! A bounded cache for what is made from text that repeats from one student to the next.

use std::cell::RefCell;

use ahash::HashMap;

/// The text that a generation may hold.
const GENERATION_BYTES: usize = 2 << 20;
/// What an entry takes besides its text.
const ENTRY_BYTES: usize = 128;

/// When the young generation is full it becomes the old one, so only what is still in use survives.
pub(super) struct Cache<V>(RefCell<Generations<V>>);

struct Generations<V> {
    young: HashMap<Box<[u8]>, Entry<V>>,
    old: HashMap<Box<[u8]>, Entry<V>>,
    young_bytes: usize,
}

struct Entry<V> {
    value: V,
    bytes: usize,
}

impl<V> Default for Cache<V> {
    fn default() -> Self {
        Self(RefCell::new(Generations {
            young: HashMap::default(),
            old: HashMap::default(),
            young_bytes: 0,
        }))
    }
}

impl<V: Clone> Cache<V> {
    pub fn get(&self, key: &[u8]) -> Option<V> {
        self.read(key, V::clone)
    }

    /// What `look` makes of a value. It must not use the cache itself.
    pub fn read<T>(&self, key: &[u8], look: impl FnOnce(&V) -> T) -> Option<T> {
        let mut generations = self.0.borrow_mut();
        if let Some(entry) = generations.young.get(key) {
            return Some(look(&entry.value));
        }

        let (key, survivor) = generations.old.remove_entry(key)?;
        let seen = look(&survivor.value);
        generations.add(key, survivor);

        Some(seen)
    }

    /// Keeps a value that holds this many bytes.
    pub fn keep(&self, key: &[u8], value: V, bytes: usize) {
        let entry = Entry {
            value,
            bytes: ENTRY_BYTES + key.len() + bytes,
        };

        self.0.borrow_mut().add(key.into(), entry);
    }
}

impl<V> Generations<V> {
    fn add(&mut self, key: Box<[u8]>, entry: Entry<V>) {
        if self.young_bytes > GENERATION_BYTES {
            self.old = std::mem::take(&mut self.young);
            self.young_bytes = 0;
        }

        self.young_bytes += entry.bytes;
        self.young.insert(key, entry);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_in_use_survives_and_the_rest_is_dropped() {
        let cache = Cache::default();

        cache.keep(b"kept", 100, 1);
        for number in 0..40 {
            cache.keep(&[number], number, GENERATION_BYTES / 8);
            assert_eq!(cache.get(b"kept"), Some(100));
        }

        assert_eq!(cache.get(&[39]), Some(39));
        assert_eq!(cache.get(&[0]), None);
    }
}
