//! A drawing under construction: strokes, and labels that keep clear of them.

use std::ops::Range;

use super::geometry::{Point, RIGHT, Rect, point};
use super::label::{PlacedText, Reading, box_beside, candidates};
use super::picture::Screen;
use super::stroke::{Pen, Shape, Stroke};
use super::tex::typeset;
use super::text::Text;

/// The least space between a label and the middle of a line.
const CLEARANCE: f64 = 2.0;
/// A label further than this from its anchor gets a leader line.
const LEADER_FROM: f64 = 20.0;
/// Or this far, if it could not stand where it belongs.
const SHORTEST_LEADER: f64 = 3.0;

/// A label that waits until every line is drawn.
#[derive(Clone, Debug)]
struct WaitingLabel {
    label: PlacedText,
    anchor: Point,
    side: Point,
    /// Places to try before any other. A label that has some, and gets none, has a leader line.
    favourites: Option<Vec<Rect>>,
    /// A box that it stays in, if there is room for it there.
    frame: Option<Rect>,
}

#[derive(Clone, Debug)]
pub(crate) struct Canvas {
    /// The points of all lines and polygons, one after another.
    pub points: Vec<Point>,
    pub strokes: Vec<Stroke>,
    pub labels: Vec<PlacedText>,
    /// What rows and legends must fit.
    pub(super) screen: Screen,
    waiting: Vec<WaitingLabel>,
    /// The box of all the strokes, if there are any.
    inked: Option<Rect>,
}

/// With room for one simple structure.
impl Default for Canvas {
    fn default() -> Self {
        Self {
            points: Vec::with_capacity(256),
            strokes: Vec::with_capacity(64),
            labels: Vec::with_capacity(8),
            screen: Screen::default(),
            waiting: Vec::new(),
            inked: None,
        }
    }
}

impl Canvas {
    pub fn on(screen: Screen) -> Self {
        Self {
            screen,
            ..Self::default()
        }
    }

    pub fn line(&mut self, pen: Pen, points: impl IntoIterator<Item = Point>) {
        if let Some(start) = self.add_points(points) {
            self.add_stroke(pen, start, Shape::Line);
        }
    }

    pub fn polygon(&mut self, pen: Pen, corners: impl IntoIterator<Item = Point>) {
        if let Some(start) = self.add_points(corners) {
            self.points.push(self.points[start]);
            self.add_stroke(pen, start, Shape::Polygon);
        }
    }

    /// Many straight lines as one stroke, which is quicker to move, to avoid and to write.
    pub fn lines(&mut self, pen: Pen, lines: impl IntoIterator<Item = [Point; 2]>) {
        let start = self.points.len();

        for ends in lines {
            if ends.iter().all(|end| end.is_finite()) {
                self.points.extend_from_slice(&ends);
            }
        }
        if self.points.len() > start {
            self.add_stroke(pen, start, Shape::Pairs);
        }
    }

    /// Keeps the finite points, if they are enough for a line; returns the index of the first.
    fn add_points(&mut self, points: impl IntoIterator<Item = Point>) -> Option<usize> {
        let start = self.points.len();
        self.points.extend(points);

        if !self.points[start..].iter().all(|at| at.is_finite()) {
            let added = self.points.split_off(start);
            self.points
                .extend(added.into_iter().filter(|at| at.is_finite()));
        }

        if self.points.len() < start + 2 {
            self.points.truncate(start);
            return None;
        }

        Some(start)
    }

    /// Makes a stroke of the points from `start` onwards.
    #[inline]
    fn add_stroke(&mut self, pen: Pen, start: usize, shape: fn(Range<usize>) -> Shape) {
        self.push(Stroke {
            pen,
            shape: shape(start..self.points.len()),
            bounds: Rect::holding_finite(&self.points[start..]).grown(pen.overhang()),
        });
    }

    #[inline]
    fn push(&mut self, stroke: Stroke) {
        self.take_in(stroke.bounds);
        self.strokes.push(stroke);
    }

    #[inline]
    fn take_in(&mut self, bounds: Rect) {
        self.inked = Some(self.inked.unwrap_or(bounds).finite_union(bounds));
    }

    pub fn circle(&mut self, pen: Pen, centre: Point, radius: f64) {
        if !centre.is_finite() || !radius.is_normal() {
            return;
        }

        let diameter = 2.0 * radius.abs();
        self.push(Stroke {
            pen,
            shape: Shape::Circle,
            bounds: Rect::around(centre, point(diameter, diameter)),
        });
    }

    /// Puts text exactly where the caller has made room for it.
    pub fn write(&mut self, label: PlacedText) {
        if !label.text.is_empty() && label.bounds.min.is_finite() {
            self.labels.push(label);
        }
    }

    /// As [`Self::write`], leaving out text that would touch anything.
    pub fn write_if_clear(&mut self, label: PlacedText) {
        if self.is_clear(label.bounds) {
            self.write(label);
        }
    }

    /// Asks for a TeX label, if there is one, on this side of the anchor.
    pub fn label(&mut self, tex: Option<&str>, anchor: Point, side: Point) {
        if let Some(tex) = tex {
            self.annotate(typeset(tex), Reading::Across, anchor, side);
        }
    }

    /// As [`Self::label`], inside `frame` if there is room.
    pub fn label_inside(&mut self, frame: Rect, tex: Option<&str>, anchor: Point, side: Point) {
        let earlier = self.waiting.len();
        self.label(tex, anchor, side);

        if let Some(added) = self.waiting.get_mut(earlier) {
            added.frame = Some(frame);
        }
    }

    /// Asks for a name in plain text on this side of the anchor.
    pub fn name(&mut self, name: &str, anchor: Point, side: Point) {
        self.annotate(Text::plain(name), Reading::Across, anchor, side);
    }

    /// As [`Self::name`], ahead of the labels that are waiting for a place.
    pub fn name_first(&mut self, name: &str, anchor: Point, side: Point) {
        let earlier = self.waiting.len();
        self.name(name, anchor, side);

        let added = self.waiting.len() - earlier;
        self.waiting.rotate_right(added);
    }

    /// Asks for text on this side of the anchor; [`Self::settle`] finds its place.
    pub fn annotate(&mut self, text: Text, reading: Reading, anchor: Point, side: Point) {
        if text.is_empty() || !anchor.is_finite() {
            return;
        }

        let side = side.unit();
        self.waiting.push(WaitingLabel {
            label: PlacedText::beside(text, reading, anchor, side, 0.0),
            anchor,
            side,
            favourites: None,
            frame: None,
        });
    }

    /// Asks for text in the first of `places` that is free, or else at the end of a line from the
    /// anchor. It goes ahead of the labels that are waiting.
    pub fn annotate_within(&mut self, text: Text, places: Vec<Rect>, anchor: Point, side: Point) {
        let earlier = self.waiting.len();
        self.annotate(text, Reading::Across, anchor, side);

        if let Some(added) = self.waiting.get_mut(earlier) {
            added.favourites = Some(places);
            self.waiting.rotate_right(1);
        }
    }

    /// Gives each waiting label the nearest place that is clear of lines and of other labels.
    pub fn settle(&mut self) {
        self.settle_with_leaders_from(LEADER_FROM);
    }

    /// As [`Self::settle`], with a leader line for each label that ends up further than `reach`
    /// from its anchor.
    pub fn settle_with_leaders_from(&mut self, reach: f64) {
        for waiting in std::mem::take(&mut self.waiting) {
            let bounds = self.place(&waiting, reach);

            self.labels.push(PlacedText {
                bounds,
                ..waiting.label
            });
        }
    }

    /// Chooses the place of a label, and draws its leader line if it needs one.
    fn place(&mut self, waiting: &WaitingLabel, mut reach: f64) -> Rect {
        if let Some(favourites) = &waiting.favourites {
            if let Some(place) = favourites.iter().find(|&&place| self.is_clear(place)) {
                return *place;
            }
            reach = SHORTEST_LEADER;
        }

        let bounds = self.find_place(waiting, reach);
        if let Some(line) = leader(waiting.anchor, bounds, reach) {
            self.line(Pen::Hatch, line);
        }
        bounds
    }

    /// The best free place for a label, or else one in the right margin.
    fn find_place(&self, waiting: &WaitingLabel, reach: f64) -> Rect {
        let anchor = waiting.anchor;
        let size = waiting.label.bounds.size();

        let places =
            || candidates(waiting.side).map(|(side, gap)| box_beside(size, anchor, side, gap));
        let is_free = |place: &Rect| {
            let leader = leader(anchor, *place, reach);
            self.is_clear(*place) && leader.is_none_or(|line| !self.crosses_label(line))
        };

        if let Some(frame) = waiting.frame {
            let mut inside = places().filter(|place| frame.contains(place.centre()));
            if let Some(place) = inside.find(is_free) {
                return place;
            }
        }
        if let Some(place) = places().find(is_free) {
            return place;
        }

        let margin = point(self.bounds().max.x, anchor.y);
        box_beside(size, margin, RIGHT, 2.0 * CLEARANCE)
    }

    /// Whether this line would run through a label.
    pub fn crosses_label(&self, [from, to]: [Point; 2]) -> bool {
        self.labels.iter().any(|label| {
            let padded = label.bounds.grown(CLEARANCE);
            padded.clip(from, to).is_some()
        })
    }

    /// Whether a label could stand here.
    pub fn is_clear(&self, place: Rect) -> bool {
        let padded = place.grown(CLEARANCE);
        let meets_label = self.labels.iter().any(|label| label.bounds.meets(padded));

        !meets_label && !self.is_inked(padded)
    }

    /// Whether anything but the grid is drawn in this box.
    pub fn is_inked(&self, place: Rect) -> bool {
        self.strokes
            .iter()
            .filter(|stroke| !stroke.pen.is_background() && stroke.bounds.meets(place))
            .any(|stroke| self.enters(stroke, place))
    }

    fn enters(&self, stroke: &Stroke, place: Rect) -> bool {
        let reach = place.grown(stroke.pen.overhang());
        let cuts = |ends: &[Point]| reach.clip(ends[0], ends[1]).is_some();

        match &stroke.shape {
            Shape::Circle => {
                let centre = stroke.bounds.centre();
                let radius = stroke.bounds.size().x / 2.0;
                (place.nearest(centre) - centre).length() <= radius
            }
            Shape::Line(span) | Shape::Polygon(span) => {
                self.points[span.clone()].windows(2).any(cuts)
            }
            Shape::Pairs(span) => self.points[span.clone()].chunks_exact(2).any(cuts),
        }
    }

    /// The box of all that is drawn or placed.
    pub fn bounds(&self) -> Rect {
        let strokes = self.inked.into_iter();
        let labels = self.labels.iter().map(|label| label.bounds);

        strokes
            .chain(labels)
            .reduce(Rect::union)
            .unwrap_or_default()
    }

    /// This settled drawing with its origin at `at`.
    pub fn moved(mut self, at: Point) -> Self {
        for point in &mut self.points {
            *point = *point + at;
        }

        let strokes = self.strokes.iter_mut().map(|stroke| &mut stroke.bounds);
        let labels = self.labels.iter_mut().map(|label| &mut label.bounds);
        for bounds in strokes.chain(labels).chain(&mut self.inked) {
            *bounds = bounds.moved(at);
        }
        self
    }

    /// Adds a settled drawing with its origin at `at`.
    pub fn paste(&mut self, other: &Self, at: Point) {
        make_room(&mut self.points, other.points.len());
        make_room(&mut self.strokes, other.strokes.len());

        let points_before = self.points.len();
        let moved_points = other.points.iter().map(|&point| point + at);
        self.points.extend(moved_points);

        let moved_stroke = |stroke: &Stroke| Stroke {
            pen: stroke.pen,
            shape: stroke.shape.after(points_before),
            bounds: stroke.bounds.moved(at),
        };
        self.strokes.extend(other.strokes.iter().map(moved_stroke));
        if let Some(inked) = other.inked {
            self.take_in(inked.moved(at));
        }

        let moved_label = |label: &PlacedText| PlacedText {
            bounds: label.bounds.moved(at),
            ..label.clone()
        };
        self.labels.extend(other.labels.iter().map(moved_label));
    }
}

/// A drawing that has others pasted into it soon has several, so it grows in one large step.
fn make_room<T>(items: &mut Vec<T>, more: usize) {
    let needed = items.len() + more;

    if needed > items.capacity() {
        items.reserve_exact((2 * needed).next_power_of_two() - items.len());
    }
}

/// The line from an anchor to just short of its label, if that is further off than `reach`.
fn leader(anchor: Point, label: Rect, reach: f64) -> Option<[Point; 2]> {
    let end = label.grown(CLEARANCE + 0.5).nearest(anchor);
    let is_far = (end - anchor).length() > reach;

    is_far.then_some([anchor, end])
}
