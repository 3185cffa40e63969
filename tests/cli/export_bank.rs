//! Every bank problem exports, and each site accepts the keys that were issued.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::export_sites::{Gap, Question, canvas, decoded, moodle};
use crate::support::Scratch;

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

/// Whether `gap` takes the issued `key`, and for a number refuses what lies just outside `tolerance`.
fn agrees(gap: &Gap, key: &str, tolerance: &str) -> bool {
    if !gap.is_numeric() {
        let shown: BTreeSet<_> = gap
            .answers
            .iter()
            .map(|answer| decoded(&answer.text))
            .collect();
        assert!(
            shown.len() == gap.answers.len() && shown.len() > gap.right().len(),
            "{gap:?}"
        );
        return match &gap.right()[..] {
            [formula] if formula.starts_with(r"\(") => true,
            right => right
                .iter()
                .any(|text| text.starts_with(&format!("({key}) ")) || places(text) == places(key)),
        };
    }
    let key: f64 = key.split([' ', '%', '°']).next().unwrap().parse().unwrap();
    let Some(percent) = tolerance.strip_suffix('%').filter(|_| key != 0.0) else {
        return gap.matched(key) == Some(0);
    };
    // The issued key has four figures, so the probes keep a little clear of the bounds.
    let (share, blur) = (percent.parse::<f64>().unwrap() / 100.0, 0.0012);
    [-1.0, 1.0].into_iter().all(|side: f64| {
        gap.matched(key * (1.0 + side * (share - blur))) == Some(0)
            && gap.matched(key * (1.0 + side * (share + blur))) != Some(0)
    })
}

fn export_the_bank(lang: &str, solution_heading: &str) {
    let scratch = Scratch::new();
    let bank = scratch.run(&["list", "--json"]).json();
    let ids: Vec<_> = list(&bank)
        .iter()
        .map(|problem| problem["id"].as_str().unwrap())
        .collect();
    scratch.write(
        "all.yaml",
        format!(
            "format: 1\ntitle: All\nlang: {lang}\nproblems: [{}]\n",
            ids.join(", ")
        ),
    );
    scratch.run(&[
        "generate",
        "all.yaml",
        "--variants",
        "3",
        "--seed",
        lang,
        "--format",
        "md",
        "--out",
        "out",
    ]);
    for site in ["moodle", "canvas"] {
        scratch.run(&["export", "out", "--to", site]);
    }
    let record: Value = serde_json::from_str(&scratch.read("out/instructor/issued.json")).unwrap();
    let (categories, mut groups) = (moodle(&scratch), canvas(&scratch).into_iter());
    assert_eq!(categories.len(), ids.len());
    for (place, category) in categories.iter().enumerate() {
        let items: Vec<_> = list(&record["sheets"])
            .iter()
            .map(|sheet| &sheet["items"][place])
            .collect();
        let variants = items
            .iter()
            .map(|item| item["params"].to_string())
            .collect::<BTreeSet<_>>()
            .len();
        let parts = list(&record["problems"][place]["parts"]);
        let has_figure = scratch
            .read("out/sheets/V001.md")
            .contains(&format!("V001-{}-1.svg", place + 1));
        assert!(
            category
                .questions
                .iter()
                .all(|question| question.gaps.len() == parts.len())
        );
        for (index, (part, group)) in parts.iter().zip(groups.by_ref()).enumerate() {
            assert_eq!(
                group.questions[0].gaps[0].weight,
                part["points"].as_f64().unwrap()
            );
            for (pool, gap) in [(category, index), (&group, 0)] {
                assert_eq!(pool.questions.len(), variants, "{}", pool.name);
                for Question { text, solution, .. } in &pool.questions {
                    assert!(
                        solution.contains(solution_heading) && !text.contains(['$', '\u{fffd}']),
                        "{text}"
                    );
                }
                assert!(
                    !has_figure || pool.questions.iter().any(|question| question.pictures > 0),
                    "{}",
                    pool.name
                );
                for key in items
                    .iter()
                    .map(|item| item["keys"][index].as_str().unwrap())
                {
                    let fits = |question: &Question| {
                        agrees(
                            &question.gaps[gap],
                            key,
                            part["tolerance"].as_str().unwrap(),
                        )
                    };
                    assert!(
                        pool.questions.iter().any(fits),
                        "{}, part {index}: {key}",
                        pool.name
                    );
                }
            }
        }
    }
    assert!(groups.next().is_none());
}

#[test]
fn the_whole_bank_exports_in_english() {
    export_the_bank("en", "Worked solution");
}

#[test]
fn the_whole_bank_exports_in_japanese() {
    export_the_bank("ja", "解答と解説");
}
