//! The file that a student is sent.

use std::path::Path;

use super::recipients::recipients;
use crate::base::{Error, Result, files, limits};
use crate::course::{Folder, Record, Sheet};
use crate::grading::history::State;
use crate::problem::scene::Audience;
use crate::render::{Pages, Theme};

/// One of the files that each student has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum StudentFile {
    /// The problems, with the student's own numbers
    #[default]
    #[cfg_attr(feature = "cli", value(name = "sheets", alias = "sheet"))]
    Sheet,
    /// The worked solution for those numbers
    #[cfg_attr(feature = "cli", value(name = "solutions", alias = "solution"))]
    Solution,
    /// The marks and comments on their answers
    Feedback,
}

impl StudentFile {
    /// Its name in file names and in the wording.
    pub(super) fn word(self) -> &'static str {
        match self {
            Self::Sheet => "sheet",
            Self::Solution => "solution",
            Self::Feedback => "feedback",
        }
    }

    /// Where `generate` or `grade` puts these, within the assignment's folder.
    fn folder(self) -> &'static str {
        match self {
            Self::Sheet => "sheets",
            Self::Solution => "solutions",
            Self::Feedback => "grades/feedback",
        }
    }
}

/// A file as the student receives it.
pub(super) struct Parcel {
    /// Such as `1000001-sheet.pdf`.
    pub name: String,
    pub is_pdf: bool,
    pub content: Vec<u8>,
}

/// The students of a folder, and the means to find their files.
pub(crate) struct Delivery<'a> {
    pub(super) root: &'a Path,
    pub(super) pages: Pages<'a>,
    pub(super) state: &'a State,
    pub(super) recipients: Vec<&'a Sheet>,
}

impl<'a> Delivery<'a> {
    /// A warning, if the sheets and solutions in the folder are not those of the record.
    pub fn outdated_pages(&self) -> Option<String> {
        let warning = "the sheets and solutions were made before the last regrade, and show the \
                       earlier keys and points; run `strutset generate` again before they go out";
        self.state.has_outdated_pages.then(|| warning.to_owned())
    }

    pub fn new(
        folder: &'a Folder,
        record: &'a Record,
        state: &'a State,
        theme: &'a Theme,
    ) -> Result<Self> {
        Ok(Self {
            root: folder.root(),
            pages: Pages { record, theme },
            state,
            recipients: recipients(folder, record, state)?,
        })
    }

    /// The PDF if there is one, and else the web page.
    pub(super) fn parcel(&self, sheet: &Sheet, kind: StudentFile) -> Result<Parcel> {
        let id = &sheet.student.id;
        let path = |ending| self.root.join(format!("{}/{id}.{ending}", kind.folder()));

        let is_pdf = path("pdf").is_file();
        let ending = if is_pdf { "pdf" } else { "html" };
        let content = if path(ending).is_file() {
            files::read_bytes(&path(ending), limits::RECORD_BYTES)?
        } else {
            self.page_from_record(sheet, kind)?.into_bytes()
        };

        Ok(Parcel {
            name: format!("{id}-{}.{ending}", kind.word()),
            is_pdf,
            content,
        })
    }

    /// For a folder that has only Markdown, whose figures are files of their own.
    fn page_from_record(&self, sheet: &Sheet, kind: StudentFile) -> Result<String> {
        let audience = match kind {
            StudentFile::Sheet => Audience::Sheet,
            StudentFile::Solution => Audience::Solution,
            StudentFile::Feedback => {
                let folder = self.root.join(kind.folder());
                let id = &sheet.student.id;
                let cause = format!("{} has no page for student {id}", folder.display());
                return Err(Error::new(cause).help("run `strutset grade` again"));
            }
        };

        let problems = self.pages.record.solve_stored(sheet)?;
        let paper = self.pages.paper(Some(sheet), &problems, audience)?;
        let link = self.state.public_link(&sheet.student.id);
        self.pages.html(paper.with_link(link)?)
    }
}
