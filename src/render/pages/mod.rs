//! The pages of an issued assignment: sheets, solutions, the common handout and the key.

mod files;
mod key;
mod link;
mod student;

use serde::Serialize;

use self::files::PaperFiles;
use self::key::Key;
use self::link::LinkView;
use self::student::StudentView;
use super::html::{Math, to_html};
use super::theme::{PageSetup, SetProblem, TextFormat, Theme};
use super::view::{ProblemView, USUAL_FIGURES};
use crate::base::{Language, Result};
use crate::course::{AssignedProblem, Record, Sheet, SheetProblem};
use crate::marking::DecimalMark;
use crate::problem::scene::Audience;
use crate::problem::{AnswerKind, Part, Points};

/// Makes the pages of one record in one theme.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pages<'a> {
    pub record: &'a Record,
    pub theme: &'a Theme,
}

/// What the layouts of a sheet, a solution and the handout are given.
#[derive(Debug, Serialize)]
pub(crate) struct Paper<'a> {
    #[serde(skip)]
    audience: Audience,
    #[serde(skip)]
    has_ticks: bool,
    title: &'a str,
    course: Option<&'a str>,
    /// Markdown.
    instructions: Option<&'a str>,
    /// Plain text on how to answer, or on how to read the working.
    notes: Vec<String>,
    /// The handout has none.
    student: Option<StudentView<'a>>,
    /// Where a sheet's answers are handed in.
    link: Option<LinkView>,
    points: Points,
    working_space_mm: u32,
    /// Tells apart the papers that are printed as one document.
    pub serial: usize,
    pub problems: Vec<ProblemView>,
}

impl Paper<'_> {
    /// Has a sheet show its student's link, if they have one.
    pub fn with_link(mut self, url: Option<String>) -> Result<Self> {
        if let Some(url) = url
            && self.audience == Audience::Sheet
        {
            self.link = Some(LinkView::new(url)?);
        }
        Ok(self)
    }
}

impl<'a> Pages<'a> {
    /// The paper of `sheet`'s student, or without one the handout.
    pub fn paper(
        &self,
        sheet: Option<&'a Sheet>,
        problems: &[SheetProblem<'_>],
        audience: Audience,
    ) -> Result<Paper<'a>> {
        let assigned = Vec::from_iter(problems.iter().map(|problem| problem.assigned));

        Ok(Paper {
            problems: self.views(problems, audience)?,
            ..self.bare_paper_of(sheet, &assigned, audience)
        })
    }

    /// A student's paper without its problems, which [`Self::files_of`] is given apart.
    pub fn bare_paper(&self, sheet: &'a Sheet, audience: Audience) -> Paper<'a> {
        let items = sheet.items.iter();
        let assigned = Vec::from_iter(items.map(|item| &self.record.problems[item.problem]));

        self.bare_paper_of(Some(sheet), &assigned, audience)
    }

    /// Problems as this assignment's papers show them.
    pub fn views(
        &self,
        problems: &[SheetProblem<'_>],
        audience: Audience,
    ) -> Result<Vec<ProblemView>> {
        let mut views = ProblemView::of_each(problems, audience, self.theme.wording())?;

        if self.requires_units() {
            for view in &mut views {
                view.hide_units();
            }
        }
        Ok(views)
    }

    fn bare_paper_of(
        &self,
        sheet: Option<&'a Sheet>,
        problems: &[&AssignedProblem],
        audience: Audience,
    ) -> Paper<'a> {
        let mut parts = problems.iter().flat_map(|it| &it.template.parts);
        let points = problems.iter().map(|problem| problem.points());

        Paper {
            audience,
            has_ticks: parts.any(is_ticked),
            title: self.title(),
            course: self.course(),
            instructions: self.instructions(),
            notes: self.notes(audience, sheet, problems),
            student: sheet.map(|sheet| StudentView::new(self.record, sheet)),
            link: None,
            points: points.sum(),
            working_space_mm: self.record.settings.working_space_mm,
            serial: 0,
            problems: Vec::new(),
        }
    }

    /// A paper as a self-contained page.
    pub fn html(&self, paper: Paper<'_>) -> Result<String> {
        let files = self.set_in_html(paper)?;
        files.with_file(TextFormat::Html, |pieces| Ok(pieces.concat()))
    }

    /// A paper's HTML without the page around it.
    pub fn body(&self, paper: Paper<'_>) -> Result<String> {
        let files = self.set_in_html(paper)?;
        files.with_body(TextFormat::Html, |pieces| Ok(pieces.concat()))
    }

    fn set_in_html(&self, mut paper: Paper<'_>) -> Result<PaperFiles<'a>> {
        let views = std::mem::take(&mut paper.problems);
        let problems = self.theme.set(views, &[TextFormat::Html])?;

        self.files_of(&paper, problems)
    }

    /// A paper with these problems, ready to be written in the formats that they were set in.
    pub fn files_of(&self, paper: &Paper<'_>, problems: Vec<SetProblem>) -> Result<PaperFiles<'a>> {
        if let Some(instructions) = paper.instructions
            && paper.audience == Audience::Sheet
        {
            let checked = to_html(instructions, Math::MathMl);
            checked.map_err(|error| error.context("`instructions`"))?;
        }

        let title = match &paper.student {
            Some(student) => format!("{} {}", paper.title, student.id),
            None => paper.title.to_owned(),
        };
        let scripts: &[&str] = match paper.audience {
            Audience::Sheet if paper.has_ticks => &["sheet.js", "ticks.js"],
            Audience::Sheet => &["sheet.js"],
            Audience::Solution => &[],
        };

        Ok(PaperFiles {
            theme: self.theme,
            audience: paper.audience,
            contents: self.theme.contents(paper, problems)?,
            title,
            setup: PageSetup {
                scripts,
                ..self.page_setup()
            },
        })
    }

    /// What comes before and after any number of bodies, to make them one document for printing.
    pub fn binding(&self) -> Result<[String; 2]> {
        self.theme.frame(&self.page_setup())
    }

    /// Every student's keys, on as few pages as will do.
    pub fn key(&self) -> Result<String> {
        self.key_of(&self.record.sheets)
    }

    /// As [`Self::key`], for these sheets only.
    pub fn key_of(&self, sheets: &[Sheet]) -> Result<String> {
        let key = Key {
            title: self.title(),
            course: self.course(),
            rows: key::rows(self.record, sheets, self.theme.wording())?,
        };
        let body = self.theme.fragment("key.html", &key)?;

        let setup = PageSetup {
            math_font: body.contains("<math"),
            ..self.page_setup()
        };
        self.theme.page(&setup, &body)
    }

    fn page_setup(&self) -> PageSetup<'a> {
        PageSetup {
            styles: &["paper.css"],
            math_font: true,
            paper: self.record.settings.paper,
            ..PageSetup::titled(self.title())
        }
    }

    fn notes(
        &self,
        audience: Audience,
        sheet: Option<&Sheet>,
        problems: &[&AssignedProblem],
    ) -> Vec<String> {
        let keys = match (audience, sheet) {
            (Audience::Sheet, _) => self.notes_on_answering(problems),
            (Audience::Solution, Some(_)) => vec!["page.guard_figures"],
            (Audience::Solution, None) => vec!["page.handout_note", "page.guard_figures"],
        };

        let wording = self.theme.wording();
        let figures = USUAL_FIGURES.to_string();
        keys.into_iter()
            .map(|key| wording.fill(key, &[("figures", &figures)]))
            .collect()
    }

    /// The keys of the phrases that tell a student how to write answers.
    fn notes_on_answering(&self, problems: &[&AssignedProblem]) -> Vec<&'static str> {
        let units = if self.requires_units() {
            "page.units_required"
        } else {
            "page.units_given"
        };

        let mut parts = problems.iter().flat_map(|it| &it.template.parts);
        let precision = if parts.any(|part| part.precision.figures().is_some()) {
            "page.precision_unless_demanded"
        } else {
            "page.precision"
        };

        let mut keys = vec![precision, units];
        if self.record.settings.marking.decimal == DecimalMark::Comma {
            keys.push("page.decimal_comma");
        }
        keys
    }

    fn requires_units(&self) -> bool {
        self.record.settings.marking.unit_penalty.is_some()
    }

    fn lang(&self) -> Language {
        self.theme.wording().lang()
    }

    fn title(&self) -> &'a str {
        self.record.settings.title.get(self.lang())
    }

    fn course(&self) -> Option<&'a str> {
        let course = self.record.settings.course.as_ref()?;
        Some(course.get(self.lang()))
    }

    fn instructions(&self) -> Option<&'a str> {
        let instructions = self.record.settings.instructions.as_ref()?;
        Some(instructions.get(self.lang()))
    }
}

fn is_ticked(part: &Part) -> bool {
    match part.kind {
        AnswerKind::Selection(_) => true,
        AnswerKind::Number
        | AnswerKind::Formula(_)
        | AnswerKind::Choice(_)
        | AnswerKind::Ranking(_) => false,
    }
}
