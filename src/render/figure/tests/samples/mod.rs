//! Scenes of every kind, with short or long labels.

mod columns;
mod labels;
mod plots;
mod trusses;

pub use columns::{column, marked, ranked, sections};
pub use labels::Labels;
pub use plots::{chart, plot};
pub use trusses::{panel, pratt, solved};

use crate::mechanics::model::{Bracing, Frame, SpringBar};
use crate::problem::scene::{FrameScene, Scene, SpringBarScene};
use crate::units::si::{Angle, Force, Length, Moment};

pub fn all(labels: Labels) -> Vec<Scene> {
    let mut scenes = vec![
        Scene::Plot(plot([0.0, 200.0], [0.0, 400.0])),
        Scene::Plot(plots::alignment_chart(labels.pick(3.0, 2.2))),
        Scene::Sections(sections(labels.pick(0.15, 5.0), labels).into()),
    ];

    scenes.extend(columns::all(labels).into_iter().map(Scene::Columns));
    scenes.extend(trusses::all(labels).into_iter().map(Scene::Truss));

    let frames = [
        frame(Bracing::Spring(0.3), 3, labels),
        buckled(frame(Bracing::Spring(0.3), 1, labels)),
        buckled(frame(Bracing::Unbraced, 2, labels)),
        buckled(frame(Bracing::Rigid, 5, labels)),
    ];
    scenes.extend(frames.map(Scene::Frame));

    for (angle, slack) in [(0.1, 0.0), (0.6, 0.05), (1.5, 0.0)] {
        scenes.push(Scene::SpringBar(spring_bar(angle, slack, labels)));
    }

    scenes
}

fn frame(bracing: Bracing, spans: usize, labels: Labels) -> FrameScene {
    FrameScene {
        frame: Frame {
            g_top: 1.0,
            g_bottom: 3.0,
            bracing,
        },
        caption: None,
        spans,
        g_top: labels.given("G_A"),
        g_bottom: labels.given("G_B"),
        height: labels.given("h"),
        brace: labels.given("k^*"),
        buckled: false,
    }
}

fn buckled(mut scene: FrameScene) -> FrameScene {
    scene.buckled = true;
    scene
}

pub fn spring_bar(angle: f64, slack: f64, labels: Labels) -> SpringBarScene {
    SpringBarScene {
        bar: SpringBar {
            stiffness: Moment(1.0),
            length: Length(1.0),
            slack_angle: Angle(slack),
            side_load: Force(1.0),
        },
        angle: Angle(angle),
        stiffness: labels.given("k"),
        length: labels.given("L"),
        lean: labels.given(r"\theta"),
        slack_angle: labels.given(r"\theta_0"),
        load: labels.given("P"),
        side_load: labels.given("F"),
    }
}
