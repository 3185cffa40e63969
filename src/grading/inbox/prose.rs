//! Brackets and examples in the text of a heading.

pub(super) const OPENING: [char; 4] = ['(', '[', '【', '「'];
pub(super) const CLOSING: [char; 4] = [')', ']', '】', '」'];

/// Words after which a heading gives an example, in lower case and with `|` between them.
const EXAMPLE_WORDS: &str = "e.g.|e.g|eg:|eg |ex:|for example|for instance|example:|such as|like |\
    z.b.|z. b.|p. ej.|ejemplo|exemple|exemplo|例:|例)|例えば|入力例";

/// Folded text without its examples, each of which runs to the end of its bracket or sentence.
pub(super) fn without_examples(text: &str) -> String {
    let lower = text.to_ascii_lowercase();
    let mut kept = String::new();
    let mut at = 0;

    while let Some(sign) = text[at..].chars().next() {
        let is_in_word =
            sign.is_ascii() && lower[..at].ends_with(|c: char| c.is_ascii_alphabetic());
        let word = EXAMPLE_WORDS
            .split('|')
            .find(|word| lower[at..].starts_with(word));

        match word {
            Some(word) if !is_in_word => {
                at += word.len();
                at += length_of_example(&text[at..]);
            }
            _ => {
                kept.push(sign);
                at += sign.len_utf8();
            }
        }
    }
    kept
}

fn length_of_example(example: &str) -> usize {
    let mut depth = 0;

    for (at, sign) in example.char_indices() {
        let ends_sentence = matches!(sign, '。' | '\n') || example[at..].starts_with(". ");
        if depth == 0 && (ends_sentence || CLOSING.contains(&sign)) {
            return at;
        }

        if OPENING.contains(&sign) {
            depth += 1;
        } else if CLOSING.contains(&sign) {
            depth -= 1;
        }
    }
    example.len()
}

/// The text before, inside and after the first bracket.
pub(super) fn next_bracket(text: &str) -> Option<(&str, &str, &str)> {
    let (before, rest) = text.split_once(OPENING)?;

    let mut depth = 0;
    for (at, sign) in rest.char_indices() {
        if OPENING.contains(&sign) {
            depth += 1;
        } else if CLOSING.contains(&sign) && depth > 0 {
            depth -= 1;
        } else if CLOSING.contains(&sign) {
            return Some((before, &rest[..at], &rest[at + sign.len_utf8()..]));
        }
    }
    None
}

pub(super) fn split_while(text: &str, keep: impl Fn(char) -> bool) -> (&str, &str) {
    let end = text.find(|c| !keep(c));
    text.split_at(end.unwrap_or(text.len()))
}
