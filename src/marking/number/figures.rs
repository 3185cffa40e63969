//! The significant figures that a typed number shows.

use std::ops::RangeInclusive;

use super::digits::{leading_digits, split_digits};
use crate::marking::terms::DecimalMark;

/// Several counts may fit: the zeros that end `2500` may be significant or not.
pub(super) type Figures = RangeInclusive<usize>;

/// For a form such as `5'-6"` or `2万5500`, which shows no count.
pub(super) const UNTOLD: Figures = 0..=usize::MAX;

/// The figures of a number without its unit; `None` for a fraction, which is not rounded at all.
pub(super) fn shown_by(written: &str, decimal: DecimalMark) -> Option<Figures> {
    if written.contains('/') {
        return None;
    }

    if let Some(figures) = of_plain_decimal(written) {
        return Some(figures);
    }

    let unsigned = written.trim_start_matches(['-', '+', '(', ' ']);
    let (value, rest) = leading_digits(unsigned, decimal)?;
    if value.likely == 0.0 || rest.starts_with(['百', '千', '万', '億']) {
        return Some(UNTOLD);
    }

    let mantissa = &unsigned[..unsigned.len() - rest.len()];
    let digits: String = mantissa.chars().filter(char::is_ascii_digit).collect();
    let significant = digits.trim_start_matches('0');

    let has_decimal_mark = mantissa.ends_with('.') || digits.parse() != Ok(value.likely);
    let fewest = if has_decimal_mark {
        significant.len()
    } else {
        significant.trim_end_matches('0').len()
    };
    Some(fewest..=significant.len())
}

/// For `20.05`, which most answers are like, and which need not be read to be counted.
fn of_plain_decimal(written: &str) -> Option<Figures> {
    let (whole, rest) = split_digits(written);
    let (fraction, rest) = split_digits(rest.strip_prefix('.')?);

    let is_plain = rest.is_empty() && !whole.is_empty() && !whole.starts_with('0');
    let count = whole.len() + fraction.len();
    is_plain.then_some(count..=count)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_are_counted_as_a_textbook_counts_them() {
        for (written, figures) in [
            ("0.00250", 3..=3),
            ("-20.05", 4..=4),
            ("2500", 2..=4),
            ("2500.", 4..=4),
            ("250,000", 2..=6),
            ("2,50", 3..=3),
            ("2.50e5", 3..=3),
            ("2.5*10^5", 2..=2),
        ] {
            assert_eq!(
                shown_by(written, DecimalMark::Point),
                Some(figures),
                "{written}"
            );
        }

        assert_eq!(shown_by("1,250", DecimalMark::Comma), Some(4..=4));
        assert_eq!(shown_by("1/4", DecimalMark::Point), None);
    }
}
