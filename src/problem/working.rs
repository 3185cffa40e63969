//! The worked solution: for each step its reason, formula, numbers and result.

use std::sync::Arc;

use super::Instance;
use super::spec::Show;
use super::template::{Rule, Step};
use crate::base::{Result, Wording};
use crate::expr::{
    Binder, Environment, Expr, Kind, Meter, Operator, Piece, Slot, Value, evaluate,
    resolve_branches, tex,
};
use crate::units::Quantity;

/// The most figures that are added to substituted values so that they give the printed result.
const MOST_GUARD_FIGURES: usize = 6;
const CONDITION_FIGURES: usize = 4;

/// Expressions in TeX that are equal, left to right.
pub(crate) type Equation = Vec<String>;

#[derive(Clone, Debug, Default)]
pub(crate) struct WorkedStep {
    /// The index of the part that this step answers.
    pub part: Option<usize>,
    /// Markdown.
    pub why: Option<String>,
    /// TeX: the comparisons that decide which formula or option applies.
    pub conditions: Vec<String>,
    pub equations: Vec<Equation>,
}

/// Gives each name the value that is printed for it.
struct Printed<'a> {
    instance: &'a Instance<'a>,
    extra_figures: usize,
    meter: Meter,
}

impl Environment for Printed<'_> {
    fn value(&mut self, slot: Slot) -> Result<Value> {
        let printed = self.instance.quantity_at(slot, self.extra_figures);
        Ok(printed.map_or_else(
            || self.instance.value_at(slot).clone(),
            |quantity| Value::Number(quantity.si()),
        ))
    }

    fn meter(&mut self) -> &mut Meter {
        &mut self.meter
    }
}

impl Instance<'_> {
    /// The steps that the solution shows, each after those that it uses.
    pub(crate) fn working(&self, wording: &Wording) -> Result<Vec<WorkedStep>> {
        let names = &self.template.names;
        let shown = names
            .order
            .iter()
            .filter(|&&slot| names[slot].show == Show::Solution);
        let steps =
            shown.filter_map(|&slot| Some(self.worked_step(slot, names.step(slot)?, wording)));
        steps
            .collect::<Result<_>>()
            .map_err(|error| self.template.blame(error))
    }

    fn worked_step(&self, slot: Slot, step: &Step, wording: &Wording) -> Result<WorkedStep> {
        let mut worked = WorkedStep {
            part: self
                .template
                .parts
                .iter()
                .position(|part| part.slot == slot),
            why: step
                .why
                .as_ref()
                .map(|why| why.render(self, wording))
                .transpose()?,
            ..WorkedStep::default()
        };
        match &step.rule {
            Rule::Rank(scores) => worked.equations = self.ranked(slot, scores)?,
            Rule::Is(written) => {
                let (mut expr, mut reasons) = (written.clone(), Vec::new());
                resolve_branches(&mut expr, &mut self.solver(), &mut reasons)?;
                worked.conditions = reasons
                    .iter()
                    .map(|reason| self.comparison(reason))
                    .collect::<Result<_>>()?;
                // `a < b` makes the `a ≤ b` before it needless.
                worked.conditions.dedup_by(|later, earlier| {
                    let strict = earlier
                        .replace(r"\;\le\;", r"\;<\;")
                        .replace(r"\;\ge\;", r"\;>\;");
                    if *later == strict {
                        earlier.clone_from(later);
                    }
                    later == earlier
                });
                if matches!(self.value_at(slot), Value::Number(_)) {
                    worked.equations = self.calculation(slot, &expr, step.figures)?;
                }
            }
        }
        worked.equations.iter_mut().for_each(Vec::dedup);
        Ok(worked)
    }

    fn with_values(&self, expr: &Expr, extra_figures: usize) -> String {
        let value = |slot| {
            let symbol = &self.template.names[slot].symbol;
            let value = self
                .value_tex(slot, extra_figures)
                .ok()
                .filter(|value| value.tex != *symbol);
            value.map_or_else(|| Piece::symbol(symbol), Piece::substituted)
        };
        tex(expr, &value).tex
    }

    fn calculation(&self, slot: Slot, expr: &Expr, figures: usize) -> Result<Vec<Equation>> {
        let symbol = self.template.names[slot].symbol.clone();
        let result = self.value_tex(slot, 0)?.tex;
        let (substituted, extra) = self.reproducing(slot, expr, figures)?;
        let mut formula = expr.clone();
        self.look_up(&mut formula, figures)?;
        Ok(match (&formula.kind, &substituted.kind) {
            (Kind::Bind(Binder::Root, _, written), Kind::Bind(_, _, filled)) => {
                let equation = |body: &Expr, side: &dyn Fn(&Expr) -> String| match &body.kind {
                    Kind::Binary(Operator::Equal, sides) => vec![side(&sides[0]), side(&sides[1])],
                    _ => vec![side(body), "0".to_owned()],
                };
                let mut equations = vec![
                    equation(&written[0], &|side| self.in_symbols(side).tex),
                    equation(&filled[0], &|side| self.with_values(side, extra)),
                    vec![symbol, result],
                ];
                equations.dedup();
                equations
            }
            (Kind::Literal(_), _) => vec![vec![symbol, result]],
            (Kind::Name(_), _) => vec![vec![symbol, self.in_symbols(&formula).tex, result]],
            _ => vec![vec![
                symbol,
                self.in_symbols(&formula).tex,
                self.with_values(&substituted, extra),
                result,
            ]],
        })
    }

    /// `expr` ready for substitution, and the fewest extra figures with which it gives the printed result.
    fn reproducing(&self, slot: Slot, expr: &Expr, figures: usize) -> Result<(Expr, usize)> {
        let entry = &self.template.names[slot];
        let round = |value: f64| Quantity::rounded(value, &entry.unit, figures);
        let result = round(self.value_at(slot).number()?);
        let mut extra_figures = 0;
        loop {
            let mut filled = expr.clone();
            self.look_up(&mut filled, figures + extra_figures)?;
            let mut printed = Printed {
                instance: self,
                extra_figures,
                meter: Meter::default(),
            };
            let mut reproduces = || {
                evaluate(&filled, &mut printed)
                    .and_then(|value| value.number())
                    .is_ok_and(|value| round(value) == result)
            };
            if entry.symbolic || extra_figures == MOST_GUARD_FIGURES || reproduces() {
                return Ok((filled, extra_figures));
            }
            extra_figures += 1;
        }
    }

    /// `expr` in symbols and then its value, unless these read the same.
    fn valued(&self, expr: &Expr, unit_source: &Expr) -> Result<Equation> {
        let names = &self.template.names;
        let rounded = || -> Result<Quantity> {
            let unit = names
                .unit_for(unit_source, names.type_of_expr(expr)?)
                .unwrap_or_default();
            Ok(Quantity::rounded(
                self.solver().number(expr)?,
                &unit,
                CONDITION_FIGURES,
            ))
        };
        let mut formula = expr.clone();
        self.look_up(&mut formula, CONDITION_FIGURES)?;
        let mut equation = vec![self.in_symbols(&formula).tex];
        match expr.kind {
            Kind::Name(slot) => equation.push(self.value_tex(slot, 0)?.tex),
            Kind::Literal(_) => equation.push(self.in_symbols(expr).tex),
            _ if expr.names().iter().any(|(slot, _)| names[*slot].symbolic) => {
                let reduced = self.reduce(expr)?;
                equation.push(self.in_symbols(&reduced).tex);
                // Where the symbols cancel a fraction is left, and decimals are easier to compare.
                if reduced.names().is_empty() {
                    equation.push(rounded()?.trimmed().tex());
                }
            }
            _ => equation.push(rounded()?.tex()),
        }
        equation.dedup();
        Ok(equation)
    }

    fn comparison(&self, reason: &Expr) -> Result<String> {
        let Kind::Binary(operator, sides) = &reason.kind else {
            return Ok(self.in_symbols(reason).tex);
        };
        let side = |index: usize| {
            self.valued(&sides[index], reason)
                .map(|equation| equation.join(" = "))
        };
        Ok(format!(r"{} \;{}\; {}", side(0)?, operator.tex(), side(1)?))
    }

    /// Any scores that no step shows, then the scores in order.
    fn ranked(&self, slot: Slot, scores: &[(Arc<str>, Expr)]) -> Result<Vec<Equation>> {
        let is_shown = |expr: &Expr| matches!(expr.kind, Kind::Name(slot) if self.template.names[slot].show != Show::Never);
        let unshown = scores.iter().filter(|(_, expr)| !is_shown(expr));
        let mut equations = unshown
            .map(|(_, expr)| self.valued(expr, expr))
            .collect::<Result<Vec<_>>>()?;
        let score = |label: &str| {
            scores
                .iter()
                .find(|(held, _)| &**held == label)
                .map(|(_, expr)| self.in_symbols(expr).tex)
        };
        equations.push(vec![
            self.value_at(slot)
                .ranking()?
                .chain(|label| score(label).unwrap_or_default()),
        ]);
        Ok(equations)
    }
}
