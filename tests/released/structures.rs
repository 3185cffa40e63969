//! The descriptions of structures, which the other tests solve.

use std::collections::HashSet;
use std::f64::consts::PI;

use strutset::Result;
use strutset::mechanics::model::{
    Axis, Bar, Bearing, Bracing, Column, Ends, Frame, Joint, Profile, Section, Segment, SpringBar,
    Support, Truss,
};
use strutset::units::si::{
    Angle, Area, Force, ForcePerLength, Length, Moment, SecondMoment, Stress,
};

use crate::assert_near;

/// With EI = 1, a length of 1 and a load of 1.
pub fn unit_column(ends: Ends) -> Column {
    let segment = Segment {
        length: Length(1.0),
        profile: Profile::SecondMoment(SecondMoment(1.0)),
    };
    Column {
        modulus: Stress(1.0),
        ends,
        segments: vec![segment],
        load: Force(1.0),
        weight: ForcePerLength(0.0),
        end_moment: Moment::default(),
    }
}

/// One bar with EI = 1 and a length of 1, pushed along its axis by a load of 1.
pub fn unit_truss() -> Truss {
    let joint = |name: &str, x: f64, bearing: Bearing, push: f64| Joint {
        name: name.to_owned(),
        at: [Length(x), Length(0.0)],
        bearing: Some(bearing),
        load: [Force(-push), Force(0.0)],
    };
    let profile = Profile::SecondMoment(SecondMoment(1.0));
    Truss {
        modulus: Stress(1.0),
        joints: vec![
            joint("A", 0.0, Bearing::Pin, 0.0),
            joint("B", 1.0, Bearing::Roller, 1.0),
        ],
        bars: vec![Bar {
            joints: [0, 1],
            profile,
            area: Area(1e6),
        }],
    }
}

pub const EVEN_FRAME: Frame = Frame {
    g_top: 1.0,
    g_bottom: 1.0,
    bracing: Bracing::Unbraced,
};

pub const SPRING_BAR: SpringBar = SpringBar {
    stiffness: Moment(6.0),
    length: Length(2.0),
    slack_angle: Angle(0.0),
    side_load: Force(0.0),
};

pub const PLANK: Section = Section::Rectangle {
    width: Length(2.0),
    depth: Length(3.0),
};

#[test]
fn structures_are_validated() -> Result<()> {
    unit_column(Ends::FixedFree).validate()?;
    unit_truss().validate()?;
    EVEN_FRAME.validate()?;
    SPRING_BAR.validate()?;
    PLANK.validate()?;
    assert!(
        Profile::SecondMoment(SecondMoment(-1.0))
            .validate()
            .is_err()
    );
    Ok(())
}

#[test]
fn the_six_pairs_of_ends_have_names_and_supports() {
    let word = |support: Support| match support {
        Support::Free => "free",
        Support::Pinned => "pinned",
        Support::Fixed => "fixed",
        Support::Guided => "guided",
    };
    let all: [Ends; 6] = Ends::ALL;

    for ends in all {
        let (foot, head) = ends.supports();
        assert_eq!(ends.name(), format!("{}-{}", word(foot), word(head)));
        assert_eq!(Ends::from_name(ends.name()), Some(ends));
    }
    assert_eq!(
        HashSet::from(all.map(Ends::supports)).len(),
        HashSet::from(all).len()
    );
}

#[test]
fn sections_and_profiles_have_properties() {
    let area = |section: Section| match section {
        Section::Rectangle { width, depth } => width.0 * depth.0,
        Section::Circle { diameter } => PI / 4.0 * diameter.0 * diameter.0,
        Section::Tube { outer, inner } => PI / 4.0 * (outer.0 * outer.0 - inner.0 * inner.0),
        Section::H {
            depth,
            width,
            web,
            flange,
        } => depth.0 * web.0 + 2.0 * flange.0 * (width.0 - web.0),
    };
    assert_near(PLANK.area().0, area(PLANK));
    assert_near(PLANK.second_moment(Axis::X).0, 4.5);

    let profile = Profile::Shape(PLANK, Axis::Weak);
    assert_near(profile.second_moment().unwrap().0, 2.0);
    assert!(profile.area() > Some(Area(5.9)));
}

/// Compiles only while these enums have no other variants, nor their variants other fields.
const _: fn(Ends, Axis, Profile, Bearing, Bracing) = |ends, axis, profile, bearing, bracing| {
    let (Ends::PinnedPinned
    | Ends::FixedFree
    | Ends::FixedPinned
    | Ends::FixedFixed
    | Ends::FixedGuided
    | Ends::PinnedGuided) = ends;
    let (Axis::X | Axis::Y | Axis::Weak) = axis;
    let (Profile::Shape(_, _)
    | Profile::SecondMoment(SecondMoment(_))
    | Profile::Tapered {
        width: Length(_),
        foot: Length(_),
        head: Length(_),
    }) = profile;
    let (Bearing::Pin | Bearing::Roller) = bearing;
    let (Bracing::Unbraced | Bracing::Spring(_) | Bracing::Rigid) = bracing;
};

/// Compiles only while the descriptions can be copied and compared.
const _: () = {
    const fn copied<T: Copy + std::fmt::Debug + PartialEq>() {}
    const fn cloned<T: Clone + std::fmt::Debug + PartialEq>() {}
    const fn ordered<T: Copy + Default + PartialOrd>() {}
    copied::<(Support, Ends, Section, Axis, Profile, Segment)>();
    copied::<(Bearing, Bar, Bracing, Frame, SpringBar)>();
    cloned::<(Column, Joint, Truss)>();
    ordered::<(
        Angle,
        Area,
        Force,
        ForcePerLength,
        Length,
        Moment,
        SecondMoment,
        Stress,
    )>();
};
