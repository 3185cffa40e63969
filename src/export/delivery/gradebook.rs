//! The grades that may go out, as `grade` last gave them.

use std::collections::HashMap;

use super::files::Delivery;
use crate::base::{Result, counted};
use crate::course::StudentId;
use crate::grading::review;

#[derive(Clone, Copy, Debug)]
pub(super) struct Grade {
    pub total: f64,
    pub max: f64,
}

/// The grades of the recipients who have one.
#[derive(Debug)]
pub(crate) struct Gradebook(HashMap<StudentId, Grade>);

impl Gradebook {
    /// `None` until the folder has been graded. Totals that review may yet change are held back,
    /// unless `with_provisional`.
    pub fn read(
        delivery: &Delivery<'_>,
        with_provisional: bool,
        warnings: &mut Vec<String>,
    ) -> Result<Option<Self>> {
        let state = delivery.state;
        if !state.is_graded() {
            return Ok(None);
        }
        warnings.extend(review::saved_since_grading(delivery.root, state)?);

        let mut grades = HashMap::new();
        let mut held_back = Vec::new();
        for recipient in &delivery.recipients {
            let id = &recipient.student.id;
            let Some(marks) = state.marks(id) else {
                continue;
            };

            if marks.is_provisional && !with_provisional {
                held_back.push(id.as_str());
            } else if let Some(total) = marks.total {
                let grade = Grade {
                    total: total.value(),
                    max: marks.max.value(),
                };
                grades.insert(id.clone(), grade);
            }
        }

        if !held_back.is_empty() {
            warnings.push(format!(
                "the marks of {} await review and are held back: {}; \
                 settle grades/review.csv and grade again, or give --provisional",
                counted(held_back.len(), "student"),
                held_back.join(", ")
            ));
        }
        Ok(Some(Self(grades)))
    }

    pub(super) fn grade(&self, id: &StudentId) -> Option<Grade> {
        self.0.get(id).copied()
    }
}
