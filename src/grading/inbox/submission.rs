//! Which of a student's attempts count: the latest that is not too late.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::attempt::{Attempt, Origin};
use super::class::Class;
use super::deadline::{Deadline, Timeliness};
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
    /// Where that was a hand-in through the server.
    pub receipt: Option<String>,
    /// The variant that the student says they were handed.
    pub variant: Option<StudentId>,
    /// For how many periods of the assignment's penalty it is charged.
    pub periods_late: u32,
    /// What had been handed in before the charge rose to this one.
    pub less_late: Option<Box<Submission>>,
}

/// An attempt that is not left out, by its index.
#[derive(Clone, Copy, PartialEq)]
struct Counted {
    index: usize,
    periods_late: u32,
}

/// Each attempt that lost an answer, with the one that took its place, by their order in time.
type Replacements = BTreeMap<usize, usize>;

/// A submission for each student of the class who has one.
pub(super) fn of_class<'a>(
    attempts: impl Iterator<Item = &'a Attempt>,
    class: &Class,
    deadline: &Deadline,
    warnings: &mut Vec<String>,
) -> Result<Vec<Option<Submission>>> {
    let mut by_student: Vec<Vec<&Attempt>> = vec![Vec::new(); class.students.len()];
    for attempt in attempts {
        by_student[attempt.student].push(attempt);
    }

    let mut submissions = Vec::new();
    for (mut attempts, student) in by_student.into_iter().zip(class.students) {
        let id = &student.id;
        warnings.extend(leave_out_namesakes(&mut attempts, id));

        let order = counted_in_order(&attempts, deadline, |time| time.likely);
        if order != counted_in_order(&attempts, deadline, |time| time.other) {
            return Err(ambiguous_date(&attempts, id));
        }
        warnings.extend(lateness(&attempts, deadline, id));

        submissions.push(in_stages(&attempts, &order, class, warnings));
    }
    Ok(submissions)
}

/// The submission that all of `order` makes, with what it was before each rise in its lateness.
fn in_stages(
    attempts: &[&Attempt],
    order: &[Counted],
    class: &Class,
    warnings: &mut Vec<String>,
) -> Option<Submission> {
    let counted: Vec<&Attempt> = order.iter().map(|it| attempts[it.index]).collect();
    let id = &class.students[counted.first()?.student].id;

    let mut stage: Option<Submission> = None;
    let mut periods_late = 0;
    for (place, attempt) in order.iter().enumerate() {
        periods_late = periods_late.max(attempt.periods_late);
        let so_far = &counted[..=place];

        let merged = match order.get(place + 1) {
            None => merge(so_far, class, id, warnings),
            Some(next) if next.periods_late > periods_late => {
                merge(so_far, class, id, &mut Vec::new())
            }
            Some(_) => continue,
        };
        stage = Some(Submission {
            periods_late,
            less_late: stage.map(Box::new),
            ..merged?
        });
    }
    stage
}

/// A name tells nothing once two of the LMS's accounts bear it.
fn leave_out_namesakes(attempts: &mut Vec<&Attempt>, id: &StudentId) -> Option<String> {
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

/// The attempts that are not left out, earliest first, under one reading of the dates.
///
/// An attempt without a time keeps its place in the order of reading.
fn counted_in_order(
    attempts: &[&Attempt],
    deadline: &Deadline,
    read: fn(WrittenTime) -> Time,
) -> Vec<Counted> {
    let mut order = Vec::new();
    let mut timed = Vec::new();
    for (index, attempt) in attempts.iter().enumerate() {
        let time = attempt.time.map(read);
        let periods_late = match deadline.judge(attempt, time) {
            Timeliness::OnTime => 0,
            Timeliness::Charged { periods } => periods,
            Timeliness::LeftOut => continue,
        };

        let counted = Counted {
            index,
            periods_late,
        };
        order.push(counted);
        timed.extend(time.map(|time| (counted, time)));
    }

    if timed.iter().all(|(_, time)| time.zone.is_some()) {
        timed.sort_by_key(|(_, time)| time.utc());
    } else {
        timed.sort_by_key(|(_, time)| time.clock);
    }

    let timed_places = order
        .iter_mut()
        .filter(|counted| attempts[counted.index].time.is_some());
    for (place, (counted, _)) in timed_places.zip(timed) {
        *place = counted;
    }
    order
}

fn likely_time(attempt: &Attempt) -> Option<Time> {
    attempt.time.map(|time| time.likely)
}

fn lateness(attempts: &[&Attempt], deadline: &Deadline, id: &StudentId) -> Option<String> {
    let late: Vec<&Attempt> = attempts
        .iter()
        .copied()
        .filter(|attempt| deadline.judge(attempt, likely_time(attempt)) == Timeliness::LeftOut)
        .collect();

    let explanation = deadline.explain(late.first()?);
    let origins: Vec<&Origin> = late.iter().map(|attempt| &attempt.origin).collect();
    Some(format!(
        "{}: left out, because the answers of {id} are late{explanation}",
        listed(&origins)
    ))
}

fn ambiguous_date(attempts: &[&Attempt], id: &StudentId) -> Error {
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
                if is_worth_a_warning(attempts[earlier], attempt) {
                    replacements.insert(earlier, index);
                }
            }
            standing.extend(answer.map(|answer| (part, (answer, index))));
        }
    }
    warnings.extend(repetition(attempts, &replacements, id));

    // Built at once, the map has no half-empty nodes.
    let mut answers = Vec::with_capacity(standing.len());
    for (part, (answer, _)) in standing {
        answers.push((class.parts[part].label.clone(), answer.clone()));
    }
    let mut latest_first = attempts.iter().rev();
    Some(Submission {
        answers: BTreeMap::from_iter(answers),
        time: latest.time.and_then(WrittenTime::certain),
        origin: latest.origin.clone(),
        receipt: latest.receipt.clone(),
        variant: latest_first.find_map(|attempt| attempt.variant.clone()),
        periods_late: 0,
        less_late: None,
    })
}

/// A blank in a resubmission takes back the earlier answer. A blank in a separate, untimed file
/// only means that the part was collected elsewhere.
fn is_resubmission(earlier: &Attempt, later: &Attempt) -> bool {
    earlier.origin.file == later.origin.file || (earlier.time.is_some() && later.time.is_some())
}

/// The server invites students to hand in again.
fn is_worth_a_warning(earlier: &Attempt, later: &Attempt) -> bool {
    let are_both_online = earlier.receipt.is_some() && later.receipt.is_some();
    !are_both_online && !is_copy(earlier, later)
}

/// One handing-in that comes twice: in Moodle's zip and its worksheet, or in two downloads.
fn is_copy(earlier: &Attempt, later: &Attempt) -> bool {
    let is_other_download = !Arc::ptr_eq(&earlier.origin.file, &later.origin.file);
    let is_same_time = earlier.time == later.time && (later.time.is_some() || is_other_download);

    is_same_time && earlier.answers == later.answers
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
            (None, Some(_)) if new.receipt.is_some() => {
                rule = "what is handed in online is preferred to a file without a time";
            }
            _ if old.number.is_some() && old.number < new.number => {}
            _ => return "no time tells them apart, so the one read last counts",
        }
    }
    rule
}

fn listed(origins: &[&Origin]) -> String {
    first_few(origins, ORIGINS_LISTED, " and ")
}
