//! Reads exports back, and marks answers by the rules of the site they are for.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use quick_xml::escape::unescape;
use quick_xml::events::Event;
use quick_xml::{Reader, XmlVersion};

use crate::support::Scratch;

#[derive(Debug, Default)]
struct Node {
    name: String,
    attributes: BTreeMap<String, String>,
    text: String,
    children: Vec<Node>,
}

impl Node {
    fn parse(xml: &str) -> Self {
        assert!(
            !xml.contains(|sign: char| sign < ' ' && !"\t\n\r".contains(sign)),
            "XML forbids control characters"
        );
        let (mut reader, mut open) = (Reader::from_str(xml), vec![Self::default()]);
        reader.config_mut().expand_empty_elements = true;
        loop {
            let text = match reader.read_event().unwrap() {
                Event::Start(tag) => {
                    let attributes = tag.attributes().map(Result::unwrap).map(|attribute| {
                        let value = attribute.normalized_value(XmlVersion::Implicit1_0).unwrap();
                        (attribute.key.into_inner().to_owned(), value.into_owned())
                    });
                    let name = tag.name().into_inner().to_owned();
                    open.push(Self {
                        name,
                        attributes: attributes.collect(),
                        ..Self::default()
                    });
                    continue;
                }
                Event::End(_) => {
                    let closed = open.pop().unwrap();
                    open.last_mut().unwrap().children.push(closed);
                    continue;
                }
                Event::Text(text) => text.xml10_content().into_owned(),
                Event::CData(text) => text.xml10_content().into_owned(),
                Event::GeneralRef(name) => decoded(&format!("&{};", name.xml10_content())),
                Event::Eof => {
                    return <[Self; 1]>::try_from(open)
                        .map(|[root]| root)
                        .expect("every element is closed");
                }
                _ => continue,
            };
            open.last_mut().unwrap().text += &text;
        }
    }

    fn all(&self, name: &str) -> Vec<&Self> {
        self.children
            .iter()
            .flat_map(|child| {
                (child.name == name)
                    .then_some(child)
                    .into_iter()
                    .chain(child.all(name))
            })
            .collect()
    }

    fn first(&self, name: &str) -> &Self {
        self.all(name)
            .first()
            .unwrap_or_else(|| panic!("no <{name}> in <{}>", self.name))
    }

    fn number(&self, name: &str) -> f64 {
        self.first(name).text.parse().unwrap()
    }
}

/// Text as a browser shows it.
pub fn decoded(html: &str) -> String {
    unescape(html).unwrap().into_owned()
}

#[derive(Debug)]
pub struct Pool {
    pub name: String,
    pub questions: Vec<Question>,
}

#[derive(Debug)]
pub struct Question {
    /// HTML without the gaps.
    pub text: String,
    pub solution: String,
    pub pictures: usize,
    pub gaps: Vec<Gap>,
}

#[derive(Debug, Default)]
pub struct Gap {
    pub weight: f64,
    pub answers: Vec<Answer>,
    /// The power of ten in whose multiples Canvas is told to ask; it rounds what is typed.
    canvas_power: Option<i32>,
}

#[derive(Debug, Default)]
pub struct Answer {
    /// The HTML of a choice.
    pub text: String,
    pub range: Option<(f64, f64)>,
    pub credit: f64,
    pub feedback: String,
}

impl Gap {
    /// The place of the answer that a student meets who finds `value` in the part's unit and types it as asked.
    pub fn matched(&self, value: f64) -> Option<usize> {
        let typed = self.canvas_power.map_or(value, |power| {
            (value / 10_f64.powi(power) * 1e4).round() / 1e4
        });
        let slack = typed.abs() * 1e-14;
        self.answers.iter().position(|answer| {
            answer
                .range
                .is_some_and(|(low, high)| low - slack <= typed && typed <= high + slack)
        })
    }

    pub fn mark(&self, value: f64) -> (f64, &str) {
        self.matched(value).map_or((0.0, ""), |index| {
            (self.answers[index].credit, &self.answers[index].feedback)
        })
    }

    pub fn is_numeric(&self) -> bool {
        self.answers[0].range.is_some()
    }

    /// The choices that earn full marks, as they are shown.
    pub fn right(&self) -> Vec<String> {
        self.answers
            .iter()
            .filter(|answer| answer.credit == 1.0)
            .map(|answer| decoded(&answer.text))
            .collect()
    }
}

/// The number of pictures that `html` shows from `folder`, each of which must be in `files`.
fn pictures(html: &str, folder: &str, files: &BTreeMap<String, Vec<u8>>) -> usize {
    let check = |rest: &str| {
        let name = rest
            .split('"')
            .next()
            .unwrap()
            .strip_prefix(folder)
            .expect("a picture comes with the export");
        let svg = Node::parse(str::from_utf8(&files[name]).unwrap());
        assert_eq!(
            svg.first("svg").attributes["xmlns"],
            "http://www.w3.org/2000/svg"
        );
    };
    html.split("<img src=\"").skip(1).map(check).count()
}

pub fn moodle(scratch: &Scratch) -> Vec<Pool> {
    let mut pools: Vec<Pool> = Vec::new();
    for question in Node::parse(&scratch.read("out/export/moodle.xml")).all("question") {
        if question.attributes["type"] == "category" {
            pools.push(Pool {
                name: question.first("text").text.clone(),
                questions: Vec::new(),
            });
            continue;
        }
        assert_eq!(question.attributes["type"], "cloze");
        let [(text, shown), (solution, _)] = ["questiontext", "generalfeedback"].map(|field| {
            let file = |file: &Node| {
                (
                    file.attributes["name"].clone(),
                    STANDARD.decode(&file.text).unwrap(),
                )
            };
            let (field, html) = (
                question.first(field),
                &question.first(field).first("text").text,
            );
            (
                html.clone(),
                pictures(
                    html,
                    "@@PLUGINFILE@@/",
                    &field.all("file").into_iter().map(file).collect(),
                ),
            )
        });
        let (text, gaps) = cloze(&text);
        pools.last_mut().unwrap().questions.push(Question {
            text,
            solution,
            pictures: shown,
            gaps,
        });
    }
    pools
}

/// Cuts `text` at the first of `signs` that no backslash precedes.
fn cut<'a>(text: &'a str, signs: &[char]) -> Option<(&'a str, &'a str)> {
    let (at, _) = text
        .match_indices(signs)
        .find(|(at, _)| !text[..*at].ends_with('\\'))?;
    Some((&text[..at], &text[at + 1..]))
}

fn cloze(mut html: &str) -> (String, Vec<Gap>) {
    let (mut text, mut gaps) = (String::new(), Vec::new());
    while let Some((before, rest)) = html.split_once('{') {
        text += before;
        let weight = rest
            .split(|sign: char| !sign.is_ascii_digit())
            .next()
            .unwrap();
        let Some(gap) = rest[weight.len()..].strip_prefix(':') else {
            assert!(!rest.starts_with('#'), "Moodle would put a gap here");
            (text, html) = (text + "{", rest);
            continue;
        };
        let (kind, gap) = gap.split_once(':').unwrap();
        assert!(["NUMERICAL", "MULTICHOICE_V"].contains(&kind), "{kind}");
        let (answers, after) = cut(gap, &['}']).unwrap();
        let answers = answers
            .split('~')
            .map(|answer| cloze_answer(answer, kind == "NUMERICAL"))
            .collect();
        gaps.push(Gap {
            weight: weight.parse().unwrap(),
            answers,
            canvas_power: None,
        });
        html = after;
    }
    (text + html, gaps)
}

fn cloze_answer(answer: &str, is_numeric: bool) -> Answer {
    assert!(
        !answer.ends_with('\\'),
        "the backslash would swallow the next answer"
    );
    let (percent, rest) = answer.strip_prefix('=').map_or_else(
        || answer[1..].split_once('%').unwrap(),
        |rest| ("100", rest),
    );
    let (text, feedback) = cut(rest, &['#']).unwrap_or((rest, ""));
    let [text, feedback] = [text, feedback].map(|html| {
        html.replace("&amp;", "&")
            .replace(r"\}", "}")
            .replace(r"\#", "#")
    });
    let range = is_numeric.then(|| {
        let [centre, margin] = <[&str; 2]>::from(text.split_once(':').unwrap())
            .map(|number| number.parse::<f64>().unwrap());
        (centre - margin, centre + margin)
    });
    Answer {
        text,
        range,
        credit: f64::from(percent.parse::<u8>().unwrap()) / 100.0,
        feedback,
    }
}

/// Every file of the Canvas package.
pub fn unzipped(scratch: &Scratch) -> BTreeMap<String, Vec<u8>> {
    let mut zip = zip::ZipArchive::new(Cursor::new(
        std::fs::read(scratch.path("out/export/canvas.zip")).unwrap(),
    ))
    .unwrap();
    let read = |index| {
        let (mut file, mut bytes) = (zip.by_index(index).ok()?, Vec::new());
        file.read_to_end(&mut bytes).unwrap();
        Some((String::from_utf8(file.name_raw().to_vec()).unwrap(), bytes))
    };
    (0..).map_while(read).collect()
}

/// A pool per group, whose questions have one gap each.
pub fn canvas(scratch: &Scratch) -> Vec<Pool> {
    let files = unzipped(scratch);
    let document = |path: &str| Node::parse(str::from_utf8(&files[path]).unwrap());
    let manifest = document("imsmanifest.xml");
    let listed: Vec<_> = manifest
        .all("file")
        .into_iter()
        .map(|file| &file.attributes["href"])
        .collect();
    assert!(listed.iter().all(|path| files.contains_key(*path)) && listed.len() + 1 == files.len());
    let resource = manifest
        .all("resource")
        .into_iter()
        .find(|resource| resource.attributes["type"] == "imsqti_xmlv1p2");
    let quiz = document(&resource.unwrap().first("file").attributes["href"]);
    let idents: std::collections::BTreeSet<_> = quiz
        .all("item")
        .iter()
        .map(|item| &item.attributes["ident"])
        .collect();
    assert_eq!(idents.len(), quiz.all("item").len());
    let groups = quiz.first("section").all("section");
    let settings = document(&format!(
        "{}/assessment_meta.xml",
        quiz.first("assessment").attributes["ident"]
    ));
    let total: f64 = groups
        .iter()
        .map(|group| group.number("selection_number") * group.number("points_per_item"))
        .sum();
    assert!((settings.number("points_possible") - total).abs() < 1e-9);
    let pool = |group: &Node| {
        let question = |item| canvas_item(item, group.number("points_per_item"), &files);
        Pool {
            name: group.attributes["title"].clone(),
            questions: group.all("item").into_iter().map(question).collect(),
        }
    };
    groups.into_iter().map(pool).collect()
}

fn canvas_item(item: &Node, weight: f64, files: &BTreeMap<String, Vec<u8>>) -> Question {
    let feedback = |ident: &str| {
        let found = item
            .all("itemfeedback")
            .into_iter()
            .find(|feedback| feedback.attributes["ident"] == ident);
        found
            .map(|feedback| feedback.first("mattext").text.clone())
            .unwrap_or_default()
    };
    let conditions = item.all("respcondition");
    let ranges = conditions
        .iter()
        .filter(|condition| !condition.all("vargte").is_empty())
        .map(|condition| {
            let range = Some((condition.number("vargte"), condition.number("varlte")));
            Answer {
                range,
                credit: 1.0,
                ..Answer::default()
            }
        });
    let choices = item
        .all("render_choice")
        .into_iter()
        .flat_map(|choices| &choices.children)
        .map(|label| {
            let ident = &label.attributes["ident"];
            let scores = |condition: &&Node| {
                !condition.all("setvar").is_empty() && condition.first("varequal").text == *ident
            };
            let (text, credit) = (
                label.first("mattext").text.clone(),
                f64::from(conditions.iter().any(scores)),
            );
            Answer {
                text,
                range: None,
                credit,
                feedback: feedback(&format!("{ident}_fb")),
            }
        });
    let (text, solution) = (
        item.first("presentation").first("mattext").text.clone(),
        feedback("general_fb"),
    );
    let [_, shown] = [&solution, &text].map(|html| pictures(html, "%24IMS-CC-FILEBASE%24/", files));
    let instruction = text.rsplit("</div>").next().unwrap();
    let power = instruction.split_once(r"\(10^{").map_or(0, |(_, rest)| {
        rest.split('}').next().unwrap().parse().unwrap()
    });
    let gap = Gap {
        weight,
        answers: ranges.chain(choices).collect(),
        canvas_power: Some(power),
    };
    Question {
        text,
        solution,
        pictures: shown,
        gaps: vec![gap],
    }
}
