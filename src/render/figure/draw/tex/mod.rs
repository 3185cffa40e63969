//! The subset of TeX math that labels are written in. What it does not know stays readable.

mod source;

use self::source::{is_single, starts_with_factor, symbol_named, take_argument, take_command_name};
use super::text::{Draft, Style, Text};
use crate::render::cache::Cache;

/// Groups nested deeper than this are shown as they were typed.
const DEEPEST: usize = 24;
/// How far a script stands above the baseline, in pixels.
const SUPERSCRIPT_RISE: i8 = 5;
const SUBSCRIPT_RISE: i8 = -3;

/// Lays out a label.
pub(crate) fn typeset(tex: &str) -> Text {
    thread_local! {
        static SET: Cache<Text> = Cache::default();
    }

    let set = || {
        let mut typesetter = Typesetter::default();
        typesetter.group(tex, Context::default());
        typesetter.text.finish()
    };
    SET.with(|cache| Text::remembered(cache, tex, set))
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Mode {
    #[default]
    Math,
    Upright,
    Words,
}

/// What a group inherits from the groups around it.
#[derive(Clone, Copy, Default)]
struct Context {
    mode: Mode,
    style: Style,
    depth: usize,
}

impl Context {
    fn in_mode(mut self, mode: Mode) -> Self {
        self.mode = mode;
        self
    }

    fn overlined(mut self) -> Self {
        self.style.overlined = true;
        self
    }

    fn is_on_baseline(self) -> bool {
        self.style.rise == 0
    }
}

#[derive(Default)]
struct Typesetter {
    text: Draft,
    /// Tells a subtraction from a minus sign.
    after_operand: bool,
}

impl Typesetter {
    fn group(&mut self, mut rest: &str, mut context: Context) {
        context.depth += 1;
        if context.depth > DEEPEST {
            self.literal(rest, context);
            return;
        }

        while let Some(first) = rest.chars().next() {
            if first == '{' {
                self.group(take_argument(&mut rest), context);
                continue;
            }

            rest = &rest[first.len_utf8()..];
            match first {
                '\\' => self.command(&mut rest, context),
                '}' => {}
                '~' => self.literal(" ", context),
                _ if context.mode == Mode::Words => self.text.push(first, context.style),
                '^' => self.script(take_argument(&mut rest), SUPERSCRIPT_RISE, context),
                '_' => self.script(take_argument(&mut rest), SUBSCRIPT_RISE, context),
                ' ' => {}
                '-' => self.symbol('−', context),
                '\'' => self.symbol('′', context),
                _ => self.symbol(first, context),
            }
        }
    }

    fn script(&mut self, script: &str, rise: i8, mut context: Context) {
        let already_stands_high = matches!(script.trim(), r"\circ" | r"\prime" | r"\ast" | "*");
        if !already_stands_high {
            context.style.rise = context.style.rise.saturating_add(rise);
        }

        self.group(script, context);
        self.after_operand = true;
    }

    fn command(&mut self, rest: &mut &str, context: Context) {
        let name = take_command_name(rest);

        match name {
            "mathrm" | "operatorname" | "mathbf" | "mathsf" => {
                self.group(take_argument(rest), context.in_mode(Mode::Upright));
            }
            "text" | "textrm" | "textbf" | "textit" | "mbox" => {
                self.group(take_argument(rest), context.in_mode(Mode::Words));
                self.after_operand = true;
            }
            "mathit" | "boldsymbol" => {
                self.group(take_argument(rest), context.in_mode(Mode::Math));
            }
            "bar" | "overline" => self.group(take_argument(rest), context.overlined()),
            "frac" | "tfrac" | "dfrac" => self.fraction(rest, context),
            "sqrt" => {
                let radicand = take_argument(rest);
                self.literal("√", context);
                self.operand(radicand, !is_single(radicand), context);
            }
            "left" | "right" => *rest = rest.strip_prefix('.').unwrap_or(rest),
            "!" | "displaystyle" | "textstyle" | "big" | "bigl" | "bigr" | "Big" => {}
            "," | ";" | ":" | " " | "\\" => self.literal(" ", context),
            _ => match symbol_named(name) {
                Some(symbol) => self.symbol(symbol, context),
                None if name.starts_with(char::is_alphabetic) => self.function(name, rest, context),
                None => self.literal(name, context),
            },
        }
    }

    /// An upright word such as `tan`, set off from its neighbours.
    fn function(&mut self, name: &str, rest: &str, context: Context) {
        let is_spaced = context.is_on_baseline();
        let next_is_attached =
            rest.trim_start().starts_with(['(', '^', '_']) || rest.starts_with(r"\left");

        self.literal_if(is_spaced && self.after_operand, " ", context);
        self.literal(name, context);
        self.literal_if(is_spaced && !next_is_attached, " ", context);
    }

    /// A fraction on one line, with the brackets that keep its meaning.
    fn fraction(&mut self, rest: &mut &str, context: Context) {
        let numerator = take_argument(rest);
        let denominator = take_argument(rest);
        let is_factor = starts_with_factor(rest);

        self.literal_if(is_factor, "(", context);
        self.operand(numerator, numerator.contains(['+', '-']), context);
        self.literal("/", context);
        self.operand(denominator, !is_single(denominator), context);
        self.literal_if(is_factor, ")", context);
    }

    /// What stands under a root, or on one side of a fraction.
    fn operand(&mut self, tex: &str, needs_brackets: bool, context: Context) {
        self.literal_if(needs_brackets, "(", context);
        self.after_operand = false;
        self.group(tex, context);
        self.literal_if(needs_brackets, ")", context);
    }

    fn symbol(&mut self, symbol: char, context: Context) {
        let is_relation = matches!(symbol, '=' | '<' | '>' | '≤' | '≥' | '≠' | '≈' | '→');
        let is_operator = matches!(symbol, '+' | '−' | '±') && self.after_operand;
        let is_spaced = (is_relation || is_operator) && context.is_on_baseline();

        let is_letter = matches!(symbol, 'a'..='z' | 'A'..='Z' | 'α'..='ω' | 'ϕ' | 'ϑ' | 'ϵ');
        let style = Style {
            italic: is_letter && context.mode == Mode::Math,
            ..context.style
        };

        self.literal_if(is_spaced, " ", context);
        self.text.push(symbol, style);
        self.literal_if(is_spaced, " ", context);

        let closes_operand = matches!(symbol, ')' | ']' | '′' | '°' | '*' | '|');
        self.after_operand = symbol.is_alphanumeric() || closes_operand;
    }

    fn literal(&mut self, characters: &str, context: Context) {
        self.text.push_str(characters, context.style);
    }

    fn literal_if(&mut self, is_needed: bool, characters: &str, context: Context) {
        if is_needed {
            self.literal(characters, context);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_read_as_their_tex_means() {
        let cases = [
            (
                r"I_1 = 1.25\times10^{6}\,\mathrm{mm^{4}}",
                "I_1 = 1.25×10^6 mm^4",
            ),
            (r"\frac{3 l}{2}", "3l/2"),
            (r"\tfrac{3}{2} l", "(3/2)l"),
            (r"\frac{a+b}{2 L_1}", "(a + b)/(2L_1)"),
            (r"\sqrt{\frac{P}{EI}}", "√(P/(EI))"),
            (r"\frac{L}{\sqrt{2}}", "L/√2"),
            (r"\theta=-30^\circ", "θ = −30°"),
            (r"P_\mathrm{cr}\le1{,}200\,\%", "P_cr ≤ 1,200 %"),
            (r"\tan\left(k L\right)'", "tan(kL)′"),
            (r"\text{座屈 a_b}\;\unheard{x", "座屈 a_b unheard x"),
        ];

        for (tex, spoken) in cases {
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
    fn a_greek_letter_has_the_form_that_it_has_in_the_text() {
        let text = typeset(r"\phi\varphi\epsilon\varepsilon\theta\vartheta");

        assert_eq!(text.spoken(), "ϕφϵεθϑ");
        assert!(text.runs().all(|(_, style)| style.italic));
    }

    #[test]
    fn endless_nesting_still_shows_its_content() {
        let tex = format!("{}x\\", "{^".repeat(5000));

        assert!(typeset(&tex).spoken().contains('x'));
    }
}
