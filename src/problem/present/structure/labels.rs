//! Labels the fields of one structure, without giving an answer away.

use super::sum::{self, Sum};
use crate::base::{Result, Wording};
use crate::expr::{Expr, Kind};
use crate::problem::model::Prose;
use crate::problem::model::structure::{FieldId, Fields};
use crate::problem::present::scene::{Audience, Label};
use crate::problem::solve::Instance;
use crate::problem::spec::Show;
use crate::units::{Dimension, Unit};

/// Loads that must grow by more than this factor to buckle a structure are below its buckling load.
pub(super) const AT_BUCKLING: f64 = 1.01;

/// The label of a load that the template does not give.
pub(super) const UNKNOWN_LOAD: &str = "P";

pub(super) struct FieldLabels<'a> {
    pub fields: &'a Fields,
    pub instance: &'a Instance<'a>,
    pub audience: Audience,
    pub wording: &'a Wording,
    pub detail: Detail,
}

/// How much a label tells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Detail {
    Symbols,
    /// With each value that the reader may know.
    Values,
    /// The symbol of a load at buckling, which is the only load of its structure.
    Critical,
    /// The same for one of several loads, which their subscripts may tell apart.
    CriticalAmongOthers,
}

impl FieldLabels<'_> {
    /// The same labels without values.
    pub fn in_symbols(&self) -> Self {
        Self {
            detail: Detail::Symbols,
            ..*self
        }
    }

    /// The labels of these loads when they have grown to buckle the structure.
    pub fn at_buckling(&self, loads: &[FieldId]) -> Self {
        let symbols = |id: FieldId| self.instance.in_symbols(&self.fields[id].expr).tex;
        let are_alike = loads.iter().all(|&id| symbols(id) == symbols(loads[0]));

        let detail = if are_alike {
            Detail::Critical
        } else {
            Detail::CriticalAmongOthers
        };
        Self { detail, ..*self }
    }

    /// Whether a field's label has a value that its symbols alone do not tell.
    pub fn tells_value(&self, id: FieldId) -> Result<bool> {
        Ok(self.of(id)? != self.in_symbols().of(id)?)
    }

    /// Whether a field is written with a minus sign, which [`Self::unsigned`] leaves out.
    pub fn is_negated(&self, id: FieldId) -> bool {
        let field = &self.fields[id];

        field.label.is_none() && matches!(field.expr.kind, Kind::Negate(_))
    }

    pub fn are_for_solution(&self) -> bool {
        self.audience == Audience::Solution
    }

    /// Whether a field is a number, not a formula, that the reader may be told.
    fn may_print_number(&self, id: FieldId) -> bool {
        let expr = &self.fields[id].expr;
        self.may_tell_value(expr) && !self.instance.template.names.is_symbolic(expr)
    }

    /// The author's label, which is none if it is empty, or else one made from the expression.
    pub fn of(&self, id: FieldId) -> Result<Option<Label>> {
        let field = &self.fields[id];

        match &field.label {
            Some(written) => self.written(written),
            None => self.made_from(&field.expr).map(Some),
        }
    }

    /// The symbol of a field that is one name with a value, unless the author has labelled it.
    pub fn symbol(&self, id: FieldId) -> Option<Label> {
        let field = &self.fields[id];
        let is_name = matches!(field.expr.kind, Kind::Name(_));

        let is_plain = is_name && field.label.is_none() && self.may_print_number(id);
        is_plain.then(|| self.instance.in_symbols(&field.expr).tex)
    }

    /// The label of an angle, whose sense the figure shows: `-theta` is labelled as `theta`.
    pub fn unsigned(&self, id: FieldId) -> Result<Option<Label>> {
        let field = &self.fields[id];

        match (&field.label, &field.expr.kind) {
            (None, Kind::Negate(size)) => self.made_from(size).map(Some),
            _ => self.of(id),
        }
    }

    /// A field's symbols, in brackets unless they are one name, to stand in a product.
    pub fn factor(&self, id: FieldId) -> Label {
        let expr = &self.fields[id].expr;
        let symbols = self.instance.in_symbols(expr).tex;

        match expr.kind {
            Kind::Name(_) => symbols,
            _ => format!("({symbols})"),
        }
    }

    /// The author's label, unless it is empty.
    pub fn written(&self, written: &Prose) -> Result<Option<Label>> {
        let label = self.instance.fill_in(written, self.wording)?;
        Ok(if label.is_empty() { None } else { Some(label) })
    }

    pub fn optional(&self, id: Option<FieldId>) -> Result<Option<Label>> {
        match id {
            Some(id) => self.of(id),
            None => Ok(None),
        }
    }

    /// The field's label, or `default` where the template has no such field.
    pub fn with_default(&self, id: Option<FieldId>, default: &str) -> Result<Option<Label>> {
        match id {
            Some(id) => self.of(id),
            None => Ok(Some(default.to_owned())),
        }
    }

    pub fn sum(&self, id: FieldId) -> Sum {
        Sum::of(&self.fields[id].expr, &self.instance.template.names)
    }

    /// The label of a distance that is worked out from the author's coordinates.
    pub fn of_sum(&self, sum: &Sum, metres: f64, unit: &Unit) -> Result<Label> {
        let names = &self.instance.template.names;
        let expr = sum.to_expr(unit);
        let label = self.made_from(&expr)?;

        let has_value = matches!(expr.kind, Kind::Name(_) | Kind::Literal(_));
        let may_print = sum.is_plain() && self.may_tell_value(&expr) && !names.is_symbolic(&expr);
        if has_value || !may_print {
            return Ok(label);
        }

        let own_unit = self.unit_in(&expr);
        let unit = own_unit.as_ref().unwrap_or(unit);
        let value = sum::padded_length(metres, unit, self.decimals_in(&expr, unit));
        Ok(format!("{label} = {}", value.tex()))
    }

    /// The most decimals that a parameter in `expr` is printed with, of those in this unit.
    fn decimals_in(&self, expr: &Expr, unit: &Unit) -> usize {
        let mut most = 0;

        for (slot, _) in expr.names() {
            if self.instance.template.names.param(slot).is_some()
                && let Some(printed) = self.instance.quantity_at(slot, 0)
                && printed.unit == *unit
            {
                most = most.max(sum::decimals(&printed));
            }
        }

        most
    }

    /// The first unit of length that these fields are written in.
    pub fn length_unit(&self, ids: impl IntoIterator<Item = FieldId>) -> Unit {
        let mut exprs = ids.into_iter().map(|id| &self.fields[id].expr);
        let written = exprs.find_map(|expr| self.unit_in(expr));

        written.or(Unit::si(Dimension::LENGTH)).unwrap_or_default()
    }

    fn unit_in(&self, expr: &Expr) -> Option<Unit> {
        let names = &self.instance.template.names;
        names.written_unit(expr, Dimension::LENGTH)
    }

    fn may_tell_value(&self, expr: &Expr) -> bool {
        if self.detail != Detail::Values {
            return false;
        }
        if self.are_for_solution() {
            return true;
        }

        let names = &self.instance.template.names;
        !expr.uses(|slot| names[slot].show != Show::Sheet)
    }

    /// The symbols of a load with the subscript cr, which replaces that of a load that is alone.
    fn critical(&self, expr: &Expr, symbols: &str) -> Label {
        let is_name = matches!(expr.kind, Kind::Name(_));
        let is_alone = self.detail == Detail::Critical;

        let stem = match symbols.split_once('_') {
            None if is_name => symbols.to_owned(),
            Some((letter, _)) if is_name && is_alone && !letter.contains('{') => letter.to_owned(),
            _ => format!("({symbols})"),
        };
        format!(r"{stem}_{{\mathrm{{cr}}}}")
    }

    /// The symbols of `expr`, with its value where the reader may know it.
    fn made_from(&self, expr: &Expr) -> Result<Label> {
        let instance = self.instance;
        let names = &instance.template.names;

        let symbols = instance.in_symbols(expr).tex;
        if matches!(self.detail, Detail::Critical | Detail::CriticalAmongOthers) {
            return Ok(self.critical(expr, &symbols));
        }
        if !self.may_tell_value(expr) {
            return Ok(symbols);
        }

        if let Kind::Name(slot) = expr.kind {
            let is_given_in_symbols = names[slot].show == Show::Sheet && names[slot].symbolic;
            let value = &instance.value_tex(slot)?.tex;

            return Ok(if is_given_in_symbols {
                value.clone()
            } else {
                symbols + " = " + value
            });
        }

        if names.is_symbolic(expr) {
            let formula = instance.reduce(expr)?;
            return Ok(instance.in_symbols(&formula).tex);
        }

        Ok(symbols)
    }
}
