//! Every solution of the bank, redone line by line as a student would.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::calculator::{Reading, key_in, read};
use crate::base::sweep::quick_or_full;
use crate::base::{Lang, Wording};
use crate::problem::Instance;
use crate::problem::load::bank::Bank;
use crate::problem::present::math_in_text::next_math;
use crate::problem::spec::UnitSystem;

const MOST_FIGURES: usize = 5;
/// A student's result may differ in the last figure, by less than half of the one before.
const LAST_PLACES: f64 = 5.0;
/// What ends one chain of equal sides, and starts another.
const SEPARATORS: [&str; 12] = [
    r"\qquad",
    r"\quad",
    r"\approx",
    r"\le ",
    r"\ge ",
    r"\le\",
    r"\ge\",
    "<",
    ">",
    r"\Rightarrow",
    r"\begin{aligned}",
    r"\end{aligned}",
];

/// The chains of equal sides in a solution, those in its author's texts included.
fn chains(instance: &Instance<'_>, wording: &Wording) -> Vec<Vec<String>> {
    let mut chains = Vec::new();
    let mut texts = Vec::from_iter(instance.remarks(wording).unwrap());
    let mut formulas = Vec::new();

    for step in instance.working(wording).unwrap() {
        texts.extend(step.why);
        formulas.extend(step.conditions);
        chains.extend(step.equations);
    }

    for text in &texts {
        let mut rest = text.as_str();
        while let Some(found) = next_math(rest) {
            formulas.push(found.math.to_owned());
            rest = found.after;
        }
    }

    for mut formula in formulas {
        for separator in SEPARATORS {
            formula = formula.replace(separator, "\n");
        }
        for chain in formula.lines() {
            let side = |side: &str| side.trim().trim_end_matches([',', '.']).to_owned();
            chains.push(chain.split('=').map(side).collect());
        }
    }
    chains
}

/// What a solution gets wrong, and how many of its lines could be keyed in.
#[derive(Default)]
struct Redone {
    faults: Vec<String>,
    lines: usize,
}

impl Redone {
    fn redo(&mut self, chains: &[Vec<String>]) {
        for pair in chains.iter().flat_map(|chain| chain.windows(2)) {
            // Two lone numbers are a change of unit.
            if read(&pair[0]).is_none()
                && let Some(keyed_in) = key_in(&pair[0])
                && let Some(printed) = read(&pair[1])
            {
                self.lines += 1;
                if !agrees(keyed_in, printed) {
                    let line = pair.join(" = ");
                    self.faults.push(format!("{line}, but it gives {keyed_in}"));
                }
            }
        }

        for side in chains.iter().flatten() {
            if read(side).is_some_and(|number| number.figures > MOST_FIGURES) {
                self.faults.push(format!("{side} has too many figures"));
            }
        }
    }
}

/// An exact result is printed with few figures, and is held to four.
fn agrees(keyed_in: f64, printed: Reading) -> bool {
    let unprinted = 3_i32.saturating_sub(printed.figures as i32).max(0);
    let allowed = LAST_PLACES * printed.last_place / 10_f64.powi(unprinted);
    let half_a_place = printed.last_place / 2.0;

    (keyed_in - printed.value).abs() <= allowed.max(half_a_place)
}

#[test]
fn the_printed_numbers_of_every_line_give_its_printed_result() {
    let draws = quick_or_full(4, 40);

    let mut cases = Vec::new();
    for location in Bank::default().locations() {
        let systems = [None, Some(UnitSystem::Us), Some(UnitSystem::Gravitational)];
        cases.extend(systems.map(|system| (location.clone(), system)));
    }

    let redone: BTreeMap<String, Redone> = cases
        .par_iter()
        .filter_map(|(location, system)| {
            let template = location.load(*system).unwrap();
            if template.origin.unit_system != *system {
                return None;
            }
            let mut redone = Redone::default();

            for draw in 0..draws {
                let instance = template.draw("by hand", &draw.to_string()).unwrap();
                let lang = if draw % 4 == 0 { Lang::Ja } else { Lang::En };
                redone.redo(&chains(&instance, Wording::builtin(lang)));
            }
            Some((format!("{} {system:?}", template.id()), redone))
        })
        .collect();

    let mut report = String::new();
    for (case, Redone { faults, .. }) in &redone {
        for fault in faults.iter().take(3) {
            report += &format!("{case} ({} in all): {fault}\n", faults.len());
        }
    }
    assert!(report.is_empty(), "{report}");

    let lines: usize = redone.values().map(|redone| redone.lines).sum();
    assert!(
        lines > 3 * draws * redone.len(),
        "only {lines} lines were keyed in"
    );
}

#[test]
fn a_line_that_mixes_units_is_caught() {
    let line = [
        r"\frac{380\,\mathrm{kN}}{2000\,\mathrm{mm}^{2}}",
        r"190\,\mathrm{MPa}",
    ];
    let mut redone = Redone::default();

    redone.redo(&[line.map(str::to_owned).to_vec()]);

    assert_eq!(redone.faults.len(), 1);
}
