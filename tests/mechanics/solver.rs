//! The finite-element solver on structures that no single description covers, and the shapes it returns.

use std::f64::consts::{PI, TAU};

use strutset::Result;
use strutset::mechanics::fe::{self, Beam, Model};
use strutset::mechanics::model::*;
use strutset::mechanics::{frame, numeric, truss};
use strutset::units::si::*;

use crate::build::*;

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
    let modes = portal.buckle(2)?;
    assert_close(
        modes[0].factor,
        (PI / frame::k_sway(2.0, 0.0)?).powi(2),
        2e-4,
    );
    assert_close(
        modes[1].factor,
        (PI / frame::k_no_sway(2.0, 0.0)?).powi(2),
        2e-4,
    );
    assert_close(modes[0].deflection(0, 1.0).unwrap(), 1.0, 1e-4);
    assert_eq!(modes[0].deflection(3, 1.0), None);
    Ok(())
}

#[test]
fn a_leaning_bar_lowers_the_load_of_the_cantilever_that_holds_it() -> Result<()> {
    let mut model = cantilever(1.0, beam(1.0, 1));
    model
        .nodes
        .extend([pinned(node(1.0, 0.0)), loaded(node(1.0, 1.0))]);
    model
        .members
        .extend([member([2, 3], None), member([1, 3], None)]);
    // The least root of tan u = 2u.
    assert_close(model.buckle(1)?[0].factor.sqrt(), 1.165561185, 1e-4);
    Ok(())
}

#[test]
fn a_hinge_frees_the_end_of_a_beam_from_a_fixed_node() -> Result<()> {
    let mut model = cantilever(
        1.0,
        Beam {
            hinges: [true, false],
            ..beam(1.0, 2)
        },
    );
    model.nodes[1].translation[0] = fe::Restraint::Held;
    assert_close(model.buckle(1)?[0].factor, PI * PI, 2e-4);
    Ok(())
}

#[test]
fn a_slender_tie_does_not_hide_the_strut() -> Result<()> {
    let mut model = cantilever(1.0, beam(1.0, 1));
    model
        .nodes
        .extend([fixed(node(1.0, 0.0)), loaded(node(1.0, -1.0))]);
    model.members.push(member([2, 3], Some(beam(1e-3, 1))));
    assert_close(model.buckle(1)?[0].factor, PI * PI / 4.0, 2e-4);
    Ok(())
}

#[test]
fn twin_columns_give_the_same_load_twice() -> Result<()> {
    let mut model = cantilever(1.0, beam(1.0, 2));
    model
        .nodes
        .extend([fixed(node(1.0, 0.0)), loaded(node(1.0, 1.0))]);
    model.members.push(member([2, 3], Some(beam(1.0, 2))));
    for (mode, multiple) in model.buckle(3)?.iter().zip([1.0, 1.0, 9.0]) {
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
fn a_stiff_enough_brace_stops_the_sway() -> Result<()> {
    let braced = |g, k_star| {
        fe::buckle_frame(&Frame {
            g_top: g,
            g_bottom: g,
            bracing: Bracing::Spring(k_star),
        })
    };
    assert!(braced(1.0, 0.5)?.sways && !braced(1.0, 2.0)?.sways && !braced(0.0, 50.0)?.sways);
    let [bottom, top] = braced(1e9, 2.0)?.end_rotations();
    assert_close(bottom, PI, 1e-3);
    assert_close(top, -PI, 1e-3);
    Ok(())
}

#[test]
fn coinciding_roots_of_the_frame_equations_are_not_missed() -> Result<()> {
    // With equal G, the sway equations also have the root of the held column with three times the restraint.
    let symmetric = frame::k_no_sway(4.0 / 3.0, 4.0 / 3.0)?;
    for k_star in (1200..=1400).map(|thousandths| f64::from(thousandths) / 1000.0) {
        let mut model = cantilever(1.0, beam(1.0, 12));
        model
            .nodes
            .iter_mut()
            .for_each(|node| node.rotation = fe::Restraint::Spring(Moment(6.0 / 4.0)));
        model.nodes[1].translation[0] = fe::Restraint::Spring(ForcePerLength(k_star * PI * PI));
        assert_close(
            frame::k_spring(4.0, 4.0, k_star)?,
            PI / model.buckle(1)?[0].factor.sqrt(),
            2e-5,
        );
    }
    assert_close(frame::k_spring(4.0, 4.0, 1.3)?, symmetric, 1e-3);
    Ok(())
}

#[test]
fn stability_functions_run_from_the_unloaded_beam_to_the_euler_load() -> Result<()> {
    let (unloaded, at_euler) = (
        frame::stability_functions(0.0)?,
        frame::stability_functions(PI)?,
    );
    assert_eq!((unloaded.near, unloaded.far), (4.0, 2.0));
    assert_close(at_euler.near, PI * PI / 4.0, 1e-12);
    assert_close(at_euler.far, PI * PI / 4.0, 1e-12);
    assert_close(
        frame::stability_functions(0.2 - 1e-12)?.far,
        frame::stability_functions(0.2 + 1e-12)?.far,
        1e-11,
    );
    Ok(())
}

#[test]
fn idle_bars_carry_exactly_nothing() -> Result<()> {
    for forces in [
        truss::member_forces(&braced_panel())?,
        fe::truss_forces(&braced_panel())?,
    ] {
        assert_close(forces[0].0, 0.75, 1e-12);
        assert_eq!(forces[1..3], [Force(0.0); 2]);
        assert_close(forces[3].0, -1.25, 1e-12);
    }
    assert_eq!(fe::buckle_truss(&braced_panel())?.bar, 3);
    Ok(())
}

#[test]
fn paths_after_buckling_start_at_the_critical_load() -> Result<()> {
    assert_close(
        numeric::elastica(&unit_column(Ends::FixedFree), Angle(0.0))?
            .load
            .0,
        PI * PI / 4.0,
        1e-6,
    );
    assert_close(
        numeric::spring_bar_load(&spring_bar(0.0, 0.0), Angle(0.0))?.0,
        15e3,
        1e-8,
    );
    Ok(())
}
