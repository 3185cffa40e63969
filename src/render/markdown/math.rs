//! Math in Markdown. GitHub runs its Markdown rules over math before it typesets it, so TeX is
//! respelled without the signs they act on.

use super::refused;
use crate::base::Result;
use crate::render::html::{check_equation, check_tex, printed_signs};
use crate::render::stencil::{Output, Shape, Stencils};

/// A control character, which no TeX has.
const BETWEEN_SIDES: &str = "\u{1f}";
/// An equation of more signs than this takes a line per side.
const LINE_SIGNS: usize = 70;

/// A formula in running text.
pub(crate) fn inline_math(tex: &str) -> Result<String> {
    // No spelling of a percent sign survives inside GitHub's math, so a final one moves outside.
    let Some(before_percent) = tex.strip_suffix(r"\%") else {
        return between_dollars(tex);
    };

    let number = before_percent.trim_end_matches(r"\,");
    if number.is_empty() {
        return Ok("%".to_owned());
    }

    Ok(between_dollars(number)? + " %")
}

fn between_dollars(tex: &str) -> Result<String> {
    check_tex(tex)?;

    let one_line = respelled(tex).replace('\n', " ");
    Ok(["$", &one_line, "$"].concat())
}

/// A formula on lines of its own.
pub(super) fn display_math(tex: &str) -> Result<String> {
    check_tex(tex)?;
    Ok(on_its_own(tex))
}

fn on_its_own(tex: &str) -> String {
    ["$$\n", &respelled(tex), "\n$$"].concat()
}

/// Equal expressions, lined up one under another where they are many and long.
pub(crate) fn push_equation(page: &mut String, sides: &[&str]) -> Result<()> {
    thread_local! {
        static RESPELLED: Stencils = Stencils::new("Markdown equation", Output::Markdown);
    }

    let convert = |page: &mut String, source: &str| {
        page.push_str(&equation(&Vec::from_iter(source.split(BETWEEN_SIDES)))?);
        Ok(())
    };
    let source = sides.join(BETWEEN_SIDES);
    RESPELLED.with(|stencils| stencils.push(page, &source, &Shape::of_tex(&source), &convert))
}

fn equation(sides: &[&str]) -> Result<String> {
    // Side by side they are checked with the stencils that their HTML has made.
    check_equation(sides)?;
    let signs: usize = sides.iter().map(|side| printed_signs(side)).sum();
    if sides.len() <= 2 || signs <= LINE_SIGNS {
        return Ok(on_its_own(&sides.join(" = ")));
    }

    let first = sides[0];
    let rest = sides[1..].join(r" \\ &= ");
    let aligned = format!(r"\begin{{aligned}} {first} &= {rest} \end{{aligned}}");
    Ok(on_its_own(&aligned))
}

fn respelled(tex: &str) -> String {
    let tex = refused::replaced(tex);

    let mut out = String::with_capacity(tex.len() * 2);
    let mut signs = tex.trim().chars();
    while let Some(sign) = signs.next() {
        match sign {
            '\\' => match signs.next() {
                Some(',' | ';' | ':' | '>') => out.push_str(r"\ "),
                Some('!') | None => {}
                Some('{') => out.push_str(r"\lbrace "),
                Some('}') => out.push_str(r"\rbrace "),
                Some('|') => out.push_str(r"\Vert "),
                Some('%') => out.push_str(r"\text{％}"),
                Some('\\') => out.push_str("\\\\\n"),
                Some(other) => out.extend(['\\', other]),
            },
            '*' => out.push_str(r"\ast "),
            '<' => out.push_str(r"\lt "),
            '>' => out.push_str(r"\gt "),
            '|' => out.push_str(r"\vert "),
            // Only after a letter or digit can an underscore not open emphasis.
            '_' if !out.ends_with(char::is_alphanumeric) => out.push_str(" _ "),
            '\n' => out.push(' '),
            _ => out.push(sign),
        }
    }

    out.trim_end_matches(r"\ ").trim().to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn math_holds_nothing_that_markdown_acts_on() {
        let spelled = inline_math(r"\bar{x}_1^* < 2\,\mathrm{m}").unwrap();

        assert_eq!(spelled, r"$\bar{x} _ 1^\ast  \lt  2\ \mathrm{m}$");
        assert_eq!(inline_math(r"5\,\%").unwrap(), "$5$ %");
    }

    #[test]
    fn math_holds_no_command_that_github_refuses() {
        let spelled = inline_math(r"\operatorname{ceil}(x)").unwrap();

        assert_eq!(spelled, r"$\mathop{\mathrm{ceil}}\nolimits (x)$");
    }
}
