//! `strutset solve`

use std::path::PathBuf;

use super::arguments::{BankArgs, LanguageParser, name_and_text};
use super::terminal::{say, say_json, warn, warn_of};
use crate::commands::{self, SolveOptions, Solved, SolvedPart, UnitSystem};
use crate::{Language, Result};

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
    #[arg(long, default_value = SolveOptions::DEFAULT_SEED)]
    seed: String,
    /// Mark a trial answer to an asked step
    #[arg(long, value_name = "STEP=TEXT", value_parser = name_and_text)]
    answer: Vec<(String, String)>,
    /// The language of the title and the feedback, such as en or ja
    #[arg(long, default_value_t, value_parser = LanguageParser, hide_possible_values = true)]
    lang: Language,
    /// Pose the problem in these units, if its template provides for them
    #[arg(long, value_enum)]
    unit_system: Option<UnitSystem>,
    /// Print JSON, with values in SI base units
    #[arg(long)]
    json: bool,
    /// A folder with your own wording
    #[arg(long, value_name = "DIR")]
    layouts: Option<PathBuf>,
    #[command(flatten)]
    bank: BankArgs,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let options = SolveOptions {
            problem: self.bank.problem(self.problem, self.unit_system),
            set: self.set,
            seed: self.seed,
            answers: self.answer,
            language: self.lang,
            layouts: self.layouts,
        };
        let solved = commands::solve(&options)?;

        for condition in &solved.unmet {
            warn(format!(
                "these values would not be issued: `{condition}` does not hold"
            ));
        }
        if let Some(error) = &solved.disagreement {
            warn_of(error);
        }
        if self.json {
            return say_json(&solved);
        }

        print(&solved, &options.answers);
        Ok(())
    }
}

fn print(solved: &Solved, answers: &[(String, String)]) {
    let values = solved.params.iter().chain(&solved.steps);
    let width = values
        .map(|value| value.name.chars().count())
        .max()
        .unwrap_or(0);
    say(format!("{} ({})", solved.title, solved.problem));

    say("\nGiven");
    for param in &solved.params {
        say(format!("  {:width$} = {}", param.name, param.text));
    }

    say("\nSteps (* asked)");
    for step in &solved.steps {
        let is_asked = solved.parts.iter().any(|part| part.step == step.name);
        let star = if is_asked { '*' } else { ' ' };
        let working = match &step.formula {
            Some(formula) if *formula != step.text => format!("{formula} = "),
            _ => String::new(),
        };
        say(format!(
            "{star} {:width$} = {working}{}",
            step.name, step.text
        ));
    }

    if !answers.is_empty() {
        say("\nMarks");
    }
    for SolvedPart {
        step,
        verdict,
        points,
        max,
        feedback,
        ..
    } in &solved.parts
    {
        if answers.iter().any(|(answered, _)| answered == step) {
            let verdict = verdict.name();
            say(format!("  {step:width$}   {verdict}, {points} of {max}. {feedback}").trim_end());
        }
    }
}
