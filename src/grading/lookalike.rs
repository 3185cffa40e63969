//! Finds wrong answers that are right for one other sheet, too often for chance.
//!
//! In a large class any wrong number is someone's key. So only answers that nothing on the
//! student's own sheet explains are evidence, each is weighed by how many sheets it fits, and a
//! match is reported only if chance would rarely give one as good anywhere in the class.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use rayon::prelude::*;

use super::graded::{Graded, GradedPart};
use crate::course::{Record, Sheet};
use crate::marking::Verdict;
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
/// To bound the work, sheets are looked up by a student's rarest few answers and the nearest keys.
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
struct ProblemKeys {
    /// Per sheet, a key per part in SI units, which is NaN where it is no number.
    by_sheet: Vec<Vec<f64>>,
    /// Per sheet, the share of the other sheets with the very same keys.
    identical_share: Vec<f64>,
    /// Per part, the keys of all sheets from least to greatest.
    sorted: Vec<Vec<SheetKey>>,
}

#[derive(Clone, Copy)]
struct SheetKey {
    /// In SI units.
    value: f64,
    sheet: usize,
}

/// A numeric answer that is not right for the student's own sheet.
struct WrongNumber<'a> {
    part: &'a GradedPart,
    value: f64,
    /// The keys for which it would be right.
    band: RangeInclusive<f64>,
    /// Those of them that were issued, in order.
    fitting: &'a [SheetKey],
    /// The chance that it fits a given sheet; `None` where the student's own work explains it.
    chance: Option<f64>,
}

pub(crate) fn find(record: &Record, students: &[Graded]) -> Vec<Lookalike> {
    let is_examined = |student: &usize| has_enough_wrong_numbers(&students[*student]);
    let examined: Vec<usize> = (0..students.len()).filter(is_examined).collect();
    if examined.is_empty() {
        return Vec::new();
    }

    let keys: Vec<ProblemKeys> = (0..record.problems.len())
        .into_par_iter()
        .map(|problem| ProblemKeys::of(record, problem))
        .collect();
    let comparisons = examined.len() as f64 * (record.sheets.len() - 1) as f64;

    let examine = |student: usize| {
        let graded = &students[student];
        let own_sheet = graded.sheet?;
        let answers = wrong_numbers(record, &keys, graded, own_sheet);

        let best = best_fit(&keys, &answers, own_sheet)?;
        if best.chance * comparisons > BY_CHANCE {
            return None;
        }

        let fitting = answers.iter().filter(|it| it.fits(&keys, best.sheet));
        Some(Lookalike {
            student,
            sheet: best.sheet,
            parts: fitting
                .map(|answer| answer.part.label.to_string())
                .collect(),
        })
    };
    examined.into_par_iter().filter_map(examine).collect()
}

fn has_enough_wrong_numbers(graded: &Graded) -> bool {
    let marks = graded.parts.iter().map(|part| &part.mark);
    let wrong = marks.filter(|mark| mark.verdict == Verdict::Wrong && mark.number.is_some());
    wrong.count() >= FEWEST_ANSWERS
}

impl ProblemKeys {
    fn of(record: &Record, problem: usize) -> Self {
        let assigned = &record.problems[problem];
        let part_count = assigned.terms.len();
        let mut by_sheet = vec![vec![f64::NAN; part_count]; record.sheets.len()];
        let mut sorted = vec![Vec::new(); part_count];

        let sheets = record.sheets.iter();
        let typed: Vec<_> = sheets.map(|sheet| keys_on(sheet, problem)).collect();

        for (sheet, keys) in typed.iter().enumerate() {
            for (index, key) in keys.iter().enumerate() {
                if assigned.numeric_unit(index).is_some()
                    && let Ok(quantity) = key.parse::<Quantity>()
                {
                    let value = quantity.si();
                    by_sheet[sheet][index] = value;
                    sorted[index].push(SheetKey { value, sheet });
                }
            }
        }
        for keys in &mut sorted {
            keys.sort_by(|a, b| a.value.total_cmp(&b.value));
        }

        Self {
            by_sheet,
            identical_share: identical_shares(&typed),
            sorted,
        }
    }

    /// The keys of the part at `index` that lie in `band`.
    fn within(&self, index: usize, band: &RangeInclusive<f64>) -> &[SheetKey] {
        let sorted = &self.sorted[index];
        let from_start = &sorted[sorted.partition_point(|key| key.value < *band.start())..];
        let count = from_start.partition_point(|key| key.value <= *band.end());
        &from_start[..count]
    }
}

/// The keys of a problem on `sheet`, which are none if it has another problem instead.
fn keys_on(sheet: &Sheet, problem: usize) -> &[Box<str>] {
    match sheet.items.iter().find(|item| item.problem == problem) {
        Some(item) => &item.keys,
        None => &[],
    }
}

fn identical_shares(keys_by_sheet: &[&[Box<str>]]) -> Vec<f64> {
    let mut counts: HashMap<&[Box<str>], usize> = HashMap::new();
    for &keys in keys_by_sheet {
        *counts.entry(keys).or_default() += usize::from(!keys.is_empty());
    }

    let share = |keys| share_of_others(counts[keys], keys_by_sheet.len());
    keys_by_sheet.iter().map(share).collect()
}

/// `count` of `all` sheets as a share, leaving out the one that is being weighed.
fn share_of_others(count: usize, all: usize) -> f64 {
    let other_sheets = all.saturating_sub(1).max(1);
    count.saturating_sub(1) as f64 / other_sheets as f64
}

impl WrongNumber<'_> {
    fn fits(&self, keys: &[ProblemKeys], sheet: usize) -> bool {
        let key = keys[self.part.problem].by_sheet[sheet][self.part.index];
        self.band.contains(&key)
    }

    fn nearest_keys(&self) -> &[SheetKey] {
        let middle = self.fitting.partition_point(|key| key.value < self.value);
        let start = middle.saturating_sub(KEYS_EACH_SIDE);
        let end = self.fitting.len().min(middle + KEYS_EACH_SIDE);
        &self.fitting[start..end]
    }
}

fn wrong_numbers<'a>(
    record: &Record,
    keys: &'a [ProblemKeys],
    graded: &'a Graded,
    own_sheet: usize,
) -> Vec<WrongNumber<'a>> {
    let mut answers = Vec::new();
    let mut factors_by_problem: HashMap<usize, Vec<f64>> = HashMap::new();

    for part in &graded.parts {
        let value = match part.mark.number {
            Some(value) if value.is_finite() && part.mark.verdict != Verdict::Correct => value,
            _ => continue,
        };

        let band = tolerance_band(record, part, value);
        let own_key = keys[part.problem].by_sheet[own_sheet][part.index];
        if band.contains(&own_key) {
            continue;
        }

        let factor = value / own_key;
        let factors = factors_by_problem.entry(part.problem).or_default();
        let is_same = |seen: &f64| (factor / seen - 1.0).abs() < SAME_FACTOR;
        let is_evidence = part.mark.verdict == Verdict::Wrong && !factors.iter().any(is_same);
        factors.push(factor);

        let fitting = keys[part.problem].within(part.index, &band);
        let chance = share_of_others(fitting.len(), record.sheets.len()).max(RAREST_ANSWER);
        answers.push(WrongNumber {
            part,
            value,
            band,
            fitting,
            chance: is_evidence.then_some(chance),
        });
    }
    answers
}

fn tolerance_band(record: &Record, part: &GradedPart, value: f64) -> RangeInclusive<f64> {
    let assigned = &record.problems[part.problem];
    let slot = assigned.template.parts[part.index].slot;
    let unit = &assigned.template.names[slot].unit;
    assigned.terms[part.index].tolerance.band(value, unit)
}

/// Another sheet that some answers fit.
struct Fit {
    sheet: usize,
    /// The chance that a given sheet fits them as well.
    chance: f64,
}

/// The fit that chance explains least.
fn best_fit(keys: &[ProblemKeys], answers: &[WrongNumber<'_>], own_sheet: usize) -> Option<Fit> {
    let sheets = candidate_sheets(answers, own_sheet).into_iter();
    let fits = sheets.filter_map(|sheet| fit_of(keys, answers, sheet));
    fits.min_by(|a, b| a.chance.total_cmp(&b.chance))
}

fn candidate_sheets(answers: &[WrongNumber<'_>], own_sheet: usize) -> Vec<usize> {
    let mut rarest: Vec<_> = answers.iter().filter(|it| !it.fitting.is_empty()).collect();
    rarest.sort_by_key(|answer| answer.fitting.len());
    rarest.truncate(ANSWERS_LOOKED_UP);

    let nearest = rarest.into_iter().flat_map(WrongNumber::nearest_keys);
    let mut sheets: Vec<usize> = nearest.map(|key| key.sheet).collect();
    sheets.retain(|&sheet| sheet != own_sheet);
    sheets.sort_unstable();
    sheets.dedup();
    sheets
}

/// `None` where too few answers fit `sheet`.
fn fit_of(keys: &[ProblemKeys], answers: &[WrongNumber<'_>], sheet: usize) -> Option<Fit> {
    let mut chance = 1.0;
    let mut fitting_answers = 0;
    let mut fitting_problems = 0;
    let mut problems = 0;

    for to_problem in answers.chunk_by(|a, b| a.part.problem == b.part.problem) {
        let evidence = || to_problem.iter().filter_map(|answer| answer.chance);
        if evidence().next().is_none() {
            continue;
        }
        problems += 1;

        if to_problem.iter().all(|answer| answer.fits(keys, sheet)) {
            let all_at_once: f64 = evidence().product();
            let identical = keys[to_problem[0].part.problem].identical_share[sheet];

            chance *= all_at_once.max(RAREST_PROBLEM).max(identical);
            fitting_answers += evidence().count();
            fitting_problems += 1;
        }
    }
    if fitting_answers < FEWEST_ANSWERS {
        return None;
    }

    // Any other choice of as many problems would have been noticed as well.
    chance *= ways_to_choose(fitting_problems, problems);
    Some(Fit { sheet, chance })
}

fn ways_to_choose(count: u32, all: u32) -> f64 {
    let factor = |taken| f64::from(all - taken) / f64::from(taken + 1);
    (0..count).map(factor).product()
}
