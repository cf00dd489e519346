//! Solving without a trace: each method runs in floats, and is then finished exactly.

use serde::Serialize;

use super::black_box::{self, Switcher};
use super::certificate::{Solution, Uncertified, certify};
use super::counts::{Counts, Setback};
use super::inequations::Inequations;
use super::moves::{Move, Switch};
use super::objective::ObjectiveImprovement;
use super::options::{Lp, Method, Options, Order};
use super::simplex::Simplex;
use super::start::first_strategy;
use super::strategy::{self, StrategyImprovement};
use super::value::ValueIteration;
use crate::game::{EdgeId, Game, Player};
use crate::number::{Fraction, Number};

/// What ran, and what it cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct Stats {
    pub method: Method,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lp: Option<Lp>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub order: Option<Order>,
    #[serde(flatten)]
    pub counts: Counts,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub setback: Option<Setback>,
}

/// The certified solution by the method of `options`, or with none by the quickest.
pub(crate) fn answer(
    game: &Game,
    options: Option<Options>,
) -> Result<(Solution, Stats), Uncertified> {
    let options = options.unwrap_or(Options { method: Method::Strategy, ..Options::default() });
    let floats = Inequations::<f64>::new(game);
    let mut run = FloatRun {
        strategy: first_strategy(game, &floats),
        patience: 20 * (game.vertices().len() + game.edges().len()),
        counts: Counts::default(),
        h: &floats,
    };
    let outcome = run.by(options);
    let FloatRun { mut strategy, mut counts, .. } = run;
    let (solution, setback) = match certify(game, &strategy) {
        Ok(solution) => (solution, outcome.err()),
        Err(_) => {
            let h = Inequations::<Fraction>::new(game);
            strategy = match options.method {
                Method::Objective => improve(&h, &strategy, options.order, usize::MAX, &mut counts),
                _ => strategy::finish(&h, options.improver.player(), &strategy, |s| counts.add(&s)),
            };
            (certify(game, &strategy)?, Some(outcome.err().unwrap_or(Setback::Rounding)))
        }
    };
    if options.pivots() && options.order == Order::PivotFirst {
        counts = counts.with_a_call_for_each_objective();
    }
    let Options { method, lp, order, .. } = options;
    let (lp, order) = ((method != Method::Value).then_some(lp), options.pivots().then_some(order));
    Ok((solution, Stats { method, lp, order, counts, setback }))
}

struct FloatRun<'h> {
    h: &'h Inequations<f64>,
    strategy: Vec<EdgeId>,
    counts: Counts,
    /// The most steps to take: floats can go in circles.
    patience: usize,
}

impl FloatRun<'_> {
    fn by(&mut self, options: Options) -> Result<(), Setback> {
        let (h, player) = (self.h, options.improver.player());
        match (options.method, options.lp) {
            (Method::Objective, Lp::Minilp) => return self.objectives_by_black_box(options.seed),
            (Method::Strategy, Lp::Minilp) => return self.strategies_by_black_box(player),
            (Method::Value, _) => return self.values(),
            (Method::Objective, Lp::Network) => {
                self.strategy =
                    improve(h, &self.strategy, options.order, self.patience, &mut self.counts);
            }
            (Method::Strategy, Lp::Network) => {
                let mut run = StrategyImprovement::new(h, player, &self.strategy);
                run.by_ref().take(self.patience).for_each(|step| self.counts.add(&step));
                self.strategy = run.strategy;
            }
        }
        Ok(())
    }

    fn objectives_by_black_box(&mut self, seed: u64) -> Result<(), Setback> {
        let mut switcher = Switcher::new(seed);
        for _ in 0..self.patience {
            let offsets = self.offsets(&black_box::minimise(self.h, &self.strategy)?);
            if self.strategy.iter().all(|&edge| offsets[edge] == 0.0) {
                return Ok(());
            }
            let step = switcher.next(self.h, &offsets, &self.strategy)?;
            self.take(&step);
        }
        Err(Setback::Rounding)
    }

    fn strategies_by_black_box(&mut self, player: Player) -> Result<(), Setback> {
        for _ in 0..self.patience {
            let offsets = self.offsets(&black_box::evaluate(self.h, player, &self.strategy)?);
            let greedy = self.h.greedy(&offsets, &self.strategy);
            let mut gains = Switch::between(&self.strategy, &greedy);
            gains.retain(|switch| self.h.owners[switch.at] == player);
            self.strategy = greedy;
            if gains.is_empty() {
                return Ok(());
            }
            self.take(&Move::Improve(gains));
        }
        Err(Setback::Rounding)
    }

    fn values(&mut self) -> Result<(), Setback> {
        const MOST_SWEEPS: usize = 20_000;
        let mut run = ValueIteration::new(self.h, &self.strategy);
        let small = run.residual() * 1e-12;
        while run.residual() > small && self.counts.sweeps < MOST_SWEEPS {
            run.sweep();
            self.counts.sweeps += 1;
        }
        self.strategy = run.greedy;
        (self.counts.sweeps < MOST_SWEEPS).then_some(()).ok_or(Setback::SlowConvergence)
    }

    /// The offsets at the black box's answer, with those within its own tolerance of 0 set to 0.
    fn offsets(&mut self, values: &[f64]) -> Vec<f64> {
        self.counts.lp_calls += 1;
        let clean = |offset: f64| if offset.abs() < 1e-7 { 0.0 } else { offset };
        self.h.offsets(values).into_iter().map(clean).collect()
    }

    fn take(&mut self, step: &Move) {
        step.switches().iter().for_each(|switch| self.strategy[switch.at] = switch.to);
        self.counts.add(step);
    }
}

fn improve<N: Number>(
    h: &Inequations<N>,
    strategy: &[EdgeId],
    order: Order,
    most_steps: usize,
    counts: &mut Counts,
) -> Vec<EdgeId> {
    let mut run = ObjectiveImprovement::new(Simplex::at_strategy(h, strategy), order);
    run.by_ref().take(most_steps).for_each(|step| counts.add(&step));
    run.state.strategy
}
