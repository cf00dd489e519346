//! Whole runs of the set-up of §6, with no trace.

use super::black_box::{self, Switcher};
use super::counts::{Counts, Setback};
use super::inequations::Inequations;
use super::moves::{Move, Switch};
use super::options::{Method, Options};
use super::progress::{Stage, Watch};
use crate::game::{EdgeId, Game, Player};

/// Takes `strategy` as near to co-optimal as minilp can.
pub(super) fn improve(
    game: &Game,
    strategy: &mut [EdgeId],
    options: Options,
    counts: &mut Counts,
    watch: &mut Watch<'_>,
) -> Result<(), Setback> {
    let patience = 20 * (game.vertices().len() + game.edges().len());
    let mut run = Run { h: Inequations::new(game), strategy, patience, counts, watch };
    match options.method {
        Method::Objective => run.objectives(options.seed),
        _ => run.strategies(options.improver.player()),
    }
}

struct Run<'r, 'w> {
    h: Inequations<f64>,
    strategy: &'r mut [EdgeId],
    /// The most steps to take: floats can go in circles.
    patience: usize,
    counts: &'r mut Counts,
    watch: &'r mut Watch<'w>,
}

impl Run<'_, '_> {
    fn objectives(&mut self, seed: u64) -> Result<(), Setback> {
        let mut switcher = Switcher::new(seed);
        for _ in 0..self.patience {
            let offsets = self.offsets(&black_box::minimise(&self.h, self.strategy)?);
            self.watch.sample(self.strategy.iter().map(|&edge| offsets[edge]).sum());
            if self.strategy.iter().all(|&edge| offsets[edge] == 0.0) {
                return Ok(());
            }
            let step = switcher.next(&self.h, &offsets, self.strategy)?;
            self.take(&step);
        }
        Err(Setback::Rounding)
    }

    fn strategies(&mut self, player: Player) -> Result<(), Setback> {
        for _ in 0..self.patience {
            let values = black_box::evaluate(&self.h, player, self.strategy)?;
            self.watch.sample(values.iter().sum());
            let offsets = self.offsets(&values);
            let greedy = self.h.greedy(&offsets, self.strategy);
            let mut gains = Switch::between(self.strategy, &greedy);
            gains.retain(|switch| self.h.owners[switch.at] == player);
            self.strategy.copy_from_slice(&greedy);
            if gains.is_empty() {
                return Ok(());
            }
            self.take(&Move::Improve(gains));
        }
        Err(Setback::Rounding)
    }

    /// The offsets at the black box's answer, with those within its own tolerance of 0 set to 0.
    fn offsets(&mut self, values: &[f64]) -> Vec<f64> {
        self.counts.lp_calls += 1;
        let clean = |offset: f64| if offset.abs() < 1e-7 { 0.0 } else { offset };
        self.h.offsets(values).into_iter().map(clean).collect()
    }

    fn take(&mut self, step: &Move) {
        for switch in step.switches() {
            self.strategy[switch.at] = switch.to;
        }
        self.counts.add(step);
        self.watch.tell_open(Stage::Improving, step.switches().len(), self.strategy.len());
    }
}
