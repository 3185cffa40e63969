//! Several answers in one cell, as Moodle writes them: `part 1: x; part 2: y`.

use super::prose::split_while;
use crate::course::roster::heading::is_among;
use crate::table::Value;

/// Moodle's word for a gap, in its language packs.
const GAP_WORDS: &str = "part Part Teil parte Parte partie deel パート 子问题 파트";

/// The answer in each gap, if the cell has gaps. An answer may itself hold a semicolon.
pub(super) fn split(cell: &Value) -> Option<Vec<Value>> {
    let Value::Text(text) = cell else {
        return None;
    };
    let (word, _) = split_while(text, char::is_alphabetic);
    if !is_among(word, GAP_WORDS) {
        return None;
    }

    let after_number = text.strip_prefix(&format!("{word} 1"))?;
    let (colon, _) = split_while(after_number, |c| c.is_whitespace() || ":：".contains(c));
    let colon = colon.trim_end();
    if colon.is_empty() {
        return None;
    }

    let mut rest = &after_number[colon.len()..];
    let mut gaps = Vec::new();
    while let Some((gap, after)) = rest.split_once(&format!("; {word} {}{colon}", gaps.len() + 2)) {
        gaps.push(Value::from_text(gap));
        rest = after;
    }

    gaps.push(Value::from_text(rest));
    Some(gaps)
}

/// The cell that [`split`] reads as these answers.
pub(super) fn join(answers: &[Value]) -> Value {
    let mut gaps = Vec::new();
    for (index, answer) in answers.iter().enumerate() {
        gaps.push(format!("part {}: {}", index + 1, answer.text()));
    }
    Value::from_text(&gaps.join("; "))
}
