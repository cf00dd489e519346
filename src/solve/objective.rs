//! Objective improvement: which move comes next.

use super::moves::{Exchange, Move, Switch};
use super::options::Order;
use super::simplex::Simplex;
use super::ties::TieBreak;
use crate::game::{EdgeId, VertexId};
use crate::number::Number;

/// A run of objective improvement, which yields each move as it makes it.
///
/// In exact numbers it ends, and only at a solution: repairs follow Bland's rule, and after them
/// the objective of the relaxed game falls at least with every second move. In floats it may end
/// early or never, so the caller bounds it.
#[derive(Clone, Debug)]
pub(crate) struct ObjectiveImprovement<'h, N> {
    pub state: Simplex<'h, N>,
    order: Order,
    /// Known from the first corner on.
    ties: Option<TieBreak>,
}

impl<N: Number> Iterator for ObjectiveImprovement<'_, N> {
    type Item = Move;

    fn next(&mut self) -> Option<Move> {
        let step = self.next_move()?;
        self.state.apply(&step);
        Some(step)
    }
}

impl<'h, N: Number> ObjectiveImprovement<'h, N> {
    /// `state` must be a corner, or else have no negative multiplier.
    pub fn new(state: Simplex<'h, N>, order: Order) -> Self {
        Self { state, order, ties: None }
    }

    /// Goes on from a corner that was reached by the tie-break of an earlier one.
    pub fn resume(state: Simplex<'h, N>, order: Order, ties: TieBreak) -> Self {
        Self { state, order, ties: Some(ties) }
    }

    /// Repairs and pivots, and stops short of the first switch: one whole linear program.
    pub fn optimum(state: Simplex<'h, N>) -> Simplex<'h, N> {
        let mut run = Self::new(state, Order::PivotFirst);
        while let Some(step) = run.next_move().filter(|step| step.exchange().is_some()) {
            run.state.apply(&step);
        }
        run.state
    }

    pub fn next_move(&mut self) -> Option<Move> {
        let state = &self.state;
        if self.ties.is_none() && state.violated().next().is_some() {
            return repair(state).map(Move::Repair);
        }
        let ties = self.ties.get_or_insert_with(|| TieBreak::from_corner(state));
        if state.strategy.iter().all(|&edge| state.offsets[edge].is_zero()) {
            return None;
        }
        let corner = Corner { state, ties };
        let easy = match self.order {
            Order::PivotFirst => corner.pivot().or_else(|| corner.switch()),
            Order::SwitchFirst => corner.switch().or_else(|| corner.pivot()),
        };
        easy.or_else(|| corner.tie_switch()).or_else(|| corner.opening_switch())
    }
}

/// One pivot of the dual simplex method, which keeps every multiplier at 0 or above.
pub(crate) fn repair<N: Number>(state: &Simplex<'_, N>) -> Option<Exchange> {
    let enters = if N::EXACT {
        state.violated().next()?
    } else {
        // Far fewer repairs than Bland's rule, but with no promise of an end.
        state.violated().min_by(|&a, &b| state.offsets[a].compare(&state.offsets[b]))?
    };
    let helpful = state.basis.express(enters).into_iter().filter(|(_, rate)| rate.is_positive());
    let costs = helpful.map(|(edge, rate)| (edge, state.multipliers[edge].clone() / &rate));
    let (leaves, _) = costs.min_by(|(_, a), (_, b)| a.compare(b))?;
    Some(Exchange { enters, leaves })
}

/// An unsolved corner.
struct Corner<'a, 'h, N> {
    state: &'a Simplex<'h, N>,
    ties: &'a TieBreak,
}

impl<N: Number> Corner<'_, '_, N> {
    /// The edge with the most negative multiplier leaves.
    fn pivot(&self) -> Option<Move> {
        let y = &self.state.multipliers;
        let downhill = self.state.basis.edges().iter().filter(|&&edge| y[edge].is_negative());
        let &leaves = downhill.min_by(|&&a, &&b| y[a].compare(&y[b]).then(a.cmp(&b)))?;
        let enters = self.ties.first_blocker(self.state, leaves)?.edge;
        Some(Move::Pivot(Exchange { enters, leaves }))
    }

    /// Every vertex that has a smaller offset than σ's takes its smallest (§5.1).
    fn switch(&self) -> Option<Move> {
        let offsets = &self.state.offsets;
        self.switches(|edge, chosen| offsets[edge].compare(&offsets[chosen]).is_lt())
            .map(Move::Switch)
    }

    /// A switch that gains only in ε.
    fn tie_switch(&self) -> Option<Move> {
        self.switches(|edge, chosen| self.ties.compare_offsets(self.state, edge, chosen).is_lt())
            .map(Move::StaleSwitch)
    }

    /// A switch between two basis edges, away from one whose multiplier is below 1. That takes 1
    /// off the multiplier, so a pivot follows. If there were none, this corner would be optimal
    /// for every stale strategy, against the lemma of §5.2.
    fn opening_switch(&self) -> Option<Move> {
        let Simplex { h, basis, strategy, multipliers, .. } = self.state;
        h.vertices().find_map(|at| {
            let from = strategy[at];
            let opens = basis.contains(from) && multipliers[from].compare(&N::ONE).is_lt();
            let &to = h.moves[at].iter().find(|&&e| opens && e != from && basis.contains(e))?;
            Some(Move::StaleSwitch(vec![Switch { at, to }]))
        })
    }

    /// At each vertex, the best of the edges that beat σ's.
    fn switches(&self, beats: impl Fn(EdgeId, EdgeId) -> bool) -> Option<Vec<Switch>> {
        let best = |at: VertexId| {
            let chosen = self.state.strategy[at];
            let moves = self.state.h.moves[at].iter().copied();
            let better = moves.filter(|&edge| edge != chosen && beats(edge, chosen));
            let to = better.min_by(|&a, &b| self.ties.compare_offsets(self.state, a, b))?;
            Some(Switch { at, to })
        };
        let switches: Vec<_> = self.state.h.vertices().filter_map(best).collect();
        (!switches.is_empty()).then_some(switches)
    }
}
