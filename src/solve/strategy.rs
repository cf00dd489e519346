//! Strategy improvement (Algorithm 1): one player improves, and the other replies at her best.

use super::basis::Basis;
use super::inequations::Inequations;
use super::moves::{Move, Switch};
use crate::game::{EdgeId, Player};
use crate::number::Number;

/// A run of strategy improvement, which yields an evaluation and an improvement in turn.
/// In floats it may never end, so the caller bounds it.
pub(super) struct StrategyImprovement<'h, N> {
    h: &'h Inequations<N>,
    player: Player,
    pub strategy: Vec<EdgeId>,
    /// Whether the opponent changes one edge at a time, which is the simplex method on her
    /// linear program, rather than all that gain.
    pub pivots: bool,
    /// The offsets at the last evaluation, until they have been used.
    evaluated: Option<Vec<N>>,
}

impl<N: Number> Iterator for StrategyImprovement<'_, N> {
    type Item = Move;

    fn next(&mut self) -> Option<Move> {
        let Some(offsets) = self.evaluated.take() else {
            return Some(self.evaluate(&self.strategy.clone()));
        };
        let switches = self.gains(self.player, &offsets);
        self.take_up(&switches);
        (!switches.is_empty()).then_some(Move::Improve(switches))
    }
}

impl<'h, N: Number> StrategyImprovement<'h, N> {
    pub fn new(h: &'h Inequations<N>, player: Player, strategy: &[EdgeId]) -> Self {
        Self { h, player, strategy: strategy.to_vec(), pivots: false, evaluated: None }
    }

    /// Whether the next move is an evaluation.
    pub fn will_evaluate(&self) -> bool {
        self.evaluated.is_none()
    }

    /// Finds the opponent's best reply, beginning with her edges in `guess`.
    pub fn evaluate(&mut self, guess: &[EdgeId]) -> Move {
        let before = self.strategy.clone();
        for vertex in self.h.vertices().filter(|&v| self.h.owners[v] != self.player) {
            self.strategy[vertex] = guess[vertex];
        }
        let mut pivots = 0;
        for round in 0.. {
            let offsets = self.h.offsets(&Basis::of_strategy(self.h, &self.strategy).values());
            let mut gains = self.gains(self.player.rival(), &offsets);
            if self.pivots {
                let best = gains.iter().min_by(|a, b| offsets[a.to].compare(&offsets[b.to]));
                gains = Vec::from_iter(best.copied());
            }
            if gains.is_empty() || !N::EXACT && round > self.h.rows.len() {
                self.evaluated = Some(offsets);
                break;
            }
            pivots += gains.len();
            self.take_up(&gains);
        }
        Move::Evaluate { reply: Switch::between(&before, &self.strategy), pivots }
    }

    /// At each vertex of `player` with a violated edge, the most violated: her greatest gain.
    fn gains(&self, player: Player, offsets: &[N]) -> Vec<Switch> {
        let mut gains = Switch::between(&self.strategy, &self.h.greedy(offsets, &self.strategy));
        gains.retain(|switch| self.h.owners[switch.at] == player);
        gains
    }

    fn take_up(&mut self, switches: &[Switch]) {
        for switch in switches {
            self.strategy[switch.at] = switch.to;
        }
    }
}

/// Co-optimal strategies, exactly, with each move on the way given to `record`.
pub(crate) fn finish<N: Number>(
    h: &Inequations<N>,
    player: Player,
    strategy: &[EdgeId],
    record: impl FnMut(Move),
) -> Vec<EdgeId> {
    let mut run = StrategyImprovement::new(h, player, strategy);
    run.by_ref().for_each(record);
    run.strategy
}
