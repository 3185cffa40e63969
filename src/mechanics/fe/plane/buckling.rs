//! Linear buckling, and bending below the buckling load.

use super::energy::Square;
use super::mesh::{Loaded, Mesh};
use super::shape::Shape;
use crate::base::{Error, Result};

/// The terms that each span gets on the first try, and the more for each mode.
const FIRST_TERMS: usize = 9;
const TERMS_PER_MODE: usize = 2;
/// Where tension takes back all but this share of what compression releases, nothing buckles.
const CANCELLED: f64 = 1e-9;

#[derive(Clone, Debug)]
pub(super) struct Mode {
    /// The multiple of the loads at which it appears.
    pub factor: f64,
    pub shape: Shape,
    /// The member in which compression releases the most energy.
    pub member: usize,
}

/// The lowest modes in order, or `None` if there are not so many.
pub(super) fn modes(loaded: Loaded<'_>, count: usize) -> Result<Option<Vec<Mode>>> {
    let mut terms = loaded.terms_at(0.0);
    for (span, terms) in terms.iter_mut().enumerate() {
        let [start, end] = loaded.tensions(span);
        if *terms > 0 && start.min(end) < 0.0 {
            *terms = FIRST_TERMS + TERMS_PER_MODE * count;
        }
    }

    let Some(modes) = modes_with(loaded, &terms, count)? else {
        return Ok(None);
    };

    // Too few terms overestimate the load, so those that this estimate calls for are enough.
    let needed = loaded.terms_at(modes[count - 1].factor);
    if needed.iter().zip(&terms).all(|(needed, had)| needed <= had) {
        return Ok(Some(modes));
    }

    for (terms, needed) in terms.iter_mut().zip(needed) {
        *terms = needed.max(*terms);
    }
    modes_with(loaded, &terms, count)
}

fn modes_with(loaded: Loaded<'_>, terms: &[usize], count: usize) -> Result<Option<Vec<Mode>>> {
    let mesh = Mesh::new(loaded, terms)?;
    let geometric = &mesh.energy.geometric;
    if !geometric.iter().any(|square| square.weight > 0.0) {
        return Ok(None);
    }

    let Some(eigenpairs) = mesh.energy.pencil().lowest(count) else {
        return Ok(None);
    };

    let mut modes = Vec::new();
    for pair in eigenpairs {
        let freedoms = mesh.energy.reduction.expand(&pair.vector);

        let net: f64 = works(geometric, &freedoms).sum();
        let gross: f64 = works(geometric, &freedoms).map(f64::abs).sum();
        if net <= CANCELLED * gross {
            return Ok(None);
        }

        modes.push(Mode {
            factor: pair.value,
            shape: Shape::new(loaded.plane, &mesh, &freedoms),
            member: driving_member(loaded, &mesh, &freedoms),
        });
    }

    Ok(Some(modes))
}

fn works(squares: &[Square], freedoms: &[f64]) -> impl Iterator<Item = f64> {
    squares
        .iter()
        .map(|square| square.force(freedoms) * square.form.value(freedoms))
}

fn driving_member(loaded: Loaded<'_>, mesh: &Mesh, freedoms: &[f64]) -> usize {
    let mut released = vec![0.0; loaded.plane.members.len()];

    for (span, element) in loaded.plane.spans.iter().zip(&mesh.elements) {
        let squares = &mesh.energy.geometric[element.geometric.clone()];
        released[span.member] += works(squares, freedoms).sum::<f64>();
    }

    let members = 0..released.len();
    let most = members.max_by(|&a, &b| released[a].total_cmp(&released[b]));
    most.unwrap_or(0)
}

/// The second-order deflection under the loads themselves.
pub(super) fn bend(loaded: Loaded<'_>) -> Result<Shape> {
    let mesh = Mesh::new(loaded, &loaded.terms_at(1.0))?;

    match mesh.energy.equilibrium(mesh.loads.clone()) {
        Some(freedoms) => Ok(Shape::new(loaded.plane, &mesh, &freedoms)),
        None => Err(
            Error::new("the structure buckles before it carries these loads")
                .help("lower the loads, or rule these values out with `require`"),
        ),
    }
}
