//! A formula as a choice between the key, the named mistakes, and slips of a factor.

use super::{Candidate, Choice, ChoiceMaker};
use crate::base::Result;
use crate::export::html;
use crate::expr::{Expr, Kind, Meaning, Operator, Slot, plain_text, simplify};
use crate::units::Quantity;

/// What a slip multiplies a formula by.
const FACTORS: [&str; 10] = [
    "2", "1/2", "4", "1/4", "3", "1/3", "3/2", "2/3", "4/3", "3/4",
];

impl ChoiceMaker<'_> {
    pub fn formulas(&self, part: usize, symbols: &[Slot]) -> Result<Vec<Choice>> {
        let instance = self.instance;
        let slot = self.slot(part);
        let key = instance.formula(slot)?;

        let mistaken = instance.template.mistakes.iter().filter_map(|mistake| {
            let varied = instance.varied(mistake).ok()?;
            varied.formula(slot).ok()
        });

        let factors = self.shuffled_factors(slot)?;
        let slipped = factors.into_iter().map(|factor| with_slip(&key, factor));

        // These are reached only by a formula that no factor changes, such as zero.
        let bare_symbols = symbols.iter().map(|&symbol| Expr::made(Kind::Name(symbol)));

        let others = mistaken.chain(slipped).chain(bare_symbols);
        let candidates = others.map(|formula| self.written(slot, &formula));
        self.offer(part, self.written(slot, &key), candidates)
    }

    fn shuffled_factors(&self, slot: Slot) -> Result<Vec<Quantity>> {
        let mut factors = Vec::new();
        for factor in FACTORS {
            factors.push(factor.parse()?);
        }

        self.shuffle(&mut factors, "export factors", slot);
        Ok(factors)
    }

    /// A formula as the answer for the step at `slot`.
    fn written(&self, slot: Slot, formula: &Expr) -> Candidate {
        let symbol = &self.instance.template.names[slot].symbol;
        let tex = self.instance.in_symbols(formula).tex;
        let tex = self.wording.numbers_in_tex(tex);

        Candidate {
            typed: plain_text(formula, &|slot| self.name(slot).to_owned()),
            html: html::math(&format!("{symbol} = {tex}")),
        }
    }
}

/// The formula with its first term multiplied by a factor.
fn with_slip(formula: &Expr, factor: Quantity) -> Expr {
    let mut slipped = formula.clone();
    let factor = Expr::made(Kind::Literal(factor));

    let term = first_term(&mut slipped);
    *term = Expr::binary(Operator::Multiply, factor, term.clone());

    simplify(&slipped, &|_| Meaning::Symbol)
}

/// Where a factor can go without changing the formula's shape: into the first term of a sum, or a
/// numerator.
fn first_term(formula: &mut Expr) -> &mut Expr {
    use Operator::{Add, Divide, Multiply, Subtract};

    match formula.kind {
        Kind::Binary(Add | Subtract | Multiply | Divide, _) => {
            first_term(&mut formula.children_mut()[0])
        }
        _ => formula,
    }
}
