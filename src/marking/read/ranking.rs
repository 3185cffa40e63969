//! Reads an order of labels, written in either direction.

use std::sync::Arc;

use super::{Answer, Unclear, strip_word};

/// Names of the ranked quantity that students put before each label, as in `P_A > P_B`.
const QUANTITIES: [&str; 7] = ["Pcr,", "Pcr_", "Pcr", "P_", "P", "column", "柱"];

pub(super) fn read(text: &str, labels: &[Arc<str>]) -> Result<Answer, Unclear> {
    let mut places: Vec<Option<usize>> = vec![None; labels.len()];
    let (mut place, mut tied, mut falling, mut rising) = (0, false, false, false);
    // What stands before a colon names the answer, as in `order: C > A > B`.
    let listed = text.split_once(':').filter(|(name, _)| {
        ["order", "ranking", "rank", "順", "順序", "大きい順"]
            .contains(&name.trim().to_lowercase().as_str())
    });
    let listed = listed
        .map_or(text, |(_, listed)| listed)
        .replace(" and ", " ");
    let mut rest = listed.as_str();
    while let Some(sign) = rest.chars().next() {
        let after = |quantity: &&str| {
            leading_label(
                strip_word(rest, quantity)?.trim_start_matches([' ', '(', '{']),
                labels,
            )
        };
        let own = leading_label(rest, labels).filter(|_| strip_word(rest, "column").is_none());
        let label = own.or_else(|| QUANTITIES.iter().find_map(after));
        if let Some((index, after)) = label {
            place += usize::from(!std::mem::take(&mut tied));
            if places[index].replace(place).is_some() {
                return Err(Unclear::NotARanking);
            }
            rest = after;
            continue;
        }
        let pair = ["->", "=>", ">=", "<="]
            .into_iter()
            .find(|pair| rest.starts_with(pair));
        match (pair, sign) {
            (Some("->" | "=>"), _) => {}
            (_, '>' | '≥' | '≧' | '〉' | '≫') => falling = true,
            (_, '<' | '≤' | '≦' | '〈' | '≪') => rising = true,
            (_, '=') => tied = true,
            _ if " ,;-/*.→⇒()[]{}「」\"'".contains(sign) => {}
            _ => return Err(Unclear::NotARanking),
        }
        rest = &rest[pair.map_or(sign.len_utf8(), str::len)..];
    }
    let places: Vec<usize> = places
        .into_iter()
        .collect::<Option<_>>()
        .filter(|_| !(falling && rising))
        .ok_or(Unclear::NotARanking)?;
    Ok(Answer::Ranking(if rising {
        places.into_iter().map(|own| place - own).collect()
    } else {
        places
    }))
}

/// The longest label that `text` starts with, and the text after it.
fn leading_label<'a>(text: &'a str, labels: &[Arc<str>]) -> Option<(usize, &'a str)> {
    labels
        .iter()
        .enumerate()
        .filter_map(|(index, label)| Some((index, strip_word(text, label)?)))
        .min_by_key(|(_, rest)| rest.len())
}
