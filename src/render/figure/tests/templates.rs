//! Figures from whole templates, and what tests ask of them.

use std::fs;
use std::path::Path;

use super::compose;
use crate::base::{Lang, Result, Wording};
use crate::problem::Template;
use crate::problem::scene::{Audience, Scene};
use crate::render::figure::draw::geometry::Rect;
use crate::render::figure::draw::{Canvas, Pen};

const BANK: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/problem_bank");
const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures");

pub fn fixture(name: &str) -> String {
    fs::read_to_string(Path::new(FIXTURES).join("plane").join(name)).unwrap()
}

/// The text of every template in a folder of fixtures.
pub fn fixtures(folder: &str) -> Vec<String> {
    let files = fs::read_dir(Path::new(FIXTURES).join(folder)).unwrap();

    files
        .map(|file| fs::read_to_string(file.unwrap().path()).unwrap())
        .collect()
}

pub fn scenes(yaml: &str, student: &str, audience: Audience, lang: Lang) -> Result<Vec<Scene>> {
    let template = Template::parse("rig.yaml", yaml)?;
    let instance = template.draw("seed", student)?;

    instance.scenes(audience, Wording::builtin(lang))
}

pub fn figure(yaml: &str, audience: Audience) -> (Canvas, String) {
    let scenes = scenes(yaml, "a", audience, Lang::En).unwrap();

    compose(&scenes[0], Wording::builtin(Lang::En)).unwrap()
}

pub fn labels(yaml: &str, audience: Audience) -> Vec<String> {
    let (canvas, _) = figure(yaml, audience);

    canvas
        .labels
        .iter()
        .map(|label| label.text.spoken().to_owned())
        .collect()
}

#[track_caller]
pub fn assert_labelled(yaml: &str, wanted: &[&str]) {
    let labels = labels(yaml, Audience::Sheet);

    for label in wanted {
        assert!(labels.iter().any(|own| own == label), "{label}: {labels:?}");
    }
}

/// A template in feet with one structure, and a step `x` that the sheet does not give.
pub fn in_feet(structure: &str) -> String {
    format!(
        "format: 1\nid: rig\ntitle: Rig\nstatement: Find it.\n\
         params: {{a: 3 ft, L: 10 ft, P: 2 kip}}\nstructures: {{rig: {structure}}}\n\
         steps: {{x: {{is: 7 * a}}}}\nask: {{x: {{}}}}\n"
    )
}

/// The box of all that one pen draws.
pub fn drawn_by(canvas: &Canvas, pen: Pen) -> Rect {
    let strokes = canvas.strokes.iter().filter(|stroke| stroke.pen == pen);

    strokes
        .map(|stroke| stroke.bounds)
        .reduce(Rect::union)
        .unwrap()
}

/// The box of the label with this text.
#[track_caller]
pub fn place_of(canvas: &Canvas, text: &str) -> Rect {
    let mut labels = canvas.labels.iter();

    labels
        .find(|label| label.text.spoken() == text)
        .expect(text)
        .bounds
}

/// Why the figures of a solution are refused.
#[track_caller]
pub fn refusal(yaml: &str) -> String {
    let error = scenes(yaml, "a", Audience::Solution, Lang::En).unwrap_err();

    format!("{} {}", error.message(), error.remedy().unwrap_or_default())
}

/// The figures of structures in the bank, for some draws and both readers.
pub fn bank_scenes(lang: Lang) -> Vec<Scene> {
    let mut scenes = Vec::new();

    for id in bank_ids() {
        let template = Template::built_in(&id).unwrap();

        for student in ["a", "b", "c"] {
            let instance = template.draw("seed", student).unwrap();
            for audience in [Audience::Sheet, Audience::Solution] {
                scenes.extend(instance.scenes(audience, Wording::builtin(lang)).unwrap());
            }
        }
    }

    scenes.retain(|scene| !matches!(scene, Scene::Plot(_) | Scene::Image(_)));
    assert!(scenes.len() > 200);
    scenes
}

fn bank_ids() -> Vec<String> {
    let mut ids = Vec::new();

    for topic in fs::read_dir(BANK).unwrap() {
        let topic = topic.unwrap().path();
        if !topic.is_dir() || topic.ends_with("tables") {
            continue;
        }

        for file in fs::read_dir(topic).unwrap() {
            let path = file.unwrap().path();
            ids.push(path.file_stem().unwrap().to_str().unwrap().to_owned());
        }
    }

    ids
}
