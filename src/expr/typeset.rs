//! Prints an expression as TeX, with no more brackets than it needs.

use super::functions::Style;
use super::notation::default_symbol;
use super::{Binder, Expr, Kind, Operator, Slot};
use crate::units::{Numeral, Quantity};

/// How tightly printed text holds together, loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Grip {
    Condition,
    Sum,
    Negative,
    /// A number with a unit or a power of ten.
    Quantity,
    Product,
    Fraction,
    Power,
    Atom,
}

/// Typeset TeX that knows when it needs brackets.
#[derive(Clone, Debug)]
pub(crate) struct Piece {
    pub tex: String,
    grip: Grip,
    /// Whether it starts, and whether it ends, with a number; two numbers need a sign between them.
    numeric: [bool; 2],
}

impl Piece {
    fn new(tex: String, grip: Grip) -> Self {
        Self {
            tex,
            grip,
            numeric: [false; 2],
        }
    }

    pub fn symbol(tex: &str) -> Self {
        let mut depth = 0;
        let mut outside = tex.chars().filter(|&character| {
            depth += i32::from(character == '{') - i32::from(character == '}');
            depth == 0
        });
        let grip = match outside.find(|character| "^'/+- ".contains(*character)) {
            Some('^' | '\'') => Grip::Power,
            Some(' ') => Grip::Product,
            Some(_) => Grip::Sum,
            None => Grip::Atom,
        };
        Self::new(tex.to_owned(), grip)
    }

    pub fn quantity(quantity: &Quantity) -> Self {
        let grip = match quantity.numeral {
            numeral if numeral.value() < 0.0 => Grip::Negative,
            _ if !quantity.unit.is_blank() => Grip::Quantity,
            Numeral::Fraction(..) => Grip::Fraction,
            numeral if numeral.is_simple() => Grip::Atom,
            _ => Grip::Quantity,
        };
        Self {
            tex: quantity.tex(),
            grip,
            numeric: [true; 2],
        }
    }

    /// A formula put in place of a name, which is set apart from its neighbours as a number is: `4b × b³`.
    pub fn substituted(self) -> Self {
        match self.grip {
            Grip::Product | Grip::Fraction => Self {
                grip: Grip::Quantity,
                numeric: [true; 2],
                ..self
            },
            Grip::Atom | Grip::Power => Self {
                numeric: [true; 2],
                ..self
            },
            _ => self,
        }
    }

    fn bracketed(self) -> Self {
        let tall = [r"\frac", r"\sqrt", r"\int"]
            .iter()
            .any(|command| self.tex.contains(command));
        let (open, close) = if tall {
            (r"\left(", r"\right)")
        } else {
            ("(", ")")
        };
        Self::new(format!("{open}{}{close}", self.tex), Grip::Atom)
    }

    fn at_least(self, grip: Grip) -> Self {
        if self.grip < grip {
            self.bracketed()
        } else {
            self
        }
    }
}

/// Typesets `expr`, with `name` giving the symbol or the value to print for each name.
pub(crate) fn tex(expr: &Expr, name: &dyn Fn(Slot) -> Piece) -> Piece {
    let inner = |child: &Expr| tex(child, name);
    let listed = |arguments: &[Expr]| {
        arguments
            .iter()
            .map(|argument| inner(argument).tex)
            .collect::<Vec<_>>()
            .join(r",\ ")
    };
    match &expr.kind {
        Kind::Literal(quantity) => Piece::quantity(quantity),
        Kind::Pi => Piece::symbol(r"\pi"),
        Kind::Label(label) => Piece::new(
            format!(
                r"\text{{{}}}",
                label.replace(['\\', '{', '}', '$', '_', '%', '&', '#', '^'], " ")
            ),
            Grip::Atom,
        ),
        Kind::Name(slot) => name(*slot),
        Kind::Local(_, local) => Piece::symbol(&default_symbol(local)),
        Kind::Negate(child) => Piece::new(
            format!("-{}", inner(child).at_least(Grip::Quantity).tex),
            Grip::Negative,
        ),
        Kind::Not(child) => Piece::new(
            format!(r"\neg {}", inner(child).at_least(Grip::Atom).tex),
            Grip::Condition,
        ),
        Kind::Binary(Operator::Power, operands) => power(inner(&operands[0]), &operands[1], name),
        Kind::Binary(operator, operands) => {
            binary(*operator, inner(&operands[0]), inner(&operands[1]))
        }
        Kind::Call(function, arguments) => {
            let applied = |head: &str| {
                Piece::new(
                    format!(
                        "{head}{}",
                        Piece::new(listed(arguments), Grip::Sum).bracketed().tex
                    ),
                    Grip::Power,
                )
            };
            match function.style {
                Style::Around(open, close) => {
                    Piece::new(format!("{open}{}{close}", listed(arguments)), Grip::Power)
                }
                Style::Named(head) => applied(head),
                Style::LookedUp => applied(&format!(
                    r"\operatorname{{{}}}",
                    function.name().replace('_', r"\_")
                )),
            }
        }
        Kind::If(arguments) => {
            let row = |branch: &[Expr]| {
                branch
                    .iter()
                    .rev()
                    .map(|cell| inner(cell).tex)
                    .collect::<Vec<_>>()
                    .join(" & ")
            };
            let rows = arguments
                .chunks(2)
                .map(row)
                .collect::<Vec<_>>()
                .join(r" \\ ");
            Piece::new(format!(r"\begin{{cases}} {rows} \end{{cases}}"), Grip::Sum)
        }
        Kind::Bind(binder, variable, arguments) => {
            let (variable, body) = (default_symbol(variable), inner(&arguments[0]));
            let (from, to) = (inner(&arguments[1]).tex, inner(&arguments[2]).tex);
            let tex = match binder {
                Binder::Integral => {
                    format!(
                        r"\int_{{{from}}}^{{{to}}} {} \, d{{{variable}}}",
                        body.at_least(Grip::Quantity).tex
                    )
                }
                Binder::Argmin => format!(
                    r"\underset{{{variable}}}{{\operatorname{{arg\,min}}}} {}",
                    body.at_least(Grip::Quantity).tex
                ),
                Binder::Root => format!(
                    r"\operatorname{{root}}_{{{variable}}} {}",
                    body.bracketed().tex
                ),
            };
            Piece::new(tex, Grip::Negative)
        }
    }
}

fn power(base: Piece, exponent: &Expr, name: &dyn Fn(Slot) -> Piece) -> Piece {
    let raised = match &exponent.kind {
        Kind::Binary(Operator::Divide, parts) => {
            let (above, below) = (
                tex(&parts[0], name).at_least(Grip::Quantity),
                tex(&parts[1], name).at_least(Grip::Quantity),
            );
            match (above.tex.as_str(), below.tex.as_str()) {
                ("1", "2") => return Piece::new(format!(r"\sqrt{{{}}}", base.tex), Grip::Power),
                ("1", degree @ ("3" | "4")) => {
                    return Piece::new(format!(r"\sqrt[{degree}]{{{}}}", base.tex), Grip::Power);
                }
                _ => format!("{}/{}", above.tex, below.at_least(Grip::Power).tex),
            }
        }
        _ => tex(exponent, name).tex,
    };
    let base = base.at_least(Grip::Atom);
    Piece {
        tex: format!("{}^{{{raised}}}", base.tex),
        ..Piece {
            grip: Grip::Power,
            ..base
        }
    }
}

fn binary(operator: Operator, left: Piece, right: Piece) -> Piece {
    let infix = |sign: &str, left: Piece, right: Piece, grip| {
        Piece::new(format!("{} {sign} {}", left.tex, right.tex), grip)
    };
    match operator {
        Operator::Add if right.grip == Grip::Sum && !right.tex.starts_with('-') => {
            infix("+", left, right, Grip::Sum)
        }
        Operator::Add => infix("+", left, right.at_least(Grip::Quantity), Grip::Sum),
        Operator::Subtract => infix("-", left, right.at_least(Grip::Quantity), Grip::Sum),
        Operator::Multiply | Operator::Power => product(left, right),
        Operator::Divide => {
            let numeric = [left.numeric[0]; 2];
            Piece {
                tex: format!(r"\frac{{{}}}{{{}}}", left.tex, right.tex),
                grip: Grip::Fraction,
                numeric,
            }
        }
        Operator::And | Operator::Or => infix(
            operator.tex(),
            left.bracketed(),
            right.bracketed(),
            Grip::Condition,
        ),
        _ => infix(operator.tex(), left, right, Grip::Condition),
    }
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

fn product(left: Piece, right: Piece) -> Piece {
    let negative = left.grip == Grip::Negative && left.tex.starts_with('-');
    let has_unit = left.grip == Grip::Quantity;
    let (left, right) = (
        if negative {
            left
        } else {
            left.at_least(Grip::Quantity)
        },
        right.at_least(Grip::Quantity),
    );
    // A number is set apart from what precedes it; letters simply follow, as in `2 E I`.
    let after_number = left.numeric[1] && right.tex.starts_with(r"\frac");
    let bracketed_number = right
        .tex
        .trim_start_matches(r"\left")
        .strip_prefix('(')
        .is_some_and(|inside| {
            inside
                .trim_start_matches(r"\frac{")
                .starts_with(|first: char| first.is_ascii_digit() || first == '-')
        });
    let unit_before = has_unit || (left.numeric[1] && left.tex.contains(r"\mathrm"));
    let sign = if right.numeric[0]
        || after_number
        || unit_before
        || (left.numeric[1] && bracketed_number && right.grip == Grip::Power)
    {
        r" \times "
    } else {
        " "
    };
    let grip = if negative {
        Grip::Negative
    } else {
        Grip::Product
    };
    Piece {
        tex: format!("{}{sign}{}", left.tex, right.tex),
        grip,
        numeric: [left.numeric[0], right.numeric[1]],
    }
}
