//! Each kind of answer, by itself.

use super::Fixture;
use crate::base::{Lang, Wording};
use crate::marking::Verdict::{Blank, Correct, Mistake, Review, Wrong};
use crate::marking::{DecimalMark, Note};
use crate::problem::Share;

#[test]
fn a_number_is_read_however_it_is_written() {
    Fixture::new().all(
        "P",
        Correct,
        &[
            "+250",
            "250.",
            "250.0 kN.",
            "２．５×１０＾５Ｎ",
            "2.5 x 10^5 N",
            "2,5·10⁵ N",
            "2.5E+05 N",
            "2.5 * 10^(5) N",
            "25000000e-2 N",
            "250 000 N",
            "250'000 N",
            "250.000,0 N",
            "500/2",
            "1/4 MN",
            "¼ MN",
            "Pcr ≈ 250 (kN)",
            "P_cr=250【kN】",
            "約250kN",
            "250 kn",
            "P = F = 250000 N = 250 kN",
            "250 k N",
            "250 kilonewtons",
            "250キロニュートン",
            "答え：250 kNです。",
            "=250",
            "56200 lb",
            "79.6π",
            "177√2",
            "0.5×500 = 250",
            "250 kN (25.5 tf)",
            r"$2.5\times10^{5}$ N",
            "25万N",
            "P ≥ 250",
        ],
    );
}

#[test]
fn what_is_ambiguous_goes_to_review() {
    let fixture = Fixture::new();
    fixture.all(
        "P",
        Review,
        &[
            "250-260",
            "250 260",
            "250, 260",
            "250 = 260",
            "P = 250 or P = 260",
            "250 ± 5",
            "<250",
            "0.25 mn",
            "25.5 t",
            "2.5*105 N",
            "250?",
            "(250)",
            "2.5e5.5 N",
            "1/0",
            "inf",
            "250 kN 260 kN",
            "2,50,0",
            "250.000 N",
            "250 k",
            "250 kN (30 tf)",
            "2*125 or P = 250",
            "250,000",
            "-",
            &"9".repeat(600),
        ],
    );
    fixture.all("P", Blank, &["", "\u{3000}\t", "\u{200b}"]);
}

#[test]
fn the_decimal_mark_decides_what_a_comma_means() {
    let mut fixture = Fixture::new();
    fixture.marking.decimal = DecimalMark::Comma;
    fixture.all("P", Correct, &["250,000", "250.000", "249,6"]);
    fixture.all("P", Review, &["250,000 N", "250.000 N"]);
}

#[test]
fn feedback_names_what_is_wrong() {
    let fixture = Fixture::new();
    for (text, note) in [
        ("250 mm", Note::Dimension),
        ("-250", Note::Sign),
        ("250 N", Note::PowerOfTen(-3)),
        ("254", Note::Near),
        ("99", Note::Nothing),
    ] {
        let mark = fixture.mark(&[("P", text)]);
        assert_eq!((mark.verdict, mark.note), (Wrong, note), "{text}");
    }
    let mark = fixture.mark(&[("Q", "1000")]);
    assert_eq!(
        (
            mark.verdict,
            mark.points.value(),
            mark.mistake(&fixture.template)
        ),
        (Mistake, 0.25, Some("no-factor"))
    );
    assert_eq!(
        mark.feedback(&fixture.instance(), Wording::builtin(Lang::En))
            .unwrap(),
        "The factor is $4$."
    );
}

#[test]
fn a_required_unit_costs_its_penalty() {
    let mut fixture = Fixture::new();
    fixture.marking.unit_penalty = Some(Share::of(1, 4));
    let outcome = |text| {
        (
            fixture.mark(&[("P", text)]).verdict,
            fixture.mark(&[("P", text)]).points.value(),
        )
    };
    assert_eq!(
        [
            outcome("250 kN"),
            outcome("250"),
            outcome("250000"),
            outcome("99")
        ],
        [(Correct, 1.0), (Mistake, 0.75), (Review, 0.0), (Wrong, 0.0)]
    );
}

#[test]
fn a_ranking_is_read_in_either_direction() {
    let mut fixture = Fixture::new();
    fixture.all(
        "order",
        Correct,
        &[
            "B>C>D>A",
            "a < d < c < b",
            "BCDA",
            "B, C, D and A",
            "order: B>C>D>A",
            "Column B > Column C > Column D > Column A",
            "B、C、D、A",
            "B→C→D→A",
            "B -> C -> D -> A",
            "P_B > P_C > P_D > P_A",
            "柱B＞柱C＞柱D＞柱A",
        ],
    );
    fixture.all("order", Wrong, &["B>C=D>A", "ADCB", "B>D>C>A"]);
    fixture.all(
        "order",
        Review,
        &["B>C<D>A", "B>C>D", "B>C>D>A>B", "B>C>D>E"],
    );
    fixture.marking.partial_rankings = true;
    let points = |text| fixture.mark(&[("order", text)]).points.value();
    assert_eq!(
        [points("B>D>C>A"), points("ADCB")],
        [0.6667, 0.0],
        "five pairs of six right, less one wrong"
    );
}

#[test]
fn a_choice_is_read_by_number_label_or_text() {
    let fixture = Fixture::new();
    fixture.all(
        "state",
        Correct,
        &[
            "1",
            "（１）",
            "①",
            "1.",
            "Stable",
            "it stays up",
            "安定",
            "(1) It stays up",
        ],
    );
    fixture.all("state", Wrong, &["2", "不安定"]);
    fixture.all(
        "state",
        Review,
        &["3", "1, 2", "12", "(1) It falls", "maybe", "0"],
    );
}

#[test]
fn a_formula_is_read_with_implied_products_but_never_guessed() {
    let fixture = Fixture::new();
    fixture.all(
        "Pcr",
        Correct,
        &[
            "Pcr = π²Eb⁴/(24ℓ²)",
            "(1/24) pi^2 E b^4 l^-2",
            "pi**2*E*b**4/24/l**2",
            r"$\frac{\pi^2 E b^4}{24 l^2}$",
            "π²Eb⁴/24l²",
            "0.411Eb^4/L^2",
            "π2Eb4/(24l2)",
            "E(πb²/l)²/24",
            "Pcr = π²EI/(2l)² = π²Eb⁴/(24l²)",
            "Pi^2 x E x b^4 / (24 x l^2)",
        ],
    );
    fixture.all(
        "Pcr",
        Review,
        &["π²EI/(4l²)", "π²Eb⁴/(6L²)", "π²Eb⁴/(24l²", "2 4"],
    );
    fixture.all(
        "Pcr",
        Wrong,
        &[
            "π²Eb³/(24l)",
            "π²Eb⁴/(12l²)",
            "0",
            "67500",
            "sqrt(-1)*E*b^2",
        ],
    );
}
