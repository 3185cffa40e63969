//! The student id, which also names the student's files.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::base::{Error, Result, limits};
use crate::table::fold;

/// A student number that is safe as a file name on Windows, macOS and Linux.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct StudentId(String);

impl StudentId {
    /// Checks an id, after [`StudentId::tidy`].
    pub fn new(text: &str) -> Result<Self> {
        let id = Self::tidy(text);
        if id.is_empty() {
            let missing = Error::new("the student id is missing");
            return Err(missing.help("fill it in, or delete the row"));
        }
        if is_rounded_by_excel(&id) {
            let rounded = Error::new(format!(
                "the student id `{id}` was rounded by a spreadsheet"
            ));
            return Err(rounded.help("format the column as text and enter the ids again"));
        }

        match fault_as_file_name(&id) {
            Some(fault) => Err(unsafe_id(&id, &fault)),
            None => Ok(Self(id)),
        }
    }

    /// The id of a student who has an email and no number, with `_` for a sign such as `'`.
    pub fn of_email(email: &str) -> Result<Self> {
        Self::new(&fold(email).replace(|c| !is_allowed(c), "_"))
    }

    /// Folds full-width characters, and drops what programs put around a number: Excel's `'`, `.0`
    /// and commas, and Brightspace's `#`.
    pub fn tidy(text: &str) -> String {
        let folded = fold(text);
        let bare = folded.strip_prefix(['\'', '#']).unwrap_or(&folded);

        match bare.split_once(['.', ',']) {
            Some((whole, "0" | "00")) if is_digits(whole) => whole.to_owned(),
            Some(_) if has_thousands_commas(bare) => bare.replace(',', ""),
            _ => bare.to_owned(),
        }
    }

    /// The id of an anonymous variant, counted from 1.
    pub fn of_variant(number: usize) -> Self {
        Self(format!("V{number:03}"))
    }

    /// The variant that a cell names: `7`, `v7` and `V007` are the same.
    pub fn parse_variant(text: &str) -> Result<Self> {
        match Self::tidy(text).trim_start_matches(['v', 'V']).parse() {
            Ok(number) => Ok(Self::of_variant(number)),
            Err(_) => Self::new(text),
        }
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Equal for two ids whose files would be one file on a case-blind disk.
    pub fn case_blind(&self) -> String {
        self.0.to_uppercase().to_lowercase()
    }
}

fn fault_as_file_name(id: &str) -> Option<String> {
    if id.len() > limits::STUDENT_ID_BYTES {
        return Some(format!(
            "it is longer than {} bytes",
            limits::STUDENT_ID_BYTES
        ));
    }
    if let Some(sign) = id.chars().find(|&c| !is_allowed(c)) {
        return Some(format!("it contains {sign:?}"));
    }
    if !id.starts_with(char::is_alphanumeric) || id.ends_with('.') {
        return Some("it starts with a sign or ends with a dot".to_owned());
    }
    if is_windows_device(id) {
        return Some("Windows keeps that name for a device".to_owned());
    }
    None
}

fn unsafe_id(id: &str, fault: &str) -> Error {
    let shown: String = id.chars().take(limits::STUDENT_ID_BYTES).collect();
    let shown = shown.escape_debug();

    Error::new(format!(
        "the student id `{shown}` is not a safe file name: {fault}"
    ))
    .help(
        "use letters and digits, with `-`, `_` or `.` between them, \
         or name another column with --id-column",
    )
}

fn is_allowed(sign: char) -> bool {
    sign.is_alphanumeric() || "-_.@+".contains(sign)
}

pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn has_thousands_commas(id: &str) -> bool {
    let mut later_groups = id.split(',').skip(1);
    id.split(',').all(is_digits) && later_groups.all(|group| group.len() == 3)
}

fn is_rounded_by_excel(id: &str) -> bool {
    let Some((digits, power)) = id.split_once("E+") else {
        return false;
    };
    is_digits(&digits.replace(['.', ','], "")) && is_digits(power)
}

fn is_windows_device(id: &str) -> bool {
    let stem = id.split('.').next().unwrap_or(id).to_ascii_lowercase();
    let port = stem.strip_prefix("com").or(stem.strip_prefix("lpt"));

    matches!(&*stem, "con" | "prn" | "aux" | "nul")
        || port.is_some_and(|number| number.len() == 1 && is_digits(number))
}

impl TryFrom<String> for StudentId {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        Self::new(&text)
    }
}

impl fmt::Display for StudentId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
