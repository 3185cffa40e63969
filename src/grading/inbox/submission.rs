//! Which of a student's attempts count: the latest that came in time.

use std::collections::{BTreeMap, BTreeSet};

use super::attempt::{Attempt, Origin};
use super::class::Class;
use super::deadline::Deadline;
use super::excerpt::first_few;
use super::time::{Time, WrittenTime};
use crate::base::{Error, Result};
use crate::course::StudentId;
use crate::marking::RawAnswer;

/// Rows and files named in one warning.
const ORIGINS_LISTED: usize = 5;

/// The answers of one student that count.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Submission {
    /// By part label. A part left blank is missing.
    pub answers: BTreeMap<String, RawAnswer>,
    pub time: Option<Time>,
    /// The latest of the rows that the answers came from.
    pub origin: Origin,
    /// The variant that the student says they were handed.
    pub variant: Option<StudentId>,
}

/// Each attempt that lost an answer, with the one that took its place, by their order in time.
type Replacements = BTreeMap<usize, usize>;

/// A submission for each student of the class who has one.
pub(super) fn of_class(
    attempts: Vec<Attempt>,
    class: &Class,
    deadline: &Deadline,
    warnings: &mut Vec<String>,
) -> Result<Vec<Option<Submission>>> {
    let mut by_student: Vec<Vec<Attempt>> = class.students.iter().map(|_| Vec::new()).collect();
    for attempt in attempts {
        by_student[attempt.student].push(attempt);
    }

    let mut submissions = Vec::new();
    for (mut attempts, student) in by_student.into_iter().zip(class.students) {
        let id = &student.id;
        warnings.extend(leave_out_namesakes(&mut attempts, id));

        let order = on_time_in_order(&attempts, deadline, |time| time.likely);
        if order != on_time_in_order(&attempts, deadline, |time| time.other) {
            return Err(ambiguous_date(&attempts, id));
        }
        warnings.extend(lateness(&attempts, deadline, id));

        let counted: Vec<&Attempt> = order.into_iter().map(|index| &attempts[index]).collect();
        submissions.push(merge(&counted, class, id, warnings));
    }
    Ok(submissions)
}

/// A name tells nothing once two of the LMS's accounts bear it.
fn leave_out_namesakes(attempts: &mut Vec<Attempt>, id: &StudentId) -> Option<String> {
    let mut accounts = BTreeSet::new();
    let mut origins = Vec::new();
    for attempt in attempts.iter() {
        if let Some(account) = &attempt.account_matched_by_name {
            accounts.insert(account);
            origins.push(&attempt.origin);
        }
    }
    if accounts.len() < 2 {
        return None;
    }

    let warning = format!(
        "{}: left out, because several people have the name of {id}; \
         put the student's number in the name of the right file",
        listed(&origins)
    );
    attempts.retain(|attempt| attempt.account_matched_by_name.is_none());
    Some(warning)
}

/// The indices of the attempts that came in time, earliest first, under one reading of the dates.
///
/// An attempt without a time keeps its place in the order of reading.
fn on_time_in_order(
    attempts: &[Attempt],
    deadline: &Deadline,
    read: fn(WrittenTime) -> Time,
) -> Vec<usize> {
    let mut order = Vec::new();
    let mut timed = Vec::new();
    for (index, attempt) in attempts.iter().enumerate() {
        let time = attempt.time.map(read);
        if !deadline.is_missed(attempt, time) {
            order.push(index);
            timed.extend(time.map(|time| (index, time)));
        }
    }

    if timed.iter().all(|(_, time)| time.zone.is_some()) {
        timed.sort_by_key(|(_, time)| time.utc());
    } else {
        timed.sort_by_key(|(_, time)| time.clock);
    }

    let timed_places = order
        .iter_mut()
        .filter(|index| attempts[**index].time.is_some());
    for (place, (index, _)) in timed_places.zip(timed) {
        *place = index;
    }
    order
}

fn likely_time(attempt: &Attempt) -> Option<Time> {
    attempt.time.map(|time| time.likely)
}

fn lateness(attempts: &[Attempt], deadline: &Deadline, id: &StudentId) -> Option<String> {
    let late: Vec<&Attempt> = attempts
        .iter()
        .filter(|attempt| deadline.is_missed(attempt, likely_time(attempt)))
        .collect();

    let explanation = deadline.explain(late.first()?);
    let origins: Vec<&Origin> = late.iter().map(|attempt| &attempt.origin).collect();
    Some(format!(
        "{}: left out, because the answers of {id} are late{explanation}",
        listed(&origins)
    ))
}

fn ambiguous_date(attempts: &[Attempt], id: &StudentId) -> Error {
    let mut doubt = String::new();
    for attempt in attempts {
        if let Some(time) = attempt.time
            && time.certain().is_none()
        {
            let likely = time.likely.clock.date();
            let other = time.other.clock.date();
            doubt = format!("{}: the date is either {likely} or {other}", attempt.origin);
            break;
        }
    }

    Error::new(format!("{doubt}, which decides what counts for {id}"))
        .help("give --date-order mdy if the month comes first, or --date-order dmy if the day does")
}

/// Lays attempts over one another, earliest first.
fn merge(
    attempts: &[&Attempt],
    class: &Class,
    id: &StudentId,
    warnings: &mut Vec<String>,
) -> Option<Submission> {
    let latest = attempts.last()?;

    // For each part, the answer so far and the attempt that gave it.
    let mut standing: BTreeMap<usize, (&RawAnswer, usize)> = BTreeMap::new();
    let mut replacements = Replacements::new();
    for (index, attempt) in attempts.iter().enumerate() {
        for (part, answer) in attempt.answers.iter() {
            if let Some(&(_, earlier)) = standing.get(&part) {
                if answer.is_none() && !is_resubmission(attempts[earlier], attempt) {
                    continue;
                }
                standing.remove(&part);
                if !is_copy(attempts[earlier], attempt) {
                    replacements.insert(earlier, index);
                }
            }
            standing.extend(answer.map(|answer| (part, (answer, index))));
        }
    }
    warnings.extend(repetition(attempts, &replacements, id));

    let mut answers = BTreeMap::new();
    for (part, (answer, _)) in standing {
        answers.insert(class.parts[part].label.clone(), answer.clone());
    }
    let mut latest_first = attempts.iter().rev();
    Some(Submission {
        answers,
        time: latest.time.and_then(WrittenTime::certain),
        origin: latest.origin.clone(),
        variant: latest_first.find_map(|attempt| attempt.variant.clone()),
    })
}

/// A blank in a resubmission takes back the earlier answer. A blank in a separate, untimed file
/// only means that the part was collected elsewhere.
fn is_resubmission(earlier: &Attempt, later: &Attempt) -> bool {
    earlier.origin.file == later.origin.file || (earlier.time.is_some() && later.time.is_some())
}

/// One handing-in that an LMS gives twice, as Moodle does in its zip and in its worksheet.
fn is_copy(earlier: &Attempt, later: &Attempt) -> bool {
    earlier.time.is_some() && earlier.time == later.time && earlier.answers == later.answers
}

fn repetition(
    attempts: &[&Attempt],
    replacements: &Replacements,
    id: &StudentId,
) -> Option<String> {
    if replacements.is_empty() {
        return None;
    }

    let mut counting: BTreeSet<usize> = replacements.values().copied().collect();
    counting.retain(|index| !replacements.contains_key(index));

    let origin = |index: &usize| &attempts[*index].origin;
    let counting: Vec<&Origin> = counting.iter().map(origin).collect();
    let replaced: Vec<&Origin> = replacements.keys().map(origin).collect();
    Some(format!(
        "{id} submitted more than once; {}: {} replaces {}",
        deciding_rule(attempts, replacements),
        listed(&counting),
        listed(&replaced)
    ))
}

fn deciding_rule(attempts: &[&Attempt], replacements: &Replacements) -> &'static str {
    let mut rule = "the latest counts";

    for (&old, &new) in replacements {
        let old = attempts[old];
        let new = attempts[new];
        match (likely_time(old), likely_time(new)) {
            (Some(old), Some(new)) if old.zone_could_reorder(new) => {
                rule = "not all state a time zone (give --time-zone), \
                        so the latest by the clock counts";
            }
            (Some(old), Some(new)) if old != new => {}
            _ if old.number.is_some() && old.number < new.number => {}
            _ => return "no time tells them apart, so the one read last counts",
        }
    }
    rule
}

fn listed(origins: &[&Origin]) -> String {
    first_few(origins, ORIGINS_LISTED, " and ")
}
