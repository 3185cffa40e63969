//! Columns side by side, with their captions and sections.

mod body;
mod cut;
mod drawing;
mod pose;
mod weight;

pub(super) use self::cut::draw_above_cut;

use self::drawing::Drawing;
use self::pose::{effective_length, inflections, length, poses};
use super::caption::with_mode;
use super::section;
use crate::base::{Result, Wording};
use crate::problem::scene::{ColumnScene, SectionScene};
use crate::render::figure::draw::geometry::{DOWN, largest, ratio};
use crate::render::figure::draw::{Canvas, Panel, Screen, rows};

/// The height of the tallest column.
const USUAL_HEIGHT: f64 = 165.0;
/// How far that may grow, to give the shortest column its least height.
const GREATEST_HEIGHT: f64 = 230.0;
const LEAST_HEIGHT: f64 = 42.0;
/// A column and its mirror image may together take this height, or that many times the tallest.
const MIRRORED_HEIGHT: f64 = 260.0;
const MIRRORED_FACTOR: f64 = 1.5;
/// The longest side of a section drawn under one of several columns, and the gap above it.
const SECTION_SIZE: f64 = 56.0;
const SECTION_GAP: f64 = 11.0;

/// Columns at one scale, each drawn by itself, to be set side by side.
pub(crate) struct Columns<'a> {
    scenes: &'a [ColumnScene],
    panels: Vec<Panel>,
    /// Whether every one is drawn as narrow as a phone needs it.
    pub suit_phone: bool,
}

impl<'a> Columns<'a> {
    pub fn draw(scenes: &'a [ColumnScene], screen: Screen, wording: &Wording) -> Result<Self> {
        let scale = scale(scenes);

        let mut panels = Vec::with_capacity(scenes.len());
        let mut sections = Vec::with_capacity(scenes.len());
        let mut suit_phone = true;
        for scene in scenes {
            let poses = poses(scene, length(&scene.column) * scale)?;
            let narrow = scenes.len() * poses.len() > 2 || screen == Screen::Phone;
            suit_phone &= narrow;

            for (pose, number) in poses.iter().zip(1..) {
                let drawing = Drawing {
                    scene,
                    pose,
                    scale,
                    narrow,
                };
                let mode = (poses.len() > 1).then_some(number);

                panels.push(Panel {
                    canvas: drawing.canvas(),
                    caption: with_mode(scene.caption.as_deref(), mode, wording),
                });
                sections.push(scene.section.as_ref());
            }
        }

        if scenes.len() > 1 && sections.iter().any(Option::is_some) {
            add_sections_under(&mut panels, &sections);
        }
        Ok(Self {
            scenes,
            panels,
            suit_phone,
        })
    }

    pub fn arrange(&self, screen: Screen, wording: &Wording) -> Canvas {
        let mut canvas = rows(&self.panels, screen);
        if let [only] = self.scenes {
            canvas = with_section_beside(canvas, only);
        }

        if self.scenes.iter().any(|scene| scene.is_below_buckling) {
            canvas.remark(wording.get("figure.mode_only"));
        }
        canvas
    }
}

fn with_section_beside(mut canvas: Canvas, scene: &ColumnScene) -> Canvas {
    if let Some(section) = &scene.section {
        let middle = canvas.bounds().centre().y;
        canvas.adjoin(section::draw_beside(section), middle);
    }

    canvas
}

/// Draws each panel's section under it, all at one scale and on one level.
fn add_sections_under(panels: &mut [Panel], sections: &[Option<&SectionScene>]) {
    let scale = section::scale(sections.iter().flatten().copied(), SECTION_SIZE);
    let drawings: Vec<Canvas> = sections
        .iter()
        .map(|scene| match scene {
            Some(scene) => section::draw(scene, scale),
            None => Canvas::default(),
        })
        .collect();

    let floor = largest(panels.iter().map(|panel| panel.canvas.bounds().max.y));
    let above_centroids = largest(drawings.iter().map(|drawing| -drawing.bounds().min.y));
    let level = floor + SECTION_GAP + above_centroids;

    for (panel, drawing) in panels.iter_mut().zip(drawings) {
        panel.canvas.paste(&drawing, DOWN * level);
    }
}

/// Pixels per metre.
pub(super) fn scale(scenes: &[ColumnScene]) -> f64 {
    let lengths = scenes.iter().map(|scene| length(&scene.column));
    let longest = largest(lengths.clone());
    let shortest = lengths.fold(longest, f64::min);

    let wanted_height = LEAST_HEIGHT * ratio(longest, shortest);
    let height = wanted_height.clamp(USUAL_HEIGHT, GREATEST_HEIGHT);

    // Mirror images that would not fit shrink the columns, as a longer column would.
    let longest_mirrored = largest(scenes.iter().filter_map(mirrored_length));
    let mirrored_room = MIRRORED_HEIGHT.max(height * MIRRORED_FACTOR);
    let equivalent_length = longest_mirrored * height / mirrored_room;

    ratio(height, longest.max(equivalent_length))
}

/// The length of a column together with its mirror image, where its effective length is marked.
fn mirrored_length(scene: &ColumnScene) -> Option<f64> {
    effective_length(scene)?;

    let [low, high] = inflections(scene.column.ends);
    Some(length(&scene.column) * (high.max(1.0) - low.min(0.0)))
}
