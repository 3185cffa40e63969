//! Reworking from the key gives what reworking from nothing does.

use super::{Deviation, Instance};
use crate::base::Result;
use crate::expr::{Environment, Slot, Value};
use crate::problem::load::bank::Bank;
use crate::problem::model::{Template, Variation};

/// `P` has no value once `gap` is zero, and `spare` is on a branch that the key does not take.
const BREAKABLE: &str = r#"
format: 1
id: breakable
title: Breakable
params: {a: 6, b: 2}
statement: Given << a >> and << b >>.
steps:
  gap: {is: a - b}
  spare: {is: a / b}
  P: {is: a^2 / gap}
  Q: {is: "if(gap > 0, P * 2, spare)"}
  is_wide: {is: gap > 5}
  R: {is: 'root(x, x = if(x < 2, 1, if(is_wide, 3, 4)), 1.5, 9)'}
ask: {P: {}, Q: {}}
mistakes:
  swapped: {with: {a: b, b: a}}
  doubled: {with: {gap: 2 * gap}}
  closed: {with: {gap: 0}}
"#;

/// Numbers to the last bit, and errors with their places.
fn outcome(value: Result<Value>) -> String {
    match value {
        Ok(Value::Structure(_)) => "a structure".to_owned(),
        other => format!("{other:?}"),
    }
}

fn assert_reworks_alike(instance: &Instance<'_>, deviation: Deviation<'_>) {
    let template = instance.template;
    let mut from_key = instance.rework(deviation);
    let mut from_nothing = instance.rework_all(deviation);

    for slot in template.names.slots() {
        let due = outcome(from_nothing.value(slot));
        let alone = outcome(instance.value_under(deviation, slot));
        let place = format!("`{}` of {}", template.names.name(slot), template.id());

        assert_eq!(outcome(from_key.value(slot)), due, "{place}");
        assert_eq!(alone, due, "{place}");
    }
}

fn under<'a>(variations: &'a [&'a Variation]) -> Deviation<'a> {
    Deviation {
        variations,
        ..Deviation::default()
    }
}

#[test]
fn the_bank_reworks_alike_from_the_key_and_from_nothing() {
    let bank = Bank::with_folders(&[]).unwrap().load_all().unwrap();
    assert!(!bank.is_empty());

    for (_, template) in &bank {
        let instance = template.draw("rework", "student").unwrap();

        for variation in template.alternatives.iter().chain(&template.mistakes) {
            assert_reworks_alike(&instance, under(&[variation]));
        }

        for part in &template.parts {
            let Ok(key) = instance.value_at(part.slot).number() else {
                continue;
            };
            for factor in [1.3, 0.0] {
                let known = [(part.slot, Value::Number(key * factor))];
                let deviation = Deviation {
                    variations: &Vec::from_iter(template.alternatives.first()),
                    ..Deviation::knowing(&known)
                };
                assert_reworks_alike(&instance, deviation);
            }
        }
    }
}

#[test]
fn a_mistake_reaches_every_step_that_is_computed_from_it() {
    let template = Template::parse("breakable.yaml", BREAKABLE).unwrap();
    let instance = template.solve(&[]).unwrap();
    let slots: Vec<Slot> = template.parts.iter().map(|part| part.slot).collect();
    let due = [
        [Some(-1.0), Some(1.0 / 3.0)],
        [Some(4.5), Some(9.0)],
        [None, Some(3.0)],
    ];

    for (index, due) in due.into_iter().enumerate() {
        let mistake = [&template.mistakes[index]];
        let mut solver = instance.rework(under(&mistake));
        let mut number = |slot| solver.value(slot).ok()?.number().ok();

        assert_eq!([number(slots[0]), number(slots[1])], due);
        assert_reworks_alike(&instance, under(&mistake));
    }
}

#[test]
fn a_mistaken_instance_is_reworked_from_its_givens() {
    let template = Template::parse("breakable.yaml", BREAKABLE).unwrap();
    let instance = template.solve(&[]).unwrap();
    let doubled = instance.varied(&template.mistakes[1]).unwrap();

    let mut solver = doubled.rework(Deviation::default());
    let load = solver.value(template.parts[0].slot).unwrap();

    assert_eq!(load.number().unwrap(), 9.0);
}
