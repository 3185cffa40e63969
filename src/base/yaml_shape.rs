//! Explains a value of the wrong shape: where it is, what belongs there, and an example.

use std::fmt;

use serde::de::{MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_saphyr::{Error as Fault, Spanned};

use super::Error;

/// What a value that has a short form and a full one says to a list.
pub(super) const LIST_REFUSED: &str = "expected a single value or a mapping, found a list";

/// What a table expects of its value.
pub(crate) const ROWS_OR_FILE: &str = "a list of rows or the name of a file";

/// Stands in a path for an entry of a list.
const ITEM: &str = "-";

const EXAMPLES: &str = include_str!("yaml_shapes.txt");

/// What the reader wanted.
#[derive(Clone, Copy)]
pub(super) enum Shape {
    Mapping,
    List,
    RowsOrFile,
    Single,
    SingleOrMapping,
    WholeNumber,
    Truth,
}

impl Shape {
    /// The shape that `fault` asks for, if it is about one.
    pub fn wanted_by(fault: &Fault) -> Option<Self> {
        match fault {
            Fault::Unexpected { expected, .. } => match *expected {
                "mapping start" => Some(Self::Mapping),
                "sequence start" => Some(Self::List),
                "string scalar" | "scalar" => Some(Self::Single),
                _ => None,
            },
            Fault::SerdeInvalidType { unexpected, .. } if unexpected == "unit variant" => {
                Some(Self::Mapping)
            }
            Fault::SerdeInvalidType { expected, .. } if expected == ROWS_OR_FILE => {
                Some(Self::RowsOrFile)
            }
            Fault::Message { msg, .. } if msg == LIST_REFUSED => Some(Self::SingleOrMapping),
            Fault::ExternallyTaggedEnumExpectedScalarOrMapping { .. } => {
                Some(Self::SingleOrMapping)
            }
            Fault::InvalidScalar { ty, .. } if ty.starts_with('u') => Some(Self::WholeNumber),
            Fault::InvalidBooleanStrict { .. } => Some(Self::Truth),
            _ => None,
        }
    }

    fn in_words(self) -> &'static str {
        match self {
            Self::Mapping => "a mapping of keys to values",
            Self::List => "a list",
            Self::RowsOrFile => ROWS_OR_FILE,
            Self::Single => "a single value",
            Self::SingleOrMapping => "a single value or a mapping",
            Self::WholeNumber => "a whole number",
            Self::Truth => "`true` or `false`",
        }
    }

    fn example(self) -> &'static str {
        match self {
            Self::Mapping => "{key: value, other: value}",
            Self::List | Self::RowsOrFile => "[first, second]",
            Self::Single | Self::SingleOrMapping => "'one value, in quotes if it has [ ] or { }'",
            Self::WholeNumber => "3",
            Self::Truth => "true",
        }
    }
}

/// The error for the value that starts at byte `start` of `document`, if it can be found.
pub(super) fn misshapen(wanted: Shape, document: &str, start: usize) -> Option<Error> {
    let root: Spanned<Node> = serde_saphyr::from_str(document).ok()?;
    let mut path = Vec::new();
    let found = find(&root, start, &mut path)?;

    let place = match path.iter().rfind(|key| **key != ITEM) {
        Some(key) if path.last() == Some(&ITEM) => format!("in each entry of `{key}`"),
        Some(key) => format!("under `{key}`"),
        None => "as the whole file".to_owned(),
    };
    let found = match (wanted, found) {
        (Shape::WholeNumber | Shape::Truth, Node::Single) => "something else",
        _ => found.in_words(),
    };
    let cause = format!("expected {} {place}, found {found}", wanted.in_words());

    let example = example_at(&path, wanted).replace('\n', "\n  ");
    Some(Error::new(cause).help(format!("write it like\n  {example}")))
}

fn example_at(path: &[&str], wanted: Shape) -> String {
    for entry in EXAMPLES.split("\n== ").skip(1) {
        let mut lines = entry.lines();
        let keys: Vec<&str> = lines.next().unwrap_or_default().split(' ').collect();
        let mut pairs = keys.iter().rev().zip(path.iter().rev());

        if keys.len() <= path.len() && pairs.all(|(key, step)| *key == "*" || key == step) {
            return Vec::from_iter(lines).join("\n").trim_end().to_owned();
        }
    }

    match path.last() {
        // Only a shared table is a list as a whole.
        None if matches!(wanted, Shape::List) => "- {material: steel, E: 205 GPa}".to_owned(),
        None => "format: 1\ntitle: Buckling".to_owned(),
        Some(&ITEM) => format!("- {}", wanted.example()),
        Some(key) => format!("{key}: {}", wanted.example()),
    }
}

/// The outermost value that starts at `start`; `path` is left with the keys that lead to it.
fn find<'a>(node: &'a Spanned<Node>, start: usize, path: &mut Vec<&'a str>) -> Option<&'a Node> {
    if node.referenced.span().byte_offset() == Some(start as u64) {
        return Some(&node.value);
    }

    let (Node::List(children) | Node::Mapping(children)) = &node.value else {
        return None;
    };
    for (key, child) in children {
        path.push(key);
        if let Some(found) = find(child, start, path) {
            return Some(found);
        }
        path.pop();
    }
    None
}

/// Any YAML, as far as its shape goes.
enum Node {
    Nothing,
    Single,
    /// Each entry is under the key [`ITEM`].
    List(Vec<(String, Spanned<Node>)>),
    Mapping(Vec<(String, Spanned<Node>)>),
}

impl Node {
    fn in_words(&self) -> &'static str {
        match self {
            Self::Nothing => "nothing",
            Self::Single => "a single value",
            Self::List(_) => "a list",
            Self::Mapping(_) => "a mapping",
        }
    }
}

struct NodeVisitor;

impl<'de> Visitor<'de> for NodeVisitor {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    fn visit_unit<E>(self) -> Result<Node, E> {
        Ok(Node::Nothing)
    }

    fn visit_str<E>(self, _: &str) -> Result<Node, E> {
        Ok(Node::Single)
    }

    fn visit_bool<E>(self, _: bool) -> Result<Node, E> {
        Ok(Node::Single)
    }

    fn visit_i64<E>(self, _: i64) -> Result<Node, E> {
        Ok(Node::Single)
    }

    fn visit_u64<E>(self, _: u64) -> Result<Node, E> {
        Ok(Node::Single)
    }

    fn visit_f64<E>(self, _: f64) -> Result<Node, E> {
        Ok(Node::Single)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let mut entries = Vec::new();
        while let Some(entry) = list.next_element()? {
            entries.push((ITEM.to_owned(), entry));
        }
        Ok(Node::List(entries))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let mut entries = Vec::new();
        while let Some(entry) = map.next_entry()? {
            entries.push(entry);
        }
        Ok(Node::Mapping(entries))
    }
}

impl<'de> Deserialize<'de> for Node {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(NodeVisitor)
    }
}
