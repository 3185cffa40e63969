//! Audits a template, with its figures drawn as a student would see them.

use crate::base::{Error, Result, Wording, counted};
use crate::problem::scene::Audience;
use crate::problem::{Audit, Fault, Instance, Template};
use crate::render::figure::{Content, draw};

pub(super) fn audit(template: &Template) -> Audit {
    Audit::of(template, read_figures)
}

/// What `check` would warn of in these templates, a sentence each.
pub(in crate::commands) fn faults_of<'t>(
    templates: impl IntoIterator<Item = &'t Template>,
) -> Vec<String> {
    let mut warnings = Vec::new();
    let mut audited = Vec::new();

    for template in templates {
        // The built-in bank is held to `check --strict` before it is shipped.
        let file = &template.origin.source.name;
        if template.is_built_in() || audited.contains(&file) {
            continue;
        }

        audited.push(file);
        for fault in audit(template).faults {
            let warning = format!("`{}`: {fault}", template.id());

            if !warnings.contains(&warning) {
                warnings.push(warning);
            }
        }
    }
    warnings
}

/// The error that `--strict` makes of a template's faults.
pub(super) fn refusal(template: &Template, faults: &[Fault]) -> Error {
    let error = match faults {
        [only] => Error::new(&only.cause).at(&only.span).help(&only.remedy),
        _ => {
            let count = counted(faults.len(), "fault");
            let mut error = Error::new(format!("`{}` has {count}", template.id()));
            let mut remedies = Vec::new();

            for (number, fault) in (1..).zip(faults) {
                error = error.label(fault.span.clone(), format!("({number}) {}", fault.cause));
                remedies.push(format!("({number}) {}", fault.remedy));
            }
            error.help(remedies.join("\n"))
        }
    };
    template.blame(error)
}

/// The descriptions and labels of a sheet's figures. A length that is only drawn to scale is in
/// neither.
fn read_figures(instance: &Instance<'_>, wording: &Wording) -> Result<String> {
    let mut words = String::new();

    for scene in instance.scenes(Audience::Sheet, wording)? {
        let figure = draw(&scene, wording)?;
        words += &figure.alt;

        if let Content::Svg(svg) = &figure.content {
            let after_tags = svg.split('<').filter_map(|tag| tag.split_once('>'));
            words.extend(after_tags.map(|(_, text)| text));
        }
    }
    Ok(words)
}
