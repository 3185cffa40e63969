//! Turns the YAML reader's faults into errors with remedies for the usual slips.

use serde_saphyr::{Error as Fault, MessageFormatter, UserMessageFormatter};

use super::{Error, Source, did_you_mean};

const COMMA: &str = "inside `{ }` a comma ends the value: put the value in quotes, or give each key a line of its own";

pub(super) fn explain(fault: &Fault, source: &Source) -> Error {
    let fault = fault.original_error();
    // A syntax error is placed by characters only, not by bytes.
    let byte = |characters: u64| {
        source
            .text
            .char_indices()
            .nth(characters as usize)
            .map_or(source.text.len(), |(at, _)| at)
    };
    let span = fault
        .location()
        .map(|place| place.span())
        .map(|span| byte(span.offset())..byte(span.offset() + span.len()));
    let start = source
        .text
        .floor_char_boundary(span.as_ref().map_or(0, |span| span.start));
    let (before, after) = source.text.split_at(start);
    let (left, right) = (
        before.rsplit('\n').next().unwrap_or(""),
        after.lines().next().unwrap_or(""),
    );
    let line = format!("{left}{right}");
    let (message, remedy) = match fault {
        Fault::SerdeUnknownField {
            field, expected, ..
        } => {
            let cut_by_comma = left.contains('{')
                && !right
                    .strip_prefix(field.as_str())
                    .is_some_and(|rest| rest.starts_with(':'));
            let remedy = if cut_by_comma {
                slip(&line).unwrap_or(COMMA).to_owned()
            } else {
                did_you_mean(field, expected)
            };
            (format!("unknown key `{field}`"), remedy)
        }
        Fault::SerdeUnknownVariant {
            variant, expected, ..
        } => (
            format!("unknown value `{variant}`"),
            did_you_mean(variant, expected),
        ),
        Fault::SerdeMissingField { field, .. } => (
            format!("the key `{field}` is missing"),
            format!("add `{field}:` with its value"),
        ),
        Fault::DuplicateMappingKey { key, .. } => (
            format!("the key `{}` is repeated", key.as_deref().unwrap_or("")),
            "remove or rename one of the two".to_owned(),
        ),
        Fault::NullIntoString { .. } => {
            let remedy = if left.contains('{') && left.contains(',') {
                COMMA
            } else {
                "write a value after the colon, or remove the key"
            };
            (
                "expected a value, found nothing".to_owned(),
                remedy.to_owned(),
            )
        }
        Fault::Eof { .. } => (
            "the file is empty".to_owned(),
            "`strutset new` writes a file to start from".to_owned(),
        ),
        _ => {
            let message = UserMessageFormatter.format_message(fault);
            let usual = "check the indentation, that each `:` is followed by a space, and that brackets and quotes are closed";
            (
                format!("cannot read this YAML: {message}"),
                slip(&line)
                    .or_else(|| slip(after.lines().nth(1)?))
                    .unwrap_or(usual)
                    .to_owned(),
            )
        }
    };
    let error = Error::new(message).help(remedy);
    span.iter().fold(error, Error::at).in_source(source)
}

/// The remedy for a usual slip that `line` shows.
fn slip(line: &str) -> Option<&'static str> {
    let value = line
        .split_once(": ")
        .map_or("", |(_, value)| value.trim_start());
    let in_double_quotes = line.split('"').skip(1).step_by(2);
    let flow = value.starts_with(['{', '[']);
    Some(
        if in_double_quotes
            .into_iter()
            .any(|quoted| quoted.contains('\\'))
        {
            "in double quotes a backslash starts an escape: use single quotes for TeX and Windows paths, as in '$\\sigma$'"
        } else if line.starts_with('\t') || line.trim_start_matches(' ').starts_with('\t') {
            "indent with spaces; YAML does not allow tabs"
        } else if line
            .trim_start_matches(' ')
            .starts_with(['\u{3000}', '\u{a0}'])
            || line.contains(":\u{a0}")
            || line.contains(":\u{3000}")
            || (value.is_empty() && line.contains('：'))
        {
            "use a plain space and a plain colon here, not a full-width or no-break one"
        } else if flow
            && (value[1..].contains(" [") || value.contains("_{") || value.contains("^{"))
        {
            "inside `{ }` or `[ ]`, put a value that has brackets or braces of its own in single quotes"
        } else if !flow && value.contains(": ") {
            "a value that contains `: ` needs quotes around it"
        } else if value.starts_with(['*', '&', '!', '%', '@', '`', '>', '|']) && value.len() > 2 {
            "a value that starts with this sign needs quotes around it"
        } else {
            return None;
        },
    )
}
