//! Says why a type does not fit, and what would.

use crate::base::Error;
use crate::expr::{Expr, Kind, Type, Typing};
use crate::units::Dimension;

/// An expression with the type that it was found to have.
#[derive(Clone, Copy)]
pub(super) struct Typed<'a> {
    pub expr: &'a Expr,
    pub found: Type,
}

pub(super) fn wrong_type(typed: Typed<'_>, wanted: Type, typing: &dyn Typing) -> Error {
    let subject = subject(typed.expr, "it", typing);

    Error::new(format!("expected {wanted}, found {}", typed.found))
        .label(typed.expr.span.clone(), note(typed, typing))
        .help(remedy(&subject, typed.found, wanted))
}

/// `verb` completes "cannot …".
pub(super) fn unlike(verb: &str, [first, second]: [Typed<'_>; 2], typing: &dyn Typing) -> Error {
    let subject = subject(second.expr, "the second", typing);

    Error::new(format!(
        "cannot {verb} {} and {}",
        first.found, second.found
    ))
    .label(first.expr.span.clone(), note(first, typing))
    .label(second.expr.span.clone(), note(second, typing))
    .help(remedy(&subject, second.found, first.found))
}

pub(super) fn impossible_power(base: Typed<'_>, typing: &dyn Typing) -> Error {
    Error::new(format!("cannot raise {} to this power", base.found))
        .label(base.expr.span.clone(), note(base, typing))
        .help(
            "use a plain power such as 2 or (1/4), or divide by a unit first, \
             as in `F / 1 [MPa]`",
        )
}

/// How a remedy refers to `expr`.
fn subject(expr: &Expr, otherwise: &str, typing: &dyn Typing) -> String {
    match &expr.kind {
        Kind::Name(slot) => format!("`{}`", typing.name(*slot)),
        Kind::Literal(quantity) => format!("`{quantity}`"),
        _ => otherwise.to_owned(),
    }
}

/// What is printed under an expression, such as `force (kN)`.
fn note(typed: Typed<'_>, typing: &dyn Typing) -> String {
    let Type::Number(dimension) = typed.found else {
        return typed.found.to_string();
    };

    let unit = match &typed.expr.kind {
        Kind::Name(slot) => typing.unit(*slot),
        Kind::Literal(quantity) => Some(&quantity.unit),
        _ => None,
    };

    match unit {
        Some(unit) if !unit.is_blank() => format!("{dimension} ({unit})"),
        _ => dimension.to_string(),
    }
}

fn remedy(subject: &str, found: Type, wanted: Type) -> String {
    if let (Some(found), Some(wanted)) = (found.dimension(), wanted.dimension()) {
        return dimension_remedy(subject, found, wanted);
    }

    match wanted {
        Type::Truth => "compare it with something, as in `x > 0`".to_owned(),
        Type::Label => "a label goes in quotes, as in \"fixed-free\"".to_owned(),
        _ => format!("put {wanted} here"),
    }
}

fn dimension_remedy(subject: &str, found: Dimension, wanted: Dimension) -> String {
    if found.is_none() {
        let unit = wanted.si_unit().unwrap_or_default();
        format!("give {subject} a unit; a number takes one in brackets, as in `10 [{unit}]`")
    } else if wanted.is_none() {
        format!("divide {subject} by {}", found.with_article())
    } else {
        format!("multiply {subject} by {}", wanted.per(found).with_article())
    }
}
