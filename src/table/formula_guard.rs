//! Keeps a spreadsheet from running text in a CSV file as a formula, reversibly.

use std::borrow::Cow;

/// Puts an apostrophe before text that would be run. A plain negative number is harmless, as is
/// the lone dash that stands for nothing.
pub(super) fn apply(text: &str) -> Cow<'_, str> {
    if text == "-" || !starts_formula(text) {
        return text.into();
    }

    let is_number = text.ends_with(|c: char| c.is_ascii_digit()) && text.parse::<f64>().is_ok();
    if is_number {
        text.into()
    } else {
        format!("'{text}").into()
    }
}

/// Removes our apostrophe, or the `="…"` with which other programs protect leading zeros.
pub(super) fn undo(text: &str) -> &str {
    if let Some(guarded) = text.strip_prefix('\'')
        && starts_formula(guarded)
    {
        return guarded;
    }

    let wrapped = text
        .strip_prefix("=\"")
        .and_then(|rest| rest.strip_suffix('"'));
    match wrapped {
        Some(inner) if !inner.contains('"') => inner,
        _ => text,
    }
}

/// Looks past apostrophes, so that text which seems guarded gains another and reads back the same.
fn starts_formula(text: &str) -> bool {
    let text = text.trim_start_matches(|c: char| c == '\'' || c.is_whitespace());
    text.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lone_dash_is_written_as_it_is_and_read_either_way() {
        assert_eq!([apply("-"), apply("-a")], ["-", "'-a"]);
        assert_eq!([undo("-"), undo("'-")], ["-", "-"]);
    }
}
