//! Reduces an expression to a formula in its symbols, with exact fractions.

use super::monomial::{Base, Monomial};
use super::{Expr, Kind, Operator, Slot};

/// What a name stands for in a formula.
pub(crate) enum Meaning<'a> {
    /// It stays a letter.
    Symbol,
    /// A pure number.
    Number(f64),
    /// A formula that is already in symbols, or a quantity with its unit.
    Formula(&'a Expr),
}

enum Form {
    Monomial(Monomial),
    Other(Expr),
}

impl Form {
    fn into_expr(self) -> Expr {
        match self {
            Self::Monomial(monomial) => monomial.to_expr(),
            Self::Other(expr) => expr,
        }
    }
}

/// Multiplies out products and powers, and adds like terms. Symbols are taken to be positive.
pub(crate) fn simplify<'a>(expr: &Expr, meaning: &dyn Fn(Slot) -> Meaning<'a>) -> Expr {
    reduce(expr, meaning).into_expr()
}

fn reduce<'a>(expr: &Expr, meaning: &dyn Fn(Slot) -> Meaning<'a>) -> Form {
    match &expr.kind {
        Kind::Literal(quantity) if quantity.unit.dimension().is_none() => {
            return Form::Monomial(Monomial::number(quantity.si()));
        }
        Kind::Pi => return Form::Monomial(Monomial::of(Base::Pi)),
        Kind::Name(slot) => {
            return match meaning(*slot) {
                Meaning::Symbol => Form::Monomial(Monomial::of(Base::Symbol(*slot))),
                Meaning::Number(value) => Form::Monomial(Monomial::number(value)),
                Meaning::Formula(formula) => reduce(formula, &|_| Meaning::Symbol),
            };
        }
        _ => {}
    }
    let children: Vec<Form> = expr
        .children()
        .iter()
        .map(|child| reduce(child, meaning))
        .collect();
    let monomials: Option<Vec<&Monomial>> = children
        .iter()
        .map(|child| {
            if let Form::Monomial(monomial) = child {
                Some(monomial)
            } else {
                None
            }
        })
        .collect();
    if let Some(combined) = monomials.and_then(|operands| combine(&expr.kind, &operands)) {
        return Form::Monomial(combined);
    }
    let mut rebuilt = expr.clone();
    for (place, child) in rebuilt.children_mut().iter_mut().zip(children) {
        *place = child.into_expr();
    }
    Form::Other(rebuilt)
}

fn combine(kind: &Kind, operands: &[&Monomial]) -> Option<Monomial> {
    let first = (*operands.first()?).clone();
    let negated = |monomial: &Monomial| Monomial::number(-1.0).times(monomial);
    let by_coefficient =
        |a: &&&Monomial, b: &&&Monomial| a.coefficient().total_cmp(&b.coefficient());
    let all_alike = operands.iter().all(|operand| operand.is_like(&first));
    match kind {
        Kind::Negate(_) => negated(&first),
        Kind::Binary(Operator::Add, _) => first.plus(operands[1]),
        Kind::Binary(Operator::Subtract, _) => first.plus(&negated(operands[1])?),
        Kind::Binary(Operator::Multiply, _) => first.times(operands[1]),
        Kind::Binary(Operator::Divide, _) => first.times(&operands[1].clone().power(-1.0)?),
        Kind::Binary(Operator::Power, _) => first.power(operands[1].as_number()?),
        Kind::Call(function, _) => match function.name() {
            "sqrt" => first.power(0.5),
            "cbrt" => first.power(1.0 / 3.0),
            "abs" if first.coefficient() < 0.0 => negated(&first),
            "abs" => Some(first),
            "min" if all_alike => operands
                .iter()
                .min_by(by_coefficient)
                .map(|&least| least.clone()),
            "max" if all_alike => operands
                .iter()
                .max_by(by_coefficient)
                .map(|&greatest| greatest.clone()),
            _ => None,
        },
        _ => None,
    }
}
