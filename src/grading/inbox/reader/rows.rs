//! From the rows of a table to attempts.

use super::owner::Owner;
use super::state::Reader;
use crate::course::StudentId;
use crate::grading::inbox::answers::{Answers, GivenAnswer};
use crate::grading::inbox::attempt::{Attempt, Origin};
use crate::grading::inbox::columns::Layout;
use crate::grading::inbox::excerpt::excerpt;
use crate::grading::inbox::labels::Answered;
use crate::grading::inbox::list::{List, lines_of_text};
use crate::grading::inbox::role::Role;
use crate::grading::inbox::stated_unit::StatedUnit;
use crate::grading::inbox::students::{Identification, Identifier, Match, Students};
use crate::grading::inbox::systems::Export;
use crate::grading::inbox::time::WrittenTime;
use crate::grading::inbox::warnings::RowWarnings;
use crate::table::{Row, Value};

const UNFINISHED: &str = "the attempt was never handed in";
const OVERFLOWS: &str = "more cells than headings, perhaps from a comma in an answer; \
                         the answers go to review";
const DISAGREE: &str = "two columns for one part disagree, so it goes to review; \
                        choose one with --column";
const UNREADABLE_TIME: &str = "the time cannot be read, so it was ignored";
const UNREAD_LINES: &str = "a line with a number was not read, since no part's label starts it";

/// A table whose layout is settled.
pub(super) struct Table<'a> {
    pub export: &'a Export<'a>,
    pub layout: &'a Layout,
    pub owner: &'a Owner,
    /// The student whose own file it is.
    pub file_owner: Option<&'a Match>,
    pub id_in_title: Option<&'a Value>,
}

impl Table<'_> {
    pub fn headings(&self) -> &Row {
        &self.export.sheet.rows[self.export.heading_row]
    }

    /// Whether anything says whose the rows are.
    pub fn names_anyone(&self) -> bool {
        let first_row = self.export.body().first();
        let has_names = first_row.is_some_and(|row| !self.official_name(row).trim().is_empty());

        has_names
            || self.file_owner.is_some()
            || self.id_in_title.is_some()
            || !self.layout.columns.identities().is_empty()
    }

    pub fn read_rows(&self, reader: &mut Reader) {
        let sheet = &self.export.sheet;
        let mut rows: Vec<&Row> = sheet.rows[self.layout.first_row..].iter().collect();
        rows.retain(|row| row.cells != self.headings().cells);

        let times: Vec<Value> = rows
            .iter()
            .map(|row| self.layout.times.in_row(row))
            .collect();
        let orders = reader.date_orders(&times);
        let time_of_file = reader.time_of_file(self.owner, &Value::Empty);
        let has_own_row = rows.iter().any(|row| self.is_owners(row, &reader.students));

        let mut warnings = RowWarnings::default();
        let first_attempt = reader.attempts.len();
        reader.attempts.reserve(rows.len());
        for (row, time_cell) in rows.into_iter().zip(&times) {
            let mut attempt = match self.attempt(row, has_own_row, reader, &mut warnings) {
                Ok(attempt) => attempt,
                Err(why) => {
                    warnings.leave_out(row.number, why);
                    continue;
                }
            };

            let time = WrittenTime::of(time_cell, &orders, reader.time_zone());
            if time.is_none() && !matches!(&*time_cell.text(), "" | "-") {
                warnings.remark(row.number, UNREADABLE_TIME);
            }
            attempt.time = time_of_file.or(time);

            if !self.export.unfinished.contains(&row.number) {
                reader.attempts.push(attempt);
            } else if attempt.has_answers() {
                warnings.leave_out(row.number, UNFINISHED);
            }
        }

        // Sorting takes room for a copy, which most tables have no need of.
        let attempts = &mut reader.attempts[first_attempt..];
        if !attempts.is_sorted_by_key(|attempt| attempt.number) {
            attempts.sort_by_key(|attempt| attempt.number);
        }
        reader.warnings.add_rows(&sheet.place, warnings);
    }

    /// The attempt in a row, as yet without its time, or why the row is left out.
    fn attempt(
        &self,
        row: &Row,
        has_own_row: bool,
        reader: &Reader,
        warnings: &mut RowWarnings,
    ) -> Result<Attempt, String> {
        let matched = self.student(row, has_own_row, &reader.students)?;
        let mut answers = if self.layout.columns.has_row_per_answer() {
            self.one_answer(row, reader, warnings)?
        } else {
            self.all_answers(row, reader, warnings)
        };

        if let Some(remark) = matched.remark {
            warnings.remark(row.number, remark);
        }
        if self.export.sheet.overflows(row, self.headings()) {
            warnings.remark(row.number, OVERFLOWS);
            let cells: Vec<_> = row.cells.iter().map(Value::text).collect();
            answers.mark_misaligned(&excerpt(&cells.join(" | ")));
        }
        if answers.disagree() {
            warnings.remark(row.number, DISAGREE);
        }

        let variant = self.layout.variant(row);
        let number = self.layout.cell(row, Role::AttemptNumber);
        Ok(Attempt {
            receipt: None,
            student: matched.student,
            account_matched_by_name: matched.account_matched_by_name,
            answers,
            time: None,
            number: StudentId::tidy(&number.text()).parse().ok(),
            is_flagged_late: self.owner.is_flagged_late(),
            is_in_class_table: self.file_owner.is_none(),
            origin: Origin {
                file: self.export.sheet.place.clone(),
                row: Some(row.number),
            },
            variant: match variant {
                Value::Empty => None,
                cell => StudentId::parse_variant(&cell.text()).ok(),
            },
        })
    }

    /// Beside a row with the owner's number, one with an unknown number is not a slip of the pen.
    fn student(&self, row: &Row, has_own_row: bool, students: &Students) -> Result<Match, String> {
        let mut said = Identification {
            identifiers: self.layout.identifiers(row),
            official_name: self.official_name(row),
            stated_name: self.layout.columns.name_in(row),
            file_owner: self.file_owner,
            sheet_code: self.layout.cell(row, Role::SheetCode).text().into_owned(),
        };
        if said.identifiers.is_empty() && self.layout.columns.identities().is_empty() {
            said.identifiers
                .extend(self.id_in_title.map(Identifier::Number));
        }

        let is_known = |identifier: &Identifier| students.look_up(*identifier).is_ok();
        if has_own_row && !said.identifiers.is_empty() && !said.identifiers.iter().any(is_known) {
            said.file_owner = None;
            said.official_name.clear();
        }
        students.identify(&said)
    }

    fn is_owners(&self, row: &Row, students: &Students) -> bool {
        let Some(owner) = self.file_owner else {
            return false;
        };

        self.layout.identifiers(row).into_iter().any(|identifier| {
            let matched = students.look_up(identifier);
            matched.is_ok_and(|matched| matched.student == owner.student)
        })
    }

    fn official_name(&self, row: &Row) -> String {
        if self.export.has_official_names {
            self.layout.columns.name_in(row)
        } else {
            String::new()
        }
    }

    /// The answers in a row that is one student's.
    fn all_answers(&self, row: &Row, reader: &Reader, warnings: &mut RowWarnings) -> Answers {
        let mut lists = Vec::new();
        for column in self.layout.columns.all(Role::List) {
            let text = row.get(column).text();
            let list = List::of(&lines_of_text(&text), &reader.labels);

            let is_all_unread = list.answers.is_empty() && text.contains(char::is_numeric);
            if is_all_unread || !list.unread.is_empty() {
                warnings.remark(row.number, UNREAD_LINES);
            }
            for remark in list.remarks_on_units(&reader.flags.units) {
                warnings.remark(row.number, remark);
            }
            lists.push(list);
        }

        let mut given: Vec<GivenAnswer> = lists.iter().flat_map(List::given).collect();
        for (column, answered) in self.layout.columns.answered() {
            given.push(GivenAnswer {
                answered,
                cell: row.get(column),
                unit: self.layout.units.get(&column),
            });
        }
        Answers::of(&given, &reader.labels, &reader.flags.units)
    }

    /// The answer in a row that names its part.
    fn one_answer(
        &self,
        row: &Row,
        reader: &Reader,
        warnings: &mut RowWarnings,
    ) -> Result<Answers, String> {
        let cell = self.layout.cell(row, Role::Answer);
        if cell.is_empty() {
            return Ok(Answers::default());
        }

        let labels = &reader.labels;
        let problem = self.layout.cell(row, Role::ProblemName).text();
        let part = self.layout.cell(row, Role::PartName).text();
        let joined = match &*problem {
            "" => None,
            _ => labels.read(&format!("{problem}({})", part.trim_matches(['(', ')']))),
        };
        let joined = joined.filter(|label| matches!(label.answered, Answered::Part(_)));
        let Some(label) = joined.or_else(|| labels.read(&part)) else {
            return Err(format!(
                "`{}` is not a part of this assignment",
                excerpt(&part)
            ));
        };

        let mut given = Vec::new();
        let mut stated = None;
        if let Answered::Part(index) = label.answered {
            given.push(GivenAnswer {
                answered: Answered::UnitOf(index),
                cell: self.layout.cell(row, Role::Unit),
                unit: None,
            });
            let heading = self.layout.cell(self.headings(), Role::Answer).text();
            stated = unit_in([&part, &heading], index, reader, |remark| {
                warnings.remark(row.number, remark);
            });
        }

        given.push(GivenAnswer {
            answered: label.answered,
            cell,
            unit: stated.as_ref(),
        });
        Ok(Answers::of(&given, labels, &reader.flags.units))
    }
}

/// The first unit for a part that one of some texts states, or else a warning of any they hold.
fn unit_in(
    texts: [&str; 2],
    part: usize,
    reader: &Reader,
    mut warn: impl FnMut(String),
) -> Option<StatedUnit> {
    let labels = &reader.labels;
    let dimensions = &labels.parts[part].dimensions;

    // A part's letter alone may be `m` or `t`.
    let mut worded = texts.to_vec();
    worded.retain(|text| text.contains(['(', '（', '[', ' ']));
    let stated = worded
        .iter()
        .find_map(|text| StatedUnit::in_heading(text, labels, dimensions).ok()?);

    let used = reader.flags.units.get(&part).or(stated.as_ref());
    for text in worded {
        if let Some(remark) = StatedUnit::remark_on_unused(text, labels, part, used) {
            warn(remark);
        }
    }
    stated
}
