//! Which column of a worksheet holds what.
//!
//! Moodle heads them in the instructor's language, but always writes them in this order:
//! identifier, name, the site's choice of email and ID number, status, group, grade, maximum, and
//! later the time of grading. Where a heading is not known, its place and its cells tell.

use crate::course::roster::heading::{Heading, heading_key, is_among};
use crate::table::{Row, Value};

/// Headings from Moodle's language packs, as [`heading_key`] leaves them.
const ID_NUMBER: &str = "idnumber idナンバ idnummer numerodidentification numerodeid \
    codiceidentificativo numerodeidentificacaoid numerodeidentificacao nummerid numeroid \
    idnumarası id번호 学号 индивидуальныиномер індивідуальнииномер";
const STATUS: &str = "status ステータス statut estado estat stato durum 상태 状态 статус";
const GROUP: &str = "group グループ gruppe groupe grupo gruppo groep grup grupp 그룹 小组 группа \
                     группы група";
const GRADE: &str = "grade 評点 評定 bewertung note calificacion valutazione avaliacao cijfer \
                     qualificacio betyg not 성적 成绩 оценка оцінка";
const SCALE: &str = "scale 評価尺度 skala bareme escala scala nota schaal olcek 척도 量表 шкала";
const TIME_OF_GRADING: &str = "lastmodifiedgrade 最終更新日時評定";

pub(super) const IDENTIFIER: usize = 0;
pub(super) const NAME: usize = 1;

#[derive(Clone, Debug)]
pub(super) struct Columns {
    pub email: Option<usize>,
    pub id_number: Option<usize>,
    /// Absent where the assignment is graded on a scale.
    pub grade: Option<usize>,
    pub maximum: Option<f64>,
    /// How many there are before the feedback comments.
    pub before_comments: usize,
    pub has_groups: bool,
    /// If not, a column of groups or of ID numbers may have gone unnoticed.
    pub is_language_known: bool,
}

impl Columns {
    pub fn find(headings: &Row, body: &[Row]) -> Self {
        let table = Table { headings, body };

        let maximum = table.maximum_column();
        let grade = match table.headed(GRADE) {
            Some(column) if table.is_headed(column + 1, SCALE) => None,
            Some(column) => Some(column),
            None => maximum.map(|column| column - 1),
        };

        Self {
            email: table.email_column(),
            id_number: table.id_number_column(),
            grade,
            maximum: maximum.and_then(|column| table.common_number(column)),
            before_comments: table.before_comments(grade),
            has_groups: table.headed(GROUP).is_some(),
            is_language_known: table.headed(STATUS).is_some(),
        }
    }
}

struct Table<'a> {
    headings: &'a Row,
    body: &'a [Row],
}

impl Table<'_> {
    fn after_identifier(&self) -> std::ops::Range<usize> {
        IDENTIFIER + 1..self.headings.cells.len()
    }

    fn is_headed(&self, column: usize, words: &str) -> bool {
        is_among(&heading_key(&self.headings.get(column).text()), words)
    }

    fn headed(&self, words: &str) -> Option<usize> {
        let mut columns = self.after_identifier();
        columns.find(|&column| self.is_headed(column, words))
    }

    fn headed_as(&self, kind: Heading) -> Option<usize> {
        let mut columns = self.after_identifier();
        columns.find(|&column| Heading::of(&self.headings.get(column).text()) == Some(kind))
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &Value> {
        self.body.iter().map(move |row| row.get(column))
    }

    fn id_number_column(&self) -> Option<usize> {
        self.headed(ID_NUMBER)
            .or_else(|| self.headed_as(Heading::StudentNumber))
    }

    fn email_column(&self) -> Option<usize> {
        let holds_addresses = |&column: &usize| {
            let addresses = self.cells(column).filter(|cell| cell.text().contains('@'));
            2 * addresses.count() > self.body.len()
        };

        self.headed_as(Heading::Email)
            .or_else(|| self.after_identifier().find(holds_addresses))
    }

    /// It follows the grade, and has one number all the way down.
    fn maximum_column(&self) -> Option<usize> {
        let has_one_number = |&column: &usize| self.common_number(column).is_some();

        match self.headed(GRADE) {
            Some(grade) => Some(grade + 1).filter(has_one_number),
            None => self.after_identifier().skip(2).rfind(has_one_number),
        }
    }

    fn common_number(&self, column: usize) -> Option<f64> {
        let first = self.cells(column).next()?;
        let number: f64 = first.text().replace(',', ".").parse().ok()?;

        let is_common = self.cells(column).all(|cell| cell == first);
        (is_common && number.is_finite() && number > 0.0).then_some(number)
    }

    /// The time of grading is the last column in which everyone has a time or a dash.
    fn before_comments(&self, grade: Option<usize>) -> usize {
        let width = self.headings.cells.len();
        let is_time = |cell: &Value| cell.text() == "-" || cell.text().contains(':');
        let by_cells = || (grade?..width).rfind(|&column| self.cells(column).all(is_time));

        match self.headed(TIME_OF_GRADING).or_else(by_cells) {
            Some(time) if Some(time) > grade => time + 1,
            _ => width,
        }
    }
}
