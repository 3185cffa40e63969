//! What the events of a ledger add up to.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use indexmap::IndexMap;

use super::event::Event;
use super::kept::{Batch, Rules};
use super::serving::{Released, Serving, Token};
use crate::base::{Error, Result};
use crate::course::{Digest, Record, Sheet, Student, StudentId};
use crate::grading::decisions::Decisions;
use crate::grading::inbox::{HandIn, HandingIn, Time};
use crate::grading::marks::Marks;

/// How an assignment stands. Students go by their present ids.
#[derive(Debug, Default)]
pub(crate) struct State {
    /// The latest record.
    pub record: Option<Digest>,
    /// Those that it has replaced, since the present numbers were issued.
    pub earlier_records: BTreeSet<Digest>,
    /// Whether the sheets and solutions were made before the last regrade.
    pub has_outdated_pages: bool,
    /// The sites to which a quiz was exported.
    pub quizzes: BTreeSet<String>,
    pub rules: Rules,
    pub decisions: Decisions,
    /// Whether the present grades come from files of which there is no copy.
    pub lacks_copies: bool,
    /// By name, what each file for typing in held when nothing in it was left to take in.
    pub settled: BTreeMap<String, Digest>,
    pub serving: Serving,
    /// Every batch since the present numbers were issued, oldest first.
    batches: Vec<Batch>,
    /// How many of the first batches no longer count.
    set_aside: usize,
    students: IndexMap<StudentId, StudentState>,
}

#[derive(Debug, Default)]
struct StudentState {
    former_ids: Vec<StudentId>,
    extension: Option<Time>,
    is_dropped: bool,
    handed_in: Vec<Digest>,
    /// Each line that the gradebook has had for them, oldest first.
    marks: Vec<Marks>,
    is_in_gradebook: bool,
    token: Option<Token>,
    /// Through the server, oldest first.
    hand_ins: Vec<HandIn>,
    /// The place of the last of them among those of the class, from 1.
    last_hand_in: usize,
    has_had_keys: bool,
    joined_after_release: bool,
}

impl State {
    pub fn apply(&mut self, event: Event) {
        match event {
            Event::Issued { record, .. } => {
                self.earlier_records.extend(self.record.replace(record))
            }
            Event::Regraded => self.has_outdated_pages = true,
            Event::PagesRemade => self.has_outdated_pages = false,
            Event::Reissued => self.forget_answers(),
            Event::GradedWithoutCopies => self.lacks_copies = true,
            Event::QuizExported { site } => {
                self.quizzes.insert(site);
            }
            Event::Received(batch) => self.batches.push(batch),
            Event::SetAside => {
                // Brought back, the key would give full marks to everyone who is absent.
                self.batches.retain(|batch| !batch.is_key());
                self.set_aside = self.batches.len();
                self.lacks_copies = false;
            }
            Event::BroughtBack => self.set_aside = 0,
            Event::RulesSet(rules) => self.rules = rules,
            Event::HandedIn { student, work } => self.of(student).handed_in.push(work.digest()),
            Event::Decided(revision) => self.decisions.add(revision),
            Event::Marked { student, marks } => {
                let student = self.of(student);
                student.is_in_gradebook = marks.is_some();
                // Most students have one line, or two.
                student.marks.reserve_exact(1);
                student.marks.extend(marks);
            }
            Event::Settled { file, content } => {
                self.settled.insert(file, content);
            }
            Event::Extended { student, until } => self.of(student).extension = Some(until),
            Event::Renamed { student, to } => self.rename(student, to),
            Event::Dropped { student } => self.of(student).is_dropped = true,
            Event::Restored { student } => self.of(student).is_dropped = false,
            Event::Served(address) => self.serving.address = Some(address),
            Event::LinkMade { student, token } => match student {
                Some(student) => self.give_link(student, token),
                None => self.serving.instructor_token = Some(token),
            },
            Event::HandedInOnline { student, work } => self.add_hand_in(student, work),
            Event::GradedOnline { hand_ins } => self.serving.hand_ins_graded = hand_ins,
            Event::Released(released) => self.serving.released = released,
            Event::HadKeys { student } => self.of(student).has_had_keys = true,
        }
    }

    fn give_link(&mut self, id: StudentId, token: Token) {
        let is_released = self.serving.released.shows_keys();
        let student = self.of(id);

        if student.token.is_none() {
            student.joined_after_release = is_released;
        }
        student.token = Some(token);
    }

    fn add_hand_in(&mut self, id: StudentId, work: HandIn) {
        self.serving.hand_ins += 1;
        let place = self.serving.hand_ins;

        let student = self.of(id);
        student.hand_ins.push(work);
        student.last_hand_in = place;
    }

    /// Drops all of a student's hand-ins but the last, for a reader that does not grade.
    pub fn forget_earlier_hand_ins(&mut self, id: &StudentId) {
        if let Some(student) = self.students.get_mut(id) {
            let earlier = student.hand_ins.len().saturating_sub(1);
            student.hand_ins.drain(..earlier);
        }
    }

    fn of(&mut self, id: StudentId) -> &mut StudentState {
        self.students.entry(id).or_default()
    }

    fn forget_answers(&mut self) {
        self.record = None;
        self.earlier_records.clear();
        self.batches.clear();
        self.set_aside = 0;
        self.lacks_copies = false;
        self.serving.released = Released::default();
        self.serving.hand_ins = 0;
        self.serving.hand_ins_graded = 0;

        for student in self.students.values_mut() {
            student.is_in_gradebook = false;
            student.hand_ins.clear();
            student.last_hand_in = 0;
            student.has_had_keys = false;
            student.joined_after_release = false;
        }
    }

    fn rename(&mut self, old: StudentId, new: StudentId) {
        self.decisions.rename(&old, &new);

        let (place, mut student) = match self.students.shift_remove_full(&old) {
            Some((place, _, student)) => (place, student),
            None => (self.students.len(), StudentState::default()),
        };
        student.former_ids.push(old);
        self.students.insert_before(place, new, student);
    }

    /// The batches that count, oldest first.
    pub fn batches(&self) -> &[Batch] {
        &self.batches[self.set_aside..]
    }

    /// The batches that later ones have replaced.
    pub fn batches_set_aside(&self) -> &[Batch] {
        &self.batches[..self.set_aside]
    }

    pub fn is_graded(&self) -> bool {
        self.lacks_copies || !self.batches.is_empty() || self.serving.hand_ins_graded > 0
    }

    /// Whether the ledger has any answers that count, in files or from the server.
    pub fn has_answers(&self) -> bool {
        !self.batches().is_empty() || self.serving.hand_ins > 0
    }

    pub fn is_served(&self) -> bool {
        self.serving.address.is_some()
    }

    pub fn token(&self, id: &StudentId) -> Option<&Token> {
        self.students.get(id)?.token.as_ref()
    }

    /// The student's link, if it has an address that may be given out.
    pub fn public_link(&self, id: &StudentId) -> Option<String> {
        let address = self.serving.address.as_ref()?;
        let token = self.token(id)?;

        address.is_public.then(|| address.student_link(token))
    }

    /// What the student has handed in through the server, oldest first.
    pub fn hand_ins(&self, id: &StudentId) -> &[HandIn] {
        let student = self.students.get(id);
        student.map_or(&[], |student| &student.hand_ins)
    }

    /// Whether the student has handed in through the server since the gradebook was made.
    pub fn awaits_grading(&self, id: &StudentId) -> bool {
        let student = self.students.get(id);
        student.is_some_and(|student| student.last_hand_in > self.serving.hand_ins_graded)
    }

    /// Whether the student may know the keys to the present numbers.
    pub fn has_had_keys(&self, id: &StudentId) -> bool {
        let student = self.students.get(id);
        student.is_some_and(|student| student.has_had_keys)
    }

    /// Whether the class could see the keys when the student got their first link.
    pub fn joined_after_release(&self, id: &StudentId) -> bool {
        let student = self.students.get(id);
        student.is_some_and(|student| student.joined_after_release)
    }

    pub fn is_dropped(&self, id: &StudentId) -> bool {
        let student = self.students.get(id);
        student.is_some_and(|student| student.is_dropped)
    }

    /// The sheets of those who have not been dropped.
    pub fn sheets_in_class<'r>(&self, record: &'r Record) -> Vec<&'r Sheet> {
        let sheets = record.sheets.iter();
        sheets
            .filter(|it| !self.is_dropped(&it.student.id))
            .collect()
    }

    pub fn extension(&self, id: &StudentId) -> Option<Time> {
        self.students.get(id)?.extension
    }

    pub fn former_ids(&self, id: &StudentId) -> &[StudentId] {
        let student = self.students.get(id);
        student.map_or(&[], |student| &student.former_ids)
    }

    /// Whether the student is known to have handed this in, in whatever file.
    pub fn has_handed_in(&self, id: &StudentId, work: &HandingIn) -> bool {
        let student = self.students.get(id);
        student.is_some_and(|student| student.handed_in.contains(&work.digest()))
    }

    /// The student's line in the present gradebook.
    pub fn marks(&self, id: &StudentId) -> Option<&Marks> {
        let student = self.students.get(id)?;
        student.marks.last().filter(|_| student.is_in_gradebook)
    }

    /// Each line that a gradebook has had for the student, oldest first.
    pub fn marks_so_far(&self, id: &StudentId) -> &[Marks] {
        let student = self.students.get(id);
        student.map_or(&[], |student| &student.marks)
    }

    /// Everyone of whom anything is known, in the order in which they first came up.
    pub fn students(&self) -> impl Iterator<Item = &StudentId> {
        self.students.keys()
    }

    /// Everyone who has been in a gradebook, as far as that tells of them.
    pub fn graded_students(&self) -> Vec<Student> {
        let mut students = Vec::new();

        for (id, known) in &self.students {
            if let Some(marks) = known.marks.last() {
                let mut student = Student::new(id.clone(), &marks.name);
                student.former_ids.clone_from(&known.former_ids);
                students.push(student);
            }
        }
        students
    }

    /// Gives the students of a class list their corrected ids, and their former ones.
    pub fn apply_renames(&self, listed: &mut [Student], warnings: &mut Vec<String>) -> Result<()> {
        let mut renamed = HashMap::new();
        for (id, student) in &self.students {
            if !student.former_ids.is_empty() {
                let ids = student.former_ids.iter().chain([id]);
                renamed.extend(ids.map(|any| (any.case_blind(), id)));
            }
        }

        let mut listed_as = HashMap::new();
        for student in listed {
            let Some(&id) = renamed.get(&student.id.case_blind()) else {
                continue;
            };

            if let Some(other) = listed_as.insert(id, student.id.clone()) {
                let message = format!(
                    "the roster lists both {other} and {}, which are one student's ids \
                     since `student --rename`",
                    student.id
                );
                return Err(Error::new(message).help(format!("list only {id}")));
            }
            if student.id != *id {
                let old = &student.id;
                warnings.push(format!("the roster still has {old}, whose id is now {id}"));
            }

            student.id = id.clone();
            student.former_ids = self.former_ids(id).to_vec();
        }
        Ok(())
    }
}
