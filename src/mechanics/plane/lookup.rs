//! Finds the joints and the stretches of members that a template names.

use super::spans::{SpanEnd, lies_between};
use super::structure::Plane;
use crate::base::{Error, Result, did_you_mean};

/// Spans that miss the distance between two joints by this share of it do not join them.
const SAME_LENGTH: f64 = 1e-9;

/// Some spans in a row.
pub(crate) struct Stretch {
    pub spans: Vec<usize>,
    /// Where it begins.
    pub start: SpanEnd,
}

impl Plane {
    pub fn joint_named(&self, name: &str) -> Result<usize> {
        let names = self.joints.iter().map(|joint| joint.name.as_str());

        match names.clone().position(|known| known == name) {
            Some(joint) => Ok(joint),
            None => Err(Error::new(format!("the structure has no joint `{name}`"))
                .help(did_you_mean(name, names))),
        }
    }

    /// A member by its own name, or what runs from one joint to another, such as `AB`.
    pub fn stretch_named(&self, name: &str) -> Result<Stretch> {
        if let Some(member) = self.members.iter().position(|member| member.name == name) {
            let spans = self.spans_of(member);
            let start = SpanEnd {
                span: spans[0],
                end: 0,
            };
            return Ok(Stretch { spans, start });
        }

        for (from, joint) in self.joints.iter().enumerate() {
            if let Some(rest) = name.strip_prefix(&joint.name)
                && let Some(to) = self.joints.iter().position(|joint| joint.name == rest)
            {
                return self.stretch([from, to]);
            }
        }

        let known = self.members.iter().map(|member| &member.name);
        let cause = format!("the structure has no member `{name}`");
        Err(Error::new(cause).help(did_you_mean(name, known)))
    }

    /// What runs from one joint to another: members in a straight line, or else one bent member.
    pub fn stretch(&self, joints: [usize; 2]) -> Result<Stretch> {
        let spans = match self.straight_spans(joints) {
            Some(spans) => spans,
            None => self.spans_of_bent_member(joints),
        };

        let mut ends = self.ends_at(joints[0]).into_iter();
        let Some(start) = ends.find(|end| spans.contains(&end.span)) else {
            let [from, to] = joints.map(|joint| &self.joints[joint].name);
            let remedy = "name two joints of one member, or of members in a straight line";
            return Err(Error::new(format!("no member runs from {from} to {to}")).help(remedy));
        };

        Ok(Stretch { spans, start })
    }

    pub fn spans_of(&self, member: usize) -> Vec<usize> {
        let all = 0..self.spans.len();

        all.filter(|&span| self.spans[span].member == member)
            .collect()
    }

    fn straight_spans(&self, joints: [usize; 2]) -> Option<Vec<usize>> {
        let ends = joints.map(|joint| self.joints[joint].at);
        let is_between = |joint: &usize| lies_between(self.joints[*joint].at, ends);

        let mut spans = Vec::new();
        let mut covered = 0.0;
        for (index, span) in self.spans.iter().enumerate() {
            if span.joints.iter().all(is_between) {
                spans.push(index);
                covered += span.length;
            }
        }

        let (distance, _) = self.line(joints);
        let is_whole = (covered - distance).abs() <= SAME_LENGTH * distance;
        is_whole.then_some(spans)
    }

    fn spans_of_bent_member(&self, joints: [usize; 2]) -> Vec<usize> {
        for (index, member) in self.members.iter().enumerate() {
            let places = joints.map(|joint| member.joints.iter().position(|&own| own == joint));

            if let [Some(from), Some(to)] = places {
                return self.spans_of(index)[from.min(to)..from.max(to)].to_vec();
            }
        }

        Vec::new()
    }
}
