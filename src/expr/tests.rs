//! Expressions on their own, with the pure symbols `a`, `b` and `c`.

use std::sync::Arc;

use super::*;
use crate::base::Result;

struct Letters(Meter);

impl Environment for Letters {
    fn value(&mut self, slot: Slot) -> Result<Value> {
        Ok(Value::Number([2.0, 3.0, 5.0][slot.0]))
    }

    fn meter(&mut self) -> &mut Meter {
        &mut self.0
    }
}

const NAMES: [&str; 3] = ["a", "b", "c"];

fn parsed(text: &str) -> Result<Expr> {
    let scope = Scope {
        names: &NAMES.map(Arc::from),
        locals: &[],
    };

    parse(text, scope, &|range| range)
}

fn value(text: &str) -> Result<Value> {
    evaluate(&parsed(text)?, &mut Letters(Meter::default()))
}

fn plain(expr: &Expr) -> String {
    plain_text(expr, &|slot| NAMES[slot.0].to_owned())
}

#[test]
fn operators_bind_as_in_mathematics_and_print_back_the_same() {
    for (text, expected) in [
        ("a + b * c", 17.0),
        ("a - (b - c)", 4.0),
        ("-a^2", -4.0),
        ("a^b^2", 512.0),
        ("a^-1 * b", 1.5),
        ("30 / b / c", 2.0),
        ("30 / (b * c)", 2.0),
        ("3 [kN] / 2 [mm^2]", 1.5e9),
        ("if(c < b, 1, a < b <= 3 and not a == b, 2, 3)", 2.0),
        ("sin(30 [deg]) + cos(90 [deg])", 0.5),
        ("round_up(0.1 + 0.2, 0.1)", 0.3),
        ("interpolate(b, 1, 10, 2, 20, 4, 60)", 40.0),
        ("root(x, x^2 = a, 0, 9)", std::f64::consts::SQRT_2),
        ("root(x, sin(x), 0, 9, 2)", std::f64::consts::TAU),
        ("integral(x, integral(y, x * y, 0, a), 0, b)", 9.0),
    ] {
        let printed = plain(&parsed(text).unwrap());

        for spelling in [text, &printed] {
            let found = value(spelling).unwrap().number().unwrap();
            let error = (found / expected - 1.0).abs();

            assert!(error < 1e-10, "{spelling} gives {found}");
        }
    }
}

#[test]
fn rounding_neither_tips_a_comparison_nor_spoils_a_zero() {
    assert!(value("0.7 * 3 >= 2.1").unwrap().truth().unwrap());
    assert_eq!(value("0.1 + 0.2 - 0.3").unwrap().number().unwrap(), 0.0);
}

#[test]
fn formulas_reduce_to_exact_fractions() {
    for (text, expected) in [
        (
            "pi^2 * a * (2 * b) * b^3 / 12 / (0.7 * 3 * c)^2",
            "50*pi^2*a*b^4/(1323*c^2)",
        ),
        ("min(a, 2 * a / 3) + a", "5*a/3"),
        ("sqrt(4 * a^2 / 9) - a", "-a/3"),
        ("(2 * a * 3 + b) / c", "(6*a + b)/c"),
    ] {
        let formula = simplify(&parsed(text).unwrap(), &|_| Meaning::Symbol);

        assert_eq!(plain(&formula), expected);
    }
}

#[test]
fn typesetting_brackets_and_separates_only_where_it_must() {
    for (text, expected) in [
        ("pi^2 * a / (b * c)^2", r"\frac{\pi^{2} a}{(b c)^{2}}"),
        ("a - (b + c)", "a - (b + c)"),
        ("2 * 3 * a", r"2 \times 3 a"),
        ("(2 [m])^2", r"(2\,\mathrm{m})^{2}"),
        ("a * -b", "a (-b)"),
        ("a^(1/4)", r"\sqrt[4]{a}"),
    ] {
        let piece = tex(&parsed(text).unwrap(), &|slot| Piece::symbol(NAMES[slot.0]));

        assert_eq!(piece.tex, expected);
    }
}
