//! The dialect of Markdown that authors write.

use pulldown_cmark::{Options, Parser};

/// Reads CommonMark with math and tables.
pub(crate) fn parser(markdown: &str) -> Parser<'_> {
    Parser::new_ext(markdown, Options::ENABLE_MATH | Options::ENABLE_TABLES)
}
