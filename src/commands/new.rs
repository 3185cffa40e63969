//! Files to start from: a course folder, or a commented template.

use std::fs;
use std::path::{Path, PathBuf};

use super::schema::Document;
use super::templates::Problem;
use crate::base::{Error, Result, Source, files};
use crate::problem::bank::is_yaml;
use crate::problem::{ImageFiles, Origin, Template, shell_word};

const TEMPLATE: &str = include_str!("../../templates/starter/template.yaml");
const HOMEWORK: &str = include_str!("../../templates/starter/homework.yaml");
const ROSTER: &str = include_str!("../../templates/starter/roster.csv");
const OWN_ID: &str = "my-strut";

/// The comment that goes above each top-level key.
const COMMENTS: [(&str, &str); 17] = [
    (
        "id",
        "Assignments name the problem by this. Changing it changes every student's numbers.",
    ),
    (
        "params",
        "What each student is given: a fixed value, a list of `values`, or a grid `from`, `to`, `step`.",
    ),
    (
        "tables",
        "Values that belong together. One row is drawn, and each column is a parameter.",
    ),
    (
        "symbols",
        "Letters that stay letters on the sheet, with a typical value for figures and checks.",
    ),
    (
        "require",
        "Parameters are redrawn until all of these hold. A literal takes its unit in brackets: 10 [kN].",
    ),
    ("valid", "Without these the problem has no answer."),
    (
        "statement",
        "Markdown with $math$; << name >> prints a given value. Any text may be one string or {en: …, ja: …}.",
    ),
    (
        "structures",
        "The figure is drawn from this, and `verify` solves it.",
    ),
    (
        "plots",
        "Plots for the solution; `show: sheet` makes one a design chart.",
    ),
    (
        "steps",
        "The calculation. The key, the worked solution and follow-through marks all come from it.",
    ),
    (
        "ask",
        "The steps that the student answers: 1 point and 1 % unless they say otherwise.",
    ),
    ("remarks", "Closes the worked solution."),
    (
        "verify",
        "Every sheet is checked by these independent routes before it is issued.",
    ),
    ("alternatives", "Other conventions that earn full marks."),
    (
        "mistakes",
        "Slips to recognise: replace a step, and all that follows is recomputed.",
    ),
    (
        "examples",
        "Results worked out elsewhere, which `strutset check` holds the template to.",
    ),
    (
        "unit_systems",
        "What changes when an assignment sets `unit_system`. Remove it if you do not need it.",
    ),
];

/// The options of [`new`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct NewOptions {
    /// A name that ends in `.yaml` starts a template; any other starts a course folder.
    pub path: PathBuf,
    /// The problem to copy; by default a simple strut.
    pub from: Option<Problem>,
}

impl NewOptions {
    /// A start at `path`, from a simple strut.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self {
            path: path.into(),
            from: None,
        }
    }
}

/// What [`new`] wrote.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Started {
    /// The new files.
    pub files: Vec<PathBuf>,
    /// Command lines to go on with.
    pub next_commands: Vec<String>,
}

/// Starts a course folder, or a commented template.
///
/// # Errors
/// The problem to copy cannot be loaded, or one of the files exists. Nothing is written then.
pub fn new(options: &NewOptions) -> Result<Started> {
    let model = options.from.as_ref().map(Problem::load).transpose()?;
    let path = shell_word(&options.path.display().to_string());

    if is_yaml(&options.path) {
        return Ok(Started {
            files: Starter::template(&options.path, model.as_ref())?.write()?,
            next_commands: vec![
                format!("strutset preview {path} --watch"),
                format!("strutset check {path}"),
            ],
        });
    }
    Ok(Started {
        files: Starter::course(&options.path, model.as_ref())?.write()?,
        next_commands: vec![
            format!("cd {path}"),
            "strutset generate homework-1.yaml --roster roster.csv".to_owned(),
        ],
    })
}

/// Files that are yet to be written, none of which may exist.
struct Starter(Vec<(PathBuf, Vec<u8>)>);

impl Starter {
    /// A template at `path`, named after its file: a copy of `model`, or else a simple strut.
    pub fn template(path: &Path, model: Option<&Template>) -> Result<Self> {
        let id: String = path
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy()
            .replace(|sign: char| !(sign.is_alphanumeric() || sign == '_'), "-");
        let folder = path.parent().unwrap_or(Path::new(""));
        let up = ["", "../"].into_iter().find(|up| {
            folder
                .join(up)
                .join(Document::Template.schema_path())
                .is_file()
        });
        Self::template_with(path, &id, model, up)
    }

    fn template_with(
        path: &Path,
        id: &str,
        model: Option<&Template>,
        up: Option<&str>,
    ) -> Result<Self> {
        let (text, images) = model.map_or((TEMPLATE, ImageFiles::new()), |model| {
            (&model.origin.source.text, model.origin.images.clone())
        });
        let text = up
            .map(|up| Document::Template.modeline(up))
            .unwrap_or_default()
            + &commented(text, id);
        let source = Source::new(path.display().to_string(), text.as_str());
        Template::from_origin(Origin {
            source,
            images: images.clone(),
            unit_system: None,
        })?;
        let copies = images
            .into_iter()
            .map(|(name, bytes)| (path.with_file_name(name.replace('\\', "/")), bytes.to_vec()));
        let absent =
            copies.filter(|(copy, bytes)| !fs::read(copy).is_ok_and(|held| held == *bytes));
        Ok(Self(
            std::iter::once((path.to_owned(), text.into_bytes()))
                .chain(absent)
                .collect(),
        ))
    }

    /// A course folder with an assignment, a roster, a bank of one template, and the schemas.
    pub fn course(folder: &Path, model: Option<&Template>) -> Result<Self> {
        let id = model.map_or(OWN_ID.to_owned(), |model| format!("my-{}", model.id()));
        let homework = Document::Assignment.modeline("") + &HOMEWORK.replace(OWN_ID, &id);
        let mut files = vec![
            (folder.join("homework-1.yaml"), homework.into_bytes()),
            (folder.join("roster.csv"), ROSTER.into()),
        ];
        files.extend(
            Self::template_with(
                &folder.join("bank").join(format!("{id}.yaml")),
                &id,
                model,
                Some("../"),
            )?
            .0,
        );
        files.extend([Document::Template, Document::Assignment].map(|document| {
            (
                folder.join(document.schema_path()),
                document.schema().into_bytes(),
            )
        }));
        Ok(Self(files))
    }

    /// Writes the files and gives their paths.
    pub fn write(self) -> Result<Vec<PathBuf>> {
        if let Some((path, _)) = self
            .0
            .iter()
            .find(|(path, _)| path.symlink_metadata().is_ok())
        {
            return Err(Error::new(format!("{} already exists", path.display()))
                .help("choose another name; nothing was written"));
        }
        let write = |(path, bytes): (PathBuf, Vec<u8>)| {
            files::write_with_folders(&path, &bytes).map(|()| path)
        };
        self.0.into_iter().map(write).collect()
    }
}

/// `text` with its id replaced and its top-level keys explained.
fn commented(text: &str, id: &str) -> String {
    let mut commented = String::new();
    for line in text
        .lines()
        .filter(|line| !line.starts_with("# yaml-language-server:"))
    {
        let key = line.split_once(':').map_or("", |(key, _)| key);
        if let Some((_, comment)) = COMMENTS
            .iter()
            .find(|(explained, comment)| *explained == key && !text.contains(comment))
        {
            commented.push_str(&format!("# {comment}\n"));
        }
        commented.push_str(&if key == "id" {
            format!("id: {id}\n")
        } else {
            format!("{line}\n")
        });
    }
    commented
}
