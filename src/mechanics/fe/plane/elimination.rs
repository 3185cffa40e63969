//! Solves constraints for some of the freedoms, by Gauss-Jordan elimination.

use super::form::{Form, clear_noise, largest_size};
use super::restraints::Restraint;
use crate::mechanics::fe::skyline::{add_multiple, scale};

/// The weights of a constraint are about 1. One that is reduced to this follows from the others.
const REDUNDANT: f64 = 1e-9;
const ROUND_OFF: f64 = 1e-13;

/// A sum of constraints.
#[derive(Clone, Debug)]
struct Row {
    /// Of the freedoms.
    weights: Vec<f64>,
    value: f64,
    /// How much of each restraint it holds.
    recipe: Vec<f64>,
}

impl Row {
    /// Takes away the multiple of `other` that clears the freedom that `other` is solved for.
    fn clear(&mut self, freedom: usize, other: &Self) {
        let multiple = -self.weights[freedom];
        if multiple == 0.0 {
            return;
        }

        add_multiple(&mut self.weights, multiple, &other.weights);
        add_multiple(&mut self.recipe, multiple, &other.recipe);
        self.value += multiple * other.value;
        clear_noise(&mut self.weights, ROUND_OFF);
    }
}

/// A constraint that follows from earlier ones.
pub(super) struct Redundancy {
    /// Forces in the restraints that balance with no load.
    pub self_stress: Vec<f64>,
    /// By how much it contradicts them.
    pub misfit: f64,
}

#[derive(Clone, Debug)]
pub(super) struct Elimination {
    /// Per freedom, the row that is solved for it.
    rows: Vec<Option<Row>>,
    restraints: usize,
}

impl Elimination {
    pub fn new(freedoms: usize, restraints: usize) -> Self {
        Self {
            rows: vec![None; freedoms],
            restraints,
        }
    }

    /// Holds the restraint of this index at rest.
    pub fn hold(&mut self, index: usize, restraint: &Restraint) -> Option<Redundancy> {
        let mut row = Row {
            weights: vec![0.0; self.rows.len()],
            value: restraint.rest,
            recipe: vec![0.0; self.restraints],
        };
        restraint.form.apply(1.0, &mut row.weights);
        row.recipe[index] = 1.0;
        clear_noise(&mut row.weights, ROUND_OFF);

        for (freedom, solved) in self.solved() {
            row.clear(freedom, solved);
        }

        let largest = largest_size(&row.weights);
        let is_pivot = |weight: &f64| weight.abs() == largest && largest > REDUNDANT;
        let Some(pivot) = row.weights.iter().position(is_pivot) else {
            return Some(Redundancy {
                self_stress: row.recipe,
                misfit: row.value,
            });
        };

        let to_unit = 1.0 / row.weights[pivot];
        scale(&mut row.weights, to_unit);
        scale(&mut row.recipe, to_unit);
        row.value *= to_unit;
        row.weights[pivot] = 1.0;

        for earlier in self.rows.iter_mut().flatten() {
            earlier.clear(pivot, &row);
        }
        self.rows[pivot] = Some(row);

        None
    }

    fn solved(&self) -> impl Iterator<Item = (usize, &Row)> {
        let rows = self.rows.iter().enumerate();

        rows.filter_map(|(freedom, row)| Some((freedom, row.as_ref()?)))
    }

    /// The freedoms in terms of those that are left free.
    pub fn reduction(&self) -> Reduction {
        let all = 0..self.rows.len();
        let free: Vec<usize> = all.filter(|&index| self.rows[index].is_none()).collect();

        let mut reduction = Reduction {
            unknowns: free.len(),
            forms: vec![Form::default(); self.rows.len()],
            offsets: vec![0.0; self.rows.len()],
        };

        for (unknown, &freedom) in free.iter().enumerate() {
            reduction.forms[freedom] = Form::of(unknown);
        }
        for (freedom, row) in self.solved() {
            let terms = free.iter().map(|&free| -row.weights[free]).enumerate();
            reduction.forms[freedom] = Form(terms.collect()).gathered();
            reduction.offsets[freedom] = row.value;
        }

        reduction
    }

    /// Forces in the constraints that carry these loads on the freedoms.
    pub fn forces(&self, loads: &[f64]) -> Vec<f64> {
        let mut forces = vec![0.0; self.restraints];
        for (freedom, row) in self.solved() {
            add_multiple(&mut forces, loads[freedom], &row.recipe);
        }

        forces
    }
}

/// Each freedom as a form of the unknowns, and its value when they are all zero.
#[derive(Clone, Debug)]
pub(super) struct Reduction {
    pub unknowns: usize,
    forms: Vec<Form>,
    pub offsets: Vec<f64>,
}

impl Reduction {
    /// The same with further freedoms that no constraint touches. They become the first unknowns,
    /// which keeps the matrices narrow.
    pub fn with_extra(&self, count: usize) -> Self {
        let mut extended = self.clone();
        extended.unknowns += count;

        for form in &mut extended.forms {
            for (unknown, _) in &mut form.0 {
                *unknown += count;
            }
        }
        extended.forms.extend((0..count).map(Form::of));
        extended.offsets.resize(extended.forms.len(), 0.0);

        extended
    }

    /// A form of the freedoms as a form of the unknowns.
    pub fn reduce(&self, form: &Form) -> Form {
        let mut terms = Vec::new();

        for &(freedom, weight) in &form.0 {
            for &(unknown, share) in &self.forms[freedom].0 {
                terms.push((unknown, weight * share));
            }
        }

        Form(terms).gathered()
    }

    /// The loads on the unknowns that do the same work as these on the freedoms.
    pub fn reduce_loads(&self, loads: &[f64]) -> Vec<f64> {
        let mut reduced = vec![0.0; self.unknowns];
        for (form, &load) in self.forms.iter().zip(loads) {
            form.apply(load, &mut reduced);
        }

        reduced
    }

    /// How far the freedoms move with the unknowns.
    pub fn expand(&self, unknowns: &[f64]) -> Vec<f64> {
        self.forms.iter().map(|form| form.value(unknowns)).collect()
    }
}
