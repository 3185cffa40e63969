//! Finds the tags of a text, and the tokens in them, exactly where Tera will.
//!
//! Tera keeps its lexer private. Any difference from it would hide code from the checks, so
//! strings, numbers, comments and raw blocks end here by Tera's rules.

use crate::base::{Error, Result, Span};

const LONGEST_TAG: usize = 400;

/// The signs that open and close a tag.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Marks {
    pub open: &'static str,
    pub close: &'static str,
}

pub(super) const BLOCK: Marks = Marks {
    open: "<%",
    close: "%>",
};
pub(super) const VALUE: Marks = Marks {
    open: "<<",
    close: ">>",
};
pub(super) const COMMENT: Marks = Marks {
    open: "<#",
    close: "#>",
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Word(&'a str),
    /// A string or a number, whose characters mean nothing to the checks.
    Literal,
    Sign(char),
}

/// A tag that Tera will run.
pub(super) struct Tag<'a> {
    pub marks: Marks,
    pub tokens: Vec<Token<'a>>,
    /// What stands between its marks.
    pub inside: &'a str,
    /// The text after it.
    pub after: &'a str,
}

/// The first tag in `text` that is outside every comment and raw block.
pub(super) fn next_tag(mut text: &str) -> Result<Option<Tag<'_>>> {
    while let Some((marks, inside)) = next_opening(text) {
        if marks == COMMENT {
            text = after_comment(inside)?;
        } else if marks == BLOCK
            && let Some(body) = after_bare_tag(without_dash(inside), "raw")
        {
            text = after_raw_block(body)?;
        } else {
            return read_tag(marks, inside).map(Some);
        }
    }

    Ok(None)
}

/// Each `<< … >>` that Tera would print: its place in `text`, and what it holds, trimmed.
pub(crate) fn value_tags(text: &str) -> Result<Vec<(Span, &str)>> {
    let mut found = Vec::new();
    let mut rest = text;

    while let Some(tag) = next_tag(rest)? {
        rest = tag.after;

        if tag.marks == VALUE {
            let end = text.len() - rest.len();
            let length = VALUE.open.len() + tag.inside.len() + VALUE.close.len();
            found.push((end - length..end, tag.inside.trim()));
        }
    }

    Ok(found)
}

/// The first marks that open in `text`, and what follows their opening.
fn next_opening(text: &str) -> Option<(Marks, &str)> {
    for (start, _) in text.match_indices('<') {
        for marks in [BLOCK, VALUE, COMMENT] {
            if let Some(inside) = text[start..].strip_prefix(marks.open) {
                return Some((marks, inside));
            }
        }
    }

    None
}

fn after_comment(inside: &str) -> Result<&str> {
    match inside.split_once(COMMENT.close) {
        Some((_, after)) => Ok(after),
        None => Err(Error::new("`<#` is not closed by `#>`").help("close the comment")),
    }
}

fn after_raw_block(mut body: &str) -> Result<&str> {
    while let Some((_, inside)) = body.split_once(BLOCK.open) {
        if let Some(after) = after_bare_tag(inside, "endraw") {
            return Ok(after);
        }
        body = inside;
    }

    Err(Error::new("`<% raw %>` is not closed by `<% endraw %>`").help("close the raw block"))
}

/// The text after a block tag, if the tag holds only `keyword`.
fn after_bare_tag<'a>(inside: &'a str, keyword: &str) -> Option<&'a str> {
    let from_keyword = without_dash(inside).trim_ascii_start();
    let after_keyword = from_keyword.strip_prefix(keyword)?.trim_ascii_start();

    without_dash(after_keyword).strip_prefix(BLOCK.close)
}

/// A dash beside a mark asks for white space to be trimmed.
fn without_dash(text: &str) -> &str {
    text.strip_prefix('-').unwrap_or(text)
}

fn read_tag(marks: Marks, inside: &str) -> Result<Tag<'_>> {
    let mut tokens = Vec::new();
    let mut rest = inside;

    while inside.len() - rest.len() <= LONGEST_TAG {
        if let Some(after) = rest.strip_prefix(marks.close) {
            return Ok(Tag {
                marks,
                tokens,
                inside: &inside[..inside.len() - rest.len()],
                after,
            });
        }

        let Some((token, after)) = leading_token(rest) else {
            break;
        };
        if !matches!(token, Token::Sign(sign) if sign.is_whitespace()) {
            tokens.push(token);
        }
        rest = after;
    }

    let Marks { open, close } = marks;
    let cause = format!("`{open}` is not closed by `{close}` within {LONGEST_TAG} bytes");

    Err(Error::new(cause).help("close it; for \"much less than\" write `\\ll`"))
}

/// The token that `code` starts with, and what follows it.
fn leading_token(code: &str) -> Option<(Token<'_>, &str)> {
    let first = code.chars().next()?;
    let after_first = &code[first.len_utf8()..];

    match first {
        '"' | '\'' | '`' => Some((Token::Literal, after_string(after_first, first)?)),
        '0'..='9' => Some((Token::Literal, after_number(code))),
        _ if is_in_word(first) => {
            let after = code.trim_start_matches(is_in_word);
            let word = &code[..code.len() - after.len()];

            Some((Token::Word(word), after))
        }
        _ => Some((Token::Sign(first), after_first)),
    }
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn after_string(inside: &str, quote: char) -> Option<&str> {
    let mut characters = inside.chars();

    loop {
        match characters.next()? {
            '\\' => _ = characters.next(),
            character if character == quote => return Some(characters.as_str()),
            _ => {}
        }
    }
}

/// A number ends at its last digit, so `1for` is a number and a word.
fn after_number(code: &str) -> &str {
    let is_digit = |character: char| character.is_ascii_digit();
    let after_whole = code.trim_start_matches(is_digit);

    match after_whole.strip_prefix('.') {
        Some(fraction) => fraction.trim_start_matches(is_digit),
        None => after_whole,
    }
}
