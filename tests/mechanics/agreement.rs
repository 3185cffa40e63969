//! Hand methods against the independent routes, over seeded random structures.

use std::f64::consts::{FRAC_PI_2, PI};

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use strutset::mechanics::model::*;
use strutset::mechanics::{column, elliptic, fe, frame, numeric, quadrature, roots, truss};
use strutset::units::si::*;

use crate::build::*;

/// What the finite-element solver promises.
const FE: f64 = 2e-4;

fn decades(from: f64, to: f64) -> impl Strategy<Value = f64> {
    (from..to).prop_map(|power| 10f64.powf(power))
}

fn stiffness_ratio() -> impl Strategy<Value = f64> {
    prop_oneof![1 => Just(0.0), 5 => decades(-3.0, 4.0)]
}

/// Vanishes at the buckling loads of a cantilever whose lower step is `ratio` times as stiff.
fn stepped_equation(load: f64, foot: f64, head: f64, ratio: f64) -> f64 {
    let upper = (load / STEEL / 1e-6).sqrt();
    let lower = (load / STEEL / 1e-6 / ratio).sqrt();

    let (upper_sin, upper_cos) = (upper * head).sin_cos();
    let (lower_sin, lower_cos) = (lower * foot).sin_cos();

    lower * upper_sin * lower_sin - upper * upper_cos * lower_cos
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn uniform_columns_agree_in_every_mode(
        ends in select(&Ends::ALL),
        length in decades(-2.0, 2.0),
        second_moment in decades(-13.0, 1.0),
        count in 1..6usize,
    ) {
        let modes = fe::buckle_column(&stepped(ends, &[(length, second_moment)]), count)?;

        for number in 1..=count {
            let root = column::mode_root(ends, number)?;
            let load = (root / length).powi(2) * STEEL * second_moment;

            assert_close(modes[number - 1].factor, load, FE);
        }
        assert_close(column::k_factor(ends), column::k_exact(ends), 1.3e-3);
    }

    #[test]
    fn heavy_columns_agree(alpha in decades(-3.0, 3.0)) {
        let by_series = column::self_weight_factor(alpha)?;

        assert_close(buckling_factor(&heavy(alpha)), by_series, FE);
    }

    #[test]
    fn tapered_columns_agree(gamma in prop_oneof![-0.99..0.99, decades(-16.0, -1.0)]) {
        let by_series = 1355425.671 * column::taper_factor(gamma)?;

        assert_close(buckling_factor(&tapered(gamma)), by_series, FE);
    }

    #[test]
    fn stepped_columns_agree(
        foot in 0.2..5.0f64,
        head in 0.2..5.0f64,
        ratio in decades(-2.0, 2.0),
    ) {
        let column = stepped(Ends::FixedFree, &[(foot, 1e-6 * ratio), (head, 1e-6)]);
        let equation = |load| stepped_equation(load, foot, head, ratio);
        let by_equation = roots::nth_root(equation, 0.0, 1e8, 1)?;

        assert_close(buckling_factor(&column), by_equation, FE);
    }

    #[test]
    fn frames_agree(
        ga in stiffness_ratio(),
        gb in stiffness_ratio(),
        k_star in decades(-2.0, 1.5),
    ) {
        for (bracing, by_equation) in [
            (Bracing::Unbraced, frame::k_sway(ga, gb)?),
            (Bracing::Rigid, frame::k_no_sway(ga, gb)?),
            (Bracing::Spring(k_star), frame::k_braced(ga, gb, k_star)?),
        ] {
            assert_close(frame_mode(ga, gb, bracing).k, by_equation, FE);
        }
    }

    #[test]
    fn trusses_agree(
        width in 1.0..5.0,
        height in 1.0..4.0,
        loads in prop::collection::vec(select(&[1e3, 2e3, -5e2]), 1..7),
    ) {
        let warren = warren(width, height, &loads);
        let by_joints = truss::member_forces(&warren)?;
        let by_stiffness = fe::truss_forces(&warren)?;

        let diagonal = f64::hypot(width / 2.0, height);
        let mut usages = Vec::new();
        for bar in 0..warren.bars.len() {
            let force = by_joints[bar].0;
            prop_assert!((force - by_stiffness[bar].0).abs() <= 1e-8 * force.abs());

            let length = if bar % 2 == 1 { width } else { diagonal };
            let strength = column::euler_load(Stress(STEEL), SecondMoment(3.2e-7), Length(length));
            usages.push(-force / strength.0);
        }

        let mode = fe::buckle_truss(&warren)?;
        let highest_usage = usages.iter().copied().fold(0.0, f64::max);

        assert_close(1.0 / mode.factor, highest_usage, FE);
        assert_close(1.0 / mode.factor, usages[mode.bar], FE);
    }

    #[test]
    fn beam_columns_follow_the_secant_formula(u in 0.01..3.13f64) {
        let bent = fe::bend_column(&beam_column(u * u))?;
        let secant = 1.0 / (u / 2.0).cos();

        assert_close(bent.moment.0, secant, FE);
        assert_close(bent.deflection.0, (secant - 1.0) / (u * u), FE);
        assert_close(bent.shape(0.5), 1.0, 1e-6);
    }

    #[test]
    fn sections_agree_with_their_outlines(a in 0.01..1.0, b in 0.01..1.0, part in 0.01..0.99) {
        for section in [
            Section::Rectangle { width: Length(a), depth: Length(b) },
            Section::Circle { diameter: Length(a) },
            Section::Tube { outer: Length(a), inner: Length(a * part) },
            h_section(a, b, b * part, a * (1.0 - part) / 2.0),
        ] {
            section.validate()?;
            assert_close(numeric::outline_area(&section).0, section.area().0, 1e-12);

            for axis in [Axis::X, Axis::Y, Axis::Weak] {
                let by_outline = numeric::outline_second_moment(&section, axis);
                assert_close(by_outline.0, section.second_moment(axis).0, 1e-11);
            }
        }
    }

    #[test]
    fn the_elastica_agrees_with_elliptic_integrals(slope in 0.01..179.9f64) {
        let modulus = (degrees(slope).0 / 2.0).sin();
        let first_kind = elliptic::complete_first_kind(modulus)?;
        let second_kind = elliptic::complete_second_kind(modulus)?;

        let elastica = numeric::elastica(&unit_column(Ends::FixedFree), degrees(slope))?;
        let [_, tip_height] = elastica.shape[elastica.shape.len() - 1];
        assert_close(elastica.load.0, first_kind * first_kind, 1e-6);
        assert_close(elastica.tip_deflection.0, 2.0 * modulus / first_kind, 1e-6);
        assert_close(1.0 + tip_height.0, 2.0 * second_kind / first_kind, 1e-6);

        let integrand = |angle: f64| (1.0 - (modulus * angle.sin()).powi(2)).sqrt();
        assert_close(quadrature::integral(integrand, 0.0, FRAC_PI_2)?, second_kind, 1e-9);
    }

    #[test]
    fn the_spring_bar_agrees_with_statics(
        slack in 0.0..5.0,
        side_load in 0.0..1e3,
        lean in 0.1..170.0,
    ) {
        let bar = spring_bar(slack, side_load);
        let lean = degrees(lean);
        let (sin, cos) = lean.0.sin_cos();

        let spring_moment = 30e3 * (lean.0 - bar.slack_angle.0);
        let load = (spring_moment - 2.0 * side_load * cos) / (2.0 * sin);
        assert_close(numeric::spring_bar_load(&bar, lean)?.0, load, 1e-7);

        let stiffness = 30e3 - 2.0 * load * cos + 2.0 * side_load * sin;
        assert_close(numeric::spring_bar_stiffness(&bar, lean, Force(load)).0, stiffness, 1e-6);
    }

    #[test]
    fn first_yield_follows_perrys_formula(
        ends in select(&Ends::ALL),
        squash in decades(-1.0, 3.0),
        eta in prop_oneof![Just(0.0), decades(-3.0, 0.5)],
    ) {
        let euler = (PI / column::k_exact(ends)).powi(2);
        let mean = (squash + (1.0 + eta) * euler) / 2.0;
        let by_perry = mean - (mean * mean - squash * euler).sqrt();

        let found = numeric::first_yield_load(&unit_column(ends), Area(1.0), Stress(squash), eta)?;

        assert_close(found.0, by_perry, FE);
    }
}
