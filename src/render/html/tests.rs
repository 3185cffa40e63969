//! What comes from a stencil is what would have been typeset afresh.

use std::cell::Cell;

use proptest::prelude::*;

use super::math::{Math, Size, typeset};
use super::prose::{convert, to_html};

use crate::base::Result;
use crate::render::commonmark::{any_markdown, many_texts};
use crate::render::stencil::{Output, Shape, Stencils};

const SOURCES: usize = 60;

/// Sources with other digits for the `#` of a pattern; one has only ones, and one only zeros.
fn sources(pattern: &str) -> impl Iterator<Item = String> {
    (0..SOURCES).map(move |number| {
        let mut source = String::new();

        for (place, piece) in pattern.split('#').enumerate() {
            if place > 0 {
                let digit = (number + number / 10 * place * place) % 10;
                source += &digit.to_string();
            }
            source += piece;
        }
        source
    })
}

/// Compares every source of a pattern, and counts the conversions that the stencils asked for.
fn conversions(
    pattern: &str,
    shape_of: fn(&str) -> Shape,
    afresh: fn(&mut String, &str) -> Result<()>,
) -> usize {
    let stencils = Stencils::new(pattern, Output::MathMl);
    let count = Cell::new(0);
    let counted = |html: &mut String, source: &str| {
        count.set(count.get() + 1);
        afresh(html, source)
    };

    for source in sources(pattern) {
        let [mut filled, mut fresh] = [String::new(), String::new()];
        let is_filled = stencils.push(&mut filled, &source, &shape_of(&source), &counted);

        assert_eq!(is_filled.is_ok(), afresh(&mut fresh, &source).is_ok());
        assert_eq!(filled, fresh, "{source}");
    }
    count.get()
}

fn of_tex(pattern: &str) -> usize {
    conversions(pattern, Shape::of_tex, |html, tex| {
        typeset(html, tex, Size::Display)
    })
}

fn of_markdown(pattern: &str) -> usize {
    conversions(pattern, Shape::of_markdown, |html, markdown| {
        convert(html, markdown, Math::MathMl)
    })
}

#[test]
fn one_stencil_serves_all_formulas_of_a_shape() {
    for pattern in [
        r"###.#\,\mathrm{kN}",
        r"x^#_# + \sqrt[#]{##} + \frac##",
        r"\frac{\pi^{#} \times ###{,}# \times 10^{#}\,\mathrm{N}/\mathrm{mm}^{#}}{(####)^{#}} - ##",
        &r"##.## \times ".repeat(30),
    ] {
        assert!(of_tex(pattern) <= 5, "{pattern}");
    }
}

#[test]
fn a_formula_whose_digits_do_more_is_typeset_afresh() {
    for pattern in [
        r"# \hspace{#.#em} #",
        r"\mathbf{#} + #",
        r"\text{case #} = #",
        r"\genfrac{}{}{0pt}{#}{#}{#}",
        r"\unknown{#}",
    ] {
        assert!(of_tex(pattern) > 9, "{pattern}");
    }
}

#[test]
fn one_stencil_serves_all_texts_that_differ_in_their_math() {
    for pattern in [
        r"Column 2 is $#.#\,\mathrm{m}$ long, so $$l_k = # \times ##$$ (**$#$**).",
        "| 1 | $#$ |\n|---|---|\n| 2 | 柱（$##$）は |",
    ] {
        assert!(of_markdown(pattern) <= 5, "{pattern}");
    }
}

#[test]
fn digits_that_only_seem_to_be_in_math_keep_their_meaning() {
    for pattern in [
        r"It costs $# and $\frac{0}{x}$.",
        r"It costs $#, &sup#; or $#.",
        "`$#$` and $#$",
        "$$\n#. x\n$$",
        "Then\n#. one $#$",
        r"\$# or $#$",
    ] {
        assert!(of_markdown(pattern) > 9, "{pattern}");
    }
}

#[test]
fn a_stencil_that_one_thread_has_cut_serves_another() {
    let pattern = r"##.#\,\mathrm{kip}";

    assert!(of_tex(pattern) > 0);
    assert_eq!(std::thread::spawn(|| of_tex(pattern)).join().unwrap(), 0);
}

proptest! {
    #![proptest_config(many_texts())]

    #[test]
    fn a_text_reads_the_same_block_by_block_as_whole(markdown in any_markdown()) {
        let mut html = String::new();
        let whole = convert(&mut html, &markdown, Math::MathMl).ok().map(|()| html);

        prop_assert_eq!(to_html(&markdown, Math::MathMl).ok(), whole);
    }
}
