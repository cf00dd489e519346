//! petgraph's visit traits, by which its algorithms run on a `&Game`.

use std::collections::HashSet;
use std::ops::Range;
use std::vec;

use petgraph::visit::{
    Data, EdgeCount, EdgeIndexable, EdgeRef, GraphBase, GraphProp, IntoEdgeReferences, IntoEdges,
    IntoEdgesDirected, IntoNeighbors, IntoNeighborsDirected, IntoNodeIdentifiers,
    IntoNodeReferences, NodeCompactIndexable, NodeCount, NodeIndexable, Visitable,
};
use petgraph::{Directed, Direction};

use super::graph::Game;
use super::id::{EdgeId, VertexId};
use crate::number::Fraction;

/// An edge of a [`Game`] as petgraph's algorithms see it. Its weight is the [edge's](Game::weight).
///
/// Nodes are [`VertexId`]s and have no weight. Edges and neighbours come in the order of the edges.
///
/// ```
/// use sharpedge::petgraph::algo::{dijkstra, tarjan_scc};
/// use sharpedge::petgraph::visit::{Dfs, EdgeRef, Reversed, Walker};
/// use sharpedge::{EdgeReference, Game};
///
/// let game: Game = "discount 0 \n max a \n min b \n a -> b 3 \n a -> b 1/2 \n b -> b 0".parse()?;
/// let (a, b) = (game.vertex("a").unwrap(), game.vertex("b").unwrap());
///
/// assert_eq!(tarjan_scc(&game), [[b], [a]]);
/// let cheapest = dijkstra(&game, a, None, |edge: EdgeReference| edge.weight().to_f64());
/// assert_eq!(cheapest[&b], 0.5);
/// let reach_a: Vec<_> = Dfs::new(Reversed(&game), a).iter(Reversed(&game)).collect();
/// assert_eq!(reach_a, [a]);
/// # Ok::<(), sharpedge::ReadError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EdgeReference<'g> {
    id: EdgeId,
    source: VertexId,
    target: VertexId,
    weight: &'g Fraction,
}

/// The iterator over edges that petgraph's traits give. [`EdgeReference`] has an example.
#[derive(Clone, Debug)]
pub struct EdgeReferences<'g> {
    game: &'g Game,
    edges: vec::IntoIter<EdgeId>,
}

/// The iterator over a vertex's neighbours that petgraph's traits give. A neighbour comes once for
/// each edge. [`EdgeReference`] has an example.
#[derive(Clone, Debug)]
pub struct Neighbors<'g> {
    edges: EdgeReferences<'g>,
    way: Direction,
}

/// The iterator over all vertices that petgraph's traits give. [`EdgeReference`] has an example.
#[derive(Clone, Debug)]
pub struct VertexIds(Range<usize>);

impl EdgeRef for EdgeReference<'_> {
    type NodeId = VertexId;
    type EdgeId = EdgeId;
    type Weight = Fraction;

    fn source(&self) -> VertexId {
        self.source
    }

    fn target(&self) -> VertexId {
        self.target
    }

    fn weight(&self) -> &Fraction {
        self.weight
    }

    fn id(&self) -> EdgeId {
        self.id
    }
}

impl<'g> Iterator for EdgeReferences<'g> {
    type Item = EdgeReference<'g>;

    fn next(&mut self) -> Option<Self::Item> {
        let (game, id) = (self.game, self.edges.next()?);
        let (source, target) = (game.source(id), game.target(id));
        Some(EdgeReference { id, source, target, weight: game.weight(id) })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.edges.size_hint()
    }
}

impl Iterator for Neighbors<'_> {
    type Item = VertexId;

    fn next(&mut self) -> Option<VertexId> {
        let edge = self.edges.next()?;
        Some(if self.way == Direction::Outgoing { edge.target } else { edge.source })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.edges.size_hint()
    }
}

impl Iterator for VertexIds {
    type Item = VertexId;

    fn next(&mut self) -> Option<VertexId> {
        self.0.next().map(VertexId::new)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl GraphBase for Game {
    type NodeId = VertexId;
    type EdgeId = EdgeId;
}

impl GraphProp for Game {
    type EdgeType = Directed;
}

impl Data for Game {
    type NodeWeight = ();
    type EdgeWeight = Fraction;
}

impl NodeCount for Game {
    fn node_count(&self) -> usize {
        self.graph.node_count()
    }
}

impl EdgeCount for Game {
    fn edge_count(&self) -> usize {
        self.graph.edge_count()
    }
}

impl NodeIndexable for Game {
    fn node_bound(&self) -> usize {
        self.graph.node_count()
    }

    fn to_index(&self, vertex: VertexId) -> usize {
        vertex.index()
    }

    fn from_index(&self, index: usize) -> VertexId {
        VertexId::new(index)
    }
}

impl NodeCompactIndexable for Game {}

impl EdgeIndexable for Game {
    fn edge_bound(&self) -> usize {
        self.graph.edge_count()
    }

    fn to_index(&self, edge: EdgeId) -> usize {
        edge.index()
    }

    fn from_index(&self, index: usize) -> EdgeId {
        EdgeId::new(index)
    }
}

impl Visitable for Game {
    type Map = HashSet<VertexId>;

    fn visit_map(&self) -> Self::Map {
        HashSet::new()
    }

    fn reset_map(&self, map: &mut Self::Map) {
        map.clear();
    }
}

impl IntoNodeIdentifiers for &Game {
    type NodeIdentifiers = VertexIds;

    fn node_identifiers(self) -> VertexIds {
        VertexIds(0..self.graph.node_count())
    }
}

impl IntoNodeReferences for &Game {
    type NodeRef = (VertexId, ());
    type NodeReferences = std::iter::Zip<VertexIds, std::iter::Repeat<()>>;

    fn node_references(self) -> Self::NodeReferences {
        self.node_identifiers().zip(std::iter::repeat(()))
    }
}

impl<'g> IntoEdgeReferences for &'g Game {
    type EdgeRef = EdgeReference<'g>;
    type EdgeReferences = EdgeReferences<'g>;

    fn edge_references(self) -> EdgeReferences<'g> {
        EdgeReferences { game: self, edges: Vec::from_iter(Game::edges(self)).into_iter() }
    }
}

/// [`Game::edges`] has the same name, so call this one as `IntoEdges::edges(&game, vertex)`.
impl<'g> IntoEdges for &'g Game {
    type Edges = EdgeReferences<'g>;

    fn edges(self, vertex: VertexId) -> EdgeReferences<'g> {
        self.edges_directed(vertex, Direction::Outgoing)
    }
}

impl<'g> IntoEdgesDirected for &'g Game {
    type EdgesDirected = EdgeReferences<'g>;

    fn edges_directed(self, vertex: VertexId, way: Direction) -> EdgeReferences<'g> {
        EdgeReferences { game: self, edges: self.edges_at(vertex, way) }
    }
}

impl<'g> IntoNeighbors for &'g Game {
    type Neighbors = Neighbors<'g>;

    fn neighbors(self, vertex: VertexId) -> Neighbors<'g> {
        self.neighbors_directed(vertex, Direction::Outgoing)
    }
}

impl<'g> IntoNeighborsDirected for &'g Game {
    type NeighborsDirected = Neighbors<'g>;

    fn neighbors_directed(self, vertex: VertexId, way: Direction) -> Neighbors<'g> {
        Neighbors { edges: self.edges_directed(vertex, way), way }
    }
}
