//! The member `stats` of the answer to a mean-payoff or parity game.

use serde::Serialize;

use crate::reduce::{Effort, FoundBy};
use crate::solve::{Counts, Stats};

#[derive(Serialize)]
#[serde(untagged)]
pub(super) enum AnswerStats {
    Reduced(Stats),
    /// The stats of the solvers that need no reduction. They have every member that `auto` gives
    /// for a reduction.
    Direct {
        method: String,
        mixed_with: Option<String>,
        lp: (),
        #[serde(flatten)]
        counts: Counts,
        solvers: Vec<SolverStats>,
    },
}

#[derive(Serialize)]
pub(super) struct SolverStats {
    name: String,
    turns: usize,
    work: u64,
    decided: usize,
}

impl AnswerStats {
    pub fn new(found_by: &FoundBy, stats: Stats) -> Self {
        let FoundBy::DirectSolvers(efforts) = found_by else { return Self::Reduced(stats) };
        let name = |effort: &Effort| effort.solver.to_lowercase().replace(' ', "-");
        let each = |effort @ &Effort { turns, work, decided, .. }: &Effort| SolverStats {
            name: name(effort),
            turns,
            work,
            decided,
        };
        Self::Direct {
            method: efforts.first().map_or("attractors".into(), name),
            mixed_with: efforts.get(1).map(name),
            lp: (),
            counts: stats.counts,
            solvers: efforts.iter().map(each).collect(),
        }
    }
}
