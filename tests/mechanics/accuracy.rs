//! Each method against a value computed elsewhere. With `--nocapture` these print the tables of docs/verification.md.

use std::f64::consts::PI;

use strutset::Result;
use strutset::mechanics::model::*;
use strutset::mechanics::{column, elliptic, fe, frame, numeric, quadrature, roots, truss};
use strutset::units::si::*;

use crate::build::*;

/// The buckling load of `tapered(0.0)` in kN.
const UNTAPERED: f64 = 1355.425671;

/// Prints and checks rows of a case, its reference value and the value found.
fn table(tolerance: f64, rows: &[(&str, f64, f64)]) {
    println!("\n| Case | Reference | Error |\n|---|---|---|");
    for &(case, reference, found) in rows {
        println!("| {case} | {reference} | {:.0e} |", error(found, reference));
        assert_close(found, reference, tolerance);
    }
}

#[test]
fn hand_methods_match_reference_values() -> Result<()> {
    let c = |ends, mode| column::mode_root(ends, mode).map(|u| (u / PI).powi(2));
    let brace_load = column::euler_load(Stress(STEEL), SecondMoment(3.2e-7), Length(5.0)).0;
    let step = |p: f64| {
        let (upper, lower) = ((p / 410e3).sqrt(), (p / 1640e3).sqrt());
        (2.0 * upper).tan() * (2.0 * lower).tan() - upper / lower
    };
    let rows = [
        (
            "Fixed-pinned column, C",
            2.045748516,
            column::k_exact(Ends::FixedPinned).powi(-2),
        ),
        (
            "Fixed-fixed column, C of mode 2",
            8.182994064,
            c(Ends::FixedFixed, 2)?,
        ),
        (
            "Self-weight, wL³/EI",
            7.837347439,
            column::self_weight_factor(0.0)?,
        ),
        (
            "Self-weight with a tip load of wL/3",
            3.861142216,
            column::self_weight_factor(1.0 / 3.0)?,
        ),
        (
            "Taper γ = 0.4, kN",
            1759.319365,
            UNTAPERED * column::taper_factor(0.4)?,
        ),
        (
            "Stepped column by root finding, N",
            155314.2614,
            roots::nth_root(step, 0.0, 1e7, 1)?,
        ),
        (
            "Sway frame, G = 1 and 1, K",
            1.317275103,
            frame::k_sway(1.0, 1.0)?,
        ),
        (
            "No-sway frame, G = 1 and 2, K",
            0.8132625815,
            frame::k_no_sway(1.0, 2.0)?,
        ),
        (
            "Braced frame, G = 2 and 8, k* = 1, K",
            0.9256250409,
            frame::k_braced(2.0, 8.0, 1.0)?,
        ),
        (
            "The same by the energy formula",
            0.912236314,
            frame::k_energy(2.0, 8.0, 1.0)?,
        ),
        (
            "Braced panel by statics, N",
            20718.27356,
            -brace_load / truss::member_forces(&braced_panel())?[3].0,
        ),
        (
            "Elliptic integral K(0.5)",
            1.685750355,
            elliptic::complete_first_kind(0.5)?,
        ),
        (
            "Elliptic integral E(0.5)",
            1.467462209,
            elliptic::complete_second_kind(0.5)?,
        ),
        (
            "Integral of 1/√x from 0 to 1",
            2.0,
            quadrature::integral(|x| 1.0 / x.sqrt(), 0.0, 1.0)?,
        ),
    ];
    table(1e-9, &rows);
    Ok(())
}

#[test]
fn finite_elements_match_reference_values() -> Result<()> {
    let c = |ends, mode: usize| {
        fe::buckle_column(&unit_column(ends), mode).map(|all| all[mode - 1].factor / (PI * PI))
    };
    let k = |g_top, g_bottom, bracing| {
        fe::buckle_frame(&Frame {
            g_top,
            g_bottom,
            bracing,
        })
        .map(|mode| mode.k)
    };
    let two_steps = stepped(Ends::FixedFree, &[(2.0, 8e-6), (2.0, 2e-6)]);
    let strut = Column {
        load: Force(300e3),
        end_moment: Moment(5e3),
        ..stepped(Ends::PinnedPinned, &[(4.0, 5e-6)])
    };
    let bent = fe::bend_column(&strut)?;
    let rows = [
        ("Pinned-pinned column, C", 1.0, c(Ends::PinnedPinned, 1)?),
        ("Fixed-free column, C", 0.25, c(Ends::FixedFree, 1)?),
        (
            "Fixed-pinned column, C",
            2.045748516,
            c(Ends::FixedPinned, 1)?,
        ),
        ("Fixed-fixed column, C", 4.0, c(Ends::FixedFixed, 1)?),
        (
            "Fixed-fixed column, C of mode 2",
            8.182994064,
            c(Ends::FixedFixed, 2)?,
        ),
        (
            "Self-weight, wL³/EI",
            7.837347439,
            buckling_factor(&heavy(0.0)),
        ),
        (
            "Self-weight with a tip load of wL/3",
            3.861142216,
            buckling_factor(&heavy(1.0 / 3.0)),
        ),
        (
            "Taper γ = 0.4, kN",
            1759.319365,
            buckling_factor(&tapered(0.4)) / 1e3,
        ),
        (
            "Stepped column, N",
            155314.2614,
            buckling_factor(&two_steps),
        ),
        (
            "Sway frame, G = 1 and 1, K",
            1.317275103,
            k(1.0, 1.0, Bracing::Unbraced)?,
        ),
        (
            "No-sway frame, G = 1 and 2, K",
            0.8132625815,
            k(1.0, 2.0, Bracing::Rigid)?,
        ),
        (
            "Braced frame, G = 2 and 8, k* = 1, K",
            0.9256250409,
            k(2.0, 8.0, Bracing::Spring(1.0))?,
        ),
        (
            "Braced panel, N",
            20718.27356,
            fe::buckle_truss(&braced_panel())?.factor,
        ),
        (
            "Beam-column deflection, m",
            0.01882752747,
            bent.deflection.0,
        ),
        ("Beam-column moment, N·m", 10648.25824, bent.moment.0),
    ];
    table(2e-4, &rows);
    Ok(())
}

#[test]
fn other_routes_match_reference_values() -> Result<()> {
    let elastica = numeric::elastica(&stepped(Ends::FixedFree, &[(3.0, 1e-8)]), degrees(60.0))?;
    let bar_load = |bar, lean| numeric::spring_bar_load(&bar, degrees(lean)).map(|load| load.0);
    let strong_axis = numeric::outline_second_moment(&h_section(0.2, 0.2, 0.008, 0.012), Axis::X);
    let (area, radius) = (78.1e-4, 0.0507);
    let strut = Column {
        modulus: Stress(210e9),
        ..stepped(Ends::PinnedPinned, &[(4.0, area * radius * radius)])
    };
    let first_yield = numeric::first_yield_load(
        &strut,
        Area(area),
        Stress(355e6),
        0.49 * (1.032539533 - 0.2),
    )?;
    let rows = [
        (
            "H 200 × 200 × 8 × 12 by its outline, cm⁴",
            4610.491733,
            strong_axis.0 * 1e8,
        ),
        ("Elastica at 60°, load in N", 647.28847, elastica.load.0),
        (
            "Elastica at 60°, tip deflection in m",
            1.779622938,
            elastica.tip_deflection.0,
        ),
        (
            "Rigid bar, critical load in N",
            15000.0,
            numeric::spring_bar_critical_load(&spring_bar(0.0, 0.0))?.0,
        ),
        (
            "Rigid bar at 30°, N",
            15707.96327,
            bar_load(spring_bar(0.0, 0.0), 30.0)?,
        ),
        (
            "Rigid bar with a side load, N",
            13935.26533,
            bar_load(spring_bar(0.0, 500.0), 20.0)?,
        ),
        (
            "Imperfect rigid bar, N",
            13778.10364,
            bar_load(spring_bar(2.0, 0.0), 20.0)?,
        ),
        (
            "Eurocode curve c by first yield, N",
            1445305.538,
            first_yield.0,
        ),
    ];
    table(1e-5, &rows);
    Ok(())
}

#[test]
fn halving_the_elements_cuts_the_error_sixteen_times() -> Result<()> {
    let error_with = |n| {
        Ok(error(
            cantilever(1.0, beam(1.0, n)).buckle_unrefined(1)?[0].factor,
            PI * PI / 4.0,
        ))
    };
    println!("\n| Elements | Error | Order |\n|---|---|---|");
    for elements in [2, 4, 8, 16] {
        let [coarse, fine]: [Result<f64>; 2] = [elements / 2, elements].map(error_with);
        let order = (coarse? / fine.clone()?).log2();
        println!("| {elements} | {:.1e} | {order:.2} |", fine?);
        assert!(
            (order - 4.0).abs() < 0.15,
            "order {order} at {elements} elements"
        );
    }
    Ok(())
}

#[test]
fn four_tapered_elements_reproduce_the_reference_table() -> Result<()> {
    let rows = [
        (0.0, 1355.47, 1355.43),
        (0.2, 1634.56, 1634.50),
        (0.4, 1759.48, 1759.32),
        (0.6, 1636.14, 1635.36),
        (0.8, 1137.04, 1130.84),
    ];
    println!("\n| γ | Four elements, kN | Exact, kN |\n|---|---|---|");
    for (gamma, four_elements, exact) in rows {
        let rigidity = 206e6 * 0.4 * f64::powi(0.2 * (1.0 + gamma), 3) / 12.0;
        let beam = fe::Beam {
            depth_ratio: (1.0 - gamma) / (1.0 + gamma),
            ..beam(rigidity, 4)
        };
        let found = [
            cantilever(10.0, beam).buckle_unrefined(1)?[0].factor,
            UNTAPERED * column::taper_factor(gamma)?,
        ];
        println!("| {gamma} | {:.2} | {:.2} |", found[0], found[1]);
        assert!(
            (found[0] - four_elements).abs() <= 0.005 && (found[1] - exact).abs() <= 0.005,
            "{found:?}"
        );
    }
    let best = roots::minimum(
        |gamma| column::taper_factor(gamma).map_or(f64::NAN, |factor| -factor),
        0.0,
        1.0,
    )?;
    assert_close(best, 0.415, 1e-3);
    Ok(())
}

#[test]
fn the_energy_formula_keeps_its_error_bounds_over_the_design_range() -> Result<()> {
    let mut errors = Vec::new();
    for smaller in (5..=50).map(|tenths| f64::from(tenths) / 10.0) {
        for larger in [1.0, 1.5, 2.0, 3.0, 4.0].map(|ratio| ratio * smaller) {
            let no_sway = frame::k_no_sway(smaller, larger)?;
            for k_star in (0..=200).map(|hundredths| f64::from(hundredths) / 100.0) {
                let design = frame::k_energy(smaller, larger, k_star)?.max(no_sway);
                let percent = 100.0 * (design / frame::k_braced(smaller, larger, k_star)? - 1.0);
                errors.push([percent, smaller, larger, k_star]);
            }
        }
    }
    errors.sort_by(|a, b| a[0].total_cmp(&b[0]));
    let extremes = [errors[0], errors[errors.len() - 1]];
    println!("\n| Error in K | GA | GB | k* |\n|---|---|---|---|");
    for [percent, ga, gb, k_star] in extremes {
        println!("| {percent:+.2} % | {ga} | {gb} | {k_star} |");
    }
    assert!((-1.65..-1.55).contains(&extremes[0][0]) && (0.6..0.7).contains(&extremes[1][0]));
    Ok(())
}
