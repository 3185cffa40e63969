//! Reads a whole document, and checks its format number.

use serde::de::DeserializeOwned;

use super::scalar::set_document;
use crate::base::yaml_errors::explain;
use crate::base::{Error, Result, Source, Span, limits};

/// Reads a document, refusing unknown and repeated keys.
pub(crate) fn read<T: DeserializeOwned>(source: &Source) -> Result<T> {
    let mut budget = serde_saphyr::Budget::default();
    budget.max_nodes = limits::YAML_VALUES;
    budget.max_aliases = limits::YAML_ALIASES;

    let mut options = serde_saphyr::Options::default();
    options.budget = Some(budget);
    options.strict_booleans = true;
    options.with_snippet = false;

    set_document(source.text.clone());

    serde_saphyr::from_str_with_options(&source.text, options)
        .map_err(|fault| explain(&fault, source))
}

/// A document that states its `format`.
pub(crate) trait Versioned: DeserializeOwned {
    const NEWEST: u32;

    fn format(&self) -> u32;
}

/// Reads a document. One of a newer format is named as such, even if its keys are unknown.
pub(crate) fn read_versioned<T: Versioned>(source: &Source) -> Result<T> {
    let document = read::<T>(source);
    let place = place_of_format(&source.text);

    let format = match (&document, &place) {
        (Ok(document), _) => Some(document.format()),
        (Err(_), Some(place)) => number_before_comment(&source.text[place.clone()]),
        (Err(_), None) => None,
    };
    let Some(format) = format else {
        return document;
    };
    if (1..=T::NEWEST).contains(&format) {
        return document;
    }

    let mut error = unreadable_format(format, T::NEWEST);
    if let Some(place) = &place {
        error = error.at(place);
    }

    Err(error.in_source(source))
}

/// Where the rest of the line that starts with `format:` stands.
fn place_of_format(text: &str) -> Option<Span> {
    let stated = text.lines().find_map(|line| line.strip_prefix("format:"))?;
    let start = stated.as_ptr().addr() - text.as_ptr().addr();

    Some(start..start + stated.len())
}

fn number_before_comment(text: &str) -> Option<u32> {
    let value = text.split('#').next()?;

    value.trim().parse().ok()
}

fn unreadable_format(format: u32, newest: u32) -> Error {
    let (age, remedy) = if format > newest {
        ("newer than", "upgrade strutset")
    } else {
        ("unknown to", "write `format: 1`")
    };
    let cause = format!("format {format} is {age} this strutset, which reads format {newest}");

    Error::new(cause).help(remedy)
}
