//! How many times boundaries cover each point. Sound ones cover it once or not at all.

use super::boundary::{Boundary, Circle};
use crate::mechanics::plane::Vector;

/// Where a vertical line crosses a boundary, and how the cover changes on the way up.
struct Crossing {
    y: f64,
    change: i32,
}

/// The layers of material at a point; a hole takes one away.
pub(super) fn layers(boundaries: &[Boundary], [x, y]: Vector) -> i32 {
    let crossings = crossings(boundaries, x);
    let below = crossings.iter().filter(|crossing| crossing.y < y);

    below.map(|crossing| crossing.change).sum()
}

/// A point in a patch, more than `slack` across, that has two layers or is a hole in nothing.
///
/// Between the x of one corner or intersection and that of the next, no boundaries cross. One
/// vertical line through each such strip therefore meets every patch.
pub(super) fn flaw(boundaries: &[Boundary], slack: f64) -> Option<Vector> {
    let mut edges: Vec<f64> = landmarks(boundaries).iter().map(|[x, _]| *x).collect();
    edges.sort_by(f64::total_cmp);

    for [left, right] in edges.array_windows() {
        if right - left <= slack {
            continue;
        }

        let x = (left + right) / 2.0;
        let mut layers = 0;
        for [lower, upper] in crossings(boundaries, x).array_windows() {
            layers += lower.change;

            if !(0..=1).contains(&layers) && upper.y - lower.y > slack {
                return Some([x, (lower.y + upper.y) / 2.0]);
            }
        }
    }

    None
}

/// From the bottom up.
fn crossings(boundaries: &[Boundary], x: f64) -> Vec<Crossing> {
    let mut crossings = Vec::new();

    for boundary in boundaries {
        for [from, to] in boundary.sides() {
            if (from[0] < x) != (to[0] < x) {
                crossings.push(Crossing {
                    y: from[1] + (to[1] - from[1]) * (x - from[0]) / (to[0] - from[0]),
                    change: if from[0] < to[0] { 1 } else { -1 },
                });
            }
        }

        if let Boundary::Circle(circle) = boundary
            && let Some(half) = half_chord(circle.radius, x - circle.centre[0])
        {
            for side in [-1.0, 1.0] {
                crossings.push(Crossing {
                    y: circle.centre[1] + side * half,
                    change: (-side * circle.sense) as i32,
                });
            }
        }
    }

    crossings.sort_by(|first, second| first.y.total_cmp(&second.y));
    crossings
}

/// Half the length of the chord that passes the centre of a circle at this distance.
fn half_chord(radius: f64, distance: f64) -> Option<f64> {
    let square = radius * radius - distance * distance;

    (square > 0.0).then(|| square.sqrt())
}

/// The corners and extremes of the boundaries, and the points where they cross.
pub(super) fn landmarks(boundaries: &[Boundary]) -> Vec<Vector> {
    let mut points: Vec<Vector> = boundaries.iter().flat_map(Boundary::extremes).collect();
    let sides: Vec<[Vector; 2]> = boundaries.iter().flat_map(Boundary::sides).collect();

    for (index, &side) in sides.iter().enumerate() {
        let earlier = sides[..index].iter();
        points.extend(earlier.filter_map(|&other| sides_cross(side, other)));
    }

    let mut circles: Vec<Circle> = Vec::new();
    for boundary in boundaries {
        let Boundary::Circle(circle) = *boundary else {
            continue;
        };

        points.extend(sides.iter().flat_map(|&side| line_meets(side, circle)));
        points.extend(
            circles
                .iter()
                .flat_map(|&other| circles_meet(circle, other)),
        );
        circles.push(circle);
    }

    points
}

fn offset(from: Vector, to: Vector) -> Vector {
    [to[0] - from[0], to[1] - from[1]]
}

fn cross(first: Vector, second: Vector) -> f64 {
    first[0] * second[1] - first[1] * second[0]
}

fn sides_cross([from, to]: [Vector; 2], [other_from, other_to]: [Vector; 2]) -> Option<Vector> {
    let way = offset(from, to);
    let other_way = offset(other_from, other_to);
    let apart = offset(from, other_from);

    let share = cross(apart, other_way) / cross(way, other_way);
    let other_share = cross(apart, way) / cross(way, other_way);

    let is_on_both = (0.0..=1.0).contains(&share) && (0.0..=1.0).contains(&other_share);
    is_on_both.then(|| [from[0] + share * way[0], from[1] + share * way[1]])
}

/// Where the whole line through a side meets a circle.
fn line_meets([from, to]: [Vector; 2], circle: Circle) -> Vec<Vector> {
    let [run, rise] = offset(from, to);
    let length = libm::hypot(run, rise);
    let normal = [rise / length, -run / length];

    let [x, y] = offset(circle.centre, from);
    chord_ends(circle, normal, x * normal[0] + y * normal[1])
}

fn circles_meet(circle: Circle, other: Circle) -> Vec<Vector> {
    let [x, y] = offset(circle.centre, other.centre);
    let apart = libm::hypot(x, y);

    let difference = circle.radius * circle.radius - other.radius * other.radius;
    let distance = (apart + difference / apart) / 2.0;

    chord_ends(circle, [x / apart, y / apart], distance)
}

/// The ends of the chord that lies `distance` from the centre, along the unit vector `normal`.
fn chord_ends(circle: Circle, [x, y]: Vector, distance: f64) -> Vec<Vector> {
    let Some(half) = half_chord(circle.radius, distance) else {
        return Vec::new();
    };

    let middle_x = circle.centre[0] + distance * x;
    let middle_y = circle.centre[1] + distance * y;

    vec![
        [middle_x - half * y, middle_y + half * x],
        [middle_x + half * y, middle_y - half * x],
    ]
}
