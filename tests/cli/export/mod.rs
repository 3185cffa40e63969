//! `strutset export`, on problems whose answers can be worked in the head.

mod class;
mod mail;
mod marks;
mod moodle_files;
mod standing_alone;

use std::collections::BTreeSet;
use std::fs;

use crate::export_sites::{Gap, Pool, canvas, decoded, moodle, unzipped};
use crate::support::{Scratch, fixture};

const SEED: &str = "never-to-be-seen";
const KINDS_AT_200_KN: &str = "[{use: kinds.yaml, params: {F: 200 kN}}]";
const TEMPLATES: [&str; 5] = [
    "export/chain.yaml",
    "export/kinds.yaml",
    "export/awkward.yaml",
    "round-strut.yaml",
    "reference/probe.yaml",
];

/// An assignment that has been exported to both sites, and what the command said each time.
struct Exported {
    scratch: Scratch,
    moodle_report: String,
    canvas_report: String,
}

/// Issues an assignment, given from its `problems` on, and exports it to both sites.
fn exported(problems: &str, students: usize) -> Exported {
    let scratch = Scratch::new();
    for path in TEMPLATES {
        let name = path.rsplit('/').next().unwrap();
        scratch.write(name, fs::read(fixture(path)).unwrap());
    }

    let mut roster = String::from("id,name\n");
    for number in 0..students {
        roster += &format!("zq{number:03},Student Zed{number}\n");
    }
    scratch.write("roster.csv", roster);

    let assignment = format!("format: 1\ntitle: Homework\nproblems: {problems}\n");
    scratch.write("hw.yaml", assignment);

    let generate =
        format!("generate hw.yaml --roster roster.csv --seed {SEED} --format md --out out");
    scratch.run(&Vec::from_iter(generate.split(' ')));

    Exported {
        moodle_report: scratch.run(&["export", "out", "--to", "moodle"]).stdout,
        canvas_report: scratch.run(&["export", "out", "--to", "canvas"]).stdout,
        scratch,
    }
}

/// The gaps of each pool's first question, in order.
fn gaps(pools: Vec<Pool>) -> Vec<Gap> {
    pools
        .into_iter()
        .flat_map(|mut pool| pool.questions.remove(0).gaps)
        .collect()
}

/// The number of parts in each question, which tells the test problems apart.
fn part_counts(pool: &Pool) -> Vec<usize> {
    pool.questions
        .iter()
        .map(|question| question.gaps.len())
        .collect()
}

fn question_counts(pools: &[Pool]) -> Vec<usize> {
    pools.iter().map(|pool| pool.questions.len()).collect()
}

#[test]
fn identical_variants_come_once_and_the_right_choice_moves() {
    let scratch = exported("[kinds.yaml]", 30).scratch;
    let pools = moodle(&scratch);
    assert_eq!(question_counts(&pools), [3]);

    for part in [2, 4] {
        let mut places = BTreeSet::new();
        for question in &pools[0].questions {
            let mut answers = question.gaps[part].answers.iter();
            places.insert(answers.position(|answer| answer.credit == 1.0).unwrap());
        }
        assert!(places.len() > 1, "part {part}");
    }

    scratch.run(&["export", "out", "--to", "canvas", "--max-variants", "2"]);
    assert_eq!(question_counts(&canvas(&scratch)), [2; 5]);
}

#[test]
fn a_pick_is_one_pool_and_keeps_its_points() {
    let pick = "[{pick: 1, from: [kinds.yaml, round-strut.yaml], points: 6}]";
    let export = exported(pick, 12);

    let [pool] = &moodle(&export.scratch)[..] else {
        panic!("expected one pool")
    };
    assert_eq!(BTreeSet::from_iter(part_counts(pool)), [2, 5].into());

    let groups = canvas(&export.scratch);
    let items: usize = question_counts(&groups).iter().sum();
    let parts: usize = part_counts(pool).iter().sum();
    assert_eq!(items, parts);

    let weights: Vec<_> = gaps(groups).iter().map(|gap| gap.weight).collect();
    assert_eq!(weights, [2.0, 4.0]);

    let report = export.canvas_report;
    assert!(report.contains("keeping the total (1)"), "{report}");
}

#[test]
fn a_pick_of_two_cannot_give_a_student_one_problem_twice() {
    let pick = "[{pick: 2, from: [kinds.yaml, round-strut.yaml, probe.yaml]}]";
    let scratch = exported(pick, 12).scratch;

    let [first, second] = &moodle(&scratch)[..] else {
        panic!("expected two pools")
    };
    let first = BTreeSet::from_iter(part_counts(first));
    let second = BTreeSet::from_iter(part_counts(second));

    assert!(first.is_disjoint(&second));
    assert_eq!(&first | &second, [2, 5, 8].into());
}

#[test]
fn an_authors_title_and_statement_stay_text() {
    let scratch = exported("[awkward.yaml]", 1).scratch;

    let category = &moodle(&scratch)[0].name;
    assert_eq!(category, "$course$/top/Homework/01 A//B ＜i＞]]＞   end// ");

    for pools in [moodle(&scratch), canvas(&scratch)] {
        let html = &pools[0].questions[0].text;
        assert!(!html.contains("<script>"), "{html}");
        assert!(!html.contains("<i>"), "{html}");

        let shown = decoded(html);
        let statement = "Type {1:NUMERICAL:=5} or {:SA:=x} at {#1}, ]]> <script>";
        assert!(shown.contains(statement), "{shown}");
        assert!(shown.contains("Force {2:MC:=a~b}"), "{shown}");
    }
}

#[test]
fn an_authors_feedback_and_options_stay_text() {
    let scratch = exported("[awkward.yaml]", 1).scratch;

    let force = &gaps(moodle(&scratch))[0];
    let (_, feedback) = force.mark(500.0);
    assert_eq!(decoded(feedback), r"See #2 ~=7:1 } and √x &");

    for pools in [moodle(&scratch), canvas(&scratch)] {
        let [_, state] = &gaps(pools)[..] else {
            panic!("expected two gaps")
        };
        let [right, wrong] = &state.answers[..] else {
            panic!("expected two choices")
        };

        assert_eq!(
            right.shown(),
            r"(1) =50% ~ #1 } & <b> \(\frac{a}{b}~\{c\}\)"
        );
        assert_eq!(wrong.shown(), r"(2) %100%ends in \");
        assert_eq!([right.credit, wrong.credit], [1.0, 0.0]);
    }
}

#[test]
fn an_export_is_the_same_on_one_thread_and_leaves_no_other_file() {
    let scratch = exported("[kinds.yaml, round-strut.yaml]", 5).scratch;
    let folder = scratch.path("out/export");

    for (site, name) in [("moodle", "moodle.xml"), ("canvas", "canvas.zip")] {
        let before = fs::read(folder.join(name)).unwrap();

        let mut command = scratch.command();
        command.args(["export", "out", "--to", site]);
        command.env("RAYON_NUM_THREADS", "1").assert().success();

        assert!(fs::read(folder.join(name)).unwrap() == before, "{name}");
    }

    assert_eq!(folder.read_dir().unwrap().count(), 2);
}

#[test]
fn either_site_may_be_the_first_export_of_a_folder() {
    let scratch = exported("[round-strut.yaml]", 1).scratch;
    let folder = scratch.path("out/export");

    for site in ["canvas", "moodle"] {
        fs::remove_dir_all(&folder).unwrap();
        scratch.run(&["export", "out", "--to", site]);

        assert_eq!(folder.read_dir().unwrap().count(), 1, "{site}");
    }
}

#[test]
fn an_export_names_no_student_or_seed() {
    let scratch = exported("[kinds.yaml, round-strut.yaml]", 5).scratch;
    let record = scratch.read("out/instructor/issued.json");

    let mut text = scratch.read("out/export/moodle.xml");
    for content in unzipped(&scratch).values() {
        text += &String::from_utf8_lossy(content);
    }

    for secret in ["zq00", "Student Zed", SEED] {
        assert!(record.contains(secret), "{secret}");
        assert!(!text.contains(secret), "{secret}");
    }
}

#[test]
fn the_command_says_what_is_changed_or_lost() {
    let settings = "require_units: true\npartial_rankings: true";
    let export = exported(&format!("[round-strut.yaml, kinds.yaml]\n{settings}"), 1);
    let moodle = export.moodle_report;
    let canvas = export.canvas_report;

    let on_both = [
        "follow-through marks are lost (1b)",
        "rankings are posed as choices (2c)",
        "formulas are posed as choices (2e)",
        "other units are not converted\n",
        "none is marked (1a, 1b, 2a, 2b)",
    ];
    for loss in on_both {
        assert!(moodle.contains(loss), "{loss}: {moodle}");
        assert!(canvas.contains(loss), "{loss}: {canvas}");
    }

    for loss in ["no partial credit", "ranking earns nothing (2c)"] {
        assert!(canvas.contains(loss), "{loss}: {canvas}");
        assert!(!moodle.contains(loss), "{loss}: {moodle}");
    }

    assert!(moodle.contains("mark in the quiz (2)"), "{moodle}");
}

#[test]
fn a_damaged_record_is_refused_and_the_last_export_kept() {
    let scratch = exported(KINDS_AT_200_KN, 1).scratch;
    let before = scratch.read("out/export/moodle.xml");

    let record = scratch.read("out/instructor/issued.json");
    let damaged = record.replace("\"200.0 kN\"", "\"1 kN\"");
    scratch.write("out/instructor/issued.json", damaged);

    let error = scratch.refused(&["export", "out", "--to", "moodle"]);
    assert!(error.contains("damaged"), "{error}");
    assert_eq!(scratch.read("out/export/moodle.xml"), before);
}

#[test]
fn a_folder_without_a_record_and_a_cap_of_zero_are_refused() {
    let scratch = Scratch::new();

    let error = scratch.refused(&["export", "elsewhere", "--to", "moodle"]);
    assert!(error.contains("issued.json"), "{error}");

    let no_variants = ["export", "out", "--to", "moodle", "--max-variants", "0"];
    let error = scratch.exits(2, &no_variants).stderr;
    assert!(error.contains("invalid value '0'"), "{error}");
}
