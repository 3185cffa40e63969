//! Working before a result: statements such as `K = 0.5, so lk = K L = 1.5 m`, each a chain of
//! equals.

use super::words::entry_at;

/// These introduce a conclusion.
const THEREFORE: &str = "so therefore thus hence giving gives which_gives i.e. → ⇒ ⟹ => -> ∴ \
    よって したがって 従って ゆえに 故に より から なので ので つまり すなわち";
/// These only part one statement from the next.
const BESIDES: &str = "; 。 and with where using since because when for then ただし のとき として";
const EQUALS: [char; 6] = ['=', '≈', '≒', '≃', '≅', ':'];

/// One chain of things that are said to be equal.
#[derive(Debug)]
pub(in crate::marking) struct Statement<'a> {
    /// All but the last: names, formulas, and the same with numbers put in.
    pub working: Vec<&'a str>,
    pub result: &'a str,
    /// Whether it is introduced as following from the statements before it.
    pub is_conclusion: bool,
}

/// The statements of an answer, in order. Nothing inside brackets is cut.
pub(in crate::marking) fn statements(text: &str) -> Vec<Statement<'_>> {
    let mut statements = Vec::new();
    let mut links = Vec::new();
    let mut is_conclusion = false;
    let mut start = 0;

    for (at, sign) in outside_brackets(text).chain([(text.len(), ';')]) {
        if at < start {
            continue;
        }
        let therefore = entry_at(text, at, THEREFORE);
        let separator = match therefore.or_else(|| entry_at(text, at, BESIDES)) {
            Some(entry) => Some(entry.len()),
            None => (at == text.len() || is_stop(text, at)).then_some(1),
        };

        if let Some(length) = separator {
            links.push(text[start..at].trim());
            links.retain(|link| !link.is_empty());
            if let Some(result) = links.pop() {
                statements.push(Statement {
                    working: std::mem::take(&mut links),
                    result,
                    is_conclusion,
                });
                is_conclusion = false;
            }
            is_conclusion |= therefore.is_some();
            start = at + length;
        } else if EQUALS.contains(&sign) && !is_comparison_or_ratio(text, at) {
            links.push(text[start..at].trim());
            start = at + sign.len_utf8();
        }
    }
    statements
}

/// `text` without each clause that has no digits and `is_dropped`. Brackets and commas part
/// clauses.
pub(in crate::marking) fn without_clauses(
    text: &str,
    mut is_dropped: impl FnMut(&str) -> bool,
) -> String {
    const BREAKS: [char; 6] = ['(', ')', '[', ']', ',', ';'];
    let mut kept = String::with_capacity(text.len());
    let mut has_dropped = false;

    for piece in text.split_inclusive(BREAKS) {
        let clause = piece.trim_end_matches(BREAKS);
        if !clause.contains(is_digit) && is_dropped(clause) {
            kept += &piece[clause.len()..];
            has_dropped = true;
        } else {
            kept += piece;
        }
    }

    if has_dropped {
        kept = kept.replace("()", " ").replace("[]", " ");
    }
    kept
}

fn outside_brackets(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0_usize;

    text.char_indices().filter(move |(_, sign)| {
        match sign {
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0
    })
}

fn is_digit(sign: char) -> bool {
    sign.is_ascii_digit()
}

/// A comma outside a number, or a full stop before a new sentence.
fn is_stop(text: &str, at: usize) -> bool {
    let (before, from) = text.split_at(at);

    match (from.strip_prefix(','), from.strip_prefix(". ")) {
        (Some(after), _) => !(before.ends_with(is_digit) && after.starts_with(is_digit)),
        (_, Some(after)) => after.starts_with(char::is_uppercase),
        _ => false,
    }
}

/// The `=` of `<=` or `!=`, or the colon of `1:2`.
fn is_comparison_or_ratio(text: &str, at: usize) -> bool {
    let (before, from) = text.split_at(at);

    match from.strip_prefix(':') {
        Some(after) => before.ends_with(is_digit) && after.starts_with(is_digit),
        None => before.ends_with(['<', '>', '!', '/']),
    }
}
