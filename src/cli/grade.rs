//! `strutset grade`

use std::path::{Path, PathBuf};

use chrono::FixedOffset;

use super::generate::Bars;
use super::templates::name_and_text;
use super::terminal::{counted, say, say_json, warn};
use crate::base::Result;
use crate::course::{DecimalMark, RosterColumns};
use crate::grading::inbox::{DateOrder, InboxOptions, Time, parse_time_zone};
use crate::grading::{self, Change, Grades, Keys, Outcome, Request, Status, output};

/// Classes up to this size are listed on the terminal.
const STUDENTS_LISTED: usize = 40;

/// Mark the answers that came back, and write the gradebook, feedback and class report
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset grade out/hw3 responses.xlsx
  strutset grade out/hw3 submissions/ late.csv --deadline '2026-11-26 17:00+09:00'
  strutset grade out/quiz responses.csv --roster class.csv
  strutset grade out/hw3 responses.xlsx --regrade

Answers that need a person are listed in DIR/grades/review.csv. Type their points there, or add a
row to override any mark, and run the same command again.")]
pub(super) struct Args {
    /// The folder that `generate` wrote
    dir: PathBuf,
    /// Answer files (CSV, TSV, xlsx, ods, or saved from a sheet), or folders of them
    #[arg(required = true)]
    answers: Vec<PathBuf>,
    /// The class list, where anonymous variants were handed out
    #[arg(long, value_name = "FILE")]
    roster: Option<PathBuf>,
    /// Take corrected keys, tolerances and points from the assignment, keeping the issued numbers
    #[arg(long)]
    regrade: bool,
    /// The corrected assignment [default: the one that DIR was generated from]
    #[arg(long, value_name = "FILE", requires = "regrade")]
    assignment: Option<PathBuf>,
    /// `comma` writes semicolons and decimal commas, for Excel in much of Europe [default: the assignment's `decimal`]
    #[arg(long, value_enum, value_name = "MARK")]
    csv_decimal: Option<DecimalMark>,
    /// A folder of layouts, CSS and wording that replace the built-in ones [default: the one that `generate` used]
    #[arg(long, value_name = "DIR")]
    layouts: Option<PathBuf>,
    /// Print every mark as JSON instead of the summary
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    files: FileArgs,
}

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Reading the files")]
struct FileArgs {
    /// The answers' column of student numbers
    #[arg(long, value_name = "HEADING")]
    id_column: Option<String>,
    /// The answers' column of email addresses
    #[arg(long, value_name = "HEADING")]
    email_column: Option<String>,
    /// The answers' column of submission times
    #[arg(long, value_name = "HEADING")]
    time_column: Option<String>,
    /// The column that answers a part; repeat it for each
    #[arg(long, value_name = "PART=HEADING", value_parser = name_and_text)]
    column: Vec<(String, String)>,
    /// The last moment that counts; a date alone means the end of that day [default: the assignment's]
    #[arg(long, value_name = "TIME", value_parser = |text: &str| with_remedy(Time::parse_deadline(text)))]
    deadline: Option<Time>,
    /// The zone of times that state none, such as +09:00
    #[arg(long, value_name = "ZONE", allow_hyphen_values = true, value_parser = parse_time_zone)]
    time_zone: Option<FixedOffset>,
    /// How to read 3/4/26: mdy, dmy or ymd
    #[arg(long, value_name = "ORDER")]
    date_order: Option<DateOrder>,
    /// The roster's column of student numbers
    #[arg(long, value_name = "HEADING", requires = "roster")]
    roster_id_column: Option<String>,
    /// The roster's column of names
    #[arg(long, value_name = "HEADING", requires = "roster")]
    name_column: Option<String>,
}

/// Clap prints only an error's first line, so the remedy joins it.
fn with_remedy<T>(result: Result<T>) -> Result<T, String> {
    result.map_err(|error| {
        error
            .remedy()
            .map_or_else(|| error.to_string(), |remedy| format!("{error}; {remedy}"))
    })
}

impl Args {
    pub fn run(self) -> Result<()> {
        let files = self.files;
        let request = Request {
            answers: self.answers,
            inbox: InboxOptions {
                id_column: files.id_column,
                email_column: files.email_column,
                time_column: files.time_column,
                part_columns: files.column,
                deadline: files.deadline,
                date_order: files.date_order,
                time_zone: files.time_zone,
            },
            roster: self.roster,
            roster_columns: RosterColumns {
                id: files.roster_id_column,
                name: files.name_column,
                email: None,
            },
            keys: if self.regrade {
                Keys::Corrected(self.assignment)
            } else {
                Keys::Issued
            },
            csv_decimal: self.csv_decimal,
            layouts: self.layouts,
        };
        let grades = grading::grade(&self.dir, &request, &Bars::default())?;
        grades.warnings.iter().for_each(warn);
        if grades.earlier_record.is_some() {
            warn(
                "the worked solutions still follow the earlier record; run `strutset generate` again to refresh them",
            );
        }
        if self.json {
            return say_json(&grades);
        }
        summarise(&grades);
        if let Some(changes) = &grades.changes {
            list_changes(&grades, changes, &self.dir);
        }
        say_what_is_next(&grades, &self.dir);
        Ok(())
    }
}

/// Each student's total in a small class, and how the class did.
pub(super) fn summarise(grades: &Grades) {
    let students = &grades.students;
    if students.len() <= STUDENTS_LISTED {
        let width = students
            .iter()
            .map(|graded| graded.student.id.as_str().chars().count())
            .max()
            .unwrap_or(0);
        for graded in students {
            let score = graded
                .total()
                .map_or(graded.status().name().into(), |total| {
                    format!("{total} / {}", graded.max)
                });
            let open: Vec<&str> = graded.awaiting_review().map(|part| &*part.label).collect();
            let open = if open.is_empty() {
                String::new()
            } else {
                format!("  (to review: {})", open.join(" "))
            };
            say(format!(
                "  {:width$}  {score:>12}  {}{open}",
                graded.student.id, graded.student.name
            )
            .trim_end());
        }
        say("");
    }
    let count = |status| {
        students
            .iter()
            .filter(|graded| graded.status() == status)
            .count()
    };
    let unplaced = Some(count(Status::NoVariant)).filter(|count| *count > 0);
    say(format!(
        "Graded {} of {}; {} absent{}.",
        count(Status::Graded),
        counted(students.len(), "student"),
        count(Status::Absent),
        unplaced
            .map(|count| format!("; {count} handed in without a known variant"))
            .unwrap_or_default()
    ));
    if let (Some(totals), Some(first)) = (&grades.statistics.totals, students.first()) {
        let (mean, median, max) = (totals.mean, totals.median, first.max);
        say(format!(
            "Mean {mean:.2} of {max}, median {median:.2}, from {} to {}.",
            totals.lowest, totals.highest
        ));
    }
    if !grades.lookalikes.is_empty() {
        let who = counted(grades.lookalikes.len(), "student");
        say(format!(
            "The answers of {who} fit another sheet better than their own; see the report."
        ));
    }
}

fn list_changes(grades: &Grades, changes: &[Change], dir: &Path) {
    let Some(earlier) = &grades.earlier_record else {
        return say("\nThe assignment is as it was, so the regrade changed no marks.");
    };
    let shown = |outcome: Outcome| match outcome.points {
        Some(points) => format!("{} {points}/{}", outcome.verdict.name(), outcome.max),
        None => "absent".to_owned(),
    };
    say(format!(
        "\nThe regrade changed {}.",
        counted(changes.len(), "mark")
    ));
    for change in changes {
        let graded = &grades.students[change.student];
        let (id, label) = (&graded.student.id, &graded.parts[change.part].label);
        say(format!(
            "  {id} {label}: {} -> {}",
            shown(change.before),
            shown(change.after)
        ));
    }
    let list = dir.join(output::FOLDER).join(output::CHANGES);
    say(format!(
        "They are listed in {}; the earlier record is {}.",
        list.display(),
        earlier.display()
    ));
}

fn say_what_is_next(grades: &Grades, dir: &Path) {
    let folder = dir.join(output::FOLDER);
    say(format!(
        "\nWrote the gradebook, the feedback pages and {}.",
        folder.join(output::REPORT).display()
    ));
    match grades.awaiting_review() {
        0 => say("Nothing awaits review."),
        count => say(format!(
            "Awaiting review: {}. Type the points into {} and run this command again.",
            counted(count, "mark"),
            folder.join(grading::REVIEW_FILE).display()
        )),
    }
}
