//! One student's file of lines such as `1a: 250 kN`.

use std::sync::Arc;

use super::describe;
use super::own_file::OwnFile;
use super::owner::Owner;
use super::state::Reader;
use crate::base::Result;
use crate::course::StudentId;
use crate::course::roster::heading::Heading;
use crate::grading::inbox::answers::{Answers, GivenAnswer};
use crate::grading::inbox::excerpt::first_few;
use crate::grading::inbox::list::List;
use crate::grading::inbox::role::Role;
use crate::grading::inbox::students::{Identifier, Students};
use crate::grading::inbox::warnings::Warnings;
use crate::table::Value;

const LINES_LISTED: usize = 10;

pub(super) fn read(reader: &mut Reader, list: &List, file: &Arc<str>, owner: &Owner) -> Result<()> {
    let variant = StudentId::parse_variant(&stated(list, Role::Person(Heading::Variant)).text());
    let variant = variant.ok();
    let variant_cell = Value::from_text(variant.as_ref().map_or("", StudentId::as_str));

    let mut identifiers = identifiers(list, &variant_cell, &reader.students);
    let in_opening;
    if identifiers.is_empty() && owner.student.is_none() {
        in_opening = id_in_opening(list, &reader.students);
        match &in_opening {
            Some(id) => identifiers.push(Identifier::Number(id)),
            None => return Err(describe::no_owner(file, owner)),
        }
    }

    let given: Vec<GivenAnswer> = list.given().collect();
    let answers = Answers::of(&given, &reader.labels, &reader.flags.units);
    warn_of_doubts(&mut reader.warnings, list, &answers, file);

    let own_file = OwnFile {
        identifiers,
        sheet_code: stated(list, Role::SheetCode).text().into_owned(),
        variant,
        time: stated(list, Role::Time),
        answers,
        reading: describe::list(list, owner, &reader.labels, &reader.flags),
    };
    own_file.add_to(reader, file, owner);
    Ok(())
}

/// The one student number above the answers, as in `0012345 Student A`.
fn id_in_opening(list: &List, students: &Students) -> Option<Value> {
    let named = students.in_file_name(&list.opening.join(" / "));
    let [&student] = named.iter().collect::<Vec<_>>()[..] else {
        return None;
    };
    Some(Value::from_text(students.id(student).as_str()))
}

fn stated(list: &List, role: Role) -> &Value {
    match list.details.iter().find(|detail| detail.role == role) {
        Some(detail) => &detail.value,
        None => &Value::Empty,
    }
}

/// Failing a number or an email, a name or a variant serves if it is one of the class's ids.
fn identifiers<'a>(list: &'a List, variant: &'a Value, students: &Students) -> Vec<Identifier<'a>> {
    let mut identifiers = Vec::new();
    for detail in &list.details {
        match detail.role {
            Role::Person(Heading::StudentNumber | Heading::Id) => {
                identifiers.push(Identifier::Number(&detail.value));
            }
            Role::Person(Heading::Email | Heading::Login) => {
                identifiers.push(Identifier::Account(&detail.value));
            }
            _ => {}
        }
    }

    let is_known = |identifier: &Identifier| students.look_up(*identifier).is_ok();
    if identifiers.iter().any(is_known) {
        return identifiers;
    }

    let serial = stated(list, Role::Person(Heading::Serial));
    let name = stated(list, Role::Person(Heading::Name));
    for cell in [serial, name, variant] {
        if students.in_cell(cell).is_some() {
            return vec![Identifier::Number(cell)];
        }
    }
    identifiers
}

fn warn_of_doubts(warnings: &mut Warnings, list: &List, answers: &Answers, file: &str) {
    if answers.disagree() {
        warnings.remark(file, "a part is answered twice, so it goes to review");
    }

    let place = match &list.unread[..] {
        [] => return,
        [only] => format!("{file}, line {only}"),
        several => format!("{file}, lines {}", first_few(several, LINES_LISTED, ", ")),
    };
    warnings.remark(&place, "not read, since no part's label starts it");
}
