//! `strutset grade`

use std::path::{Path, PathBuf};

use super::arguments::{name_and_text, with_remedy};
use super::progress::Bar;
use super::summary::{list_changed_totals, summarise};
use super::terminal::{counted, say, say_json, warn};
use crate::Result;
use crate::commands::{
    self, DateOrder, Deadline, DecimalMark, EarlierFiles, GradeOptions, Grades, Keys, MarkChange,
    Outcome, TimeZone,
};

/// Mark the answers that came back, and write the gradebook, feedback and class report
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset grade out/hw3 responses.xlsx
  strutset grade out/hw3 --add late.csv
  strutset grade out/hw3
  strutset grade out/hw3 submissions/ --deadline '2026-11-26 17:00+09:00'
  strutset grade out/quiz responses.csv --roster class.csv
  strutset grade out/hw3 --regrade

Answers that need a person are listed in DIR/grades/review.csv. Type their points there, or add a
row to override any mark, and run `strutset grade DIR`.")]
pub(super) struct Args {
    /// The folder that `generate` wrote
    dir: PathBuf,
    /// Answer files (tables, text, or saved from a sheet), or folders or zips of them [default:
    /// those that are kept]
    answers: Vec<PathBuf>,
    /// The grading worksheet, for a zip of Moodle's submissions [default: the one given to
    /// `export`]
    #[arg(long, value_name = "FILE", requires = "answers")]
    worksheet: Option<PathBuf>,
    /// Grade these files with those that are kept, and not in their place
    #[arg(long, requires = "answers")]
    add: bool,
    /// Also grade the files that a run without --add has set aside
    #[arg(long)]
    with_earlier: bool,
    /// The class list, where anonymous variants were handed out
    #[arg(long, value_name = "FILE")]
    roster: Option<PathBuf>,
    /// Take corrected keys, tolerances and points from the assignment, keeping the issued numbers
    #[arg(long)]
    regrade: bool,
    /// The corrected assignment [default: the one that DIR was generated from]
    #[arg(long, value_name = "FILE", requires = "regrade")]
    assignment: Option<PathBuf>,
    /// `comma` writes semicolons and decimal commas, for Excel in much of Europe [default: the
    /// assignment's `decimal`]
    #[arg(long, value_enum, value_name = "MARK")]
    csv_decimal: Option<DecimalMark>,
    /// A folder of layouts, CSS and wording that replace the built-in ones [default: the one that
    /// `generate` used]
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
    /// The column that answers a part, by heading or by place as `1a=#3`; repeat it for each
    #[arg(long, value_name = "PART=HEADING", value_parser = name_and_text)]
    column: Vec<(String, String)>,
    /// The unit of a part's bare numbers, such as `1b=10^6 mm^4`; repeat it for each
    #[arg(long, value_name = "PART=UNIT", value_parser = name_and_text)]
    unit: Vec<(String, String)>,
    /// The last moment that counts; a date alone means the end of that day [default: the
    /// assignment's]
    #[arg(long, value_name = "TIME", value_parser = with_remedy::<Deadline>)]
    deadline: Option<Deadline>,
    /// Count answers that have no time as on time, even those that Canvas calls late
    #[arg(long)]
    accept_untimed: bool,
    /// The zone of times that state none, such as +09:00
    #[arg(long, value_name = "ZONE", allow_hyphen_values = true)]
    time_zone: Option<TimeZone>,
    /// How to read 3/4/26: mdy, dmy or ymd
    #[arg(long, value_name = "ORDER")]
    date_order: Option<DateOrder>,
    /// The responses are to a quiz that collects answers to the sheets, not to an exported one
    #[arg(long)]
    own_quiz: bool,
    /// The roster's column of student numbers
    #[arg(long, value_name = "HEADING", requires = "roster")]
    roster_id_column: Option<String>,
    /// The roster's column of names
    #[arg(long, value_name = "HEADING", requires = "roster")]
    name_column: Option<String>,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let json = self.json;
        let folder = self.dir.clone();
        let grades = commands::grade(&self.into_options(), &Bar::new())?;

        grades.warnings().iter().for_each(warn);
        if grades.earlier_record().is_some() {
            warn(
                "the worked solutions still follow the earlier record; \
                 run `strutset generate` again to refresh them",
            );
        }
        if json {
            return say_json(&grades);
        }

        for reading in grades.files() {
            say(format!("{reading}\n"));
        }
        summarise(&grades);
        if let Some(changes) = grades.changes() {
            list_changes(&grades, &changes);
        }
        list_changed_totals(grades.changed_totals());
        say_what_is_next(&grades, &folder);
        Ok(())
    }

    fn into_options(self) -> GradeOptions {
        let keys = match (self.regrade, self.assignment) {
            (false, _) => Keys::Issued,
            (true, None) => Keys::Corrected,
            (true, Some(path)) => Keys::CorrectedIn(path),
        };
        let earlier_files = match (self.with_earlier, self.add) {
            (true, _) => EarlierFiles::BringBack,
            (false, true) => EarlierFiles::Keep,
            (false, false) => EarlierFiles::Replace,
        };
        let files = self.files;

        GradeOptions {
            folder: self.dir,
            answers: self.answers,
            earlier_files,
            keys,
            csv_decimal: self.csv_decimal,
            layouts: self.layouts,
            worksheet: self.worksheet,
            roster: self.roster,
            roster_id_column: files.roster_id_column,
            roster_name_column: files.name_column,
            id_column: files.id_column,
            email_column: files.email_column,
            time_column: files.time_column,
            part_columns: files.column,
            part_units: files.unit,
            accept_untimed: files.accept_untimed,
            deadline: files.deadline,
            time_zone: files.time_zone,
            date_order: files.date_order,
            own_quiz: files.own_quiz,
        }
    }
}

fn list_changes(grades: &Grades, changes: &[MarkChange<'_>]) {
    let Some(earlier) = grades.earlier_record() else {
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
    for MarkChange {
        student,
        part,
        before,
        after,
    } in changes
    {
        say(format!(
            "  {student} {part}: {} -> {}",
            shown(*before),
            shown(*after)
        ));
    }
    say(format!(
        "They are listed in {}; the earlier record is {}.",
        grades.changes_file().display(),
        earlier.display()
    ));
}

fn say_what_is_next(grades: &Grades, folder: &Path) {
    let report = grades.report_file();
    say(format!(
        "\nWrote the gradebook, the feedback pages and {}.",
        report.display()
    ));

    if let Some(student) = grades.students().next() {
        say(format!(
            "Import moodle.csv into a grade item that is out of {}; a new one would be out of 100.",
            student.max
        ));
    }

    match grades.awaiting_review() {
        0 => say("Nothing awaits review."),
        count => say(format!(
            "Awaiting review: {}. Type the points into {} and run `strutset grade {}`.",
            counted(count, "mark"),
            grades.review_file().display(),
            folder.display()
        )),
    }
}
