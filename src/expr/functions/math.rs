//! Elementary functions.

use super::arguments::Arguments;
use super::signature::Style::{Around, Named};
use super::signature::{Argument, Arity, Calculation, Function, GIVES_PURE, Outcome, PURE, Route};
use crate::base::{Error, Result};
use crate::expr::nearly_equal;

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
        Function::new($usage, $about, &[PURE], GIVES_PURE, |given| {
            given.number(0).map($function)
        })
        .style(Named($tex))
        .cheap()
    };
}

/// A root of one number, which has the dimension of that number to the power `exponent`.
const fn root(
    usage: &'static str,
    about: &'static str,
    exponent: f64,
    calculation: Calculation,
) -> Function {
    Function::new(usage, about, ONE, Outcome::Power(exponent), calculation).cheap()
}

/// A function whose result has the dimension of its arguments.
const fn alike(
    usage: &'static str,
    about: &'static str,
    arguments: &'static [Argument],
    calculation: Calculation,
) -> Function {
    Function::new(usage, about, arguments, Outcome::Alike, calculation).cheap()
}

pub(super) static FUNCTIONS: [Function; 23] = [
    root("sqrt(x)", "square root", 0.5, square_root).style(Around(r"\sqrt{", "}")),
    root("cbrt(x)", "cube root", 1.0 / 3.0, cube_root).style(Around(r"\sqrt[3]{", "}")),
    alike("abs(x)", "magnitude", ONE, magnitude).style(Around(r"\left|", r"\right|")),
    alike("min(a, b, …)", "the least", TWO, least)
        .arity(Arity::Repeating(1))
        .style(Named(r"\min")),
    alike("max(a, b, …)", "the greatest", TWO, greatest)
        .arity(Arity::Repeating(1))
        .style(Named(r"\max")),
    pure!("sin(x)", "sine of an angle in any unit", r"\sin", sine),
    pure!("cos(x)", "cosine", r"\cos", cosine),
    pure!("tan(x)", "tangent", r"\tan", libm::tan),
    pure!("sec(x)", "1 / cos x", r"\sec", |x| 1.0 / libm::cos(x)),
    pure!("cot(x)", "1 / tan x", r"\cot", |x| 1.0 / libm::tan(x)),
    pure!("asin(x)", "inverse sine", r"\arcsin", libm::asin),
    pure!("acos(x)", "inverse cosine", r"\arccos", libm::acos),
    pure!("atan(x)", "inverse tangent", r"\arctan", libm::atan),
    Function::new(
        "atan2(y, x)",
        "the angle of the point (x, y) from the x axis, from −180° to 180°",
        &[Argument::OtherAlike; 2],
        GIVES_PURE,
        |given| Ok(libm::atan2(given.number(0)?, given.number(1)?)),
    )
    .style(Named(r"\operatorname{atan2}"))
    .cheap(),
    pure!("sinh(x)", "hyperbolic sine", r"\sinh", libm::sinh),
    pure!("cosh(x)", "hyperbolic cosine", r"\cosh", libm::cosh),
    pure!("tanh(x)", "hyperbolic tangent", r"\tanh", libm::tanh),
    pure!("exp(x)", "e to the power x", r"\exp", libm::exp),
    pure!("ln(x)", "natural logarithm", r"\ln", libm::log),
    pure!("log10(x)", "common logarithm", r"\log_{10}", libm::log10),
    alike(
        "round_up(x, step)",
        "the next multiple of `step`, or `x` if it is one",
        TWO,
        |given| to_multiple(given, f64::ceil),
    )
    .style(Named(r"\operatorname{ceil}")),
    alike(
        "round_down(x, step)",
        "the previous multiple of `step`, or `x` if it is one",
        TWO,
        |given| to_multiple(given, f64::floor),
    )
    .style(Named(r"\operatorname{floor}")),
    alike(
        "interpolate(x, x1, y1, x2, y2, …)",
        "reads a table in ascending `x`, linearly between rows",
        POINTS,
        interpolate,
    )
    .arity(Arity::Repeating(2))
    .route(Route::Table),
];

fn square_root(given: Arguments<'_>) -> Result<f64> {
    Ok(given.number(0)?.sqrt())
}

fn cube_root(given: Arguments<'_>) -> Result<f64> {
    Ok(libm::cbrt(given.number(0)?))
}

fn magnitude(given: Arguments<'_>) -> Result<f64> {
    Ok(given.number(0)?.abs())
}

fn least(given: Arguments<'_>) -> Result<f64> {
    extreme(given, f64::min)
}

fn greatest(given: Arguments<'_>) -> Result<f64> {
    extreme(given, f64::max)
}

fn extreme(given: Arguments<'_>, pick: fn(f64, f64) -> f64) -> Result<f64> {
    let mut picked = given.number(0)?;
    for other in &given.0[1..] {
        picked = pick(picked, other.number()?);
    }

    Ok(picked)
}

fn sine(angle: f64) -> f64 {
    snapped(libm::sin(angle), angle)
}

fn cosine(angle: f64) -> f64 {
    snapped(libm::cos(angle), angle)
}

/// Makes cos 90° exactly zero.
fn snapped(result: f64, angle: f64) -> f64 {
    if result.abs() < 2.0 * f64::EPSILON * angle.abs() {
        0.0
    } else {
        result
    }
}

fn to_multiple(given: Arguments<'_>, round: fn(f64) -> f64) -> Result<f64> {
    let step = given.number(1)?;
    let steps = given.number(0)? / step;

    let whole_steps = if nearly_equal(steps, steps.round()) {
        steps.round()
    } else {
        round(steps)
    };

    Ok(step * whole_steps)
}

fn interpolate(given: Arguments<'_>) -> Result<f64> {
    let numbers = given.numbers()?;
    let x = numbers[0];
    let (rows, _) = numbers[1..].as_chunks();

    for (&[x1, y1], &[x2, y2]) in rows.iter().zip(&rows[1..]) {
        let is_at_an_end = nearly_equal(x, x1) || nearly_equal(x, x2);

        if (x1..=x2).contains(&x) || is_at_an_end {
            return Ok(y1 + (y2 - y1) * (x - x1) / (x2 - x1));
        }
    }

    Err(Error::new(format!("{x} lies outside this table"))
        .help("extend the table, and list its rows in ascending order"))
}
