//! The things that a user can have the page do with a game.

use crate::format::Payoff;
use crate::solve::Method;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Activity {
    Watch(Method),
    YourMove,
    CheckByHand,
    Compare,
    EveryLambda,
    /// Asks the game for this payoff, in place of the one that it has.
    Payoff(Payoff),
    Experiments,
}
