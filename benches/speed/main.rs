//! `cargo bench` measures generating, marking and a very large class, each beside a baseline from the same run.
//!
//! `cargo bench -- generate`, `-- mark` or `-- scale` runs one of the three.

mod measure;

use std::fs;
use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use measure::{Cost, cost, median, micros};
use strutset::{Template, Verdict};
use tempfile::TempDir;

const CORE: [&str; 10] = [
    "rank-by-length",
    "effective-lengths",
    "rank-by-section",
    "euler-formula",
    "euler-rectangle",
    "size-square",
    "size-circle",
    "slenderness-limit",
    "max-length",
    "truss-brace",
];
const CLASS: usize = 200;
const PANDOC_STUDENTS: usize = 5;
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

fn main() {
    let args: Vec<String> = std::env::args()
        .skip(1)
        .filter(|arg| !arg.starts_with("--"))
        .collect();
    if let [verb, from, to] = &args[..]
        && verb == "copy"
    {
        return copy(Path::new(from), Path::new(to));
    }
    for (name, run) in [
        ("generate", generate as fn()),
        ("mark", mark),
        ("scale", scale),
    ] {
        if args.is_empty() || args.iter().any(|arg| arg == name) {
            run();
        }
    }
}

/// A scratch folder with an assignment of the ten core problems.
struct Course(TempDir);

impl Course {
    fn new() -> Self {
        let folder = TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
        fs::write(
            folder.path().join("core.yaml"),
            format!("format: 1\ntitle: Core\nproblems: [{}]\n", CORE.join(", ")),
        )
        .unwrap();
        Self(folder)
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn strutset(&self, args: &[&str]) -> Cost {
        cost(
            Command::new(env!("CARGO_BIN_EXE_strutset"))
                .args(args)
                .current_dir(self.0.path()),
        )
        .unwrap()
    }

    fn generate(&self, students: usize, format: &str, out: &str) -> Cost {
        self.strutset(&[
            "generate",
            "core.yaml",
            "--seed=1",
            "--variants",
            &students.to_string(),
            "--format",
            format,
            "--out",
            out,
        ])
    }

    /// The key with a third of its answers taken from the next student, so that every kind of comparison runs.
    fn hand_in(&self, out: &str, students: usize) {
        let key = fs::read_to_string(self.path(out).join("instructor/key.csv")).unwrap();
        let rows: Vec<(&str, &str)> = key
            .lines()
            .skip(1)
            .filter_map(|row| row.rsplit_once(','))
            .collect();
        let parts = rows.len() / students;
        let answer = |index: usize| {
            rows[if (index + index / parts).is_multiple_of(3) {
                (index + parts) % rows.len()
            } else {
                index
            }]
            .1
        };
        let handed_in: String = rows
            .iter()
            .enumerate()
            .map(|(index, (who, _))| format!("{who},{}\n", answer(index)))
            .collect();
        fs::write(
            self.path("answers.csv"),
            format!("student_id,part,answer\n{handed_in}"),
        )
        .unwrap();
    }
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    paths.sort();
    paths
}

fn copy(from: &Path, to: &Path) {
    fs::create_dir(to).unwrap();
    for path in files_in(from) {
        let target = to.join(path.file_name().unwrap());
        if path.is_dir() {
            copy(&path, &target)
        } else {
            fs::copy(&path, &target).map(drop).unwrap()
        }
    }
}

fn generate() {
    let course = Course::new();
    let per_problem =
        |time: Duration, students: usize| micros(time) / (students * CORE.len()) as f64;
    let own = per_problem(
        median(|run| course.generate(CLASS, "html", &format!("html{run}")).cpu),
        CLASS,
    );
    println!(
        "Generating the core problems as HTML for {CLASS} students, CPU per problem\n  strutset    {own:9.0} µs"
    );
    let copy = |run| {
        cost(
            Command::new(std::env::current_exe().unwrap())
                .arg("copy")
                .args([course.path("html0"), course.path(&format!("copy{run}"))]),
        )
    };
    let copied = per_problem(median(|run| copy(run).unwrap().cpu), CLASS);
    println!(
        "  plain copy  {copied:9.0} µs   strutset takes {:.1} times as much",
        own / copied
    );
    course.generate(PANDOC_STUDENTS, "md", "md");
    let pages = ["md/sheets", "md/solutions"]
        .into_iter()
        .flat_map(|folder| files_in(&course.path(folder)))
        .filter(|path| path.is_file());
    let pandoc = |page: PathBuf| {
        cost(
            Command::new("pandoc")
                .args(["--standalone", "--mathml", "--quiet"])
                .arg(page),
        )
        .map(|cost| cost.cpu)
    };
    match pages
        .map(pandoc)
        .sum::<Option<Duration>>()
        .map(|time| per_problem(time, PANDOC_STUDENTS))
    {
        Some(pandoc) => println!(
            "  pandoc      {pandoc:9.0} µs   {:.0} times as much as strutset",
            pandoc / own
        ),
        None => println!("  pandoc is not installed"),
    }
}

fn mark() {
    const ROUNDS: u32 = 40_000;
    let template = Template::built_in("euler-rectangle").unwrap();
    let column = template
        .solve(&[
            ("b", "60 mm"),
            ("h", "90 mm"),
            ("L", "3 m"),
            ("ends", "fixed-pinned"),
        ])
        .unwrap();
    let time = |texts: &[&str], verdict: Verdict| {
        let run = |_| {
            let start = Instant::now();
            for text in texts.iter().cycle().take(ROUNDS as usize) {
                assert_eq!(
                    column.mark(black_box(&[("sigma_cr", text)])).unwrap()[0].verdict,
                    verdict
                );
            }
            start.elapsed()
        };
        micros(median(run)) / f64::from(ROUNDS)
    };
    let own = time(&TYPED, Verdict::Correct);
    println!("Reading and marking a typed answer with a unit\n  strutset    {own:9.2} µs");
    println!(
        "  if wrong    {:9.2} µs   (the problem is worked again under each alternative and mistake)",
        time(&["99 N/mm^2"], Verdict::Wrong)
    );
    let printed = Command::new("python3")
        .args(["-c", PINT])
        .args(TYPED)
        .output()
        .ok();
    match printed.and_then(|output| {
        String::from_utf8_lossy(&output.stdout)
            .trim()
            .parse::<f64>()
            .ok()
    }) {
        Some(seconds) => println!(
            "  pint        {:9.2} µs   {:.0} times as much, to parse and convert only",
            seconds * 1e6,
            seconds * 1e6 / own
        ),
        None => println!("  Python's pint is not installed"),
    }
}

fn scale() {
    println!("A class with the core problems, as HTML");
    let [small, large] = [1_000, 10_000].map(|students| {
        let course = Course::new();
        let generated = course.generate(students, "html", "out");
        course.hand_in("out", students);
        let graded = course.strutset(&["grade", "out", "answers.csv", "--json"]);
        for (verb, cost) in [("generate", generated), ("grade", graded)] {
            println!(
                "  {students:6} students, {verb:8} {:7.2} s CPU {:5} MB",
                cost.cpu.as_secs_f64(),
                cost.peak_megabytes
            );
        }
        [generated.cpu, graded.cpu]
    });
    let growth = |index: usize| large[index].div_duration_f64(small[index]);
    println!(
        "  ten times the class costs {:.1} times the CPU to generate, and {:.1} times to grade",
        growth(0),
        growth(1)
    );
}
