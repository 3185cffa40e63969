//! Any text as an answer of any kind gets a mark within the part's points.

#![no_main]

use std::sync::LazyLock;

use strutset::{Instance, Template};

/// A part of each kind, and for numbers each way that a prompt or a unit bears on the reading.
const ASKED: [(&str, &str); 10] = [
    ("euler-rectangle", "sigma_cr"),
    ("euler-rectangle", "lk"),
    ("johnson", "lambda"),
    ("truss-first-to-buckle", "N_end"),
    ("truss-first-to-buckle", "Pcr"),
    ("effective-lengths", "order"),
    ("euler-formula", "Pcr"),
    ("pick-section", "section"),
    ("truss-first-to-buckle", "first"),
    ("rigid-bar", "upright"),
];

static TEMPLATES: LazyLock<[Template; ASKED.len()]> =
    LazyLock::new(|| ASKED.map(|(id, _)| Template::built_in(id).unwrap()));
static INSTANCES: LazyLock<Vec<Instance<'static>>> = LazyLock::new(|| {
    TEMPLATES
        .iter()
        .map(|template| template.solve(&[]).unwrap())
        .collect()
});

/// What the other parts do not ask for: ticks, a whole number, and a count of figures.
const DEMANDS: &str = "
format: 1
id: demands
title: Demands
params: {F: 250 kN}
statement: Given << F >>.
steps:
  P: {is: F, unit: kN}
  n: {is: 'round_up(P / 7 [N], 1)', integer: true}
  holds: {tick: {A: true, B: false}, options: {A: Length and ends, B: Colour}}
ask: {P: {figures: 4}, n: {}, holds: {partial: true}}
";

static DEMANDING: LazyLock<Template> =
    LazyLock::new(|| Template::parse("demands.yaml", DEMANDS).unwrap());
static DEMANDED: LazyLock<Instance<'static>> = LazyLock::new(|| DEMANDING.solve(&[]).unwrap());

libfuzzer_sys::fuzz_target!(|text: &str| {
    for (instance, (_, step)) in INSTANCES.iter().zip(ASKED) {
        let mark = &instance.mark(&[(step, text)]).unwrap()[0];
        assert!(mark.points <= mark.max);
    }

    let marks = DEMANDED.mark(&[("P", text), ("n", text), ("holds", text)]);
    assert!(marks.unwrap().iter().all(|mark| mark.points <= mark.max));

    // A later part waits with an unread answer, and may follow one that is read.
    let marks = INSTANCES[0].mark(&[("Pcr", text), ("sigma_cr", "100")]);
    assert!(marks.unwrap().iter().all(|mark| mark.points <= mark.max));
});
