//! How the cost of generating and grading grows with the class, beside the earlier program that
//! `STRUTSET_BASELINE` names.

use std::env;
use std::ffi::OsStr;
use std::process::Command;

use crate::course::{Course, PROGRAM};
use crate::measure::{Cost, cost};

const SMALL: usize = 1_000;
const LARGE: usize = 10 * SMALL;

const GRADE: &str = "grade out answers.csv --json";

/// What is timed once the answers are in, by its name.
type Grading = (&'static str, &'static str);

const GRADINGS: [Grading; 3] = [
    ("grade", GRADE),
    ("grade again", "grade out --json"),
    ("regrade", "grade out --regrade --json"),
];
/// It may keep no answers to grade again.
const BASELINE_GRADINGS: [Grading; 1] = [("grade", GRADE)];

pub fn run() {
    println!("A class with the core problems, as HTML");
    run_program(OsStr::new(PROGRAM), &GRADINGS);

    if let Some(baseline) = env::var_os("STRUTSET_BASELINE") {
        println!("The same with the baseline");
        run_program(&baseline, &BASELINE_GRADINGS);
    }
}

fn run_program(program: &OsStr, gradings: &[Grading]) {
    let small = run_class(program, SMALL, gradings);
    let large = run_class(program, LARGE, gradings);

    println!("  {:13}{SMALL:>15} students{LARGE:>15} students", "");
    for ((job, small), (_, large)) in small.into_iter().zip(large) {
        let growth = large.cpu.div_duration_f64(small.cpu);
        let costs = shown(small) + &shown(large);

        println!("  {job:13}{costs}   {growth:.1} times the CPU");
    }
}

/// The cost of each job, by its name.
fn run_class(program: &OsStr, students: usize, gradings: &[Grading]) -> Vec<(&'static str, Cost)> {
    let course = Course::new();
    let cost_of = |arguments: &str| {
        let mut command = Command::new(program);
        command.args(arguments.split(' '));
        command.current_dir(course.path(""));

        cost(&mut command).expect("the program can be started")
    };

    let generated = course.generate_by(program, students, "html", "out");
    course.hand_in("out", students);

    let mut costs = vec![("generate", generated)];
    for &(job, arguments) in gradings {
        costs.push((job, cost_of(arguments)));
    }
    costs
}

fn shown(cost: Cost) -> String {
    let seconds = cost.cpu.as_secs_f64();
    format!("{seconds:10.2} s CPU {:4} MB", cost.peak_megabytes)
}
