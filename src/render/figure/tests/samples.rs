//! Scenes of every kind, with short or long labels.

use crate::mechanics::model::*;
use crate::problem::scene::*;
use crate::units::si::*;

fn tex(label: &str) -> Option<Label> {
    Some(label.to_owned())
}

/// A bare symbol, or one with a long value.
pub fn given(symbol: &str, long: bool) -> Option<Label> {
    Some(if long {
        format!(r"{symbol} = 1.25\times10^{{6}}\,\mathrm{{mm^{{4}}}}")
    } else {
        symbol.to_owned()
    })
}

const PROFILE: Profile = Profile::SecondMoment(SecondMoment(1e-6));

pub fn column(ends: Ends, length: f64, shape: ColumnShape) -> ColumnScene {
    let segments = vec![Segment {
        length: Length(length),
        profile: PROFILE,
    }];
    let (weight, end_moment) = Default::default();
    ColumnScene {
        column: Column {
            modulus: Stress(2e11),
            ends,
            segments,
            load: Force(1e3),
            weight,
            end_moment,
        },
        caption: None,
        segments: vec![SegmentLabels {
            length: tex(&format!(r"L = {length:.1}\,\mathrm{{m}}")),
            stiffness: None,
            depths: [None, None],
        }],
        load: tex("P"),
        weight: None,
        end_moment: None,
        section: None,
        shape,
    }
}

pub fn sections(aspect: f64, long: bool) -> Vec<SectionScene> {
    let [width, depth] = [Length(aspect), Length(1.0)];
    let shapes: [(_, &[_]); 4] = [
        (Section::Rectangle { width, depth }, &["b", "h"]),
        (Section::Circle { diameter: depth }, &["d"]),
        (
            Section::Tube {
                outer: depth,
                inner: Length(0.8),
            },
            &["D", "d"],
        ),
        (
            Section::H {
                depth,
                width,
                web: Length(0.03),
                flange: Length(0.05),
            },
            &["H", "B", "t_w", "t_f"],
        ),
    ];
    let sizes = |names: &[&str]| names.iter().map(|name| given(name, long)).collect();
    shapes
        .into_iter()
        .map(|(section, names)| SectionScene {
            section,
            caption: None,
            sizes: sizes(names),
        })
        .collect()
}

pub fn ranked(lengths: &[f64], shape: &ColumnShape, skip: usize) -> Vec<ColumnScene> {
    let named = lengths
        .iter()
        .zip(Ends::ALL.into_iter().cycle().skip(skip))
        .zip('A'..);
    named
        .map(|((&length, ends), name)| ColumnScene {
            caption: Some(name.into()),
            ..column(ends, length, shape.clone())
        })
        .collect()
}

fn special_columns(shape: &ColumnShape, long: bool) -> Vec<ColumnScene> {
    let mut heavy = column(Ends::FixedFree, 3.0, shape.clone());
    (heavy.column.weight, heavy.weight) = (ForcePerLength(1e3), given("w", long));
    heavy.segments[0].stiffness = given("I", long);
    let mut stepped = column(Ends::FixedFree, 3.0, shape.clone());
    stepped.column.segments.push(Segment {
        length: Length(1.0),
        profile: Profile::SecondMoment(SecondMoment(3e-7)),
    });
    let labels = |part| SegmentLabels {
        length: given(&format!("L_{part}"), long),
        stiffness: given(&format!("I_{part}"), long),
        depths: [None, None],
    };
    stepped.segments = vec![labels(2), labels(1)];
    let mut tapered = column(Ends::FixedFree, 3.0, shape.clone());
    tapered.column.segments[0].profile = Profile::Tapered {
        width: Length(0.4),
        foot: Length(0.3),
        head: Length(0.1),
    };
    tapered.segments[0].depths = [given(r"h_0(1+\gamma)", long), given(r"h_0(1-\gamma)", long)];
    vec![heavy, stepped, tapered]
}

fn truss(places: &[[f64; 2]], bars: &[[usize; 2]], solved: bool) -> TrussScene {
    let joint = |(at, name): (&[f64; 2], char)| Joint {
        name: name.into(),
        at: at.map(Length),
        bearing: None,
        load: [Force(0.0); 2],
    };
    let bars = bars
        .iter()
        .map(|&joints| Bar {
            joints,
            profile: PROFILE,
            area: Area(1e-3),
        })
        .collect();
    let truss = Truss {
        modulus: Stress(2e11),
        joints: places.iter().zip('A'..).map(joint).collect(),
        bars,
    };
    TrussScene {
        truss,
        loads: vec![None; places.len()],
        dimensions: Vec::new(),
        section: None,
        solved,
    }
}

fn dimension(joints: [usize; 2], vertical: bool, label: Option<Label>) -> TrussDimension {
    TrussDimension {
        joints,
        vertical,
        label: label.unwrap_or_default(),
    }
}

pub fn panel(width: f64, solved: bool, long: bool) -> Scene {
    let mut scene = truss(
        &[[0.0, 0.0], [width, 0.0], [width, 3.0], [0.0, 3.0]],
        &[[0, 3], [3, 2], [2, 1], [1, 3]],
        solved,
    );
    scene.truss.joints[..2]
        .iter_mut()
        .for_each(|joint| joint.bearing = Some(Bearing::Pin));
    (scene.truss.joints[3].load[0], scene.loads[3]) = (Force(1.0), tex("P"));
    scene.dimensions = vec![
        dimension([0, 1], false, given("W", long)),
        dimension([0, 3], true, given("H", long)),
    ];
    scene.section = sections(0.5, false).into_iter().next();
    Scene::Truss(scene)
}

fn warren(panels: usize, solved: bool, long: bool) -> Scene {
    let last = 2 * panels;
    let places: Vec<_> = (0..=last)
        .map(|joint| [joint as f64, (joint % 2) as f64 * 1.8])
        .collect();
    let bars: Vec<_> = (0..last)
        .flat_map(|joint| [[joint, joint + 1], [joint, joint + 2]])
        .filter(|bar| bar[1] <= last)
        .collect();
    let mut scene = truss(&places, &bars, solved);
    scene.section = sections(1.0, false).into_iter().nth(1).filter(|_| long);
    (
        scene.truss.joints[0].bearing,
        scene.truss.joints[last].bearing,
    ) = (Some(Bearing::Pin), Some(Bearing::Roller));
    for joint in (2..last).step_by(2).chain([1]) {
        (scene.truss.joints[joint].load[1], scene.loads[joint]) = (
            Force(-1.0),
            tex(if long { r"P = 12.5\,\mathrm{kN}" } else { "P" }),
        );
    }
    scene.dimensions = (0..panels)
        .map(|panel| dimension([2 * panel, 2 * panel + 2], false, tex(r"2.5\,\mathrm{m}")))
        .collect();
    scene.dimensions.extend([
        dimension([0, 1], true, given("H", long)),
        dimension([0, last], false, given("L", long)),
    ]);
    Scene::Truss(scene)
}

pub fn pratt(height: f64, solved: bool, long: bool) -> Scene {
    let chord = |level: f64| move |joint: u8| [f64::from(joint), level];
    let places: Vec<_> = (0..=4)
        .map(chord(0.0))
        .chain((1..4).map(chord(height)))
        .collect();
    let chords = [
        [0, 1],
        [1, 2],
        [2, 3],
        [3, 4],
        [0, 5],
        [5, 6],
        [6, 7],
        [7, 4],
    ];
    let mut scene = truss(
        &places,
        &[&chords[..], &[[1, 5], [2, 6], [3, 7], [5, 2], [7, 2]]].concat(),
        solved,
    );
    (scene.truss.joints[0].bearing, scene.truss.joints[4].bearing) =
        (Some(Bearing::Pin), Some(Bearing::Roller));
    (scene.truss.joints[2].load[1], scene.loads[2]) = (Force(-1.0), given("P", long));
    scene.dimensions = vec![
        dimension([0, 1], false, given("a", long)),
        dimension([1, 5], true, given("H", long)),
    ];
    scene.section = sections(1.0, false).into_iter().nth(2);
    Scene::Truss(scene)
}

fn frame(bracing: Bracing, spans: usize, buckled: bool, long: bool) -> Scene {
    let [g_top, g_bottom, height, brace] =
        ["G_A", "G_B", "h", "k^*"].map(|symbol| given(symbol, long));
    let frame = Frame {
        g_top: 1.0,
        g_bottom: 3.0,
        bracing,
    };
    Scene::Frame(FrameScene {
        frame,
        caption: None,
        spans,
        g_top,
        g_bottom,
        height,
        brace,
        buckled,
    })
}

pub fn spring_bar(angle: f64, slack: f64, long: bool) -> Scene {
    let [stiffness, length, lean, slack_angle, load, side_load] =
        ["k", "L", r"\theta", r"\theta_0", "P", "F"].map(|symbol| given(symbol, long));
    let bar = SpringBar {
        stiffness: Moment(1.0),
        length: Length(1.0),
        slack_angle: Angle(slack),
        side_load: Force(1.0),
    };
    Scene::SpringBar(SpringBarScene {
        bar,
        angle: Angle(angle),
        stiffness,
        length,
        lean,
        slack_angle,
        load,
        side_load,
    })
}

fn curve(label: &str, style: LineStyle, [from, to]: [f64; 2], value: impl Fn(f64) -> f64) -> Curve {
    let points = (0..=200)
        .map(|step| from + (to - from) * f64::from(step) / 200.0)
        .map(|x| [x, value(x)])
        .collect();
    Curve {
        label: tex(label),
        style,
        points,
    }
}

pub fn plot(x: [f64; 2], y: [f64; 2], logarithmic: bool) -> Scene {
    Scene::Plot(PlotScene {
        title: "座屈応力度と細長比".to_owned(),
        x: PlotAxis {
            label: r"\bar{\lambda}".to_owned(),
            range: x,
            logarithmic,
        },
        y: PlotAxis {
            label: r"\sigma_\mathrm{cr}\;(\mathrm{N/mm^2})".to_owned(),
            range: y,
            logarithmic,
        },
        chart: logarithmic,
        curves: vec![
            curve(r"\text{Rankine}", LineStyle::Solid, x, |x| {
                330.0 / (1.0 + x * x / 7500.0)
            }),
            curve(
                r"\text{オイラー}\ \pi^2 E/\lambda^2",
                LineStyle::Dashed,
                x,
                |x| 2e6 / (x * x),
            ),
        ],
        marks: vec![PlotMark {
            at: [90.0, 158.7],
            label: tex(r"\lambda = 90"),
        }],
    })
}

fn chart(top: f64) -> Scene {
    let sway = |a: f64, b: f64| ((1.6 * a * b + 4.0 * (a + b) + 7.5) / (a + b + 7.5)).sqrt();
    let family = [0.1, 0.2, 0.5, 1.0, 1.5, 2.0, 3.0, 5.0, 7.0, 10.0];
    Scene::Plot(PlotScene {
        title: "Sway permitted".to_owned(),
        x: PlotAxis {
            label: "G_A".to_owned(),
            range: [0.1, 10.0],
            logarithmic: true,
        },
        y: PlotAxis {
            label: "K".to_owned(),
            range: [1.0, top],
            logarithmic: false,
        },
        chart: true,
        curves: family
            .map(|b| {
                curve(&format!("G_B = {b}"), LineStyle::Solid, [0.1, 10.0], |a| {
                    sway(a, b)
                })
            })
            .into(),
        marks: vec![PlotMark {
            at: [2.0, sway(2.0, 3.0)],
            label: tex("K = 1.71"),
        }],
    })
}

pub fn all(long: bool) -> Vec<Scene> {
    let marked = ColumnShape::Buckled {
        effective_length: given("l_k", long),
    };
    let mut scenes = vec![
        plot([0.0, 200.0], [0.0, 400.0], false),
        chart(if long { 2.2 } else { 3.0 }),
    ];
    for (skip, shape) in [(0, &ColumnShape::Straight), (1, &marked)] {
        scenes.push(Scene::Columns(ranked(
            &[2.0, 1.5, 3.0, 0.5, 2.0],
            shape,
            skip + 3 * usize::from(long),
        )));
    }
    let mut with_sections = ranked(&[2.0, 1.0, 3.0], &ColumnShape::Straight, 3);
    for (column, aspect) in with_sections.iter_mut().zip([0.3, 1.0, 2.0]) {
        column.section = sections(aspect, long).into_iter().next();
    }
    scenes.push(Scene::Columns(with_sections));
    scenes.push(Scene::Columns(vec![column(
        Ends::FixedPinned,
        3.0,
        ColumnShape::Modes(3),
    )]));
    for (section, ends) in sections(0.6, long).into_iter().zip(Ends::ALL) {
        scenes.push(Scene::Columns(vec![ColumnScene {
            section: Some(section),
            ..column(ends, 3.0, marked.clone())
        }]));
    }
    scenes.push(Scene::Sections(sections(
        if long { 5.0 } else { 0.15 },
        long,
    )));
    let mut bent = column(
        Ends::PinnedPinned,
        3.0,
        ColumnShape::Bent {
            deflection: given(r"y_{\max}", long),
        },
    );
    (bent.column.end_moment, bent.end_moment) = (Moment(10.0), given("M_0", long));
    let elasticas = [0.35, 1.4, 2.6].map(|angle| {
        let (slope, deflection) = (given(r"\alpha", long), given("y", long));
        column(
            Ends::FixedFree,
            3.0,
            ColumnShape::Elastica {
                tip_slope: Angle(angle),
                slope,
                deflection,
            },
        )
    });
    let special = [
        ColumnShape::Straight,
        ColumnShape::Buckled {
            effective_length: None,
        },
    ]
    .map(|shape| special_columns(&shape, long));
    scenes.extend(
        special
            .into_iter()
            .flatten()
            .chain([bent])
            .chain(elasticas)
            .map(|column| Scene::Columns(vec![column])),
    );
    scenes.extend([
        panel(4.0, false, long),
        panel(1.5, true, long),
        warren(2, false, long),
        warren(6, true, long),
    ]);
    scenes.extend([pratt(0.5, false, long), pratt(1.4, true, long)]);
    scenes.extend([
        frame(Bracing::Spring(0.3), 3, false, long),
        frame(Bracing::Spring(0.3), 1, true, long),
    ]);
    scenes.extend([
        frame(Bracing::Unbraced, 2, true, long),
        frame(Bracing::Rigid, 5, true, long),
    ]);
    scenes.extend([
        spring_bar(0.1, 0.0, long),
        spring_bar(0.6, 0.05, long),
        spring_bar(1.5, 0.0, long),
    ]);
    scenes
}
