//! Alternative text: a figure told in sentences, for a reader who cannot see it.

mod description;
mod free_body;
mod plane;

use self::description::{Description, from_bottom_left, spoken};
use super::structures::truss::Solution;
use crate::base::Wording;
use crate::mechanics::model::{Bearing, Bracing, Joint, Profile, Truss};
use crate::problem::scene::{
    ColumnScene, ColumnShape, FrameScene, PlotScene, Scene, SpringBarScene, TrussScene,
};

/// Room enough for most descriptions.
const USUAL_BYTES: usize = 1024;

/// Describes a scene; `solution` is that of a solved truss.
pub(super) fn describe(scene: &Scene, solution: Option<&Solution>, wording: &Wording) -> String {
    let mut description = Description {
        wording,
        text: String::with_capacity(USUAL_BYTES),
    };

    match scene {
        Scene::Columns(columns) => {
            for column in columns {
                description.column(column);
            }
        }
        Scene::Planes(planes) => {
            for plane in planes {
                description.plane(plane);
            }
        }
        Scene::Sections(sections) => {
            for section in sections {
                description.section(section);
            }
        }
        Scene::Truss(truss) => description.truss(truss, solution),
        Scene::Frame(frame) => description.frame(frame),
        Scene::SpringBar(bar) => description.spring_bar(bar),
        Scene::FreeBody(body) => description.free_body(body),
        Scene::Plot(plot) => description.plot(plot),
        Scene::Image(image) => return image.alt.clone(),
    }

    description.text.trim_end().to_owned()
}

impl Description<'_> {
    fn column(&mut self, scene: &ColumnScene) {
        self.caption(scene.caption.as_deref());

        let ends_key = ["ends.", scene.column.ends.name()].concat();
        self.say("alt.column", &[("ends", self.wording.get(&ends_key))]);
        self.segments(scene);

        self.label("alt.load", &scene.load);
        self.label("alt.weight", &scene.weight);
        self.label("alt.end_moment", &scene.end_moment);

        if let Some(section) = &scene.section {
            self.section(section);
        }
        self.column_shape(&scene.shape);
        if scene.is_below_buckling {
            self.say("figure.mode_only", &[]);
        }
    }

    fn segments(&mut self, scene: &ColumnScene) {
        let segments = scene.column.segments.iter().zip(&scene.segments);

        for (index, (segment, labels)) in segments.enumerate() {
            if scene.segments.len() > 1 {
                self.say("alt.segment", &[("number", &(index + 1).to_string())]);
            }
            self.label("alt.length", &labels.length);
            self.label("alt.stiffness", &labels.stiffness);

            if matches!(segment.profile, Profile::Tapered { .. }) {
                self.say("alt.tapered", &[]);
            }
            let [foot_depth, head_depth] = &labels.depths;
            self.label("alt.foot_depth", foot_depth);
            self.label("alt.head_depth", head_depth);
        }
    }

    fn column_shape(&mut self, shape: &ColumnShape) {
        match shape {
            ColumnShape::Straight => {}
            ColumnShape::Buckled { effective_length } => {
                self.say("alt.buckled", &[]);
                self.label("alt.effective_length", effective_length);
            }
            ColumnShape::Modes(count) => self.say("alt.modes", &[("count", &count.to_string())]),
            ColumnShape::Bent { deflection } => {
                self.say("alt.bent", &[]);
                self.label("alt.deflection", deflection);
            }
            ColumnShape::Bowed { bow, deflection } => {
                self.label("alt.bow", bow);
                self.label("alt.further_deflection", deflection);
            }
            ColumnShape::Elastica {
                slope, deflection, ..
            } => {
                self.say("alt.bent", &[]);
                self.label("alt.tip_slope", slope);
                self.label("alt.deflection", deflection);
            }
        }
    }

    fn truss(&mut self, scene: &TrussScene, solution: Option<&Solution>) {
        let truss = &scene.truss;
        self.say("alt.truss", &[]);
        self.joints_and_bars(truss);

        for (index, joint) in truss.joints.iter().enumerate() {
            let label = scene.loads.get(index).and_then(Option::as_deref);
            self.joint_load(joint, label.unwrap_or_default());
        }

        for line in &scene.dimensions {
            let key = if line.vertical { "alt.rise" } else { "alt.run" };
            let ends = line.joints.map(|joint| joint_name(truss, joint));
            self.distance(key, ends, &line.label);
        }
        for line in &scene.distances {
            let ends = line.joints.map(|joint| joint_name(truss, joint));
            self.distance("alt.distance", ends, &line.label);
        }

        if let Some(section) = &scene.section {
            self.section(section);
        }
        if let Some(solution) = solution {
            self.bar_forces(truss, solution);
        }
    }

    /// The joints level by level from the bottom left, then the bars and the supports.
    fn joints_and_bars(&mut self, truss: &Truss) {
        let place = |joint: &Joint| joint.at.map(|coordinate| coordinate.0);
        let mut joints: Vec<&Joint> = truss.joints.iter().collect();
        joints.sort_by(|first, second| from_bottom_left(place(first), place(second)));

        self.levels(
            joints
                .iter()
                .map(|joint| (&*joint.name, place(joint)))
                .collect(),
        );
        self.bars("alt.bars", truss, 0..truss.bars.len());

        for (key, bearing) in [("alt.pins", Bearing::Pin), ("alt.rollers", Bearing::Roller)] {
            let supported = joints.iter().filter(|joint| joint.bearing == Some(bearing));
            self.list(key, supported.map(|joint| joint.name.clone()));
        }
    }

    fn joint_load(&mut self, joint: &Joint, label: &str) {
        let [x, y] = joint.load.map(|force| force.0);
        let directions = [
            (x > 0.0, "alt.right"),
            (x < 0.0, "alt.left"),
            (y > 0.0, "alt.up"),
            (y < 0.0, "alt.down"),
        ];

        let mut ways = Vec::new();
        for (acts, key) in directions {
            if acts {
                ways.push(self.wording.get(key));
            }
        }
        if ways.is_empty() {
            return;
        }

        let way = ways.join(self.wording.get("alt.comma"));
        let label = spoken(label);
        self.say(
            "alt.joint_load",
            &[("label", &label), ("joint", &joint.name), ("way", &way)],
        );
    }

    fn bar_forces(&mut self, truss: &Truss, solution: &Solution) {
        let forces = &solution.forces;
        let in_tension = (0..forces.len()).filter(|&bar| forces[bar].0 > 0.0);
        let in_compression = (0..forces.len()).filter(|&bar| forces[bar].0 < 0.0);
        let first_to_buckle = solution.first_to_buckle.iter().copied();

        self.bars("alt.in_tension", truss, in_tension);
        self.bars("alt.in_compression", truss, in_compression);
        self.bars("alt.buckles_first", truss, first_to_buckle);
    }

    /// Says a sentence about some bars, each named by its two joints.
    fn bars(&mut self, key: &str, truss: &Truss, indices: impl Iterator<Item = usize>) {
        let bars = indices.filter_map(|index| truss.bars.get(index));
        let names = bars.map(|bar| bar.joints.map(|joint| joint_name(truss, joint)).concat());

        self.list(key, names);
    }

    fn frame(&mut self, scene: &FrameScene) {
        self.caption(scene.caption.as_deref());
        self.say("alt.frame", &[("spans", &scene.spans.to_string())]);

        let bracing = match scene.frame.bracing {
            Bracing::Unbraced => "alt.unbraced",
            Bracing::Spring(_) => "alt.braced",
            Bracing::Rigid => "alt.held",
        };
        self.say(bracing, &[]);

        self.label("alt.brace", &scene.brace);
        self.label("alt.g_top", &scene.g_top);
        self.label("alt.g_bottom", &scene.g_bottom);
        self.label("alt.storey_height", &scene.height);

        if scene.buckled {
            self.say("alt.buckled", &[]);
        }
    }

    fn spring_bar(&mut self, scene: &SpringBarScene) {
        self.say("alt.spring_bar", &[]);

        self.label("alt.length", &scene.length);
        self.label("alt.spring", &scene.stiffness);
        self.label("alt.lean", &scene.lean);
        self.label("alt.slack", &scene.slack_angle);
        self.label("alt.load", &scene.load);
        self.label("alt.side_load", &scene.side_load);
    }

    fn plot(&mut self, scene: &PlotScene) {
        if !scene.title.is_empty() {
            self.caption(Some(&scene.title));
        }

        let key = if scene.chart { "alt.chart" } else { "alt.plot" };
        let x = spoken(&scene.x.label);
        let y = spoken(&scene.y.label);
        self.say(key, &[("x", &x), ("y", &y)]);

        let curves = scene
            .curves
            .iter()
            .filter_map(|curve| curve.label.as_deref());
        self.list("alt.curves", curves.map(spoken));

        let marks = scene.marks.iter().filter_map(|mark| mark.label.as_deref());
        self.list("alt.marks", marks.map(spoken));
    }
}

fn joint_name(truss: &Truss, index: usize) -> &str {
    truss.joints.get(index).map_or("", |joint| &joint.name)
}
