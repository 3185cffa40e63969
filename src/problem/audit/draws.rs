//! Chooses a few draws that between them take every branch of a template.

use std::collections::HashSet;
use std::sync::Arc;

use rayon::prelude::*;

use super::fault::Fault;
use super::forks::taken_branch;
use crate::expr::{Environment, Expr, Kind, Slot, Value};
use crate::problem::model::Template;
use crate::problem::solve::{DrawKey, Instance, Sampler};

/// The draws that are looked through, unless they are costly.
const CANDIDATES: u64 = 200;
/// The operations that drawing all candidates may take.
const MOST_WORK: u64 = 5_000_000;
/// The draws that are taken whatever their branches, and the most that are taken in all.
const FEWEST: usize = 6;
const MOST: usize = 32;

/// Something that sets a draw apart from others.
#[derive(PartialEq, Eq, Hash)]
enum Case {
    /// The `if` at this place in the template took the branch with this index.
    Branch(usize, usize),
    Label(Slot, Arc<str>),
}

struct Candidate<'t> {
    seed: u64,
    instance: Instance<'t>,
    cases: Vec<Case>,
}

/// The same draws on every run, each of which agrees with its checks.
///
/// The first that does not is added to `faults`.
pub(super) fn choose<'t>(template: &'t Template, faults: &mut Vec<Fault>) -> Vec<Instance<'t>> {
    let mut chosen = Vec::new();
    let mut covered = HashSet::new();
    let mut disagreement = None;

    for candidate in candidates(template) {
        let is_new = candidate.cases.iter().any(|case| !covered.contains(case));
        if chosen.len() >= FEWEST && !is_new {
            continue;
        }

        if let Err(error) = candidate.instance.verify() {
            disagreement.get_or_insert((candidate.seed, error));
            continue;
        }

        covered.extend(candidate.cases);
        chosen.push(candidate.instance);
        if chosen.len() == MOST {
            break;
        }
    }

    if let Some((seed, error)) = disagreement {
        let cause = format!("with seed {seed}, {error}");
        let remedy = format!("run `{} --seed {seed}`", template.command("check"));
        faults.push(Fault::new(&error.place(), cause, remedy));
    }
    chosen
}

fn candidates(template: &Template) -> Vec<Candidate<'_>> {
    let sampler = Sampler::new(template);
    let draw = |seed: u64| sampler.draw(DrawKey::of_seed(&seed.to_string())).ok();

    let Some(first) = (1..=FEWEST as u64).find_map(draw) else {
        return Vec::new();
    };
    let work = first.instance.work() * u64::from(first.attempts);
    let count = (MOST_WORK / work.max(1)).clamp(FEWEST as u64, CANDIDATES);

    let candidate = |seed| {
        let instance = draw(seed)?.instance;
        Some(Candidate {
            seed,
            cases: cases(&instance),
            instance,
        })
    };

    // Where nothing sets draws apart, none after the first few sound ones would be chosen.
    if cases(&first.instance).is_empty() {
        let few: Vec<_> = (1..=FEWEST as u64).filter_map(candidate).collect();
        let are_sound = few.iter().all(|it| it.instance.verify().is_ok());

        if few.len() == FEWEST && are_sound {
            return few;
        }
    }

    (1..=count).into_par_iter().filter_map(candidate).collect()
}

fn cases(instance: &Instance<'_>) -> Vec<Case> {
    let template = instance.template;
    let mut cases = Vec::new();
    let mut exprs = Vec::new();

    for slot in template.names.slots() {
        if let Value::Label(label) = instance.value_at(slot) {
            cases.push(Case::Label(slot, label.clone()));
        }
        if let Some(step) = template.names.step(slot) {
            exprs.extend(step.rule.exprs());
        }
    }
    for check in &template.verifications {
        exprs.extend(check.comparison.exprs());
    }

    let mut solver = instance.solver();
    for expr in exprs {
        add_branches(expr, &mut solver, &mut cases);
    }
    cases
}

fn add_branches(expr: &Expr, solver: &mut dyn Environment, cases: &mut Vec<Case>) {
    match &expr.kind {
        // Under a binder the branch may change with the bound variable.
        Kind::Bind(..) => {}
        Kind::If(arguments) => {
            let taken = taken_branch(arguments, solver);
            cases.push(Case::Branch(expr.span.start, taken));
            add_branches(&arguments[taken], solver, cases);
        }
        _ => {
            for child in expr.children() {
                add_branches(child, solver, cases);
            }
        }
    }
}
