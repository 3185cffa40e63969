//! Tells how a verification reaches its value, from what it really calls.

use std::collections::{BTreeMap, BTreeSet};

use crate::expr::functions::Route;
use crate::expr::{Expr, Kind, Slot};
use crate::problem::model::{Comparison, Names, Verification};
use crate::problem::spec::Show;

/// The route of a sound verification, as words that follow "verified".
pub(super) fn describe(check: &Verification, names: &Names) -> String {
    let calls = Calls::of(check, names);
    let routes: BTreeSet<Route> = calls.independent().collect();
    let routes: Vec<&str> = routes.into_iter().map(Route::description).collect();

    let mut description = if routes.is_empty() {
        "by a second formula only".to_owned()
    } else {
        format!("by {}", routes.join(" and "))
    };

    if check.within != Verification::DEFAULT_MARGIN {
        description += &format!(", to within {}", check.within);
    }

    match &check.note {
        Some(note) => format!("{description} ({note})"),
        None => description,
    }
}

/// Whether a verification would share any error of its step, being the same calculation.
pub(super) fn repeats_its_step(check: &Verification, names: &Names) -> bool {
    let calls = Calls::of(check, names);
    if !calls.by_check.is_empty() {
        return calls.independent().next().is_none();
    }

    let terms = Terms::of(names);
    let own = &terms.by_slot[check.slot.0];
    match &check.comparison {
        Comparison::Equal { by, equals } => terms.count([by]) == terms.count([equals]),
        Comparison::Order(_) | Comparison::Ticks(_) => {
            terms.count(check.comparison.exprs()) == *own
        }
    }
}

/// Calls of independent routes, each by its text.
struct Calls {
    by_check: BTreeMap<String, Route>,
    by_step: BTreeMap<String, Route>,
}

impl Calls {
    fn of(check: &Verification, names: &Names) -> Self {
        let is_helper = |slot: Slot| names[slot].show == Show::Never;
        let by_step = calls_in(exprs_of_step(check.slot, names), names, |_| true);

        Self {
            by_check: calls_in(check.comparison.exprs(), names, is_helper),
            by_step,
        }
    }

    /// The routes of the calls that the check makes and its step does not.
    fn independent(&self) -> impl Iterator<Item = Route> {
        let calls = self.by_check.iter();
        let own = calls.filter(|(call, _)| !self.by_step.contains_key(*call));

        own.map(|(_, route)| *route)
    }
}

/// The calls that the `waiting` expressions make, looking also into the steps that `enter` allows.
fn calls_in<'a>(
    mut waiting: Vec<&'a Expr>,
    names: &'a Names,
    enter: impl Fn(Slot) -> bool,
) -> BTreeMap<String, Route> {
    let mut calls = BTreeMap::new();
    let mut entered = BTreeSet::new();

    while let Some(expr) = waiting.pop() {
        expr.walk(&mut |node| match node.kind {
            Kind::Call(function, _) => {
                calls.extend(function.route.map(|route| (names.plain_text(node), route)));
            }
            Kind::Name(slot) if enter(slot) && entered.insert(slot) => {
                waiting.extend(exprs_of_step(slot, names));
            }
            _ => {}
        });
    }

    calls
}

fn exprs_of_step(slot: Slot, names: &Names) -> Vec<&Expr> {
    match names.step(slot) {
        Some(step) => step.rule.exprs(),
        None => Vec::new(),
    }
}

/// How often each parameter, number and function stands in a formula.
type Counts = BTreeMap<String, u64>;

/// What each name is made of, with every step written out. Order and brackets are left aside.
struct Terms<'a> {
    names: &'a Names,
    by_slot: Vec<Counts>,
}

impl<'a> Terms<'a> {
    fn of(names: &'a Names) -> Self {
        let mut terms = Self {
            names,
            by_slot: vec![Counts::new(); names.definitions.len()],
        };

        for &slot in &names.order {
            terms.by_slot[slot.0] = match names.step(slot) {
                Some(step) => terms.count(step.rule.exprs()),
                None => Counts::from([(names.name(slot).to_owned(), 1)]),
            };
        }
        terms
    }

    fn count<'e>(&self, exprs: impl IntoIterator<Item = &'e Expr>) -> Counts {
        let mut counts = Counts::new();
        let mut add = |term: &str, times: u64| {
            let count = counts.entry(term.to_owned()).or_default();
            *count = count.saturating_add(times);
        };

        for expr in exprs {
            expr.walk(&mut |node| match &node.kind {
                Kind::Name(slot) => {
                    for (term, times) in &self.by_slot[slot.0] {
                        add(term, *times);
                    }
                }
                Kind::Literal(_) | Kind::Pi | Kind::Label(_) => {
                    add(&self.names.plain_text(node), 1)
                }
                Kind::Call(function, _) => add(function.usage, 1),
                Kind::Bind(binder, ..) => add(binder.name(), 1),
                _ => {}
            });
        }
        counts
    }
}
