//! A row's identifier, such as `Participant 7001`. Its number is also in the names of the folders
//! that hold the student's files.

use super::columns::IDENTIFIER;
use crate::course::roster::heading::{heading_key, is_among};
use crate::table::Row;

const PARTICIPANT: &str = "participant 参加者 teilnehmerin participante partecipante deelnemer \
                           参与人 참가자";
/// A few letters before a number make a student number, and not a word for a participant.
const SHORTEST_WORD_BYTES: usize = 6;

/// The number after a word that is known to be Moodle's, which marks any table as a worksheet.
pub(crate) fn known_participant(row: &Row) -> Option<u64> {
    let (word, number) = word_and_number(row)?;
    is_among(&word, PARTICIPANT).then_some(number)
}

/// The number after a word of any language, for a table that is said to be a worksheet.
pub(super) fn any_participant(row: &Row) -> Option<u64> {
    let (word, number) = word_and_number(row)?;
    let is_word = word.len() >= SHORTEST_WORD_BYTES && !word.contains(char::is_numeric);

    is_word.then_some(number)
}

fn word_and_number(row: &Row) -> Option<(String, u64)> {
    let key = heading_key(&row.get(IDENTIFIER).text());
    let word = key.trim_end_matches(|sign: char| sign.is_ascii_digit());

    Some((word.to_owned(), key[word.len()..].parse().ok()?))
}
