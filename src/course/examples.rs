//! Draws that belong to no student, for worked examples that the whole class may see.

use super::sheet::IssuedProblem;
use super::{AssignedProblem, Assignment, Record, SheetProblem};
use crate::base::Result;
use crate::problem::{DrawKey, Instance};

const DRAWS_PER_PROBLEM: usize = 16;
/// No student id has a space in it.
const NOBODY: &str = "worked example";

/// Per problem of an assignment, a few draws to choose its example from.
#[derive(Debug)]
pub(crate) struct ExampleDraws(Vec<Vec<IssuedProblem>>);

impl Assignment {
    pub fn example_draws(&self, seed: &str) -> Result<ExampleDraws> {
        let mut by_problem = Vec::new();

        for (problem, sampler) in self.samplers()?.iter().enumerate() {
            // An example that cannot be drawn is no reason to refuse the class its sheets.
            let draw = |repeat| {
                let key = DrawKey {
                    seed,
                    student: NOBODY,
                    repeat,
                };
                let instance = sampler.draw(key).ok()?.instance;
                IssuedProblem::new(problem, &self.problems[problem], &instance).ok()
            };
            by_problem.push((0..DRAWS_PER_PROBLEM).map_while(draw).collect());
        }
        Ok(ExampleDraws(by_problem))
    }
}

impl ExampleDraws {
    /// A verified example of each problem that was issued, numbered as on the sheets.
    pub fn examples<'r>(&self, record: &'r Record) -> Result<Vec<SheetProblem<'r>>> {
        let mut examples = Vec::new();

        for (problem, (draws, assigned)) in self.0.iter().zip(&record.problems).enumerate() {
            let issued = issued_as(record, problem);
            let Some(first) = issued.iter().min_by_key(|placed| placed.place) else {
                continue;
            };

            let instance = match least_issued(draws, &issued, assigned) {
                Some(instance) => instance,
                None => first.item.solve(assigned)?,
            };
            examples.push(SheetProblem {
                number: first.place + 1,
                assigned,
                instance,
            });
        }

        examples.sort_by_key(|example| example.number);
        Ok(examples)
    }
}

/// A problem on someone's sheet.
struct Placed<'r> {
    /// From 0.
    place: usize,
    item: &'r IssuedProblem,
}

/// Each time that the problem with this index was issued.
fn issued_as(record: &Record, problem: usize) -> Vec<Placed<'_>> {
    let mut issued = Vec::new();

    for sheet in &record.sheets {
        for (place, item) in sheet.items.iter().enumerate() {
            if item.problem == problem {
                issued.push(Placed { place, item });
            }
        }
    }
    issued
}

/// The verified draw whose keys are those of the fewest students.
fn least_issued<'r>(
    draws: &[IssuedProblem],
    issued: &[Placed<'_>],
    assigned: &'r AssignedProblem,
) -> Option<Instance<'r>> {
    let mut draws: Vec<&IssuedProblem> = draws.iter().collect();
    draws.sort_by_cached_key(|draw| {
        let alike = issued.iter().filter(|placed| placed.item.keys == draw.keys);
        alike.count()
    });

    let solve = |draw: &IssuedProblem| draw.solve(assigned).ok();
    let mut instances = draws.into_iter().filter_map(solve);
    instances.find(|instance| instance.verify().is_ok())
}
