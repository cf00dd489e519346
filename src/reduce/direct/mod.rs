//! Solves parity games on their own priorities, with no reduction. It works on plain arrays, and
//! has no recursion. Its answers are proposals, which [`verify`](super::verify) judges.

mod budget;
mod components;
mod graph;
mod improvement;
mod justification;
mod paths;
mod promotion;
mod refutations;
mod regions;
mod solvers;
mod tangles;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod turns;
mod verdicts;
mod whole;

pub(crate) use turns::Effort;
pub(super) use whole::{count_tangles, propose};
