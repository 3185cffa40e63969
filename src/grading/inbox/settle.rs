//! Which of a student's entries count: the latest that came in time.

use std::collections::{BTreeMap, BTreeSet};

use chrono::{NaiveDateTime, TimeDelta};

use super::time::Time;
use super::{Class, HandIn, InboxOptions, Origin, RawAnswer, Submission};
use crate::base::{Error, Result};
use crate::course::{Student, StudentId};

/// The most by which two clocks on Earth differ.
const WIDEST_ZONE_GAP: TimeDelta = TimeDelta::hours(26);
/// Superseded rows named in one warning.
const ORIGINS_LISTED: usize = 5;

pub(super) fn settle(
    entries: Vec<HandIn>,
    class: &Class,
    options: &InboxOptions,
    warnings: &mut Vec<String>,
) -> Result<Vec<Option<Submission>>> {
    let mut by_student: Vec<Vec<HandIn>> = class.students.iter().map(|_| Vec::new()).collect();
    let filled = entries
        .into_iter()
        .filter(|entry| entry.answers.iter().any(|(_, answer)| answer.is_some()));
    filled.for_each(|entry| by_student[entry.student].push(entry));
    let deadline = options
        .deadline
        .map(|deadline| deadline.or_in(options.time_zone));
    if let Some(deadline) = deadline {
        warnings.extend(deadline_caveats(by_student.iter().flatten(), deadline));
    }
    let settle_one = |(entries, student): (Vec<HandIn>, &Student)| {
        let counted = in_order(&entries, deadline, 0);
        if counted != in_order(&entries, deadline, 1) {
            return Err(ambiguous_date(&entries, &student.id));
        }
        warnings.extend(lateness(&entries, deadline, &student.id));
        let counted: Vec<&HandIn> = counted.into_iter().map(|index| &entries[index]).collect();
        Ok(merge(&counted, class, &student.id, warnings))
    };
    by_student
        .into_iter()
        .zip(class.students)
        .map(settle_one)
        .collect()
}

/// The indices of the entries that came in time, earliest first, under one reading of their dates.
///
/// An entry without a time keeps its place in the order of reading.
fn in_order(entries: &[HandIn], deadline: Option<Time>, reading: usize) -> Vec<usize> {
    let time = |index: usize| entries[index].time.map(|readings| readings.0[reading]);
    let mut order: Vec<usize> = (0..entries.len())
        .filter(|&index| !is_late(time(index), deadline))
        .collect();
    let mut timed: Vec<(usize, Time)> = order
        .iter()
        .filter_map(|&index| Some((index, time(index)?)))
        .collect();
    let all_zoned = timed.iter().all(|(_, time)| time.zone.is_some());
    timed.sort_by_key(|(_, time)| time.utc().filter(|_| all_zoned).unwrap_or(time.clock));
    for (slot, (index, _)) in order
        .iter_mut()
        .filter(|index| time(**index).is_some())
        .zip(timed)
    {
        *slot = index;
    }
    order
}

/// Two times on one scale: true time if both state a zone, and otherwise as their clocks read.
fn comparable(a: Time, b: Time) -> (NaiveDateTime, NaiveDateTime) {
    a.utc().zip(b.utc()).unwrap_or((a.clock, b.clock))
}

fn is_late(time: Option<Time>, deadline: Option<Time>) -> bool {
    time.zip(deadline)
        .map(|(time, deadline)| comparable(time, deadline))
        .is_some_and(|(time, deadline)| time > deadline)
}

/// Whether an unknown zone could reverse the order of two times.
fn zone_matters(a: Time, b: Time) -> bool {
    a.zone.is_some() != b.zone.is_some() && (a.clock - b.clock).abs() <= WIDEST_ZONE_GAP
}

fn first_reading(entry: &HandIn) -> Option<Time> {
    entry.time.map(|readings| readings.0[0])
}

/// The time of an entry, unless its date can be read two ways.
fn certain_time(entry: &HandIn) -> Option<Time> {
    entry
        .time
        .filter(|readings| readings.0[0] == readings.0[1])
        .map(|readings| readings.0[0])
}

fn deadline_caveats<'a>(entries: impl Iterator<Item = &'a HandIn>, deadline: Time) -> Vec<String> {
    let caveat = |entry: &'a HandIn| {
        match entry.time {
        None => Some((&*entry.origin.file, "answers without a time were accepted in spite of the deadline")),
        Some(readings) => readings.0.iter().any(|&time| zone_matters(time, deadline)).then_some((
            &*entry.origin.file,
            "only one of its times and the deadline states a time zone, so both were read on the same clock; \
             give --time-zone to be sure",
        )),
    }
    };
    let caveats: BTreeSet<_> = entries.filter_map(caveat).collect();
    caveats
        .into_iter()
        .map(|(file, caveat)| format!("{file}: {caveat}"))
        .collect()
}

fn lateness(entries: &[HandIn], deadline: Option<Time>, id: &StudentId) -> Option<String> {
    let late: Vec<&HandIn> = entries
        .iter()
        .filter(|entry| is_late(first_reading(entry), deadline))
        .collect();
    let when = certain_time(late.first()?)
        .map(|time| format!(" ({time})"))
        .unwrap_or_default();
    let places = places(late.iter().map(|entry| &entry.origin));
    Some(format!(
        "{places}: left out, because the answers of {id} are late{when}; the deadline was {}",
        deadline?
    ))
}

fn ambiguous_date(entries: &[HandIn], id: &StudentId) -> Error {
    let two_ways = entries
        .iter()
        .filter(|entry| certain_time(entry).is_none())
        .find_map(|entry| {
            let [one, other] = entry.time?.0.map(|time| time.clock.date());
            Some(format!(
                "{}: the date is either {one} or {other}",
                entry.origin
            ))
        });
    Error::new(format!(
        "{}, which decides what counts for {id}",
        two_ways.unwrap_or_default()
    ))
    .help("give --date-order mdy if the month comes first, or --date-order dmy if the day does")
}

/// Lays entries over one another, earliest first.
fn merge(
    entries: &[&HandIn],
    class: &Class,
    id: &StudentId,
    warnings: &mut Vec<String>,
) -> Option<Submission> {
    let latest = entries.last()?;
    let mut standing: BTreeMap<usize, (&RawAnswer, usize)> = BTreeMap::new();
    // Each superseded entry, with the one that took its place.
    let mut superseded: BTreeMap<usize, usize> = BTreeMap::new();
    for (index, entry) in entries.iter().enumerate() {
        for (part, answer) in &entry.answers {
            let withdraws = |(_, earlier): &(_, usize)| is_resubmission(entries[*earlier], entry);
            let old = match answer {
                Some(answer) => standing.insert(*part, (answer, index)),
                None if standing.get(part).is_some_and(withdraws) => standing.remove(part),
                None => None,
            };
            superseded.extend(
                old.map(|(_, earlier)| (earlier, index))
                    .filter(|(earlier, _)| *earlier != index),
            );
        }
    }
    warnings.extend(repetition(entries, &superseded, id));
    let answers = standing
        .into_iter()
        .map(|(part, (answer, _))| (class.parts[part].label.clone(), answer.clone()));
    Some(Submission {
        answers: answers.collect(),
        time: certain_time(latest),
        origin: latest.origin.clone(),
        variant: entries.iter().rev().find_map(|entry| entry.variant.clone()),
    })
}

/// A blank in a resubmission takes back the earlier answer. A blank in a separate, untimed file only means that
/// the part was collected elsewhere.
fn is_resubmission(earlier: &HandIn, later: &HandIn) -> bool {
    earlier.origin.file == later.origin.file || (earlier.time.is_some() && later.time.is_some())
}

fn repetition(
    entries: &[&HandIn],
    superseded: &BTreeMap<usize, usize>,
    id: &StudentId,
) -> Option<String> {
    let winners: BTreeSet<usize> = superseded
        .values()
        .copied()
        .filter(|index| !superseded.contains_key(index))
        .collect();
    winners.first()?;
    let times = || {
        superseded
            .iter()
            .map(|(&old, &new)| first_reading(entries[old]).zip(first_reading(entries[new])))
    };
    let rule = if times().any(|pair| pair.is_none_or(|(old, new)| old == new)) {
        "no time tells them apart, so the one read last counts"
    } else if times().flatten().any(|(old, new)| zone_matters(old, new)) {
        "not all state a time zone (give --time-zone), so the latest by the clock counts"
    } else {
        "the latest counts"
    };
    let origin = |index: &usize| &entries[*index].origin;
    let (counts, dropped) = (
        places(winners.iter().map(origin)),
        places(superseded.keys().map(origin)),
    );
    Some(format!(
        "{id} submitted more than once; {rule}: {counts} replaces {dropped}"
    ))
}

fn places<'a>(origins: impl ExactSizeIterator<Item = &'a Origin>) -> String {
    let more = origins.len().saturating_sub(ORIGINS_LISTED);
    let named = origins.take(ORIGINS_LISTED).map(Origin::to_string);
    named
        .chain((more > 0).then(|| format!("{more} more")))
        .collect::<Vec<_>>()
        .join(" and ")
}
