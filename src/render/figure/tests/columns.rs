//! Columns, and the rigid bar on its spring.

use super::compose;
use super::legible::assert_legible;
use super::samples::{self, Labels};
use super::templates::{drawn_by, figure, in_feet, labels, place_of, refusal, scenes};
use crate::base::{Lang, Wording};
use crate::mechanics::model::Ends;
use crate::problem::scene::{Audience, Scene};
use crate::render::figure::draw::{Canvas, Pen};

fn composed(scene: &Scene) -> Canvas {
    compose(scene, Wording::builtin(Lang::En)).unwrap().0
}

/// A pin-ended column that buckles under `multiple` times its load.
fn strut(multiple: f64) -> String {
    in_feet(&format!(
        "{{column: {{ends: pinned-pinned, length: L, load: P, E: P / a^2, \
         I: {multiple} * a^2 * L^2 / pi^2}}}}"
    ))
}

#[test]
fn a_guided_head_slides_while_its_guides_stay_over_the_foot() {
    let column = samples::column(Ends::FixedGuided, 3.0, samples::marked(Labels::Short));
    let canvas = composed(&Scene::Columns(vec![column]));

    let member = drawn_by(&canvas, Pen::Member);
    let guide = drawn_by(&canvas, Pen::Shaded);

    assert!(member.size().x > 15.0);
    assert!((guide.centre().x - member.min.x).abs() < 1e-6);
    assert!(guide.max.x > member.max.x + 10.0);
}

#[test]
fn the_mirror_image_above_a_guided_head_keeps_clear_of_the_load_at_any_height() {
    for step in 1..=12 {
        let shape = samples::marked(Labels::Short);
        let columns = [0.25 * f64::from(step), 3.0]
            .map(|length| samples::column(Ends::PinnedGuided, length, shape.clone()));

        assert_legible(&Scene::Columns(columns.into()), Lang::En);
    }
}

#[test]
fn a_mode_has_the_value_of_its_load_only_if_that_load_buckles_it() {
    let given = "P = 2 kip".to_owned();

    assert!(labels(&strut(1.0), Audience::Solution).contains(&given));
    assert!(labels(&strut(2.0), Audience::Sheet).contains(&given));
    assert!(!labels(&strut(2.0), Audience::Solution).contains(&given));

    let says_so = |multiple, audience| {
        figure(&strut(multiple), audience)
            .1
            .contains("not at the given load")
    };
    assert!(says_so(2.0, Audience::Solution));
    assert!(!says_so(2.0, Audience::Sheet));
    assert!(!says_so(0.5, Audience::Solution));
}

#[test]
fn a_crooked_column_is_drawn_bowed_on_the_sheet_and_only_between_pins() {
    let column = |ends: &str| {
        in_feet(&format!(
            "{{column: {{ends: {ends}, length: L, bow: a, deflection: x}}}}"
        ))
    };

    let (canvas, alt) = figure(&column("pinned-pinned"), Audience::Sheet);
    let bow = drawn_by(&canvas, Pen::Member).size().x;
    assert!(bow > 10.0);
    assert!(drawn_by(&canvas, Pen::Dashed).size().x > bow + 10.0);
    assert!(
        alt.contains("by a = 3 ft before it is loaded. Further deflection under load x."),
        "{alt}"
    );

    assert!(refusal(&column("fixed-free")).contains("only a pin-ended column"));
}

#[test]
fn a_column_and_a_plane_structure_draw_one_length_at_one_height() {
    let yaml = in_feet(
        "{column: {ends: pinned-pinned, length: L}}, braced: {plane: {\
         joints: {A: [0, 0], B: [0, L]}, members: [{through: [A, B], EI: P * L^2}], \
         supports: {A: fixed}, loads: [{at: B, down: P}]}}",
    );

    let scenes = scenes(&yaml, "a", Audience::Sheet, Lang::En).unwrap();
    let [column, plane] = [0, 1].map(|index| drawn_by(&composed(&scenes[index]), Pen::Member));

    assert!((column.size().y - plane.size().y).abs() < 1e-6);
}

#[test]
fn the_unloaded_line_of_a_bar_ends_short_of_the_arc_of_its_lean() {
    let bar = samples::spring_bar(0.5, 0.05, Labels::Short);
    let canvas = composed(&Scene::SpringBar(bar));

    let unloaded = drawn_by(&canvas, Pen::ThinDashed);
    let lean_label = place_of(&canvas, "θ");

    assert!(lean_label.max.y < unloaded.min.y);
}

#[test]
fn a_mode_above_the_given_load_is_labelled_with_the_critical_load() {
    let design_load = strut(2.0).replace("structures:", "notation: {P: 'N_{Ed}'}\nstructures:");

    assert!(labels(&strut(2.0), Audience::Solution).contains(&"P_cr".to_owned()));
    assert!(labels(&design_load, Audience::Solution).contains(&"N_cr".to_owned()));
}

#[test]
fn the_arrowheads_of_end_moments_keep_off_the_bent_column() {
    let yaml = strut(2.0).replace("load: P,", "load: P, moment: P * a,");
    let (canvas, _) = figure(&yaml, Audience::Solution);

    let mut column = canvas.clone();
    column.strokes.retain(|stroke| stroke.pen == Pen::Member);
    let extent = drawn_by(&canvas, Pen::Member);

    let mut arrowheads = canvas.strokes.clone();
    arrowheads.retain(|stroke| stroke.pen == Pen::Solid && stroke.bounds.min.x > extent.min.x);

    assert_eq!(arrowheads.len(), 2);
    for arrowhead in arrowheads {
        assert!(!column.is_inked(arrowhead.bounds.grown(2.0)));
    }
}

/// Two cantilevers side by side, of which only the second has a section under it.
fn pair(first: &str, second: &str) -> String {
    let yaml = in_feet(&format!(
        "{{column: {{ends: fixed-free, length: L}}}}, \
         {second}: {{column: {{ends: fixed-free, length: L, section: {{square: a}}}}}}"
    ));

    yaml.replace("{rig:", &format!("{{{first}:"))
}

#[test]
fn a_caption_stays_under_its_own_drawing() {
    let (canvas, _) = figure(&pair("A", "B2"), Audience::Sheet);
    let ground = drawn_by(&canvas, Pen::Member).max.y;

    assert!(place_of(&canvas, "A").min.y < ground + 20.0);
    assert!(place_of(&canvas, "B2").min.y > ground + 60.0);
}

#[test]
fn a_name_that_is_a_word_of_the_template_is_not_printed() {
    let yaml = pair("tapered", "B");
    let labels = labels(&yaml, Audience::Sheet);
    let (_, alt) = figure(&yaml, Audience::Sheet);

    assert!(labels.contains(&"B".to_owned()));
    assert!(!labels.contains(&"tapered".to_owned()));
    assert!(!alt.contains("tapered"), "{alt}");
}
