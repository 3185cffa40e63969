//! Steps in symbols, reduced to formulas with exact fractions.

use std::borrow::Cow;

use super::instance::Instance;
use crate::base::{Error, Result};
use crate::expr::{
    Expr, Kind, Meaning, Slot, Value, evaluate, nearly_equal, resolve_branches, simplify,
};
use crate::problem::model::Rule;
use crate::units::Quantity;

/// Terms in a formula; each step can double the one before.
const LARGEST_FORMULA: usize = 200;
/// Enough to recognise the fraction that a looked-up value is.
const EXACT_FIGURES: usize = 15;

impl Instance<'_> {
    /// A symbol, or the formula of a step in symbols.
    pub(crate) fn formula(&self, slot: Slot) -> Result<Expr> {
        self.formula_at(slot).map(Cow::into_owned)
    }

    /// As [`Self::formula`], without a copy.
    pub(in crate::problem) fn formula_at(&self, slot: Slot) -> Result<Cow<'_, Expr>> {
        match &self.formulas()?[slot.0] {
            Some(formula) => Ok(Cow::Borrowed(formula)),
            None => Ok(Cow::Owned(Expr::made(Kind::Name(slot)))),
        }
    }

    /// `expr` in the template's symbols alone.
    pub(in crate::problem) fn reduce(&self, expr: &Expr) -> Result<Expr> {
        self.reduce_with(expr, self.formulas()?)
    }

    /// `expr` with what a student would look up replaced by its value, to `figures`.
    pub(in crate::problem) fn looked_up<'e>(
        &self,
        mut expr: Cow<'e, Expr>,
        figures: usize,
    ) -> Result<Cow<'e, Expr>> {
        if expr.any(&is_looked_up) {
            self.look_up(expr.to_mut(), figures)?;
        }
        Ok(expr)
    }

    /// `expr` with each `if` replaced by the branch that it takes, for the `reasons` that are added.
    pub(in crate::problem) fn branch_taken<'e>(
        &self,
        expr: &'e Expr,
        reasons: &mut Vec<Expr>,
    ) -> Result<Cow<'e, Expr>> {
        let mut expr = Cow::Borrowed(expr);

        if expr.any(&|kind| matches!(kind, Kind::If(_))) {
            resolve_branches(expr.to_mut(), &mut self.solver(), reasons)?;
        }
        Ok(expr)
    }

    fn look_up(&self, expr: &mut Expr, figures: usize) -> Result<()> {
        if !is_looked_up(&expr.kind) {
            for child in expr.children_mut() {
                self.look_up(child, figures)?;
            }
            return Ok(());
        }

        if has_bound_variable(expr) {
            return Ok(());
        }
        let Value::Number(value) = evaluate(expr, &mut self.solver())? else {
            return Ok(());
        };

        let names = &self.template.names;
        let found = names.type_of_expr(expr)?;
        let unit = names.unit_for(expr, found).unwrap_or_default();

        let mut quantity = Quantity::rounded(value, &unit, figures);
        if nearly_equal(quantity.si(), value) {
            quantity = quantity.trimmed();
        }

        expr.kind = Kind::Literal(quantity);
        Ok(())
    }

    fn reduce_with(&self, expr: &Expr, formulas: &[Option<Expr>]) -> Result<Expr> {
        let taken = self.branch_taken(expr, &mut Vec::new())?;
        let settled = self.looked_up(taken, EXACT_FIGURES)?;

        let reduced = simplify(&settled, &|slot| self.meaning(slot, formulas));

        let mut size = 0;
        reduced.walk(&mut |_| size += 1);
        if size > LARGEST_FORMULA {
            return Err(Error::new("this formula grows too long to print")
                .help("give some symbols values, as parameters")
                .at(&expr.span));
        }

        Ok(reduced)
    }

    fn meaning<'f>(&self, slot: Slot, formulas: &'f [Option<Expr>]) -> Meaning<'f> {
        if let Some(formula) = &formulas[slot.0] {
            return Meaning::Formula(formula);
        }

        match self.value_at(slot) {
            Value::Number(value) if !self.template.names[slot].symbolic => Meaning::Number(*value),
            _ => Meaning::Symbol,
        }
    }

    /// Per slot, what a formula has in the place of its name. They are worked out once.
    fn formulas(&self) -> Result<&[Option<Expr>]> {
        match self.formulas.get_or_init(|| self.reduce_all()) {
            Ok(formulas) => Ok(formulas),
            Err(error) => Err(self.template.blame(error.clone())),
        }
    }

    fn reduce_all(&self) -> Result<Vec<Option<Expr>>> {
        let names = &self.template.names;
        let order = match self.variation {
            Some(variation) => &variation.order,
            None => &names.order,
        };

        let mut formulas = vec![None; names.definitions.len()];
        for &slot in order {
            // This comes first even so, since a replacement may use the original formula.
            formulas[slot.0] = self.original_formula(slot, &formulas)?;

            if names[slot].symbolic
                && let Some(variation) = self.variation
                && let Some(replacement) = variation.replacement(slot)
            {
                formulas[slot.0] = Some(self.reduce_with(replacement, &formulas)?);
            }
        }

        Ok(formulas)
    }

    fn original_formula(&self, slot: Slot, earlier: &[Option<Expr>]) -> Result<Option<Expr>> {
        let names = &self.template.names;
        let Some(dimension) = names[slot].type_of.dimension() else {
            return Ok(None);
        };

        // A number with a unit keeps it, and stands in a formula as it is printed.
        if !names[slot].symbolic && !dimension.is_none() {
            let printed = self.quantity_at(slot, 0);
            return Ok(printed.map(|quantity| Expr::made(Kind::Literal(quantity))));
        }

        if names[slot].symbolic
            && let Some(step) = names.step(slot)
            && let Rule::Is(expr) = &step.rule
        {
            return self.reduce_with(expr, earlier).map(Some);
        }

        Ok(None)
    }
}

/// Whether `expr` uses the variable of a root, a sum or the like, and so has no one value.
fn has_bound_variable(expr: &Expr) -> bool {
    expr.any(&|kind| matches!(kind, Kind::Local(..)))
}

fn is_looked_up(kind: &Kind) -> bool {
    matches!(kind, Kind::Call(function, _) if function.is_looked_up())
}
