//! Writes a canvas as SVG. It uses no ids or classes, so any number can be inlined in one page.

use super::canvas::{Canvas, Pen, PlacedText, Reading, Shape, Stroke};
use super::geometry::{Point, point};
use super::picture::{Content, Figure, fitted};
use super::text::{FONT_SIZE, ITALIC_GAP, SCRIPT_SIZE, Style, is_blank};

const MARGIN: f64 = 4.0;
const FONTS: &str = "'Times New Roman','Liberation Serif',Tinos,'Yu Mincho','Hiragino Mincho ProN','Noto Serif CJK JP',serif";

/// The finished figure, cropped to what was drawn.
pub(crate) fn finish(canvas: &Canvas, alt: String) -> Figure {
    let bounds = canvas.bounds().grown(MARGIN);
    let size = point(bounds.size().x.ceil(), bounds.size().y.ceil());
    let [width, height] = fitted(size.x, size.y);
    let mut svg = Writer {
        out: String::with_capacity(4096),
        origin: bounds.min,
    };
    svg.raw(r#"<svg xmlns="http://www.w3.org/2000/svg""#)
        .attribute("width", width.into());
    svg.attribute("height", height.into())
        .raw(r#" viewBox="0 0 "#)
        .pair(size);
    svg.raw(r#"" role="img" aria-label=""#)
        .escaped(&alt)
        .raw(r#""><rect"#);
    svg.attribute("width", size.x)
        .attribute("height", size.y)
        .raw(r##" fill="#fff"/>"##);

    svg.raw(r##"<g fill="none" stroke="#000" stroke-linejoin="round">"##);
    let mut strokes: Vec<&Stroke> = canvas.strokes.iter().collect();
    strokes.sort_by_key(|stroke| stroke.pen);
    for layer in strokes.chunk_by(|first, second| first.pen == second.pen) {
        svg.raw("<path ")
            .raw(attributes(layer[0].pen))
            .raw(r#" d=""#);
        layer
            .iter()
            .for_each(|stroke| svg.stroke(stroke, &canvas.points));
        svg.raw(r#""/>"#);
    }

    svg.raw(r##"</g><g fill="#000" text-anchor="middle" font-family=""##)
        .raw(FONTS)
        .raw("\"");
    svg.attribute("font-size", FONT_SIZE).raw(">");
    canvas.labels.iter().for_each(|label| svg.label(label));
    svg.raw("</g></svg>");
    Figure {
        content: Content::Svg(svg.out),
        alt,
        width,
        height,
    }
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
    out: String,
    /// The point of the canvas that becomes the top left corner.
    origin: Point,
}

impl Writer {
    fn raw(&mut self, markup: &str) -> &mut Self {
        self.out.push_str(markup);
        self
    }

    fn escaped(&mut self, text: &str) -> &mut Self {
        let escaped = quick_xml::escape::escape(text);
        self.out.extend(
            escaped
                .chars()
                .map(|character| if is_blank(character) { ' ' } else { character }),
        );
        self
    }

    /// Writes to a tenth of a pixel, several times faster than float formatting does.
    fn number(&mut self, value: f64) -> &mut Self {
        let tenths = (value.abs() * 10.0 + 0.5) as u32;
        if value < 0.0 && tenths > 0 {
            self.out.push('-');
        }
        self.digits(tenths / 10);
        if !tenths.is_multiple_of(10) {
            self.out.push('.');
            self.digits(tenths % 10);
        }
        self
    }

    fn digits(&mut self, whole: u32) {
        let digit = |digit: u32| char::from(b'0' + (digit % 10) as u8);
        match whole {
            0..10 => self.out.push(digit(whole)),
            10..100 => self.out.extend([whole / 10, whole].map(digit)),
            100..1000 => self.out.extend([whole / 100, whole / 10, whole].map(digit)),
            _ => self.out.push_str(&whole.to_string()),
        }
    }

    fn pair(&mut self, pair: Point) -> &mut Self {
        self.number(pair.x).raw(" ").number(pair.y)
    }

    fn attribute(&mut self, name: &str, value: f64) -> &mut Self {
        self.raw(" ").raw(name).raw("=\"").number(value).raw("\"")
    }

    fn stroke(&mut self, stroke: &Stroke, points: &[Point]) {
        let origin = self.origin;
        let (points, end) = match &stroke.shape {
            Shape::Line(span) => (&points[span.clone()], ""),
            Shape::Polygon(span) => (&points[span.start..span.end - 1], "z"),
            Shape::Circle => {
                // Two half circles; a radius rounded apart from the diameter would flatten them.
                let radius = (stroke.bounds.size().x * 5.0).round() / 10.0;
                self.raw("M")
                    .pair(stroke.bounds.centre() - point(radius, 0.0) - origin);
                for across in [2.0 * radius, -2.0 * radius] {
                    self.raw("a")
                        .pair(point(radius, radius))
                        .raw(" 0 0 0 ")
                        .pair(point(across, 0.0));
                }
                return;
            }
        };
        for (index, &at) in points.iter().enumerate() {
            self.raw(if index == 0 { "M" } else { " " })
                .pair(at - origin);
        }
        self.raw(end);
    }

    fn label(&mut self, label: &PlacedText) {
        let (bounds, ascent) = (label.bounds.moved(-self.origin), label.text.ascent());
        self.raw("<text");
        match label.reading {
            Reading::Across => self
                .attribute("x", bounds.centre().x)
                .attribute("y", bounds.min.y + ascent),
            Reading::Upwards => {
                let baseline = point(bounds.min.x + ascent, bounds.centre().y);
                self.raw(r#" transform="translate("#)
                    .pair(baseline)
                    .raw(r#") rotate(-90)""#)
            }
        };
        self.raw(">");
        let mut previous = Style::default();
        for (run, style) in label.text.runs() {
            if style == previous && style == Style::default() {
                self.escaped(run);
            } else {
                self.span(run, style, previous);
            }
            previous = style;
        }
        self.raw("</text>");
    }

    fn span(&mut self, run: &str, style: Style, previous: Style) {
        self.raw("<tspan").raw(if style.italic {
            r#" font-style="italic""#
        } else {
            ""
        });
        self.raw(if style.overlined {
            r#" text-decoration="overline""#
        } else {
            ""
        });
        if style.rise != 0 {
            self.attribute("font-size", SCRIPT_SIZE);
        }
        if style.rise != previous.rise {
            self.attribute("dy", f64::from(previous.rise) - f64::from(style.rise));
        }
        if previous.italic && style.rise >= previous.rise {
            self.attribute("dx", ITALIC_GAP);
        }
        self.raw(">").escaped(run).raw("</tspan>");
    }
}
