//! Which column of a class list holds what.

use super::columns::RosterColumns;
use super::heading::{Heading, named_column};
use super::id_column::{Grounds, Headed, IdColumn, counts_rows, looks_like_id};
use crate::table::{Row, Sheet, Value};

/// The columns of a class list, counted from 0.
pub(super) struct Layout {
    /// The index of the first row below the headings; 0 in a list that has none.
    pub first_row: usize,
    pub id: IdColumn,
    /// Joined in this order.
    pub name: Vec<usize>,
    pub email: Option<usize>,
    pub login: Option<usize>,
    pub section: Option<usize>,
    pub role: Option<usize>,
    pub canvas_id: Option<usize>,
    pub variant: Option<usize>,
}

impl Layout {
    /// Takes the last row of headings, with the most known ones: a title may also mention ids.
    pub fn find(sheet: &Sheet, flags: &RosterColumns) -> Option<Self> {
        let indices = (0..sheet.top_rows().len()).rev();
        let candidates = indices.filter_map(|index| Self::below(sheet, index, flags));

        candidates.max_by_key(|layout| {
            let first_id = sheet
                .rows
                .get(layout.first_row)
                .map(|row| row.get(layout.id.column));
            let body_starts_with_id = first_id.is_some_and(|id| Heading::of(&id.text()).is_none());

            let known = layout.name.len() + layout.email.iter().len() + layout.variant.iter().len();
            (body_starts_with_id, known, layout.id.grounds)
        })
    }

    fn below(sheet: &Sheet, index: usize, flags: &RosterColumns) -> Option<Self> {
        let headings = &sheet.rows[index];
        let table = Headed::new(headings, above_the_end(&sheet.rows[index + 1..]));
        let flagged = |flag: &Option<String>| named_column(headings, flag.as_ref()?);

        let email = flagged(&flags.email).or_else(|| plainest(&table, Heading::Email));
        let id = match (&flags.id, table.id_column()) {
            (Some(_), _) => flagged_id(headings, flagged(&flags.id)?)?,
            (None, Some(id)) if id.grounds != Grounds::Email => id,
            (None, found) => IdColumn {
                column: flagged(&flags.email).or(found.map(|id| id.column))?,
                grounds: Grounds::Email,
            },
        };

        // manaba's `ユーザID` beside a student number is a login.
        let user_id = table.first(Heading::Id).filter(|&column| {
            column != id.column && table.key(column) != "id" && !counts_rows(table.body, column)
        });
        Some(Self {
            first_row: index + 1,
            id,
            name: name_columns(&table, flagged(&flags.name)),
            email,
            login: table.first(Heading::Login).or(user_id),
            section: table.first(Heading::Section),
            role: table.first(Heading::Role),
            canvas_id: table.first(Heading::Id).filter(|_| table.is_of_canvas()),
            variant: table.first(Heading::Variant),
        })
    }

    /// A list without headings: a student number or an email, and perhaps a name.
    pub fn plain(sheet: &Sheet, flags: &RosterColumns) -> Option<Self> {
        let first = sheet.rows.first()?;
        let columns = || 0..first.cells.len();
        let email = columns().find(|&column| first.get(column).text().contains('@'));
        let is_number = |column: usize| Some(column) != email && looks_like_id(first.get(column));

        let counter = (first.cells.len() > 1 && counts_rows(&sheet.rows, 0)).then_some(0);
        let holds_numbers = |&column: &usize| {
            let mut cells = sheet.rows.iter().map(|row| row.get(column));
            Some(column) != counter
                && is_number(column)
                && (column == 0 || cells.all(looks_like_id))
        };

        let column = match &flags.id {
            Some(place) if place.starts_with('#') => named_column(first, place)?,
            Some(_) => return None,
            None => columns().find(holds_numbers).or(email)?,
        };
        let is_name = |&other: &usize| ![Some(column), email, counter].contains(&Some(other));

        Some(Self {
            first_row: 0,
            id: IdColumn {
                column,
                grounds: if Some(column) == email {
                    Grounds::Email
                } else {
                    Grounds::Guessed
                },
            },
            name: columns().filter(is_name).take(1).collect(),
            email,
            login: None,
            section: None,
            role: None,
            canvas_id: None,
            variant: None,
        })
    }

    pub fn headings<'a>(&self, sheet: &'a Sheet) -> Option<&'a Row> {
        sheet.rows[..self.first_row].last()
    }

    pub fn body<'a>(&self, sheet: &'a Sheet) -> &'a [Row] {
        above_the_end(&sheet.rows[self.first_row..])
    }
}

/// A flag that gives a place fits every row, of which only one with words in it heads the list.
fn flagged_id(headings: &Row, column: usize) -> Option<IdColumn> {
    let heading = headings.get(column);
    let is_a_student = heading.text().contains('@')
        || (looks_like_id(heading) && heading.text().matches(char::is_numeric).count() > 1);

    let grounds = Grounds::Headed;
    (!is_a_student).then_some(IdColumn { column, grounds })
}

/// manaba ends its list with `#end`, and puts instructions below that.
pub(crate) fn above_the_end(rows: &[Row]) -> &[Row] {
    let is_end = |row: &Row| matches!(row.get(0), Value::Text(text) if text == "#end");
    &rows[..rows.iter().position(is_end).unwrap_or(rows.len())]
}

/// `Email` rather than `Adviser's email`, and `氏名` rather than `氏名（カナ）`.
fn plainest(table: &Headed, kind: Heading) -> Option<usize> {
    table.all(kind).min_by_key(|&column| {
        let heading = table.headings.get(column).text();
        let is_qualified = heading.contains(['(', '（']);
        let length = if kind == Heading::Email {
            heading.len()
        } else {
            0
        };
        (is_qualified, length)
    })
}

fn name_columns(table: &Headed, flagged: Option<usize>) -> Vec<usize> {
    if let Some(column) = flagged {
        return vec![column];
    }

    let whole = plainest(table, Heading::Name);
    let given = plainest(table, Heading::GivenName);
    let family = plainest(table, Heading::FamilyName);
    match (given, family, whole) {
        (Some(given), Some(family), _) if !table.key(family).is_ascii() => vec![family, given],
        (Some(given), Some(family), _) => vec![given, family],
        // `Name` beside `Vorname` is the other half.
        (Some(half), None, Some(other)) | (None, Some(half), Some(other)) => {
            vec![half.min(other), half.max(other)]
        }
        _ => given.or(family).or(whole).into_iter().collect(),
    }
}
