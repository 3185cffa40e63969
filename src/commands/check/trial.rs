//! All that is asked of one draw.

use crate::base::{Error, Result, Wording};
use crate::course::{AssignedProblem, Marking};
use crate::marking::{Mark, Marker, Verdict};
use crate::problem::scene::Audience;
use crate::problem::{AnswerKind, Instance, Part, Variation};
use crate::render::{Math, ProblemView, to_html};

/// Ranked values closer than this could change places in a careful student's rounding.
const NEAR_TIE: f64 = 0.02;

/// What a sound draw showed.
pub(super) struct Trial {
    pub attempts: u32,
    /// Its parameters, to tell it from other draws.
    pub numbers: String,
    /// Per mistake, whether it earns full marks here.
    pub unseen_mistakes: Vec<bool>,
    /// Per part, the index of the right option of a choice.
    pub chosen: Vec<Option<usize>>,
    /// Per part, whether the careful student needed follow-through marks.
    pub carried: Vec<bool>,
    pub has_tie: bool,
}

/// One draw, with the means to mark it.
struct Subject<'a> {
    assigned: &'a AssignedProblem,
    instance: &'a Instance<'a>,
}

impl Trial {
    pub fn run<'a>(
        assigned: &'a AssignedProblem,
        instance: &'a Instance<'a>,
        attempts: u32,
    ) -> Result<Self> {
        let (subject, template) = (Subject { assigned, instance }, &assigned.template);
        instance.verify()?;
        let mut has_tie = false;
        for part in &template.parts {
            has_tie |= subject.is_tied(part)?;
            subject.has_distinct_options(part)?;
        }
        for language in template.sheet_languages() {
            renders(instance, &Wording::nearest(language))?;
        }
        subject.earns_full_marks(
            instance,
            "the key",
            "make the tolerance wider than the key's own rounding",
        )?;
        let careful = subject.earns_full_marks(
            &instance.by_hand()?,
            "a careful student (three figures a step, π = 3.14)",
            "widen its `tolerance`, or use `require` to rule out draws where rounding matters so much",
        )?;
        let is_unseen = |mistake: &'a Variation| {
            let marks = instance
                .varied(mistake)
                .and_then(|mistaken| subject.marks(&mistaken));
            marks.is_ok_and(|marks| {
                marks
                    .iter()
                    .all(|(_, mark)| mark.verdict == Verdict::Correct)
            })
        };
        Ok(Self {
            attempts,
            numbers: instance.solve_command(),
            unseen_mistakes: template.mistakes.iter().map(is_unseen).collect(),
            chosen: template
                .parts
                .iter()
                .map(|part| instance.chosen(part.slot))
                .collect(),
            carried: careful
                .iter()
                .map(|mark| mark.verdict == Verdict::Carried)
                .collect(),
            has_tie,
        })
    }
}

impl Subject<'_> {
    fn fault(&self, part: &Part, message: String, remedy: &str) -> Error {
        let template = self.instance.template;
        template.blame(
            Error::new(message)
                .help(remedy)
                .at(&template.names[part.slot].span),
        )
    }

    fn name(&self, part: &Part) -> &str {
        self.instance.template.names.name(part.slot)
    }

    /// The answers that `working` arrives at, each with its mark.
    fn marks(&self, working: &Instance<'_>) -> Result<Vec<(String, Mark)>> {
        let parts = self
            .assigned
            .template
            .parts
            .iter()
            .zip(&self.assigned.terms);
        let typed = parts
            .map(|(part, terms)| working.typed_key(part, &terms.tolerance))
            .collect::<Result<Vec<_>>>()?;
        let marker = Marker {
            instance: self.instance,
            terms: &self.assigned.terms,
            marking: &Marking::default(),
        };
        let marks = marker.mark_texts(typed.iter().cloned().map(Some));
        Ok(typed.into_iter().zip(marks).collect())
    }

    fn earns_full_marks(
        &self,
        working: &Instance<'_>,
        who: &str,
        remedy: &str,
    ) -> Result<Vec<Mark>> {
        let marked = self
            .marks(working)?
            .into_iter()
            .zip(&self.assigned.template.parts)
            .zip(&self.assigned.terms);
        let judged = marked.map(|(((typed, mark), part), terms)| {
            if matches!(mark.verdict, Verdict::Correct | Verdict::Carried) {
                return Ok(mark);
            }
            let (name, key) = (self.name(part), self.instance.text_at(part.slot)?);
            let message = format!(
                "{who} loses marks on `{name}`: {typed} against {key}, with a tolerance of {}",
                terms.tolerance
            );
            Err(self.fault(part, message, remedy))
        });
        judged.collect()
    }

    /// Whether a ranking has an exact tie; a near one is refused.
    fn is_tied(&self, part: &Part) -> Result<bool> {
        let Ok(ranking) = self.instance.value_at(part.slot).ranking() else {
            return Ok(false);
        };
        let gap = |pair: &[(_, f64)]| {
            (pair[0].1 - pair[1].1) / pair[0].1.abs().max(pair[1].1.abs()).max(f64::MIN_POSITIVE)
        };
        match ranking
            .entries()
            .windows(2)
            .find(|pair| gap(pair) > 0.0 && gap(pair) < NEAR_TIE)
        {
            Some(pair) => {
                let message = format!(
                    "`{}` is a near-tie: {} and {} differ by {:.2} %",
                    self.name(part),
                    pair[0].0,
                    pair[1].0,
                    100.0 * gap(pair)
                );
                Err(self.fault(
                    part,
                    message,
                    "add a `require` that keeps the ranked values at least 2 % apart",
                ))
            }
            None => Ok(ranking.entries().windows(2).any(|pair| gap(pair) == 0.0)),
        }
    }

    fn has_distinct_options(&self, part: &Part) -> Result<()> {
        for lang in self
            .instance
            .template
            .sheet_languages()
            .into_iter()
            .filter(|_| matches!(part.kind, AnswerKind::Choice(_)))
        {
            let options = self.instance.options(part.slot, &Wording::nearest(lang))?;
            if let Some(index) =
                (1..options.len()).find(|&index| options[..index].contains(&options[index]))
            {
                let message = format!(
                    "the options of `{}` are not distinct: `{}` comes twice",
                    self.name(part),
                    options[index]
                );
                return Err(self.fault(
                    part,
                    message,
                    "reword one, or add a `require` that keeps them apart",
                ));
            }
        }
        Ok(())
    }
}

fn renders(instance: &Instance<'_>, wording: &Wording) -> Result<()> {
    for audience in [Audience::Sheet, Audience::Solution] {
        ProblemView::of_instance(instance, audience, wording)?
            .typeset()
            .map_err(|error| instance.template.blame(error))?;
    }
    let template = instance.template;
    for variation in template.mistakes.iter().chain(&template.alternatives) {
        let feedback = instance.feedback(variation, wording)?.unwrap_or_default();
        to_html(&feedback, Math::MathMl)
            .map_err(|error| template.blame(error.at(&variation.span)))?;
    }
    Ok(())
}
