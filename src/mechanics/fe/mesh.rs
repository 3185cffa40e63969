//! Divides members into elements, numbers the unknowns and assembles the matrices.
//!
//! A point inside a beam has only a sideways deflection and a slope: stretching is exact with one element a member.

use std::array::from_fn;
use std::ops::Range;

use super::eigen::Pencil;
use super::element::{Element, Station};
use super::model::{Beam, Member, Model};
use super::shape::Shape;
use super::skyline::Skyline;
use super::terms::{Movement, Terms, Unknown, measure};
use crate::base::limits::FE_UNKNOWNS;
use crate::{Error, Result};

#[derive(Debug)]
pub(super) struct Mesh {
    pub size: usize,
    /// The unknowns of each node: along x, along y and its rotation.
    nodes: Vec<[Unknown; 3]>,
    pub spans: Vec<Span>,
    pub elements: Vec<Element>,
}

/// One member in the mesh.
#[derive(Debug)]
pub(super) struct Span {
    pub length: f64,
    pub elements: Range<usize>,
    /// How far its start and its end move along it.
    along: [Movement; 2],
    /// EA/L.
    axial_stiffness: f64,
}

impl Mesh {
    /// `divisions` has each member's number of elements, and `forces` the tension at its middle.
    pub fn new(model: &Model, divisions: &[usize], forces: &[f64]) -> Result<Self> {
        let inner_unknowns = divisions
            .iter()
            .fold(0, |sum: usize, count| sum.saturating_add(count - 1));
        if inner_unknowns.saturating_add(model.nodes.len()) > FE_UNKNOWNS / 2 {
            return Err(Error::new(format!(
                "the structure needs more than {FE_UNKNOWNS} unknowns to be analysed"
            ))
            .help("use fewer members or modes, or members that differ less in stiffness"));
        }
        let elements = Vec::with_capacity(divisions.iter().sum());
        let mut mesh = Self {
            size: 0,
            nodes: vec![[None; 3]; model.nodes.len()],
            spans: Vec::new(),
            elements,
        };
        let first_unknowns = mesh.number(model, divisions);
        for (index, member) in model.members.iter().enumerate() {
            mesh.add_member(
                model,
                member,
                divisions[index],
                forces[index],
                first_unknowns[index],
            );
        }
        Ok(mesh)
    }

    /// Numbers the nodes, and returns where each member's own unknowns begin.
    ///
    /// A node is numbered beside the last member that meets it, which keeps a column banded and gives a truss long
    /// rows only at its joints.
    fn number(&mut self, model: &Model, divisions: &[usize]) -> Vec<usize> {
        let mut last_member = vec![0; model.nodes.len()];
        let mut rotates: Vec<bool> = model
            .nodes
            .iter()
            .map(|node| node.moment.0 != 0.0)
            .collect();
        for (index, member) in model.members.iter().enumerate() {
            for (end, &node) in member.nodes.iter().enumerate() {
                last_member[node] = index;
                rotates[node] |= member.beam.is_some_and(|beam| !beam.hinges[end]);
            }
        }
        let number_node = |mesh: &mut Self, node: usize, member: usize| {
            if last_member[node] == member {
                let springs = model.nodes[node].springs();
                let is_unknown = |movement: usize| {
                    springs[movement].is_some() && (movement < 2 || rotates[node])
                };
                mesh.nodes[node] =
                    from_fn(|movement| is_unknown(movement).then(|| take(&mut mesh.size, 1)));
            }
        };
        let number_member = |(index, member): (usize, &Member)| {
            number_node(self, member.nodes[0], index);
            let hinges = member
                .beam
                .map_or(0, |beam| beam.hinges.iter().filter(|&&hinge| hinge).count());
            let first = take(&mut self.size, hinges + 2 * (divisions[index] - 1));
            number_node(self, member.nodes[1], index);
            first
        };
        model
            .members
            .iter()
            .enumerate()
            .map(number_member)
            .collect()
    }

    fn add_member(
        &mut self,
        model: &Model,
        member: &Member,
        count: usize,
        force: f64,
        mut next_unknown: usize,
    ) {
        let (length, [cos, sin]) = model.axis(member);
        let nodes = member.nodes.map(|node| self.nodes[node]);
        let mut station = |i: usize| {
            let mut own = || Some(take(&mut next_unknown, 1));
            if 0 < i && i < count {
                return Station {
                    across: [(own(), 1.0), (None, 0.0)],
                    slope: own(),
                };
            }
            let [x, y, rotation] = nodes[i / count];
            let slope = member.beam.and_then(|beam| {
                if beam.hinges[i / count] {
                    own()
                } else {
                    rotation
                }
            });
            Station {
                across: [(x, -sin), (y, cos)],
                slope,
            }
        };
        let fraction = |i: usize| i as f64 / count as f64;
        let compression = |i| member.axial_load.0 * length * (0.5 - fraction(i)) - force;
        let Beam {
            second_moment,
            depth_ratio,
            ..
        } = member.beam.unwrap_or(Beam::uniform(Default::default(), 1));
        let first = self.elements.len();
        let mut start = station(0);
        for i in 0..count {
            let [depth, end_depth] = [i, i + 1].map(|i| 1.0 + (depth_ratio - 1.0) * fraction(i));
            let end = station(i + 1);
            self.elements.push(Element {
                length: length / count as f64,
                rigidity: member.modulus.0 * second_moment.0 * depth * depth * depth,
                shape: Shape::new(end_depth / depth),
                ends: [start, end],
                compression: [compression(i), compression(i + 1)],
            });
            start = end;
        }
        self.spans.push(Span {
            length,
            elements: first..first + count,
            along: nodes.map(|[x, y, _]| [(x, cos), (y, sin)]),
            axial_stiffness: member.modulus.0 * member.area.0 / length,
        });
    }

    pub fn assemble(&self, model: &Model) -> Pencil {
        let mut first_columns: Vec<usize> = (0..self.size).collect();
        let stretches = self.spans.iter().map(Span::terms);
        for terms in self.elements.iter().map(Element::terms).chain(stretches) {
            let lowest = terms.iter().map(|term| term.unknown).min().unwrap_or(0);
            terms.iter().for_each(|term| {
                first_columns[term.unknown] = first_columns[term.unknown].min(lowest)
            });
        }
        let mut elastic = Skyline::zero(&first_columns);
        let mut geometric = elastic.clone();
        for element in &self.elements {
            let (bending, softening) = (element.bending(), element.softening());
            element.terms().for_each_pair(|a, b| {
                let weight = a.weight * b.weight;
                elastic.add(
                    a.unknown,
                    b.unknown,
                    weight * bending[a.coordinate][b.coordinate],
                );
                geometric.add(
                    a.unknown,
                    b.unknown,
                    weight * softening[a.coordinate][b.coordinate],
                );
            });
        }
        for span in &self.spans {
            let stiffness = span.axial_stiffness;
            span.terms().for_each_pair(|a, b| {
                elastic.add(a.unknown, b.unknown, a.weight * b.weight * stiffness)
            });
        }
        for (node, unknowns) in model.nodes.iter().zip(&self.nodes) {
            let springs = unknowns
                .iter()
                .zip(node.springs())
                .filter_map(|(unknown, spring)| unknown.zip(spring));
            springs.for_each(|(unknown, spring)| elastic.add(unknown, unknown, spring));
        }
        Pencil { elastic, geometric }
    }

    /// The reference load on each unknown.
    pub fn loads(&self, model: &Model) -> Vec<f64> {
        let on_nodes = model
            .nodes
            .iter()
            .zip(&self.nodes)
            .flat_map(|(node, &at)| at.into_iter().zip(node.loads()));
        let along_members = model
            .members
            .iter()
            .zip(&self.spans)
            .flat_map(|(member, span)| {
                let half = -member.axial_load.0 * span.length / 2.0;
                span.along
                    .as_flattened()
                    .iter()
                    .map(move |&(unknown, weight)| (unknown, weight * half))
            });
        let mut loads = vec![0.0; self.size];
        for (unknown, load) in on_nodes.chain(along_members) {
            if let Some(unknown) = unknown {
                loads[unknown] += load;
            }
        }
        loads
    }
}

/// Reserves `count` numbers and returns the first.
fn take(next: &mut usize, count: usize) -> usize {
    std::mem::replace(next, *next + count)
}

impl Span {
    /// The tension at its middle.
    pub fn force(&self, solution: &[f64]) -> f64 {
        self.axial_stiffness
            * (measure(&self.along[1], solution) - measure(&self.along[0], solution))
    }

    fn terms(&self) -> Terms {
        Terms::default()
            .with(0, &self.along[0], -1.0)
            .with(0, &self.along[1], 1.0)
    }
}
