//! The expressions of a structure.

use std::ops::Index;

use crate::expr::{Expr, Type};
use crate::problem::model::prose::Prose;

/// One size, load or support of a structure.
#[derive(Debug)]
pub(crate) struct Field {
    pub expr: Expr,
    /// The type that the expression must have.
    pub due: Type,
    /// The author's own label for the figure.
    pub label: Option<Prose>,
    /// Whether only the figure uses it, so that the mechanical model does not depend on it.
    pub figure_only: bool,
}

/// The place of a field among those of its structure.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FieldId(usize);

#[derive(Debug, Default)]
pub(crate) struct Fields(Vec<Field>);

impl Fields {
    pub fn add(&mut self, field: Field) -> FieldId {
        self.0.push(field);
        FieldId(self.0.len() - 1)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Field> {
        self.0.iter()
    }
}

impl Index<FieldId> for Fields {
    type Output = Field;

    fn index(&self, id: FieldId) -> &Field {
        &self.0[id.0]
    }
}
