//! An author's text, with values filled in and any Tera logic run.

use super::param::Given;
use super::spec::TextSpec;
use super::{Instance, Localized};
use crate::base::sandbox::Script;
use crate::base::yaml::Scalar;
use crate::base::{Error, Lang, Language, Result, Span, Wording, did_you_mean, limits};
use crate::expr::{Slot, Value};
use crate::mechanics::model::Ends;

/// Stands on both sides of a slot's number, where its value is to go.
const MARK: char = '\u{e000}';

/// Which names a text may quote.
#[derive(Clone, Copy)]
pub(super) struct Vocabulary<'a> {
    pub names: &'a [std::sync::Arc<str>],
    /// Why a name is not allowed here, if it is not.
    pub refusal: &'a dyn Fn(Slot) -> Option<Error>,
}

impl Vocabulary<'_> {
    fn slot(&self, name: &str, span: &Span) -> Result<Slot> {
        let slot = self
            .names
            .iter()
            .position(|known| &**known == name)
            .map(Slot)
            .ok_or_else(|| {
                let allowed =
                    (0..self.names.len()).filter(|&index| (self.refusal)(Slot(index)).is_none());
                Error::new(format!("unknown name `{name}`"))
                    .help(did_you_mean(name, allowed.map(|index| &self.names[index])))
                    .at(span)
            })?;
        (self.refusal)(slot).map_or(Ok(slot), |error| Err(error.at(span)))
    }
}

#[derive(Debug, Default)]
pub(super) struct Prose {
    bodies: Localized<Body>,
    /// The whole text is TeX, not Markdown.
    is_tex: bool,
}

#[derive(Debug, Default)]
struct Body {
    /// The text, with each `<< name >>` turned into a marked slot number.
    marked: String,
    /// The Tera that is left after that, with the names it reads.
    script: Option<(Script, Vec<Slot>)>,
    span: Span,
}

impl Prose {
    pub fn markdown(spec: &TextSpec, vocabulary: Vocabulary<'_>) -> Result<Self> {
        Ok(Self {
            bodies: Localized::compile(spec, |text| Body::compile(text, vocabulary))?,
            is_tex: false,
        })
    }

    pub fn tex(spec: &TextSpec, vocabulary: Vocabulary<'_>) -> Result<Self> {
        Ok(Self {
            is_tex: true,
            ..Self::markdown(spec, vocabulary)?
        })
    }

    /// The languages that it is written in.
    pub fn languages(&self) -> impl Iterator<Item = Language> {
        self.bodies.languages()
    }

    /// The names that it prints, or that decide its wording, in English.
    pub fn quoted(&self) -> impl Iterator<Item = Slot> {
        let body = self.bodies.get(Lang::En);
        let printed = body
            .marked
            .split(MARK)
            .skip(1)
            .step_by(2)
            .filter_map(|number| number.parse().ok().map(Slot));
        printed.chain(body.script.iter().flat_map(|(_, read)| read).copied())
    }

    pub fn render(&self, instance: &Instance<'_>, wording: &Wording) -> Result<String> {
        let body = self.bodies.get(wording.lang());
        let filled = body.run(instance).and_then(|marked| {
            let mut filled = Filled {
                text: String::with_capacity(marked.len() * 2),
                instance,
                wording,
            };
            if self.is_tex {
                filled.push(marked.trim().trim_matches('$'), true)
            } else {
                filled.markdown(marked.trim())
            }?;
            Ok(filled.text)
        });
        filled.map_err(|error| instance.template.blame(error.at(&body.span)))
    }
}

impl Body {
    fn compile(written: &Scalar, vocabulary: Vocabulary<'_>) -> Result<Self> {
        written.within(limits::PROSE_BYTES, "text")?;
        let text = &written.text;
        // In double quotes YAML reads `\theta` as a tab and "heta", without complaint.
        if text.contains(|character: char| character.is_control() && character != '\n')
            && written.has_escapes()
        {
            return Err(written
                .error("a backslash in double quotes has turned into a control character")
                .help("use single quotes for TeX, as in '$\\theta$'"));
        }
        refuse_other_delimiters(written, vocabulary)?;
        let has_logic = text.contains("<%");
        let (mut marked, mut done) = (String::new(), 0);
        for (start, _) in text.match_indices("<<") {
            let Some((inside, _)) = text[start + 2..].split_once(">>").filter(|_| start >= done)
            else {
                continue;
            };
            let (name, end) = (inside.trim(), start + inside.len() + 4);
            let is_name = name.starts_with(char::is_alphabetic)
                && name
                    .chars()
                    .all(|letter| letter.is_alphanumeric() || letter == '_');
            // Beside logic, an unknown name may be a loop's variable, which is for Tera to judge.
            if is_name && (!has_logic || vocabulary.names.iter().any(|known| &**known == name)) {
                let slot = vocabulary.slot(name, &written.place(start..end))?;
                marked.push_str(&format!(
                    "{}{MARK}{}{MARK}",
                    &text[done..start].replace(MARK, ""),
                    slot.0
                ));
                done = end;
            }
        }
        marked.push_str(&text[done..].replace(MARK, ""));
        let mut script = None;
        if has_logic || marked.contains("<<") || marked.contains("<#") {
            let compiled = Script::compile(&marked).map_err(|error| error.at(&written.span))?;
            let read = compiled
                .variables()
                .iter()
                .map(|name| vocabulary.slot(name, &written.span))
                .collect::<Result<_>>()?;
            script = Some((compiled, read));
        }
        Ok(Self {
            marked,
            script,
            span: written.span.clone(),
        })
    }

    fn run(&self, instance: &Instance<'_>) -> Result<std::borrow::Cow<'_, str>> {
        let Some((script, read)) = &self.script else {
            return Ok(self.marked.as_str().into());
        };
        let names = &instance.template.names;
        let mut context = tera::Context::new();
        for &slot in read {
            let name = names.name(slot).to_owned();
            match (
                instance.value_at(slot),
                instance
                    .quantity_at(slot, 0)
                    .map(|quantity| quantity.numeral.value()),
            ) {
                (Value::Truth(truth), _) => context.insert(name, truth),
                (_, Some(number)) if number.fract() == 0.0 && number.abs() < 1e15 => {
                    context.insert(name, &(number as i64))
                }
                (_, Some(number)) => context.insert(name, &number),
                _ => context.insert(name, &instance.text_at(slot)?),
            }
        }
        script.run(&context).map(Into::into)
    }
}

/// `{{ L }}` would be printed as it stands. In TeX, doubled braces follow a command, a script or another group.
fn refuse_other_delimiters(written: &Scalar, vocabulary: Vocabulary<'_>) -> Result<()> {
    for (start, _) in written.text.match_indices("{{") {
        let is_tex = written.text[..start]
            .ends_with(|last: char| last.is_ascii_alphabetic() || "^_{}".contains(last));
        let Some((inside, _)) = written.text[start + 2..]
            .split_once("}}")
            .filter(|_| !is_tex)
        else {
            continue;
        };
        if let Some(name) = vocabulary
            .names
            .iter()
            .find(|name| ***name == *inside.trim())
        {
            let place = written.place(start..start + inside.len() + 4);
            return Err(Error::new("double braces do not print a value")
                .help(format!("write `<< {name} >>`"))
                .at(&place));
        }
    }
    Ok(())
}

/// Text being filled in.
struct Filled<'a> {
    text: String,
    instance: &'a Instance<'a>,
    wording: &'a Wording,
}

impl Filled<'_> {
    fn markdown(&mut self, mut rest: &str) -> Result<()> {
        while let Some((before, fence, math, after)) = next_math(rest) {
            self.push(before, false)?;
            self.open_math(fence);
            // Markdown does not see math in `$ x $`.
            self.push(math.trim(), true)?;
            self.text.push_str(fence);
            rest = after;
        }
        self.push(rest, false)
    }

    /// Continues math that has just closed, since `$a$$b$` would not parse.
    fn open_math(&mut self, fence: &str) {
        if fence == "$"
            && self.text.ends_with('$')
            && !self.text.ends_with("$$")
            && !self.text.ends_with("\\$")
        {
            self.text.pop();
            self.text.push(' ');
        } else {
            self.text.push_str(fence);
        }
    }

    fn push(&mut self, marked: &str, in_math: bool) -> Result<()> {
        for (index, piece) in marked.split(MARK).enumerate() {
            let slots = self.instance.template.names.entries.len();
            match piece
                .parse()
                .ok()
                .filter(|&slot| index % 2 == 1 && slot < slots)
            {
                Some(slot) => self.push_value(Slot(slot), in_math)?,
                None => self.text.push_str(piece),
            }
        }
        Ok(())
    }

    fn push_value(&mut self, slot: Slot, in_math: bool) -> Result<()> {
        let (instance, wording) = (self.instance, self.wording);
        let words = match (instance.value_at(slot), instance.chosen(slot)) {
            (Value::Number(_), _) => {
                let tex = instance.value_tex(slot, 0)?.tex;
                if in_math {
                    self.text.push_str(&tex);
                } else {
                    self.open_math("$");
                    self.text.push_str(&tex);
                    self.text.push('$');
                }
                return Ok(());
            }
            (_, Some(index)) => instance.options(slot, wording)?.swap_remove(index),
            (Value::Label(label), _) if Ends::from_name(label).is_some() => {
                wording.get(&format!("ends.{label}")).to_owned()
            }
            _ => match instance.given.get(slot.0) {
                Some(Given::Label(label)) => label.get(wording.lang()).clone(),
                _ => instance.text_at(slot)?,
            },
        };
        self.text.push_str(&if in_math {
            format!(r"\text{{{words}}}")
        } else {
            words
        });
        Ok(())
    }
}

/// The text before the next math, its fence, the math, and the text after it.
fn next_math(text: &str) -> Option<(&str, &str, &str, &str)> {
    let dollars = |from: usize| {
        text[from..]
            .match_indices('$')
            .map(move |(at, _)| from + at)
            .filter(|&at| !text[..at].ends_with('\\'))
    };
    dollars(0).find_map(|open| {
        let fence = if text[open..].starts_with("$$") {
            "$$"
        } else {
            "$"
        };
        let close = dollars(open + fence.len()).next()?;
        let (math, after) = (
            &text[open + fence.len()..close],
            text[close..].strip_prefix(fence)?,
        );
        let is_price = math.ends_with(' ') && after.starts_with(|next: char| next.is_ascii_digit());
        (!math.contains("\n\n") && !is_price).then(|| (&text[..open], fence, math, after))
    })
}
