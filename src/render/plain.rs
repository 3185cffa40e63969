//! An author's Markdown as one line of plain Unicode, for places that typeset nothing.

use pulldown_cmark::{Event, TagEnd};

use super::commonmark::{JOINER, joins_japanese, parse, with_japanese_emphasis};
use super::figure::typeset;

/// Signs that have a raised and a lowered form in nearly every font.
const ON_BASELINE: &str = "0123456789+−()";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎";
const COMBINING_MACRON: char = '\u{304}';

/// The text without its markup, and with math spelt as in `σ_cr = π²E/λ²`.
pub(crate) fn to_plain(markdown: &str) -> String {
    let source = with_japanese_emphasis(markdown);
    let mut plain = String::new();

    for (event, place) in parse(&source) {
        match event {
            Event::Text(text) | Event::Code(text) => plain += &text,
            Event::Html(text) | Event::InlineHtml(text) => plain += &text,
            Event::InlineMath(tex) => plain += &formula(&tex),
            Event::DisplayMath(tex) => plain += &format!(" {} ", formula(&tex)),
            Event::SoftBreak if joins_japanese(&source, &place) => {}
            Event::End(TagEnd::Emphasis | TagEnd::Strong | TagEnd::Link | TagEnd::Image) => {}
            Event::SoftBreak | Event::HardBreak | Event::End(_) => plain.push(' '),
            _ => {}
        }
    }

    let visible = plain.replace(JOINER, "");
    Vec::from_iter(visible.split_ascii_whitespace()).join(" ")
}

fn formula(tex: &str) -> String {
    let text = typeset(&tex.replace(JOINER, ""));
    let runs: Vec<_> = text.runs().collect();

    let mut spelt = String::new();
    let mut needs_space = false;
    for level in runs.chunk_by(|(_, left), (_, right)| left.rise == right.rise) {
        let mut signs = String::new();
        for (run, style) in level {
            signs += run;
            if style.overlined {
                signs.push(COMBINING_MACRON);
            }
        }

        let piece = match level[0].1.rise {
            0 => signs,
            1.. => script(&signs, RAISED, '^'),
            ..0 => script(&signs, LOWERED, '_'),
        };

        // `P_cr L` must not read as `P_crL`.
        if needs_space && piece.starts_with(char::is_alphabetic) {
            spelt.push(' ');
        }
        needs_space = piece.starts_with(['^', '_']);
        spelt += &piece;
    }

    spelt
}

/// A script in its small `forms`, or else after the `mark` with which it is typed.
fn script(signs: &str, forms: &str, mark: char) -> String {
    let small_form = |sign| {
        let place = ON_BASELINE.chars().position(|known| known == sign)?;
        forms.chars().nth(place)
    };

    match signs.chars().map(small_form).collect() {
        Some(small) => small,
        None if signs.chars().all(char::is_alphanumeric) => format!("{mark}{signs}"),
        None => format!("{mark}({signs})"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn math_keeps_its_meaning() {
        let cases = [
            (
                r"$\sigma_\mathrm{cr} = \frac{\pi^2 E}{\lambda^2}$",
                "σ_cr = π²E/λ²",
            ),
            (
                r"$I_1 = 3.5\times10^{-6}\,\mathrm{m^4}$",
                "I₁ = 3.5×10⁻⁶ m⁴",
            ),
            (r"$P_\mathrm{cr} L$", "P_cr L"),
            (r"$I^{1/4}$", "I^(1/4)"),
            (r"$\sqrt{I/A}$", "√(I/A)"),
            (r"$\bar\lambda$", "λ\u{304}"),
        ];

        for (markdown, plain) in cases {
            assert_eq!(to_plain(markdown), plain);
        }
    }

    #[test]
    fn markup_goes_and_its_text_stays() {
        assert_eq!(
            to_plain("Use **both**\nends.\n\n- `a` <b>"),
            "Use both ends. a <b>"
        );
        assert_eq!(
            to_plain("これが**「座屈」**です。\n柱は"),
            "これが「座屈」です。柱は"
        );
    }
}
