//! Finds wrong answers that are right for one other sheet, too often for chance.
//!
//! In a large class any wrong number is someone's key. So only answers that nothing on the student's own sheet
//! explains are evidence, each is weighed by how many sheets it fits, and a match is reported only if chance would
//! rarely give one as good anywhere in the class.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use rayon::prelude::*;

use super::graded::{Graded, GradedPart};
use crate::course::Record;
use crate::marking::Verdict;
use crate::problem::AnswerKind;
use crate::units::Quantity;

/// The most matches by chance that a class may expect.
const BY_CHANCE: f64 = 0.02;
const FEWEST_ANSWERS: usize = 2;
/// However small the class, an answer is taken to fit this share of all possible sheets.
const RAREST_ANSWER: f64 = 0.02;
/// The same for all the answers to one problem, which one misread number can shift together.
const RAREST_PROBLEM: f64 = 0.001;
/// Answers that are off by factors this close share one cause.
const SAME_FACTOR: f64 = 0.03;
/// Sheets are looked up by a student's rarest few answers, and only the nearest keys, which bounds the work.
const ANSWERS_LOOKED_UP: usize = 8;
const KEYS_EACH_SIDE: usize = 16;

/// A student whose answers fit a sheet that is not theirs.
#[derive(Debug)]
pub(crate) struct Lookalike {
    /// An index into the graded students.
    pub student: usize,
    /// An index into the record's sheets.
    pub sheet: usize,
    /// The parts that are right for that sheet and not for their own.
    pub parts: Vec<String>,
}

/// The numeric keys of one problem on every sheet that has it.
#[derive(Default)]
struct Keys {
    /// Per sheet, a key per part in SI units, which is NaN where it is no number.
    by_sheet: Vec<Vec<f64>>,
    /// Per sheet, the share of the other sheets with the very same keys.
    twins: Vec<f64>,
    /// Per part, each key with its sheet, in order.
    sorted: Vec<Vec<(f64, usize)>>,
}

/// A numeric answer that is not right for the student's own sheet.
struct Stray<'a> {
    part: &'a GradedPart,
    number: f64,
    band: RangeInclusive<f64>,
    /// The keys that it fits.
    fitting: &'a [(f64, usize)],
    /// The chance that it fits a given sheet; `None` where the student's own sheet or other answers explain it.
    chance: Option<f64>,
}

pub(crate) fn find(record: &Record, students: &[Graded]) -> Vec<Lookalike> {
    let is_unexplained =
        |part: &&GradedPart| part.mark.verdict == Verdict::Wrong && part.mark.number.is_some();
    let has_enough = |index: &usize| {
        students[*index].parts.iter().filter(is_unexplained).count() >= FEWEST_ANSWERS
    };
    let examined: Vec<usize> = (0..students.len()).filter(has_enough).collect();
    if examined.is_empty() {
        return Vec::new();
    }
    let keys: Vec<Keys> = (0..record.problems.len())
        .into_par_iter()
        .map(|problem| Keys::of(record, problem))
        .collect();
    let pairs = examined.len() as f64 * (record.sheets.len() - 1) as f64;
    let examine = |student: usize| {
        let own = students[student].sheet?;
        let strays = strays(record, &keys, &students[student], own);
        let weighed = candidates(&strays, own)
            .into_iter()
            .filter_map(|sheet| Some((chance(&keys, &strays, sheet)?, sheet)));
        let (_, sheet) = weighed
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .filter(|(chance, _)| chance * pairs <= BY_CHANCE)?;
        let parts = strays
            .iter()
            .filter(|stray| stray.fits(&keys, sheet))
            .map(|stray| stray.part.label.clone());
        Some(Lookalike {
            student,
            sheet,
            parts: parts.collect(),
        })
    };
    examined.into_par_iter().filter_map(examine).collect()
}

impl Keys {
    fn of(record: &Record, problem: usize) -> Self {
        let parts = &record.problems[problem].template.parts;
        let items: Vec<_> = record
            .sheets
            .iter()
            .map(|sheet| sheet.items.iter().find(|item| item.problem == problem))
            .collect();
        let mut counts: HashMap<&[Box<str>], usize> = HashMap::new();
        items
            .iter()
            .flatten()
            .for_each(|item| *counts.entry(&item.keys).or_default() += 1);
        let mut keys = Self {
            sorted: vec![Vec::new(); parts.len()],
            ..Self::default()
        };
        for (sheet, item) in items.iter().enumerate() {
            let mut numbers = vec![f64::NAN; parts.len()];
            for (index, key) in item.iter().flat_map(|item| &item.keys).enumerate() {
                if let (AnswerKind::Number, Ok(key)) = (&parts[index].kind, key.parse::<Quantity>())
                {
                    numbers[index] = key.si();
                    keys.sorted[index].push((key.si(), sheet));
                }
            }
            keys.by_sheet.push(numbers);
            keys.twins.push(item.map_or(0.0, |item| {
                share_of_others(counts[&*item.keys], items.len())
            }));
        }
        keys.sorted
            .iter_mut()
            .for_each(|sorted| sorted.sort_by(|a, b| a.0.total_cmp(&b.0)));
        keys
    }
}

/// `count` of `all` sheets as a share, leaving out the one that is being weighed.
fn share_of_others(count: usize, all: usize) -> f64 {
    count.saturating_sub(1) as f64 / all.saturating_sub(1).max(1) as f64
}

impl Stray<'_> {
    fn fits(&self, keys: &[Keys], sheet: usize) -> bool {
        self.band
            .contains(&keys[self.part.problem].by_sheet[sheet][self.part.index])
    }
}

fn strays<'a>(record: &Record, keys: &'a [Keys], graded: &'a Graded, own: usize) -> Vec<Stray<'a>> {
    let mut strays = Vec::new();
    let mut factors: Vec<(usize, f64)> = Vec::new();
    for part in graded
        .parts
        .iter()
        .filter(|part| part.mark.verdict != Verdict::Correct)
    {
        let Some(number) = part.mark.number.filter(|number| number.is_finite()) else {
            continue;
        };
        let (assigned, keys) = (&record.problems[part.problem], &keys[part.problem]);
        let unit = &assigned.template.names[assigned.template.parts[part.index].slot].unit;
        let (band, own_key) = (
            assigned.terms[part.index].tolerance.band(number, unit),
            keys.by_sheet[own][part.index],
        );
        if band.contains(&own_key) {
            continue;
        }
        let sorted = &keys.sorted[part.index];
        let fitting = &sorted[sorted.partition_point(|(key, _)| key < band.start())..];
        let fitting = &fitting[..fitting.partition_point(|(key, _)| key <= band.end())];
        let factor = number / own_key;
        let repeats = |&(problem, seen): &(usize, f64)| {
            problem == part.problem && (factor / seen - 1.0).abs() < SAME_FACTOR
        };
        let is_evidence = part.mark.verdict == Verdict::Wrong && !factors.iter().any(repeats);
        factors.push((part.problem, factor));
        let chance = is_evidence
            .then(|| share_of_others(fitting.len(), record.sheets.len()).max(RAREST_ANSWER));
        strays.push(Stray {
            part,
            number,
            band,
            fitting,
            chance,
        });
    }
    strays
}

fn candidates(strays: &[Stray<'_>], own: usize) -> Vec<usize> {
    let mut rarest: Vec<&Stray<'_>> = strays
        .iter()
        .filter(|stray| !stray.fitting.is_empty())
        .collect();
    rarest.sort_by_key(|stray| stray.fitting.len());
    let nearest = rarest
        .into_iter()
        .take(ANSWERS_LOOKED_UP)
        .flat_map(|stray| {
            let at = stray
                .fitting
                .partition_point(|(key, _)| *key < stray.number);
            &stray.fitting
                [at.saturating_sub(KEYS_EACH_SIDE)..stray.fitting.len().min(at + KEYS_EACH_SIDE)]
        });
    let mut sheets: Vec<usize> = nearest
        .map(|&(_, sheet)| sheet)
        .filter(|&sheet| sheet != own)
        .collect();
    sheets.sort_unstable();
    sheets.dedup();
    sheets
}

/// The chance that a given sheet fits these answers as well as `sheet` does; `None` where too few fit.
fn chance(keys: &[Keys], strays: &[Stray<'_>], sheet: usize) -> Option<f64> {
    let (mut chance, mut answers, mut fitted, mut problems) = (1.0, 0, 0, 0);
    for problem in strays.chunk_by(|a, b| a.part.problem == b.part.problem) {
        let evidence = || problem.iter().filter_map(|stray| stray.chance);
        if evidence().next().is_none() {
            continue;
        }
        problems += 1;
        if problem.iter().all(|stray| stray.fits(keys, sheet)) {
            chance *= evidence()
                .product::<f64>()
                .max(RAREST_PROBLEM)
                .max(keys[problem[0].part.problem].twins[sheet]);
            answers += evidence().count();
            fitted += 1;
        }
    }
    // Any other choice of as many problems would have been noticed as well.
    let choices: f64 = (0..fitted)
        .map(|taken| f64::from(problems - taken) / f64::from(taken + 1))
        .product();
    (answers >= FEWEST_ANSWERS).then_some(chance * choices)
}
