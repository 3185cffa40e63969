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
use crate::render::html::{Math, Size, to_html, to_inline_html};
use crate::render::markdown;

/// The variable that chooses [`Math::Tex`] for one rendering.
pub(super) const MATH_AS_TEX: &str = "math_as_tex";

type TextFilter = fn(&str, Math) -> Result<String>;
type EquationFilter = fn(&[&str], Math) -> Result<String>;

const TEXT_FILTERS: [(&str, TextFilter); 6] = [
    ("markdown", to_html),
    ("inline", to_inline_html),
    ("math", |tex, math| math.formula(tex, Size::Text)),
    ("md", |text, _| markdown::prose(text)),
    ("md_math", |tex, _| markdown::inline_math(tex)),
    ("md_text", |text, _| Ok(markdown::escape(text))),
];

const EQUATION_FILTERS: [(&str, EquationFilter); 2] = [
    ("equation", |sides, math| math.equation(sides)),
    ("md_equation", |sides, _| markdown::equation(sides)),
];

pub(super) fn register(tera: &mut Tera, wording: &Wording) {
    for (name, convert) in TEXT_FILTERS {
        tera.register_filter(name, move |text: &str, _: Kwargs, state: &State| {
            markup(convert(text, chosen_math(state)))
        });
    }

    for (name, convert) in EQUATION_FILTERS {
        tera.register_filter(name, move |value: &Value, _: Kwargs, state: &State| {
            markup(convert(&sides(value), chosen_math(state)))
        });
    }

    tera.register_filter("fill", fill);

    let wording = wording.clone();
    tera.register_filter("number", move |value: &Value, _: Kwargs, _: &State| {
        wording.numbers_in_text(value.to_string())
    });
}

fn chosen_math(state: &State) -> Math {
    match state.get::<bool>(MATH_AS_TEX) {
        Ok(Some(true)) => Math::Tex,
        _ => Math::MathMl,
    }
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
