//! What every figure must be.

use super::compose;
use crate::base::{Lang, Wording};
use crate::problem::scene::Scene;
use crate::render::figure::draw::geometry::Rect;
use crate::render::figure::draw::{Canvas, MAX_WIDTH, Pen, Shape};

/// In pixels.
const LOAD_MARGIN: f64 = 2.5;

pub fn assert_legible(scene: &Scene, lang: Lang) {
    let (canvas, alt) = compose(scene, Wording::builtin(lang)).unwrap();

    assert_clear(&canvas, &alt);
    if !matches!(scene, Scene::Plot(_)) {
        assert_loads_clear(&canvas, &alt);
    }

    let width = canvas.bounds().size().x;
    assert!(width < MAX_WIDTH * 1.1, "too wide: {alt}");
}

/// No line crosses a label, and no label touches another.
pub fn assert_clear(canvas: &Canvas, alt: &str) {
    assert!(!canvas.labels.is_empty(), "no labels: {alt}");

    for (index, label) in canvas.labels.iter().enumerate() {
        let name = label.text.spoken();
        let is_crossed = canvas.is_inked(label.bounds);
        assert!(!is_crossed, "a line crosses {name}: {alt}");

        for other in &canvas.labels[..index] {
            let touches = other.bounds.meets(label.bounds);
            assert!(!touches, "a label touches {name}: {alt}");
        }
    }
}

/// No member and no dashed curve comes near the shaft of a force.
fn assert_loads_clear(canvas: &Canvas, alt: &str) {
    let mut curves = canvas.clone();
    curves
        .strokes
        .retain(|stroke| matches!(stroke.pen, Pen::Dashed | Pen::Member | Pen::Heavy));

    for stroke in &canvas.strokes {
        if stroke.pen == Pen::Curve
            && let Shape::Line(span) = &stroke.shape
            && let [tail, neck] = canvas.points[span.clone()]
        {
            // Either end may be the one at its joint.
            for share in [0.3, 0.45, 0.6, 0.75] {
                let around = Rect::holding([tail.towards(neck, share)]).grown(LOAD_MARGIN);
                assert!(!curves.is_inked(around), "a curve crosses a load: {alt}");
            }
        }
    }
}
