//! Orders names so that each comes after those that it uses.

use crate::base::{Error, Result};
use crate::expr::Slot;
use crate::problem::model::Names;

/// Every slot, in written order as far as `uses` allows.
pub(super) fn dependency_order(
    names: &Names,
    uses: impl Fn(Slot) -> Vec<Slot>,
) -> Result<Vec<Slot>> {
    let mut order = Vec::new();

    for slot in names.slots() {
        if let Err(circle) = visit(slot, &uses, &mut Vec::new(), &mut order) {
            return Err(circular(names, &circle));
        }
    }

    Ok(order)
}

/// Fails with the names on a circle.
fn visit(
    slot: Slot,
    uses: &dyn Fn(Slot) -> Vec<Slot>,
    path: &mut Vec<Slot>,
    order: &mut Vec<Slot>,
) -> Result<(), Vec<Slot>> {
    if let Some(start) = path.iter().position(|&passed| passed == slot) {
        return Err(path.split_off(start));
    }
    if order.contains(&slot) {
        return Ok(());
    }

    path.push(slot);
    for used in uses(slot) {
        visit(used, uses, path, order)?;
    }
    path.pop();

    order.push(slot);
    Ok(())
}

fn circular(names: &Names, circle: &[Slot]) -> Error {
    let round_trip = circle.iter().chain(circle.first());
    let chain: Vec<&str> = round_trip.map(|&slot| names.name(slot)).collect();

    let mut error = Error::new(format!("circular steps: {}", chain.join(" → ")));
    for (&slot, next) in circle.iter().zip(&chain[1..]) {
        error = error.label(names[slot].span.clone(), format!("uses `{next}`"));
    }

    error.help(
        "compute one of them without the others; \
         for an equation in one unknown use `root(x, left = right, from, to)`",
    )
}
