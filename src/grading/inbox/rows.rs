//! From the rows of a table to entries.

use indexmap::IndexMap;

use super::cells::{self, doubtful};
use super::columns::{Columns, Role};
use super::directory::Claim;
use super::search::Found;
use super::time::{DateOrder, Readings};
use super::{Doubt, HandIn, Intake, Origin, RawAnswer, heading_units, shape};
use crate::base::{Error, Result, quoted_list};
use crate::course::StudentId;
use crate::course::roster::heading::{Heading, likely_headings, named_column};
use crate::table::{Row, Sheet, Value};

/// Row numbers listed in a warning about rows that were still used.
const ROWS_LISTED: usize = 10;
/// Headings listed in the warning about a form's own columns.
const BOOKKEEPING_LISTED: usize = 4;

/// Warnings about rows, each with the rows that it applies to.
#[derive(Default)]
struct Notes {
    left_out: IndexMap<String, Vec<usize>>,
    remarks: IndexMap<String, Vec<usize>>,
}

impl Notes {
    fn leave_out(&mut self, row: &Row, why: &str) {
        self.left_out
            .entry(format!("left out, because {why}"))
            .or_default()
            .push(row.number);
    }

    fn remark(&mut self, row: &Row, text: impl Into<String>) {
        self.remarks
            .entry(text.into())
            .or_default()
            .push(row.number);
    }

    fn into_warnings(self, place: &str) -> impl Iterator<Item = String> {
        let left_out = self.left_out.into_iter().map(|note| (note, usize::MAX));
        left_out
            .chain(self.remarks.into_iter().map(|note| (note, ROWS_LISTED)))
            .map(move |((text, rows), most)| {
                format!(
                    "{place}, {} {}: {text}",
                    if rows.len() == 1 { "row" } else { "rows" },
                    listed(&rows, most)
                )
            })
    }
}

impl Intake<'_> {
    pub(super) fn read_sheet(&mut self, sheet: Sheet, file: &Found) -> Result<()> {
        let mut sheet = shape::from_list(&sheet, &self.labels).unwrap_or(sheet);
        let columns = Columns::find(&sheet, &self.labels, self.options)
            .ok_or_else(|| self.no_answer_columns(&sheet))?;
        spell_out_variants(&mut sheet, &columns);
        heading_units::apply(&mut sheet, &columns, self.class.parts);
        let (headings, body) = (
            &sheet.rows[columns.heading_row],
            &sheet.rows[columns.heading_row + 1..],
        );
        let column = |role| columns.first(role);
        let (time, variant) = (column(Role::Time), column(Role::Person(Heading::Variant)));
        let titled = stated_above(&sheet.rows[..columns.heading_row]);
        let identities = self.identity_columns(&columns, body);
        let file_owner = self
            .directory
            .owner(file)
            .filter(|_| is_one_persons(body, &identities));
        if identities.is_empty() && file_owner.is_none() && titled.is_none() {
            return Err(no_student_column(&sheet));
        }
        let times = body.iter().filter_map(|row| Some(row.get(time?)));
        let orders = self
            .options
            .date_order
            .map_or_else(|| DateOrder::fitting(times), |order| vec![order]);
        let sheet_code = column(Role::SheetCode);
        let mut notes = Notes::default();
        for row in body.iter().filter(|row| row.cells != headings.cells) {
            let cell =
                |column: Option<usize>| column.map_or(&Value::Empty, |column| row.get(column));
            let named = identities
                .iter()
                .map(|&at| row.get(at))
                .chain(titled.as_ref().filter(|_| identities.is_empty()));
            let claim = Claim {
                identities: named.filter(|cell| !is_anonymous(cell)).collect(),
                file_owner,
                sheet_code: cell(sheet_code).text().into_owned(),
            };
            let found = self
                .directory
                .identify(&claim)
                .and_then(|matched| Ok((matched, cells::answers(row, &columns, &self.labels)?)));
            let Ok((matched, mut answers)) = found.inspect_err(|why| notes.leave_out(row, why))
            else {
                continue;
            };
            matched
                .remark
                .into_iter()
                .for_each(|remark| notes.remark(row, remark));
            if sheet.overflows(row, headings) {
                notes.remark(
                    row,
                    "more cells than headings, perhaps from a comma in an answer; the answers go to review",
                );
                let line = row
                    .cells
                    .iter()
                    .map(Value::text)
                    .collect::<Vec<_>>()
                    .join(" | ");
                answers.values_mut().for_each(|answer| {
                    *answer = Some(doubtful(super::excerpt(&line), Doubt::Misaligned))
                });
            }
            if answers.values().any(|answer| {
                matches!(
                    answer,
                    Some(RawAnswer::Doubtful {
                        doubt: Doubt::TwoColumns,
                        ..
                    })
                )
            }) {
                notes.remark(row, "two columns for one part disagree, so it goes to review; choose one with --column");
            }
            let readings = Readings::of(cell(time), &orders, self.options.time_zone);
            if readings.is_none() && !is_anonymous(cell(time)) {
                notes.remark(row, "the time cannot be read, so it was ignored");
            }
            self.entries.push(HandIn {
                student: matched.student,
                answers: answers.into_iter().collect(),
                time: readings,
                origin: Origin {
                    file: sheet.place.clone(),
                    row: Some(row.number),
                },
                variant: variant
                    .and_then(|column| StudentId::parse_variant(&row.get(column).text()).ok()),
            });
        }
        self.unseen
            .retain(|(_, heading)| named_column(headings, heading).is_none());
        self.report_unused(&sheet, &columns);
        self.warnings.extend(notes.into_warnings(&sheet.place));
        Ok(())
    }

    /// Failing a column with any known id or email, one headed `Student` or `Variant` serves if it holds the class's ids.
    fn identity_columns(&self, columns: &Columns, body: &[Row]) -> Vec<usize> {
        let identities: Vec<usize> = columns.identities().collect();
        let holds_ids =
            |&column: &usize| body.iter().any(|row| self.directory.knows(row.get(column)));
        if identities.iter().any(holds_ids) {
            return identities;
        }
        let mut others = [Heading::Name, Heading::Variant]
            .into_iter()
            .flat_map(|kind| columns.all(Role::Person(kind)));
        others
            .find(holds_ids)
            .map_or(identities, |column| vec![column])
    }

    fn report_unused(&mut self, sheet: &Sheet, columns: &Columns) {
        let unused = columns.names(sheet, Role::Unused);
        if !unused.is_empty() {
            self.warnings.push(format!(
                "{}: not used: {}; if one holds answers, name it with --column PART=HEADING",
                sheet.place,
                unused.join(", ")
            ));
        }
        let bookkeeping = columns.names(sheet, Role::Bookkeeping);
        if !bookkeeping.is_empty() {
            let names = listed(&bookkeeping, BOOKKEEPING_LISTED);
            self.warnings.push(format!(
                "{}: the form's own columns were not used: {names}",
                sheet.place
            ));
        }
    }

    fn no_answer_columns(&self, sheet: &Sheet) -> Error {
        let parts = quoted_list(self.class.parts.iter().map(|part| &part.label));
        Error::new(format!(
            "{}: found no column of answers among {}",
            sheet.place,
            shown_headings(sheet)
        ))
        .help(format!(
            "head the columns {parts}, or name each with --column PART=HEADING"
        ))
    }
}

/// Makes `7` in a column of variants `V007`, which also serves as an id where there is no roster.
fn spell_out_variants(sheet: &mut Sheet, columns: &Columns) {
    let Some(column) = columns.first(Role::Person(Heading::Variant)) else {
        return;
    };
    for cell in sheet.rows[columns.heading_row + 1..]
        .iter_mut()
        .filter_map(|row| row.cells.get_mut(column))
    {
        if let Ok(variant) = StudentId::parse_variant(&cell.text()) {
            *cell = Value::Text(variant.to_string());
        }
    }
}

fn no_student_column(sheet: &Sheet) -> Error {
    Error::new(format!("{}: found no student number or email among {}", sheet.place, shown_headings(sheet)))
        .help("name the column with --id-column or --email-column, or put the student's number in the file's name")
}

fn shown_headings(sheet: &Sheet) -> String {
    quoted_list(
        likely_headings(sheet)
            .iter()
            .map(|heading| super::excerpt(heading)),
    )
}

fn is_one_persons(body: &[Row], identities: &[usize]) -> bool {
    identities.iter().all(|&column| {
        let mut named = body
            .iter()
            .map(|row| row.get(column))
            .filter(|cell| !cell.is_empty());
        named
            .next()
            .is_none_or(|first| named.all(|cell| cell == first))
    })
}

/// The number in a title row such as `Student ID | 0012345`.
fn stated_above(titles: &[Row]) -> Option<Value> {
    let mut pairs = titles.iter().flat_map(|row| row.cells.windows(2));
    let pair = pairs.find(|pair| {
        Heading::of(&pair[0].text()) == Some(Heading::StudentNumber) && !pair[1].is_empty()
    })?;
    Some(pair[1].clone())
}

/// Empty, or what a form writes where it knows nothing.
fn is_anonymous(cell: &Value) -> bool {
    matches!(&*cell.text(), "" | "-" | "anonymous" | "Anonymous" | "匿名")
}

fn listed(items: &[impl ToString], most: usize) -> String {
    let shown = items
        .iter()
        .take(most)
        .map(ToString::to_string)
        .collect::<Vec<_>>()
        .join(", ");
    if items.len() > most {
        format!("{shown} and {} more", items.len() - most)
    } else {
        shown
    }
}
