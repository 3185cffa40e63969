//! What a class earns by handing in one student's answers.

use rayon::prelude::*;

use crate::base::{Result, parallel};
use crate::course::AssignedProblem;
use crate::marking::{Marker, Marking};
use crate::problem::Instance;

/// The share of the numeric points above which copying pays.
pub(super) const MOST_COPIED: f64 = 0.3;

/// The largest class that is tried.
pub(super) const CLASS: usize = 300;
/// This many students are tried as the source, each on as many classmates.
const CANDIDATES: usize = 32;
/// The best of them are then tried on the whole class.
const FINALISTS: usize = 3;

/// Shares of the points, from 0 to 1.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Copied {
    /// `None` if no number is asked for.
    pub of_numeric: Option<f64>,
    pub of_all: f64,
}

impl Copied {
    /// With the source that earns the most, in a class with these `sheets`.
    ///
    /// One student has nobody to copy from.
    pub fn measure(assigned: &AssignedProblem, sheets: &[Instance<'_>]) -> Result<Option<Self>> {
        let class = Class { assigned, sheets };
        let size = class.sheets.len();
        if size < 2 {
            return Ok(None);
        }

        let few = size.min(CANDIDATES);
        let mut sources = class.best_first((0..few).collect(), few)?;

        if size > few {
            let finalists = sources.iter().take(FINALISTS).map(|source| source.student);
            sources = class.best_first(finalists.collect(), size)?;
        }
        Ok(sources.first().map(|source| source.earns))
    }

    fn worth(self) -> f64 {
        self.of_numeric.unwrap_or(self.of_all)
    }
}

/// A student whose answers are copied.
struct Source {
    student: usize,
    earns: Copied,
}

#[derive(Default)]
struct Tally {
    earned: f64,
    possible: f64,
}

impl Tally {
    fn add(&mut self, earned: f64, possible: f64) {
        self.earned += earned;
        self.possible += possible;
    }

    fn share(&self) -> Option<f64> {
        (self.possible > 0.0).then(|| self.earned / self.possible)
    }
}

struct Class<'a> {
    assigned: &'a AssignedProblem,
    sheets: &'a [Instance<'a>],
}

impl Class<'_> {
    /// Ranks `students` by what their answers earn the first `copiers` of the class.
    fn best_first(&self, students: Vec<usize>, copiers: usize) -> Result<Vec<Source>> {
        let mut sources = parallel::try_map(students.into_par_iter(), |student| {
            let earns = self.copy_from(student, copiers)?;
            Ok(Source { student, earns })
        })?;

        sources.sort_by(|a, b| b.earns.worth().total_cmp(&a.earns.worth()));
        Ok(sources)
    }

    fn copy_from(&self, source: usize, copiers: usize) -> Result<Copied> {
        let answers = self.assigned.typed_keys(&self.sheets[source])?;
        let mut numeric = Tally::default();
        let mut all = Tally::default();

        for copier in (0..copiers).filter(|&copier| copier != source) {
            let marker = Marker {
                instance: &self.sheets[copier],
                terms: &self.assigned.terms,
                marking: &Marking::default(),
            };
            let typed = answers.iter().map(|answer| Some(answer.to_string()));

            for (index, mark) in marker.mark_texts(typed).iter().enumerate() {
                all.add(mark.points.value(), mark.max.value());

                if self.assigned.numeric_unit(index).is_some() {
                    numeric.add(mark.points.value(), mark.max.value());
                }
            }
        }

        Ok(Copied {
            of_numeric: numeric.share(),
            of_all: all.share().unwrap_or(0.0),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::{DrawKey, Sampler, Template, Tolerance};

    /// As many as `check` draws unless it is told otherwise.
    const STUDENTS: u32 = 200;

    /// Their results vary least. `.ci/run` tries the whole bank, which takes an optimised build.
    #[test]
    fn copying_earns_at_most_30_per_cent_of_the_problems_that_invite_it() {
        for id in ["brace-stiffness", "size-square", "johnson"] {
            let template = Template::built_in(id).unwrap();
            let assigned = AssignedProblem::new(template, &Tolerance::default());

            let sampler = Sampler::new(&assigned.template);
            let mut sheets = Vec::new();
            for seed in 1..=STUDENTS {
                let drawn = sampler.draw(DrawKey::of_seed(&seed.to_string())).unwrap();
                sheets.push(drawn.instance);
            }

            let copied = Copied::measure(&assigned, &sheets).unwrap().unwrap();

            let share = copied.of_numeric.unwrap();
            assert!(share > 0.0 && share <= 0.3, "{id}: {share}");
        }
    }
}
