//! What the vertices of a mean-payoff or parity game come to.

use crate::game::Player;
use crate::number::Fraction;

/// What each vertex comes to when both players play their best.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Outcomes {
    Means(Vec<Fraction>),
    /// The winner at each vertex. Max is Even, and Min is Odd.
    Winners(Vec<Player>),
}

/// A player's name in a parity game.
pub(crate) fn side(player: Player) -> &'static str {
    match player {
        Player::Max => "Even",
        Player::Min => "Odd",
    }
}
