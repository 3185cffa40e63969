//! The energy of a structure as a sum of squares, and the matrices and equilibrium that follow.

use super::elimination::Reduction;
use super::form::Form;
use super::restraints::{Resistance, Restraint};
use crate::mechanics::fe::eigen::Pencil;
use crate::mechanics::fe::skyline::{Skyline, add_multiple};

/// An energy of ½·weight·(form − rest)².
#[derive(Clone, Debug)]
pub(super) struct Square {
    pub form: Form,
    pub rest: f64,
    pub weight: f64,
}

impl Square {
    pub fn new(form: Form, weight: f64) -> Self {
        Self {
            form,
            rest: 0.0,
            weight,
        }
    }

    /// The force that it resists with at these values of the freedoms.
    pub fn force(&self, freedoms: &[f64]) -> f64 {
        self.weight * (self.form.value(freedoms) - self.rest)
    }

    /// The energy of a restraint, if it is elastic.
    pub fn of(restraint: &Restraint) -> Option<Self> {
        let Resistance::Elastic(weight) = restraint.resistance else {
            return None;
        };

        Some(Self {
            form: restraint.form.clone(),
            rest: restraint.rest,
            weight,
        })
    }
}

pub(super) struct Energy {
    pub reduction: Reduction,
    /// What straining stores.
    pub elastic: Vec<Square>,
    /// What compression releases as the members turn.
    pub geometric: Vec<Square>,
}

impl Energy {
    pub fn pencil(&self) -> Pencil {
        let elastic = self.reduced(&self.elastic);
        let geometric = self.reduced(&self.geometric);

        let mut first_columns: Vec<usize> = (0..self.reduction.unknowns).collect();
        for square in elastic.iter().chain(&geometric) {
            let terms = &square.form.0;
            for &(row, _) in terms {
                first_columns[row] = first_columns[row].min(terms[0].0);
            }
        }

        Pencil {
            elastic: matrix(&elastic, &first_columns),
            geometric: matrix(&geometric, &first_columns),
        }
    }

    fn reduced(&self, squares: &[Square]) -> Vec<Square> {
        let reduce = |square: &Square| self.reduction.reduce(&square.form);

        squares
            .iter()
            .map(|square| Square::new(reduce(square), square.weight))
            .collect()
    }

    /// The freedoms in equilibrium under these loads on them, if that equilibrium is stable.
    pub fn equilibrium(&self, mut loads: Vec<f64>) -> Option<Vec<f64>> {
        let offsets = &self.reduction.offsets;
        for square in &self.elastic {
            square.form.apply(-square.force(offsets), &mut loads);
        }
        for square in &self.geometric {
            square.form.apply(square.force(offsets), &mut loads);
        }

        let stiffness = self.pencil().at(1.0);
        if !stiffness.is_positive_definite() {
            return None;
        }

        let unknowns = stiffness.solve(self.reduction.reduce_loads(&loads));
        let mut freedoms = self.reduction.expand(&unknowns);
        add_multiple(&mut freedoms, 1.0, offsets);

        Some(freedoms)
    }
}

/// The terms of each square are in order.
fn matrix(squares: &[Square], first_columns: &[usize]) -> Skyline {
    let mut matrix = Skyline::zero(first_columns);

    for square in squares {
        let terms = &square.form.0;

        for (index, &(row, row_weight)) in terms.iter().enumerate() {
            for &(column, column_weight) in &terms[..=index] {
                matrix.add(row, column, square.weight * row_weight * column_weight);
            }
        }
    }

    matrix
}
