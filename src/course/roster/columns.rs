//! The columns that the instructor names.

/// What `--id-column`, `--name-column` and `--email-column` give: a heading, or a place as `#3`.
#[derive(Clone, Debug, Default)]
pub(crate) struct RosterColumns {
    pub id: Option<String>,
    pub name: Option<String>,
    pub email: Option<String>,
}
