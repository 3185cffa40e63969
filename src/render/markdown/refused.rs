//! GitHub shows no formula that has one of certain commands, so these are written another way.

use std::borrow::Cow;

/// What becomes of a refused command's argument.
#[derive(Clone, Copy)]
enum Substitute {
    /// It is put between these.
    Between(&'static str, &'static str),
    /// It is left out, for this.
    Instead(&'static str),
}

const OPERATOR_WITH_LIMITS: Substitute = Substitute::Between(r"\mathop{\mathrm{", "}}");

/// A command stands before any that it starts with.
const REFUSED: [(&str, Substitute); 6] = [
    (r"\operatornamewithlimits", OPERATOR_WITH_LIMITS),
    (r"\operatorname*", OPERATOR_WITH_LIMITS),
    (
        r"\operatorname",
        Substitute::Between(r"\mathop{\mathrm{", r"}}\nolimits "),
    ),
    (r"\phantom", Substitute::Instead(r"\quad ")),
    (r"\hphantom", Substitute::Instead(r"\quad ")),
    (r"\vphantom", Substitute::Instead("{}")),
];

/// `tex` without the commands that GitHub refuses.
pub(super) fn replaced(tex: &str) -> Cow<'_, str> {
    let mut tex = Cow::Borrowed(tex);

    for (command, substitute) in REFUSED {
        if !tex.contains(command) {
            continue;
        }
        while let Some((before, rest)) = tex.split_once(command) {
            let (argument, after) = first_argument(rest.trim_start());
            tex = Cow::Owned(match substitute {
                Substitute::Between(open, close) => [before, open, argument, close, after].concat(),
                Substitute::Instead(text) => [before, text, after].concat(),
            });
        }
    }

    tex
}

/// What is in the group that `tex` starts with, or else its first token; and the rest.
fn first_argument(tex: &str) -> (&str, &str) {
    let Some(inside) = tex.strip_prefix('{') else {
        return tex.split_at(token_length(tex));
    };

    let mut depth = 0;
    let mut at = 0;
    while at < inside.len() {
        match inside.as_bytes()[at] {
            b'}' if depth == 0 => return (&inside[..at], &inside[at + 1..]),
            b'}' => depth -= 1,
            b'{' => depth += 1,
            _ => {}
        }
        at += token_length(&inside[at..]);
    }

    (inside, "")
}

/// The bytes of the command or the sign that `tex` starts with.
fn token_length(tex: &str) -> usize {
    let first_sign = |text: &str| text.chars().next().map_or(0, char::len_utf8);
    let Some(name) = tex.strip_prefix('\\') else {
        return first_sign(tex);
    };

    let letters = name.bytes().take_while(u8::is_ascii_alphabetic).count();
    1 + letters.max(first_sign(name))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn refused_commands_give_way_to_others() {
        let cases = [
            (
                r"\operatorname{ceil}(x)",
                r"\mathop{\mathrm{ceil}}\nolimits (x)",
            ),
            (r"\operatorname*{min}_x", r"\mathop{\mathrm{min}}_x"),
            (r"a\phantom{\frac{1}{\}}}b", r"a\quad b"),
            (r"\hphantom\pi 2 \vphantom 柱 3", r"\quad  2 {} 3"),
            (r"\frac{a}{b}", r"\frac{a}{b}"),
        ];

        for (tex, written) in cases {
            assert_eq!(replaced(tex), written);
        }
    }
}
