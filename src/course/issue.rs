//! Draws and verifies every student's problems.

use sha2::{Digest, Sha256};

use super::assignment::Pick;
use super::sheet::IssuedProblem;
use super::{Assignment, Record, Sheet, Student};
use crate::base::parallel::{self, by_columns};
use crate::base::{Error, Lang, Result};
use crate::problem::{DrawKey, Instance, Sampler};

const SEED_BYTES: usize = 16;
/// No letters that look like digits.
const CODE_SIGNS: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const CODE_LENGTH: usize = 8;

/// A seed that nobody can guess.
pub(crate) fn secret_seed() -> Result<String> {
    let mut bytes = [0_u8; SEED_BYTES];
    if let Err(cause) = getrandom::fill(&mut bytes) {
        let message = format!("cannot make a secret seed: {cause}");
        return Err(Error::new(message).help("give one with --seed"));
    }

    Ok(bytes.iter().map(|byte| format!("{byte:02x}")).collect())
}

impl Assignment {
    /// Issues nothing unless every instance agrees with its independent checks.
    /// `done` is called once for each student.
    pub fn issue(
        self,
        students: Vec<Student>,
        seed: &str,
        done: &(dyn Fn() + Sync),
    ) -> Result<Record> {
        let samplers = self.samplers()?;

        let drawn = parallel::try_map_batches(&students, |batch| {
            let drawn = self.draw_problems(&samplers, seed, batch)?;
            for _ in batch {
                done();
            }
            Ok(drawn)
        })?;

        let sheet = |(student, items): (Student, Vec<IssuedProblem>)| Sheet {
            code: self.sheet_code(seed, &student, &items),
            student,
            items,
        };
        let drawn = drawn.into_iter().flatten();
        let sheets = students.into_iter().zip(drawn).map(sheet).collect();

        Ok(Record::new(seed, self.settings, self.problems, sheets))
    }

    fn id(&self, problem: usize) -> &str {
        self.problems[problem].template.id()
    }

    /// Each student's problems.
    fn draw_problems(
        &self,
        samplers: &[Sampler<'_>],
        seed: &str,
        students: &[Student],
    ) -> Result<Vec<Vec<IssuedProblem>>> {
        let ids = Vec::from_iter(students.iter().map(|student| student.drawn_id().as_str()));
        let picked = Vec::from_iter(ids.iter().map(|id| self.picked_problems(seed, id)));
        let blame = |[row, place]: [usize; 2], error: Error| {
            error.context(format!("student {}, problem {}", ids[row], place + 1))
        };

        let instances = by_columns(&picked, |[row, place], &problem| {
            // A template that comes twice on a sheet gets other numbers the second time.
            let is_same = |earlier: &&usize| self.id(**earlier) == self.id(problem);
            let key = DrawKey {
                seed,
                student: ids[row],
                repeat: picked[row][..place].iter().filter(is_same).count(),
            };

            let drawn = samplers[problem].draw(key);
            drawn.map_err(|error| blame([row, place], error))
        })?;

        by_columns(instances, |[row, place], drawn| {
            verify(&drawn.instance).map_err(|error| blame([row, place], error))?;

            let problem = picked[row][place];
            IssuedProblem::new(problem, &self.problems[problem], &drawn.instance)
        })
    }

    /// The indices of the problems that a student gets, in the order they are listed.
    fn picked_problems(&self, seed: &str, student: &str) -> Vec<usize> {
        let mut problems = Vec::new();

        for (index, pick) in self.picks.iter().enumerate() {
            let is_same = |earlier: &&Pick| self.candidate_ids(earlier) == self.candidate_ids(pick);
            let key = DrawKey {
                seed,
                student,
                repeat: self.picks[..index].iter().filter(is_same).count(),
            };
            problems.extend(self.choose(pick, key));
        }
        problems
    }

    fn candidate_ids(&self, pick: &Pick) -> Vec<&str> {
        let candidates = pick.candidates.clone();
        candidates.map(|problem| self.id(problem)).collect()
    }

    /// Strikes out candidates at random, which leaves the rest in order.
    fn choose(&self, pick: &Pick, key: DrawKey<'_>) -> Vec<usize> {
        let mut left: Vec<usize> = pick.candidates.clone().collect();
        if left.len() <= pick.count {
            return left;
        }

        let mut stream = key.stream(["pick from", &self.candidate_ids(pick).join(" ")]);
        while left.len() > pick.count {
            let struck = stream.below(left.len() as u64);
            left.remove(struck as usize);
        }
        left
    }

    /// A few signs that tell sheets apart and give nothing away.
    fn sheet_code(&self, seed: &str, student: &Student, items: &[IssuedProblem]) -> String {
        let title = self.settings.title.get(Lang::En);
        let mut fields = vec![seed, student.drawn_id().as_str(), title];
        for item in items {
            fields.push(self.id(item.problem));
            fields.extend(item.params.iter());
        }

        let mut hash = Sha256::new();
        for field in fields {
            hash.update(field);
            hash.update([0]);
        }

        let sign = |byte: &u8| char::from(CODE_SIGNS[usize::from(*byte) % CODE_SIGNS.len()]);
        let mut code: String = hash.finalize()[..CODE_LENGTH].iter().map(sign).collect();
        code.insert(CODE_LENGTH / 2, '-');
        code
    }
}

fn verify(instance: &Instance<'_>) -> Result<()> {
    instance.verify().map_err(|error| {
        let command = instance.solve_command();
        error.help(format!("nothing was issued; see it with {command}"))
    })
}
