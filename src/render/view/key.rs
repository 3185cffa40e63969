//! A key as the instructor's lists show it: short, and without its symbol.

use crate::base::{Result, Wording};
use crate::course::{Record, Sheet};
use crate::problem::AnswerKind;
use crate::render::plain::to_plain;
use crate::units::Quantity;

#[derive(Clone, Debug, Default)]
pub(crate) struct ListedKey {
    /// Plain text.
    pub text: String,
    /// TeX, where the key is a formula.
    pub formula: Option<String>,
}

impl ListedKey {
    /// The key of the part at `index` of the problem at `place` on a sheet.
    pub fn new(
        record: &Record,
        sheet: &Sheet,
        place: usize,
        index: usize,
        wording: &Wording,
    ) -> Result<Self> {
        let item = &sheet.items[place];
        let assigned = &record.problems[item.problem];
        let part = &assigned.template.parts[index];
        let typed = &*item.keys[index];

        let text = match part.kind {
            AnswerKind::Formula(_) => {
                let instance = item.solve(assigned)?;
                return Ok(Self::of_formula(instance.key_tex(part, wording)?));
            }
            AnswerKind::Number => wording.numbers_in_text(with_raised_powers(typed)),
            AnswerKind::Choice(_) | AnswerKind::Selection(_) | AnswerKind::Ranking(_) => {
                typed.to_owned()
            }
        };

        Ok(Self {
            text,
            formula: None,
        })
    }

    fn of_formula(tex: String) -> Self {
        Self {
            text: to_plain(&format!("${tex}$")),
            formula: Some(tex),
        }
    }
}

fn with_raised_powers(typed: &str) -> String {
    let is_plain =
        |byte: u8| byte.is_ascii_alphanumeric() && byte != b'e' || b" ./".contains(&byte);
    if typed.bytes().all(is_plain) {
        return typed.to_owned();
    }

    match typed.parse::<Quantity>() {
        Ok(quantity) if quantity.to_string() == typed => quantity.pretty(),
        _ => typed.to_owned(),
    }
}
