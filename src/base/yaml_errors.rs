//! Turns the YAML reader's faults into errors with remedies for the usual slips.

use serde_saphyr::budget::BudgetBreach;
use serde_saphyr::{Error as Fault, MessageFormatter, UserMessageFormatter};

use super::yaml_shape::{Shape, misshapen};
use super::{Error, Source, Span, did_you_mean};

const COMMA: &str = "inside `{ }` a comma ends the value: put the value in quotes, \
                     or give each key a line of its own";
const SYNTAX: &str = "check the indentation, that each `:` is followed by a space, \
                      and that brackets and quotes are closed";

/// The text around a fault.
struct Surroundings<'a> {
    /// Its line up to it.
    left: &'a str,
    /// Its line from it on.
    right: &'a str,
    next_line: &'a str,
}

impl<'a> Surroundings<'a> {
    fn at(text: &'a str, offset: usize) -> Self {
        let (before, after) = text.split_at(offset);
        let mut later_lines = after.lines();

        Self {
            left: before.rsplit('\n').next().unwrap_or(""),
            right: later_lines.next().unwrap_or(""),
            next_line: later_lines.next().unwrap_or(""),
        }
    }

    fn line(&self) -> String {
        [self.left, self.right].concat()
    }
}

pub(super) fn explain(fault: &Fault, source: &Source) -> Error {
    let fault = fault.original_error();
    let span = span_of(fault, &source.text);

    let start = span.as_ref().map_or(0, |span| span.start);
    let around = Surroundings::at(&source.text, start);

    // A slip of the keyboard can change a value's shape, and is then the better explanation.
    let of_shape = match Shape::wanted_by(fault) {
        Some(wanted) if remedy_for_typing(&around.line()).is_none() => {
            misshapen(wanted, &source.text, start)
        }
        _ => None,
    };

    let mut error = of_shape.unwrap_or_else(|| describe(fault, &around));
    if let Some(span) = &span {
        error = error.at(span);
    }

    error.in_source(source)
}

/// A syntax error is placed by characters only, not by bytes.
fn span_of(fault: &Fault, text: &str) -> Option<Span> {
    let byte_at = |characters: u64| match text.char_indices().nth(characters as usize) {
        Some((offset, _)) => offset,
        None => text.len(),
    };

    let place = fault.location()?.span();
    let start = byte_at(place.offset());
    let end = byte_at(place.offset() + place.len());

    Some(start..end)
}

fn describe(fault: &Fault, around: &Surroundings<'_>) -> Error {
    match fault {
        Fault::SerdeUnknownField {
            field, expected, ..
        } => unknown_key(field, expected, around),
        Fault::SerdeUnknownVariant {
            variant, expected, ..
        } => Error::new(format!("unknown value `{variant}`")).help(did_you_mean(variant, expected)),
        Fault::SerdeMissingField { field, .. } => {
            Error::new(format!("the key `{field}` is missing"))
                .help(format!("add `{field}:` with its value"))
        }
        Fault::DuplicateMappingKey { key, .. } => {
            let key = key.as_deref().unwrap_or("");

            Error::new(format!("the key `{key}` is repeated"))
                .help("remove or rename one of the two")
        }
        Fault::NullIntoString { .. } => missing_value(around),
        Fault::Eof { .. } => {
            Error::new("the file is empty").help("`strutset new` writes a file to start from")
        }
        Fault::AliasReplayLimitExceeded { .. } => too_large(),
        Fault::Budget { breach, .. } => over_budget(breach),
        _ => unreadable(fault, around),
    }
}

fn unknown_key(key: &str, known: &[&str], around: &Surroundings<'_>) -> Error {
    let error = Error::new(format!("unknown key `{key}`"));

    // In `{is: min(a, b)}` the reader takes `b)` for a key.
    let has_colon = around.right.starts_with(&format!("{key}:"));
    if around.left.contains('{') && !has_colon {
        return error.help(remedy_for_slip(&around.line()).unwrap_or(COMMA));
    }

    error.help(did_you_mean(key, known))
}

fn missing_value(around: &Surroundings<'_>) -> Error {
    let remedy = if around.left.contains('{') && around.left.contains(',') {
        COMMA
    } else {
        "write a value after the colon, or remove the key"
    };

    Error::new("expected a value, found nothing").help(remedy)
}

fn over_budget(breach: &BudgetBreach) -> Error {
    match breach {
        BudgetBreach::Depth { .. } => Error::new("this YAML is nested too deeply")
            .help("put fewer lists and mappings inside one another"),
        BudgetBreach::Aliases { .. }
        | BudgetBreach::Anchors { .. }
        | BudgetBreach::AliasAnchorRatio { .. }
        | BudgetBreach::MergeKeys { .. } => Error::new("this YAML has too many aliases")
            .help("write the values out in place of some aliases (`*name`), or split the file"),
        _ => too_large(),
    }
}

fn too_large() -> Error {
    Error::new("this YAML is too large, with any aliases unfolded")
        .help("each alias (`*name`) is a whole copy of its anchor: use fewer, or split the file")
}

fn unreadable(fault: &Fault, around: &Surroundings<'_>) -> Error {
    let message = UserMessageFormatter.format_message(fault);
    let remedy = remedy_for_slip(&around.line())
        .or(remedy_for_slip(around.next_line))
        .unwrap_or(SYNTAX);

    Error::new(format!("cannot read this YAML: {message}")).help(remedy)
}

/// The remedy for a usual slip that `line` shows.
fn remedy_for_slip(line: &str) -> Option<&'static str> {
    let mut in_double_quotes = line.split('"').skip(1).step_by(2);
    if in_double_quotes.any(|quoted| quoted.contains('\\')) {
        return Some(
            "in double quotes a backslash starts an escape: \
             use single quotes for TeX and Windows paths, as in '$\\sigma$'",
        );
    }

    remedy_for_typing(line).or(remedy_for_missing_quotes(value_in(line)))
}

fn value_in(line: &str) -> &str {
    match line.split_once(": ") {
        Some((_, value)) => value.trim_start(),
        None => "",
    }
}

/// The remedy for a character that looks like a space or a colon, and is not one to YAML.
fn remedy_for_typing(line: &str) -> Option<&'static str> {
    const WIDE_SPACES: [char; 2] = ['\u{3000}', '\u{a0}'];

    let unindented = line.trim_start_matches(' ');
    if unindented.starts_with('\t') {
        return Some("indent with spaces; YAML does not allow tabs");
    }

    let mut after_colons = line.split(':').skip(1);
    let has_wide_space = unindented.starts_with(WIDE_SPACES)
        || after_colons.any(|after| after.starts_with(WIDE_SPACES));
    let has_wide_colon = value_in(line).is_empty() && line.contains('：');
    if has_wide_space || has_wide_colon {
        return Some("use a plain space and a plain colon here, not a full-width or no-break one");
    }

    None
}

fn remedy_for_missing_quotes(value: &str) -> Option<&'static str> {
    let is_bracketed = value.starts_with(['{', '[']);
    let has_own_brackets = [" [", "_{", "^{"].iter().any(|sign| value.contains(sign));
    let starts_with_sign = value.starts_with(['*', '&', '!', '%', '@', '`', '>', '|']);

    if is_bracketed && has_own_brackets {
        Some(
            "inside `{ }` or `[ ]`, put a value that has brackets or braces of its own \
             in single quotes",
        )
    } else if !is_bracketed && value.contains(": ") {
        Some("a value that contains `: ` needs quotes around it")
    } else if starts_with_sign && value.len() > 2 {
        Some("a value that starts with this sign needs quotes around it")
    } else {
        None
    }
}
