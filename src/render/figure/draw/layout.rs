//! Arranges finished drawings in rows, with captions and legends.

use super::canvas::Canvas;
use super::geometry::{DOWN, ORIGIN, RIGHT, Rect, largest, point};
use super::label::PlacedText;
use super::picture::{MAX_WIDTH, Screen};
use super::stroke::Pen;
use super::text::{LINE_GAP, Text};

/// The width that a row may fill on a page, and on a phone.
const ROW_WIDTH: f64 = MAX_WIDTH - 10.0;
const PHONE_ROW_WIDTH: f64 = 350.0;
/// A row may be this many times as wide, and shown smaller, to save wrapping it.
const SQUEEZE: f64 = 1.08;
/// The bounds on the gap between neighbouring drawings.
const LEAST_GAP: f64 = 12.0;
const WIDEST_GAP: f64 = 40.0;
const ROW_GAP: f64 = 16.0;

/// A caption may be this wide even under a narrower drawing.
const CAPTION_WIDTH: f64 = 150.0;
const CAPTION_GAP: f64 = 5.0;
/// A caption drops this far at most, to stand level with its neighbours.
const CAPTION_DROP: f64 = 20.0;

/// A legend may be this wide even under a narrower drawing.
const LEGEND_WIDTH: f64 = 440.0;
/// The gap above a legend, and between its entries.
const LEGEND_GAP: f64 = 18.0;
const LEGEND_LINE_HEIGHT: f64 = 22.0;
/// The length of a legend's sample of a line, and the gap before its meaning.
const SAMPLE_LENGTH: f64 = 28.0;
const SAMPLE_GAP: f64 = 6.0;

impl Screen {
    fn row_width(self) -> f64 {
        match self {
            Self::Page => ROW_WIDTH,
            Self::Phone => PHONE_ROW_WIDTH,
        }
    }

    fn holds(self, width: f64) -> bool {
        width <= SQUEEZE * self.row_width()
    }
}

/// A settled drawing, with plain text to go under its origin.
pub(crate) struct Panel {
    pub canvas: Canvas,
    pub caption: Option<String>,
}

/// A line style and what it means.
pub(crate) struct LegendEntry {
    pub pen: Pen,
    /// How far its sample bows upwards.
    pub bow: f64,
    pub meaning: Text,
}

impl LegendEntry {
    pub fn straight(pen: Pen, meaning: Text) -> Self {
        Self {
            pen,
            bow: 0.0,
            meaning,
        }
    }
}

/// A panel with its caption broken into lines.
struct MeasuredPanel<'a> {
    canvas: &'a Canvas,
    caption: Vec<Text>,
    /// The box of the drawing, widened to hold the caption.
    bounds: Rect,
}

impl<'a> MeasuredPanel<'a> {
    fn new(panel: &'a Panel) -> Self {
        let drawn = panel.canvas.bounds();
        let words = panel.caption.as_deref().unwrap_or_default();
        let caption = Text::wrapped(words, drawn.size().x.max(CAPTION_WIDTH));

        let caption_width = largest(caption.iter().map(|line| line.size().x));
        let caption_room = Rect::around(ORIGIN, point(caption_width, 0.0));

        Self {
            canvas: &panel.canvas,
            caption,
            bounds: drawn.union(caption_room),
        }
    }
}

/// Panels side by side with their origins level, in as few rows of even length as fit.
pub(crate) fn rows(panels: &[Panel], screen: Screen) -> Canvas {
    let panels: Vec<_> = panels.iter().map(MeasuredPanel::new).collect();

    let mut sheet = Canvas::on(screen);

    for row in panels.chunks(panels_per_row(&panels, screen)) {
        sheet.add_row(row);
    }

    sheet
}

fn panels_per_row(panels: &[MeasuredPanel<'_>], screen: Screen) -> usize {
    for row_count in 1..=panels.len() {
        let per_row = panels.len().div_ceil(row_count);
        if panels
            .chunks(per_row)
            .all(|row| screen.holds(least_width(row)))
        {
            return per_row;
        }
    }

    1
}

fn least_width(row: &[MeasuredPanel<'_>]) -> f64 {
    let gaps = (row.len() - 1) as f64;
    width_without_gaps(row) + LEAST_GAP * gaps
}

fn width_without_gaps(row: &[MeasuredPanel<'_>]) -> f64 {
    row.iter().map(|panel| panel.bounds.size().x).sum()
}

/// The lowest of the `bottoms` in a row that a caption may drop to from that of its `own` drawing.
fn shared_bottom(own: f64, bottoms: &[f64]) -> f64 {
    let near = bottoms
        .iter()
        .filter(|&&bottom| bottom <= own + CAPTION_DROP);

    largest(near.copied())
}

impl Canvas {
    /// This settled drawing with a caption under its origin.
    pub fn captioned(self, caption: Option<String>) -> Self {
        let screen = self.screen;
        let panel = Panel {
            canvas: self,
            caption,
        };
        rows(&[panel], screen)
    }

    /// Adds a centred row under what is drawn.
    fn add_row(&mut self, row: &[MeasuredPanel<'_>]) {
        let filled = width_without_gaps(row);
        let gaps = (row.len() - 1) as f64;
        let even_gap = (self.screen.row_width() - filled) / gaps.max(1.0);
        let gap = even_gap.clamp(LEAST_GAP, WIDEST_GAP);

        let above_origins = largest(row.iter().map(|panel| -panel.bounds.min.y));
        let bottoms: Vec<f64> = row.iter().map(|panel| panel.bounds.max.y).collect();
        let level = self.bounds().max.y + ROW_GAP + above_origins;

        let mut left = -(filled + gap * gaps) / 2.0;
        for panel in row {
            let x = left - panel.bounds.min.x;
            let caption_top = level + shared_bottom(panel.bounds.max.y, &bottoms) + CAPTION_GAP;
            self.paste(panel.canvas, point(x, level));
            self.paragraph(panel.caption.clone(), x, caption_top);
            left += panel.bounds.size().x + gap;
        }
    }

    /// Lines of text centred on `x`, from `top` downwards.
    pub fn paragraph(&mut self, lines: Vec<Text>, x: f64, mut top: f64) {
        for line in lines {
            let line = PlacedText::across(line, point(x, top), DOWN, 0.0);
            top = line.bounds.max.y + LINE_GAP;
            self.write(line);
        }
    }

    /// Adds a settled drawing on the right with its origin at height `y`, or underneath where
    /// there is no room.
    pub fn adjoin(&mut self, other: Self, y: f64) {
        let own = self.bounds();
        let added = other.bounds();
        let joint_width = own.size().x + LEAST_GAP + added.size().x;

        let at = if self.screen.holds(joint_width) {
            let spare = self.screen.row_width() - joint_width;
            let gap = (LEAST_GAP + spare).clamp(LEAST_GAP, WIDEST_GAP);
            point(own.max.x + gap - added.min.x, y)
        } else {
            let centred = own.centre().x - added.centre().x;
            point(centred, own.max.y + LEAST_GAP - added.min.y)
        };

        self.paste(&other, at);
    }

    /// Sets short texts in rows under the drawing.
    pub fn notes(&mut self, notes: Vec<Text>) {
        let line_width = self.legend_width();

        let mut block = Self::default();
        let mut at = ORIGIN;
        for note in notes {
            let width = note.size().x;
            if at.x > 0.0 && at.x + width > line_width {
                at = point(0.0, at.y + LEGEND_LINE_HEIGHT);
            }

            block.write(PlacedText::across(note, at, RIGHT, 0.0));
            at.x += width + LEGEND_GAP;
        }

        self.paste_under(block);
    }

    /// Sets a sentence under the drawing.
    pub fn remark(&mut self, words: &str) {
        let drawn = self.bounds();
        let lines = Text::wrapped(words, drawn.size().x.max(CAPTION_WIDTH));

        self.paragraph(lines, drawn.centre().x, drawn.max.y + CAPTION_GAP);
    }

    fn legend_width(&self) -> f64 {
        let least = LEGEND_WIDTH.min(self.screen.row_width());

        self.bounds().size().x.max(least)
    }

    fn paste_under(&mut self, block: Self) {
        let drawn = self.bounds();
        let left = drawn.centre().x - block.bounds().centre().x;

        self.paste(&block, point(left, drawn.max.y + LEGEND_GAP));
    }

    /// Explains line styles under the drawing.
    pub fn legend(&mut self, entries: Vec<LegendEntry>) {
        let line_width = self.legend_width();

        let mut legend = Self::default();
        let mut at = ORIGIN;
        for entry in entries {
            let width = SAMPLE_LENGTH + SAMPLE_GAP + entry.meaning.size().x;
            if at.x > 0.0 && at.x + width > line_width {
                at = point(0.0, at.y + LEGEND_LINE_HEIGHT);
            }

            let sample_end = at + RIGHT * SAMPLE_LENGTH;
            let meaning = PlacedText::across(entry.meaning, sample_end, RIGHT, SAMPLE_GAP);
            legend.bowed(entry.pen, at, sample_end, -entry.bow);
            legend.write(meaning);
            at.x += width + LEGEND_GAP;
        }

        self.paste_under(legend);
    }
}
