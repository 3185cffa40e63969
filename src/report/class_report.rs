//! The class report, for the instructor.

use std::collections::BTreeMap;

use serde::Serialize;

use super::results::Results;
use super::statistics::{PartStatistics, Totals};
use crate::base::{Result, Wording};
use crate::course::Student;
use crate::grading::inbox::excerpt;
use crate::grading::{Status, review};
use crate::marking::Verdict;
use crate::problem::Points;
use crate::render::figure::{ChartText, Content, Figure, bar_chart, scatter_plot};
use crate::render::{Shell, Theme};

const SCORE_BANDS: usize = 10;
const MISTAKES_SHOWN: usize = 15;
/// Rows in each list that grows with the class.
const ROWS_SHOWN: usize = 200;
/// Below these, a part is pointed out as hard, or as telling little about who did well.
const HARD: f64 = 0.3;
const WEAK: f64 = 0.1;
/// The columns of the table of parts, in order.
const VERDICTS: [Verdict; 6] = [
    Verdict::Correct,
    Verdict::Carried,
    Verdict::Mistake,
    Verdict::Wrong,
    Verdict::Blank,
    Verdict::Review,
];

#[derive(Serialize)]
struct Report<'a> {
    title: &'a str,
    course: Option<&'a str>,
    /// By the name of their phrase.
    figures: Vec<(&'static str, String)>,
    /// These three are SVG.
    distribution: Option<String>,
    difficulties: Option<String>,
    discriminations: Option<String>,
    verdicts: [&'static str; 6],
    problems: Vec<Problem<'a>>,
    mistakes: Vec<Mistake<'a>>,
    review: Listed<Open<'a>>,
    lookalikes: Listed<Fit<'a>>,
    absent: Listed<String>,
    warnings: Listed<&'a String>,
}

/// The start of a list.
#[derive(Serialize)]
struct Listed<T> {
    rows: Vec<T>,
    more: usize,
}

impl<T> FromIterator<T> for Listed<T> {
    fn from_iter<I: IntoIterator<Item = T>>(rows: I) -> Self {
        let mut rows = rows.into_iter();
        Self {
            rows: rows.by_ref().take(ROWS_SHOWN).collect(),
            more: rows.count(),
        }
    }
}

#[derive(Serialize)]
struct Problem<'a> {
    title: &'a str,
    parts: Vec<Part<'a>>,
}

#[derive(Serialize)]
struct Part<'a> {
    label: &'a str,
    step: &'a str,
    difficulty: String,
    discrimination: String,
    hard: bool,
    weak: bool,
    counts: [usize; 6],
}

#[derive(Serialize)]
struct Mistake<'a> {
    students: usize,
    problem: &'a str,
    parts: String,
    name: &'a str,
    /// Markdown.
    feedback: &'a str,
}

#[derive(Serialize)]
struct Open<'a> {
    who: String,
    label: &'a str,
    answer: String,
    key: &'a str,
    why: String,
}

#[derive(Serialize)]
struct Fit<'a> {
    who: String,
    sheet: String,
    parts: &'a [String],
}

pub(crate) fn page(results: &Results, theme: &Theme) -> Result<String> {
    let Results {
        record,
        students,
        statistics,
        ..
    } = results;
    let (wording, lang) = (theme.wording(), record.settings.lang);
    let title_of = |assigned: usize| record.problems[assigned].template.title_in(lang);
    let problems = statistics.parts.chunk_by(|a, b| a.assigned == b.assigned);
    let mistakes = statistics
        .mistakes
        .iter()
        .take(MISTAKES_SHOWN)
        .map(|mistake| Mistake {
            students: mistake.students,
            problem: title_of(mistake.assigned),
            parts: Vec::from_iter(mistake.parts.iter().map(String::as_str)).join(", "),
            name: &mistake.mistake,
            feedback: &mistake.feedback,
        });
    let open = students
        .iter()
        .flat_map(|graded| graded.awaiting_review().map(move |part| (graded, part)));
    let open = open.map(|(graded, part)| Open {
        who: who(&graded.student),
        label: &part.label,
        answer: excerpt(part.answer.as_deref().unwrap_or_default()),
        key: graded.key(record, part),
        why: review::why(part, wording),
    });
    let lookalikes = results.lookalikes.iter().map(|found| Fit {
        who: who(&students[found.student].student),
        sheet: who(&record.sheets[found.sheet].student),
        parts: &found.parts,
    });
    let absent = students
        .iter()
        .filter(|graded| graded.status() == Status::Absent);
    let report = Report {
        title: record.settings.title.get(lang),
        course: record
            .settings
            .course
            .as_ref()
            .map(|course| course.get(lang).as_str()),
        figures: figures(results),
        distribution: distribution(results, wording),
        difficulties: difficulties(results, wording),
        discriminations: discriminations(results, wording),
        verdicts: VERDICTS.map(Verdict::name),
        problems: problems
            .map(|parts| Problem {
                title: title_of(parts[0].assigned),
                parts: parts.iter().map(Part::new).collect(),
            })
            .collect(),
        mistakes: mistakes.collect(),
        review: open.collect(),
        lookalikes: lookalikes.collect(),
        absent: absent.map(|graded| who(&graded.student)).collect(),
        warnings: results.warnings.iter().collect(),
    };
    let title = format!("{} · {}", report.title, wording.get("report.heading"));
    let shell = Shell {
        styles: &["grades.css"],
        math_font: true,
        paper: record.settings.paper,
        ..Shell::titled(&title)
    };
    theme.page(&shell, &theme.fragment("report.html", &report)?)
}

fn who(student: &Student) -> String {
    format!("{} {}", student.id, student.name)
        .trim_end()
        .to_owned()
}

impl<'a> Part<'a> {
    fn new(part: &'a PartStatistics) -> Self {
        let shown = |value: Option<f64>| {
            value.map_or("–".to_owned(), |value| {
                format!("{value:.2}").replace('-', "−")
            })
        };
        Self {
            label: &part.part,
            step: &part.step,
            difficulty: shown(part.difficulty),
            discrimination: shown(part.discrimination),
            hard: part.difficulty.is_some_and(|value| value < HARD),
            weak: part.discrimination.is_some_and(|value| value < WEAK),
            counts: VERDICTS.map(|verdict| part.verdicts.get(&verdict).copied().unwrap_or(0)),
        }
    }
}

fn worth(results: &Results) -> Points {
    results
        .students
        .first()
        .map_or(Points::ZERO, |graded| graded.max)
}

/// The headline numbers.
fn figures(results: &Results) -> Vec<(&'static str, String)> {
    let totals = results.statistics.totals.as_ref();
    let mut figures = vec![(
        "graded",
        format!(
            "{} / {}",
            totals.map_or(0, |totals| totals.students),
            results.students.len()
        ),
    )];
    if let Some(Totals {
        mean,
        median,
        standard_deviation,
        lowest,
        highest,
        ..
    }) = totals
    {
        figures.extend([
            ("mean", format!("{mean:.1} / {}", worth(results))),
            ("median", format!("{median:.1}")),
            ("deviation", format!("{standard_deviation:.1}")),
            ("range", format!("{lowest} – {highest}")),
        ]);
    }
    figures.push(("awaiting", results.awaiting_review().to_string()));
    figures
}

/// Draws a chart with the phrases `report.NAME_x`, `_y` and `_alt`.
fn chart(
    name: &str,
    wording: &Wording,
    draw: impl FnOnce(ChartText<'_>) -> Figure,
) -> Option<String> {
    let [x, y, alt] =
        ["x", "y", "alt"].map(|what| wording.get(&format!("report.{name}_{what}")).to_owned());
    match draw(ChartText {
        title: "",
        x: &x,
        y: &y,
        alt: &alt,
    })
    .content
    {
        Content::Svg(svg) => Some(svg),
        Content::Image { .. } => None,
    }
}

fn distribution(results: &Results, wording: &Wording) -> Option<String> {
    let max = Some(worth(results))
        .filter(|max| *max > Points::ZERO && results.statistics.totals.is_some())?;
    let mut counts: BTreeMap<usize, f64> = (0..SCORE_BANDS).map(|band| (band, 0.0)).collect();
    for total in results.students.iter().filter_map(|graded| graded.total()) {
        // A total on the edge of a band belongs above it, whatever division makes of it.
        let band = (total.value() * SCORE_BANDS as f64 / max.value() + 1e-9) as usize;
        *counts.entry(band.min(SCORE_BANDS - 1)).or_default() += 1.0;
    }
    let edge = |band: usize| band * 100 / SCORE_BANDS;
    let bars: Vec<_> = counts
        .into_iter()
        .map(|(band, count)| (format!("{}–{}", edge(band), edge(band + 1)), count))
        .collect();
    chart("scores", wording, |words| bar_chart(words, &bars))
}

/// A part's label, with its problem where a `pick` gives several problems that label.
fn chart_label(results: &Results, part: &PartStatistics) -> String {
    let is_shared = results
        .statistics
        .parts
        .iter()
        .any(|other| other.part == part.part && other.assigned != part.assigned);
    if is_shared {
        format!("{} {}", part.part, part.problem)
    } else {
        part.part.clone()
    }
}

fn difficulties(results: &Results, wording: &Wording) -> Option<String> {
    let bar = |part: &PartStatistics| {
        Some((
            chart_label(results, part),
            (part.difficulty? * 100.0).round(),
        ))
    };
    let bars: Vec<_> = results.statistics.parts.iter().filter_map(bar).collect();
    bars.first()
        .and_then(|_| chart("parts", wording, |words| bar_chart(words, &bars)))
}

fn discriminations(results: &Results, wording: &Wording) -> Option<String> {
    let dot = |part: &PartStatistics| {
        Some((
            chart_label(results, part),
            [part.difficulty?, part.discrimination?],
        ))
    };
    let dots: Vec<_> = results.statistics.parts.iter().filter_map(dot).collect();
    let lowest = dots
        .iter()
        .map(|(_, [_, discrimination])| *discrimination)
        .reduce(f64::min)?;
    let ranges = [[0.0, 1.0], [((lowest * 5.0).floor() / 5.0).min(0.0), 1.0]];
    chart("items", wording, |words| scatter_plot(words, ranges, &dots))
}
