//! Prints an expression in plain text.

use super::typeset::Grip;
use super::{Expr, Kind, Operator, Slot};

/// The expression in the syntax that templates and typed answers share.
pub(crate) fn plain_text(expr: &Expr, name: &dyn Fn(Slot) -> String) -> String {
    let grip = |expr: &Expr| match &expr.kind {
        Kind::Binary(Operator::Add | Operator::Subtract, _) => Grip::Sum,
        Kind::Binary(Operator::Multiply | Operator::Divide, _) => Grip::Product,
        Kind::Binary(Operator::Power, _) => Grip::Power,
        Kind::Binary(..) | Kind::Not(_) => Grip::Condition,
        Kind::Negate(_) => Grip::Negative,
        Kind::Literal(quantity) if !quantity.numeral.is_simple() => Grip::Negative,
        _ => Grip::Atom,
    };
    let part = |child: &Expr, least: Grip| {
        let text = plain_text(child, name);
        if grip(child) < least {
            format!("({text})")
        } else {
            text
        }
    };
    let listed = |arguments: &[Expr]| {
        arguments
            .iter()
            .map(|argument| plain_text(argument, name))
            .collect::<Vec<_>>()
            .join(", ")
    };
    match &expr.kind {
        Kind::Literal(quantity) if quantity.unit.is_blank() => quantity.to_string(),
        Kind::Literal(quantity) => format!("{} [{}]", quantity.numeral, quantity.unit),
        Kind::Pi => "pi".to_owned(),
        Kind::Label(label) => format!("\"{label}\""),
        Kind::Name(slot) => name(*slot),
        Kind::Local(_, local) => local.to_string(),
        Kind::Negate(child) => format!("-{}", part(child, Grip::Product)),
        Kind::Not(child) => format!("not {}", part(child, Grip::Sum)),
        Kind::Binary(operator, operands) => {
            let (sign, left, right) = match operator {
                Operator::Add => (" + ", Grip::Sum, Grip::Product),
                Operator::Subtract => (" - ", Grip::Sum, Grip::Product),
                Operator::Multiply => ("*", Grip::Product, Grip::Power),
                Operator::Divide => ("/", Grip::Product, Grip::Power),
                Operator::Power => ("^", Grip::Atom, Grip::Atom),
                Operator::Less => (" < ", Grip::Sum, Grip::Sum),
                Operator::AtMost => (" <= ", Grip::Sum, Grip::Sum),
                Operator::Greater => (" > ", Grip::Sum, Grip::Sum),
                Operator::AtLeast => (" >= ", Grip::Sum, Grip::Sum),
                Operator::Equal => (" == ", Grip::Sum, Grip::Sum),
                Operator::Unequal => (" != ", Grip::Sum, Grip::Sum),
                Operator::And => (" and ", Grip::Sum, Grip::Sum),
                Operator::Or => (" or ", Grip::Sum, Grip::Sum),
            };
            format!(
                "{}{sign}{}",
                part(&operands[0], left),
                part(&operands[1], right)
            )
        }
        Kind::Call(function, arguments) => format!("{}({})", function.name(), listed(arguments)),
        Kind::If(arguments) => format!("if({})", listed(arguments)),
        Kind::Bind(binder, variable, arguments) => {
            format!("{}({variable}, {})", binder.name(), listed(arguments))
        }
    }
}
