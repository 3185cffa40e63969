//! What one source file declares and imports, leaving out its tests.

use std::collections::BTreeMap;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The segments of a path, such as `crate`, `base`, `Error`.
pub type Segments = Vec<String>;

#[derive(Default)]
pub struct Module {
    /// The names in its `mod` lines.
    pub children: Vec<String>,
    /// What each name that it imports or re-exports stands for.
    pub bindings: BTreeMap<String, Segments>,
    /// The modules of which it imports everything.
    pub globs: Vec<Segments>,
    /// What it passes on with `pub use`.
    pub re_exports: Vec<Segments>,
    /// Every other path, in `use` lines and in code.
    pub paths: Vec<Segments>,
    /// The words that follow `fn`, `struct` and the like.
    pub items: Vec<String>,
}

const ITEM_KEYWORDS: [&str; 7] = ["fn", "struct", "enum", "trait", "type", "const", "static"];

pub fn is_sign(token: Option<&TokenTree>, sign: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == sign)
}

pub fn is_word(token: Option<&TokenTree>, word: &str) -> bool {
    matches!(token, Some(TokenTree::Ident(ident)) if ident == word)
}

/// The tokens of a file or a group, without the items under `#[cfg(test)]`.
pub fn without_tests(stream: TokenStream) -> Vec<TokenTree> {
    let mut kept = Vec::new();
    let mut tokens = stream.into_iter();

    while let Some(token) = tokens.next() {
        let is_test = matches!(&token, TokenTree::Group(group)
            if group.delimiter() == Delimiter::Bracket
                && group.to_string().replace(' ', "") == "[cfg(test)]");
        if !is_test {
            kept.push(token);
            continue;
        }

        tokens.find(|token| match token {
            TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
            other => is_sign(Some(other), ';'),
        });
    }
    kept
}

impl Module {
    pub fn parse(source: &str) -> Self {
        let mut module = Self::default();
        module.scan(source.parse().unwrap());
        module
    }

    fn scan(&mut self, stream: TokenStream) {
        let tokens = without_tests(stream);
        let mut at = 0;

        while let Some(token) = tokens.get(at) {
            let (before, after) = (&tokens[..at], &tokens[at + 1..]);
            at += 1;

            match token {
                TokenTree::Group(group) if !is_word(before.last(), "pub") => {
                    self.scan(group.stream())
                }
                TokenTree::Ident(word) if word == "use" && !is_sign(after.first(), '<') => {
                    let length = after
                        .iter()
                        .position(|token| is_sign(Some(token), ';'))
                        .unwrap();
                    let is_public = before
                        .iter()
                        .rev()
                        .take(2)
                        .any(|token| is_word(Some(token), "pub"));
                    self.add_use(&after[..length], Vec::new(), is_public);
                    at += length;
                }
                TokenTree::Ident(word) if word == "mod" => {
                    self.children.push(after[0].to_string());
                    at += 1;
                }
                TokenTree::Ident(word) if ITEM_KEYWORDS.iter().any(|keyword| word == keyword) => {
                    self.items.extend(after.first().map(TokenTree::to_string));
                }
                TokenTree::Ident(word) if !is_sign(before.last(), '.') => {
                    let mut path = vec![word.to_string()];
                    while is_sign(tokens.get(at), ':')
                        && is_sign(tokens.get(at + 1), ':')
                        && let Some(TokenTree::Ident(segment)) = tokens.get(at + 2)
                    {
                        path.push(segment.to_string());
                        at += 3;
                    }
                    self.paths.push(path);
                }
                _ => {}
            }
        }
    }

    /// Unfolds one `use` tree, such as `a::{b as c, d::{self, *}}`, below `path`.
    fn add_use(&mut self, tree: &[TokenTree], mut path: Segments, is_public: bool) {
        let mut alias = None;

        for (at, token) in tree.iter().enumerate() {
            match token {
                TokenTree::Group(group) => {
                    let inside: Vec<TokenTree> = group.stream().into_iter().collect();
                    let branches = inside.split(|token| is_sign(Some(token), ','));
                    for branch in branches.filter(|branch| !branch.is_empty()) {
                        self.add_use(branch, path.clone(), is_public);
                    }
                    return;
                }
                TokenTree::Ident(word) if word == "as" => {
                    alias = Some(tree[at + 1].to_string());
                    break;
                }
                TokenTree::Ident(word) if word != "self" || path.is_empty() => {
                    path.push(word.to_string())
                }
                _ => {}
            }
        }

        if is_sign(tree.last(), '*') {
            self.globs.push(path.clone());
        } else {
            let name = alias.unwrap_or_else(|| path.last().unwrap().clone());
            self.bindings.insert(name, path.clone());
        }

        if is_public {
            self.re_exports.push(path)
        } else {
            self.paths.push(path)
        }
    }
}
