//! One person on the class list.

use serde::{Deserialize, Serialize};

use super::id::StudentId;

/// One person on the class list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Student {
    pub id: StudentId,
    /// Empty where the list gives none.
    #[serde(default)]
    pub name: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub email: Option<String>,
    /// The user name in Canvas or Moodle.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub login: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub section: Option<String>,
    /// Canvas's own number for the student, which its gradebook import needs.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub canvas_id: Option<String>,
    /// The anonymous sheet that the student was handed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub variant: Option<StudentId>,
}

impl Student {
    /// A student of whom nothing else is known.
    pub fn new(id: StudentId, name: impl Into<String>) -> Self {
        Self {
            id,
            name: name.into(),
            email: None,
            login: None,
            section: None,
            canvas_id: None,
            variant: None,
        }
    }
}
