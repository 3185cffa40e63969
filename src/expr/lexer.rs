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

impl Token<'_> {
    /// How an error refers to it.
    pub fn description(self) -> String {
        match self {
            Self::Word(text) | Self::Number(text) => format!("`{text}`"),
            Self::Open => "`(`".to_owned(),
            Self::Unit(_) => "a unit".to_owned(),
            Self::End => "the end".to_owned(),
            _ => "this".to_owned(),
        }
    }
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

/// A token and where it stands.
#[derive(Clone)]
pub(super) struct Placed<'a> {
    pub token: Token<'a>,
    pub span: Span,
}

/// The tokens of `text`, ending with [`Token::End`]; `place` turns a range of `text` into a span.
pub(super) fn tokens<'a>(text: &'a str, place: &dyn Fn(Span) -> Span) -> Result<Vec<Placed<'a>>> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();

    while let Some(first) = rest.chars().next() {
        let start = text.len() - rest.len();
        let (token, length) = match leading_token(rest, first) {
            Ok(found) => found,
            Err(error) => return Err(error.at(&place(start..start + first.len_utf8()))),
        };

        let span = place(start..start + length);
        tokens.push(Placed { token, span });
        rest = rest[length..].trim_start();
    }

    let end = text.trim_end().len();
    tokens.push(Placed {
        token: Token::End,
        span: place(end.saturating_sub(1)..end),
    });

    Ok(tokens)
}

/// The token that `text` starts with, and its length in bytes.
fn leading_token(text: &str, first: char) -> Result<(Token<'_>, usize)> {
    match first {
        '0'..='9' | '.' => {
            let length = number_length(text.as_bytes());
            Ok((Token::Number(&text[..length]), length))
        }
        '[' => {
            let unit = enclosed(text, first, ']')?;
            Ok((Token::Unit(unit), unit.len() + 2))
        }
        '"' | '\'' => {
            let label = enclosed(text, first, first)?;
            Ok((Token::Label(label), label.len() + 2))
        }
        _ if first.is_alphabetic() => Ok(leading_word(text)),
        _ => leading_sign(text, first),
    }
}

/// What stands between the `opener` that `text` starts with and the next `closer`.
fn enclosed(text: &str, opener: char, closer: char) -> Result<&str> {
    let Some((inside, _)) = text[1..].split_once(closer) else {
        let cause = format!("this `{opener}` is never closed");
        return Err(Error::new(cause).help(format!("add the `{closer}`")));
    };

    Ok(inside)
}

fn leading_word(text: &str) -> (Token<'_>, usize) {
    let end = text.find(|next: char| !next.is_alphanumeric() && next != '_');
    let word = &text[..end.unwrap_or(text.len())];

    let token = match word {
        "and" => Token::Operator(Operator::And),
        "or" => Token::Operator(Operator::Or),
        "not" => Token::Not,
        _ => Token::Word(word),
    };

    (token, word.len())
}

fn leading_sign(text: &str, first: char) -> Result<(Token<'_>, usize)> {
    for (sign, token) in SIGNS {
        if text.starts_with(sign) {
            return Ok((token, sign.len()));
        }
    }

    Err(Error::new(format!("unexpected `{first}` in an expression"))
        .help("expressions use + - * / ^, round brackets, comparisons, `and`, `or` and `not`"))
}

fn number_length(bytes: &[u8]) -> usize {
    let mantissa_end = bytes
        .iter()
        .take_while(|byte| matches!(byte, b'0'..=b'9' | b'.'))
        .count();

    let exponent_start = match bytes[mantissa_end..] {
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => mantissa_end + 2,
        [b'e' | b'E', b'0'..=b'9', ..] => mantissa_end + 1,
        _ => return mantissa_end,
    };
    let exponent_digits = bytes[exponent_start..]
        .iter()
        .take_while(|byte| byte.is_ascii_digit())
        .count();

    exponent_start + exponent_digits
}
