//! One run of `totals`.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::assignment::GradedAssignment;
use super::term::{AssignmentScore, Standing, TermAssignment, TermStudent, TermTotals};
use crate::base::{Error, Result, counted, files, quoted_list};
use crate::course::Student;
use crate::problem::Points;
use crate::table::{CsvStyle, Table};

/// The options of [`totals`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TotalsOptions {
    /// The assignments' folders, each of which has been graded.
    pub folders: Vec<PathBuf>,
    /// A file to write the gradebook to: a workbook if it ends in `.xlsx`, and otherwise CSV.
    pub out: Option<PathBuf>,
}

impl TotalsOptions {
    /// The defaults for these folders.
    pub fn new(folders: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self {
            folders: folders.into_iter().map(Into::into).collect(),
            out: None,
        }
    }
}

/// Adds up each student's grades over several assignments, as they were last graded.
///
/// # Errors
/// A folder has not been graded, is named twice or is unsound, or the file cannot be written.
pub fn totals(options: &TotalsOptions) -> Result<TermTotals> {
    check_each_once(&options.folders)?;

    let mut warnings = Vec::new();
    let mut rows = Rows::new(options.folders.len());
    let mut assignments = Vec::new();
    for (column, folder) in options.folders.iter().enumerate() {
        let graded = GradedAssignment::read(folder, &mut warnings)?;

        for (student, score) in graded.scores {
            rows.enter(student, column, score)
                .map_err(|error| error.context(folder.display()))?;
        }
        assignments.push(graded.about);
    }

    let students = rows.into_students(&assignments);
    for (column, assignment) in assignments.iter().enumerate() {
        warnings.extend(remarks(assignment, column, &students));
    }

    let totals = TermTotals {
        assignments,
        students,
        warnings,
    };
    if let Some(path) = &options.out {
        files::write_with_folders(path, &as_file(&totals.table(), path)?)?;
    }
    Ok(totals)
}

fn check_each_once(folders: &[PathBuf]) -> Result<()> {
    let mut seen = HashSet::new();

    for folder in folders {
        if !seen.insert(folder.canonicalize().unwrap_or(folder.clone())) {
            let message = format!("{} is named twice", folder.display());
            return Err(Error::new(message).help("name each assignment once"));
        }
    }
    Ok(())
}

/// The students of all the assignments, each once whatever id they had where.
struct Rows {
    columns: usize,
    rows: Vec<(Student, Vec<AssignmentScore>)>,
    by_any_id: HashMap<String, usize>,
}

impl Rows {
    fn new(columns: usize) -> Self {
        Self {
            columns,
            rows: Vec::new(),
            by_any_id: HashMap::new(),
        }
    }

    fn enter(&mut self, student: Student, column: usize, score: AssignmentScore) -> Result<()> {
        let known = student
            .ids()
            .filter_map(|id| self.by_any_id.get(&id.case_blind()));
        let known: HashSet<usize> = known.copied().collect();

        let index = match known.iter().min() {
            Some(&index) => index,
            None => self.add_row(&student),
        };
        let (listed, scores) = &mut self.rows[index];
        if known.len() > 1 || scores[column].status != Standing::NotSet {
            let ids = quoted_list(student.ids().chain([&listed.id]).map(|id| id.as_str()));
            let message = format!("the ids {ids} are one student's in some folders but not in all");
            return Err(Error::new(message).help("run `student --rename` in each of the folders"));
        }

        scores[column] = score;
        for id in student.ids() {
            self.by_any_id.insert(id.case_blind(), index);
        }
        if student.former_ids.contains(&listed.id) {
            listed.id = student.id;
        }
        if listed.name.is_empty() {
            listed.name = student.name;
        }
        Ok(())
    }

    fn add_row(&mut self, student: &Student) -> usize {
        let not_set = AssignmentScore {
            status: Standing::NotSet,
            total: None,
        };

        self.rows
            .push((student.clone(), vec![not_set; self.columns]));
        self.rows.len() - 1
    }

    /// Without those for whom no assignment counts.
    fn into_students(self, assignments: &[TermAssignment]) -> Vec<TermStudent> {
        let mut students = Vec::new();

        for (student, scores) in self.rows {
            let set = scores
                .iter()
                .zip(assignments)
                .filter(|(it, _)| it.status.counts());
            let worths: Vec<Points> = set.map(|(_, assignment)| assignment.max).collect();

            if !worths.is_empty() {
                students.push(TermStudent {
                    id: student.id.to_string(),
                    name: student.name,
                    total: scores.iter().filter_map(|score| score.total).sum(),
                    max: worths.into_iter().sum(),
                    scores,
                });
            }
        }
        students
    }
}

/// Warnings about the totals that one assignment leaves unlike the others.
fn remarks(assignment: &TermAssignment, column: usize, students: &[TermStudent]) -> Vec<String> {
    let cases = [
        (Standing::Provisional, "marks await review for"),
        (
            Standing::NotSet,
            "it is not part of the `max` of those who had no sheet,",
        ),
        (
            Standing::Dropped,
            "it is not part of the `max` of those who were dropped,",
        ),
    ];
    let mut remarks = Vec::new();

    for (status, remark) in cases {
        let those = students
            .iter()
            .filter(|it| it.scores[column].status == status);
        let ids: Vec<&str> = those.map(|student| student.id.as_str()).collect();

        if !ids.is_empty() {
            let folder = assignment.folder.display();
            let count = counted(ids.len(), "student");
            remarks.push(format!("{folder}: {remark} {count}: {}", quoted_list(ids)));
        }
    }
    remarks
}

fn as_file(table: &Table, path: &Path) -> Result<Vec<u8>> {
    let ending = path.extension().unwrap_or_default();
    if !ending.eq_ignore_ascii_case("xlsx") {
        return Ok(table.to_csv(CsvStyle::EXCEL));
    }

    #[cfg(feature = "workbooks")]
    return crate::table::to_xlsx(&[("Totals", table)]);
    #[cfg(not(feature = "workbooks"))]
    Err(Error::new("this strutset was built without workbooks").help("name a `.csv` file"))
}
