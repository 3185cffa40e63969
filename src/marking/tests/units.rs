//! Temperatures, power and speed of rotation.

use super::Fixture;
use crate::marking::Verdict::{self, Correct};

/// A rise of 30 °C, which is 54 °F; 12e-6 per °C, which is 6.667e-6 per °F; and 250 kN at a radius
/// of 20 mm and 600 rpm, which is 5 kN·m at 62.83 rad/s.
const TEMPLATE: &str = "
format: 1
id: units
title: Units
params: {F: 250 kN, T: 30 °C, a: 12e-6 /°C, n: 600 rpm}
statement: Given << F >>.
steps:
  rise: {is: T, unit: °C}
  kelvins: {is: T, unit: K}
  rise_us: {is: T, unit: °F}
  alpha: {is: a, unit: 1/°C}
  speed: {is: n, unit: rpm}
  power: {is: 'F * 20 [mm] * n', unit: kW}
  P: {is: F}
ask: {rise: {}, kelvins: {}, rise_us: {}, alpha: {}, speed: {}, power: {}, P: {}}
";

#[test]
fn a_rise_is_read_in_every_spelling_of_its_degrees() {
    let fixture = Fixture::of(TEMPLATE);
    let with_a_scale = "30 °C|30°C|30℃|３０℃|30 ºC|30 ° C|30 C°|30 C|30c|30 degC|30 deg C|\
        30 deg. C|30 degrees Celsius|30 degrees centigrade|30 celsius|30 oC|30^oC|30度C|\
        $30^\\circ C$|30^{\\circ}\\mathrm{C}|ΔT = 30 °C|30 K|30 °K|30 kelvin|\
        54 °F|54℉|54 F|54 deg F|54 degrees Fahrenheit|30 °C (54 °F)";

    for step in ["rise", "kelvins", "rise_us"] {
        fixture.all(step, Correct, &Vec::from_iter(with_a_scale.split('|')));
    }
}

#[test]
fn degrees_that_name_no_scale_are_those_asked_for() {
    let fixture = Fixture::of(TEMPLATE);

    fixture.all(
        "rise",
        Correct,
        &["30", "30°", "30 deg", "30 degrees", "30度"],
    );
    fixture.all("kelvins", Correct, &["30°"]);
    fixture.all("rise_us", Correct, &["54", "54°", "54 degrees"]);
}

#[test]
fn a_rise_in_the_wrong_scale_or_with_an_offset_earns_nothing() {
    let fixture = Fixture::of(TEMPLATE);

    for text in ["30 °F", "30 degrees F", "86 °F", "303 K", "54 °C", "54°"] {
        let verdict = fixture.mark(&[("rise", text)]).verdict;
        assert!(!matches!(verdict, Correct | Verdict::Carried), "{text}");
    }
}

#[test]
fn a_coefficient_is_read_per_degree() {
    let typed = "12e-6 /°C|12e-6/℃|1.2×10⁻⁵ °C⁻¹|12e-6 1/°C|12e-6 [1/K]|12e-6 K^-1|12e-6 /C|\
        12e-6 per degree|12e-6 per degree Celsius|12e-6 per deg C|12e-6 m/m°C|12 µm/(m·K)|\
        12e-6/度|6.667e-6 /°F|6.667e-6 in/in/°F";

    Fixture::of(TEMPLATE).all("alpha", Correct, &Vec::from_iter(typed.split('|')));
}

#[test]
fn power_is_torque_times_speed_of_rotation() {
    let fixture = Fixture::of(TEMPLATE);
    let speeds = [
        "600 rpm",
        "600 RPM",
        "600 r.p.m.",
        "600 rev/min",
        "62.83 rad/s",
    ];
    let powers = ["314.2 kW", "314.2 kw", "314200 W", "314.2 kJ/s", "421.3 hp"];

    fixture.all("speed", Correct, &speeds);
    fixture.all("power", Correct, &powers);
}

#[test]
fn beside_a_force_the_letter_c_is_no_temperature() {
    let fixture = Fixture::of(&TEMPLATE.replace("{is: F}", "{is: -F}"));

    fixture.all("P", Correct, &["250 kN C", "250 kN (C)"]);
}
