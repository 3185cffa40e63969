//! The values of a problem's parameters, as a sheet prints them.

use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Room enough for the values of most problems.
const USUAL_BYTES: usize = 128;

/// A list of texts, kept as one with each after its length, like `5:60 mm3:3 m`. A large class has
/// a million of them, and apart they would take three times the room.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct PrintedValues(Arc<str>);

impl PrintedValues {
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        let mut rest = &*self.0;

        std::iter::from_fn(move || {
            let (length, from_value) = rest.split_once(':')?;
            let (value, after) = from_value.split_at_checked(length.parse().ok()?)?;

            rest = after;
            Some(value)
        })
    }
}

impl FromIterator<String> for PrintedValues {
    fn from_iter<I: IntoIterator<Item = String>>(values: I) -> Self {
        let mut joined = String::with_capacity(USUAL_BYTES);

        for value in values {
            joined.extend([itoa::Buffer::new().format(value.len()), ":", &value]);
        }
        Self(joined.into())
    }
}

impl Serialize for PrintedValues {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}

impl<'de> Deserialize<'de> for PrintedValues {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Vec::<String>::deserialize(deserializer).map(Self::from_iter)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_values_come_back_as_they_were_stored() {
        for json in [r#"["60 mm","","1:2","両端ピン","3:"]"#, r#"[""]"#, "[]"] {
            let values: PrintedValues = serde_json::from_str(json).unwrap();

            assert_eq!(serde_json::to_string(&values).unwrap(), json);
        }
    }
}
