//! A basis of a game with chance, held as a sparse matrix.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use super::inequations::Inequations;
use crate::game::{EdgeId, VertexId};
use crate::number::{Fraction, LinearSystem};

/// Edges with independent rows, one for each vertex of a player.
#[derive(Clone, Debug)]
pub(super) struct Matrix {
    h: Inequations,
    pub edges: Vec<EdgeId>,
    /// The vertex of each column.
    unknowns: Arc<[VertexId]>,
    system: Arc<LinearSystem>,
    /// The transposed system, which is made when a row is first expressed.
    transposed: Arc<OnceLock<LinearSystem>>,
}

impl Matrix {
    /// Makes a basis of these edges. The error is a vertex that they do not fix.
    pub fn new(h: &Inequations, edges: Vec<EdgeId>) -> Result<Self, VertexId> {
        let unknowns: Arc<[VertexId]> = h.players_vertices().collect();
        let rows = Vec::from_iter(edges.iter().map(|&edge| entries(h, &unknowns, edge).collect()));
        let system = LinearSystem::new(&rows).map_err(|column| unknowns[column])?.into();
        Ok(Self { h: h.clone(), edges, unknowns, system, transposed: Arc::default() })
    }

    pub fn values(&self) -> Vec<Fraction> {
        self.solve(|edge| self.h.rows[edge].bound.clone())
    }

    /// The speed of each value when `leaving` goes slack, and the vertices that move.
    pub fn direction(&self, leaving: EdgeId) -> (Vec<Fraction>, Vec<VertexId>) {
        let speeds = self.solve(|edge| i64::from(edge == leaving).into());
        let moving = self.h.vertices().filter(|&vertex| !speeds[vertex].is_zero()).collect();
        (speeds, moving)
    }

    /// The sum of these edges' rows, as a sum of basis rows.
    pub fn express(&self, edges: &[EdgeId]) -> BTreeMap<EdgeId, Fraction> {
        let transposed = self.transposed.get_or_init(|| {
            let mut columns = vec![Vec::new(); self.edges.len()];
            for (row, &edge) in self.edges.iter().enumerate() {
                for (column, entry) in entries(&self.h, &self.unknowns, edge) {
                    columns[column].push((row, entry));
                }
            }
            LinearSystem::new(&columns).expect("a matrix has the rank of its transpose")
        });
        let mut sum = vec![Fraction::ZERO; self.edges.len()];
        for (column, entry) in edges.iter().flat_map(|&edge| entries(&self.h, &self.unknowns, edge))
        {
            sum[column] = entry + &sum[column];
        }
        let factors = self.edges.iter().copied().zip(transposed.solve(&sum).fractions());
        factors.filter(|(_, factor)| !factor.is_zero()).collect()
    }

    pub fn exchange(&mut self, enters: EdgeId, leaves: EdgeId) {
        let edges = self.edges.iter().map(|&edge| if edge == leaves { enters } else { edge });
        *self = Self::new(&self.h, edges.collect()).expect("an exchange leads from basis to basis");
    }

    /// The values at which each basis edge's row comes to what `right` says.
    fn solve(&self, right: impl Fn(EdgeId) -> Fraction) -> Vec<Fraction> {
        let mut found = self.system.solve(&Vec::from_iter(self.edges.iter().copied().map(right)));
        let mut all = vec![Fraction::ZERO; self.h.vertices().len()];
        for (&vertex, numerator) in self.unknowns.iter().zip(found.numerators) {
            all[vertex] = numerator;
        }
        self.h.fill_in_chance(&mut all);
        found.numerators = all;
        found.fractions()
    }
}

/// An edge's row, by the numbers of the columns.
fn entries(
    h: &Inequations,
    unknowns: &[VertexId],
    edge: EdgeId,
) -> impl Iterator<Item = (usize, Fraction)> {
    let column = |vertex| unknowns.partition_point(|other| other < vertex);
    h.rows[edge].terms.iter().map(move |(vertex, entry)| (column(vertex), entry.clone()))
}
