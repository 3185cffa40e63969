//! What each column of an answer table is for.

use std::collections::{HashMap, HashSet};

use super::labels::{Fit, Labels, Target};
use super::{InboxOptions, excerpt};
use crate::course::roster::heading::{Heading, heading_key, named_column};
use crate::table::{Row, Sheet, fold};

/// Longer text is a question or an answer, and only its start can name anything.
const HEADING_CHARS: usize = 300;

/// The use of a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Person(Heading),
    Time,
    SheetCode,
    /// In a long table: which part the row answers.
    PartName,
    /// In a long table: the problem, where the part column has only the letter.
    ProblemName,
    /// In a long table: the answer.
    Answer,
    /// In a long table: the unit of the answer.
    Unit,
    Answers(Target, Fit),
    /// What a form or quiz adds of its own accord.
    Bookkeeping,
    Unused,
}

/// Whole headings, spelled as [`heading_key`] leaves them.
const NAMES: [(Role, &str); 7] = [
    (
        Role::Time,
        "timestamp completiontime completed submitted submittedat submittedon submissiontime submissiondate savedat \
         time date datetime zeitstempel タイムスタンプ 完了時刻 受験完了 完了日時 提出日時 提出時刻 提出日 回答日時 送信日時 日時",
    ),
    (
        Role::SheetCode,
        "sheetcode シートコード 用紙コード 問題用紙コード",
    ),
    (
        Role::PartName,
        "part label item partlabel 小問 パート 設問 設問番号",
    ),
    (Role::ProblemName, "problem question 問題 問 大問 問題番号"),
    (
        Role::Answer,
        "answer response value youranswer 解答 回答 答え 答",
    ),
    (Role::Unit, "unit units 単位"),
    (
        Role::Bookkeeping,
        "starttime lastmodifiedtime totalscore totalpoints quizfeedback gradepostedtime score state status started \
         startedon timetaken duration institution department 開始時刻 最終変更時刻 最終更新時刻 合計点数 合計点 総得点 \
         スコア クイズのフィードバック 状態 ステータス 開始日時 所要時間 継続時間 所属組織 部署",
    ),
];
const QUIZ_PREFIXES: [&str; 9] = [
    "points -",
    "feedback -",
    "点数 -",
    "フィードバック -",
    "right answer",
    "正解",
    "grade/",
    "評点/",
    "q. ",
];
const QUIZ_SUFFIXES: [&str; 5] = [
    "[score]",
    "[feedback]",
    "[スコア]",
    "[点数]",
    "[フィードバック]",
];

/// The columns that flags name, as flag and heading.
pub(super) fn flagged(options: &InboxOptions) -> impl Iterator<Item = (&'static str, &str)> {
    let parts = options
        .part_columns
        .iter()
        .map(|(_, heading)| ("--column", heading.as_str()));
    flagged_roles(options)
        .map(|(flag, heading, _)| (flag, heading))
        .chain(parts)
}

fn flagged_roles(options: &InboxOptions) -> impl Iterator<Item = (&'static str, &str, Role)> {
    [
        (
            "--id-column",
            &options.id_column,
            Role::Person(Heading::StudentNumber),
        ),
        (
            "--email-column",
            &options.email_column,
            Role::Person(Heading::Email),
        ),
        ("--time-column", &options.time_column, Role::Time),
    ]
    .into_iter()
    .filter_map(|(flag, heading, role)| Some((flag, heading.as_deref()?, role)))
}

/// The role of every column under one row of headings.
pub(super) struct Columns {
    /// The index of that row in its sheet.
    pub heading_row: usize,
    pub roles: Vec<Role>,
}

impl Columns {
    /// The first of the top rows that names the most, provided that it leads to answers.
    pub fn find(sheet: &Sheet, labels: &Labels, options: &InboxOptions) -> Option<Self> {
        let rows = sheet.top_rows().iter().enumerate().rev();
        let candidates = rows
            .map(|(index, row)| Self::of(index, row, labels, options))
            .filter(Self::has_answers);
        candidates
            .max_by_key(|columns| (columns.identities().next().is_some(), columns.recognised()))
    }

    fn of(heading_row: usize, row: &Row, labels: &Labels, options: &InboxOptions) -> Self {
        let headings: Vec<String> = row
            .cells
            .iter()
            .map(|cell| fold(&cell.text()).to_lowercase())
            .collect();
        let mut columns = Self {
            heading_row,
            roles: headings.iter().map(|text| role(text, labels)).collect(),
        };
        columns.set_aside_form_columns(&headings);
        for (_, heading, role) in flagged_roles(options) {
            if let Some(column) = named_column(row, heading) {
                columns.replace(role, Role::Unused);
                columns.roles[column] = role;
            }
        }
        columns.keep_plainest_of_rivals(&headings);
        columns.drop_doubtful_problems(&headings, labels);
        columns
    }

    fn set_aside_form_columns(&mut self, headings: &[String]) {
        let has = |starts: &[&str]| {
            headings
                .iter()
                .any(|text| starts.iter().any(|start| text.starts_with(start)))
        };
        if has(&[
            "start time",
            "completion time",
            "開始時刻",
            "完了時刻",
            "sis ",
        ]) {
            self.replace(Role::Person(Heading::Id), Role::Bookkeeping);
        }
        // Beside each response, Moodle can list the text of its question.
        if has(&["response 1", "解答 1"]) {
            for (role, text) in self.roles.iter_mut().zip(headings) {
                let number = text
                    .strip_prefix("question ")
                    .or_else(|| text.strip_prefix("問題 "));
                if number.is_some_and(|number| number.parse::<u32>().is_ok()) {
                    *role = Role::Bookkeeping;
                }
            }
        }
    }

    fn keep_plainest_of_rivals(&mut self, headings: &[String]) {
        if self.first(Role::Person(Heading::StudentNumber)).is_some() {
            self.replace(Role::Person(Heading::Id), Role::Unused);
        }
        if self
            .identities()
            .any(|column| self.roles[column] != Role::Person(Heading::Serial))
        {
            self.replace(Role::Person(Heading::Serial), Role::Unused);
        }
        let is_vague = |column: usize| matches!(&*headings[column], "date" | "time");
        if let Some(time) = self.all(Role::Time).min_by_key(|&column| is_vague(column)) {
            self.replace(Role::Time, Role::Unused);
            self.roles[time] = Role::Time;
        }
        if self.first(Role::PartName).is_none() {
            self.replace(Role::ProblemName, Role::PartName);
        }
        let is_long = self.is_long();
        let mut plainest = HashMap::new();
        for &role in &self.roles {
            if let Role::Answers(target, fit) = role {
                plainest
                    .entry(target)
                    .and_modify(|best: &mut Fit| *best = fit.max(*best))
                    .or_insert(fit);
            }
        }
        for role in &mut self.roles {
            match *role {
                Role::Answers(target, fit) if is_long || fit < plainest[&target] => {
                    *role = Role::Unused
                }
                Role::PartName | Role::ProblemName | Role::Answer | Role::Unit if !is_long => {
                    *role = Role::Unused
                }
                _ => {}
            }
        }
    }

    /// `Q1 working` beside `1a` holds no answer, and bare numbers in a row that names nobody are data.
    fn drop_doubtful_problems(&mut self, headings: &[String], labels: &Labels) {
        let names_nobody = self.identities().next().is_none();
        let own_columns: HashSet<Target> = self.targets().map(|(_, target)| target).collect();
        for (role, heading) in self.roles.iter_mut().zip(headings) {
            let Role::Answers(target, fit) = *role else {
                continue;
            };
            let is_covered = matches!(target, Target::Problem(problem)
                if labels.parts_of(problem).any(|part| own_columns.contains(&Target::Part(part))));
            if is_covered || (names_nobody && fit != Fit::Flagged && heading.parse::<f64>().is_ok())
            {
                *role = Role::Unused;
            }
        }
    }

    /// The columns of a wide table that hold answers.
    pub fn targets(&self) -> impl Iterator<Item = (usize, Target)> {
        self.roles
            .iter()
            .enumerate()
            .filter_map(|(column, role)| match role {
                Role::Answers(target, _) => Some((column, *target)),
                _ => None,
            })
    }

    fn replace(&mut self, old: Role, new: Role) {
        self.roles
            .iter_mut()
            .filter(|role| **role == old)
            .for_each(|role| *role = new);
    }

    pub fn all(&self, role: Role) -> impl Iterator<Item = usize> {
        (0..self.roles.len()).filter(move |&column| self.roles[column] == role)
    }

    pub fn first(&self, role: Role) -> Option<usize> {
        self.all(role).next()
    }

    /// The columns that say whose row it is.
    pub fn identities(&self) -> impl Iterator<Item = usize> {
        use Heading::{Email, Id, Login, Serial, StudentNumber};
        (0..self.roles.len()).filter(|&column| {
            matches!(
                self.roles[column],
                Role::Person(StudentNumber | Id | Serial | Login | Email)
            )
        })
    }

    /// Whether each row holds one answer, rather than one student.
    pub fn is_long(&self) -> bool {
        self.first(Role::PartName).is_some() && self.first(Role::Answer).is_some()
    }

    fn has_answers(&self) -> bool {
        self.is_long() || self.targets().next().is_some()
    }

    fn recognised(&self) -> usize {
        self.roles
            .iter()
            .filter(|&&role| role != Role::Unused)
            .count()
    }

    /// The columns in a role that hold anything, by heading or else by position.
    pub fn names(&self, sheet: &Sheet, role: Role) -> Vec<String> {
        let (headings, body) = (
            &sheet.rows[self.heading_row],
            &sheet.rows[self.heading_row + 1..],
        );
        let mut filled: Vec<bool> = headings.cells.iter().map(|cell| !cell.is_empty()).collect();
        for row in body {
            filled.resize(filled.len().max(row.cells.len()), false);
            filled
                .iter_mut()
                .zip(&row.cells)
                .for_each(|(filled, cell)| *filled |= !cell.is_empty());
        }
        let wanted = (0..filled.len())
            .filter(|&at| filled[at] && *self.roles.get(at).unwrap_or(&Role::Unused) == role);
        let name = |at: usize| match &*headings.get(at).text() {
            "" => format!("column {}", at + 1),
            heading => format!("`{}`", excerpt(heading)),
        };
        wanted.map(name).collect()
    }
}

/// The role that a folded, lower-case heading suggests by itself.
pub(super) fn role(heading: &str, labels: &Labels) -> Role {
    if heading.is_empty() {
        return Role::Unused;
    }
    let start = &heading[..heading.floor_char_boundary(HEADING_CHARS)];
    let label = labels.flagged(heading).or_else(|| labels.read(start));
    let is_quiz_column = QUIZ_SUFFIXES.iter().any(|suffix| heading.ends_with(suffix))
        || QUIZ_PREFIXES.iter().any(|prefix| {
            heading.starts_with(prefix) && (*prefix != "q. " || heading.contains(" /"))
        });
    let key = heading_key(start);
    let named = NAMES
        .iter()
        .find(|(_, names)| names.split(' ').any(|name| name == key));
    match (label, named, Heading::of(start)) {
        (Some((target, Fit::Flagged)), ..) => Role::Answers(target, Fit::Flagged),
        _ if is_quiz_column => Role::Bookkeeping,
        (_, Some(&(role, _)), _) => role,
        // "Q1: Student number" is a form's first question and not the first problem.
        (Some((target, fit)), _, person) if person.is_none() || fit == Fit::Bare => {
            Role::Answers(target, fit)
        }
        (.., Some(person)) => Role::Person(person),
        _ => Role::Unused,
    }
}
