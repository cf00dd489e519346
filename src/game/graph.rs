//! A whole game, which has no problem left.

use std::sync::Arc;

use petgraph::Direction;
use petgraph::graph::{DiGraph, EdgeIndex, NodeIndex};
use petgraph::visit::EdgeRef;

use super::draw_table::DrawTable;
use super::id::{EdgeId, VertexId};
use super::owner::Owner;
use super::player::Player;
use crate::number::Fraction;

/// Where the user wants stepping to begin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Marks {
    /// The edge is in the first joint strategy.
    pub start: bool,
    /// The edge is in the first basis.
    pub corner: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct VertexData {
    pub name: String,
    pub owner: Owner,
}

#[derive(Clone, Debug)]
pub(super) struct EdgeData {
    /// The edge's weight, or the probability of a draw.
    pub weight: Fraction,
    pub is_draw: bool,
    pub discount: Fraction,
    /// Whether the discount is the game's shared one, and not the edge's own.
    pub shares_discount: bool,
    pub marks: Marks,
}

/// A discounted payoff game: every vertex has a move, and the discount of every player's edge lies
/// in [0, 1). It may have [chance vertices](Game::is_chance), whose draws are not discounted, and
/// from each of which a player's vertex is reached for certain.
///
/// Parse one from text, [read](Game::read) one from a file's bytes, make one with a
/// [`GameBuilder`](crate::GameBuilder), or convert one [from petgraph](Game::from_graph).
///
/// `&Game` has petgraph's visit traits, so its algorithms run on a game as it is. [`EdgeReference`](crate::EdgeReference)
/// has an example.
///
/// Vertices and edges are numbered in the order in which they were given. The methods that take an
/// id panic if it comes from a larger game.
///
/// ```
/// use sharpedge::{Fraction, Game, Player};
///
/// let game: Game = "discount 1/2 \n max a \n min b \n a -> b 3 \n b -> b 0".parse()?;
/// let (a, edge) = (game.vertex("a").unwrap(), game.edges().next().unwrap());
/// assert_eq!((game.name(a), game.owner(a)), ("a", Player::Max));
/// assert_eq!((game.source(edge), game.name(game.target(edge))), (a, "b"));
/// assert_eq!((game.weight(edge), game.discount(edge)), (&3.into(), &Fraction::new(1, 2)));
/// assert_eq!(game.edge_name(edge), "a → b");
/// # Ok::<(), sharpedge::ReadError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Game {
    pub(super) graph: DiGraph<VertexData, EdgeData>,
    /// Where a file put each vertex, for writing it again. The list is empty if the file placed none.
    pub(super) positions: Vec<Option<[f64; 2]>>,
    /// Whether a file left the shared discount open.
    pub(super) is_open: bool,
    pub(super) draws: Option<Arc<DrawTable>>,
    /// The name of each edge's action. The list ends early if no later edge has one.
    pub(super) actions: Vec<Option<Arc<str>>>,
    /// What a file calls each vertex besides its name. The list ends early if no later vertex has one.
    pub(super) titles: Vec<Option<Arc<str>>>,
    /// What a drawing calls each edge. The list ends early if no later edge has a title.
    pub(super) edge_titles: Vec<Option<Arc<str>>>,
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

    /// Who moves at a vertex: Max, Min or chance. [`Owner`] has an example.
    pub fn mover(&self, vertex: VertexId) -> Owner {
        self.graph[node(vertex)].owner
    }

    /// The player who owns a vertex. This answers Max for a [chance vertex](Self::is_chance), so
    /// use [`Game::mover`] if the game may have any.
    pub fn owner(&self, vertex: VertexId) -> Player {
        self.graph[node(vertex)].owner.player().unwrap_or(Player::Max)
    }

    /// The edges that leave a vertex, in their order. There is at least one. The time that this
    /// takes is in proportion to their number.
    ///
    /// ```
    /// let game: sharpedge::Game = "discount 0 \n max a \n min b \n a -> a 1 \n a -> b 2 \n b -> b 3".parse()?;
    /// let (a, b) = (game.vertex("a").unwrap(), game.vertex("b").unwrap());
    /// let name = |edge| game.edge_name(edge);
    /// assert_eq!(game.edges_from(a).map(name).collect::<Vec<_>>(), ["a → a", "a → b"]);
    /// assert_eq!(game.edges_into(b).map(name).collect::<Vec<_>>(), ["a → b", "b → b"]);
    /// # Ok::<(), sharpedge::ReadError>(())
    /// ```
    pub fn edges_from(
        &self,
        vertex: VertexId,
    ) -> impl ExactSizeIterator<Item = EdgeId> + DoubleEndedIterator + Clone + use<> {
        self.edges_at(vertex, Direction::Outgoing)
    }

    /// The edges that lead to a vertex, in their order. [`Game::edges_from`] has an example.
    pub fn edges_into(
        &self,
        vertex: VertexId,
    ) -> impl ExactSizeIterator<Item = EdgeId> + DoubleEndedIterator + Clone + use<> {
        self.edges_at(vertex, Direction::Incoming)
    }

    pub(super) fn edges_at(&self, vertex: VertexId, way: Direction) -> std::vec::IntoIter<EdgeId> {
        assert!(vertex.index() < self.graph.node_count(), "{vertex:?} is not of this game");
        let latest_first = self.graph.edges_directed(node(vertex), way);
        let mut edges: Vec<_> = latest_first.map(|edge| EdgeId::new(edge.id().index())).collect();
        edges.sort_unstable();
        edges.into_iter()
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
        static NOTHING: Fraction = Fraction::ZERO;
        let data = self.edge(edge);
        if data.is_draw { &NOTHING } else { &data.weight }
    }

    /// The factor on everything that is paid after an edge.
    pub fn discount(&self, edge: EdgeId) -> &Fraction {
        &self.edge(edge).discount
    }

    /// The name of an edge as sentences have it: `b → a`, or `b →₂ a` for the second of some
    /// parallel edges.
    pub fn edge_name(&self, edge: EdgeId) -> String {
        let [source, target] = [self.source(edge), self.target(edge)].map(|end| self.name(end));
        format!("{source} {} {target}", arrow(self.parallel_rank(edge)))
    }

    pub(crate) fn has_edge(&self, edge: EdgeId) -> bool {
        edge.index() < self.graph.edge_count()
    }

    /// For each vertex, the edges that leave it, in their order.
    pub(crate) fn moves(&self) -> Vec<Vec<EdgeId>> {
        let mut moves = vec![Vec::new(); self.graph.node_count()];
        for edge in self.edges() {
            moves[self.source(edge)].push(edge);
        }
        moves
    }

    pub(crate) fn marks(&self, edge: EdgeId) -> Marks {
        self.edge(edge).marks
    }

    /// The same game with other weights, one for each edge. Draws stay as they are.
    pub(crate) fn with_weights(&self, weights: &[Fraction]) -> Self {
        let mut game = self.clone();
        for (edge, new) in game.graph.edge_weights_mut().zip(weights).filter(|(e, _)| !e.is_draw) {
            edge.weight = new.clone();
        }
        game
    }

    /// What an edge is worth to its source, if its target is worth what `values` says.
    pub(crate) fn worth(&self, edge: EdgeId, values: &[Fraction]) -> Fraction {
        self.discount(edge) * &values[self.target(edge)] + self.weight(edge)
    }

    /// By how much the value of an edge's source beats the edge, in its owner's eyes. A draw has no
    /// inequation, and is given 0.
    pub(crate) fn offset(&self, edge: EdgeId, values: &[Fraction]) -> Fraction {
        let (source, worth) = (self.source(edge), self.worth(edge, values));
        match self.graph[node(source)].owner {
            Owner::Max => &values[source] - &worth,
            Owner::Min => worth - &values[source],
            Owner::Chance => Fraction::ZERO,
        }
    }

    /// The place of an edge among its parallel ones, from 1, if it has any.
    pub(crate) fn parallel_rank(&self, edge: EdgeId) -> Option<usize> {
        let (source, target) = (node(self.source(edge)), node(self.target(edge)));
        let parallel = || self.graph.edges_connecting(source, target);
        let earlier = parallel().filter(|other| other.id().index() < edge.index());
        parallel().nth(1).map(|_| earlier.count() + 1)
    }

    pub(super) fn edge(&self, edge: EdgeId) -> &EdgeData {
        &self.graph[EdgeIndex::new(edge.index())]
    }
}

/// Games are equal if their numbers are, whether a discount was given as shared or as an edge's own.
impl PartialEq for Game {
    fn eq(&self, other: &Self) -> bool {
        let ends = |game: &Self, edge| (game.source(edge), game.target(edge));
        let same = |(a, b): (&EdgeData, &EdgeData)| {
            (&a.weight, &a.discount, a.marks) == (&b.weight, &b.discount, b.marks)
        };
        self.graph.node_weights().eq(other.graph.node_weights())
            && self.graph.edge_count() == other.graph.edge_count()
            && self.graph.edge_weights().zip(other.graph.edge_weights()).all(same)
            && self.edges().all(|e| ends(self, e) == ends(other, e))
    }
}

pub(super) fn node(vertex: VertexId) -> NodeIndex {
    NodeIndex::new(vertex.index())
}

/// An arrow, with its number for one of some parallel edges.
pub(crate) fn arrow(rank: Option<usize>) -> String {
    let subscript = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
    let rank = rank.map(|rank| rank.to_string()).unwrap_or_default();
    ['→'].into_iter().chain(rank.chars().filter_map(subscript)).collect()
}
