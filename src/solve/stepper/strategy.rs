//! Strategy improvement in fractions: one player improves, and the other makes the best reply.

use super::basis::Basis;
use super::inequations::Inequations;
use crate::game::{EdgeId, Player};
use crate::number::Fraction;
use crate::solve::algorithms::{StrategySteps, strategy_improvement};
use crate::solve::moves::{Move, Switch};
use crate::solve::stats::Setback;

/// How the opponent gets to the best reply.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Replying {
    /// The opponent changes one edge at a time, which is the simplex method on the linear program.
    ByPivots,
    /// The opponent switches at once at every vertex where that gains.
    Greedily,
}

/// A run of strategy improvement, which writes down an evaluation and an improvement in turn.
pub(crate) struct StrategyImprovement {
    h: Inequations,
    pub player: Player,
    replying: Replying,
    pub strategy: Vec<EdgeId>,
    pub moves: Vec<Move>,
}

impl StrategySteps for StrategyImprovement {
    /// A valuation is handed over as each edge's offset at it.
    type Valuation = Vec<Fraction>;

    fn linear_programming(&mut self) -> Result<Vec<Fraction>, Setback> {
        Ok(self.evaluate(&self.strategy.clone()))
    }

    fn choose_better_strategy(&mut self, offsets: Vec<Fraction>) -> Result<bool, Setback> {
        let switches = self.gains(self.player, &offsets);
        Switch::apply(&switches, &mut self.strategy);
        let improves = !switches.is_empty();
        self.moves.extend(improves.then_some(Move::Improve(switches)));
        Ok(improves)
    }
}

impl StrategyImprovement {
    pub fn new(h: &Inequations, player: Player, replying: Replying, strategy: &[EdgeId]) -> Self {
        Self { h: h.clone(), player, replying, strategy: strategy.to_vec(), moves: Vec::new() }
    }

    /// Runs to co-optimal strategies.
    pub fn finish(mut self) -> Self {
        strategy_improvement(&mut self).expect("exact steps have no setback");
        self
    }

    /// Finds the opponent's best reply, beginning with the edges in `guess`, and gives its offsets.
    pub fn evaluate(&mut self, guess: &[EdgeId]) -> Vec<Fraction> {
        let before = self.strategy.clone();
        for vertex in self.h.vertices().filter(|&v| self.h.owners[v] != self.player) {
            self.strategy[vertex] = guess[vertex];
        }
        let mut pivots = 0;
        loop {
            let offsets = self.h.offsets(&Basis::of_strategy(&self.h, &self.strategy).values());
            let mut gains = self.gains(self.player.opponent(), &offsets);
            if self.replying == Replying::ByPivots {
                gains = Vec::from_iter(gains.iter().min_by_key(|gain| &offsets[gain.to]).copied());
            }
            if gains.is_empty() {
                let reply = Switch::between(&before, &self.strategy);
                self.moves.push(Move::Evaluate { reply, pivots });
                return offsets;
            }
            pivots += gains.len();
            Switch::apply(&gains, &mut self.strategy);
        }
    }

    /// At each vertex of `player` with a violated edge, the most violated one, which gains most.
    fn gains(&self, player: Player, offsets: &[Fraction]) -> Vec<Switch> {
        let mut gains = Switch::between(&self.strategy, &self.h.greedy(offsets, &self.strategy));
        gains.retain(|switch| self.h.owners[switch.at] == player);
        gains
    }
}
