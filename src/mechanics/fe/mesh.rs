//! Divides members into elements.
//!
//! A point inside a beam has only a sideways deflection and a slope: stretching is exact with one
//! element a member.

use std::ops::Range;

use super::element::{Element, Station};
use super::model::{Member, Model};
use super::numbering::{Counter, Numbering};
use super::shape::Shape;
use super::terms::{Movement, Terms, Unknown, measure};
use crate::base::limits::FE_UNKNOWNS;
use crate::base::{Error, Result};

#[derive(Debug)]
pub(super) struct Mesh {
    /// How many unknowns there are.
    pub size: usize,
    /// The unknowns of each node: along x, along y and its rotation.
    pub nodes: Vec<[Unknown; 3]>,
    pub spans: Vec<Span>,
    pub elements: Vec<Element>,
}

/// One member in the mesh.
#[derive(Debug)]
pub(super) struct Span {
    pub length: f64,
    pub elements: Range<usize>,
    /// How far its start and its end move along it.
    pub along: [Movement; 2],
    /// EA/L.
    pub axial_stiffness: f64,
}

impl Mesh {
    /// `divisions` has each member's number of elements, and `tensions` the force at its middle.
    pub fn new(model: &Model, divisions: &[usize], tensions: &[f64]) -> Result<Self> {
        refuse_oversized(model, divisions)?;

        let numbering = Numbering::new(model, divisions);
        let mut mesh = Self {
            size: numbering.size,
            nodes: numbering.nodes,
            spans: Vec::with_capacity(model.members.len()),
            elements: Vec::with_capacity(divisions.iter().sum()),
        };

        for (index, member) in model.members.iter().enumerate() {
            let (length, direction) = model.axis(member);
            let ends = member.nodes.map(|node| mesh.nodes[node]);
            let own_unknowns = numbering.members[index];

            let stations = stations(member, direction, ends, divisions[index], own_unknowns);
            let first = mesh.elements.len();
            mesh.add_elements(member, length, &stations, tensions[index]);

            let [cos, sin] = direction;
            mesh.spans.push(Span {
                length,
                elements: first..mesh.elements.len(),
                along: ends.map(|[x, y, _]| [(x, cos), (y, sin)]),
                axial_stiffness: member.modulus.0 * member.area.0 / length,
            });
        }

        Ok(mesh)
    }

    /// Adds an element between each two of a member's stations.
    fn add_elements(&mut self, member: &Member, length: f64, stations: &[Station], tension: f64) {
        let count = (stations.len() - 1) as f64;
        let (second_moment, depth_ratio) = match member.beam {
            Some(beam) => (beam.second_moment.0, beam.depth_ratio),
            None => (0.0, 1.0),
        };

        let depth_at = |fraction: f64| 1.0 + (depth_ratio - 1.0) * fraction;
        let compression_at =
            |fraction: f64| member.axial_load.0 * length * (0.5 - fraction) - tension;

        for (index, ends) in stations.windows(2).enumerate() {
            let fractions = [index, index + 1].map(|station| station as f64 / count);
            let [depth, end_depth] = fractions.map(depth_at);

            self.elements.push(Element {
                length: length / count,
                rigidity: member.modulus.0 * second_moment * depth * depth * depth,
                shape: Shape::new(end_depth / depth),
                ends: [ends[0], ends[1]],
                compression: fractions.map(compression_at),
            });
        }
    }
}

/// Each station has about two unknowns.
fn refuse_oversized(model: &Model, divisions: &[usize]) -> Result<()> {
    let mut stations = model.nodes.len();
    for elements in divisions {
        stations = stations.saturating_add(elements - 1);
    }

    if stations > FE_UNKNOWNS / 2 {
        let cause = format!("the structure needs more than {FE_UNKNOWNS} unknowns to be analysed");
        let remedy = "use fewer members or modes, or members that differ less in stiffness";
        return Err(Error::new(cause).help(remedy));
    }

    Ok(())
}

/// The points where a member's elements end, from its start to its end.
fn stations(
    member: &Member,
    [cos, sin]: [f64; 2],
    ends: [[Unknown; 3]; 2],
    elements: usize,
    mut own_unknowns: Counter,
) -> Vec<Station> {
    let at_node = |end: usize, own_unknowns: &mut Counter| {
        let [x, y, rotation] = ends[end];
        let slope = match member.beam {
            None => None,
            Some(beam) if beam.hinges[end] => own_unknowns.take(),
            Some(_) => rotation,
        };

        Station {
            across: [(x, -sin), (y, cos)],
            slope,
        }
    };

    let mut stations = Vec::with_capacity(elements + 1);
    stations.push(at_node(0, &mut own_unknowns));
    for _ in 1..elements {
        let deflection = own_unknowns.take();
        let slope = own_unknowns.take();

        stations.push(Station {
            across: [(deflection, 1.0), (None, 0.0)],
            slope,
        });
    }
    stations.push(at_node(1, &mut own_unknowns));

    stations
}

impl Span {
    /// The tension at its middle.
    pub fn force(&self, solution: &[f64]) -> f64 {
        let [start, end] = &self.along;
        let stretch = measure(end, solution) - measure(start, solution);

        self.axial_stiffness * stretch
    }

    /// The terms of its one coordinate, which is its stretch.
    pub fn terms(&self) -> Terms {
        let [start, end] = &self.along;

        let mut terms = Terms::default();
        terms.add(0, start, -1.0);
        terms.add(0, end, 1.0);

        terms
    }
}
