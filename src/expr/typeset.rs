//! Prints an expression as TeX, with no more brackets than it needs.

use super::functions::{Function, Style};
use super::notation::default_symbol;
use super::piece::{Grip, Piece, in_brackets, joined};
use super::{Binder, Expr, Kind, Operator, Slot};

/// Characters that TeX would not print as they are.
const TEX_SIGNS: [char; 9] = ['\\', '{', '}', '$', '_', '%', '&', '#', '^'];

/// Gives the symbol or the value to print for each name.
type Naming<'a> = &'a dyn Fn(Slot) -> Piece;

/// Typesets `expr`, with `name` giving the symbol or the value to print for each name.
pub(crate) fn tex(expr: &Expr, name: Naming<'_>) -> Piece {
    match &expr.kind {
        Kind::Literal(quantity) => Piece::quantity(quantity),
        Kind::Pi => Piece::symbol(r"\pi"),
        Kind::Label(label) => {
            let text = label.replace(TEX_SIGNS, " ");
            Piece::new(format!(r"\text{{{text}}}"), Grip::Atom)
        }
        Kind::Name(slot) => name(*slot),
        Kind::Local(_, local) => Piece::symbol(&default_symbol(local)),
        Kind::Negate(inner) => {
            let operand = tex(inner, name).into_factor();
            Piece::new(format!("-{}", operand.tex), Grip::Negative)
        }
        Kind::Not(inner) => {
            let operand = tex(inner, name).at_least(Grip::Atom);
            Piece::new(format!(r"\neg {}", operand.tex), Grip::Condition)
        }
        Kind::Binary(operator, operands) => binary(*operator, operands, name),
        Kind::Call(function, arguments) => call(function, arguments, name),
        Kind::If(arguments) => cases(arguments, name),
        Kind::Bind(binder, variable, arguments) => bind(*binder, variable, arguments, name),
    }
}

fn binary(operator: Operator, [left, right]: &[Expr; 2], name: Naming<'_>) -> Piece {
    // `a / b / c` has one bar.
    if operator == Operator::Divide
        && let Kind::Binary(Operator::Divide, inner) = &left.kind
    {
        let divisors = Expr::binary(Operator::Multiply, inner[1].clone(), right.clone());
        return binary(operator, &[inner[0].clone(), divisors], name);
    }

    let left = tex(left, name);

    match operator {
        Operator::Add | Operator::Subtract => sum(left, operator, tex(right, name)),
        Operator::Multiply => left.times(tex(right, name)),
        Operator::Divide => left.over(tex(right, name)),
        Operator::Power => power(left, right, name),
        Operator::And | Operator::Or => {
            let right = tex(right, name).bracketed();
            infix(left.bracketed(), operator, right, Grip::Condition)
        }
        _ => infix(left, operator, tex(right, name), Grip::Condition),
    }
}

fn infix(left: Piece, operator: Operator, right: Piece, grip: Grip) -> Piece {
    let tex = joined(left.tex, [" ", operator.tex(), " ", &right.tex]);

    Piece::new(tex, grip)
}

fn sum(left: Piece, operator: Operator, right: Piece) -> Piece {
    // `a + (b + c)` needs no brackets.
    let runs_on =
        operator == Operator::Add && right.grip == Grip::Sum && !right.tex.starts_with('-');
    let right = if runs_on { right } else { right.into_factor() };

    infix(left, operator, right, Grip::Sum)
}

fn power(base: Piece, exponent: &Expr, name: Naming<'_>) -> Piece {
    let Kind::Binary(Operator::Divide, fraction) = &exponent.kind else {
        return base.raised_to(&tex(exponent, name).tex);
    };

    let above = tex(&fraction[0], name).into_factor();
    let below = tex(&fraction[1], name).into_factor();

    let radical = match (above.tex.as_str(), below.tex.as_str()) {
        ("1", "2") => r"\sqrt",
        ("1", "3") => r"\sqrt[3]",
        ("1", "4") => r"\sqrt[4]",
        _ => {
            let below = below.at_least(Grip::Power);
            return base.raised_to(&format!("{}/{}", above.tex, below.tex));
        }
    };

    Piece::new(format!("{radical}{{{}}}", base.tex), Grip::Power)
}

fn call(function: &Function, arguments: &[Expr], name: Naming<'_>) -> Piece {
    let pieces = Vec::from_iter(arguments.iter().map(|argument| tex(argument, name)));

    if function.takes_an_angle()
        && let (Style::Named(head), [angle]) = (&function.style, &pieces[..])
        && angle.needs_no_brackets_as_angle()
    {
        return Piece::without_brackets(head, angle);
    }

    let typeset = Vec::from_iter(pieces.into_iter().map(|piece| piece.tex));
    let listed = typeset.join(r",\ ");

    let tex = match function.style {
        Style::Around(open, close) => format!("{open}{listed}{close}"),
        Style::Named(head) => format!("{head}{}", in_brackets(&listed)),
        Style::LookedUp => {
            let head = function.name().replace('_', r"\_");
            format!(r"\operatorname{{{head}}}{}", in_brackets(&listed))
        }
    };

    Piece::new(tex, Grip::Power)
}

fn cases(arguments: &[Expr], name: Naming<'_>) -> Piece {
    let (branches, otherwise) = arguments.as_chunks();

    let mut rows = Vec::new();
    for [condition, value] in branches {
        let value = tex(value, name).tex;
        let condition = tex(condition, name).tex;
        rows.push(format!("{value} & {condition}"));
    }
    for value in otherwise {
        rows.push(tex(value, name).tex);
    }

    let rows = rows.join(r" \\ ");
    Piece::new(format!(r"\begin{{cases}} {rows} \end{{cases}}"), Grip::Sum)
}

fn bind(binder: Binder, variable: &str, arguments: &[Expr], name: Naming<'_>) -> Piece {
    let variable = default_symbol(variable);
    let body = tex(&arguments[0], name);
    let from = tex(&arguments[1], name).tex;
    let to = tex(&arguments[2], name).tex;

    let tex = match binder {
        Binder::Integral => {
            let integrand = body.into_factor().tex;
            format!(r"\int_{{{from}}}^{{{to}}} {integrand} \, d{{{variable}}}")
        }
        Binder::Argmin => {
            let minimised = body.into_factor().tex;
            format!(r"\underset{{{variable}}}{{\operatorname{{arg\,min}}}} {minimised}")
        }
        Binder::Root => {
            let equation = body.bracketed().tex;
            format!(r"\operatorname{{root}}_{{{variable}}} {equation}")
        }
    };

    Piece::new(tex, Grip::Negative)
}

impl Operator {
    /// Its sign in TeX.
    pub fn tex(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => r"\times",
            Self::Divide => "/",
            Self::Power => "^",
            Self::Less => "<",
            Self::AtMost => r"\le",
            Self::Greater => ">",
            Self::AtLeast => r"\ge",
            Self::Equal => "=",
            Self::Unequal => r"\ne",
            Self::And => r"\land",
            Self::Or => r"\lor",
        }
    }
}
