//! The parameters of a template, as an assignment or the command line adjusts them.

use super::Template;
use super::param::{Domain, Given, Param};
use super::spec::ParamSpec;
use crate::base::yaml::{Scalar, ShortOr};
use crate::base::{Error, Result, did_you_mean};
use crate::expr::{Slot, Typing};

/// A template's parameters, some perhaps fixed or drawn otherwise.
#[derive(Clone)]
pub(crate) struct Sampler<'t> {
    pub(super) template: &'t Template,
    pub(super) params: Vec<Param>,
}

impl<'t> Sampler<'t> {
    pub fn new(template: &'t Template) -> Self {
        Self {
            template,
            params: template
                .names
                .params()
                .map(|(_, param)| param.clone())
                .collect(),
        }
    }

    fn slot(&self, name: &str) -> Result<Slot> {
        let names = &self.template.names;
        names.find(name, "parameter", names.param_slots())
    }

    /// Fixes a parameter at any physically valid value.
    pub fn set(&mut self, name: &str, text: &str) -> Result<()> {
        let names = &self.template.names;
        let slot = self.slot(name)?;
        let original = names
            .params()
            .nth(slot.0)
            .map_or(&self.params[slot.0], |(_, param)| param);
        let given = original.read_physical(name, text.trim())?;
        self.possible(slot, &given)?;
        self.keep_nearest_rows(slot, &given);
        self.params[slot.0].domain = Domain::fixed(given);
        Ok(())
    }

    fn possible(&self, slot: Slot, given: &Given) -> Result<()> {
        match (given.label(), self.template.names.labels(slot)) {
            (Some(label), Some(labels)) if !labels.contains(&label) => Err(Error::new(format!(
                "`{}` cannot be `{label}`",
                self.template.names.name(slot)
            ))
            .help(did_you_mean(label, labels))),
            _ => Ok(()),
        }
    }

    /// Narrows a table to the rows nearest to a value set in one column, so that timber's E comes with timber.
    fn keep_nearest_rows(&mut self, slot: Slot, given: &Given) {
        let distance = |row: &Given| match (row.quantity(), given.quantity()) {
            (Some(a), Some(b)) => {
                (a.si() - b.si()).abs() / (a.si().abs() + b.si().abs()).max(f64::MIN_POSITIVE)
            }
            _ => f64::from(row.label() != given.label()),
        };
        let distances: Vec<f64> = self.params[slot.0]
            .domain
            .listed()
            .iter()
            .map(distance)
            .collect();
        let least = distances.iter().copied().fold(f64::INFINITY, f64::min);
        let stream = self.params[slot.0].stream.clone();
        self.keep_rows(
            &stream,
            &distances
                .iter()
                .map(|&distance| distance <= least)
                .collect::<Vec<_>>(),
        );
    }

    /// Draws a parameter as an assignment says.
    pub fn replace(&mut self, name: &Scalar, spec: &ParamSpec) -> Result<()> {
        let slot = name.read(|name| self.slot(name))?;
        if let ShortOr::Short(value) = spec {
            return value.read(|text| self.set(&name.text, text));
        }
        let domain = Domain::compile(name, spec)?;
        let (due, found) = (self.template.names[slot].type_of, domain.get(0).type_of());
        if found != due {
            let example = self.params[slot.0].domain.get(0);
            return Err(name
                .error(format!("expected {due}, found {found}"))
                .help(format!("give values like `{example}`")));
        }
        let held = &self.params[slot.0];
        let as_listed = |given: &Given| {
            self.possible(slot, given)
                .and_then(|()| held.read_physical(&name.text, &given.to_string()))
        };
        let domain = match domain {
            Domain::List(values) => Domain::List(
                values
                    .iter()
                    .map(as_listed)
                    .collect::<Result<_>>()
                    .map_err(|error| error.at(&name.span))?,
            ),
            range => as_listed(&range.get(0))
                .map(|_| range)
                .map_err(|error| error.at(&name.span))?,
        };
        // Values listed for one column of a table keep the rest of their rows.
        if !self.keep_listed_rows(slot, &domain) {
            self.params[slot.0].stream = name.text.as_str().into();
            self.params[slot.0].domain = domain;
        }
        Ok(())
    }

    fn keep_listed_rows(&mut self, slot: Slot, domain: &Domain) -> bool {
        let Param {
            stream,
            domain: column,
            ..
        } = self.params[slot.0].clone();
        let in_table = &*stream != self.template.names.name(slot);
        if !in_table
            || domain.listed().is_empty()
            || !domain
                .listed()
                .iter()
                .all(|given| column.listed().contains(given))
        {
            return false;
        }
        self.keep_rows(
            &stream,
            &column
                .listed()
                .iter()
                .map(|row| domain.listed().contains(row))
                .collect::<Vec<_>>(),
        );
        true
    }

    fn keep_rows(&mut self, table: &str, kept: &[bool]) {
        for param in self
            .params
            .iter_mut()
            .filter(|param| &*param.stream == table)
        {
            if let Domain::List(rows) = &mut param.domain
                && rows.len() == kept.len()
            {
                let mut kept = kept.iter();
                rows.retain(|_| kept.next() == Some(&true));
            }
        }
    }

    /// How many combinations of values there are, before `require`.
    pub fn combinations(&self) -> f64 {
        let mut counts = std::collections::BTreeMap::new();
        for param in &self.params {
            let count = counts.entry(&param.stream).or_insert(1);
            *count = param.domain.count().max(*count);
        }
        counts.values().map(|&count| count as f64).product()
    }
}
