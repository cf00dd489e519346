//! Games: a [`Draft`] while one is being made, and a [`Game`] once it is whole.

mod draft;
mod id;
mod original;
mod problem;
pub(crate) mod random;

use petgraph::graph::{DiGraph, EdgeIndex, NodeIndex};
use petgraph::visit::EdgeRef;

use crate::number::Fraction;
pub(crate) use draft::{Draft, DraftEdge, DraftVertex, Entry};
pub use id::{EdgeId, VertexId};
pub(crate) use original::{Goal, Original};
pub(crate) use problem::{Problem, Span, Subject, quote};

/// The owner of a vertex, who picks the edge that a play takes from there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Player {
    /// Wants the discounted sum of the weights high.
    Max,
    /// Wants it low.
    Min,
}

impl Player {
    pub(crate) fn rival(self) -> Self {
        match self {
            Self::Max => Self::Min,
            Self::Min => Self::Max,
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Max => "Max",
            Self::Min => "Min",
        }
    }

    /// The name as files spell it.
    pub(crate) fn keyword(self) -> &'static str {
        match self {
            Self::Max => "max",
            Self::Min => "min",
        }
    }
}

/// Where the user wants stepping to begin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Marks {
    /// The edge is in the first joint strategy.
    pub start: bool,
    /// The edge is in the first basis.
    pub corner: bool,
}

#[derive(Clone, Debug, PartialEq)]
struct Vertex {
    name: String,
    owner: Player,
}

#[derive(Clone, Debug, PartialEq)]
struct Edge {
    weight: Fraction,
    discount: Fraction,
    marks: Marks,
}

/// A discounted payoff game: every vertex has a move, and every discount lies in [0, 1).
///
/// Vertices and edges are numbered in the order of the file. The methods that take an id panic
/// if it comes from a larger game.
#[derive(Clone, Debug)]
pub struct Game {
    graph: DiGraph<Vertex, Edge>,
}

impl Game {
    /// All the vertices.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + Clone + use<> {
        (0..self.graph.node_count()).map(VertexId::new)
    }

    /// All the edges.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> + Clone + use<> {
        (0..self.graph.edge_count()).map(EdgeId::new)
    }

    /// The vertex of this name, found by a linear search.
    pub fn vertex(&self, name: &str) -> Option<VertexId> {
        self.vertices().find(|&vertex| self.name(vertex) == name)
    }

    /// The name of a vertex.
    pub fn name(&self, vertex: VertexId) -> &str {
        &self.graph[node(vertex)].name
    }

    /// Who moves at a vertex.
    pub fn owner(&self, vertex: VertexId) -> Player {
        self.graph[node(vertex)].owner
    }

    /// The vertex that an edge leaves.
    pub fn source(&self, edge: EdgeId) -> VertexId {
        VertexId::new(self.graph.raw_edges()[edge].source().index())
    }

    /// The vertex that an edge leads to.
    pub fn target(&self, edge: EdgeId) -> VertexId {
        VertexId::new(self.graph.raw_edges()[edge].target().index())
    }

    /// What taking an edge pays to Max.
    pub fn weight(&self, edge: EdgeId) -> &Fraction {
        &self.edge(edge).weight
    }

    /// The factor on everything that is paid after an edge.
    pub fn discount(&self, edge: EdgeId) -> &Fraction {
        &self.edge(edge).discount
    }

    pub(crate) fn marks(&self, edge: EdgeId) -> Marks {
        self.edge(edge).marks
    }

    /// The same game with other weights, one for each edge.
    pub(crate) fn with_weights(&self, weights: &[Fraction]) -> Self {
        let mut graph = self.graph.clone();
        for (edge, new) in graph.edge_weights_mut().zip(weights) {
            edge.weight = new.clone();
        }
        Self { graph }
    }

    /// What an edge is worth to its source, if its target is worth what `values` says.
    pub(crate) fn worth(&self, edge: EdgeId, values: &[Fraction]) -> Fraction {
        self.discount(edge) * &values[self.target(edge)] + self.weight(edge)
    }

    /// About how many bits an exact value can take: a play multiplies the discounts along it,
    /// and adds up weights whose denominators may all differ.
    pub(crate) fn value_bits(&self) -> usize {
        let mut most = vec![0; self.graph.node_count()];
        for edge in self.edges() {
            let bits = self.discount(edge).bits() + self.weight(edge).bits();
            most[self.source(edge)] = bits.max(most[self.source(edge)]);
        }
        most.iter().sum()
    }

    /// The place of an edge among its parallel ones, from 1, if it has any.
    pub(crate) fn parallel_rank(&self, edge: EdgeId) -> Option<usize> {
        let (source, target) = (node(self.source(edge)), node(self.target(edge)));
        let parallel = || self.graph.edges_connecting(source, target);
        let earlier = parallel().filter(|other| other.id().index() < edge.index());
        parallel().nth(1).map(|_| earlier.count() + 1)
    }

    fn edge(&self, edge: EdgeId) -> &Edge {
        &self.graph[EdgeIndex::new(edge.index())]
    }
}

impl PartialEq for Game {
    fn eq(&self, other: &Self) -> bool {
        let ends = |game: &Self, edge| (game.source(edge), game.target(edge));
        self.graph.node_weights().eq(other.graph.node_weights())
            && self.graph.edge_weights().eq(other.graph.edge_weights())
            && self.edges().all(|e| ends(self, e) == ends(other, e))
    }
}

fn node(vertex: VertexId) -> NodeIndex {
    NodeIndex::new(vertex.index())
}
