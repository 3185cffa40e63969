//! Figures as SVG, in black and white.
//!
//! Each kind of scene draws lines on a [`canvas::Canvas`] and asks for labels, which are placed once the lines are
//! known. The picture is then cropped to what was drawn, so nothing overlaps or is cut off at any size.

mod axes;
mod canvas;
mod charts;
mod column;
mod column_shape;
mod describe;
mod frame;
mod geometry;
mod image;
mod layout;
mod plot;
mod scale;
mod section;
mod spring_bar;
mod statistics;
mod svg;
mod symbols;
#[cfg(test)]
mod tests;
mod tex;
mod text;
mod truss;

use std::sync::Arc;

pub(crate) use statistics::{ChartText, bar_chart, scatter_plot};

use crate::base::{Result, Wording};
use crate::problem::scene::{ImageFormat, Scene};

/// The widest and the tallest that a figure is shown, in CSS pixels.
const MAX_WIDTH: f64 = 640.0;
const MAX_HEIGHT: f64 = 860.0;

/// A picture ready for a page.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Figure {
    pub content: Content,
    /// What it shows, in plain text that is not yet escaped.
    pub alt: String,
    /// The size to show it at, in CSS pixels.
    pub width: u32,
    pub height: u32,
}

/// What a figure is made of.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Content {
    /// One line of SVG that is safe to inline and also stands alone as a file.
    Svg(String),
    /// An author's file. It may hold anything, so show it through `<img>` even when it is SVG.
    Image {
        format: ImageFormat,
        bytes: Arc<[u8]>,
    },
}

/// Draws a scene. This fails only where a shape must be computed for a structure that cannot be solved.
pub(crate) fn draw(scene: &Scene, wording: &Wording) -> Result<Figure> {
    if let Scene::Image(image) = scene {
        return Ok(image::figure(image));
    }
    if let Scene::Plot(plot) = scene
        && plot.chart
        && plot.marks.is_empty()
    {
        return Ok(charts::figure(
            plot,
            describe::describe(scene, None, wording),
        ));
    }
    let (canvas, alt) = compose(scene, wording)?;
    Ok(svg::finish(&canvas, alt))
}

/// A scene's drawing and its alternative text.
fn compose(scene: &Scene, wording: &Wording) -> Result<(canvas::Canvas, String)> {
    let mut solution = None;
    let canvas = match scene {
        Scene::Columns(columns) => column::draw_all(columns, wording)?,
        Scene::Sections(sections) => section::draw_all(sections),
        Scene::Truss(scene) => {
            solution = scene
                .solved
                .then(|| truss::Solution::of(&scene.truss))
                .transpose()?;
            truss::draw(scene, solution.as_ref(), wording)
        }
        Scene::Frame(scene) => frame::draw(scene, wording)?,
        Scene::SpringBar(scene) => spring_bar::draw(scene),
        Scene::Plot(scene) => plot::draw(scene),
        Scene::Image(_) => canvas::Canvas::default(),
    };
    Ok((
        canvas,
        describe::describe(scene, solution.as_ref(), wording),
    ))
}

/// A size, shrunk in proportion where it would not fit the page.
fn fitted(width: f64, height: f64) -> [u32; 2] {
    let shrink = (MAX_WIDTH / width).min(MAX_HEIGHT / height).min(1.0);
    [width, height].map(|side| ((side * shrink).round() as u32).max(1))
}
