//! Value iteration: every vertex takes what its best edge is worth, again and again.

use super::inequations::Inequations;
use crate::game::{EdgeId, Player};
use crate::number::Number;

/// The values approach the game's, and in general never reach them. But from some sweep on the
/// greedy strategy is co-optimal, and its own values are the game's.
pub(super) struct ValueIteration<'h, N> {
    h: &'h Inequations<N>,
    /// Those at `values`.
    offsets: Vec<N>,
    pub values: Vec<N>,
    pub greedy: Vec<EdgeId>,
}

impl<'h, N: Number> ValueIteration<'h, N> {
    /// Begins at 0 everywhere. Ties keep the edges of `strategy`.
    pub fn new(h: &'h Inequations<N>, strategy: &[EdgeId]) -> Self {
        let values = vec![N::ZERO; strategy.len()];
        let offsets = h.offsets(&values);
        Self { h, greedy: h.greedy(&offsets, strategy), offsets, values }
    }

    /// The largest change that the next sweep will make.
    pub fn residual(&self) -> N {
        residual(&self.offsets, &self.greedy)
    }

    pub fn sweep(&mut self) {
        for vertex in self.h.vertices() {
            // An offset is the distance from a value to what the edge is worth.
            let (value, offset) = (self.values[vertex].clone(), &self.offsets[self.greedy[vertex]]);
            self.values[vertex] = match self.h.owners[vertex] {
                Player::Max => value - offset,
                Player::Min => value + offset,
            };
        }
        self.offsets = self.h.offsets(&self.values);
        self.greedy = self.h.greedy(&self.offsets, &self.greedy);
    }
}

/// The largest offset of a strategy's edges, ignoring signs.
pub(super) fn residual<N: Number>(offsets: &[N], strategy: &[EdgeId]) -> N {
    let sizes = strategy.iter().flat_map(|&edge| [offsets[edge].clone(), -offsets[edge].clone()]);
    sizes.fold(N::ZERO, |largest, size| if size > largest { size } else { largest })
}
