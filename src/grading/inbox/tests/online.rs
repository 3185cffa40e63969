//! Which of a student's hand-ins through the server count.

use super::support::{FIRST_SHEET_CODE, Tray};
use crate::grading::inbox::{self, Class, HandIn, Submission, Time};
use crate::marking::RawAnswer;

/// The first student's submission, from answers to 1a at these times of the deadline's day.
fn submission(answers: &[(&str, &str)]) -> Submission {
    let mut tray = Tray::of(&[]).due("2026-11-26 17:00 +09:00");
    tray.options.late = serde_json::from_str(r#"{"penalty": 0.1, "per": "hour"}"#).unwrap();

    let mut hand_ins = Vec::new();
    for (number, (clock, answer)) in (1..).zip(answers) {
        hand_ins.push(HandIn {
            number,
            receipt: number.to_string(),
            time: Time::parse_deadline(&format!("2026-11-26 {clock} +09:00")).unwrap(),
            sheet_code: FIRST_SHEET_CODE.to_owned(),
            answers: [("1a".to_owned(), (*answer).to_owned())].into(),
        });
    }

    let class = Class {
        students: &tray.students,
        parts: &tray.parts,
        sheet_codes: &[],
    };
    let of_class = vec![(0, hand_ins.iter().collect())];
    let mut read = inbox::read(Vec::new(), &of_class, &class, &tray.options).unwrap();
    read.submissions.remove(0).unwrap()
}

/// Each answer that could count with its periods of lateness, latest first.
fn stages(latest: &Submission) -> Vec<String> {
    let stages = std::iter::successors(Some(latest), |it| it.less_late.as_deref());
    stages
        .map(|it| format!("{} {}", it.answers["1a"], it.periods_late))
        .collect()
}

#[test]
fn the_last_hand_in_of_each_period_can_count() {
    let latest = submission(&[
        ("16:00:00", "a"),
        ("17:00:59", "b"),
        ("17:01:00", "c"),
        ("17:30:00", "d"),
        ("19:30:00", "e"),
    ]);

    assert_eq!(stages(&latest), ["e 3", "d 1", "b 0"]);
}

#[test]
fn the_last_hand_in_counts_although_the_clock_was_put_back_before_it() {
    let latest = submission(&[("18:00:00", "a"), ("16:00:00", "b")]);

    assert_eq!(stages(&latest), ["b 0"]);
}

#[test]
fn an_answer_is_not_taken_for_a_spreadsheets_doing() {
    let latest = submission(&[("16:00:00", "2-Jan")]);

    assert_eq!(latest.answers["1a"], RawAnswer::Text("2-Jan".to_owned()));
}
