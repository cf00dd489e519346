//! The system H, with one inequation for each edge.

use crate::game::{EdgeId, Game, Player, VertexId};
use crate::number::Number;

/// The inequation `a·x ≥ bound` of an edge, where `a` has at most two entries.
///
/// The row of a loop, or of an edge with discount 0, has one entry. Both its ends are then the
/// source and the second coefficient is 0, so to a basis it is a cycle like any other.
#[derive(Clone, Debug)]
pub(crate) struct Row<N> {
    pub ends: [VertexId; 2],
    pub coefficients: [N; 2],
    pub bound: N,
}

impl<N: Number> Row<N> {
    fn new(game: &Game, edge: EdgeId) -> Self {
        let (source, target) = (game.source(edge), game.target(edge));
        let signed = |number: N| match game.owner(source) {
            Player::Max => number,
            Player::Min => -number,
        };
        let discount = N::from_fraction(game.discount(edge));
        let (ends, coefficients) = if source == target || discount == N::ZERO {
            ([source, source], [N::ONE - &discount, N::ZERO])
        } else {
            ([source, target], [N::ONE, -discount])
        };
        let bound = signed(N::from_fraction(game.weight(edge)));
        Self { ends, coefficients: coefficients.map(signed), bound }
    }

    pub fn source(&self) -> VertexId {
        self.ends[0]
    }

    /// `a·x`
    pub fn times(&self, x: &[N]) -> N {
        let [first, second] = &self.coefficients;
        first.clone() * &x[self.ends[0]] + &(second.clone() * &x[self.ends[1]])
    }

    pub fn offset(&self, values: &[N]) -> N {
        self.times(values) - &self.bound
    }

    /// The end opposite to `vertex`.
    pub fn other_end(&self, vertex: VertexId) -> VertexId {
        self.ends[usize::from(self.ends[0] == vertex)]
    }

    /// The coefficients at `vertex` and at the other end.
    pub fn seen_from(&self, vertex: VertexId) -> (&N, &N) {
        let [first, second] = &self.coefficients;
        if self.ends[0] == vertex { (first, second) } else { (second, first) }
    }
}

/// H, in the numbers that a solver computes with.
#[derive(Clone, Debug)]
pub(crate) struct Inequations<N> {
    pub rows: Vec<Row<N>>,
    pub owners: Vec<Player>,
    /// For each vertex, the edges that leave it, in file order. There is at least one.
    pub moves: Vec<Vec<EdgeId>>,
    /// For each vertex, the edges whose rows mention it.
    pub incident: Vec<Vec<EdgeId>>,
}

impl<N: Number> Inequations<N> {
    pub fn new(game: &Game) -> Self {
        let rows: Vec<Row<N>> = game.edges().map(|edge| Row::new(game, edge)).collect();
        let mut moves = vec![Vec::new(); game.vertices().len()];
        let mut incident = moves.clone();
        for (edge, row) in game.edges().zip(&rows) {
            let [source, target] = row.ends;
            moves[source].push(edge);
            incident[source].push(edge);
            if target != source {
                incident[target].push(edge);
            }
        }
        Self { rows, owners: game.vertices().map(|v| game.owner(v)).collect(), moves, incident }
    }

    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + use<N> {
        (0..self.moves.len()).map(VertexId::new)
    }

    pub fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> + use<N> {
        (0..self.rows.len()).map(EdgeId::new)
    }

    /// At each vertex the edge with the smallest offset. Ties keep the edge of `strategy`.
    pub fn greedy(&self, offsets: &[N], strategy: &[EdgeId]) -> Vec<EdgeId> {
        let best = |(moves, &kept): (&Vec<EdgeId>, &EdgeId)| {
            let smaller = |best: EdgeId, &edge: &EdgeId| {
                if offsets[edge].compare(&offsets[best]).is_lt() { edge } else { best }
            };
            moves.iter().fold(kept, smaller)
        };
        self.moves.iter().zip(strategy).map(best).collect()
    }

    /// The edges whose offset is not above that of `strategy` at their vertex (§5.2).
    pub fn stale(&self, offsets: &[N], strategy: &[EdgeId]) -> Vec<Vec<EdgeId>> {
        let at_vertex = |(moves, &chosen): (&Vec<EdgeId>, &EdgeId)| {
            let stale = |edge: &EdgeId| offsets[*edge].compare(&offsets[chosen]).is_le();
            moves.iter().copied().filter(stale).collect()
        };
        self.moves.iter().zip(strategy).map(at_vertex).collect()
    }

    pub fn offsets(&self, values: &[N]) -> Vec<N> {
        self.rows.iter().map(|row| row.offset(values)).collect()
    }
}
