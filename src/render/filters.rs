//! The filters that layouts use.
//!
//! | for HTML | for Markdown | takes |
//! |---|---|---|
//! | `markdown`, `inline` | `md` | an author's Markdown |
//! | `math` | `md_math` | TeX, for running text |
//! | `equation` | `md_equation` | TeX, or a list of sides that are equal |
//! | | `md_text` | plain text |
//!
//! `fill(name=value, …)` fills the `{name}` slots of a phrase.

use tera::{Kwargs, State, Tera, TeraResult, Value};

use super::math::{Math, Size};
use super::{portable, to_html, to_inline_html};
use crate::base::{Result, fill_slots};

/// The variable that chooses [`Math::Tex`] for one rendering.
pub(super) const MATH_AS_TEX: &str = "math_as_tex";

type Conversion = fn(&str, Math) -> Result<String>;

const OF_TEXT: [(&str, Conversion); 6] = [
    ("markdown", to_html),
    ("inline", to_inline_html),
    ("math", |tex, math| {
        let mut html = String::new();
        math.push(&mut html, tex, Size::Text).map(|()| html)
    }),
    ("md", |markdown, _| portable::prose(markdown)),
    ("md_math", |tex, _| portable::inline(tex)),
    ("md_text", |text, _| Ok(portable::text(text))),
];

pub(super) fn register(tera: &mut Tera) {
    for (name, convert) in OF_TEXT {
        tera.register_filter(name, move |text: &str, _: Kwargs, state: &State| {
            markup(convert(text, math(state)))
        });
    }
    tera.register_filter("equation", |value: &Value, _: Kwargs, state: &State| {
        markup(math(state).equation(&sides(value)))
    });
    tera.register_filter("md_equation", |value: &Value, _: Kwargs, _: &State| {
        markup(portable::equation(&sides(value)))
    });
    tera.register_filter("fill", fill);
}

fn math(state: &State) -> Math {
    if matches!(state.get::<bool>(MATH_AS_TEX), Ok(Some(true))) {
        Math::Tex
    } else {
        Math::MathMl
    }
}

fn markup(converted: Result<String>) -> TeraResult<Value> {
    converted
        .map(|text| Value::safe_string(&text))
        .map_err(|error| tera::Error::message(error.message()))
}

fn sides(value: &Value) -> Vec<&str> {
    value
        .as_array()
        .unwrap_or(std::slice::from_ref(value))
        .iter()
        .filter_map(Value::as_str)
        .collect()
}

fn fill(phrase: &str, slots: Kwargs, _: &State) -> String {
    fill_slots(phrase, |name| {
        Some(slots.get::<Value>(name).ok()??.to_string())
    })
}
