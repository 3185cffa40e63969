//! Moodle's embedded answers, such as `{2:NUMERICAL:=819.5:8.2~%50%205:2#feedback}`.

use quick_xml::escape::partial_escape;

use crate::export::choices::Choice;
use crate::export::ranges::Range;
use crate::problem::{Points, Share};
use crate::render::to_plain;

/// The finest division of a point that weights keep.
const HUNDREDTHS: u64 = 100;

pub(super) fn numerical(weight: u64, ranges: &[Range]) -> String {
    let answers = ranges.iter().map(|range| {
        let (centre, margin) = range.centre_and_margin();
        answer(range.credit, &format!("{centre}:{margin}"), &range.feedback)
    });

    gap(weight, "NUMERICAL", answers)
}

/// Radio buttons, because a drop-down cannot show math.
pub(super) fn multichoice(weight: u64, choices: &[Choice]) -> String {
    let answers = choices
        .iter()
        .map(|choice| answer(choice.credit, &inside(&choice.html), &choice.feedback));

    gap(weight, "MULTICHOICE_V", answers)
}

fn gap(weight: u64, kind: &str, answers: impl Iterator<Item = String>) -> String {
    let answers = Vec::from_iter(answers).join("~");
    format!("{{{weight}:{kind}:{answers}}}")
}

/// Even no credit is spelt out, so that text which starts with `=` or `%` is not read as one.
fn answer(credit: Share, text: &str, feedback: &str) -> String {
    let mut answer = if credit == Share::ALL {
        format!("={text}")
    } else {
        format!("%{}%{text}", whole_percent(credit))
    };

    if !feedback.is_empty() {
        answer.push('#');
        // It may open in a pop-up, where TeX is not typeset.
        answer += &inside(&partial_escape(to_plain(feedback)));
    }
    answer
}

/// Older versions of Moodle read only whole percentages.
fn whole_percent(credit: Share) -> f64 {
    (credit.value() * 100.0).round()
}

/// Whether Moodle is given another credit than this.
pub(super) fn is_rounded(credit: Share) -> bool {
    let change = whole_percent(credit) - credit.value() * 100.0;
    change.abs() > 1e-9
}

/// HTML inside a gap. Moodle decodes entities once, then turns `\}` and `\#` back. It has no escape
/// for `~` or for a closing backslash, so these become character references that only the browser
/// decodes.
fn inside(html: &str) -> String {
    let mut escaped = String::with_capacity(html.len());

    for (at, sign) in html.char_indices() {
        match sign {
            '&' => escaped.push_str("&amp;"),
            '}' | '#' => escaped.extend(['\\', sign]),
            '~' => escaped.push_str(r"&\#126;"),
            '\\' if at + 1 == html.len() => escaped.push_str(r"&\#92;"),
            '\n' => escaped.push(' '),
            _ => escaped.push(sign),
        }
    }

    escaped
}

/// HTML between gaps, in which nothing can be taken for a gap, `{1:…}`, or for the mark that one
/// leaves, `{#1}`.
pub(super) fn outside(html: &str) -> String {
    let mut pieces = html.split('{');
    let mut escaped = pieces.next().unwrap_or_default().to_owned();

    for piece in pieces {
        let after_weight = piece.trim_start_matches(|sign: char| sign.is_ascii_digit());
        let opens_gap = after_weight.starts_with([':', '#']);

        escaped += if opens_gap { "&#123;" } else { "{" };
        escaped += piece;
    }

    escaped
}

/// Whole weights in proportion to `points`; the points themselves where they are whole.
pub(super) fn weights(points: &[Points]) -> Vec<u64> {
    let hundredths: Vec<u64> = points
        .iter()
        .map(|points| (points.value() * HUNDREDTHS as f64).round() as u64)
        .collect();

    // Moodle divides by the sum.
    if hundredths.iter().all(|&part| part == 0) {
        return vec![1; points.len()];
    }

    let divisor = (1..=HUNDREDTHS)
        .filter(|&divisor| HUNDREDTHS.is_multiple_of(divisor))
        .rfind(|&divisor| hundredths.iter().all(|part| part.is_multiple_of(divisor)))
        .unwrap_or(1);

    hundredths.iter().map(|part| part / divisor).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn weights_of<const N: usize>(points: [f64; N]) -> Vec<u64> {
        weights(&points.map(|value| Points::new(value).unwrap()))
    }

    #[test]
    fn weights_are_whole_and_in_proportion() {
        assert_eq!(weights_of([2.0, 4.0, 0.0]), [2, 4, 0]);
        assert_eq!(weights_of([0.5, 1.5]), [1, 3]);
        assert_eq!(weights_of([1.67, 1.66]), [167, 166]);
        assert_eq!(weights_of([0.0, 0.0]), [1, 1]);
    }
}
