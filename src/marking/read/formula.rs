//! Reads a formula as students write one, with implied multiplication, by spelling it out for the parser.

use super::{Answer, Readings, Unclear, strip_word};
use crate::expr::notation::GREEK;
use crate::expr::{Scope, parse};

const FUNCTIONS: [&str; 8] = ["sqrt", "sin", "cos", "tan", "sec", "exp", "ln", "abs"];
const TEX: [(&str, &str); 8] = [
    (r"\left", ""),
    (r"\right", ""),
    (r"\cdot", "*"),
    (r"\times", "*"),
    (r"\ell", "l"),
    (r"\dfrac", r"\frac"),
    (r"\,", " "),
    ("**", "^"),
];

#[derive(Clone, Debug, PartialEq)]
enum Token {
    Number(String),
    Name(String),
    Function(&'static str),
    Sign(char),
    /// Two factors side by side.
    Implied,
}

pub(super) fn read(text: &str, symbols: &[&str]) -> Result<Readings, Unclear> {
    let mut readings = Readings::default();
    let mut links: Vec<&str> = text.split(['=', '≈', '≒']).collect();
    let last = links.pop().unwrap_or(text);
    // Earlier links name the result or work towards it; one that can be read must agree.
    for link in links {
        let mut earlier = Readings::default();
        if add_readings(link, symbols, &mut earlier).is_some() && !earlier.mended {
            readings.likely.append(&mut earlier.likely);
        }
    }
    add_readings(last, symbols, &mut readings)
        .map(|()| readings)
        .ok_or(Unclear::NotAFormula)
}

fn add_readings(text: &str, symbols: &[&str], readings: &mut Readings) -> Option<()> {
    let tokens = tokens(&without_tex(text)?, symbols, &mut readings.mended)?;
    let mut spellings = vec![spell(&tokens, false), spell(&tokens, true)];
    spellings.dedup();
    for spelling in spellings {
        readings.likely.push(Answer::Formula(
            parse(
                &spelling,
                Scope {
                    names: &[],
                    locals: symbols,
                },
                &|range| range,
            )
            .ok()?,
        ));
    }
    Some(())
}

fn without_tex(text: &str) -> Option<String> {
    let mut plain = TEX
        .iter()
        .fold(text.to_owned(), |text, (command, meaning)| {
            text.replace(command, meaning)
        });
    while let Some(start) = plain.rfind(r"\frac") {
        let (above, rest) = braced(&plain[start + r"\frac".len()..])?;
        let (below, rest) = braced(rest)?;
        plain = format!("{}(({above})/({below})){rest}", &plain[..start]);
    }
    Some(
        plain
            .replace(['\\', '$'], " ")
            .replace(['{', '['], "(")
            .replace(['}', ']'], ")"),
    )
}

/// The group in braces that `text` starts with, and the text after it.
fn braced(text: &str) -> Option<(&str, &str)> {
    let (inside, mut depth) = (text.trim_start().strip_prefix('{')?, 1);
    let end = inside.find(|sign| {
        depth += i32::from(sign == '{') - i32::from(sign == '}');
        depth == 0
    })?;
    Some((&inside[..end], &inside[end + 1..]))
}

fn tokens(text: &str, symbols: &[&str], mended: &mut bool) -> Option<Vec<Token>> {
    let mut tokens = Vec::new();
    let (mut rest, mut under_root) = (text.trim(), false);
    while !rest.is_empty() {
        let (token, after) = leading_token(rest, symbols, mended)?;
        let starts_factor = !matches!(token, Token::Sign(sign) if sign != '(');
        match (tokens.last(), &token) {
            // `b4` has lost its superscript; `b 4` and `2 4` mean nothing sure.
            (Some(Token::Name(_)), Token::Number(_))
                if !text[..text.len() - rest.len()].ends_with(' ') =>
            {
                *mended = true;
                tokens.push(Token::Sign('^'));
            }
            (Some(Token::Number(_)), Token::Number(_)) => return None,
            (Some(Token::Number(_) | Token::Name(_) | Token::Sign(')')), _) if starts_factor => {
                tokens.push(Token::Implied)
            }
            _ => {}
        }
        // `√2` takes the one number or letter after it, though its writer may have meant more.
        let rooted =
            std::mem::replace(&mut under_root, rest.starts_with('√')) && token != Token::Sign('(');
        *mended |= rooted;
        tokens.extend(if rooted {
            vec![Token::Sign('('), token, Token::Sign(')')]
        } else {
            vec![token]
        });
        rest = after.trim_start();
    }
    Some(tokens)
}

fn leading_token<'a>(
    text: &'a str,
    symbols: &[&str],
    mended: &mut bool,
) -> Option<(Token, &'a str)> {
    let first = text.chars().next()?;
    let after_first = &text[first.len_utf8()..];
    if first.is_ascii_digit() || first == '.' {
        let (number, rest) = text.split_at(number_length(text, symbols));
        *mended |= number.contains(',');
        return Some((Token::Number(number.replace(',', ".")), rest));
    }
    if "+-*/^()".contains(first) {
        return Some((Token::Sign(first), after_first));
    }
    let function = |name: &&'static str| {
        strip_word(text, name)
            .filter(|rest| rest.trim_start().starts_with('('))
            .map(|rest| (Token::Function(name), rest))
    };
    let symbol = |strip: fn(&'a str, &str) -> Option<&'a str>| {
        let spelt = symbols.iter().flat_map(|name| {
            spellings(name).filter_map(move |spelling| Some((*name, strip(text, &spelling)?)))
        });
        spelt
            .min_by_key(|(_, rest)| rest.len())
            .map(|(name, rest)| (Token::Name(name.to_owned()), rest))
    };
    let pi = |rest| (Token::Name("pi".to_owned()), rest);
    let sure = (FUNCTIONS.iter().find_map(function))
        .or_else(|| {
            text.strip_prefix("pi")
                .or_else(|| text.strip_prefix('π'))
                .map(pi)
        })
        .or_else(|| symbol(|text, spelling| text.strip_prefix(spelling)))
        .or_else(|| strip_word(text, "pi").map(pi));
    match (sure, first) {
        (Some(token), _) => Some(token),
        (None, '√') => Some((Token::Function("sqrt"), after_first)),
        (None, 'x') => Some((Token::Sign('*'), after_first)),
        (None, _) => {
            *mended = true;
            symbol(strip_word)
        }
    }
}

/// `sigma_y` may be typed `σ_y`, `σy`, `sigmay` or, from TeX, `sigma_(y)`.
fn spellings(name: &str) -> impl Iterator<Item = String> {
    let greek = GREEK
        .iter()
        .find_map(|(word, letter)| Some(format!("{letter}{}", name.strip_prefix(word)?)));
    let forms = |name: String| {
        [
            name.replace('_', ""),
            name.split_once('_')
                .map_or(name.clone(), |(stem, low)| format!("{stem}_({low})")),
            name,
        ]
    };
    std::iter::once(name.to_owned())
        .chain(greek)
        .flat_map(forms)
}

/// `2e5` is one number, but where E is a symbol `2E+5` is a sum.
fn number_length(text: &str, symbols: &[&str]) -> usize {
    let digits = |text: &str| {
        text.bytes()
            .take_while(|byte| byte.is_ascii_digit() || b".,".contains(byte))
            .count()
    };
    let mantissa = digits(text);
    let marker = match text.as_bytes()[mantissa..] {
        [b'e' | b'E', b'0'..=b'9', ..] => 1,
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..]
            if !symbols.contains(&&text[mantissa..=mantissa]) =>
        {
            2
        }
        _ => return mantissa,
    };
    mantissa + marker + digits(&text[mantissa + marker..])
}

/// With `tight`, factors side by side after a slash all divide: `a/2b` is a/(2b), not (a/2)b.
fn spell(tokens: &[Token], tight: bool) -> String {
    let mut spelt = String::new();
    // Per open bracket, whether a divisor is being read.
    let mut dividing = vec![false];
    for (index, token) in tokens.iter().enumerate() {
        let in_exponent = index > 0 && tokens[index - 1] == Token::Sign('^');
        let level = dividing.len() - 1;
        match token {
            Token::Number(text) | Token::Name(text) => spelt.push_str(text),
            Token::Function(name) => spelt.push_str(name),
            Token::Implied => spelt.push(if tight && dividing[level] { '/' } else { '*' }),
            Token::Sign(sign) => {
                spelt.push(*sign);
                match sign {
                    '(' => dividing.push(false),
                    ')' if level > 0 => dividing.truncate(level),
                    '/' => dividing[level] = true,
                    '*' | '+' | '-' if !in_exponent => dividing[level] = false,
                    _ => {}
                }
            }
        }
        spelt.push(' ');
    }
    spelt
}
