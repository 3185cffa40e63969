//! One student's file of lines such as `1a: 250 kN`.

use std::collections::BTreeSet;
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

    // A private address does not say whose the file is, but the lines below it may.
    let is_private = |identifier: &Identifier| {
        matches!(identifier, Identifier::Account(_))
            && reader.students.look_up(*identifier).is_err()
    };
    let in_opening;
    if owner.student.is_none() && identifiers.iter().all(is_private) {
        in_opening = id_in_opening(list, &reader.students);
        identifiers.extend(in_opening.as_ref().map(Identifier::Number));
    }

    let file_owner = owner.student_beside(&identifiers);
    if identifiers.is_empty() && file_owner.is_none() {
        return Err(describe::no_owner(file, owner));
    }

    let given: Vec<GivenAnswer> = list.given().collect();
    let answers = Answers::of(&given, &reader.labels, &reader.flags.units);
    warn_of_doubts(&mut reader.warnings, list, &answers, file);

    for remark in list.remarks_on_units(&reader.flags.units) {
        reader.warnings.remark(file, remark);
    }

    let mut reading = describe::list(list, owner, &reader.labels, &reader.flags);
    if identifiers.is_empty() {
        reading.id = vec![describe::FILE_NAME.to_owned()];
    }
    let own_file = OwnFile {
        identifiers,
        file_owner,
        stated_name: stated(list, Role::Person(Heading::Name))
            .text()
            .into_owned(),
        sheet_code: stated(list, Role::SheetCode).text().into_owned(),
        variant,
        time: stated(list, Role::Time),
        answers,
        reading,
    };
    own_file.add_to(reader, file, owner);
    Ok(())
}

/// The one student number above the answers, as in `0012345 Student A`.
fn id_in_opening(list: &List, students: &Students) -> Option<Value> {
    let lines = list.opening.iter();
    let named: BTreeSet<usize> = lines.flat_map(|line| students.in_file_name(line)).collect();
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
