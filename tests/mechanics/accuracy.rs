//! Each method against a value computed elsewhere. With `--nocapture` these print the tables of
//! docs/verification.md.

use std::f64::consts::PI;

use strutset::Result;
use strutset::mechanics::model::*;
use strutset::mechanics::{column, elliptic, fe, frame, numeric, quadrature, roots, truss};
use strutset::units::si::*;

use crate::build::*;
use crate::table::Table;

/// The buckling load of `tapered(0.0)` in kN.
const UNTAPERED: f64 = 1355.425671;

/// Vanishes at the buckling loads of a cantilever of two 2 m steps, the lower four times as stiff.
fn stepped_equation(load: f64) -> f64 {
    let upper = (load / 410e3).sqrt();
    let lower = (load / 1640e3).sqrt();

    (2.0 * upper).tan() * (2.0 * lower).tan() - upper / lower
}

#[test]
fn hand_methods_match_reference_values() -> Result<()> {
    let table = Table::within(1e-9);

    let propped = column::k_exact(Ends::FixedPinned).powi(-2);
    let second_mode = (column::mode_root(Ends::FixedFixed, 2)? / PI).powi(2);
    table.row("Fixed-pinned column, C", 2.045748516, propped);
    table.row("Fixed-fixed column, C of mode 2", 8.182994064, second_mode);

    let weight_alone = column::self_weight_factor(0.0)?;
    let with_tip = column::self_weight_factor(1.0 / 3.0)?;
    table.row("Self-weight, wL³/EI", 7.837347439, weight_alone);
    table.row("Self-weight with a tip load of wL/3", 3.861142216, with_tip);

    let taper = UNTAPERED * column::taper_factor(0.4)?;
    let steps = roots::nth_root(stepped_equation, 0.0, 1e7, 1)?;
    table.row("Taper γ = 0.4, kN", 1759.319365, taper);
    table.row("Stepped column by root finding, N", 155314.2614, steps);

    let sway = frame::k_sway(1.0, 1.0)?;
    let no_sway = frame::k_no_sway(1.0, 2.0)?;
    let braced = frame::k_braced(2.0, 8.0, 1.0)?;
    let by_energy = frame::k_energy(2.0, 8.0, 1.0)?;
    table.row("Sway frame, G = 1 and 1, K", 1.317275103, sway);
    table.row("No-sway frame, G = 1 and 2, K", 0.8132625815, no_sway);
    table.row("Braced frame, G = 2 and 8, k* = 1, K", 0.9256250409, braced);
    table.row("The same by the energy formula", 0.912236314, by_energy);

    let brace_strength = column::euler_load(Stress(STEEL), SecondMoment(3.2e-7), Length(5.0));
    let brace_force = truss::member_forces(&braced_panel())?[3];
    let panel_load = -brace_strength.0 / brace_force.0;
    table.row("Braced panel by statics, N", 20718.27356, panel_load);

    let first_kind = elliptic::complete_first_kind(0.5)?;
    let second_kind = elliptic::complete_second_kind(0.5)?;
    let improper = quadrature::integral(|x| 1.0 / x.sqrt(), 0.0, 1.0)?;
    table.row("Elliptic integral K(0.5)", 1.685750355, first_kind);
    table.row("Elliptic integral E(0.5)", 1.467462209, second_kind);
    table.row("Integral of 1/√x from 0 to 1", 2.0, improper);

    Ok(())
}

/// C in P = C·π²EI/L², by finite elements.
fn end_factor(ends: Ends, mode: usize) -> f64 {
    let modes = fe::buckle_column(&unit_column(ends), mode).unwrap();

    modes[mode - 1].factor / (PI * PI)
}

#[test]
fn finite_elements_match_reference_values() -> Result<()> {
    let table = Table::within(2e-4);

    for (case, reference, ends) in [
        ("Pinned-pinned column, C", 1.0, Ends::PinnedPinned),
        ("Fixed-free column, C", 0.25, Ends::FixedFree),
        ("Fixed-pinned column, C", 2.045748516, Ends::FixedPinned),
        ("Fixed-fixed column, C", 4.0, Ends::FixedFixed),
    ] {
        table.row(case, reference, end_factor(ends, 1));
    }
    let second_mode = end_factor(Ends::FixedFixed, 2);
    table.row("Fixed-fixed column, C of mode 2", 8.182994064, second_mode);

    let weight_alone = buckling_factor(&heavy(0.0));
    let with_tip = buckling_factor(&heavy(1.0 / 3.0));
    table.row("Self-weight, wL³/EI", 7.837347439, weight_alone);
    table.row("Self-weight with a tip load of wL/3", 3.861142216, with_tip);

    let taper = buckling_factor(&tapered(0.4)) / 1e3;
    let steps = buckling_factor(&stepped(Ends::FixedFree, &[(2.0, 8e-6), (2.0, 2e-6)]));
    table.row("Taper γ = 0.4, kN", 1759.319365, taper);
    table.row("Stepped column, N", 155314.2614, steps);

    let sway = frame_mode(1.0, 1.0, Bracing::Unbraced).k;
    let no_sway = frame_mode(1.0, 2.0, Bracing::Rigid).k;
    let braced = frame_mode(2.0, 8.0, Bracing::Spring(1.0)).k;
    table.row("Sway frame, G = 1 and 1, K", 1.317275103, sway);
    table.row("No-sway frame, G = 1 and 2, K", 0.8132625815, no_sway);
    table.row("Braced frame, G = 2 and 8, k* = 1, K", 0.9256250409, braced);

    let panel = fe::buckle_truss(&braced_panel())?;
    table.row("Braced panel, N", 20718.27356, panel.factor);

    let mut strut = stepped(Ends::PinnedPinned, &[(4.0, 5e-6)]);
    strut.load = Force(300e3);
    strut.end_moment = Moment(5e3);
    let fe::Bending {
        deflection, moment, ..
    } = fe::bend_column(&strut)?;
    table.row("Beam-column deflection, m", 0.01882752747, deflection.0);
    table.row("Beam-column moment, N·m", 10648.25824, moment.0);

    Ok(())
}

/// The strength of a 4 m pinned column of S355 steel, with the imperfection of Eurocode's curve c.
fn curve_c_strength() -> Result<Force> {
    let area = 78.1e-4;
    let radius_of_gyration = 0.0507;
    let second_moment = area * radius_of_gyration * radius_of_gyration;

    let mut strut = stepped(Ends::PinnedPinned, &[(4.0, second_moment)]);
    strut.modulus = Stress(210e9);

    let slenderness = 1.032539533;
    let imperfection = 0.49 * (slenderness - 0.2);

    numeric::first_yield_load(&strut, Area(area), Stress(355e6), imperfection)
}

#[test]
fn other_routes_match_reference_values() -> Result<()> {
    let table = Table::within(1e-5);

    let section = h_section(0.2, 0.2, 0.008, 0.012);
    let cm4 = numeric::outline_second_moment(&section, Axis::X).0 * 1e8;
    table.row("H 200 × 200 × 8 × 12 by its outline, cm⁴", 4610.491733, cm4);

    let strip = stepped(Ends::FixedFree, &[(3.0, 1e-8)]);
    let elastica = numeric::elastica(&strip, degrees(60.0))?;
    let tip = elastica.tip_deflection.0;
    table.row("Elastica at 60°, load in N", 647.28847, elastica.load.0);
    table.row("Elastica at 60°, tip deflection in m", 1.779622938, tip);

    let critical = numeric::spring_bar_critical_load(&spring_bar(0.0, 0.0))?;
    let perfect = numeric::spring_bar_load(&spring_bar(0.0, 0.0), degrees(30.0))?;
    let pushed = numeric::spring_bar_load(&spring_bar(0.0, 500.0), degrees(20.0))?;
    let imperfect = numeric::spring_bar_load(&spring_bar(2.0, 0.0), degrees(20.0))?;
    table.row("Rigid bar, critical load in N", 15000.0, critical.0);
    table.row("Rigid bar at 30°, N", 15707.96327, perfect.0);
    table.row("Rigid bar with a side load, N", 13935.26533, pushed.0);
    table.row("Imperfect rigid bar, N", 13778.10364, imperfect.0);

    let strength = curve_c_strength()?.0;
    table.row("Eurocode curve c by first yield, N", 1445305.538, strength);

    Ok(())
}

/// The error in the load of a cantilever of exactly so many elements.
fn error_with(elements: usize) -> Result<f64> {
    let modes = cantilever(1.0, beam(1.0, elements)).buckle_unrefined(1)?;

    Ok(error(modes[0].factor, PI * PI / 4.0))
}

#[test]
fn halving_the_elements_cuts_the_error_sixteen_times() -> Result<()> {
    println!("\n| Elements | Error | Order |\n|---|---|---|");

    for elements in [2, 4, 8, 16] {
        let coarse = error_with(elements / 2)?;
        let fine = error_with(elements)?;
        let order = (coarse / fine).log2();

        println!("| {elements} | {fine:.1e} | {order:.2} |");
        assert!((order - 4.0).abs() < 0.15, "{order} with {elements}");
    }

    Ok(())
}

#[test]
fn four_tapered_elements_reproduce_the_reference_table() -> Result<()> {
    println!("\n| γ | Four elements, kN | Exact, kN |\n|---|---|---|");

    for (gamma, four_elements, exact) in [
        (0.0, 1355.47, 1355.43),
        (0.2, 1634.56, 1634.50),
        (0.4, 1759.48, 1759.32),
        (0.6, 1636.14, 1635.36),
        (0.8, 1137.04, 1130.84),
    ] {
        let foot_depth: f64 = 0.2 * (1.0 + gamma);
        let mut taper = beam(206e6 * 0.4 * foot_depth.powi(3) / 12.0, 4);
        taper.depth_ratio = (1.0 - gamma) / (1.0 + gamma);

        let by_elements = cantilever(10.0, taper).buckle_unrefined(1)?[0].factor;
        let by_series = UNTAPERED * column::taper_factor(gamma)?;

        println!("| {gamma} | {by_elements:.2} | {by_series:.2} |");
        assert!((by_elements - four_elements).abs() <= 0.005);
        assert!((by_series - exact).abs() <= 0.005);
    }

    Ok(())
}

#[test]
fn the_weak_axis_of_a_plank_is_along_its_longer_side() {
    let plank = Section::Rectangle {
        width: Length(0.06),
        depth: Length(0.09),
    };

    assert_close(plank.second_moment(Axis::X).0, 3.645e-6, 1e-12);
    assert_close(plank.second_moment(Axis::Y).0, 1.62e-6, 1e-12);
    assert_close(plank.second_moment(Axis::Weak).0, 1.62e-6, 1e-12);
}

#[test]
fn the_strongest_taper_is_the_known_one() -> Result<()> {
    let weakness = |gamma| column::taper_factor(gamma).map_or(f64::NAN, |factor| -factor);

    assert_close(roots::minimum(weakness, 0.0, 1.0)?, 0.415, 1e-3);

    Ok(())
}

/// How far the energy formula is from the exact K of one frame.
struct Miss {
    percent: f64,
    ga: f64,
    gb: f64,
    k_star: f64,
}

/// The misses for every brace up to k* = 2.
fn energy_misses(ga: f64, gb: f64) -> Result<Vec<Miss>> {
    let no_sway = frame::k_no_sway(ga, gb)?;

    let mut misses = Vec::new();
    for hundredths in 0..=200 {
        let k_star = f64::from(hundredths) / 100.0;
        let design = frame::k_energy(ga, gb, k_star)?.max(no_sway);
        let percent = 100.0 * (design / frame::k_braced(ga, gb, k_star)? - 1.0);

        misses.push(Miss {
            percent,
            ga,
            gb,
            k_star,
        });
    }

    Ok(misses)
}

#[test]
fn the_energy_formula_keeps_its_error_bounds_over_the_design_range() -> Result<()> {
    let mut misses = Vec::new();
    for tenths in 5..=50 {
        let ga = f64::from(tenths) / 10.0;

        for ratio in [1.0, 1.5, 2.0, 3.0, 4.0] {
            misses.extend(energy_misses(ga, ratio * ga)?);
        }
    }

    misses.sort_by(|a, b| a.percent.total_cmp(&b.percent));
    let lowest = &misses[0];
    let highest = &misses[misses.len() - 1];

    println!("\n| Error in K | GA | GB | k* |\n|---|---|---|---|");
    for Miss {
        percent,
        ga,
        gb,
        k_star,
    } in [lowest, highest]
    {
        println!("| {percent:+.2} % | {ga} | {gb} | {k_star} |");
    }
    assert!((-1.65..-1.55).contains(&lowest.percent));
    assert!((0.6..0.7).contains(&highest.percent));

    Ok(())
}
