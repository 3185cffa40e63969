//! Finds code that tells kinds of answer apart, and would still compile if there were another.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::module::{is_sign, is_word, without_tests};

fn names_a_kind(tokens: &[TokenTree]) -> bool {
    let text = TokenStream::from_iter(tokens.iter().cloned()).to_string();
    text.replace(' ', "").contains("AnswerKind::")
}

fn is_block(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
}

/// The pattern of each arm, if `tokens` are the body of a `match`.
fn patterns(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let is_arrow = |at: &usize| is_sign(tokens.get(*at), '=') && is_sign(tokens.get(at + 1), '>');
    let pattern_before = |arrow: usize| {
        let mut arms = tokens[..arrow].rsplit(|token| is_sign(Some(token), ',') || is_block(token));
        arms.next().unwrap_or_default()
    };
    (0..tokens.len())
        .filter(is_arrow)
        .map(pattern_before)
        .collect()
}

/// How many `matches!`, `let` patterns and matches with a catch-all arm name a kind.
pub fn inexhaustive(stream: TokenStream) -> usize {
    let tokens = without_tests(stream);
    let patterns = patterns(&tokens);
    let has_catch_all = patterns
        .iter()
        .any(|pattern| matches!(pattern, [TokenTree::Ident(_)]));
    let mut count = usize::from(has_catch_all && patterns.into_iter().any(names_a_kind));

    for (at, token) in tokens.iter().enumerate() {
        let after = &tokens[at + 1..];
        count += match token {
            TokenTree::Group(group) => inexhaustive(group.stream()),
            _ if is_word(Some(token), "matches") && is_sign(after.first(), '!') => {
                usize::from(names_a_kind(&after[1..2]))
            }
            _ if is_word(Some(token), "let") => {
                let mut sides = after.split(|token| is_sign(Some(token), '='));
                usize::from(sides.next().is_some_and(names_a_kind))
            }
            _ => 0,
        };
    }
    count
}
