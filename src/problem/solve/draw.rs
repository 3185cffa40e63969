//! Draws a student's numbers until they meet the template's conditions.

use super::instance::Instance;
use super::random::{DrawKey, Stream};
use super::row_names::disown_altered_rows;
use super::sampler::Sampler;
use super::solver::{Deviation, Solver};
use crate::base::{Error, Result, limits};
use crate::expr::Environment;
use crate::problem::model::{Condition, Given, Template};

/// Draws that `solve` tries before it settles for one that breaks a `require`.
const LENIENT_REDRAWS: u32 = 2_000;
/// Draws per combination of values, after which every one has almost surely been tried.
const DRAWS_PER_COMBINATION: f64 = 100.0;
/// Operations after which a search gives up.
const MOST_WORK: u64 = 4 * limits::EVALUATION_STEPS;
/// The operations that solving a whole draw counts as.
const WORK_OF_SOLVING: u64 = limits::EVALUATION_STEPS / 100;

/// A draw and how it went.
pub(crate) struct Drawn<'t> {
    pub instance: Instance<'t>,
    pub attempts: u32,
    /// Conditions that it breaks; only a lenient draw has any.
    pub unmet: Vec<&'t Condition>,
}

impl Template {
    /// Draws the numbers that `generate` gives this student under this seed.
    ///
    /// # Errors
    /// `require` cannot be met, or a step has no value.
    pub fn draw(&self, seed: &str, student: &str) -> Result<Instance<'_>> {
        let key = DrawKey {
            seed,
            student,
            repeat: 0,
        };

        let drawn = Sampler::new(self).draw(key)?;
        Ok(drawn.instance)
    }

    /// Solves the problem for values such as `("L", "3 m")`, which need not meet `require`. Other
    /// parameters are drawn.
    ///
    /// # Errors
    /// A name is not a parameter, or a value is not physically valid.
    pub fn solve(&self, values: &[(&str, &str)]) -> Result<Instance<'_>> {
        let mut sampler = Sampler::new(self);
        for (name, text) in values {
            sampler.set(name, text)?;
        }

        sampler.default_instance()
    }
}

impl<'t> Sampler<'t> {
    /// Draws until every condition holds.
    pub fn draw(&self, key: DrawKey<'_>) -> Result<Drawn<'t>> {
        let drawn = Search::new(self, key).first_acceptable();
        drawn.map_err(|error| self.template.blame(error))
    }

    /// As [`Self::draw`], but settles for the draw that breaks the fewest `require` conditions.
    pub fn draw_leniently(&self, key: DrawKey<'_>) -> Result<Drawn<'t>> {
        let drawn = Search::new(self, key).best_available();
        drawn.map_err(|error| self.template.blame(error))
    }

    /// The instance that `solve` shows when it is given no seed.
    pub(super) fn default_instance(&self) -> Result<Instance<'t>> {
        let drawn = self.draw_leniently(DrawKey::of_seed(DrawKey::DEFAULT_SEED))?;
        Ok(drawn.instance)
    }
}

/// How many of a draw's broken conditions to find.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Find {
    First,
    All,
}

/// One draw after another, and what became of them.
struct Search<'s, 't> {
    sampler: &'s Sampler<'t>,
    /// Per parameter; one with a single value needs none.
    streams: Vec<Option<Stream>>,
    /// Per `require` condition, how many draws it rejected.
    rejections: Vec<u32>,
    /// The last error in computing a draw.
    fault: Option<Error>,
    work: u64,
}

impl<'s, 't> Search<'s, 't> {
    fn new(sampler: &'s Sampler<'t>, key: DrawKey<'_>) -> Self {
        let template = sampler.template;

        let mut streams = Vec::with_capacity(sampler.params.len());
        for param in &sampler.params {
            let purpose = [template.id.as_str(), &param.stream];
            streams.push(param.domain.varies().then(|| key.stream(purpose)));
        }

        Self {
            sampler,
            streams,
            rejections: vec![0; template.require.len()],
            fault: None,
            work: 0,
        }
    }

    /// The first draw that meets every condition.
    fn first_acceptable(mut self) -> Result<Drawn<'t>> {
        for attempts in 1..=self.most_attempts(limits::REDRAWS) {
            let given = self.next_values();
            let unmet = self.unmet_conditions(&given, Find::First);

            if unmet.is_empty() {
                let instance = Instance::solve(self.sampler.template, given)?;
                return Ok(Drawn {
                    instance,
                    attempts,
                    unmet,
                });
            }
            if self.work > MOST_WORK {
                break;
            }
        }

        Err(self.failure())
    }

    /// Of the draws that can be solved, the first that breaks the fewest conditions.
    fn best_available(mut self) -> Result<Drawn<'t>> {
        let mut best: Option<Drawn<'t>> = None;

        for attempts in 1..=self.most_attempts(LENIENT_REDRAWS) {
            let given = self.next_values();
            let unmet = self.unmet_conditions(&given, Find::All);

            let is_better = best
                .as_ref()
                .is_none_or(|best| unmet.len() < best.unmet.len());
            if is_better {
                self.work += WORK_OF_SOLVING;

                match Instance::solve(self.sampler.template, given) {
                    Ok(instance) => {
                        best = Some(Drawn {
                            instance,
                            attempts,
                            unmet,
                        })
                    }
                    Err(error) => self.fault = Some(error),
                }
            }

            let meets_all = best.as_ref().is_some_and(|best| best.unmet.is_empty());
            if meets_all || self.work > MOST_WORK {
                break;
            }
        }

        best.ok_or_else(|| self.failure())
    }

    fn most_attempts(&self, limit: u32) -> u32 {
        let enough = self.sampler.combinations() * DRAWS_PER_COMBINATION;
        enough.min(f64::from(limit)) as u32
    }

    fn next_values(&mut self) -> Vec<Given> {
        let mut values = Vec::with_capacity(self.streams.len());

        for (param, stream) in self.sampler.params.iter().zip(&mut self.streams) {
            let index = match stream {
                Some(stream) => stream.below(param.domain.count()),
                None => 0,
            };
            values.push(param.domain.get(index));
        }

        if self.sampler.is_adjusted {
            disown_altered_rows(self.sampler.template, &mut values);
        }

        values
    }

    /// A condition that cannot be computed counts as broken.
    fn unmet_conditions(&mut self, given: &[Given], find: Find) -> Vec<&'t Condition> {
        let template = self.sampler.template;
        let mut solver = Solver::new(&template.names, given, Deviation::default());
        let mut unmet = Vec::new();

        for (index, condition) in template.require.iter().enumerate() {
            match solver.holds(condition) {
                Ok(true) => continue,
                Ok(false) => {}
                Err(error) => self.fault = Some(error),
            }

            self.rejections[index] += 1;
            unmet.push(condition);
            if find == Find::First {
                break;
            }
        }

        self.work += solver.meter().spent();
        unmet
    }

    /// Why no draw was found.
    fn failure(self) -> Error {
        if let Some(fault) = self.fault {
            return fault;
        }

        let template = self.sampler.template;
        let tried: u32 = self.rejections.iter().sum();
        let message = format!(
            "`require` held in none of {tried} draws of `{}`",
            template.id
        );

        let mut error = Error::new(message);
        for (condition, count) in template.require.iter().zip(self.rejections) {
            if count > 0 {
                error = error.label(condition.expr.span.clone(), format!("rejected {count}"));
            }
        }

        error.help(
            "loosen the condition, or change the parameters \
             (and any that the assignment fixes) so that it can hold",
        )
    }
}
