//! Pages for the instructor's eyes: several draws of one template, and a gallery of many.

use std::ops::Range;
use std::path::Path;

use rayon::prelude::*;
use serde::Serialize;

use crate::base::{Error, Language, Result, files, parallel};
use crate::problem::scene::Audience;
use crate::problem::{DrawKey, Instance, Sampler, Template, Variation};
use crate::render::{Math, ProblemView, Shell, Theme};

/// In every such page, so that no other file is ever replaced by one.
const SIGNATURE: &str = "<!-- written by strutset -->";

pub(crate) struct Showcase {
    theme: Theme,
}

#[derive(Serialize)]
struct Sample<'a> {
    id: &'a str,
    title: &'a str,
    topic: &'a str,
    level: &'a str,
    command: String,
    /// HTML.
    sheet: String,
    /// HTML.
    solution: String,
    variations: Vec<VariationRow<'a>>,
}

#[derive(Serialize)]
struct VariationRow<'a> {
    name: &'a str,
    /// The share of the points, in per cent.
    credit: u32,
    /// Markdown: the answers that differ from the key, or none if it cannot be worked.
    answers: Option<Vec<String>>,
    feedback: String,
}

/// What the layout of a preview is given.
#[derive(Default, Serialize)]
pub(crate) struct Preview<'a> {
    samples: Vec<Sample<'a>>,
    /// An error to show first, as the terminal would.
    pub fault: Option<String>,
    pub watch: Option<Watch>,
}

/// How an open page learns that it has been rebuilt.
#[derive(Serialize)]
pub(crate) struct Watch {
    /// A script beside the page that calls `built` with the newest stamp.
    pub script: String,
    pub stamp: String,
}

impl Showcase {
    pub fn new(language: Language, layouts: Option<&Path>) -> Result<Self> {
        Ok(Self {
            theme: Theme::load(language, layouts)?,
        })
    }

    /// The draws of `seeds`, and the first disagreement with an independent check, which does not hide them.
    pub fn preview<'a>(
        &'a self,
        template: &'a Template,
        seeds: Range<u32>,
    ) -> Result<(Preview<'a>, Result<()>)> {
        let (mut samples, mut verified) = (Vec::new(), Ok(()));
        for seed in seeds {
            let instance = Sampler::new(template)
                .draw(DrawKey::of_seed(&seed.to_string()))?
                .instance;
            verified = verified.and_then(|()| instance.verify());
            samples.push(self.sample(&instance, seed)?);
        }
        Ok((
            Preview {
                samples,
                ..Preview::default()
            },
            verified,
        ))
    }

    pub fn write_preview(&self, title: &str, preview: &Preview<'_>, path: &Path) -> Result<()> {
        self.write(title, &self.theme.fragment("preview.html", preview)?, path)
    }

    /// One draw of each template, under an index by topic.
    pub fn write_gallery(&self, templates: &[&Template], path: &Path) -> Result<()> {
        let first_draw = |template| {
            self.sample(
                &Sampler::new(template)
                    .draw(DrawKey::of_seed(DrawKey::DEFAULT_SEED))?
                    .instance,
                1,
            )
        };
        let mut samples = parallel::try_map(templates.par_iter().copied(), first_draw)?;
        let topics: Vec<&str> = samples.iter().map(|sample| sample.topic).collect();
        samples.sort_by_key(|sample| topics.iter().position(|topic| *topic == sample.topic));
        let body = self.theme.fragment(
            "gallery.html",
            &Preview {
                samples,
                ..Preview::default()
            },
        )?;
        self.write(self.theme.wording().get("showcase.gallery"), &body, path)
    }

    fn sample<'a>(&'a self, instance: &Instance<'a>, seed: u32) -> Result<Sample<'a>> {
        let (template, wording) = (instance.template, self.theme.wording());
        let html = |audience| {
            self.theme.problem_html(
                &ProblemView::of_instance(instance, audience, wording)?,
                Math::MathMl,
            )
        };
        let variations = template
            .mistakes
            .iter()
            .chain(&template.alternatives)
            .map(|variation| self.row(instance, variation));
        Ok(Sample {
            id: template.id(),
            title: template.title_in(wording.lang()),
            topic: template.topic.as_deref().unwrap_or_default(),
            level: template.level.name(),
            command: format!("{} --seed {seed}", template.command("solve")),
            sheet: html(Audience::Sheet)?,
            solution: html(Audience::Solution)?,
            variations: variations.collect::<Result<_>>()?,
        })
    }

    fn row<'a>(
        &self,
        instance: &Instance<'a>,
        variation: &'a Variation,
    ) -> Result<VariationRow<'a>> {
        let wording = self.theme.wording();
        let differing = |varied: Instance<'_>| {
            let mut answers = Vec::new();
            for part in &instance.template.parts {
                let (own, key) = (
                    varied.shown_key(part, wording)?,
                    instance.shown_key(part, wording)?,
                );
                answers.extend((own != key).then_some(own));
            }
            Ok(answers)
        };
        Ok(VariationRow {
            name: &variation.name,
            credit: (100.0 * variation.credit.value()).round() as u32,
            answers: instance.varied(variation).and_then(differing).ok(),
            feedback: instance.feedback(variation, wording)?.unwrap_or_default(),
        })
    }

    fn write(&self, title: &str, body: &str, path: &Path) -> Result<()> {
        let is_ours = || std::fs::read_to_string(path).is_ok_and(|page| page.contains(SIGNATURE));
        if path.exists() && !is_ours() {
            return Err(Error::new(format!(
                "{} exists, and strutset did not write it",
                path.display()
            ))
            .help("name another file"));
        }
        let shell = Shell {
            styles: &["showcase.css"],
            math_font: true,
            ..Shell::titled(title)
        };
        files::write_with_folders(
            path,
            self.theme
                .page(&shell, &format!("{SIGNATURE}\n{body}"))?
                .as_bytes(),
        )
    }
}
