//! Values that a text quotes where they cannot simply be put in.

use crate::base::{Lang, Wording};
use crate::problem::Template;

/// The statement as it is filled in, and whether it is thought to leave math open.
fn filled(statement: &str) -> (String, bool) {
    let statement = serde_json::to_string(statement).unwrap();
    let yaml = format!(
        "format: 1\nid: quoting\ntitle: Quoting\nstatement: {statement}\n\
         params: {{L: 3 m, n: 12}}\nsteps: {{x: {{is: n * L}}}}\nask: {{x: {{}}}}\n"
    );
    let template = Template::parse("quoting.yaml", &yaml).unwrap();
    let instance = template.solve(&[]).unwrap();

    let passage = template.statement.versions.get(Lang::En);
    let text = instance.statement(Wording::builtin(Lang::En)).unwrap();
    (text, instance.leaves_math_open(passage))
}

fn assert_filled(cases: &[(&str, &str)]) {
    for &(written, expected) in cases {
        assert_eq!(filled(written), (expected.to_owned(), false), "{written}");
    }
}

#[test]
fn code_and_addresses_hold_no_math() {
    assert_filled(&[
        ("`L = << L >>` is << n >>", "`L = 3 m` is $12$"),
        ("```\ncp $a $b$c\n```", "```\ncp $a $b$c\n```"),
        ("Type\n\n    << n >> $", "Type\n\n    12 $"),
        ("[<< n >>](tables/<< n >>)", "[$12$](tables/12)"),
        ("$ [a](<< L >>) $", r"$[a](3\,\mathrm{m})$"),
        ("[a]\n\n[a]: tables/<< n >>", "[a]\n\n[a]: tables/12"),
        (
            "<https://example.org/<< n >>/>",
            "<https://example.org/12/>",
        ),
    ]);
}

#[test]
fn a_value_steps_out_of_the_words_in_a_formula() {
    assert_filled(&[
        (
            r"$\text{length << L >> or << n >> m}$",
            r"$\text{length }3\,\mathrm{m}\text{ or }12\text{ m}$",
        ),
        (r"$\text{so} << n >>$", r"$\text{so} 12$"),
    ]);
}

#[test]
fn a_value_is_raised_or_lowered_whole() {
    assert_filled(&[(
        "$x^<< n >> y_<< n >> z^{<< n >>}$",
        "$x^{12} y_{12} z^{12}$",
    )]);
}

#[test]
fn a_price_does_not_pair_with_a_value() {
    assert_filled(&[
        ("$5 (<< n >>) or $7", r"\$5 ($12$) or \$7"),
        ("$n = $<< n >>", "$n = 12$"),
    ]);

    // This could as well be math that was left open, so it is still pointed out.
    let (text, is_doubted) = filled("Steel costs $5 and timber $<< n >> a metre.");
    assert_eq!(text, r"Steel costs \$5 and timber \$$12$ a metre.");
    assert!(is_doubted);
}
