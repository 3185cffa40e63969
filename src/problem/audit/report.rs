//! One audit, from the choice of draws to the faults and the proof of each part.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::fault::Fault;
use super::givens::{FigureReader, Sheets};
use super::proof::Proof;
use super::sight::{Flaw, Sight, Watch};
use super::spoil::Spoiler;
use super::{draws, margin, routes, slips};
use crate::expr::Slot;
use crate::problem::model::{Names, Part, Template, Verification};

/// What a template's checks prove, and what is unsound in it.
#[derive(Debug)]
pub(crate) struct Audit {
    /// One per part.
    pub proofs: Vec<Proof>,
    pub faults: Vec<Fault>,
}

impl Audit {
    /// The result depends on the template alone.
    pub fn of(template: &Template, read_figures: FigureReader) -> Self {
        let mut faults = Vec::new();
        let draws = draws::choose(template, &mut faults);
        faults.extend(slips::find(template, draws.first()));

        if draws.is_empty() {
            let reason = "no draw could be made to try its checks on".to_owned();
            let proofs = vec![Proof::Unverified { reason }; template.parts.len()];
            return Self { proofs, faults };
        }

        let sheets = Sheets::new(template, &draws, read_figures);
        let printed = sheets.printed_steps();
        let evidence = Evidence::gather(&Watch {
            template,
            draws: &draws,
            printed: &printed,
        });

        let asked = template.parts.iter().map(|part| part.slot);
        faults.extend(evidence.faults());
        faults.extend(sheets.unshown(&template.names.closure(asked.clone()), &printed));

        let proofs = asked.map(|slot| evidence.proof(slot)).collect();
        Self { proofs, faults }
    }
}

/// What spoiling has shown.
struct Evidence<'a> {
    template: &'a Template,
    printed: &'a [Slot],
    sound: Vec<&'a Verification>,
    flawed: Vec<(&'a Verification, Flaw)>,
    /// For each step that an answer rests on, but for those that say `unchecked`.
    sights: BTreeMap<Slot, Sight>,
    /// For each asked step that is seen, but less closely than it is marked.
    loose: BTreeMap<Slot, Fault>,
}

impl<'a> Evidence<'a> {
    fn gather(watch: &Watch<'a>) -> Self {
        let template = watch.template;
        let names = &template.names;
        let checks = &template.verifications;
        let flaws: Vec<_> = checks.par_iter().map(|check| watch.flaw(check)).collect();

        let mut sound = Vec::new();
        let mut flawed = Vec::new();
        for (check, flaw) in checks.iter().zip(flaws) {
            match flaw {
                Some(flaw) => flawed.push((check, flaw)),
                None => sound.push(check),
            }
        }

        let asked = template.parts.iter().map(|part| part.slot);
        let mut steps = working_of(asked, watch.printed, names);
        steps.retain(|&slot| excuse(slot, names).is_none());

        let sight = |slot: Slot| (slot, watch.sight(slot, &sound));
        let sights: BTreeMap<_, _> = steps.into_par_iter().map(sight).collect();

        let is_seen = |part: &&Part| sights.get(&part.slot) == Some(&Sight::Seen);
        let looseness = |part: &Part| Some((part.slot, margin::fault(part, watch, &sound)?));
        let seen = template.parts.par_iter().filter(is_seen);
        let loose = seen.filter_map(looseness).collect();

        Self {
            template,
            printed: watch.printed,
            sound,
            flawed,
            sights,
            loose,
        }
    }

    fn faults(&self) -> Vec<Fault> {
        let mut faults = Vec::new();

        for &(check, flaw) in &self.flawed {
            faults.push(self.fault_of_check(check, flaw));
        }

        // A flawed check may well see a step once it is mended.
        for &slot in self.sights.keys() {
            if self.flawed_check_of(slot).is_none() {
                faults.extend(self.fault_of_step(slot));
            }
        }

        for (&slot, fault) in &self.loose {
            if self.flawed_check_of(slot).is_none() {
                faults.push(fault.clone());
            }
        }
        faults
    }

    /// A flawed check of the step at `slot`, or of one that follows from it.
    fn flawed_check_of(&self, slot: Slot) -> Option<&(&Verification, Flaw)> {
        let names = &self.template.names;
        let mut flawed = self.flawed.iter();

        flawed.find(|(check, _)| names.closure([check.slot]).contains(&slot))
    }

    fn fault_of_check(&self, check: &Verification, flaw: Flaw) -> Fault {
        let name = self.template.names.name(check.slot);
        let another_route = "compare it with a route that does not use it, such as `fe_load`";

        let (cause, remedy) = match flaw {
            Flaw::Repeats => (
                format!("`{name}` is checked against itself: the check repeats its calculation"),
                another_route,
            ),
            Flaw::Circular => (
                format!("`{name}` is checked against itself: both sides move with it"),
                another_route,
            ),
            Flaw::TooWide => (
                format!(
                    "the check of `{name}` is too wide, at {}, to catch an error of 10 %",
                    check.within
                ),
                "narrow `within`, or remove it for 0.5%",
            ),
        };
        Fault::new(&check.span, cause, remedy)
    }

    fn fault_of_step(&self, slot: Slot) -> Option<Fault> {
        let step = &self.template.names[slot];
        let name = &step.name;

        let mut cause = match self.sights.get(&slot)? {
            Sight::Seen | Sight::Harmless => return None,
            Sight::Unseen => format!("no verification notices when `{name}` is wrong"),
            Sight::InSomeDraws => {
                format!("in some draws no verification notices when `{name}` is wrong")
            }
            Sight::Dimly => format!("`{name}` can be 10 % wrong before a verification notices"),
        };

        let mut remedy = "verify it".to_owned();
        if let Some(structure) = self.structure_built_from(slot) {
            cause += &format!(", since `{structure}` is built from it");
            remedy = format!("build `{structure}` from the parameters, or {remedy}");
        }

        remedy += ", or give the step `unchecked: REASON`";
        Some(Fault::new(&step.span, cause, remedy))
    }

    /// The name of a structure that moves with the step at `slot`, and that a check solves.
    fn structure_built_from(&self, slot: Slot) -> Option<&str> {
        let names = &self.template.names;
        let exprs = self.sound.iter().flat_map(|it| it.comparison.exprs());
        let solved = names.closure(exprs.flat_map(|expr| expr.names()).map(|(used, _)| used));

        let mut structures = names.structures().map(|(structure, _)| structure);
        let moves = |it: &Slot| solved.contains(it) && names.closure([*it]).contains(&slot);
        structures.find(moves).map(|found| names.name(found))
    }

    fn proof(&self, asked: Slot) -> Proof {
        let names = &self.template.names;
        let unverified = |reason| Proof::Unverified { reason };

        let working = working_of([asked], self.printed, names);
        for &slot in [asked].iter().chain(&working) {
            let Some(fault) = self.fault_of_step(slot) else {
                continue;
            };

            return match self.flawed_check_of(slot) {
                Some(&(check, flaw)) => unverified(self.fault_of_check(check, flaw).cause),
                None => unverified(fault.cause),
            };
        }

        if let Some(fault) = self.loose.get(&asked) {
            return unverified(fault.to_string());
        }

        let Some(route) = self.route(asked) else {
            let reason = excuse(asked, names).unwrap_or("no verification looks at it");
            return unverified(reason.to_owned());
        };

        let with_reason =
            |&slot| Some(format!("`{}` ({})", names.name(slot), excuse(slot, names)?));
        let trusted: Vec<String> = working.iter().filter_map(with_reason).collect();
        if trusted.is_empty() {
            return Proof::Verified { route };
        }

        let trusted = trusted.join(" and ");
        Proof::OnTrust { route, trusted }
    }

    /// The route of a step's own check, or else of the first that it reaches.
    fn route(&self, slot: Slot) -> Option<String> {
        let names = &self.template.names;

        if let Some(own) = self.sound.iter().find(|check| check.slot == slot) {
            return Some(routes::describe(own, names));
        }

        let spoiler = Spoiler::new(self.template, slot, self.printed);
        let later = self.sound.iter().find(|check| spoiler.reaches(check))?;
        let name = names.name(later.slot);

        Some(format!(
            "through `{name}`, {}",
            routes::describe(later, names)
        ))
    }
}

/// The author's reason for leaving a step unchecked.
fn excuse(slot: Slot, names: &Names) -> Option<&str> {
    names.step(slot)?.unchecked.as_deref()
}

/// The steps that a student works out on the way to the `asked` ones, and those themselves.
fn working_of(asked: impl IntoIterator<Item = Slot>, printed: &[Slot], names: &Names) -> Vec<Slot> {
    let mut is_reached = vec![false; names.definitions.len()];
    for slot in asked {
        is_reached[slot.0] = true;
    }

    for slot in names.order.iter().rev() {
        if is_reached[slot.0] {
            for used in &names[*slot].uses {
                is_reached[used.0] = !printed.contains(used);
            }
        }
    }

    names
        .step_slots()
        .filter(|slot| is_reached[slot.0])
        .collect()
}
