//! How the class did: its totals, each part's difficulty and discrimination, and its mistakes.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;

use crate::course::Record;
use crate::grading::{Graded, GradedPart};
use crate::marking::{Note, Verdict};
use crate::problem::Points;

/// With fewer students a correlation is always 1 or −1.
const FEWEST_FOR_CORRELATION: usize = 3;

#[derive(Debug, Serialize)]
pub(crate) struct Statistics {
    /// `None` where nobody has a grade.
    pub totals: Option<Totals>,
    pub parts: Vec<PartStatistics>,
    /// Commonest first.
    pub mistakes: Vec<CommonMistake>,
}

/// The totals of those who have one.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Totals {
    /// How many they are.
    pub students: usize,
    /// In points.
    pub mean: f64,
    /// In points.
    pub median: f64,
    /// Of the class as a whole population.
    pub standard_deviation: f64,
    /// The least total.
    pub lowest: Points,
    /// The greatest total.
    pub highest: Points,
}

/// One part of one problem, wherever a `pick` has put it on the sheets.
#[derive(Debug, Serialize)]
pub(crate) struct PartStatistics {
    /// Such as `2a`, or `2a/3a`.
    pub part: String,
    /// The problem's id.
    pub problem: String,
    pub step: String,
    /// An index into the record's problems.
    #[serde(skip)]
    pub problem_index: usize,
    /// An index into that problem's parts.
    #[serde(skip)]
    pub index: usize,
    /// Those who handed in, less those whose answer awaits review.
    pub students: usize,
    /// The mean share of the points earned.
    pub difficulty: Option<f64>,
    /// The correlation of the part's points with the rest of the total.
    pub discrimination: Option<f64>,
    pub verdicts: BTreeMap<Verdict, usize>,
}

#[derive(Debug, Serialize)]
pub(crate) struct CommonMistake {
    pub problem: String,
    /// A template's own name for it, or one such as `power-of-ten`.
    pub mistake: String,
    /// Each counts once, in however many parts they made it.
    pub students: usize,
    pub parts: BTreeSet<String>,
    /// An index into the record's problems.
    #[serde(skip)]
    pub problem_index: usize,
    /// What the first of those students was told, in Markdown.
    #[serde(skip)]
    pub feedback: String,
}

/// A part of one of the record's problems.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct PartIndex {
    problem: usize,
    part: usize,
}

/// One student's mark on a part, beside their total.
struct PartScore<'a> {
    part: &'a GradedPart,
    total: Points,
}

impl Statistics {
    pub(super) fn of(record: &Record, students: &[Graded]) -> Self {
        let totals = students.iter().filter_map(Graded::total).collect();

        let mut parts = Vec::new();
        for (index, scores) in scores_by_part(students) {
            parts.push(PartStatistics::of(record, index, &scores));
        }

        Self {
            totals: Totals::of(totals),
            parts,
            mistakes: mistakes(record, students),
        }
    }
}

fn scores_by_part(students: &[Graded]) -> BTreeMap<PartIndex, Vec<PartScore<'_>>> {
    let mut by_part: BTreeMap<_, Vec<_>> = BTreeMap::new();

    for graded in students.iter().filter(|graded| graded.handed_in) {
        // A penalty for lateness says nothing about the part.
        let total = graded.score().unwrap_or_default();
        for part in &graded.parts {
            let index = PartIndex {
                problem: part.problem,
                part: part.index,
            };
            let scores = by_part.entry(index).or_default();
            scores.push(PartScore { part, total });
        }
    }
    by_part
}

impl Totals {
    fn of(mut totals: Vec<Points>) -> Option<Self> {
        totals.sort_unstable();
        let lowest = *totals.first()?;
        let highest = *totals.last()?;

        let students = totals.len();
        let values: Vec<f64> = totals.into_iter().map(Points::value).collect();
        Some(Self {
            students,
            mean: mean(&values),
            median: f64::midpoint(values[(students - 1) / 2], values[students / 2]),
            standard_deviation: covariance(&values, &values).sqrt(),
            lowest,
            highest,
        })
    }
}

impl PartStatistics {
    fn of(record: &Record, index: PartIndex, scores: &[PartScore<'_>]) -> Self {
        let mut labels_by_place = BTreeMap::new();
        let mut verdicts = BTreeMap::new();
        let mut earned_here = Vec::new();
        let mut earned_elsewhere = Vec::new();

        for &PartScore { part, total } in scores {
            labels_by_place.insert(part.place, &*part.label);
            *verdicts.entry(part.mark.verdict).or_default() += 1;

            if !part.awaits_review() {
                let points = part.points().unwrap_or_default();
                earned_here.push(points.value());
                earned_elsewhere.push((total - points).value());
            }
        }

        let assigned = &record.problems[index.problem];
        let labels: Vec<&str> = labels_by_place.into_values().collect();
        let share_earned = mean(&earned_here) / assigned.terms[index.part].points.value();

        Self {
            part: labels.join("/"),
            problem: assigned.template.id().to_owned(),
            step: assigned.part_names()[index.part].to_owned(),
            problem_index: index.problem,
            index: index.part,
            students: earned_here.len(),
            difficulty: share_earned.is_finite().then_some(share_earned),
            discrimination: correlation(&earned_here, &earned_elsewhere),
            verdicts,
        }
    }
}

impl CommonMistake {
    /// The mistake that was first seen in `part`, with nobody counted yet.
    fn new(record: &Record, part: &GradedPart, name: &str) -> Self {
        Self {
            problem: record.problems[part.problem].template.id().to_owned(),
            mistake: name.to_owned(),
            students: 0,
            parts: BTreeSet::new(),
            problem_index: part.problem,
            feedback: part.feedback.to_string(),
        }
    }
}

fn mistakes(record: &Record, students: &[Graded]) -> Vec<CommonMistake> {
    let mut by_problem_and_name = BTreeMap::new();

    for graded in students {
        let mut counted = BTreeSet::new();
        for part in &graded.parts {
            let Some(name) = part.mistake(record).or(slip(part.mark.note)) else {
                continue;
            };

            let mistake = by_problem_and_name
                .entry((part.problem, name))
                .or_insert_with(|| CommonMistake::new(record, part, name));
            mistake.parts.insert(part.label.to_string());
            if counted.insert((part.problem, name)) {
                mistake.students += 1;
            }
        }
    }

    let mut mistakes: Vec<CommonMistake> = by_problem_and_name.into_values().collect();
    mistakes.sort_by_key(|mistake| Reverse(mistake.students));
    mistakes
}

/// The name of an error that any problem allows.
fn slip(note: Note) -> Option<&'static str> {
    match note {
        Note::Dimension => Some("wrong-dimension"),
        Note::Sign => Some("wrong-sign"),
        Note::PowerOfTen(_) => Some("power-of-ten"),
        Note::Near => Some("outside-tolerance"),
        Note::Factor => Some("wrong-factor"),
        Note::Reversed => Some("reversed-order"),
        _ => None,
    }
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

fn covariance(a: &[f64], b: &[f64]) -> f64 {
    let mean_a = mean(a);
    let mean_b = mean(b);

    let products = a.iter().zip(b).map(|(a, b)| (a - mean_a) * (b - mean_b));
    products.sum::<f64>() / a.len() as f64
}

/// Pearson's r; `None` where either side is the same for everyone.
fn correlation(a: &[f64], b: &[f64]) -> Option<f64> {
    let varies = |values: &[f64]| values.iter().any(|value| *value != values[0]);
    if a.len() < FEWEST_FOR_CORRELATION || !varies(a) || !varies(b) {
        return None;
    }

    let spread = (covariance(a, a) * covariance(b, b)).sqrt();
    Some((covariance(a, b) / spread).clamp(-1.0, 1.0))
}
