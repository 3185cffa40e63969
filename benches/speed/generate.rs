//! Generating a class's pages, beside the earlier program that `STRUTSET_BASELINE` names, beside
//! copying them and beside pandoc.

use std::env;
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use crate::course::{CORE, Course, PROGRAM};
use crate::measure::{cost, median, micros, middle};

const CLASS: usize = 200;
const RUNS: usize = 9;
const PANDOC_STUDENTS: usize = 5;

pub fn run() {
    let course = Course::new();
    println!("Generating the core problems for {CLASS} students, CPU per problem");

    let baseline = env::var_os("STRUTSET_BASELINE");
    let own = compare(&course, "html", baseline.as_deref());
    let with_markdown = compare(&course, "html,md", baseline.as_deref());

    let copied = micros_to_copy(&course, "html");
    let ratio = own / copied;
    println!("  plain copy  {copied:9.0} µs   HTML takes {ratio:.1} times as much");

    let added = with_markdown - own;
    let share = 100.0 * added / own;
    println!("  Markdown beside HTML adds {added:.0} µs, or {share:.0} %");
    let for_its_files = micros_to_copy(&course, "html,md") - copied;
    println!("  its files add {for_its_files:.0} µs to a plain copy");

    let Some(converting) = time_in_pandoc(&course) else {
        println!("  pandoc is not installed");
        return;
    };
    let pandoc = micros_per_problem(converting, PANDOC_STUDENTS);
    let ratio = pandoc / own;
    println!("  pandoc      {pandoc:9.0} µs   {ratio:.0} times as much as HTML");
}

/// Prints and gives the time for one problem. The two programs take turns, so that a busy spell of
/// the machine falls on both.
fn compare(course: &Course, formats: &str, baseline: Option<&OsStr>) -> f64 {
    let mut own = Vec::new();
    let mut earlier = Vec::new();

    for run in 0..RUNS {
        let time_of = |program: &OsStr, folder: &str| {
            let out = format!("{folder}-{formats}-{run}");
            course.generate_by(program, CLASS, formats, &out).cpu
        };

        own.push(time_of(OsStr::new(PROGRAM), "own"));
        earlier.extend(baseline.map(|program| time_of(program, "baseline")));
    }

    let own = micros_per_problem(middle(own), CLASS);
    print!("  {formats:10}  {own:9.0} µs");
    if baseline.is_some() {
        let earlier = micros_per_problem(middle(earlier), CLASS);
        print!("   {:.2} of the baseline's {earlier:.0} µs", own / earlier);
    }
    println!();

    own
}

fn micros_per_problem(time: Duration, students: usize) -> f64 {
    micros(time) / (students * CORE.len()) as f64
}

/// The time for one problem to copy what was generated in these formats.
fn micros_to_copy(course: &Course, formats: &str) -> f64 {
    let copying = median(|run| {
        let folders = [format!("own-{formats}-0"), format!("copy-{formats}-{run}")];

        let mut command = Command::new(env::current_exe().unwrap());
        command.arg("copy");
        command.args(folders.map(|folder| course.path(&folder)));

        cost(&mut command).unwrap().cpu
    });

    micros_per_problem(copying, CLASS)
}

/// The time to turn the same pages from Markdown into HTML; `None` without pandoc.
fn time_in_pandoc(course: &Course) -> Option<Duration> {
    course.generate(PANDOC_STUDENTS, "md", "md");

    let mut pages = files_in(&course.path("md/sheets"));
    pages.extend(files_in(&course.path("md/solutions")));
    pages.retain(|path| path.is_file());

    let mut total = Duration::ZERO;
    for page in pages {
        let mut pandoc = Command::new("pandoc");
        pandoc
            .args(["--standalone", "--mathml", "--quiet"])
            .arg(page);

        total += cost(&mut pandoc)?.cpu;
    }

    Some(total)
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap();

    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();

    paths
}

pub fn copy(from: &Path, to: &Path) {
    fs::create_dir(to).unwrap();

    for path in files_in(from) {
        let target = to.join(path.file_name().unwrap());

        if path.is_dir() {
            copy(&path, &target);
        } else {
            fs::copy(&path, &target).unwrap();
        }
    }
}
