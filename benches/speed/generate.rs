//! Generating a class's pages, beside copying them and beside pandoc.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use crate::course::{CORE, Course};
use crate::measure::{cost, median, micros};

const CLASS: usize = 200;
const PANDOC_STUDENTS: usize = 5;

pub fn run() {
    let course = Course::new();
    println!("Generating the core problems as HTML for {CLASS} students, CPU per problem");

    let generating = median(|run| course.generate(CLASS, "html", &format!("html{run}")).cpu);
    let own = micros_per_problem(generating, CLASS);
    println!("  strutset    {own:9.0} µs");

    let copying = median(|run| time_to_copy(&course, &format!("copy{run}")));
    let copied = micros_per_problem(copying, CLASS);
    let ratio = own / copied;
    println!("  plain copy  {copied:9.0} µs   strutset takes {ratio:.1} times as much");

    let Some(converting) = time_in_pandoc(&course) else {
        println!("  pandoc is not installed");
        return;
    };
    let pandoc = micros_per_problem(converting, PANDOC_STUDENTS);
    let ratio = pandoc / own;
    println!("  pandoc      {pandoc:9.0} µs   {ratio:.0} times as much as strutset");
}

fn micros_per_problem(time: Duration, students: usize) -> f64 {
    micros(time) / (students * CORE.len()) as f64
}

fn time_to_copy(course: &Course, target: &str) -> Duration {
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.arg("copy");
    command.args([course.path("html0"), course.path(target)]);

    cost(&mut command).unwrap().cpu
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
