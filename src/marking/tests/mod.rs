//! Marking, from typed text to verdict. The expected values are worked by hand.

mod demands;
mod following;
mod kinds;
mod properties;
mod units;

use super::{Mark, Marker, Marking, RawAnswer, Terms, Verdict};
use crate::problem::{Instance, Points, Template, Tolerance};

/// P = 250 kN, Q = P²/250 = 250 kN, R = 3Q − 2P = 250 kN, and Pcr = π²Eb⁴/(24l²).
const TEMPLATE: &str = r#"
format: 1
id: marking
title: Marking
params: {F: 250 kN, c: 4}
symbols: {E: 205 GPa, b: 20 mm, l: 1 m}
statement: Given << F >>.
steps:
  P: {is: F, unit: kN}
  Q: {is: P^2 / (c * 25 * F / 100), unit: kN}
  R: {is: 3 * Q - 2 * P, unit: kN}
  order: {rank: {A: 1, B: 4, C: 3, D: 2}}
  state:
    is: if(Q > 200 [kN], "stable", "unstable")
    options: {stable: {en: It stays up, ja: 安定}, unstable: {en: It falls, ja: 不安定}}
  I: {is: b^4 / 6}
  Pcr: {is: pi^2 * E * I / (c * l^2)}
ask: {P: {}, Q: {}, R: {}, order: {}, state: {}, I: {}, Pcr: {}}
mistakes:
  no-factor: {with: {c: 1}, credit: 0.25, feedback: 'The factor is << c >>.'}
"#;

/// A problem to mark, on terms that a test may change.
struct Fixture {
    template: Template,
    marking: Marking,
    load: String,
    /// Steps that the instructor has given points.
    decided: Vec<(&'static str, f64)>,
}

impl Fixture {
    fn new() -> Self {
        Self::of(TEMPLATE)
    }

    fn of(yaml: &str) -> Self {
        Self {
            template: Template::parse("marking.yaml", yaml).unwrap(),
            marking: Marking::default(),
            load: "250 kN".to_owned(),
            decided: Vec::new(),
        }
    }

    fn instance(&self) -> Instance<'_> {
        self.template.solve(&[("F", &self.load)]).unwrap()
    }

    /// The mark of the last of `answers`.
    fn mark(&self, answers: &[(&str, &str)]) -> Mark {
        let index_of = |step: &str| self.template.part_index(step).unwrap();
        let mut typed = vec![None; self.template.parts.len()];
        let mut decided = vec![None; self.template.parts.len()];

        for (step, text) in answers {
            typed[index_of(step)] = Some(RawAnswer::Text((*text).to_owned()));
        }
        for (step, points) in &self.decided {
            decided[index_of(step)] = Some(Points::new(*points).unwrap());
        }

        let marker = Marker {
            instance: &self.instance(),
            terms: &Terms::of(&self.template, &Tolerance::default()),
            marking: &self.marking,
        };
        let typed: Vec<_> = typed.iter().map(Option::as_ref).collect();
        let (last, _) = answers[answers.len() - 1];
        marker.mark(&typed, &decided).swap_remove(index_of(last))
    }

    #[track_caller]
    fn all(&self, step: &str, verdict: Verdict, texts: &[&str]) {
        for text in texts {
            assert_eq!(self.mark(&[(step, text)]).verdict, verdict, "{text}");
        }
    }
}
