//! TeX, pasted whole, respelt as it would be typed by hand.

use crate::expr::notation::GREEK;

/// Commands that only change how their argument looks.
const WRAPPERS: &str = "text textrm textbf textit textnormal mathrm mathbf mathit mathsf mbox hbox \
    boldsymbol bm operatorname boxed fbox underline si unit num ensuremath";
/// Commands that print nothing.
const SILENT: &str =
    "displaystyle textstyle left right big Big bigl bigr Bigl Bigr rm bf it limits";

/// Commands that stand for some text. Those of `siunitx` become words that units are read from.
const MEANINGS: [(&str, &str); 16] = [
    ("times cdot cdotp ast", "*"),
    ("div", "/"),
    ("approx simeq fallingdotseq risingdotseq cong doteq", "≈"),
    ("sim", "~"),
    ("ge geq geqq geqslant", "≥"),
    ("le leq leqq leqslant", "≤"),
    ("gt", ">"),
    ("lt", "<"),
    ("pm mp", "±"),
    ("therefore", "∴"),
    ("Rightarrow rightarrow Longrightarrow implies to", "→"),
    ("circ degree", "°"),
    ("quad qquad thinspace space", " "),
    ("ell", "l"),
    ("pi", "π"),
    ("varnothing diameter", "φ"),
];

/// Unknown commands keep their names, so that what they do is never silently dropped.
pub(super) fn plain(tex: &str) -> String {
    let mut plain = String::with_capacity(tex.len());
    let mut rest = tex;

    while let Some(sign) = rest.chars().next() {
        let after = &rest[sign.len_utf8()..];
        rest = match (sign, group(rest)) {
            ('\\', _) => push_command(after, &mut plain),
            ('{', Some((inside, after))) => {
                push_group(inside, after, &mut plain);
                after
            }
            ('$' | '&', _) => after,
            // A tie before a unit; between two numbers it is a range.
            ('~', _) if after.starts_with(|next: char| next.is_alphabetic() || next == '\\') => {
                plain.push(' ');
                after
            }
            _ => {
                plain.push(sign);
                after
            }
        };
    }

    let words: Vec<&str> = plain.split_whitespace().collect();
    words
        .join(" ")
        .replace("^°", "°")
        .replace("; =", " =")
        .replace("; ≈", " ≈")
}

/// The group in braces that `text` starts with, and the text after it.
fn group(text: &str) -> Option<(&str, &str)> {
    let inside = text.trim_start().strip_prefix('{')?;
    let mut depth = 1;

    let end = inside.find(|sign| {
        depth += i32::from(sign == '{') - i32::from(sign == '}');
        depth == 0
    })?;
    Some((&inside[..end], &inside[end + 1..]))
}

/// A command's argument: a group, or one digit as in `\frac12`.
fn argument(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start();
    let starts_with_digit = text.starts_with(|first: char| first.is_ascii_digit());
    if starts_with_digit {
        Some(text.split_at(1))
    } else {
        group(text)
    }
}

/// Braces group as brackets do, but need none around an exponent or a lone sign.
fn push_group(inside: &str, after: &str, out: &mut String) {
    let content = plain(inside);
    let is_digit = |sign: char| sign.is_ascii_digit();

    let is_whole_number = content.trim_start_matches('-').chars().all(is_digit);
    let is_exponent = out.ends_with('^') && is_whole_number && !after.starts_with(is_digit);
    let is_one_sign = content.chars().count() <= 1 && !content.starts_with(char::is_alphanumeric);

    if is_exponent || is_one_sign {
        out.push_str(&content);
    } else {
        out.extend(["(", &content, ")"]);
    }
}

/// Writes the command that `text` starts with, after its backslash, and gives the text that is
/// left.
fn push_command<'a>(text: &'a str, out: &mut String) -> &'a str {
    let (name, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_alphabetic).count());
    let is_among = |names: &str| names.split(' ').any(|listed| listed == name);

    if name.is_empty() {
        return push_escape(rest, out);
    }
    if let Some((written, rest)) = with_arguments(name, rest) {
        out.push_str(&written);
        return rest;
    }

    let meaning = MEANINGS.iter().find(|(names, _)| is_among(names));
    let greek = GREEK.iter().find(|(word, _)| *word == name);
    match (meaning, greek, group(rest)) {
        (Some((_, meaning)), ..) => out.push_str(meaning),
        (_, Some((_, letter)), _) => out.push(*letter),
        (.., Some((inside, rest))) if is_among(WRAPPERS) => {
            // The spaces at the edges of `\text{ kN }` part words.
            let edge = |is_space: bool| if is_space { " " } else { "" };
            out.extend([
                edge(inside.starts_with(' ')),
                &plain(inside),
                edge(inside.ends_with(' ')),
            ]);
            return rest;
        }
        _ if is_among(SILENT) || is_among(WRAPPERS) => {}
        _ => out.extend([" ", name]),
    }
    rest
}

/// A backslash before a sign: a space, a fence around math, a line break, or the sign itself.
fn push_escape<'a>(text: &'a str, out: &mut String) -> &'a str {
    let mut signs = text.chars();

    match signs.next() {
        Some(',' | ';' | ':' | ' ' | '(' | ')' | '[' | ']') => out.push(' '),
        Some('\\') => out.push(';'),
        Some('{') => out.push('('),
        Some('}') => out.push(')'),
        Some('!') | None => {}
        Some(sign) => out.push(sign),
    }
    signs.as_str()
}

fn with_arguments<'a>(name: &str, text: &'a str) -> Option<(String, &'a str)> {
    let (first, rest) = argument(text)?;

    match name {
        "frac" | "dfrac" | "tfrac" | "cfrac" => {
            let (second, rest) = argument(rest)?;
            Some((fraction(&plain(first), &plain(second)), rest))
        }
        "SI" | "qty" => {
            let (second, rest) = argument(rest)?;
            Some((format!("{} {}", plain(first), plain(second)), rest))
        }
        "sqrt" => Some((format!("√({})", plain(first)), rest)),
        "begin" | "end" | "hspace" | "tag" => Some((" ".to_owned(), rest)),
        _ => None,
    }
}

/// Letters alone above the line need no brackets, and a unit such as `N/mm²` may have none there.
fn fraction(above: &str, below: &str) -> String {
    if above.chars().all(char::is_alphabetic) {
        format!("({above}/({below}))")
    } else {
        format!("(({above})/({below}))")
    }
}
