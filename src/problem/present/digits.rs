//! Settles the figures that each step is printed to, once for a whole solution.
//!
//! A value gains a fifth figure where a later line would not follow without it, and a result loses
//! those that its line cannot give.

use std::borrow::Cow;

use super::printed::{MOST_FIGURES, Printed};
use crate::expr::{Expr, Kind, Slot, Value, evaluate, nearly_equal};
use crate::problem::model::{Rule, Tolerance};
use crate::problem::solve::Instance;
use crate::problem::spec::Show;
use crate::units::{Decimal, Numeral, Quantity};

const FEWEST_FIGURES: usize = 3;
/// How far a reader's result may be from the printed one, in units of its last figure.
const SLACK: f64 = 2.5;
/// A fifth figure only guards the fourth, so it may be further off.
const SLACK_IN_FIFTH_FIGURE: f64 = 4.5;
/// Figures of a value that a formula looks up.
pub(super) const LOOKED_UP_FIGURES: usize = 4;

/// What a reader can redo of one step.
struct Line<'a> {
    slot: Slot,
    /// None if there is nothing to key in.
    formula: Option<Cow<'a, Expr>>,
    /// The comparisons that chose its branch.
    reasons: Vec<Expr>,
    /// The figures with which its result has been seen to follow.
    follows_with: Option<Vec<usize>>,
}

impl Instance<'_> {
    /// This instance's values as its pages print them.
    pub(super) fn printed(&self) -> Printed<'_> {
        self.printed_to(self.figures.get_or_init(|| self.settle_figures()))
    }

    fn printed_to<'a>(&'a self, figures: &'a [usize]) -> Printed<'a> {
        Printed {
            instance: self,
            figures,
        }
    }

    fn settle_figures(&self) -> Vec<usize> {
        let names = &self.template.names;

        let mut figures: Vec<usize> = names.slots().map(|slot| self.own_figures(slot)).collect();
        let mut lines = Vec::from_iter(names.order.iter().filter_map(|&slot| self.line(slot)));

        for line in lines.iter_mut().rev() {
            self.refine_inputs(line, &mut figures);
            for reason in &line.reasons {
                if !self.is_seen_to_hold(reason, line.slot, &figures) {
                    self.guard_inputs(reason, &mut figures);
                }
            }
        }

        for line in &lines {
            if let Some(formula) = &line.formula
                && line.follows_with.as_ref() != Some(&figures)
            {
                self.drop_unfounded_figures(formula, line.slot, &mut figures);
            }
        }
        figures
    }

    /// The figures that a step starts with; nothing else has any.
    fn own_figures(&self, slot: Slot) -> usize {
        let Some(step) = self.template.names.step(slot) else {
            return 0;
        };

        if step.decimals.is_some()
            && let Some(reading) = self.quantity_at(slot, 0)
            && let Numeral::Decimal(decimal) = reading.numeral
        {
            return (decimal.magnitude() - decimal.exponent + 1).unsigned_abs() as usize;
        }
        step.figures
    }

    /// Gives a fifth figure to a line's inputs, if its result needs that.
    fn refine_inputs(&self, line: &mut Line<'_>, figures: &mut [usize]) {
        let Some(formula) = &line.formula else {
            return;
        };

        if self.picked_step(formula, line.slot).is_some() {
            if figures[line.slot.0] == MOST_FIGURES {
                self.guard_inputs(formula, figures);
            }
        } else if self.follows(formula, line.slot, figures) {
            line.follows_with = Some(figures.to_vec());
        } else {
            self.guard_inputs(formula, figures);
        }
    }

    fn drop_unfounded_figures(&self, formula: &Expr, slot: Slot, figures: &mut [usize]) {
        if let Some(picked) = self.picked_step(formula, slot)
            && self.can_be_printed_to(slot, figures[picked.0])
        {
            figures[slot.0] = figures[picked.0];
            return;
        }

        while !self.follows(formula, slot, figures)
            && figures[slot.0] > FEWEST_FIGURES
            && self.can_be_printed_to(slot, figures[slot.0] - 1)
        {
            figures[slot.0] -= 1;
        }
    }

    /// The step whose value this one merely takes, as the lesser of two loads does.
    fn picked_step(&self, formula: &Expr, slot: Slot) -> Option<Slot> {
        let names = &self.template.names;
        let own = self.value_at(slot).number().ok()?;

        let is_picked = |&input: &Slot| {
            let is_same = self
                .value_at(input)
                .number()
                .is_ok_and(|value| value == own);
            is_same
                && names.step(input).is_some()
                && names[input].printed_unit() == names[slot].printed_unit()
        };
        let mut inputs = formula.names().into_iter().map(|(input, _)| input);
        inputs.find(is_picked)
    }

    fn line(&self, slot: Slot) -> Option<Line<'_>> {
        let names = &self.template.names;
        let Rule::Is(written) = &names.step(slot)?.rule else {
            return None;
        };
        if names[slot].show != Show::Solution || names[slot].symbolic {
            return None;
        }

        let mut reasons = Vec::new();
        let expr = self.branch_taken(written, &mut reasons).ok()?;

        let is_number = matches!(self.value_at(slot), Value::Number(_));
        let formula = if is_number && is_arithmetic(&expr) {
            self.looked_up(expr, LOOKED_UP_FIGURES).ok()
        } else {
            None
        };
        Some(Line {
            slot,
            formula,
            reasons,
            follows_with: None,
        })
    }

    /// Whether the printed values give the printed result, but for its last figure.
    fn follows(&self, formula: &Expr, slot: Slot, figures: &[usize]) -> bool {
        let printed = self.printed_to(figures);
        let substitution = printed.substitute(formula, slot);
        let unit = &substitution.unit;

        let Ok(keyed_in) = self.solver().number(&substitution.expr) else {
            return false;
        };
        let Some(result) = printed.quantity_in(slot, unit) else {
            return true;
        };

        // An exact result is printed whole, which may take a figure more.
        let shown = result.numeral.value();
        let mut figures = figures[slot.0];
        if !nearly_equal(Decimal::rounded(shown, figures).value(), shown) {
            figures = MOST_FIGURES;
        }

        let last_place = Decimal::rounded(shown, figures).exponent;
        let slack = match figures {
            MOST_FIGURES => SLACK_IN_FIFTH_FIGURE,
            _ => SLACK,
        };
        let difference = (keyed_in - result.si()).abs() / unit.factor();

        difference <= slack * libm::exp10(f64::from(last_place))
    }

    fn is_seen_to_hold(&self, reason: &Expr, slot: Slot, figures: &[usize]) -> bool {
        let substitution = self.printed_to(figures).substitute(reason, slot);
        let outcome = evaluate(&substitution.expr, &mut self.solver());

        matches!(outcome, Ok(Value::Truth(true)))
    }

    /// Gives a fifth figure to the steps that `expr` uses, unless their author has set theirs.
    fn guard_inputs(&self, expr: &Expr, figures: &mut [usize]) {
        for (input, _) in expr.names() {
            let step = self.template.names.step(input);

            if step.is_some_and(|step| !step.figures_are_set) {
                figures[input.0] = MOST_FIGURES;
            }
        }
    }

    /// A printed key must stay well within its tolerance.
    fn can_be_printed_to(&self, slot: Slot, figures: usize) -> bool {
        let template = self.template;
        let is_set = template
            .names
            .step(slot)
            .is_none_or(|step| step.figures_are_set);
        if is_set {
            return false;
        }

        let Some(index) = template.part_asking_for(slot) else {
            return true;
        };
        let tolerance = template.parts[index].tolerance.under(&Tolerance::default());
        self.is_well_within(slot, figures, &tolerance)
    }

    fn is_well_within(&self, slot: Slot, figures: usize, tolerance: &Tolerance) -> bool {
        let unit = &self.template.names[slot].unit;
        let Ok(key) = self.value_at(slot).number() else {
            return false;
        };

        let rounded = Quantity::rounded(key, unit, figures);
        tolerance.has_well_within(rounded.si(), key, unit)
    }
}

/// Whether `expr` is worked out with a calculator, rather than looked up or searched for.
fn is_arithmetic(expr: &Expr) -> bool {
    let has_binder = expr.any(&|kind| matches!(kind, Kind::Bind(..)));

    let is_looked_up = matches!(&expr.kind, Kind::Call(function, _) if function.is_looked_up());
    !has_binder && !is_looked_up
}
