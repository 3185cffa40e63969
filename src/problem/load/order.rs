//! Orders names so that each comes after those that it uses.

use crate::base::{Error, Result};
use crate::expr::Slot;
use crate::problem::template::Names;

/// Every slot, in written order as far as `uses` allows.
pub(super) fn dependency_order(
    names: &Names,
    uses: impl Fn(Slot) -> Vec<Slot>,
) -> Result<Vec<Slot>> {
    let mut order = Vec::new();
    for slot in names.slots() {
        visit(slot, &uses, &mut Vec::new(), &mut order)
            .map_err(|circle| circular(names, &circle))?;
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
    if let Some(start) = path.iter().position(|&held| held == slot) {
        return Err(path.split_off(start));
    }
    if !order.contains(&slot) {
        path.push(slot);
        uses(slot)
            .into_iter()
            .try_for_each(|used| visit(used, uses, path, order))?;
        path.pop();
        order.push(slot);
    }
    Ok(())
}

fn circular(names: &Names, circle: &[Slot]) -> Error {
    let chain: Vec<&str> = circle
        .iter()
        .chain(circle.first())
        .map(|&slot| names.name(slot))
        .collect();
    let error = Error::new(format!("circular steps: {}", chain.join(" → "))).help(
        "compute one of them without the others; for an equation in one unknown use `root(x, left = right, from, to)`",
    );
    circle
        .iter()
        .zip(&chain[1..])
        .fold(error, |error, (&slot, next)| {
            error.label(names[slot].span.clone(), format!("uses `{next}`"))
        })
}
