//! What holds for any key, and for any text.

use std::cell::RefCell;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::Fixture;
use crate::base::sweep::{one_in, quick_or_full};
use crate::marking::DecimalMark;
use crate::marking::Verdict::Correct;
use crate::problem::{Points, Tolerance};
use crate::units::{Quantity, Unit};

/// Each with its size in newtons.
const FORCES: [(&str, f64); 7] = [
    ("N", 1.0),
    ("kN", 1e3),
    ("MN", 1e6),
    ("kgf", 9.80665),
    ("tf", 9806.65),
    ("lbf", 4.448_221_6),
    ("kip", 4_448.221_6),
];

/// Pieces that the readers give a meaning, to be put together at random.
const PIECES: &str = concat!(
    r"([0-9]{1,4}|[-+*/^.,;:'~() =<>eE×⁻²½√πEblABCDTkMNm髙万°$&_{}\[\]\n]|10\^|",
    r"\\frac\{|\\text\{|\\|pi|sqrt| or | so | in | sq |per |s\.f\.|です|より|大きい順){0,24}"
);

/// Ways to dress a result, for which `@` stands.
const DRESSINGS: [&str; 8] = [
    "@ kN",
    "P = @",
    "the load is @ kN",
    r"$@\,\text{kN}$",
    "@(10^3) N",
    "K = 0.7, so P = @ kN",
    "約@kNとなる",
    "@ kN (3 s.f.)",
];
const JOINTS: [&str; 10] = [
    " or ", ", ", "; ", " and ", " / ", " → ", ", so ", "\n", "か", " = ",
];

fn seeded() -> Config {
    Config {
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        cases: quick_or_full(64, 256),
        ..Config::default()
    }
}

#[test]
fn any_printed_key_reads_back_as_correct_in_any_unit() {
    let fixture = RefCell::new(Fixture::new());
    let loads = (1_000..10_000_i32, -9..9_i32, select(&["", "-"]));
    let marks = select(&[DecimalMark::Point, DecimalMark::Comma]);

    proptest!(seeded(), |(load in loads, force in select(&FORCES), mark in marks)| {
        let (digits, power, sign) = load;
        let (unit, size) = force;
        let newtons: f64 = format!("{sign}{digits}e{power}").parse().unwrap();

        let mut fixture = fixture.borrow_mut();
        fixture.load = format!("{newtons:e} N");
        fixture.marking.decimal = mark;

        let part = &fixture.template.parts[0];
        let key = fixture.instance().typed_key(part, &Tolerance::default()).unwrap();
        let printed = Quantity::rounded(newtons, &Unit::parse(unit).unwrap(), 4);
        let calculated = format!("{:e} {unit}", newtons / size);
        fixture.all("P", Correct, &[&key, &printed.to_string(), &printed.pretty(), &calculated]);
    });
}

#[test]
fn a_right_result_earns_nothing_beside_a_rival_however_both_are_dressed() {
    let fixture = Fixture::new();
    let mut rewarded = Vec::new();

    // One pair in five still has each dressing on each side.
    let pairs = DRESSINGS.map(|one| DRESSINGS.map(|other| (one, other)));

    for &(one, other) in one_in(5, pairs.as_flattened()) {
        fixture.all("P", Correct, &[&one.replace('@', "250")]);

        for joint in JOINTS {
            for [first, second] in [["250", "125"], ["125", "250"]] {
                let text = [&one.replace('@', first), joint, &other.replace('@', second)].concat();
                if fixture.mark(&[("P", &text)]).points > Points::ZERO {
                    rewarded.push(text);
                }
            }
        }
    }
    assert_eq!(rewarded, [""; 0]);
}

#[test]
fn no_text_panics_a_reader() {
    let fixture = Fixture::new();

    proptest!(seeded(), |(text in prop_oneof![PIECES, r"\PC{0,30}"])| {
        for step in ["P", "order", "state", "Pcr"] {
            let mark = fixture.mark(&[(step, &text)]);
            prop_assert!(mark.points <= mark.max);
        }
    });
}
