//! Typed text brought to one spelling, and superscripts for printing.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
const PLAIN: &str = "0123456789-+";

fn lowered(superscript: char) -> Option<char> {
    SUPERSCRIPTS
        .chars()
        .zip(PLAIN.chars())
        .find(|&(raised, _)| raised == superscript)
        .map(|(_, plain)| plain)
}

/// A whole number in superscript digits.
pub(crate) fn superscript(number: i32) -> String {
    let raised = |digit| {
        PLAIN
            .find(digit)
            .and_then(|index| SUPERSCRIPTS.chars().nth(index))
    };
    number.to_string().chars().filter_map(raised).collect()
}

/// Folds full-width and compatibility characters, minus signs, multiplication signs and spaces to ASCII.
///
/// Superscripts become `^n` first, since NFKC would turn `10⁵` into `105`.
pub(crate) fn normalize(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) {
        return Cow::Borrowed(text.trim());
    }
    let mut marked = String::with_capacity(text.len() + 4);
    let mut raised = false;
    for character in text.chars() {
        let plain = lowered(character);
        match (plain, character) {
            (Some(_), _) if !raised && !marked.ends_with('^') => marked.push('^'),
            // Keeps `1½` from becoming 11/2, and `10²5` from becoming 10^25.
            (None, '¼'..='¾' | '⅐'..='⅞') => marked.push(' '),
            (None, '0'..='9') if raised => marked.push(' '),
            _ => {}
        }
        raised = plain.is_some();
        marked.push(plain.unwrap_or(if matches!(character, 'º' | '˚') {
            '°'
        } else {
            character
        }));
    }
    let mut folded = String::with_capacity(marked.len());
    for character in marked.nfkc() {
        let after_kana = folded.ends_with(|previous| matches!(previous, 'ぁ'..='ヶ'));
        match character {
            'ー' if after_kana => folded.push(character),
            '−' | 'ー' | '‐'..='―' | '˗' | '⁃' | '➖' | '─' => folded.push('-'),
            '×' | '✕' | '✖' | '⨯' | '·' | '・' | '⋅' | '∙' | '•' | '∗' => {
                folded.push('*')
            }
            '÷' | '⁄' | '∕' => folded.push('/'),
            '、' => folded.push(','),
            '’' | '‘' => folded.push('\''),
            '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}' => {}
            _ if character.is_whitespace() => folded.push(' '),
            _ => folded.push(character),
        }
    }
    Cow::Owned(folded.trim().to_owned())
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
