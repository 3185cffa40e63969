//! Puts a mark into words for the student.

use super::raw::Doubt;
use super::verdict::{Held, Mark, Note, Unclear, Verdict};
use crate::base::{Result, Wording};
use crate::problem::{Instance, Template};

impl Mark {
    /// The name of the mistake: a template's own, or one that the marking settings define.
    pub(crate) fn mistake<'t>(&self, template: &'t Template) -> Option<&'t str> {
        match self.note {
            Note::Mistake(index) => Some(&template.mistakes[index].name),
            Note::PartlyOrdered => Some("partly-ordered"),
            Note::PartlyTicked => Some("partly-ticked"),
            _ if self.unit_missing => Some("missing-unit"),
            _ => self.figures_wrong.then_some("significant-figures"),
        }
    }

    /// What went wrong, or why the answer stands, in Markdown.
    pub(crate) fn feedback(&self, instance: &Instance<'_>, wording: &Wording) -> Result<String> {
        let template = instance.template;
        let phrase = |name: &str| wording.get(&format!("feedback.{name}")).to_owned();

        let particular = match self.note {
            Note::Mistake(index) => instance.feedback(&template.mistakes[index], wording)?,
            Note::Alternative(index) => {
                instance.feedback(&template.alternatives[index], wording)?
            }
            Note::PowerOfTen(power) => {
                let factor = format!("$10^{{{power}}}$");
                Some(wording.fill("feedback.power_of_ten", &[("factor", &factor)]))
            }
            _ => None,
        };

        let mut sentences = Vec::from_iter(particular.or_else(|| self.phrase().map(phrase)));
        if self.unit_missing {
            sentences.push(phrase("unit_missing"));
        }
        if self.figures_wrong {
            sentences.push(phrase("figures_wrong"));
        }
        Ok(sentences.join(" "))
    }

    fn phrase(&self) -> Option<&'static str> {
        Some(match self.note {
            Note::Nothing | Note::PowerOfTen(_) if self.verdict == Verdict::Wrong => "wrong",
            Note::Nothing | Note::PowerOfTen(_) => return None,
            Note::Alternative(_) => "alternative",
            Note::Mistake(_) => "mistake",
            Note::FollowsError => "follows_error",
            Note::FollowsRounding => "follows_rounding",
            Note::Dimension => "dimension",
            Note::Sign => "sign",
            Note::Near => "near",
            Note::Factor => "factor",
            Note::Reversed => "reversed",
            Note::PartlyOrdered => "partly_ordered",
            Note::TooFewTicks => "too_few_ticks",
            Note::TooManyTicks => "too_many_ticks",
            Note::PartlyTicked => "partly_ticked",
            Note::Unclear(Unclear::TooLong) => "too_long",
            Note::Unclear(Unclear::NotANumber) => "not_a_number",
            Note::Unclear(Unclear::UnknownUnit) => "unknown_unit",
            Note::Unclear(Unclear::MassForForce) => "mass_for_force",
            Note::Unclear(Unclear::NotARanking) => "not_a_ranking",
            Note::Unclear(Unclear::NotAnOption) => "not_an_option",
            Note::Unclear(Unclear::NotASelection) => "not_a_selection",
            Note::Unclear(Unclear::NotAFormula) => "not_a_formula",
            Note::Unclear(Unclear::TwoReadings) => "two_readings",
            Note::Unclear(Unclear::UnitUnsaid) => "unit_unsaid",
            Note::Unclear(Unclear::Hedged) => "hedged",
            Note::Unclear(Unclear::SignUnsaid) => "sign_unsaid",
            Note::Held(Held::Waits) => "waits",
            Note::Held(Held::OnPlateau) => "on_plateau",
            Note::Held(Held::MakesTie) => "makes_tie",
            Note::Held(Held::Unexplained) => "unexplained",
            Note::Held(Held::Negative) => "negative",
            Note::Held(Held::Repeated) => "repeated",
            Note::Doubtful(Doubt::Date) => "date",
            Note::Doubtful(Doubt::SpreadsheetError) => "spreadsheet_error",
            Note::Doubtful(Doubt::TwoColumns) => "two_columns",
            Note::Doubtful(Doubt::Misaligned) => "misaligned",
        })
    }
}
