//! The distinct variants that were issued at each place of a sheet.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexSet;
use rayon::prelude::*;

use super::BATCH;
use crate::base::{Language, Result, parallel};
use crate::course::{AssignedProblem, Record, Sheet, SheetProblem};
use crate::problem::{Instance, Points};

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
    pub(super) is_share: bool,
}

/// A problem with its numbers.
#[derive(Debug)]
pub(super) struct Variant<'r> {
    pub assigned: &'r AssignedProblem,
    /// As printed, in the order of the problem's parameters.
    pub params: Vec<String>,
}

/// Per problem of the record, its distinct parameters in roster order.
type Draws = Vec<IndexSet<Vec<String>>>;

impl Pool<'_> {
    pub fn variant_count(&self) -> usize {
        self.variants.len()
    }

    /// The problems of a pick are all worth the same.
    pub fn points(&self) -> Points {
        self.problems
            .first()
            .map(|assigned| assigned.points())
            .unwrap_or_default()
    }
}

impl<'r> Variant<'r> {
    pub fn solve(&self, number: usize) -> Result<SheetProblem<'r>> {
        let (template, names) = (&self.assigned.template, &self.assigned.template.names);
        let printed = |name: &str| {
            let index = names
                .param_slots()
                .position(|slot| names.name(slot) == name)?;
            Some(self.params[index].as_str())
        };
        Ok(SheetProblem {
            number,
            assigned: self.assigned,
            instance: Instance::from_printed(template, printed)?,
        })
    }
}

pub(super) fn gather(record: &Record, most: usize) -> Result<Vec<Pool<'_>>> {
    let (mut draws, places) = (distinct_draws(record, most)?, places(record));
    let mut pools = Vec::new();
    for (place, members) in deal(record, &places).into_iter().enumerate() {
        // Each problem's first variant comes before any problem's second, so a cap keeps the mix.
        let mut kept: Vec<_> = members
            .iter()
            .flat_map(|&problem| {
                let own = std::mem::take(&mut draws[problem]);
                own.into_iter()
                    .enumerate()
                    .map(move |(rank, params)| (rank, problem, params))
            })
            .collect();
        kept.sort_unstable();
        let kept: BTreeSet<_> = kept
            .into_iter()
            .take(most)
            .map(|(_, problem, params)| (problem, params))
            .collect();
        let present: BTreeSet<usize> = kept.iter().map(|(problem, _)| *problem).collect();
        let problems: Vec<_> = present
            .into_iter()
            .map(|problem| &record.problems[problem])
            .collect();
        let variant = |(problem, params): (usize, _)| Variant {
            assigned: &record.problems[problem],
            params,
        };
        pools.push(Pool {
            number: place + 1,
            title: title(&problems, record.settings.lang),
            problems,
            variants: kept.into_iter().map(variant).collect(),
            is_share: places
                .iter()
                .any(|(problem, seen)| seen.contains(&place) && !members.contains(problem)),
        });
    }
    pools.retain(|pool| !pool.variants.is_empty());
    Ok(pools)
}

fn title(problems: &[&AssignedProblem], lang: Language) -> String {
    let titles: IndexSet<_> = problems
        .iter()
        .map(|assigned| assigned.template.title_in(lang))
        .collect();
    Vec::from_iter(titles).join(" | ")
}

/// Solves every sheet, so that a damaged record is refused here as it is in grading.
fn distinct_draws(record: &Record, most: usize) -> Result<Draws> {
    let printed = |problem: &SheetProblem<'_>| {
        problem
            .instance
            .printed_params()
            .map(|(_, text)| text)
            .collect()
    };
    let of_sheet = |sheet: &Sheet| {
        Ok(record
            .solve_stored(sheet)?
            .iter()
            .map(printed)
            .collect::<Vec<Vec<String>>>())
    };
    let mut draws: Draws = vec![IndexSet::new(); record.problems.len()];
    for sheets in record.sheets.chunks(BATCH) {
        let items = sheets.iter().flat_map(|sheet| &sheet.items);
        for (item, params) in items.zip(
            parallel::try_map(sheets.par_iter(), of_sheet)?
                .into_iter()
                .flatten(),
        ) {
            if draws[item.problem].len() < most {
                draws[item.problem].insert(params);
            }
        }
    }
    Ok(draws)
}

/// The places at which each problem was issued; several only where an entry picks several.
fn places(record: &Record) -> BTreeMap<usize, BTreeSet<usize>> {
    let mut places = BTreeMap::<_, BTreeSet<_>>::new();
    for (place, item) in record
        .sheets
        .iter()
        .flat_map(|sheet| sheet.items.iter().enumerate())
    {
        places.entry(item.problem).or_default().insert(place);
    }
    places
}

/// Gives each problem to one place. Pools draw independently, so a problem in two could come to a student twice.
fn deal(record: &Record, places: &BTreeMap<usize, BTreeSet<usize>>) -> Vec<Vec<usize>> {
    let fullest = record.sheets.iter().max_by_key(|sheet| sheet.items.len());
    let mut members: Vec<Vec<usize>> = fullest
        .into_iter()
        .flat_map(|sheet| &sheet.items)
        .map(|item| vec![item.problem])
        .collect();
    for (problem, seen) in places {
        let is_dealt = members.iter().any(|held| held.contains(problem));
        if let Some(&place) = seen
            .iter()
            .min_by_key(|&&place| members[place].len())
            .filter(|_| !is_dealt)
        {
            members[place].push(*problem);
        }
    }
    members
}
