//! What the draws of a sound template add up to.

use std::collections::HashSet;
use std::fmt;

use serde::Serialize;

use super::trial::Trial;
use crate::base::counted;
use crate::problem::Template;

/// An option that is right more often than this can be guessed.
const NEARLY_ALWAYS: f64 = 0.9;
/// Below this, `require` throws away so much that a class may exhaust the redraws.
const RARELY: f64 = 0.002;
/// Fewer draws than this say nothing about how often something happens.
const ENOUGH_DRAWS: usize = 20;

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
}

/// How one asked step fared.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct PartFindings {
    /// Its name.
    pub step: String,
    /// How it is verified, if it is.
    pub route: Option<String>,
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
    pub(super) fn new(
        template: &Template,
        examples: usize,
        combinations: f64,
        trials: &[Trial],
    ) -> Self {
        let share = |holds: &dyn Fn(&Trial) -> bool| {
            trials.iter().filter(|trial| holds(trial)).count() as f64 / trials.len() as f64
        };
        let accepted = trials.len() as f64
            / trials
                .iter()
                .map(|trial| f64::from(trial.attempts))
                .sum::<f64>();
        let seen = trials
            .iter()
            .map(|trial| &trial.numbers)
            .collect::<HashSet<_>>()
            .len() as f64;
        // Many more draws than sheets have met them all.
        let distinct_sheets = if trials.len() as f64 >= 10.0 * seen {
            seen
        } else {
            (combinations * accepted).round().max(seen)
        };
        let mut warnings = Vec::new();
        let mut parts = Vec::new();
        for (index, part) in template.parts.iter().enumerate() {
            let step = template.names.name(part.slot).to_owned();
            let options: HashSet<usize> = trials
                .iter()
                .filter_map(|trial| trial.chosen[index])
                .collect();
            let commonest_option = options
                .iter()
                .map(|&option| share(&|trial| trial.chosen[index] == Some(option)))
                .reduce(f64::max);
            if let Some(most) = commonest_option
                .filter(|&most| most > NEARLY_ALWAYS && trials.len() >= ENOUGH_DRAWS)
            {
                warnings.push(format!(
                    "one option of `{step}` is nearly always right ({})",
                    percent(most)
                ));
            }
            let carried = share(&|trial| trial.carried[index]);
            if carried > 0.0 {
                warnings.push(format!(
                    "in {} of draws a careful student's `{step}` needs follow-through marks, which an LMS lacks",
                    percent(carried)
                ));
            }
            parts.push(PartFindings {
                route: template.route(part),
                step,
                commonest_option,
            });
        }
        let mut mistakes = Vec::new();
        let numbered: Vec<_> = template.mistakes.iter().enumerate().collect();
        for forms in numbered.chunk_by(|a, b| a.1.name == b.1.name) {
            let (_, mistake) = forms[0];
            let unseen =
                share(&|trial| forms.iter().all(|(index, _)| trial.unseen_mistakes[*index]));
            if unseen == 1.0 && trials.len() >= ENOUGH_DRAWS {
                warnings.push(format!(
                    "the mistake `{}` can never be told from the right answer",
                    mistake.name
                ));
            }
            mistakes.push(MistakeFindings {
                name: mistake.name.clone(),
                unseen,
            });
        }
        let unshown = template.unshown_params().into_iter();
        warnings.extend(unshown.map(|name| {
            format!("the answers depend on `{name}`, which the sheet never shows; quote it as << {name} >>")
        }));
        let tied = share(&|trial| trial.has_tie);
        warnings.extend((tied > 0.0).then(|| {
            format!(
                "{} of draws have an exact tie in a ranking; either order earns the marks",
                percent(tied)
            )
        }));
        warnings.extend((accepted < RARELY).then(|| {
            "`require` accepts so few draws that a large class may run out of them".to_owned()
        }));
        warnings.extend(
            (template.languages().len() < 2).then(|| {
                "the statement has one language, which both versions will show".to_owned()
            }),
        );
        let unit_system = template.origin.unit_system.map(|system| system.name());
        Self {
            id: template.id.clone(),
            unit_system,
            draws: trials.len(),
            examples,
            accepted,
            distinct_sheets,
            parts,
            mistakes,
            warnings,
        }
    }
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
            write!(f, "\n  note: {warning}")?;
        }
        Ok(())
    }
}

impl fmt::Display for PartFindings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let route = self.route.as_deref().unwrap_or("not verified");
        write!(f, "{}: {route}", self.step)?;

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
