//! A result that is left as a product, such as `0.7*3 m` or `120*50^3/12`.

use super::digits::starts_with_digit;
use super::phrase::number_start;
use crate::expr::{Scope, parse};
use crate::marking::asked::{Asked, Sample};
use crate::units::Decimal;

/// Enough to keep every figure of a product, and to drop the noise of binary fractions.
const FIGURES: usize = 12;

/// `text` with the product in it worked out. A sum is not, since `240-260` is a range.
pub(super) fn worked_out(text: &str, asked: &Asked<'_>) -> Option<String> {
    let before = text[..number_start(text)?].trim_end_matches('(');
    let from = &text[before.len()..];
    let unsigned = from.strip_prefix('-').unwrap_or(from);

    let is_arithmetic = |sign: char| sign.is_ascii_digit() || " .*x/^()".contains(sign);
    let length = unsigned
        .find(|sign| !is_arithmetic(sign))
        .unwrap_or(unsigned.len());
    let product = unsigned[..length].trim_end_matches([' ', '(']);
    let after = &unsigned[product.len()..];

    let product = product.replace('x', "*");
    if !product.contains('*') || product.split('*').any(has_lost_superscript) {
        return None;
    }

    let scope = Scope {
        names: &[],
        locals: &[],
    };
    let formula = parse(&product, scope, &|range| range).ok()?;
    let value = asked.evaluate(&formula, &Sample::new()).ok()?;
    if !value.is_normal() {
        return None;
    }

    let sign = &from[..from.len() - unsigned.len()];
    let value = Decimal::rounded(value, FIGURES).value();
    Some(format!("{before}{sign}{value:e}{after}"))
}

/// `105` in `2.5*105` is most likely 10⁵.
fn has_lost_superscript(factor: &str) -> bool {
    match factor.trim().strip_prefix("10") {
        Some(power) => power.len() == 1 && power != "0" && starts_with_digit(power),
        None => false,
    }
}
