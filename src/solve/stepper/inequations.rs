//! The system H, with one inequation for each edge of a player.
//!
//! Chance is folded into the edges that reach it, so the unknowns are the values of the players'
//! vertices alone. Lists still have an item for every vertex and edge: a chance vertex's value is
//! the mean of its successors', its move is its first draw, and a draw's offset is 0.

use std::sync::Arc;

use crate::game::{DrawEnds, EdgeId, Game, Player, VertexId};
use crate::number::Fraction;
use crate::solve::moves::{greedy, stale};

/// Vertices of players, each with a factor that is not 0.
pub(crate) type Terms = Vec<(VertexId, Fraction)>;

/// The inequation `a·x ≥ bound` of an edge. A draw's is `0 ≥ 0`.
#[derive(Clone, Debug)]
pub(crate) struct Row {
    source: VertexId,
    /// The entries of `a`, with the source's first. Without chance there are at most two.
    pub terms: Terms,
    pub bound: Fraction,
}

impl Row {
    fn new(game: &Game, edge: EdgeId, ends: &DrawEnds) -> Self {
        let (source, target) = (game.source(edge), game.target(edge));
        if game.is_draw(edge) {
            return Self { source, terms: Vec::new(), bound: Fraction::ZERO };
        }
        let sign = Fraction::from(if game.owner(source) == Player::Max { 1 } else { -1 });
        let (itself, later) = ([(target, Fraction::ONE)], -(game.discount(edge) * &sign));
        let mut terms = vec![(source, sign.clone())];
        for (end, odds) in ends.get(&target).map_or(&itself[..], |ends| ends) {
            if *end == source {
                terms[0].1.add_product(&later, odds);
            } else if !later.is_zero() {
                terms.push((*end, &later * odds));
            }
        }
        Self { source, terms, bound: sign * game.weight(edge) }
    }

    pub fn source(&self) -> VertexId {
        self.source
    }

    /// The left side `a·x` of the inequation.
    pub fn times(&self, x: &[Fraction]) -> Fraction {
        sum(&self.terms, x)
    }

    pub fn offset(&self, values: &[Fraction]) -> Fraction {
        self.times(values) - &self.bound
    }
}

/// The paper's system H, with one inequation for each edge of a player. Clones share their memory.
#[derive(Clone, Debug)]
pub(crate) struct Inequations {
    /// Each edge's inequation.
    pub rows: Arc<[Row]>,
    pub owners: Arc<[Player]>,
    /// For each vertex, the edges that σ may take there, in file order. There is at least one.
    pub moves: Arc<[Vec<EdgeId>]>,
    /// For each vertex, the edges whose rows mention it.
    pub incident: Arc<[Vec<EdgeId>]>,
    /// The players' edges, which are all but the draws.
    pub choices: Arc<[EdgeId]>,
    pub ends: Arc<DrawEnds>,
}

impl Inequations {
    pub fn new(game: &Game) -> Self {
        let ends = game.draw_ends();
        let rows: Arc<[Row]> = game.edges().map(|edge| Row::new(game, edge, &ends)).collect();
        let mut incident = vec![Vec::new(); game.vertices().len()];
        for edge in game.edges() {
            for (vertex, _) in &rows[edge].terms {
                incident[*vertex].push(edge);
            }
        }
        Self {
            rows,
            owners: game.vertices().map(|vertex| game.owner(vertex)).collect(),
            moves: game.strategy_moves().into(),
            incident: incident.into(),
            choices: game.choices().collect(),
            ends,
        }
    }

    /// All vertices, including the chance vertices.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + use<> {
        (0..self.moves.len()).map(VertexId::new)
    }

    /// The unknowns. A basis has an edge for each.
    pub fn players_vertices(&self) -> impl Iterator<Item = VertexId> {
        self.vertices().filter(|vertex| !self.ends.contains_key(vertex))
    }

    /// The edges that have an inequation, which are all but the draws.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> {
        self.choices.iter().copied()
    }

    pub fn has_chance(&self) -> bool {
        !self.ends.is_empty()
    }

    pub fn is_draw(&self, edge: EdgeId) -> bool {
        self.rows[edge].terms.is_empty()
    }

    /// Gives each chance vertex the value that follows from those of the players' vertices.
    pub fn fill_in_chance(&self, values: &mut [Fraction]) {
        for (&vertex, ends) in self.ends.iter() {
            values[vertex] = sum(ends, values);
        }
    }

    /// At each vertex the edge with the smallest offset. Ties keep the edge of `strategy`.
    pub fn greedy(&self, offsets: &[Fraction], strategy: &[EdgeId]) -> Vec<EdgeId> {
        greedy(&self.moves, strategy, |a, b| offsets[a].cmp(&offsets[b]))
    }

    /// The edges whose offset is not above that of `strategy` at their vertex (§5.2).
    pub fn stale(&self, offsets: &[Fraction], strategy: &[EdgeId]) -> Vec<Vec<EdgeId>> {
        stale(&self.moves, strategy, |a, b| offsets[a].cmp(&offsets[b]))
    }

    pub fn offsets(&self, values: &[Fraction]) -> Vec<Fraction> {
        self.rows.iter().map(|row| row.offset(values)).collect()
    }
}

fn sum(terms: &Terms, x: &[Fraction]) -> Fraction {
    terms.iter().fold(Fraction::ZERO, |sum, (vertex, factor)| factor * &x[*vertex] + &sum)
}
