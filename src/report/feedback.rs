//! The page that tells one student how each answer was marked.

use std::path::Path;

use serde::Serialize;

use crate::base::{Result, Wording, files, limits};
use crate::course::{Record, SheetProblem, StudentId};
use crate::grading::inbox::on_one_line;
use crate::grading::{Graded, GradedPart};
use crate::marking::Verdict;
use crate::problem::Points;
use crate::render::{Shell, Theme};

#[derive(Serialize)]
struct Page<'a> {
    title: &'a str,
    course: Option<&'a str>,
    id: &'a StudentId,
    name: &'a str,
    variant: Option<&'a str>,
    total: Option<Points>,
    max: Points,
    provisional: bool,
    problems: Vec<Problem<'a>>,
}

#[derive(Serialize)]
struct Problem<'a> {
    number: usize,
    title: &'a str,
    points: Points,
    max: Points,
    parts: Vec<Part<'a>>,
}

#[derive(Serialize)]
struct Part<'a> {
    label: &'a str,
    answer: Option<String>,
    /// A verdict, or `decided` where the instructor gave the points.
    outcome: &'static str,
    points: Points,
    max: Points,
    comment: Option<&'a str>,
    /// These three are Markdown.
    prompt: String,
    key: String,
    feedback: &'a str,
}

pub(crate) fn page(record: &Record, graded: &Graded, theme: &Theme) -> Result<String> {
    let (settings, wording) = (&record.settings, theme.wording());
    let solved = graded
        .sheet
        .map(|sheet| record.solve(&record.sheets[sheet]))
        .transpose()?
        .unwrap_or_default();
    let by_problem = solved
        .iter()
        .zip(graded.parts.chunk_by(|a, b| a.place == b.place));
    let page = Page {
        title: settings.title.get(settings.lang),
        course: settings
            .course
            .as_ref()
            .map(|course| course.get(settings.lang).as_str()),
        id: &graded.student.id,
        name: &graded.student.name,
        variant: graded.variant(record),
        total: graded.total(),
        max: graded.max,
        provisional: graded.awaiting_review().next().is_some(),
        problems: by_problem
            .map(|(problem, parts)| Problem::new(problem, parts, wording))
            .collect::<Result<_>>()?,
    };
    let title = format!(
        "{} · {} · {}",
        page.title,
        wording.get("marks.heading"),
        page.id
    );
    let shell = Shell {
        styles: &["grades.css"],
        math_font: true,
        paper: settings.paper,
        ..Shell::titled(&title)
    };
    Ok(
        theme.page(&shell, &theme.fragment("feedback.html", &page)?)?
            + &signature(page.id.as_str()),
    )
}

impl<'a> Problem<'a> {
    fn new(
        problem: &SheetProblem<'a>,
        graded: &'a [GradedPart],
        wording: &Wording,
    ) -> Result<Self> {
        let (template, instance) = (&problem.assigned.template, &problem.instance);
        let part = |graded: &'a GradedPart| {
            let asked = &template.parts[graded.index];
            let is_decided = graded.decided_points().is_some();
            // What the marker said would contradict an instructor who has given other points.
            let stands = !is_decided
                || (graded.mark.verdict != Verdict::Review
                    && graded.points() == Some(graded.mark.points));
            Ok(Part {
                label: &graded.label,
                answer: graded
                    .answer
                    .as_deref()
                    .map(|answer| on_one_line(answer, limits::ANSWER_CHARS)),
                outcome: if is_decided {
                    "decided"
                } else {
                    graded.mark.verdict.name()
                },
                points: graded.points().unwrap_or_default(),
                max: graded.mark.max,
                comment: graded.comment(),
                prompt: instance.question(asked, wording)?.prompt,
                key: instance.shown_key(asked, wording)?,
                feedback: if stands { &graded.feedback } else { "" },
            })
        };
        Ok(Self {
            number: problem.number,
            title: template.title_in(wording.lang()),
            points: graded.iter().filter_map(GradedPart::points).sum(),
            max: problem.assigned.points(),
            parts: graded.iter().map(part).collect::<Result<_>>()?,
        })
    }
}

/// Whether we wrote the file under this name; a copy that the instructor made has another.
pub(crate) fn is_ours(path: &Path) -> bool {
    let ending = signature(&path.file_stem().unwrap_or_default().to_string_lossy());
    path.extension().is_some_and(|ending| ending == "html")
        && path.is_file()
        && files::read_bytes(path, limits::TABLE_FILE_BYTES)
            .is_ok_and(|page| page.ends_with(ending.as_bytes()))
}

/// Ends a student's page.
fn signature(id: &str) -> String {
    format!("<!-- strutset feedback for {id} -->\n")
}
