//! What is plotted against the size of the games.

use serde::{Deserialize, Serialize};

use super::Measurement;
use super::measure::Cost;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Chart {
    LpCalls,
    Updates,
    NonLocal,
    Pivots,
    Time,
}

/// The name of a series, and what one game adds to it.
pub(super) type Quantity = (&'static str, fn(&Measurement) -> f64);

const OBJECTIVE: &str = "objective improvement";
const STRATEGY: &str = "strategy improvement";
const PIVOT_FIRST: &str = "pivot first";
const SWITCH_FIRST: &str = "switch first";

impl Chart {
    pub const ALL: [Self; 5] =
        [Self::LpCalls, Self::Updates, Self::NonLocal, Self::Pivots, Self::Time];

    /// The name in CSV, and for files.
    pub fn id(self) -> &'static str {
        match self {
            Self::LpCalls => "lp-calls",
            Self::Updates => "updates",
            Self::NonLocal => "non-local",
            Self::Pivots => "pivots",
            Self::Time => "time",
        }
    }

    /// The chart's heading, with its unit.
    pub fn title(self) -> &'static str {
        match self {
            Self::LpCalls => "LP calls",
            Self::Updates => "Strategy updates",
            Self::NonLocal => "Games that need a non-local step (%)",
            Self::Pivots => "Pivots, with repairs",
            Self::Time => "Time (ms)",
        }
    }

    pub(super) fn quantities(self) -> &'static [Quantity] {
        match self {
            Self::LpCalls => &[
                (OBJECTIVE, |game| game.pivot_first.counts.lp_calls as f64),
                (STRATEGY, |game| game.strategy.counts.lp_calls as f64),
            ],
            Self::Updates => &[
                (OBJECTIVE, |game| game.pivot_first.counts.strategy_updates as f64),
                (STRATEGY, |game| game.strategy.counts.strategy_updates as f64),
            ],
            Self::NonLocal => {
                &[(OBJECTIVE, |game| 100.0 * f64::from(game.needed_non_local_step()))]
            }
            Self::Pivots => &[
                (PIVOT_FIRST, |game| pivots(game.pivot_first)),
                (SWITCH_FIRST, |game| pivots(game.switch_first)),
            ],
            Self::Time => &[
                (PIVOT_FIRST, |game| 1e3 * game.pivot_first.seconds),
                (SWITCH_FIRST, |game| 1e3 * game.switch_first.seconds),
                (STRATEGY, |game| 1e3 * game.strategy.seconds),
                ("value iteration", |game| 1e3 * game.value.seconds),
            ],
        }
    }
}

fn pivots(cost: Cost) -> f64 {
    (cost.counts.repairs + cost.counts.pivots) as f64
}
