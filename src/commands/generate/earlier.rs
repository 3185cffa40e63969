//! What a folder has issued before, and what a new run must therefore leave alone.

use std::path::Path;

use crate::base::{Error, Result, files, limits};
use crate::course::{Folder, RESTORE, Record, Settings, Student};
use crate::grading::history::{Event, History};

/// Each of these shows that something has been issued.
const SIGNS_OF_ISSUE: [&str; 4] = [
    "sheets",
    "solutions",
    "instructor/key.csv",
    "print/sheets.pdf",
];

/// What is known of the sheets that may have been handed out.
pub(super) enum Earlier {
    Nothing,
    Recorded(Box<Record>),
    /// There are pages, but no record of them. They must prove to come from the seed that is given.
    Unrecorded,
}

/// The flags that let a run go ahead without the folder's own record.
#[derive(Clone, Copy)]
pub(super) struct Leave<'a> {
    pub seed: Option<&'a str>,
    pub force: bool,
}

impl Earlier {
    pub fn find(
        folder: &Folder,
        history: &History,
        leave: Leave<'_>,
        warnings: &mut Vec<String>,
    ) -> Result<Self> {
        let root = folder.root();
        if !Folder::has_record(root) && !has_pages(root) {
            return Ok(Self::Nothing);
        }

        let error = match history.read_record(folder) {
            Ok(record) => return Ok(Self::Recorded(Box::new(record))),
            Err(error) if error.remedy() == Some(RESTORE) || leave.force => error,
            Err(error) => return Err(error),
        };

        match history.kept_record()? {
            Some(copy) if leave.force || leave.seed == Some(&copy.seed) => {
                warnings.push(format!("{error}; the ledger's copy takes its place"));
                Ok(Self::Recorded(Box::new(copy)))
            }
            Some(copy) => Err(error.help(format!(
                "sheets were issued here, and new numbers must not replace them; the ledger has \
                 their seed, so add `--seed={}` to get the same ones back",
                copy.seed
            ))),
            None if leave.force => {
                warnings.push(format!(
                    "{error}; it is replaced, and its seed is not reused"
                ));
                Ok(Self::Nothing)
            }
            None if leave.seed.is_some() => Ok(Self::Unrecorded),
            None => Err(error.help(
                "sheets were issued here, and new numbers must not replace them; restore the file \
                 from a backup or from instructor/history, or give their --seed, \
                 or add --force if no sheet has been handed out",
            )),
        }
    }

    pub fn record(&self) -> Option<&Record> {
        match self {
            Self::Recorded(record) => Some(record),
            Self::Nothing | Self::Unrecorded => None,
        }
    }

    /// Warns where pages will not match those that have been handed out. Options do not carry over.
    pub fn changes_of_look(&self, settings: &Settings) -> Vec<String> {
        let Some(earlier) = self.record().map(|record| &record.settings) else {
            return Vec::new();
        };
        let mut warnings = Vec::new();

        if earlier.lang != settings.lang {
            warnings.push(format!(
                "the earlier pages were in `{}`, and these are in `{}`; --lang chooses the language",
                earlier.lang, settings.lang
            ));
        }
        if earlier.paper != settings.paper {
            let warning = "the earlier pages were for another size of paper; --paper chooses it";
            warnings.push(warning.to_owned());
        }
        warnings
    }

    /// Has `record` go on from what was issued, or refuses it. `force` turns refusals into
    /// warnings.
    pub fn hand_over(
        &self,
        record: &mut Record,
        root: &Path,
        history: &mut History,
        force: bool,
    ) -> Result<Option<String>> {
        let earlier = match self {
            Self::Nothing => return Ok(None),
            Self::Unrecorded => return check_codes(record, root).map(|()| None),
            Self::Recorded(earlier) => earlier,
        };
        let is_graded = history.state().is_graded();

        match record.continue_from(earlier) {
            Ok(()) => {}
            Err(error) if !force => return Err(error),
            Err(_) => return start_again(root, history),
        }

        let (Some(change), true) = (record.change_of_terms(earlier), is_graded) else {
            return Ok(None);
        };
        let root = root.display();
        if force {
            return Ok(Some(format!(
                "--force has changed {change} after grading; `strutset grade {root}` marks by it"
            )));
        }

        let message = format!("{root} has been graded, and this would change {change}");
        let mut remedy = format!(
            "to change that on purpose, run `strutset grade {root} --regrade`, which lists every \
             mark that changes; more problems go into another folder"
        );
        if record.assignment != earlier.assignment
            && let Some(file) = &earlier.assignment
        {
            remedy += &format!(". The marks now follow {root}/{file}");
        }
        Err(Error::new(message).help(remedy))
    }
}

/// A student who is `listed` under another id than before would get a second sheet, with other
/// numbers. They are known by their email.
pub(super) fn refuse_changed_ids(
    unlisted: &[Student],
    listed: &[Student],
    earlier: &Record,
    root: &Path,
) -> Result<()> {
    let is_new = |student: &&Student| earlier.students().all(|it| !it.goes_by(&student.id));

    for old in unlisted.iter().filter(|student| student.email.is_some()) {
        let mut with_that_email = listed.iter().filter(|student| student.email == old.email);

        if let Some(Student { id, .. }) = with_that_email.find(is_new) {
            let old = &old.id;
            let message = format!("the roster's {id} has the email of {old}, who has a sheet");
            return Err(Error::new(message).help(format!(
                "if the id was corrected, run `strutset student {} {old} --rename {id}` first; \
                 if the ids were read from another column, name it with --id-column",
                root.display()
            )));
        }
    }
    Ok(())
}

fn has_pages(root: &Path) -> bool {
    SIGNS_OF_ISSUE.iter().any(|name| {
        let path = root.join(name);
        match path.read_dir() {
            Ok(mut entries) => entries.any(|entry| entry.is_ok_and(|it| is_page(&it.path()))),
            Err(_) => name.contains('.') && path.is_file(),
        }
    })
}

fn is_page(path: &Path) -> bool {
    let ending = path.extension().unwrap_or_default();
    ending == "html" || ending == "md" || ending == "pdf"
}

/// After other numbers have been forced on the folder. The result warns of what is then out of
/// date.
fn start_again(root: &Path, history: &mut History) -> Result<Option<String>> {
    if history.state().is_graded() || history.state().is_served() {
        history.add(Event::Reissued)?;
    }

    let folders = ["grades", "export"].map(|name| root.join(name));
    let outdated = folders.iter().filter(|folder| folder.exists());
    let outdated: Vec<String> = outdated.map(|it| it.display().to_string()).collect();
    if outdated.is_empty() {
        return Ok(None);
    }

    let outdated = outdated.join(" and ");
    Ok(Some(format!(
        "what is in {outdated} was made for the earlier numbers"
    )))
}

/// A sheet's code comes from the seed and its numbers, so a page that bears it is that sheet.
fn check_codes(record: &Record, root: &Path) -> Result<()> {
    let mut pages = Vec::new();
    for sheet in &record.sheets {
        for ending in ["html", "md"] {
            let path = root.join(format!("sheets/{}.{ending}", sheet.student.id));
            if path.is_file() {
                let page = files::read_text(&path, limits::TABLE_FILE_BYTES)?;
                pages.push(page.text.contains(&sheet.code));
            }
        }
    }
    if !pages.is_empty() && pages.iter().all(|&has_code| has_code) {
        return Ok(());
    }

    let message = format!(
        "{} has no sound instructor/issued.json, and its pages do not show that they came from \
         this seed and assignment",
        root.display()
    );
    Err(Error::new(message).help("check the seed; if you are sure of it, add --force"))
}
