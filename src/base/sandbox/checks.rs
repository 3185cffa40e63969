//! Refuses the Tera whose work could not be bounded, and makes each loop pay for its turns.

use super::tags::{BLOCK, Tag, Token, next_tag};
use crate::base::limits::TEMPLATE_LIST_GROWTH;
use crate::base::{Error, Result, did_you_mean};

const KEYWORDS: [&str; 10] = [
    "if", "elif", "else", "endif", "for", "endfor", "break", "continue", "raw", "endraw",
];
/// Filters whose result is never much longer than their input.
const FILTERS: [&str; 15] = [
    "abs",
    "capitalize",
    "default",
    "first",
    "float",
    "int",
    "last",
    "length",
    "lower",
    "pluralize",
    "round",
    "str",
    "title",
    "trim",
    "upper",
];
const DEEPEST_LOOP: usize = 4;

/// A loop whose `endfor` is still to come.
struct Loop<'a> {
    variables: Vec<&'a str>,
    /// The [`growth`] of what it runs over.
    growth: usize,
}

/// `text` with a call of `turn` at the start of each loop's body, if every tag is allowed.
pub(super) fn metered(text: &str) -> Result<String> {
    let mut metered = String::new();
    let mut loops = Vec::new();
    let mut rest = text;

    while let Some(tag) = next_tag(rest)? {
        metered.push_str(&rest[..rest.len() - tag.after.len()]);
        rest = tag.after;

        match keyword(&tag)? {
            Some("for") => {
                loops.push(open_loop(&tag, &loops)?);
                metered.push_str(turn_after(&tag));
            }
            Some("endfor") => _ = loops.pop(),
            _ => _ = check_expression(&tag.tokens, &loops)?,
        }
    }

    Ok(metered + rest)
}

fn words<'a>(tokens: &[Token<'a>]) -> impl Iterator<Item = &'a str> {
    tokens.iter().filter_map(|token| match token {
        Token::Word(word) => Some(*word),
        Token::Literal | Token::Sign(_) => None,
    })
}

/// The word that a block tag starts with.
fn keyword<'a>(tag: &Tag<'a>) -> Result<Option<&'a str>> {
    if tag.marks != BLOCK {
        return Ok(None);
    }

    let keyword = words(&tag.tokens).next().unwrap_or("");
    if !KEYWORDS.contains(&keyword) {
        return Err(
            Error::new(format!("a problem's text cannot use `{keyword}`"))
                .help("use `if` and `for`; compute values in a step with `show: sheet`"),
        );
    }

    Ok(Some(keyword))
}

fn open_loop<'a>(tag: &Tag<'a>, outer: &[Loop<'_>]) -> Result<Loop<'a>> {
    let in_at = tag
        .tokens
        .iter()
        .position(|token| *token == Token::Word("in"));
    let (head, source) = tag.tokens.split_at(in_at.unwrap_or(tag.tokens.len()));

    // `~` joins strings and `...` joins lists, so each inner loop could multiply the last.
    let joins = source.contains(&Token::Sign('~')) || source.contains(&Token::Sign('.'));
    if outer.len() >= DEEPEST_LOOP || (joins && !outer.is_empty()) {
        return Err(nested_too_deeply());
    }

    Ok(Loop {
        variables: words(head).skip(1).collect(),
        growth: check_expression(source, outer)?,
    })
}

/// The call that pays for a turn. It takes over the loop's request to trim white space.
fn turn_after(tag: &Tag<'_>) -> &'static str {
    if tag.tokens.last() == Some(&Token::Sign('-')) {
        "<< turn() ->>"
    } else {
        "<< turn() >>"
    }
}

/// Checks an expression, and gives its [`growth`].
fn check_expression(tokens: &[Token<'_>], loops: &[Loop<'_>]) -> Result<usize> {
    if tokens.contains(&Token::Word("for")) {
        return Err(nested_too_deeply());
    }
    check_filters(tokens)?;

    let growth = growth(tokens, loops);
    if growth > TEMPLATE_LIST_GROWTH {
        return Err(Error::new("these lists could grow too long")
            .help("put fewer lists inside lists, and repeat a loop's variable less often"));
    }

    Ok(growth)
}

fn check_filters(tokens: &[Token<'_>]) -> Result<()> {
    for piped in tokens.split(|token| *token == Token::Sign('|')).skip(1) {
        let filter = match piped.first() {
            Some(Token::Word(word)) => word,
            _ => "",
        };

        if !FILTERS.contains(&filter) {
            let cause = format!("a problem's text cannot use the filter `{filter}`");
            return Err(Error::new(cause).help(did_you_mean(filter, FILTERS)));
        }
    }

    Ok(())
}

/// At most how many times longer than what is written in the tags an expression's value is.
///
/// Each use of a loop's variable may copy it. Each level of list may double what is in it, since
/// a list is turned into text with its quotes and backslashes escaped.
fn growth(tokens: &[Token<'_>], loops: &[Loop<'_>]) -> usize {
    let mut copies = 0;
    let mut depth = 0_u32;
    let mut deepest = 0;

    for token in tokens {
        match token {
            Token::Word(word) => {
                let owner = loops.iter().rfind(|open| open.variables.contains(word));
                copies += owner.map_or(0, |open| open.growth);
            }
            Token::Sign('[' | '{') => depth += 1,
            Token::Sign(']' | '}') => depth = depth.saturating_sub(1),
            Token::Literal | Token::Sign(_) => {}
        }
        deepest = deepest.max(depth);
    }

    copies
        .max(1)
        .saturating_mul(2_usize.saturating_pow(deepest))
}

fn nested_too_deeply() -> Error {
    Error::new("these loops are nested too deeply").help(format!(
        "use at most {DEEPEST_LOOP} plain `for` loops, and none inside an expression"
    ))
}
