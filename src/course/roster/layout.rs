//! Which column of a class list holds what.

use unicode_normalization::UnicodeNormalization;

use super::heading::{Heading, heading_key, named_column};
use super::{RosterColumns, Student, StudentId};
use crate::base::Result;
use crate::table::{Row, Sheet, Value, fold};

/// The columns of a class list, counted from 0.
#[derive(Default)]
pub(super) struct Layout {
    /// The index of the first row below the headings; 0 in a list that has none.
    pub first_row: usize,
    pub id: usize,
    /// Joined in this order.
    name: Vec<usize>,
    email: Option<usize>,
    login: Option<usize>,
    section: Option<usize>,
    canvas_id: Option<usize>,
    variant: Option<usize>,
}

impl Layout {
    /// Takes the row with the most known headings, since a title may also mention student numbers.
    pub fn find(sheet: &Sheet, flags: &RosterColumns) -> Option<Self> {
        let candidates = (0..sheet.top_rows().len())
            .rev()
            .filter_map(|index| Self::below(sheet, index, flags));
        candidates.max_by_key(|layout| {
            let body_starts_with_id = sheet
                .rows
                .get(layout.first_row)
                .is_some_and(|row| Heading::of(&row.get(layout.id).text()).is_none());
            (
                layout.name.len() + layout.email.iter().len() + layout.variant.iter().len(),
                body_starts_with_id,
            )
        })
    }

    fn below(sheet: &Sheet, index: usize, flags: &RosterColumns) -> Option<Self> {
        let (headings, body) = (&sheet.rows[index], &sheet.rows[index + 1..]);
        let kind = |(column, cell): (usize, &Value)| match &*heading_key(&cell.text()) {
            // Canvas puts names under this heading, and others put numbers.
            "student"
                if !body.is_empty() && body.iter().all(|row| looks_like_id(row.get(column))) =>
            {
                Some(Heading::Id)
            }
            _ => Heading::of(&cell.text()),
        };
        let kinds: Vec<_> = headings.cells.iter().enumerate().map(kind).collect();
        let is_used =
            |column: usize| body.is_empty() || body.iter().any(|row| !row.get(column).is_empty());
        let find =
            |kind| (0..kinds.len()).find(|&column| kinds[column] == Some(kind) && is_used(column));
        let flagged =
            |flag: &Option<String>| flag.as_ref().and_then(|name| named_column(headings, name));
        let is_canvas = headings
            .cells
            .iter()
            .any(|cell| heading_key(&cell.text()).starts_with("sis"));
        let id = match flags.id {
            Some(_) => flagged(&flags.id)?,
            None if is_canvas => [Heading::StudentNumber, Heading::Login, Heading::Id]
                .into_iter()
                .find_map(find)?,
            None => [
                Heading::StudentNumber,
                Heading::Id,
                Heading::Login,
                Heading::Serial,
            ]
            .into_iter()
            .find_map(find)?,
        };
        let mut halves = [find(Heading::GivenName), find(Heading::FamilyName)];
        if halves[1].is_some_and(|family| !headings.get(family).text().is_ascii()) {
            halves.reverse();
        }
        let name = match (flagged(&flags.name), find(Heading::Name), halves) {
            (Some(whole), ..) | (None, Some(whole), [None, None]) => vec![whole],
            (None, Some(other), [Some(half), None] | [None, Some(half)]) => {
                vec![half.min(other), half.max(other)]
            }
            _ => halves.into_iter().flatten().collect(),
        };
        Some(Self {
            first_row: index + 1,
            id,
            name,
            email: flagged(&flags.email).or_else(|| find(Heading::Email)),
            login: find(Heading::Login),
            section: find(Heading::Section),
            canvas_id: find(Heading::Id).filter(|_| is_canvas),
            variant: find(Heading::Variant),
        })
    }

    /// A list without headings, which starts with a student number and may go on with a name and an email.
    pub fn plain(sheet: &Sheet) -> Option<Self> {
        let first = sheet.rows.first()?;
        if !looks_like_id(first.get(0)) {
            return None;
        }
        let email = (1..first.cells.len()).find(|&column| first.get(column).text().contains('@'));
        let name = (1..first.cells.len())
            .filter(|&column| Some(column) != email)
            .take(1)
            .collect();
        Some(Self {
            name,
            email,
            ..Self::default()
        })
    }

    /// Canvas lists its posting policy, the points possible and its test student among the real ones.
    pub fn is_canvas_extra(&self, row: &Row) -> bool {
        let is_test_student = || {
            matches!(
                &*heading_key(&self.name(row)),
                "studenttest" | "teststudent" | "テスト受講者" | "受講者テスト"
            )
        };
        self.canvas_id.is_some_and(|column| {
            (row.get(column).is_empty() && row.get(self.id).is_empty()) || is_test_student()
        })
    }

    fn name(&self, row: &Row) -> String {
        let halves: Vec<_> = self
            .name
            .iter()
            .map(|&column| row.get(column).text())
            .collect();
        let name: String = halves.join(" ").nfc().collect();
        // The full-width space of a Japanese name is kept.
        let words = name.split(|c: char| c.is_control() || (c.is_whitespace() && c != '\u{3000}'));
        words
            .filter(|word| !word.is_empty())
            .collect::<Vec<_>>()
            .join(" ")
    }

    pub fn student(&self, row: &Row) -> Result<Student> {
        let text = |column: Option<usize>| {
            Some(row.get(column?).text().into_owned()).filter(|text| !text.is_empty())
        };
        let login = text(self.login);
        let mut addresses = [text(self.email), login.clone()]
            .into_iter()
            .flatten()
            .map(|text| fold(&text));
        Ok(Student {
            id: StudentId::new(&row.get(self.id).text())?,
            name: self.name(row),
            email: addresses.find(|text| text.contains('@')),
            login,
            section: text(self.section),
            canvas_id: text(self.canvas_id),
            variant: text(self.variant)
                .map(|text| StudentId::parse_variant(&text))
                .transpose()?,
        })
    }
}

fn looks_like_id(cell: &Value) -> bool {
    StudentId::new(&cell.text()).is_ok_and(|id| id.as_str().contains(|c: char| c.is_ascii_digit()))
}
