//! Runs on minilp in floats alone, with no trace.

use super::program::{Program, roughly};
use super::switcher::Switcher;
use crate::game::Player;
use crate::solve::algorithms::{self, ObjectiveSteps, StrategySteps};
use crate::solve::moves::{Move, Switch};
use crate::solve::progress::Phase;
use crate::solve::stats::Setback;
use crate::solve::workspace::Workspace;

/// After this many calls with no progress, rounding has sent the run in circles. The number is
/// above that of the stale strategies that may be tried in a row.
const IDLE_CALLS: usize = 250;

pub(in crate::solve) fn improve_objective(workspace: Workspace<'_, '_>) -> Result<(), Setback> {
    algorithms::objective_improvement(&mut MinilpRun::new(workspace))
}

pub(in crate::solve) fn improve_strategy(workspace: Workspace<'_, '_>) -> Result<(), Setback> {
    algorithms::strategy_improvement(&mut MinilpRun::new(workspace))
}

struct MinilpRun<'a, 'm> {
    workspace: Workspace<'a, 'm>,
    program: Program<'a>,
    switcher: Switcher,
    /// The least that the method's measure has been, and the calls since then.
    record: (f64, usize),
}

impl ObjectiveSteps for MinilpRun<'_, '_> {
    /// A valuation is handed over as each edge's offset at it.
    type Valuation = Vec<f64>;

    fn linear_programming(&mut self) -> Result<Vec<f64>, Setback> {
        let offsets = self.offsets(&self.program.minimise(self.workspace.strategy)?);
        let objective = self.workspace.strategy.iter().map(|&edge| offsets[edge]).sum();
        self.workspace.monitor.sample(objective);
        self.expect_progress(objective)?;
        Ok(offsets)
    }

    fn objective_is_zero(&self, offsets: &Vec<f64>) -> bool {
        self.workspace.strategy.iter().all(|&edge| offsets[edge] == 0.0)
    }

    fn choose_better_strategies(&mut self, offsets: Vec<f64>) -> Result<(), Setback> {
        let order = |a, b| roughly(offsets[a], offsets[b]);
        let step = self.switcher.next(&self.program.moves, self.workspace.strategy, &order)?;
        self.take(&step)
    }
}

impl StrategySteps for MinilpRun<'_, '_> {
    /// A valuation is handed over as each edge's offset at it.
    type Valuation = Vec<f64>;

    fn linear_programming(&mut self) -> Result<Vec<f64>, Setback> {
        let improver = self.workspace.options.improver;
        let values = self.program.evaluate(improver, self.workspace.strategy)?;
        let sum: f64 = values.iter().sum();
        self.workspace.monitor.sample(sum);
        self.expect_progress(if improver == Player::Max { -sum } else { sum })?;
        Ok(self.offsets(&values))
    }

    fn choose_better_strategy(&mut self, offsets: Vec<f64>) -> Result<bool, Setback> {
        let Workspace { game, strategy, options, .. } = &mut self.workspace;
        let greedy = self.program.greedy(&offsets, strategy);
        let mut gains = Switch::between(strategy, &greedy);
        gains.retain(|switch| game.owner(switch.at) == options.improver);
        strategy.copy_from_slice(&greedy);
        let improves = !gains.is_empty();
        if improves {
            self.take(&Move::Improve(gains))?;
        }
        Ok(improves)
    }
}

impl<'a, 'm> MinilpRun<'a, 'm> {
    fn new(workspace: Workspace<'a, 'm>) -> Self {
        let Workspace { game, options, .. } = workspace;
        let (program, switcher) =
            (Program::new(game, options.lp_limit), Switcher::new(options.seed));
        Self { workspace, program, switcher, record: (f64::INFINITY, 0) }
    }

    /// Fails once a measure that exact steps would always lower has not fallen for many calls.
    fn expect_progress(&mut self, measure: f64) -> Result<(), Setback> {
        let (least, idle) = self.record;
        self.record = if measure < least { (measure, 0) } else { (least, idle + 1) };
        if self.record.1 < IDLE_CALLS { Ok(()) } else { Err(Setback::Rounding) }
    }

    /// Counts a call, and gives the offsets at its answer. Those within minilp's tolerance are 0.
    fn offsets(&mut self, values: &[f64]) -> Vec<f64> {
        self.workspace.counts.lp_calls += 1;
        let clean = |offset: f64| if offset.abs() < 1e-7 { 0.0 } else { offset };
        self.program.offsets(values).into_iter().map(clean).collect()
    }

    fn take(&mut self, step: &Move) -> Result<(), Setback> {
        let Workspace { strategy, counts, monitor, .. } = &mut self.workspace;
        Switch::apply(step.switches(), strategy);
        counts.add(step);
        Ok(monitor.tell_open(Phase::Improving, step.switches().len(), strategy.len())?)
    }
}
