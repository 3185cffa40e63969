//! The filters that layouts use.
//!
//! | for HTML | for Markdown | takes |
//! |---|---|---|
//! | `markdown`, `inline` | `md` | an author's Markdown |
//! | `math` | `md_math` | TeX, for running text |
//! | `equation` | `md_equation` | TeX, or a list of sides that are equal |
//! | | `md_text` | plain text |
//!
//! `fill(name=value, …)` fills the `{name}` slots of a phrase. `number` writes a number with the
//! assignment's decimal mark.

use tera::{Kwargs, State, Tera, TeraResult, Value};

use crate::base::{Result, Wording, fill_slots};
use crate::render::html::{Math, Size, push_html, push_inline_html};
use crate::render::markdown;

/// The variable that tells a layout that its math is [`Math::Tex`].
pub(super) const MATH_AS_TEX: &str = "math_as_tex";

/// A conversion that adds its result to a page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Filter {
    Prose,
    Inline,
    Math,
    Equation,
    MarkdownProse,
    MarkdownMath,
    MarkdownText,
    MarkdownEquation,
    /// Leaves text as it is.
    Plain,
}

const CONVERSIONS: [(&str, Filter); 8] = [
    ("markdown", Filter::Prose),
    ("inline", Filter::Inline),
    ("math", Filter::Math),
    ("equation", Filter::Equation),
    ("md", Filter::MarkdownProse),
    ("md_math", Filter::MarkdownMath),
    ("md_text", Filter::MarkdownText),
    ("md_equation", Filter::MarkdownEquation),
];

impl Filter {
    /// The conversion with this name, or else [`Self::Plain`].
    pub fn named(name: &str) -> Self {
        let conversion = CONVERSIONS.iter().find(|(known, _)| *known == name);

        conversion.map_or(Self::Plain, |&(_, filter)| filter)
    }

    /// Adds one text, or the sides of an equation.
    pub fn push(self, page: &mut String, texts: &[&str], math: Math) -> Result<()> {
        let text = texts.first().copied().unwrap_or_default();

        match self {
            Self::Prose => push_html(page, text, math)?,
            Self::Inline => push_inline_html(page, text, math)?,
            Self::Math => math.push(page, text, Size::Text)?,
            Self::Equation => math.push_equation(page, texts)?,
            Self::MarkdownProse => markdown::push_prose(page, text)?,
            Self::MarkdownMath => page.push_str(&markdown::inline_math(text)?),
            Self::MarkdownText => markdown::push_escaped(page, text),
            Self::MarkdownEquation => markdown::push_equation(page, texts)?,
            Self::Plain => page.push_str(text),
        }
        Ok(())
    }
}

/// Gives what a filter, which is named second, is to make of a text in place of converting it.
type Exception = fn(&str, &str) -> Option<String>;

pub(super) const NO_EXCEPTION: Exception = |_, _| None;

/// Adds the conversions, which set math in this way. They replace any that were added before.
pub(super) fn register_conversions(tera: &mut Tera, math: Math, exception: Exception) {
    for (name, filter) in CONVERSIONS {
        let convert = move |texts: &[&str]| {
            if let Some(instead) = texts.first().and_then(|text| exception(text, name)) {
                return markup(Ok(instead));
            }

            let mut converted = String::new();
            let outcome = filter.push(&mut converted, texts, math);
            markup(outcome.and(Ok(converted)))
        };

        if matches!(filter, Filter::Equation | Filter::MarkdownEquation) {
            tera.register_filter(name, move |value: &Value, _: Kwargs, _: &State| {
                convert(&sides(value))
            });
        } else {
            tera.register_filter(name, move |text: &str, _: Kwargs, _: &State| {
                convert(&[text])
            });
        }
    }
}

pub(super) fn register(tera: &mut Tera, wording: &Wording) {
    register_conversions(tera, Math::MathMl, NO_EXCEPTION);
    tera.register_filter("fill", fill);

    let wording = wording.clone();
    tera.register_filter("number", move |value: &Value, _: Kwargs, _: &State| {
        wording.numbers_in_text(value.to_string())
    });
}

/// A conversion's result, which the layout must not escape again.
fn markup(converted: Result<String>) -> TeraResult<Value> {
    match converted {
        Ok(text) => Ok(Value::safe_string(&text)),
        Err(error) => Err(tera::Error::message(error.message())),
    }
}

/// The texts of a list, or the one text that is given.
fn sides(value: &Value) -> Vec<&str> {
    let values = value.as_array().unwrap_or(std::slice::from_ref(value));
    values.iter().filter_map(Value::as_str).collect()
}

fn fill(phrase: &str, slots: Kwargs, _: &State) -> String {
    fill_slots(phrase, |name| {
        let value = slots.get::<Value>(name).ok().flatten()?;
        Some(value.to_string())
    })
}
