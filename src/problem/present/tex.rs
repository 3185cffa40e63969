//! An instance's expressions and values in TeX.

use std::sync::OnceLock;

use super::printed::is_rounded;
use crate::base::Result;
use crate::expr::{Expr, Piece, Slot, tex};
use crate::problem::solve::Instance;

impl Instance<'_> {
    /// `expr` typeset with each name's symbol.
    pub(crate) fn in_symbols(&self, expr: &Expr) -> Piece {
        let names = &self.template.names;
        tex(expr, &|slot| Piece::symbol(&names[slot].symbol))
    }

    /// `expr` typeset with the value of each name that has one.
    pub(super) fn with_values(&self, expr: &Expr) -> String {
        let substitute = |slot: Slot| {
            let symbol = &self.template.names[slot].symbol;

            match self.value_tex(slot) {
                Ok(value) if value.tex != *symbol => value.clone().substituted(),
                _ => Piece::symbol(symbol),
            }
        };

        tex(expr, &substitute).tex
    }

    /// The value of a number as TeX: a quantity, or a formula where it is in symbols.
    pub(crate) fn value_tex(&self, slot: Slot) -> Result<&Piece> {
        let blanks = || vec![OnceLock::new(); self.template.names.definitions.len()];
        let kept = &self.typeset.get_or_init(blanks)[slot.0];
        if let Some(piece) = kept.get() {
            return Ok(piece);
        }

        let piece = self.typeset_value(slot)?;
        Ok(kept.get_or_init(|| piece))
    }

    fn typeset_value(&self, slot: Slot) -> Result<Piece> {
        let definition = &self.template.names[slot];
        if definition.symbolic {
            return Ok(self.in_symbols(&*self.formula_at(slot)?));
        }

        // Settling the figures works through the whole solution, which a given value does not need.
        let quantity = if is_rounded(&self.template.names, slot) {
            self.printed().quantity(slot)
        } else {
            self.quantity_at(slot, 0)
        };

        match quantity {
            Some(quantity) => Ok(Piece::quantity(&quantity)),
            None => Ok(Piece::symbol(&definition.symbol)),
        }
    }
}
