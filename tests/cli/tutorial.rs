//! Follows the tutorials literally: saves each file, runs each command, and looks for each quoted output.

use std::path::Path;

use crate::support::{Scratch, project};

/// Gives the folder in which the page's commands were run.
fn follow(page: &str) -> Scratch {
    let (scratch, text) = (
        Scratch::new(),
        std::fs::read_to_string(project(page))
            .unwrap()
            .replace("\r\n", "\n"),
    );
    let (mut folder, mut printed) = (String::new(), String::new());
    for pair in text.split("```").collect::<Vec<_>>().chunks_exact(2) {
        let (language, block) = pair[1].split_once('\n').unwrap();
        match language {
            "sh" => {
                for line in block.lines().map(|line| line.split(" #").next().unwrap()) {
                    match line.split_whitespace().collect::<Vec<_>>()[..] {
                        ["cd", name] => folder = name.to_owned(),
                        ["strutset", ref args @ ..] => {
                            let done = scratch
                                .command()
                                .current_dir(scratch.path(&folder))
                                .args(args)
                                .assert()
                                .success();
                            printed =
                                String::from_utf8_lossy(&done.get_output().stdout).into_owned();
                        }
                        _ => panic!("cannot run `{line}`"),
                    }
                }
            }
            "text" => assert!(
                block.lines().all(|line| printed.contains(line)),
                "{printed}"
            ),
            _ => {
                let name = pair[0]
                    .rsplit('`')
                    .nth(1)
                    .expect("the file is named just above");
                scratch.write(Path::new(&folder).join(name).to_str().unwrap(), block);
            }
        }
    }
    scratch
}

#[test]
fn the_tutorial_goes_from_nothing_to_grades() {
    let scratch = follow("docs/tutorial.md");
    let preview = scratch.read("stability/out/preview/tube.html");
    assert!(preview.matches("<svg").count() == 6 && preview.contains("one-wall"));
    assert!(
        scratch
            .read("stability/out/quiz/sheets/0001.html")
            .contains("<svg")
    );
    let graded = scratch
        .run(&[
            "grade",
            "stability/out/quiz",
            "stability/answers.csv",
            "--json",
        ])
        .json();
    let verdicts = |student: usize| {
        ["1a", "1b"].map(|part| {
            graded["students"][student]["parts"][part]["verdict"]
                .as_str()
                .unwrap()
        })
    };
    assert_eq!(
        [0, 1, 2].map(verdicts),
        [
            ["correct", "correct"],
            ["mistake", "carried"],
            ["correct", "review"]
        ]
    );
}

#[test]
fn the_japanese_quick_start_goes_from_nothing_to_grades() {
    let scratch = follow("docs/quick-start.ja.md");
    assert!(
        scratch
            .read("kouzou/out/enshu1/sheets/0001.html")
            .contains("kgf")
    );
    assert!(
        scratch
            .read("kouzou/out/enshu1/grades/report.html")
            .contains(r#"lang="ja""#)
    );
}
