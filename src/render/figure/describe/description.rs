//! The sentences of a description, and those that several kinds of figure share.

use std::cmp::Ordering;

use crate::base::Wording;
use crate::mechanics::model::Section;
use crate::mechanics::plane::Vector;
use crate::problem::scene::{BuiltUpScene, Label, SectionScene, SectionView, ShapeScene};
use crate::render::figure::draw::typeset;

pub(super) struct Description<'a> {
    pub wording: &'a Wording,
    pub text: String,
}

impl Description<'_> {
    /// Adds a sentence. No space follows a Japanese full stop.
    pub fn say(&mut self, key: &str, slots: &[(&str, &str)]) {
        self.wording.push_filled(&mut self.text, key, slots);

        let needs_space = self
            .text
            .ends_with(|last: char| last.is_ascii_punctuation());
        if needs_space {
            self.text.push(' ');
        }
    }

    /// Says a sentence about a label, if there is one.
    pub fn label(&mut self, key: &str, label: &Option<Label>) {
        if let Some(label) = label {
            self.say(key, &[("label", typeset(label).spoken())]);
        }
    }

    /// Says a sentence about some items, if there are any.
    pub fn list(&mut self, key: &str, items: impl Iterator<Item = String>) {
        let items: Vec<_> = items.collect();
        if items.is_empty() {
            return;
        }

        let list = items.join(self.wording.get("alt.comma"));
        self.say(key, &[("list", &list)]);
    }

    pub fn caption(&mut self, caption: Option<&str>) {
        if let Some(caption) = caption {
            self.say("alt.caption", &[("list", caption)]);
        }
    }

    pub fn distance(&mut self, key: &str, [from, to]: [&str; 2], label: &str) {
        let label = spoken(label);
        self.say(key, &[("from", from), ("to", to), ("label", &label)]);
    }

    /// Names the joints level by level, from the bottom left.
    pub fn levels(&mut self, mut joints: Vec<(&str, Vector)>) {
        joints.sort_by(|(_, first), (_, second)| from_bottom_left(*first, *second));

        let mut key = "alt.lowest_joints";
        for level in joints.chunk_by(|(_, first), (_, second)| first[1] == second[1]) {
            self.list(key, level.iter().map(|(name, _)| (*name).to_owned()));
            key = "alt.higher_joints";
        }
    }

    pub fn section(&mut self, scene: &SectionScene) {
        self.caption(scene.caption.as_deref());

        match &scene.view {
            SectionView::Shape(shape) => self.shape(shape),
            SectionView::BuiltUp(built_up) => self.built_up(built_up),
        }
        self.list(
            "alt.section_bends",
            scene.bending.iter().map(|line| spoken(line)),
        );
    }

    fn shape(&mut self, scene: &ShapeScene) {
        let (shape, sizes): (&str, &[&str]) = match scene.section {
            Section::Rectangle { .. } => ("alt.rectangle", &["alt.width", "alt.depth"]),
            Section::Circle { .. } => ("alt.circle", &["alt.diameter"]),
            Section::Tube { .. } => ("alt.tube", &["alt.outer", "alt.inner", "alt.wall"]),
            Section::H { .. } => (
                "alt.h_section",
                &["alt.depth", "alt.width", "alt.web", "alt.flange"],
            ),
        };

        self.say(shape, &[]);
        for (key, label) in sizes.iter().zip(&scene.sizes) {
            self.label(key, label);
        }
    }

    fn built_up(&mut self, scene: &BuiltUpScene) {
        self.say("alt.built_up", &[]);

        for (key, vertical) in [("alt.sizes_x", false), ("alt.sizes_y", true)] {
            let gaps = scene.gaps.iter().filter(|gap| gap.vertical == vertical);
            self.list(key, gaps.map(|gap| spoken(&gap.label)));
        }
        for part in &scene.round_parts {
            self.list("alt.round_part", part.sizes.iter().map(|size| spoken(size)));
        }

        if scene.shows_centroid {
            self.say("alt.centroid", &[]);
        }
        if scene.shows_centroid && scene.section.product_moment != 0.0 {
            self.say("alt.principal_axes", &[]);
        }
    }
}

pub(super) fn from_bottom_left(first: Vector, second: Vector) -> Ordering {
    let by_height = first[1].total_cmp(&second[1]);

    by_height.then(first[0].total_cmp(&second[0]))
}

pub(super) fn spoken(tex: &str) -> String {
    typeset(tex).spoken().to_owned()
}
