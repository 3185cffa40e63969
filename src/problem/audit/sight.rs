//! What the verifications see: which of them can fail, and which steps they would find wrong.

use super::routes;
use super::spoil::{Change, Series, Spoiler, wrong_sign, wrong_values};
use crate::expr::Slot;
use crate::problem::model::{Template, Tolerance, Verification};
use crate::problem::solve::Instance;

/// A margin of this many per cent lets through the error that a check must catch.
const USELESS_PERCENT: f64 = 10.0;

/// Why a verification proves nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Flaw {
    /// It repeats the step's own formula or method.
    Repeats,
    /// Both of its sides move with the step.
    Circular,
    TooWide,
}

/// Whether a wrong value of a step would be found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sight {
    Seen,
    /// No value of it changes an answer, as with the end of a search for a root.
    Harmless,
    /// It is found in some draws, and in others a wrong key passes.
    InSomeDraws,
    /// In most draws a wrong key passes, unless it is wrong by far more or the other way.
    Dimly,
    Unseen,
}

/// What became of the wrong values of one step.
#[derive(Clone, Copy, Default)]
struct Outcome {
    /// A verification disagreed.
    noticed: bool,
    /// An answer was plainly wrong, and every verification agreed.
    missed: bool,
    /// An answer changed at all.
    mattered: bool,
    /// The answers could be worked out from some wrong value.
    computed: bool,
}

/// The draws of a template, to be spoilt.
pub(super) struct Watch<'a> {
    pub template: &'a Template,
    pub draws: &'a [Instance<'a>],
    /// The steps whose values the sheet gives.
    pub printed: &'a [Slot],
}

impl Watch<'_> {
    pub fn flaw(&self, check: &Verification) -> Option<Flaw> {
        if routes::repeats_its_step(check, &self.template.names) {
            return Some(Flaw::Repeats);
        }

        let is_useless = matches!(check.within, Tolerance::Percent(it) if it >= USELESS_PERCENT);
        if !is_useless && self.catches_small_errors(check, &check.within) {
            return None;
        }

        if self.catches_small_errors(check, &Verification::DEFAULT_MARGIN) {
            Some(Flaw::TooWide)
        } else {
            Some(Flaw::Circular)
        }
    }

    /// Whether in some draw `check` notices each of the least wrong values of its own step.
    fn catches_small_errors(&self, check: &Verification, margin: &Tolerance) -> bool {
        let spoiler = Spoiler::new(self.template, check.slot, &[]);
        let mut was_tried = false;

        for draw in self.draws {
            let mut verdicts = Vec::new();
            for series in wrong_values(check.slot, draw, self.draws) {
                let judge = |wrong| spoiler.is_noticed(draw, wrong, &[(check, margin)]).ok();
                verdicts.extend(series.iter().find_map(judge));
            }

            if !verdicts.is_empty() && !verdicts.contains(&false) {
                return true;
            }
            was_tried |= !verdicts.is_empty();
        }
        !was_tried
    }

    /// How well the `sound` verifications see the step at `slot`.
    pub fn sight(&self, slot: Slot, sound: &[&Verification]) -> Sight {
        let spoiler = Spoiler::new(self.template, slot, self.printed);
        let reached = sound.iter().filter(|check| spoiler.reaches(check));
        let checks: Vec<_> = reached.map(|&check| (check, &check.within)).collect();

        let try_all = |wrong: &dyn Fn(&Instance<'_>) -> Vec<Series>| {
            let outcome = |draw| try_each(&wrong(draw), &spoiler, draw, &checks);
            Vec::from_iter(self.draws.iter().map(outcome))
        };

        let mut outcomes = try_all(&|draw| wrong_values(slot, draw, self.draws));

        // Its size does not matter, but its sign may, as with a stiffness that decides stability.
        if Sight::after(&outcomes) == Sight::Harmless {
            outcomes.extend(try_all(&|draw| wrong_sign(slot, draw)));
        }
        Sight::after(&outcomes)
    }
}

impl Sight {
    /// From the outcome in each draw.
    fn after(outcomes: &[Outcome]) -> Self {
        let count = |noticed: bool, missed: bool| {
            let is_so = |it: &&Outcome| it.noticed == noticed && it.missed == missed;
            outcomes.iter().filter(is_so).count()
        };
        let caught = count(true, false);
        let half_caught = count(true, true);
        let blind = count(false, true);

        if caught + half_caught == 0 {
            let mattered = outcomes.iter().any(|outcome| outcome.mattered);
            let computed = outcomes.iter().any(|outcome| outcome.computed);
            return if computed && !mattered {
                Self::Harmless
            } else {
                Self::Unseen
            };
        }

        if blind > 0 {
            Self::InSomeDraws
        } else if half_caught > caught {
            Self::Dimly
        } else {
            Self::Seen
        }
    }
}

/// Goes up each series of wrong values until one is noticed.
fn try_each(
    all_series: &[Series],
    spoiler: &Spoiler<'_>,
    draw: &Instance<'_>,
    checks: &[(&Verification, &Tolerance)],
) -> Outcome {
    let mut outcome = Outcome::default();

    for series in all_series {
        for wrong in series {
            let noticed = spoiler.is_noticed(draw, wrong, checks);
            if let Ok(true) = noticed {
                outcome.noticed = true;
                break;
            }

            let Ok(change) = spoiler.change(draw, wrong) else {
                continue;
            };
            outcome.computed = true;
            outcome.mattered |= change != Change::None;

            // A value that makes the structure impossible says nothing about one that does not.
            outcome.missed |= noticed.is_ok() && change == Change::Plain;
        }
    }
    outcome
}
