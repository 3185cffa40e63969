//! A class's work with its marks, which can be marked again without reading the files again.

use rayon::prelude::*;

use crate::base::{Result, parallel};
use crate::commands::progress::{Progress, Stage};
use crate::grading::inbox::Submission;
use crate::grading::review::Standing;
use crate::grading::{self, ClassWork, Graded};

/// A class under one record.
pub(super) struct MarkedClass {
    pub work: ClassWork,
    /// In the order of the work.
    pub students: Vec<Graded>,
    reading_warnings: Vec<String>,
    choices: Vec<Choice>,
}

/// A student who handed in late, and had also handed in before. The marks say which work counts.
struct Choice {
    /// An index into the class.
    student: usize,
    /// With all its earlier stages.
    handed_in: Submission,
    remark: Option<String>,
}

impl MarkedClass {
    /// Work that has been read with these warnings, and has no marks yet.
    pub fn unmarked(work: ClassWork, reading_warnings: Vec<String>) -> Self {
        let mut choices = Vec::new();

        for (student, own) in work.students.iter().enumerate() {
            if let Some(submission) = &own.submission
                && submission.less_late.is_some()
            {
                choices.push(Choice {
                    student,
                    handed_in: submission.clone(),
                    remark: None,
                });
            }
        }

        Self {
            work,
            students: Vec::new(),
            reading_warnings,
            choices,
        }
    }

    /// Marks everyone, and applies the decisions made so far.
    pub fn mark(&mut self, standing: &Standing<'_>, progress: &dyn Progress) -> Result<()> {
        self.choose(standing)?;

        let class = &self.work.students;
        progress.begin(Stage::Marking, class.len());

        self.students = parallel::try_map(class.par_iter(), |student| {
            let graded = standing.grade(student)?;
            progress.advance();
            Ok(graded)
        })?;
        Ok(())
    }

    pub fn follow_new_decisions(&mut self, standing: &Standing<'_>) -> Result<()> {
        for (graded, work) in self.students.iter_mut().zip(&self.work.students) {
            standing.apply(graded, work)?;
        }

        // With a penalty, a decision may change which of a student's submissions counts.
        self.choose(standing)?;
        for &Choice { student, .. } in &self.choices {
            self.students[student] = standing.grade(&self.work.students[student])?;
        }
        Ok(())
    }

    fn choose(&mut self, standing: &Standing<'_>) -> Result<()> {
        for choice in &mut self.choices {
            let work = &mut self.work.students[choice.student];
            work.submission = Some(choice.handed_in.clone());
            work.passed_over.clear();

            choice.remark = grading::spare_earlier_work(work, standing)?;
        }
        Ok(())
    }

    /// What there is to say of the files, of late work, and of answers to no part of a sheet.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = self.reading_warnings.clone();

        for choice in &self.choices {
            warnings.extend(choice.remark.clone());
        }
        for (graded, work) in self.students.iter().zip(&self.work.students) {
            warnings.extend(graded.surplus(work));
        }
        warnings
    }
}
