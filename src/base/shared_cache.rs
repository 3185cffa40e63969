//! A bounded cache that all threads share.

use std::hash::Hash;
use std::sync::{PoisonError, RwLock};

use ahash::HashMap;

use super::Result;

/// Beyond this many entries, those that are kept make way.
const MOST_KEPT: usize = 4096;

#[derive(Debug)]
pub(crate) struct SharedCache<K, V>(RwLock<HashMap<K, V>>);

impl<K, V> Default for SharedCache<K, V> {
    fn default() -> Self {
        Self(RwLock::default())
    }
}

impl<K: Clone + Eq + Hash, V: Clone> SharedCache<K, V> {
    pub fn get(&self, key: &K) -> Option<V> {
        let kept = self.0.read().unwrap_or_else(PoisonError::into_inner);

        kept.get(key).cloned()
    }

    pub fn keep(&self, key: K, value: V) {
        let mut kept = self.0.write().unwrap_or_else(PoisonError::into_inner);

        if kept.len() >= MOST_KEPT {
            kept.clear();
        }
        kept.insert(key, value);
    }

    /// No lock is held while `make` runs, so two threads may both make a value.
    pub fn get_or_make(&self, key: &K, make: impl FnOnce() -> Result<V>) -> Result<V> {
        if let Some(value) = self.get(key) {
            return Ok(value);
        }

        let value = make()?;
        self.keep(key.clone(), value.clone());
        Ok(value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_made_once_until_the_cache_is_full() {
        let cache = SharedCache::default();

        assert_eq!(cache.get_or_make(&0, || Ok("first")).unwrap(), "first");
        assert_eq!(cache.get_or_make(&0, || Ok("second")).unwrap(), "first");

        for key in 1..=MOST_KEPT {
            cache.keep(key, "other");
        }
        assert_eq!(cache.get(&0), None);
    }
}
