//! Typed text brought to one spelling, and superscripts for printing.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
const PLAIN: &str = "0123456789-+";

/// The plain digit or sign for a superscript one.
fn lowered(superscript: char) -> Option<char> {
    let index = SUPERSCRIPTS
        .chars()
        .position(|raised| raised == superscript)?;

    PLAIN.chars().nth(index)
}

/// The superscript for a plain digit or sign.
fn raised(plain: char) -> Option<char> {
    let index = PLAIN.find(plain)?;

    SUPERSCRIPTS.chars().nth(index)
}

/// A whole number in superscript digits.
pub(crate) fn superscript(number: i32) -> String {
    number.to_string().chars().filter_map(raised).collect()
}

/// Folds full-width and compatibility characters, minus signs, multiplication signs and spaces
/// to ASCII.
pub(crate) fn normalize(text: &str) -> Cow<'_, str> {
    let is_plain_ascii = text.bytes().all(|byte| (b' '..=b'~').contains(&byte));
    if is_plain_ascii {
        return Cow::Borrowed(text.trim());
    }

    let folded = fold_to_ascii(&protect_meaning(text));

    Cow::Owned(folded.trim().to_owned())
}

/// Rewrites what NFKC would change the meaning of: it turns `10⁵` into `105`, and `º` into `o`.
fn protect_meaning(text: &str) -> String {
    let mut marked = String::with_capacity(text.len() + 4);
    let mut in_superscript = false;

    for character in text.chars() {
        if let Some(plain) = lowered(character) {
            if !in_superscript && !marked.ends_with('^') {
                marked.push('^');
            }
            marked.push(plain);
            in_superscript = true;
            continue;
        }

        // The spaces keep `1½` from becoming 11/2, and `10²5` from becoming 10^25.
        match character {
            '¼'..='¾' | '⅐'..='⅞' => marked.extend([' ', character]),
            '0'..='9' if in_superscript => marked.extend([' ', character]),
            'º' | '˚' => marked.push('°'),
            _ => marked.push(character),
        }
        in_superscript = false;
    }

    marked
}

/// NFKC, and then the look-alikes that it leaves alone.
fn fold_to_ascii(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());

    for character in text.nfkc() {
        let after_kana = folded.ends_with(|previous| matches!(previous, 'ぁ'..='ヶ'));
        let plain = match character {
            'ー' if after_kana => character,
            '−' | 'ー' | '‐'..='―' | '˗' | '⁃' | '➖' | '─' => '-',
            '×' | '✕' | '✖' | '⨯' | '·' | '・' | '⋅' | '∙' | '•' | '∗' => '*',
            '÷' | '⁄' | '∕' => '/',
            '、' => ',',
            '’' | '‘' => '\'',
            '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}' => continue,
            _ if character.is_whitespace() => ' ',
            _ => character,
        };

        folded.push(plain);
    }

    folded
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn superscripts_stay_exponents_and_wide_characters_fold() {
        assert_eq!(normalize("２．５×10⁻⁵　ｋＮ"), "2.5*10^-5 kN");
        assert_eq!(normalize("ー80 N/㎟"), "-80 N/mm2");
        assert_eq!(normalize("1½ メートル"), "1 1/2 メートル");
    }
}
