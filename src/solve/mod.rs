//! The methods, the three engines that run them, and the certificate that judges their answers.
//!
//! | to find | look in |
//! |---|---|
//! | Algorithms 1 and 2 of the paper | [`algorithms`] |
//! | the list of methods | [`methods`] |
//! | exact steps, and how a pivot is chosen | [`stepper`] |
//! | floats on flat arrays | [`fast`] |
//! | whole programs on minilp | [`black_box`] |
//! | from floats to a certified answer | [`discounted`], then [`run`] and [`finish`] |

mod algorithms;
mod black_box;
pub(crate) mod certificate;
mod discounted;
mod fast;
mod finish;
mod limits;
mod methods;
mod moves;
mod options;
mod progress;
mod run;
mod stats;
mod stepper;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests_with_chance;
mod trace;
mod workspace;

pub(crate) use certificate::{Estimate, certify};
pub use certificate::{Refutation, Solution, Uncertified, check_strategy, check_values};
pub use discounted::solve;
pub(crate) use discounted::{estimate, solve_exactly};
pub(crate) use limits::ExactLimits;
pub(crate) use limits::Unsolved;
pub(crate) use methods::{Measure, MethodName, StepTable};
pub use moves::{Exchange, Move, Switch};
pub(crate) use moves::{Kind, Position};
pub(crate) use options::Options;
pub use options::{FirstCorner, Lp, Method, Order};
pub use progress::{Phase, Progress};
pub(crate) use progress::{Stopped, Stopping, Watcher};
pub(crate) use run::MethodRun;
pub use stats::Counts;
pub(crate) use stats::Setback;
pub(crate) use stats::{Stats, WithStats};
pub(crate) use stepper::{
    Basis, Blocker, CornerSearch, Inequations, NoBasis, NoCorner, ObjectiveImprovement, Record,
    Replying, Simplex, Snapshot, StrategyImprovement, TieBreak, choose_move, corner_at,
    first_state, repair,
};
pub(crate) use trace::{Trace, TraceStep};
