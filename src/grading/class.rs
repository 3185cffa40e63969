//! Who is graded, on which sheet, and what they handed in.

use std::collections::{BTreeSet, HashMap};

use super::history::State;
use super::inbox::{
    self, Delivery, FileReading, HandingIn, Inbox, InboxOptions, PartLabel, Quizzes, Submission,
    Time,
};
use super::online::{self, Holders};
use crate::base::{Result, quoted_list};
use crate::course::{
    AssignedProblem, Record, Roster, Settings, Student, StudentId, Worksheet, part_label,
};

/// The answers, and all that bears on how they are read.
pub(crate) struct Sources<'a> {
    pub deliveries: Vec<Delivery>,
    /// Who was handed which anonymous variant.
    pub roster: Option<&'a Roster>,
    /// Who is who in the submissions to a Moodle assignment.
    pub worksheet: Option<&'a Worksheet>,
    pub state: &'a State,
    /// Whether `--deadline` was given for this very run.
    pub has_new_deadline: bool,
}

/// One student before marking.
#[derive(Clone, Debug)]
pub(crate) struct StudentWork {
    pub student: Student,
    /// An index into the record's sheets; `None` where the student's variant is not known.
    pub sheet: Option<usize>,
    pub submission: Option<Submission>,
    /// Later answers that do not count, because after their penalty they would earn no more.
    pub passed_over: Vec<Submission>,
}

impl StudentWork {
    /// Where the answers that count came from, if a hand-in through the server was passed over.
    pub(super) fn origin_in_place_of_hand_in(&self) -> Option<String> {
        if self.passed_over.iter().all(|it| it.receipt.is_none()) {
            return None;
        }
        Some(self.submission.as_ref()?.origin.to_string())
    }
}

/// Everyone's work, and how the files that held it were read.
pub(crate) struct ClassWork {
    pub students: Vec<StudentWork>,
    /// Every attempt, with the index of its student.
    pub handed_in: Vec<(usize, HandingIn)>,
    pub files: Vec<FileReading>,
}

/// The assignment's deadline, which is an error if it cannot be read.
pub(crate) fn deadline(settings: &Settings) -> Result<Option<Time>> {
    let Some(written) = &settings.deadline else {
        return Ok(None);
    };

    match Time::parse_deadline(written) {
        Ok(time) => Ok(Some(time)),
        Err(error) => Err(error.context("the assignment's `deadline`")),
    }
}

/// The deadline in force: that of `--deadline`, or else the assignment's.
pub(crate) fn class_deadline(settings: &Settings, state: &State) -> Result<Option<Time>> {
    let rules = &state.rules;
    let zone = rules.time_zone.map(|zone| zone.0);

    let time = flagged_deadline(settings, state)?.or(deadline(settings)?);
    Ok(time.map(|time| time.or_in(zone)))
}

/// That of `--deadline`. In a folder that is served it must not fall to the server's clock, so
/// without a zone of its own or of `--time-zone` it takes that of the assignment's deadline.
fn flagged_deadline(settings: &Settings, state: &State) -> Result<Option<Time>> {
    let rules = &state.rules;
    if !state.is_served() || rules.time_zone.is_some() {
        return Ok(rules.deadline);
    }

    let zone = deadline(settings)?.and_then(|time| time.zone);
    Ok(rules.deadline.map(|time| time.or_in(zone)))
}

/// Reads the answers, and pairs each student with a sheet.
pub(crate) fn gather(
    record: &Record,
    sources: Sources,
    warnings: &mut Vec<String>,
) -> Result<ClassWork> {
    let Some(roster) = sources.roster else {
        return on_own_sheets(record, sources, warnings);
    };
    if !record.variants {
        let warning = "--roster was not used, because these sheets were issued to named students";
        warnings.push(warning.to_owned());
        return on_own_sheets(record, sources, warnings);
    }

    warnings.extend_from_slice(&roster.warnings);
    let mut students = roster.students.clone();
    sources.state.apply_renames(&mut students, warnings)?;
    on_variants(record, students, sources, warnings)
}

/// Whether [`gather`] finds the same work under a record as under its correction.
pub(crate) fn reads_alike(issued: &Record, corrected: &Record) -> bool {
    issued.settings.deadline == corrected.settings.deadline
        && issued.settings.late == corrected.settings.late
        && part_labels(issued) == part_labels(corrected)
}

/// The work of those to whom the sheets were issued.
fn on_own_sheets(
    record: &Record,
    sources: Sources,
    warnings: &mut Vec<String>,
) -> Result<ClassWork> {
    let students: Vec<Student> = record.students().cloned().collect();
    let sheets = record.sheets.iter();
    let codes: Vec<String> = sheets.map(|sheet| sheet.code.clone()).collect();

    let holders = Holders::as_issued(record);
    let inbox = read_inbox(record, &students, &codes, &holders, sources, warnings)?;
    let submissions = inbox.submissions;
    if record.variants && submissions.iter().all(Option::is_none) {
        let warning =
            "these sheets are anonymous variants; to grade by student number, give --roster";
        warnings.push(warning.to_owned());
    }

    let mut class = Vec::with_capacity(students.len());
    for (index, (student, submission)) in students.into_iter().zip(submissions).enumerate() {
        class.push(StudentWork {
            student,
            sheet: Some(index),
            submission,
            passed_over: Vec::new(),
        });
    }
    Ok(ClassWork {
        students: class,
        handed_in: inbox.handed_in,
        files: inbox.readings,
    })
}

/// The work of a roster's students, each of whom was handed an anonymous variant.
fn on_variants(
    record: &Record,
    students: Vec<Student>,
    sources: Sources,
    warnings: &mut Vec<String>,
) -> Result<ClassWork> {
    let variants = Variants::of(record);
    let listed_code = |student| variants.listed_code(student).unwrap_or_default().to_owned();
    let codes: Vec<String> = students.iter().map(listed_code).collect();
    let holders = Holders::of_variants(&students);
    let inbox = read_inbox(record, &students, &codes, &holders, sources, warnings)?;
    let submissions = inbox.submissions;

    let mut class = Vec::with_capacity(students.len());
    let mut unstated = Vec::new();
    for (student, submission) in students.into_iter().zip(submissions) {
        let stated = submission.as_ref().and_then(|it| it.variant.as_ref());
        if submission.is_some() && stated.is_none() && student.variant.is_none() {
            unstated.push(student.id.to_string());
        }

        class.push(StudentWork {
            sheet: variants.sheet_of(&student, stated, warnings),
            student,
            submission,
            passed_over: Vec::new(),
        });
    }

    if !unstated.is_empty() {
        warnings.push(format!(
            "not graded, because their variant is not stated: {}; \
             add a `variant` column to the roster or the answers",
            quoted_list(unstated)
        ));
    }
    Ok(ClassWork {
        students: class,
        handed_in: inbox.handed_in,
        files: inbox.readings,
    })
}

/// Finds a record's sheets by the name of their variant.
struct Variants<'r> {
    record: &'r Record,
    sheet_indices: HashMap<&'r StudentId, usize>,
}

impl<'r> Variants<'r> {
    fn of(record: &'r Record) -> Self {
        let names = record.students().map(|variant| &variant.id);
        Self {
            record,
            sheet_indices: names.zip(0..).collect(),
        }
    }

    /// The code of the sheet that the roster gives `student`.
    fn listed_code(&self, student: &Student) -> Option<&'r str> {
        let index = self.sheet_indices.get(student.variant.as_ref()?)?;
        Some(&self.record.sheets[*index].code)
    }

    /// The index of the student's sheet, from the roster and what their answers have `stated`.
    fn sheet_of(
        &self,
        student: &Student,
        stated: Option<&StudentId>,
        warnings: &mut Vec<String>,
    ) -> Option<usize> {
        let id = &student.id;
        let variant = student.variant.as_ref().or(stated)?;

        if let Some(stated) = stated
            && stated != variant
        {
            warnings.push(format!(
                "{id} was not graded, because the roster says variant {variant} \
                 but the answers say {stated}; correct one of them"
            ));
            return None;
        }

        let index = self.sheet_indices.get(variant).copied();
        if index.is_none() {
            warnings.push(format!(
                "{id} was not graded, because no variant {variant} was issued"
            ));
        }
        index
    }
}

/// What each of `students` handed in.
fn read_inbox(
    record: &Record,
    students: &[Student],
    sheet_codes: &[String],
    holders: &Holders,
    sources: Sources,
    warnings: &mut Vec<String>,
) -> Result<Inbox> {
    if let Some(worksheet) = sources.worksheet {
        warnings.extend_from_slice(&worksheet.warnings);
    }

    let options = inbox_options(record, students, &sources)?;
    let has_deadline = options.deadline.or(options.assignment_deadline).is_some();
    if options.late.is_some() && !has_deadline {
        let warning = "no work is charged as late, because the assignment has `late` but no \
                       `deadline`; give --deadline";
        warnings.push(warning.to_owned());
    }

    let class = inbox::Class {
        students,
        parts: &part_labels(record),
        sheet_codes,
    };
    let hand_ins = online::hand_ins(record, holders, sources.state, warnings);
    let mut inbox = inbox::read(sources.deliveries, &hand_ins, &class, &options)?;

    warnings.append(&mut inbox.warnings);
    Ok(inbox)
}

fn inbox_options(record: &Record, students: &[Student], sources: &Sources) -> Result<InboxOptions> {
    let state = sources.state;
    let rules = &state.rules;

    let mut options = InboxOptions {
        time_zone: rules.time_zone,
        late: record.settings.late,
        accept_untimed: rules.accept_untimed,
        quizzes: Quizzes {
            exported_to: state.quizzes.clone(),
            is_own: rules.own_quiz,
        },
        ..InboxOptions::default()
    };

    match flagged_deadline(&record.settings, state)? {
        Some(time) if sources.has_new_deadline => options.deadline = Some(time),
        Some(time) => options.assignment_deadline = Some(time),
        None => options.assignment_deadline = deadline(&record.settings)?,
    }
    for (index, student) in students.iter().enumerate() {
        let variant = student.variant.as_ref().filter(|_| record.variants);
        if let Some(until) = online::extension(state, &student.id, variant) {
            options.extensions.insert(index, until);
        }
    }
    if let Some(worksheet) = sources.worksheet {
        // A participant who fits nobody is reported with their files, if they have any.
        for (id, participant) in worksheet.match_to(students.iter(), &mut Vec::new()) {
            options
                .moodle_participants
                .insert(participant.number, id.clone());
        }
    }
    Ok(options)
}

/// Every part that is on anyone's sheet, with the dimensions that a number there may have.
fn part_labels(record: &Record) -> Vec<PartLabel> {
    let mut labels = Vec::new();

    for (place, part_count) in record.part_counts().into_iter().enumerate() {
        let number = place + 1;
        let problems = problems_at(record, place);

        for index in 0..part_count {
            let units = problems
                .iter()
                .filter_map(|&problem| record.problems[problem].numeric_unit(index));
            let symbols = problems
                .iter()
                .filter_map(|&problem| symbol_of(&record.problems[problem], index));
            labels.push(PartLabel {
                label: part_label(number, index),
                problem: number,
                index,
                dimensions: units.map(|unit| unit.dimension()).collect(),
                symbols: symbols.map(inbox::symbol_key).collect(),
            });
        }
    }
    labels
}

/// The TeX symbol of the part at `index`, if the problem has such a part.
fn symbol_of(problem: &AssignedProblem, index: usize) -> Option<&str> {
    let template = &problem.template;
    let part = template.parts.get(index)?;
    Some(&template.names[part.slot].symbol)
}

/// The indices of the problems that anyone has at `place` on their sheet.
fn problems_at(record: &Record, place: usize) -> BTreeSet<usize> {
    let sheets = record.sheets.iter();
    let items = sheets.filter_map(|sheet| sheet.items.get(place));
    items.map(|item| item.problem).collect()
}
