//! `strutset check`

use std::path::Path;

use super::templates::BankArgs;
use super::terminal::{counted, progress, report, say, say_json};
use crate::base::{Error, Result};
use crate::check::{Findings, check, percent};
use crate::problem::bank::{Location, templates_in};
use crate::problem::spec::UnitSystem;

/// Prove templates over many draws
///
/// Every draw must agree with its independent checks, render in both languages, and give full marks to a student who
/// rounds each step to three figures.
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset check bank/strut.yaml
  strutset check --samples 1000")]
pub(super) struct Args {
    /// Templates, folders of templates, or bank ids; the whole bank by default
    #[arg(value_name = "PATH")]
    paths: Vec<String>,
    /// Draws per template
    #[arg(long, default_value_t = 200, value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    samples: u32,
    /// The seed of the first draw; the others count up from it
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(..=4_000_000_000))]
    seed: u32,
    /// Check only this unit system, not each that a template provides for
    #[arg(long, value_enum)]
    unit_system: Option<UnitSystem>,
    /// Print the findings as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    bank: BankArgs,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let locations = self.locations()?;
        let (mut findings, mut failed) = (Vec::new(), 0);
        for location in &locations {
            match self.check(location) {
                Ok(found) if self.json => findings.extend(found),
                Ok(found) => found.iter().for_each(print),
                Err(error) => {
                    report(&error);
                    failed += 1;
                }
            }
        }
        if self.json {
            say_json(&serde_json::json!({ "passed": findings, "failed": failed }))?;
        } else if failed == 0 {
            say(format!("{} passed", counted(locations.len(), "template")));
        }
        if failed > 0 {
            Err(Error::new(format!(
                "{failed} of {} failed",
                counted(locations.len(), "template")
            )))
        } else {
            Ok(())
        }
    }

    fn locations(&self) -> Result<Vec<Location>> {
        if self.paths.is_empty() {
            return Ok(self.bank.bank()?.locations());
        }
        let mut locations = Vec::new();
        for name in &self.paths {
            if !Path::new(name).is_dir() {
                locations.push(self.bank.locate(name)?);
                continue;
            }
            let found = templates_in(Path::new(name))?;
            if found.is_empty() {
                return Err(Error::new(format!("there are no templates in {name}"))
                    .help("name a folder that has YAML files with `id` and `steps`"));
            }
            locations.extend(found.into_iter().map(|(_, path)| Location::File(path)));
        }
        Ok(locations)
    }

    fn check(&self, location: &Location) -> Result<Vec<Findings>> {
        let first = location.load(self.unit_system)?;
        let others = if self.unit_system.is_none() {
            first.unit_systems.clone()
        } else {
            Vec::new()
        };
        let bar = progress("checking", (others.len() + 1) * self.samples as usize);
        let templates = std::iter::once(Ok(first))
            .chain(others.into_iter().map(|system| location.load(Some(system))));
        templates
            .map(|template| {
                check(template?, self.seed..self.seed + self.samples, &|| {
                    bar.inc(1)
                })
            })
            .collect()
    }
}

fn print(findings: &Findings) {
    let size = match findings.distinct_sheets {
        count if count < 1e6 => format!("{count}"),
        count => format!("{count:.1e}"),
    };
    let spread = format!(
        "`require` accepts {}; about {size} distinct sheets",
        percent(findings.accepted)
    );
    match findings.unit_system {
        Some(system) => say(format!("  in {system} units: ok; {spread}")),
        None => {
            say(format!(
                "{}: ok over {} and {}",
                findings.id,
                counted(findings.draws, "draw"),
                counted(findings.examples, "example")
            ));
            say(format!("  {spread}"));
            for part in &findings.parts {
                let route = part.route.as_deref().unwrap_or("not verified");
                let commonest = part
                    .commonest_option
                    .map(|share| format!("; its commonest option is right in {}", percent(share)));
                say(format!(
                    "  {}: {route}{}",
                    part.step,
                    commonest.unwrap_or_default()
                ));
            }
            for mistake in &findings.mistakes {
                say(format!(
                    "  mistake {}: cannot be told from the right answer in {} of draws",
                    mistake.name,
                    percent(mistake.unseen)
                ));
            }
        }
    }
    findings
        .warnings
        .iter()
        .for_each(|warning| say(format!("  note: {warning}")));
}
