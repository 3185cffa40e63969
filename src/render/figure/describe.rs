//! Alternative text: a figure told in sentences, for a reader who cannot see it.

use super::draw::tex::typeset;
use super::structures::truss::Solution;
use crate::base::Wording;
use crate::mechanics::model::{Bearing, Bracing, Joint, Profile, Section};
use crate::problem::scene::{
    ColumnScene, ColumnShape, FrameScene, Label, PlotScene, Scene, SectionScene, SpringBarScene,
    TrussScene,
};

/// Describes a scene; `solution` is that of a solved truss.
pub(super) fn describe(scene: &Scene, solution: Option<&Solution>, wording: &Wording) -> String {
    let mut telling = Telling {
        wording,
        told: String::new(),
    };
    match scene {
        Scene::Columns(columns) => columns.iter().for_each(|column| telling.column(column)),
        Scene::Sections(sections) => sections.iter().for_each(|section| telling.section(section)),
        Scene::Truss(truss) => telling.truss(truss, solution),
        Scene::Frame(frame) => telling.frame(frame),
        Scene::SpringBar(bar) => telling.spring_bar(bar),
        Scene::Plot(plot) => telling.plot(plot),
        Scene::Image(image) => return image.alt.clone(),
    }
    telling.told.trim_end().to_owned()
}

struct Telling<'a> {
    wording: &'a Wording,
    told: String,
}

impl Telling<'_> {
    fn say(&mut self, key: &str, slots: &[(&str, &str)]) {
        self.told.push_str(&self.wording.fill(key, slots));
        if self
            .told
            .ends_with(|last: char| last.is_ascii_punctuation())
        {
            self.told.push(' ');
        }
    }

    /// Says a sentence about a label, if there is one.
    fn label(&mut self, key: &str, label: &Option<Label>) {
        if let Some(label) = label {
            self.say(key, &[("label", &typeset(label).spoken())]);
        }
    }

    /// Says a sentence about some items, if there are any.
    fn list(&mut self, key: &str, items: impl Iterator<Item = String>) {
        let items: Vec<_> = items.collect();
        if !items.is_empty() {
            self.say(key, &[("list", &items.join(self.wording.get("alt.comma")))]);
        }
    }

    fn caption(&mut self, caption: &Option<String>) {
        self.list("alt.caption", caption.iter().cloned());
    }

    fn column(&mut self, scene: &ColumnScene) {
        self.caption(&scene.caption);
        let (wording, ends) = (self.wording, format!("ends.{}", scene.column.ends.name()));
        self.say("alt.column", &[("ends", wording.get(&ends))]);
        for (index, (segment, labels)) in scene
            .column
            .segments
            .iter()
            .zip(&scene.segments)
            .enumerate()
        {
            if scene.segments.len() > 1 {
                self.say("alt.segment", &[("number", &(index + 1).to_string())]);
            }
            self.label("alt.length", &labels.length);
            self.label("alt.stiffness", &labels.stiffness);
            if matches!(segment.profile, Profile::Tapered { .. }) {
                self.say("alt.tapered", &[]);
            }
            self.label("alt.foot_depth", &labels.depths[0]);
            self.label("alt.head_depth", &labels.depths[1]);
        }
        self.label("alt.load", &scene.load);
        self.label("alt.weight", &scene.weight);
        self.label("alt.end_moment", &scene.end_moment);
        scene
            .section
            .iter()
            .for_each(|section| self.section(section));
        match &scene.shape {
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
            ColumnShape::Elastica {
                slope, deflection, ..
            } => {
                self.say("alt.bent", &[]);
                self.label("alt.tip_slope", slope);
                self.label("alt.deflection", deflection);
            }
        }
    }

    fn section(&mut self, scene: &SectionScene) {
        self.caption(&scene.caption);
        let (shape, sizes): (_, &[_]) = match scene.section {
            Section::Rectangle { .. } => ("alt.rectangle", &["alt.width", "alt.depth"]),
            Section::Circle { .. } => ("alt.circle", &["alt.diameter"]),
            Section::Tube { .. } => ("alt.tube", &["alt.outer", "alt.inner"]),
            Section::H { .. } => (
                "alt.h_section",
                &["alt.depth", "alt.width", "alt.web", "alt.flange"],
            ),
        };
        self.say(shape, &[]);
        sizes
            .iter()
            .zip(&scene.sizes)
            .for_each(|(key, label)| self.label(key, label));
    }

    fn truss(&mut self, scene: &TrussScene, solution: Option<&Solution>) {
        let (wording, truss) = (self.wording, &scene.truss);
        let name = |joint: usize| {
            truss
                .joints
                .get(joint)
                .map_or("", |joint| joint.name.as_str())
        };
        let bar = |index: usize| {
            truss
                .bars
                .get(index)
                .map(|bar| bar.joints.map(name).concat())
        };
        self.say("alt.truss", &[]);
        let mut joints: Vec<&Joint> = truss.joints.iter().collect();
        joints.sort_by(|a, b| {
            a.at[1]
                .0
                .total_cmp(&b.at[1].0)
                .then(a.at[0].0.total_cmp(&b.at[0].0))
        });
        for (index, level) in joints.chunk_by(|a, b| a.at[1] == b.at[1]).enumerate() {
            let key = if index == 0 {
                "alt.lowest_joints"
            } else {
                "alt.higher_joints"
            };
            self.list(key, level.iter().map(|joint| joint.name.clone()));
        }
        self.list("alt.bars", (0..truss.bars.len()).filter_map(bar));
        for (key, bearing) in [("alt.pins", Bearing::Pin), ("alt.rollers", Bearing::Roller)] {
            self.list(
                key,
                joints
                    .iter()
                    .filter(|joint| joint.bearing == Some(bearing))
                    .map(|joint| joint.name.clone()),
            );
        }
        for (index, joint) in truss.joints.iter().enumerate() {
            let [x, y] = joint.load.map(|force| force.0);
            let ways = [
                (x > 0.0, "alt.right"),
                (x < 0.0, "alt.left"),
                (y > 0.0, "alt.up"),
                (y < 0.0, "alt.down"),
            ];
            let ways: Vec<_> = ways
                .into_iter()
                .filter(|way| way.0)
                .map(|way| wording.get(way.1))
                .collect();
            if !ways.is_empty() {
                let label = typeset(
                    scene
                        .loads
                        .get(index)
                        .and_then(Option::as_deref)
                        .unwrap_or_default(),
                )
                .spoken();
                let way = ways.join(wording.get("alt.comma"));
                self.say(
                    "alt.joint_load",
                    &[("label", &label), ("joint", &joint.name), ("way", &way)],
                );
            }
        }
        for line in &scene.dimensions {
            let ([from, to], label) = (line.joints.map(name), typeset(&line.label).spoken());
            let key = if line.vertical { "alt.rise" } else { "alt.run" };
            self.say(key, &[("from", from), ("to", to), ("label", &label)]);
        }
        scene
            .section
            .iter()
            .for_each(|section| self.section(section));
        if let Some(Solution {
            forces,
            first_to_buckle,
        }) = solution
        {
            for (key, sign) in [("alt.in_tension", 1.0), ("alt.in_compression", -1.0)] {
                self.list(
                    key,
                    (0..forces.len())
                        .filter(|&index| forces[index].0 * sign > 0.0)
                        .filter_map(bar),
                );
            }
            self.list(
                "alt.buckles_first",
                first_to_buckle.iter().copied().filter_map(bar),
            );
        }
    }

    fn frame(&mut self, scene: &FrameScene) {
        self.caption(&scene.caption);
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
        let spoken = |label: &Label| typeset(label).spoken();
        self.caption(&Some(scene.title.clone()).filter(|title| !title.is_empty()));
        let key = if scene.chart { "alt.chart" } else { "alt.plot" };
        self.say(
            key,
            &[
                ("x", &spoken(&scene.x.label)),
                ("y", &spoken(&scene.y.label)),
            ],
        );
        self.list(
            "alt.curves",
            scene
                .curves
                .iter()
                .filter_map(|curve| curve.label.as_ref())
                .map(spoken),
        );
        self.list(
            "alt.marks",
            scene
                .marks
                .iter()
                .filter_map(|mark| mark.label.as_ref())
                .map(spoken),
        );
    }
}
