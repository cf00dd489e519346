//! What each method costs on one game.

use serde::{Deserialize, Serialize};

use super::timing::RunTimer;
use super::{Case, Plan};
use crate::solve::{Counts, Method, MethodRun, Options, Order, Uncertified, Unsolved};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Cost {
    pub counts: Counts,
    /// The time of one run in floats. The certificate is the same for every method, and is left out.
    pub seconds: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Measurement {
    pub case: Case,
    pub edges: usize,
    /// Objective improvement as §6 runs it: a whole linear program, then greedy switches.
    pub pivot_first: Cost,
    pub switch_first: Cost,
    /// Strategy improvement of Max's strategy.
    pub strategy: Cost,
    pub value: Cost,
}

impl Measurement {
    /// Whether objective improvement met an optimum that no local switch improves.
    pub fn needed_non_local_step(&self) -> bool {
        self.pivot_first.counts.stale_switches > 0
    }
}

impl Plan {
    /// Solves one game by each method, and certifies each answer. `now` tells the time in seconds.
    ///
    /// All methods begin at each vertex's first edge, which is a random strategy, and not at the best
    /// weights as `solve` does.
    pub fn measure(&self, case: Case, now: &dyn Fn() -> f64) -> Result<Measurement, Unsolved> {
        let mut draft = self.draft(case);
        if let Some(problem) = draft.problems.pop() {
            return Err(Unsolved::Refused(problem));
        }
        let game = draft.to_game().ok_or(Uncertified::BUG)?;
        let start = game.moves().iter().map(|moves| moves[0]).collect::<Vec<_>>();
        let cost = |method, order| -> Result<Cost, Unsolved> {
            let options = Options { order, ..Options::of(method) };
            let (mut ignore, mut watch) = (|_| (), RunTimer::start(now));
            let (mut run, strategy, seconds) = loop {
                let mut run = MethodRun::new(options, &mut ignore);
                let strategy = run.propose(&game, Some(start.clone()));
                if let Some(seconds) = watch.lap() {
                    break (run, strategy, seconds);
                }
            };
            run.make_exact(&game, strategy).map_err(|why| why.mended("Ask for smaller games."))?;
            Ok(Cost { counts: run.conclude(()).stats.counts, seconds })
        };
        Ok(Measurement {
            case,
            edges: game.edges().len(),
            pivot_first: cost(Method::Objective, Order::PivotFirst)?,
            switch_first: cost(Method::Objective, Order::SwitchFirst)?,
            strategy: cost(Method::Strategy, Order::default())?,
            value: cost(Method::Value, Order::default())?,
        })
    }
}
