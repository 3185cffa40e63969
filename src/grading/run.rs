//! Grades a folder: reads the answers, marks them, applies the instructor's decisions and writes the results.

use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::class::{self, StudentWork};
use super::graded::Graded;
use super::inbox::InboxOptions;
use super::lookalike::{self, Lookalike};
use super::output;
use super::regrade::{self, Change};
use super::review::{self, Decisions};
use super::statistics::Statistics;
use crate::base::{Result, parallel};
use crate::course::{DecimalMark, Folder, Record, RosterColumns};
use crate::render::Theme;
use crate::render::generate::{Progress, Stage};

/// What to grade, and how.
#[derive(Clone, Debug, Default)]
pub(crate) struct Request {
    /// Answer files, and folders of them.
    pub answers: Vec<PathBuf>,
    pub inbox: InboxOptions,
    /// Who was handed which anonymous variant.
    pub roster: Option<PathBuf>,
    pub roster_columns: RosterColumns,
    pub keys: Keys,
    /// How the spreadsheets write decimals; as the assignment says by default.
    pub csv_decimal: Option<DecimalMark>,
    /// A folder of layouts, CSS and wording that replace the built-in ones.
    pub layouts: Option<PathBuf>,
}

/// Where the keys come from.
#[derive(Clone, Debug, Default)]
pub(crate) enum Keys {
    /// The record, as it was issued.
    #[default]
    Issued,
    /// The assignment as it is now: at this path, or else where the record says.
    Corrected(Option<PathBuf>),
}

/// The outcome of grading a class.
#[derive(Debug)]
pub(crate) struct Grades {
    pub record: Record,
    /// In roster order.
    pub students: Vec<Graded>,
    pub statistics: Statistics,
    pub lookalikes: Vec<Lookalike>,
    /// After a regrade, the marks that it changed.
    pub changes: Option<Vec<Change>>,
    /// Whether a regrade found the assignment to differ from the record.
    pub is_corrected: bool,
    /// Where the earlier record was kept, if a regrade replaced it.
    pub earlier_record: Option<PathBuf>,
    pub warnings: Vec<String>,
}

/// Grades the assignment that was generated into `root`. Nothing is written unless all of the input is sound.
pub(crate) fn grade(root: &Path, request: &Request, progress: &dyn Progress) -> Result<Grades> {
    let folder = Folder::open(root)?;
    let issued = folder.read_record()?;
    let mut decisions = Decisions::read(&folder)?;
    let mut warnings = Vec::new();
    let corrected = match &request.keys {
        Keys::Issued => None,
        Keys::Corrected(path) => Some(regrade::corrected(
            &folder,
            &issued,
            path.as_deref(),
            &mut warnings,
        )?),
    };
    let issued_layouts = issued
        .layouts
        .as_ref()
        .map(|layouts| root.join(layouts))
        .filter(|layouts| layouts.is_dir());
    let theme = Theme::load(
        issued.settings.lang,
        request.layouts.clone().or(issued_layouts).as_deref(),
    )?;
    warnings.extend_from_slice(&theme.warnings);
    let mark_all = |record: &Record, entrants: &[StudentWork]| {
        progress.begin(Stage::Marking, entrants.len());
        parallel::try_map(entrants.par_iter(), |entrant| {
            Graded::mark(record, entrant, theme.wording()).inspect(|_| progress.student_done())
        })
    };
    let entrants = class::gather(
        corrected.as_ref().unwrap_or(&issued),
        request,
        &mut warnings,
    )?;

    // What the instructor typed answers the marks as they stood, so it is taken in before any correction.
    let mut students = match &corrected {
        Some(corrected) if corrected.settings.deadline != issued.settings.deadline => {
            mark_all(&issued, &class::gather(&issued, request, &mut Vec::new())?)?
        }
        _ => mark_all(&issued, &entrants)?,
    };
    review::take_in(
        &folder.root().join(output::FOLDER),
        &issued,
        &students,
        &mut decisions,
        &mut warnings,
    )?;
    decisions.apply(&issued, &mut students);
    let mut changes = None;
    if let Some(corrected) = &corrected {
        let before = std::mem::replace(&mut students, mark_all(corrected, &entrants)?);
        decisions.apply(corrected, &mut students);
        changes = Some(regrade::changes(&issued, &before, &students));
    }
    warnings.extend(
        students
            .iter()
            .zip(entrants)
            .filter_map(|(graded, entrant)| graded.surplus(&entrant)),
    );
    warnings.extend(decisions.warnings(&students));

    let is_corrected = corrected
        .as_ref()
        .map_or(Ok(false), |corrected| regrade::differs(corrected, &issued))?;
    let record = corrected.unwrap_or(issued);
    let decimal = request
        .csv_decimal
        .unwrap_or(record.settings.marking.decimal);
    let (statistics, lookalikes) = (
        Statistics::of(&record, &students),
        lookalike::find(&record, &students),
    );
    let mut grades = Grades {
        record,
        students,
        statistics,
        lookalikes,
        changes,
        is_corrected,
        earlier_record: None,
        warnings,
    };
    grades.earlier_record = output::write(&folder, &grades, &decisions, &theme, decimal, progress)?;
    Ok(grades)
}

impl Grades {
    /// How many marks need a person.
    pub fn awaiting_review(&self) -> usize {
        self.students
            .iter()
            .flat_map(Graded::awaiting_review)
            .count()
    }
}
