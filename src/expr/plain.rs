//! Prints an expression in plain text.

use super::piece::Grip;
use super::{Expr, Kind, Operator, Slot};

/// Gives the text to print for each name.
type Naming<'a> = &'a dyn Fn(Slot) -> String;

/// The expression in the syntax that templates and typed answers share.
pub(crate) fn plain_text(expr: &Expr, name: Naming<'_>) -> String {
    match &expr.kind {
        Kind::Literal(quantity) if quantity.unit.is_blank() => quantity.to_string(),
        Kind::Literal(quantity) => format!("{} [{}]", quantity.numeral, quantity.unit),
        Kind::Pi => "pi".to_owned(),
        Kind::Label(label) => format!("\"{label}\""),
        Kind::Name(slot) => name(*slot),
        Kind::Local(_, local) => local.to_string(),
        Kind::Negate(inner) => format!("-{}", operand(inner, Grip::Product, name)),
        Kind::Not(inner) => format!("not {}", operand(inner, Grip::Sum, name)),
        Kind::Binary(operator, operands) => binary(*operator, operands, name),
        Kind::Call(function, arguments) => {
            format!("{}({})", function.name(), listed(arguments, name))
        }
        Kind::If(arguments) => format!("if({})", listed(arguments, name)),
        Kind::Bind(binder, variable, arguments) => {
            format!("{}({variable}, {})", binder.name(), listed(arguments, name))
        }
    }
}

fn binary(operator: Operator, [left, right]: &[Expr; 2], name: Naming<'_>) -> String {
    let (left_grip, right_grip) = match operator {
        Operator::Add | Operator::Subtract => (Grip::Sum, Grip::Product),
        Operator::Multiply | Operator::Divide => (Grip::Product, Grip::Power),
        Operator::Power => (Grip::Atom, Grip::Atom),
        _ => (Grip::Sum, Grip::Sum),
    };

    let left = operand(left, left_grip, name);
    let right = operand(right, right_grip, name);

    format!("{left}{}{right}", sign(operator))
}

fn sign(operator: Operator) -> &'static str {
    match operator {
        Operator::Add => " + ",
        Operator::Subtract => " - ",
        Operator::Multiply => "*",
        Operator::Divide => "/",
        Operator::Power => "^",
        Operator::Less => " < ",
        Operator::AtMost => " <= ",
        Operator::Greater => " > ",
        Operator::AtLeast => " >= ",
        Operator::Equal => " == ",
        Operator::Unequal => " != ",
        Operator::And => " and ",
        Operator::Or => " or ",
    }
}

/// In brackets if it holds together less tightly than `least`.
fn operand(expr: &Expr, least: Grip, name: Naming<'_>) -> String {
    let text = plain_text(expr, name);

    if grip(expr) < least {
        format!("({text})")
    } else {
        text
    }
}

fn grip(expr: &Expr) -> Grip {
    match &expr.kind {
        Kind::Binary(Operator::Add | Operator::Subtract, _) => Grip::Sum,
        Kind::Binary(Operator::Multiply | Operator::Divide, _) => Grip::Product,
        Kind::Binary(Operator::Power, _) => Grip::Power,
        Kind::Binary(..) | Kind::Not(_) => Grip::Condition,
        Kind::Negate(_) => Grip::Negative,
        Kind::Literal(quantity) if !quantity.numeral.is_simple() => Grip::Negative,
        _ => Grip::Atom,
    }
}

fn listed(arguments: &[Expr], name: Naming<'_>) -> String {
    let texts: Vec<String> = arguments
        .iter()
        .map(|argument| plain_text(argument, name))
        .collect();

    texts.join(", ")
}
