//! The finite-element solver, against closed forms.

use std::f64::consts::PI;

use strutset::Result;
use strutset::mechanics::fe::{
    self, Beam, Bending, ColumnMode, FrameMode, Member, Mode, Model, Node, Restraint, TrussMode,
};
use strutset::mechanics::model::{Column, Ends};
use strutset::units::si::{Area, Force, ForcePerLength, Length, Moment, SecondMoment, Stress};

use crate::assert_near;
use crate::structures::{EVEN_FRAME, unit_column, unit_truss};

#[test]
fn a_column_buckles_and_bends() -> Result<()> {
    let strut = unit_column(Ends::PinnedPinned);
    let modes: Vec<ColumnMode> = fe::buckle_column(&strut, 2)?;
    assert_near(modes[1].clone().factor, 4.0 * PI * PI);
    assert_near(modes[0].deflection(0.5).abs(), 1.0);

    // The secant formula: 1 / cos(0.5) is 1.1395.
    let bent: Bending = fe::bend_column(&Column {
        end_moment: Moment(1.0),
        ..strut
    })?;
    assert_near(bent.clone().moment.0, 1.1395);
    assert_near(bent.deflection.0, 0.1395);
    assert_near(bent.shape(0.5).abs(), 1.0);
    Ok(())
}

#[test]
fn a_frame_and_a_truss_buckle() -> Result<()> {
    let mode: FrameMode = fe::buckle_frame(&EVEN_FRAME)?;
    assert_near(mode.k, 1.317);
    assert!(mode.clone().sways && mode.deflection(1.0) != mode.deflection(0.0));
    let [one_end, other_end] = mode.end_rotations();
    assert_near(one_end, other_end);

    assert_near(fe::truss_forces(&unit_truss())?[0].0, -1.0);
    let TrussMode { factor, bar } = fe::buckle_truss(&unit_truss())?;
    assert_near(factor, PI * PI);
    assert_eq!(TrussMode { factor, bar }, TrussMode { factor, bar: 0 });
    Ok(())
}

#[test]
fn a_model_is_built_node_by_node() -> Result<()> {
    let foot = Node {
        translation: [Restraint::Held; 2],
        ..Node::default()
    };
    let head = Node {
        at: [Length(0.0), Length(1.0)],
        translation: [Restraint::Held, Restraint::default()],
        rotation: Restraint::Spring(Moment(0.0)),
        force: [Force(0.0), Force(-1.0)],
        moment: Moment(0.0),
    };
    let (Restraint::Free | Restraint::Spring(_) | Restraint::Held) = head.rotation;

    let second_moment = SecondMoment(1.0);
    let beam = Beam {
        second_moment,
        depth_ratio: 1.0,
        hinges: [false; 2],
        elements: 8,
    };
    assert_eq!(Beam::uniform(second_moment, 8), beam);
    let member = Member {
        nodes: [0, 1],
        modulus: Stress(1.0),
        area: Area(1e6),
        axial_load: ForcePerLength(0.0),
        beam: Some(beam),
    };

    let model = Model {
        nodes: vec![foot, head],
        members: vec![member],
    };
    assert_ne!(model.clone(), Model::default());
    assert_near(model.member_forces()?[0].0, -1.0);
    assert_near(model.buckle_unrefined(1)?[0].factor, PI * PI);

    let mode: Mode = model.buckle(1)?[0].clone();
    assert_near(mode.deflection(0, 0.5).unwrap().abs(), 1.0);
    Ok(())
}
