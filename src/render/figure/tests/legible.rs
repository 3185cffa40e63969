//! What every figure must be.

use crate::base::{Lang, Wording};
use crate::problem::scene::Scene;
use crate::render::figure::compose;
use crate::render::figure::draw::MAX_WIDTH;

pub fn assert_legible(scene: &Scene, lang: Lang) {
    let (canvas, alt) = compose(scene, Wording::builtin(lang)).unwrap();

    let width = canvas.bounds().size().x;
    assert!(width < MAX_WIDTH * 1.1, "too wide: {alt}");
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
