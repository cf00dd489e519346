//! Which recurring priority decides a parity game.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Convention {
    /// The highest priority decides, as in PGSolver and Oink.
    Max,
    /// The lowest priority decides, as in many courses.
    Min,
}

impl Convention {
    /// The sentence that states the rule in every answer to a parity game.
    pub fn sentence(self) -> &'static str {
        match self {
            Self::Max => {
                "Even wins a play if the highest priority that recurs is even (max-parity)."
            }
            Self::Min => {
                "Even wins a play if the lowest priority that recurs is even (min-parity)."
            }
        }
    }
}

/// Priorities of the same parity in the opposite order, so that the highest decides as the lowest did.
pub(super) fn turned_round(priorities: &[u64]) -> Vec<u64> {
    let mut distinct = priorities.to_vec();
    distinct.sort_unstable();
    distinct.dedup();
    let above = |priority: u64| distinct.len() - distinct.partition_point(|&p| p <= priority);
    priorities.iter().map(|&priority| 2 * above(priority) as u64 + priority % 2).collect()
}
