//! Templates, instances, marks and errors.

use std::collections::HashSet;
use std::panic::{RefUnwindSafe, UnwindSafe};

use strutset::units::Quantity;
use strutset::{Error, Instance, Lang, Mark, Points, Result, Template, Verdict};

use crate::assert_near;

const DOUBLING: &str = "
format: 1
id: doubling
title: {en: Doubling, ja: 二倍}
params: {P: {from: 1, to: 99, step: 1, unit: kN}}
statement: Double << P >>.
steps: {Q: {is: 2 * P, unit: kN}}
ask: {Q: {points: 2}}
";

#[test]
fn a_template_comes_from_the_bank_a_file_or_a_text() -> Result<()> {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/fixtures/round-strut.yaml"
    );
    assert_eq!(Template::load(path)?.id(), "round-strut");
    assert_eq!(
        Template::built_in("euler-rectangle")?.id(),
        "euler-rectangle"
    );

    let template = Template::parse("doubling.yaml", DOUBLING)?;
    assert_eq!(
        [Lang::En, Lang::Ja].map(|lang| template.title(lang)),
        ["Doubling", "二倍"]
    );

    // A function pointer pins the argument's type, which a generic parameter would change.
    let title: for<'a> fn(&'a Template, Lang) -> &'a str = Template::title;
    assert_eq!(title(&template, Default::default()), "Doubling");
    Ok(())
}

#[test]
fn an_instance_is_drawn_read_and_marked() -> Result<()> {
    let template = Template::parse("doubling.yaml", DOUBLING)?;
    let drawn: Instance<'_> = template.draw("seed", "0012345")?;
    assert_eq!(drawn.si("Q")?, drawn.si("P")?.map(|load| 2.0 * load));

    let solved = template.solve(&[("P", "21 kN")])?;
    solved.verify()?;
    assert_eq!(solved.text("Q")?, "42.00 kN");

    let marks: Vec<Mark> = solved.mark(&[("Q", "42000 N")])?;
    let Mark {
        verdict,
        points,
        max,
        ..
    } = marks[0].clone();
    assert_eq!(
        (verdict, points.value(), max.value()),
        (Verdict::Correct, 2.0, 2.0)
    );
    assert_ne!(marks, solved.mark(&[("Q", "41 kN")])?);
    Ok(())
}

#[test]
fn points_add_up_and_go_through_json() {
    let half: Points = serde_json::from_str("0.5").unwrap();
    let one: Points = [half, half].into_iter().sum();
    assert!(one == half + half && one - half == half && Points::default() < half);
    assert_eq!(half.max(one).to_string(), "1");
    assert_eq!(serde_json::to_string(&[half, one]).unwrap(), "[0.5,1]");
}

#[test]
fn verdicts_keep_their_names_and_order() {
    use Verdict::{Blank, Carried, Correct, Mistake, Review, Wrong};
    let verdicts = [Blank, Correct, Carried, Mistake, Review, Wrong];
    let names = ["blank", "correct", "carried", "mistake", "review", "wrong"];

    assert!(verdicts.is_sorted() && Blank.cmp(&Wrong).is_lt());
    assert_eq!(verdicts.map(Verdict::name), names);
    assert_eq!(serde_json::json!(verdicts), serde_json::json!(names));
}

#[test]
fn a_language_is_a_code_a_flag_and_a_schema() {
    let langs: HashSet<Lang> = serde_json::from_str(r#"["en", "ja"]"#).unwrap();
    assert_eq!(langs, HashSet::from([Lang::default(), Lang::Ja]));
    assert_eq!(serde_json::json!(Lang::Ja), Lang::Ja.code());
    assert_eq!(
        <Lang as clap::ValueEnum>::value_variants(),
        [Lang::En, Lang::Ja]
    );
    assert_eq!(<Lang as schemars::JsonSchema>::schema_name(), "Lang");
}

#[test]
fn an_error_has_a_cause_a_remedy_and_a_place() {
    let error: Error = Template::parse("t.yaml", &DOUBLING.replace("2 * P", "2 * p")).unwrap_err();
    assert_eq!(error.message(), error.to_string());
    assert!(
        error.remedy().is_some_and(|remedy| remedy.contains("`P`")),
        "{error:?}"
    );
    assert_eq!(miette::Diagnostic::labels(&error).unwrap().count(), 1);

    let boxed: Box<dyn std::error::Error + Send + Sync> = Box::new(error.clone());
    assert_eq!(boxed.to_string(), error.message());
}

#[test]
fn a_quantity_is_read_and_printed() -> Result<(), Error> {
    let modulus: Quantity = "205 GPa".parse()?;
    assert_near(modulus.si(), 205e9);
    assert_eq!(modulus.to_string().parse::<Quantity>()?, modulus.clone());
    Ok(())
}

/// Compiles only while these can be shared between threads.
const _: () = {
    const fn shared<T: Send + Sync + Unpin + std::fmt::Debug>() {}
    const fn plain<T: UnwindSafe + RefUnwindSafe>() {}
    shared::<(Template, Instance<'static>, Mark, Error, Quantity)>();
    plain::<(Mark, Error, Quantity)>();
};
