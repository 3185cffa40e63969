//! The pages of an issued assignment: sheets, solutions, the common handout and the key.

use serde::Serialize;

use super::view::USUAL_FIGURES;
use super::{Math, ProblemView, Shell, Theme, to_html};
use crate::base::Result;
use crate::course::{DecimalMark, Record, Sheet, SheetProblem, part_label};
use crate::problem::Points;
use crate::problem::scene::Audience;
use crate::units::Quantity;

/// Stands for the body while a shell is cut in two.
const BODY_MARK: &str = "\u{e000}body\u{e000}";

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
    title: &'a str,
    course: Option<&'a str>,
    /// Markdown.
    instructions: Option<&'a str>,
    /// Plain text on how to answer, or on how to read the working.
    notes: Vec<String>,
    /// The handout has none.
    student: Option<Owner<'a>>,
    points: Points,
    working_space_mm: u32,
    /// Tells apart the papers that are printed as one document.
    pub serial: usize,
    pub problems: Vec<ProblemView>,
}

#[derive(Debug, Serialize)]
struct Owner<'a> {
    id: &'a str,
    name: &'a str,
    code: &'a str,
    /// Whether `id` names a variant, whose student is not known.
    anonymous: bool,
}

impl Paper<'_> {
    fn layout(&self, extension: &str) -> String {
        format!(
            "{}.{extension}",
            if self.audience == Audience::Sheet {
                "sheet"
            } else {
                "solution"
            }
        )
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
        let (settings, wording) = (&self.record.settings, self.theme.wording());
        let view = |problem: &SheetProblem<'_>| {
            let mut view = ProblemView::new(problem, audience, wording)?;
            if settings.marking.unit_penalty.is_some() {
                view.hide_units();
            }
            Ok(view)
        };
        Ok(Paper {
            audience,
            title: self.title(),
            course: self.course(),
            instructions: settings
                .instructions
                .as_ref()
                .map(|text| text.get(wording.lang()).as_str()),
            notes: self.notes(audience, sheet.is_none()),
            student: sheet.map(|sheet| self.owner(sheet)),
            points: problems
                .iter()
                .map(|problem| problem.assigned.points())
                .sum(),
            working_space_mm: settings.working_space_mm,
            serial: 0,
            problems: problems.iter().map(view).collect::<Result<_>>()?,
        })
    }

    fn title(&self) -> &'a str {
        self.record.settings.title.get(self.theme.wording().lang())
    }

    fn course(&self) -> Option<&'a str> {
        self.record
            .settings
            .course
            .as_ref()
            .map(|course| course.get(self.theme.wording().lang()).as_str())
    }

    fn owner(&self, sheet: &'a Sheet) -> Owner<'a> {
        let student = &sheet.student;
        Owner {
            id: student.id.as_str(),
            name: &student.name,
            code: &sheet.code,
            anonymous: self.record.variants,
        }
    }

    fn notes(&self, audience: Audience, is_handout: bool) -> Vec<String> {
        let marking = &self.record.settings.marking;
        let keys = match audience {
            Audience::Sheet => [
                Some("page.precision"),
                Some(if marking.unit_penalty.is_some() {
                    "page.units_required"
                } else {
                    "page.units_given"
                }),
                (marking.decimal == DecimalMark::Comma).then_some("page.decimal_comma"),
            ],
            Audience::Solution => [
                is_handout.then_some("page.handout_note"),
                Some("page.guard_figures"),
                None,
            ],
        };
        let figures = USUAL_FIGURES.to_string();
        keys.into_iter()
            .flatten()
            .map(|key| self.theme.wording().fill(key, &[("figures", &figures)]))
            .collect()
    }

    /// A paper's HTML without the page around it.
    pub fn body(&self, paper: &Paper<'_>) -> Result<String> {
        self.laid_out(paper, "html")
    }

    pub fn html(&self, paper: &Paper<'_>) -> Result<String> {
        let title = paper.student.as_ref().map_or_else(
            || paper.title.into(),
            |who| format!("{} {}", paper.title, who.id),
        );
        let scripts: &[&str] = if paper.audience == Audience::Sheet {
            &["sheet.js"]
        } else {
            &[]
        };
        self.theme.page(
            &Shell {
                title: &title,
                scripts,
                ..self.shell()
            },
            &self.body(paper)?,
        )
    }

    pub fn markdown(&self, paper: &Paper<'_>) -> Result<String> {
        self.laid_out(paper, "md")
    }

    fn laid_out(&self, paper: &Paper<'_>, extension: &str) -> Result<String> {
        self.theme
            .fragment(&paper.layout(extension), paper)
            .map_err(|error| {
                // The paper is rendered in one go, so the text at fault is looked for afterwards.
                let instructions = to_html(paper.instructions.unwrap_or_default(), Math::MathMl);
                let mut faults = paper
                    .problems
                    .iter()
                    .filter_map(|view| self.theme.problem_html(view, Math::MathMl).err());
                instructions
                    .err()
                    .map(|error| error.context("`instructions`"))
                    .or_else(|| faults.next())
                    .unwrap_or(error)
            })
    }

    fn shell(&self) -> Shell<'a> {
        let paper = self.record.settings.paper;
        Shell {
            styles: &["paper.css"],
            math_font: true,
            paper,
            ..Shell::titled(self.title())
        }
    }

    /// What comes before and after any number of bodies, to make them one document for printing.
    pub fn binding(&self) -> Result<[String; 2]> {
        let page = self.theme.page(&self.shell(), BODY_MARK)?;
        let (before, after) = page.split_once(BODY_MARK).unwrap_or((&page, ""));
        Ok([before, after].map(str::to_owned))
    }

    /// Every student's keys, on as few pages as will do.
    pub fn key(&self) -> Result<String> {
        #[derive(Serialize)]
        struct Key<'a> {
            title: &'a str,
            course: Option<&'a str>,
            rows: Vec<Row<'a>>,
        }
        #[derive(Serialize)]
        struct Row<'a> {
            student: Owner<'a>,
            /// Labels and keys.
            keys: Vec<[String; 2]>,
        }
        let row = |sheet: &'a Sheet| {
            let keys = sheet.items.iter().enumerate().flat_map(|(place, item)| {
                item.keys
                    .iter()
                    .enumerate()
                    .map(move |(index, key)| [part_label(place + 1, index), readable(key)])
            });
            Row {
                student: self.owner(sheet),
                keys: keys.collect(),
            }
        };
        let key = Key {
            title: self.title(),
            course: self.course(),
            rows: self.record.sheets.iter().map(row).collect(),
        };
        self.theme.page(
            &Shell {
                math_font: false,
                ..self.shell()
            },
            &self.theme.fragment("key.html", &key)?,
        )
    }
}

/// A typed key with its powers raised, where it is a number.
fn readable(key: &str) -> String {
    let quantity = key
        .parse::<Quantity>()
        .ok()
        .filter(|quantity| quantity.to_string() == key);
    quantity.map_or_else(|| key.to_owned(), |quantity| quantity.pretty())
}
