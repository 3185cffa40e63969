//! A value for each of some parts, by label.

use indexmap::IndexMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A map that keeps the order of insertion. A class holds several for every student, each of a few
/// dozen parts, and a list takes half the room of a hash table.
#[derive(Clone, Debug)]
pub(crate) struct ByPart<T>(Vec<(Box<str>, T)>);

impl<T> ByPart<T> {
    pub fn with_capacity(parts: usize) -> Self {
        Self(Vec::with_capacity(parts))
    }

    pub fn get(&self, label: &str) -> Option<&T> {
        let (_, value) = self.0.iter().find(|(known, _)| **known == *label)?;
        Some(value)
    }

    /// Adds a part that it does not have yet.
    pub fn push(&mut self, label: &str, value: T) {
        self.0.push((label.into(), value));
    }

    /// Adds parts that it does not have yet.
    pub fn append(&mut self, mut others: Self) {
        self.0.append(&mut others.0);
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &T)> {
        self.0.iter().map(|(label, value)| (&**label, value))
    }
}

impl<'a, T> IntoIterator for &'a ByPart<T> {
    type Item = &'a (Box<str>, T);
    type IntoIter = std::slice::Iter<'a, (Box<str>, T)>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}

impl<T> From<IndexMap<String, T>> for ByPart<T> {
    fn from(map: IndexMap<String, T>) -> Self {
        let mut parts = Self::with_capacity(map.len());
        for (label, value) in map {
            parts.0.push((label.into(), value));
        }
        parts
    }
}

/// The order does not count.
impl<T: PartialEq> PartialEq for ByPart<T> {
    fn eq(&self, other: &Self) -> bool {
        let is_in_other = |(label, value)| other.get(label) == Some(value);
        self.0.len() == other.0.len() && (self.0 == other.0 || self.iter().all(is_in_other))
    }
}

impl<T: Serialize> Serialize for ByPart<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for ByPart<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        IndexMap::deserialize(deserializer).map(Self::from)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(json: &str) -> ByPart<u32> {
        serde_json::from_str(json).unwrap()
    }

    #[test]
    fn it_is_stored_as_an_object_in_its_own_order() {
        let json = r#"{"2a":1,"10a":2,"1b":3}"#;

        assert_eq!(serde_json::to_string(&read(json)).unwrap(), json);
    }

    #[test]
    fn the_same_parts_are_equal_in_any_order() {
        let parts = read(r#"{"1a":1,"1b":2}"#);

        assert_eq!(parts, read(r#"{"1b":2,"1a":1}"#));
        assert_ne!(parts, read(r#"{"1b":1,"1a":2}"#));
        assert_ne!(read(r#"{"1a":1}"#), parts);
    }
}
