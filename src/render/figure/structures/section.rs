//! Hatched cross-sections with their axes and sizes.

use std::f64::consts::TAU;

use crate::mechanics::model::Section;
use crate::problem::scene::SectionScene;
use crate::render::figure::draw::canvas::{Canvas, Pen};
use crate::render::figure::draw::geometry::{
    DOWN, LEFT, ORIGIN, Point, RIGHT, Rect, UP, fractions, largest, point, ratio,
};
use crate::render::figure::draw::layout::{Panel, rows};
use crate::render::figure::draw::symbols::Dimension;

/// The longest side of a section that has a figure to itself, and of one that accompanies a structure.
const ALONE: f64 = 104.0;
const BESIDE: f64 = 76.0;
/// No wall or side is drawn thinner than this.
const THINNEST: f64 = 3.0;
/// How far the axes stick out, and how far off the dimension lines stand.
const AXIS_OVERRUN: f64 = 8.0;
const DIMENSION_OFFSET: f64 = 17.0;

/// Sections side by side at one scale.
pub(crate) fn draw_all(scenes: &[SectionScene]) -> Canvas {
    let scale = scale(scenes, ALONE);
    let panel = |scene: &SectionScene| Panel {
        canvas: draw(scene, scale),
        caption: scene.caption.clone(),
    };
    rows(scenes.iter().map(panel).collect())
}

/// One section with its caption, to stand beside a structure.
pub(crate) fn draw_beside(scene: &SectionScene) -> Canvas {
    let canvas = draw(scene, scale([scene], BESIDE));
    let captioned = rows(vec![Panel {
        canvas,
        caption: scene.caption.clone(),
    }]);
    let (mut centred, centre) = (Canvas::default(), captioned.bounds().centre());
    centred.paste(captioned, -centre);
    centred
}

/// The pixels per metre at which the longest side of any of these sections is `longest`.
pub(crate) fn scale<'a>(scenes: impl IntoIterator<Item = &'a SectionScene>, longest: f64) -> f64 {
    let sizes = scenes.into_iter().map(|scene| overall(scene.section));
    ratio(longest, largest(sizes.flat_map(|size| [size.x, size.y])))
}

fn overall(section: Section) -> Point {
    match section {
        Section::Rectangle { width, depth } | Section::H { width, depth, .. } => {
            point(width.0, depth.0)
        }
        Section::Circle { diameter }
        | Section::Tube {
            outer: diameter, ..
        } => point(diameter.0, diameter.0),
    }
}

/// A section with its centroid at the origin.
pub(crate) fn draw(scene: &SectionScene, scale: f64) -> Canvas {
    let mut canvas = Canvas::default();
    let pixels = |metres: f64| (metres * scale).max(THINNEST);
    let size = overall(scene.section);
    let half = point(pixels(size.x), pixels(size.y)) * 0.5;
    for (name, side, reach) in [("x", RIGHT, half.x), ("y", UP, half.y)] {
        let end = side * (reach + AXIS_OVERRUN);
        canvas.line(Pen::CentreLine, [end, -end]);
        canvas.label(Some(name), end, side);
    }
    let label = |field: usize| scene.sizes.get(field).and_then(Option::as_deref);
    let measure = |canvas: &mut Canvas, field, between: [Point; 2], side: Point| {
        if let Some(label) = label(field) {
            let through = point(half.x * side.x, half.y * side.y) + side * DIMENSION_OFFSET;
            canvas.dimension(Dimension {
                between: between.map(|at| at + side * 3.0),
                side,
                through,
                label,
                narrow: false,
            });
        }
    };
    let [top_left, _, bottom_right, bottom_left] = Rect::around(ORIGIN, half * 2.0).corners();
    match scene.section {
        Section::Rectangle { .. } => {
            solid(&mut canvas, &Rect::around(ORIGIN, half * 2.0).corners());
            measure(&mut canvas, 0, [bottom_left, bottom_right], DOWN);
            measure(&mut canvas, 1, [top_left, bottom_left], LEFT);
        }
        Section::Circle { .. } => {
            round(&mut canvas, half.x, 0.0);
            measure(&mut canvas, 0, [LEFT * half.x, RIGHT * half.x], DOWN);
        }
        Section::Tube { inner, .. } => {
            let bore = (pixels(inner.0) / 2.0).min(half.x - THINNEST).max(0.0);
            round(&mut canvas, half.x, bore);
            measure(&mut canvas, 0, [LEFT * half.x, RIGHT * half.x], DOWN);
            measure(&mut canvas, 1, [UP * bore, DOWN * bore], LEFT);
        }
        Section::H { web, flange, .. } => {
            let inner = point(
                (pixels(web.0) / 2.0).min(half.x),
                (half.y - pixels(flange.0)).max(0.0),
            );
            let quarter = [half, point(half.x, inner.y), inner];
            let right = quarter
                .into_iter()
                .chain(quarter.into_iter().rev().map(|at| point(at.x, -at.y)));
            solid(
                &mut canvas,
                &right.clone().chain(right.map(|at| -at)).collect::<Vec<_>>(),
            );
            measure(&mut canvas, 0, [top_left, bottom_left], LEFT);
            measure(&mut canvas, 1, [bottom_left, bottom_right], DOWN);
            measure(&mut canvas, 3, [point(half.x, inner.y), half], RIGHT);
            if label(2).is_some() {
                let level = -inner.y * 0.6;
                let end = point(half.x + DIMENSION_OFFSET, level);
                canvas.arrow(
                    Pen::Thin,
                    point(-inner.x - 13.0, level),
                    point(-inner.x, level),
                    6.5,
                );
                canvas.arrow(Pen::Thin, end, point(inner.x, level), 6.5);
                canvas.label(
                    label(2),
                    end,
                    if level > -18.0 { RIGHT + UP } else { RIGHT },
                );
            }
        }
    }
    canvas.settle();
    canvas
}

fn solid(canvas: &mut Canvas, outline: &[Point]) {
    canvas.hatch(&[outline]);
    canvas.polygon(Pen::Outline, outline.iter().copied());
}

fn round(canvas: &mut Canvas, radius: f64, bore: f64) {
    let directions: Vec<_> = fractions(32)
        .map(|part| Point::bearing(TAU * part))
        .collect();
    let [outside, inside] =
        [radius, bore].map(|radius| directions.iter().map(|&to| to * radius).collect::<Vec<_>>());
    canvas.hatch(&[&outside, &inside]);
    canvas.circle(Pen::Outline, ORIGIN, radius);
    canvas.circle(Pen::Outline, ORIGIN, bore);
}
