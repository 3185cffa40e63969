//! What the draws of a sound template add up to.

use std::collections::HashSet;
use std::fmt;

use serde::Serialize;

use super::trial::Trial;
use crate::base::counted;
use crate::problem::{Audit, Proof, Template};

/// An option that is right more often than this can be guessed.
const NEARLY_ALWAYS: f64 = 0.9;
/// Below this, `require` throws away so much that a class may exhaust the redraws.
const RARELY: f64 = 0.002;
/// Fewer draws than this say nothing about how often something happens.
const ENOUGH_DRAWS: usize = 20;
/// With this many draws for each sheet that was seen, there are hardly any others.
const DRAWS_TO_SEE_ALL: usize = 10;

/// What the draws of a sound template showed. Shares are of the draws, from 0 to 1.
///
/// It displays as `strutset check` prints it, and serializes as with `--json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Findings {
    /// The template's id.
    pub id: String,
    /// The units that it was posed in, if not its own.
    pub unit_system: Option<&'static str>,
    /// How many draws were tried.
    pub draws: usize,
    /// How many known results it was held to.
    pub examples: usize,
    /// The share of all attempts that `require` accepted.
    pub accepted: f64,
    /// The combinations of parameters, times the accepted share.
    pub distinct_sheets: f64,
    /// In the order of the sheet.
    pub parts: Vec<PartFindings>,
    /// In the order written.
    pub mistakes: Vec<MistakeFindings>,
    /// What its author should know, a sentence each.
    pub warnings: Vec<String>,
    /// The warnings that fail it under [`strict`](super::CheckOptions::strict).
    pub faults: Vec<String>,
}

/// How one asked step fared.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct PartFindings {
    /// Its name.
    pub step: String,
    /// Whether a wrong value of any step that it rests on would be found.
    pub verified: bool,
    /// How it is checked, unless a wrong key could pass that the author has not owned to.
    pub route: Option<String>,
    /// Why it is not verified, if it is not.
    pub reason: Option<String>,
    /// For a choice, the share in which its most frequent option is right.
    pub commonest_option: Option<f64>,
}

/// How one named mistake fared.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct MistakeFindings {
    /// As the template spells it.
    pub name: String,
    /// The share in which it cannot be told from the right answer.
    pub unseen: f64,
}

impl Findings {
    /// `combinations` counts the ways to choose the parameters, before any `require`.
    pub(super) fn new(
        template: &Template,
        audit: Audit,
        examples: usize,
        combinations: f64,
        trials: &[Trial],
    ) -> Self {
        let attempts: f64 = trials.iter().map(|trial| f64::from(trial.attempts)).sum();
        let accepted = trials.len() as f64 / attempts;

        let mut findings = Self {
            id: template.id.clone(),
            unit_system: template.origin.unit_system.map(|system| system.name()),
            draws: trials.len(),
            examples,
            accepted,
            distinct_sheets: distinct_sheets(trials, combinations * accepted),
            parts: Vec::new(),
            mistakes: Vec::new(),
            warnings: Vec::new(),
            faults: audit.faults.iter().map(ToString::to_string).collect(),
        };
        findings.add_parts(template, audit.proofs, trials);
        findings.add_mistakes(template, trials);
        findings.warn_about_the_whole(template, trials);
        findings.warnings.extend(findings.faults.clone());
        findings
    }

    /// Drops the faults that the same template has shown in other units.
    pub(super) fn leave_out_faults_of(&mut self, earlier: &Self) {
        self.faults.retain(|it| !earlier.faults.contains(it));
        self.warnings.retain(|it| !earlier.faults.contains(it));
    }

    fn add_parts(&mut self, template: &Template, proofs: Vec<Proof>, trials: &[Trial]) {
        for (index, (part, proof)) in template.parts.iter().zip(proofs).enumerate() {
            let step = template.names.name(part.slot);

            let commonest_option = commonest_option(trials, index);
            if let Some(most) = commonest_option
                && most > NEARLY_ALWAYS
                && self.draws >= ENOUGH_DRAWS
            {
                self.warnings.push(format!(
                    "one option of `{step}` is nearly always right ({})",
                    percent(most)
                ));
            }

            let carried = share(trials, |trial| trial.carried[index]);
            if carried > 0.0 {
                self.warnings.push(format!(
                    "in {} of draws a careful student's `{step}` needs follow-through marks, \
                     which an LMS lacks",
                    percent(carried)
                ));
            }

            self.parts
                .push(PartFindings::new(step, proof, commonest_option));
        }
    }

    fn add_mistakes(&mut self, template: &Template, trials: &[Trial]) {
        let mut first = 0;

        // A mistake that can be made in several ways is listed once for each, under one name.
        for forms in template.mistakes.chunk_by(|a, b| a.name == b.name) {
            let name = &forms[0].name;
            let indices = first..first + forms.len();
            first = indices.end;

            let is_unseen = |trial: &Trial| indices.clone().all(|it| trial.unseen_mistakes[it]);
            let unseen = share(trials, is_unseen);
            if unseen == 1.0 && self.draws >= ENOUGH_DRAWS {
                self.warnings.push(format!(
                    "the mistake `{name}` can never be told from the right answer"
                ));
            }

            self.mistakes.push(MistakeFindings {
                name: name.clone(),
                unseen,
            });
        }
    }

    fn warn_about_the_whole(&mut self, template: &Template, trials: &[Trial]) {
        let tied = share(trials, |trial| trial.has_tie);
        if tied > 0.0 {
            self.warnings.push(format!(
                "{} of draws have an exact tie in a ranking; either order earns the marks",
                percent(tied)
            ));
        }

        if self.accepted < RARELY {
            let warning = "`require` accepts so few draws that a large class may run out of them";
            self.warnings.push(warning.to_owned());
        }
        if template.languages().len() < 2 {
            let warning = "the statement has one language, which both versions will show";
            self.warnings.push(warning.to_owned());
        }
    }
}

impl PartFindings {
    fn new(step: &str, proof: Proof, commonest_option: Option<f64>) -> Self {
        let (route, reason) = match proof {
            Proof::Verified { route } => (Some(format!("verified {route}")), None),
            Proof::OnTrust { route, trusted } => (
                Some(format!("checked {route}")),
                Some(format!("it takes on trust {trusted}")),
            ),
            Proof::Unverified { reason } => (None, Some(reason)),
        };

        Self {
            step: step.to_owned(),
            verified: reason.is_none(),
            route,
            reason,
            commonest_option,
        }
    }
}

/// The share of `trials` of which something `holds`.
fn share(trials: &[Trial], holds: impl Fn(&Trial) -> bool) -> f64 {
    let count = trials.iter().filter(|trial| holds(trial)).count();
    count as f64 / trials.len() as f64
}

/// The sheets that were seen if those are likely to be all, and otherwise the `estimate`.
fn distinct_sheets(trials: &[Trial], estimate: f64) -> f64 {
    let seen: HashSet<&String> = trials.iter().map(|trial| &trial.numbers).collect();

    if trials.len() >= DRAWS_TO_SEE_ALL * seen.len() {
        seen.len() as f64
    } else {
        estimate.round().max(seen.len() as f64)
    }
}

/// If the part at `index` is a choice, the share in which its most frequent option is right.
fn commonest_option(trials: &[Trial], index: usize) -> Option<f64> {
    let right_options = trials.iter().filter_map(|trial| trial.chosen[index]);
    let options: HashSet<usize> = right_options.collect();

    let share_of = |option| share(trials, |trial| trial.chosen[index] == Some(option));
    options.into_iter().map(share_of).reduce(f64::max)
}

impl fmt::Display for Findings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sheets = match self.distinct_sheets {
            count if count < 1e6 => format!("{count}"),
            count => format!("{count:.1e}"),
        };
        let spread = format!(
            "`require` accepts {}; about {sheets} distinct sheets",
            percent(self.accepted)
        );

        if let Some(system) = self.unit_system {
            write!(f, "  in {system} units: ok; {spread}")?;
        } else {
            let draws = counted(self.draws, "draw");
            let examples = counted(self.examples, "example");
            write!(f, "{}: ok over {draws} and {examples}\n  {spread}", self.id)?;
            for part in &self.parts {
                write!(f, "\n  {part}")?;
            }
            for mistake in &self.mistakes {
                write!(f, "\n  {mistake}")?;
            }
        }

        for warning in &self.warnings {
            let is_fault = self.faults.contains(warning);
            let heading = if is_fault { "warning" } else { "note" };
            write!(f, "\n  {heading}: {warning}")?;
        }
        Ok(())
    }
}

impl fmt::Display for PartFindings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let route = self.route.as_deref().unwrap_or("not verified");
        write!(f, "{}: {route}", self.step)?;

        if let Some(reason) = &self.reason {
            let link = if self.route.is_some() { ", but" } else { ":" };
            write!(f, "{link} {reason}")?;
        }

        match self.commonest_option {
            Some(share) => write!(f, "; its commonest option is right in {}", percent(share)),
            None => Ok(()),
        }
    }
}

impl fmt::Display for MistakeFindings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "mistake {}: cannot be told from the right answer in {} of draws",
            self.name,
            percent(self.unseen)
        )
    }
}

/// A share as a percentage that never rounds to nothing.
fn percent(share: f64) -> String {
    let decimals = if share > 0.0 && share < 0.01 { 2 } else { 0 };
    format!("{:.decimals$} %", 100.0 * share)
}
