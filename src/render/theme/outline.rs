//! A built-in layout is run once for each form of a problem, with stand-ins for its texts. Each
//! student's texts then go into the holes, through the filters that the stand-ins went through.
//!
//! An instructor's layouts may do anything with a text, so they are always run in full.

use std::sync::{Arc, LazyLock, PoisonError, RwLock};

use ahash::{HashMap, RandomState};
use smallvec::SmallVec;
use tera::{Context, Tera};

use super::faults::explain;
use super::filters::{self, Filter};
use crate::base::{Error, Result};
use crate::render::html::Math;
use crate::render::view::{Blank, Filling, Form};

/// The layouts that a paper includes for each of its problems.
const OF_A_PROBLEM: [&str; 3] = ["problem.html", "problem.md", "working.md"];
/// Beyond this many forms for one layout, those that are kept make way.
const MOST_FORMS: usize = 2048;

/// Stands on both sides of a hole. It is random, so that no one's text can pass for one.
static MARK: LazyLock<String> =
    LazyLock::new(|| format!("\u{e000}{:016x}", RandomState::new().hash_one("hole")));

/// A stretch of a layout's output, and the hole that follows it.
struct Stretch<'a> {
    text: &'a str,
    /// The index of what goes into it, and the name of the filter or layout that this goes through.
    hole: Option<(usize, &'a str)>,
}

fn hole(index: &str, through: &str) -> String {
    format!("{0}{index} {through}{0}", *MARK)
}

fn stretches(output: &str) -> impl Iterator<Item = Stretch<'_>> {
    let mut pieces = output.split(MARK.as_str());

    std::iter::from_fn(move || {
        let text = pieces.next()?;
        let hole = pieces.next().and_then(|hole| {
            let (index, through) = hole.split_once(' ')?;
            Some((index.parse().ok()?, through))
        });

        Some(Stretch { text, hole })
    })
}

/// The hole that a filter makes of a stand-in; nothing for any other text.
fn filtered_hole(text: &str, filter: &str) -> Option<String> {
    let (index, _) = text.strip_prefix(MARK.as_str())?.split_once(' ')?;

    Some(hole(index, filter))
}

/// What a layout gives for one form.
#[derive(Debug)]
struct Outline(Vec<(Box<str>, Option<Hole>)>);

#[derive(Debug)]
struct Hole {
    filling: usize,
    filter: Filter,
}

impl Outline {
    fn of(output: &str) -> Self {
        let read = |stretch: Stretch<'_>| {
            let hole = stretch.hole.map(|(filling, name)| Hole {
                filling,
                filter: Filter::named(name),
            });
            (stretch.text.into(), hole)
        };

        Self(stretches(output).map(read).collect())
    }

    fn fill(&self, page: &mut String, fillings: &[Filling]) -> Result<()> {
        for (text, hole) in &self.0 {
            page.push_str(text);

            let Some(Hole { filling, filter }) = hole else {
                continue;
            };
            match &fillings[*filling] {
                Filling::Text(text) => filter.push(page, &[text], Math::MathMl)?,
                Filling::Sides(sides) => {
                    let sides = SmallVec::<[&str; 6]>::from_iter(sides.iter().map(String::as_str));
                    filter.push(page, &sides, Math::MathMl)?;
                }
            }
        }

        Ok(())
    }
}

/// The built-in layouts, and the outlines that they have given so far.
#[derive(Debug)]
pub(super) struct Outlines {
    /// Its layouts of a problem give only a hole.
    of_papers: Tera,
    /// Its filters make holes of stand-ins.
    of_problems: Tera,
    /// One for each of [`OF_A_PROBLEM`].
    kept: [RwLock<HashMap<Blank, Arc<Outline>>>; OF_A_PROBLEM.len()],
}

impl Outlines {
    pub fn new(built_in: &Tera) -> Result<Self> {
        let mut of_papers = built_in.clone();
        let holes = OF_A_PROBLEM.map(|layout| (layout, hole("{{ problem }}", layout)));
        of_papers.add_raw_templates(holes).map_err(explain)?;

        let mut of_problems = built_in.clone();
        filters::register_conversions(&mut of_problems, Math::MathMl, filtered_hole);

        Ok(Self {
            of_papers,
            of_problems,
            kept: Default::default(),
        })
    }

    /// Adds a paper to `page`. Its `problems` in `fields` are the indices of `forms`.
    pub fn push_paper(
        &self,
        page: &mut String,
        layout: &str,
        fields: &Context,
        forms: &[Form],
    ) -> Result<()> {
        let paper = self.of_papers.render(layout, fields).map_err(explain)?;

        for Stretch { text, hole } in stretches(&paper) {
            page.push_str(text);

            if let Some((index, layout)) = hole {
                let Form { blank, fillings } = &forms[index];
                let pushed = self.outline(layout, blank)?.fill(page, fillings);
                pushed.map_err(|error| error.context(blank.id()))?;
            }
        }

        Ok(())
    }

    fn outline(&self, layout: &str, blank: &Blank) -> Result<Arc<Outline>> {
        let Some(index) = OF_A_PROBLEM.iter().position(|name| *name == layout) else {
            return Err(Error::new(format!("`{layout}` is no layout of a problem")));
        };

        let kept = self.kept[index].read();
        if let Some(outline) = kept.unwrap_or_else(PoisonError::into_inner).get(blank) {
            return Ok(outline.clone());
        }

        let mut context = Context::new();
        let stand_in = |index: usize| hole(&index.to_string(), "");
        context.insert("problem", &blank.with_stand_ins(stand_in));

        let output = self.of_problems.render(layout, &context);
        let output = output.map_err(|fault| explain(fault).context(blank.id()))?;
        let outline = Arc::new(Outline::of(&output));

        let kept = self.kept[index].write();
        let mut kept = kept.unwrap_or_else(PoisonError::into_inner);
        if kept.len() >= MOST_FORMS {
            kept.clear();
        }
        kept.insert(blank.clone(), outline.clone());

        Ok(outline)
    }
}
