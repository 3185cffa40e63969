//! What writing pages and printing them have in common.

use std::collections::BTreeMap;

use crate::base::{Error, Result};
use crate::commands::progress::Progress;
use crate::course::{Sheet, Update};
use crate::grading::history::State;
use crate::problem::scene::Audience;
use crate::render::{Pages, Paper};

/// The pages of an issued assignment, and where they go.
pub(super) struct Papers<'a> {
    pub pages: Pages<'a>,
    /// Those that get pages.
    pub sheets: &'a [&'a Sheet],
    /// It has the links that the sheets show.
    pub state: &'a State,
    pub update: &'a Update<'a>,
    pub progress: &'a dyn Progress,
}

/// The HTML of the pages for the whole class.
#[derive(Clone, Copy)]
pub(super) struct ClassPages<'a> {
    pub handout: &'a str,
    pub key: &'a str,
}

/// How many PDFs a run printed, and how many it had no need to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PdfCounts {
    /// Printed by this run.
    pub printed: usize,
    /// Printed by an earlier run, and still up to date.
    pub kept: usize,
    /// Not in the folder, since they were not asked for or the browser failed.
    pub unprinted: usize,
}

/// What became of the PDFs.
#[derive(Default)]
pub(super) struct Printed {
    pub counts: PdfCounts,
    /// Those that stay where they are.
    pub untouched: Listing,
    /// Those of an earlier run that are out of date, and were not printed again.
    pub outdated: Vec<String>,
    pub has_class_file: bool,
    /// Why some that were asked for are missing.
    pub failure: Option<Error>,
}

/// The length of each page, by its path below the assignment's folder.
pub(super) type Listing = BTreeMap<String, u64>;

pub(super) const CLASS_PDF: &str = "print/sheets.pdf";
pub(super) const HANDOUT_STEM: &str = "print/handout";
pub(super) const KEY_STEM: &str = "instructor/key";

pub(super) fn folder_for(audience: Audience) -> &'static str {
    match audience {
        Audience::Sheet => "sheets",
        Audience::Solution => "solutions",
    }
}

impl Papers<'_> {
    /// Has a student's sheet bear their link, if it has a public address.
    pub fn linked<'p>(&self, paper: Paper<'p>, sheet: &Sheet) -> Result<Paper<'p>> {
        paper.with_link(self.state.public_link(&sheet.student.id))
    }

    /// A student's paper as one of several in a document.
    pub fn bound(&self, sheet: &Sheet, audience: Audience, serial: usize) -> Result<String> {
        let problems = self.pages.record.solve(sheet)?;
        let paper = self.pages.paper(Some(sheet), &problems, audience)?;

        let mut paper = self.linked(paper, sheet)?;
        paper.serial = serial;
        self.pages.body(paper)
    }
}
