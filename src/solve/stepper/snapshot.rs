//! Everything that is shown of one step. It is worked out when needed, and never stored.

use std::sync::Arc;

use super::inequations::Inequations;
use super::simplex::Simplex;
use crate::game::EdgeId;
use crate::number::Fraction;
use crate::solve::moves::Position;

/// A valuation, with a basis and a joint strategy to judge it by.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Snapshot {
    /// The basis edges, in file order.
    pub basis: Vec<EdgeId>,
    /// An edge for each vertex. At a chance vertex it is the first draw, which is never shown.
    pub strategy: Vec<EdgeId>,
    pub values: Vec<Fraction>,
    pub offsets: Vec<Fraction>,
    /// The sum of the strategy's offsets.
    pub objective: Fraction,
    /// The players' edges, which are the ones that have an offset.
    choices: Arc<[EdgeId]>,
}

impl Snapshot {
    pub fn new(h: &Inequations, position: Position, values: Vec<Fraction>) -> Self {
        let Position { mut basis, strategy } = position;
        basis.retain(|&edge| !h.is_draw(edge));
        let offsets = h.offsets(&values);
        let objective = strategy.iter().map(|&edge| &offsets[edge]).sum();
        Self { basis, strategy, values, offsets, objective, choices: h.choices.clone() }
    }

    pub fn of(state: &Simplex) -> Self {
        Self::new(&state.h, state.position(), state.values.clone())
    }

    pub fn position(&self) -> Position {
        Position::new(&self.basis, &self.strategy)
    }

    pub fn in_basis(&self, edge: EdgeId) -> bool {
        self.basis.binary_search(&edge).is_ok()
    }

    /// The edges that the players take in σ.
    pub fn chosen(&self) -> Vec<EdgeId> {
        self.strategy.iter().copied().filter(|&edge| !self.is_draw(edge)).collect()
    }

    pub fn is_draw(&self, edge: EdgeId) -> bool {
        self.choices.binary_search(&edge).is_err()
    }

    pub fn sharp(&self) -> Vec<EdgeId> {
        self.edges_where(Fraction::is_zero)
    }

    pub fn violated(&self) -> Vec<EdgeId> {
        self.edges_where(Fraction::is_negative)
    }

    pub fn is_solved(&self) -> bool {
        self.objective.is_zero() && self.violated().is_empty()
    }

    fn edges_where(&self, holds: impl Fn(&Fraction) -> bool) -> Vec<EdgeId> {
        self.choices.iter().copied().filter(|&edge| holds(&self.offsets[edge])).collect()
    }
}
