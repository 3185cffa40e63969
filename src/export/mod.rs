//! The issued problems as question pools for a course site, and in `delivery` each student's own
//! files on their way to them.
//!
//! `pool` gathers the distinct variants, and `question` puts one into HTML with the answers that
//! earn marks. `moodle` and `canvas` spell that in each site's format, and note in [`Changes`] what
//! the site cannot do.
//!
//! A new site is a file or folder with a [`SiteFormat`], which [`Site::format`] names.

mod canvas;
mod changes;
mod choices;
pub(crate) mod delivery;
mod exporter;
mod html;
mod moodle;
mod pool;
mod question;
mod quiz;
mod ranges;
mod solution;
mod undated;
mod xml;

use std::fs::File;
use std::io::BufWriter;
use std::path::Path;

pub(crate) use self::changes::Changes;
use self::exporter::{Exporter, SiteFormat};
pub(crate) use self::pool::Pool;
pub(crate) use self::quiz::Export;
use crate::base::Result;

/// A course site.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Site {
    /// Moodle XML, for the question bank.
    Moodle,
    /// A QTI 1.2 package, for Classic Quizzes.
    Canvas,
}

impl Site {
    fn format(self) -> SiteFormat {
        match self {
            Self::Moodle => moodle::FORMAT,
            Self::Canvas => canvas::FORMAT,
        }
    }

    /// In lower case.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Moodle => "moodle",
            Self::Canvas => "canvas",
        }
    }

    pub(crate) fn file_name(self) -> &'static str {
        self.format().file_name
    }
}

impl Export<'_> {
    /// Writes the site's file, which errors call `path`. `on_variant` is called as each is made.
    pub fn write(
        &self,
        site: Site,
        out: &mut BufWriter<File>,
        path: &Path,
        on_variant: &(dyn Fn() + Sync),
    ) -> Result<Changes> {
        let exporter = Exporter {
            export: self,
            path,
            on_variant,
        };

        let mut changes = self.changes_on_every_site();
        (site.format().write)(&exporter, out, &mut changes)?;
        Ok(changes)
    }
}
