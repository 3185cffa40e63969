//! Bar charts and scatter plots for the class report. Their labels are plain text.

use super::axes::Axes;
use super::scale::{Scale, round_step};
use crate::render::figure::draw::canvas::{Canvas, Pen, PlacedText, Reading};
use crate::render::figure::draw::geometry::{DOWN, Point, Rect, UP, largest, point};
use crate::render::figure::draw::text::Text;
use crate::render::figure::draw::{Figure, svg};

const SIZE: Point = point(520.0, 200.0);
const SCATTER_HEIGHT: f64 = 280.0;

/// The words of a chart.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ChartText<'a> {
    /// Above the chart; may be empty.
    pub title: &'a str,
    pub x: &'a str,
    pub y: &'a str,
    pub alt: &'a str,
}

/// Named bars that stand on zero, each with its height written above it. With ranges for names it is a histogram.
pub(crate) fn bar_chart(words: ChartText<'_>, bars: &[(String, f64)]) -> Figure {
    let heights = || {
        bars.iter().map(|&(_, height)| {
            if height.is_finite() {
                height.max(0.0)
            } else {
                0.0
            }
        })
    };
    let are_counts = heights().all(|height| height.fract() == 0.0);
    let top = largest(heights()).max(if are_counts { 1.0 } else { 0.0 }) * 1.16;
    let step = round_step(top / 6.0).max(if are_counts { 1.0 } else { 0.0 });
    let axes = Axes {
        x: Scale::new([0.0, bars.len() as f64], false, SIZE.x),
        y: Scale::new([0.0, top], false, SIZE.y),
    };
    let mut canvas = Canvas::default();
    axes.draw(&mut canvas, [&[], &axes.y.even_ticks(step)], false);

    let names: Vec<_> = bars.iter().map(|(name, _)| Text::plain(name)).collect();
    let fit = largest(names.iter().map(|name| name.size().x)) + 2.0 < axes.x.place(1.0);
    let mut labels = Vec::new();
    for (index, (name, height)) in names.into_iter().zip(heights()).enumerate() {
        let at = |across: f64, up: f64| axes.place([index as f64 + across, up]);
        if height > 0.0 {
            canvas.polygon(
                Pen::Shaded,
                Rect::holding([at(0.1, 0.0), at(0.9, height)]).corners(),
            );
            let value = Text::plain(&format!("{height:.*}", if are_counts { 0 } else { 2 }));
            labels.push(PlacedText::beside(
                value,
                Reading::Across,
                at(0.5, height),
                UP,
                2.5,
            ));
        }
        let reading = if fit {
            Reading::Across
        } else {
            Reading::Upwards
        };
        labels.push(PlacedText::beside(name, reading, at(0.5, 0.0), DOWN, 5.0));
    }
    for label in labels {
        if canvas.is_clear(label.bounds) {
            canvas.write(label);
        }
    }
    finish(canvas, &axes, words)
}

/// Named points between the given ranges of x and y. Points that touch share one label.
pub(crate) fn scatter_plot(
    words: ChartText<'_>,
    [x, y]: [[f64; 2]; 2],
    points: &[(String, [f64; 2])],
) -> Figure {
    let axes = Axes {
        x: Scale::new(x, false, SIZE.x),
        y: Scale::new(y, false, SCATTER_HEIGHT),
    };
    let mut canvas = Canvas::default();
    axes.draw(
        &mut canvas,
        [&axes.x.ticks(42.0), &axes.y.ticks(28.0)],
        false,
    );
    let mut dots: Vec<(Point, String)> = Vec::new();
    for (name, values) in points
        .iter()
        .filter(|(_, values)| axes.place(*values).is_finite())
    {
        let at = axes.frame().nearest(axes.place(*values));
        canvas.circle(Pen::Solid, at, 3.2);
        match dots
            .iter_mut()
            .find(|(other, _)| (*other - at).length() < 8.0)
        {
            Some((_, names)) => names.extend([", ", name]),
            None => dots.push((at, name.clone())),
        }
    }
    for (at, names) in dots {
        let inwards = axes.frame().centre() - at;
        canvas.annotate(
            Text::plain(&names),
            Reading::Across,
            at,
            point(inwards.x.signum(), 0.0),
        );
    }
    canvas.settle_with_leaders_from(6.0);
    finish(canvas, &axes, words)
}

fn finish(mut canvas: Canvas, axes: &Axes, words: ChartText<'_>) -> Figure {
    axes.name(
        &mut canvas,
        [Text::plain(words.x), Text::plain(words.y)],
        words.title,
    );
    svg::finish(&canvas, words.alt.to_owned())
}
