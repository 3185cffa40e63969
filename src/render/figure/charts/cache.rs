//! A design chart is slow to draw and usually the same on every sheet, so each thread keeps its
//! latest few.

use std::cell::RefCell;

use super::plot;
use crate::problem::scene::PlotScene;
use crate::render::figure::draw::{Figure, svg};

const KEPT_CHARTS: usize = 12;

thread_local! {
    /// The latest first.
    static KEPT: RefCell<Vec<(PlotScene, Figure)>> = RefCell::default();
}

/// The figure of a design chart, drawn only if this thread does not have it.
pub(crate) fn figure(scene: &PlotScene, alt: String) -> Figure {
    KEPT.with_borrow_mut(|kept| {
        for (drawn, figure) in kept.iter() {
            if figure.alt == alt && drawn == scene {
                return figure.clone();
            }
        }

        let figure = svg::finish(&plot::draw(scene), alt);
        kept.truncate(KEPT_CHARTS - 1);
        kept.insert(0, (scene.clone(), figure.clone()));
        figure
    })
}
