//! `strutset export`, on problems whose answers can be worked in the head.

use std::collections::BTreeSet;

use crate::export_sites::{Gap, Pool, canvas, decoded, moodle, unzipped};
use crate::support::{Scratch, fixture};

const SEED: &str = "never-to-be-seen";

/// Issues an assignment, given from its `problems` on, and exports it to both sites.
fn exported(assignment: &str, variants: usize) -> (Scratch, [String; 2]) {
    let scratch = Scratch::new();
    for name in [
        "export/kinds.yaml",
        "export/awkward.yaml",
        "round-strut.yaml",
        "reference/probe.yaml",
    ] {
        scratch.write(
            name.rsplit('/').next().unwrap(),
            std::fs::read(fixture(name)).unwrap(),
        );
    }
    let roster: String = (0..variants)
        .map(|number| format!("zq{number:03},Student Zed{number}\n"))
        .collect();
    scratch.write("roster.csv", format!("id,name\n{roster}"));
    scratch.write(
        "homework.yaml",
        format!("format: 1\ntitle: Homework\nproblems: {assignment}\n"),
    );
    scratch.run(&[
        "generate",
        "homework.yaml",
        "--roster",
        "roster.csv",
        "--seed",
        SEED,
        "--format",
        "md",
        "--out",
        "out",
    ]);
    let reports =
        ["moodle", "canvas"].map(|site| scratch.run(&["export", "out", "--to", site]).stdout);
    (scratch, reports)
}

const KINDS_AT_200_KN: &str = "[{use: kinds.yaml, params: {F: 200 kN}}]";

/// The gaps of each pool's first question, in order.
fn gaps(pools: Vec<Pool>) -> Vec<Gap> {
    pools
        .into_iter()
        .flat_map(|mut pool| pool.questions.remove(0).gaps)
        .collect()
}

#[test]
fn moodle_marks_the_key_alternatives_and_mistakes_as_grading_does() {
    let force = &gaps(moodle(&exported(KINDS_AT_200_KN, 1).0))[0];
    for (typed, mark) in [
        (198.0, (1.0, "")),
        (197.99, (0.0, "")),
        (202.0, (1.0, "")),
        (202.01, (0.0, "Nearly.")),
        (222.2, (1.0, "Also accepted.")),
        (222.3, (0.0, "")),
        (101.0, (0.25, "You halved it.")),
        (101.1, (0.0, "")),
    ] {
        assert_eq!(force.mark(typed), mark, "{typed}");
    }
    assert!(
        force
            .answers
            .iter()
            .all(|answer| answer.feedback != "Never said.")
    );
}

#[test]
fn canvas_accepts_alternatives_and_never_a_mistake() {
    let force = &gaps(canvas(&exported(KINDS_AT_200_KN, 1).0))[0];
    let credits =
        [198.0, 197.99, 202.0, 202.01, 222.2, 222.3, 100.0].map(|typed| force.mark(typed).0);
    assert_eq!(credits, [1.0, 0.0, 1.0, 0.0, 1.0, 0.0, 0.0]);
}

#[test]
fn a_small_number_survives_the_four_decimals_of_canvas() {
    let (scratch, [_, report]) = exported(KINDS_AT_200_KN, 1);
    let question = &canvas(&scratch)[1].questions[0];
    assert!(
        question
            .text
            .contains(r"in multiples of \(10^{-6}\,\mathrm{m"),
        "{}",
        question.text
    );
    assert!(
        question.text.contains("Repeat") && question.text.contains("1a Force"),
        "an item stands alone"
    );
    let credits =
        [0.0, 3.464e-6, 3.465e-6, 3.535e-6, 3.536e-6].map(|found| question.gaps[0].mark(found).0);
    assert_eq!(credits, [0.0, 0.0, 1.0, 1.0, 0.0]);
    assert!(report.contains("four decimals (1b)"), "{report}");
}

#[test]
fn absolute_tolerances_and_significant_figures_keep_their_bounds() {
    let (scratch, _) = exported("[probe.yaml]", 1);
    for gaps in [gaps(moodle(&scratch)), gaps(canvas(&scratch))] {
        for (part, low, high) in [(1, 248.0, 252.0), (2, 11.8, 12.4), (7, 1.035, 1.049)] {
            let credits =
                [low - 0.001, low, high, high + 0.001].map(|typed| gaps[part].mark(typed).0);
            assert_eq!(credits, [0.0, 1.0, 1.0, 0.0], "part {part}");
        }
    }
}

#[test]
fn distractors_come_from_mistakes_and_none_is_right() {
    let (scratch, _) = exported(KINDS_AT_200_KN, 1);
    for (gaps, credit) in [
        (gaps(moodle(&scratch)), 0.25),
        (gaps(canvas(&scratch)), 0.0),
    ] {
        let (order, state, span) = (&gaps[2], &gaps[3], &gaps[4]);
        assert_eq!(order.right(), ["A = B > C"]);
        assert_eq!(state.right(), ["(1) Stable"]);
        assert!(
            matches!(&span.right()[..], [only] if only.ends_with(r"= 3 l\)")),
            "{span:?}"
        );
        for (gap, halved) in [
            (order, "B > C > A"),
            (state, "Unstable"),
            (span, r"\frac{3 l}{2}"),
        ] {
            let shown: BTreeSet<_> = gap
                .answers
                .iter()
                .map(|answer| decoded(&answer.text))
                .collect();
            assert_eq!(shown.len(), gap.answers.len());
            // Tied labels may stand either way round, and 3.3 l is an alternative.
            for right in ["A > B > C", "B > A > C", "B = A > C", "33"] {
                assert!(!shown.iter().any(|text| text.contains(right)), "{shown:?}");
            }
            let mistake = gap
                .answers
                .iter()
                .find(|answer| decoded(&answer.text).contains(halved))
                .expect(halved);
            assert_eq!(
                (mistake.credit, &*mistake.feedback),
                (credit, "You halved it.")
            );
        }
        assert_eq!([order, span].map(|gap| gap.answers.len()), [5, 5]);
    }
}

#[test]
fn identical_variants_come_once_and_the_right_choice_moves() {
    let (scratch, _) = exported("[kinds.yaml]", 30);
    let pools = moodle(&scratch);
    assert_eq!(pools[0].questions.len(), 3);
    let place = |gap: &Gap| gap.answers.iter().position(|answer| answer.credit == 1.0);
    for part in [2, 4] {
        assert!(
            pools[0]
                .questions
                .iter()
                .map(|question| place(&question.gaps[part]))
                .collect::<BTreeSet<_>>()
                .len()
                > 1
        );
    }
    scratch.run(&["export", "out", "--to", "canvas", "--max-variants", "2"]);
    assert!(
        canvas(&scratch)
            .iter()
            .all(|group| group.questions.len() == 2)
    );
}

#[test]
fn a_pick_is_one_pool_and_keeps_its_points() {
    let (scratch, [_, report]) = exported(
        "[{pick: 1, from: [kinds.yaml, round-strut.yaml], points: 6}]",
        12,
    );
    let [pool] = &moodle(&scratch)[..] else {
        panic!("expected one pool")
    };
    assert_eq!(
        pool.questions
            .iter()
            .map(|question| question.gaps.len())
            .collect::<BTreeSet<_>>(),
        [2, 5].into()
    );
    let groups = canvas(&scratch);
    assert_eq!(
        groups
            .iter()
            .map(|group| group.questions[0].gaps[0].weight)
            .collect::<Vec<_>>(),
        [2.0, 4.0]
    );
    let parts: usize = pool
        .questions
        .iter()
        .map(|question| question.gaps.len())
        .sum();
    assert_eq!(
        groups
            .iter()
            .map(|group| group.questions.len())
            .sum::<usize>(),
        parts
    );
    assert!(report.contains("keeping the total (1)"), "{report}");
}

#[test]
fn a_pick_of_two_cannot_give_a_student_one_problem_twice() {
    let (scratch, _) = exported(
        "[{pick: 2, from: [kinds.yaml, round-strut.yaml, probe.yaml]}]",
        12,
    );
    let sizes = |pool: &Pool| {
        pool.questions
            .iter()
            .map(|question| question.gaps.len())
            .collect::<BTreeSet<_>>()
    };
    let [first, second] = &moodle(&scratch).iter().map(sizes).collect::<Vec<_>>()[..] else {
        panic!("expected two pools")
    };
    assert!(first.is_disjoint(second));
    assert_eq!(first | second, [2, 5, 8].into());
}

#[test]
fn an_authors_text_stays_text() {
    let (scratch, _) = exported("[awkward.yaml]", 1);
    let (pools, groups) = (moodle(&scratch), canvas(&scratch));
    assert_eq!(
        pools[0].name,
        "$course$/top/Homework/01 A//B ＜i＞]]＞   end// "
    );
    for text in [&pools[0].questions[0].text, &groups[0].questions[0].text] {
        assert!(!text.contains("<script>") && !text.contains("<i>"));
        assert!(
            decoded(text).contains("Type {1:NUMERICAL:=5} or {:SA:=x} at {#1}, ]]> <script>"),
            "{text}"
        );
        assert!(decoded(text).contains("Force {2:MC:=a~b}"));
    }
    let (from_moodle, from_canvas) = (gaps(pools), gaps(groups));
    assert_eq!(
        decoded(from_moodle[0].mark(500.0).1),
        r"See #2 ~=7:1 } and \(\sqrt{x}\) &"
    );
    for gaps in [from_moodle, from_canvas] {
        let [_, state] = &gaps[..] else {
            panic!("expected two gaps")
        };
        let choices: Vec<_> = state
            .answers
            .iter()
            .map(|answer| (decoded(&answer.text), answer.credit))
            .collect();
        let expected = [
            (r"(1) =50% ~ #1 } & <b> \(\frac{a}{b}~\{c\}\)", 1.0),
            (r"(2) %100%ends in \", 0.0),
        ];
        assert_eq!(
            choices,
            expected.map(|(text, credit)| (text.to_owned(), credit))
        );
    }
}

#[test]
fn an_export_is_reproducible_and_names_no_student_or_seed() {
    let (scratch, _) = exported("[kinds.yaml, round-strut.yaml]", 5);
    let bytes = || {
        ["moodle.xml", "canvas.zip"]
            .map(|name| std::fs::read(scratch.path("out/export").join(name)).unwrap())
    };
    let first = bytes();
    for site in ["moodle", "canvas"] {
        scratch
            .command()
            .args(["export", "out", "--to", site])
            .env("RAYON_NUM_THREADS", "1")
            .assert()
            .success();
    }
    assert!(first == bytes());
    assert_eq!(scratch.path("out/export").read_dir().unwrap().count(), 2);
    for file in unzipped(&scratch).values().chain(&first[..1]) {
        let text = String::from_utf8_lossy(file);
        assert!(
            ["zq00", "Student Zed", SEED]
                .iter()
                .all(|secret| !text.contains(secret))
        );
    }
}

#[test]
fn the_command_says_what_is_changed_or_lost() {
    let (_, [moodle, canvas]) = exported("[round-strut.yaml, kinds.yaml]\nrequire_units: true", 1);
    for report in [&moodle, &canvas] {
        for loss in [
            "follow-through marks are lost (1b)",
            "choices (2c)",
            "choices (2e)",
            "none is marked (1a, 1b, 2a, 2b)",
        ] {
            assert!(report.contains(loss), "{loss}: {report}");
        }
    }
    assert!(canvas.contains("no partial credit") && !moodle.contains("no partial credit"));
    assert!(moodle.contains("mark in the quiz (2)"), "{moodle}");
}

#[test]
fn a_damaged_record_is_refused_and_the_last_export_kept() {
    let (scratch, _) = exported(KINDS_AT_200_KN, 1);
    let before = scratch.read("out/export/moodle.xml");
    scratch.write(
        "out/instructor/issued.json",
        scratch
            .read("out/instructor/issued.json")
            .replace("\"200.0 kN\"", "\"1 kN\""),
    );
    assert!(
        scratch
            .refused(&["export", "out", "--to", "moodle"])
            .contains("damaged")
    );
    assert_eq!(scratch.read("out/export/moodle.xml"), before);
    assert!(
        scratch
            .refused(&["export", "elsewhere", "--to", "moodle"])
            .contains("issued.json")
    );
    scratch.exits(
        2,
        &["export", "out", "--to", "moodle", "--max-variants", "0"],
    );
}
