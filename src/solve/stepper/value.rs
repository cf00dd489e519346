//! Value iteration: every vertex takes what its best edge is worth, again and again.

use super::inequations::Inequations;
use crate::game::{EdgeId, Player};
use crate::number::Fraction;

/// A run of value iteration. Its values approach the game's, and in general never reach them. But
/// from some round on the greedy strategy is co-optimal, and its own values are the game's.
pub(crate) struct ValueIteration {
    h: Inequations,
    /// Each edge's offset at `values`.
    offsets: Vec<Fraction>,
    pub values: Vec<Fraction>,
    pub greedy: Vec<EdgeId>,
}

impl ValueIteration {
    /// Begins at these values. Ties keep the edges of `strategy`.
    pub fn new(h: &Inequations, values: Vec<Fraction>, strategy: &[EdgeId]) -> Self {
        let offsets = h.offsets(&values);
        Self { h: h.clone(), greedy: h.greedy(&offsets, strategy), offsets, values }
    }

    /// The largest change that the next sweep will make.
    pub fn residual(&self) -> Fraction {
        residual(&self.offsets, &self.greedy)
    }

    pub fn sweep(&mut self) {
        for vertex in self.h.vertices() {
            // An offset is the distance from a value to what the edge is worth.
            let (value, offset) = (&self.values[vertex], &self.offsets[self.greedy[vertex]]);
            self.values[vertex] = match self.h.owners[vertex] {
                Player::Max => value - offset,
                Player::Min => value + offset,
            };
        }
        self.h.fill_in_chance(&mut self.values);
        self.offsets = self.h.offsets(&self.values);
        self.greedy = self.h.greedy(&self.offsets, &self.greedy);
    }
}

/// The largest offset of a strategy's edges, ignoring signs.
pub(crate) fn residual(offsets: &[Fraction], strategy: &[EdgeId]) -> Fraction {
    strategy.iter().map(|&edge| offsets[edge].abs()).max().unwrap_or_default()
}
