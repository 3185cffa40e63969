//! The worked solution: for each step its reason, formula, numbers and result.

use indexmap::IndexMap;
use indexmap::map::Entry;

use super::calculation::{Calculation, Equation};
use super::comparison::{Comparison, is_with_zero};
use super::printed::Conversion;
use crate::base::{Result, Wording};
use crate::expr::{Expr, Kind, Slot, Value, decide};
use crate::problem::model::{Prose, Rule, Score, Step, Tick};
use crate::problem::solve::Instance;
use crate::problem::spec::Show;

#[derive(Clone, Debug)]
pub(crate) struct WorkedStep {
    pub slot: Slot,

    /// The index of the part that this step answers.
    pub part: Option<usize>,
    /// Markdown: the reason, and then any working of the author's own.
    pub why: Option<String>,
    /// TeX: the comparisons that decide a choice, unless its reason tells them.
    pub conditions: Vec<String>,
    pub equations: Vec<Equation>,
}

impl WorkedStep {
    fn add_paragraph(&mut self, paragraph: String) {
        match &mut self.why {
            Some(why) => why.extend(["\n\n", &paragraph]),
            None => self.why = Some(paragraph),
        }
    }

    fn tidy(&mut self, wording: &Wording) {
        for equation in &mut self.equations {
            equation.dedup();
        }

        let sides = self.equations.iter_mut().flatten();
        for tex in sides.chain(&mut self.conditions) {
            *tex = wording.numbers_in_tex(std::mem::take(tex));
        }
    }
}

impl Instance<'_> {
    /// The steps that the solution shows, each after those that it uses.
    pub(crate) fn working(&self, wording: &Wording) -> Result<Vec<WorkedStep>> {
        let working = self.worked_steps(wording);

        working.map_err(|error| self.template.blame(error))
    }

    fn worked_steps(&self, wording: &Wording) -> Result<Vec<WorkedStep>> {
        let names = &self.template.names;
        let mut working = Vec::with_capacity(names.order.len());
        let mut conversions = Vec::new();

        for &slot in &names.order {
            if let Some(step) = names.step(slot)
                && names[slot].show == Show::Solution
            {
                working.push(self.worked_step(slot, step, wording, &mut conversions)?);
            }
        }

        self.show_conversions(&conversions, &mut working, wording)?;
        for step in &mut working {
            step.tidy(wording);
        }
        Ok(working)
    }

    fn worked_step(
        &self,
        slot: Slot,
        step: &Step,
        wording: &Wording,
        conversions: &mut Vec<Conversion>,
    ) -> Result<WorkedStep> {
        let why = self.fill_in_optional(&step.why, wording)?;
        let mut worked = WorkedStep {
            slot,

            part: self.template.part_asking_for(slot),
            why: why.filter(|why| !why.is_empty()),
            conditions: Vec::new(),
            equations: Vec::new(),
        };

        if let Some(own) = &step.working
            && let Some(calculation) = self.by_its_author(own, step, &mut worked, wording)?
        {
            worked.equations = calculation.equations;
            conversions.extend(calculation.conversions);
            return Ok(worked);
        }

        match &step.rule {
            Rule::Rank(scores) => worked.equations = self.ranked(slot, scores)?,
            Rule::Tick(ticks) => worked.equations = self.tested(ticks)?,
            Rule::Is(written) => {
                let mut reasons = Vec::new();
                let expr = self.branch_taken(written, &mut reasons)?;

                // A reason that changes with the draw tells the branch in its author's words.
                let is_told = |why: &Prose| why.varies(wording.lang());
                if !step.why.as_ref().is_some_and(is_told) {
                    self.tell_branch(reasons, &mut worked, wording)?;
                }

                if let Value::Number(_) = self.value_at(slot) {
                    let calculation = self.calculation(slot, expr)?;
                    worked.equations = calculation.equations;
                    conversions.extend(calculation.conversions);
                }
            }
        }
        Ok(worked)
    }

    /// Adds an author's own working to the step's reason, and gives the result that it ends in.
    /// Its logic may leave nothing of it.
    fn by_its_author(
        &self,
        working: &Prose,
        step: &Step,
        worked: &mut WorkedStep,
        wording: &Wording,
    ) -> Result<Option<Calculation>> {
        let slot = worked.slot;
        let own = self.own_working(working, slot, wording)?;
        if own.text.is_empty() {
            return Ok(None);
        }
        worked.add_paragraph(own.text);

        let result = match (&step.rule, self.value_at(slot)) {
            (Rule::Rank(scores), _) => self.ranked(slot, scores)?.pop(),
            (_, Value::Number(_)) if self.template.names[slot].symbolic => {
                Some(self.result(slot, None)?)
            }
            (_, Value::Number(_)) => Some(self.result(slot, Some(&own.unit))?),
            _ => None,
        };

        Ok(Some(Calculation {
            equations: Vec::from_iter(result),
            conversions: own.conversions,
        }))
    }

    /// Says why a formula applies, or what decides a choice.
    fn tell_branch(
        &self,
        mut reasons: Vec<Expr>,
        worked: &mut WorkedStep,
        wording: &Wording,
    ) -> Result<()> {
        if !matches!(self.value_at(worked.slot), Value::Number(_)) {
            let comparisons = self.comparisons(&reasons)?;
            worked.conditions = comparisons.iter().map(Comparison::tex).collect();
            return Ok(());
        }

        reasons.retain(|reason| !is_with_zero(reason));
        let comparisons = self.comparisons(&reasons)?;
        if comparisons.is_empty() {
            return Ok(());
        }

        let clauses = comparisons
            .iter()
            .map(|comparison| comparison.in_words(wording));
        let clauses = Vec::from_iter(clauses).join(wording.get("page.and"));
        let sentence = wording.fill("page.branch", &[("reasons", &clauses)]);

        worked.add_paragraph(wording.numbers_in_markdown(sentence));
        Ok(())
    }

    /// Converts the given values before the first step, and each result where it is found.
    fn show_conversions(
        &self,
        conversions: &[Conversion],
        working: &mut [WorkedStep],
        wording: &Wording,
    ) -> Result<()> {
        let mut of_given: IndexMap<Slot, Equation> = IndexMap::new();

        for Conversion { slot, converted } in conversions {
            let converted = converted.tex();

            let equation = match working.iter_mut().find(|step| step.slot == *slot) {
                Some(step) => step.equations.last_mut(),
                None if self.is_given(*slot) => match of_given.entry(*slot) {
                    Entry::Occupied(entry) => Some(entry.into_mut()),
                    Entry::Vacant(entry) => Some(entry.insert(self.result(*slot, None)?)),
                },
                None => None,
            };

            if let Some(equation) = equation
                && !equation.contains(&converted)
            {
                equation.push(converted);
            }
        }

        if let Some(first) = working.first_mut()
            && !of_given.is_empty()
        {
            let values = of_given
                .values()
                .map(|sides| format!("${}$", sides.join(" = ")));
            let values = Vec::from_iter(values).join(wording.get("page.list_separator"));
            let sentence = wording.fill("page.conversions", &[("values", &values)]);

            let reason = first.why.replace(wording.numbers_in_markdown(sentence));
            if let Some(reason) = reason {
                first.add_paragraph(reason);
            }
        }
        Ok(())
    }

    fn is_given(&self, slot: Slot) -> bool {
        let names = &self.template.names;

        names.step(slot).is_none() || names[slot].show == Show::Sheet
    }

    /// The comparisons that decide each option, after its number.
    fn tested(&self, ticks: &[Tick]) -> Result<Vec<Equation>> {
        let mut equations = Vec::new();

        for (tick, number) in ticks.iter().zip(1..) {
            let Some(condition) = tick.condition() else {
                continue;
            };

            let mut reasons = Vec::new();
            decide(condition, &mut self.solver(), &mut reasons)?;
            for comparison in self.comparisons(&reasons)? {
                equations.push(vec![format!(r"({number})\quad {}", comparison.tex())]);
            }
        }

        Ok(equations)
    }

    /// Any scores that no step shows, then the scores in order.
    fn ranked(&self, slot: Slot, scores: &[Score]) -> Result<Vec<Equation>> {
        let mut equations = Vec::new();

        for score in scores {
            let is_shown = match score.expr.kind {
                Kind::Name(named) => self.template.names[named].show != Show::Never,
                _ => false,
            };
            if !is_shown {
                equations.push(self.with_its_value(&score.expr, &score.expr)?);
            }
        }

        let symbols_of = |label: &str| match scores.iter().find(|score| &*score.label == label) {
            Some(score) => self.in_symbols(&score.expr).tex,
            None => String::new(),
        };
        let ranking = self.value_at(slot).ranking()?;
        equations.push(vec![ranking.chain(symbols_of)]);

        Ok(equations)
    }
}
