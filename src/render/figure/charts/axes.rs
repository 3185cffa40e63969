//! The frame of a plot, with its ticks, grid and titles.

use super::scale::{Scale, Tick};
use crate::render::figure::draw::canvas::{Canvas, Pen, PlacedText, Reading};
use crate::render::figure::draw::geometry::{DOWN, LEFT, ORIGIN, Point, RIGHT, Rect, UP, point};
use crate::render::figure::draw::tex::typeset;
use crate::render::figure::draw::text::Text;

const TICK: f64 = 4.0;

/// Two axes that meet at the origin, the bottom left corner.
pub(crate) struct Axes {
    pub x: Scale,
    pub y: Scale,
}

impl Axes {
    pub fn place(&self, [x, y]: [f64; 2]) -> Point {
        point(self.x.place(x), -self.y.place(y))
    }

    pub fn frame(&self) -> Rect {
        Rect::holding([ORIGIN, point(self.x.pixels, -self.y.pixels)])
    }

    /// Draws the frame and numbers its ticks; with `grid`, rules it finely as well.
    pub fn draw(&self, canvas: &mut Canvas, ticks: [&[Tick]; 2], grid: bool) {
        canvas.polygon(Pen::Thin, self.frame().corners());
        let sides = [
            (self.x, RIGHT, DOWN, self.y.pixels),
            (self.y, UP, LEFT, self.x.pixels),
        ];
        for ((scale, along, outwards, across), ticks) in sides.into_iter().zip(ticks) {
            let rule = |value: f64| {
                [
                    along * scale.place(value),
                    along * scale.place(value) - outwards * across,
                ]
            };
            for tick in ticks {
                let [at, _] = rule(tick.value);
                canvas.line(Pen::Thin, [at, at + outwards * TICK]);
                let mut number = PlacedText::beside(
                    typeset(&tick.label),
                    Reading::Across,
                    at,
                    outwards,
                    TICK + 3.0,
                );
                if along == UP && !canvas.is_clear(number.bounds) && at.y > -TICK {
                    // The two numbers at the corner make room for each other.
                    number.bounds = number.bounds.moved(UP * TICK);
                }
                if canvas.is_clear(number.bounds) {
                    canvas.write(number);
                }
            }
            if grid {
                ticks
                    .iter()
                    .for_each(|tick| canvas.line(Pen::Grid, rule(tick.value)));
                scale
                    .subdivisions(ticks)
                    .into_iter()
                    .for_each(|value| canvas.line(Pen::FineGrid, rule(value)));
            }
        }
    }

    /// Names the axes outside all that is drawn so far, and titles the plot.
    pub fn name(&self, canvas: &mut Canvas, [x, y]: [Text; 2], title: &str) {
        let (drawn, centre) = (canvas.bounds(), self.frame().centre());
        canvas.write(PlacedText::beside(
            x,
            Reading::Across,
            point(centre.x, drawn.max.y),
            DOWN,
            3.0,
        ));
        let reading = if y.size().x < 24.0 {
            Reading::Across
        } else {
            Reading::Upwards
        };
        canvas.write(PlacedText::beside(
            y,
            reading,
            point(drawn.min.x, centre.y),
            LEFT,
            5.0,
        ));
        let mut bottom = canvas.bounds().min.y - 5.0;
        for line in Text::wrapped(title, self.x.pixels + 60.0).into_iter().rev() {
            let line = PlacedText::beside(line, Reading::Across, point(centre.x, bottom), UP, 0.0);
            bottom = line.bounds.min.y - 1.5;
            canvas.write(line);
        }
    }
}
