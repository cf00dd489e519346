//! From a strategy that floats propose to a certified solution, going on where rounding misled.

use super::certificate::{Judgement, Solution, judge};
use super::fast::{Arena, Floats};
use super::limits::Unsolved;
use super::options::Options;
use super::options::{Lp, Order};
use super::progress::Phase;
use super::run::MethodRun;
use super::stats::Setback;
use super::stepper::{Inequations, ObjectiveImprovement, Simplex};
use crate::game::{EdgeId, Game, Player};
use crate::number::Fraction;

impl MethodRun<'_> {
    /// The certified solution, from a strategy that is co-optimal or near it.
    pub fn make_exact(
        &mut self,
        game: &Game,
        mut strategy: Vec<EdgeId>,
    ) -> Result<Solution, Unsolved> {
        Unsolved::unless_it_fits(game)?;
        self.tell(Phase::Certifying)?;
        // The deepest violation at the last round, for as long as floats make headway on it.
        let (mut deepest, mut zooms) = (None, !game.has_chance());
        loop {
            let values = match judge(game, &strategy, self.limits.bits)? {
                Judgement::Optimal(solution) => {
                    if deepest.is_none() {
                        self.accept();
                    }
                    return Ok(solution);
                }
                Judgement::Beaten(values) => values,
                Judgement::TooLarge => return Err(self.limits.refusal()),
            };
            self.setback.take_if(|setback| *setback == Setback::Unsettled);
            self.setback.get_or_insert(Setback::Rounding);
            self.tell(Phase::FinishingExactly)?;
            self.limits.spend(game, &values)?;
            let offsets: Vec<_> = game.edges().map(|edge| game.offset(edge, &values)).collect();
            let depth = -offsets.iter().min().cloned().unwrap_or_default();
            zooms &= deepest.is_none_or(|before| &depth * &Fraction::from(2) < before);
            if zooms {
                self.zoom(game, &offsets, &depth, &mut strategy);
            } else if self.options.definition().lowers_objective {
                strategy = self.step_objective(game, &strategy, self.options.order)?;
            } else {
                self.switch(game, &offsets, &mut strategy);
            }
            deepest = Some(depth);
        }
    }

    /// Iterative refinement. Taking the strategy's exact values off every vertex leaves a game
    /// with the same optimal moves, whose weights are the offsets. Scaled by the deepest violation,
    /// it shows floats what they could not see. No value moves by more than 1 / (1 − λ) there, so
    /// an edge with a far larger offset stays out, and its size does not matter.
    fn zoom(
        &mut self,
        game: &Game,
        offsets: &[Fraction],
        depth: &Fraction,
        strategy: &mut [EdgeId],
    ) {
        let weight = |edge: EdgeId| {
            let scaled = offsets[edge].over(depth).min(1e30);
            if game.owner(game.source(edge)) == Player::Max { -scaled } else { scaled }
        };
        let options = match self.options.definition().keeps_strategy {
            true => Options { lp: Lp::Network, ..self.options },
            // A method that keeps no strategy would start from nothing again.
            false => Options::AUTO,
        };
        // After a setback the next round finds no headway, and goes on in fractions.
        let _ = self.run_in_floats(
            options,
            game,
            &Floats::Plain(Arena::with_weights(game, weight)),
            strategy,
        );
    }

    /// Takes the edges that the certificate found violated: the replying player's if there are
    /// any, and else the other's. That is one round of strategy improvement, so the rounds end.
    fn switch(&mut self, game: &Game, offsets: &[Fraction], strategy: &mut [EdgeId]) {
        let improver = self.options.improver;
        let violated = || game.edges().filter(|&edge| offsets[edge].is_negative());
        let replies = violated().any(|edge| game.owner(game.source(edge)) != improver);
        let mut switched = 0;
        for edge in violated().filter(|&e| (game.owner(game.source(e)) != improver) == replies) {
            let chosen = &mut strategy[game.source(edge)];
            if offsets[edge] < offsets[*chosen] {
                switched += usize::from(offsets[*chosen].is_zero());
                *chosen = edge;
            }
        }
        if replies {
            self.counts.pivots += switched;
        } else {
            self.counts.lp_calls += 1;
            self.counts.switches += 1;
            self.counts.strategy_updates += switched;
        }
    }

    /// Objective improvement in fractions, to its end.
    fn step_objective(
        &mut self,
        game: &Game,
        strategy: &[EdgeId],
        order: Order,
    ) -> Result<Vec<EdgeId>, Unsolved> {
        let h = Inequations::new(game);
        let mut run = ObjectiveImprovement::new(Simplex::at_strategy(&h, strategy), order);
        self.counts.lp_calls += usize::from(order == Order::PivotFirst);
        while let Some(step) = run.next() {
            self.counts.add_in_order(&step, order);
            self.tell(Phase::FinishingExactly)?;
            self.limits.spend(game, &run.state.values)?;
        }
        Ok(run.state.strategy)
    }
}
