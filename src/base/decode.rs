//! Bytes to text, in whichever encoding an editor or spreadsheet saved them.

use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Error, Result};

const REMEDY: &str = "save it again as UTF-8 (in Excel: \"CSV UTF-8\")";
/// How much of a file is looked at to recognise UTF-16.
const SAMPLE_BYTES: usize = 4096;

/// Decodes UTF-8, UTF-16, CP932 or Windows-1252, and turns every line end into `\n`.
pub(crate) fn decode(bytes: &[u8]) -> Result<String> {
    let (encoding, body) = match Encoding::for_bom(bytes) {
        Some((encoding, mark_length)) => (encoding, &bytes[mark_length..]),
        None => (unmarked_encoding(bytes), bytes),
    };
    let (text, is_damaged) = encoding.decode_without_bom_handling(body);

    // Old Windows programs end a file with Ctrl-Z, and some pad it with zeros.
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0') {
        return Err(Error::new("this is not text in a known encoding").help(REMEDY));
    }

    let text = with_unix_line_ends(text);
    if is_damaged {
        return Err(damage(&text, encoding));
    }

    Ok(text)
}

/// The name of the encoding that [`decode`] takes `bytes` to be in, unless it is a form of Unicode.
pub(super) fn guessed_encoding(bytes: &[u8]) -> Option<&'static str> {
    let encoding = unmarked_encoding(bytes);

    if Encoding::for_bom(bytes).is_some() {
        None
    } else if encoding == SHIFT_JIS {
        Some("Shift_JIS")
    } else if encoding == WINDOWS_1252 {
        Some("Windows-1252")
    } else {
        None
    }
}

fn with_unix_line_ends(text: &str) -> String {
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.to_owned()
    }
}

/// Names the first line that could not be decoded.
fn damage(text: &str, encoding: &'static Encoding) -> Error {
    let sound_lines = text
        .lines()
        .take_while(|line| !line.contains(char::REPLACEMENT_CHARACTER));
    let line = sound_lines.count() + 1;

    let name = encoding.name();
    let cause = format!("line {line} is not valid {name}, unlike the rest");
    let remedy = format!("retype the damaged characters on that line, and {REMEDY}");

    Error::new(cause).help(remedy)
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    if let Some(utf16) = unmarked_utf16(bytes) {
        return utf16;
    }

    if is_mostly_utf8(bytes) {
        UTF_8
    } else if is_likelier_japanese(bytes) {
        SHIFT_JIS
    } else {
        WINDOWS_1252
    }
}

/// ASCII in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];

    let mut little_endian = 0;
    let mut big_endian = 0;
    for unit in sample.chunks_exact(2) {
        match unit {
            [1..=255, 0] => little_endian += 1,
            [0, 1..=255] => big_endian += 1,
            _ => {}
        }
    }

    // A tenth of the characters.
    let enough = (sample.len() / 20).max(2);
    if little_endian < enough && big_endian < enough {
        None
    } else if little_endian > big_endian {
        Some(UTF_16LE)
    } else {
        Some(UTF_16BE)
    }
}

/// A few bad bytes among many good sequences are damage, not another encoding.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut good = 0;
    let mut bad = 0;

    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        if !chunk.invalid().is_empty() {
            bad += 1;
        }
    }

    good >= 3 * bad
}

/// Whether the bytes read at least as well in CP932 as in Windows-1252.
fn is_likelier_japanese(bytes: &[u8]) -> bool {
    let (western, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
    let japanese = SHIFT_JIS.decode_without_bom_handling_and_without_replacement(bytes);

    let Some(japanese) = japanese else {
        // Bytes that Windows-1252 leaves unassigned mean Japanese text with some damage.
        return western.contains(is_unassigned);
    };

    oddities(&japanese, odd_in_japanese) <= oddities(&western, odd_in_western)
}

/// Sums how unlikely each non-ASCII character is between its neighbours.
fn oddities(text: &str, oddity: fn(char, char, char) -> usize) -> usize {
    let mut characters = text.chars().peekable();
    let mut before = ' ';
    let mut sum = 0;

    while let Some(character) = characters.next() {
        if !character.is_ascii() {
            let after = characters.peek().copied().unwrap_or(' ');
            sum += oddity(before, character, after);
        }
        before = character;
    }

    sum
}

/// Western text read as CP932 shows lone kanji inside Latin words, and lone half-width kana.
fn odd_in_japanese(before: char, character: char, after: char) -> usize {
    let is_alone = before.is_ascii() && after.is_ascii();
    let is_half_width_kana = ('\u{ff61}'..='\u{ff9f}').contains(&character);
    let is_private = ('\u{e000}'..='\u{f8ff}').contains(&character);

    usize::from(before.is_ascii_alphabetic())
        + usize::from(after.is_ascii_alphabetic())
        + usize::from(is_alone && is_half_width_kana)
        + 3 * usize::from(character.is_control() || is_private)
}

/// Japanese text read as Windows-1252 shows runs of accents and rare signs.
fn odd_in_western(before: char, character: char, _after: char) -> usize {
    let is_rare_sign = "‚ƒ„†‡ˆ‰‹›˜™¤¦¨¬¯¸".contains(character);

    usize::from(!before.is_ascii())
        + 2 * usize::from(is_rare_sign)
        + 3 * usize::from(is_unassigned(character))
}

fn is_unassigned(character: char) -> bool {
    ('\u{80}'..='\u{9f}').contains(&character)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn survives(encoding: &'static Encoding, samples: &[&str]) {
        for sample in samples {
            let text = format!("id,name\n1,{sample}\n");
            let (bytes, ..) = encoding.encode(&text);

            assert_eq!(decode(&bytes).unwrap(), text);
        }
    }

    #[test]
    fn short_japanese_text_survives_cp932() {
        survives(
            SHIFT_JIS,
            &[
                "学生髙",
                "林",
                "谷",
                "問1a",
                "学生A",
                "ｶﾞｸｾｲ",
                "2×10",
                "250kＮ",
                "１２",
                "3㎝",
            ],
        );
    }

    #[test]
    fn short_western_text_survives_windows_1252() {
        survives(
            WINDOWS_1252,
            &[
                "Müller",
                "José",
                "Renée",
                "mm²",
                "2×10",
                "O’Neil",
                "Conceição",
                "Éva",
                "30°",
                "5 µm",
            ],
        );
    }

    #[test]
    fn utf16_is_read_with_or_without_its_mark() {
        for text in ["\u{feff}学籍番号\t1a\r\n1\t2\r", "学籍番号\t1a\r\n1\t2\r"] {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes: Vec<u8> = text.encode_utf16().flat_map(order).collect();
                assert_eq!(decode(&bytes).unwrap(), "学籍番号\t1a\n1\t2\n");
            }
        }
    }

    #[test]
    fn damage_is_named_by_line_rather_than_read_as_another_encoding() {
        let bytes = ["学籍番号\n".as_bytes(), b"caf\xe9\n"].concat();
        let error = decode(&bytes).unwrap_err();

        assert!(error.message().starts_with("line 2 is not valid UTF-8"));
    }

    #[test]
    fn an_image_is_not_taken_for_text() {
        let error = decode(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR").unwrap_err();

        assert_eq!(error.message(), "this is not text in a known encoding");
    }
}
