//! A plane structure, which refuses any part that could not be built.

use super::parts::{Action, Freedom, Joint, Load, Member, Spring, SpringKind, Vector};
use super::spans::{self, Span, SpanEnd};
use crate::base::limits::{MAGNITUDE, PLANE_PARTS};
use crate::base::{Error, Result};
use crate::mechanics::require;

/// Joints this near, beside the size of the structure, are at one place.
const SAME_PLACE: f64 = 1e-7;

/// Its loads are a pattern that a load factor multiplies.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Plane {
    pub joints: Vec<Joint>,
    pub members: Vec<Member>,
    pub spans: Vec<Span>,
    pub springs: Vec<Spring>,
    pub loads: Vec<Load>,
    /// How many rotations there are: one for each joint, and those beyond hinges.
    pub rotations: usize,
    /// The length of its longest span.
    pub size: f64,
}

impl Plane {
    /// A structure without springs or loads. It may still be a mechanism.
    pub fn new(joints: Vec<Joint>, members: Vec<Member>) -> Result<Self> {
        let span_count = members.iter().map(|member| member.joints.len() - 1).sum();
        require::count("the number of joints", joints.len(), PLANE_PARTS)?;
        require::count("the number of spans", span_count, PLANE_PARTS)?;

        for joint in &joints {
            for coordinate in joint.at {
                require::bounded(&format!("a coordinate of {}", joint.name), coordinate)?;
            }
        }

        let (spans, rotations) = spans::cut(&joints, &members);
        let plane = Self {
            size: spans.iter().map(|span| span.length).fold(0.0, f64::max),
            joints,
            members,
            spans,
            springs: Vec::new(),
            loads: Vec::new(),
            rotations,
        };

        for span in &plane.spans {
            let name = &plane.members[span.member].name;
            plane
                .validate_span(span)
                .map_err(|error| error.context(format_args!("member {name}")))?;
        }

        Ok(plane)
    }

    fn validate_span(&self, span: &Span) -> Result<()> {
        self.require_apart(span.joints)?;
        require::positive("its length", span.length)?;

        let member = &self.members[span.member];
        if let Some(stiffness) = member.bending_stiffness() {
            require::positive("its bending stiffness", stiffness)?;
        }
        if let Some(stiffness) = member.axial_stiffness {
            require::positive("its axial stiffness", stiffness)?;
        }

        let has_same_ends =
            |other: &&Span| other.joints.iter().all(|end| span.joints.contains(end));
        if self.spans.iter().filter(has_same_ends).count() > 1 {
            let [from, to] = span.joints.map(|joint| &self.joints[joint].name);
            let cause = format!("it lies on another member from {from} to {to}");
            return Err(Error::new(cause).help("describe each stretch once"));
        }

        let ends = span.joints.map(|joint| self.joints[joint].at);
        for joint in &self.joints {
            let is_at_end = ends.iter().any(|&end| self.coincide(end, joint.at));

            if !is_at_end && spans::lies_between(joint.at, ends) {
                let cause = format!("it passes over joint {} without meeting it", joint.name);
                let remedy = "list the joints of `through` in their order, leaving none out";
                return Err(Error::new(cause).help(remedy));
            }
        }

        Ok(())
    }

    fn coincide(&self, first: Vector, second: Vector) -> bool {
        let (distance, _) = spans::line(first, second);

        distance <= SAME_PLACE * self.size
    }

    fn require_apart(&self, joints: [usize; 2]) -> Result<()> {
        let [first, second] = joints.map(|joint| &self.joints[joint]);
        if !self.coincide(first.at, second.at) {
            return Ok(());
        }

        let cause = format!("joints {} and {} are at one place", first.name, second.name);
        Err(Error::new(cause).help("move one, or rule these values out with `require`"))
    }

    pub fn add_spring(&mut self, spring: Spring) -> Result<()> {
        require::up_to("the spring's stiffness", spring.stiffness, MAGNITUDE)?;

        match spring.kind {
            SpringKind::Ground(Freedom::X | Freedom::Y) => {}
            SpringKind::Ground(Freedom::Rotation) => self.require_turning(spring.joint)?,
            SpringKind::Hinge => self.require_one_hinge(spring.joint)?,
            SpringKind::To(other) => self.require_apart([spring.joint, other])?,
        }

        self.springs.push(spring);
        require::count("the number of springs", self.springs.len(), PLANE_PARTS)
    }

    pub fn add_load(&mut self, load: Load) -> Result<()> {
        require::bounded("the load", load.size)?;

        if let Action::Moment { joint, .. } = load.action {
            self.require_turning(joint)?;
        }

        self.loads.push(load);
        require::count("the number of loads", self.loads.len(), PLANE_PARTS)
    }

    /// Refuses a joint whose rotation is not that of any one member.
    fn require_turning(&self, joint: usize) -> Result<()> {
        let is_plain = !spans::all_hinged_at(joint, &self.members);
        let has_one_member = !self.ends_at(joint).is_empty() && !self.has_hinge(joint);
        if is_plain || has_one_member {
            return Ok(());
        }

        let name = &self.joints[joint].name;
        let cause = format!("every member is hinged at {name}, so this turns none of them");
        Err(Error::new(cause).help(
            "take the hinge off the member that it acts on; \
             a spring between two members is `hinge: k`",
        ))
    }

    fn require_one_hinge(&self, joint: usize) -> Result<()> {
        let hinges = self.rotations_beyond_hinges(joint).len();
        if hinges == 1 {
            return Ok(());
        }

        let name = &self.joints[joint].name;
        let cause = format!("this spring needs one hinge at {name}, and there are {hinges}");
        Err(Error::new(cause).help("list the joint in the `hinges` of one member"))
    }

    /// The ends of the spans that meet at a joint.
    pub fn ends_at(&self, joint: usize) -> Vec<SpanEnd> {
        let mut ends = Vec::new();

        for (index, span) in self.spans.iter().enumerate() {
            if let Some(end) = span.joints.iter().position(|&own| own == joint) {
                ends.push(SpanEnd { span: index, end });
            }
        }

        ends
    }

    pub fn rotation_of(&self, end: SpanEnd) -> usize {
        self.spans[end.span].rotations[end.end]
    }

    /// The rotations at a joint other than its own.
    pub fn rotations_beyond_hinges(&self, joint: usize) -> Vec<usize> {
        let ends = self.ends_at(joint);

        let mut rotations: Vec<usize> = ends.iter().map(|&end| self.rotation_of(end)).collect();
        rotations.retain(|&rotation| rotation != joint);
        rotations.dedup();

        rotations
    }

    pub fn has_hinge(&self, joint: usize) -> bool {
        !self.rotations_beyond_hinges(joint).is_empty()
    }

    /// The distance from one joint to another, and the unit vector that way.
    pub fn line(&self, [from, to]: [usize; 2]) -> (f64, Vector) {
        spans::line(self.joints[from].at, self.joints[to].at)
    }
}
