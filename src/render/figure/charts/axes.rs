//! The frame of a plot, with its ticks, grid and titles.

use super::scale::{Scale, Tick};
use crate::render::figure::draw::geometry::{DOWN, LEFT, ORIGIN, Point, RIGHT, Rect, UP, point};
use crate::render::figure::draw::{Canvas, LINE_GAP, Pen, PlacedText, Reading, Text, typeset};

const TICK_LENGTH: f64 = 4.0;
/// The gap between the frame and the numbers.
const NUMBER_GAP: f64 = TICK_LENGTH + 3.0;
/// The least distance between ticks along each axis.
const X_TICK_SPACING: f64 = 42.0;
const Y_TICK_SPACING: f64 = 28.0;

/// The gaps before the names of the axes and before the title.
const X_NAME_GAP: f64 = 3.0;
const Y_NAME_GAP: f64 = 5.0;
const TITLE_GAP: f64 = 5.0;
/// A name of the y axis that is this wide reads upwards.
const LONG_Y_NAME: f64 = 24.0;
/// A title may be this much wider than the frame.
const TITLE_OVERHANG: f64 = 60.0;

/// Two axes that meet at the origin, the bottom left corner.
pub(super) struct Axes {
    pub x: Scale,
    pub y: Scale,
}

/// The marks on both axes.
pub(super) struct Ticks {
    pub x: Vec<Tick>,
    pub y: Vec<Tick>,
}

/// One axis as a side of the frame.
struct Side {
    scale: Scale,
    along: Point,
    outwards: Point,
    /// The distance to the opposite side.
    breadth: f64,
}

impl Axes {
    pub fn place(&self, [x, y]: [f64; 2]) -> Point {
        point(self.x.place(x), -self.y.place(y))
    }

    pub fn frame(&self) -> Rect {
        Rect::holding([ORIGIN, point(self.x.pixels, -self.y.pixels)])
    }

    /// Round values with room for their numbers.
    pub fn round_ticks(&self) -> Ticks {
        Ticks {
            x: self.x.ticks(X_TICK_SPACING),
            y: self.y.ticks(Y_TICK_SPACING),
        }
    }

    /// Draws the frame and numbers its ticks.
    pub fn draw(&self, canvas: &mut Canvas, ticks: &Ticks) {
        canvas.polygon(Pen::Thin, self.frame().corners());
        self.bottom().draw_ticks(canvas, &ticks.x);
        self.left().draw_ticks(canvas, &ticks.y);
    }

    /// Rules the frame at its ticks, and finely between them.
    pub fn draw_grid(&self, canvas: &mut Canvas, ticks: &Ticks) {
        self.bottom().draw_grid(canvas, &ticks.x);
        self.left().draw_grid(canvas, &ticks.y);
    }

    /// Names the axes outside all that is drawn so far.
    pub fn name(&self, canvas: &mut Canvas, x_name: Text, y_name: Text) {
        let drawn = canvas.bounds();
        let centre = self.frame().centre();

        let below = point(centre.x, drawn.max.y);
        canvas.write(PlacedText::across(x_name, below, DOWN, X_NAME_GAP));

        let beside = point(drawn.min.x, centre.y);
        let reading = Reading::upwards_if(y_name.size().x >= LONG_Y_NAME);
        canvas.write(PlacedText::beside(
            y_name, reading, beside, LEFT, Y_NAME_GAP,
        ));
    }

    /// Writes plain text above all that is drawn so far.
    pub fn title(&self, canvas: &mut Canvas, title: &str) {
        let lines = Text::wrapped(title, self.x.pixels + TITLE_OVERHANG);
        let middle = self.frame().centre().x;

        let mut bottom = canvas.bounds().min.y - TITLE_GAP;
        for line in lines.into_iter().rev() {
            let line = PlacedText::across(line, point(middle, bottom), UP, 0.0);
            bottom = line.bounds.min.y - LINE_GAP;
            canvas.write(line);
        }
    }

    fn bottom(&self) -> Side {
        Side {
            scale: self.x,
            along: RIGHT,
            outwards: DOWN,
            breadth: self.y.pixels,
        }
    }

    fn left(&self) -> Side {
        Side {
            scale: self.y,
            along: UP,
            outwards: LEFT,
            breadth: self.x.pixels,
        }
    }
}

impl Side {
    fn place(&self, value: f64) -> Point {
        self.along * self.scale.place(value)
    }

    fn draw_ticks(&self, canvas: &mut Canvas, ticks: &[Tick]) {
        for tick in ticks {
            let at = self.place(tick.value);
            canvas.line(Pen::Thin, [at, at + self.outwards * TICK_LENGTH]);

            let text = typeset(&tick.label);
            let mut number = PlacedText::across(text, at, self.outwards, NUMBER_GAP);

            // The two numbers at the corner make room for each other.
            let is_at_corner = self.along == UP && at.y > -TICK_LENGTH;
            if is_at_corner && !canvas.is_clear(number.bounds) {
                number.bounds = number.bounds.moved(UP * TICK_LENGTH);
            }
            canvas.write_if_clear(number);
        }
    }

    fn draw_grid(&self, canvas: &mut Canvas, ticks: &[Tick]) {
        for tick in ticks {
            canvas.line(Pen::Grid, self.grid_line(tick.value));
        }
        for value in self.scale.subdivisions(ticks) {
            canvas.line(Pen::FineGrid, self.grid_line(value));
        }
    }

    fn grid_line(&self, value: f64) -> [Point; 2] {
        let start = self.place(value);
        [start, start - self.outwards * self.breadth]
    }
}
