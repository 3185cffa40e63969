//! Wide figures, arranged again for a phone.

use super::legible::assert_clear;
use super::samples::{self, Labels};
use super::templates::{bank_scenes, fixtures, scenes};
use crate::base::{Lang, Wording};
use crate::problem::scene::{Audience, Scene};
use crate::render::figure::draw::Screen;
use crate::render::figure::{Subject, draw};

/// On a screen of 360 pixels, the labels of a figure this wide are still 10 pixels high.
const WIDEST: f64 = 460.0;

fn structures() -> Vec<Scene> {
    let mut all = samples::all(Labels::Short);
    all.extend(bank_scenes(Lang::En));
    for yaml in fixtures("plane") {
        all.extend(scenes(&yaml, "a", Audience::Solution, Lang::En).unwrap());
    }

    all.retain(|scene| !matches!(scene, Scene::Plot(_)));
    all
}

#[test]
fn every_structure_can_be_read_on_a_phone() {
    let wording = Wording::builtin(Lang::En);
    let mut stacked = 0;

    for scene in structures() {
        let figure = draw(&scene, wording).unwrap();
        let mut width = f64::from(figure.width);

        if figure.stacked.is_some() {
            let subject = Subject::of(&scene, wording).unwrap();
            let canvas = subject.canvas(Screen::Phone).unwrap();
            assert_clear(&canvas, &figure.alt);

            width = canvas.bounds().size().x;
            stacked += 1;
        }
        assert!(width <= WIDEST, "{width}: {}", figure.alt);
    }

    assert!(stacked > 10, "{stacked}");
}
