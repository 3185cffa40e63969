//! `strutset list`

use std::collections::BTreeSet;
use std::path::PathBuf;

use serde::Serialize;

use super::templates::BankArgs;
use super::terminal::{say, say_json};
use crate::author::showcase::Showcase;
use crate::base::{Error, Language, Result, did_you_mean};
use crate::problem::Template;
use crate::problem::bank::Location;
use crate::problem::spec::{Level, UnitSystem};

/// List the problems in the bank
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset list --topic section-sizing
  strutset list --level basic --lang ja
  strutset list --gallery bank.html")]
pub(super) struct Args {
    /// Only this topic
    #[arg(long)]
    topic: Option<String>,
    /// Only this level
    #[arg(long, value_enum)]
    level: Option<Level>,
    /// The language of the titles
    #[arg(long, default_value_t)]
    lang: Language,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Write a page that shows each problem with its solution [default: out/gallery.html]
    #[arg(long, value_name = "FILE", num_args = 0..=1, default_missing_value = "out/gallery.html", conflicts_with = "json")]
    gallery: Option<PathBuf>,
    #[command(flatten)]
    bank: BankArgs,
}

#[derive(Serialize)]
struct Listed<'a> {
    id: &'a str,
    topic: Option<&'a str>,
    level: Level,
    title: &'a str,
    params: Vec<&'a str>,
    parts: Vec<&'a str>,
    unit_systems: &'a [UnitSystem],
    /// Null for a built-in problem.
    file: Option<String>,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let templates = self.chosen()?;
        if let Some(page) = &self.gallery {
            let shown: Vec<&Template> = templates.iter().map(|(_, template)| template).collect();
            Showcase::new(self.lang)?.write_gallery(&shown, page)?;
            say(format!("Open {}", page.display()));
            return Ok(());
        }
        let listed: Vec<Listed<'_>> = templates
            .iter()
            .map(|(location, template)| self.listed(location, template))
            .collect();
        if self.json {
            return say_json(&listed);
        }
        let id_width = listed
            .iter()
            .map(|entry| entry.id.chars().count())
            .max()
            .unwrap_or(0);
        let topic_width = listed
            .iter()
            .filter_map(|entry| entry.topic)
            .map(|topic| topic.chars().count())
            .max()
            .unwrap_or(0);
        for Listed {
            id,
            topic,
            level,
            title,
            ..
        } in listed
        {
            say(format!(
                "{id:id_width$}  {:12}  {:topic_width$}  {title}",
                level.name(),
                topic.unwrap_or_default()
            ));
        }
        Ok(())
    }

    fn chosen(&self) -> Result<Vec<(Location, Template)>> {
        let mut templates = self.bank.bank()?.load_all()?;
        let topics: BTreeSet<&String> = templates
            .iter()
            .filter_map(|(_, template)| template.topic.as_ref())
            .collect();
        if let Some(topic) = self.topic.as_ref().filter(|topic| !topics.contains(topic)) {
            return Err(Error::new(format!("there is no topic `{topic}`"))
                .help(did_you_mean(topic, topics)));
        }
        templates.retain(|(_, template)| {
            (self.topic.is_none() || template.topic == self.topic)
                && self.level.is_none_or(|level| level == template.level)
        });
        Ok(templates)
    }

    fn listed<'a>(&self, location: &Location, template: &'a Template) -> Listed<'a> {
        let names = &template.names;
        Listed {
            id: template.id(),
            topic: template.topic.as_deref(),
            level: template.level,
            title: template.title_in(self.lang),
            params: names.param_slots().map(|slot| names.name(slot)).collect(),
            parts: template
                .parts
                .iter()
                .map(|part| names.name(part.slot))
                .collect(),
            unit_systems: &template.unit_systems,
            file: if let Location::File(path) = location {
                Some(path.display().to_string())
            } else {
                None
            },
        }
    }
}
