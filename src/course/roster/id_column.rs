//! Which column of a class list gives the students their ids.

use std::collections::HashSet;

use super::heading::{Heading, heading_key, is_among};
use super::id::StudentId;
use crate::table::{Row, Value};

/// A shorter code under an unknown heading is as likely to be a year or a mark.
const SHORTEST_GUESSED_ID: usize = 4;
/// How an unknown heading ends if it names a number that identifies.
const NUMBER_ENDINGS: &str = "id no nr num number nummer numero code codigo 番号 コード 号 번호";
/// Numbers that are a person's own and still no student number.
const OTHER_NUMBERS: &str = "phone tel mobile cell contact fax zip post birth dob date room seat \
                             電話 携帯 郵便 生年 座席";

/// A row of headings and the rows below it.
pub(super) struct Headed<'a> {
    pub headings: &'a Row,
    pub body: &'a [Row],
    kinds: Vec<Option<Heading>>,
}

/// Why a column gives the ids; the later, the surer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Grounds {
    /// It is headed `ID` and reads 1, 2, 3, but there is nothing else.
    OnlyCount,
    /// Its heading is unknown, and its cells look like student numbers.
    Guessed,
    /// There is no student number.
    Email,
    Headed,
}

#[derive(Clone, Copy)]
pub(super) struct IdColumn {
    pub column: usize,
    pub grounds: Grounds,
}

impl<'a> Headed<'a> {
    pub fn new(headings: &'a Row, body: &'a [Row]) -> Self {
        let mut kinds = Vec::new();

        for (column, heading) in headings.cells.iter().enumerate() {
            // Canvas puts names under `Student`, and others put numbers.
            let is_student = heading_key(&heading.text()) == "student";
            let holds_ids =
                || !body.is_empty() && body.iter().all(|row| looks_like_id(row.get(column)));

            kinds.push(if is_student && holds_ids() {
                Some(Heading::Id)
            } else {
                Heading::of(&heading.text())
            });
        }
        Self {
            headings,
            body,
            kinds,
        }
    }

    /// The columns of a kind that hold anything.
    pub fn all(&self, kind: Heading) -> impl Iterator<Item = usize> {
        (0..self.kinds.len()).filter(move |&column| {
            self.kinds[column] == Some(kind)
                && (self.body.is_empty() || self.ids_in(column).next().is_some())
        })
    }

    pub fn first(&self, kind: Heading) -> Option<usize> {
        self.all(kind).next()
    }

    pub fn key(&self, column: usize) -> String {
        heading_key(&self.headings.get(column).text())
    }

    pub fn is_of_canvas(&self) -> bool {
        (0..self.kinds.len()).any(|column| self.key(column).starts_with("sis"))
    }

    pub fn id_column(&self) -> Option<IdColumn> {
        let order = if self.is_of_canvas() {
            &[Heading::StudentNumber, Heading::Login, Heading::Id][..]
        } else {
            &[
                Heading::StudentNumber,
                Heading::Id,
                Heading::Login,
                Heading::Serial,
            ]
        };
        let is_believed = |kind: Heading, column: usize| {
            !matches!(kind, Heading::Id | Heading::Serial) || !self.counts_rows(column)
        };
        let headed = order.iter().find_map(|&kind| {
            let column = self.all(kind).find(|&column| is_believed(kind, column))?;
            Some((kind, column))
        });

        // Beside a number, `No.` is a count even where it does not start from 1.
        let numbered =
            self.only_code(|key| NUMBER_ENDINGS.split(' ').any(|end| key.ends_with(end)));
        let (column, grounds) = match (headed, numbered) {
            (Some((Heading::Serial, serial)), Some(column)) if self.has_short_ids(serial) => {
                (column, Grounds::Guessed)
            }
            (Some((_, column)), _) => (column, Grounds::Headed),
            (None, Some(column)) => (column, Grounds::Guessed),
            (None, None) => return self.without_a_number(),
        };
        Some(IdColumn { column, grounds })
    }

    fn without_a_number(&self) -> Option<IdColumn> {
        let holds_emails = |&column: &usize| self.ids_in(column).any(|text| text.contains('@'));
        let email = self.all(Heading::Email).find(holds_emails);

        // A school numbers its pupils from 1.
        let mut serials = self.all(Heading::Serial);
        let attendance = serials.find(|&column| self.key(column) == "出席番号");

        let choices = [
            (email, Grounds::Email),
            (self.only_code(|_| true), Grounds::Guessed),
            (self.first(Heading::Id).or(attendance), Grounds::OnlyCount),
        ];
        choices.into_iter().find_map(|(column, grounds)| {
            Some(IdColumn {
                column: column?,
                grounds,
            })
        })
    }

    /// The one column under an unknown heading that holds a different code for each person.
    fn only_code(&self, heading_fits: impl Fn(&str) -> bool) -> Option<usize> {
        // Without a known heading beside it, the row may be no row of headings.
        let names = [
            Heading::Name,
            Heading::GivenName,
            Heading::FamilyName,
            Heading::Email,
        ];
        names.into_iter().find_map(|kind| self.first(kind))?;

        let mut columns = (0..self.kinds.len()).filter(|&column| {
            let key = self.key(column);
            self.kinds[column].is_none()
                && heading_fits(&key)
                && !OTHER_NUMBERS.split(' ').any(|word| key.contains(word))
                && !is_among(&key, "score total points mark grade")
                && self.holds_codes(column)
        });

        let only = columns.next()?;
        columns.next().is_none().then_some(only)
    }

    fn holds_codes(&self, column: usize) -> bool {
        let mut seen = HashSet::new();

        for id in self.ids_in(column) {
            let is_code = id.len() >= SHORTEST_GUESSED_ID
                && id.is_ascii()
                && !id.contains(['.', '@'])
                && id.parse::<chrono::NaiveDate>().is_err()
                && looks_like_id(&Value::from_text(&id));
            if !is_code || !seen.insert(id) {
                return false;
            }
        }
        2 * seen.len() > self.body.len()
    }

    fn has_short_ids(&self, column: usize) -> bool {
        self.ids_in(column).all(|id| id.len() < SHORTEST_GUESSED_ID)
    }

    fn counts_rows(&self, column: usize) -> bool {
        counts_rows(self.body, column)
    }

    fn ids_in(&self, column: usize) -> impl Iterator<Item = String> {
        let texts = self
            .body
            .iter()
            .map(move |row| StudentId::tidy(&row.get(column).text()));
        texts.filter(|text| !text.is_empty())
    }
}

/// Whether a column reads 1, 2, 3 in some order, with at most as many numbers missing as there are.
pub(super) fn counts_rows(rows: &[Row], column: usize) -> bool {
    let mut numbers = Vec::new();
    let mut words = 0;

    for row in rows {
        let text = StudentId::tidy(&row.get(column).text());
        match text.parse::<usize>() {
            Ok(_) if text.len() > 1 && text.starts_with('0') => return false,
            Ok(number) => numbers.push(number),
            Err(_) => words += usize::from(!text.is_empty()),
        }
    }

    let highest = numbers.iter().max();
    numbers.len() > words && highest.is_some_and(|&highest| highest <= 2 * numbers.len())
}

pub(crate) fn looks_like_id(cell: &Value) -> bool {
    let id = StudentId::new(&cell.text());
    id.is_ok_and(|id| id.as_str().contains(|c: char| c.is_ascii_digit()))
}
