//! The finite-element solver on structures that no single description covers, and the shapes it
//! returns.

use std::f64::consts::{PI, TAU};

use strutset::Result;
use strutset::mechanics::fe::{self, Model};
use strutset::mechanics::model::*;
use strutset::mechanics::{frame, numeric, truss};
use strutset::units::si::*;

use crate::build::*;

/// Adds a unit member beside the first, from `foot` to a loaded node at `head_height`.
fn add_neighbour(model: &mut Model, foot: fe::Node, head_height: f64, beam: Option<fe::Beam>) {
    let head = loaded(node(foot.at[0].0, head_height));

    model.nodes.extend([foot, head]);
    model.members.push(member([2, 3], beam));
}

#[test]
fn a_portal_of_real_beams_sways_at_the_slope_deflection_load() -> Result<()> {
    let portal = Model {
        nodes: vec![
            fixed(node(0.0, 0.0)),
            loaded(node(0.0, 1.0)),
            loaded(node(2.0, 1.0)),
            fixed(node(2.0, 0.0)),
        ],
        members: [[0, 1], [1, 2], [3, 2]]
            .map(|nodes| member(nodes, Some(beam(1.0, 1))))
            .into(),
    };
    let sway_load = (PI / frame::k_sway(2.0, 0.0)?).powi(2);
    let no_sway_load = (PI / frame::k_no_sway(2.0, 0.0)?).powi(2);

    let modes = portal.buckle(2)?;

    assert_close(modes[0].factor, sway_load, 2e-4);
    assert_close(modes[1].factor, no_sway_load, 2e-4);
    assert_close(modes[0].deflection(0, 1.0).unwrap(), 1.0, 1e-4);
    assert_eq!(modes[0].deflection(3, 1.0), None);

    Ok(())
}

#[test]
fn a_leaning_bar_lowers_the_load_of_the_cantilever_that_holds_it() -> Result<()> {
    let mut model = cantilever(1.0, beam(1.0, 1));
    add_neighbour(&mut model, pinned(node(1.0, 0.0)), 1.0, None);
    model.members.push(member([1, 3], None));

    // The least root of tan u = 2u.
    assert_close(model.buckle(1)?[0].factor.sqrt(), 1.165561185, 1e-4);

    Ok(())
}

#[test]
fn a_hinge_frees_the_end_of_a_beam_from_a_fixed_node() -> Result<()> {
    let mut model = hinged_cantilever(2);
    model.nodes[1].translation[0] = fe::Restraint::Held;

    assert_close(model.buckle(1)?[0].factor, PI * PI, 2e-4);

    Ok(())
}

#[test]
fn a_slender_tie_does_not_hide_the_strut() -> Result<()> {
    let mut model = cantilever(1.0, beam(1.0, 1));
    add_neighbour(&mut model, fixed(node(1.0, 0.0)), -1.0, Some(beam(1e-3, 1)));

    assert_close(model.buckle(1)?[0].factor, PI * PI / 4.0, 2e-4);

    Ok(())
}

#[test]
fn twin_columns_give_the_same_load_twice() -> Result<()> {
    let mut model = cantilever(1.0, beam(1.0, 2));
    add_neighbour(&mut model, fixed(node(1.0, 0.0)), 1.0, Some(beam(1.0, 2)));

    let modes = model.buckle(3)?;

    assert_eq!(modes.len(), 3);
    for (mode, multiple) in modes.iter().zip([1.0, 1.0, 9.0]) {
        assert_close(mode.factor, multiple * PI * PI / 4.0, 2e-4);
    }

    Ok(())
}

#[test]
fn modes_have_the_classical_shapes_and_peak_at_one() -> Result<()> {
    let pinned = fe::buckle_column(&unit_column(Ends::PinnedPinned), 2)?;
    let fixed = fe::buckle_column(&stepped(Ends::FixedFixed, &[(1.0, 1e-6), (2.0, 1e-6)]), 1)?;

    for x in (0..=40).map(|i| f64::from(i) / 40.0) {
        assert!((pinned[0].deflection(x) - (PI * x).sin()).abs() < 1e-3);
        assert!((pinned[1].deflection(x) - (TAU * x).sin()).abs() < 1e-3);
        assert!((fixed[0].deflection(x) - (PI * x).sin().powi(2)).abs() < 1e-3);
    }

    Ok(())
}

#[test]
fn a_stiff_enough_brace_stops_the_sway() {
    let braced = |g, k_star| frame_mode(g, g, Bracing::Spring(k_star));

    assert!(braced(1.0, 0.5).sways);
    assert!(!braced(1.0, 2.0).sways);
    assert!(!braced(0.0, 50.0).sways);

    let [bottom, top] = braced(1e9, 2.0).end_rotations();
    assert_close(bottom, PI, 1e-3);
    assert_close(top, -PI, 1e-3);
}

/// A unit column between sway beams of stiffness ratio `g`, with a brace.
fn storey(g: f64, k_star: f64) -> Model {
    let mut model = cantilever(1.0, beam(1.0, 12));
    for node in &mut model.nodes {
        node.rotation = fe::Restraint::Spring(Moment(6.0 / g));
    }
    model.nodes[1].translation[0] = fe::Restraint::Spring(ForcePerLength(k_star * PI * PI));

    model
}

#[test]
fn coinciding_roots_of_the_frame_equations_are_not_missed() -> Result<()> {
    for thousandths in 1200..=1400 {
        let k_star = f64::from(thousandths) / 1000.0;
        let load = storey(4.0, k_star).buckle(1)?[0].factor;

        assert_close(frame::k_spring(4.0, 4.0, k_star)?, PI / load.sqrt(), 2e-5);
    }

    // With equal G, the sway equations also have the root of the held column with three times the
    // restraint.
    let symmetric = frame::k_no_sway(4.0 / 3.0, 4.0 / 3.0)?;
    assert_close(frame::k_spring(4.0, 4.0, 1.3)?, symmetric, 1e-3);

    Ok(())
}

#[test]
fn stability_functions_run_from_the_unloaded_beam_to_the_euler_load() -> Result<()> {
    let unloaded = frame::stability_functions(0.0)?;
    assert_eq!((unloaded.near, unloaded.far), (4.0, 2.0));

    let at_euler = frame::stability_functions(PI)?;
    assert_close(at_euler.near, PI * PI / 4.0, 1e-12);
    assert_close(at_euler.far, PI * PI / 4.0, 1e-12);

    let by_series = frame::stability_functions(0.2 - 1e-12)?;
    let by_formula = frame::stability_functions(0.2 + 1e-12)?;
    assert_close(by_series.far, by_formula.far, 1e-11);

    Ok(())
}

#[test]
fn idle_bars_carry_exactly_nothing() -> Result<()> {
    let panel = braced_panel();

    for forces in [truss::member_forces(&panel)?, fe::truss_forces(&panel)?] {
        assert_close(forces[0].0, 0.75, 1e-12);
        assert_eq!(forces[1..3], [Force(0.0); 2]);
        assert_close(forces[3].0, -1.25, 1e-12);
    }
    assert_eq!(fe::buckle_truss(&panel)?.bar, 3);

    Ok(())
}

#[test]
fn paths_after_buckling_start_at_the_critical_load() -> Result<()> {
    let straight = numeric::elastica(&unit_column(Ends::FixedFree), Angle(0.0))?;
    assert_close(straight.load.0, PI * PI / 4.0, 1e-6);

    let upright_load = numeric::spring_bar_load(&spring_bar(0.0, 0.0), Angle(0.0))?;
    assert_close(upright_load.0, 15e3, 1e-8);

    Ok(())
}
