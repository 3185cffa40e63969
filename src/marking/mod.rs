//! Marks the answers to one problem: against the key, the student's own earlier answers, and named mistakes.

mod feedback;
mod instance;
mod raw;
mod read;
mod target;
mod terms;
mod verdict;

pub(crate) use raw::{Doubt, RawAnswer};
pub use terms::DecimalMark;
pub(crate) use terms::{Marking, Terms};
pub(crate) use verdict::Note;
pub use verdict::{Mark, Verdict};

use self::target::{Judge, Premise, Target};

use self::read::{Answer, Readings, Unclear, read};

use crate::expr::Slot;
use crate::problem::{Instance, Part, Points, Share};

#[derive(Clone, Copy)]
pub(crate) struct Marker<'a> {
    pub instance: &'a Instance<'a>,
    /// One per part.
    pub terms: &'a [Terms],
    pub marking: &'a Marking,
}

/// An earlier answer that later parts may follow from.
#[derive(Clone)]
struct Earlier {
    premise: Premise,
    correct: bool,
}

/// One part being marked.
struct PartMarker<'a> {
    marker: Marker<'a>,
    judge: Judge<'a>,
    key: Target,
    max: Points,
    earlier: Vec<(Slot, &'a Earlier)>,
}

impl Marker<'_> {
    /// A mark per part, from an answer per part.
    pub fn mark(&self, answers: &[Option<&RawAnswer>]) -> Vec<Mark> {
        let parts = &self.instance.template.parts;
        let mut marks: Vec<Mark> = self
            .terms
            .iter()
            .map(|terms| Mark::new(Verdict::Blank, Note::Nothing, Share::NONE, terms.points))
            .collect();
        let mut earlier: Vec<Option<Earlier>> = vec![None; parts.len()];
        // A part follows more parts than any that it follows, so this order puts those first.
        let mut answered: Vec<_> = answers
            .iter()
            .enumerate()
            .filter_map(|(index, answer)| Some((index, (*answer)?)))
            .collect();
        answered.sort_by_key(|&(index, _)| parts[index].follows.len());
        for (index, answer) in answered {
            if let Some((mark, premise)) =
                self.mark_part(&parts[index], &self.terms[index], answer, &earlier)
            {
                let correct = mark.verdict == Verdict::Correct
                    || mark.note == Note::FollowsRounding
                    || (mark.unit_missing && mark.note == Note::Nothing);
                earlier[index] = premise.map(|premise| Earlier { premise, correct });
                marks[index] = mark;
            }
        }
        marks
    }

    /// Marks typed answers; `None` leaves a part blank.
    pub fn mark_texts(&self, texts: impl IntoIterator<Item = Option<String>>) -> Vec<Mark> {
        let answers: Vec<Option<RawAnswer>> = texts
            .into_iter()
            .map(|text| text.map(RawAnswer::Text))
            .collect();
        self.mark(&answers.iter().map(Option::as_ref).collect::<Vec<_>>())
    }

    fn mark_part(
        &self,
        part: &Part,
        terms: &Terms,
        answer: &RawAnswer,
        earlier: &[Option<Earlier>],
    ) -> Option<(Mark, Option<Premise>)> {
        let review = |note| {
            Some((
                Mark::new(Verdict::Review, note, Share::NONE, terms.points),
                None,
            ))
        };
        let readings = match answer {
            RawAnswer::Text(text) => read(text, self.instance, part, self.marking.decimal)?,
            RawAnswer::Number(number) => {
                read(&number.to_string(), self.instance, part, DecimalMark::Point)?
            }
            RawAnswer::Doubtful { doubt, .. } => return review(Note::Doubtful(*doubt)),
        };
        let judge = Judge::new(self.instance, part, &terms.tolerance);
        let Some(key) = judge.key() else {
            return review(Note::Unclear(Unclear::NotAFormula));
        };
        let parts = &self.instance.template.parts;
        let earlier = part
            .follows
            .iter()
            .filter_map(|&index| Some((parts[index].slot, earlier[index].as_ref()?)))
            .collect();
        let sitting = PartMarker {
            marker: *self,
            judge,
            key,
            max: terms.points,
            earlier,
        };
        match readings.and_then(|readings| sitting.settle(&readings)) {
            Ok(settled) => Some(settled),
            Err(unclear) => review(Note::Unclear(unclear)),
        }
    }
}

impl Mark {
    fn new(verdict: Verdict, note: Note, share: Share, max: Points) -> Self {
        Self {
            verdict,
            points: max.times(share),
            max,
            note,
            unit_missing: false,
            number: None,
        }
    }

    fn is_right(&self) -> bool {
        matches!(self.verdict, Verdict::Correct | Verdict::Carried)
    }
}

impl PartMarker<'_> {
    /// The mark that all of an answer's readings agree on.
    fn settle(&self, readings: &Readings) -> Result<(Mark, Option<Premise>), Unclear> {
        let mut marked: Vec<(Mark, &Answer)> = readings
            .likely
            .iter()
            .map(|answer| (self.mark(answer), answer))
            .collect();
        marked.sort_by_key(|(mark, _)| mark.verdict);
        let (best, answer) = marked.first().ok_or(Unclear::NotANumber)?;
        let differs =
            |other: &Mark| other.points != best.points || other.is_right() != best.is_right();
        let is_better =
            |other: Mark| other.points > best.points || (other.is_right() && !best.is_right());
        if marked.iter().any(|(other, _)| differs(other))
            || (!best.is_right()
                && (readings.mended
                    || readings
                        .remote
                        .iter()
                        .any(|other| is_better(self.mark(other)))))
        {
            return Err(Unclear::TwoReadings);
        }
        let premise = self.judge.premise(answer, &self.key);
        let mut mark = best.clone();
        if let Answer::Number { si, bare, .. } = answer {
            mark.number = Some(*si).filter(|_| mark.note != Note::Dimension);
            if let Some(penalty) = self
                .marker
                .marking
                .unit_penalty
                .filter(|_| *bare && *si != 0.0)
            {
                mark = without_unit(mark, penalty)?;
            }
        }
        Ok((mark, premise))
    }

    /// The first verdict that applies to one reading.
    fn mark(&self, answer: &Answer) -> Mark {
        let (template, judge) = (self.marker.instance.template, &self.judge);
        let mark = |verdict, note, share| Mark::new(verdict, note, share, self.max);
        let fits =
            |target: Option<Target>| target.is_some_and(|target| judge.matches(answer, &target));
        if judge.matches(answer, &self.key) {
            return mark(Verdict::Correct, Note::Nothing, Share::ALL);
        }
        if let Some(index) = template
            .alternatives
            .iter()
            .position(|alternative| fits(judge.target(&[alternative], &[])))
        {
            return mark(Verdict::Correct, Note::Alternative(index), Share::ALL);
        }
        if self.follows(answer) {
            return match self.earlier.iter().all(|(_, earlier)| earlier.correct) {
                true => mark(Verdict::Carried, Note::FollowsRounding, Share::ALL),
                false => mark(
                    Verdict::Carried,
                    Note::FollowsError,
                    self.marker.marking.follow_through,
                ),
            };
        }
        let ordered = if self.marker.marking.partial_rankings {
            judge.ordered_share(answer, &self.key)
        } else {
            Share::NONE
        };
        for (index, mistake) in template.mistakes.iter().enumerate() {
            // A mistake that gives the key's value here explains nothing.
            if fits(
                judge
                    .target(&[mistake], &[])
                    .filter(|target| !judge.confuses(target, &self.key)),
            ) {
                return mark(
                    Verdict::Mistake,
                    Note::Mistake(index),
                    if ordered > mistake.credit {
                        ordered
                    } else {
                        mistake.credit
                    },
                );
            }
        }
        if ordered > Share::NONE {
            return mark(Verdict::Mistake, Note::PartlyOrdered, ordered);
        }
        mark(
            Verdict::Wrong,
            judge.diagnose(answer, &self.key),
            Share::NONE,
        )
    }

    /// Whether the answer follows from the student's earlier ones, under any accepted convention.
    fn follows(&self, answer: &Answer) -> bool {
        // Those that were right may have been carried on as written, or with all their digits.
        let premises = |as_written: bool| -> Vec<(Slot, Premise)> {
            let premise = |earlier: &Earlier| {
                if earlier.correct && !as_written {
                    Premise::Key
                } else {
                    earlier.premise.clone()
                }
            };
            self.earlier
                .iter()
                .map(|(slot, earlier)| (*slot, premise(earlier)))
                .collect()
        };
        let conventions = || {
            std::iter::once(None).chain(self.marker.instance.template.alternatives.iter().map(Some))
        };
        !self.earlier.is_empty()
            && [true, false].into_iter().map(premises).any(|premises| {
                conventions()
                    .filter_map(|convention| self.judge.target(convention.as_slice(), &premises))
                    .any(|target| self.judge.matches(answer, &target))
            })
    }
}

/// The mark of a bare number where units are required.
fn without_unit(mut mark: Mark, penalty: Share) -> Result<Mark, Unclear> {
    if matches!(mark.note, Note::PowerOfTen(_)) && penalty < Share::ALL {
        return Err(Unclear::UnitUnsaid);
    }
    let points = mark.points.times(penalty.rest());
    mark.unit_missing = points < mark.points;
    if mark.unit_missing && mark.verdict == Verdict::Correct {
        (mark.verdict, mark.note) = (Verdict::Mistake, Note::Nothing);
    }
    Ok(Mark { points, ..mark })
}

#[cfg(test)]
mod tests;
