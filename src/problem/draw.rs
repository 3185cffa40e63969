//! Draws a student's numbers, the same on every machine and in every release.

use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use sha2::{Digest, Sha256};

use super::param::{Given, Param};
use super::solver::{Deviation, Solver};
use super::template::Condition;
use super::{Instance, Sampler};
use crate::base::{Error, Result, limits};
use crate::expr::{Environment, evaluate};

/// Draws that `solve` tries before it settles for one that breaks a `require`.
const LENIENT_REDRAWS: u32 = 2_000;

/// All that a draw depends on, besides the template.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DrawKey<'a> {
    pub seed: &'a str,
    pub student: &'a str,
    /// How many times the problem has already come on this sheet.
    pub repeat: usize,
}

impl<'a> DrawKey<'a> {
    /// The seed of `solve` when none is given.
    pub const DEFAULT_SEED: &'static str = "1";

    /// The key of a draw that belongs to no student, which `solve --seed` repeats.
    pub fn of_seed(seed: &'a str) -> Self {
        Self {
            seed,
            student: "",
            repeat: 0,
        }
    }

    /// A stream of random numbers for one purpose.
    pub fn stream(&self, purpose: [&str; 2]) -> Stream {
        let mut hash = Sha256::new();
        for field in [
            self.seed,
            self.student,
            purpose[0],
            purpose[1],
            &self.repeat.to_string(),
        ] {
            hash.update((field.len() as u64).to_le_bytes());
            hash.update(field);
        }
        Stream(ChaCha20Rng::from_seed(hash.finalize().into()))
    }
}

pub(crate) struct Stream(ChaCha20Rng);

impl Stream {
    /// The next number below `count`. The mapping is our own, so no library release can change it.
    pub fn below(&mut self, count: u64) -> u64 {
        ((u128::from(self.0.next_u64()) * u128::from(count)) >> 64) as u64
    }
}

/// A draw and how it went.
pub(crate) struct Drawn<'t> {
    pub instance: Instance<'t>,
    pub attempts: u32,
    /// Conditions that it breaks; only a lenient draw has any.
    pub unmet: Vec<&'t Condition>,
}

impl<'t> Sampler<'t> {
    /// Draws until every condition holds.
    pub fn draw(&self, key: DrawKey<'_>) -> Result<Drawn<'t>> {
        self.search(key, false)
            .map_err(|error| self.template.blame(error))
    }

    /// As [`Self::draw`], but settles for the draw that breaks the fewest `require` conditions.
    pub fn draw_leniently(&self, key: DrawKey<'_>) -> Result<Drawn<'t>> {
        self.search(key, true)
            .map_err(|error| self.template.blame(error))
    }

    fn search(&self, key: DrawKey<'_>, lenient: bool) -> Result<Drawn<'t>> {
        let template = self.template;
        let stream = |param: &Param| {
            (param.domain.count() > 1).then(|| key.stream([&template.id, &param.stream]))
        };
        let mut streams: Vec<Option<Stream>> = self.params.iter().map(stream).collect();
        let most = if lenient {
            LENIENT_REDRAWS
        } else {
            limits::REDRAWS
        };
        let most = (self.combinations() * 100.0).min(f64::from(most)) as u32;
        let mut rejections = vec![0_u32; template.require.len()];
        let (mut fallback, mut fault, mut work) = (None::<Drawn<'t>>, None, 0);
        for attempts in 1..=most {
            let next = |(param, stream): (&Param, &mut Option<Stream>)| {
                param.domain.get(
                    stream
                        .as_mut()
                        .map_or(0, |stream| stream.below(param.domain.count())),
                )
            };
            let given: Vec<Given> = self.params.iter().zip(&mut streams).map(next).collect();
            let mut solver = Solver::new(&template.names, &given, Deviation::default());
            let mut unmet = Vec::new();
            for (condition, count) in template.require.iter().zip(&mut rejections) {
                let holds = evaluate(&condition.expr, &mut solver).and_then(|value| value.truth());
                if !matches!(holds, Ok(true)) {
                    fault = holds.err().or(fault);
                    *count += 1;
                    unmet.push(condition);
                    if !lenient {
                        break;
                    }
                }
            }
            work += solver.meter().spent();
            if unmet.is_empty() && !lenient {
                return Instance::solve(template, given).map(|instance| Drawn {
                    instance,
                    attempts,
                    unmet,
                });
            }
            if lenient
                && fallback
                    .as_ref()
                    .is_none_or(|best| unmet.len() < best.unmet.len())
            {
                work += limits::EVALUATION_STEPS / 100;
                match Instance::solve(template, given) {
                    Ok(instance) if unmet.is_empty() => {
                        return Ok(Drawn {
                            instance,
                            attempts,
                            unmet,
                        });
                    }
                    Ok(instance) => {
                        fallback = Some(Drawn {
                            instance,
                            attempts,
                            unmet,
                        })
                    }
                    Err(error) => fault = Some(error),
                }
            }
            if work > 4 * limits::EVALUATION_STEPS {
                break;
            }
        }
        match (fallback, fault) {
            (Some(drawn), _) => Ok(drawn),
            (None, Some(fault)) => Err(fault),
            (None, None) => Err(self.impossible(&rejections)),
        }
    }

    fn impossible(&self, rejections: &[u32]) -> Error {
        let tried: u32 = rejections.iter().sum();
        let error = Error::new(format!("`require` held in none of {tried} draws of `{}`", self.template.id)).help(
            "loosen the condition, or change the parameters (and any that the assignment fixes) so that it can hold",
        );
        let rejecting = self
            .template
            .require
            .iter()
            .zip(rejections)
            .filter(|(_, count)| **count > 0);
        rejecting.fold(error, |error, (condition, count)| {
            error.label(condition.expr.span.clone(), format!("rejected {count}"))
        })
    }
}
