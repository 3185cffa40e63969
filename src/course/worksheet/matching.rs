//! Which student each participant is. Names are never compared, and in doubt nobody is matched.

use std::collections::{BTreeMap, HashMap};

use super::read::{Participant, Worksheet};
use crate::course::roster::{Student, StudentId};
use crate::table::fold;

impl Worksheet {
    /// The participant that each student is, for those where this is certain. Warns of every other
    /// participant.
    pub fn match_to<'s>(
        &self,
        students: impl Iterator<Item = &'s Student>,
        warnings: &mut Vec<String>,
    ) -> BTreeMap<&'s StudentId, &Participant> {
        let index = Index::of(students);
        let mut warn = |participant: &Participant, reason: &str| {
            let Participant { name, row, .. } = participant;
            warnings.push(format!(
                "{}, row {}: {name} is left out, because {reason}",
                self.place, row.number
            ));
        };

        let mut claims: BTreeMap<&StudentId, Vec<&Participant>> = BTreeMap::new();
        for participant in &self.participants {
            match index.student(participant) {
                Ok(id) => claims.entry(id).or_default().push(participant),
                Err(reason) => warn(participant, &reason),
            }
        }

        let mut matched = BTreeMap::new();
        for (id, participants) in claims {
            if let [only] = participants[..] {
                matched.insert(id, only);
                continue;
            }
            for participant in participants {
                warn(participant, &format!("another row also fits student {id}"));
            }
        }
        matched
    }
}

struct Index<'s> {
    by_id: HashMap<String, &'s StudentId>,
    by_email: HashMap<String, Vec<&'s StudentId>>,
}

impl<'s> Index<'s> {
    fn of(students: impl Iterator<Item = &'s Student>) -> Self {
        let mut by_id = HashMap::new();
        let mut by_email: HashMap<_, Vec<_>> = HashMap::new();

        for student in students {
            let id = &student.id;
            by_id.extend(student.ids().map(|any_id| (key(any_id.as_str()), id)));

            // A roster without numbers has addresses for ids.
            let email = key(student.email.as_deref().unwrap_or(id.as_str()));
            if email.contains('@') {
                by_email.entry(email).or_default().push(id);
            }
        }

        Self { by_id, by_email }
    }

    /// The one student whom a participant fits, or else why there is none.
    fn student(&self, participant: &Participant) -> Result<&'s StudentId, String> {
        let id_number = StudentId::tidy(&participant.id_number);
        let by_number = self.by_id.get(&key(&id_number)).copied();
        let by_email = self.by_email.get(&key(&participant.email));

        match (by_number, by_email.map(Vec::as_slice).unwrap_or_default()) {
            (Some(id), []) | (None, &[id]) => Ok(id),
            (Some(id), sharing) if sharing.contains(&id) => Ok(id),
            (Some(id), [other, ..]) => Err(format!(
                "the ID number is that of student {id} but the address is that of student {other}"
            )),
            (None, [one, other, ..]) => Err(format!(
                "students {one} and {other} both have the address {}",
                participant.email
            )),
            (None, []) => Err(format!("no sheet was issued to {}", known_as(participant))),
        }
    }
}

fn key(text: &str) -> String {
    fold(text).to_lowercase()
}

fn known_as(participant: &Participant) -> String {
    match [participant.id_number.as_str(), &participant.email] {
        ["", ""] => "someone without an ID number or an address".to_owned(),
        [only, ""] | ["", only] => only.to_owned(),
        [id_number, email] => format!("{id_number} or {email}"),
    }
}
