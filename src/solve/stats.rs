//! What is reported of a run besides its answer: what ran, what it cost, and what went wrong.

use serde::{Deserialize, Serialize};

use super::moves::Move;
use super::options::{Lp, Method, Order};

/// What a run cost.
///
/// ```
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
/// let counts = sharpedge::Stepper::new(&game).last().unwrap().counts();
/// assert_eq!((counts.pivots, counts.switches), (1, 1));
/// # Ok::<(), sharpedge::ReadError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Counts {
    /// Linear programs solved, as §6 of the paper counts them: one for each objective or each strategy.
    pub lp_calls: usize,
    /// Changes of the basis on the way to a corner.
    pub repairs: usize,
    /// Changes of the basis from corner to corner. In strategy improvement, changes of the reply.
    pub pivots: usize,
    /// Steps that changed the strategy for the better.
    pub switches: usize,
    /// Steps that changed the strategy to edges with the same offsets.
    pub stale_switches: usize,
    /// Changes of a single vertex's edge, summed over both kinds of switch.
    pub strategy_updates: usize,
    /// Rounds of value iteration.
    pub sweeps: usize,
}

impl Counts {
    pub(crate) fn add(&mut self, step: &Move) {
        match step {
            Move::Repair(_) => self.repairs += 1,
            Move::Pivot(_) => self.pivots += 1,
            Move::Switch(_) | Move::Improve(_) => self.switches += 1,
            Move::StaleSwitch(_) => self.stale_switches += 1,
            Move::Lp(_) => self.lp_calls += 1,
            Move::Evaluate { pivots, .. } => {
                self.lp_calls += 1;
                self.pivots += pivots;
            }
            Move::Sweep { .. } => self.sweeps += 1,
        }
        if let Move::Switch(made) | Move::StaleSwitch(made) | Move::Improve(made) = step {
            self.strategy_updates += made.len();
        }
    }

    /// Counts one step that switches this many vertices, if that is any.
    pub(crate) fn add_switches(&mut self, switched: usize) {
        self.switches += usize::from(switched > 0);
        self.strategy_updates += switched;
    }

    /// Counts a move of objective improvement. With pivots first, each switch begins a new program.
    pub(crate) fn add_in_order(&mut self, step: &Move, order: Order) {
        self.add(step);
        self.lp_calls += usize::from(order == Order::PivotFirst && step.exchange().is_none());
    }

    /// The counts of a run that pivots to each optimum, where every objective is one program.
    pub(crate) fn with_a_call_for_each_objective(self) -> Self {
        Self { lp_calls: 1 + self.switches + self.stale_switches, ..self }
    }
}

/// Why a run had to be finished by other means than those asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Setback {
    BlackBoxFailed,
    OutOfTime,
    Rounding,
    Plateau,
    SlowConvergence,
    Unfinished,
    Unsettled,
    /// The watcher stopped the run, which then gives no answer.
    Stopped,
}

impl Setback {
    pub fn message(self) -> &'static str {
        match self {
            Self::BlackBoxFailed => {
                "minilp gave no answer, so the run was finished exactly without it."
            }
            Self::OutOfTime => {
                "minilp was not done within its time limit, so our own simplex finished the run."
            }
            Self::Rounding => "Rounding misled the run in floats, so it was finished exactly.",
            Self::Plateau => {
                "Random stale strategies found no way on, so our own simplex finished the run exactly."
            }
            Self::SlowConvergence => {
                "Value iteration was too slow to settle, so strategy improvement finished the run."
            }
            Self::Unsettled => {
                "The rounds did not settle within their limit, so the error's bound is wider than usual."
            }
            Self::Stopped => "The run was stopped.",
            Self::Unfinished => {
                "The method lost its way in floats, so strategy improvement finished the run."
            }
        }
    }
}

/// What ran, and what it cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Stats {
    pub method: Method,
    /// The method whose steps were mixed in, for `auto`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mixed_with: Option<Method>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lp: Option<Lp>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub order: Option<Order>,
    #[serde(flatten)]
    pub counts: Counts,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub setback: Option<Setback>,
}

impl Stats {
    /// The stats of an answer that none of the methods found.
    pub fn without_method() -> Self {
        let (method, counts) = (Method::Auto, Counts::default());
        Self { method, mixed_with: None, lp: None, order: None, counts, setback: None }
    }
}

/// What a run found, and how.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct WithStats<T> {
    pub found: T,
    pub stats: Stats,
    /// At most 401 samples along the last run in floats: of the objective for objective
    /// improvement, the sum of the values for strategy improvement, or the residual of a sweep.
    pub curve: Vec<f64>,
}

impl<T> WithStats<T> {
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> WithStats<U> {
        WithStats { found: change(self.found), stats: self.stats, curve: self.curve }
    }
}
