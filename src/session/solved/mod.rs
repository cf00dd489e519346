//! A game that is solved whole, because it is reduced or too large to step: the answer that the
//! worker hands back, and the table in which the page shows it.

mod game;
mod table;
mod values;

pub(super) use game::why_unsolved;
pub(crate) use game::{ObjectiveUse, SolveRequest, SolvedGame};
pub(super) use values::SolvedValues;
pub(crate) use values::{AnswerKind, SentFraction};
