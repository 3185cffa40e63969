//! TeX on an HTML page. Browsers do not break MathML across lines, so a long formula is set in
//! pieces.

use std::sync::LazyLock;

use math_core::{LatexToMathML, MathDisplay};
use quick_xml::escape::escape;

use super::tex::{nesting, printed_signs, split_before};
use super::width;
use crate::base::{Error, Result, limits};
use crate::render::stencil::{Output, Shape, Stencils};

/// How the error for bad TeX starts, and its remedy.
pub(crate) const TEX_REFUSAL: &str = "cannot typeset";
pub(crate) const TEX_REMEDY: &str = r"correct the TeX; write a dollar sign as `\$`";
/// The characters of bad TeX that its error quotes.
const QUOTED_CHARS: usize = 200;

/// A formula of about this many signs fits a phone's screen.
const UNBROKEN_SIGNS: usize = 26;
/// A piece that is wider, in ems, says how wide it is, and the page may then set it smaller.
const WIDE_PIECE: f64 = 16.0;
/// What stands between formulas that share a line.
const GAPS: &[&str] = &[r"\qquad", r"\quad"];
/// Where a formula may break, best first.
const BREAKS: &[&[&str]] = &[
    &[
        "=", "<", ">", r"\le ", r"\ge ", r"\approx", r"\qquad", r"\quad",
    ],
    &[" + ", " - "],
    &[r" \times "],
];

const SIDE: &str = r#"<span class="side">"#;
const START: &str = "<math";
const END: &str = "</math>";
/// What marks a formula on a line of its own, and one at full size in line with its neighbours.
const BLOCK: &str = r#" display="block""#;
const FULL_SIZE: &str = r#" displaystyle="true""#;

static CONVERTER: LazyLock<LatexToMathML> = LazyLock::new(LatexToMathML::default);

thread_local! {
    /// One for each [`Size`].
    static FORMULAS: [Stencils; 2] = ["small formula", "large formula"].map(|name| Stencils::new(name, Output::MathMl));
    /// The sides of equations that follow an equals sign.
    static LATER_SIDES: Stencils = Stencils::new("later side", Output::MathMl);
}

/// How a page carries its math.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Math {
    /// Typeset, for the browser to draw.
    #[default]
    MathMl,
    /// As TeX between `\(…\)` or `\[…\]`.
    Tex,
}

/// Whether fractions are set small, as in running text, or at full size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Size {
    Text,
    Display,
}

impl Math {
    /// The HTML of one formula.
    pub fn formula(self, tex: &str, size: Size) -> Result<String> {
        let mut html = String::with_capacity(256);
        self.push(&mut html, tex, size)?;
        Ok(html)
    }

    /// The HTML of a line of formulas, which breaks between them rather than within one.
    pub fn line(self, tex: &str) -> Result<String> {
        if self == Self::Tex {
            return self.formula(tex, Size::Display);
        }

        // As with any cut, a command may not survive it; the whole line then decides.
        clauses(&split_before(tex, GAPS)).or_else(|_| clauses(&[tex]))
    }

    /// Equal expressions, which break before an `=` and then line up under the first.
    pub fn push_equation(self, html: &mut String, sides: &[&str]) -> Result<()> {
        if self == Self::Tex {
            return push_tex(html, &sides.join(" = "), Size::Display);
        }
        let [first, rest @ ..] = sides else {
            return Ok(());
        };

        html.push_str(SIDE);
        push_mathml(html, first, Size::Display)?;

        html.push_str(r#"</span><span class="chain">"#);
        for side in rest {
            html.push_str(SIDE);
            push_later_side(html, side)?;
            html.push_str("</span>");
        }
        html.push_str("</span>");

        Ok(())
    }

    /// Adds one formula.
    pub fn push(self, html: &mut String, tex: &str, size: Size) -> Result<()> {
        match self {
            Self::MathMl => push_mathml(html, tex, size),
            Self::Tex => push_tex(html, tex, size),
        }
    }
}

/// Fails for TeX that no page could show.
pub(crate) fn check_tex(tex: &str) -> Result<()> {
    push_mathml(&mut String::new(), tex, Size::Text)
}

/// Fails for an equation that no page could show.
pub(crate) fn check_equation(sides: &[&str]) -> Result<()> {
    Math::MathMl.push_equation(&mut String::new(), sides)
}

fn push_tex(html: &mut String, tex: &str, size: Size) -> Result<()> {
    // A site would show bad TeX to students, so it is refused here too.
    push_mathml(&mut String::new(), tex, size)?;

    let (open, close) = match size {
        Size::Text => (r"\(", r"\)"),
        Size::Display => (r"\[", r"\]"),
    };
    html.extend([open, &escape(tex), close]);
    Ok(())
}

fn clauses(formulas: &[&str]) -> Result<String> {
    let mut html = String::new();

    for tex in formulas {
        html.push_str(r#"<span class="clause">"#);
        push_mathml(&mut html, tex, Size::Display)?;
        html.push_str("</span>");
    }

    Ok(html)
}

fn push_later_side(html: &mut String, tex: &str) -> Result<()> {
    let convert =
        |html: &mut String, tex: &str| typeset(html, &format!("{{}}= {tex}"), Size::Display);

    LATER_SIDES.with(|stencils| stencils.push(html, tex, &Shape::of_tex(tex), &convert))
}

fn push_mathml(html: &mut String, tex: &str, size: Size) -> Result<()> {
    let convert = |html: &mut String, tex: &str| typeset(html, tex, size);

    FORMULAS.with(|stencils| stencils[size as usize].push(html, tex, &Shape::of_tex(tex), &convert))
}

/// Adds a formula's MathML, made afresh.
pub(super) fn typeset(html: &mut String, tex: &str, size: Size) -> Result<()> {
    let start = html.len();
    if push_pieces(html, tex, size, BREAKS).is_ok() {
        return Ok(());
    }

    // A command such as `\color` or `\big` may not survive a cut; the whole formula decides.
    html.truncate(start);
    push_whole(html, tex, size)
}

/// Cuts a long formula at the first of `breaks`, and the pieces that are still long at the others.
fn push_pieces(html: &mut String, tex: &str, size: Size, breaks: &[&[&str]]) -> Result<()> {
    let [signs, lesser_breaks @ ..] = breaks else {
        return push_whole(html, tex, size);
    };
    if printed_signs(tex) <= UNBROKEN_SIGNS {
        return push_whole(html, tex, size);
    }

    for (index, piece) in split_before(tex, signs).into_iter().enumerate() {
        if index == 0 {
            push_pieces(html, piece, size, lesser_breaks)?;
        } else {
            // The empty group keeps the space that a sign has between two operands.
            push_pieces(html, &format!("{{}}{piece}"), size, lesser_breaks)?;
        }
    }

    Ok(())
}

fn push_whole(html: &mut String, tex: &str, size: Size) -> Result<()> {
    if tex.len() > limits::TEX_BYTES || nesting(tex) > limits::TEX_DEPTH {
        return Err(refusal(tex, "it is too long or too deeply nested"));
    }

    let display = match size {
        Size::Text => MathDisplay::Inline,
        Size::Display => MathDisplay::Block,
    };
    let converted = CONVERTER
        .convert_with_local_state(tex, display)
        .map_err(|fault| refusal(tex, &fault.error_message()))?;

    let mathml = converted.mathml;
    let Some((tag, content)) = split_tag(&mathml) else {
        html.push_str(&mathml);
        return Ok(());
    };

    html.push_str(START);
    let width = width::in_ems(&mathml);
    if width > WIDE_PIECE {
        html.push_str(&format!(r#" style="--ems:{width:.0}""#));
    }
    match tag.strip_prefix(BLOCK) {
        Some(others) => html.extend([FULL_SIZE, others]),
        None => html.push_str(tag),
    }

    // Firefox breaks lines between the children of `<math>`, even between a number and its unit.
    html.extend(["><mrow>", content, "</mrow>", END]);
    Ok(())
}

/// The attributes of a `<math>` element, and its content.
fn split_tag(mathml: &str) -> Option<(&str, &str)> {
    let inside = mathml.strip_prefix(START)?.strip_suffix(END)?;

    inside.split_once('>')
}

fn refusal(tex: &str, cause: &str) -> Error {
    let quoted: String = tex.chars().take(QUOTED_CHARS).collect();
    Error::new(format!("{TEX_REFUSAL} `{quoted}`: {cause}")).help(TEX_REMEDY)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_cut_into_its_formulas_outside_brackets() {
        let count = |tex| Math::MathMl.line(tex).unwrap().matches("clause").count();

        assert_eq!(count(r"a = b, \qquad c = d \quad (e > 0)"), 3);
        assert_eq!(count(r"a = \left( b \quad c \right)"), 1);
    }

    #[test]
    fn endless_nesting_is_refused() {
        let tex = format!("{}x{}", "{".repeat(2000), "}".repeat(2000));

        let error = check_tex(&tex).unwrap_err();

        assert!(error.message().contains("too deeply nested"), "{error}");
    }
}
