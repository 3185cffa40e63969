//! Marks one part, whatever its kind.

use super::asked::{Premise, Target};
use super::follow_through::{Earlier, Trust, follow};
use super::judge::{Basis, Judge, PartlyRight};
use super::readings::Readings;
use super::terms::Marking;
use super::verdict::{Held, Mark, Note, Unclear, Verdict};
use crate::expr::Environment;
use crate::problem::{Deviation, Points, Precision, Share, Variation};

/// A mistake that moves an earlier answer by more than this share would have shown in it.
const VISIBLE_CHANGE: f64 = 0.1;

/// All that bears on a part's mark, besides its answer and its key.
pub(super) struct Circumstances<'a> {
    pub marking: &'a Marking,
    pub max: Points,
    /// The answered parts that this one is computed from.
    pub earlier: Vec<&'a Earlier>,
    /// Whether any answered part is computed from this one.
    pub is_followed: bool,
    /// Whether every box of the problem holds the same text.
    pub is_repeated: bool,
    /// The points that the instructor has given it.
    pub decided: Option<Points>,
}

/// A part's mark, and what later parts may take from it.
pub(super) struct Marked {
    pub mark: Mark,
    pub premise: Option<Premise>,
    /// `None` where later parts are marked as if this one were blank.
    pub trust: Option<Trust>,
}

impl Circumstances<'_> {
    /// Marks the `readings` of `text`.
    pub fn mark<J: Judge>(
        &self,
        judge: &J,
        text: &str,
        readings: Result<Readings<J::Answer>, Unclear>,
    ) -> Marked {
        let Some(key) = judge.key() else {
            return self.unread(Note::Unclear(Unclear::NotAFormula), None);
        };
        let marker = PartMarker {
            circumstances: self,
            judge,
            key,
        };
        let basis = |answer: &J::Answer| {
            if !self.is_followed {
                return None;
            }
            judge.basis(answer, &marker.key)
        };

        match readings {
            Ok(readings) => match marker.settle(&readings) {
                Ok((mark, answer)) => self.read(mark, basis(answer)),
                Err(unclear) => self.unread(
                    Note::Unclear(unclear),
                    readings.likely.first().and_then(basis),
                ),
            },
            Err(unclear) => {
                let guess = judge.salvage(text);
                self.unread(Note::Unclear(unclear), guess.as_ref().and_then(basis))
            }
        }
    }

    /// For an answer that a person must read. Once they have, a `guess` at it may be followed.
    pub fn unread(&self, note: Note, guess: Option<Basis>) -> Marked {
        let (premise, trust) = match (self.decided, guess) {
            (None, _) => (None, Some(Trust::Waiting)),
            (Some(points), _) if points >= self.max => (Some(Premise::Key), Some(Trust::Right)),
            (Some(_), Some(guess)) => {
                let trust = self.trust_in_wrong(&guess);
                (Some(guess.premise), Some(trust))
            }
            (Some(_), None) => (None, None),
        };
        Marked {
            mark: Mark::for_review(note, self.max),
            premise,
            trust,
        }
    }

    fn read(&self, mark: Mark, basis: Option<Basis>) -> Marked {
        let Some(basis) = basis else {
            return Marked {
                mark,
                premise: None,
                trust: None,
            };
        };

        let trust = match (mark.note, self.decided) {
            (Note::Held(_), None) => Trust::Waiting,
            (Note::Held(Held::Waits), Some(_)) => self.trust_in_wrong(&basis),
            (Note::Held(_), Some(Points::ZERO)) => Trust::Refused,
            (Note::Nothing | Note::Alternative(_), _) if mark.verdict != Verdict::Wrong => {
                Trust::Right
            }
            (Note::FollowsRounding, _) => Trust::Right,
            (Note::FollowsError | Note::Mistake(_), _) => Trust::Honest,
            _ => self.trust_in_wrong(&basis),
        };
        Marked {
            mark,
            premise: Some(basis.premise),
            trust: Some(trust),
        }
    }

    fn trust_in_wrong(&self, basis: &Basis) -> Trust {
        let has_credit = self.decided > Some(Points::ZERO);
        if basis.is_plausible || has_credit {
            Trust::Honest
        } else {
            Trust::Unexplained
        }
    }
}

struct PartMarker<'a, J> {
    circumstances: &'a Circumstances<'a>,
    judge: &'a J,
    key: Target,
}

impl<J: Judge> PartMarker<'_, J> {
    /// The mark that all of an answer's readings agree on, and the reading that it is given for.
    fn settle<'r>(
        &self,
        readings: &'r Readings<J::Answer>,
    ) -> Result<(Mark, &'r J::Answer), Unclear> {
        let marked: Vec<_> = readings
            .likely
            .iter()
            .map(|answer| (self.mark(answer), answer))
            .collect();
        let best = marked.iter().min_by_key(|(mark, _)| mark.verdict);
        let (best, answer) = best.ok_or(Unclear::NotANumber)?;

        let outcome = |mark: &Mark| (mark.points, mark.is_right(), mark.is_held());
        if marked
            .iter()
            .any(|(other, _)| outcome(other) != outcome(best))
        {
            return Err(Unclear::TwoReadings);
        }

        let would_earn_more = |other: &J::Answer| {
            let mark = self.mark(other);
            mark.points > best.points || mark.is_right()
        };
        if !best.is_right() && (readings.mended || readings.remote.iter().any(would_earn_more)) {
            return Err(Unclear::TwoReadings);
        }

        let mut mark = best.clone();
        if let Some(number) = self.judge.typed_number(answer) {
            mark.number = number.si;
            if let Some(penalty) = self.circumstances.marking.unit_penalty
                && number.lacks_unit
            {
                mark = without_unit(mark, penalty)?;
            }
        }
        Ok((self.less_for_figures(mark, readings), answer))
    }

    /// In `1.243 = 1.24`, one value that is rounded as demanded is enough.
    fn less_for_figures(&self, mut mark: Mark, readings: &Readings<J::Answer>) -> Mark {
        let Precision::Figures { count, penalty } = self.judge.asked().part.precision else {
            return mark;
        };

        let mut likely = readings.likely.iter();
        if !likely.any(|answer| self.judge.has_figures(answer, count)) {
            mark.figures_wrong = deduct(&mut mark, penalty);
        }
        mark
    }

    /// The first verdict that applies to one reading.
    fn mark(&self, answer: &J::Answer) -> Mark {
        let judge = self.judge;
        let template = judge.asked().instance.template;
        let mark = |verdict, note, share| Mark::new(verdict, note, share, self.circumstances.max);

        if judge.matches(answer, &self.key) {
            return mark(Verdict::Correct, Note::Nothing, Share::ALL);
        }

        let target_under = |variation: &Variation| judge.target(&[variation], &[]);
        let fits = |variation| {
            target_under(variation).is_some_and(|target| judge.matches(answer, &target))
        };
        if let Some(index) = template.alternatives.iter().position(fits) {
            return mark(Verdict::Correct, Note::Alternative(index), Share::ALL);
        }

        if let Some(followed) = self.followed(answer) {
            return followed;
        }

        let partly_right = judge.partial_credit(answer, &self.key, self.circumstances.marking);
        let partial = partly_right.as_ref().map_or(Share::NONE, |it| it.share);
        for (index, mistake) in template.mistakes.iter().enumerate() {
            // A mistake that gives the key's value here explains nothing.
            if let Some(target) = target_under(mistake)
                && judge.matches(answer, &target)
                && !judge.confuses(&target, &self.key)
                && !self.is_ruled_out(mistake)
            {
                let share = if partial > mistake.credit {
                    partial
                } else {
                    mistake.credit
                };
                return mark(Verdict::Mistake, Note::Mistake(index), share);
            }
        }
        if let Some(PartlyRight { share, note }) = partly_right
            && share > Share::NONE
        {
            return mark(Verdict::Mistake, note, share);
        }

        mark(
            Verdict::Wrong,
            judge.diagnose(answer, &self.key),
            Share::NONE,
        )
    }

    /// Any wrong option may happen to be that of a mistake. It is not the student's if it would also
    /// have spoiled an earlier answer that they have right.
    fn is_ruled_out(&self, mistake: &Variation) -> bool {
        let asked = self.judge.asked();
        if !self.judge.matches_by_chance() {
            return false;
        }

        let variations = [mistake];
        let mut mistaken = asked.instance.rework(Deviation {
            variations: &variations,
            ..Deviation::default()
        });
        let mut is_spoiled = |earlier: &Earlier| {
            let key = asked.instance.value_at(earlier.slot).number().ok()?;
            let value = mistaken.value(earlier.slot).ok()?.number().ok()?;
            Some((value - key).abs() > VISIBLE_CHANGE * key.abs())
        };

        let mut earlier = self.circumstances.earlier.iter();
        earlier.any(|earlier| earlier.trust == Trust::Right && is_spoiled(earlier) == Some(true))
    }

    fn followed(&self, answer: &J::Answer) -> Option<Mark> {
        let Circumstances {
            marking,
            max,
            earlier,
            is_repeated,
            ..
        } = self.circumstances;
        let share = marking.follow_through;
        let note = follow(self.judge, answer, &self.key, earlier)?;

        match note {
            Note::FollowsRounding => Some(Mark::new(Verdict::Carried, note, Share::ALL, *max)),
            Note::FollowsError if !is_repeated => {
                Some(Mark::new(Verdict::Carried, note, share, *max))
            }
            // Where following earns nothing, there is nothing for a person to decide.
            _ if share == Share::NONE => None,
            Note::FollowsError => Some(Mark::for_review(Note::Held(Held::Repeated), *max)),
            _ => Some(Mark::for_review(note, *max)),
        }
    }
}

/// The mark of a bare number where units are required.
fn without_unit(mut mark: Mark, penalty: Share) -> Result<Mark, Unclear> {
    if matches!(mark.note, Note::PowerOfTen(_)) && penalty < Share::ALL {
        return Err(Unclear::UnitUnsaid);
    }

    mark.unit_missing = deduct(&mut mark, penalty);
    Ok(mark)
}

/// Takes a share off a mark's points, and says whether any were lost.
fn deduct(mark: &mut Mark, penalty: Share) -> bool {
    let points = mark.points.times(penalty.rest());
    let has_lost = points < mark.points;
    mark.points = points;

    if has_lost && mark.verdict == Verdict::Correct {
        mark.verdict = Verdict::Mistake;
        mark.note = Note::Nothing;
    }
    has_lost
}
