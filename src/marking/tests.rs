//! Marking, from typed text to verdict. The expected values are worked by hand.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::Verdict::{Blank, Carried, Correct, Mistake, Review, Wrong};
use super::*;
use crate::base::{Lang, Wording};

use crate::problem::{DrawKey, Sampler, Template, Tolerance};
use crate::units::{Quantity, Unit};

const TEMPLATE: &str = r#"
format: 1
id: marking
title: Marking
params: {F: 250 kN, c: 4}
symbols: {E: 205 GPa, b: 20 mm, l: 1 m}
statement: Given << F >>.
steps:
  P: {is: F, unit: kN}
  Q: {is: P^2 / (c * 25 * F / 100), unit: kN}
  R: {is: 3 * Q - 2 * P, unit: kN}
  order: {rank: {A: 1, B: 4, C: 3, D: 2}}
  state: {is: 'if(Q > 200 [kN], "stable", "unstable")', options: {stable: {en: It stays up, ja: 安定}, unstable: {en: It falls, ja: 不安定}}}
  I: {is: b^4 / 6}
  Pcr: {is: pi^2 * E * I / (c * l^2)}
ask: {P: {}, Q: {}, R: {}, order: {}, state: {}, I: {}, Pcr: {}}
mistakes:
  no-factor: {with: {c: 1}, credit: 0.25, feedback: 'The factor is << c >>.'}
"#;

struct Bench {
    template: Template,
    terms: Vec<Terms>,
    marking: Marking,
    load: String,
}

impl Bench {
    fn new() -> Self {
        let template = Template::parse("marking.yaml", TEMPLATE).unwrap();
        Self {
            terms: Terms::of(&template, &Tolerance::default()),
            template,
            marking: Marking::default(),
            load: "250 kN".to_owned(),
        }
    }

    fn instance(&self) -> Instance<'_> {
        let mut sampler = Sampler::new(&self.template);
        sampler.set("F", &self.load).unwrap();
        sampler.draw(DrawKey::of_seed("1")).unwrap().instance
    }

    /// The mark of the last of `answers`.
    fn mark(&self, answers: &[(&str, &str)]) -> Mark {
        let steps = self
            .template
            .parts
            .iter()
            .map(|part| self.template.names.name(part.slot))
            .collect::<Vec<_>>();
        let texts = steps.iter().map(|step| {
            answers
                .iter()
                .find(|(name, _)| name == step)
                .map(|(_, text)| (*text).to_owned())
        });
        let marks = Marker {
            instance: &self.instance(),
            terms: &self.terms,
            marking: &self.marking,
        }
        .mark_texts(texts);
        marks[steps
            .iter()
            .position(|step| *step == answers[answers.len() - 1].0)
            .unwrap()]
        .clone()
    }

    #[track_caller]
    fn all(&self, step: &str, verdict: Verdict, texts: &[&str]) {
        for text in texts {
            assert_eq!(self.mark(&[(step, text)]).verdict, verdict, "{text}");
        }
    }
}

#[test]
fn a_number_is_read_however_it_is_written() {
    Bench::new().all(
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
    let bench = Bench::new();
    bench.all(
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
            "250 k N",
            "250 kN (30 tf)",
            "2*125 or P = 250",
            "250,000",
            "-",
            &"9".repeat(600),
        ],
    );
    bench.all("P", Blank, &["", "\u{3000}\t", "\u{200b}"]);
}

#[test]
fn the_decimal_mark_decides_what_a_comma_means() {
    let mut bench = Bench::new();
    bench.marking.decimal = DecimalMark::Comma;
    bench.all("P", Correct, &["250,000", "250.000", "249,6"]);
    bench.all("P", Review, &["250,000 N", "250.000 N"]);
}

#[test]
fn feedback_names_what_is_wrong() {
    let bench = Bench::new();
    for (text, note) in [
        ("250 mm", Note::Dimension),
        ("-250", Note::Sign),
        ("250 N", Note::PowerOfTen(-3)),
        ("254", Note::Near),
        ("99", Note::Nothing),
    ] {
        let mark = bench.mark(&[("P", text)]);
        assert_eq!((mark.verdict, mark.note), (Wrong, note), "{text}");
    }
    let mark = bench.mark(&[("Q", "1000")]);
    assert_eq!(
        (
            mark.verdict,
            mark.points.value(),
            mark.mistake(&bench.template)
        ),
        (Mistake, 0.25, Some("no-factor"))
    );
    assert_eq!(
        mark.feedback(&bench.instance(), Wording::builtin(Lang::En))
            .unwrap(),
        "The factor is $4$."
    );
}

#[test]
fn a_step_that_follows_from_a_possible_wrong_answer_is_carried() {
    let mut bench = Bench::new();
    assert_eq!(bench.mark(&[("P", "200"), ("Q", "160")]).verdict, Carried);
    assert_eq!(
        bench.mark(&[("P", "200"), ("R", "80")]).verdict,
        Carried,
        "through a blank part"
    );
    assert_eq!(bench.mark(&[("P", "200"), ("state", "2")]).verdict, Carried);
    assert_eq!(
        bench
            .mark(&[("I", "b^4/12"), ("Pcr", "pi^2 E b^4/(48 l^2)")])
            .verdict,
        Carried
    );
    for impossible in ["-200", "200 mm", "200 or so"] {
        assert_eq!(
            bench.mark(&[("P", impossible), ("Q", "160")]).verdict,
            Wrong,
            "{impossible}"
        );
    }
    assert_eq!(bench.mark(&[("P", "0"), ("Q", "0")]).verdict, Wrong);
    bench.marking.follow_through = Share::of(1, 2);
    assert_eq!(
        bench.mark(&[("P", "200"), ("Q", "160")]).points.value(),
        0.5
    );
    assert_eq!(
        bench.mark(&[("P", "252"), ("Q", "254.0")]).points.value(),
        1.0,
        "rounding is no error"
    );
}

#[test]
fn a_required_unit_costs_its_penalty() {
    let mut bench = Bench::new();
    bench.marking.unit_penalty = Some(Share::of(1, 4));
    let outcome = |text| {
        (
            bench.mark(&[("P", text)]).verdict,
            bench.mark(&[("P", text)]).points.value(),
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
    let mut bench = Bench::new();
    bench.all(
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
    bench.all("order", Wrong, &["B>C=D>A", "ADCB", "B>D>C>A"]);
    bench.all(
        "order",
        Review,
        &["B>C<D>A", "B>C>D", "B>C>D>A>B", "B>C>D>E"],
    );
    bench.marking.partial_rankings = true;
    let points = |text| bench.mark(&[("order", text)]).points.value();
    assert_eq!(
        [points("B>D>C>A"), points("ADCB")],
        [0.6667, 0.0],
        "five pairs of six right, less one wrong"
    );
}

#[test]
fn a_choice_is_read_by_number_label_or_text() {
    let bench = Bench::new();
    bench.all(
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
    bench.all("state", Wrong, &["2", "不安定"]);
    bench.all(
        "state",
        Review,
        &["3", "1, 2", "12", "(1) It falls", "maybe", "0"],
    );
}

#[test]
fn a_formula_is_read_with_implied_products_but_never_guessed() {
    let bench = Bench::new();
    bench.all(
        "Pcr",
        Correct,
        &[
            "Pcr = π²Eb⁴/(24ℓ²)",
            "(1/24) pi^2 E b^4 l^-2",
            "pi**2*E*b**4/24/l**2",
            r"$\frac{\pi^2 E b^4}{24 l^2}$",
            "0.411Eb^4/L^2",
            "π2Eb4/(24l2)",
            "E(πb²/l)²/24",
            "Pcr = π²EI/(2l)² = π²Eb⁴/(24l²)",
            "Pi^2 x E x b^4 / (24 x l^2)",
        ],
    );
    bench.all(
        "Pcr",
        Review,
        &[
            "π²Eb⁴/24l²",
            "π²EI/(4l²)",
            "π²Eb⁴/(6L²)",
            "π²Eb⁴/(24l²",
            "2 4",
        ],
    );
    bench.all(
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

fn seeded() -> Config {
    Config {
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    }
}

#[test]
fn any_printed_key_reads_back_as_correct_in_any_unit() {
    let units = prop::sample::select(vec![
        ("N", 1.0),
        ("kN", 1e3),
        ("MN", 1e6),
        ("kgf", 9.80665),
        ("tf", 9806.65),
        ("lbf", 4.448_221_6),
        ("kip", 4_448.221_6),
    ]);
    let bench = std::cell::RefCell::new(Bench::new());
    proptest!(seeded(), |(digits in 1_000..10_000_i32, power in -9..9_i32, negative: bool, (unit, size) in units, comma: bool)| {
        let mut bench = bench.borrow_mut();
        bench.load = format!("{}{digits}e{power} N", if negative { "-" } else { "" });
        bench.marking.decimal = if comma { DecimalMark::Comma } else { DecimalMark::Point };
        let newtons: f64 = bench.load.trim_end_matches(" N").parse().unwrap();
        let printed = Quantity::rounded(newtons, &Unit::parse(unit).unwrap(), 4);
        let key = bench.instance().typed_key(&bench.template.parts[0], &Tolerance::default()).unwrap();
        bench.all("P", Correct, &[&key, &printed.to_string(), &printed.pretty(), &format!("{:e} {unit}", newtons / size)]);
    });
}

#[test]
fn no_text_panics_a_reader() {
    let bench = Bench::new();
    let near_misses =
        r"([0-9]{1,4}|[-+*/^.,'() =<>eE×⁻²½√πEblABCDkNm髙]|10\^|\\frac\{|\}|pi|sqrt){0,24}";
    proptest!(seeded(), |(text in prop_oneof![near_misses, r"\PC{0,30}"])| {
        for step in ["P", "order", "state", "Pcr"] {
            let mark = bench.mark(&[(step, &text)]);
            prop_assert!(mark.points <= mark.max);
        }
    });
}
