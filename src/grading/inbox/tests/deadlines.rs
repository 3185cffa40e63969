use super::support::{Tray, answers, assert_warns};
use crate::grading::inbox::{DateOrder, parse_time_zone};

/// Whether each of the first two students counts, at a deadline of five o'clock.
#[track_caller]
fn counted(text: &str) -> [bool; 2] {
    let inbox = Tray::table(text).due("2026-11-26 17:00").read();
    [0, 1].map(|student| inbox.submissions[student].is_some())
}

#[test]
fn the_latest_submission_counts_whole_and_an_empty_row_displaces_nothing() {
    let inbox = Tray::table(
        "Timestamp,id,1a,1b\n2026/11/26 1:05:18 午後 GMT+9,0012345,new,\n\
         2026/11/26 9:05:18 午前 GMT+9,0012345,old,old\n\
         2026/11/27 9:00:00 午前 GMT+9,0012345,,\n,0012346,,\n",
    )
    .read();

    assert_eq!(answers(&inbox)[..2], ["1a=new", "-"]);
    assert_warns(&inbox, "a.csv, row 2 replaces");
}

#[test]
fn different_parts_in_different_files_merge_quietly() {
    let files = [
        ("a.csv", "id,1a,1b,2a\n0012345,1,,\n"),
        ("b.csv", "id,1a,2a\n0012345,,2\n"),
    ];
    let inbox = Tray::of(&files).read();

    assert_eq!(answers(&inbox)[0], "1a=1 2a=2");
    assert_eq!(inbox.warnings, [""; 0]);
}

#[test]
fn late_answers_are_left_out_and_zones_are_honoured() {
    let text =
        "time,id,1a\n2026-11-26T08:00:59Z,0012345,prompt\n2026-11-26T08:01:00Z,0012345,late\n";

    let inbox = Tray::table(text).due("2026-11-26 17:00+09:00").read();
    assert_eq!(answers(&inbox)[0], "1a=prompt");
    assert_warns(
        &inbox,
        "row 3: left out, because the answers of 0012345 are late",
    );

    let mut zoneless = Tray::table(text).due("2026-11-26 17:00");
    assert_warns(&zoneless.read(), "--time-zone");
    zoneless.options.time_zone = parse_time_zone("+9").ok();
    zoneless.flags.time_zone = zoneless.options.time_zone;
    assert_eq!(zoneless.first(), "1a=prompt");

    assert_eq!(Tray::table(text).due("2026-11-26").first(), "1a=late");
}

#[test]
fn an_ambiguous_date_is_refused_only_where_it_matters() {
    let matters = "time,id,1a\n3/4/2026 9:00,0012345,x\n4/3/2026 9:00,0012345,y\n";
    let mut tray = Tray::table(matters);
    tray.assert_refused("either 2026-03-04 or 2026-04-03", "--date-order");

    tray.flags.date_order = Some(DateOrder::Dmy);
    assert_eq!(tray.first(), "1a=x");

    let settled = format!("{matters}4/13/2026 9:00,0012346,z\n");
    assert_eq!(Tray::table(&settled).first(), "1a=y");

    let one_day = "time,id,1a\n3/4/2026 10:00,0012345,x\n3/4/2026 9:00,0012345,y\n";
    assert_eq!(Tray::table(one_day).first(), "1a=x");
}

#[test]
fn a_time_column_is_found_by_its_heading_or_by_what_it_holds() {
    for heading in [
        "Horodateur",
        "Date Submitted",
        "提出日時",
        "Last modified",
        "Aikaleima",
    ] {
        let text =
            format!("{heading},id,1a\n26.11.2026 16:30,0012345,1\n26.11.2026 17:30,0012346,1\n");
        assert_eq!(counted(&text), [true, false], "{heading}");
    }
}

#[test]
fn a_date_and_a_time_of_day_may_have_a_column_each() {
    for headings in ["Date,Time", "提出日,時刻", "Fecha,Hora", "Päivä,Klo"] {
        let text = format!(
            "id,{headings},1a\n0012345,11/26/2026,4:30 PM,1\n0012346,11/26/2026,8:06 PM,1\n"
        );
        assert_eq!(counted(&text), [true, false], "{headings}");
    }
}

#[test]
fn a_response_edited_after_the_deadline_is_late() {
    let text = "ID,Start time,Completion time,Email,Name,Last modified time,1a\n\
                1,11/26/26 9:00,11/26/26 9:10,s1@example.edu,,,1\n\
                2,11/26/26 9:00,11/26/26 9:10,s2@example.edu,,11/27/26 8:00,1\n";
    assert_eq!(counted(text), [true, false]);
}

#[test]
fn two_unknown_columns_of_times_are_refused_where_there_is_a_deadline() {
    let text = "id,Alku,Loppu,1a\n0012345,2026-11-26 16:00,2026-11-26 18:00,1\n";
    assert_eq!(Tray::table(text).first(), "1a=1");

    let mut tray = Tray::table(text).due("2026-11-26 17:00");
    tray.assert_refused("which of `Alku`, `Loppu`", "--time-column");

    tray.flags.time_column = Some("Loppu".into());
    assert_eq!(tray.first(), "-");
}

#[test]
fn a_flagged_deadline_that_can_do_nothing_is_refused() {
    let mut tray =
        Tray::table("Student ID,Start time,1a\n0012345,2026-11-26 9:00,1\n").due("2026-11-26");
    tray.assert_refused("--deadline cannot be applied", "--accept-untimed");

    tray.options.accept_untimed = true;
    assert_eq!(tray.first(), "1a=1");
}

#[test]
fn the_assignments_deadline_grades_untimed_files_with_a_warning_first() {
    let mut tray = Tray::table("id,1a,Remarks\n0012345,1,none\n").due("2026-11-26");
    tray.options.assignment_deadline = tray.options.deadline.take();
    let inbox = tray.read();

    assert_eq!(answers(&inbox)[0], "1a=1");
    assert!(inbox.warnings[0].starts_with("a.csv: THE DEADLINE WAS NOT APPLIED"));
}

#[test]
fn a_date_alone_on_the_day_of_the_deadline_is_reported() {
    let tray = Tray::table("id,Date,1a\n0012345,2026-11-26,1\n").due("2026-11-26 17:00");
    assert_warns(&tray.read(), "no time of day");
}
