//! One storey of a regular frame, with the column under study picked out.

use crate::base::{Result, Wording};
use crate::mechanics::fe;
use crate::mechanics::model::Bracing;
use crate::problem::scene::FrameScene;
use crate::render::figure::draw::canvas::{Canvas, Pen, Reading};
use crate::render::figure::draw::geometry::{
    DOWN, LEFT, Point, RIGHT, UP, fractions, largest, point, ratio,
};
use crate::render::figure::draw::layout::{Panel, rows};
use crate::render::figure::draw::symbols::Dimension;
use crate::render::figure::draw::tex::typeset;
use crate::render::figure::draw::text::Text;

const STOREY: f64 = 110.0;
/// How much of the columns above and below is shown.
const STUB: f64 = 34.0;
const WIDEST_BAY: f64 = 140.0;
const WIDEST_FRAME: f64 = 480.0;
/// A frame with more bays than this is drawn with this many.
const MOST_BAYS: usize = 12;
const AMPLITUDE: f64 = 16.0;
const PIECES: usize = 16;

pub(crate) fn draw(scene: &FrameScene, wording: &Wording) -> Result<Canvas> {
    let bays = scene.spans.clamp(1, MOST_BAYS);
    let bay = (WIDEST_FRAME / bays as f64).min(WIDEST_BAY);
    let foot = |line: usize| point(bay * (line as f64 - bays as f64 / 2.0), 0.0);
    let mut canvas = Canvas::default();
    let shape = if scene.buckled {
        Shape::buckled(scene)?
    } else {
        Shape::STRAIGHT
    };
    if scene.buckled {
        Shape::STRAIGHT.members(&mut canvas, bays, foot, [Pen::ThinDashed; 2]);
    }
    shape.members(&mut canvas, bays, foot, [Pen::Outline, Pen::Heavy]);

    let studied = foot(studied_line(bays));
    let head = |line: usize| foot(line) + UP * STOREY + RIGHT * shape.sway();
    for (name, label, at, side) in [
        ("A", &scene.g_top, head(studied_line(bays)), UP),
        ("B", &scene.g_bottom, studied, DOWN),
    ] {
        canvas.circle(Pen::Solid, at, 3.6);
        canvas.annotate(
            Text::plain(name),
            Reading::Across,
            at + side * 2.0,
            LEFT + side,
        );
        canvas.label(
            label.as_deref(),
            at + side * 2.0 + RIGHT * 3.0,
            RIGHT + side,
        );
    }
    match scene.frame.bracing {
        Bracing::Unbraced => {}
        Bracing::Rigid => {
            for at in [foot(bays), head(bays)] {
                canvas.line(Pen::Outline, [at, at + RIGHT * 14.0]);
                canvas.roller(at + RIGHT * 14.0, RIGHT);
            }
        }
        Bracing::Spring(_) => {
            canvas.line(Pen::Thin, [foot(bays - 1), head(bays)]);
            canvas.line(Pen::Thin, [foot(bays), head(bays - 1)]);
            if let Some(label) = &scene.brace {
                let on_brace = foot(bays - 1).towards(head(bays), 0.68);
                let end = point(canvas.bounds().max.x + 12.0, on_brace.y + 14.0);
                canvas.arrow(Pen::Hatch, end, on_brace, 6.5);
                canvas.annotate(typeset(label), Reading::Across, end, RIGHT);
            }
        }
    }
    if let Some(label) = &scene.height {
        let between = [foot(0), foot(0) + UP * STOREY].map(|at| at + LEFT * 6.0);
        let through = point(canvas.bounds().min.x - 22.0, 0.0);
        canvas.dimension(Dimension {
            between,
            side: LEFT,
            through,
            label,
            narrow: bays > 2,
        });
    }
    canvas.settle();
    let mut canvas = rows(vec![Panel {
        canvas,
        caption: scene.caption.clone(),
    }]);
    canvas.legend(vec![(
        Pen::Heavy,
        0.0,
        Text::plain(wording.get("figure.studied_column")),
    )]);
    Ok(canvas)
}

/// The column line under study: an inner one where there is one.
fn studied_line(bays: usize) -> usize {
    usize::from(bays > 1)
}

/// How every column of the storey deflects.
struct Shape {
    /// Sideways, in pixels, at even steps from the bottom.
    deflections: [f64; PIECES + 1],
    /// Without sway, neighbouring columns bow opposite ways.
    alternates: bool,
}

impl Shape {
    const STRAIGHT: Self = Self {
        deflections: [0.0; PIECES + 1],
        alternates: false,
    };

    fn buckled(scene: &FrameScene) -> Result<Self> {
        let mode = fe::buckle_frame(&scene.frame)?;
        let raw: [f64; PIECES + 1] =
            std::array::from_fn(|step| mode.deflection(step as f64 / PIECES as f64));
        let peak = largest(raw.map(f64::abs)).copysign(raw.iter().sum());
        let amplitude = if mode.sways { 1.4 } else { 0.8 } * AMPLITUDE;
        Ok(Self {
            deflections: raw.map(|value| amplitude * ratio(value, peak)),
            alternates: !mode.sways,
        })
    }

    fn sway(&self) -> f64 {
        self.deflections[PIECES]
    }

    /// Draws the beams and columns, with the second pen for the column under study.
    fn members(
        &self,
        canvas: &mut Canvas,
        bays: usize,
        foot: impl Fn(usize) -> Point,
        [pen, studied]: [Pen; 2],
    ) {
        let offsets = &self.deflections;
        let stride = if offsets.iter().all(|&offset| offset == 0.0) {
            PIECES
        } else {
            1
        };
        let step = STOREY / PIECES as f64;
        // Each floor's height, sway, clockwise joint rotation and the way that its stubs run.
        let floors = [
            (0.0, 0.0, (offsets[1] - offsets[0]) / step, DOWN),
            (
                STOREY,
                self.sway(),
                (offsets[PIECES] - offsets[PIECES - 1]) / step,
                UP,
            ),
        ];
        let sign = |line: usize| {
            if self.alternates && line % 2 != studied_line(bays) {
                -1.0
            } else {
                1.0
            }
        };
        for line in 0..=bays {
            let axis = fractions(PIECES).zip(offsets).step_by(stride);
            let column =
                axis.map(|(part, offset)| foot(line) + point(sign(line) * offset, -STOREY * part));
            canvas.line(
                if line == studied_line(bays) {
                    studied
                } else {
                    pen
                },
                column,
            );
            for (level, sway, turn, outwards) in floors {
                let joint = foot(line) + point(sway, -level);
                canvas.line(
                    pen,
                    [
                        joint,
                        joint + point(-outwards.y * sign(line) * turn, outwards.y) * STUB,
                    ],
                );
                if line < bays {
                    let span = foot(line + 1).x - foot(line).x;
                    let sag = |part: f64| {
                        turn * part
                            * (1.0 - part)
                            * (sign(line) * (1.0 - part) - sign(line + 1) * part)
                    };
                    canvas.line(
                        pen,
                        fractions(PIECES)
                            .step_by(stride)
                            .map(|part| joint + point(part, sag(part)) * span),
                    );
                }
            }
        }
    }
}
