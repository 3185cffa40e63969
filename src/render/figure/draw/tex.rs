//! The subset of TeX math that labels are written in. What it does not know stays readable.

use super::text::{Style, Text};

/// Groups nested deeper than this are shown as they were typed.
const DEEPEST: usize = 24;

#[rustfmt::skip]
const SYMBOLS: &[(&str, char)] = &[
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'), ("varepsilon", 'ε'),
    ("zeta", 'ζ'), ("eta", 'η'), ("theta", 'θ'), ("vartheta", 'θ'), ("iota", 'ι'), ("kappa", 'κ'), ("lambda", 'λ'),
    ("mu", 'μ'), ("nu", 'ν'), ("xi", 'ξ'), ("pi", 'π'), ("rho", 'ρ'), ("sigma", 'σ'), ("tau", 'τ'), ("upsilon", 'υ'),
    ("phi", 'φ'), ("varphi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'), ("omega", 'ω'), ("Gamma", 'Γ'), ("Delta", 'Δ'),
    ("Theta", 'Θ'), ("Lambda", 'Λ'), ("Xi", 'Ξ'), ("Pi", 'Π'), ("Sigma", 'Σ'), ("Phi", 'Φ'), ("Psi", 'Ψ'),
    ("Omega", 'Ω'), ("sum", 'Σ'), ("times", '×'), ("cdot", '·'), ("circ", '°'), ("degree", '°'), ("ell", 'ℓ'),
    ("infty", '∞'), ("le", '≤'), ("leq", '≤'), ("ge", '≥'), ("geq", '≥'), ("ne", '≠'), ("neq", '≠'), ("approx", '≈'),
    ("pm", '±'), ("to", '→'), ("prime", '′'), ("ast", '*'), ("star", '*'), ("ldots", '…'), ("dots", '…'),
    ("backslash", '\\'), ("textbackslash", '\\'), ("textasciicircum", '^'), ("textasciitilde", '~'), ("lvert", '|'),
    ("rvert", '|'), ("quad", ' '), ("qquad", ' '),
];

/// Lays out a label.
pub(crate) fn typeset(tex: &str) -> Text {
    let mut setter = Setter {
        text: Text::default(),
        after_operand: false,
    };
    setter.group(tex, Context::default());
    setter.text.trimmed()
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Mode {
    #[default]
    Math,
    Upright,
    Words,
}

#[derive(Clone, Copy, Default)]
struct Context {
    mode: Mode,
    style: Style,
    depth: usize,
}

struct Setter {
    text: Text,
    /// Tells a subtraction from a minus sign.
    after_operand: bool,
}

impl Setter {
    fn group(&mut self, mut rest: &str, outer: Context) {
        let context = Context {
            depth: outer.depth + 1,
            ..outer
        };
        if context.depth > DEEPEST {
            return self.literal(rest, context);
        }
        while let Some(first) = rest.chars().next() {
            if first == '{' {
                self.group(argument(&mut rest), context);
                continue;
            }
            rest = &rest[first.len_utf8()..];
            match first {
                '\\' => self.command(&mut rest, context),
                '}' => {}
                '~' => self.literal(" ", context),
                _ if context.mode == Mode::Words => self.text.push(first, context.style),
                '_' | '^' => self.script(argument(&mut rest), first == '^', context),
                ' ' => {}
                '-' => self.symbol('−', context),
                '\'' => self.symbol('′', context),
                _ => self.symbol(first, context),
            }
        }
    }

    fn script(&mut self, script: &str, raised: bool, mut context: Context) {
        // Degree signs, primes and asterisks already stand high.
        if !matches!(script.trim(), r"\circ" | r"\prime" | r"\ast" | "*") {
            context.style.rise = context
                .style
                .rise
                .saturating_add(if raised { 5 } else { -3 });
        }
        self.group(script, context);
        self.after_operand = true;
    }

    fn command(&mut self, rest: &mut &str, context: Context) {
        let name = command_name(rest);
        match name {
            "mathrm" | "operatorname" | "mathbf" | "mathsf" => {
                self.group(
                    argument(rest),
                    Context {
                        mode: Mode::Upright,
                        ..context
                    },
                );
            }
            "text" | "textrm" | "textbf" | "textit" | "mbox" => {
                self.group(
                    argument(rest),
                    Context {
                        mode: Mode::Words,
                        ..context
                    },
                );
                self.after_operand = true;
            }
            "mathit" | "boldsymbol" => self.group(
                argument(rest),
                Context {
                    mode: Mode::Math,
                    ..context
                },
            ),
            "bar" | "overline" => {
                self.group(
                    argument(rest),
                    Context {
                        style: Style {
                            overlined: true,
                            ..context.style
                        },
                        ..context
                    },
                );
            }
            "frac" | "tfrac" | "dfrac" => self.fraction(rest, context),
            "sqrt" => {
                let radicand = argument(rest);
                self.literal("√", context);
                self.bracketed(radicand, !is_single(radicand), context);
            }
            "left" | "right" => *rest = rest.strip_prefix('.').unwrap_or(rest),
            "!" | "displaystyle" | "textstyle" | "big" | "bigl" | "bigr" | "Big" => {}
            "," | ";" | ":" | " " | "\\" => self.literal(" ", context),
            _ => match SYMBOLS.iter().find(|(known, _)| *known == name) {
                Some(&(_, symbol)) => self.symbol(symbol, context),
                None if name.starts_with(char::is_alphabetic) => self.function(name, rest, context),
                None => self.literal(name, context),
            },
        }
    }

    /// An upright word such as `tan`, set off from its neighbours.
    fn function(&mut self, name: &str, rest: &str, context: Context) {
        let spaced = context.style.rise == 0;
        if spaced && self.after_operand {
            self.literal(" ", context);
        }
        self.literal(name, context);
        if spaced && !rest.trim_start().starts_with(['(', '^', '_']) && !rest.starts_with(r"\left")
        {
            self.literal(" ", context);
        }
    }

    /// A fraction on one line, with the brackets that keep its meaning.
    fn fraction(&mut self, rest: &mut &str, context: Context) {
        let (above, below) = (argument(rest), argument(rest));
        let next = rest.trim_start_matches([' ', ',', ';', '\\']);
        let is_factor = next
            .starts_with(|next: char| next.is_alphanumeric() || "(^".contains(next))
            && !["mathrm", "text", "right"]
                .iter()
                .any(|word| next.starts_with(word));
        self.literal(if is_factor { "(" } else { "" }, context);
        self.bracketed(above, above.contains(['+', '-']), context);
        self.literal("/", context);
        self.bracketed(below, !is_single(below), context);
        self.literal(if is_factor { ")" } else { "" }, context);
    }

    fn bracketed(&mut self, inside: &str, needed: bool, context: Context) {
        self.literal(if needed { "(" } else { "" }, context);
        self.after_operand = false;
        self.group(inside, context);
        self.literal(if needed { ")" } else { "" }, context);
    }

    fn symbol(&mut self, symbol: char, context: Context) {
        let is_relation = matches!(symbol, '=' | '<' | '>' | '≤' | '≥' | '≠' | '≈' | '→');
        let is_operator = matches!(symbol, '+' | '−' | '±') && self.after_operand;
        let space = if (is_relation || is_operator) && context.style.rise == 0 {
            " "
        } else {
            ""
        };
        let italic =
            context.mode == Mode::Math && matches!(symbol, 'a'..='z' | 'A'..='Z' | 'α'..='ω');
        self.literal(space, context);
        self.text.push(
            symbol,
            Style {
                italic,
                ..context.style
            },
        );
        self.literal(space, context);
        self.after_operand =
            symbol.is_alphanumeric() || matches!(symbol, ')' | ']' | '′' | '°' | '*' | '|');
    }

    fn literal(&mut self, characters: &str, context: Context) {
        characters
            .chars()
            .for_each(|character| self.text.push(character, context.style));
    }
}

/// Takes the name that follows a backslash: a word, or one other character.
fn command_name<'a>(rest: &mut &'a str) -> &'a str {
    let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
    let (name, after) = rest.split_at(letters.max(rest.chars().next().map_or(0, char::len_utf8)));
    *rest = after;
    name
}

/// Takes a group without its braces, a command, or one character.
fn argument<'a>(rest: &mut &'a str) -> &'a str {
    let source = rest.trim_start();
    let mut characters = source.chars();
    let first = characters.next();
    *rest = characters.as_str();
    if first == Some('{') {
        let (inside, mut depth, mut escaped) = (*rest, 1, false);
        let end = inside.bytes().position(|byte| {
            depth += if escaped {
                0
            } else {
                i32::from(byte == b'{') - i32::from(byte == b'}')
            };
            escaped = !escaped && byte == b'\\';
            depth == 0
        });
        *rest = end.map_or("", |end| &inside[end + 1..]);
        return &inside[..end.unwrap_or(inside.len())];
    }
    if first == Some('\\')
        && matches!(command_name(rest), "mathrm" | "text")
        && rest.starts_with('{')
    {
        argument(rest);
    }
    &source[..source.len() - rest.len()]
}

/// Whether this is one number, or one symbol with its scripts.
fn is_single(tex: &str) -> bool {
    let mut rest = tex.trim();
    if rest
        .bytes()
        .all(|byte| byte.is_ascii_digit() || byte == b'.')
    {
        return true;
    }
    argument(&mut rest);
    while let Some(script) = rest.strip_prefix(['_', '^']) {
        rest = script;
        argument(&mut rest);
    }
    rest.is_empty()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_read_as_their_tex_means() {
        for (tex, spoken) in [
            (
                r"I_1 = 1.25\times10^{6}\,\mathrm{mm^{4}}",
                "I_1 = 1.25×10^6 mm^4",
            ),
            (r"\frac{3 l}{2}", "3l/2"),
            (r"\tfrac{3}{2} l", "(3/2)l"),
            (r"\frac{a+b}{2 L_1}", "(a + b)/(2L_1)"),
            (r"\sqrt{\frac{P}{EI}}", "√(P/(EI))"),
            (r"\theta=-30^\circ", "θ = −30°"),
            (r"P_\mathrm{cr}\le1{,}200\,\%", "P_cr ≤ 1,200 %"),
            (r"\tan\left(k L\right)'", "tan(kL)′"),
            (r"\text{座屈 a_b}\;\unheard{x", "座屈 a_b unheard x"),
        ] {
            assert_eq!(typeset(tex).spoken(), spoken);
        }
    }

    #[test]
    fn symbols_are_italic_and_units_upright() {
        let text = typeset(r"L=2\,\mathrm{m}");
        let runs: Vec<_> = text
            .runs()
            .map(|(run, style)| (run, style.italic))
            .collect();
        assert_eq!(runs, [("L", true), (" = 2 m", false)]);
    }

    #[test]
    fn endless_nesting_still_shows_its_content() {
        assert!(
            typeset(&format!("{}x\\", "{^".repeat(5000)))
                .spoken()
                .contains('x')
        );
    }
}
