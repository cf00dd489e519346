//! The two players.

use serde::{Deserialize, Serialize};

/// The owner of a vertex, who picks the edge that a play takes from there.
///
/// In a parity game, Max is Even and Min is Odd.
///
/// ```
/// let game: sharpedge::Game = "discount 1/2 \n min a \n a -> a 1".parse()?;
/// assert!(game.vertices().all(|vertex| game.owner(vertex) == sharpedge::Player::Min));
/// # Ok::<(), sharpedge::ReadError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Player {
    /// The player who wants the discounted sum of the weights high.
    Max,
    /// The player who wants the discounted sum of the weights low.
    Min,
}

impl Player {
    pub(crate) fn opponent(self) -> Self {
        match self {
            Self::Max => Self::Min,
            Self::Min => Self::Max,
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Max => "Max",
            Self::Min => "Min",
        }
    }
}
