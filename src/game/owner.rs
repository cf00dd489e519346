//! Who picks the edge at a vertex.

use serde::{Deserialize, Serialize};

use super::player::Player;

/// Who picks the edge at a vertex: one of the players, or chance.
///
/// ```
/// use sharpedge::{Game, Owner, Player};
///
/// let game: Game = "discount 0 \n min a \n chance c \n a -> c 1 \n c -> a probability 1".parse()?;
/// let movers: Vec<_> = game.vertices().map(|vertex| game.mover(vertex)).collect();
/// assert_eq!(movers, [Owner::from(Player::Min), Owner::Chance]);
/// assert_eq!((movers[0].player(), movers[1].player()), (Some(Player::Min), None));
/// # Ok::<(), sharpedge::ReadError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Owner {
    /// Max chooses the edge.
    Max,
    /// Min chooses the edge.
    Min,
    /// The edge is drawn at random. Such an edge is a *draw*, and a player's is a *choice*.
    Chance,
}

impl Owner {
    /// The player who chooses, unless the owner is chance.
    pub fn player(self) -> Option<Player> {
        match self {
            Self::Max => Some(Player::Max),
            Self::Min => Some(Player::Min),
            Self::Chance => None,
        }
    }

    pub(crate) fn name(self) -> &'static str {
        self.player().map_or("Chance", Player::name)
    }

    /// The name as files spell it.
    pub(crate) fn keyword(self) -> &'static str {
        match self {
            Self::Max => "max",
            Self::Min => "min",
            Self::Chance => "chance",
        }
    }
}

impl From<Player> for Owner {
    fn from(player: Player) -> Self {
        match player {
            Player::Max => Self::Max,
            Player::Min => Self::Min,
        }
    }
}
