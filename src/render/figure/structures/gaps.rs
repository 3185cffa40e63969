//! Level and upright dimensions round a drawing, in tiers with the longer ones further out.

use crate::mechanics::plane::Vector;
use crate::problem::scene::Gap;
use crate::render::figure::draw::geometry::{DOWN, LEFT, Point, Rect, largest, point};
use crate::render::figure::draw::{Canvas, Dimension};

/// The distance from the drawing, or from the labels of one tier, to the next tier.
const TIER_GAP: f64 = 11.0;
/// Dimensions leave their usual side to save this many pixels of extension line.
const USUAL_SIDE_BONUS: f64 = 12.0;
/// Points closer than this, in pixels, are in line.
const IN_LINE: f64 = 0.01;

/// Turns metres into pixels.
#[derive(Clone, Copy)]
pub(super) struct Projection {
    /// The point that is drawn at the origin.
    pub origin: Vector,
    pub scale: f64,
}

impl Projection {
    pub fn place(self, [x, y]: Vector) -> Point {
        on_page([x - self.origin[0], y - self.origin[1]]) * self.scale
    }
}

/// A direction or a movement as the page has it, where y runs downwards.
pub(super) fn on_page([x, y]: Vector) -> Point {
    point(x, -y)
}

/// A point that an extension line may start from, and the box that the line must clear.
pub(super) struct Anchor {
    pub at: Point,
    pub filled: Rect,
}

pub(super) struct Ruler<'a> {
    pub projection: Projection,
    pub anchors: &'a [Anchor],
    /// Whether long labels on upright dimensions are turned to save width.
    pub narrow: bool,
}

/// A dimension that has been given its side.
struct Placed<'a> {
    gap: &'a Gap,
    side: Point,
    starts: [Point; 2],
}

impl Placed<'_> {
    /// Where it begins and ends along its line.
    fn interval(&self) -> [f64; 2] {
        let [from, to] = self.starts.map(|start| start.dot(self.side.across()));

        [from.min(to), from.max(to)]
    }

    fn overlaps(&self, other: &Self) -> bool {
        let [low, high] = self.interval();
        let [other_low, other_high] = other.interval();

        other_low < high - IN_LINE && low < other_high - IN_LINE
    }
}

impl Ruler<'_> {
    /// Draws the dimensions. Those of one group are along one axis, and keep to one side.
    pub fn draw(&self, canvas: &mut Canvas, groups: &[Vec<&Gap>]) {
        let drawn = canvas.bounds();

        let mut placed: Vec<Placed<'_>> = Vec::new();
        for group in groups.iter().filter(|group| !group.is_empty()) {
            let side = self.side_for(group, drawn, &placed);
            placed.extend(group.iter().map(|gap| self.place(gap, side)));
        }

        placed.sort_by_key(|line| {
            (line.starts[1] - line.starts[0])
                .dot(line.side.across())
                .abs() as i64
        });
        for side in [DOWN, -DOWN, LEFT, -LEFT] {
            let on_side = placed.iter().filter(|line| line.side == side);
            self.draw_tiers(canvas, &tiers(on_side), side, drawn);
        }
    }

    fn place<'a>(&self, gap: &'a Gap, side: Point) -> Placed<'a> {
        let starts = gap.between.map(|coordinate| {
            let on_line = self.projection.place([coordinate; 2]);
            self.extension_start(on_line, side)
        });

        Placed { gap, side, starts }
    }

    /// An extension line starts beyond the last anchor that lies on it.
    fn extension_start(&self, on_line: Point, side: Point) -> Point {
        let mut furthest: Option<f64> = None;

        for anchor in self.anchors {
            if (anchor.at - on_line).dot(side.across()).abs() < IN_LINE {
                let own = reach(anchor.filled, side);
                furthest = Some(furthest.map_or(own, |earlier| earlier.max(own)));
            }
        }

        let distance = furthest.unwrap_or(0.0) - on_line.dot(side);
        on_line + side * distance
    }

    /// The side with the shorter extension lines, and the fewer dimensions in the way.
    fn side_for(&self, group: &[&Gap], drawn: Rect, earlier: &[Placed<'_>]) -> Point {
        let cost = |side: Point| {
            let mut total = 0.0;

            for gap in group {
                let line = self.place(gap, side);
                for start in line.starts {
                    total += reach(drawn, side) - start.dot(side);
                }

                let is_in_way = |other: &&Placed<'_>| other.side == side && other.overlaps(&line);
                total += 2.0 * USUAL_SIDE_BONUS * earlier.iter().filter(is_in_way).count() as f64;
            }

            total / group.len() as f64
        };

        let usual = if group[0].vertical { LEFT } else { DOWN };
        if cost(-usual) + USUAL_SIDE_BONUS < cost(usual) {
            -usual
        } else {
            usual
        }
    }

    fn draw_tiers(
        &self,
        canvas: &mut Canvas,
        tiers: &[Vec<&Placed<'_>>],
        side: Point,
        drawn: Rect,
    ) {
        let mut edge = reach(drawn, side);

        for tier in tiers {
            edge += TIER_GAP;
            for line in tier {
                canvas.dimension(Dimension {
                    between: line.starts,
                    side,
                    through: side * edge,
                    label: &line.gap.label,
                    narrow: self.narrow,
                });
            }

            let earlier_labels = canvas.labels.len();
            canvas.settle();

            let labels = canvas.labels[earlier_labels..].iter();
            edge += largest(labels.map(|label| reach(label.bounds, side) - edge));
        }
    }
}

/// Puts each dimension in the tier beyond all earlier ones that it overlaps.
fn tiers<'a, 'b>(lines: impl Iterator<Item = &'a Placed<'b>>) -> Vec<Vec<&'a Placed<'b>>> {
    let mut tiers: Vec<Vec<&Placed<'_>>> = Vec::new();

    for line in lines {
        let is_in_way = |tier: &Vec<&Placed<'_>>| tier.iter().any(|other| other.overlaps(line));
        let level = tiers.iter().rposition(is_in_way).map_or(0, |last| last + 1);

        match tiers.get_mut(level) {
            Some(tier) => tier.push(line),
            None => tiers.push(vec![line]),
        }
    }

    tiers
}

/// How far a box reaches from the origin in a direction.
fn reach(bounds: Rect, side: Point) -> f64 {
    let distances = bounds.corners().map(|corner| corner.dot(side));

    distances.into_iter().fold(f64::MIN, f64::max)
}
