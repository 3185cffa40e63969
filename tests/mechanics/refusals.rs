//! Bad input is an error with a cause and a remedy.

use std::f64::consts::PI;
use std::fmt::Debug;

use strutset::Result;
use strutset::mechanics::model::*;
use strutset::mechanics::{column, elliptic, fe, frame, numeric, quadrature, roots, truss};
use strutset::units::si::*;

use crate::build::{self, *};

#[track_caller]
fn refused<T: Debug>(result: Result<T>, cause: &str) {
    let error = result.unwrap_err();
    assert!(
        error.message().contains(cause) && error.remedy().is_some(),
        "{error}"
    );
}

#[test]
fn impossible_descriptions_are_refused() {
    refused(
        Section::Tube {
            outer: Length(0.1),
            inner: Length(0.1),
        }
        .validate(),
        "inner diameter",
    );
    refused(
        Section::Circle {
            diameter: Length(f64::NAN),
        }
        .validate(),
        "not a finite number",
    );
    refused(
        h_section(0.2, 0.2, 0.01, 0.1).validate(),
        "no room for a web",
    );
    refused(h_section(0.2, 0.2, 0.3, 0.01).validate(), "web is thicker");
    refused(
        stepped(Ends::FixedFree, &[(-1.0, 1.0)]).validate(),
        "length is negative",
    );
    refused(
        stepped(Ends::FixedFree, &[]).validate(),
        "number of segments",
    );
    refused(
        build::truss(&[[0.0; 2]; 2], &[[0, 1]]).validate(),
        "bar AB: its length is zero",
    );
    refused(
        build::truss(&[[0.0; 2]], &[[0, 1]]).validate(),
        "joint that the truss lacks",
    );
    refused(
        build::truss(&[[0.0; 2], [1.0; 2], [2.0; 2]], &[[0, 1]]).validate(),
        "joint C: no bar",
    );
    refused(spring_bar(90.0, 0.0).validate(), "does not stand up");
}

#[test]
fn arguments_out_of_range_are_refused() {
    refused(column::mode_root(Ends::FixedFree, 0), "mode number");
    refused(column::taper_factor(1.0), "taper");
    refused(column::self_weight_factor(-1.0), "tip load");
    refused(frame::k_sway(-1.0, 1.0), "stiffness ratio");
    refused(frame::k_energy(1.0, 1.0, f64::NAN), "brace stiffness");
    refused(elliptic::complete_first_kind(1.0), "modulus");
    refused(
        numeric::elastica(&unit_column(Ends::FixedFree), degrees(180.0)),
        "tip slope",
    );
    refused(
        numeric::elastica(&unit_column(Ends::FixedFixed), degrees(10.0)),
        "uniform cantilever",
    );
    refused(
        numeric::spring_bar_load(&spring_bar(2.0, 0.0), Angle(0.0)),
        "vertical",
    );
}

#[test]
fn hopeless_searches_end_with_an_error() {
    refused(roots::nth_root(f64::sin, 0.0, 4.0, 2), "it has 1");
    refused(roots::nth_root(f64::sin, 4.0, 0.0, 1), "empty");
    refused(
        roots::nth_root(f64::sin, 0.0, f64::INFINITY, 1),
        "not a finite number",
    );
    refused(roots::nth_root(|_| f64::NAN, 0.0, 1.0, 1), "no root");
    refused(
        roots::nth_root(|x| (1e9 * x).sin() + 2.0, 0.0, 2.0, 1),
        "too quickly",
    );
    refused(roots::minimum(|_| f64::NAN, 0.0, 1.0), "no finite value");
    refused(
        quadrature::integral(|x| 1.0 / x, -1.0, 1.0),
        "does not settle",
    );
}

#[test]
fn mechanisms_are_refused_by_both_routes() {
    let mut unbraced = braced_panel();
    unbraced.bars.pop();
    let mut flat = build::truss(&[[0.0, 0.0], [0.3, 0.7], [0.9, 2.1]], &[[0, 1], [1, 2]]);
    flat.joints[0].bearing = Some(Bearing::Pin);
    flat.joints[2].bearing = Some(Bearing::Pin);
    for mechanism in [unbraced, flat] {
        refused(truss::member_forces(&mechanism), "mechanism");
        refused(fe::buckle_truss(&mechanism), "mechanism");
    }
    refused(
        cantilever(
            1.0,
            fe::Beam {
                hinges: [true, false],
                ..beam(1.0, 4)
            },
        )
        .buckle(1),
        "mechanism",
    );
}

#[test]
fn only_the_stiffness_method_solves_an_indeterminate_truss() {
    let mut crossed = braced_panel();
    crossed.bars.push(Bar {
        joints: [0, 2],
        ..crossed.bars[0]
    });
    refused(truss::member_forces(&crossed), "indeterminate");
    let forces = fe::truss_forces(&crossed).unwrap();
    assert_close(0.8 * (forces[4].0 - forces[3].0), 1.0, 1e-12);
}

#[test]
fn a_structure_that_cannot_buckle_is_refused() {
    for load in [0.0, -1.0] {
        refused(
            fe::buckle_column(
                &Column {
                    load: Force(load),
                    ..unit_column(Ends::FixedFree)
                },
                1,
            ),
            "compression",
        );
    }
    refused(
        cantilever(1.0, beam(1.0, 1)).buckle_unrefined(3),
        "no buckling mode number 3",
    );
}

#[test]
fn an_oversized_model_is_refused() {
    refused(
        cantilever(1.0, beam(1.0, 1500)).buckle(1),
        "more than 2000 unknowns",
    );
    refused(
        fe::buckle_column(&unit_column(Ends::FixedFree), usize::MAX),
        "number of modes",
    );
}

#[test]
fn bending_at_or_past_buckling_is_refused() {
    for load in [PI * PI, 50.0, 1e12] {
        let column = Column {
            load: Force(load),
            end_moment: Moment(1.0),
            ..unit_column(Ends::PinnedPinned)
        };
        refused(fe::bend_column(&column), "reaches its buckling load");
    }
}

#[test]
fn extreme_magnitudes_give_the_right_load_or_an_error() {
    let sizes = [1e-300, 1e-29, 1e-12, 1.0, 1e12, 1e29, 1e300];
    for (length, i, load) in sizes
        .into_iter()
        .flat_map(|a| sizes.map(|b| sizes.map(|c| (a, b, c))))
        .flatten()
    {
        let column = Column {
            load: Force(load),
            ..stepped(Ends::PinnedPinned, &[(length, i)])
        };
        if let Ok(modes) = fe::buckle_column(&column, 1) {
            let expected = (PI * PI * STEEL).ln() + i.ln() - 2.0 * length.ln() - load.ln();
            assert!((modes[0].factor.ln() - expected).abs() < 2e-4, "{column:?}");
        }
        if let Ok(bent) = fe::bend_column(&Column {
            end_moment: Moment(1.0),
            ..column
        }) {
            assert!(
                bent.deflection.0.is_finite() && bent.moment.0 > 0.99,
                "{length} {i} {load}"
            );
        }
    }
}
