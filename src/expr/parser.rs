//! A Pratt parser that resolves names as it goes.

use std::sync::Arc;

use super::lexer::{Placed, Token, tokens};
use super::{Binder, Expr, Kind, Operator, Scope};
use crate::base::limits::EXPRESSION_DEPTH;
use crate::base::{Error, Result, Span};
use crate::units::names::Name;
use crate::units::{Numeral, Quantity, Unit};

/// The binding power that lets every operator in.
const LOOSEST: u8 = 0;
const NOT_POWER: u8 = 3;
const NEGATE_POWER: u8 = 7;

/// Parses `text`; `place` turns a range of it into the span that errors point to.
pub(crate) fn parse(text: &str, scope: Scope<'_>, place: &dyn Fn(Span) -> Span) -> Result<Expr> {
    let mut parser = Parser {
        tokens: tokens(text, place)?,
        next: 0,
        names: scope.names,
        locals: scope.locals.to_vec(),
        depth: 0,
    };

    let expr = parser.expression(LOOSEST)?;
    parser.expect(Token::End, "an operator")?;

    Ok(expr)
}

struct Parser<'a> {
    tokens: Vec<Placed<'a>>,
    next: usize,
    names: &'a [Arc<str>],
    locals: Vec<&'a str>,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn scope(&self) -> Scope<'_> {
        Scope {
            names: self.names,
            locals: &self.locals,
        }
    }

    /// The token at `index`. Past the last one, the end repeats.
    fn token_at(&self, index: usize) -> &Placed<'a> {
        &self.tokens[index.min(self.tokens.len() - 1)]
    }

    fn peek(&self) -> Token<'a> {
        self.token_at(self.next).token
    }

    fn take(&mut self) -> Placed<'a> {
        self.next += 1;
        self.last_taken().clone()
    }

    fn last_taken(&self) -> &Placed<'a> {
        self.token_at(self.next - 1)
    }

    /// From the start of `first` to the end of the last token taken.
    fn span_from(&self, first: &Span) -> Span {
        first.start..self.last_taken().span.end
    }

    fn expect(&mut self, wanted: Token<'_>, description: &str) -> Result<()> {
        if self.take().token == wanted {
            Ok(())
        } else {
            Err(self.unexpected(description))
        }
    }

    /// Refuses the last token taken.
    fn unexpected(&self, wanted: &str) -> Error {
        let Placed { token, span } = self.last_taken();
        let follows_number =
            self.next >= 2 && matches!(self.token_at(self.next - 2).token, Token::Number(_));

        let remedy = match token {
            Token::Word(word) if follows_number && Name::exact(word).is_some() => {
                &format!("a unit goes in brackets, as in `10 [{word}]`; a product needs `*`")
            }
            Token::Word(_) | Token::Number(_) | Token::Open => "write a product with `*`",
            Token::Unit(_) => "a unit follows a number, as in `x * 1 [kN]`",
            Token::End => {
                "complete the expression; \
                 inside `{ }` or `[ ]` a comma ends it, unless it is in quotes"
            }
            _ => "check the brackets and operators around it",
        };

        let cause = format!("expected {wanted}, found {}", token.description());
        Error::new(cause).help(remedy).at(span)
    }

    /// Reads on for as long as the operators bind at least as tightly as `least_power`.
    fn expression(&mut self, least_power: u8) -> Result<Expr> {
        self.depth += 1;
        if self.depth > EXPRESSION_DEPTH {
            return Err(too_deep(&self.token_at(self.next).span));
        }

        let mut left = self.operand()?;
        let mut last_compared = None;

        while let Token::Operator(operator) = self.peek() {
            let (left_power, right_power) = binding_powers(operator);
            if left_power < least_power {
                break;
            }

            self.take();
            let right = self.expression(right_power)?;
            left = join(left, operator, right, &mut last_compared);

            if height(&left) > EXPRESSION_DEPTH {
                return Err(too_deep(&left.span));
            }
        }

        self.depth -= 1;
        Ok(left)
    }

    fn operand(&mut self) -> Result<Expr> {
        let Placed { token, span } = self.take();

        let kind = match token {
            Token::Number(text) => self.literal(text, &span)?,
            Token::Label(label) => Kind::Label(label.into()),
            Token::Word(word) if self.peek() == Token::Open => self.call(word, &span)?,
            Token::Word(word) => self
                .scope()
                .resolve(word)
                .map_err(|error| error.at(&span))?,
            Token::Open => self.bracketed()?,
            Token::Operator(Operator::Add) => return self.expression(NEGATE_POWER),
            Token::Operator(Operator::Subtract) => {
                return self.prefixed(Kind::Negate, NEGATE_POWER, &span);
            }
            Token::Not => return self.prefixed(Kind::Not, NOT_POWER, &span),
            _ => return Err(self.unexpected("a number, a name or `(`")),
        };

        let span = self.span_from(&span);
        Ok(Expr { kind, span })
    }

    fn prefixed(&mut self, kind: fn(Box<Expr>) -> Kind, power: u8, sign: &Span) -> Result<Expr> {
        let inner = self.expression(power)?;

        Ok(Expr {
            span: sign.start..inner.span.end,
            kind: kind(Box::new(inner)),
        })
    }

    fn bracketed(&mut self) -> Result<Kind> {
        let inner = self.expression(LOOSEST)?;
        self.expect(Token::Close, "`)`")?;

        Ok(inner.kind)
    }

    fn literal(&mut self, text: &str, span: &Span) -> Result<Kind> {
        let Some(numeral) = Numeral::parse(text) else {
            return Err(Error::new(format!("cannot read `{text}` as a number"))
                .help("write it like `2.5` or `8e4`, in at most 18 digits")
                .at(span));
        };

        let mut unit = Unit::default();
        if let Token::Unit(written) = self.peek() {
            let unit_span = self.take().span;
            unit = Unit::parse(written).map_err(|error| error.at(&unit_span))?;
        }

        Ok(Kind::Literal(Quantity { numeral, unit }))
    }

    fn call(&mut self, word: &str, span: &Span) -> Result<Kind> {
        self.expect(Token::Open, "`(`")?;

        if word == "if" {
            return self.branches(span);
        }
        if let Some(binder) = Binder::ALL.into_iter().find(|binder| binder.name() == word) {
            return self.bind(binder, span);
        }

        let function = self
            .scope()
            .function(word)
            .map_err(|error| error.at(span))?;
        let arguments = self.arguments()?;
        if !function.takes(arguments.len()) {
            let remedy = format!("write it as `{}`: {}", function.usage, function.about);
            return Err(misused(word, function.usage, span).help(remedy));
        }

        Ok(Kind::Call(function, arguments))
    }

    fn branches(&mut self, span: &Span) -> Result<Kind> {
        let arguments = self.arguments()?;
        if arguments.len() < 3 || arguments.len().is_multiple_of(2) {
            return Err(misused("if", "if(condition, value, …, otherwise)", span));
        }

        Ok(Kind::If(arguments))
    }

    fn bind(&mut self, binder: Binder, span: &Span) -> Result<Kind> {
        let (usage, counts_after_body) = match binder {
            Binder::Root => ("root(x, left = right, from, to)", 2..=3),
            Binder::Argmin => ("argmin(x, expression, from, to)", 2..=2),
            Binder::Integral => ("integral(x, expression, from, to)", 2..=2),
        };

        let opening = [self.take().token, self.take().token];
        let [Token::Word(variable), Token::Comma] = opening else {
            return Err(misused(binder.name(), usage, span));
        };

        self.locals.push(variable);
        let body = self.expression(LOOSEST)?;
        self.locals.pop();

        self.expect(Token::Comma, "`,` and the two bounds")?;
        let mut arguments = self.arguments()?;
        if !counts_after_body.contains(&arguments.len()) {
            return Err(misused(binder.name(), usage, span));
        }

        arguments.insert(0, body);
        Ok(Kind::Bind(binder, variable.into(), arguments))
    }

    /// The arguments, and the bracket that closes them.
    fn arguments(&mut self) -> Result<Vec<Expr>> {
        let mut arguments = vec![self.expression(LOOSEST)?];
        while self.peek() == Token::Comma {
            self.take();
            arguments.push(self.expression(LOOSEST)?);
        }

        self.expect(Token::Close, "`,` or `)`")?;
        Ok(arguments)
    }
}

/// How tightly an operator holds its left and its right operand.
fn binding_powers(operator: Operator) -> (u8, u8) {
    match operator {
        Operator::Or => (1, 2),
        Operator::And => (2, 3),
        Operator::Add | Operator::Subtract => (5, 6),
        Operator::Multiply | Operator::Divide => (6, 7),
        Operator::Power => (8, 8),
        _ => (4, 5),
    }
}

/// Applies an operator, reading `a < b < c` as `a < b and b < c`.
///
/// `last_compared` carries the right side of one comparison to the next.
fn join(left: Expr, operator: Operator, right: Expr, last_compared: &mut Option<Expr>) -> Expr {
    if !operator.compares() {
        *last_compared = None;
        return Expr::binary(operator, left, right);
    }

    match last_compared.replace(right.clone()) {
        // A condition in the middle would double at each level.
        Some(middle) if !has_condition(&middle) => {
            let comparison = Expr::binary(operator, middle, right);
            Expr::binary(Operator::And, left, comparison)
        }
        _ => Expr::binary(operator, left, right),
    }
}

fn has_condition(expr: &Expr) -> bool {
    match expr.kind {
        Kind::Binary(operator, _) if operator.compares() => true,
        _ => expr.children().iter().any(has_condition),
    }
}

fn height(expr: &Expr) -> usize {
    let tallest_child = expr.children().iter().map(height).max();

    1 + tallest_child.unwrap_or(0)
}

fn too_deep(span: &Span) -> Error {
    let cause = format!("this expression is nested more than {EXPRESSION_DEPTH} levels deep");

    Error::new(cause)
        .help("split it into several steps")
        .at(span)
}

fn misused(word: &str, usage: &str, span: &Span) -> Error {
    Error::new(format!("`{word}` is given the wrong arguments"))
        .help(format!("write it as `{usage}`"))
        .at(span)
}
