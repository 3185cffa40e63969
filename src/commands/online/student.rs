//! What a student gets with their link.

use std::sync::Arc;

use indexmap::IndexMap;
use serde::Serialize;

use super::answers::{Answers, Typed};
use super::folder::ServedFolder;
use super::hand_in::{self, Receipt};
use super::issued::{Issued, Layout, check_boxes};
use super::page::{Depth, WebPage};
use super::refusal::{Outcome, Refusal};
use super::standing::{Standing, shown_deadline};
use crate::base::{Result, Wording};
use crate::commands::grade::feedback_page;
use crate::course::{Digest, Sheet, SheetProblem};
use crate::grading::history::{Event, Released};
use crate::grading::inbox::Time;
use crate::marking::ReadBack;
use crate::problem::scene::Audience;
use crate::render::{EntryView, NoteView, Paper};

const SHEET: Layout = Layout {
    name: "online-sheet.html",
    scripts: &["online.js", "online-sheet.js"],
    has_math: true,
};

/// A student who has shown their token, and how they stood then.
pub(crate) struct StudentVisit {
    folder: Arc<ServedFolder>,
    issued: Arc<Issued>,
    token: String,
    /// An index into the record's sheets.
    sheet: usize,
    standing: Standing,
}

/// Answers that were sent from a page without scripts, and have not been handed in.
pub(crate) struct Draft<'a> {
    pub answers: &'a Answers,
    /// Why not, unless the student asked only how they are read.
    pub refusal: Option<&'a Refusal>,
}

#[derive(Serialize)]
struct SheetPage<'a> {
    #[serde(flatten)]
    paper: &'a Paper<'a>,
    /// The relative address of the student's link.
    home: String,
    /// Sentences on the deadline, and on what handing in now would cost.
    terms: Vec<String>,
    receipt: Option<String>,
    /// The answers of that receipt, as JSON.
    handed_in: String,
    /// Whether the boxes hold anything else.
    unsent: bool,
    refusal: Option<String>,
    open: bool,
    released: Released,
}

impl StudentVisit {
    /// The token alone says who it is.
    pub fn begin(folder: &Arc<ServedFolder>, token: &str) -> Outcome<Self> {
        let link = Digest::of(token.as_bytes());
        let current = folder.current()?;
        let sheet = current.sheet_of(&link).ok_or(Refusal::UnknownLink)?;

        let issued = current.issued().clone();
        Ok(Self {
            folder: folder.clone(),
            token: token.to_owned(),
            standing: current.standing(&issued.record.sheets[sheet]),
            issued,
            sheet,
        })
    }

    /// Makes the page of the first sheet, to find a fault in the layouts before a student does.
    pub(super) fn try_layouts(folder: &Arc<ServedFolder>) -> Result<()> {
        let current = folder.current()?;
        let issued = current.issued().clone();
        let Some(first) = issued.record.sheets.first() else {
            return Ok(());
        };

        let visit = Self {
            folder: folder.clone(),
            token: String::new(),
            standing: current.standing(first),
            issued,
            sheet: 0,
        };
        visit.sheet_page(Depth::AtLink, None)?;
        Ok(())
    }

    pub fn issued(&self) -> &Issued {
        &self.issued
    }

    fn sheet(&self) -> &Sheet {
        &self.issued.record.sheets[self.sheet]
    }

    pub fn hand_in(&self, answers: Answers) -> Outcome<Receipt> {
        let link = Digest::of(self.token.as_bytes());
        self.folder.hand_in(link, answers)
    }

    /// Their sheet, with the `draft` or else their last answers, and how each is read.
    pub fn sheet_page(&self, depth: Depth, draft: Option<Draft<'_>>) -> Result<WebPage> {
        let now = Time::now();
        let sheet = self.sheet();
        let wording = self.issued.wording();
        let last = self.standing.last.as_ref();

        let handed_in = last.map(|last| last.answers.clone()).unwrap_or_default();
        let typed = match &draft {
            Some(draft) if draft.answers.fit(sheet) => draft.answers.over(last, sheet),
            _ => handed_in.clone(),
        };
        let is_open = self.standing.admit(now).is_ok();
        let paper = self.filled_in(&typed, is_open)?;

        let data = SheetPage {
            paper: &paper,
            home: depth.home(&self.token),
            terms: self.terms(now),
            receipt: last.map(|last| hand_in::in_words(last, sheet, &self.standing, wording)),
            unsent: typed != handed_in,
            handed_in: serde_json::json!(handed_in).to_string(),
            refusal: draft
                .and_then(|it| it.refusal)
                .map(|it| it.message(wording)),
            open: is_open,
            released: self.standing.released_at(now),
        };

        let title = self.issued.record.settings.shown_title();
        let page = self.issued.page(SHEET, title, &data)?;
        check_boxes(&page, &paper)?;
        Ok(page)
    }

    fn filled_in(&self, typed: &Typed, is_open: bool) -> Result<Paper<'_>> {
        let problems = self.issued.record.solve_stored(self.sheet())?;
        let pages = self.issued.pages();
        let mut paper = pages.paper(Some(self.sheet()), &problems, Audience::Sheet)?;

        for (view, problem) in paper.problems.iter_mut().zip(&problems) {
            for (index, part) in view.parts.iter_mut().enumerate() {
                let text = typed.get(&part.label).map_or("", String::as_str);

                let mut entry = EntryView::new(text, self.reading(problem, index, text)?);
                entry.fixed = !is_open;
                part.entry = Some(entry);
            }
        }
        Ok(paper)
    }

    fn terms(&self, now: Time) -> Vec<String> {
        let wording = self.issued.wording();
        let mut sentences = Vec::new();

        if let Some(due) = self.standing.due {
            let phrase = if self.standing.is_extended {
                "online.due_extended"
            } else {
                "online.due"
            };
            let time = shown_deadline(due.time.or_in(now.zone));
            sentences.push(wording.fill(phrase, &[("time", &time)]));
        }

        sentences.push(match self.standing.admit(now) {
            Err(refusal) => refusal.message(wording),
            Ok(()) => match self.standing.penalty(now, wording) {
                Some(percent) => wording.fill("online.is_late", &[("percent", &percent)]),
                None => wording.get("online.again").to_owned(),
            },
        });
        sentences
    }

    /// How each answer is read, by part label.
    pub fn readings(&self, answers: &Answers) -> Outcome<IndexMap<String, NoteView>> {
        if !answers.fit(self.sheet()) {
            return Err(Refusal::SheetReplaced);
        }

        let mut readings = IndexMap::new();
        for problem in &self.issued.record.solve(self.sheet())? {
            for (index, part) in problem.parts().enumerate() {
                let reading = self.reading(problem, index, answers.to(&part.label))?;
                readings.insert(part.label, reading);
            }
        }
        Ok(readings)
    }

    fn reading(&self, problem: &SheetProblem<'_>, index: usize, typed: &str) -> Result<NoteView> {
        let wording = self.issued.wording();
        let read_back = self
            .issued
            .marker(problem)
            .read_back(index, typed, wording)?;

        Ok(note(read_back, wording))
    }

    pub fn solution(&self) -> Outcome<WebPage> {
        if !self.standing.released_at(Time::now()).solutions {
            return Err(Refusal::NotReleased);
        }

        let problems = self.issued.record.solve_stored(self.sheet())?;
        let pages = self.issued.pages();
        let paper = pages.paper(Some(self.sheet()), &problems, Audience::Solution)?;
        self.with_keys(WebPage::without_scripts(pages.html(paper)?))
    }

    pub fn feedback(&self) -> Outcome<WebPage> {
        if !self.standing.released_at(Time::now()).feedback {
            return Err(Refusal::NotReleased);
        }

        let id = self.standing.marked_as.as_ref().ok_or(Refusal::NotMarked)?;
        let path = self.folder.root().join(feedback_page(id.as_str()));
        self.with_keys(WebPage::read(&path)?)
    }

    /// Gives a page that shows the keys, once it is on the disk that the student has had them.
    fn with_keys(&self, page: WebPage) -> Outcome<WebPage> {
        if !self.standing.has_had_keys {
            let student = self.sheet().student.id.clone();
            self.folder.append(|_| vec![Event::HadKeys { student }])?;
        }
        Ok(page)
    }
}

fn note(read_back: ReadBack, wording: &Wording) -> NoteView {
    let (tone, said) = match read_back {
        ReadBack::Blank => return NoteView::default(),
        ReadBack::Plain(meaning) => ("read", meaning),
        ReadBack::Doubtful(meanings) => ("doubtful", meanings),
        ReadBack::Unreadable(reason) => ("unreadable", reason),
    };

    NoteView {
        tone,
        text: wording.fill(&format!("online.{tone}"), &[("text", &said)]),
        html: None,
    }
}
