//! `strutset solve`

use indexmap::IndexMap;
use serde::Serialize;
use serde_json::json;

use super::templates::{BankArgs, name_and_text};
use super::terminal::{say, say_json, warn, warn_of};
use crate::base::{Language, Result, Wording};
use crate::expr::{Slot, Value};
use crate::grading::Verdict;
use crate::problem::spec::UnitSystem;
use crate::problem::{DrawKey, Instance, Points, Sampler};

/// Work one instance of a problem, and mark trial answers
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset solve euler-rectangle --set L='3 m' --set ends=fixed-free
  strutset solve bank/strut.yaml --seed 7 --answer Pcr='69 kN'")]
pub(super) struct Args {
    /// A bank id, or the path of a template
    problem: String,
    /// Fix a parameter; the others are drawn
    #[arg(long, value_name = "NAME=VALUE", value_parser = name_and_text)]
    set: Vec<(String, String)>,
    /// Picks the draw
    #[arg(long, default_value = DrawKey::DEFAULT_SEED)]
    seed: String,
    /// Mark a trial answer to an asked step
    #[arg(long, value_name = "STEP=TEXT", value_parser = name_and_text)]
    answer: Vec<(String, String)>,
    /// The language of the title and the feedback
    #[arg(long, default_value_t)]
    lang: Language,
    /// Pose the problem in these units, if its template provides for them
    #[arg(long, value_enum)]
    unit_system: Option<UnitSystem>,
    /// Print JSON, with values in SI base units
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    bank: BankArgs,
}

#[derive(Serialize)]
struct Solved<'a> {
    problem: &'a str,
    params: IndexMap<&'a str, Shown>,
    steps: IndexMap<&'a str, Shown>,
    parts: IndexMap<&'a str, Marked<'a>>,
}

#[derive(Serialize)]
struct Shown {
    text: String,
    value: serde_json::Value,
}

#[derive(Serialize)]
struct Marked<'a> {
    verdict: Verdict,
    points: Points,
    max: Points,
    mistake: Option<&'a str>,
    feedback: String,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let template = &self.bank.locate(&self.problem)?.load(self.unit_system)?;
        let mut sampler = Sampler::new(template);
        for (name, text) in &self.set {
            sampler
                .set(name, text)
                .map_err(|error| error.context(format!("--set {name}={text}")))?;
        }
        let key = DrawKey::of_seed(&self.seed);
        let drawn = if self.set.is_empty() {
            sampler.draw(key)
        } else {
            sampler.draw_leniently(key)
        }?;
        drawn.unmet.iter().for_each(|condition| {
            warn(format!(
                "these values would not be issued: `{}` does not hold",
                condition.text
            ))
        });
        let instance = &drawn.instance;
        if let Err(error) = instance.verify() {
            warn_of(&error);
        }
        let solved = Solved {
            problem: template.id(),
            params: shown(instance, template.names.param_slots())?,
            steps: shown(instance, template.names.step_slots())?,
            parts: self.marked(instance)?,
        };
        if self.json {
            return say_json(&solved);
        }
        say(format!(
            "{} ({})",
            template.title_in(self.lang),
            template.id()
        ));
        self.print(&solved, instance);
        Ok(())
    }

    fn marked<'a>(&self, instance: &Instance<'a>) -> Result<IndexMap<&'a str, Marked<'a>>> {
        let template = instance.template;
        let mut answers: Vec<(&str, &str)> = template
            .parts
            .iter()
            .map(|part| (template.names.name(part.slot), ""))
            .collect();
        for (step, text) in &self.answer {
            answers[template
                .part_index(step)
                .map_err(|error| error.context("--answer"))?]
            .1 = text;
        }
        let mut parts = IndexMap::new();
        for (part, mark) in template.parts.iter().zip(instance.mark(&answers)?) {
            let step = template.names.name(part.slot);
            let feedback = mark.feedback(instance, &Wording::load(self.lang, None)?)?;
            parts.insert(
                step,
                Marked {
                    verdict: mark.verdict,
                    points: mark.points,
                    max: mark.max,
                    mistake: mark.mistake(template),
                    feedback,
                },
            );
        }
        Ok(parts)
    }

    fn print(&self, solved: &Solved<'_>, instance: &Instance<'_>) {
        let width = solved
            .params
            .keys()
            .chain(solved.steps.keys())
            .map(|name| name.chars().count())
            .max()
            .unwrap_or(0);
        say("\nGiven");
        solved
            .params
            .iter()
            .for_each(|(name, shown)| say(format!("  {name:width$} = {}", shown.text)));
        say("\nSteps (* asked)");
        for (slot, (name, shown)) in instance.template.names.step_slots().zip(&solved.steps) {
            let formula = instance
                .template
                .names
                .rule_text(slot)
                .filter(|formula| *formula != shown.text);
            let (star, formula) = (
                if solved.parts.contains_key(name) {
                    '*'
                } else {
                    ' '
                },
                formula.map(|formula| formula + " = "),
            );
            say(format!(
                "{star} {name:width$} = {}{}",
                formula.unwrap_or_default(),
                shown.text
            ));
        }
        if !self.answer.is_empty() {
            say("\nMarks");
        }
        for (name, part) in solved
            .parts
            .iter()
            .filter(|(name, _)| self.answer.iter().any(|(step, _)| step == *name))
        {
            say(format!(
                "  {name:width$}   {}, {} of {}. {}",
                part.verdict.name(),
                part.points,
                part.max,
                part.feedback
            )
            .trim_end());
        }
    }
}

fn shown<'a>(
    instance: &Instance<'a>,
    slots: impl Iterator<Item = Slot>,
) -> Result<IndexMap<&'a str, Shown>> {
    let names = &instance.template.names;
    let entry = |slot| {
        let text = instance.text_at(slot)?;
        let value = match instance.value_at(slot) {
            Value::Number(number) if !names[slot].symbolic => json!(number),
            Value::Ranking(ranking) => ranking
                .entries()
                .iter()
                .map(|(label, _)| json!(label))
                .collect(),
            _ => json!(text),
        };
        Ok((names.name(slot), Shown { text, value }))
    };
    slots.map(entry).collect()
}
