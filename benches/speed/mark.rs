//! Reading and marking one typed answer, beside Python's pint.

use std::hint::black_box;
use std::process::Command;
use std::time::Instant;

use strutset::{Instance, Template, Verdict};

use crate::measure::{median, micros};

const ROUNDS: usize = 40_000;
const GIVEN: [(&str, &str); 4] = [
    ("b", "60 mm"),
    ("h", "90 mm"),
    ("L", "3 m"),
    ("ends", "fixed-pinned"),
];
/// One stress, 137.6 MPa, as students type it.
const TYPED: [&str; 5] = [
    "137.6 MPa",
    "137.6 N/mm^2",
    "1403 kgf/cm^2",
    "1.376e8 Pa",
    "19.96 ksi",
];
const PINT: &str = "import sys, time, pint
units, texts = pint.UnitRegistry(), sys.argv[1:] * 400
start = time.process_time()
for text in texts: units.Quantity(text).to('Pa')
print((time.process_time() - start) / len(texts))";

pub fn run() {
    let template = Template::built_in("euler-rectangle").unwrap();
    let column = template.solve(&GIVEN).unwrap();
    println!("Reading and marking a typed answer with a unit");

    let own = micros_to_mark(&column, &TYPED, Verdict::Correct);
    println!("  strutset    {own:9.2} µs");

    let wrong = micros_to_mark(&column, &["99 N/mm^2"], Verdict::Wrong);
    let why = "the problem is worked again under each alternative and mistake";
    println!("  if wrong    {wrong:9.2} µs   ({why})");

    let Some(pint) = micros_in_pint() else {
        println!("  Python's pint is not installed");
        return;
    };
    let ratio = pint / own;
    println!("  pint        {pint:9.2} µs   {ratio:.0} times as much, to parse and convert only");
}

/// The time for one of `texts`, each of which must get `verdict`.
fn micros_to_mark(column: &Instance<'_>, texts: &[&str], verdict: Verdict) -> f64 {
    let time = median(|_| {
        let start = Instant::now();

        for text in texts.iter().cycle().take(ROUNDS) {
            let marks = column.mark(black_box(&[("sigma_cr", text)])).unwrap();
            assert_eq!(marks[0].verdict, verdict);
        }

        start.elapsed()
    });

    micros(time) / ROUNDS as f64
}

fn micros_in_pint() -> Option<f64> {
    let mut python = Command::new("python3");
    python.args(["-c", PINT]).args(TYPED);

    let printed = python.output().ok()?.stdout;
    let seconds: f64 = String::from_utf8_lossy(&printed).trim().parse().ok()?;

    Some(seconds * 1e6)
}
