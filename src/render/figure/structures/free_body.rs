//! Free-body diagrams, each drawn as its kind of structure is.

use super::{column, plane, spring_bar};
use crate::base::{Result, Wording};
use crate::problem::scene::{Body, FreeBodyScene};
use crate::render::figure::draw::Canvas;

pub(crate) fn draw(scene: &FreeBodyScene, wording: &Wording) -> Result<Canvas> {
    let drawn = match &scene.body {
        Body::Part(part) => plane::draw_part(part, wording),
        Body::Column(cut) => column::draw_above_cut(cut)?,
        Body::Bar(bar) => spring_bar::draw_free(bar),
    };

    // A caption stands under the origin, which must be in the middle.
    let mut centred = Canvas::default();
    let middle = drawn.bounds().centre();
    centred.paste(&drawn, -middle);

    Ok(centred.captioned(scene.caption.clone()))
}
