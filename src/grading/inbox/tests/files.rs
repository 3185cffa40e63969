use super::support::{FIRST_SHEET_CODE, Tray, answers, assert_warns, parts, students, zipped};
use crate::base::limits;
use crate::grading::inbox::{Class, Delivery, FileFlags, Inbox, InboxOptions, OpenedFiles, read};

fn collect_from(path: impl Into<std::path::PathBuf>) -> Inbox {
    let class = Class {
        students: &students(),
        parts: &parts(),
        sheet_codes: &[],
    };
    let delivery = Delivery {
        files: OpenedFiles::at(&[path.into()], |_, _| {}).unwrap(),
        flags: FileFlags::default(),
    };
    read(
        vec![delivery],
        &Vec::new(),
        &class,
        &InboxOptions::default(),
    )
    .unwrap()
}

fn saved(code: &str, day: u32, answer: &str) -> String {
    let json = serde_json::json!({
        "strutset_answers": 1,
        "student_id": "0012345",
        "sheet_code": code,
        "saved_at": format!("2026-11-{day}T10:00:00Z"),
        "answers": {"1a": answer, "1b": ""},
    });
    json.to_string()
}

/// A zip whose one entry has a name in some code page, put in place of as many `x`.
fn zipped_with_raw_name(name: &[u8]) -> Vec<u8> {
    let stand_in = "x".repeat(name.len());
    let mut zip = zipped(&[(&stand_in, b"1a: 250")]);

    while let Some(start) = zip
        .windows(name.len())
        .position(|bytes| bytes == stand_in.as_bytes())
    {
        zip[start..start + name.len()].copy_from_slice(name);
    }
    zip
}

#[cfg(feature = "workbooks")]
#[test]
fn every_reference_file_gives_the_same_class() {
    let warnings = [
        ("wide.csv", None),
        ("long.csv", None),
        ("excel-ja.csv", None),
        ("title-semicolons.csv", None),
        ("google-forms.csv", Some("0012345 submitted more than once")),
        ("microsoft-forms.xlsx", Some("`ID`, `Start time`")),
        ("zeros-lost.xlsx", Some("leading zeros")),
    ];

    for (file, warning) in warnings {
        let inbox = collect_from(format!("tests/fixtures/reference/answers/{file}"));
        let [first, second] = match file {
            "zeros-lost.xlsx" => ["1a=250 1b=3500000", "1a=249.6 1b=99"],
            "title-semicolons.csv" => ["1a=250 kN 1b=350 cm4", "1a=249,6 1b=99"],
            _ => ["1a=250 kN 1b=350 cm4", "1a=249.6 1b=99"],
        };
        assert_eq!(answers(&inbox), [first, second, "1a=1 1b=2", "-"], "{file}");

        assert_warns(&inbox, "no file has answers to `2a`");
        assert_eq!(inbox.warnings.len(), 1 + warning.iter().len(), "{file}");
        if let Some(text) = warning {
            assert_warns(&inbox, text);
        }

        let load = &inbox.submissions[1].as_ref().unwrap().answers["1a"];
        let is_numeric = *load == crate::marking::RawAnswer::Number(249.6);
        assert_eq!(is_numeric, file == "zeros-lost.xlsx");
    }
}

#[test]
fn a_folder_gives_one_student_a_file_and_survives_bad_files() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("hw3_0012345.csv", "part,answer\n1a,1\n"),
        ("0012346/answers.csv", "1a,1b,2a\n2,3,\n"),
        ("12347.txt", "1a: 249,6\n1b = 4\n"),
        ("0012348.csv", "id,1a\n0012345,9\n"),
        ("scan.pdf", "%PDF-1.7"),
        ("~$open.xlsx", "lock"),
        (".DS_Store", "litter"),
    ] {
        crate::base::files::write_with_folders(&folder.path().join(name), text.as_bytes()).unwrap();
    }
    let inbox = collect_from(folder.path());

    assert_eq!(answers(&inbox), ["1a=1", "1a=2 1b=3", "1a=249,6 1b=4", "-"]);
    assert_warns(&inbox, "it names 0012345 but the file's name says 0012348");
    assert_warns(&inbox, "scan.pdf: this is a PDF");
    assert_eq!(inbox.warnings.len(), 2);
}

#[test]
fn saved_answers_count_only_for_the_sheet_they_came_from() {
    let files = [
        ("a.json", &*saved("7k3f9qx2", 21, "new")),
        ("b.json", &*saved(FIRST_SHEET_CODE, 20, "old")),
        ("c.json", &*saved("AAAA-BBBB", 22, "x")),
    ];
    let inbox = Tray::of(&files).read();

    assert_eq!(answers(&inbox)[0], "1a=new");
    assert_warns(
        &inbox,
        "c.json: left out, because its sheet code is `AAAA-BBBB`",
    );
}

#[test]
fn the_time_that_an_lms_recorded_outranks_the_one_in_a_saved_file() {
    let name = "11-22 - Ann Example - Nov 27, 2026 900 AM/answers.json";
    let tray = Tray::of(&[(name, &saved(FIRST_SHEET_CODE, 20, "250"))]);

    assert_eq!(tray.due("2026-11-26").first(), "-");
}

#[test]
fn saved_answers_with_text_around_them_are_called_damaged_rather_than_read_as_a_table() {
    let wrapped = format!("My answers:\n{}", saved("", 20, "250"));
    let tray = Tray::of(&[("answers-0012345.json", &wrapped)]);

    tray.assert_refused("the saved answers are damaged", "save them again");
}

#[test]
fn a_zip_is_read_as_a_folder_with_the_zips_inside_it() {
    let inner = zipped(&[("answers.txt", b"1a: 2")]);
    let zip = zipped(&[
        ("hw\\0012345\\answers.txt", b"1a: 1"),
        ("0012346.zip", &inner),
        ("__MACOSX/0012347/._answers.txt", b"1a: litter"),
        ("0012348/scan.pdf", b"%PDF-1.7"),
    ]);
    let inbox = Tray::of(&[]).with("all.zip", &zip).read();

    assert_eq!(answers(&inbox), ["1a=1", "1a=2", "-", "-"]);
    assert_warns(&inbox, "all.zip/0012348/scan.pdf: this is a PDF");
}

#[test]
fn names_in_a_zip_may_be_in_a_windows_code_page() {
    let japanese = encoding_rs::SHIFT_JIS.encode("0012345 表.txt").0;

    for (raw, shown) in [
        (&*japanese, "a.zip/0012345 表.txt"),
        (b"0012345 M\x81ller.txt", "a.zip/0012345 Müller.txt"),
    ] {
        let inbox = Tray::of(&[])
            .with("a.zip", &zipped_with_raw_name(raw))
            .read();
        assert_eq!(inbox.readings[0].files, [shown]);
    }
}

#[test]
fn an_entry_whose_path_leaves_the_zip_is_left_out() {
    for path in [
        "../0012346.txt",
        "/tmp/0012346.txt",
        "a/../../0012346.txt",
        "C:\\0012346.txt",
    ] {
        let zip = zipped(&[("0012345.txt", b"1a: 1"), (path, b"1a: 2")]);
        let inbox = Tray::of(&[]).with("a.zip", &zip).read();

        assert_eq!(answers(&inbox)[..2], ["1a=1", "-"], "{path}");
        assert_warns(&inbox, "its path leads out of the zip");
    }
}

#[test]
fn one_students_oversized_or_nested_zip_costs_nobody_else() {
    let mut nested = zipped(&[("a.txt", b"1a: 2")]);
    for _ in 1..limits::ZIP_DEPTH {
        nested = zipped(&[("a.zip", &nested)]);
    }
    let huge = vec![b' '; limits::TABLE_FILE_BYTES as usize + 1];
    let zip = zipped(&[
        ("0012346.zip", &nested),
        ("0012347.txt", &huge),
        ("0012348.txt", b"1a: 4"),
    ]);
    let inbox = Tray::of(&[]).with("a.zip", &zip).read();

    assert_eq!(answers(&inbox), ["-", "-", "-", "1a=4"]);
    assert_warns(&inbox, "limit of 3 nested zips");
    assert_warns(&inbox, "0012347.txt: it is larger than the limit of 64 MiB");
}

#[test]
fn a_zip_with_too_many_entries_is_refused() {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for index in 0..=limits::ZIP_ENTRIES {
        zip.add_directory(index.to_string(), zip::write::SimpleFileOptions::default())
            .unwrap();
    }
    let tray = Tray::of(&[]).with("a.zip", &zip.finish().unwrap().into_inner());

    tray.assert_refused("limit of 50000 entries", "unpack it yourself");
}
