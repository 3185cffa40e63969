//! Reads which options were ticked: a list of them, each named as for a choice.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::marking::asked::Asked;
use crate::marking::choice;
use crate::marking::readings::Readings;
use crate::marking::typing::words::{mentions, replace, without_courtesies};
use crate::marking::verdict::Unclear;

/// The indices of options; the one that stands for none is never among them.
pub(in crate::marking) type Ticks = BTreeSet<usize>;

const JOINERS: &str = ", ; 、 ・ & + and および 及び と";
const NOTHING: [&str; 6] = ["0", "none", "nothing", "neither", "なし", "該当なし"];
const EVERYTHING: [&str; 6] = [
    "all",
    "all of them",
    "all of these",
    "すべて",
    "全て",
    "全部",
];
/// With more options than this, `12` may be one of them or two.
const ONE_DIGIT: usize = 9;

pub(in crate::marking) fn read(
    text: &str,
    labels: &[Arc<str>],
    asked: &Asked<'_>,
) -> Result<Readings<Ticks>, Unclear> {
    let count = labels.len();
    let bare = without_courtesies(text).to_lowercase();

    if NOTHING.contains(&&*bare) {
        return Ok(Readings::only(Ticks::new()));
    }
    if EVERYTHING.contains(&&*bare) {
        let mut readings = Readings::only((0..count).collect());
        let option = choice::spelt_out(text, labels, asked);

        readings
            .likely
            .extend(option.map(|index| Ticks::from([index])));
        return Ok(readings);
    }
    if let Some(indices) = numbers(&bare, count + 1) {
        return ticks(&indices, count).map(Readings::only);
    }

    // An option's own words may have a comma or an "and" in them.
    let lists = [text.to_owned(), replace(text, JOINERS, ";")];
    let mut splits = vec![vec![text]];
    splits.extend(lists.iter().map(|list| list.split(';').collect()));

    let mut found = Vec::new();
    for items in splits {
        found.extend(named(&items, labels, asked).ok());
    }

    let mut readings = found.pop().ok_or(Unclear::NotASelection)?;
    for other in found {
        readings.add(other);
    }
    Ok(readings)
}

/// The indices in a text that is nothing but the numbers of some of `offered` options.
fn numbers(text: &str, offered: usize) -> Option<Vec<usize>> {
    // Where decimals take a comma, a spreadsheet may hand back `1,3` as `1.3`.
    let list = replace(text, JOINERS, " ").replace(['(', ')', '[', ']', '.', '番'], " ");
    let mut indices = Vec::new();

    for word in list.split_whitespace() {
        let numbers = if offered <= ONE_DIGIT {
            word.split_inclusive(|_| true).collect()
        } else {
            vec![word]
        };

        for number in numbers {
            let index = number.parse::<usize>().ok()?.checked_sub(1)?;
            indices.push(index);
        }
    }

    let are_offered = indices.iter().all(|&index| index < offered);
    (are_offered && !indices.is_empty()).then_some(indices)
}

/// The options that `items` name, one each.
fn named(
    items: &[&str],
    labels: &[Arc<str>],
    asked: &Asked<'_>,
) -> Result<Readings<Ticks>, Unclear> {
    let mut offered = labels.to_vec();
    offered.push(NOTHING[1].into());

    let mut indices = Vec::new();
    let mut mended = false;
    for item in items.iter().map(|item| item.trim()) {
        if mentions(item, JOINERS) {
            // Read loosely, a list would pass for the one option in it that is recognised.
            let index = choice::spelt_out(item, &offered, asked);
            indices.push(index.ok_or(Unclear::NotASelection)?);
        } else if !item.is_empty() {
            let option = choice::read(item, &offered, asked)?;
            indices.extend(option.likely);
            mended |= option.mended;
        }
    }

    Ok(Readings {
        mended,
        ..Readings::only(ticks(&indices, labels.len())?)
    })
}

/// The index `count` is the option for none, which cannot stand beside another.
fn ticks(indices: &[usize], count: usize) -> Result<Ticks, Unclear> {
    if indices == [count] {
        return Ok(Ticks::new());
    }

    let ticks: Ticks = indices.iter().copied().collect();
    if ticks.is_empty() || ticks.contains(&count) || ticks.len() < indices.len() {
        return Err(Unclear::NotASelection);
    }
    Ok(ticks)
}
