//! Draws that belong to no student, for worked examples that the whole class may see.

use super::record::IssuedProblem;
use super::{Assignment, Record, SheetProblem};
use crate::base::Result;
use crate::problem::DrawKey;

const SPARES_PER_PROBLEM: usize = 16;
/// No student id has a space in it.
const NOBODY: &str = "worked example";

/// Per problem of an assignment, a few draws.
#[derive(Debug)]
pub(crate) struct ExampleDraws(Vec<Vec<IssuedProblem>>);

impl Assignment {
    pub fn example_draws(&self, seed: &str) -> Result<ExampleDraws> {
        let mut spares = Vec::new();
        for (problem, (sampler, assigned)) in
            self.samplers()?.iter().zip(&self.problems).enumerate()
        {
            // A spare that cannot be drawn is no reason to refuse the class its sheets.
            let draw = |repeat| {
                let drawn = sampler
                    .draw(DrawKey {
                        seed,
                        student: NOBODY,
                        repeat,
                    })
                    .ok()?;
                IssuedProblem::new(problem, assigned, &drawn.instance).ok()
            };
            spares.push((0..SPARES_PER_PROBLEM).map_while(draw).collect());
        }
        Ok(ExampleDraws(spares))
    }
}

impl ExampleDraws {
    /// A verified example of each problem that was issued, numbered as on the sheets; its keys are those of as few
    /// students as can be.
    pub fn examples<'r>(&self, record: &'r Record) -> Result<Vec<SheetProblem<'r>>> {
        let mut examples = Vec::new();
        for (problem, (spares, assigned)) in self.0.iter().zip(&record.problems).enumerate() {
            let placed = record
                .sheets
                .iter()
                .flat_map(|sheet| sheet.items.iter().enumerate());
            let issued: Vec<_> = placed.filter(|(_, item)| item.problem == problem).collect();
            let Some(&(place, first_issued)) = issued.iter().min_by_key(|(place, _)| *place) else {
                continue;
            };
            let mut spares: Vec<_> = spares.iter().collect();
            spares.sort_by_cached_key(|spare| {
                issued
                    .iter()
                    .filter(|(_, item)| item.keys == spare.keys)
                    .count()
            });
            let solve = |item: &IssuedProblem| item.instance(assigned, &assigned.param_names());
            let verified = spares
                .into_iter()
                .find_map(|spare| solve(spare).ok().filter(|it| it.verify().is_ok()));
            let instance = verified.map_or_else(|| solve(first_issued), Ok)?;
            examples.push(SheetProblem {
                number: place + 1,
                assigned,
                instance,
            });
        }
        examples.sort_by_key(|example| example.number);
        Ok(examples)
    }
}
