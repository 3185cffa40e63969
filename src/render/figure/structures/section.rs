//! Hatched cross-sections with their axes and sizes.

use std::f64::consts::TAU;
use std::sync::LazyLock;

use super::built_up;
use crate::mechanics::model::Section;
use crate::problem::scene::{SectionScene, SectionView, ShapeScene};
use crate::render::figure::draw::geometry::{
    DOWN, LEFT, ORIGIN, Point, RIGHT, Rect, UP, fractions, largest, point, ratio,
};
use crate::render::figure::draw::{Canvas, Dimension, Panel, Pen, Screen, rows, typeset};

/// The longest side of a section that has a figure to itself.
const SIZE_ALONE: f64 = 104.0;
/// The longest side of a section that accompanies a structure.
const SIZE_BESIDE: f64 = 76.0;
/// Sections of parts have thin walls and many sizes, and are drawn this much larger.
const BUILT_UP_ENLARGEMENT: f64 = 1.35;
/// No wall or side is drawn thinner than this.
const THINNEST: f64 = 3.0;
/// How far the axes stick out.
const AXIS_OVERRUN: f64 = 8.0;
/// How far off the dimension lines stand, and where their extension lines start.
const DIMENSION_OFFSET: f64 = 17.0;
const EXTENSION_GAP: f64 = 3.0;
/// The sides of the polygon that stands for a circle in hatching.
const CIRCLE_SIDES: usize = 32;

/// The gap above the lines that say which way it bends.
const NOTE_GAP: f64 = 4.0;

/// The web is measured this share of the way from the x axis up to the flange.
const WEB_ARROW_HEIGHT: f64 = 0.6;
const WEB_ARROW_LENGTH: f64 = 13.0;
/// A label less than this far above the x axis would crowd that axis's name.
const AXIS_NAME_ROOM: f64 = 18.0;

/// Sections side by side at one scale.
pub(crate) fn draw_all(scenes: &[SectionScene], screen: Screen) -> Canvas {
    side_by_side(scenes, SIZE_ALONE, screen)
}

fn side_by_side(scenes: &[SectionScene], longest: f64, screen: Screen) -> Canvas {
    let scale = scale(scenes, longest);
    let panels = scenes.iter().map(|scene| Panel {
        canvas: draw(scene, scale),
        caption: scene.caption.clone(),
    });

    rows(&Vec::from_iter(panels), screen)
}

/// One section with its caption, to stand beside a structure.
pub(super) fn draw_beside(scene: &SectionScene) -> Canvas {
    draw_all_beside(std::slice::from_ref(scene), Screen::Page)
}

pub(super) fn draw_all_beside(scenes: &[SectionScene], screen: Screen) -> Canvas {
    let captioned = side_by_side(scenes, SIZE_BESIDE, screen);
    let centre = captioned.bounds().centre();

    captioned.moved(-centre)
}

/// The pixels per metre at which the longest side of any of these sections is `longest`.
pub(super) fn scale<'a>(scenes: impl IntoIterator<Item = &'a SectionScene>, longest: f64) -> f64 {
    let sizes = scenes.into_iter().map(|scene| match &scene.view {
        SectionView::Shape(shape) => overall_size(shape.section),
        SectionView::BuiltUp(scene) => {
            built_up::extent(&scene.section).size() * (1.0 / BUILT_UP_ENLARGEMENT)
        }
    });
    let sides = sizes.flat_map(|size| [size.x, size.y]);

    ratio(longest, largest(sides))
}

/// The width and the depth, in metres.
fn overall_size(section: Section) -> Point {
    match section {
        Section::Rectangle { width, depth } | Section::H { width, depth, .. } => {
            point(width.0, depth.0)
        }
        Section::Circle { diameter } => point(diameter.0, diameter.0),
        Section::Tube { outer, .. } => point(outer.0, outer.0),
    }
}

/// A section with its middle at the origin.
pub(super) fn draw(scene: &SectionScene, scale: f64) -> Canvas {
    let mut canvas = match &scene.view {
        SectionView::Shape(shape) => draw_shape(shape, scale),
        SectionView::BuiltUp(parts) => built_up::draw(parts, scale),
    };

    let lines = scene.bending.iter().map(|line| typeset(line));
    canvas.paragraph(lines.collect(), 0.0, canvas.bounds().max.y + NOTE_GAP);
    canvas
}

fn draw_shape(scene: &ShapeScene, scale: f64) -> Canvas {
    let pixels = |metres: f64| (metres * scale).max(THINNEST);
    let size = overall_size(scene.section);

    let mut drawing = Drawing {
        canvas: Canvas::default(),
        scene,
        half: point(pixels(size.x), pixels(size.y)) * 0.5,
    };

    drawing.axes();
    match scene.section {
        Section::Rectangle { .. } => drawing.rectangle(),
        Section::Circle { .. } => drawing.circle(),
        Section::Tube { inner, .. } => drawing.tube(pixels(inner.0)),
        Section::H { web, flange, .. } => drawing.h_section(pixels(web.0), pixels(flange.0)),
    }

    drawing.canvas.settle();
    drawing.canvas
}

/// One section being drawn. Its sizes are in pixels.
struct Drawing<'a> {
    canvas: Canvas,
    scene: &'a ShapeScene,
    /// Half the overall width and depth, which is also the bottom right corner.
    half: Point,
}

impl<'a> Drawing<'a> {
    fn axes(&mut self) {
        for (name, side, reach) in [("x", RIGHT, self.half.x), ("y", UP, self.half.y)] {
            let end = side * (reach + AXIS_OVERRUN);
            self.canvas.line(Pen::CentreLine, [end, -end]);
            self.canvas.label(Some(name), end, side);
        }
    }

    fn rectangle(&mut self) {
        let [width, depth] = self.labels();
        let corners = self.corners();
        let [top_left, _, bottom_right, bottom_left] = corners;

        self.hatched_polygon(&corners);
        self.measure(width, [bottom_left, bottom_right], DOWN);
        self.measure(depth, [top_left, bottom_left], LEFT);
    }

    fn circle(&mut self) {
        let [diameter] = self.labels();
        let radius = self.half.x;

        self.hatched_ring(radius, 0.0);
        self.measure(diameter, [LEFT * radius, RIGHT * radius], DOWN);
    }

    fn tube(&mut self, inner_diameter: f64) {
        let [outer, inner, wall] = self.labels();
        let radius = self.half.x;
        let bore = (inner_diameter / 2.0).min(radius - THINNEST).max(0.0);

        self.hatched_ring(radius, bore);
        self.measure(outer, [LEFT * radius, RIGHT * radius], DOWN);
        self.measure(inner, [UP * bore, DOWN * bore], LEFT);
        self.measure(wall, [UP * radius, UP * bore], LEFT);
    }

    fn h_section(&mut self, web_thickness: f64, flange_thickness: f64) {
        let [depth, width, web, flange] = self.labels();
        let [top_left, _, bottom_right, bottom_left] = self.corners();

        // The corners of the bottom right quarter, which mirroring turns into the rest.
        let outer = self.half;
        let root = point(
            (web_thickness / 2.0).min(outer.x),
            (outer.y - flange_thickness).max(0.0),
        );
        let toe = point(outer.x, root.y);

        let above = |at: Point| point(at.x, -at.y);
        let right = [outer, toe, root, above(root), above(toe), above(outer)];
        let left = right.map(|at| -at);
        self.hatched_polygon(&[right, left].concat());

        self.measure(depth, [top_left, bottom_left], LEFT);
        self.measure(width, [bottom_left, bottom_right], DOWN);
        self.measure(flange, [toe, outer], RIGHT);
        if let Some(label) = web {
            self.measure_web(label, root);
        }
    }

    /// Points at both faces of a web that meets its flange at `root`.
    fn measure_web(&mut self, label: &str, root: Point) {
        let level = -root.y * WEB_ARROW_HEIGHT;
        let left_tail = point(-root.x - WEB_ARROW_LENGTH, level);
        let right_tail = point(self.half.x + DIMENSION_OFFSET, level);

        self.canvas.thin_arrow(left_tail, point(-root.x, level));
        self.canvas.thin_arrow(right_tail, point(root.x, level));

        let is_near_axis = level > -AXIS_NAME_ROOM;
        let side = if is_near_axis { RIGHT + UP } else { RIGHT };
        self.canvas.label(Some(label), right_tail, side);
    }

    /// The labels of the sizes, in the order of the section's fields.
    fn labels<const N: usize>(&self) -> [Option<&'a str>; N] {
        let sizes = &self.scene.sizes;
        std::array::from_fn(|field| sizes.get(field)?.as_deref())
    }

    fn corners(&self) -> [Point; 4] {
        Rect::around(ORIGIN, self.half * 2.0).corners()
    }

    /// A dimension line on one side of the section, if that size has a label.
    fn measure(&mut self, label: Option<&str>, between: [Point; 2], side: Point) {
        let Some(label) = label else { return };

        let edge = point(self.half.x * side.x, self.half.y * side.y);
        self.canvas.dimension(Dimension {
            between: between.map(|at| at + side * EXTENSION_GAP),
            side,
            through: edge + side * DIMENSION_OFFSET,
            label,
            narrow: false,
        });
    }

    fn hatched_polygon(&mut self, outline: &[Point]) {
        self.canvas.hatch(&[outline]);
        self.canvas.polygon(Pen::Outline, outline.iter().copied());
    }

    /// A ring between two radii; a disc where the bore is zero.
    fn hatched_ring(&mut self, radius: f64, bore: f64) {
        static DIRECTIONS: LazyLock<Vec<Point>> = LazyLock::new(|| {
            let direction = |part: f64| Point::bearing(TAU * part);
            fractions(CIRCLE_SIDES).map(direction).collect()
        });

        let ring = |radius: f64| Vec::from_iter(DIRECTIONS.iter().map(|&to| to * radius));
        let inside = if bore == 0.0 { Vec::new() } else { ring(bore) };

        self.canvas.hatch(&[&ring(radius), &inside]);
        self.canvas.circle(Pen::Outline, ORIGIN, radius);
        self.canvas.circle(Pen::Outline, ORIGIN, bore);
    }
}
