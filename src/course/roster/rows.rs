//! From the rows of a class list to students.

use indexmap::IndexMap;
use unicode_normalization::UnicodeNormalization;

use super::heading::{heading_key, is_among};
use super::id::StudentId;
use super::id_column::Grounds;
use super::layout::Layout;
use super::student::Student;
use crate::base::{Error, Result};
use crate::table::{Row, Sheet, fold};

/// What a role starts with if its holder hands nothing in.
const STAFF: &str = "teach noneditingteacher instructor professor lecturer tutor grader manager \
    designer observer auditor coursebuilder trainer dozent profesor enseignant \
    担当教員 教員 教師 編集権限のない教師 授業補助者 個別指導者 閲覧者";
const STUDENT: &str = "student 履修生 学生 受講者";
const TOTAL: &str = "total count average sum 合計 計 平均 以上";
const TEST_STUDENT: &str = "studenttest teststudent テスト受講者 受講者テスト";
/// Canvas gives its test student a login of this many hexadecimal digits.
const TEST_LOGIN_DIGITS: usize = 40;

/// The students of a list, each once.
pub(super) fn students(
    sheet: &Sheet,
    layout: &Layout,
    warnings: &mut Vec<String>,
) -> Result<Vec<Student>> {
    let headings = layout.headings(sheet);
    // By its id in one case, each student with the row that listed them first.
    let mut listed: IndexMap<String, (Student, usize)> = IndexMap::new();

    for row in layout.body(sheet) {
        if headings.is_some_and(|headings| headings.cells == row.cells) {
            continue;
        }
        let place = format!("{}, row {}", sheet.place, row.number);
        let mut warn = |text: String| warnings.push(format!("{place}: {text}"));

        let student = match (Entry { row, layout }).student(&mut warn) {
            Ok(Some(student)) => student,
            Ok(None) => continue,
            Err(error) => return Err(error.context(&place)),
        };
        let id = &student.id;

        if let Some((earlier, first_row)) = listed.get(&id.case_blind()) {
            if !is_listed_again(&student, earlier) {
                return Err(repeated(id, &earlier.id, *first_row).context(&place));
            }
            warn(format!(
                "{id} is also in row {first_row}, and gets one sheet"
            ));
            continue;
        }

        if headings.is_some_and(|headings| sheet.overflows(row, headings)) {
            warn(format!(
                "more cells than headings; check the name and email of {id}"
            ));
        }
        listed.insert(id.case_blind(), (student, row.number));
    }
    Ok(listed.into_values().map(|(student, _)| student).collect())
}

/// A student in two sections has a row for each.
fn is_listed_again(student: &Student, earlier: &Student) -> bool {
    let section = earlier.section.clone();
    student.section != section
        && Student {
            section,
            ..student.clone()
        } == *earlier
}

fn repeated(id: &StudentId, earlier: &StudentId, row: usize) -> Error {
    if id == earlier {
        let cause = format!("the student id `{id}` is repeated from row {row}");
        return Error::new(cause).help("list each student once");
    }

    let cause = format!("the student id `{id}` differs only in case from `{earlier}` in row {row}");
    Error::new(cause)
        .help("change one of them: on Windows and macOS their sheets would be the same file")
}

/// One row of the list.
struct Entry<'a> {
    row: &'a Row,
    layout: &'a Layout,
}

impl Entry<'_> {
    /// The student in the row, unless it is about someone or something else.
    fn student(&self, warn: &mut impl FnMut(String)) -> Result<Option<Student>> {
        if self.is_lms_extra() {
            return Ok(None);
        }
        if let Some(role) = self.staff_role() {
            warn(format!(
                "left out, because the role `{role}` is not a student's"
            ));
            return Ok(None);
        }
        if self.is_note() {
            warn("left out, because it names no student".to_owned());
            return Ok(None);
        }

        let variant = match self.text(self.layout.variant) {
            Some(text) => Some(StudentId::parse_variant(&text)?),
            None => None,
        };
        Ok(Some(Student {
            former_ids: Vec::new(),
            id: self.id(warn)?,
            name: self.name(),
            email: self.email(),
            login: self.login(),
            section: self.text(self.layout.section),
            canvas_id: self.text(self.layout.canvas_id),
            variant,
        }))
    }

    /// A student without a number goes by the login or the email.
    fn id(&self, warn: &mut impl FnMut(String)) -> Result<StudentId> {
        let as_id = |text: &str| {
            if text.contains('@') {
                StudentId::of_email(text)
            } else {
                StudentId::new(text)
            }
        };

        let written = self.written_id();
        if !written.is_empty() {
            return match self.layout.id.grounds {
                Grounds::Email => as_id(&written),
                _ => StudentId::new(&self.row.get(self.layout.id.column).text()),
            };
        }

        let other = self
            .login()
            .or(self.email())
            .or(self.text(self.layout.canvas_id));
        let id = as_id(&other.unwrap_or_default())?;
        warn(format!("no student number, so `{id}` serves as the id"));
        Ok(id)
    }

    fn written_id(&self) -> String {
        StudentId::tidy(&self.row.get(self.layout.id.column).text())
    }

    /// Canvas lists its posting policy, the points possible and a test student among the real
    /// ones, and Blackboard the instructor's preview user.
    fn is_lms_extra(&self) -> bool {
        let login = self.login().unwrap_or_default();
        if login.ends_with("_previewuser") {
            return true;
        }
        if self.layout.canvas_id.is_none() {
            return false;
        }

        let has_no_id = self.text(self.layout.canvas_id).is_none() && self.written_id().is_empty();
        let has_test_login = login.len() == TEST_LOGIN_DIGITS
            && login.bytes().all(|byte| byte.is_ascii_hexdigit())
            && self.written_id().is_empty();
        has_no_id || has_test_login || is_among(&heading_key(&self.name()), TEST_STUDENT)
    }

    fn staff_role(&self) -> Option<String> {
        let role = self.text(self.layout.role)?;
        let is_staff = |role: &str| {
            let key = heading_key(role);
            key == "ta" || STAFF.split(' ').any(|word| key.starts_with(word))
        };

        // An unknown role is a student's only if its holder has a student number.
        let is_other = self.written_id().is_empty() && !is_among(&heading_key(&role), STUDENT);
        (is_other || role.split(',').all(is_staff)).then_some(role)
    }

    /// A total, a footnote or a numbered blank line, in a list whose students have names.
    fn is_note(&self) -> bool {
        let has_name = self.name().contains(char::is_alphabetic);
        let has_account = self.email().is_some() || self.login().is_some();
        if has_name || has_account || self.layout.name.is_empty() {
            return false;
        }

        let id = self.written_id();
        let is_total = self
            .row
            .cells
            .iter()
            .any(|cell| is_among(&heading_key(&cell.text()), TOTAL));
        let has_words = id.contains(' ') && id.contains(char::is_alphabetic);
        let is_prose =
            has_words || id.contains([':', '※', '。']) || id.ends_with(['名', '人', '件']);
        id.is_empty() || is_total || is_prose
    }

    fn name(&self) -> String {
        let halves = self
            .layout
            .name
            .iter()
            .map(|&column| self.row.get(column).text());
        let name: String = halves.collect::<Vec<_>>().join(" ").nfc().collect();

        // The full-width space of a Japanese name is kept.
        let is_space = |c: char| c.is_control() || (c.is_whitespace() && c != '\u{3000}');
        let words: Vec<&str> = name
            .split(is_space)
            .filter(|word| !word.is_empty())
            .collect();
        words.join(" ")
    }

    fn email(&self) -> Option<String> {
        let addresses = [self.text(self.layout.email), self.login()]
            .into_iter()
            .flatten();
        addresses
            .map(|text| fold(&text))
            .find(|text| text.contains('@'))
    }

    /// Brightspace puts `#` before a login as it does before an id.
    fn login(&self) -> Option<String> {
        let text = self.text(self.layout.login)?;
        let login = text.trim_start_matches('#');
        (!login.is_empty()).then(|| login.to_owned())
    }

    fn text(&self, column: Option<usize>) -> Option<String> {
        let cell = self.row.get(column?);
        (!cell.is_empty()).then(|| cell.text().into_owned())
    }
}
