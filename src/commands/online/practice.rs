//! A folder's problems with fresh numbers, marked at once. Nothing is written.

use std::path::{Path, PathBuf};
use std::slice;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use indexmap::IndexMap;
use serde::Serialize;

use super::answers::Answers;
use super::issued::{Issued, Layout, check_boxes};
use super::page::WebPage;
use super::refusal::{Outcome, Refusal};
use crate::base::{Result, quoted_list};
use crate::course::{Folder, SheetProblem, Snapshot, secret_seed};
use crate::grading::history::History;
use crate::marking::{Mark, Verdict};
use crate::problem::scene::Audience;
use crate::render::{EntryView, Math, NoteView, Paper, to_inline_html};

/// Signs in the name of a draw.
const DRAW_LENGTH: usize = 12;

const CONTENTS: Layout = Layout {
    name: "practice-contents.html",
    scripts: &[],
    has_math: false,
};
const QUESTION: Layout = Layout {
    name: "practice.html",
    scripts: &["online.js", "practice.js"],
    has_math: true,
};
const SOLUTION: Layout = Layout {
    scripts: &[],
    ..QUESTION
};

pub(crate) struct Practice {
    root: PathBuf,
    loaded: Mutex<Loaded>,
}

struct Loaded {
    issued: Arc<Issued>,
    record_file: Snapshot,
}

/// One problem with one draw of its numbers, as an address names it.
#[derive(Clone, Debug)]
pub(crate) struct Exercise {
    /// Its place in the assignment, from 1.
    pub number: usize,
    pub draw: String,
}

#[derive(Serialize)]
struct Contents<'a> {
    title: &'a str,
    course: Option<&'a str>,
    problems: Vec<&'a str>,
}

#[derive(Serialize)]
struct ExercisePage<'a> {
    #[serde(flatten)]
    paper: &'a Paper<'a>,
    number: usize,
    draw: &'a str,
    /// Whether anything has been marked.
    tried: bool,
}

impl Exercise {
    /// With numbers that nobody has asked for yet.
    pub fn fresh(number: usize) -> Result<Self> {
        let mut draw = secret_seed()?;
        draw.truncate(DRAW_LENGTH);
        Ok(Self { number, draw })
    }

    fn problem<'r>(&self, issued: &'r Issued) -> Outcome<SheetProblem<'r>> {
        let is_listed = (1..=issued.record.problems.len()).contains(&self.number);
        let is_a_draw = self.draw.len() == DRAW_LENGTH
            && self.draw.chars().all(|sign| sign.is_ascii_hexdigit());
        if !is_listed || !is_a_draw {
            return Err(Refusal::UnknownLink);
        }

        let problem = issued.record.fresh_draw(self.number - 1, &self.draw)?;
        problem.ok_or(Refusal::NoFreshNumbers)
    }

    fn page(
        &self,
        issued: &Issued,
        layout: Layout,
        paper: &Paper<'_>,
        tried: bool,
    ) -> Result<WebPage> {
        let data = ExercisePage {
            paper,
            number: self.number,
            draw: &self.draw,
            tried,
        };
        issued.page(layout, issued.record.settings.shown_title(), &data)
    }
}

impl Practice {
    pub fn open(root: &Path, warnings: &mut Vec<String>) -> Result<Self> {
        let loaded = Loaded::read(&Folder::open_in_turn(root)?)?;
        let record = &loaded.issued.record;
        warnings.extend_from_slice(&loaded.issued.theme.warnings);

        let mut used_up = Vec::new();
        for (index, problem) in record.problems.iter().enumerate() {
            if record.fresh_draw(index, "")?.is_none() {
                used_up.push(problem.template.id());
            }
        }
        if !used_up.is_empty() {
            warnings.push(format!(
                "there is no practice in {}, as no numbers were found that no student has",
                quoted_list(used_up)
            ));
        }

        Ok(Self {
            root: root.to_owned(),
            loaded: Mutex::new(loaded),
        })
    }

    fn loaded(&self) -> MutexGuard<'_, Loaded> {
        self.loaded.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// As it was last read.
    pub fn issued(&self) -> Arc<Issued> {
        self.loaded().issued.clone()
    }

    /// With the numbers of any student who has joined since.
    fn issued_now(&self) -> Result<Arc<Issued>> {
        let mut loaded = self.loaded();

        if !loaded.record_file.is_current() {
            *loaded = Loaded::read(&Folder::open(&self.root)?)?;
        }
        Ok(loaded.issued.clone())
    }

    pub fn contents(&self) -> Outcome<WebPage> {
        let issued = self.issued_now()?;
        let settings = &issued.record.settings;
        let problems = issued.record.problems.iter();

        let contents = Contents {
            title: settings.shown_title(),
            course: settings.shown_course(),
            problems: problems
                .map(|it| it.template.title_in(settings.lang))
                .collect(),
        };
        Ok(issued.page(CONTENTS, contents.title, &contents)?)
    }

    /// The problem, with the `answers` in its boxes and the mark of each beside it.
    pub fn question(&self, exercise: &Exercise, answers: &Answers) -> Outcome<WebPage> {
        let issued = self.issued_now()?;
        let problem = exercise.problem(&issued)?;
        let notes = notes(&issued, &problem, answers)?;
        let is_tried = notes.values().any(|note| !note.text.is_empty());

        let mut paper = issued
            .pages()
            .paper(None, slice::from_ref(&problem), Audience::Sheet)?;
        let parts = paper.problems.iter_mut().flat_map(|view| &mut view.parts);
        for (part, note) in parts.zip(notes.into_values()) {
            // The author's hint waits for a first try.
            part.hint = part.how_to_answer.clone();
            part.entry = Some(EntryView::new(answers.to(&part.label), note));
        }

        let page = exercise.page(&issued, QUESTION, &paper, is_tried)?;
        check_boxes(&page, &paper)?;
        Ok(page)
    }

    /// The mark of each answer, by part label.
    pub fn marks(
        &self,
        exercise: &Exercise,
        answers: &Answers,
    ) -> Outcome<IndexMap<String, NoteView>> {
        let issued = self.issued_now()?;
        let problem = exercise.problem(&issued)?;

        Ok(notes(&issued, &problem, answers)?)
    }

    pub fn solution(&self, exercise: &Exercise) -> Outcome<WebPage> {
        let issued = self.issued_now()?;
        let problems = [exercise.problem(&issued)?];
        let paper = issued.pages().paper(None, &problems, Audience::Solution)?;

        Ok(exercise.page(&issued, SOLUTION, &paper, true)?)
    }
}

impl Loaded {
    fn read(folder: &Folder) -> Result<Self> {
        let record = History::read(folder)?.read_record(folder)?;

        Ok(Self {
            issued: Arc::new(Issued::new(record, folder.root())?),
            record_file: folder.record_snapshot(),
        })
    }
}

fn notes(
    issued: &Issued,
    problem: &SheetProblem<'_>,
    answers: &Answers,
) -> Result<IndexMap<String, NoteView>> {
    let texts = problem
        .parts()
        .map(|it| Some(answers.to(&it.label).to_owned()));
    let marks = issued.marker(problem).mark_texts(texts);

    let mut notes = IndexMap::new();
    for (part, mark) in problem.parts().zip(marks) {
        let hint = problem.instance.question(part.part, issued.wording())?.hint;
        notes.insert(part.label, note(&mark, hint, issued, problem)?);
    }
    Ok(notes)
}

fn note(
    mark: &Mark,
    hint: Option<String>,
    issued: &Issued,
    problem: &SheetProblem<'_>,
) -> Result<NoteView> {
    let wording = issued.wording();
    let verdict = mark.verdict.name();

    let mut text = wording.get(&format!("verdict.{verdict}")).to_owned();
    let mut sentences = vec![mark.feedback(&problem.instance, wording)?];
    match mark.verdict {
        Verdict::Blank => return Ok(NoteView::default()),
        Verdict::Correct | Verdict::Carried => {}
        Verdict::Mistake | Verdict::Wrong => sentences.extend(hint),
        // Nobody will review it.
        Verdict::Review => {
            text = wording.get("practice.unmarked").to_owned();
            if mark.is_held() {
                sentences = vec![wording.get("practice.held").to_owned()];
            }
        }
    }

    Ok(NoteView {
        tone: verdict,
        text,
        html: Some(to_inline_html(&sentences.join(" "), Math::MathMl)?),
    })
}
