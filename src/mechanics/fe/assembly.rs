//! Gathers the stiffnesses and loads of a mesh into matrices over its unknowns.

use super::eigen::Pencil;
use super::element::Element;
use super::mesh::{Mesh, Span};
use super::model::Model;
use super::skyline::Skyline;
use super::terms::Unknown;

impl Mesh {
    /// The elastic and the geometric stiffness.
    pub fn assemble(&self, model: &Model) -> Pencil {
        let mut elastic = Skyline::zero(&self.first_columns());
        let mut geometric = elastic.clone();

        for element in &self.elements {
            let terms = element.terms();
            let bending = element.bending();
            let softening = element.softening();

            terms.scatter(&mut elastic, |row, column| bending[row][column]);
            terms.scatter(&mut geometric, |row, column| softening[row][column]);
        }

        for span in &self.spans {
            span.terms()
                .scatter(&mut elastic, |_, _| span.axial_stiffness);
        }

        for (node, unknowns) in model.nodes.iter().zip(&self.nodes) {
            for (&unknown, spring) in unknowns.iter().zip(node.springs()) {
                if let (Some(unknown), Some(spring)) = (unknown, spring) {
                    elastic.add(unknown, unknown, spring);
                }
            }
        }

        Pencil { elastic, geometric }
    }

    /// For each unknown, the lowest one that it is coupled to.
    fn first_columns(&self) -> Vec<usize> {
        let bends = self.elements.iter().map(Element::terms);
        let stretches = self.spans.iter().map(Span::terms);
        let mut first_columns: Vec<usize> = (0..self.size).collect();

        for terms in bends.chain(stretches) {
            let lowest = terms.iter().map(|term| term.unknown).min().unwrap_or(0);

            for term in terms.iter() {
                first_columns[term.unknown] = first_columns[term.unknown].min(lowest);
            }
        }

        first_columns
    }

    /// The reference load on each unknown.
    pub fn loads(&self, model: &Model) -> Vec<f64> {
        let mut loads = vec![0.0; self.size];
        let mut apply = |unknown: Unknown, load: f64| {
            if let Some(unknown) = unknown {
                loads[unknown] += load;
            }
        };

        for (node, unknowns) in model.nodes.iter().zip(&self.nodes) {
            for (&unknown, load) in unknowns.iter().zip(node.loads()) {
                apply(unknown, load);
            }
        }

        for (member, span) in model.members.iter().zip(&self.spans) {
            let on_each_end = -member.axial_load.0 * span.length / 2.0;

            for &(unknown, weight) in span.along.as_flattened() {
                apply(unknown, weight * on_each_end);
            }
        }

        loads
    }
}
