//! An author's Markdown as HTML that can run no script and load nothing.

use std::borrow::Cow;
use std::ops::Range;

use pulldown_cmark::{CowStr, Event, Options, Parser, Tag, TagEnd};

use super::math::{Math, Size};
use super::memo::Memo;
use crate::base::Result;

/// Invisible, and no punctuation, so that emphasis beside it is recognised.
const JOINER: char = '\u{2060}';

thread_local! {
    static CONVERTED: [Memo; 2] = Default::default();
}

/// Plain text for an HTML element or a quoted attribute.
pub(crate) fn escape(text: &str) -> Cow<'_, str> {
    quick_xml::escape::escape(text)
}

/// Paragraphs, lists and tables.
pub(crate) fn to_html(markdown: &str, math: Math) -> Result<String> {
    CONVERTED
        .with(|memos| memos[math as usize].get(markdown, || convert(markdown, math)))
        .map(|html| (*html).into())
}

/// As [`to_html`], without the `<p>` around a lone paragraph.
pub(crate) fn to_inline_html(markdown: &str, math: Math) -> Result<String> {
    let html = to_html(markdown, math)?;
    let inside = html
        .strip_prefix("<p>")
        .and_then(|rest| rest.strip_suffix("</p>\n"));
    Ok(inside
        .filter(|inside| !inside.contains("<p>"))
        .map(str::to_owned)
        .unwrap_or(html))
}

fn convert(markdown: &str, math: Math) -> Result<String> {
    let source = with_japanese_emphasis(markdown);
    let (mut events, mut links) = (Vec::<Event<'_>>::new(), Vec::new());
    for (event, place) in parse(&source) {
        let event = match event {
            Event::InlineMath(tex) => {
                let mut html = String::new();
                math.push(&mut html, &tex.replace(JOINER, ""), Size::Text)?;
                Event::InlineHtml(html.into())
            }
            Event::DisplayMath(tex) => {
                let mut html = String::from(r#"<span class="display">"#);
                math.push(&mut html, tex.replace(JOINER, "").trim(), Size::Display)?;
                Event::InlineHtml((html + "</span>").into())
            }
            Event::Text(text) => Event::Text(after_math(events.last_mut(), text)),
            Event::Html(text) | Event::InlineHtml(text) => Event::Text(text),
            Event::Start(Tag::HtmlBlock) => Event::Start(Tag::Paragraph),
            Event::End(TagEnd::HtmlBlock) => Event::End(TagEnd::Paragraph),
            Event::Start(Tag::Image { .. }) | Event::End(TagEnd::Image) => continue,
            Event::Start(Tag::Link { ref dest_url, .. }) => {
                links.push(is_safe_link(dest_url));
                if links.last() == Some(&true) {
                    event
                } else {
                    continue;
                }
            }
            Event::End(TagEnd::Link) if links.pop() == Some(false) => continue,
            Event::SoftBreak if joins_japanese(&source, &place) => continue,
            event => event,
        };
        events.push(event);
    }
    let mut html = String::with_capacity(source.len() * 4);
    pulldown_cmark::html::push_html(&mut html, events.into_iter());
    Ok(if matches!(source, Cow::Owned(_)) {
        html.replace(JOINER, "")
    } else {
        html
    })
}

/// A browser would start a line with the punctuation after a formula, so that is tied to the formula's last piece.
fn after_math<'a>(previous: Option<&mut Event<'a>>, text: CowStr<'a>) -> CowStr<'a> {
    let rest = text.trim_start_matches(['.', ',', ';', ':', ')', '、', '。', '，', '．', '）']);
    if let Some(Event::InlineHtml(html)) = previous
        && rest.len() < text.len()
        && let Some(last) = html.rfind("<math").filter(|_| html.ends_with("</math>"))
    {
        let marks = &text[..text.len() - rest.len()];
        *html = [
            &html[..last],
            r#"<span class="unbroken">"#,
            &html[last..],
            marks,
            "</span>",
        ]
        .concat()
        .into();
        return rest.to_owned().into();
    }
    text
}

pub(super) fn parse(markdown: &str) -> impl Iterator<Item = (Event<'_>, Range<usize>)> {
    Parser::new_ext(markdown, Options::ENABLE_MATH | Options::ENABLE_TABLES).into_offset_iter()
}

/// A web or mail address, or a relative one.
pub(super) fn is_safe_link(address: &str) -> bool {
    let scheme = address
        .split(['/', '?', '#'])
        .next()
        .and_then(|start| start.split_once(':'));
    scheme.is_none_or(|(scheme, _)| {
        ["http", "https", "mailto"]
            .iter()
            .any(|safe| scheme.eq_ignore_ascii_case(safe))
    })
}

fn is_japanese(sign: char) -> bool {
    matches!(sign, '\u{3000}'..='\u{30ff}' | '\u{3400}'..='\u{9fff}' | '\u{f900}'..='\u{faff}' | '\u{ff00}'..='\u{ffef}')
}

/// Whether the line break at `place` falls within Japanese, where it stands for no space.
pub(super) fn joins_japanese(source: &str, place: &Range<usize>) -> bool {
    let is_text = |sign: &char| !matches!(*sign, ' ' | '*' | '>' | JOINER);
    let before = source[..place.start].chars().rev().find(is_text);
    before.is_some_and(is_japanese)
        && source[place.end..]
            .chars()
            .find(is_text)
            .is_some_and(is_japanese)
}

/// CommonMark sees no emphasis in `**「座屈」**です`, where the stars stand between punctuation and a letter.
pub(super) fn with_japanese_emphasis(markdown: &str) -> Cow<'_, str> {
    if markdown.is_ascii() || !markdown.contains('*') {
        return markdown.into();
    }
    let needs_joiner = |mark: Option<char>, letter: Option<char>| {
        mark.zip(letter).is_some_and(|(mark, letter)| {
            let is_mark = !(mark.is_alphanumeric() || mark.is_whitespace() || mark == '\\');
            is_mark && letter.is_alphanumeric() && (is_japanese(mark) || is_japanese(letter))
        })
    };
    let (mut mended, mut rest) = (String::new(), markdown);
    while let Some(start) = rest.find('*') {
        let after = rest[start..].trim_start_matches('*');
        let (left, right) = (rest[..start].chars().next_back(), after.chars().next());
        mended.push_str(&rest[..start]);
        mended.extend(needs_joiner(left, right).then_some(JOINER));
        mended.push_str(&rest[start..rest.len() - after.len()]);
        mended.extend(needs_joiner(right, left).then_some(JOINER));
        rest = after;
    }
    (mended + rest).into()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn html(markdown: &str) -> String {
        to_inline_html(markdown, Math::Tex).unwrap()
    }

    #[test]
    fn markup_scripts_and_remote_images_stay_text() {
        assert_eq!(html("a <b onclick=x>"), "a &lt;b onclick=x&gt;");
        assert_eq!(html("<script>x</script>"), "&lt;script&gt;x&lt;/script&gt;");
        assert_eq!(
            html("[a](JavaScript:x) ![b](https://example.org/b.png)"),
            "a b"
        );
        assert_eq!(
            html("[a](https://example.org)"),
            r#"<a href="https://example.org">a</a>"#
        );
        assert!(
            !to_html(r"$\text{<img src=x>}$", Math::MathMl)
                .unwrap()
                .contains("<img")
        );
    }

    #[test]
    fn japanese_takes_emphasis_and_no_space_at_a_line_break() {
        assert_eq!(
            html("これが**「座屈」**です。\n柱は"),
            "これが<strong>「座屈」</strong>です。柱は"
        );
        assert_eq!(html("one\ntwo"), "one\ntwo");
    }

    #[test]
    fn punctuation_stays_with_the_formula_before_it() {
        let tied = r#"<span class="unbroken"><math><mi>x</mi></math>、</span>柱"#;
        assert_eq!(to_inline_html("$x$、柱", Math::MathMl).unwrap(), tied);
    }

    #[test]
    fn math_is_typeset_or_left_as_tex_and_checked_either_way() {
        assert_eq!(html("$a<b$"), r"\(a&lt;b\)");
        assert_eq!(
            to_inline_html("$x$", Math::MathMl).unwrap(),
            "<math><mi>x</mi></math>"
        );
        for math in [Math::MathMl, Math::Tex] {
            assert!(
                to_html(r"$\sigmaa$", math)
                    .unwrap_err()
                    .message()
                    .contains(r"`\sigmaa`")
            );
        }
    }
}
