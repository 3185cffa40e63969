//! Splits an expression into tokens.

use super::Operator;
use crate::base::{Error, Result, Span};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token<'a> {
    Number(&'a str),
    /// The text between square brackets.
    Unit(&'a str),
    Word(&'a str),
    /// The text between quotes.
    Label(&'a str),
    Operator(Operator),
    Not,
    Open,
    Close,
    Comma,
    End,
}

/// Longer signs come first, so that `<=` is not read as `<`.
const SIGNS: [(&str, Token<'static>); 16] = [
    ("**", Token::Operator(Operator::Power)),
    ("<=", Token::Operator(Operator::AtMost)),
    (">=", Token::Operator(Operator::AtLeast)),
    ("==", Token::Operator(Operator::Equal)),
    ("!=", Token::Operator(Operator::Unequal)),
    ("=", Token::Operator(Operator::Equal)),
    ("<", Token::Operator(Operator::Less)),
    (">", Token::Operator(Operator::Greater)),
    ("+", Token::Operator(Operator::Add)),
    ("-", Token::Operator(Operator::Subtract)),
    ("*", Token::Operator(Operator::Multiply)),
    ("/", Token::Operator(Operator::Divide)),
    ("^", Token::Operator(Operator::Power)),
    ("(", Token::Open),
    (")", Token::Close),
    (",", Token::Comma),
];

/// The tokens of `text`, ending with [`Token::End`]; `place` turns a range of `text` into a span.
pub(super) fn tokens<'a>(
    text: &'a str,
    place: &dyn Fn(Span) -> Span,
) -> Result<Vec<(Token<'a>, Span)>> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let start = text.len() - rest.len();
        let (token, length) = leading_token(rest, first)
            .map_err(|error| error.at(&place(start..start + first.len_utf8())))?;
        tokens.push((token, place(start..start + length)));
        rest = rest[length..].trim_start();
    }
    let end = text.trim_end().len();
    tokens.push((Token::End, place(end.saturating_sub(1)..end)));
    Ok(tokens)
}

fn leading_token(rest: &str, first: char) -> Result<(Token<'_>, usize)> {
    let enclosed = |closer: char| {
        let inner = rest[1..].split_once(closer).map(|(inner, _)| inner);
        inner.ok_or_else(|| {
            Error::new(format!("this `{first}` is never closed"))
                .help(format!("add the `{closer}`"))
        })
    };
    match first {
        '0'..='9' | '.' => {
            let length = number_length(rest.as_bytes());
            Ok((Token::Number(&rest[..length]), length))
        }
        '[' => enclosed(']').map(|unit| (Token::Unit(unit), unit.len() + 2)),
        '"' | '\'' => enclosed(first).map(|label| (Token::Label(label), label.len() + 2)),
        _ if first.is_alphabetic() => {
            let word = rest
                .split(|next: char| !(next.is_alphanumeric() || next == '_'))
                .next()
                .unwrap_or(rest);
            let token = match word {
                "and" => Token::Operator(Operator::And),
                "or" => Token::Operator(Operator::Or),
                "not" => Token::Not,
                _ => Token::Word(word),
            };
            Ok((token, word.len()))
        }
        _ => SIGNS
            .iter()
            .find(|(sign, _)| rest.starts_with(sign))
            .map(|&(sign, token)| (token, sign.len()))
            .ok_or_else(|| {
                Error::new(format!("unexpected `{first}` in an expression")).help(
                    "expressions use + - * / ^, round brackets, comparisons, `and`, `or` and `not`",
                )
            }),
    }
}

fn number_length(bytes: &[u8]) -> usize {
    let mantissa = bytes
        .iter()
        .take_while(|byte| byte.is_ascii_digit() || **byte == b'.')
        .count();
    let marker = match bytes[mantissa..] {
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => 2,
        [b'e' | b'E', b'0'..=b'9', ..] => 1,
        _ => return mantissa,
    };
    mantissa
        + marker
        + bytes[mantissa + marker..]
            .iter()
            .take_while(|byte| byte.is_ascii_digit())
            .count()
}
