//! Figures as SVG, in black and white.
//!
//! Each kind of scene draws lines on a [`Canvas`] and asks for labels, which are placed once the
//! lines are known. The picture is then cropped to what was drawn, so nothing overlaps or is cut
//! off at any size.
//!
//! From the bottom up, the folders are `draw`, `structures` and `charts`.

mod charts;
mod describe;
mod draw;
mod image;
mod numbers;
mod structures;
#[cfg(test)]
mod tests;

pub(crate) use charts::{ChartText, bar_chart, scatter_plot};
pub(crate) use draw::{Content, Figure, typeset};
pub(crate) use image::data_address;
pub(crate) use numbers::with_readers_numbers;

use self::charts::plot;
use self::describe::describe;

use self::draw::{Canvas, Screen, svg};
use self::structures::column::Columns;
use self::structures::{frame, free_body, plane, section, spring_bar, truss};
use crate::base::{Result, Wording};
use crate::problem::scene::Scene;

/// A figure up to this wide, in CSS pixels, can still be read when a phone shrinks it.
const WIDEST_ON_PHONE: u32 = 420;
/// Stacking is worth a second picture if it saves this much width.
const LEAST_SAVING: u32 = 30;

/// Draws a scene. This fails only where a shape must be computed for a structure that cannot be
/// solved.
pub(crate) fn draw(scene: &Scene, wording: &Wording) -> Result<Figure> {
    match scene {
        Scene::Image(image) => Ok(image::figure(image, wording)),
        Scene::Plot(plot) if plot.chart && plot.marks.is_empty() => {
            let alt = describe(scene, None, wording);
            Ok(charts::cache::figure(plot, alt))
        }
        _ => {
            let subject = Subject::of(scene, wording)?;
            let mut figure = svg::finish(&subject.canvas(Screen::Page)?, subject.alt());

            figure.stacked = stacked(&subject, &figure)?;
            Ok(figure)
        }
    }
}

/// A wide figure of structures arranged for a phone, if that makes it much narrower.
fn stacked(subject: &Subject<'_>, figure: &Figure) -> Result<Option<String>> {
    let has_one_form = matches!(subject.scene, Scene::Plot(_) | Scene::FreeBody(_));
    if figure.width <= WIDEST_ON_PHONE || has_one_form {
        return Ok(None);
    }

    let canvas = subject.canvas(Screen::Phone)?;
    if svg::shown_width(&canvas) + LEAST_SAVING > figure.width {
        return Ok(None);
    }

    Ok(Some(svg::markup(&canvas, &figure.alt)))
}

/// A scene, with the work that its drawings for all screens share.
struct Subject<'a> {
    scene: &'a Scene,
    wording: &'a Wording,
    solution: Option<truss::Solution>,
    columns: Option<Columns<'a>>,
}

impl<'a> Subject<'a> {
    fn of(scene: &'a Scene, wording: &'a Wording) -> Result<Self> {
        let solution = match scene {
            Scene::Truss(scene) if scene.solved => Some(truss::Solution::of(&scene.truss)?),
            _ => None,
        };
        let columns = match scene {
            Scene::Columns(scenes) => Some(Columns::draw(scenes, Screen::Page, wording)?),
            _ => None,
        };

        Ok(Self {
            scene,
            wording,
            solution,
            columns,
        })
    }

    fn alt(&self) -> String {
        describe(self.scene, self.solution.as_ref(), self.wording)
    }

    fn canvas(&self, screen: Screen) -> Result<Canvas> {
        let wording = self.wording;
        if let Some(columns) = &self.columns
            && (screen == Screen::Page || columns.suit_phone)
        {
            return Ok(columns.arrange(screen, wording));
        }

        Ok(match self.scene {
            Scene::Columns(scenes) => {
                Columns::draw(scenes, screen, wording)?.arrange(screen, wording)
            }
            Scene::Planes(planes) => plane::draw_all(planes, screen, wording),
            Scene::Sections(sections) => section::draw_all(sections, screen),
            Scene::Truss(scene) => truss::draw(scene, self.solution.as_ref(), screen, wording),
            Scene::Frame(scene) => frame::draw(scene, screen, wording)?,
            Scene::SpringBar(scene) => spring_bar::draw(scene),
            Scene::FreeBody(scene) => free_body::draw(scene, wording)?,
            Scene::Plot(scene) => plot::draw(scene),
            Scene::Image(_) => Canvas::default(),
        })
    }
}
