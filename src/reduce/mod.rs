//! Mean-payoff and parity games. Every answer is verified on the game itself. Nothing here
//! solves a game with chance: `answer` sweeps those.
//!
//! | to find | look in |
//! |---|---|
//! | which way a game is solved | [`auto`] |
//! | the reduction to a discounted game | [`reduction`], [`priorities`] |
//! | the solvers for parity games | [`direct`] |
//! | the check | [`verify`], [`cycles`] |

mod auto;
mod cycles;
mod direct;
mod outcomes;
mod play;
mod priorities;
mod reduction;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod verify;

pub(crate) use auto::{FoundBy, VerifiedAnswer, solve_original, solve_unreduced, tangles_learned};
pub(crate) use direct::Effort;
pub(crate) use outcomes::{Outcomes, side};
pub(crate) use reduction::{Reduction, reduce, reduce_with, sure_discount};
