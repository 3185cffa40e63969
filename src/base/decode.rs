//! Bytes to text, in whichever encoding an editor or spreadsheet saved them.

use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Error, Result};

const REMEDY: &str = "save it again as UTF-8 (in Excel: \"CSV UTF-8\")";

/// Decodes UTF-8, UTF-16, CP932 or Windows-1252, and turns every line end into `\n`.
pub(crate) fn decode(bytes: &[u8]) -> Result<String> {
    let (encoding, mark) =
        Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    // Old Windows programs end a file with Ctrl-Z, and some pad it with zeros.
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0') {
        return Err(Error::new("this is not text in a known encoding").help(REMEDY));
    }
    let text = if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.to_owned()
    };
    if damaged {
        let line = 1 + text
            .lines()
            .take_while(|line| !line.contains(char::REPLACEMENT_CHARACTER))
            .count();
        return Err(Error::new(format!(
            "line {line} is not valid {}, unlike the rest",
            encoding.name()
        ))
        .help(format!(
            "retype the damaged characters on that line, and {REMEDY}"
        )));
    }
    Ok(text)
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    if let Some(utf16) = unmarked_utf16(bytes) {
        return utf16;
    }
    if is_mostly_utf8(bytes) {
        return UTF_8;
    }
    let (western, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
    match SHIFT_JIS.decode_without_bom_handling_and_without_replacement(bytes) {
        Some(japanese)
            if oddities(&japanese, odd_in_japanese) <= oddities(&western, odd_in_western) =>
        {
            SHIFT_JIS
        }
        // Bytes that Windows-1252 leaves unassigned mean Japanese text with some damage.
        None if western.contains(is_unassigned) => SHIFT_JIS,
        _ => WINDOWS_1252,
    }
}

/// ASCII in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(4096)];
    let ascii_at = |low: usize| {
        sample
            .chunks_exact(2)
            .filter(|unit| unit[low] != 0 && unit[1 - low] == 0)
            .count()
    };
    let (little, big) = (ascii_at(0), ascii_at(1));
    let enough = (sample.len() / 20).max(2);
    (little.max(big) >= enough).then_some(if little > big { UTF_16LE } else { UTF_16BE })
}

/// A few bad bytes among many good sequences are damage, not another encoding.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good >= 3 * bad
}

/// Sums how unlikely each non-ASCII character is between its neighbours.
fn oddities(text: &str, odd: fn(char, char, char) -> usize) -> usize {
    let before = std::iter::once(' ').chain(text.chars());
    let after = text.chars().skip(1).chain([' ']);
    text.chars()
        .zip(before.zip(after))
        .filter(|(c, _)| !c.is_ascii())
        .map(|(c, (b, a))| odd(b, c, a))
        .sum()
}

/// Western text read as CP932 shows lone kanji inside Latin words, and lone half-width kana.
fn odd_in_japanese(before: char, c: char, after: char) -> usize {
    let alone = before.is_ascii() && after.is_ascii();
    let half_width_kana = ('\u{ff61}'..='\u{ff9f}').contains(&c);
    let unprintable = c.is_control() || ('\u{e000}'..='\u{f8ff}').contains(&c);
    usize::from(before.is_ascii_alphabetic())
        + usize::from(after.is_ascii_alphabetic())
        + usize::from(alone && half_width_kana)
        + 3 * usize::from(unprintable)
}

/// Japanese text read as Windows-1252 shows runs of accents and rare signs.
fn odd_in_western(before: char, c: char, _after: char) -> usize {
    usize::from(!before.is_ascii())
        + 2 * usize::from("‚ƒ„†‡ˆ‰‹›˜™¤¦¨¬¯¸".contains(c))
        + 3 * usize::from(is_unassigned(c))
}

fn is_unassigned(c: char) -> bool {
    ('\u{80}'..='\u{9f}').contains(&c)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn survives(encoding: &'static Encoding, samples: &[&str]) {
        for sample in samples {
            let text = format!("id,name\n1,{sample}\n");
            assert_eq!(decode(&encoding.encode(&text).0).unwrap(), text);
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
        assert!(
            decode(&bytes)
                .unwrap_err()
                .message()
                .starts_with("line 2 is not valid UTF-8")
        );
        assert!(decode(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR").is_err());
    }
}
