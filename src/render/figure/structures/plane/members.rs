//! The members of a plane structure, with their hinges and labels.

use super::drawing::Drawing;
use crate::base::Wording;
use crate::mechanics::plane::{Action, MemberKind, SpanEnd};
use crate::problem::scene::{Heating, MemberLabel};
use crate::render::figure::draw::geometry::largest;
use crate::render::figure::draw::{Draft, HINGE_RADIUS, Pen, Reading, Text, typeset};

pub(super) const UNLOADED: Pen = Pen::ThinDashed;

/// How far a label's anchor is from the middle of its member.
const LABEL_OFFSET: f64 = 3.0;
/// In a structure wider than this, the labels of upright members stand inside.
const ROOMY: f64 = 150.0;

pub(super) fn draw(drawing: &mut Drawing<'_>) {
    let plane = drawing.plane;
    let pose = drawing.pose;

    for (index, member) in plane.members.iter().enumerate() {
        let spans = plane.spans_of(index);
        let mut points = vec![pose.spans[spans[0]][0]];

        for &span in &spans {
            let line = &pose.spans[span];
            match member.kind {
                MemberKind::Beam(_) => points.extend(&line[1..]),
                _ => points.extend(line.last()),
            }
        }
        drawing.canvas.line(drawing.pen(spans[0]), points);

        if spans.iter().any(|&span| pose.has_moved(span)) {
            let straight = member.joints.iter().map(|&joint| pose.rest[joint]);
            drawing.canvas.line(UNLOADED, straight);
        }
    }

    for joint in 0..plane.joints.len() {
        if plane.has_hinge(joint) {
            draw_hinges(drawing, joint);
        }
    }
}

/// One hinge at the joint, or else one beside it on each member that hangs from a continuous one.
fn draw_hinges(drawing: &mut Drawing<'_>, joint: usize) {
    let plane = drawing.plane;
    let at = drawing.pose.joints[joint];
    let ends = plane.ends_at(joint);
    let is_clamped = plane.joints[joint].support.holds_rotation();

    let turns_alone = |end: &SpanEnd| {
        let rotation = plane.rotation_of(*end);
        let sharing = ends
            .iter()
            .filter(|&&other| plane.rotation_of(other) == rotation);

        sharing.count() == 1 && !(is_clamped && rotation == joint)
    };
    let (alone, joined): (Vec<SpanEnd>, Vec<SpanEnd>) =
        ends.iter().partition(|end| turns_alone(end));

    if alone.is_empty() || joined.is_empty() {
        drawing.canvas.hinge(at);
        return;
    }

    let offset = HINGE_RADIUS + half_thickness(drawing, &joined);
    for end in alone {
        drawing
            .canvas
            .hinge(at + drawing.pose.leaving(end) * offset);
    }
}

/// Half the thickness of the thickest of these spans.
pub(super) fn half_thickness(drawing: &Drawing<'_>, ends: &[SpanEnd]) -> f64 {
    let overhangs = ends.iter().map(|end| drawing.pen(end.span).overhang());

    1.3 + largest(overhangs)
}

/// Writes each member's name and properties beside its longest span, and its heating too.
pub(super) fn label(drawing: &mut Drawing<'_>, wording: &Wording) {
    let scene = drawing.scene;

    for (member, label) in scene.members.iter().enumerate() {
        let spans = scene.plane.spans_of(member);

        write_beside(drawing, &spans, text_of(label));
    }

    for (load, labels) in scene.plane.loads.iter().zip(&scene.loads) {
        if let (Action::Heat { spans }, Some(rise)) = (&load.action, &labels.size) {
            let words = wording.get(match labels.heating {
                Heating::Rise => "figure.heated",
                Heating::Fall => "figure.cooled",
                Heating::Change => "figure.temperature_change",
            });
            write_beside(
                drawing,
                spans,
                typeset(&format!(r"\text{{{words}}}\ {rise}")),
            );
        }
    }
}

fn text_of(label: &MemberLabel) -> Text {
    let briefs: Vec<&str> = label
        .properties
        .iter()
        .map(|property| &*property.brief)
        .collect();
    let properties = typeset(&briefs.join(r",\ "));

    let name = match &label.name {
        None => return properties,
        Some(name) if properties.is_empty() => return Text::plain(name),
        Some(name) => name,
    };

    let mut draft = Draft::default();
    draft.push_str(&format!("{name}: "), Default::default());
    for (run, style) in properties.runs() {
        draft.push_str(run, style);
    }
    draft.finish()
}

/// The longest of some spans; of equals, that in the middle.
fn longest(drawing: &Drawing<'_>, spans: &[usize]) -> usize {
    let merit = |&place: &usize| {
        let pixels = drawing.plane.spans[spans[place]].length * drawing.pose.projection.scale;
        let from_end = place.min(spans.len() - 1 - place);

        (pixels.round() as i64, from_end)
    };

    spans[(0..spans.len()).max_by_key(merit).unwrap_or(0)]
}

fn write_beside(drawing: &mut Drawing<'_>, spans: &[usize], text: Text) {
    if text.is_empty() {
        return;
    }

    let span = longest(drawing, spans);
    let outer = drawing.outer_side(span);
    let is_upright = outer.y.abs() < 0.01;
    let is_roomy = drawing.pose.extent().size().x > ROOMY.max(2.2 * text.size().x);

    let wanted = if is_upright && is_roomy {
        -outer
    } else {
        outer
    };
    let side = drawing.free_side(span, wanted);
    let clearance = LABEL_OFFSET + drawing.depth_beside(span, side);
    drawing.beside[span].push(side * (clearance + text.size().y));

    let anchor = drawing.pose.clear_middle(span, side) + side * clearance;
    drawing.canvas.annotate(text, Reading::Across, anchor, side);
}
