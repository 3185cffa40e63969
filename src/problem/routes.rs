//! Says how each asked step is checked, from what its check really calls.

use std::collections::BTreeSet;

use super::spec::Show;
use super::verify::Verification;
use super::{Part, Template};
use crate::expr::functions::Route;
use crate::expr::{Expr, Kind, Slot};

impl Template {
    /// How `part` is verified, in words, or `None` if it is not.
    pub(crate) fn route(&self, part: &Part) -> Option<String> {
        if let Some(check) = self
            .verifications
            .iter()
            .find(|check| check.slot == part.slot)
        {
            return Some(self.describe(check));
        }
        let later = self
            .verifications
            .iter()
            .find(|check| self.names.closure([check.slot]).contains(&part.slot))?;
        Some(format!(
            "verified only through `{}`, which is {}",
            self.names.name(later.slot),
            self.describe(later)
        ))
    }

    fn describe(&self, check: &Verification) -> String {
        let routes = self.routes_in(check.claim.exprs(), |slot| {
            self.names[slot].show == Show::Never
        });
        let own_rule = self
            .names
            .step(check.slot)
            .map(|step| step.rule.exprs())
            .unwrap_or_default();
        let shared = self.routes_in(own_rule, |_| true);
        let independent: Vec<&str> = routes
            .difference(&shared)
            .map(|route| route.description())
            .collect();
        let route = match (independent.is_empty(), routes.is_empty()) {
            (false, _) => format!("verified by {}", independent.join(" and ")),
            (true, true) => "compared with a second formula only".to_owned(),
            (true, false) => "not verified independently: its check uses its own method".to_owned(),
        };
        check
            .note
            .iter()
            .fold(route, |route, note| format!("{route} ({note})"))
    }

    /// The routes that `exprs` call, looking also into the steps that `enter` allows.
    fn routes_in<'a>(
        &'a self,
        mut exprs: Vec<&'a Expr>,
        enter: impl Fn(Slot) -> bool,
    ) -> BTreeSet<Route> {
        let (mut routes, mut entered) = (BTreeSet::new(), BTreeSet::new());
        while let Some(expr) = exprs.pop() {
            expr.walk(&mut |node| match node.kind {
                Kind::Call(function, _) => routes.extend(function.route),
                Kind::Name(slot) if enter(slot) && entered.insert(slot) => {
                    exprs.extend(
                        self.names
                            .step(slot)
                            .into_iter()
                            .flat_map(|step| step.rule.exprs()),
                    );
                }
                _ => {}
            });
        }
        routes
    }
}
