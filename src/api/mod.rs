//! The parts of the public interface that draw on several layers. `lib.rs` lists all of it.

mod answer;
mod read;
mod solver;
mod step;
mod stepper;
mod sweep;
mod symbolic;
mod watched;
mod write;

pub use answer::{Answer, SolveError, SolveErrorKind};
pub use read::AnyGame;
pub use solver::{Solver, sweep};
pub use step::Step;
pub use stepper::{IllegalMove, IllegalMoveKind, LegalPivot, LegalSwitch, Stepper};
pub use sweep::{Breakpoint, Sweep};
pub use symbolic::SymbolicStep;
pub use watched::WatchedSolver;
pub use write::{Format, WriteError, WriteErrorKind};
