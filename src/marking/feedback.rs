//! Puts a mark into words for the student.

use super::{Mark, Note, Verdict};
use crate::base::{Result, Wording};
use crate::marking::Doubt;
use crate::marking::read::Unclear;
use crate::problem::{Instance, Template};

impl Mark {
    /// The name of the mistake: a template's own, or one that the marking settings define.
    pub(crate) fn mistake<'t>(&self, template: &'t Template) -> Option<&'t str> {
        match self.note {
            Note::Mistake(index) => Some(&template.mistakes[index].name),
            Note::PartlyOrdered => Some("partly-ordered"),
            _ => self.unit_missing.then_some("missing-unit"),
        }
    }

    /// What went wrong, or why the answer stands, in Markdown.
    pub(crate) fn feedback(&self, instance: &Instance<'_>, wording: &Wording) -> Result<String> {
        let template = instance.template;
        let authored = match self.note {
            Note::Mistake(index) => instance.feedback(&template.mistakes[index], wording)?,
            Note::Alternative(index) => {
                instance.feedback(&template.alternatives[index], wording)?
            }
            Note::PowerOfTen(power) => Some(wording.fill(
                "feedback.power_of_ten",
                &[("factor", &format!("$10^{{{power}}}$"))],
            )),
            _ => None,
        };
        let own = authored.or_else(|| {
            self.phrase()
                .map(|name| wording.get(&format!("feedback.{name}")).to_owned())
        });
        let unit = self
            .unit_missing
            .then(|| wording.get("feedback.unit_missing").to_owned());
        Ok(own.into_iter().chain(unit).collect::<Vec<_>>().join(" "))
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
            Note::Unclear(Unclear::TooLong) => "too_long",
            Note::Unclear(Unclear::NotANumber) => "not_a_number",
            Note::Unclear(Unclear::UnknownUnit) => "unknown_unit",
            Note::Unclear(Unclear::MassForForce) => "mass_for_force",
            Note::Unclear(Unclear::NotARanking) => "not_a_ranking",
            Note::Unclear(Unclear::NotAnOption) => "not_an_option",
            Note::Unclear(Unclear::NotAFormula) => "not_a_formula",
            Note::Unclear(Unclear::TwoReadings) => "two_readings",
            Note::Unclear(Unclear::UnitUnsaid) => "unit_unsaid",
            Note::Doubtful(Doubt::Date) => "date",
            Note::Doubtful(Doubt::SpreadsheetError) => "spreadsheet_error",
            Note::Doubtful(Doubt::TwoColumns) => "two_columns",
            Note::Doubtful(Doubt::Misaligned) => "misaligned",
        })
    }
}
