//! Finds the code and the addresses in a text of Markdown, where a dollar sign starts no math.

use std::ops::Range;

use pulldown_cmark::{Event, LinkType, Tag};

use super::math_in_text::next_math;
use crate::base::markdown::parser;

/// Text that may hold math, and the code or address that follows it, which may be empty.
pub(super) struct Run<'a> {
    pub prose: &'a str,
    pub verbatim: &'a str,
}

/// The whole text, in order.
pub(super) fn runs(markdown: &str) -> Vec<Run<'_>> {
    let mut runs = Vec::new();
    let mut start = 0;

    for place in verbatim_places(markdown) {
        if let Some(prose) = markdown.get(start..place.start) {
            start = place.end;
            let verbatim = &markdown[place];
            runs.push(Run { prose, verbatim });
        }
    }

    runs.push(Run {
        prose: &markdown[start..],
        verbatim: "",
    });
    runs
}

fn verbatim_places(markdown: &str) -> Vec<Range<usize>> {
    let may_have_any = markdown.contains(['`', '~', '[', '<', '\t']) || markdown.contains("    ");
    if !may_have_any {
        return Vec::new();
    }

    let parser = parser(markdown);
    let definitions = parser.reference_definitions().iter();
    let mut places = Vec::from_iter(definitions.map(|(_, definition)| definition.span.clone()));

    for (event, place) in parser.into_offset_iter() {
        match event {
            Event::Code(_) | Event::Start(Tag::CodeBlock(_)) => places.push(place),
            Event::Start(Tag::Link { link_type, .. }) if !is_in_math(markdown, place.start) => {
                places.extend(address_in(markdown, place, link_type));
            }
            _ => {}
        }
    }

    places.sort_by_key(|place| place.start);
    places
}

/// Markdown sees no math in `$ [a](b) $`, and would take that for a link.
fn is_in_math(markdown: &str, at: usize) -> bool {
    let mut rest = markdown;

    while let Some(found) = next_math(rest) {
        let start = markdown.len() - rest.len() + found.before.len();
        let end = markdown.len() - found.after.len();
        if (start..end).contains(&at) {
            return true;
        }
        rest = found.after;
    }
    false
}

fn address_in(markdown: &str, link: Range<usize>, kind: LinkType) -> Option<Range<usize>> {
    match kind {
        LinkType::Autolink | LinkType::Email => Some(link),
        LinkType::Inline => Some(link.start + markdown[link.clone()].rfind("](")?..link.end),
        _ => None,
    }
}
