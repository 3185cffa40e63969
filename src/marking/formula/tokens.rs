//! Spells out a formula's implied products for the parser, in each way that they could be meant.

use crate::expr::notation::GREEK;
use crate::marking::readings::Readings;
use crate::marking::typing::words::{replace, strip_word};

const FUNCTIONS: [&str; 8] = ["sqrt", "sin", "cos", "tan", "sec", "exp", "ln", "abs"];

#[derive(Clone, Debug, PartialEq)]
enum Token {
    Number(String),
    Name(String),
    Function(&'static str),
    Sign(char),
    /// Two factors side by side.
    Implied,
    /// A number straight after a name. `b4` has lost its superscript, unless it is a product as in
    /// `E2b⁴`.
    ImpliedOrPower,
}

/// How the signs that were left out are filled in.
#[derive(Clone, Copy)]
struct Manner {
    /// Factors side by side after a slash all divide: `a/2b` is a/(2b), not (a/2)b.
    binds_tightly: bool,
    has_lost_superscripts: bool,
}

/// The distinct ways to write `text` in full; `None` if it has a sign or a letter that is not
/// known.
pub(super) fn spellings_of(text: &str, symbols: &[&str]) -> Option<Readings<String>> {
    let text = text.replace("**", "^").replace('[', "(").replace(']', ")");
    let text = replace(&text, "pi() パイ", "π");
    let mut lexer = Lexer {
        symbols,
        mended: false,
    };
    let tokens = lexer.tokens(&text)?;
    let mut spellings = Readings {
        mended: lexer.mended,
        ..Readings::none()
    };

    // Someone who writes no superscript at all has lost them, even after π, where no dimension
    // shows it.
    let may_be_product = text.contains('^');
    for has_lost_superscripts in [true, !may_be_product] {
        for binds_tightly in [false, true] {
            let spelling = spell(
                &tokens,
                Manner {
                    binds_tightly,
                    has_lost_superscripts,
                },
            );
            if !spellings.likely.contains(&spelling) {
                spellings.likely.push(spelling);
            }
        }
    }
    Some(spellings)
}

struct Lexer<'a> {
    symbols: &'a [&'a str],
    /// Whether some slip had to be mended.
    mended: bool,
}

impl Lexer<'_> {
    fn tokens(&mut self, text: &str) -> Option<Vec<Token>> {
        let mut tokens = Vec::new();
        let mut rest = text.trim();
        let mut follows_space = false;
        let mut follows_root = false;

        while !rest.is_empty() {
            let (token, after) = self.leading_token(rest)?;
            let starts_factor = !matches!(token, Token::Sign(sign) if sign != '(');

            match (tokens.last(), &token) {
                (Some(Token::Name(_)), Token::Number(_)) if !follows_space => {
                    self.mended = true;
                    tokens.push(Token::ImpliedOrPower);
                }
                // `2 4` means nothing sure, but in `b^4 2` the first is an exponent.
                (Some(Token::Number(_)), Token::Number(_))
                    if !is_exponent(&tokens, tokens.len() - 1) =>
                {
                    return None;
                }
                (Some(Token::Number(_) | Token::Name(_) | Token::Sign(')')), _)
                    if starts_factor =>
                {
                    tokens.push(Token::Implied)
                }
                _ => {}
            }

            // `√2` takes the one number or letter after it, though its writer may have meant more.
            if follows_root && token != Token::Sign('(') {
                self.mended = true;
                tokens.extend([Token::Sign('('), token, Token::Sign(')')]);
            } else {
                tokens.push(token);
            }

            follows_root = rest.starts_with('√');
            follows_space = after.starts_with(' ');
            rest = after.trim_start();
        }
        Some(tokens)
    }

    fn leading_token<'t>(&mut self, text: &'t str) -> Option<(Token, &'t str)> {
        let first = text.chars().next()?;
        let after_first = &text[first.len_utf8()..];

        if first.is_ascii_digit() || first == '.' {
            let (number, rest) = text.split_at(self.number_length(text));
            self.mended |= number.contains(',');
            return Some((Token::Number(number.replace(',', ".")), rest));
        }
        if "+-*/^()".contains(first) {
            return Some((Token::Sign(first), after_first));
        }

        let pi = |rest| (Token::Name("pi".to_owned()), rest);
        let certain = leading_function(text)
            .or_else(|| text.strip_prefix("pi").map(pi))
            .or_else(|| text.strip_prefix('π').map(pi))
            .or_else(|| self.leading_symbol(text, |text, spelling| text.strip_prefix(spelling)))
            .or_else(|| strip_word(text, "pi").map(pi));

        match (certain, first) {
            (Some(token), _) => Some(token),
            (None, '√') => Some((Token::Function("sqrt"), after_first)),
            (None, 'x') => Some((Token::Sign('*'), after_first)),
            (None, 'Π') => Some(pi(after_first)),
            (None, _) => {
                self.mended = true;
                self.leading_symbol(text, strip_word)
            }
        }
    }

    /// The longest symbol that `strip` finds at the start of `text`.
    fn leading_symbol<'t>(
        &self,
        text: &'t str,
        strip: fn(&'t str, &str) -> Option<&'t str>,
    ) -> Option<(Token, &'t str)> {
        let mut found = Vec::new();
        for name in self.symbols {
            let rests = spellings(name)
                .into_iter()
                .filter_map(|spelling| strip(text, &spelling));
            found.extend(rests.map(|rest| (Token::Name((*name).to_owned()), rest)));
        }
        found.into_iter().min_by_key(|(_, rest)| rest.len())
    }

    /// `2e5` is one number, but where E is a symbol `2E+5` is a sum, and `π^2E2b^4` a product.
    fn number_length(&self, text: &str) -> usize {
        let digits = |text: &str| {
            text.bytes()
                .take_while(|byte| byte.is_ascii_digit() || b".,".contains(byte))
                .count()
        };
        let mantissa = digits(text);

        let marker = match text.as_bytes()[mantissa..] {
            [b'e' | b'E', ..] if self.symbols.contains(&&text[mantissa..=mantissa]) => {
                return mantissa;
            }
            [b'e' | b'E', b'0'..=b'9', ..] => 1,
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => 2,
            _ => return mantissa,
        };
        mantissa + marker + digits(&text[mantissa + marker..])
    }
}

fn leading_function(text: &str) -> Option<(Token, &str)> {
    FUNCTIONS.into_iter().find_map(|name| {
        let rest = strip_word(text, name)?;
        rest.trim_start()
            .starts_with('(')
            .then_some((Token::Function(name), rest))
    })
}

/// `sigma_y` may be typed `σ_y`, `σy`, `sigmay` or, from TeX, `σ_(y)`.
fn spellings(name: &str) -> Vec<String> {
    let greek = GREEK
        .iter()
        .find_map(|(word, letter)| Some(format!("{letter}{}", name.strip_prefix(word)?)));
    let mut spellings = Vec::new();

    for name in [name.to_owned()].into_iter().chain(greek) {
        if let Some((stem, subscript)) = name.split_once('_') {
            spellings.push(format!("{stem}_({subscript})"));
            spellings.push(name.replace('_', ""));
        }
        spellings.push(name);
    }
    spellings
}

fn is_exponent(tokens: &[Token], index: usize) -> bool {
    index > 0 && tokens[index - 1] == Token::Sign('^')
}

fn spell(tokens: &[Token], manner: Manner) -> String {
    let mut spelt = String::new();
    // Per open bracket, whether a divisor is being read.
    let mut dividing = vec![false];

    for (index, token) in tokens.iter().enumerate() {
        let level = dividing.len() - 1;

        match token {
            Token::Number(text) | Token::Name(text) => spelt.push_str(text),
            Token::Function(name) => spelt.push_str(name),
            Token::ImpliedOrPower if manner.has_lost_superscripts => spelt.push('^'),
            Token::Implied | Token::ImpliedOrPower if manner.binds_tightly && dividing[level] => {
                spelt.push('/')
            }
            Token::Implied | Token::ImpliedOrPower => spelt.push('*'),
            Token::Sign(sign) => {
                spelt.push(*sign);
                match sign {
                    '(' => dividing.push(false),
                    ')' if level > 0 => dividing.truncate(level),
                    '/' => dividing[level] = true,
                    '*' | '+' | '-' if !is_exponent(tokens, index) => dividing[level] = false,
                    _ => {}
                }
            }
        }
        spelt.push(' ');
    }
    spelt
}
