//! How the files were read, for the instructor to check before trusting a mark.

use std::fmt;

use serde::Serialize;

use super::excerpt::first_few;

/// Files named in the first line of a printed reading.
const FILES_LISTED: usize = 2;

/// How one answer file was read, or several that were read alike.
///
/// It prints as the paragraph that `strutset grade` shows before the marks.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[non_exhaustive]
pub struct FileReading {
    /// The files, each with its sheet where a workbook has several.
    pub files: Vec<String>,
    /// The LMS or form that wrote or named them, if it was recognised.
    pub system: Option<String>,
    /// How the answers are laid out, such as `a row per student`.
    pub layout: String,
    /// The columns and names that say whose answers they are.
    pub id: Vec<String>,
    /// The columns and names that say when they were handed in.
    pub time: Vec<String>,
    /// The parts that have a column of their own, or a stated unit.
    pub parts: Vec<PartReading>,
}

/// Where the answers to one part were read.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[non_exhaustive]
pub struct PartReading {
    /// Such as `2a`.
    pub label: String,
    /// The column's heading, or the label on the line.
    pub heading: String,
    /// The column's place, counted from 1, where the answers are in a table.
    pub column: Option<usize>,
    /// The unit of bare numbers; `None` for the one on the student's sheet.
    pub unit: Option<String>,
}

impl fmt::Display for FileReading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Read {}: ", first_few(&self.files, FILES_LISTED, ", "))?;
        if let Some(system) = &self.system {
            write!(f, "{system}, ")?;
        }
        write!(f, "{}", self.layout)?;

        write!(f, "\n  {:8} {}", "student", self.id.join(", "))?;
        if self.time.is_empty() {
            write!(f, "\n  {:8} none", "time")?;
        } else {
            write!(f, "\n  {:8} {}", "time", self.time.join(", "))?;
        }

        for part in &self.parts {
            write!(f, "\n  {:8} ", part.label)?;
            if let Some(column) = part.column {
                write!(f, "#{column} ")?;
            }

            let unit = part.unit.as_deref().unwrap_or("the sheet's unit");
            write!(f, "`{}`, in {unit}", part.heading)?;
        }
        Ok(())
    }
}
