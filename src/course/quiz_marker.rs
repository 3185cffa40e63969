//! How responses to an exported quiz are told from answers to the sheets.

/// Stands in the name and near the start of the text of every exported question, in any language.
/// A site's report of responses repeats it wherever it quotes the question.
///
/// It has no space at which a report could wrap it, and no sign that HTML or TeX would change.
pub(crate) const QUIZ_MARKER: &str = "[strutset-pool]";
