//! Reads a QTI package as Canvas does.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::Read;

use super::quiz::{Answer, Gap, Pool, Question};
use super::xml::{Files, Node, count_pictures};
use crate::support::Scratch;

const MANIFEST: &str = "imsmanifest.xml";
const PICTURES: &str = "%24IMS-CC-FILEBASE%24/";

/// Every file of the Canvas package.
pub fn unzipped(scratch: &Scratch) -> Files {
    files_in_zip(scratch, "out/export/canvas.zip")
}

pub fn files_in_zip(scratch: &Scratch, name: &str) -> Files {
    let package = File::open(scratch.path(name)).unwrap();
    let mut zip = zip::ZipArchive::new(package).unwrap();

    let mut files = Files::new();
    for index in 0..zip.len() {
        let mut file = zip.by_index(index).unwrap();
        let path = String::from_utf8(file.name_raw().to_vec()).unwrap();

        let mut content = Vec::new();
        file.read_to_end(&mut content).unwrap();
        files.insert(path, content);
    }

    files
}

/// A pool per group, whose questions have one gap each.
pub fn canvas(scratch: &Scratch) -> Vec<Pool> {
    let files = unzipped(scratch);
    let manifest = Node::of_file(&files, MANIFEST);
    assert_lists_every_file(&manifest, &files);

    let resource = manifest.first_with("resource", "type", "imsqti_xmlv1p2");
    let quiz = Node::of_file(&files, &resource.first("file").attributes["href"]);
    assert_idents_differ(&quiz.all("item"));

    let groups = quiz.first("section").all("section");
    let ident = &quiz.first("assessment").attributes["ident"];
    let settings = Node::of_file(&files, &format!("{ident}/assessment_meta.xml"));
    assert_points_add_up(&groups, &settings);

    groups.iter().map(|group| pool(group, &files)).collect()
}

fn assert_lists_every_file(manifest: &Node, files: &Files) {
    let mut listed = vec![MANIFEST];
    for file in manifest.all("file") {
        listed.push(&file.attributes["href"]);
    }
    listed.sort();

    assert_eq!(listed, Vec::from_iter(files.keys()));
}

fn assert_idents_differ(items: &[&Node]) {
    let idents: BTreeSet<_> = items.iter().map(|item| &item.attributes["ident"]).collect();

    assert_eq!(idents.len(), items.len());
}

fn assert_points_add_up(groups: &[&Node], settings: &Node) {
    let total: f64 = groups
        .iter()
        .map(|group| group.number("selection_number") * group.number("points_per_item"))
        .sum();

    assert!((settings.number("points_possible") - total).abs() < 1e-9);
}

fn pool(group: &Node, files: &Files) -> Pool {
    let weight = group.number("points_per_item");
    let items = group.all("item");

    Pool {
        name: group.attributes["title"].clone(),
        questions: items
            .iter()
            .map(|item| question(item, weight, files))
            .collect(),
    }
}

fn question(item: &Node, weight: f64, files: &Files) -> Question {
    let text = item.first("presentation").first("mattext").text.clone();
    let pictures = count_pictures(&text, PICTURES, files);

    let solution = feedback(item, "general_fb");
    count_pictures(&solution, PICTURES, files);

    let answers = if item.has("render_choice") {
        choices(item)
    } else {
        ranges(item)
    };
    let gap = Gap {
        weight,
        answers,
        canvas_power: Some(stated_power(&text)),
    };

    Question {
        text,
        solution,
        pictures,
        gaps: vec![gap],
    }
}

fn ranges(item: &Node) -> Vec<Answer> {
    let mut answers = Vec::new();

    for condition in item.all("respcondition") {
        if condition.has("vargte") {
            answers.push(Answer {
                range: Some((condition.number("vargte"), condition.number("varlte"))),
                ..outcome(item, condition)
            });
        }
    }

    answers
}

fn choices(item: &Node) -> Vec<Answer> {
    let conditions = item.all("respcondition");
    let mut answers = Vec::new();

    for label in &item.first("render_choice").children {
        let ident = &label.attributes["ident"];
        let met = conditions.iter().find(|condition| {
            condition.has("varequal") && condition.first("varequal").text == *ident
        });

        let mut answer = met.map(|met| outcome(item, met)).unwrap_or_default();
        answer.text = label.first("mattext").text.clone();
        answers.push(answer);
    }

    answers
}

/// The credit and the feedback that a condition gives.
fn outcome(item: &Node, condition: &Node) -> Answer {
    let mut answer = Answer::default();

    if condition.has("setvar") {
        answer.credit = condition.number("setvar") / 100.0;
    }
    if condition.has("displayfeedback") {
        let link = &condition.first("displayfeedback").attributes["linkrefid"];
        answer.feedback = feedback(item, link);
    }

    answer
}

fn feedback(item: &Node, ident: &str) -> String {
    let feedback = item.first_with("itemfeedback", "ident", ident);
    feedback.first("mattext").text.clone()
}

/// The power of ten in whose multiples the instruction, which follows the prompt, asks.
fn stated_power(text: &str) -> i32 {
    let (_, instruction) = text.rsplit_once("</div>").unwrap();
    let Some((_, rest)) = instruction.split_once(r"\(10^{") else {
        return 0;
    };

    let (power, _) = rest.split_once('}').unwrap();
    power.parse().unwrap()
}
