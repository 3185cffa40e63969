//! Gives each of a template's names a slot, before any is defined.

use std::sync::Arc;

use crate::base::yaml::{Map, Scalar};
use crate::base::{Error, Result, limits};
use crate::expr::{RESERVED, Slot};
use crate::problem::spec::{Show, TemplateSpec, TextSpec};

/// What a name stands for, which decides where a text may quote it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NameKind {
    Given,
    /// Only a solution may quote it.
    Computed,
    Structure,
}

/// Each list is in the order of the slots.
#[derive(Default)]
pub(super) struct Declarations {
    pub names: Vec<Arc<str>>,
    pub kinds: Vec<NameKind>,
    /// The names with their places in the file.
    pub written: Vec<Scalar>,
}

impl Declarations {
    pub fn of(spec: &TemplateSpec) -> Result<Self> {
        let mut declarations = Self::default();

        let table_columns = spec.tables.values().flat_map(|table| columns(table.rows()));
        let given = spec
            .params
            .keys()
            .chain(table_columns)
            .chain(spec.symbols.keys());
        for name in given {
            declarations.add(name, NameKind::Given)?;
        }

        for (name, step) in spec.steps.iter() {
            let is_given = step.show == Some(Show::Sheet) && step.options.is_none();
            let kind = if is_given {
                NameKind::Given
            } else {
                NameKind::Computed
            };
            declarations.add(name, kind)?;
        }

        for name in spec.structures.keys() {
            declarations.add(name, NameKind::Structure)?;
        }

        Ok(declarations)
    }

    pub fn slot(&self, name: &str) -> Option<Slot> {
        let index = self.names.iter().position(|known| &**known == name)?;
        Some(Slot(index))
    }

    fn add(&mut self, name: &Scalar, kind: NameKind) -> Result<()> {
        let text = name.text.as_str();

        if !is_name(text) || RESERVED.contains(&text) {
            return Err(name.error(format!("`{text}` cannot be a name")).help(
                "use a letter followed by letters, digits and `_`; \
                 `pi`, `and`, `or` and `not` are taken",
            ));
        }

        if let Some(first) = self.slot(text) {
            return Err(Error::new(format!("`{text}` is defined twice"))
                .label(self.written[first.0].span.clone(), "here")
                .label(name.span.clone(), "and here")
                .help("rename one of them"));
        }

        let most = limits::TEMPLATE_NAMES;
        if self.names.len() == most {
            return Err(name
                .error(format!("a template can define at most {most} names"))
                .help("split the problem in two"));
        }

        self.names.push(text.into());
        self.kinds.push(kind);
        self.written.push(name.clone());
        Ok(())
    }
}

/// Whether `text` has the form of a name.
pub(super) fn is_name(text: &str) -> bool {
    let is_allowed = |letter: char| letter.is_alphanumeric() || letter == '_';
    text.starts_with(char::is_alphabetic) && text.chars().all(is_allowed)
}

/// A table's columns are the keys of its first row.
pub(super) fn columns(rows: &[Map<TextSpec>]) -> Vec<&Scalar> {
    match rows.first() {
        Some(row) => row.keys().collect(),
        None => Vec::new(),
    }
}
