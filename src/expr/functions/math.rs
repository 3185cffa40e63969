//! Elementary functions.

use super::Style::{Around, Named};
use super::{Argument, Arity, Function, GIVES_PURE, Outcome, PURE, Route};
use crate::base::{Error, Result};
use crate::expr::{Value, nearly_equal};

const ONE: &[Argument] = &[Argument::Alike];
const TWO: &[Argument] = &[Argument::Alike, Argument::Alike];
const POINTS: &[Argument] = &[
    Argument::OtherAlike,
    Argument::OtherAlike,
    Argument::Alike,
    Argument::OtherAlike,
    Argument::Alike,
];

/// A function from one pure number to another.
macro_rules! pure {
    ($usage:literal, $about:literal, $tex:literal, $function:expr) => {
        Function::new($usage, $about, &[PURE], GIVES_PURE, |a| apply(a, $function))
            .style(Named($tex))
    };
}

pub(super) static FUNCTIONS: [Function; 22] = [
    Function::new("sqrt(x)", "square root", ONE, Outcome::Power(0.5), |a| {
        apply(a, f64::sqrt)
    })
    .style(Around(r"\sqrt{", "}")),
    Function::new(
        "cbrt(x)",
        "cube root",
        ONE,
        Outcome::Power(1.0 / 3.0),
        |a| apply(a, libm::cbrt),
    )
    .style(Around(r"\sqrt[3]{", "}")),
    Function::new("abs(x)", "magnitude", ONE, Outcome::Alike, |a| {
        apply(a, f64::abs)
    })
    .style(Around(r"\left|", r"\right|")),
    Function::new("min(a, b, …)", "the least", TWO, Outcome::Alike, |a| {
        fold(a, f64::min)
    })
    .arity(Arity::Repeating(1))
    .style(Named(r"\min")),
    Function::new("max(a, b, …)", "the greatest", TWO, Outcome::Alike, |a| {
        fold(a, f64::max)
    })
    .arity(Arity::Repeating(1))
    .style(Named(r"\max")),
    pure!("sin(x)", "sine of an angle in any unit", r"\sin", |x| {
        snapped(libm::sin(x), x)
    }),
    pure!("cos(x)", "cosine", r"\cos", |x| snapped(libm::cos(x), x)),
    pure!("tan(x)", "tangent", r"\tan", libm::tan),
    pure!("sec(x)", "1 / cos x", r"\sec", |x| 1.0 / libm::cos(x)),
    pure!("cot(x)", "1 / tan x", r"\cot", |x| 1.0 / libm::tan(x)),
    pure!("asin(x)", "inverse sine", r"\arcsin", libm::asin),
    pure!("acos(x)", "inverse cosine", r"\arccos", libm::acos),
    pure!("atan(x)", "inverse tangent", r"\arctan", libm::atan),
    pure!("sinh(x)", "hyperbolic sine", r"\sinh", libm::sinh),
    pure!("cosh(x)", "hyperbolic cosine", r"\cosh", libm::cosh),
    pure!("tanh(x)", "hyperbolic tangent", r"\tanh", libm::tanh),
    pure!("exp(x)", "e to the power x", r"\exp", libm::exp),
    pure!("ln(x)", "natural logarithm", r"\ln", libm::log),
    pure!("log10(x)", "common logarithm", r"\log_{10}", libm::log10),
    Function::new(
        "round_up(x, step)",
        "the next multiple of `step`, or `x` if it is one",
        TWO,
        Outcome::Alike,
        |a| to_multiple(a, f64::ceil),
    )
    .style(Named(r"\operatorname{ceil}")),
    Function::new(
        "round_down(x, step)",
        "the previous multiple of `step`, or `x` if it is one",
        TWO,
        Outcome::Alike,
        |a| to_multiple(a, f64::floor),
    )
    .style(Named(r"\operatorname{floor}")),
    Function::new(
        "interpolate(x, x1, y1, x2, y2, …)",
        "reads a table in ascending `x`, linearly between rows",
        POINTS,
        Outcome::Alike,
        interpolate,
    )
    .arity(Arity::Repeating(2))
    .route(Route::Table),
];

fn apply(arguments: &[Value], function: fn(f64) -> f64) -> Result<Value> {
    Ok(Value::Number(function(arguments[0].number()?)))
}

fn fold(arguments: &[Value], pick: fn(f64, f64) -> f64) -> Result<Value> {
    arguments[1..]
        .iter()
        .try_fold(arguments[0].number()?, |held, next| {
            Ok(pick(held, next.number()?))
        })
        .map(Value::Number)
}

/// Makes cos 90° exactly zero.
fn snapped(result: f64, angle: f64) -> f64 {
    if result.abs() < 2.0 * f64::EPSILON * angle.abs() {
        0.0
    } else {
        result
    }
}

fn to_multiple(arguments: &[Value], direction: fn(f64) -> f64) -> Result<Value> {
    let step = arguments[1].number()?;
    let count = arguments[0].number()? / step;
    Ok(Value::Number(
        step * if nearly_equal(count, count.round()) {
            count.round()
        } else {
            direction(count)
        },
    ))
}

fn interpolate(arguments: &[Value]) -> Result<Value> {
    let numbers = arguments
        .iter()
        .map(Value::number)
        .collect::<Result<Vec<_>>>()?;
    let x = numbers[0];
    for row in numbers[1..].windows(4).step_by(2) {
        if (row[0]..=row[2]).contains(&x) || nearly_equal(x, row[0]) || nearly_equal(x, row[2]) {
            return Ok(Value::Number(
                row[1] + (row[3] - row[1]) * (x - row[0]) / (row[2] - row[0]),
            ));
        }
    }
    Err(Error::new(format!("{x} lies outside this table"))
        .help("extend the table, and list its rows in ascending order"))
}
