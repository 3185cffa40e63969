//! Text from a file, made fit for a message.

/// The start of a text, on one line.
pub(crate) fn excerpt(text: &str) -> String {
    const SHOWN_CHARS: usize = 60;
    on_one_line(text, SHOWN_CHARS)
}

/// At most `chars` characters of a text, with spaces for its line breaks.
pub(crate) fn on_one_line(text: &str, chars: usize) -> String {
    let mut line = String::new();

    for (count, character) in text.chars().enumerate() {
        if count == chars {
            line.push('…');
            break;
        }
        line.push(if character.is_control() {
            ' '
        } else {
            character
        });
    }
    line
}

/// The first `most` items, and how many more there are.
pub(super) fn first_few(items: &[impl ToString], most: usize, separator: &str) -> String {
    let shown: Vec<String> = items.iter().take(most).map(ToString::to_string).collect();
    let shown = shown.join(separator);

    if items.len() > most {
        format!("{shown} and {} more", items.len() - most)
    } else {
        shown
    }
}
