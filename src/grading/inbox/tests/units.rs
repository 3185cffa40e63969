use super::support::{Tray, answers, assert_warns};
use crate::grading::inbox::symbol_key;
use crate::units::Dimension;

/// What a bare 3.5 becomes below a heading.
#[track_caller]
fn below(heading: &str) -> String {
    let answer = Tray::table(&format!("id,\"{heading}\"\n0012345,3.5\n")).first();
    answer["1a=".len()..].to_owned()
}

#[test]
fn a_unit_is_found_wherever_a_heading_states_it() {
    let headings = "1a [N]|1a (N)|1a N|1a_N|1a / N|1a: Load in N|1a Load (in N)|\
        1a Load (N) to 3 figures|\
        1a Load in N, to 3 figures|1a 座屈荷重(N) を答えよ|1a 座屈荷重（単位：N）|1a 荷重【N】|\
        1a Load (N, e.g. 1200)|1a Load [N] (e.g. 2.5 kN)|1a L (m) の柱の荷重 (N) を求めよ";

    for heading in headings.split('|') {
        assert_eq!(below(heading), "3.5 N", "{heading}");
    }
    assert_eq!(below("1a 座屈荷重をMN単位で答えよ"), "3.5 MN");
    assert_eq!(below("1a Load MN"), "3.5 MN");
}

#[test]
fn a_number_with_a_remark_takes_the_headings_unit_unless_the_remark_is_its_own() {
    for (typed, read) in [
        ("171 (weak axis)", "171 N (weak axis)"),
        ("171 (C)", "171 N (C)"),
        ("171 (kN)", "171 (kN)"),
        ("171(10^3) N", "171(10^3) N"),
    ] {
        let answer = Tray::table(&format!("id,1a (N)\n0012345,{typed}\n")).first();
        assert_eq!(answer, format!("1a={read}"));
    }
}

#[test]
fn a_scale_multiplies_the_bare_numbers() {
    let headings = "1b (10^6 mm^4)|1b [×10⁶ mm⁴]|1b (x10^6 mm4)|1b (mm^4 ×10^6)|1b I ×10^6 (mm^4)|\
        1b (×10^6) [mm^4]|1b / 10^6 mm^4|1b (1e6 mm^4)|1b in millions of mm^4|1b (10^(6) mm^4)";

    for heading in headings.split('|') {
        assert_eq!(below(heading), "3.5×10^6 mm^4", "{heading}");
    }
    assert_eq!(below("1b (×10^6)"), "3.5×10^6");
    assert_eq!(below("1a (×1000 N)"), "3.5×10^3 N");
}

#[test]
fn an_example_a_symbol_or_a_given_value_is_no_unit() {
    let headings = "1a: factor (K)|1a Load (e.g. 2.5 MN)|1a Load, e.g. 2.5 (MN)|1a 荷重（例：2.5 [N]）|\
        1a Load, for example in MN|1a Load if W = 50 MN|1a Load if W = 2 × 10^3 N|1a Axial force N|\
        1a Load (50 MN)|1a With 50 (MN) acting, find P|1a W (MN) の重りをのせた柱の荷重|1a (2 points)";

    for heading in headings.split('|') {
        assert_eq!(below(heading), "3.5", "{heading}");
    }
}

#[test]
fn a_unit_that_the_student_typed_stands() {
    let inbox = Tray::table("id,1a [N]\n0012345,250000\n0012346,250 kN\n").read();
    assert_eq!(answers(&inbox)[..2], ["1a=250000 N", "1a=250 kN"]);
}

#[test]
fn a_number_that_repeats_the_scale_is_scaled_once() {
    let inbox = Tray::table("id,1b (10^6 mm^4)\n0012345,3.5e6\n0012346,3.5e-1\n").read();
    assert_eq!(
        answers(&inbox)[..2],
        ["1b=3.5e6 mm^4", "1b=3.5e-1×10^6 mm^4"]
    );
}

#[test]
fn a_table_with_a_row_per_answer_may_state_a_unit_too() {
    let text = "id,part,answer (N)\n0012345,1a,250\n0012345,1b [cm4],350\n";
    assert_eq!(Tray::table(text).first(), "1a=250 N 1b=350 cm^4");
}

#[test]
fn a_unit_in_its_own_column_joins_the_number() {
    let wide = Tray::table("id,1a [N],1a unit\n0012345,250,kN\n0012346,250,\n").read();
    assert_eq!(answers(&wide)[..2], ["1a=250 kN", "1a=250 N"]);

    let long = Tray::table("id,problem,part,answer,unit\n0012345,1,b,250,kN\n");
    assert_eq!(long.first(), "1b=250 kN");
}

#[test]
fn a_second_row_may_state_the_units() {
    for text in [
        "id,1a,1b\n,N,10^6 mm^4\n0012345,250,3.5\n",
        "id,1a,1b\n(7 digits),N,10^6 mm^4\n0012345,250,3.5\n",
        "id,1a,1b\nunit,[N],(×10⁶ mm⁴)\n0012345,250,3.5\n",
    ] {
        assert_eq!(Tray::table(text).first(), "1a=250 N 1b=3.5×10^6 mm^4");
    }

    let own_file = Tray::of(&[("0012345.csv", "1a,1b\nN,cm4\n250,350\n")]);
    assert_eq!(own_file.first(), "1a=250 N 1b=350 cm^4");
}

#[test]
fn a_student_who_typed_only_a_unit_sets_none_for_the_class() {
    let inbox = Tray::table("id,1a\n0012345,N\n0012346,250\n").read();
    assert_eq!(answers(&inbox)[..2], ["1a=N", "1a=250"]);
}

#[test]
fn an_unclear_unit_is_refused_until_a_flag_settles_it() {
    for heading in ["1b (106 mm4)", "1b (cm4) or (mm4)?"] {
        let mut tray = Tray::table(&format!("id,{heading}\n0012345,3.5\n"));
        tray.assert_refused("which unit or scale", "--unit 1b=UNIT");

        tray.flags
            .part_units
            .push(("1b".into(), "10^6 mm^4".into()));
        assert_eq!(tray.first(), "1b=3.5×10^6 mm^4");
    }
}

#[test]
fn a_flag_with_a_unit_of_the_wrong_kind_is_refused() {
    let mut tray = Tray::table("id,1b\n0012345,3.5\n");
    tray.flags.part_units.push(("1b".into(), "kN".into()));

    tray.assert_refused("`kN`, which is no unit for the answer to 1b", "right kind");
}

#[test]
fn a_unit_may_share_its_bracket_with_other_words() {
    let headings = "1a (P in N)|1a (answer in N)|1a (Pcr, N)|1a [Pcr in N]|1a (Unit: N)|1a (en N)|\
        1a (Einheit: N)|1a (Pcr/N)|1a (3 figures; N)|1a (In N) Load|\
        1a (2 points, answer in newtons)";

    for heading in headings.split('|') {
        assert_eq!(below(heading), "3.5 N", "{heading}");
    }
    assert_eq!(below("1b (I in 10^6 mm^4)"), "3.5×10^6 mm^4");
    assert_eq!(below("1b (I ×10^6, mm^4)"), "3.5×10^6 mm^4");
    assert_eq!(below("1a Load (W in MN) [N]"), "3.5 N");
}

#[test]
fn a_unit_that_is_not_used_is_reported() {
    for text in [
        "id,1a Axial force N\n0012345,3.5\n",
        "id,1a (all loads are in N)\n0012345,3.5\n",
        "id,1a Load N please\n0012345,3.5\n",
        "id,1a (P in 103 N)\n0012345,3.5\n",
        "id,part,answer (loads are in N)\n0012345,1a,3.5\n",
        "ID: 0012345\n1a (1000 N): 3.5\n",
    ] {
        let inbox = Tray::table(text).read();

        assert_eq!(answers(&inbox)[0], "1a=3.5", "{text}");
        assert_warns(&inbox, "the `N` in `");
        assert_warns(&inbox, "--unit 1a=UNIT");
    }
}

#[test]
fn an_example_a_given_value_or_a_unit_of_another_kind_draws_no_warning() {
    let text = "id,1a Load (e.g. 2.5 MN),1b I in the plane (b in mm),2a Load if W = 100 kN\n\
                0012345,1,2,3\n";
    assert_eq!(Tray::table(text).read().warnings, [""; 0]);
}

#[test]
fn a_bar_in_a_question_is_no_unit_of_stress() {
    for (heading, answer) in [
        ("1a Stress in the bar", "1a=3.5"),
        ("1a Stress in bar AB", "1a=3.5"),
        ("1a (steel bar)", "1a=3.5"),
        ("1a Stress (bar)", "1a=3.5 bar"),
    ] {
        let mut tray = Tray::table(&format!("id,{heading}\n0012345,3.5\n"));
        tray.parts[0].dimensions = vec![Dimension::STRESS];
        assert_eq!(tray.first(), answer, "{heading}");
    }
}

#[test]
fn a_symbol_heads_the_column_of_the_only_part_that_has_it() {
    let inbox = Tray::table("id,I (10^6 mm^4),P_cr / MN,N\n0012345,3.5,2,100\n").read();

    assert_eq!(answers(&inbox)[0], "1a=2 MN 1b=3.5×10^6 mm^4 2a=100");
    assert_eq!(inbox.warnings, [""; 0]);
    let report = inbox.readings[0].to_string();
    assert!(report.contains("by their symbols"), "{report}");
    assert!(report.contains("1b       #2 `I (10^6 mm^4)`, in 10^6 mm^4"));
}

#[test]
fn a_greek_symbol_may_be_spelt_out() {
    for heading in ["σcr [N]", "sigma_cr in N", r"$\sigma_{cr}$ (N)"] {
        let mut tray = Tray::table(&format!("id,{heading}\n0012345,3.5\n"));
        tray.parts[0].symbols = vec![symbol_key(r"\sigma_{\mathrm{cr}}")];
        assert_eq!(tray.first(), "1a=3.5 N", "{heading}");
    }
}

#[test]
fn a_symbol_that_may_mean_something_else_heads_no_answers() {
    for heading in ["i (mm^4)", "I (kN)", "I agree"] {
        let tray = Tray::table(&format!("id,{heading}\n0012345,3.5\n"));
        tray.assert_refused("no column of answers", "--column");
    }

    let mut shared = Tray::table("id,N (kN)\n0012345,3.5\n");
    shared.parts[0].symbols = vec!["N".to_owned()];
    shared.assert_refused("no column of answers", "--column");

    let lines = Tray::of(&[("0012345.csv", "I,3.5\nPcr,250\n")]);
    lines.assert_refused("no column of answers", "--column");
    assert_eq!(Tray::table("id,I,1b\n0012345,1,2\n").first(), "1b=2");
}

#[test]
fn a_number_after_words_or_working_gets_the_headings_unit() {
    let text = "id,1a [N]\n0012345,P = 2 kN / 8 = 250\n0012346,about 250\n0012347,2 kN / 8\n";

    assert_eq!(
        answers(&Tray::table(text).read())[..3],
        ["1a=P = 2 kN / 8 = 250 N", "1a=about 250 N", "1a=2 kN / 8"]
    );
}
