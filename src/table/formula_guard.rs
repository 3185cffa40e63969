//! Keeps a spreadsheet from running text in a CSV file as a formula, reversibly.

use std::borrow::Cow;

/// Puts an apostrophe before text that would be run. A plain negative number is harmless and stays as it is.
pub(super) fn apply(text: &str) -> Cow<'_, str> {
    let is_number = || text.ends_with(|c: char| c.is_ascii_digit()) && text.parse::<f64>().is_ok();
    if starts_formula(text) && !is_number() {
        format!("'{text}").into()
    } else {
        text.into()
    }
}

/// Removes our apostrophe, or the `="…"` with which other programs protect leading zeros.
pub(super) fn undo(text: &str) -> &str {
    let guarded = text.strip_prefix('\'').filter(|rest| starts_formula(rest));
    let wrapped = || {
        text.strip_prefix("=\"")?
            .strip_suffix('"')
            .filter(|inner| !inner.contains('"'))
    };
    guarded.or_else(wrapped).unwrap_or(text)
}

/// Looks past apostrophes, so that text which already seems guarded gains one more and reads back the same.
fn starts_formula(text: &str) -> bool {
    text.trim_start_matches(|c: char| c == '\'' || c.is_whitespace())
        .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}
