//! The grammar of a unit: its words, and the power of each.

/// The most factors that a unit may have.
pub(super) const MOST_TERMS: usize = 6;
const LARGEST_POWER: i32 = 12;

/// One word of a unit, such as `mm^2` in `kN/mm^2`.
#[derive(Clone, Copy)]
pub(super) struct Word<'a> {
    pub text: &'a str,
    /// 1 if it multiplies, and -1 if it divides.
    pub side: i32,
    /// The power written after it.
    pub power: i32,
}

/// The words of a unit. Everything after a slash divides, as in `kN/m*s`.
pub(super) fn split(text: &str) -> Option<Vec<Word<'_>>> {
    let mut rest = without_leading_one(text.trim());
    let mut words = Vec::new();
    let mut side = 1;

    while !rest.is_empty() {
        let (gap, from_word) = rest.split_at(rest.find(is_letter)?);
        match gap.trim_matches([' ', '(']) {
            "/" => side = -1,
            "" => {}
            "*" | "." | "-" if !words.is_empty() => {}
            _ => return None,
        }

        let word_end = from_word.find(|character| !is_letter(character));
        let (text, after_word) = from_word.split_at(word_end.unwrap_or(from_word.len()));
        let (power, after_power) = leading_power(after_word)?;
        words.push(Word { text, side, power });

        rest = if side < 0 {
            after_power.trim_start_matches([' ', ')'])
        } else {
            after_power.trim_start()
        };
    }

    if words.len() > MOST_TERMS {
        return None;
    }

    Some(words)
}

fn is_letter(character: char) -> bool {
    character.is_alphabetic() || matches!(character, '%' | '°')
}

/// `/m` from `1/m`.
fn without_leading_one(text: &str) -> &str {
    match text.strip_prefix('1') {
        Some(after) if after.trim_start().starts_with('/') => after,
        _ => text,
    }
}

/// Reads `^2`, `**2`, `^(-2)`, `^{2}`, `2` or `-2`, and gives what follows it.
///
/// No power is a power of one.
fn leading_power(text: &str) -> Option<(i32, &str)> {
    let trimmed = text.trim_start();
    let Some(after_sign) = trimmed.strip_prefix('^').or(trimmed.strip_prefix("**")) else {
        let unsigned = text.strip_prefix('-').unwrap_or(text);
        if unsigned.starts_with(|first: char| first.is_ascii_digit()) {
            return leading_exponent(text);
        }
        return Some((1, text));
    };

    let exponent = after_sign.trim_start();
    let Some(inside) = exponent.strip_prefix(['(', '{']) else {
        return leading_exponent(exponent);
    };

    let (power, after) = leading_exponent(inside)?;
    let after_bracket = after.strip_prefix([')', '}'])?;

    Some((power, after_bracket))
}

/// Reads a whole number that a unit may be raised to, and gives what follows it.
fn leading_exponent(text: &str) -> Option<(i32, &str)> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let after = unsigned.trim_start_matches(|digit: char| digit.is_ascii_digit());
    let written = &text[..text.len() - after.len()];

    let power: i32 = written.parse().ok()?;
    if power == 0 || !(-LARGEST_POWER..=LARGEST_POWER).contains(&power) {
        return None;
    }

    Some((power, after))
}
