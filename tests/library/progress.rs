//! What a caller hears of a long job.

use std::sync::Mutex;

use strutset::commands::{
    self, CheckOptions, DemoOptions, ExportOptions, Keys, Progress, Site, Stage,
};

use crate::support::{Scratch, fixture};
use crate::twins::{course, generate_options, grade_options};

#[derive(Default)]
struct Listener(Mutex<Vec<Heard>>);

#[derive(Debug)]
struct Heard {
    stage: Stage,
    announced: usize,
    done: usize,
}

impl Progress for Listener {
    fn begin(&self, stage: Stage, steps: usize) {
        self.0.lock().unwrap().push(Heard {
            stage,
            announced: steps,
            done: 0,
        });
    }

    fn advance(&self) {
        let mut heard = self.0.lock().unwrap();
        heard.last_mut().expect("a stage has begun").done += 1;
    }
}

/// The stages of a `job` with their numbers of steps, each of which it must report as done.
#[track_caller]
fn stages_of<T>(job: impl FnOnce(&Listener) -> strutset::Result<T>) -> Vec<(Stage, usize)> {
    let listener = Listener::default();
    job(&listener).unwrap();

    let mut stages = Vec::new();
    for heard in listener.0.into_inner().unwrap() {
        assert_eq!(heard.done, heard.announced, "{heard:?}");
        stages.push((heard.stage, heard.done));
    }
    stages
}

fn issued() -> Scratch {
    let scratch = course();
    commands::generate(&generate_options(&scratch), &()).unwrap();
    scratch
}

#[test]
fn generate_reports_each_student_drawn_and_written() {
    let scratch = course();
    let options = generate_options(&scratch);

    let stages = stages_of(|listener| commands::generate(&options, listener));
    assert_eq!(stages, [(Stage::Drawing, 3), (Stage::Writing, 3)]);
}

#[test]
fn grade_reports_each_student_marked_and_each_page_written() {
    let scratch = issued();
    let mut options = grade_options(&scratch);
    let marking = (Stage::Marking, 3);
    let writing = (Stage::Writing, 2);

    let stages = stages_of(|listener| commands::grade(&options, listener));
    assert_eq!(stages, [marking, writing]);

    options.keys = Keys::Corrected;
    let stages = stages_of(|listener| commands::grade(&options, listener));
    assert_eq!(stages, [marking, marking, writing]);
}

#[test]
fn export_reports_each_variant() {
    let scratch = issued();

    for site in [Site::Moodle, Site::Canvas] {
        let mut options = ExportOptions::new(scratch.path("out"), site);
        options.max_variants = 2.try_into().ok();

        let stages = stages_of(|listener| commands::export(&options, listener));
        assert_eq!(stages, [(Stage::Exporting, 4)], "{site:?}");
    }
}

#[test]
fn check_reports_each_draw_in_each_unit_system() {
    let mut options = CheckOptions::default();
    // The second has two unit systems besides its own.
    options.problems = vec![fixture("round-strut.yaml"), "euler-rectangle".to_owned()];
    options.samples = 2;

    let stages = stages_of(|listener| commands::check(&options, listener));
    assert_eq!(stages, [(Stage::Checking, 2), (Stage::Checking, 6)]);
}

#[test]
fn the_demo_reports_generating_and_then_grading() {
    let scratch = Scratch::new();
    let mut options = DemoOptions::default();
    options.out = scratch.path("demo");

    let stages = stages_of(|listener| commands::demo(&options, listener));
    let expected = [
        (Stage::Drawing, 16),
        (Stage::Writing, 16),
        (Stage::Marking, 16),
        (Stage::Writing, 15),
    ];
    assert_eq!(stages, expected);
}
