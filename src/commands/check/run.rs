//! One run of `check`: which templates, in which units, over which draws.

use std::ops::Range;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::audit::{audit, refusal};
use super::copying::{CLASS, Copied};
use super::findings::Findings;
use super::trial::Trial;
use crate::base::{Error, Result, parallel};
use crate::commands::progress::{Progress, Stage};
use crate::commands::templates::bank;
use crate::course::AssignedProblem;
use crate::problem::bank::{FolderContents, Location};
use crate::problem::spec::UnitSystem;
use crate::problem::{DrawKey, Instance, Sampler, Template, Tolerance};

/// The options of [`check`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CheckOptions {
    /// Templates, folders of templates, or bank ids; with none, the whole bank.
    pub problems: Vec<String>,
    /// Draws per template.
    pub samples: u32,
    /// The seed of the first draw; the others count up from it.
    pub seed: u32,
    /// Only this unit system, not each that a template provides for.
    pub unit_system: Option<UnitSystem>,
    /// Folders of templates to search before the built-in bank; `./bank` needs no listing.
    pub banks: Vec<PathBuf>,
    /// Whether a template fails for any of its [`Findings::faults`].
    pub strict: bool,
}

impl Default for CheckOptions {
    fn default() -> Self {
        Self {
            problems: Vec::new(),
            samples: 200,
            seed: 1,
            unit_system: None,
            banks: Vec::new(),
            strict: false,
        }
    }
}

/// What [`check`] found.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
#[must_use = "some templates may have failed"]
pub struct Checked {
    /// How many templates were tried.
    pub templates: usize,
    /// For each sound template, its findings in each unit system.
    pub passed: Vec<Findings>,
    /// For each other template, its first fault.
    pub failures: Vec<Error>,
    /// What was passed over in your own folders, a sentence each.
    pub warnings: Vec<String>,
}

/// Proves templates over many draws.
///
/// Every draw must agree with its independent checks, render in each language, and give full marks
/// to a student who rounds each step to three figures. Each step is then spoilt in turn, to find
/// out which answers the checks really verify.
///
/// # Errors
/// A problem or a folder cannot be found. A template that fails is among the result's `failures`.
pub fn check(options: &CheckOptions, progress: &dyn Progress) -> Result<Checked> {
    check_each(options, progress, |_| {})
}

/// As [`check`], telling `finished` of each template's outcome as soon as it is known.
///
/// # Errors
/// As for [`check`].
pub fn check_each(
    options: &CheckOptions,
    progress: &dyn Progress,
    mut finished: impl FnMut(Result<&[Findings], &Error>),
) -> Result<Checked> {
    let seeds = options.seed..options.seed.saturating_add(options.samples);
    if seeds.is_empty() {
        return Err(Error::new("no draws would be checked").help("ask for at least one sample"));
    }

    let mut checked = Checked::default();
    for location in locations(options, &mut checked.warnings)? {
        let outcome = check_in_each_system(&location, options, &seeds, progress);
        finished(outcome.as_deref());

        checked.templates += 1;
        match outcome {
            Ok(findings) => checked.passed.extend(findings),
            Err(error) => checked.failures.push(error),
        }
    }
    Ok(checked)
}

fn locations(options: &CheckOptions, warnings: &mut Vec<String>) -> Result<Vec<Location>> {
    if options.problems.is_empty() {
        let bank = bank(&options.banks)?;
        warnings.extend(bank.passed_over());
        return Ok(bank.locations());
    }

    let mut locations = Vec::new();
    for name in &options.problems {
        if !Path::new(name).is_dir() {
            locations.push(bank(&options.banks)?.locate(name, Path::new(""))?);
            continue;
        }

        let FolderContents {
            templates: found,
            unreadable,
        } = FolderContents::of(Path::new(name))?;
        if let Some(entry) = unreadable.first()
            && found.is_empty()
        {
            return Err(entry.error.clone());
        }
        warnings.extend(unreadable.iter().map(ToString::to_string));
        if found.is_empty() {
            return Err(Error::new(format!("there are no templates in {name}"))
                .help("name a folder that has YAML files with `id` and `steps`"));
        }
        locations.extend(found.into_iter().map(|(_, path)| Location::File(path)));
    }
    Ok(locations)
}

fn check_in_each_system(
    location: &Location,
    options: &CheckOptions,
    seeds: &Range<u32>,
    progress: &dyn Progress,
) -> Result<Vec<Findings>> {
    let template = location.load(options.unit_system)?;
    let others = if options.unit_system.is_none() {
        template.unit_systems.clone()
    } else {
        Vec::new()
    };
    progress.begin(Stage::Checking, (others.len() + 1) * seeds.len());

    let check = |template| check_template(template, seeds.clone(), options.strict, progress);

    let mut findings = vec![check(template)?];
    for system in others {
        let mut in_system = check(location.load(Some(system))?)?;
        in_system.leave_out_faults_of(&findings[0]);
        findings.push(in_system);
    }
    Ok(findings)
}

/// Holds a template to its examples, tries the draw of each seed, then audits it.
fn check_template(
    template: Template,
    seeds: Range<u32>,
    strict: bool,
    progress: &dyn Progress,
) -> Result<Findings> {
    let assigned = AssignedProblem::new(template, &Tolerance::default());
    let template = &assigned.template;

    // Examples are written in the template's own units, with its own constants.
    let examples = if template.origin.unit_system.is_none() {
        &template.examples[..]
    } else {
        &[]
    };
    for example in examples {
        example.hold(template)?;
    }

    let sampler = Sampler::new(template);
    let Tried { trials, sheets } = try_draws(&assigned, &sampler, seeds, progress)?;

    let audit = audit(template);
    if strict && !audit.faults.is_empty() {
        return Err(refusal(template, &audit.faults));
    }

    let combinations = sampler.combinations();
    let mut findings = Findings::new(template, audit, examples.len(), combinations, &trials);

    if let Some(copied) = Copied::measure(&assigned, &sheets)? {
        findings.add_copied(copied);
    }
    Ok(findings)
}

/// The draws of one template, all of which were sound.
struct Tried<'a> {
    trials: Vec<Trial>,
    /// The first of them, as a class to try copying in.
    sheets: Vec<Instance<'a>>,
}

fn try_draws<'a>(
    assigned: &'a AssignedProblem,
    sampler: &Sampler<'a>,
    seeds: Range<u32>,
    progress: &dyn Progress,
) -> Result<Tried<'a>> {
    let first_seed = seeds.start;
    let try_seed = |seed: u32| {
        let drawn = sampler.draw(DrawKey::of_seed(&seed.to_string()))?;
        let trial = Trial::run(assigned, &drawn.instance, drawn.attempts)?;

        let is_in_class = ((seed - first_seed) as usize) < CLASS;
        Ok((trial, is_in_class.then_some(drawn.instance)))
    };

    let outcomes = parallel::try_map(seeds.into_par_iter(), |seed| {
        let outcome = try_seed(seed);
        progress.advance();
        outcome.map_err(|error| reproducible(error, &assigned.template, seed))
    })?;

    let mut trials = Vec::with_capacity(outcomes.len());
    let mut sheets = Vec::new();
    for (trial, sheet) in outcomes {
        trials.push(trial);
        sheets.extend(sheet);
    }
    Ok(Tried { trials, sheets })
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
