//! Writes a canvas as SVG. It uses no ids or classes, so any number can be inlined in one page.

use quick_xml::escape::escape;

use super::canvas::Canvas;
use super::geometry::{ORIGIN, Point, Rect, point};
use super::label::{PlacedText, Reading};
use super::markup::Markup;
use super::picture::{Content, Figure, fitted};
use super::stroke::{Pen, Shape, Stroke};
use super::text::{FONT_SIZE, ITALIC_GAP, SCRIPT_SIZE, Style, Text, shown};

/// The blank border around a drawing.
const MARGIN: f64 = 4.0;
const FONTS: &str = "'Times New Roman','Liberation Serif',Tinos,\
                     'Yu Mincho','Hiragino Mincho ProN','Noto Serif CJK JP',serif";

/// A picture that lies under a drawing.
pub(crate) struct Backdrop {
    /// A `data:` address.
    pub address: String,
    pub bounds: Rect,
}

/// The finished figure, cropped to what was drawn.
pub(crate) fn finish(canvas: &Canvas, alt: String) -> Figure {
    finish_over(None, canvas, alt)
}

/// As [`finish`], with room for any backdrop.
pub(crate) fn finish_over(backdrop: Option<&Backdrop>, canvas: &Canvas, alt: String) -> Figure {
    let [width, height] = shown_size(frame(backdrop, canvas));

    Figure {
        content: Content::Svg(markup_over(backdrop, canvas, &alt)),
        alt,
        width,
        height,
        stacked: None,
    }
}

/// The width that [`finish`] would give the figure.
pub(crate) fn shown_width(canvas: &Canvas) -> u32 {
    let [width, _] = shown_size(frame(None, canvas));
    width
}

/// The SVG that [`finish`] would give the figure.
pub(crate) fn markup(canvas: &Canvas, alt: &str) -> String {
    markup_over(None, canvas, alt)
}

/// The box of all that is drawn, with its margin.
fn frame(backdrop: Option<&Backdrop>, canvas: &Canvas) -> Rect {
    let drawn = match backdrop {
        Some(backdrop) => canvas.bounds().union(backdrop.bounds),
        None => canvas.bounds(),
    };

    drawn.grown(MARGIN)
}

fn whole_size(frame: Rect) -> Point {
    point(frame.size().x.ceil(), frame.size().y.ceil())
}

fn shown_size(frame: Rect) -> [u32; 2] {
    let size = whole_size(frame);

    fitted(size.x, size.y)
}

fn markup_over(backdrop: Option<&Backdrop>, canvas: &Canvas, alt: &str) -> String {
    let frame = frame(backdrop, canvas);
    let size = whole_size(frame);
    let [width, height] = shown_size(frame);

    let mut svg = Writer {
        out: Markup::new(),
        origin: frame.min,
    };
    svg.raw(r#"<svg xmlns="http://www.w3.org/2000/svg""#);
    svg.attribute("width", width.into());
    svg.attribute("height", height.into());
    svg.raw(r#" viewBox="0 0 "#).pair(size).raw("\"");
    svg.raw(r#" role="img" aria-label=""#).escaped(alt);
    svg.raw("\">");

    svg.background(size);
    if let Some(backdrop) = backdrop {
        svg.backdrop(backdrop);
    }
    svg.strokes(canvas);
    svg.labels(canvas);
    svg.raw("</svg>");

    svg.out.finish()
}

/// The strokes in the order of their pens, and otherwise as they were drawn. Counting them is
/// quicker than comparing them.
fn by_pen(strokes: &[Stroke]) -> Vec<&Stroke> {
    let mut next_places = [0; Pen::COUNT + 1];
    for stroke in strokes {
        next_places[stroke.pen as usize + 1] += 1;
    }
    for pen in 1..Pen::COUNT {
        next_places[pen] += next_places[pen - 1];
    }

    let mut sorted = Vec::from_iter(strokes);
    for stroke in strokes {
        let place = &mut next_places[stroke.pen as usize];
        sorted[*place] = stroke;
        *place += 1;
    }
    sorted
}

fn attributes(pen: Pen) -> &'static str {
    match pen {
        Pen::FineGrid => r##"stroke="#bbb" stroke-width=".5""##,
        Pen::Grid => r##"stroke="#666" stroke-width=".7""##,
        Pen::Eraser => r##"fill="#fff" stroke="none""##,
        Pen::Hatch => r#"stroke-width=".6""#,
        Pen::Thin => r#"stroke-width=".7""#,
        Pen::ThinDashed => r#"stroke-width=".8" stroke-dasharray="4 3""#,
        Pen::CentreLine => r#"stroke-width=".6" stroke-dasharray="9 2.5 1.5 2.5""#,
        Pen::Shaded => r##"fill="#ddd" stroke-width="1.3""##,
        Pen::Rigid => r##"stroke="#888" stroke-width="6" stroke-linecap="round""##,
        Pen::Outline => r#"stroke-width="1.2""#,
        Pen::Curve => r#"stroke-width="1.6""#,
        Pen::Dashed => r#"stroke-width="1.4" stroke-dasharray="6 3.5""#,
        Pen::Dotted => r#"stroke-width="1.7" stroke-dasharray=".1 4" stroke-linecap="round""#,
        Pen::Member => r#"stroke-width="2.6""#,
        Pen::Heavy => r#"stroke-width="3.8""#,
        Pen::Hollow => r##"fill="#fff" stroke-width="1.1""##,
        Pen::Solid => r##"fill="#000" stroke="none""##,
    }
}

struct Writer {
    out: Markup,
    /// The point of the canvas that becomes the top left corner.
    origin: Point,
}

impl Writer {
    fn background(&mut self, size: Point) {
        self.raw("<rect");
        self.attribute("width", size.x);
        self.attribute("height", size.y);
        self.raw(r##" fill="#fff"/>"##);
    }

    fn backdrop(&mut self, backdrop: &Backdrop) {
        let bounds = backdrop.bounds.moved(-self.origin);

        self.raw("<image");
        self.attribute("x", bounds.min.x);
        self.attribute("y", bounds.min.y);
        self.attribute("width", bounds.size().x);
        self.attribute("height", bounds.size().y);
        self.raw(r#" href=""#).raw(&backdrop.address).raw(r#""/>"#);
    }

    /// One path for each pen.
    fn strokes(&mut self, canvas: &Canvas) {
        let strokes = by_pen(&canvas.strokes);

        self.raw(r##"<g fill="none" stroke="#000" stroke-linejoin="round">"##);
        for run in strokes.chunk_by(|first, second| first.pen == second.pen) {
            self.raw("<path ")
                .raw(attributes(run[0].pen))
                .raw(r#" d=""#);
            for stroke in run {
                self.stroke(stroke, &canvas.points);
            }
            self.raw(r#""/>"#);
        }
        self.raw("</g>");
    }

    fn stroke(&mut self, stroke: &Stroke, points: &[Point]) {
        match &stroke.shape {
            Shape::Line(span) => self.out.line(&points[span.clone()], self.origin),
            Shape::Polygon(span) => {
                self.out
                    .line(&points[span.start..span.end - 1], self.origin);
                self.raw("z");
            }
            Shape::Pairs(span) => self.out.lines(&points[span.clone()], 2, self.origin),
            Shape::Circle => self.circle(stroke.bounds),
        }
    }

    /// Two half circles. A radius rounded apart from the diameter would flatten them.
    fn circle(&mut self, bounds: Rect) {
        let radius_in_tenths = (bounds.size().x * 5.0).round();
        let radius = radius_in_tenths / 10.0;
        let start = bounds.centre() - point(radius, 0.0) - self.origin;

        self.raw("M").pair(start);
        for across in [2.0 * radius, -2.0 * radius] {
            self.raw("a").pair(point(radius, radius));
            self.raw(" 0 0 0 ").pair(point(across, 0.0));
        }
    }

    fn labels(&mut self, canvas: &Canvas) {
        self.raw(r##"<g fill="#000" text-anchor="middle""##);
        self.raw(r#" font-family=""#).raw(FONTS).raw("\"");
        self.attribute("font-size", FONT_SIZE);
        self.raw(">");

        for label in &canvas.labels {
            self.label(label);
        }
        self.raw("</g>");
    }

    fn label(&mut self, label: &PlacedText) {
        let bounds = label.bounds.moved(-self.origin);
        let ascent = label.text.ascent();

        self.raw("<text");
        match label.reading {
            Reading::Across => {
                self.attribute("x", bounds.centre().x);
                self.attribute("y", bounds.min.y + ascent);
            }
            Reading::Upwards => {
                let baseline = point(bounds.min.x + ascent, bounds.centre().y);
                self.raw(r#" transform="translate("#).pair(baseline);
                self.raw(r#") rotate(-90)""#);
            }
        }
        self.raw(">");

        let markup = label.text.markup(|| Self::runs(&label.text));
        self.raw(markup).raw("</text>");
    }

    fn runs(text: &Text) -> String {
        let mut svg = Self {
            out: Markup::new(),
            origin: ORIGIN,
        };

        let mut previous = Style::default();
        for (run, style) in text.runs() {
            if style == previous && style == Style::default() {
                svg.escaped(run);
            } else {
                svg.styled_run(run, style, previous);
            }
            previous = style;
        }

        svg.out.finish()
    }

    fn styled_run(&mut self, run: &str, style: Style, previous: Style) {
        self.raw("<tspan");
        if style.italic {
            self.raw(r#" font-style="italic""#);
        }
        if style.overlined {
            self.raw(r#" text-decoration="overline""#);
        }
        if style.rise != 0 {
            self.attribute("font-size", SCRIPT_SIZE);
        }

        if style.rise != previous.rise {
            let drop = f64::from(previous.rise) - f64::from(style.rise);
            self.attribute("dy", drop);
        }
        if previous.italic && style.rise >= previous.rise {
            self.attribute("dx", ITALIC_GAP);
        }

        self.raw(">").escaped(run).raw("</tspan>");
    }

    #[inline(always)]
    fn raw(&mut self, markup: &str) -> &mut Self {
        self.out.text(markup);
        self
    }

    fn escaped(&mut self, mut text: &str) -> &mut Self {
        loop {
            let (plain, rest) = text.split_at(plain_length(text));
            self.raw(plain);

            let Some(sign) = rest.chars().next() else {
                return self;
            };
            let (written, after) = rest.split_at(sign.len_utf8());
            match sign {
                '<' | '>' | '&' | '\'' | '"' | '\r' => self.raw(&escape(written)),
                _ if shown(sign) == sign => self.raw(written),
                _ => self.raw(" "),
            };
            text = after;
        }
    }

    #[inline(always)]
    fn attribute(&mut self, name: &str, value: f64) {
        self.raw(" ").raw(name).raw("=\"");
        self.out.number(value);
        self.raw("\"");
    }

    fn pair(&mut self, pair: Point) -> &mut Self {
        self.out.number(pair.x);
        self.raw(" ");
        self.out.number(pair.y);
        self
    }
}

/// How many bytes at the start of a text are ASCII that needs no escape.
fn plain_length(text: &str) -> usize {
    const BLOCK: usize = 16;
    let is_plain = |byte: &u8| {
        (b' '..=b'~').contains(byte) & !matches!(byte, b'<' | b'>' | b'&' | b'\'' | b'"')
    };

    // A block is tested without a branch, so that its bytes are tested at once.
    let (blocks, _) = text.as_bytes().as_chunks::<BLOCK>();
    let is_plain_block =
        |block: &&[u8; BLOCK]| block.iter().fold(true, |all, byte| all & is_plain(byte));
    let in_blocks = BLOCK * blocks.iter().take_while(is_plain_block).count();

    in_blocks + text.bytes().skip(in_blocks).take_while(is_plain).count()
}
