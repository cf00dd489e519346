//! The edges of a game with chance, by their source.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::id::{EdgeId, VertexId};
use super::owner::Owner;
use crate::number::Fraction;

/// For each chance vertex, the players' vertices at which its draws end, and how likely each is.
pub(crate) type DrawEnds = BTreeMap<VertexId, Vec<(VertexId, Fraction)>>;

/// Each vertex's edges side by side, which is how sums over draws read them.
#[derive(Debug)]
pub(crate) struct DrawTable {
    pub owners: Vec<Owner>,
    /// The vertices of Max and of Min.
    pub players: Vec<VertexId>,
    /// The chance vertices that a draw leads to.
    pub nested: Vec<VertexId>,
    starts: Vec<u32>,
    // The next three lists have an item for each edge, at the places that `row` gives.
    pub edges: Vec<EdgeId>,
    pub targets: Vec<VertexId>,
    /// The nearest float to a draw's probability, and 1 for a player's edge.
    pub odds: Vec<f64>,
    pub(super) ends: OnceLock<Arc<DrawEnds>>,
}

impl DrawTable {
    /// Builds the table from the source, the target and the odds of each edge.
    pub(super) fn new(
        owners: Vec<Owner>,
        given: impl ExactSizeIterator<Item = (VertexId, VertexId, f64)> + Clone,
    ) -> Self {
        let (mut starts, mut is_nested) = (vec![0; owners.len() + 1], vec![false; owners.len()]);
        for (source, target, _) in given.clone() {
            starts[source.index() + 1] += 1;
            is_nested[target] |= owners[source] == Owner::Chance && owners[target] == Owner::Chance;
        }
        for vertex in 1..starts.len() {
            starts[vertex] += starts[vertex - 1];
        }
        let vertices = || (0..owners.len()).map(VertexId::new);
        let mut free = starts.clone();
        let mut table = Self {
            players: vertices().filter(|&vertex| owners[vertex] != Owner::Chance).collect(),
            nested: vertices().filter(|&vertex| is_nested[vertex]).collect(),
            edges: vec![EdgeId::new(0); given.len()],
            targets: vec![VertexId::new(0); given.len()],
            odds: vec![0.0; given.len()],
            ends: OnceLock::new(),
            owners,
            starts,
        };
        for (number, (source, target, odds)) in given.enumerate() {
            let at = free[source] as usize;
            (table.edges[at], table.targets[at], table.odds[at]) =
                (EdgeId::new(number), target, odds);
            free[source] += 1;
        }
        table
    }

    /// The places of a vertex's edges, which are in their order.
    pub fn row(&self, vertex: VertexId) -> Range<usize> {
        self.starts[vertex] as usize..self.starts[vertex.index() + 1] as usize
    }

    pub fn edges_from(&self, vertex: VertexId) -> &[EdgeId] {
        &self.edges[self.row(vertex)]
    }

    pub fn chance_vertices(&self) -> impl Iterator<Item = VertexId> {
        (0..self.owners.len()).map(VertexId::new).filter(|&v| self.owners[v] == Owner::Chance)
    }

    /// The players' edges, by their source.
    pub fn choices(&self) -> impl Iterator<Item = EdgeId> {
        self.players.iter().flat_map(|&vertex| self.edges_from(vertex)).copied()
    }
}
