//! The one way from any game and a request to its certified answer. The command, the page and the
//! library all take it, so they solve the same games.
//!
//! A new payoff gets a variant of [`PosedGame`] and an arm in [`answer`]. It needs a variant of
//! [`AnyAnswer`] too if its values are of a new type.

mod dispatch;
mod means;
mod noise;
mod request;

pub(crate) use dispatch::answer;
pub(crate) use request::{Answered, AnyAnswer, PosedGame, Request};
