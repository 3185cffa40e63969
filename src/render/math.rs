//! TeX on an HTML page. Browsers do not break MathML across lines, so a long formula is set in pieces.

use std::rc::Rc;
use std::sync::LazyLock;

use math_core::{LatexToMathML, MathDisplay};

use super::escape;
use super::memo::Memo;
use crate::base::{Error, Result, limits};

pub(super) const REFUSAL: &str = "cannot typeset";
pub(super) const REMEDY: &str = r"correct the TeX; write a dollar sign as `\$`";
/// A formula of about this many signs fits a phone's screen.
const UNBROKEN_SIGNS: usize = 26;
/// Where a formula may break, best first.
const BREAKS: [&[&str]; 3] = [
    &[
        "=", "<", ">", r"\le ", r"\ge ", r"\approx", r"\qquad", r"\quad",
    ],
    &[" + ", " - "],
    &[r" \times "],
];

const BLOCK: &str = r#"<math display="block""#;

static CONVERTER: LazyLock<LatexToMathML> = LazyLock::new(LatexToMathML::default);

thread_local! {
    static CONVERTED: [Memo; 2] = Default::default();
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
pub(super) enum Size {
    Text,
    Display,
}

impl Math {
    pub(super) fn push(self, html: &mut String, tex: &str, size: Size) -> Result<()> {
        if self == Self::Tex {
            mathml(tex, size)?;
            let (open, close) = if size == Size::Text {
                (r"\(", r"\)")
            } else {
                (r"\[", r"\]")
            };
            html.extend([open, &escape(tex), close]);
            return Ok(());
        }
        let start = html.len();
        push_pieces(html, tex, size, 0).or_else(|_| {
            // A command such as `\color` or `\big` may not survive a cut; the whole formula decides.
            html.truncate(start);
            push_piece(html, tex, size)
        })
    }

    /// Equal expressions, which break before an `=` and then line up under the first.
    pub(super) fn equation(self, sides: &[&str]) -> Result<String> {
        let mut html = String::with_capacity(2048);
        match (self, sides) {
            (Self::Tex, _) => self.push(&mut html, &sides.join(" = "), Size::Display)?,
            (Self::MathMl, [first, rest @ ..]) => {
                html.push_str(r#"<span class="side">"#);
                self.push(&mut html, first, Size::Display)?;
                html.push_str(r#"</span><span class="chain">"#);
                for side in rest {
                    html.push_str(r#"<span class="side">"#);
                    self.push(&mut html, &format!("{{}}= {side}"), Size::Display)?;
                    html.push_str("</span>");
                }
                html.push_str("</span>");
            }
            (Self::MathMl, []) => {}
        }
        Ok(html)
    }
}

fn push_pieces(html: &mut String, tex: &str, size: Size, level: usize) -> Result<()> {
    let Some(signs) = BREAKS.get(level).filter(|_| width(tex) > UNBROKEN_SIGNS) else {
        return push_piece(html, tex, size);
    };
    for (index, piece) in split_before(tex, signs).into_iter().enumerate() {
        match index {
            0 => push_pieces(html, piece, size, level + 1)?,
            // The empty group keeps the space that a sign has between two operands.
            _ => push_pieces(html, &format!("{{}}{piece}"), size, level + 1)?,
        }
    }
    Ok(())
}

fn push_piece(html: &mut String, tex: &str, size: Size) -> Result<()> {
    mathml(tex, size).map(|converted| html.push_str(&converted))
}

fn mathml(tex: &str, size: Size) -> Result<Rc<str>> {
    let refusal = |cause: String| {
        let shown: String = tex.chars().take(200).collect();
        Error::new(format!("{REFUSAL} `{shown}`: {cause}")).help(REMEDY)
    };
    let convert = || {
        if tex.len() > limits::TEX_BYTES || nesting(tex) > limits::TEX_DEPTH {
            return Err(refusal("it is too long or too deeply nested".to_owned()));
        }
        let display = if size == Size::Text {
            MathDisplay::Inline
        } else {
            MathDisplay::Block
        };
        let converted = CONVERTER.convert_with_local_state(tex, display);
        let mut mathml = converted
            .map_err(|fault| refusal(fault.error_message()))?
            .mathml;
        // Full size, but in line with its neighbours.
        if mathml.starts_with(BLOCK) {
            mathml.replace_range(..BLOCK.len(), r#"<math displaystyle="true""#);
        }
        Ok(mathml)
    };
    CONVERTED.with(|memos| memos[size as usize].get(tex, convert))
}

/// Roughly how many signs `tex` prints.
pub(super) fn width(tex: &str) -> usize {
    let mut in_command = false;
    let prints = |&byte: &u8| {
        in_command = byte == b'\\' || (in_command && byte.is_ascii_alphabetic());
        !in_command && !b"{}^_ ,".contains(&byte)
    };
    tex.bytes().filter(prints).count()
}

/// Each byte's position, with the number of groups and brackets that are open before it.
fn depths(tex: &str) -> impl Iterator<Item = (usize, usize)> {
    let (bytes, mut depth) = (tex.as_bytes(), 0_usize);
    (0..bytes.len()).map(move |at| {
        let before = depth;
        let starts = |commands: [&str; 2]| {
            commands
                .iter()
                .any(|command| bytes[at..].starts_with(command.as_bytes()))
        };
        match bytes[at] {
            b'{' | b'(' | b'[' => depth += 1,
            b'}' | b')' | b']' => depth = depth.saturating_sub(1),
            b'\\' if starts([r"\left", r"\begin"]) => depth += 1,
            b'\\' if starts([r"\right", r"\end"]) => depth = depth.saturating_sub(1),
            _ => {}
        }
        (at, before)
    })
}

fn nesting(tex: &str) -> usize {
    depths(tex).map(|(_, depth)| depth).max().unwrap_or(0)
}

/// Cuts `tex` before each of `signs` that stands outside all brackets and has something before it.
fn split_before<'a>(tex: &'a str, signs: &[&str]) -> Vec<&'a str> {
    let (mut pieces, mut start) = (Vec::new(), 0);
    for (at, _) in depths(tex).filter(|&(_, depth)| depth == 0) {
        let is_sign = signs
            .iter()
            .any(|sign| tex.as_bytes()[at..].starts_with(sign.as_bytes()));
        if is_sign && tex[start..at].contains(char::is_alphanumeric) {
            pieces.push(&tex[start..at]);
            start = at;
        }
    }
    pieces.push(&tex[start..]);
    pieces
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_breaks_only_outside_brackets() {
        let tex = r"a + \frac{b + c}{2} - \left| d + e \right| + (f - g)";
        let pieces = [
            "a",
            r" + \frac{b + c}{2}",
            r" - \left| d + e \right|",
            " + (f - g)",
        ];
        assert_eq!(split_before(tex, BREAKS[1]), pieces);
    }

    #[test]
    fn endless_nesting_is_refused() {
        let tex = format!("{}x{}", "{".repeat(2000), "}".repeat(2000));
        assert!(
            mathml(&tex, Size::Text)
                .unwrap_err()
                .message()
                .contains("too deeply nested")
        );
    }
}
