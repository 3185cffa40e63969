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
    /// The ids that were corrected, oldest first. Answers may still come under them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub former_ids: Vec<StudentId>,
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
            former_ids: Vec::new(),
        }
    }

    /// The id for which the student's numbers are drawn: the first that they had.
    pub fn drawn_id(&self) -> &StudentId {
        self.former_ids.first().unwrap_or(&self.id)
    }

    /// The present id, and then the former ones.
    pub fn ids(&self) -> impl Iterator<Item = &StudentId> {
        std::iter::once(&self.id).chain(&self.former_ids)
    }

    /// Whether `id` is or was theirs, in any case.
    pub fn goes_by(&self, id: &StudentId) -> bool {
        self.ids().any(|own| own.case_blind() == id.case_blind())
    }

    pub fn rename(&mut self, new: StudentId) {
        let old = std::mem::replace(&mut self.id, new);
        self.former_ids.push(old);
    }
}
