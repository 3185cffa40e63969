//! Reduces an expression to a formula in its symbols, with exact fractions.

use smallvec::SmallVec;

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
    fn as_monomial(&self) -> Option<&Monomial> {
        match self {
            Self::Monomial(monomial) => Some(monomial),
            Self::Other(_) => None,
        }
    }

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
            Form::Monomial(Monomial::number(quantity.si()))
        }
        Kind::Pi => Form::Monomial(Monomial::of(Base::Pi)),
        Kind::Name(slot) => match meaning(*slot) {
            Meaning::Symbol => Form::Monomial(Monomial::of(Base::Symbol(*slot))),
            Meaning::Number(value) => Form::Monomial(Monomial::number(value)),
            Meaning::Formula(formula) => reduce(formula, &|_| Meaning::Symbol),
        },
        _ => reduce_operation(expr, meaning),
    }
}

/// Reduces the operands, and then combines them if that gives one monomial.
fn reduce_operation<'a>(expr: &Expr, meaning: &dyn Fn(Slot) -> Meaning<'a>) -> Form {
    let mut operands: SmallVec<[Form; 2]> = SmallVec::new();
    for child in expr.children() {
        operands.push(reduce(child, meaning));
    }

    if let Some(combined) = combine(&expr.kind, &operands) {
        return Form::Monomial(combined);
    }

    let mut rebuilt = expr.clone();
    for (child, operand) in rebuilt.children_mut().iter_mut().zip(operands) {
        *child = operand.into_expr();
    }

    Form::Other(rebuilt)
}

fn combine(kind: &Kind, operands: &[Form]) -> Option<Monomial> {
    match (kind, operands) {
        (Kind::Negate(_), [operand]) => operand.as_monomial()?.negated(),
        (Kind::Binary(operator, _), [left, right]) => {
            operate(*operator, left.as_monomial()?.clone(), right.as_monomial()?)
        }
        (Kind::Call(function, _), _) => {
            let arguments: Option<Vec<&Monomial>> =
                operands.iter().map(Form::as_monomial).collect();
            apply(function.name(), &arguments?)
        }
        _ => None,
    }
}

fn operate(operator: Operator, left: Monomial, right: &Monomial) -> Option<Monomial> {
    match operator {
        Operator::Add => left.plus(right),
        Operator::Subtract => left.plus(&right.negated()?),
        Operator::Multiply => left.times(right),
        Operator::Divide => left.times(&right.clone().power(-1.0)?),
        Operator::Power => left.power(right.as_number()?),
        _ => None,
    }
}

fn apply(function: &str, arguments: &[&Monomial]) -> Option<Monomial> {
    let first = (*arguments.first()?).clone();
    let all_alike = arguments.iter().all(|argument| argument.is_like(&first));

    let candidates = arguments.iter().copied();
    let by_coefficient = |a: &&Monomial, b: &&Monomial| a.coefficient().total_cmp(&b.coefficient());

    match function {
        "sqrt" => first.power(0.5),
        "cbrt" => first.power(1.0 / 3.0),
        "abs" if first.coefficient() < 0.0 => first.negated(),
        "abs" => Some(first),
        "min" if all_alike => candidates.min_by(by_coefficient).cloned(),
        "max" if all_alike => candidates.max_by(by_coefficient).cloned(),
        _ => None,
    }
}
