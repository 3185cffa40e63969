//! The label that starts a line: `1a:`, `(1a)`, `1a.`, `Problem 1`, `(b)`, `2)`.

use crate::grading::inbox::labels::{Answered, Labels, Plainness, strip_prefixes};
use crate::grading::inbox::prose::{CLOSING, OPENING, split_while};

/// Bullets, and Markdown's marks for headings and bold type.
const DECORATION: [char; 8] = [' ', '*', '_', '#', '>', '•', '・', '■'];
const LONGEST_PROBLEM_NUMBER: usize = 3;

/// What stands before the answer on a line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum LineLabel {
    /// `1a`, or `1a unit`.
    Whole(Answered),
    /// `Problem 1`, `問1`
    Problem(usize),
    /// `1.`, which may count problems or parts.
    Number { number: usize, is_bracketed: bool },
    /// `(a)`, of the problem that was named last.
    Letter(char),
}

/// A line, cut where its answer starts.
pub(super) struct Labelled<'a> {
    pub label: LineLabel,
    /// The label as written, with any unit that it states.
    pub heading: &'a str,
    pub answer: &'a str,
}

pub(super) fn split<'a>(line: &'a str, labels: &Labels) -> Option<Labelled<'a>> {
    let line = line.strip_prefix("- ").unwrap_or(line);
    let line = line.trim_start_matches(DECORATION);

    // Lower case of ASCII only, so that a place in it is the same place in the line.
    let lower = line.to_ascii_lowercase();
    let (label, rest) = before_separator(&lower, labels)
        .or_else(|| numbered(&lower, labels))
        .or_else(|| lettered(&lower, line))?;

    let (heading, answer) = line.split_at(line.len() - after_stated_unit(rest).len());
    Some(Labelled {
        label,
        heading: heading.trim_end_matches(DECORATION),
        answer: after_separator(answer),
    })
}

/// Any label that could head a column, if a colon or an equals sign follows it.
fn before_separator<'a>(line: &'a str, labels: &Labels) -> Option<(LineLabel, &'a str)> {
    let (name, rest) = line.split_at(line.find([':', '='])?);
    let label = labels.read(name)?;

    let is_whole = match label.answered {
        Answered::UnitOf(_) => true,
        Answered::Part(_) => label.plainness == Plainness::Bare,
        Answered::Problem(_) => false,
    };
    is_whole.then_some((LineLabel::Whole(label.answered), rest))
}

fn numbered<'a>(line: &'a str, labels: &Labels) -> Option<(LineLabel, &'a str)> {
    let is_bracketed = line.starts_with(OPENING);
    let unbracketed = line.trim_start_matches(OPENING);
    let unprefixed = strip_prefixes(unbracketed);
    let word = &unbracketed[..unbracketed.len() - unprefixed.len()];

    let (digits, rest) = split_while(unprefixed, |c| c.is_ascii_digit());
    if digits.len() > LONGEST_PROBLEM_NUMBER {
        return None;
    }
    let number: usize = digits.parse().ok()?;
    let rest = rest.strip_prefix('問').unwrap_or(rest);

    if let Some((name, after)) = part_name(rest, !word.is_empty())
        && let Some(part) = labels.part(number, name)
    {
        // `2. (a)` alone chooses an option, where problem 2 has no other part.
        let is_choice = word.is_empty()
            && rest.contains(' ')
            && !after.contains(char::is_alphanumeric)
            && labels.parts_of(number).len() == 1;
        if !is_choice {
            return Some((LineLabel::Whole(Answered::Part(part)), after));
        }
    }

    if !word.is_empty() {
        // `P2 = 100 kN` is a line of working.
        let is_symbol = word.len() == 1 && (word == "p" || rest.trim_start().starts_with('='));
        let goes_on = rest.starts_with(|c: char| c.is_ascii_alphanumeric());
        return (!is_symbol && !goes_on).then_some((LineLabel::Problem(number), rest));
    }

    let after = rest.strip_prefix(|c| CLOSING.contains(&c) || c == '.' || c == ':')?;
    let is_closed = rest.starts_with(CLOSING);
    let is_figure = !is_closed && after.starts_with(|c: char| c.is_ascii_digit());
    let label = LineLabel::Number {
        number,
        is_bracketed: is_closed,
    };
    (!is_figure && (is_closed || !is_bracketed)).then_some((label, rest))
}

/// The letter or number of a part after that of its problem, and the text after it.
fn part_name(text: &str, is_worded: bool) -> Option<(&str, &str)> {
    let (gap, rest) = split_while(text, |c| " -._,():の".contains(c));
    let after_word = rest.strip_prefix("part");
    let rest = after_word.unwrap_or(rest).trim_start_matches([' ', '(']);
    let (name, after) = split_while(rest, |c| c.is_ascii_alphanumeric());

    let is_marked = after.starts_with(CLOSING) || after.starts_with(':');
    let is_set_apart =
        after.is_empty() || after.starts_with([' ', '.', ',', ';', '=', '*', '[', '(']);
    let is_spaced = gap.contains([' ', ':']) && after_word.is_none();

    let is_name = match name.as_bytes() {
        [b'a'..=b'z'] if is_spaced => is_marked || after.starts_with(". "),
        [b'a'..=b'z'] => is_marked || is_set_apart || !after.is_char_boundary(1),
        // `1.2 kN` is a number, and `1.2 250 kN` the answer to a part.
        [b'1'..=b'9'] if is_spaced => gap.ends_with('(') && after.starts_with(')'),
        [b'1'..=b'9'] => {
            let next = after.strip_prefix(' ').or(after.strip_prefix(". "));
            let has_answer = next.is_some_and(|next| {
                is_worded || gap != "." || next.starts_with(|c: char| c.is_ascii_digit())
            });
            is_marked || has_answer
        }
        _ => false,
    };
    is_name.then_some((name, after))
}

/// `(a)`, `a)`, `a.`, `a:` or `Part a`.
fn lettered<'a>(lower: &'a str, line: &str) -> Option<(LineLabel, &'a str)> {
    let after_word = lower.strip_prefix("part ");
    let text = after_word.unwrap_or(lower).trim_start_matches(OPENING);
    let letter = text.chars().next().filter(char::is_ascii_lowercase)?;
    let rest = &text[1..];

    // `A. Student` signs a message, and `A: 1200 mm²` is an area.
    let is_small = line.starts_with(letter);
    let is_label = rest.starts_with(CLOSING)
        || (is_small && (rest.starts_with(". ") || rest.starts_with(':')))
        || (after_word.is_some() && !rest.starts_with(char::is_alphanumeric));
    is_label.then_some((LineLabel::Letter(letter), rest))
}

/// Passes over words that end in a bracket and a colon, as in `1b Second moment (cm^4): 350`.
fn after_stated_unit(rest: &str) -> &str {
    let rest = rest.trim_start_matches(CLOSING);
    let Some((words, _)) = rest.split_once(':') else {
        return rest;
    };

    let has_bracket = words.trim_end_matches(DECORATION).ends_with(CLOSING);
    let before_bracket = words.split(OPENING).next().unwrap_or_default();
    if has_bracket && !before_bracket.contains(|c: char| c.is_ascii_digit() || c == '=') {
        &rest[words.len()..]
    } else {
        rest
    }
}

fn after_separator(text: &str) -> &str {
    let text = text.strip_prefix(['.', ',', ';']).unwrap_or(text);
    let text = text.trim_start_matches([' ', '*', '_']);

    // A dash is a minus sign unless a space follows it.
    let mut separators = ["=>", "->", ":", "=", "→", "- ", "– ", "— "].into_iter();
    let answer = separators.find_map(|separator| text.strip_prefix(separator));
    answer.unwrap_or(text).trim_matches([' ', '*', '_'])
}
