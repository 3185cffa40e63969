//! The closed lines round a section: anticlockwise round material, and clockwise round a hole.

use std::f64::consts::TAU;

use crate::mechanics::model::Section;
use crate::mechanics::plane::Vector;
use crate::mechanics::quadrature::gauss_rule;

/// Equal steps round a circle integrate exactly any trigonometric polynomial of lower degree than
/// their number.
const CIRCLE_STEPS: u32 = 8;

/// A quadrature point on the outline, and the step along the outline that it stands for.
pub(super) struct Step {
    pub x: f64,
    pub y: f64,
    pub dx: f64,
    pub dy: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Boundary {
    Polygon(Vec<Vector>),
    Circle(Circle),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Circle {
    pub centre: Vector,
    pub radius: f64,
    /// 1 for anticlockwise, and -1 for clockwise.
    pub sense: f64,
}

impl Boundary {
    /// Those of a section with its centre at the origin.
    pub fn of(section: &Section) -> Vec<Self> {
        match *section {
            Section::Rectangle { width, depth } => {
                let side = width.0 / 2.0;
                let top = depth.0 / 2.0;

                vec![Self::symmetric(&[[side, -top], [side, top]])]
            }
            Section::Circle { diameter } => vec![Self::circle(diameter.0, 1.0)],
            Section::Tube { outer, inner } => {
                vec![Self::circle(outer.0, 1.0), Self::circle(inner.0, -1.0)]
            }
            Section::H {
                depth,
                width,
                web,
                flange,
            } => {
                let flange_tip = width.0 / 2.0;
                let web_face = web.0 / 2.0;
                let top = depth.0 / 2.0;
                let underside = top - flange.0;

                vec![Self::symmetric(&[
                    [flange_tip, -top],
                    [flange_tip, -underside],
                    [web_face, -underside],
                    [web_face, underside],
                    [flange_tip, underside],
                    [flange_tip, top],
                ])]
            }
        }
    }

    /// The polygon whose left side is its right side turned by half a turn.
    fn symmetric(right_side: &[Vector]) -> Self {
        let mut corners = right_side.to_vec();
        corners.extend(right_side.iter().map(|&[x, y]| [-x, -y]));

        Self::Polygon(corners)
    }

    fn circle(diameter: f64, sense: f64) -> Self {
        Self::Circle(Circle {
            centre: [0.0; 2],
            radius: diameter / 2.0,
            sense,
        })
    }

    /// Shifts or turns it, by what that does to a point.
    pub(super) fn shift(&mut self, moved: impl Fn(Vector) -> Vector) {
        match self {
            Self::Polygon(corners) => {
                for corner in corners {
                    *corner = moved(*corner);
                }
            }
            Self::Circle(circle) => circle.centre = moved(circle.centre),
        }
    }

    pub(super) fn reverse(&mut self) {
        match self {
            Self::Polygon(corners) => corners.reverse(),
            Self::Circle(circle) => circle.sense = -circle.sense,
        }
    }

    /// A polygon's corners, or the leftmost, rightmost, lowest and highest points of a circle.
    pub fn extremes(&self) -> Vec<Vector> {
        match self {
            Self::Polygon(corners) => corners.clone(),
            Self::Circle(Circle {
                centre: [x, y],
                radius,
                ..
            }) => vec![
                [x - radius, *y],
                [x + radius, *y],
                [*x, y - radius],
                [*x, y + radius],
            ],
        }
    }

    /// Its straight sides, each from one corner to the next.
    pub fn sides(&self) -> Vec<[Vector; 2]> {
        let Self::Polygon(corners) = self else {
            return Vec::new();
        };

        let next_corners = corners.iter().cycle().skip(1);
        let sides = corners.iter().zip(next_corners);
        sides.map(|(&from, &to)| [from, to]).collect()
    }

    pub(super) fn steps(&self) -> Vec<Step> {
        match self {
            Self::Polygon(_) => self.sides().into_iter().flat_map(side_steps).collect(),
            Self::Circle(circle) => circle.steps(),
        }
    }
}

fn side_steps([[x, y], [next_x, next_y]]: [Vector; 2]) -> impl Iterator<Item = Step> {
    let run = next_x - x;
    let rise = next_y - y;

    gauss_rule()
        .into_iter()
        .map(move |(fraction, weight)| Step {
            x: x + fraction * run,
            y: y + fraction * rise,
            dx: weight * run,
            dy: weight * rise,
        })
}

impl Circle {
    fn steps(&self) -> Vec<Step> {
        let turn = self.sense * TAU / f64::from(CIRCLE_STEPS);

        let mut steps = Vec::new();
        for index in 0..CIRCLE_STEPS {
            let (sin, cos) = libm::sincos(turn * f64::from(index));
            let x = self.radius * cos;
            let y = self.radius * sin;

            steps.push(Step {
                x: self.centre[0] + x,
                y: self.centre[1] + y,
                dx: -y * turn,
                dy: x * turn,
            });
        }

        steps
    }
}
