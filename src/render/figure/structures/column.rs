//! Columns with their supports, loads, lengths and deflected shapes.

use super::column_shape::{Pose, inflections, poses};
use super::section;
use crate::base::{Result, Wording};
use crate::mechanics::model::{Column, Profile, Support};
use crate::problem::scene::{ColumnScene, ColumnShape};
use crate::render::figure::draw::canvas::{Canvas, Pen};
use crate::render::figure::draw::geometry::{
    DOWN, LEFT, ORIGIN, Point, RIGHT, UP, fractions, largest, point, ratio,
};
use crate::render::figure::draw::layout::{Panel, rows};
use crate::render::figure::draw::symbols::{Dimension, SUPPORT_REACH};
use crate::units::si::SecondMoment;

/// The height of the tallest column, and how far it may grow to give the shortest its least height.
const TALLEST: [f64; 2] = [165.0, 230.0];
const SHORTEST: f64 = 42.0;
/// The most height that a column and its mirror image take together.
const MIRRORED: f64 = 260.0;
/// Half the drawn width of the thickest part of a stepped or tapered column.
const STOUTEST: f64 = 10.0;
/// The longest side of a section drawn under one of several columns.
const SECTION_UNDER: f64 = 56.0;

/// Columns side by side at one scale.
pub(crate) fn draw_all(scenes: &[ColumnScene], wording: &Wording) -> Result<Canvas> {
    let scale = scale(scenes);
    let (mut panels, mut sections) = (Vec::new(), Vec::new());
    for scene in scenes {
        let poses = poses(scene, height(&scene.column) * scale)?;
        let narrow = scenes.len() * poses.len() > 2;
        for (index, pose) in poses.iter().enumerate() {
            let number = (index + 1).to_string();
            let mode =
                (poses.len() > 1).then(|| wording.fill("figure.mode", &[("number", &number)]));
            let caption = [scene.caption.clone(), mode]
                .into_iter()
                .flatten()
                .reduce(|name, mode| name + " " + &mode);
            panels.push(Panel {
                canvas: Drawing {
                    scene,
                    pose,
                    scale,
                    narrow,
                }
                .canvas(),
                caption,
            });
            sections.push(scene.section.as_ref());
        }
    }
    if let [scene] = scenes {
        let mut canvas = rows(panels);
        if let Some(beside) = &scene.section {
            canvas.adjoin(section::draw_beside(beside), canvas.bounds().centre().y);
        }
        return Ok(canvas);
    }
    let section_scale = section::scale(sections.iter().flatten().copied(), SECTION_UNDER);
    let drawn: Vec<_> = sections
        .iter()
        .map(|scene| scene.map(|scene| section::draw(scene, section_scale)))
        .collect();
    let floor = largest(panels.iter().map(|panel| panel.canvas.bounds().max.y));
    let level = floor
        + 6.0
        + largest(
            drawn
                .iter()
                .flatten()
                .map(|section| -section.bounds().min.y),
        );
    for (panel, section) in panels.iter_mut().zip(drawn) {
        panel
            .canvas
            .paste(section.unwrap_or_default(), DOWN * level);
    }
    Ok(rows(panels))
}

fn height(column: &Column) -> f64 {
    column.segments.iter().map(|segment| segment.length.0).sum()
}

/// Pixels per metre.
fn scale(scenes: &[ColumnScene]) -> f64 {
    let heights = || scenes.iter().map(|scene| height(&scene.column));
    let tallest = largest(heights());
    let wanted = (SHORTEST * ratio(tallest, heights().fold(tallest, f64::min)))
        .clamp(TALLEST[0], TALLEST[1]);
    let extents = scenes
        .iter()
        .filter(|scene| effective_length(scene).is_some())
        .map(|scene| {
            let [low, high] = inflections(scene.column.ends);
            height(&scene.column) * (high.max(1.0) - low.min(0.0))
        });
    ratio(
        wanted,
        tallest.max(largest(extents) * wanted / MIRRORED.max(wanted * 1.5)),
    )
}

fn effective_length(scene: &ColumnScene) -> Option<&str> {
    match &scene.shape {
        ColumnShape::Buckled { effective_length } => effective_length.as_deref(),
        _ => None,
    }
}

/// One column in one pose, its foot at the origin.
struct Drawing<'a> {
    scene: &'a ColumnScene,
    pose: &'a Pose,
    scale: f64,
    /// Whether it shares its row with several others.
    narrow: bool,
}

impl Drawing<'_> {
    fn canvas(&self) -> Canvas {
        let (mut canvas, scene) = (Canvas::default(), self.scene);
        let (foot, head) = scene.column.ends.supports();
        if scene.shape != ColumnShape::Straight {
            canvas.line(Pen::ThinDashed, [ORIGIN, UP * self.height()]);
        }
        canvas.column_foot(foot, ORIGIN);
        let seat = canvas.column_head(head, self.pose.at(1.0));
        if scene.column.load.0 != 0.0 || scene.load.is_some() {
            // A mirror image above the head leans to the left, so the label leans to the right.
            let is_mirrored =
                effective_length(scene).is_some() && inflections(scene.column.ends)[1] > 1.0;
            let tail = canvas.force(seat, UP);
            canvas.label(
                scene.load.as_deref(),
                tail,
                if is_mirrored { UP + RIGHT } else { UP },
            );
        }
        let has_weight = scene.column.weight.0 != 0.0 || scene.weight.is_some();
        let half_width = self.body(&mut canvas, has_weight);
        if has_weight {
            self.weight(&mut canvas, half_width);
        }
        if scene.column.end_moment.0 != 0.0 || scene.end_moment.is_some() {
            self.end_moments(&mut canvas);
        }
        self.lengths(&mut canvas);
        match &scene.shape {
            ColumnShape::Buckled {
                effective_length: Some(label),
            } => self.effective_length(&mut canvas, label),
            ColumnShape::Bent {
                deflection: Some(label),
            } => {
                let middle = self.pose.at(0.5);
                canvas.span(point(0.0, middle.y), middle);
                canvas.label(Some(label), point(middle.x.max(0.0) + 2.0, middle.y), RIGHT);
            }
            ColumnShape::Elastica {
                tip_slope,
                slope,
                deflection,
            } => {
                self.tip(
                    &mut canvas,
                    tip_slope.0,
                    slope.as_deref(),
                    deflection.as_deref(),
                );
            }
            _ => {}
        }
        canvas.settle();
        canvas
    }

    fn height(&self) -> f64 {
        height(&self.scene.column) * self.scale
    }

    /// The fractions of the height at which each segment starts and ends.
    fn extents(&self) -> impl Iterator<Item = [f64; 2]> {
        let total = height(&self.scene.column);
        self.scene
            .column
            .segments
            .iter()
            .scan(0.0, move |reached, segment| {
                let start = *reached;
                *reached += ratio(segment.length.0, total);
                Some([start, *reached])
            })
    }

    /// Draws the member and the labels of its profiles; returns half its greatest width.
    fn body(&self, canvas: &mut Canvas, has_weight: bool) -> f64 {
        let segments = &self.scene.column.segments;
        let depths: Vec<_> = segments
            .iter()
            .map(|segment| depths(segment.profile))
            .collect();
        let deepest = largest(depths.iter().flatten().copied());
        let is_line =
            matches!(segments[..], [only] if !matches!(only.profile, Profile::Tapered { .. }));
        if is_line {
            canvas.line(Pen::Member, self.pose.points.iter().copied());
        }
        let pieces = if self.scene.shape == ColumnShape::Straight {
            1
        } else {
            12
        };
        let beyond = if has_weight { 14.0 } else { 1.0 };
        for (index, ([start, end], depths)) in self.extents().zip(depths).enumerate() {
            let [foot, head] = depths.map(|depth| {
                if is_line {
                    1.5
                } else {
                    (STOUTEST * ratio(depth, deepest)).max(1.5)
                }
            });
            let edge = |part: f64, side: Point| {
                self.pose.at(start + (end - start) * part) + side * (foot + (head - foot) * part)
            };
            if !is_line {
                let left = fractions(pieces).rev().map(|part| edge(part, LEFT));
                canvas.polygon(
                    Pen::Shaded,
                    fractions(pieces).map(|part| edge(part, RIGHT)).chain(left),
                );
            }
            let Some(labels) = self.scene.segments.get(index) else {
                continue;
            };
            canvas.label(
                labels.stiffness.as_deref(),
                edge(if has_weight { 0.3 } else { 0.5 }, RIGHT) + RIGHT * beyond,
                RIGHT,
            );
            for (label, part) in labels
                .depths
                .iter()
                .zip([0.0, 1.0])
                .filter(|(label, _)| label.is_some())
            {
                // Just clear of the support, where the depth is still that of the end.
                let face = edge(part, RIGHT) + DOWN * (if part == 0.0 { -13.0 } else { 3.0 });
                canvas.arrow(Pen::Thin, face + RIGHT * 16.0, face, 6.5);
                canvas.label(label.as_deref(), face + RIGHT * 16.0, RIGHT);
            }
        }
        if is_line { 1.5 } else { STOUTEST }
    }

    fn weight(&self, canvas: &mut Canvas, half_width: f64) {
        let count = (self.height() / 21.0).clamp(2.0, 10.0) as usize;
        let beside = |part: f64| self.pose.at(part) + RIGHT * (half_width + 7.0);
        for arrow in 0..count {
            let part = |along: f64| (arrow as f64 + along) / count as f64;
            let tail = beside(part(0.9));
            canvas.arrow(Pen::Thin, tail, point(tail.x, beside(part(0.15)).y), 6.5);
        }
        canvas.label(
            self.scene.weight.as_deref(),
            beside(0.62) + RIGHT * 3.0,
            RIGHT,
        );
    }

    /// The pair of moments that bows the column to the right.
    fn end_moments(&self, canvas: &mut Canvas) {
        const RADIUS: f64 = 25.0;
        for (part, degrees) in [(0.0, [-50.0, 55.0]), (1.0, [230.0, 140.0])] {
            let (centre, bearings) = (self.pose.at(part), degrees.map(f64::to_radians));
            canvas.turning_arrow(Pen::Outline, centre, RADIUS, bearings);
            let side = RIGHT + DOWN * (part - 0.5);
            canvas.label(
                self.scene.end_moment.as_deref(),
                centre + Point::bearing(bearings[1]) * RADIUS + RIGHT * 3.0,
                side,
            );
        }
    }

    fn lengths(&self, canvas: &mut Canvas) {
        let through = LEFT * (canvas.bounds().min.x.min(-22.0).abs() + 9.0);
        let (foot, head) = self.scene.column.ends.supports();
        let level = |part: f64| {
            let is_walled = (part < 1e-9 && foot == Support::Fixed)
                || (part > 1.0 - 1e-9 && head == Support::Fixed);
            point(
                if is_walled {
                    through.x + 6.0
                } else {
                    -STOUTEST - 5.0
                },
                -part * self.height(),
            )
        };
        for (extent, labels) in self.extents().zip(&self.scene.segments) {
            if let Some(label) = &labels.length {
                canvas.dimension(Dimension {
                    between: extent.map(level),
                    side: LEFT,
                    through,
                    label,
                    narrow: self.narrow,
                });
            }
        }
    }

    /// Marks the half wave between inflection points, continuing the shape by its mirror image where needed.
    fn effective_length(&self, canvas: &mut Canvas, label: &str) {
        let mirrored = |part: f64| {
            let inside = if part < 0.0 {
                -part
            } else {
                part.min(2.0 - part)
            };
            point(self.pose.at(inside).x, -part * self.height())
        };
        let [low, high] = inflections(self.scene.column.ends);
        for (from, to) in [(low, 0.0), (1.0, high)]
            .into_iter()
            .filter(|(from, to)| from < to)
        {
            canvas.line(
                Pen::Dashed,
                fractions(16).map(|part| mirrored(from + (to - from) * part)),
            );
        }
        let is_pinned_head =
            |part| part == 1.0 && self.scene.column.ends.supports().1 == Support::Pinned;
        let between = [low, high].map(|part| {
            if part != 0.0 && !is_pinned_head(part) {
                canvas.circle(Pen::Solid, mirrored(part), 2.8);
            }
            mirrored(part)
                + RIGHT
                    * if is_pinned_head(part) {
                        SUPPORT_REACH - 2.0
                    } else {
                        6.0
                    }
        });
        let through = RIGHT * (canvas.bounds().max.x + 9.0);
        canvas.dimension(Dimension {
            between,
            side: RIGHT,
            through,
            label,
            narrow: self.narrow,
        });
    }

    /// The slope and the sideways travel of an elastica's tip.
    fn tip(&self, canvas: &mut Canvas, angle: f64, slope: Option<&str>, deflection: Option<&str>) {
        const RADIUS: f64 = 22.0;
        let tip = self.pose.at(1.0);
        if slope.is_some() {
            canvas.line(
                Pen::Thin,
                [tip, tip + Point::bearing(angle) * (RADIUS + 16.0)],
            );
            canvas.turning_arrow(Pen::Thin, tip, RADIUS, [0.0, angle]);
            let side = Point::bearing((angle / 2.0).max(angle.min(0.6)));
            canvas.label(
                slope,
                tip + side * (RADIUS + 2.0),
                if angle < 1.2 { RIGHT } else { side },
            );
        }
        if let Some(label) = deflection {
            let through = DOWN * (canvas.bounds().max.y + 14.0);
            let between = [DOWN * 9.0, tip + DOWN * 5.0];
            canvas.dimension(Dimension {
                between,
                side: DOWN,
                through,
                label,
                narrow: false,
            });
        }
    }
}

/// How thick a profile looks at its foot and its head. This goes with √I, as a true depth would hardly show a step.
fn depths(profile: Profile) -> [f64; 2] {
    let uniform = |second_moment: SecondMoment| [(12.0 * second_moment.0).sqrt(); 2];
    match profile {
        Profile::Tapered { foot, head, .. } => {
            [foot.0, head.0].map(|depth| depth * foot.0.max(head.0))
        }
        Profile::SecondMoment(second_moment) => uniform(second_moment),
        Profile::Shape(section, axis) => uniform(section.second_moment(axis)),
    }
}
