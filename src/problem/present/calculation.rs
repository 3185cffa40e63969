//! A step's equations: its symbol, formula, numbers and result.

use std::borrow::Cow;

use super::digits::LOOKED_UP_FIGURES;
use super::printed::{Conversion, MOST_FIGURES, unpadded};
use crate::base::Result;
use crate::expr::{Binder, Expr, Kind, Operator, Slot};
use crate::problem::solve::Instance;
use crate::units::Unit;

/// A symbol, its formula, the numbers, and the result in up to three units.
const MOST_SIDES: usize = 6;

/// Expressions in TeX that are equal, left to right.
pub(crate) type Equation = Vec<String>;

/// The equations of one step, and the values that they have in other units than their own.
#[derive(Default)]
pub(super) struct Calculation {
    pub equations: Vec<Equation>,
    pub conversions: Vec<Conversion>,
}

impl Instance<'_> {
    /// The working of the number at `slot`, whose branches are resolved in `expr`.
    pub(super) fn calculation(&self, slot: Slot, expr: Cow<'_, Expr>) -> Result<Calculation> {
        let definition = &self.template.names[slot];
        let formula = self.looked_up(expr, LOOKED_UP_FIGURES)?;

        if definition.symbolic {
            let mut sides = vec![definition.symbol.clone()];
            if !matches!(formula.kind, Kind::Literal(_)) {
                sides.extend([self.in_symbols(&formula).tex, self.with_values(&formula)]);
            }
            sides.push(self.value_tex(slot)?.tex.clone());

            return Ok(Calculation {
                equations: vec![sides],
                conversions: Vec::new(),
            });
        }

        let mut calculation = Calculation::default();
        match &formula.kind {
            Kind::Literal(_) => calculation.equations.push(self.result(slot, None)?),
            Kind::Name(source) => calculation.equations.push(self.renaming(slot, *source)?),
            Kind::Bind(Binder::Root, ..) => {
                let unit = self.equation_to_solve(&formula, Some(slot), slot, &mut calculation);
                calculation.equations.push(self.result(slot, Some(&unit))?);
            }
            _ => self.arithmetic(slot, &formula, &mut calculation)?,
        }
        Ok(calculation)
    }

    /// A step's symbol and value: first in the `unit` of its working, and then in its own.
    pub(super) fn result(&self, slot: Slot, unit: Option<&Unit>) -> Result<Equation> {
        let mut sides = Vec::with_capacity(MOST_SIDES);
        sides.push(self.template.names[slot].symbol.clone());

        if let Some(unit) = unit
            && let Some(as_worked) = self.printed().quantity_in(slot, unit)
        {
            sides.push(as_worked.tex());
        }
        sides.push(self.value_tex(slot)?.tex.clone());

        Ok(sides)
    }

    /// A step that is another value, perhaps in another unit.
    fn renaming(&self, slot: Slot, source: Slot) -> Result<Equation> {
        let names = &self.template.names;

        let mut sides = vec![names[slot].symbol.clone(), names[source].symbol.clone()];
        if names[source].printed_unit() != names[slot].printed_unit() {
            sides.push(self.value_tex(source)?.tex.clone());
        }
        sides.push(self.value_tex(slot)?.tex.clone());

        Ok(sides)
    }

    fn arithmetic(&self, slot: Slot, formula: &Expr, calculation: &mut Calculation) -> Result<()> {
        let mut in_letters = Cow::Borrowed(formula);
        let mut solved = Cow::Borrowed(formula);
        if formula.any(&|kind| matches!(kind, Kind::Bind(..))) {
            self.solve_roots_first(in_letters.to_mut(), solved.to_mut(), slot, calculation)?;
        }

        let substitution = self.printed().substitute(&solved, slot);
        let working = [&*in_letters, &substitution.expr].map(|expr| self.in_symbols(expr).tex);

        let mut sides = self.result(slot, Some(&substitution.unit))?;
        sides.splice(1..1, working);

        calculation.equations.push(sides);
        calculation.conversions.extend(substitution.conversions);
        Ok(())
    }

    /// Gives each `root` inside a formula lines of its own. In one copy of the formula its letter
    /// takes its place, and in the other its value.
    fn solve_roots_first(
        &self,
        in_letters: &mut Expr,
        solved: &mut Expr,
        slot: Slot,
        calculation: &mut Calculation,
    ) -> Result<()> {
        let Kind::Bind(binder, letter, _) = &solved.kind else {
            let pairs = in_letters
                .children_mut()
                .iter_mut()
                .zip(solved.children_mut());
            for (in_letters, solved) in pairs {
                self.solve_roots_first(in_letters, solved, slot, calculation)?;
            }
            return Ok(());
        };
        if *binder != Binder::Root {
            return Ok(());
        }

        let names = &self.template.names;
        let unit = names.unit_for(solved, names.type_of_expr(solved)?);
        let value = self.solver().number(solved)?;
        let root = unpadded(value, &unit.unwrap_or_default(), MOST_FIGURES);

        in_letters.kind = Kind::Local(0, letter.clone());
        self.equation_to_solve(solved, None, slot, calculation);
        let found = vec![self.in_symbols(in_letters).tex, root.tex()];
        calculation.equations.push(found);

        solved.kind = Kind::Literal(root);
        Ok(())
    }

    /// Adds the equation of a `root` in symbols and in numbers, and gives the unit that the step's
    /// result then has. The root's variable is written as `unknown`, if that is given.
    fn equation_to_solve(
        &self,
        root: &Expr,
        unknown: Option<Slot>,
        slot: Slot,
        calculation: &mut Calculation,
    ) -> Unit {
        let written = &root.children()[0];
        let substitution = self.printed().substitute(written, slot);

        for mut body in [written.clone(), substitution.expr] {
            if let Some(unknown) = unknown {
                name_the_variable(&mut body, unknown);
            }

            let equation = match &body.kind {
                Kind::Binary(Operator::Equal, sides) => {
                    Vec::from_iter(sides.iter().map(|side| self.in_symbols(side).tex))
                }
                _ => vec![self.in_symbols(&body).tex, "0".to_owned()],
            };
            if calculation.equations.last() != Some(&equation) {
                calculation.equations.push(equation);
            }
        }

        calculation.conversions.extend(substitution.conversions);
        substitution.unit
    }
}

/// Writes the outermost bound variable as the name at `slot`.
fn name_the_variable(expr: &mut Expr, slot: Slot) {
    if let Kind::Local(0, _) = expr.kind {
        expr.kind = Kind::Name(slot);
    }

    for child in expr.children_mut() {
        name_the_variable(child, slot);
    }
}
