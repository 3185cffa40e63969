//! Says how each asked step is checked, from what its check really calls.

use std::collections::BTreeSet;

use crate::expr::functions::Route;
use crate::expr::{Expr, Kind, Slot};
use crate::problem::model::{Names, Part, Template, Verification};
use crate::problem::spec::Show;

impl Template {
    /// How `part` is verified, in words, or `None` if it is not.
    pub(crate) fn route(&self, part: &Part) -> Option<String> {
        let names = &self.names;
        let checks = &self.verifications;

        if let Some(own) = checks.iter().find(|check| check.slot == part.slot) {
            return Some(describe(own, names));
        }

        let follows_from_part =
            |check: &&Verification| names.closure([check.slot]).contains(&part.slot);
        let later = checks.iter().find(follows_from_part)?;

        let name = names.name(later.slot);
        let route = describe(later, names);
        Some(format!("verified only through `{name}`, which is {route}"))
    }
}

fn describe(check: &Verification, names: &Names) -> String {
    let is_hidden = |slot: Slot| names[slot].show == Show::Never;
    let of_check = routes_in(check.comparison.exprs(), names, is_hidden);
    let of_step = routes_in(exprs_of_step(check.slot, names), names, |_| true);

    let independent: Vec<&str> = of_check
        .difference(&of_step)
        .map(|route| route.description())
        .collect();

    let description = if of_check.is_empty() {
        "compared with a second formula only".to_owned()
    } else if independent.is_empty() {
        "not verified independently: its check uses its own method".to_owned()
    } else {
        format!("verified by {}", independent.join(" and "))
    };

    match &check.note {
        Some(note) => format!("{description} ({note})"),
        None => description,
    }
}

/// The routes that the `waiting` expressions call, looking also into the steps that `enter` allows.
fn routes_in<'a>(
    mut waiting: Vec<&'a Expr>,
    names: &'a Names,
    enter: impl Fn(Slot) -> bool,
) -> BTreeSet<Route> {
    let mut routes = BTreeSet::new();
    let mut entered = BTreeSet::new();

    while let Some(expr) = waiting.pop() {
        expr.walk(&mut |node| match node.kind {
            Kind::Call(function, _) => routes.extend(function.route),
            Kind::Name(slot) if enter(slot) && entered.insert(slot) => {
                waiting.extend(exprs_of_step(slot, names));
            }
            _ => {}
        });
    }

    routes
}

fn exprs_of_step(slot: Slot, names: &Names) -> Vec<&Expr> {
    match names.step(slot) {
        Some(step) => step.rule.exprs(),
        None => Vec::new(),
    }
}
