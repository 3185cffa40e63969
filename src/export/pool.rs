//! The distinct variants that were issued at each place of a sheet.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexSet;
use rayon::prelude::*;

use crate::base::{Language, Result, parallel};
use crate::course::{AssignedProblem, Record, Sheet, SheetProblem};
use crate::problem::{Instance, Points};

/// Sheets or variants that are solved and held in memory at once.
pub(super) const BATCH: usize = 64;

/// A problem's parameters as printed, in their order.
type Params = Vec<String>;

/// For each problem of the record, by its index, the places on a sheet at which it was issued.
type Places = BTreeMap<usize, BTreeSet<usize>>;

/// The variants from which a site draws one for each student.
#[derive(Debug)]
pub(crate) struct Pool<'r> {
    /// Its place on the sheet, from 1.
    pub number: usize,
    /// The titles of its problems.
    pub title: String,
    /// More than one where the assignment picks.
    pub(super) problems: Vec<&'r AssignedProblem>,
    /// In an order that says nothing of the roster.
    pub(super) variants: Vec<Variant<'r>>,
    /// Whether it holds only some of the problems that the assignment picks several from.
    pub(super) is_share_of_pick: bool,
}

/// A problem with its numbers.
#[derive(Debug)]
pub(super) struct Variant<'r> {
    pub assigned: &'r AssignedProblem,
    pub params: Params,
}

impl Pool<'_> {
    pub fn variant_count(&self) -> usize {
        self.variants.len()
    }

    /// The problems of a pick are all worth the same.
    pub fn points(&self) -> Points {
        let first = self.problems.first();
        first.map(|assigned| assigned.points()).unwrap_or_default()
    }
}

impl<'r> Variant<'r> {
    /// The variant as the problem with this number on a sheet.
    pub fn solve(&self, number: usize) -> Result<SheetProblem<'r>> {
        let template = &self.assigned.template;
        let instance = Instance::from_printed(template, |name| self.printed(name))?;

        Ok(SheetProblem {
            number,
            assigned: self.assigned,
            instance,
        })
    }

    fn printed(&self, param: &str) -> Option<&str> {
        let names = &self.assigned.template.names;
        let index = names
            .param_slots()
            .position(|slot| names.name(slot) == param)?;

        Some(&self.params[index])
    }
}

/// A pool for each place on the sheet, with at most `most` variants.
pub(super) fn gather(record: &Record, most: usize) -> Result<Vec<Pool<'_>>> {
    let draws = distinct_draws(record, most)?;
    let places = places(record);

    let mut pools = Vec::new();
    for (place, members) in share_out(record, &places).into_iter().enumerate() {
        let kept = capped_draws(&draws, &members, most);
        if kept.is_empty() {
            continue;
        }

        let mut problems = Vec::new();
        let mut variants = Vec::new();
        for (problem, draws) in kept {
            let assigned = &record.problems[problem];
            problems.push(assigned);
            variants.extend(draws.into_iter().map(|params| Variant { assigned, params }));
        }

        let is_share_of_pick = places
            .iter()
            .any(|(problem, issued_at)| issued_at.contains(&place) && !members.contains(problem));

        pools.push(Pool {
            number: place + 1,
            title: title(&problems, record.settings.lang),
            problems,
            variants,
            is_share_of_pick,
        });
    }

    Ok(pools)
}

/// At most `most` draws of these problems, sorted. Each problem's first draw is kept before any
/// problem's second, so that a cap keeps the mix.
fn capped_draws(
    draws: &[IndexSet<Params>],
    problems: &[usize],
    most: usize,
) -> BTreeMap<usize, BTreeSet<Params>> {
    let mut in_turn = Vec::new();
    for &problem in problems {
        for (turn, params) in draws[problem].iter().enumerate() {
            in_turn.push((turn, problem, params));
        }
    }
    in_turn.sort_unstable();

    let mut kept: BTreeMap<usize, BTreeSet<Params>> = BTreeMap::new();
    for (_, problem, params) in in_turn.into_iter().take(most) {
        kept.entry(problem).or_default().insert(params.clone());
    }
    kept
}

fn title(problems: &[&AssignedProblem], lang: Language) -> String {
    let titles: IndexSet<_> = problems
        .iter()
        .map(|assigned| assigned.template.title_in(lang))
        .collect();

    Vec::from_iter(titles).join(" | ")
}

/// For each problem of the record, its first `most` distinct draws in roster order.
///
/// This solves every sheet, so that a damaged record is refused here as it is in grading.
fn distinct_draws(record: &Record, most: usize) -> Result<Vec<IndexSet<Params>>> {
    let mut draws = vec![IndexSet::new(); record.problems.len()];

    for sheets in record.sheets.chunks(BATCH) {
        let solved = parallel::try_map(sheets.par_iter(), |sheet| sheet_params(record, sheet))?;
        let items = sheets.iter().flat_map(|sheet| &sheet.items);

        for (item, params) in items.zip(solved.into_iter().flatten()) {
            let of_problem = &mut draws[item.problem];
            if of_problem.len() < most {
                of_problem.insert(params);
            }
        }
    }

    Ok(draws)
}

/// The parameters of each problem on a sheet.
fn sheet_params(record: &Record, sheet: &Sheet) -> Result<Vec<Params>> {
    let mut all = Vec::new();

    for problem in record.solve_stored(sheet)? {
        let printed = problem.instance.printed_params();
        all.push(printed.map(|(_, text)| text).collect());
    }

    Ok(all)
}

/// A problem has several places only where an entry of the assignment picks several.
fn places(record: &Record) -> Places {
    let mut places = Places::new();

    for sheet in &record.sheets {
        for (place, item) in sheet.items.iter().enumerate() {
            places.entry(item.problem).or_default().insert(place);
        }
    }

    places
}

/// The problems of each place. Every problem gets one place only: pools draw independently, so a
/// problem in two could come to a student twice.
fn share_out(record: &Record, places: &Places) -> Vec<Vec<usize>> {
    let Some(fullest) = record.sheets.iter().max_by_key(|sheet| sheet.items.len()) else {
        return Vec::new();
    };
    let mut members: Vec<_> = fullest
        .items
        .iter()
        .map(|item| vec![item.problem])
        .collect();

    for (problem, issued_at) in places {
        let has_place = members.iter().any(|held| held.contains(problem));
        if has_place {
            continue;
        }

        let emptiest = issued_at.iter().min_by_key(|&&place| members[place].len());
        if let Some(&place) = emptiest {
            members[place].push(*problem);
        }
    }

    members
}
