//! An author's text, with values filled in and any Tera logic run.

use std::borrow::Cow;

use super::math_in_text::{has_stray_dollar, next_math};
use super::printed::Conversion;
use super::stretches::stretches;
use super::verbatim::runs;
use crate::base::{Result, Wording};
use crate::expr::{Slot, Value};
use crate::mechanics::model::Ends;
use crate::problem::model::{
    Given, Logic, Markup, NON_STANDARD, Passage, Prose, Stretch, Variation,
};
use crate::problem::solve::Instance;
use crate::units::{System, Unit};

/// Whole numbers below this reach Tera as integers, which it prints without a decimal point.
const LARGEST_INTEGER: f64 = 1e15;

/// An author's own working of a step, in Markdown, with its arithmetic in one system of units.
pub(super) struct OwnWorking {
    pub text: String,
    /// The unit that its arithmetic gives the step in.
    pub unit: Unit,
    pub conversions: Vec<Conversion>,
}

impl Instance<'_> {
    /// The statement in Markdown.
    pub(crate) fn statement(&self, wording: &Wording) -> Result<String> {
        self.fill_in(&self.template.statement, wording)
    }

    /// The close of the worked solution in Markdown.
    pub(crate) fn remarks(&self, wording: &Wording) -> Result<Option<String>> {
        self.fill_in_optional(&self.template.remarks, wording)
    }

    /// What a student who made a mistake, or followed an alternative, is told, in Markdown.
    pub(crate) fn feedback(
        &self,
        variation: &Variation,
        wording: &Wording,
    ) -> Result<Option<String>> {
        self.fill_in_optional(&variation.feedback, wording)
    }

    /// The options of a choice or a selection in Markdown. A selection's end in one for none.
    pub(crate) fn options(&self, slot: Slot, wording: &Wording) -> Result<Vec<String>> {
        let mut texts = Vec::new();
        for option in self.template.names.options(slot) {
            texts.push(self.fill_in(&option.text, wording)?);
        }

        if let Value::Selection(_) = self.value_at(slot) {
            texts.push(wording.get("page.none_of_these").to_owned());
        }
        Ok(texts)
    }

    /// A text in the wording's language, with this instance's values.
    pub(in crate::problem) fn fill_in(&self, prose: &Prose, wording: &Wording) -> Result<String> {
        let passage = prose.versions.get(wording.lang());

        let filled = fill_passage(passage, prose.markup, self, wording);
        filled.map_err(|error| self.template.blame(error.at(&passage.span)))
    }

    pub(super) fn fill_in_optional(
        &self,
        prose: &Option<Prose>,
        wording: &Wording,
    ) -> Result<Option<String>> {
        match prose {
            Some(prose) => self.fill_in(prose, wording).map(Some),
            None => Ok(None),
        }
    }

    /// The `working` of the step at `slot`.
    pub(super) fn own_working(
        &self,
        working: &Prose,
        slot: Slot,
        wording: &Wording,
    ) -> Result<OwnWorking> {
        let passage = working.versions.get(wording.lang());

        let filled = fill_working(passage, slot, self, wording);
        filled.map_err(|error| self.template.blame(error.at(&passage.span)))
    }

    /// Whether a passage of Markdown has a `$` that starts no math, and is not that of a price.
    pub(in crate::problem) fn leaves_math_open(&self, passage: &Passage) -> bool {
        let Ok(marked) = after_logic(passage, self) else {
            return false;
        };

        runs(&marked).iter().any(|run| has_open_math(run.prose))
    }
}

fn has_open_math(mut rest: &str) -> bool {
    while let Some(found) = next_math(rest) {
        if has_stray_dollar(found.before) {
            return true;
        }
        rest = found.after;
    }
    has_stray_dollar(rest)
}

fn fill_passage(
    passage: &Passage,
    markup: Markup,
    instance: &Instance<'_>,
    wording: &Wording,
) -> Result<String> {
    let mut writer = Writer::new(passage, instance, wording);
    writer.write(&stretches_of(passage, markup, instance)?)?;

    Ok(match markup {
        Markup::Markdown => wording.numbers_in_markdown(writer.text),
        Markup::Tex => wording.numbers_in_tex(writer.text),
    })
}

fn fill_working(
    passage: &Passage,
    slot: Slot,
    instance: &Instance<'_>,
    wording: &Wording,
) -> Result<OwnWorking> {
    let names = &instance.template.names;
    let stretches = stretches_of(passage, Markup::Markdown, instance)?;

    let mut units = vec![names[slot].printed_unit()];
    for stretch in stretches.iter() {
        if let Stretch::Value {
            slot,
            in_arithmetic: true,
            ..
        } = *stretch
        {
            units.push(names[slot].printed_unit());
        }
    }
    let system = System::of(units);

    let mut writer = Writer::new(passage, instance, wording);
    writer.system = Some(system);
    writer.write(&stretches)?;

    Ok(OwnWorking {
        text: wording.numbers_in_markdown(writer.text),
        unit: unit_in_text(names[slot].printed_unit(), system),
        conversions: writer.conversions,
    })
}

/// An author knows whether an angle belongs in degrees, so pure numbers keep their units.
fn unit_in_text(own: &Unit, system: System) -> Unit {
    if own.dimension().is_none() {
        own.clone()
    } else {
        system.unit_for(own)
    }
}

fn stretches_of<'p>(
    passage: &'p Passage,
    markup: Markup,
    instance: &Instance<'_>,
) -> Result<Cow<'p, [Stretch]>> {
    let slot_count = instance.template.names.definitions.len();
    let take_apart = |marked: &str| stretches(marked, markup, slot_count);

    Ok(match &passage.logic {
        Some(logic) => Cow::Owned(take_apart(&run(logic, instance)?)),
        None => Cow::Borrowed(
            passage
                .stretches
                .get_or_init(|| take_apart(&passage.marked)),
        ),
    })
}

fn after_logic<'p>(passage: &'p Passage, instance: &Instance<'_>) -> Result<Cow<'p, str>> {
    match &passage.logic {
        Some(logic) => run(logic, instance).map(Cow::Owned),
        None => Ok(Cow::Borrowed(&passage.marked)),
    }
}

fn run(logic: &Logic, instance: &Instance<'_>) -> Result<String> {
    let mut context = tera::Context::new();

    for &slot in &logic.reads {
        let name = instance.template.names.name(slot).to_owned();

        if let Value::Truth(truth) = instance.value_at(slot) {
            context.insert(name, truth);
        } else if let Some(quantity) = instance.quantity_at(slot, 0) {
            insert_number(&mut context, name, quantity.numeral.value());
        } else {
            context.insert(name, &instance.text_at(slot)?);
        }
    }

    logic.script.run(&context)
}

fn insert_number(context: &mut tera::Context, name: String, number: f64) {
    if number.fract() == 0.0 && number.abs() < LARGEST_INTEGER {
        context.insert(name, &(number as i64));
    } else {
        context.insert(name, &number);
    }
}

/// Copies marked text, putting values in the marked places.
struct Writer<'a> {
    text: String,
    instance: &'a Instance<'a>,
    wording: &'a Wording,
    /// What the values in arithmetic are converted to, if they are.
    system: Option<System>,

    conversions: Vec<Conversion>,
}

impl<'a> Writer<'a> {
    fn new(passage: &Passage, instance: &'a Instance<'a>, wording: &'a Wording) -> Self {
        Self {
            text: String::with_capacity(passage.marked.len() * 2),
            instance,
            wording,
            system: None,

            conversions: Vec::new(),
        }
    }

    fn write(&mut self, stretches: &[Stretch]) -> Result<()> {
        for stretch in stretches {
            match *stretch {
                Stretch::Text(ref text) => self.text.push_str(text),
                Stretch::Opening(fence) => self.open_math(fence),
                Stretch::Verbatim(slot) => self.write_words(slot, Markup::Markdown)?,
                Stretch::Value {
                    slot,
                    markup,
                    in_arithmetic,
                } => match self.instance.value_at(slot) {
                    Value::Number(_) => self.write_number(slot, markup, in_arithmetic)?,
                    _ => self.write_words(slot, markup)?,
                },
            }
        }
        Ok(())
    }

    /// Continues math that has just closed, since `$a$$b$` would not parse.
    fn open_math(&mut self, fence: &str) {
        let text = &mut self.text;
        let follows_inline_math =
            text.ends_with('$') && !text.ends_with("$$") && !text.ends_with("\\$");

        if fence == "$" && follows_inline_math {
            text.pop();
            text.push(' ');
        } else {
            text.push_str(fence);
        }
    }

    fn write_words(&mut self, slot: Slot, markup: Markup) -> Result<()> {
        let words = self.in_words(slot)?;
        match markup {
            Markup::Markdown => self.text.push_str(&words),
            Markup::Tex => self.text.push_str(&format!(r"\text{{{words}}}")),
        }
        Ok(())
    }

    fn write_number(&mut self, slot: Slot, markup: Markup, in_arithmetic: bool) -> Result<()> {
        let conversion = if in_arithmetic {
            self.conversion(slot)
        } else {
            None
        };

        let tex = match conversion {
            Some(conversion) => {
                let tex = conversion.converted.tex();
                self.conversions.push(conversion);
                Cow::Owned(tex)
            }
            None => Cow::Borrowed(&self.instance.value_tex(slot)?.tex),
        };

        match markup {
            Markup::Markdown => {
                self.open_math("$");
                self.text.push_str(&tex);
                self.text.push('$');
            }
            Markup::Tex => self.text.push_str(&tex),
        }
        Ok(())
    }

    /// The value in the unit that the arithmetic being written needs, if that is not its own.
    fn conversion(&self, slot: Slot) -> Option<Conversion> {
        let definition = &self.instance.template.names[slot];
        if definition.symbolic {
            return None;
        }

        let unit = unit_in_text(definition.printed_unit(), self.system?);
        if unit == *definition.printed_unit() {
            return None;
        }

        let converted = self.instance.printed().quantity_in(slot, &unit)?;
        Some(Conversion { slot, converted })
    }

    /// A value without TeX, in the reader's language where it has a translation.
    fn in_words(&self, slot: Slot) -> Result<String> {
        let instance = self.instance;

        if let Some(index) = instance.chosen(slot) {
            let mut options = instance.options(slot, self.wording)?;
            return Ok(options.swap_remove(index));
        }

        if let Value::Selection(_) = instance.value_at(slot) {
            let ticked = instance.ticked(slot)?;
            let options = instance.options(slot, self.wording)?;
            let texts: Vec<&str> = ticked.iter().map(|&index| &*options[index]).collect();
            return Ok(texts.join(self.wording.get("page.list_separator")));
        }

        if let Value::Label(label) = instance.value_at(slot)
            && Ends::from_name(label).is_some()
        {
            return Ok(self.wording.get(&["ends.", label].concat()).to_owned());
        }

        if let Some(param) = instance.template.names.param(slot)
            && param.names_rows
            && instance.given_at(slot).and_then(Given::label) == Some(NON_STANDARD)
        {
            return Ok(self.wording.get("page.non_standard").to_owned());
        }

        match instance.given_at(slot) {
            Some(Given::Label(label)) => Ok(label.get(self.wording.lang()).clone()),
            _ => instance.text_at(slot),
        }
    }
}
