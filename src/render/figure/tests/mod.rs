mod samples;

use super::draw::canvas::Pen;
use super::draw::picture::MAX_WIDTH;
use super::structures::column_shape;
use super::*;
use crate::base::Lang;
use crate::mechanics::model::Ends;
use crate::problem::scene::{ColumnScene, ColumnShape};

const WORDS: ChartText<'_> = ChartText {
    title: "Scores",
    x: "Points",
    y: "Students",
    alt: "Scores of the class",
};

fn english() -> &'static Wording {
    Wording::builtin(Lang::En)
}

fn markup(figure: Figure) -> String {
    let Content::Svg(svg) = figure.content else {
        panic!("expected SVG")
    };
    svg
}

fn assert_legible(scene: &Scene, lang: Lang) {
    let (canvas, alt) = compose(scene, Wording::builtin(lang)).unwrap();
    assert!(
        canvas.bounds().size().x < MAX_WIDTH * 1.1,
        "too wide: {alt}"
    );
    for (index, label) in canvas.labels.iter().enumerate() {
        let name = label.text.spoken();
        assert!(
            !canvas.is_inked(label.bounds),
            "a line crosses {name}: {alt}"
        );
        assert!(
            !canvas.labels[..index]
                .iter()
                .any(|other| other.bounds.meets(label.bounds)),
            "{name}: {alt}"
        );
    }
}

#[test]
fn no_label_touches_another_or_a_line() {
    for (long, lang) in [(false, Lang::En), (true, Lang::Ja)] {
        samples::all(long)
            .iter()
            .for_each(|scene| assert_legible(scene, lang));
    }
}

#[test]
fn labels_stay_clear_from_slender_to_squat() {
    for (step, long) in (0..24).flat_map(|step| [(step, false), (step, true)]) {
        let aspect = 0.05 * 1.28_f64.powi(step);
        let marked = ColumnShape::Buckled {
            effective_length: samples::given("l_k", long),
        };
        let scenes = [
            Scene::Sections(samples::sections(aspect, long)),
            Scene::Columns(samples::ranked(&[1.0, aspect, 2.0], &marked, step as usize)),
            samples::panel(3.0 * aspect, true, long),
            samples::pratt(aspect, true, long),
            samples::spring_bar(aspect - 0.6, 0.1, long),
            samples::plot(
                [1.0, 100.0 + 100.0 * aspect],
                [1.0, 160.0 + 90.0 * aspect],
                long,
            ),
        ];
        scenes
            .iter()
            .for_each(|scene| assert_legible(scene, Lang::En));
    }
}

#[test]
fn columns_share_one_scale_and_one_ground_level() {
    let columns = [1.0, 6.0, 2.5]
        .map(|length| samples::column(Ends::FixedFree, length, ColumnShape::Straight));
    let (canvas, _) = compose(&Scene::Columns(columns.into()), english()).unwrap();
    let members: Vec<_> = canvas
        .strokes
        .iter()
        .filter(|stroke| stroke.pen == Pen::Member)
        .map(|stroke| stroke.bounds)
        .collect();
    for (member, length) in members.iter().zip([1.0, 6.0, 2.5]) {
        assert!((member.size().y / members[0].size().y - length).abs() < 1e-9);
        assert_eq!(member.max.y, members[0].max.y);
    }
    assert_eq!(members.len(), 3);
}

#[test]
fn the_marked_length_is_the_effective_length() {
    for (ends, factor) in Ends::ALL.into_iter().zip([1.0, 2.0, 0.699, 0.5, 1.0, 2.0]) {
        let [low, high] = column_shape::inflections(ends);
        assert!((high - low - factor).abs() < 1e-3, "{ends:?}");
    }
}

#[test]
fn an_authors_text_stays_text() {
    let column = samples::column(Ends::PinnedPinned, 2.0, ColumnShape::Straight);
    let column = ColumnScene {
        caption: Some("<b>\"&\u{1}".into()),
        load: Some(r"\text{</svg>}".into()),
        ..column
    };
    let svg = markup(draw(&Scene::Columns(vec![column]), english()).unwrap());
    assert!(
        svg.contains(">&lt;b&gt;&quot;&amp;</text>") && svg.contains(">&lt;/svg&gt;</text>"),
        "{svg}"
    );
    assert!(!svg.contains("<b>") && !svg.contains('\u{1}'));
}

#[test]
fn only_a_solved_truss_tells_which_bar_buckles() {
    let alt = |solved| {
        draw(&samples::panel(4.0, solved, false), english())
            .unwrap()
            .alt
    };
    assert!(
        alt(true).contains("In tension: AD. In compression: BD. BD buckles first."),
        "{}",
        alt(true)
    );
    assert!(
        alt(false).contains("Load P at D, acting to the right.")
            && !alt(false).contains("compression")
    );
}

#[test]
fn odd_numbers_still_give_a_small_picture() {
    let odd = [
        0.0,
        -1.0,
        1e-310,
        1e-200,
        1e300,
        f64::MAX,
        f64::INFINITY,
        f64::NAN,
    ];
    for (first, second) in odd
        .into_iter()
        .flat_map(|first| odd.map(|second| (first, second)))
    {
        let columns = [first, second]
            .map(|length| samples::column(Ends::FixedFixed, length, ColumnShape::Straight));
        let plots = [false, true]
            .map(|logarithmic| samples::plot([first, second], [second, first], logarithmic));
        let structures = [
            Scene::Columns(columns.into()),
            samples::panel(first, false, false),
            samples::spring_bar(first, second, false),
        ];
        let figures = plots
            .iter()
            .chain(&structures)
            .map(|scene| draw(scene, english()).unwrap());
        for figure in figures.chain([bar_chart(
            WORDS,
            &[("a".into(), first), ("b".into(), second)],
        )]) {
            assert!(
                figure.width <= 640 && markup(figure).len() < 60_000,
                "{first} {second}"
            );
        }
    }
}

#[test]
fn points_that_coincide_share_a_label() {
    let points = [("1a".into(), [0.5, 0.5]), ("2b".into(), [0.5, 0.5])];
    assert!(markup(scatter_plot(WORDS, [[0.0, 1.0]; 2], &points)).contains(">1a, 2b</text>"));
}
