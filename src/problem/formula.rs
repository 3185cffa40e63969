//! Steps in symbols, reduced to formulas with exact fractions.

use super::Instance;
use super::template::{Role, Rule};
use crate::base::{Error, Result};
use crate::expr::{
    Expr, Kind, Meaning, Piece, Slot, Value, evaluate, nearly_equal, plain_text, resolve_branches,
    simplify, tex,
};
use crate::units::Quantity;

/// Terms in a formula; each step can double the one before.
const LARGEST_FORMULA: usize = 200;
/// Enough to recognise the fraction that a looked-up value is.
const EXACT_FIGURES: usize = 15;

impl Instance<'_> {
    /// Replaces what a student would look up by its value, to `figures`.
    pub(super) fn look_up(&self, expr: &mut Expr, figures: usize) -> Result<()> {
        let mut bound = false;
        match &expr.kind {
            Kind::Call(function, _) if function.is_looked_up() => {
                expr.walk(&mut |node| bound |= matches!(node.kind, Kind::Local(..)))
            }
            _ => {
                return expr
                    .children_mut()
                    .iter_mut()
                    .try_for_each(|child| self.look_up(child, figures));
            }
        }
        if !bound && let Value::Number(value) = evaluate(expr, &mut self.solver())? {
            let names = &self.template.names;
            let unit = names
                .unit_for(expr, names.type_of_expr(expr)?)
                .unwrap_or_default();
            let rounded = Quantity::rounded(value, &unit, figures);
            expr.kind = Kind::Literal(if nearly_equal(rounded.si(), value) {
                rounded.trimmed()
            } else {
                rounded
            });
        }
        Ok(())
    }

    /// `expr` in the template's symbols alone.
    pub(super) fn reduce(&self, expr: &Expr) -> Result<Expr> {
        self.reduce_with(expr, self.formulas()?)
    }

    fn reduce_with(&self, expr: &Expr, formulas: &[Option<Expr>]) -> Result<Expr> {
        let mut settled = expr.clone();
        resolve_branches(&mut settled, &mut self.solver(), &mut Vec::new())?;
        self.look_up(&mut settled, EXACT_FIGURES)?;
        let reduced = simplify(
            &settled,
            &|slot| match (&formulas[slot.0], self.value_at(slot)) {
                (Some(formula), _) => Meaning::Formula(formula),
                (None, Value::Number(value)) if !self.template.names[slot].symbolic => {
                    Meaning::Number(*value)
                }
                _ => Meaning::Symbol,
            },
        );
        let mut size = 0;
        reduced.walk(&mut |_| size += 1);
        if size > LARGEST_FORMULA {
            return Err(Error::new("this formula grows too long to print")
                .help("give some symbols values, as parameters")
                .at(&expr.span));
        }
        Ok(reduced)
    }

    fn formulas(&self) -> Result<&[Option<Expr>]> {
        let names = &self.template.names;
        let reduce_all = || {
            let mut formulas = vec![None; names.entries.len()];
            for &slot in self
                .variation
                .map_or(&names.order, |variation| &variation.order)
            {
                let entry = &names[slot];
                formulas[slot.0] = match (&entry.role, entry.type_of.dimension()) {
                    (_, Some(dimension)) if !entry.symbolic && !dimension.is_none() => self
                        .quantity_at(slot, 0)
                        .map(|quantity| Expr::made(Kind::Literal(quantity))),
                    (Role::Step(step), Some(_)) if entry.symbolic => match &step.rule {
                        Rule::Is(expr) => Some(self.reduce_with(expr, &formulas)?),
                        Rule::Rank(_) => None,
                    },
                    _ => None,
                };
                let mut replacements = self
                    .variation
                    .iter()
                    .flat_map(|variation| &variation.replacements);
                if let Some((_, replacement)) =
                    replacements.find(|(replaced, _)| *replaced == slot && entry.symbolic)
                {
                    formulas[slot.0] = Some(self.reduce_with(replacement, &formulas)?);
                }
            }
            Ok(formulas)
        };
        self.formulas
            .get_or_init(reduce_all)
            .as_deref()
            .map_err(|error| self.template.blame(error.clone()))
    }

    /// A symbol, or the formula of a step in symbols.
    pub(crate) fn formula(&self, slot: Slot) -> Result<Expr> {
        Ok(self.formulas()?[slot.0]
            .clone()
            .unwrap_or_else(|| Expr::made(Kind::Name(slot))))
    }

    /// `expr` typeset with each name's symbol.
    pub(crate) fn in_symbols(&self, expr: &Expr) -> Piece {
        tex(expr, &|slot| {
            Piece::symbol(&self.template.names[slot].symbol)
        })
    }

    pub(super) fn formula_text(&self, slot: Slot) -> Result<String> {
        Ok(plain_text(&self.formula(slot)?, &|slot| {
            self.template.names.name(slot).to_owned()
        }))
    }

    /// The value of a number as TeX: a quantity, or a formula where it is in symbols.
    pub(crate) fn value_tex(&self, slot: Slot, extra_figures: usize) -> Result<Piece> {
        let entry = &self.template.names[slot];
        Ok(match self.quantity_at(slot, extra_figures) {
            _ if entry.symbolic => self.in_symbols(&self.formula(slot)?),
            Some(quantity) => Piece::quantity(&quantity),
            None => Piece::symbol(&entry.symbol),
        })
    }
}
