//! Sections made of parts, drawn as one hatched outline.

use std::f64::consts::TAU;

use super::gaps::{Anchor, Ruler};
use super::projection::{Projection, on_page};
use crate::mechanics::numeric::{Boundary, BuiltUp, Circle};
use crate::mechanics::plane::{Vector, turned};
use crate::problem::scene::{BuiltUpScene, Gap, RoundPart};
use crate::render::figure::draw::geometry::{
    DOWN, LEFT, ORIGIN, Point, RIGHT, Rect, UP, fractions, point,
};
use crate::render::figure::draw::{Canvas, Pen};

/// The sides of the polygon that stands for a circle.
const CIRCLE_SIDES: usize = 48;
/// Material is looked for this far to either side of an edge, as a share of the edge's length.
const PROBE: f64 = 1e-6;
/// Extension lines start this far from the outline.
const EXTENSION_GAP: f64 = 3.0;
/// How far the axes stick out, and the length of those that only show the directions.
const AXIS_OVERRUN: f64 = 9.0;
const COMPASS_LENGTH: f64 = 20.0;
const COMPASS_GAP: f64 = 12.0;
/// Half the cross at the centre of a round part, and the line to its label.
const CENTRE_MARK: f64 = 3.0;
const POINTER_LENGTH: f64 = 14.0;
const CENTROID_RADIUS: f64 = 2.2;

/// The box round a section, in metres, with y downwards.
pub(super) fn extent(section: &BuiltUp) -> Rect {
    let extremes = section.boundaries.iter().flat_map(Boundary::extremes);

    Rect::holding(extremes.map(on_page))
}

/// A section with the middle of its box at the origin.
pub(super) fn draw(scene: &BuiltUpScene, scale: f64) -> Canvas {
    let section = &scene.section;
    let middle = extent(section).centre();
    let projection = &Projection::new([middle.x, -middle.y], scale);

    let mut canvas = Canvas::default();
    hatch(&mut canvas, section, projection);
    outline(&mut canvas, section, projection);
    let body = canvas.bounds();

    if scene.shows_centroid {
        centroidal_axes(&mut canvas, section, projection, body);
    }
    for part in &scene.round_parts {
        label_round_part(&mut canvas, part, projection);
    }
    for &at in &scene.measured_points {
        if !is_on_outline(section, at) {
            centre_mark(&mut canvas, projection.place(at));
        }
    }
    canvas.settle();

    let ruler = Ruler {
        projection,
        anchors: &anchors(scene, projection),
        narrow: false,
    };

    // The overall sizes choose their sides first, and the details take what is left.
    let mut gaps: Vec<&Gap> = scene.gaps.iter().collect();
    gaps.sort_by_key(|gap| ((gap.between[0] - gap.between[1]) * scale) as i64);
    let each_alone: Vec<_> = gaps.into_iter().map(|gap| vec![gap]).collect();
    ruler.draw(&mut canvas, &each_alone);

    if !scene.shows_centroid {
        compass(&mut canvas, body);
    }
    canvas
}

fn on_circle(circle: Circle, part: f64, radius: f64) -> Vector {
    let [x, y] = turned([radius, 0.0], TAU * part);

    [circle.centre[0] + x, circle.centre[1] + y]
}

fn hatch(canvas: &mut Canvas, section: &BuiltUp, projection: &Projection) {
    let mut outlines: Vec<Vec<Point>> = Vec::new();

    for boundary in &section.boundaries {
        let corners = match *boundary {
            Boundary::Polygon(ref corners) => corners.clone(),
            Boundary::Circle(circle) => fractions(CIRCLE_SIDES)
                .map(|part| on_circle(circle, part, circle.radius))
                .collect(),
        };
        outlines.push(corners.iter().map(|&at| projection.place(at)).collect());
    }

    let outlines: Vec<&[Point]> = outlines.iter().map(Vec::as_slice).collect();
    canvas.hatch(&outlines);
}

/// Draws the edges that have material on one side only, so that the open side of a notch does not
/// show. Rectangles merge into one shape, and only other parts keep their seams.
fn outline(canvas: &mut Canvas, section: &BuiltUp, projection: &Projection) {
    let landmarks = section.landmarks();

    for boundary in &section.boundaries {
        let sides = boundary.sides();

        for piece in sides.iter().flat_map(|&side| pieces(side, &landmarks)) {
            let pen = match material_beside(section, piece) {
                [true, false] | [false, true] => Pen::Outline,
                [true, true] if sides.len() != 4 => Pen::Thin,
                _ => continue,
            };
            canvas.line(pen, piece.map(|at| projection.place(at)));
        }

        if let Boundary::Circle(circle) = *boundary {
            outline_circle(canvas, section, circle, projection);
        }
    }
}

/// A side, cut wherever a landmark lies on it.
fn pieces([from, to]: [Vector; 2], landmarks: &[Vector]) -> Vec<[Vector; 2]> {
    let start = on_page(from);
    let way = on_page(to) - start;

    let mut cuts = vec![0.0, 1.0];
    for &landmark in landmarks {
        let offset = (on_page(landmark) - start) * (1.0 / way.dot(way));
        let share = offset.dot(way);

        if offset.dot(way.across()).abs() < PROBE && (PROBE..1.0 - PROBE).contains(&share) {
            cuts.push(share);
        }
    }
    cuts.sort_by(f64::total_cmp);
    cuts.dedup_by(|later, earlier| *later - *earlier < PROBE);

    let at = |share: f64| [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share);
    cuts.array_windows().map(|ends| ends.map(at)).collect()
}

/// Whether there is material to the left of an edge, and to its right.
fn material_beside(section: &BuiltUp, [[x, y], [end_x, end_y]]: [Vector; 2]) -> [bool; 2] {
    [PROBE, -PROBE].map(|aside| {
        let beside_x = (x + end_x) / 2.0 - aside * (end_y - y);
        let beside_y = (y + end_y) / 2.0 + aside * (end_x - x);
        section.has_material_at([beside_x, beside_y])
    })
}

fn outline_circle(canvas: &mut Canvas, section: &BuiltUp, circle: Circle, projection: &Projection) {
    let parts: Vec<f64> = fractions(CIRCLE_SIDES).collect();
    let mut arcs = Vec::new();

    for &[from, to] in parts.array_windows() {
        let [inside, outside] = [1.0 - PROBE, 1.0 + PROBE].map(|share| {
            section.has_material_at(on_circle(circle, (from + to) / 2.0, share * circle.radius))
        });

        if inside != outside {
            arcs.push([from, to]);
        }
    }

    let place = |part: f64| projection.place(on_circle(circle, part, circle.radius));
    for run in arcs.chunk_by(|arc, next| arc[1] == next[0]) {
        let ends = run.iter().map(|[_, to]| place(*to));
        canvas.line(Pen::Outline, [place(run[0][0])].into_iter().chain(ends));
    }
}

fn anchors(scene: &BuiltUpScene, projection: &Projection) -> Vec<Anchor> {
    let sides = scene.section.boundaries.iter().flat_map(Boundary::sides);
    let corners = sides.map(|[corner, _]| corner);
    let centres = scene.round_parts.iter().map(|part| part.centre);
    let measured = scene.measured_points.iter().copied();

    let mut anchors = Vec::new();
    for place in corners.chain(centres).chain(measured) {
        let at = projection.place(place);
        let filled = Rect::holding([at]).grown(EXTENSION_GAP);
        anchors.push(Anchor { at, filled });
    }

    anchors
}

/// Whether material begins or ends at a point.
fn is_on_outline(section: &BuiltUp, [x, y]: Vector) -> bool {
    let step = PROBE * extent(section).size().length();
    let around = [[step, step], [step, -step], [-step, step], [-step, -step]];
    let is_material = around.map(|[right, up]| section.has_material_at([x + right, y + up]));

    is_material.contains(&true) && is_material.contains(&false)
}

fn centre_mark(canvas: &mut Canvas, centre: Point) {
    for arm in [RIGHT * CENTRE_MARK, UP * CENTRE_MARK] {
        canvas.line(Pen::Thin, [centre - arm, centre + arm]);
    }
}

fn label_round_part(canvas: &mut Canvas, part: &RoundPart, projection: &Projection) {
    let centre = projection.place(part.centre);
    centre_mark(canvas, centre);
    if part.sizes.is_empty() {
        return;
    }

    let level = if centre.x < -1.0 { LEFT } else { RIGHT };
    let upright = if centre.y > 1.0 { DOWN } else { UP };
    let outwards = (level + upright * 1.5).unit();

    let rim = centre + outwards * (part.diameter * projection.scale / 2.0);
    let tail = rim + outwards * POINTER_LENGTH;
    canvas.thin_arrow(tail, rim);
    canvas.label(Some(&part.sizes.join(r",\ ")), tail, outwards);
}

/// The axes through the centroid, and the principal ones where these differ.
fn centroidal_axes(canvas: &mut Canvas, section: &BuiltUp, projection: &Projection, body: Rect) {
    let centroid = projection.place(section.centroid);
    let mut axes = vec![("x", RIGHT), ("y", UP)];

    if section.product_moment != 0.0 {
        let strong = on_page(turned([1.0, 0.0], section.strong_axis()));
        axes.extend([("u", strong), ("v", -strong.across())]);
    }

    let room = body.grown(AXIS_OVERRUN);
    for (name, direction) in axes {
        let half = direction * room.size().length();
        let [from, to] = [centroid - half, centroid + half];
        let shares = room.clip(from, to).unwrap_or([0.0, 1.0]);
        let ends = shares.map(|share| from.towards(to, share));

        canvas.line(Pen::CentreLine, ends);
        canvas.label(Some(name), ends[1], direction);
    }

    canvas.circle(Pen::Solid, centroid, CENTROID_RADIUS);
    canvas.name("G", centroid, RIGHT + UP * 0.4);
}

/// The directions of x and y, drawn clear of the section.
fn compass(canvas: &mut Canvas, body: Rect) {
    let mut compass = Canvas::default();
    for (name, direction) in [("x", RIGHT), ("y", UP)] {
        let tip = direction * COMPASS_LENGTH;
        compass.thin_arrow(ORIGIN, tip);
        compass.label(Some(name), tip, direction);
    }
    compass.settle();

    let drawn = canvas.bounds();
    let below = point(
        body.max.x + 2.0 * COMPASS_GAP,
        drawn.max.y.max(body.max.y + COMPASS_LENGTH),
    );
    let beside = point(drawn.max.x + COMPASS_GAP, body.max.y);

    let is_clear = canvas.is_clear(compass.bounds().moved(below).grown(EXTENSION_GAP));
    canvas.paste(&compass, if is_clear { below } else { beside });
}
