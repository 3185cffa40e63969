use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::table::Value;

fn read(text: &str) -> Option<String> {
    let orders = [DateOrder::Mdy, DateOrder::Dmy];
    let time = WrittenTime::of(&Value::from_text(text), &orders, None)?;
    Some(time.certain()?.to_string())
}

#[test]
fn times_are_read_as_each_system_and_language_writes_them() {
    for text in [
        "11/26/2026 13:05:00",
        "Thursday, 26 November 2026, 1:05 PM",
        "Nov 26, 2026 1:05pm",
        "2026年 11月 26日(木曜日) 午後1時05分",
        "令和8年11月26日 13:05",
        "26.11.2026 13:05",
        "26/11/2026 13.05.00",
        "Donnerstag, 26. November 2026, 13:05 Uhr",
        "jeudi 26 novembre 2026 à 13h05",
        "26 de noviembre de 2026, 1:05 p. m.",
        "2026/11/26 下午1:05:00",
        "2026. 11. 26 오후 1:05:00",
        "26/11/2026 1:05:00 μ.μ.",
        "2026/11/26 1:05:00 nachm.",
    ] {
        assert_eq!(read(text).as_deref(), Some("2026-11-26 13:05:00"), "{text}");
    }
}

#[test]
fn zones_and_the_hour_of_twelve_are_kept() {
    for (text, expected) in [
        ("2024/12/22 12:49:31 AM GMT+8", "2024-12-22 00:49:31+08:00"),
        (
            "2026/11/26 12:05:00 p.\u{a0}m. GMT-5",
            "2026-11-26 12:05:00-05:00",
        ),
        ("2026-11-26T13:05:00.250-0330", "2026-11-26 13:05:00-03:30"),
        ("Samstag, 28. März 2026, 12:30", "2026-03-28 12:30:00"),
        ("mar. 24 nov. 2026 09:00 CET", "2026-11-24 09:00:00+01:00"),
        ("2026-11-26 09:00 BST", "2026-11-26 09:00:00"),
    ] {
        assert_eq!(read(text).as_deref(), Some(expected));
    }
}

#[test]
fn an_unknown_word_that_may_mean_afternoon_makes_a_time_unreadable() {
    assert_eq!(read("2026/11/26 4:30:00 CH GMT+7"), None);
    assert_eq!(read("2026/11/26 4:30:00 หลังเที่ยง"), None);
}

#[test]
fn a_deadline_is_the_end_of_what_it_names() {
    for (text, expected) in [
        ("2026-11-26", "2026-11-26 23:59:59"),
        ("2026-11-26 +09:00", "2026-11-26 23:59:59+09:00"),
        ("2026-11-26+09:00", "2026-11-26 23:59:59+09:00"),
        ("2026-11-26 -05:00", "2026-11-26 23:59:59-05:00"),
        ("26 Nov 2026 JST", "2026-11-26 23:59:59+09:00"),
        ("2026-11-26 17:00", "2026-11-26 17:00:59"),
        ("2026-11-26 17:00:00 -5", "2026-11-26 17:00:00-05:00"),
    ] {
        assert_eq!(Time::parse_deadline(text).unwrap().to_string(), expected);
    }
}

#[test]
fn an_unclear_deadline_is_refused() {
    for text in [
        "3/4/2026",
        "tomorrow",
        "2026-02-30",
        "2026-11-26 17:00 Tokyo",
        "2026-11-26 5pm",
    ] {
        let error = Time::parse_deadline(text).unwrap_err();
        assert!(error.message().ends_with(&format!("found `{text}`")));
    }
}

#[test]
fn a_workbooks_date_and_time_of_day_are_joined() {
    let date = Value::Date("2026-11-26T00:00:00".parse().unwrap());
    let as_date = Value::Date("1899-12-31T18:00:00".parse().unwrap());

    for time in [as_date, Value::Number(0.75)] {
        assert!(is_time_of_day(&time));
        assert_eq!(
            join_date_and_time(&date, &time).text(),
            "2026-11-26 18:00:00"
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn whatever_is_read_as_a_deadline_prints_as_one(
        text in "2026-11-26( |T)(pm|[0-9]{1,2}|[:.+h時é z-]){0,8}",
    ) {
        if let Ok(time) = Time::parse_deadline(&text) {
            prop_assert_eq!(Time::parse_deadline(&time.to_string()).ok(), Some(time));
        }
    }
}
