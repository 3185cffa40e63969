//! The folder that an export is made from.

use std::path::{Path, PathBuf};

use crate::base::Result;
use crate::course::{Folder, Record};
use crate::grading::history::History;
use crate::render::Theme;

pub(super) struct Source {
    pub folder: Folder,
    pub record: Record,
    pub history: History,
    pub theme: Theme,
}

impl Source {
    /// Without `layouts`, those that the sheets were made with are used.
    pub fn open(root: &Path, layouts: Option<&PathBuf>) -> Result<Self> {
        let folder = Folder::open(root)?;
        let history = History::read(&folder)?;
        let record = history.read_record(&folder)?;

        let layouts = layouts.cloned().or(record.layouts_beside(root));
        let theme = Theme::of_assignment(&record.settings, layouts.as_deref())?;

        Ok(Self {
            folder,
            record,
            history,
            theme,
        })
    }
}
