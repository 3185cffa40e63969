//! Draws and verifies every student's problems.

use rayon::prelude::*;
use sha2::{Digest, Sha256};

use super::assignment::Pick;
use super::record::IssuedProblem;
use super::{Assignment, Record, Sheet, Student};
use crate::base::{Error, Lang, Result, parallel};
use crate::problem::{DrawKey, Sampler};

/// No letters that look like digits.
const CODE_SIGNS: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/// A seed that nobody can guess.
pub(crate) fn secret_seed() -> Result<String> {
    let mut bytes = [0_u8; 16];
    getrandom::fill(&mut bytes).map_err(|cause| {
        Error::new(format!("cannot make a secret seed: {cause}")).help("give one with --seed")
    })?;
    Ok(bytes.iter().map(|byte| format!("{byte:02x}")).collect())
}

impl Assignment {
    /// Issues nothing unless every instance agrees with its independent checks. `done` is called per student.
    pub fn issue(
        self,
        students: Vec<Student>,
        seed: &str,
        done: &(dyn Fn() + Sync),
    ) -> Result<Record> {
        let samplers = self.samplers()?;
        let sheet = |student: Student| {
            let items = self.items(&samplers, seed, student.id.as_str())?;
            done();
            Ok(Sheet {
                code: self.sheet_code(seed, &student, &items),
                student,
                items,
            })
        };
        let sheets = parallel::try_map(students.into_par_iter(), sheet)?;
        Ok(Record::new(seed, self.settings, self.problems, sheets))
    }

    fn id(&self, problem: usize) -> &str {
        self.problems[problem].template.id()
    }

    fn items(
        &self,
        samplers: &[Sampler<'_>],
        seed: &str,
        student: &str,
    ) -> Result<Vec<IssuedProblem>> {
        let mut items: Vec<IssuedProblem> = Vec::new();
        for (index, entry) in self.entries.iter().enumerate() {
            let repeat = self.entries[..index]
                .iter()
                .filter(|earlier| self.pool(earlier) == self.pool(entry))
                .count();
            for problem in self.picked(
                entry,
                DrawKey {
                    seed,
                    student,
                    repeat,
                },
            ) {
                let repeat = items
                    .iter()
                    .filter(|item| self.id(item.problem) == self.id(problem))
                    .count();
                let whose = |error: Error| {
                    error.context(format!("student {student}, problem {}", items.len() + 1))
                };
                let instance = samplers[problem]
                    .draw(DrawKey {
                        seed,
                        student,
                        repeat,
                    })
                    .map_err(whose)?
                    .instance;
                instance.verify().map_err(|error| {
                    whose(error).help(format!(
                        "nothing was issued; see it with {}",
                        instance.solve_command()
                    ))
                })?;
                items.push(IssuedProblem::new(
                    problem,
                    &self.problems[problem],
                    &instance,
                )?);
            }
        }
        Ok(items)
    }

    fn pool(&self, entry: &Pick) -> Vec<&str> {
        entry
            .candidates
            .clone()
            .map(|problem| self.id(problem))
            .collect()
    }

    /// The problems that a student gets from an entry, in the order they are listed.
    fn picked(&self, entry: &Pick, key: DrawKey<'_>) -> Vec<usize> {
        let mut left: Vec<usize> = entry.candidates.clone().collect();
        if left.len() > entry.count {
            let mut stream = key.stream(["pick from", &self.pool(entry).join(" ")]);
            while left.len() > entry.count {
                left.remove(stream.below(left.len() as u64) as usize);
            }
        }
        left
    }

    /// Eight signs that tell sheets apart and give nothing away.
    fn sheet_code(&self, seed: &str, student: &Student, items: &[IssuedProblem]) -> String {
        let numbers = items.iter().flat_map(|item| {
            std::iter::once(self.id(item.problem)).chain(item.params.iter().map(|text| &**text))
        });
        let mut hash = Sha256::new();
        for field in [seed, student.id.as_str(), self.settings.title.get(Lang::En)]
            .into_iter()
            .chain(numbers)
        {
            hash.update(field);
            hash.update([0]);
        }
        let mut code: String = hash
            .finalize()
            .iter()
            .take(8)
            .map(|byte| char::from(CODE_SIGNS[usize::from(byte % 32)]))
            .collect();
        code.insert(4, '-');
        code
    }
}
