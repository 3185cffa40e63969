//! One student's file of lines such as `1a: 250 kN`.

use std::sync::Arc;

use super::describe;
use super::owner::Owner;
use super::state::Reader;
use crate::base::Result;
use crate::course::StudentId;
use crate::course::roster::heading::Heading;
use crate::grading::inbox::answers::{Answers, GivenAnswer};
use crate::grading::inbox::attempt::{Attempt, Origin};
use crate::grading::inbox::excerpt::first_few;
use crate::grading::inbox::list::List;
use crate::grading::inbox::role::Role;
use crate::grading::inbox::students::{Identification, Identifier, Students};
use crate::table::Value;

const LINES_LISTED: usize = 10;

pub(super) fn read(reader: &mut Reader, list: &List, file: &Arc<str>, owner: &Owner) -> Result<()> {
    let variant = StudentId::parse_variant(&stated(list, Role::Person(Heading::Variant)).text());
    let variant = variant.ok();
    let variant_cell = Value::from_text(variant.as_ref().map_or("", StudentId::as_str));

    let said = Identification {
        identifiers: identifiers(list, &variant_cell, &reader.students),
        file_owner: owner.student.as_ref(),
        sheet_code: stated(list, Role::SheetCode).text().into_owned(),
        ..Identification::default()
    };
    if said.identifiers.is_empty() && owner.student.is_none() {
        return Err(describe::no_owner(file, owner));
    }

    let matched = match reader.students.identify(&said) {
        Ok(matched) => matched,
        Err(why) => {
            reader.warnings.leave_out(file, &why);
            return Ok(());
        }
    };
    if let Some(remark) = matched.remark {
        reader.warnings.remark(file, remark);
    }

    let given: Vec<GivenAnswer> = list.given().collect();
    let answers = Answers::of(&given, &reader.labels, &reader.flags.units);
    warn_of_doubts(reader, list, &answers, file);

    let reading = describe::list(list, owner, &reader.labels, &reader.flags);
    reader.note_reading(file, reading);
    reader.attempts.push(Attempt {
        student: matched.student,
        account_matched_by_name: matched.account_matched_by_name,
        answers,
        time: reader.time_of_file(owner, stated(list, Role::Time)),
        number: None,
        is_flagged_late: owner.is_flagged_late(),
        is_in_class_table: false,
        origin: Origin {
            file: file.clone(),
            row: None,
        },
        variant,
    });
    Ok(())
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

    if !identifiers
        .iter()
        .any(|known| students.look_up(*known).is_ok())
    {
        let serial = stated(list, Role::Person(Heading::Serial));
        let name = stated(list, Role::Person(Heading::Name));
        let mut others = [serial, name, variant].into_iter();
        if let Some(cell) = others.find(|cell| students.in_cell(cell).is_some()) {
            return vec![Identifier::Number(cell)];
        }
    }
    identifiers
}

fn warn_of_doubts(reader: &mut Reader, list: &List, answers: &Answers, file: &str) {
    if answers.disagree() {
        let text = "a part is answered twice, so it goes to review";
        reader.warnings.remark(file, text);
    }

    if !list.unread.is_empty() {
        let noun = if list.unread.len() == 1 {
            "line"
        } else {
            "lines"
        };
        let lines = first_few(&list.unread, LINES_LISTED, ", ");
        let place = format!("{file}, {noun} {lines}");
        reader
            .warnings
            .remark(&place, "not read, since no part's label starts it");
    }
}
