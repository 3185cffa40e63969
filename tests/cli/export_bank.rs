//! Every bank problem exports, and each site accepts the keys that were issued.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::check::bank_ids;
use crate::export_sites::{Gap, Pool, canvas, moodle};
use crate::support::Scratch;
use crate::sweep::{one_in, quick_or_full};

/// An issued key has four figures as a rule, so probes keep this share of it clear of the bounds.
const KEY_ROUNDING: f64 = 0.0012;

/// One problem of the record, as the whole class was given it.
struct Issued<'a> {
    parts: &'a [Value],
    /// One per sheet.
    items: Vec<&'a Value>,
    has_figure: bool,
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

/// A ranking's places, whichever way round its equals are listed.
fn places(ranking: &str) -> Vec<BTreeSet<&str>> {
    ranking
        .split(" > ")
        .map(|place| place.split(" = ").collect())
        .collect()
}

/// The digits of a formula, which are the same typed and in TeX, and which a slip changes.
fn digits(formula: &str) -> String {
    formula.chars().filter(char::is_ascii_digit).collect()
}

/// Whether a choice, as it is shown, is this formula, option or ranking.
fn is_key(choice: &str, key: &str) -> bool {
    if choice.starts_with(r"\(") {
        let (_, formula) = choice.split_once(" = ").unwrap();
        return digits(formula) == digits(key);
    }

    choice.starts_with(&format!("({key}) ")) || places(choice) == places(key)
}

fn offers_key(gap: &Gap, key: &str) -> bool {
    let right = gap.right();
    assert_eq!(gap.distinct_choices().len(), gap.answers.len(), "{gap:?}");
    assert!(right.len() < gap.answers.len(), "{gap:?}");

    right.iter().any(|choice| is_key(choice, key))
}

/// The share by which a key may be rounded. One that rests on a chart has only two or three figures.
fn rounding_of(number: &str) -> f64 {
    let mantissa = number.split('e').next().unwrap();
    let mut figures = digits(mantissa);

    // The zero of 1870 may only hold a place.
    while !mantissa.contains('.') && figures.len() > 3 && figures.ends_with('0') {
        figures.pop();
    }
    0.6 / figures.parse::<f64>().unwrap()
}

/// Whether `gap` takes a number as its key, and refuses what lies just outside `tolerance`.
fn accepts_key(gap: &Gap, key: &str, tolerance: &str) -> bool {
    let number = key.split([' ', '%', '°']).next().unwrap();
    let key: f64 = number.parse().unwrap();
    let is_right = |value: f64| gap.matched(value) == Some(0) && gap.credit(value) == 1.0;

    let share = match tolerance.strip_suffix('%') {
        Some(percent) if key != 0.0 => percent.parse::<f64>().unwrap() / 100.0,
        _ => return is_right(key),
    };

    let rounding = rounding_of(number).min(share).max(KEY_ROUNDING);

    [-1.0, 1.0].into_iter().all(|side: f64| {
        let just_inside = key * (1.0 + side * (share - rounding));
        let just_outside = key * (1.0 + side * (share + rounding));
        is_right(just_inside) && !is_right(just_outside)
    })
}

impl Issued<'_> {
    /// A pool has each variant once, with its figure and its solution.
    fn assert_shown(&self, pool: &Pool, solution_heading: &str) {
        let params = self.items.iter().map(|item| item["params"].to_string());
        let variants = BTreeSet::from_iter(params).len();
        assert_eq!(pool.questions.len(), variants, "{}", pool.name);

        for question in &pool.questions {
            let text = &question.text;
            assert!(question.solution.contains(solution_heading), "{text}");
            assert!(!text.contains(['$', '\u{fffd}']), "{text}");
        }

        let has_picture = pool.questions.iter().any(|question| question.pictures > 0);
        assert!(has_picture || !self.has_figure, "{}", pool.name);
    }

    /// Each key of a part is that of the given gap in one of the pool's questions.
    fn assert_keys_fit(&self, part: usize, pool: &Pool, gap: usize) {
        let tolerance = self.parts[part]["tolerance"].as_str().unwrap();

        for item in &self.items {
            let key = item["keys"][part].as_str().unwrap();
            let mut gaps = pool.questions.iter().map(|question| &question.gaps[gap]);

            let fits = gaps.any(|gap| {
                if gap.is_numeric() {
                    accepts_key(gap, key, tolerance)
                } else {
                    offers_key(gap, key)
                }
            });
            assert!(fits, "{}, part {part}: {key}", pool.name);
        }
    }
}

/// Issues variants of the problems with these `ids`, and exports them.
fn export_all(scratch: &Scratch, ids: &[String], lang: &str) {
    let problems = ids.join(", ");
    let assignment = format!("format: 1\ntitle: All\nlang: {lang}\nproblems: [{problems}]\n");
    scratch.write("all.yaml", assignment);

    let variants = quick_or_full(1, 3);
    let generate =
        format!("generate all.yaml --variants {variants} --seed {lang} --format md --out out");
    scratch.run(&Vec::from_iter(generate.split(' ')));
    for site in ["moodle", "canvas"] {
        scratch.run(&["export", "out", "--to", site]);
    }
}

fn issued_problems<'a>(record: &'a Value, first_sheet: &str) -> Vec<Issued<'a>> {
    let sheets = list(&record["sheets"]);
    let mut issued = Vec::new();

    for (place, problem) in list(&record["problems"]).iter().enumerate() {
        issued.push(Issued {
            parts: list(&problem["parts"]),
            items: sheets.iter().map(|sheet| &sheet["items"][place]).collect(),
            has_figure: first_sheet.contains(&format!("V001-{}-1.svg", place + 1)),
        });
    }

    issued
}

fn assert_they_export(ids: &[String], lang: &str, solution_heading: &str) {
    let scratch = Scratch::new();
    export_all(&scratch, ids, lang);

    let record: Value = serde_json::from_str(&scratch.read("out/instructor/issued.json")).unwrap();
    let problems = issued_problems(&record, &scratch.read("out/sheets/V001.md"));
    assert_eq!(problems.len(), ids.len());
    assert!(problems.iter().any(|problem| problem.has_figure));

    let categories = moodle(&scratch);
    let mut groups = canvas(&scratch).into_iter();
    assert_eq!(categories.len(), ids.len());

    for (problem, category) in problems.iter().zip(&categories) {
        problem.assert_shown(category, solution_heading);
        for question in &category.questions {
            assert_eq!(question.gaps.len(), problem.parts.len());
        }

        for (index, part) in problem.parts.iter().enumerate() {
            problem.assert_keys_fit(index, category, index);

            let group = groups.next().expect("a group for each part");
            problem.assert_shown(&group, solution_heading);
            problem.assert_keys_fit(index, &group, 0);

            let points = part["points"].as_f64().unwrap();
            assert_eq!(group.questions[0].gaps[0].weight, points);
        }
    }

    assert!(groups.next().is_none());
}

#[test]
fn the_whole_bank_exports_in_english() {
    assert_they_export(&bank_ids(), "en", "Worked solution");
}

#[test]
fn the_whole_bank_exports_in_japanese() {
    assert_they_export(&one_in(4, bank_ids()), "ja", "解答と解説");
}
