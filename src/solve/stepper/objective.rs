//! Objective improvement, one move at a time. This is where a pivot or a switch is chosen.
//!
//! The repairs and pivots are line 5 of [Algorithm 2](crate::solve::algorithms), and the switches
//! are line 7.

use super::simplex::Simplex;
use super::ties::TieBreak;
use crate::game::{EdgeId, VertexId};
use crate::number::Fraction;
use crate::solve::moves::{Exchange, Move, Switch};
use crate::solve::options::Order;

/// A run of objective improvement, which yields each move as it makes it.
///
/// The run ends, and only at a solution: repairs follow Bland's rule, and after them the objective of
/// the relaxed game falls at least with every second move.
#[derive(Clone, Debug)]
pub(crate) struct ObjectiveImprovement {
    pub state: Simplex,
    order: Order,
    /// The rule for breaking ties, which is known from the first corner on.
    ties: Option<TieBreak>,
}

impl Iterator for ObjectiveImprovement {
    type Item = Move;

    fn next(&mut self) -> Option<Move> {
        let step = self.next_move()?;
        self.state.apply(&step);
        Some(step)
    }
}

impl ObjectiveImprovement {
    /// Begins a run at `state`, which must be a corner, or else have no negative multiplier.
    pub fn new(state: Simplex, order: Order) -> Self {
        Self { state, order, ties: None }
    }

    /// Goes on from a corner that was reached by the tie-break of an earlier one.
    pub fn resume(state: Simplex, order: Order, ties: TieBreak) -> Self {
        Self { state, order, ties: Some(ties) }
    }

    /// Repairs and pivots, and stops short of the first switch: one whole linear program.
    pub fn optimum(state: Simplex) -> Simplex {
        let mut run = Self::new(state, Order::PivotFirst);
        while let Some(step) = run.next_move().filter(|step| step.exchange().is_some()) {
            run.state.apply(&step);
        }
        run.state
    }

    fn next_move(&mut self) -> Option<Move> {
        let state = &self.state;
        if self.ties.is_none() && state.violated().next().is_some() {
            return repair(state).map(Move::Repair);
        }
        let ties = self.ties.get_or_insert_with(|| TieBreak::from_corner(state));
        choose_move(state, ties, self.order)
    }
}

/// Our move at a corner, unless the game is solved there.
pub(crate) fn choose_move(state: &Simplex, ties: &TieBreak, order: Order) -> Option<Move> {
    if state.strategy.iter().all(|&edge| state.offsets[edge].is_zero()) {
        return None;
    }
    let rules = MoveRules { state, ties };
    let easy = match order {
        Order::PivotFirst => rules.pivot().or_else(|| rules.switch()),
        Order::SwitchFirst => rules.switch().or_else(|| rules.pivot()),
    };
    // Ties are broken as in a sharp game, where a stale switch always opens a pivot.
    easy.or_else(|| rules.tie_switch()).or_else(|| rules.opening_switch())
}

/// One pivot of the dual simplex method by Bland's rule, which keeps every multiplier at 0 or above.
pub(crate) fn repair(state: &Simplex) -> Option<Exchange> {
    let enters = state.violated().next()?;
    let helpful = state.basis.express(enters).into_iter().filter(|(_, rate)| rate.is_positive());
    let costs = helpful.map(|(edge, rate)| (edge, &state.multipliers[edge] / &rate));
    let (leaves, _) = costs.min_by(|(_, a), (_, b)| a.cmp(b))?;
    Some(Exchange { enters, leaves })
}

/// Our rules for choosing a move at an unsolved corner.
struct MoveRules<'a> {
    state: &'a Simplex,
    ties: &'a TieBreak,
}

impl MoveRules<'_> {
    /// The edge with the most negative multiplier leaves.
    fn pivot(&self) -> Option<Move> {
        let y = &self.state.multipliers;
        let downhill = self.state.basis.edges().iter().filter(|&&edge| y[edge].is_negative());
        let &leaves = downhill.min_by_key(|&&edge| (&y[edge], edge))?;
        let enters = self.ties.first_blocker(self.state, leaves)?.edge;
        Some(Move::Pivot(Exchange { enters, leaves }))
    }

    /// Every vertex that has a smaller offset than σ's takes its smallest (§5.1).
    fn switch(&self) -> Option<Move> {
        let offsets = &self.state.offsets;
        self.switches(|edge, chosen| offsets[edge] < offsets[chosen]).map(Move::Switch)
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
            let opens = basis.contains(from) && multipliers[from] < Fraction::ONE;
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
