//! How the class did: its totals, each part's difficulty and discrimination, and its mistakes.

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
    pub assigned: usize,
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
    #[serde(skip)]
    pub assigned: usize,
    /// What the first of those students was told, in Markdown.
    #[serde(skip)]
    pub feedback: String,
}

impl Statistics {
    pub(super) fn of(record: &Record, students: &[Graded]) -> Self {
        let mut by_part: BTreeMap<(usize, usize), Vec<(&GradedPart, Points)>> = BTreeMap::new();
        for graded in students.iter().filter(|graded| graded.handed_in) {
            let total = graded.total().unwrap_or_default();
            graded.parts.iter().for_each(|part| {
                by_part
                    .entry((part.problem, part.index))
                    .or_default()
                    .push((part, total))
            });
        }
        Self {
            totals: Totals::of(students.iter().filter_map(Graded::total).collect()),
            parts: by_part
                .into_iter()
                .map(|(place, marks)| PartStatistics::of(record, place, &marks))
                .collect(),
            mistakes: mistakes(record, students),
        }
    }
}

impl Totals {
    fn of(mut totals: Vec<Points>) -> Option<Self> {
        totals.sort_unstable();
        let (students, values) = (
            totals.len(),
            totals.iter().map(|total| total.value()).collect::<Vec<_>>(),
        );
        Some(Self {
            students,
            lowest: *totals.first()?,
            highest: *totals.last()?,
            mean: mean(&values),
            median: f64::midpoint(values[(students - 1) / 2], values[students / 2]),
            standard_deviation: covariance(&values, &values).sqrt(),
        })
    }
}

impl PartStatistics {
    /// From each student's mark and total.
    fn of(
        record: &Record,
        (assigned, index): (usize, usize),
        marks: &[(&GradedPart, Points)],
    ) -> Self {
        let problem = &record.problems[assigned];
        let labels: BTreeMap<usize, &str> = marks
            .iter()
            .map(|(part, _)| (part.place, &*part.label))
            .collect();
        let mut verdicts = BTreeMap::new();
        marks
            .iter()
            .for_each(|(part, _)| *verdicts.entry(part.mark.verdict).or_default() += 1);
        let settled = marks.iter().filter(|(part, _)| !part.awaits_review());
        let (own, rest): (Vec<f64>, Vec<f64>) = settled
            .map(|(part, total)| (part.points().unwrap_or_default(), *total))
            .map(|(points, total)| (points.value(), (total - points).value()))
            .unzip();
        Self {
            part: labels.into_values().collect::<Vec<_>>().join("/"),
            problem: problem.template.id().to_owned(),
            step: problem.part_names()[index].to_owned(),
            assigned,
            students: own.len(),
            difficulty: Some(mean(&own) / problem.terms[index].points.value())
                .filter(|share| share.is_finite()),
            discrimination: correlation(&own, &rest),
            verdicts,
        }
    }
}

fn mistakes(record: &Record, students: &[Graded]) -> Vec<CommonMistake> {
    let mut found: BTreeMap<(usize, &str), CommonMistake> = BTreeMap::new();
    for graded in students {
        let mut counted = BTreeSet::new();
        for part in &graded.parts {
            let Some(name) = part.mistake(record).or_else(|| slip(part.mark.note)) else {
                continue;
            };
            let mistake = found
                .entry((part.problem, name))
                .or_insert_with(|| CommonMistake {
                    problem: record.problems[part.problem].template.id().to_owned(),
                    mistake: name.to_owned(),
                    students: 0,
                    parts: BTreeSet::new(),
                    assigned: part.problem,
                    feedback: part.feedback.clone(),
                });
            mistake.students += usize::from(counted.insert((part.problem, name)));
            mistake.parts.insert(part.label.clone());
        }
    }
    let mut mistakes: Vec<CommonMistake> = found.into_values().collect();
    mistakes.sort_by_key(|mistake| std::cmp::Reverse(mistake.students));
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
    let (mean_a, mean_b) = (mean(a), mean(b));
    a.iter()
        .zip(b)
        .map(|(a, b)| (a - mean_a) * (b - mean_b))
        .sum::<f64>()
        / a.len() as f64
}

/// Pearson's r; `None` where either side is the same for everyone.
fn correlation(a: &[f64], b: &[f64]) -> Option<f64> {
    let varies = |values: &[f64]| values.iter().any(|value| *value != values[0]);
    (a.len() >= FEWEST_FOR_CORRELATION && varies(a) && varies(b))
        .then(|| (covariance(a, b) / (covariance(a, a) * covariance(b, b)).sqrt()).clamp(-1.0, 1.0))
}
