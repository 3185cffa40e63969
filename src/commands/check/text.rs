//! The findings as `strutset check` prints them.

use std::fmt;

use super::findings::{Findings, MistakeFindings, PartFindings};
use super::spread::{listed, percent};
use crate::base::counted;

impl Findings {
    /// A line for what copying earns, and for each set of options or branches.
    fn spread_lines(&self) -> Vec<String> {
        let mut lines = Vec::new();

        let copied = "one student's answers, copied, earn the class";
        if let Some(share) = self.copied_share {
            lines.push(format!("{copied} {} of the numeric points", percent(share)));
        } else if let Some(share) = self.copied_share_of_all {
            lines.push(format!("{copied} {} of the points", percent(share)));
        }

        for part in &self.parts {
            if !part.options.is_empty() {
                lines.push(format!(
                    "options of {}: {}",
                    part.step,
                    listed(&part.options)
                ));
            }
            if let Some(ties) = part.ties {
                lines.push(format!("{} has a tie in {}", part.step, percent(ties)));
            }
        }

        lines.extend(self.branches.iter().map(ToString::to_string));
        lines
    }
}

impl fmt::Display for Findings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sheets = match self.distinct_sheets {
            count if count < 1.5 => "every sheet is the same".to_owned(),
            count if count < 1e6 => format!("about {count} distinct sheets"),
            count => format!("about {count:.1e} distinct sheets"),
        };
        let spread = format!("`require` accepts {}; {sheets}", percent(self.accepted));

        if let Some(system) = self.unit_system {
            write!(f, "  in {system} units: ok; {spread}")?;
        } else {
            let draws = counted(self.draws, "draw");
            let examples = counted(self.examples, "example");
            write!(f, "{}: ok over {draws} and {examples}\n  {spread}", self.id)?;
            for part in &self.parts {
                write!(f, "\n  {part}")?;
            }
            for mistake in &self.mistakes {
                write!(f, "\n  {mistake}")?;
            }
        }

        let indent = if self.unit_system.is_some() {
            "    "
        } else {
            "  "
        };
        for line in self.spread_lines() {
            write!(f, "\n{indent}{line}")?;
        }

        for warning in &self.warnings {
            let is_fault = self.faults.contains(warning);
            let heading = if is_fault { "warning" } else { "note" };
            write!(f, "\n  {heading}: {warning}")?;
        }
        Ok(())
    }
}

impl fmt::Display for PartFindings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let route = self.route.as_deref().unwrap_or("not verified");
        write!(f, "{}: {route}", self.step)?;

        if let Some(reason) = &self.reason {
            let link = if self.route.is_some() { ", but" } else { ":" };
            write!(f, "{link} {reason}")?;
        }

        match self.commonest_option {
            Some(share) => write!(f, "; its commonest option is right in {}", percent(share)),
            None => Ok(()),
        }
    }
}

impl fmt::Display for MistakeFindings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "mistake {}: cannot be told from the right answer in {} of draws",
            self.name,
            percent(self.unseen)
        )
    }
}
