//! Command lines that show a template or an instance again.

use super::bank::BUILT_IN_PREFIX;
use super::{Instance, Template};

impl Instance<'_> {
    /// The command that shows this instance again.
    pub(crate) fn solve_command(&self) -> String {
        let sets = self
            .printed_params()
            .map(|(name, text)| format!(" --set {}", shell_word(&format!("{name}={text}"))));
        format!(
            "{}{}",
            self.template.command("solve"),
            sets.collect::<String>()
        )
    }
}

impl Template {
    /// The start of a command that names this template: by id if it is built in, or else by path.
    pub(crate) fn command(&self, verb: &str) -> String {
        let source = &*self.origin.source.name;
        let name = if source.starts_with(BUILT_IN_PREFIX) {
            &self.id
        } else {
            source
        };
        let units = self
            .origin
            .unit_system
            .map(|system| format!(" --unit-system {}", system.name()));
        format!(
            "strutset {verb} {}{}",
            shell_word(name),
            units.unwrap_or_default()
        )
    }
}

/// `text` as one argument in a shell.
pub(crate) fn shell_word(text: &str) -> String {
    match text
        .chars()
        .filter(|sign| !(sign.is_alphanumeric() || "-_./=".contains(*sign)))
        .collect::<String>()
    {
        special if special.is_empty() => text.to_owned(),
        special if special.contains(['$', '`', '"', '!']) => {
            format!("'{}'", text.replace('\'', r"'\''"))
        }
        _ => format!("\"{text}\""),
    }
}
