//! The decimal mark, and texts respelled with a comma for it.

use std::ops::Range;

use pulldown_cmark::{Event, LinkType, Tag, TagEnd};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::markdown::parser;

/// A number before one of these is a length for TeX itself, which knows only the point.
const TEX_UNITS: [&str; 6] = ["em", "ex", "pt", "mu", "mm}", "cm}"];

/// How decimals are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum DecimalMark {
    /// As in 1.5.
    #[default]
    Point,
    /// As in 1,5.
    Comma,
}

/// Turns decimal points into commas. Doing so twice changes nothing more.
#[derive(Clone, Copy)]
pub(super) struct Commas<'a> {
    /// The words, apart by spaces, after which `6.1` is a reference and no number.
    pub references: &'a str,
}

impl Commas<'_> {
    pub fn plain(self, text: &str) -> String {
        let mut respelled = text.to_owned();

        for number in self.decimals(text) {
            let with_comma = text[number.clone()].replace('.', ",");
            respelled.replace_range(number, &with_comma);
        }
        respelled
    }

    /// Beside decimal commas, the items of a list are parted by semicolons.
    pub fn tex(self, tex: &str) -> String {
        let mut numbers = self.decimals(tex);
        numbers.retain(|number| !is_tex_length(&tex[number.end..]));

        let mut respelled = String::with_capacity(2 * tex.len());
        for (at, sign) in tex.char_indices() {
            match sign {
                // The braces keep TeX from putting a space after it.
                '.' if numbers.iter().any(|number| number.contains(&at)) => respelled += "{,}",
                ',' if parts_a_list(tex, at, &numbers) => respelled.push(';'),
                _ => respelled.push(sign),
            }
        }
        respelled
    }

    /// Code and addresses stay as they are, and so does a point with a backslash before it.
    pub fn markdown(self, markdown: &str) -> String {
        let mut respelled = String::with_capacity(2 * markdown.len());
        let mut copied_to = 0;
        let mut is_verbatim = false;

        for (event, place) in parser(markdown).into_offset_iter() {
            let written = &markdown[place.clone()];
            let replacement = match event {
                Event::InlineMath(_) | Event::DisplayMath(_) => self.tex(written),
                Event::Text(_) if !is_verbatim => self.plain(written),
                _ => {
                    is_verbatim = is_verbatim_after(&event, is_verbatim);
                    continue;
                }
            };

            if let Some(between) = markdown.get(copied_to..place.start) {
                respelled.extend([between, &replacement]);
                copied_to = place.end;
            }
        }
        respelled + &markdown[copied_to..]
    }

    /// The places of the numbers that have a decimal point. `6.3.1` is none.
    fn decimals(self, text: &str) -> Vec<Range<usize>> {
        let mut places = Vec::new();

        for run in text.split(|sign: char| !sign.is_ascii_digit() && sign != '.') {
            let number = run.trim_matches('.');
            let start = number.as_ptr().addr() - text.as_ptr().addr();

            if number.matches('.').count() == 1 && !self.ends_in_reference(&text[..start]) {
                places.push(start..start + number.len());
            }
        }
        places
    }

    fn ends_in_reference(self, before: &str) -> bool {
        let before = before.trim_end_matches([' ', '\n', '\u{a0}', '(', '（']);
        let mut words = self.references.split_whitespace();

        words.any(|word| before.ends_with(word))
    }
}

fn is_tex_length(after_number: &str) -> bool {
    TEX_UNITS.iter().any(|unit| after_number.starts_with(unit))
}

/// Whether the comma at `at` parts the arguments of a function, or stands beside a decimal.
fn parts_a_list(tex: &str, at: usize, numbers: &[Range<usize>]) -> bool {
    let after = &tex[at + 1..];
    let next = tex.len() - after.trim_start().len();
    let touches_number = |number: &Range<usize>| number.end == at || number.start == next;
    let is_last = after.trim_matches(['$', ' ', '\n']).is_empty();

    !tex[..at].ends_with('\\')
        && !is_last
        && (after.starts_with(r"\ ") || numbers.iter().any(touches_number))
}

fn is_verbatim_after(event: &Event<'_>, was_verbatim: bool) -> bool {
    match event {
        Event::Start(Tag::CodeBlock(_)) => true,
        Event::Start(Tag::Link { link_type, .. }) => {
            matches!(link_type, LinkType::Autolink | LinkType::Email)
        }
        Event::End(TagEnd::CodeBlock | TagEnd::Link) => false,
        _ => was_verbatim,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const COMMAS: Commas<'_> = Commas {
        references: "Table Eq. 表",
    };

    #[test]
    fn numbers_take_a_comma_and_nothing_else_does() {
        for (written, printed) in [
            ("K is 0.7. Take 12.50 m.", "K is 0,7. Take 12,50 m."),
            ("$L = 2.5\\,\\mathrm{m}$", "$L = 2{,}5\\,\\mathrm{m}$"),
            (r"$\min(1.5,\ 2)$", r"$\min(1{,}5;\ 2)$"),
            (r"$\min(a,\ b), \quad c$", r"$\min(a;\ b), \quad c$"),
            ("$(1.5,2.5)$", "$(1{,}5;2{,}5)$"),
            ("$$N_{b,Rd} = 1.5,$$", "$$N_{b,Rd} = 1{,}5,$$"),
            ("| a |\n|---|\n| 6.5 |", "| a |\n|---|\n| 6,5 |"),
            ("[0.5](a/1.2)", "[0,5](a/1.2)"),
        ] {
            assert_eq!(COMMAS.markdown(written), printed);
            assert_eq!(COMMAS.markdown(printed), printed);
        }
    }

    #[test]
    fn references_code_and_the_lengths_of_tex_keep_their_points() {
        for written in [
            "Clause 6.3.1, Table 6.1, Eq. (6.49) and 表4.2",
            r"version 2\.1",
            "`1.5` <https://example.org/1.5>",
            "    1.5\n",
            r"$a\hspace{0.5em}b, c$",
        ] {
            assert_eq!(COMMAS.markdown(written), written);
        }
    }
}
