//! An author's Markdown as HTML.

use std::borrow::Cow;
use std::sync::LazyLock;

use memchr::memmem::Finder;

use pulldown_cmark::{CowStr, Event, Tag, TagEnd};

use super::math::{Math, Size};

use crate::base::Result;
use crate::render::commonmark::{
    JOINER, blocks, is_safe_link, joins_japanese, parse, with_japanese_emphasis,
};
use crate::render::stencil::{Output, Shape, Stencils};

/// Punctuation that must not start a line.
const CLOSING_MARKS: &[char] = &['.', ',', ';', ':', ')', '、', '。', '，', '．', '）', '」'];
/// Punctuation that must not end one.
const OPENING_MARKS: &[char] = &['(', '（', '「'];

const UNBROKEN: &str = r#"<span class="unbroken">"#;
const PARAGRAPH: &str = "<p>";
const PARAGRAPH_END: &str = "</p>\n";
const MATH_END: &str = "</math>";

static PARAGRAPHS: LazyLock<Finder<'_>> = LazyLock::new(|| Finder::new(PARAGRAPH));

thread_local! {
    /// One for each kind of [`Math`].
    static CONVERTED: [Stencils; 2] = ["prose", "prose with TeX"].map(|name| Stencils::new(name, Output::MathMl));
}

/// Paragraphs, lists and tables.
pub(crate) fn to_html(markdown: &str, math: Math) -> Result<String> {
    let mut html = String::new();
    push_html(&mut html, markdown, math)?;
    Ok(html)
}

/// As [`to_html`], without the `<p>` around a lone paragraph.
pub(crate) fn to_inline_html(markdown: &str, math: Math) -> Result<String> {
    let mut html = String::new();
    push_inline_html(&mut html, markdown, math)?;
    Ok(html)
}

/// Adds what [`to_html`] gives.
pub(crate) fn push_html(html: &mut String, markdown: &str, math: Math) -> Result<()> {
    let convert = |html: &mut String, markdown: &str| convert(html, markdown, math);

    for block in blocks(markdown) {
        let shape = match math {
            Math::MathMl => Shape::of_markdown(block),
            Math::Tex => Shape::fixed(block),
        };
        CONVERTED.with(|stencils| stencils[math as usize].push(html, block, &shape, &convert))?;
    }
    Ok(())
}

/// Adds what [`to_inline_html`] gives.
pub(crate) fn push_inline_html(html: &mut String, markdown: &str, math: Math) -> Result<()> {
    let start = html.len();
    push_html(html, markdown, math)?;

    if let Some(rest) = html[start..].strip_prefix(PARAGRAPH)
        && let Some(inside) = rest.strip_suffix(PARAGRAPH_END)
        && PARAGRAPHS.find(inside.as_bytes()).is_none()
    {
        html.truncate(html.len() - PARAGRAPH_END.len());
        html.drain(start..start + PARAGRAPH.len());
    }

    Ok(())
}

/// Adds a text's HTML, made afresh.
pub(super) fn convert(html: &mut String, markdown: &str, math: Math) -> Result<()> {
    let source = with_japanese_emphasis(markdown);
    let events = safe_events(&source, math)?;

    let start = html.len();
    html.reserve(source.len() * 4);
    pulldown_cmark::html::push_html(html, events.into_iter());

    if let Cow::Owned(_) = source {
        let written = html.split_off(start);
        html.extend(written.split(JOINER));
    }
    Ok(())
}

/// The events with math converted. Markup, pictures and unsafe links leave only their text.
fn safe_events(source: &str, math: Math) -> Result<Vec<Event<'_>>> {
    let mut events = Vec::with_capacity(64);
    let mut open_links_are_safe = Vec::new();

    for (event, place) in parse(source) {
        let event = match event {
            Event::InlineMath(tex) => {
                let formula = math.formula(&without_joiners(&tex), Size::Text)?;
                Event::InlineHtml(tie_to_bracket(events.last_mut(), formula).into())
            }
            Event::DisplayMath(tex) => {
                let line = math.line(without_joiners(&tex).trim())?;
                Event::InlineHtml(displayed(events.last(), &line).into())
            }
            Event::Text(text) => Event::Text(tie_to_formula(events.last_mut(), text)),

            Event::Html(text) | Event::InlineHtml(text) => Event::Text(text),
            Event::Start(Tag::HtmlBlock) => Event::Start(Tag::Paragraph),
            Event::End(TagEnd::HtmlBlock) => Event::End(TagEnd::Paragraph),
            Event::Start(Tag::Image { .. }) | Event::End(TagEnd::Image) => continue,

            Event::Start(Tag::Link { ref dest_url, .. }) => {
                let is_safe = is_safe_link(dest_url);
                open_links_are_safe.push(is_safe);
                if !is_safe {
                    continue;
                }
                event
            }
            Event::End(TagEnd::Link) if open_links_are_safe.pop() == Some(false) => continue,

            Event::SoftBreak if joins_japanese(source, &place) => continue,
            event => event,
        };

        events.push(event);
    }

    Ok(events)
}

fn without_joiners(tex: &str) -> Cow<'_, str> {
    if tex.is_ascii() {
        Cow::Borrowed(tex)
    } else {
        Cow::Owned(tex.replace(JOINER, ""))
    }
}

/// A line that opens its paragraph is marked, so that no page ends between it and its sentence.
fn displayed(previous: Option<&Event>, line: &str) -> String {
    let class = match previous {
        Some(Event::Start(Tag::Paragraph)) => "display leading",
        _ => "display",
    };

    format!(r#"<span class="{class}">{line}</span>"#)
}

/// A browser would end a line with the bracket before a formula, so that is moved into the
/// formula's first piece.
fn tie_to_bracket(previous: Option<&mut Event>, formula: String) -> String {
    let Some(Event::Text(text)) = previous else {
        return formula;
    };
    let Some((first, later)) = formula.split_once(MATH_END) else {
        return formula;
    };

    let rest = text.trim_end_matches(OPENING_MARKS);
    let marks = &text[rest.len()..];
    if marks.is_empty() {
        return formula;
    }

    let tied = format!("{UNBROKEN}{marks}{first}{MATH_END}</span>{later}");
    *text = rest.to_owned().into();
    tied
}

/// A browser would start a line with the punctuation after a formula, so that is moved into the
/// formula's last piece. Returns the rest of the text.
fn tie_to_formula<'a>(previous: Option<&mut Event<'a>>, text: CowStr<'a>) -> CowStr<'a> {
    let Some(Event::InlineHtml(html)) = previous else {
        return text;
    };

    let rest = text.trim_start_matches(CLOSING_MARKS);
    let marks = &text[..text.len() - rest.len()];
    if marks.is_empty() {
        return text;
    }
    let Some(last_start) = start_of_last_piece(html) else {
        return text;
    };

    let (earlier, last) = html.split_at(last_start);
    *html = format!("{earlier}{UNBROKEN}{last}{marks}</span>").into();
    rest.to_owned().into()
}

/// `None` unless `html` is a typeset formula within a sentence.
fn start_of_last_piece(html: &str) -> Option<usize> {
    if html.ends_with(MATH_END) {
        return html.rfind("<math");
    }

    // Its only piece is tied to a bracket already.
    html.starts_with(UNBROKEN).then_some(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with_tex(markdown: &str) -> String {
        to_inline_html(markdown, Math::Tex).unwrap()
    }

    fn typeset(markdown: &str) -> String {
        to_inline_html(markdown, Math::MathMl).unwrap()
    }

    #[test]
    fn markup_scripts_and_remote_images_stay_text() {
        let cases = [
            ("a <b onclick=x>", "a &lt;b onclick=x&gt;"),
            ("<script>x</script>", "&lt;script&gt;x&lt;/script&gt;"),
            ("[a](JavaScript:x) ![b](https://example.org/b.png)", "a b"),
            (
                "[a](https://example.org)",
                r#"<a href="https://example.org">a</a>"#,
            ),
        ];
        for (markdown, html) in cases {
            assert_eq!(with_tex(markdown), html);
        }

        let in_math = typeset(r"$\text{<img src=x>}$");
        assert!(!in_math.contains("<img"), "{in_math}");
        assert!(in_math.contains("&lt;img"), "{in_math}");
    }

    #[test]
    fn japanese_takes_emphasis_and_no_space_at_a_line_break() {
        let html = with_tex("これが**「座屈」**です。\n柱は");

        assert_eq!(html, "これが<strong>「座屈」</strong>です。柱は");
        assert_eq!(with_tex("one\ntwo"), "one\ntwo");
    }

    #[test]
    fn punctuation_stays_with_the_formula_before_it() {
        let tied = r#"<span class="unbroken"><math><mrow><mi>x</mi></mrow></math>、</span>柱"#;

        assert_eq!(typeset("$x$、柱"), tied);
    }

    #[test]
    fn brackets_stay_with_the_formula_within_them() {
        let opened = format!("{UNBROKEN}（{}</span>", typeset("$x$"));

        assert_eq!(typeset("柱（$x$ は"), format!("柱{opened} は"));
        assert_eq!(
            typeset("柱（$x$）は"),
            format!("柱{UNBROKEN}{opened}）</span>は")
        );
        assert_eq!(with_tex("柱（$x$）は"), r"柱（\(x\)）は");
    }

    #[test]
    fn only_a_formula_that_opens_its_paragraph_is_marked_as_leading() {
        assert!(typeset("So:\n\n$$x$$").contains("display leading"));
        assert!(!typeset("So:\n$$x$$").contains("leading"));
    }

    #[test]
    fn math_is_typeset_or_left_as_tex_and_checked_either_way() {
        assert_eq!(with_tex("$a<b$"), r"\(a&lt;b\)");
        assert_eq!(typeset("$x$"), "<math><mrow><mi>x</mi></mrow></math>");

        for math in [Math::MathMl, Math::Tex] {
            let error = to_html(r"$\sigmaa$", math).unwrap_err();
            assert!(error.message().contains(r"`\sigmaa`"), "{error}");
        }
    }
}
