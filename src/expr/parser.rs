//! A Pratt parser that resolves names as it goes.

use std::sync::Arc;

use super::functions::{self, Function};
use super::lexer::{Token, tokens};
use super::{Binder, Expr, Kind, Operator, Slot};
use crate::base::{Error, Result, Span, did_you_mean, limits};
use crate::units::names::Name;
use crate::units::text::normalize;
use crate::units::{Numeral, Quantity, Unit};

/// Words that cannot name a parameter or a step.
pub(crate) const RESERVED: [&str; 5] = ["pi", "π", "and", "or", "not"];

const NOT_POWER: u8 = 3;
const NEGATE_POWER: u8 = 7;

/// The names that an expression may use.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    /// Indexed by [`Slot`].
    pub names: &'a [Arc<str>],
    /// Variables that the caller binds when it evaluates.
    pub locals: &'a [&'a str],
}

/// Parses `text`; `place` turns a range of it into the span that errors point to.
pub(crate) fn parse(text: &str, scope: Scope<'_>, place: &dyn Fn(Span) -> Span) -> Result<Expr> {
    let mut parser = Parser {
        tokens: tokens(text, place)?,
        next: 0,
        names: scope.names,
        locals: scope.locals.to_vec(),
        depth: 0,
    };
    let expr = parser.expression(0)?;
    parser.expect(Token::End, "an operator")?;
    Ok(expr)
}

struct Parser<'a> {
    tokens: Vec<(Token<'a>, Span)>,
    next: usize,
    names: &'a [Arc<str>],
    locals: Vec<&'a str>,
    depth: usize,
}

/// How tightly an operator holds its left and its right operand.
fn binding_power(operator: Operator) -> (u8, u8) {
    match operator {
        Operator::Or => (1, 2),
        Operator::And => (2, 3),
        Operator::Add | Operator::Subtract => (5, 6),
        Operator::Multiply | Operator::Divide => (6, 7),
        Operator::Power => (8, 8),
        _ => (4, 5),
    }
}

fn height(expr: &Expr) -> usize {
    1 + expr.children().iter().map(height).max().unwrap_or(0)
}

fn too_deep(span: &Span) -> Error {
    Error::new(format!(
        "this expression is nested more than {} levels deep",
        limits::EXPRESSION_DEPTH
    ))
    .help("split it into several steps")
    .at(span)
}

impl<'a> Parser<'a> {
    fn peek(&self) -> &(Token<'a>, Span) {
        &self.tokens[self.next.min(self.tokens.len() - 1)]
    }

    fn take(&mut self) -> (Token<'a>, Span) {
        let taken = self.peek().clone();
        self.next += 1;
        taken
    }

    fn expect(&mut self, wanted: Token<'_>, description: &str) -> Result<Span> {
        let (token, span) = self.take();
        if token == wanted {
            Ok(span)
        } else {
            Err(self.unexpected(token, &span, description))
        }
    }

    fn unexpected(&self, token: Token<'_>, span: &Span, wanted: &str) -> Error {
        let after_number =
            self.next >= 2 && matches!(self.tokens.get(self.next - 2), Some((Token::Number(_), _)));
        let (found, remedy) = match token {
            Token::Word(word) if after_number && Name::exact(word).is_some() => {
                (format!("`{word}`"), format!("a unit goes in brackets, as in `10 [{word}]`; a product needs `*`"))
            }
            Token::Word(text) | Token::Number(text) => (format!("`{text}`"), "write a product with `*`".to_owned()),
            Token::Open => ("`(`".to_owned(), "write a product with `*`".to_owned()),
            Token::Unit(_) => ("a unit".to_owned(), "a unit follows a number, as in `x * 1 [kN]`".to_owned()),
            Token::End => (
                "the end".to_owned(),
                "complete the expression; inside `{ }` or `[ ]` a comma ends it, unless it is in quotes".to_owned(),
            ),
            _ => ("this".to_owned(), "check the brackets and operators around it".to_owned()),
        };
        Error::new(format!("expected {wanted}, found {found}"))
            .help(remedy)
            .at(span)
    }

    fn expression(&mut self, least_power: u8) -> Result<Expr> {
        self.depth += 1;
        if self.depth > limits::EXPRESSION_DEPTH {
            return Err(too_deep(&self.peek().1));
        }
        let mut left = self.operand()?;
        let mut compared: Option<Expr> = None;
        while let Token::Operator(operator) = self.peek().0 {
            let (left_power, right_power) = binding_power(operator);
            if left_power < least_power {
                break;
            }
            self.next += 1;
            let right = self.expression(right_power)?;
            let middle =
                std::mem::replace(&mut compared, operator.compares().then(|| right.clone()));
            left = match middle.filter(|_| operator.compares()) {
                // `a < b < c` means `a < b and b < c`; a condition in the middle would double at each level.
                Some(middle) if !has_condition(&middle) => {
                    Expr::binary(Operator::And, left, Expr::binary(operator, middle, right))
                }
                _ => Expr::binary(operator, left, right),
            };
            if height(&left) > limits::EXPRESSION_DEPTH {
                return Err(too_deep(&left.span));
            }
        }
        self.depth -= 1;
        Ok(left)
    }

    fn operand(&mut self) -> Result<Expr> {
        let (token, span) = self.take();
        let prefixed = |inner: Expr, kind: fn(Box<Expr>) -> Kind| Expr {
            span: span.start..inner.span.end,
            kind: kind(Box::new(inner)),
        };
        match token {
            Token::Number(text) => self.literal(text, span),
            Token::Label(label) => Ok(Expr {
                kind: Kind::Label(label.into()),
                span,
            }),
            Token::Word(word) if self.peek().0 == Token::Open => self.call(word, span),
            Token::Word(word) => Ok(Expr {
                kind: self.name(word).map_err(|error| error.at(&span))?,
                span,
            }),
            Token::Operator(Operator::Subtract) => {
                Ok(prefixed(self.expression(NEGATE_POWER)?, Kind::Negate))
            }
            Token::Operator(Operator::Add) => self.expression(NEGATE_POWER),
            Token::Not => Ok(prefixed(self.expression(NOT_POWER)?, Kind::Not)),
            Token::Open => {
                let inner = self.expression(0)?;
                Ok(Expr {
                    span: span.start..self.expect(Token::Close, "`)`")?.end,
                    kind: inner.kind,
                })
            }
            _ => Err(self.unexpected(token, &span, "a number, a name or `(`")),
        }
    }

    fn literal(&mut self, text: &str, mut span: Span) -> Result<Expr> {
        let numeral = Numeral::parse(text).ok_or_else(|| {
            Error::new(format!("cannot read `{text}` as a number"))
                .help("write it like `2.5` or `8e4`, in at most 18 digits")
                .at(&span)
        })?;
        let mut unit = Unit::default();
        if let (Token::Unit(written), place) = self.peek().clone() {
            self.next += 1;
            unit = Unit::parse(written).map_err(|error| error.at(&place))?;
            span.end = place.end;
        }
        Ok(Expr {
            kind: Kind::Literal(Quantity { numeral, unit }),
            span,
        })
    }

    fn name(&self, word: &str) -> Result<Kind> {
        if let Some(index) = self.locals.iter().rposition(|local| *local == word) {
            return Ok(Kind::Local(index, word.into()));
        }
        if let Some(index) = self.names.iter().position(|name| &**name == word) {
            return Ok(Kind::Name(Slot(index)));
        }
        if matches!(word, "pi" | "π") {
            return Ok(Kind::Pi);
        }
        let suggestion = did_you_mean(
            word,
            self.names
                .iter()
                .map(|name| &**name)
                .chain(self.locals.iter().copied()),
        );
        let remedy = match Name::exact(word) {
            Some(_) => format!(
                "a name is never a unit: write `1 [{word}]` for the unit; otherwise {suggestion}"
            ),
            None => self
                .respelt(word)
                .map_or(suggestion, |spelling| format!("did you mean `{spelling}`?")),
        };
        Err(Error::new(format!("unknown name `{word}`")).help(remedy))
    }

    /// `EI` as `E * I`, and `L²` as `L^2`.
    fn respelt(&self, word: &str) -> Option<String> {
        let is_name = |text: &str| self.names.iter().any(|name| &**name == text);
        let mut halves = word.char_indices().map(|(at, _)| word.split_at(at));
        let product = halves.find(|(left, right)| left != right && is_name(left) && is_name(right));
        product
            .map(|(left, right)| format!("{left} * {right}"))
            .or_else(|| Some(normalize(word).into_owned()).filter(|plain| plain != word))
    }

    fn call(&mut self, word: &str, name_span: Span) -> Result<Expr> {
        self.next += 1;
        let (kind, end) = match Binder::ALL.into_iter().find(|binder| binder.name() == word) {
            Some(binder) => self.bind(binder, word, &name_span)?,
            None if word == "if" => {
                let (arguments, end) = self.arguments()?;
                if arguments.len() < 3 || arguments.len() % 2 == 0 {
                    return Err(misused(
                        word,
                        "if(condition, value, …, otherwise)",
                        &name_span,
                    ));
                }
                (Kind::If(arguments), end)
            }
            None => {
                let function = self.function(word).map_err(|error| error.at(&name_span))?;
                let (arguments, end) = self.arguments()?;
                if !function.takes(arguments.len()) {
                    let remedy = format!("write it as `{}`: {}", function.usage, function.about);
                    return Err(misused(word, function.usage, &name_span).help(remedy));
                }
                (Kind::Call(function, arguments), end)
            }
        };
        Ok(Expr {
            kind,
            span: name_span.start..end,
        })
    }

    fn function(&self, word: &str) -> Result<&'static Function> {
        functions::all()
            .find(|function| function.name() == word)
            .ok_or_else(|| {
                let known = functions::all()
                    .map(Function::name)
                    .chain(Binder::ALL.map(Binder::name))
                    .chain(["if"]);
                let remedy = match self.name(word) {
                    Ok(_) => format!("write a product with `*`: `{word} * (…)`"),
                    Err(_) => did_you_mean(word, known),
                };
                Error::new(format!("unknown function `{word}`")).help(remedy)
            })
    }

    fn bind(&mut self, binder: Binder, word: &str, name_span: &Span) -> Result<(Kind, usize)> {
        let (usage, most) = match binder {
            Binder::Root => ("root(x, left = right, from, to)", 3),
            Binder::Argmin => ("argmin(x, expression, from, to)", 2),
            Binder::Integral => ("integral(x, expression, from, to)", 2),
        };
        let (Token::Word(variable), Token::Comma) = (self.take().0, self.take().0) else {
            return Err(misused(word, usage, name_span));
        };
        self.locals.push(variable);
        let body = self.expression(0)?;
        self.locals.pop();
        self.expect(Token::Comma, "`,` and the two bounds")?;
        let (mut arguments, end) = self.arguments()?;
        if !(2..=most).contains(&arguments.len()) {
            return Err(misused(word, usage, name_span));
        }
        arguments.insert(0, body);
        Ok((Kind::Bind(binder, variable.into(), arguments), end))
    }

    /// The arguments up to the closing bracket, and where that ends.
    fn arguments(&mut self) -> Result<(Vec<Expr>, usize)> {
        let mut arguments = vec![self.expression(0)?];
        while self.peek().0 == Token::Comma {
            self.next += 1;
            arguments.push(self.expression(0)?);
        }
        Ok((arguments, self.expect(Token::Close, "`,` or `)`")?.end))
    }
}

fn has_condition(expr: &Expr) -> bool {
    matches!(expr.kind, Kind::Binary(operator, _) if operator.compares())
        || expr.children().iter().any(has_condition)
}

fn misused(word: &str, usage: &str, span: &Span) -> Error {
    Error::new(format!("`{word}` is given the wrong arguments"))
        .help(format!("write it as `{usage}`"))
        .at(span)
}
