//! Reads an author's texts, and marks the places for values in them.

use super::declare::is_name;
use super::reader::Reader;
use crate::base::sandbox::{Script, value_tags};
use crate::base::yaml::Scalar;
use crate::base::{Error, Result, Span, limits};
use crate::problem::model::{Localized, Logic, Markup, Passage, Prose, SLOT_MARK};
use crate::problem::spec::TextSpec;

impl Reader<'_> {
    pub fn markdown(self, spec: &TextSpec) -> Result<Prose> {
        compile(spec, Markup::Markdown, self)
    }

    pub fn optional_markdown(self, spec: &Option<TextSpec>) -> Result<Option<Prose>> {
        spec.as_ref().map(|spec| self.markdown(spec)).transpose()
    }

    pub fn tex(self, spec: &TextSpec) -> Result<Prose> {
        compile(spec, Markup::Tex, self)
    }

    pub fn optional_tex(self, spec: &Option<TextSpec>) -> Result<Option<Prose>> {
        spec.as_ref().map(|spec| self.tex(spec)).transpose()
    }
}

fn compile(spec: &TextSpec, markup: Markup, reader: Reader<'_>) -> Result<Prose> {
    let mut versions = Vec::new();
    for (language, written) in spec.versions() {
        versions.push((language, passage(written, reader)?));
    }

    Ok(Prose {
        versions: Localized::of(versions),
        markup,
    })
}

fn passage(written: &Scalar, reader: Reader<'_>) -> Result<Passage> {
    written.within(limits::PROSE_BYTES, "text")?;
    refuse_lost_backslash(written)?;
    refuse_double_braces(written, reader)?;

    let marked = mark_names(written, reader)?;

    let needs_tera = has_statements(written) || marked.contains("<<") || marked.contains("<#");
    let logic = if needs_tera {
        Some(logic(&marked, &written.span, reader)?)
    } else {
        None
    };

    Ok(Passage {
        stretches: Default::default(),
        marked,
        logic,
        span: written.span.clone(),
    })
}

fn has_statements(written: &Scalar) -> bool {
    written.text.contains("<%")
}

/// In double quotes YAML reads `\theta` as a tab and "heta", without complaint.
fn refuse_lost_backslash(written: &Scalar) -> Result<()> {
    let is_control = |character: char| character.is_control() && character != '\n';

    if written.text.contains(is_control) && written.has_escapes() {
        return Err(written
            .error("a backslash in double quotes has turned into a control character")
            .help("use single quotes for TeX, as in '$\\theta$'"));
    }
    Ok(())
}

/// `{{ L }}` would be printed as it stands.
fn refuse_double_braces(written: &Scalar, reader: Reader<'_>) -> Result<()> {
    // In TeX, doubled braces follow a command, a script or another group.
    let leads_tex_group = |last: char| last.is_ascii_alphabetic() || "^_{}".contains(last);

    for (start, open) in written.text.match_indices("{{") {
        let (before, from_braces) = written.text.split_at(start);
        let Some((inside, after)) = from_braces[open.len()..].split_once("}}") else {
            break;
        };

        let name = inside.trim();
        if !before.ends_with(leads_tex_group) && reader.knows(name) {
            return Err(Error::new("double braces do not print a value")
                .help(format!("write `<< {name} >>`"))
                .at(&written.place(start..written.text.len() - after.len())));
        }
    }

    Ok(())
}

/// The text with each `<< name >>` turned into its slot's number between marks.
fn mark_names(written: &Scalar, reader: Reader<'_>) -> Result<String> {
    let text = &written.text;
    let has_statements = has_statements(written);
    let mut marked = String::new();
    let mut copied_to = 0;

    for (span, name) in value_tags(text).map_err(|error| error.at(&written.span))? {
        // Beside statements, an unknown name may be a loop's variable, which is for Tera to judge.
        if !is_name(name) || (has_statements && !reader.knows(name)) {
            continue;
        }

        let slot = reader.quoted_slot(name, &written.place(span.clone()))?;
        let before = text[copied_to..span.start].replace(SLOT_MARK, "");

        marked.push_str(&format!("{before}{SLOT_MARK}{}{SLOT_MARK}", slot.0));
        copied_to = span.end;
    }

    marked.push_str(&text[copied_to..].replace(SLOT_MARK, ""));
    Ok(marked)
}

fn logic(marked: &str, span: &Span, reader: Reader<'_>) -> Result<Logic> {
    let script = Script::compile(marked).map_err(|error| error.at(span))?;

    let mut reads = Vec::new();
    for name in script.variables().iter() {
        reads.push(reader.quoted_slot(name, span)?);
    }

    Ok(Logic { script, reads })
}
