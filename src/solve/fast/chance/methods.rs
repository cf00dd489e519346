//! Modified policy iteration, strategy improvement and value iteration, in a game with chance.

use super::iteration::Iteration;
use super::process::FloatProcess;
use crate::game::{EdgeId, Owner, Player};
use crate::solve::algorithms::{StrategySteps, strategy_improvement};
use crate::solve::progress::{Monitor, Phase, Stopped};
use crate::solve::stats::{Counts, Setback};
use crate::solve::workspace::Workspace;

const BOTH: [Owner; 2] = [Owner::Max, Owner::Min];

/// Both players switch at once, after a few sweeps each time. With one player that always ends. With
/// two it may circle, and then strategy improvement takes over.
pub(in crate::solve) fn quickest(
    workspace: Workspace<'_, '_>,
    process: &FloatProcess<'_>,
) -> Result<(), Setback> {
    ChanceRun::run(workspace, process, |run| {
        let patience = if process.has_two_players() { 8 } else { usize::MAX };
        match run.optimise(&BOTH, patience, Counts::add_switches)? {
            true => Ok(()),
            false => strategy_improvement(run),
        }
    })
}

pub(in crate::solve) fn improve_strategy(
    workspace: Workspace<'_, '_>,
    process: &FloatProcess<'_>,
) -> Result<(), Setback> {
    ChanceRun::run(workspace, process, strategy_improvement)
}

pub(in crate::solve) fn iterate_values(
    workspace: Workspace<'_, '_>,
    process: &FloatProcess<'_>,
) -> Result<(), Setback> {
    ChanceRun::run(workspace, process, |run| {
        loop {
            let residual = run.iteration.sweep()?;
            run.monitor.sample(residual);
            run.report(residual)?;
            if run.iteration.improve(&BOTH) == 0 && residual <= run.iteration.goal {
                return Ok(());
            }
        }
    })
}

/// What each state's play pays on average, as nearly as sweeps get to it.
pub(in crate::solve) fn outcomes(process: &FloatProcess<'_>, strategy: &[EdgeId]) -> Vec<f64> {
    let mut iteration = Iteration::new(process, strategy);
    while iteration.sweep().is_ok_and(|residual| residual > iteration.goal) {}
    iteration.finish(&mut strategy.to_vec())
}

struct ChanceRun<'r, 'm> {
    iteration: Iteration<'r>,
    improver: Player,
    first_residual: Option<f64>,
    counts: &'r mut Counts,
    monitor: &'r mut Monitor<'m>,
}

impl StrategySteps for ChanceRun<'_, '_> {
    /// The iteration holds the values, so none are handed over.
    type Valuation = ();

    fn linear_programming(&mut self) -> Result<(), Setback> {
        let replying = [self.improver.opponent().into()];
        self.optimise(&replying, usize::MAX, |counts, switched| counts.pivots += switched)?;
        self.counts.lp_calls += 1;
        Ok(())
    }

    fn choose_better_strategy(&mut self, (): ()) -> Result<bool, Setback> {
        let switched = self.iteration.improve(&[self.improver.into()]);
        self.counts.add_switches(switched);
        Ok(switched > 0)
    }
}

impl<'r, 'm> ChanceRun<'r, 'm> {
    fn run(
        Workspace { strategy, values, options, counts, monitor, .. }: Workspace<'r, 'm>,
        process: &'r FloatProcess<'r>,
        method: impl FnOnce(&mut Self) -> Result<(), Setback>,
    ) -> Result<(), Setback> {
        let iteration = Iteration::new(process, strategy);
        let mut run =
            Self { iteration, improver: options.improver, first_residual: None, counts, monitor };
        let outcome = method(&mut run);
        run.counts.sweeps += run.iteration.sweeps;
        *values = Some(run.iteration.finish(strategy));
        outcome
    }

    /// Sweeps, and switches the states of these owners, until neither has anything left to do. It
    /// gives up, and says so, once `patience` rounds of switches have not lowered the residual.
    fn optimise(
        &mut self,
        owners: &[Owner],
        patience: usize,
        count: fn(&mut Counts, usize),
    ) -> Result<bool, Setback> {
        const SWEEPS_A_ROUND: usize = 50;
        let (mut lowest, mut stalls, mut switched) = (f64::INFINITY, 0, 0);
        while stalls < patience {
            let mut residual = self.iteration.sweep()?;
            stalls += usize::from(switched > 0 && residual >= lowest);
            lowest = if switched > 0 { lowest.min(residual) } else { lowest };
            let enough = residual / 8.0;
            for _ in 0..SWEEPS_A_ROUND {
                if residual <= enough.max(self.iteration.goal) {
                    break;
                }
                self.report(residual)?;
                residual = self.iteration.sweep()?;
            }
            self.monitor.sample(self.iteration.value_sum());
            self.report(residual)?;
            switched = self.iteration.improve(owners);
            count(self.counts, switched);
            if switched == 0 && residual <= self.iteration.goal {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Reports progress, on the assumption that the residual falls geometrically.
    fn report(&mut self, residual: f64) -> Result<(), Stopped> {
        let first = *self.first_residual.get_or_insert(residual);
        let done = (first / residual).ln() / (first / self.iteration.goal).ln();
        self.monitor.tell(Phase::Improving, if done.is_nan() { 0.0 } else { done.clamp(0.0, 1.0) })
    }
}
