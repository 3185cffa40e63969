//! The headings that say who a row is about, in rosters and answer files alike.

use unicode_normalization::UnicodeNormalization;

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
    /// Whether the person is a student or teaches.
    Role,
    Variant,
}

const STUDENT_NUMBER: &str = "studentno studentnum studentnr studentcode idnumber idno sisuserid \
    sisid sid orgdefinedid numid matricno matricnumber rollno rollnumber regno registrationno \
    registrationnumber enrollmentno enrollmentnumber enrolmentnumber candidatenumber emplid \
    campusid universityid idnummer mtknr matrnr numerodeid matricula matricule matricola \
    numerodidentification numerodeidentificacao codiceidentificativo nummerid studentnummer \
    学籍 学籍no 学生no 学生id 学籍id 学生コード 学番 受験番号 idナンバ idナンバー id番号 学号 學號 \
    학번 id번호";
const LOGIN: &str = "sisloginid loginid login username netid anmeldename benutzername \
    nombredeusuario nomdutilisateur nomedeusuario nomedeutilizador nomeutente \
    gebruikersnaam ユーザ名 ユーザー名 ログインid 用户名 사용자아이디";
const EMAIL: &str = "mail mailaddress mailaddr correo courriel adressedemessagerie メール eメール \
    電子メール 邮箱 電子郵件 电子邮件 电子邮件地址 이메일 이메일주소";
const NAME: &str = "name fullname studentname yourname student displayname vollstandigername \
    nombrecompleto nomcomplet nomecompleto naam volledigenaam 氏名 名前 お名前 学生氏名 学生名 姓名 \
    漢字氏名 氏名漢字 フルネーム 学生 受講者 全名 성명";
const GIVEN_NAME: &str =
    "firstname first givenname forename vorname nombre prenom nome voornaam 名 이름";
const FAMILY_NAME: &str = "lastname last surname familyname nachname apellido apellidos nom \
    nomdefamille sobrenome apelido cognome achternaam 姓 名字 苗字 성";
const SECTION: &str = "section class group groups gruppen grupos groupes gruppi groepen \
    セクション クラス グループ 組";
const VARIANT: &str =
    "variant variantid variantno variantnumber バリアント バリアント番号 問題セット";

/// Whose name it is, as in `Candidate's name`; each before any that it starts with.
const OWNERS_BEFORE_NAME: &str = "students student candidates candidate learners learner pupils \
    pupil participants participant your 学生の 学生 生徒 受講者 履修者";
/// As in `Name of the student`.
const OWNERS_AFTER_NAME: &str = "ofthestudent ofthestudents ofstudent ofstudents ofthecandidate \
    ofcandidate ofthelearner oflearner ofthepupil ofpupil oftheparticipant ofparticipant infull \
    delestudiante delalumno deletudiant doaluno doestudante dellostudente desstudenten \
    desstudierenden derstudierenden";

/// Whole headings, spelled as [`heading_key`] leaves them.
const NAMES: [(Heading, &str); 11] = [
    (Heading::StudentNumber, STUDENT_NUMBER),
    (Heading::Id, "id userid ユーザid ユーザーid"),
    (
        Heading::Serial,
        "no nr number sno srno slno serialno 番号 出席番号 連番 通番 序号",
    ),
    (Heading::Login, LOGIN),
    (Heading::Email, EMAIL),
    (Heading::Name, NAME),
    (Heading::GivenName, GIVEN_NAME),
    (Heading::FamilyName, FAMILY_NAME),
    (Heading::Section, SECTION),
    (Heading::Role, "role roles rolle rollen rol ロール 役割"),
    (Heading::Variant, VARIANT),
];

/// Words that settle it anywhere in a heading, as in a form's "What is your student number?".
const PHRASES: [(Heading, &str); 2] = [
    (
        Heading::Email,
        "email メールアドレス correoelectronico direcciondecorreo adressedecourriel",
    ),
    (
        Heading::StudentNumber,
        "studentid studentnumber matriculation matrikel numerodetudiant numeroetudiant \
         numerodeestudiante numerodematricula 学籍番号 学生番号 学生証番号 学修番号",
    ),
];

impl Heading {
    pub fn of(text: &str) -> Option<Self> {
        // An address at a host such as `email.example` is a cell and no heading.
        if text.contains('@') && !text.contains([' ', '(', '（']) {
            return None;
        }

        let whole = heading_key(text);
        let start = heading_key(text.split(['(', '（', '[', '\n']).next()?);
        for (heading, names) in NAMES {
            if is_among(&whole, names) || is_among(&start, names) {
                return Some(heading);
            }
        }

        if let Some(name) = Self::of_owned_name(&start) {
            return Some(name);
        }

        for key in [start, whole] {
            for (heading, words) in PHRASES {
                if words.split(' ').any(|word| key.contains(word)) {
                    return Some(heading);
                }
            }
        }
        None
    }

    /// A name, or half of one, that is said to be the student's.
    fn of_owned_name(key: &str) -> Option<Self> {
        let before = OWNERS_BEFORE_NAME
            .split(' ')
            .filter_map(|owner| key.strip_prefix(owner));
        let after = OWNERS_AFTER_NAME
            .split(' ')
            .filter_map(|owner| key.strip_suffix(owner));

        for rest in before.chain(after) {
            for (heading, names) in NAMES {
                let is_name = matches!(heading, Self::Name | Self::GivenName | Self::FamilyName);
                // `学生名` and `生徒名` are whole names, though `名` alone is a given one.
                if is_name && is_among(rest, names) {
                    return Some(if rest == "名" { Self::Name } else { heading });
                }
            }
        }
        None
    }
}

/// A heading without case, width, accents, spaces or punctuation.
pub(crate) fn heading_key(text: &str) -> String {
    let mut key = fold(text).to_lowercase();

    if !key.is_ascii() {
        let is_accent = |c: &char| ('\u{300}'..='\u{36f}').contains(c);
        key = key.nfd().filter(|c| !is_accent(c)).nfc().collect();
    }
    key.retain(char::is_alphanumeric);
    key
}

/// Whether a key is one of some words, which have a space between them.
pub(crate) fn is_among(key: &str, words: &str) -> bool {
    words.split(' ').any(|word| word == key)
}

/// The column that a flag names: by its exact heading, by its place as `#3`, or else loosely.
pub(crate) fn named_column(headings: &Row, name: &str) -> Option<usize> {
    let name = name.trim();
    let cells = &headings.cells;
    if let Some(exact) = cells.iter().position(|cell| cell.text() == name) {
        return Some(exact);
    }

    if let Some(Ok(place)) = name.strip_prefix('#').map(str::parse::<usize>) {
        return (1..=cells.len()).contains(&place).then(|| place - 1);
    }

    let key = heading_key(name);
    if key.is_empty() {
        return None;
    }
    cells
        .iter()
        .position(|cell| heading_key(&cell.text()) == key)
}

/// The row most likely to hold the headings when none is recognised: the first of the fullest.
pub(crate) fn likely_headings(sheet: &Sheet) -> Vec<String> {
    let mut fullest = Vec::new();

    for row in sheet.top_rows() {
        let filled = row.cells.iter().filter(|cell| !cell.is_empty());
        let texts: Vec<String> = filled.map(|cell| cell.text().into()).collect();
        if texts.len() > fullest.len() {
            fullest = texts;
        }
    }
    fullest
}

/// The refusal of a flag that names no column of `sheet`.
pub(crate) fn no_such_column(sheet: &Sheet, flag: &str, name: &str) -> Error {
    Error::new(format!("there is no column `{name}`, which {flag} names"))
        .help(did_you_mean(name, likely_headings(sheet)))
        .context(&sheet.place)
}
