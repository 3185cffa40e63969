//! Markdown that reads the same on GitHub and through pandoc.
//!
//! GitHub runs its Markdown rules over math before it typesets it, so TeX is respelled without the signs they act on.

use pulldown_cmark::{Event, Tag};

use super::markdown::{is_safe_link, joins_japanese, parse, with_japanese_emphasis};
use super::math::{Math, Size, width};
use crate::base::Result;

/// An equation of more signs than this takes a line per side.
const LINE_SIGNS: usize = 70;

/// Plain text that stays text.
pub(super) fn text(plain: &str) -> String {
    let mut escaped = String::with_capacity(plain.len());
    for sign in plain.chars() {
        match sign {
            '<' => escaped.push_str("&lt;"),
            '&' => escaped.push_str("&amp;"),
            '\\' | '`' | '*' | '_' | '[' | ']' | '$' | '|' | '#' | '~' | '^' | '{' | '}' => {
                escaped.extend(['\\', sign])
            }
            _ if sign.is_control() => escaped.push(' '),
            _ => escaped.push(sign),
        }
    }
    escaped
}

/// An author's Markdown.
pub(super) fn prose(markdown: &str) -> Result<String> {
    let source = with_japanese_emphasis(markdown);
    let (mut out, mut done) = (String::with_capacity(source.len() * 2), 0);
    for (event, place) in parse(&source) {
        if place.start < done {
            continue;
        }
        let (before, after) = (&source[..place.start], &source[place.end..]);
        let replacement = match event {
            Event::InlineMath(tex) => {
                let is_clear_before = before
                    .trim_end_matches('*')
                    .chars()
                    .next_back()
                    .is_none_or(|c| " \n(".contains(c));
                let is_clear_after = after
                    .chars()
                    .next()
                    .is_none_or(|c| " \n.,;:)?!*".contains(c));
                let gap = |is_clear| if is_clear { "" } else { " " };
                [gap(is_clear_before), &inline(&tex)?, gap(is_clear_after)].concat()
            }
            Event::DisplayMath(tex) => format!("\n\n{}\n\n", display(&tex)?),
            Event::Html(raw) | Event::InlineHtml(raw) => raw.replace('<', "&lt;"),
            Event::Start(Tag::Image { .. }) => text(&source[place.clone()]),
            Event::Start(Tag::Link { dest_url, .. }) if !is_safe_link(&dest_url) => {
                text(&source[place.clone()])
            }
            Event::SoftBreak
                if joins_japanese(&source, &place)
                    && after.starts_with(|c: char| !c.is_ascii()) =>
            {
                String::new()
            }
            _ => continue,
        };
        out.extend([&source[done..place.start], &replacement]);
        done = place.end;
    }
    out.push_str(&source[done..]);
    Ok(out.trim().to_owned())
}

pub(super) fn inline(tex: &str) -> Result<String> {
    // No spelling of a percent sign survives inside GitHub's math, so a final one moves outside.
    Ok(
        match tex
            .strip_suffix(r"\%")
            .map(|number| number.trim_end_matches(r"\,"))
        {
            Some("") => "%".to_owned(),
            Some(number) => format!("${}$ %", respelled(number)?.replace('\n', " ")),
            None => format!("${}$", respelled(tex)?.replace('\n', " ")),
        },
    )
}

pub(super) fn display(tex: &str) -> Result<String> {
    Ok(format!("$$\n{}\n$$", respelled(tex)?))
}

pub(super) fn equation(sides: &[&str]) -> Result<String> {
    match sides {
        [first, rest @ ..]
            if rest.len() > 1
                && sides.iter().map(|side| width(side)).sum::<usize>() > LINE_SIGNS =>
        {
            display(&format!(
                r"\begin{{aligned}} {first} &= {} \end{{aligned}}",
                rest.join(r" \\ &= ")
            ))
        }
        _ => display(&sides.join(" = ")),
    }
}

fn respelled(tex: &str) -> Result<String> {
    Math::MathMl.push(&mut String::new(), tex, Size::Text)?;
    let (mut out, mut signs) = (String::with_capacity(tex.len() * 2), tex.trim().chars());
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
    Ok(out.trim_end_matches(r"\ ").trim().to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn math_holds_nothing_that_markdown_acts_on() {
        let spelled = inline(r"\bar{x}_1^* < 2\,\mathrm{m}").unwrap();
        assert_eq!(spelled, r"$\bar{x} _ 1^\ast  \lt  2\ \mathrm{m}$");
        assert_eq!(inline(r"5\,\%").unwrap(), "$5$ %");
    }

    #[test]
    fn math_in_japanese_gets_spaces_around_it() {
        assert_eq!(
            prose("長さ$L$、幅 $b$ の\n柱").unwrap(),
            "長さ $L$ 、幅 $b$ の柱"
        );
    }

    #[test]
    fn markup_stays_text() {
        assert_eq!(prose("a <b> ![c](d)").unwrap(), r"a &lt;b> !\[c\](d)");
        assert_eq!(text("*A* <i> $x$"), r"\*A\* &lt;i> \$x\$");
    }
}
