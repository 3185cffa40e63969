//! Structures for the tests, in SI base units.

use std::fmt::Debug;

use strutset::Result;
use strutset::mechanics::fe;
use strutset::mechanics::model::*;
use strutset::units::si::*;

pub const STEEL: f64 = 205e9;

/// The relative error.
pub fn error(found: f64, expected: f64) -> f64 {
    (found / expected - 1.0).abs()
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64) {
    let is_close = error(found, expected) <= tolerance;

    assert!(is_close, "found {found}, expected {expected}");
}

/// The call must fail with `cause` in its message, and with a remedy.
#[track_caller]
pub fn assert_refused<T: Debug>(result: Result<T>, cause: &str) {
    let error = result.unwrap_err();

    assert!(error.message().contains(cause), "{error}");
    assert!(error.remedy().is_some(), "{error}");
}

/// A steel column under 1 N, from the lengths and second moments of its segments.
pub fn stepped(ends: Ends, segments: &[(f64, f64)]) -> Column {
    let segment = |&(length, second_moment): &(f64, f64)| Segment {
        length: Length(length),
        profile: Profile::SecondMoment(SecondMoment(second_moment)),
    };

    Column {
        modulus: Stress(STEEL),
        ends,
        segments: segments.iter().map(segment).collect(),
        load: Force(1.0),
        weight: ForcePerLength(0.0),
        end_moment: Moment(0.0),
    }
}

/// A column whose length, rigidity and load are all 1.
pub fn unit_column(ends: Ends) -> Column {
    stepped(ends, &[(1.0, 1.0 / STEEL)])
}

/// A unit cantilever of unit weight, with a load at its tip.
pub fn heavy(tip_load: f64) -> Column {
    Column {
        load: Force(tip_load),
        weight: ForcePerLength(1.0),
        ..unit_column(Ends::FixedFree)
    }
}

/// A cantilever 10 m tall, 40 cm wide and 20 cm deep on average, with E = 206 GPa.
pub fn tapered(gamma: f64) -> Column {
    let profile = Profile::Tapered {
        width: Length(0.4),
        foot: Length(0.2 * (1.0 + gamma)),
        head: Length(0.2 * (1.0 - gamma)),
    };
    let length = Length(10.0);

    Column {
        modulus: Stress(206e9),
        segments: vec![Segment { length, profile }],
        ..unit_column(Ends::FixedFree)
    }
}

/// A unit column with pinned ends, under a load and unit end moments.
pub fn beam_column(load: f64) -> Column {
    Column {
        load: Force(load),
        end_moment: Moment(1.0),
        ..unit_column(Ends::PinnedPinned)
    }
}

pub fn frame_mode(g_top: f64, g_bottom: f64, bracing: Bracing) -> fe::FrameMode {
    let frame = Frame {
        g_top,
        g_bottom,
        bracing,
    };

    fe::buckle_frame(&frame).unwrap()
}

pub fn buckling_factor(column: &Column) -> f64 {
    fe::buckle_column(column, 1).unwrap()[0].factor
}

pub fn node(x: f64, y: f64) -> fe::Node {
    fe::Node {
        at: [Length(x), Length(y)],
        ..Default::default()
    }
}

pub fn pinned(node: fe::Node) -> fe::Node {
    fe::Node {
        translation: [fe::Restraint::Held; 2],
        ..node
    }
}

pub fn fixed(node: fe::Node) -> fe::Node {
    fe::Node {
        rotation: fe::Restraint::Held,
        ..pinned(node)
    }
}

/// The node under 1 N downwards.
pub fn loaded(node: fe::Node) -> fe::Node {
    fe::Node {
        force: [Force(0.0), Force(-1.0)],
        ..node
    }
}

/// A member of unit modulus that barely stretches.
pub fn member(nodes: [usize; 2], beam: Option<fe::Beam>) -> fe::Member {
    fe::Member {
        nodes,
        modulus: Stress(1.0),
        area: Area(1e7),
        axial_load: ForcePerLength(0.0),
        beam,
    }
}

pub fn beam(rigidity: f64, elements: usize) -> fe::Beam {
    fe::Beam::uniform(SecondMoment(rigidity), elements)
}

pub fn cantilever(length: f64, beam: fe::Beam) -> fe::Model {
    fe::Model {
        nodes: vec![fixed(node(0.0, 0.0)), loaded(node(0.0, length))],
        members: vec![member([0, 1], Some(beam))],
    }
}

/// A unit cantilever with a hinge at its foot.
pub fn hinged_cantilever(elements: usize) -> fe::Model {
    let hinged = fe::Beam {
        hinges: [true, false],
        ..beam(1.0, elements)
    };

    cantilever(1.0, hinged)
}

/// An unsupported, unloaded truss of steel bars 4 cm by 6 cm.
pub fn truss(points: &[[f64; 2]], bars: &[[usize; 2]]) -> Truss {
    let section = Section::Rectangle {
        width: Length(0.04),
        depth: Length(0.06),
    };
    let joint = |(at, name): (&[f64; 2], char)| Joint {
        name: name.into(),
        at: at.map(Length),
        bearing: None,
        load: [Force(0.0); 2],
    };
    let bar = |&joints| Bar {
        joints,
        profile: Profile::Shape(section, Axis::Weak),
        area: section.area(),
    };

    Truss {
        modulus: Stress(STEEL),
        joints: points.iter().zip('A'..).map(joint).collect(),
        bars: bars.iter().map(bar).collect(),
    }
}

/// A panel ABCD, 4 m by 3 m, with bars AD, DC, CB and BD, and 1 N to the right at D.
pub fn braced_panel() -> Truss {
    let corners = [[0.0, 0.0], [4.0, 0.0], [4.0, 3.0], [0.0, 3.0]];
    let bars = [[0, 3], [3, 2], [2, 1], [1, 3]];

    let mut panel = truss(&corners, &bars);
    panel.joints[0].bearing = Some(Bearing::Pin);
    panel.joints[1].bearing = Some(Bearing::Pin);
    panel.joints[3].load[0] = Force(1.0);

    panel
}

/// A simply supported Warren truss with a downward load on each top joint.
pub fn warren(width: f64, height: f64, loads: &[f64]) -> Truss {
    let last = 2 * loads.len();

    let mut points = Vec::new();
    let mut bars = Vec::new();
    for joint in 0..=last {
        let is_on_top = joint % 2 == 1;
        let y = if is_on_top { height } else { 0.0 };
        points.push([joint as f64 * width / 2.0, y]);

        // A diagonal, and then a chord.
        for other in [joint + 1, joint + 2] {
            if other <= last {
                bars.push([joint, other]);
            }
        }
    }

    let mut warren = truss(&points, &bars);
    warren.joints[0].bearing = Some(Bearing::Pin);
    warren.joints[last].bearing = Some(Bearing::Roller);
    for (panel, load) in loads.iter().enumerate() {
        warren.joints[2 * panel + 1].load[1] = Force(-load);
    }

    warren
}

pub fn h_section(depth: f64, width: f64, web: f64, flange: f64) -> Section {
    Section::H {
        depth: Length(depth),
        width: Length(width),
        web: Length(web),
        flange: Length(flange),
    }
}

/// A bar 2 m long on a spring of 30 kN·m/rad.
pub fn spring_bar(slack_degrees: f64, side_load: f64) -> SpringBar {
    SpringBar {
        stiffness: Moment(30e3),
        length: Length(2.0),
        slack_angle: degrees(slack_degrees),
        side_load: Force(side_load),
    }
}

pub fn degrees(angle: f64) -> Angle {
    Angle(angle.to_radians())
}
