//! What each site gives marks for.

use super::{KINDS_AT_200_KN, exported, gaps};
use crate::export_sites::{Gap, canvas, moodle};

#[test]
fn moodle_marks_the_key_alternatives_and_mistakes_as_grading_does() {
    let scratch = exported(KINDS_AT_200_KN, 1).scratch;
    let force = &gaps(moodle(&scratch))[0];

    let cases = [
        (198.0, 1.0, ""),
        (197.99, 0.0, ""),
        (202.0, 1.0, ""),
        (202.01, 0.0, "Nearly."),
        (222.2, 1.0, "Also accepted."),
        (222.3, 0.0, ""),
        (101.0, 0.25, "You halved it."),
        (101.1, 0.0, ""),
    ];
    for (typed, credit, feedback) in cases {
        assert_eq!(force.mark(typed), (credit, feedback), "{typed}");
    }

    // The mistake that stays within the key's tolerance has no answer of its own.
    let feedback: Vec<_> = force
        .answers
        .iter()
        .map(|answer| &answer.feedback)
        .collect();
    assert_eq!(
        feedback,
        ["", "Also accepted.", "You halved it.", "Nearly."]
    );
}

#[test]
fn canvas_accepts_alternatives_and_never_a_mistake() {
    let scratch = exported(KINDS_AT_200_KN, 1).scratch;
    let force = &gaps(canvas(&scratch))[0];

    let typed = [198.0, 197.99, 202.0, 202.01, 222.2, 222.3, 100.0];
    let credits = typed.map(|typed| force.credit(typed));

    assert_eq!(credits, [1.0, 0.0, 1.0, 0.0, 1.0, 0.0, 0.0]);
}

#[test]
fn a_small_number_survives_the_four_decimals_of_canvas() {
    let export = exported(KINDS_AT_200_KN, 1);
    let question = &canvas(&export.scratch)[1].questions[0];

    let text = &question.text;
    assert!(
        text.contains(r"in multiples of \(10^{-6}\,\mathrm{m"),
        "{text}"
    );

    let found = [0.0, 3.464e-6, 3.465e-6, 3.535e-6, 3.536e-6];
    let credits = found.map(|found| question.gaps[0].credit(found));
    assert_eq!(credits, [0.0, 0.0, 1.0, 1.0, 0.0]);

    let report = export.canvas_report;
    assert!(report.contains("four decimals (1b)"), "{report}");
}

#[test]
fn a_canvas_item_repeats_the_statement_and_the_earlier_prompts() {
    let scratch = exported(KINDS_AT_200_KN, 1).scratch;
    let second_part = &canvas(&scratch)[1].questions[0].text;

    assert!(second_part.contains("Repeat"), "{second_part}");
    assert!(second_part.contains("1a Force"), "{second_part}");
}

#[test]
fn absolute_tolerances_and_significant_figures_keep_their_bounds() {
    let scratch = exported("[probe.yaml]", 1).scratch;
    let bounds = [(1, 248.0, 252.0), (2, 11.8, 12.4), (7, 1.035, 1.049)];

    for gaps in [gaps(moodle(&scratch)), gaps(canvas(&scratch))] {
        for (part, low, high) in bounds {
            let typed = [low - 0.001, low, high, high + 0.001];
            let credits = typed.map(|typed| gaps[part].credit(typed));
            assert_eq!(credits, [0.0, 1.0, 1.0, 0.0], "part {part}");
        }
    }
}

/// The choices all differ, and the one that shows `halved` is marked as that mistake.
fn assert_offers_the_mistake(gap: &Gap, halved: &str, credit: f64) {
    assert_eq!(gap.distinct_choices().len(), gap.answers.len());

    let mut answers = gap.answers.iter();
    let mistake = answers
        .find(|answer| answer.shown().contains(halved))
        .expect(halved);

    assert_eq!(mistake.credit, credit);
    assert_eq!(mistake.feedback, "You halved it.");
}

fn assert_offers_none(gap: &Gap, unwanted: &[&str]) {
    for choice in gap.distinct_choices() {
        assert!(
            !unwanted.iter().any(|text| choice.contains(text)),
            "{choice}"
        );
    }
}

#[test]
fn distractors_come_from_mistakes_and_none_is_right() {
    let scratch = exported(KINDS_AT_200_KN, 1).scratch;

    for (pools, credit) in [(moodle(&scratch), 0.25), (canvas(&scratch), 0.0)] {
        let [_, _, order, state, span] = &gaps(pools)[..] else {
            panic!("expected five gaps")
        };

        // Tied labels may stand either way round.
        assert_eq!(order.answers.len(), 5);
        assert_eq!(order.right(), ["A = B > C"]);
        assert_offers_none(order, &["A > B > C", "B > A > C", "B = A > C"]);
        assert_offers_the_mistake(order, "B > C > A", credit);

        assert_eq!(state.right(), ["(1) Stable"]);
        assert_offers_the_mistake(state, "Unstable", credit);

        // 3.3 l is an alternative.
        assert_eq!(span.answers.len(), 5);
        assert_eq!(span.right().len(), 1);
        assert!(span.right()[0].ends_with(r"= 3 l\)"), "{span:?}");
        assert_offers_none(span, &["33", "3.3"]);
        assert_offers_the_mistake(span, r"\frac{3 l}{2}", credit);
    }
}
