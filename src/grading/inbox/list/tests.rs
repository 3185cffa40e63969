use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::base::sweep::quick_or_full;
use crate::grading::inbox::tests::support::{Tray, answers, assert_warns};

fn own_file(text: &str) -> Tray {
    Tray::of(&[("0012345.txt", text)])
}

#[test]
fn a_label_is_read_however_it_is_set_off() {
    let spellings = "1#: |1# |1#) |(1#) |1#. |1#.|1# = |1(#) |1 (#) |1-#: |1.# |1. #) |Q1#: |[1#] |\
        - 1#: |**1#:** |1# - |1#,|1#\t|1#;|Problem 1, part #: |問1(#) |１#：|1#:\n|Answer 1#: ";

    for spelling in spellings.split('|') {
        let (first, second) = (spelling.replace('#', "a"), spelling.replace('#', "b"));
        let text = format!("{first}250 kN\n{second}3.5×10⁶\n");
        assert_eq!(own_file(&text).first(), "1a=250 kN 1b=3.5×10⁶", "{text}");
    }
}

#[test]
fn parts_may_stand_below_the_heading_of_their_problem() {
    for text in [
        "Problem 1\n(a) 250\n(b) 3\n\nProblem 2\n(a) 100",
        "## Problem 1: Euler column\na) 250\nb) 3\n## Problem 2: Truss\n100",
        "1.\na. 250\nb. 3\n2. 100",
        "1. (a) 250 (b) 3\n2. (a) 100",
        "問1\n(1) 250\n(2) 3\n問2\n① 100",
        "1(a) 250\n (b) 3\n2) 100",
        "1a: 250, 1b: 3; 2a: 100",
        "1-1 250\n1.2 3\nQ2: 100",
        "<ol><li><ol><li>250</li><li>3</li></ol></li><li><p>100</p></li></ol>",
        "<table><tr><td><p>1a</p><td>250<tr><td>1b<td>3<tr><td>2a<td>100</table>",
    ] {
        assert_eq!(own_file(text).first(), "1a=250 1b=3 2a=100", "{text}");
    }
}

#[test]
fn a_page_needs_no_tag_at_its_start() {
    let files = [("0012345.html", "1a: 250<br>1b: 10<sup>6</sup>")];
    assert_eq!(Tray::of(&files).first(), "1a=250 1b=10⁶");
}

#[test]
fn greetings_and_closing_lines_are_passed_over() {
    for closing in [
        "Thanks!",
        "A. Student",
        "以上",
        "2nd year, 3 hours spent",
        "0012345 Ann",
        "26 Nov 2026",
        "Sent from my phone 12",
    ] {
        let text = format!("Homework 3\nDear Sir, here it is:\n\n1a: 250\n1b: 3\n{closing}\n");
        assert_eq!(own_file(&text).first(), "1a=250 1b=3", "{closing}");
    }
}

#[test]
fn an_answer_keeps_its_signs_and_what_only_looks_like_a_label() {
    for answer in [
        "-80 kN",
        "249,6",
        "250, 260",
        "(a) > (b) > (c)",
        "2a",
        "b",
        "5'-6\"",
        "P = 2a",
    ] {
        let text = format!("1a: {answer}\n2a {answer}\n");
        assert_eq!(own_file(&text).first(), format!("1a={answer} 2a={answer}"));
    }
    assert_eq!(own_file("1a:\n(b)\n2. (a)\n").first(), "1a=(b) 2a=(a)");
}

#[test]
fn a_line_that_may_change_the_answer_stays_with_it() {
    for (text, answer) in [
        ("1a: P = π²EI/L²\n= 250 kN", "1a=P = π²EI/L² = 250 kN"),
        ("1a: 250\nor 260", "1a=250 or 260"),
        ("1a: 250\n1.2 kN", "1a=250; 1.2 kN"),
        ("1a: I = 3 cm4\nP2 = 250 kN", "1a=I = 3 cm4; P2 = 250 kN"),
        ("1a: 250\n1a: 260", "1a?TwoColumns"),
    ] {
        assert_eq!(own_file(text).first(), answer);
    }
}

#[test]
fn a_line_with_a_number_that_was_not_read_is_reported() {
    let inbox = own_file("1a: 250\nSorry, I meant 260\n1b: 3").read();
    assert_warns(&inbox, "0012345.txt, line 2: not read");
}

#[test]
fn numbers_that_run_past_the_problems_are_not_taken_for_problems() {
    own_file("1. 250\n2. 3\n3. 100").assert_refused("no column of answers", "--column");
}

#[test]
fn a_label_may_state_the_unit() {
    let text = "1a [N]: 250\n1b) Second moment (10^6 mm^4): 3.5\n2a: 100\n2a unit: MN";
    assert_eq!(
        own_file(text).first(),
        "1a=250 N 1b=3.5×10^6 mm^4 2a=100 MN"
    );
    assert_eq!(
        own_file("\"1a\",\"2,5\",kN\n1b,3,\n").first(),
        "1a=2,5 kN 1b=3"
    );
}

#[test]
fn a_line_may_say_whose_answers_they_are() {
    for line in [
        "Student ID: 0012346",
        "学籍番号　0012346",
        "ID,0012346",
        "0012346 Bob Sample",
        "Name: Bob, ID: 0012346",
        "Email: s2@example.edu",
    ] {
        let inbox = Tray::of(&[("hw.txt", &format!("{line}\n1a,250\n"))]).read();
        assert_eq!(answers(&inbox)[1], "1a=250", "{line}");
    }
    Tray::of(&[("hw.txt", "1a: 250")]).assert_refused("whose it is", "student's number");
}

#[test]
fn a_unit_alone_on_the_next_line_joins_its_number() {
    for (text, answer) in [
        ("1a: 250\nN", "1a=250 N"),
        ("1a:\nP = 2.5e5\n[N]", "1a=P = 2.5e5 N"),
        ("1a [N]: 250\nKN.", "1a=250 kN"),
        ("1a: 250\nmm", "1a=250 mm"),
        ("1b: 171\ncm⁴", "1b=171 cm^4"),
        ("1b: 3.5\n×10^6 mm4", "1b=3.5×10^6 mm^4"),
    ] {
        assert_eq!(own_file(text).first(), answer);
    }
}

#[test]
fn a_unit_below_another_or_one_that_may_be_a_signature_is_reported() {
    for (text, answer) in [
        ("1a: 250\nDan", "1a=250"),
        ("1a: 250\nK", "1a=250"),
        ("1a: 250 kN\nN", "1a=250 kN"),
        ("1b: 3 cm4\nmm4", "1b=3 cm4"),
    ] {
        let inbox = own_file(text).read();

        assert_eq!(answers(&inbox)[0], answer);
        assert_warns(&inbox, "line 2: not read");
    }
}

#[test]
fn a_later_correction_sends_its_part_to_review() {
    for line in [
        "Actually 1a should be 260 kN",
        "P.S. please change 1(a) to 260",
        "Actually 1a = 260",
        "For part a I get 260",
        "Please ignore 1a!",
        "Sorry, I meant 260 kN",
        "すみません、１ａは260です",
    ] {
        let text = format!("1a: 250\n1b: 3\n\n{line}");
        assert_eq!(own_file(&text).first(), "1a?TwoColumns 1b=3", "{line}");
    }

    let unnamed = own_file("1a: 250\n1b: 3\nOops, 4\n2a: 100");
    assert_eq!(unnamed.first(), "1a=250 1b?TwoColumns 2a=100");
}

#[test]
fn a_line_that_only_cites_a_part_corrects_nothing() {
    for (line, answer) in [
        ("I found 1a hard", "1a=250 1b=3"),
        ("Sorry for being 2 days late", "1a=250 1b=3"),
        ("I gave up on 2a after 3 hours", "1a=250 1b=3"),
        ("using 1a, I = 4", "1a=250 1b=3; using 1a, I = 4"),
    ] {
        let text = format!("1a: 250\n1b: 3\n{line}");
        assert_eq!(own_file(&text).first(), answer);
    }
}

#[test]
fn a_mail_is_its_senders() {
    for headers in [
        "From: Bob Sample <s2@example.edu>\nTo: s1@example.edu\nSubject: Help from 0012345",
        "From: \"Sample, Bob\" <S2@example.edu>\nDate: Thu, 26 Nov 2026 16:00:00 +0900",
        "差出人: Bob [mailto:s2@example.edu]",
        "Email: Bob <s2@example.edu>",
        "From: Bob <bob@home.example>\nCc: s1@example.edu\nSubject: Homework of 0012346",
    ] {
        let text = format!("{headers}\n\n1a: 250\n\nFrom: s3@example.edu\n");
        let inbox = Tray::of(&[("hw.eml", &text)]).read();
        assert_eq!(answers(&inbox), ["-", "1a=250", "-", "-"], "{headers}");
    }

    let stranger = "From: bob@home.example\nTo: s1@example.edu\n\n1a: 250";
    let inbox = Tray::of(&[("hw.eml", stranger)]).read();
    assert_warns(&inbox, "`bob@home.example` is not on the roster");
}

#[test]
fn a_mail_whose_text_is_still_encoded_is_refused() {
    let headers = "From: s1@example.edu\nContent-Transfer-Encoding: quoted-printable\n\n";

    own_file(&format!("{headers}1b: 3.5=C3=9710^6")).assert_refused("encoded", "save it as text");
    assert_eq!(own_file(&format!("{headers}1a: 250")).first(), "1a=250");
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        cases: quick_or_full(200, 1000),
        ..Default::default()
    })]

    #[test]
    fn no_text_reaches_another_student(
        text in "(1a|Problem |part |<p>|<sup>|<li>|<td>|[12ab問()【】İé①:=.,*# \t\n-]){0,24}",
    ) {
        let files = [("0012346.txt", &*text), ("0012345.txt", "2a: 7")];
        prop_assert_eq!(Tray::of(&files).first(), "2a=7");
    }
}
