//! Whether a later answer follows from the student's own earlier ones, and what that earns.
//!
//! It rewards a right method after an honest slip, and never a made-up number.

use super::asked::{Premise, Target};
use super::judge::Judge;
use super::verdict::{Held, Note};
use crate::expr::{Slot, Value, nearly_equal};

/// Earlier answers are moved by this factor each way, to see whether a later step still needs them.
const NUDGE: f64 = 1.1;
/// A step that then changes by less than this share is on a cap or a plateau.
const FLAT: f64 = 0.002;
/// The key must change this many times more, for that to be the student's doing.
const STEEPER: f64 = 5.0;

/// How far an earlier answer can be built on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Trust {
    Right,
    /// Wrong by a slip that is explained, or that is small.
    Honest,
    /// Far from the key, for no reason that can be seen.
    Unexplained,
    /// It awaits the instructor.
    Waiting,
    /// The instructor has given it nothing, though it followed from another.
    Refused,
}

/// An earlier answer that later parts may follow from.
#[derive(Clone, Debug)]
pub(super) struct Earlier {
    pub slot: Slot,
    /// `None` while it cannot be read.
    pub premise: Option<Premise>,
    pub trust: Trust,
}

type Premises = Vec<(Slot, Premise)>;

/// The note for an answer that is not the key, if the `earlier` ones bear on it.
pub(super) fn follow<J: Judge>(
    judge: &J,
    answer: &J::Answer,
    key: &Target,
    earlier: &[&Earlier],
) -> Option<Note> {
    let has = |trust: Trust| earlier.iter().any(|earlier| earlier.trust == trust);
    let mut trusted = earlier.to_vec();
    trusted.retain(|earlier| matches!(earlier.trust, Trust::Right | Trust::Honest));

    if let Some((premises, own)) = leading_to(judge, answer, &trusted) {
        return Some(if !has(Trust::Honest) {
            Note::FollowsRounding
        } else if judge.is_easier(&own, key) || makes_tie(judge, &premises) {
            Note::Held(Held::MakesTie)
        } else if is_on_plateau(judge, &premises) {
            Note::Held(Held::OnPlateau)
        } else if judge.is_negative_size(&own) {
            Note::Held(Held::Negative)
        } else {
            Note::FollowsError
        });
    }

    let is_any_unread = earlier.iter().any(|earlier| earlier.premise.is_none());
    let follows_untrusted =
        || trusted.len() < earlier.len() && leading_to(judge, answer, earlier).is_some();
    if is_any_unread {
        Some(Note::Held(Held::Waits))
    } else if has(Trust::Refused) || !follows_untrusted() {
        None
    } else if has(Trust::Waiting) {
        Some(Note::Held(Held::Waits))
    } else {
        Some(Note::Held(Held::Unexplained))
    }
}

/// The premises from which the answer follows under some accepted convention, and the value that
/// they give.
fn leading_to<J: Judge>(
    judge: &J,
    answer: &J::Answer,
    earlier: &[&Earlier],
) -> Option<(Premises, Target)> {
    if earlier.is_empty() {
        return None;
    }
    let alternatives = &judge.asked().instance.template.alternatives;

    // Those that were right may have been carried on as written, or with all their digits.
    for with_all_digits in [false, true] {
        let premise = |earlier: &&Earlier| match earlier.trust {
            Trust::Right if with_all_digits => Some((earlier.slot, Premise::Key)),
            _ => Some((earlier.slot, earlier.premise.clone()?)),
        };
        let premises: Premises = earlier.iter().filter_map(premise).collect();

        for convention in [None].into_iter().chain(alternatives.iter().map(Some)) {
            if let Some(own) = judge.target(convention.as_slice(), &premises)
                && judge.matches(answer, &own)
            {
                return Some((premises, own));
            }
        }
    }
    None
}

/// One premise that is a number, with the key's value for the same step.
struct Numbers {
    own: f64,
    key: f64,
}

fn numbers(judge: &impl Judge, (slot, premise): &(Slot, Premise)) -> Option<Numbers> {
    let instance = judge.asked().instance;
    let key = instance.value_at(*slot).number().ok()?;

    match premise {
        Premise::Value(value) => Some(Numbers {
            own: value.number().ok()?,
            key,
        }),
        Premise::Key if !instance.template.names[*slot].symbolic => Some(Numbers { own: key, key }),
        Premise::Key | Premise::Formula(_) => None,
    }
}

/// Whether two earlier answers are equal though their keys are not, so that nothing is left to
/// compare.
fn makes_tie(judge: &impl Judge, premises: &Premises) -> bool {
    let names = &judge.asked().instance.template.names;
    let is_tied = |a: &(Slot, Premise), b: &(Slot, Premise)| {
        let (one, other) = numbers(judge, a).zip(numbers(judge, b))?;
        let is_alike = names[a.0].type_of == names[b.0].type_of;
        let keys_differ = (one.key / other.key - 1.0).abs() > NUDGE - 1.0;
        Some(is_alike && keys_differ && nearly_equal(one.own, other.own))
    };

    let mut pairs = (0..premises.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
    pairs.any(|(a, b)| is_tied(&premises[a], &premises[b]) == Some(true))
}

/// Whether the step hardly depends on the student's earlier answers, though it does on their keys.
fn is_on_plateau(judge: &impl Judge, premises: &Premises) -> bool {
    let keys: Premises = premises
        .iter()
        .map(|(slot, _)| (*slot, Premise::Key))
        .collect();

    match steepness(judge, premises) {
        Some(own) if own < FLAT => {
            steepness(judge, &keys).is_some_and(|key| key > STEEPER * own.max(FLAT))
        }
        _ => false,
    }
}

/// The largest share by which nudging one premise changes the step; `None` if nothing can be
/// measured.
fn steepness(judge: &impl Judge, premises: &Premises) -> Option<f64> {
    let result = |premises: &Premises| judge.target(&[], premises)?.value().number().ok();
    let unmoved = result(premises)?;
    let mut changes = Vec::new();

    for (index, premise) in premises.iter().enumerate() {
        let Some(Numbers { own, .. }) = numbers(judge, premise) else {
            continue;
        };

        for factor in [NUDGE, 1.0 / NUDGE] {
            let mut nudged = premises.clone();
            nudged[index].1 = Premise::Value(Value::Number(own * factor));
            changes.extend(result(&nudged).map(|moved| ((moved - unmoved) / unmoved).abs()));
        }
    }
    changes.into_iter().reduce(f64::max)
}
