//! A built-in layout is run once for each form of a problem, with stand-ins for its texts. Each
//! student's texts then go into the holes, through the filters that the stand-ins went through.
//!
//! An instructor's layouts may do anything with a text, so they are always run in full.

use std::ops::Range;
use std::sync::{Arc, LazyLock};

use ahash::RandomState;
use smallvec::SmallVec;
use tera::{Context, Tera};

use super::faults::explain;
use super::filters::{self, Filter};
use crate::base::{Error, Result, SharedCache};
use crate::render::html::Math;
use crate::render::view::{Blank, Filling, Form};

/// Room enough for the holes of a paper of ten problems, and what is between them.
const USUAL_PIECES: usize = 48;

/// A layout that a paper includes for each of its problems.
#[derive(Clone, Copy, Debug)]
pub(super) enum ProblemLayout {
    Html,
    Markdown,
    MarkdownWorking,
}

impl ProblemLayout {
    const ALL: [Self; 3] = [Self::Html, Self::Markdown, Self::MarkdownWorking];

    fn name(self) -> &'static str {
        match self {
            Self::Html => "problem.html",
            Self::Markdown => "problem.md",
            Self::MarkdownWorking => "working.md",
        }
    }
}

/// What each [`ProblemLayout`] has given for one problem, if it was asked.
pub(super) type LaidOut = [Option<String>; ProblemLayout::ALL.len()];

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

#[derive(Clone, Copy, Debug)]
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
}

/// What a filter made of a filling, and where that stands in which text.
struct Filled<'a> {
    filling: &'a Filling,
    filter: Filter,
    text: usize,
    place: Range<usize>,
}

/// Fills each outline from its form. It goes hole by hole, since one hole has much the same text
/// for every student, and often the very same.
fn fill_each(forms: &[Form], outlines: &[Arc<Outline>], room: usize) -> Result<Vec<String>> {
    let mut texts = Vec::from_iter(forms.iter().map(|_| String::with_capacity(room)));
    let longest = outlines.iter().map(|outline| outline.0.len()).max();

    for index in 0..longest.unwrap_or_default() {
        let mut latest: Option<Filled<'_>> = None;

        for (row, (form, outline)) in forms.iter().zip(outlines).enumerate() {
            let Some((stretch, hole)) = outline.0.get(index) else {
                continue;
            };
            let (earlier, rest) = texts.split_at_mut(row);
            let text = &mut rest[0];

            text.push_str(stretch);
            let Some(Hole { filling, filter }) = *hole else {
                continue;
            };
            let filling = &form.fillings[filling];

            if let Some(same) = &latest
                && same.filter == filter
                && same.filling == filling
            {
                text.push_str(&earlier[same.text][same.place.clone()]);
                continue;
            }

            let start = text.len();
            push_filling(text, filling, filter).map_err(|error| error.context(form.blank.id()))?;
            latest = Some(Filled {
                filling,
                filter,
                text: row,
                place: start..text.len(),
            });
        }
    }

    Ok(texts)
}

fn push_filling(page: &mut String, filling: &Filling, filter: Filter) -> Result<()> {
    match filling {
        Filling::Text(text) => filter.push(page, &[text], Math::MathMl),
        Filling::Sides(sides) => {
            let sides = SmallVec::<[&str; 6]>::from_iter(sides.iter().map(String::as_str));
            filter.push(page, &sides, Math::MathMl)
        }
    }
}

/// The built-in layouts, and the outlines that they have given so far.
#[derive(Debug)]
pub(super) struct Outlines {
    /// Its layouts of a problem give only a hole.
    of_papers: Tera,
    /// Its filters make holes of stand-ins.
    of_problems: Tera,
    /// One for each [`ProblemLayout`].
    kept: [SharedCache<Blank, Arc<Outline>>; ProblemLayout::ALL.len()],
}

impl Outlines {
    pub fn new(built_in: &Tera) -> Result<Self> {
        let mut of_papers = built_in.clone();
        let names = ProblemLayout::ALL.map(ProblemLayout::name);
        let holes = names.map(|name| (name, hole("{{ problem }}", name)));
        of_papers.add_raw_templates(holes).map_err(explain)?;

        let mut of_problems = built_in.clone();
        filters::register_conversions(&mut of_problems, Math::MathMl, filtered_hole);

        Ok(Self {
            of_papers,
            of_problems,
            kept: Default::default(),
        })
    }

    /// Each form in these layouts. It is quickest for several students' forms of one template.
    pub fn lay_out(&self, forms: &[Form], layouts: &[ProblemLayout]) -> Result<Vec<LaidOut>> {
        let mut problems = vec![LaidOut::default(); forms.len()];

        for &layout in layouts {
            let texts = self.lay_out_in(layout, forms)?;

            for (problem, text) in problems.iter_mut().zip(texts) {
                problem[layout as usize] = Some(text);
            }
        }

        Ok(problems)
    }

    /// A paper with holes for its `problems`, which in `fields` are their indices.
    pub fn paper(&self, layout: &str, fields: &Context) -> Result<String> {
        self.of_papers.render(layout, fields).map_err(explain)
    }

    fn lay_out_in(&self, layout: ProblemLayout, forms: &[Form]) -> Result<Vec<String>> {
        let mut outlines = Vec::with_capacity(forms.len());
        for alike in forms.chunk_by(|first, second| first.blank == second.blank) {
            let outline = self.outline(layout, &alike[0].blank)?;
            outlines.resize(outlines.len() + alike.len(), outline);
        }

        // The first tells how much room the others need.
        let first = forms.len().min(1);
        let mut texts = fill_each(&forms[..first], &outlines[..first], 0)?;
        let room = texts.first().map_or(0, |text| text.len() + text.len() / 4);

        texts.extend(fill_each(&forms[first..], &outlines[first..], room)?);
        Ok(texts)
    }

    fn outline(&self, layout: ProblemLayout, blank: &Blank) -> Result<Arc<Outline>> {
        self.kept[layout as usize].get_or_make(blank, || {
            let mut context = Context::new();
            let stand_in = |index: usize| hole(&index.to_string(), "");
            context.insert("problem", &blank.with_stand_ins(stand_in));

            let output = self.of_problems.render(layout.name(), &context);
            let output = output.map_err(|fault| explain(fault).context(blank.id()))?;
            Ok(Arc::new(Outline::of(&output)))
        })
    }
}

/// The pieces of a `paper` from [`Outlines::paper`], with its problems in their holes.
pub(super) fn pieces<'a>(paper: &'a str, problems: &'a [LaidOut]) -> Result<Vec<&'a str>> {
    let mut pieces = Vec::with_capacity(USUAL_PIECES);

    for Stretch { text, hole } in stretches(paper) {
        pieces.push(text);

        if let Some((index, name)) = hole {
            let layout = ProblemLayout::ALL.iter().position(|it| it.name() == name);
            let text = layout.and_then(|layout| problems[index][layout].as_deref());
            pieces.push(text.ok_or_else(|| Error::new(format!("`{name}` was not laid out")))?);
        }
    }

    Ok(pieces)
}
