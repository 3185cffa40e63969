//! What the draws of a sound template add up to.

use std::collections::HashSet;

use serde::Serialize;

use super::trial::Trial;
use crate::problem::Template;

/// An option that is right more often than this can be guessed.
const NEARLY_ALWAYS: f64 = 0.9;
/// Below this, `require` throws away so much that a class may exhaust the redraws.
const RARELY: f64 = 0.002;
/// Fewer draws than this say nothing about how often something happens.
const ENOUGH_DRAWS: usize = 20;

/// Shares are of the draws, from 0 to 1.
#[derive(Debug, Serialize)]
pub(crate) struct Findings {
    pub id: String,
    pub unit_system: Option<&'static str>,
    pub draws: usize,
    pub examples: usize,
    /// The share of all attempts that `require` accepted.
    pub accepted: f64,
    /// The combinations of parameters, times the accepted share.
    pub distinct_sheets: f64,
    pub parts: Vec<PartFindings>,
    pub mistakes: Vec<MistakeFindings>,
    pub warnings: Vec<String>,
}

#[derive(Debug, Serialize)]
pub(crate) struct PartFindings {
    pub step: String,
    /// How it is verified, if it is.
    pub route: Option<String>,
    /// For a choice, the share in which its most frequent option is right.
    pub commonest_option: Option<f64>,
}

#[derive(Debug, Serialize)]
pub(crate) struct MistakeFindings {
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

/// A share as a percentage that never rounds to nothing.
pub(crate) fn percent(share: f64) -> String {
    let decimals = if share > 0.0 && share < 0.01 { 2 } else { 0 };
    format!("{:.decimals$} %", 100.0 * share)
}
