//! Gives each unknown movement its number.
//!
//! A node is numbered beside the last member that meets it, which keeps a column banded and gives
//! a truss long rows only at its joints.

use super::model::{Model, Node};
use super::terms::Unknown;

/// Hands out numbers in order.
#[derive(Clone, Copy, Default)]
pub(super) struct Counter {
    next: usize,
}

impl Counter {
    pub fn take(&mut self) -> Unknown {
        self.next += 1;

        Some(self.next - 1)
    }

    /// Sets `count` numbers aside, and gives a counter that hands them out.
    fn reserve(&mut self, count: usize) -> Self {
        let reserved = *self;
        self.next += count;

        reserved
    }
}

pub(super) struct Numbering {
    /// How many unknowns there are.
    pub size: usize,
    /// The unknowns of each node: along x, along y and its rotation.
    pub nodes: Vec<[Unknown; 3]>,
    /// Those that each member has to itself, at its hinges and between its elements.
    pub members: Vec<Counter>,
}

impl Numbering {
    /// `divisions` has each member's number of elements.
    pub fn new(model: &Model, divisions: &[usize]) -> Self {
        let meetings = meetings(model);
        let mut counter = Counter::default();
        let mut nodes = vec![[None; 3]; model.nodes.len()];
        let mut members = Vec::with_capacity(model.members.len());

        for (index, member) in model.members.iter().enumerate() {
            let [start, end] = member.nodes;
            let hinges = member.beam.map_or([false; 2], |beam| beam.hinges);
            let hinge_slopes = hinges.iter().filter(|&&is_hinged| is_hinged).count();
            let inner_stations = divisions[index] - 1;

            if meetings[start].last_member == index {
                nodes[start] = number_node(&model.nodes[start], meetings[start], &mut counter);
            }
            members.push(counter.reserve(hinge_slopes + 2 * inner_stations));
            if meetings[end].last_member == index {
                nodes[end] = number_node(&model.nodes[end], meetings[end], &mut counter);
            }
        }

        Self {
            size: counter.next,
            nodes,
            members,
        }
    }
}

/// How the members meet at a node.
#[derive(Clone, Copy)]
struct Meeting {
    last_member: usize,
    /// Whether its rotation matters, as it does to a moment or a rigidly joined beam.
    rotates: bool,
}

fn meetings(model: &Model) -> Vec<Meeting> {
    let mut meetings = Vec::with_capacity(model.nodes.len());
    for node in &model.nodes {
        meetings.push(Meeting {
            last_member: 0,
            rotates: node.moment.0 != 0.0,
        });
    }

    for (index, member) in model.members.iter().enumerate() {
        for (end, &node) in member.nodes.iter().enumerate() {
            let is_rigidly_joined = member.beam.is_some_and(|beam| !beam.hinges[end]);

            meetings[node].last_member = index;
            meetings[node].rotates |= is_rigidly_joined;
        }
    }

    meetings
}

fn number_node(node: &Node, meeting: Meeting, counter: &mut Counter) -> [Unknown; 3] {
    let [x_is_free, y_is_free, may_rotate] = node.springs().map(|spring| spring.is_some());
    let is_unknown = [x_is_free, y_is_free, may_rotate && meeting.rotates];

    is_unknown.map(|is_unknown| if is_unknown { counter.take() } else { None })
}
