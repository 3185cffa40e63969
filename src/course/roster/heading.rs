//! The headings that say who a row is about, in rosters and answer files alike.

use crate::base::{Error, did_you_mean};
use crate::table::{Row, Sheet, fold};

/// What a column tells about a person.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Heading {
    StudentNumber,
    /// A bare `ID`, which Canvas and Microsoft Forms use for numbers of their own.
    Id,
    /// `No.`, which may only count the rows.
    Serial,
    Login,
    Email,
    Name,
    GivenName,
    FamilyName,
    Section,
    Variant,
}

/// Whole headings, spelled as [`heading_key`] leaves them.
const NAMES: [(Heading, &str); 10] = [
    (
        Heading::StudentNumber,
        "studentno studentnum studentnr studentcode idnumber idno sisuserid sisid sid matricno matricnumber rollno \
         rollnumber regno registrationnumber candidatenumber 学籍 学籍no 学生no 学生id 学籍id 学生コード 学番 受験番号 \
         idナンバ idナンバー id番号",
    ),
    (Heading::Id, "id userid ユーザid ユーザーid"),
    (Heading::Serial, "no number 番号 出席番号"),
    (
        Heading::Login,
        "sisloginid loginid login username netid ユーザ名 ユーザー名 ログインid",
    ),
    (Heading::Email, "mail mailaddress メール eメール 電子メール"),
    (
        Heading::Name,
        "name fullname studentname yourname student 氏名 名前 お名前 学生氏名 学生名 姓名 漢字氏名 学生 受講者",
    ),
    (
        Heading::GivenName,
        "firstname givenname forename vorname 名",
    ),
    (
        Heading::FamilyName,
        "lastname surname familyname nachname 姓 名字 苗字",
    ),
    (
        Heading::Section,
        "section class group groups セクション クラス グループ 組",
    ),
    (
        Heading::Variant,
        "variant variantid variantno variantnumber バリアント バリアント番号 問題セット",
    ),
];

/// Words that settle it anywhere in a heading, as in a form's "What is your student number?".
const PHRASES: [(Heading, &str); 2] = [
    (Heading::Email, "email メールアドレス"),
    (
        Heading::StudentNumber,
        "studentid studentnumber matriculation matrikel 学籍番号 学生番号 学生証番号",
    ),
];

impl Heading {
    pub fn of(text: &str) -> Option<Self> {
        let (whole, start) = (
            heading_key(text),
            heading_key(text.split(['(', '（', '[', '\n']).next()?),
        );
        let named = NAMES
            .iter()
            .find(|(_, names)| names.split(' ').any(|name| name == whole || name == start));
        let mentioned = |key: &str| {
            PHRASES
                .iter()
                .find(|(_, words)| words.split(' ').any(|word| key.contains(word)))
        };
        named
            .or_else(|| mentioned(&start))
            .or_else(|| mentioned(&whole))
            .map(|&(heading, _)| heading)
    }
}

/// A heading without case, width, spaces or punctuation.
pub(crate) fn heading_key(text: &str) -> String {
    fold(text)
        .to_lowercase()
        .chars()
        .filter(|c| c.is_alphanumeric())
        .collect()
}

/// The column that a flag names: by its exact heading, or else loosely.
pub(crate) fn named_column(headings: &Row, name: &str) -> Option<usize> {
    let key = heading_key(name);
    let exact = headings
        .cells
        .iter()
        .position(|cell| cell.text() == name.trim());
    exact.or_else(|| {
        headings
            .cells
            .iter()
            .position(|cell| !key.is_empty() && heading_key(&cell.text()) == key)
    })
}

/// The row most likely to hold the headings when none is recognised: the first of the fullest.
pub(crate) fn likely_headings(sheet: &Sheet) -> Vec<String> {
    let texts = |row: &Row| {
        row.cells
            .iter()
            .filter(|cell| !cell.is_empty())
            .map(|cell| cell.text().into())
            .collect()
    };
    sheet
        .top_rows()
        .iter()
        .rev()
        .map(texts)
        .max_by_key(Vec::len)
        .unwrap_or_default()
}

/// The refusal of a flag that names no column of `sheet`.
pub(crate) fn no_such_column(sheet: &Sheet, flag: &str, name: &str) -> Error {
    Error::new(format!(
        "{}: there is no column `{name}`, which {flag} names",
        sheet.place
    ))
    .help(did_you_mean(name, likely_headings(sheet)))
}
