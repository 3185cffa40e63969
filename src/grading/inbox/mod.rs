//! From the files that were handed in to one submission per student.
//!
//! `files` opens them, `systems` knows what each LMS and form writes, `reader` turns each into
//! attempts, `deadline` says which are late, and `submission` lays the others over one another.

mod answers;
mod attempt;
mod class;
mod cloze;
mod columns;
mod deadline;
mod excerpt;
mod files;
mod labels;
mod list;
mod online;
mod options;
mod prose;
mod reader;
mod reading;
mod role;
mod stated_unit;
mod students;
mod submission;
mod symbols;
mod systems;
mod time;
mod warnings;

pub(crate) use attempt::HandingIn;
pub(crate) use class::{Class, PartLabel};
pub(crate) use deadline::{Due, Timeliness};
pub(crate) use excerpt::{excerpt, on_one_line};
pub(crate) use files::{FileName, OpenedFiles};
pub(crate) use online::{HandIn, HandIns};
pub(crate) use options::{FileFlags, InboxOptions, Quizzes};
pub(crate) use reader::Delivery;
pub use reading::{FileReading, PartReading};
pub(crate) use submission::Submission;
pub(crate) use symbols::symbol_key;
pub use time::DateOrder;
pub(crate) use time::{Time, Zone, parse_time_zone};

use self::deadline::Deadline;
use crate::base::Result;

/// What was handed in.
#[derive(Debug)]
pub(crate) struct Inbox {
    /// In the order of the class; `None` for a student who is absent.
    pub submissions: Vec<Option<Submission>>,
    /// Every attempt, with the index of its student, in the order of reading.
    pub handed_in: Vec<(usize, HandingIn)>,
    /// How the files were read, with those that were read alike together.
    pub readings: Vec<FileReading>,
    pub warnings: Vec<String>,
}

/// Finds each student's answers in the files, and among those handed in online.
///
/// A bad file is an error if it was named, and a warning if it was in a folder or a zip.
pub(crate) fn read(
    deliveries: Vec<Delivery>,
    hand_ins: &HandIns,
    class: &Class,
    options: &InboxOptions,
) -> Result<Inbox> {
    let mut read = reader::read_all(deliveries, class, options)?;
    read.attempts.retain(attempt::Attempt::has_answers);

    let deadline = Deadline::of(options);
    let online = online::attempts(hand_ins, class, &deadline);
    let mut warnings = deadline.caveats(&read.attempts, &online)?;
    warnings.extend(read.warnings);

    let handed_in = attempt::handings_in(&read.attempts, class);

    // Coming last, they are preferred to any file that has no time.
    let attempts = read.attempts.iter().chain(&online);
    read.readings.extend(online::reading(hand_ins));

    let submissions = submission::of_class(attempts, class, &deadline, &mut warnings)?;
    Ok(Inbox {
        submissions,
        handed_in,
        readings: read.readings,
        warnings,
    })
}

#[cfg(test)]
mod tests;
