//! Works one instance of a problem, and marks trial answers.

use std::path::PathBuf;

use serde::{Serialize, Serializer};
use serde_json::json;

use super::templates::Problem;
use crate::base::{Error, Language, Result, Wording};
use crate::expr::{Slot, Value};
use crate::marking::Verdict;
use crate::problem::{DrawKey, Instance, Points, Sampler};

/// The options of [`solve`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SolveOptions {
    /// The problem to work.
    pub problem: Problem,
    /// Parameters to fix, each with a value such as `3 m`; the others are drawn.
    pub set: Vec<(String, String)>,
    /// Picks the draw.
    pub seed: String,
    /// Asked steps, each with an answer to mark.
    pub answers: Vec<(String, String)>,
    /// The language of the title and the feedback.
    pub language: Language,
    /// A folder with your own wording.
    pub layouts: Option<PathBuf>,
}

impl SolveOptions {
    /// The seed that is used when none is given.
    pub const DEFAULT_SEED: &str = DrawKey::DEFAULT_SEED;

    /// The first draw of this problem, with no answers.
    pub fn new(problem: Problem) -> Self {
        Self {
            problem,
            set: Vec::new(),
            seed: Self::DEFAULT_SEED.to_owned(),
            answers: Vec::new(),
            language: Language::default(),
            layouts: None,
        }
    }
}

/// What [`solve`] found. It serializes as `strutset solve --json` prints it.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Solved {
    /// The problem's id.
    pub problem: String,
    /// Its heading on a sheet.
    #[serde(skip)]
    pub title: String,
    /// What is given.
    #[serde(serialize_with = "values_by_name")]
    pub params: Vec<SolvedValue>,
    /// What is computed, in the order written.
    #[serde(serialize_with = "values_by_name")]
    pub steps: Vec<SolvedValue>,
    /// The mark of every asked step; one without an answer is blank.
    #[serde(serialize_with = "parts_by_step")]
    pub parts: Vec<SolvedPart>,
    /// The `require` conditions that the fixed values break, as written.
    #[serde(skip)]
    pub unmet: Vec<String>,
    /// Set if a step disagrees with its independent check.
    #[serde(skip)]
    pub disagreement: Option<Error>,
}

/// A parameter or a step.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct SolvedValue {
    /// As the template spells it.
    #[serde(skip)]
    pub name: String,
    /// How a step is computed, in plain text.
    #[serde(skip)]
    pub formula: Option<String>,
    /// Such as `743.2 kN`.
    pub text: String,
    /// A number in SI base units, a ranking's labels in order, or else the text.
    pub value: serde_json::Value,
}

/// The mark of an asked step.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct SolvedPart {
    /// The step's name.
    #[serde(skip)]
    pub step: String,
    /// What the answer was found to be.
    pub verdict: Verdict,
    /// The points earned.
    pub points: Points,
    /// What the part is worth.
    pub max: Points,
    /// The name of the mistake that the answer matches.
    pub mistake: Option<String>,
    /// What the student is told, in Markdown.
    pub feedback: String,
}

fn values_by_name<S: Serializer>(values: &[SolvedValue], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(values.iter().map(|value| (&value.name, value)))
}

fn parts_by_step<S: Serializer>(parts: &[SolvedPart], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(parts.iter().map(|part| (&part.step, part)))
}

/// Works one instance of a problem, and marks any answers to it.
///
/// # Errors
/// The template is unsound, a name is not one of its own, or a value is not physically valid.
pub fn solve(options: &SolveOptions) -> Result<Solved> {
    let template = options.problem.load()?;
    let wording = Wording::load(options.language, options.layouts.as_deref())?;

    let mut sampler = Sampler::new(&template);
    for (name, text) in &options.set {
        sampler
            .set(name, text)
            .map_err(|error| error.context(format!("--set {name}={text}")))?;
    }
    let key = DrawKey::of_seed(&options.seed);
    let drawn = if options.set.is_empty() {
        sampler.draw(key)?
    } else {
        sampler.draw_leniently(key)?
    };

    let instance = &drawn.instance;
    let value_at = |slot| value_at(instance, slot);
    Ok(Solved {
        problem: template.id().to_owned(),
        title: template.title_in(options.language).to_owned(),
        params: template
            .names
            .param_slots()
            .map(value_at)
            .collect::<Result<_>>()?,
        steps: template
            .names
            .step_slots()
            .map(value_at)
            .collect::<Result<_>>()?,
        parts: mark(instance, &options.answers, &wording)?,
        unmet: drawn
            .unmet
            .iter()
            .map(|condition| condition.text.clone())
            .collect(),
        disagreement: instance.verify().err(),
    })
}

fn value_at(instance: &Instance<'_>, slot: Slot) -> Result<SolvedValue> {
    let names = &instance.template.names;
    let text = instance.text_at(slot)?;

    let value = match instance.value_at(slot) {
        Value::Number(number) if !names[slot].symbolic => json!(number),
        Value::Ranking(ranking) => ranking
            .entries()
            .iter()
            .map(|(label, _)| json!(label))
            .collect(),
        Value::Selection(labels) => labels.iter().map(|label| json!(label)).collect(),
        _ => json!(text),
    };
    Ok(SolvedValue {
        name: names.name(slot).to_owned(),
        formula: names.rule_text(slot),
        text,
        value,
    })
}

fn mark(
    instance: &Instance<'_>,
    typed: &[(String, String)],
    wording: &Wording,
) -> Result<Vec<SolvedPart>> {
    let template = instance.template;
    let steps = template
        .parts
        .iter()
        .map(|part| template.names.name(part.slot));

    let mut answers: Vec<(&str, &str)> = steps.map(|step| (step, "")).collect();
    for (step, text) in typed {
        let index = template
            .part_index(step)
            .map_err(|error| error.context("--answer"))?;
        answers[index].1 = text;
    }

    let mut parts = Vec::new();
    for ((step, _), mark) in answers.iter().zip(instance.mark(&answers)?) {
        parts.push(SolvedPart {
            step: (*step).to_owned(),
            verdict: mark.verdict,
            points: mark.points,
            max: mark.max,
            mistake: mark.mistake(template).map(str::to_owned),
            feedback: mark.feedback(instance, wording)?,
        });
    }
    Ok(parts)
}
