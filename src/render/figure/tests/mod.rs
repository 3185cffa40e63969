mod columns;
mod free_bodies;
mod legible;
mod marks;
mod modes;
mod phones;
mod planes;
mod samples;
mod sections;
mod templates;

use self::legible::assert_legible;
use self::samples::Labels;
use super::draw::{Canvas, Pen, Screen};
use super::{ChartText, Content, Figure, Subject, bar_chart, draw, scatter_plot};
use crate::base::{Lang, Result, Wording};
use crate::mechanics::model::Ends;
use crate::problem::scene::{ColumnShape, Scene};

const WORDS: ChartText<'_> = ChartText {
    title: "Scores",
    x: "Points",
    y: "Students",
    alt: "Scores of the class",
};

/// A scene's drawing for a page, and its alternative text.
fn compose(scene: &Scene, wording: &Wording) -> Result<(Canvas, String)> {
    let subject = Subject::of(scene, wording)?;

    Ok((subject.canvas(Screen::Page)?, subject.alt()))
}

fn english() -> &'static Wording {
    Wording::builtin(Lang::En)
}

fn drawn(scene: Scene) -> Figure {
    draw(&scene, english()).unwrap()
}

fn markup(figure: Figure) -> String {
    match figure.content {
        Content::Svg(svg) => svg,
        Content::Image { .. } => panic!("expected SVG"),
    }
}

fn straight_columns(ends: Ends, lengths: &[f64]) -> Scene {
    let columns = lengths
        .iter()
        .map(|&length| samples::column(ends, length, ColumnShape::Straight));

    Scene::Columns(columns.collect())
}

#[test]
fn no_label_touches_another_or_a_line() {
    for (labels, lang) in [(Labels::Short, Lang::En), (Labels::Long, Lang::Ja)] {
        for scene in samples::all(labels) {
            assert_legible(&scene, lang);
        }
    }
}

#[test]
fn no_line_crosses_a_label_or_a_load_in_the_bank() {
    for lang in Lang::ALL {
        for scene in templates::bank_scenes(lang) {
            assert_legible(&scene, lang);
        }
    }
}

/// Scenes whose proportions follow `aspect`.
fn proportioned(aspect: f64, first_ends: usize, labels: Labels) -> [Scene; 6] {
    let shape = samples::marked(labels);
    let x_range = [1.0, 100.0 + 100.0 * aspect];
    let y_range = [1.0, 160.0 + 90.0 * aspect];
    let plot = labels.pick(
        samples::plot(x_range, y_range),
        samples::chart(x_range, y_range),
    );

    [
        Scene::Sections(samples::sections(aspect, labels).into()),
        Scene::Columns(samples::ranked(&[1.0, aspect, 2.0], &shape, first_ends)),
        Scene::Truss(samples::solved(samples::panel(3.0 * aspect, labels))),
        Scene::Truss(samples::solved(samples::pratt(aspect, labels))),
        Scene::SpringBar(samples::spring_bar(aspect - 0.6, 0.1, labels)),
        Scene::Plot(plot),
    ]
}

#[test]
fn labels_stay_clear_from_slender_to_squat() {
    for step in 0..24 {
        let aspect = 0.05 * libm::pow(1.28, step as f64);

        for labels in [Labels::Short, Labels::Long] {
            for scene in proportioned(aspect, step, labels) {
                assert_legible(&scene, Lang::En);
            }
        }
    }
}

#[test]
fn columns_share_one_scale_and_one_ground_level() {
    let lengths = [1.0, 6.0, 2.5];
    let scene = straight_columns(Ends::FixedFree, &lengths);

    let (canvas, _) = compose(&scene, english()).unwrap();
    let members: Vec<_> = canvas
        .strokes
        .iter()
        .filter(|stroke| stroke.pen == Pen::Member)
        .map(|stroke| stroke.bounds)
        .collect();

    assert_eq!(members.len(), 3);
    let first = members[0];
    for (member, length) in members.iter().zip(lengths) {
        let drawn_length = member.size().y / first.size().y;
        assert!((drawn_length - length).abs() < 1e-9);
        assert_eq!(member.max.y, first.max.y);
    }
}

#[test]
fn an_authors_text_stays_text() {
    let mut column = samples::column(Ends::PinnedPinned, 2.0, ColumnShape::Straight);
    column.caption = Some("<b>\"&\u{1}".into());
    column.load = Some(r"\text{</svg>}".into());

    let svg = markup(drawn(Scene::Columns(vec![column])));

    assert!(svg.contains(">&lt;b&gt;&quot;&amp;</text>"), "{svg}");
    assert!(svg.contains(">&lt;/svg&gt;</text>"), "{svg}");
    assert!(!svg.contains("<b>"), "{svg}");
    assert!(!svg.contains('\u{1}'), "{svg}");
}

#[test]
fn only_a_solved_truss_tells_which_bar_buckles() {
    let panel = samples::panel(4.0, Labels::Short);

    let unsolved = drawn(Scene::Truss(panel.clone())).alt;
    assert!(
        unsolved.contains("Load P at D, acting to the right."),
        "{unsolved}"
    );
    assert!(!unsolved.contains("compression"), "{unsolved}");
    assert!(!unsolved.contains("buckles"), "{unsolved}");

    let solved = drawn(Scene::Truss(samples::solved(panel))).alt;
    let forces = "In tension: AD. In compression: BD. BD buckles first.";
    assert!(solved.contains(forces), "{solved}");
}

/// Figures of every kind that take their sizes from two numbers.
fn figures_of(first: f64, second: f64) -> [Figure; 6] {
    let x_range = [first, second];
    let y_range = [second, first];
    let spring_bar = samples::spring_bar(first, second, Labels::Short);

    [
        drawn(Scene::Plot(samples::plot(x_range, y_range))),
        drawn(Scene::Plot(samples::chart(x_range, y_range))),
        drawn(straight_columns(Ends::FixedFixed, &[first, second])),
        drawn(Scene::Truss(samples::panel(first, Labels::Short))),
        drawn(Scene::SpringBar(spring_bar)),
        bar_chart(WORDS, &[("a".into(), first), ("b".into(), second)]),
    ]
}

#[test]
fn odd_numbers_still_give_a_small_picture() {
    let odd_numbers = [
        0.0,
        -1.0,
        1e-310,
        1e-200,
        1e300,
        f64::MAX,
        f64::INFINITY,
        f64::NAN,
    ];

    for first in odd_numbers {
        for second in odd_numbers {
            for figure in figures_of(first, second) {
                assert!(figure.width <= 640, "{first} {second}");
                assert!(markup(figure).len() < 60_000, "{first} {second}");
            }
        }
    }
}

#[test]
fn a_mark_on_the_y_axis_is_labelled_inside_the_plot() {
    let mut plot = samples::plot([0.0, 1.0], [-1.0, 6.0]);
    plot.curves.truncate(1);
    plot.curves[0].points = vec![[0.0, -0.5], [1.0, 5.5]];
    plot.marks[0].at = [0.0, -0.5];
    plot.marks[0].label = Some("-a_0".to_owned());

    let (canvas, _) = compose(&Scene::Plot(plot), english()).unwrap();
    let label = templates::place_of(&canvas, "−a_0");

    assert!(label.min.x > 0.0 && label.max.y < 0.0, "{label:?}");
}

#[test]
fn points_that_coincide_share_a_label() {
    let points = [("1a".into(), [0.5, 0.5]), ("2b".into(), [0.5, 0.5])];

    let svg = markup(scatter_plot(WORDS, [[0.0, 1.0]; 2], &points));

    assert!(svg.contains(">1a, 2b</text>"), "{svg}");
}
