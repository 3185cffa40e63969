//! The comparisons behind a branch, a choice or a ranking, with their values.

use std::borrow::Cow;

use super::calculation::Equation;
use super::printed::{converted, unpadded};
use crate::base::{Result, Wording};
use crate::expr::{Expr, Kind, Operator};
use crate::problem::solve::Instance;
use crate::units::Quantity;

const COMPARED_FIGURES: usize = 4;

/// A comparison that holds. Each side is TeX, in symbols and then as a value.
#[derive(Debug, PartialEq)]
pub(super) struct Comparison {
    left: String,
    operator: Operator,
    right: String,
}

impl Comparison {
    pub fn tex(&self) -> String {
        format!(r"{} \;{}\; {}", self.left, self.operator.tex(), self.right)
    }

    /// A clause in Markdown.
    pub fn in_words(&self, wording: &Wording) -> String {
        let phrase = match self.operator {
            Operator::Less => "page.is_less",
            Operator::AtMost => "page.is_at_most",
            Operator::Greater => "page.is_greater",
            _ => "page.is_at_least",
        };
        let [left, right] = [&self.left, &self.right].map(|side| format!("${side}$"));

        wording.fill(phrase, &[("left", &left), ("right", &right)])
    }

    /// Whether it tells all that `other` does: `a < b` makes `a ≤ b` needless.
    fn implies(&self, other: &Self) -> bool {
        let is_stricter = matches!(
            (self.operator, other.operator),
            (Operator::Less, Operator::AtMost) | (Operator::Greater, Operator::AtLeast)
        );
        let has_same_sides = self.left == other.left && self.right == other.right;

        has_same_sides && (is_stricter || self.operator == other.operator)
    }
}

impl Instance<'_> {
    /// The comparisons among `reasons`, without repeats.
    pub(super) fn comparisons(&self, reasons: &[Expr]) -> Result<Vec<Comparison>> {
        let mut comparisons: Vec<Comparison> = Vec::new();

        for reason in reasons {
            let Some(comparison) = self.comparison(reason)? else {
                continue;
            };

            match comparisons.last_mut() {
                Some(last) if comparison.implies(last) => *last = comparison,
                _ => comparisons.push(comparison),
            }
        }

        Ok(comparisons)
    }

    fn comparison(&self, reason: &Expr) -> Result<Option<Comparison>> {
        let Kind::Binary(operator, sides) = &reason.kind else {
            return Ok(None);
        };

        let left = self.with_its_value(&sides[0], reason)?;
        let mut right = self.with_its_value(&sides[1], reason)?;

        // The two numbers can be compared only in one unit.
        if let Some(first) = self.compared_value(&sides[0], reason)?
            && let Some(second) = self.compared_value(&sides[1], reason)?
            && first.unit != second.unit
            && second.si() != 0.0
        {
            right.push(converted(&second, &first.unit).tex());
        }

        Ok(Some(Comparison {
            left: left.join(" = "),
            operator: *operator,
            right: right.join(" = "),
        }))
    }

    /// `expr` in symbols and then its value, unless these read the same.
    pub(super) fn with_its_value(&self, expr: &Expr, unit_source: &Expr) -> Result<Equation> {
        let formula = self.looked_up(Cow::Borrowed(expr), COMPARED_FIGURES)?;
        let mut equation = vec![self.in_symbols(&formula).tex];

        if let Some(value) = self.compared_value(expr, unit_source)? {
            equation.push(value.tex());
        } else {
            let reduced = self.reduce(expr)?;
            equation.push(self.in_symbols(&reduced).tex);

            // Where the symbols cancel a fraction is left, and decimals are easier to compare.
            if !reduced.uses(|_| true) {
                equation.push(self.rounded_value(expr, unit_source)?.tex());
            }
        }

        equation.dedup();
        Ok(equation)
    }

    /// The value of `expr` as it is printed, unless it is in symbols.
    fn compared_value(&self, expr: &Expr, unit_source: &Expr) -> Result<Option<Quantity>> {
        match &expr.kind {
            _ if self.template.names.is_symbolic(expr) => Ok(None),
            Kind::Name(slot) => Ok(self.printed().quantity(*slot)),
            Kind::Literal(quantity) => Ok(Some(quantity.clone())),
            _ => self.rounded_value(expr, unit_source).map(Some),
        }
    }

    /// The value of `expr`, in a unit that occurs in `unit_source` if one fits.
    fn rounded_value(&self, expr: &Expr, unit_source: &Expr) -> Result<Quantity> {
        let names = &self.template.names;
        let found = names.type_of_expr(expr)?;
        let unit = names.unit_for(unit_source, found).unwrap_or_default();

        let value = self.solver().number(expr)?;
        Ok(unpadded(value, &unit, COMPARED_FIGURES))
    }
}

/// Whether a comparison is with zero. In a formula such a branch only guards against a division.
pub(super) fn is_with_zero(reason: &Expr) -> bool {
    let is_zero = |side: &Expr| matches!(&side.kind, Kind::Literal(number) if number.si() == 0.0);

    reason.children().iter().any(is_zero)
}
