//! Whether the verifications hold a key as closely as its tolerance holds a student.

use super::fault::Fault;
use super::sight::Watch;
use super::spoil::{NOISE, Spoiler};
use crate::base::Result;
use crate::expr::Value;
use crate::problem::model::{Comparison, Part, Precision, Tolerance, Verification};
use crate::problem::solve::{Deviation, Instance, Solver};

/// Routes that agree to this share of a tolerance prove the key, however wide their margin is.
const WELL_INSIDE: f64 = 0.5;
/// The same for an integer, as a share of one unit.
const ALL_BUT_EXACT: f64 = 0.01;
/// Two sides that part by less than this share have moved together.
const TOGETHER: f64 = 1e-10;

/// The two numbers that a verification compares.
struct Sides {
    by_steps: f64,
    by_check: f64,
}

impl Sides {
    /// A check of labels, ticks or an order has none.
    fn of(check: &Verification, solver: &mut Solver<'_>) -> Option<Self> {
        let Comparison::Equal { by, equals } = &check.comparison else {
            return None;
        };

        Some(Self {
            by_steps: solver.number(equals).ok()?,
            by_check: solver.number(by).ok()?,
        })
    }

    fn gap(&self) -> f64 {
        self.by_steps - self.by_check
    }
}

/// One part, and the sound verifications that follow from its key.
struct Gauge<'a> {
    part: &'a Part,
    tolerance: Tolerance,
    spoiler: Spoiler<'a>,
    checks: Vec<&'a Verification>,
}

/// The fault of a part whose key may be wrong by more than its tolerance, and pass.
pub(super) fn fault(part: &Part, watch: &Watch<'_>, sound: &[&Verification]) -> Option<Fault> {
    let spoiler = Spoiler::new(watch.template, part.slot, watch.printed);

    let mut checks = sound.to_vec();
    checks.retain(|check| spoiler.reaches(check));
    checks.sort_by_key(|check| check.slot != part.slot);
    let nearest = *checks.first()?;

    let gauge = Gauge {
        part,
        tolerance: part.tolerance.under(&Tolerance::default()),
        spoiler,
        checks,
    };
    if watch.draws.iter().all(|draw| gauge.holds_key(draw)) {
        return None;
    }

    let error = match part.precision {
        Precision::Integer => "by one".to_owned(),
        Precision::Free | Precision::Figures { .. } => {
            format!("by more than its tolerance of {}", gauge.tolerance)
        }
    };

    let names = &watch.template.names;
    let cause = format!(
        "`{}` could be wrong {error} and pass the check of `{}`, whose margin is {}",
        names.name(part.slot),
        names.name(nearest.slot),
        nearest.within
    );
    let remedy = "give the check a narrower `within`, and correct the step if it then disagrees";
    Some(Fault::new(&nearest.span, cause, remedy))
}

impl Gauge<'_> {
    fn holds_key(&self, draw: &Instance<'_>) -> bool {
        let Ok(key) = draw.value_at(self.part.slot).number() else {
            return true;
        };

        // A share of zero is no distance at all; `Watch::sight` spoils a zero.
        let mut limits = self.limits(key, draw).into_iter();
        limits.all(|limit| limit == key || self.rules_out(limit, draw))
    }

    /// The nearest values below and above the key at which a student loses marks.
    fn limits(&self, key: f64, draw: &Instance<'_>) -> [f64; 2] {
        let unit = &draw.template.names[self.part.slot].unit;
        if self.part.precision == Precision::Integer {
            return [key - unit.factor(), key + unit.factor()];
        }

        let (low, high) = self.tolerance.band(key, unit).into_inner();
        let least = NOISE * key.abs();
        [low.min(key - least), high.max(key + least)]
    }

    /// Whether some check shows that the true answer is not as far off as `limit`.
    fn rules_out(&self, limit: f64, draw: &Instance<'_>) -> bool {
        let known = self.spoiler.known_values(draw, &Value::Number(limit));
        let mut spoilt = draw.rework(Deviation::knowing(&known));
        let mut was_computed = false;

        for check in &self.checks {
            match self.tells_apart(check, &mut draw.solver(), &mut spoilt) {
                Ok(true) => return true,
                Ok(false) => was_computed = true,
                Err(_) => {}
            }
        }

        // An answer that makes the structure impossible is not the true one.
        !was_computed
    }

    /// Whether the spoilt key moves `check` by more than its margin, or by far more than its two
    /// sides differ as they stand.
    fn tells_apart(
        &self,
        check: &Verification,
        solved: &mut Solver<'_>,
        spoilt: &mut Solver<'_>,
    ) -> Result<bool> {
        let (Some(before), Some(after)) = (Sides::of(check, solved), Sides::of(check, spoilt))
        else {
            return Ok(!check.agrees(spoilt, &check.within)?);
        };

        let size = before.by_check;
        let shift = (after.gap() - before.gap()).abs();
        if shift <= TOGETHER * size.abs() {
            return Ok(false);
        }

        let share = match self.part.precision {
            Precision::Integer => ALL_BUT_EXACT,
            Precision::Free | Precision::Figures { .. } => WELL_INSIDE,
        };
        let is_past_margin = !check.within.accepts(size + shift, size, &check.unit);
        Ok(is_past_margin || before.gap().abs() <= share * shift)
    }
}
