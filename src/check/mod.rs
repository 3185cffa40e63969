//! Proves a template over many draws, and measures how well it will serve a class.

mod findings;
mod trial;

use std::ops::Range;

use rayon::prelude::*;

pub(crate) use findings::{Findings, percent};

use self::trial::Trial;
use crate::base::{Error, Result, parallel};
use crate::course::AssignedProblem;
use crate::problem::{DrawKey, Sampler, Template, Tolerance};

/// Holds a template to its examples, then tries the draw of each seed. `done` is called per draw.
pub(crate) fn check(
    template: Template,
    seeds: Range<u32>,
    done: &(dyn Fn() + Sync),
) -> Result<Findings> {
    let assigned = AssignedProblem::new(template, &Tolerance::default());
    let template = &assigned.template;
    // Examples are written in the template's own units, with its own constants.
    let examples = if template.origin.unit_system.is_none() {
        &template.examples[..]
    } else {
        &[]
    };
    examples
        .iter()
        .try_for_each(|example| example.hold(template))?;
    let sampler = Sampler::new(template);
    let trials = parallel::try_map(seeds.into_par_iter(), |seed| {
        let trial = sampler
            .draw(DrawKey::of_seed(&seed.to_string()))
            .and_then(|drawn| Trial::run(&assigned, &drawn.instance, drawn.attempts));
        done();
        trial.map_err(|error| reproducible(error, template, seed))
    })?;
    Ok(Findings::new(
        template,
        examples.len(),
        sampler.combinations(),
        &trials,
    ))
}

fn reproducible(error: Error, template: &Template, seed: u32) -> Error {
    let remedy = format!(
        "{}\nto see this draw:\n{} --seed {seed}\nto check it again:\n{} --seed {seed} --samples 1",
        error.remedy().unwrap_or_default(),
        template.command("solve"),
        template.command("check"),
    );
    error.help(remedy)
}
