//! Plane structures, straight or in their buckled shapes.

mod compose;
mod drawing;
mod free_body;
mod loads;
mod marks;
mod members;
mod pose;
mod springs;
mod supports;
mod surroundings;

pub(super) use self::free_body::draw_part;

use std::ops::RangeInclusive;

use self::drawing::Drawing;
use self::pose::Pose;
use super::caption::with_mode;
use super::projection::on_page;
use super::{column, section};
use crate::base::Wording;
use crate::mechanics::fe::Movements;
use crate::mechanics::plane::MemberKind;
use crate::problem::scene::{MemberLabel, PlaneScene, PlaneShape, SectionScene};
use crate::render::figure::draw::geometry::{Point, Rect, largest, point, ratio};
use crate::render::figure::draw::{Canvas, LegendEntry, Panel, Pen, Screen, Text, rows, typeset};

/// The room that the members may fill: alone, beside a section, and as one of several.
const ROOM: Point = point(360.0, 210.0);
const ROOM_BESIDE_SECTION: Point = point(270.0, 200.0);
const ROOM_AMONG_OTHERS: Point = point(190.0, 160.0);
const ROOM_AMONG_MANY: Point = point(110.0, 150.0);
const PHONE_WIDTH: f64 = 230.0;

/// It takes the scale of the columns beside it, if that is within these multiples of its own.
const SHARED_SCALES: RangeInclusive<f64> = 0.5..=1.25;

/// One drawing of a structure.
struct View<'a> {
    scene: &'a PlaneScene,
    movements: Option<&'a Movements>,
    /// Its number among several modes.
    mode: Option<usize>,
}

/// Structures side by side at one scale.
pub(crate) fn draw_all(scenes: &[PlaneScene], screen: Screen, wording: &Wording) -> Canvas {
    let views: Vec<View<'_>> = scenes.iter().flat_map(views).collect();
    let sections = sections(scenes);
    let mut room = room(&views, !sections.is_empty());
    if screen == Screen::Phone {
        room.x = room.x.min(PHONE_WIDTH);
    }

    let scale = scale(scenes, room);
    let narrow = views.len() > 1 || screen == Screen::Phone;

    let mut panels = Vec::new();
    for view in &views {
        panels.push(Panel {
            canvas: draw(view, scale, narrow, wording),
            caption: with_mode(view.scene.caption.as_deref(), view.mode, wording),
        });
    }

    let mut canvas = rows(&panels, screen);
    if !sections.is_empty() {
        let middle = canvas.bounds().centre().y;
        canvas.adjoin(section::draw_all_beside(&sections, screen), middle);
    }

    canvas.notes(notes(scenes, scale, wording));

    let entries = legend(&views, wording);
    if !entries.is_empty() {
        canvas.legend(entries);
    }
    if scenes.iter().any(|scene| scene.is_below_buckling) {
        canvas.remark(wording.get("figure.mode_only"));
    }
    canvas
}

fn views(scene: &PlaneScene) -> Vec<View<'_>> {
    let view = |movements, mode| View {
        scene,
        movements,
        mode,
    };

    match &scene.shape {
        PlaneShape::Straight => vec![view(None, None)],
        PlaneShape::Bent(movements) => vec![view(Some(movements), None)],
        PlaneShape::Modes(modes) => (1..)
            .zip(modes)
            .map(|(number, mode)| view(Some(mode), (modes.len() > 1).then_some(number)))
            .collect(),
    }
}

/// Where the structures differ in their sections, each caption says whose it is.
fn sections(scenes: &[PlaneScene]) -> Vec<SectionScene> {
    if scenes
        .iter()
        .all(|scene| scene.sections == scenes[0].sections)
    {
        return scenes
            .first()
            .map_or(Vec::new(), |first| first.sections.clone());
    }

    let mut sections = Vec::new();
    for scene in scenes {
        for section in &scene.sections {
            let words = [&scene.caption, &section.caption];
            let words: Vec<&str> = words.into_iter().flatten().map(String::as_str).collect();

            sections.push(SectionScene {
                caption: Some(words.join(" ")),
                ..section.clone()
            });
        }
    }

    sections
}

fn room(views: &[View<'_>], has_sections: bool) -> Point {
    let are_modes = views.iter().any(|view| view.mode.is_some());

    match views.len() {
        1 if has_sections => ROOM_BESIDE_SECTION,
        1 => ROOM,
        3.. if !are_modes => ROOM_AMONG_MANY,
        _ => ROOM_AMONG_OTHERS,
    }
}

/// Pixels per metre.
fn scale(scenes: &[PlaneScene], room: Point) -> f64 {
    let metres_per_pixel = scenes.iter().map(|scene| {
        let joints = scene.plane.joints.iter().map(|joint| on_page(joint.at));
        let size = Rect::holding(joints).size();

        (size.x / room.x).max(size.y / room.y)
    });

    let own = ratio(1.0, largest(metres_per_pixel));

    let columns = scenes
        .first()
        .map_or(&[][..], |scene| &scene.columns_beside);
    let shared = column::scale(columns);
    if SHARED_SCALES.contains(&ratio(shared, own)) {
        shared
    } else {
        own
    }
}

fn draw(view: &View<'_>, scale: f64, narrow: bool, wording: &Wording) -> Canvas {
    let is_mode = matches!(view.scene.shape, PlaneShape::Modes(_));
    let pose = Pose::new(&view.scene.plane, scale, view.movements, is_mode);

    let is_later_mode = view.mode.is_some_and(|number| number > 1);
    let bare = is_later_mode.then(|| without_sizes(view.scene));
    let drawing = Drawing::new(bare.as_ref().unwrap_or(view.scene), &pose);

    compose::finish(drawing, narrow, wording)
}

/// A later mode leaves the sizes to the first.
fn without_sizes(scene: &PlaneScene) -> PlaneScene {
    let mut bare = scene.clone();

    bare.members.fill(MemberLabel::default());
    bare.springs.fill(None);
    bare.gaps.clear();
    bare.distances.clear();
    bare.angles.clear();

    bare
}

/// The values of the symbols beside the members, and whether a short member is drawn longer.
fn notes(scenes: &[PlaneScene], scale: f64, wording: &Wording) -> Vec<Text> {
    let members = scenes.iter().flat_map(|scene| &scene.members);

    let mut values: Vec<&str> = Vec::new();
    for property in members.flat_map(|member| &member.properties) {
        if property.full != property.brief && !values.contains(&&*property.full) {
            values.push(&property.full);
        }
    }

    let mut notes: Vec<Text> = values.into_iter().map(typeset).collect();
    if scenes
        .iter()
        .any(|scene| !pose::projection(&scene.plane, scale).is_to_scale())
    {
        notes.push(Text::plain(wording.get("figure.not_to_scale")));
    }
    notes
}

fn legend(views: &[View<'_>], wording: &Wording) -> Vec<LegendEntry> {
    let has = |kind: MemberKind| {
        let mut members = views.iter().flat_map(|view| &view.scene.plane.members);
        members.any(|member| member.kind == kind)
    };
    let has_moved = views.iter().any(|view| view.movements.is_some());

    let meanings = [
        (has(MemberKind::Rigid), Pen::Rigid, "figure.rigid"),
        (has(MemberKind::Cable), drawing::CABLE, "figure.cable"),
        (has_moved, members::UNLOADED, "figure.unloaded"),
    ];

    let mut entries = Vec::new();
    for (is_drawn, pen, key) in meanings {
        if is_drawn {
            entries.push(LegendEntry::straight(pen, Text::plain(wording.get(key))));
        }
    }

    entries
}
