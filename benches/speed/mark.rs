//! Reading and marking typed answers, beside Python's pint.
//!
//! As in a class, every student has their own numbers, and each answer is marked once.

use std::hint::black_box;
use std::process::Command;
use std::time::{Duration, Instant};

use strutset::{Instance, Template, Verdict};

use crate::measure::{micros, middle};

const CLASS: usize = 4_000;
/// So many students' problems are solved, and then their answers are marked by the clock. The
/// figure is that of the middle group.
const GROUP: usize = 40;

/// A unit as students type it, and its size in SI units.
type Unit = (&'static str, f64);

const STRESSES: [Unit; 5] = [
    ("MPa", 1e6),
    ("N/mm^2", 1e6),
    ("kgf/cm^2", 98_066.5),
    ("Pa", 1.0),
    ("ksi", 6_894_757.3),
];

/// How every student answers one part.
struct Answering {
    step: &'static str,
    times_the_key: f64,
    /// Students take these in turn.
    units: &'static [Unit],
    verdict: Verdict,
}

const RIGHT: Answering = Answering {
    step: "sigma_cr",
    times_the_key: 1.0,
    units: &STRESSES,
    verdict: Verdict::Correct,
};
/// No alternative or mistake gives it, so all nine are tried.
const WRONG: Answering = wrong("sigma_cr", 0.83, &STRESSES);
/// Each is also tried as following from the student's earlier answers.
const ALL_WRONG: [Answering; 4] = [
    wrong("I", 0.83, &[("mm^4", 1e-12)]),
    wrong("lk", 1.21, &[("mm", 1e-3)]),
    wrong("Pcr", 0.37, &[("kN", 1e3)]),
    WRONG,
];

const PINT: &str = "import sys, time, pint
units, texts = pint.UnitRegistry(), sys.argv[1:]
for text in texts[:5]: units.Quantity(text).to('Pa')
start = time.process_time()
for text in texts: units.Quantity(text).to('Pa')
print((time.process_time() - start) / len(texts))";

const fn wrong(step: &'static str, times_the_key: f64, units: &'static [Unit]) -> Answering {
    Answering {
        step,
        times_the_key,
        units,
        verdict: Verdict::Wrong,
    }
}

impl Answering {
    fn typed(&self, column: &Instance<'_>, student: usize) -> String {
        let key = column.si(self.step).unwrap().unwrap();
        let (unit, size) = self.units[student % self.units.len()];

        format!("{:.2} {unit}", key * self.times_the_key / size)
    }
}

pub fn run() {
    let template = Template::built_in("euler-rectangle").unwrap();
    println!("Reading and marking a typed answer with a unit, each on a student's own numbers");

    let times = [
        ("right", micros_to_mark(&template, &[RIGHT])),
        ("wrong", micros_to_mark(&template, &[WRONG])),
        (
            "wrong, as one of four",
            micros_to_mark(&template, &ALL_WRONG),
        ),
    ];
    let pint = micros_in_pint(&template);

    for (answer, time) in times {
        print!("  {answer:22}{time:8.2} µs");
        match pint {
            Some(pint) => println!("   {:.0} times as fast as pint", pint / time),
            None => println!(),
        }
    }
    match pint {
        Some(pint) => println!("  {:22}{pint:8.2} µs   to parse and convert only", "pint"),
        None => println!("  Python's pint is not installed"),
    }
}

fn draw(template: &Template, student: usize) -> Instance<'_> {
    let drawn = template.draw("1", &student.to_string());
    drawn.unwrap()
}

/// The time for one answer, where every student gives those of `answering`.
fn micros_to_mark(template: &Template, answering: &[Answering]) -> f64 {
    let students = Vec::from_iter(0..CLASS);

    let mut times = Vec::new();
    for group in students.chunks(GROUP) {
        times.push(time_to_mark(template, group, answering));
    }
    micros(middle(times)) / (GROUP * answering.len()) as f64
}

fn time_to_mark(template: &Template, students: &[usize], answering: &[Answering]) -> Duration {
    let mut columns = Vec::new();
    let mut texts = Vec::new();
    for &student in students {
        let column = draw(template, student);
        texts.extend(answering.iter().map(|part| part.typed(&column, student)));
        columns.push(column);
    }

    let steps = answering.iter().map(|part| part.step).cycle();
    let answers = Vec::from_iter(steps.zip(texts.iter().map(String::as_str)));

    let start = Instant::now();
    for (column, own) in columns.iter().zip(answers.chunks(answering.len())) {
        let marks = column.mark(black_box(own)).unwrap();

        for (mark, part) in marks.iter().zip(answering) {
            assert_eq!(mark.verdict, part.verdict, "{own:?}");
        }
    }
    start.elapsed()
}

/// Pint is given a class's wrong answers.
fn micros_in_pint(template: &Template) -> Option<f64> {
    let texts = (0..CLASS).map(|student| WRONG.typed(&draw(template, student), student));

    let mut python = Command::new("python3");
    python.args(["-c", PINT]).args(texts);

    let printed = python.output().ok()?.stdout;
    let seconds: f64 = String::from_utf8_lossy(&printed).trim().parse().ok()?;

    Some(seconds * 1e6)
}
