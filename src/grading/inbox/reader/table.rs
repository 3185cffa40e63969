//! A table of answers, for one student or for the class.

use std::collections::HashSet;

use super::describe;
use super::owner::Owner;
use super::rows::Table;
use super::state::Reader;
use crate::base::Result;
use crate::course::StudentId;
use crate::course::roster::heading::Heading;
use crate::grading::inbox::columns::Layout;
use crate::grading::inbox::excerpt::first_few;
use crate::grading::inbox::role::Role;
use crate::grading::inbox::students::Students;
use crate::grading::inbox::systems::Export;
use crate::table::{Row, Value};

/// Headings listed in the warning about a form's own columns.
const BOOKKEEPING_LISTED: usize = 4;
/// A file with more students than this is a class's, unless its name plainly says otherwise.
const MOST_STUDENTS_IN_OWN_FILE: usize = 2;
const IN_ORDER: &str = "its questions carry no labels, so they were taken as the parts in order; \
                        if that is wrong, name each with --column";

pub(super) fn read(
    reader: &mut Reader,
    mut export: Export,
    system: Option<&'static str>,
    owner: &Owner,
) -> Result<()> {
    add_missing_headings(&mut export, reader);
    let mut layout = layout(reader, &export)?;
    let place = export.sheet.place.clone();

    if !layout.columns.has_answers() {
        let Some(system) = reader.receipts.lists.get(&place) else {
            return Err(describe::no_answer_columns_in(&export, &reader.labels));
        };
        reader.note_reading(&place, describe::receipts(system, &export, &layout));
        return Ok(());
    }
    spell_out_variants(&mut export, &mut layout, &reader.students);

    let is_own_file = is_own_file(&export, &layout, owner, &reader.students);
    let mut table = Table {
        export: &export,
        layout: &layout,
        owner,
        file_owner: owner.student.as_ref().filter(|_| is_own_file),
        id_in_title: id_in_title(&export.sheet.rows[..export.heading_row]),
    };
    if !table.names_anyone() {
        table.file_owner = owner.guess.as_ref();
    }
    if !table.names_anyone() {
        return Err(describe::no_student_column(&export.sheet));
    }

    table.read_rows(reader);
    reader.note_headings(&export.sheet.rows[export.heading_row]);
    reader.note_reading(&place, describe::table(&table, system, &reader.labels));
    warn_of_unused(reader, &export, &layout);
    Ok(())
}

fn layout(reader: &Reader, export: &Export) -> Result<Layout> {
    let has_deadline = reader.options.class_deadline().is_some();
    let layout = Layout::of(
        export,
        &reader.labels,
        &reader.students,
        &reader.flags,
        has_deadline,
    );
    layout.map_err(|error| error.context(&export.sheet.place))
}

/// Flags that name columns by place also fit a table that starts with its first student.
fn add_missing_headings(export: &mut Export, reader: &Reader) {
    let headings = &export.sheet.rows[export.heading_row];
    let mut roles = [Heading::StudentNumber, Heading::Email].into_iter();
    let flagged = roles.find_map(|role| reader.flags.column_of(Role::Person(role), headings));

    if flagged.is_some_and(|column| reader.students.in_cell(headings.get(column)).is_some()) {
        let blank = Row {
            number: 0,
            cells: vec![Value::Empty; headings.cells.len()],
        };
        export.sheet.to_mut().rows.insert(export.heading_row, blank);
    }
}

/// Makes `7` in a column of variants `V007`, which also serves as an id where there is no roster.
fn spell_out_variants(export: &mut Export, layout: &mut Layout, students: &Students) {
    let Some(column) = layout.columns.first(Role::Person(Heading::Variant)) else {
        return;
    };
    export.rewrite(column, |cell| {
        match StudentId::parse_variant(&cell.text()) {
            Ok(variant) => Value::Text(variant.to_string()),
            Err(_) => cell.clone(),
        }
    });

    let holds_students = |column: usize| {
        let mut cells = export.body().iter().map(|row| row.get(column));
        cells.any(|cell| students.in_cell(cell).is_some())
    };
    let identities = layout.columns.identities();
    if holds_students(column) && !identities.iter().any(|&other| holds_students(other)) {
        layout.identify_by_variant();
    }
}

/// Whether the student in the file's name is the only one whose rows count.
fn is_own_file(export: &Export, layout: &Layout, owner: &Owner, students: &Students) -> bool {
    let Some(named) = &owner.student else {
        return false;
    };
    if owner.is_certain {
        return true;
    }

    let mut listed = HashSet::new();
    for row in export.body() {
        let identifiers = layout.identifiers(row).into_iter();
        let found = identifiers.filter_map(|identifier| students.look_up(identifier).ok());
        listed.extend(found.map(|matched| matched.student));
    }
    listed.len() <= 1
        || (listed.len() <= MOST_STUDENTS_IN_OWN_FILE && listed.contains(&named.student))
}

/// The number in a title row such as `Student ID | 0012345`.
fn id_in_title(titles: &[Row]) -> Option<&Value> {
    for pair in titles.iter().flat_map(|row| row.cells.windows(2)) {
        if Heading::of(&pair[0].text()) == Some(Heading::StudentNumber) && !pair[1].is_empty() {
            return Some(&pair[1]);
        }
    }
    None
}

fn warn_of_unused(reader: &mut Reader, export: &Export, layout: &Layout) {
    let place = &export.sheet.place;
    if layout.is_paired_in_order {
        reader.warnings.remark(place, IN_ORDER);
    }

    for remark in &layout.unused_units {
        reader.warnings.remark(place, remark);
    }

    let unused = describe::filled_columns(export, layout, Role::Unused);
    if !unused.is_empty() {
        let names = unused.join(", ");
        let text =
            format!("not used: {names}; if one holds answers, name it with --column PART=HEADING");
        reader.warnings.remark(place, text);
    }

    let bookkeeping = describe::filled_columns(export, layout, Role::Bookkeeping);
    if !bookkeeping.is_empty() {
        let names = first_few(&bookkeeping, BOOKKEEPING_LISTED, ", ");
        let text = format!("the form's own columns were not used: {names}");
        reader.warnings.remark(place, text);
    }
}
