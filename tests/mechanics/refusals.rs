//! Bad input is an error with a cause and a remedy.

use std::f64::consts::PI;

use strutset::mechanics::model::*;
use strutset::mechanics::{column, elliptic, fe, frame, numeric, quadrature, roots, truss};
use strutset::units::si::*;

use crate::build::{self, *};

#[test]
fn impossible_sections_are_refused() {
    let no_wall = Section::Tube {
        outer: Length(0.1),
        inner: Length(0.1),
    };
    let no_size = Section::Circle {
        diameter: Length(f64::NAN),
    };

    for (section, cause) in [
        (no_wall, "inner diameter"),
        (no_size, "not a finite number"),
        (h_section(0.2, 0.2, 0.01, 0.1), "no room for a web"),
        (h_section(0.2, 0.2, 0.3, 0.01), "web is thicker"),
    ] {
        assert_refused(section.validate(), cause);
    }
}

#[test]
fn impossible_columns_and_bars_are_refused() {
    let inside_out = stepped(Ends::FixedFree, &[(-1.0, 1.0)]);
    assert_refused(inside_out.validate(), "length is negative");

    let empty = stepped(Ends::FixedFree, &[]);
    assert_refused(empty.validate(), "number of segments");

    let lying = spring_bar(90.0, 0.0);
    assert_refused(lying.validate(), "does not stand up");
}

#[test]
fn impossible_trusses_are_refused() {
    let one_bar = |points: &[[f64; 2]]| build::truss(points, &[[0, 1]]).validate();

    assert_refused(one_bar(&[[0.0; 2]; 2]), "bar AB: its length is zero");
    assert_refused(one_bar(&[[0.0; 2]]), "joint that the truss lacks");
    assert_refused(one_bar(&[[0.0; 2], [1.0; 2], [2.0; 2]]), "joint C: no bar");
}

#[test]
fn arguments_out_of_range_are_refused() {
    assert_refused(column::mode_root(Ends::FixedFree, 0), "mode number");
    assert_refused(column::taper_factor(1.0), "taper");
    assert_refused(column::self_weight_factor(-1.0), "tip load");
    assert_refused(frame::k_sway(-1.0, 1.0), "stiffness ratio");
    assert_refused(frame::k_energy(1.0, 1.0, f64::NAN), "brace stiffness");
    assert_refused(elliptic::complete_first_kind(1.0), "modulus");
}

#[test]
fn a_position_that_no_load_holds_is_refused() {
    let elastica = |ends, slope| numeric::elastica(&unit_column(ends), degrees(slope));
    assert_refused(elastica(Ends::FixedFree, 180.0), "tip slope");
    assert_refused(elastica(Ends::FixedFixed, 10.0), "uniform cantilever");

    let leaning = spring_bar(2.0, 0.0);
    assert_refused(numeric::spring_bar_load(&leaning, Angle(0.0)), "vertical");
}

#[test]
fn hopeless_searches_end_with_an_error() {
    let root_of_sine = |from, to, nth| roots::nth_root(f64::sin, from, to, nth);
    assert_refused(root_of_sine(0.0, 4.0, 2), "it has 1");
    assert_refused(root_of_sine(4.0, 0.0, 1), "empty");
    assert_refused(root_of_sine(0.0, f64::INFINITY, 1), "not a finite number");

    let undefined = |_| f64::NAN;
    assert_refused(roots::nth_root(undefined, 0.0, 1.0, 1), "no root");
    assert_refused(roots::minimum(undefined, 0.0, 1.0), "no finite value");

    let ripple = |x: f64| (1e9 * x).sin() + 2.0;
    assert_refused(roots::nth_root(ripple, 0.0, 2.0, 1), "too quickly");

    let across_pole = quadrature::integral(|x| 1.0 / x, -1.0, 1.0);
    assert_refused(across_pole, "does not settle");
}

#[test]
fn mechanisms_are_refused_by_both_routes() {
    let mut unbraced = braced_panel();
    unbraced.bars.pop();

    let mut flat = build::truss(&[[0.0, 0.0], [0.3, 0.7], [0.9, 2.1]], &[[0, 1], [1, 2]]);
    flat.joints[0].bearing = Some(Bearing::Pin);
    flat.joints[2].bearing = Some(Bearing::Pin);

    for mechanism in [unbraced, flat] {
        assert_refused(truss::member_forces(&mechanism), "mechanism");
        assert_refused(fe::buckle_truss(&mechanism), "mechanism");
    }
    assert_refused(hinged_cantilever(4).buckle(1), "mechanism");
}

#[test]
fn only_the_stiffness_method_solves_an_indeterminate_truss() {
    let mut crossed = braced_panel();
    crossed.bars.push(Bar {
        joints: [0, 2],
        ..crossed.bars[0]
    });

    assert_refused(truss::member_forces(&crossed), "indeterminate");

    // The two diagonals share the side load.
    let forces = fe::truss_forces(&crossed).unwrap();
    assert_close(0.8 * (forces[4].0 - forces[3].0), 1.0, 1e-12);
}

#[test]
fn a_structure_that_cannot_buckle_is_refused() {
    for load in [0.0, -1.0] {
        let mut column = unit_column(Ends::FixedFree);
        column.load = Force(load);

        assert_refused(fe::buckle_column(&column, 1), "compression");
    }

    let one_element = cantilever(1.0, beam(1.0, 1));
    assert_refused(one_element.buckle_unrefined(3), "no buckling mode number 3");
}

#[test]
fn an_oversized_model_is_refused() {
    let too_fine = cantilever(1.0, beam(1.0, 1500));
    assert_refused(too_fine.buckle(1), "more than 2000 unknowns");

    let column = unit_column(Ends::FixedFree);
    assert_refused(fe::buckle_column(&column, usize::MAX), "number of modes");
}

#[test]
fn bending_at_or_past_buckling_is_refused() {
    for load in [PI * PI, 50.0, 1e12] {
        let bent = fe::bend_column(&beam_column(load));

        assert_refused(bent, "reaches its buckling load");
    }
}

#[test]
fn extreme_magnitudes_give_the_right_load_or_an_error() {
    let sizes = [1e-300, 1e-29, 1e-12, 1.0, 1e12, 1e29, 1e300];

    for length in sizes {
        for second_moment in sizes {
            for load in sizes {
                assert_right_or_refused(length, second_moment, load);
            }
        }
    }
}

/// A pinned column may be refused only for an absurd size, or when bent, for buckling.
fn assert_right_or_refused(length: f64, second_moment: f64, load: f64) {
    let mut column = stepped(Ends::PinnedPinned, &[(length, second_moment)]);
    column.load = Force(load);

    let sizes = [length, second_moment, load];
    let is_absurd = sizes.iter().any(|size| !(1e-12..=1e12).contains(size));
    let log_factor = (PI * PI * STEEL).ln() + second_moment.ln() - 2.0 * length.ln() - load.ln();

    match fe::buckle_column(&column, 1) {
        Ok(modes) => assert!(
            (modes[0].factor.ln() - log_factor).abs() < 2e-4,
            "{sizes:?}"
        ),
        Err(error) => assert!(is_absurd, "{sizes:?}: {error}"),
    }

    column.end_moment = Moment(1.0);
    match fe::bend_column(&column) {
        Ok(bent) => {
            assert!(bent.deflection.0.is_finite(), "{sizes:?}");
            assert!(bent.moment.0 > 0.99, "{sizes:?}");
        }
        Err(error) => assert!(is_absurd || log_factor < 0.0, "{sizes:?}: {error}"),
    }
}
