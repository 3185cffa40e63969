//! Any text as an answer of any kind gets a mark within the part's points.

#![no_main]

use std::sync::LazyLock;

use strutset::{Instance, Template};

const ASKED: [(&str, &str); 4] = [
    ("euler-rectangle", "sigma_cr"),
    ("effective-lengths", "order"),
    ("euler-formula", "Pcr"),
    ("pick-section", "section"),
];

static TEMPLATES: LazyLock<[Template; 4]> =
    LazyLock::new(|| ASKED.map(|(id, _)| Template::built_in(id).unwrap()));
static INSTANCES: LazyLock<Vec<Instance<'static>>> = LazyLock::new(|| {
    TEMPLATES
        .iter()
        .map(|template| template.solve(&[]).unwrap())
        .collect()
});

libfuzzer_sys::fuzz_target!(|text: &str| {
    for (instance, (_, step)) in INSTANCES.iter().zip(ASKED) {
        let mark = &instance.mark(&[(step, text)]).unwrap()[0];
        assert!(mark.points <= mark.max);
    }
});
