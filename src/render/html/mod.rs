//! An author's Markdown and TeX as HTML that can run no script and load nothing.

mod math;
mod prose;

#[cfg(test)]
mod tests;
mod tex;
mod width;

pub(crate) use math::Math;
pub(super) use math::{Size, TEX_REFUSAL, TEX_REMEDY, check_equation, check_tex};
pub(super) use prose::{push_html, push_inline_html};
pub(crate) use prose::{to_html, to_inline_html};
/// Plain text for an HTML element or a quoted attribute.
pub(crate) use quick_xml::escape::escape;
pub(super) use tex::printed_signs;
