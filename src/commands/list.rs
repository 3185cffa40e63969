//! The problems in the bank, as a list or as a page.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::sample_pages::SamplePages;
use super::templates::bank;
use crate::base::{Error, Language, Result, Wording, did_you_mean, quoted_list};
use crate::problem::Template;
use crate::problem::bank::{Bank, Location};
use crate::problem::spec::{Level, UnitSystem};

/// The options of [`list`] and [`gallery`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ListOptions {
    /// Only this topic.
    pub topic: Option<String>,
    /// Only this level.
    pub level: Option<Level>,
    /// Only problems that can be posed in these units, or that have none.
    pub unit_system: Option<UnitSystem>,
    /// The language of the titles, or of the page.
    pub language: Language,
    /// Folders of templates to list with the built-in bank; `./bank` is found without being listed.
    pub banks: Vec<PathBuf>,
}

/// What [`list`] found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Listing {
    /// By level, topic and id.
    pub problems: Vec<ListedProblem>,
    /// What was passed over in your own folders, and whether nothing matched, a sentence each.
    pub warnings: Vec<String>,
}

/// A problem of the bank. It serializes as in `strutset list --json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ListedProblem {
    /// What assignments name it by.
    pub id: String,
    /// The group that it is listed in.
    pub topic: Option<String>,
    /// How far into a course it comes.
    pub level: Level,
    /// The time that a student takes, if its template says.
    pub minutes: Option<u32>,
    /// Its heading on a sheet.
    pub title: String,
    /// The names of its parameters.
    pub params: Vec<String>,
    /// The names of its asked steps.
    pub parts: Vec<String>,
    /// The units that it is written in, if it has any.
    pub own_units: Option<UnitSystem>,
    /// The units that it can be posed in, besides its own.
    pub unit_systems: Vec<UnitSystem>,
    /// Its file, unless it is built in.
    pub file: Option<String>,
}

/// Lists the problems in the bank.
///
/// # Errors
/// A template is unsound, or no problem has the topic.
pub fn list(options: &ListOptions) -> Result<Listing> {
    let bank = bank(&options.banks)?;
    Ok(listing(&bank, &chosen(&bank, options)?, options.language))
}

/// As [`list`], and writes a `page` that shows each problem with its solution.
///
/// # Errors
/// As for [`list`]; or the page exists, and strutset did not write it.
pub fn gallery(options: &ListOptions, page: &Path) -> Result<Listing> {
    let bank = bank(&options.banks)?;
    let chosen = chosen(&bank, options)?;

    let templates: Vec<&Template> = chosen.iter().map(|(_, template)| template).collect();
    let pages = SamplePages::new(options.language, None).map_err(|error| {
        let languages = quoted_list(Wording::built_in_languages().map(|it| it.to_string()));
        error.help(format!("a gallery can be in {languages}"))
    })?;

    pages.write_gallery(&templates, page)?;
    Ok(listing(&bank, &chosen, options.language))
}

fn chosen(bank: &Bank, options: &ListOptions) -> Result<Vec<(Location, Template)>> {
    let mut templates = match &options.topic {
        Some(topic) => of_topic(bank, topic)?,
        None => bank.load_all()?,
    };

    if let Some(level) = options.level {
        templates.retain(|(_, template)| template.level == level);
    }
    if let Some(system) = options.unit_system {
        templates.retain(|(_, template)| template.suits(system));
    }
    Ok(templates)
}

fn of_topic(bank: &Bank, topic: &str) -> Result<Vec<(Location, Template)>> {
    let templates = bank.load_topic(topic)?;
    if !templates.is_empty() {
        return Ok(templates);
    }

    let mut topics = BTreeSet::new();
    for (_, template) in bank.load_all()? {
        topics.extend(template.topic);
    }
    Err(Error::new(format!("there is no topic `{topic}`")).help(did_you_mean(topic, topics)))
}

fn listing(bank: &Bank, templates: &[(Location, Template)], language: Language) -> Listing {
    let mut problems = Vec::new();

    for (location, template) in templates {
        let name = |slot| template.names.name(slot).to_owned();
        problems.push(ListedProblem {
            id: template.id().to_owned(),
            topic: template.topic.clone(),
            level: template.level,
            minutes: template.minutes,
            title: template.title_in(language).to_owned(),
            params: template.names.param_slots().map(name).collect(),
            parts: template.parts.iter().map(|part| name(part.slot)).collect(),
            own_units: template.own_units(),
            unit_systems: template.unit_systems.clone(),
            file: match location {
                Location::File(path) => Some(path.display().to_string()),
                Location::BuiltIn(_) => None,
            },
        });
    }
    let mut warnings = bank.passed_over();
    if problems.is_empty() {
        warnings.push("no problem passes all of these filters; leave one out".to_owned());
    }
    Listing { problems, warnings }
}
