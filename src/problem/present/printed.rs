//! Values as a solution prints them, in their own units or in those of a line of working.

use crate::expr::{Expr, Kind, Operator, Slot, nearly_equal};
use crate::problem::model::{Names, Step};
use crate::problem::solve::Instance;
use crate::problem::spec::Show;
use crate::units::{Quantity, System, Unit};

/// No computed value is printed more finely, unless its author says so.
pub(super) const MOST_FIGURES: usize = 5;

/// An instance's values, with the figures that each step is printed to.
#[derive(Clone, Copy)]
pub(super) struct Printed<'a> {
    pub instance: &'a Instance<'a>,
    /// Per slot.
    pub figures: &'a [usize],
}

/// A value that a line has in another unit than its own.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Conversion {
    pub slot: Slot,
    pub converted: Quantity,
}

/// A formula with numbers in the place of its names.
pub(super) struct Substitution {
    pub expr: Expr,
    /// The unit that its bare numbers give their result in.
    pub unit: Unit,
    pub conversions: Vec<Conversion>,
}

impl Printed<'_> {
    /// A number in its own unit.
    pub fn quantity(self, slot: Slot) -> Option<Quantity> {
        let names = &self.instance.template.names;

        if is_rounded(names, slot) {
            self.rounded(slot, names[slot].printed_unit())
        } else {
            self.instance.quantity_at(slot, 0)
        }
    }

    /// A number in `unit`, with the digits that it has in its own where they can be kept.
    pub fn quantity_in(self, slot: Slot, unit: &Unit) -> Option<Quantity> {
        let own = self.quantity(slot)?;

        match own.shifted_to(unit) {
            Some(shifted) => Some(shifted),
            None if is_rounded(&self.instance.template.names, slot) => self.rounded(slot, unit),
            None => Some(converted(&own, unit)),
        }
    }

    fn rounded(self, slot: Slot, unit: &Unit) -> Option<Quantity> {
        let value = self.instance.value_at(slot).number().ok()?;
        let step = self.instance.template.names.step(slot)?;
        let figures = self.figures[slot.0];

        let finest = if step.figures_are_set {
            figures
        } else {
            MOST_FIGURES
        };
        let rounded = || Quantity::rounded(value, unit, figures).without_place_holders();

        Some(exact(value, unit, finest).unwrap_or_else(rounded))
    }

    /// The formula of the step at `slot`, with its values in one system of units.
    pub fn substitute(self, formula: &Expr, slot: Slot) -> Substitution {
        let result_unit = self.instance.template.names[slot].printed_unit();

        let mut units = Vec::with_capacity(16);
        units.push(result_unit);
        formula.walk(&mut |node| units.extend(self.unit_of(node)));
        let system = System::of(units);

        let mut substitution = Substitution {
            expr: formula.clone(),
            unit: system.unit_for(result_unit),
            conversions: Vec::new(),
        };
        let Substitution {
            expr,
            unit,
            conversions,
        } = &mut substitution;

        if self.is_in_degrees(formula) {
            *unit = Unit::degrees();
            self.put_in(expr, None, conversions);
        } else {
            self.put_in(expr, Some(system), conversions);
        }
        substitution
    }

    /// Puts values in for names. Without a system they keep their units.
    fn put_in(self, expr: &mut Expr, system: Option<System>, conversions: &mut Vec<Conversion>) {
        let unit_for = |own: &Unit| match system {
            Some(system) => system.unit_for(own),
            None => own.clone(),
        };

        match &mut expr.kind {
            Kind::Literal(quantity) => *quantity = converted(quantity, &unit_for(&quantity.unit)),
            &mut Kind::Name(slot) => {
                let own = self.instance.template.names[slot].printed_unit();
                let Some(converted) = self.quantity_in(slot, &unit_for(own)) else {
                    return;
                };

                expr.kind = Kind::Literal(converted.clone());
                if converted.unit != *own {
                    conversions.push(Conversion { slot, converted });
                }
            }
            // A calculator takes the sine of degrees as they are.
            Kind::Call(function, arguments)
                if function.takes_an_angle() && self.is_in_degrees(&arguments[0]) =>
            {
                self.put_in(&mut arguments[0], None, conversions);
            }
            _ => {
                for child in expr.children_mut() {
                    self.put_in(child, system, conversions);
                }
            }
        }
    }

    fn unit_of<'e>(&'e self, expr: &'e Expr) -> Option<&'e Unit> {
        match &expr.kind {
            Kind::Name(slot) => Some(self.instance.template.names[*slot].printed_unit()),
            Kind::Literal(quantity) => Some(&quantity.unit),
            _ => None,
        }
    }

    /// Whether `expr` only adds and scales angles in degrees.
    fn is_in_degrees(self, expr: &Expr) -> bool {
        let is_plain = |expr: &Expr| self.unit_of(expr).is_some_and(Unit::is_blank);

        match &expr.kind {
            Kind::Negate(inner) => self.is_in_degrees(inner),
            Kind::Binary(operator, sides) => {
                let [left, right] = &**sides;
                let is_scaled = self.is_in_degrees(left) && is_plain(right);

                match operator {
                    Operator::Add | Operator::Subtract => {
                        self.is_in_degrees(left) && self.is_in_degrees(right)
                    }
                    Operator::Multiply => is_scaled || is_plain(left) && self.is_in_degrees(right),
                    Operator::Divide => is_scaled,
                    _ => false,
                }
            }
            _ => self.unit_of(expr).is_some_and(Unit::is_degrees),
        }
    }
}

/// Whether it is a result that is rounded to figures.
pub(super) fn is_rounded(names: &Names, slot: Slot) -> bool {
    let has_figures = |step: &Step| !step.integer && step.decimals.is_none();

    names[slot].show != Show::Sheet && names.step(slot).is_some_and(has_figures)
}

/// A quantity that is worth just what is printed, in `unit`.
pub(super) fn converted(quantity: &Quantity, unit: &Unit) -> Quantity {
    let shifted = quantity.shifted_to(unit);

    shifted.unwrap_or_else(|| unpadded(quantity.si(), unit, MOST_FIGURES))
}

/// An SI value in `unit` to `figures`, or to fewer if it is exact with them.
pub(super) fn unpadded(value: f64, unit: &Unit, figures: usize) -> Quantity {
    exact(value, unit, figures).unwrap_or_else(|| Quantity::rounded(value, unit, figures))
}

fn exact(value: f64, unit: &Unit, most_figures: usize) -> Option<Quantity> {
    let rounded = Quantity::rounded(value, unit, most_figures);

    nearly_equal(rounded.si(), value).then(|| rounded.trimmed())
}
