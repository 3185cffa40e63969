//! Slips of the pen that still make a template, though not the one that was meant.

use super::fault::Fault;
use crate::base::yaml::{self, Scalar, ShortOr};
use crate::base::{Source, Span};
use crate::problem::model::{Prose, Template};
use crate::problem::solve::Instance;
use crate::problem::spec::{ParamSpec, TemplateSpec};

/// `draw` settles which branches of a text's logic are read.
pub(super) fn find(template: &Template, draw: Option<&Instance<'_>>) -> Vec<Fault> {
    let source = &template.origin.source;
    let mut faults = Vec::from_iter(guessed_encoding(source));
    faults.extend(millipascals(&source.text));
    faults.extend(in_shared_tables(template));

    if let Some(draw) = draw {
        for text in texts(template) {
            faults.extend(unclosed_math(text, draw));
        }
    }

    // A loaded template no longer knows how its values were spelt.
    let Ok(spec) = yaml::read::<TemplateSpec>(source) else {
        return faults;
    };

    let in_other_units = spec.unit_systems.values().flat_map(|it| it.params.values());
    for param in spec.params.values().chain(in_other_units) {
        faults.extend(decimal_comma(param));
    }

    let tolerances = spec.ask.values().flatten().map(|ask| &ask.tolerance);
    let margins = spec.verify.values().map(|check| &check.within);
    for written in tolerances.chain(margins).flatten() {
        faults.extend(missing_per_cent(written));
    }
    faults
}

/// A fault has its place in the template, so these stand where it names the table's file.
fn in_shared_tables(template: &Template) -> Vec<Fault> {
    let origin = &template.origin;
    let mut faults = Vec::new();

    for (name, table) in &origin.tables {
        let start = origin.source.text.find(name).unwrap_or(0);
        let slips = [guessed_encoding(table), millipascals(&table.text)];

        for slip in slips.into_iter().flatten() {
            let cause = format!("{name}: {}", slip.cause);
            faults.push(Fault::new(&(start..start + name.len()), cause, slip.remedy));
        }
    }
    faults
}

fn guessed_encoding(source: &Source) -> Option<Fault> {
    let encoding = source.guessed_encoding?;
    let (start, first) = source.text.char_indices().find(|(_, it)| !it.is_ascii())?;

    Some(Fault::new(
        &(start..start + first.len_utf8()),
        format!("the file is not in UTF-8, and was read as {encoding}, which is a guess"),
        "save it as UTF-8",
    ))
}

/// Only a viscosity, in mPa·s, is ever meant to be so small.
fn millipascals(text: &str) -> Option<Fault> {
    const UNIT: &str = "mPa";

    let is_slip = |&(start, _): &(usize, &str)| {
        let line = text[..start].rsplit('\n').next().unwrap_or_default();
        let after = &text[start + UNIT.len()..];
        let next_word = after.trim_start_matches(['*', '·', '.', ' ']);
        let mut next_words = next_word.split(|sign: char| !sign.is_alphabetic());

        let is_in_word =
            line.ends_with(char::is_alphabetic) || after.starts_with(char::is_alphabetic);
        let is_comment = line.starts_with('#') || line.contains(" #");
        !is_in_word && !is_comment && next_words.next() != Some("s")
    };
    let (start, _) = text.match_indices(UNIT).find(is_slip)?;

    Some(Fault::new(
        &(start..start + UNIT.len()),
        "`mPa` is a millipascal, a thousand million times less than `MPa`",
        "write `MPa`",
    ))
}

fn texts(template: &Template) -> Vec<&Prose> {
    let names = &template.names;
    let mut texts = template.sheet_texts();

    texts.extend(&template.remarks);
    for step in names.slots().filter_map(|slot| names.step(slot)) {
        texts.extend(&step.why);
        texts.extend(&step.working);
    }
    for variation in template.mistakes.iter().chain(&template.alternatives) {
        texts.extend(&variation.feedback);
    }
    texts
}

fn unclosed_math(text: &Prose, draw: &Instance<'_>) -> Option<Fault> {
    let mut passages = text.languages().map(|language| text.versions.get(language));
    let unclosed = passages.find(|passage| draw.leaves_math_open(passage))?;

    Some(Fault::new(
        &unclosed.span,
        "a `$` in this text is not closed, so its math is printed as plain text",
        r"close it, or write `\$` for a dollar sign",
    ))
}

/// One entry of a list of values.
struct Entry<'a> {
    text: &'a str,
    span: &'a Span,
}

impl Entry<'_> {
    /// Whether only a comma stands between its digits and those of the `next`.
    fn runs_into(&self, next: &Self) -> bool {
        let is_whole = self.text.parse::<i64>().is_ok();
        let leads_with_digit = next.text.starts_with(|it: char| it.is_ascii_digit());

        is_whole
            && leads_with_digit
            && !next.text.contains('.')
            && self.span.end + 1 == next.span.start
    }

    fn number(&self) -> Option<f64> {
        self.text.split(' ').next()?.parse().ok()
    }
}

/// `[42,7]` is two values, where 42.7 was meant.
pub(crate) fn decimal_comma(param: &ParamSpec) -> Option<Fault> {
    let ShortOr::Full(draw) = param else {
        return None;
    };

    let mut entries = Vec::new();
    for value in draw.values.as_ref()? {
        if let ShortOr::Short(Scalar { text, span, .. }) = value {
            entries.push(Entry { text, span });
        }
    }

    let [whole, fraction] = entries.array_windows().find(|[a, b]| a.runs_into(b))?;
    if is_plainly_a_list(&entries) {
        return None;
    }

    let (left, right) = (whole.text, fraction.text);
    Some(Fault::new(
        &(whole.span.start..fraction.span.end),
        format!("`{left},{right}` is read as two values, {left} and {right}"),
        format!("write `{left}.{right}` for one value, or put a space after the comma for two"),
    ))
}

/// Whether the entries read better as they are than joined in pairs, as `[40,45,50]` does.
fn is_plainly_a_list(entries: &[Entry<'_>]) -> bool {
    let has_leading_zero = |it: &Entry<'_>| it.text.starts_with('0') && it.number() >= Some(1.0);
    if entries.iter().any(has_leading_zero) {
        return false;
    }

    let numbers: Vec<_> = entries.iter().map(Entry::number).collect();
    if numbers.is_sorted() {
        return true;
    }

    let has_no_spaces = entries
        .array_windows()
        .all(|[a, b]| a.span.end + 1 == b.span.start);
    let (pairs, odd_one) = entries.as_chunks();
    let is_no_decimal =
        |[a, b]: &[Entry<'_>; 2]| !a.runs_into(b) || (b.text.len() > 1 && b.text.ends_with('0'));
    let counts_down = numbers.iter().rev().is_sorted()
        && entries
            .iter()
            .all(|it| it.text.len() == entries[0].text.len());

    has_no_spaces && (!odd_one.is_empty() || pairs.iter().any(is_no_decimal) || counts_down)
}

/// `tolerance: 2` is 2 of the step's unit. A distance under one is taken to be meant.
pub(crate) fn missing_per_cent(written: &Scalar) -> Option<Fault> {
    let text = written.text.trim();
    if text.parse::<f64>().ok()? < 1.0 {
        return None;
    }

    Some(Fault::new(
        &written.span,
        format!("a bare `{text}` is a distance in the step's unit, not {text} %"),
        format!("write `{text}%`; for a distance, add its unit or write `±{text}`"),
    ))
}
