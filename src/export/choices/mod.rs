//! Parts that are put as choices. The marker judges every choice, so a site marks it as a sheet
//! would be marked.

mod formulas;
mod rankings;
mod selections;

use super::html;
use crate::base::{Result, Wording};
use crate::course::SheetProblem;
use crate::expr::Slot;
use crate::marking::{Mark, Marker, Marking, Note, Terms, Verdict};
use crate::problem::{DrawKey, Instance, Points, Share};

/// Choices offered for a ranking or a formula, where there are so many.
const CHOICES: usize = 5;

#[derive(Debug)]
pub(super) struct Choice {
    pub html: String,
    pub credit: Share,
    /// Whether it is the key or an accepted alternative.
    pub is_right: bool,
    /// Markdown, or empty.
    pub feedback: String,
}

/// An answer that might be offered.
struct Candidate {
    /// As a student would type it.
    typed: String,
    html: String,
}

/// Makes the choices for the parts of one variant, each given by its index.
pub(super) struct ChoiceMaker<'a> {
    instance: &'a Instance<'a>,
    /// A point a part, so that a mark is a share.
    terms: Vec<Terms>,
    marking: Marking,
    draw_key: DrawKey<'a>,
    wording: &'a Wording,
}

impl<'a> ChoiceMaker<'a> {
    pub fn new(
        problem: &'a SheetProblem<'a>,
        marking: &Marking,
        draw_key: DrawKey<'a>,
        wording: &'a Wording,
    ) -> Self {
        let mut terms = problem.assigned.terms.clone();
        for part in &mut terms {
            part.points = Points::ONE;
        }

        Self {
            instance: &problem.instance,
            terms,
            marking: Marking {
                partial_rankings: marking.partial_rankings,
                ..Marking::default()
            },
            draw_key,
            wording,
        }
    }

    /// The author's own options, numbered as the solution refers to them.
    pub fn authored(&self, part: usize, options: &[String]) -> Result<Vec<Choice>> {
        let mut choices = Vec::new();

        for (option, number) in options.iter().zip(1_usize..) {
            let html = format!("({number}) {}", html::inline(option)?);
            let mark = self.mark(part, &number.to_string());
            choices.push(self.choice(html, &mark)?);
        }

        Ok(choices)
    }

    /// The key among the first distinct candidates that are certainly wrong, in a drawn order.
    fn offer(
        &self,
        part: usize,
        key: Candidate,
        others: impl Iterator<Item = Candidate>,
    ) -> Result<Vec<Choice>> {
        let mut choices = vec![Choice {
            html: key.html,
            credit: Share::ALL,
            is_right: true,
            feedback: String::new(),
        }];
        let mut offered_mistakes = Vec::new();

        for candidate in others {
            if choices.iter().any(|held| held.html == candidate.html) {
                continue;
            }

            let mark = self.mark(part, &candidate.typed);
            if !is_certainly_wrong(&mark) || offered_mistakes.contains(&mark.note) {
                continue;
            }
            if let Note::Mistake(_) = mark.note {
                offered_mistakes.push(mark.note);
            }

            choices.push(self.choice(candidate.html, &mark)?);
            if choices.len() == CHOICES {
                break;
            }
        }

        self.shuffle(&mut choices, "export choices", self.slot(part));
        Ok(choices)
    }

    fn choice(&self, html: String, mark: &Mark) -> Result<Choice> {
        let feedback = match mark.note {
            Note::Nothing => String::new(),
            _ => mark.feedback(self.instance, self.wording)?,
        };

        Ok(Choice {
            html,
            credit: Share::try_from(mark.points.value())?,
            is_right: mark.verdict == Verdict::Correct,
            feedback,
        })
    }

    /// The mark for typing this in one part, and nothing in the others.
    fn mark(&self, part: usize, typed: &str) -> Mark {
        let marker = Marker {
            instance: self.instance,
            terms: &self.terms,
            marking: &self.marking,
        };

        let mut answers = vec![None; self.terms.len()];
        answers[part] = Some(typed.to_owned());
        marker.mark_texts(answers).swap_remove(part)
    }

    fn shuffle<T>(&self, items: &mut [T], purpose: &str, slot: Slot) {
        let mut stream = self.draw_key.stream([purpose, self.name(slot)]);

        for last in (1..items.len()).rev() {
            let drawn = stream.below(last as u64 + 1) as usize;
            items.swap(last, drawn);
        }
    }

    fn slot(&self, part: usize) -> Slot {
        self.instance.template.parts[part].slot
    }

    fn name(&self, slot: Slot) -> &str {
        self.instance.template.names.name(slot)
    }
}

fn is_certainly_wrong(mark: &Mark) -> bool {
    let is_refused = matches!(mark.verdict, Verdict::Wrong | Verdict::Mistake);
    is_refused && mark.points < mark.max
}
