//! How the cost of generating and grading grows with the class.

use std::time::Duration;

use crate::course::Course;

/// The CPU time that one class takes.
struct Times {
    generating: Duration,
    grading: Duration,
}

pub fn run() {
    println!("A class with the core problems, as HTML");

    let small = run_class(1_000);
    let large = run_class(10_000);

    let generating = large.generating.div_duration_f64(small.generating);
    let grading = large.grading.div_duration_f64(small.grading);
    println!(
        "  ten times the class costs {generating:.1} times the CPU to generate, \
         and {grading:.1} times to grade"
    );
}

fn run_class(students: usize) -> Times {
    let course = Course::new();
    let generated = course.generate(students, "html", "out");
    course.hand_in("out", students);
    let graded = course.strutset(&["grade", "out", "answers.csv", "--json"]);

    for (verb, cost) in [("generate", generated), ("grade", graded)] {
        let seconds = cost.cpu.as_secs_f64();
        let megabytes = cost.peak_megabytes;

        println!("  {students:6} students, {verb:8} {seconds:7.2} s CPU {megabytes:5} MB");
    }

    Times {
        generating: generated.cpu,
        grading: graded.cpu,
    }
}
