//! All that resists the movement of the joints, and the loads that move them.

use super::form::Form;
use super::freedoms::Freedoms;
use crate::mechanics::plane::{
    Action, Freedom, MemberKind, Plane, Span, Spring, SpringKind, Vector,
};

/// A measure of the structure, in metres, that resists being changed.
#[derive(Clone, Debug)]
pub(super) struct Restraint {
    pub form: Form,
    /// The value at which it has no force; heating makes this other than zero.
    pub rest: f64,
    pub resistance: Resistance,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Resistance {
    Support,
    Rigid,
    /// The stretch of a span of this length, which bends or swings but keeps its length.
    Inextensible(f64),
    /// With this stiffness.
    Elastic(f64),
}

/// The loads that are spread over one span.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct SpanLoad {
    /// Per length, towards its end and to its left.
    pub along: f64,
    pub across: f64,
    pub strain: f64,
}

/// Each span has three restraints, which come first: its stretch and its two bends. Then each
/// spring has one, and the supports have the rest.
#[derive(Debug)]
pub(super) struct Restraints {
    pub all: Vec<Restraint>,
    pub span_loads: Vec<SpanLoad>,
    /// The load on each freedom.
    pub loads: Vec<f64>,
    /// The indices of the supports and of the springs to the ground.
    pub grounded: Vec<usize>,
}

impl Restraints {
    pub const PER_SPAN: usize = 3;

    pub fn new(plane: &Plane) -> Self {
        let mut restraints = Self {
            all: Vec::new(),
            span_loads: vec![SpanLoad::default(); plane.spans.len()],
            loads: vec![0.0; Freedoms(plane).count()],
            grounded: Vec::new(),
        };

        restraints.gather_loads(plane);
        for (index, span) in plane.spans.iter().enumerate() {
            restraints.add_span(plane, span, restraints.span_loads[index]);
        }
        for spring in &plane.springs {
            restraints.add_spring(plane, spring);
        }
        for joint in 0..plane.joints.len() {
            restraints.add_support(plane, joint);
        }

        restraints
    }

    fn gather_loads(&mut self, plane: &Plane) {
        let freedoms = Freedoms(plane);

        for load in &plane.loads {
            match &load.action {
                Action::Force { joint, direction } => {
                    let movement = freedoms.movement(*joint, *direction);
                    movement.apply(load.size, &mut self.loads);
                }
                Action::Moment { joint, sense } => {
                    let rotation = freedoms.rotation(*joint);
                    rotation.apply(sense * load.size, &mut self.loads);
                }
                Action::Spread { spans, direction } => {
                    for &index in spans {
                        let span = &plane.spans[index];
                        let on_span = &mut self.span_loads[index];
                        on_span.along += load.size * dot(*direction, span.along);
                        on_span.across += load.size * dot(*direction, span.across());
                    }
                }
                Action::Heat { spans } => {
                    for &index in spans {
                        self.span_loads[index].strain += load.size;
                    }
                }
            }
        }
    }

    fn add_span(&mut self, plane: &Plane, span: &Span, load: SpanLoad) {
        let freedoms = Freedoms(plane);
        let member = &plane.members[span.member];
        let length = span.length;

        self.all.push(Restraint {
            form: freedoms.drift(span.joints, span.along),
            rest: load.strain * length,
            resistance: match (member.axial_stiffness, member.kind) {
                (Some(stiffness), _) => Resistance::Elastic(stiffness / length),
                (None, MemberKind::Rigid) => Resistance::Rigid,
                (None, _) => Resistance::Inextensible(length),
            },
        });

        let bends = freedoms.bends(span);
        for joint in span.joints {
            for (direction, size) in [(span.along, load.along), (span.across(), load.across)] {
                let movement = freedoms.movement(joint, direction);
                movement.apply(size * length / 2.0, &mut self.loads);
            }
        }
        bends[0].apply(-load.across * length / 6.0, &mut self.loads);

        for (degree, bend) in bends.into_iter().enumerate() {
            let resistance = match member.bending_stiffness() {
                Some(rigidity) => Resistance::Elastic(bend_stiffness(rigidity, length, degree)),
                None => Resistance::Rigid,
            };
            self.add(bend, resistance);
        }
    }

    fn add_spring(&mut self, plane: &Plane, spring: &Spring) {
        let freedoms = Freedoms(plane);
        let joint = spring.joint;
        let along_arc = spring.stiffness / (plane.size * plane.size);

        let (form, stiffness) = match spring.kind {
            SpringKind::Ground(Freedom::Rotation) => (freedoms.arc(joint), along_arc),
            SpringKind::Ground(freedom) => (freedoms.of_joint(joint, freedom), spring.stiffness),
            SpringKind::Hinge => {
                let beyond = plane.rotations_beyond_hinges(joint)[0];
                (freedoms.arc(beyond) - freedoms.arc(joint), along_arc)
            }
            SpringKind::To(other) => {
                let (_, along) = plane.line([joint, other]);
                (freedoms.drift([joint, other], along), spring.stiffness)
            }
        };

        if matches!(spring.kind, SpringKind::Ground(_)) {
            self.grounded.push(self.all.len());
        }
        self.add(form, Resistance::Elastic(stiffness));
    }

    fn add_support(&mut self, plane: &Plane, joint: usize) {
        let freedoms = Freedoms(plane);
        let support = &plane.joints[joint].support;

        let mut held = Vec::new();
        for direction in support.directions() {
            held.push(freedoms.movement(joint, direction));
        }

        // The anchor of a spring has no member to turn it.
        if support.holds_rotation() || plane.ends_at(joint).is_empty() {
            held.push(freedoms.arc(joint));
        }

        for form in held {
            self.grounded.push(self.all.len());
            self.add(form, Resistance::Support);
        }
    }

    fn add(&mut self, form: Form, resistance: Resistance) {
        self.all.push(Restraint {
            form,
            rest: 0.0,
            resistance,
        });
    }
}

/// The stiffness of the bend whose curvature is the Legendre polynomial of this degree.
pub(super) fn bend_stiffness(rigidity: f64, length: f64, degree: usize) -> f64 {
    4.0 * rigidity / (length * length * length * (2 * degree + 1) as f64)
}

fn dot(first: Vector, second: Vector) -> f64 {
    first[0] * second[0] + first[1] * second[1]
}
