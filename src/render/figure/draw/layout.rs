//! Arranges finished drawings in rows, with captions and legends.

use super::canvas::{Canvas, Pen, PlacedText, Reading};
use super::geometry::{DOWN, ORIGIN, RIGHT, Rect, largest, point};
use super::picture::MAX_WIDTH;
use super::text::Text;

/// The width that a row may fill.
const ROW_WIDTH: f64 = MAX_WIDTH - 10.0;
/// A row may be this much wider, and shown smaller, to save wrapping it.
const SQUEEZE: f64 = 1.08;
const LEAST_GAP: f64 = 12.0;
const WIDEST_GAP: f64 = 40.0;
const CAPTION_WIDTH: f64 = 150.0;

/// A settled drawing, with plain text to go under its origin.
pub(crate) struct Panel {
    pub canvas: Canvas,
    pub caption: Option<String>,
}

/// Panels side by side with their origins level, in as few rows of even length as fit.
pub(crate) fn rows(panels: Vec<Panel>) -> Canvas {
    let measured = panels.into_iter().map(|Panel { canvas, caption }| {
        let lines = Text::wrapped(
            caption.as_deref().unwrap_or_default(),
            canvas.bounds().size().x.max(CAPTION_WIDTH),
        );
        let caption_width = largest(lines.iter().map(|line| line.size().x));
        let bounds = canvas
            .bounds()
            .union(Rect::around(ORIGIN, point(caption_width, 0.0)));
        (bounds, (canvas, lines))
    });
    let (boxes, contents): (Vec<_>, Vec<_>) = measured.unzip();
    let filled = |row: &[Rect]| row.iter().map(|bounds| bounds.size().x).sum::<f64>();
    let fits =
        |row: &[Rect]| filled(row) + LEAST_GAP * (row.len() - 1) as f64 <= ROW_WIDTH * SQUEEZE;
    let mut lengths = (1..=boxes.len()).map(|rows| boxes.len().div_ceil(rows));
    let per_row = lengths
        .find(|&length| boxes.chunks(length).all(fits))
        .unwrap_or(1);

    let (mut sheet, mut contents) = (Canvas::default(), contents.into_iter());
    for row in boxes.chunks(per_row) {
        let gaps = (row.len() - 1) as f64;
        let gap = ((ROW_WIDTH - filled(row)) / gaps.max(1.0)).clamp(LEAST_GAP, WIDEST_GAP);
        let level = sheet.bounds().max.y + 16.0 + largest(row.iter().map(|bounds| -bounds.min.y));
        let floor = level + largest(row.iter().map(|bounds| bounds.max.y)) + 5.0;
        let mut left = -(filled(row) + gap * gaps) / 2.0;
        for (bounds, (canvas, lines)) in row.iter().zip(&mut contents) {
            let x = left - bounds.min.x;
            sheet.paste(canvas, point(x, level));
            sheet.paragraph(lines, x, floor);
            left += bounds.size().x + gap;
        }
    }
    sheet
}

impl Canvas {
    /// Lines of text centred on `x`, from `top` downwards.
    pub fn paragraph(&mut self, lines: Vec<Text>, x: f64, mut top: f64) {
        for line in lines {
            let line = PlacedText::beside(line, Reading::Across, point(x, top), DOWN, 0.0);
            top = line.bounds.max.y + 1.5;
            self.write(line);
        }
    }

    /// Adds a settled drawing on the right with its origin at height `y`, or underneath where there is no room.
    pub fn adjoin(&mut self, other: Self, y: f64) {
        let (own, added) = (self.bounds(), other.bounds());
        let at = if own.size().x + WIDEST_GAP + added.size().x <= ROW_WIDTH * SQUEEZE {
            point(own.max.x + WIDEST_GAP - added.min.x, y)
        } else {
            point(
                own.centre().x - added.centre().x,
                own.max.y + LEAST_GAP - added.min.y,
            )
        };
        self.paste(other, at);
    }

    /// Explains line styles under the drawing. Each entry gives a pen, how far its sample bows, and its meaning.
    pub fn legend(&mut self, entries: Vec<(Pen, f64, Text)>) {
        const SAMPLE: f64 = 28.0;
        let bounds = self.bounds();
        let (mut legend, mut at) = (Self::default(), ORIGIN);
        for (pen, bow, text) in entries {
            let width = SAMPLE + 6.0 + text.size().x;
            if at.x > 0.0 && at.x + width > bounds.size().x.max(440.0) {
                at = point(0.0, at.y + 22.0);
            }
            legend.bowed(pen, at, at + RIGHT * SAMPLE, -bow);
            legend.write(PlacedText::beside(
                text,
                Reading::Across,
                at + RIGHT * SAMPLE,
                RIGHT,
                6.0,
            ));
            at.x += width + 18.0;
        }
        let left = bounds.centre().x - legend.bounds().centre().x;
        self.paste(legend, point(left, bounds.max.y + 18.0));
    }
}
