//! The answer to a mean-payoff or parity game, as it is drawn on that game itself.

use crate::game::{EdgeId, Player, VertexId};
use crate::number::{Fraction, Notation};
use crate::reduce::side;
use crate::render::{Decoration, Ink};
use crate::session::solved::{SolvedGame, SolvedValues};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WinningRegions {
    /// Who wins at each vertex. A mean of 0 favours neither player.
    winners: Vec<Option<Player>>,
    /// Each vertex's mean, if the game is a mean-payoff game.
    means: Option<Vec<Fraction>>,
    /// The best moves. In a parity game, a vertex whose owner loses has none.
    moves: Vec<EdgeId>,
}

impl WinningRegions {
    /// The regions of a solved game, or `None` for a discounted game.
    pub fn of(solved: &SolvedGame) -> Option<Self> {
        let favoured = |mean: &Fraction| {
            (!mean.is_zero()).then(|| if mean.is_positive() { Player::Max } else { Player::Min })
        };
        let (winners, means) = match &solved.values {
            SolvedValues::Winners(winners) => (winners.iter().copied().map(Some).collect(), None),
            SolvedValues::Means(means) => {
                let means: Vec<_> = means.iter().map(|mean| mean.get()).collect();
                (means.iter().map(favoured).collect(), Some(means))
            }
            SolvedValues::Exact(_) | SolvedValues::Floats(_) => return None,
        };
        let vertices = (0..solved.owners.len()).map(VertexId::new);
        let moves = vertices.filter(|&v| solved.has_good_move(v)).map(|v| solved.strategy[v]);
        Some(Self { winners, means, moves: moves.collect() })
    }

    pub fn has_means(&self) -> bool {
        self.means.is_some()
    }

    /// Adds the regions to a board that has the game's own numbers.
    pub(super) fn drawn_on(&self, given: Decoration, notation: Notation) -> Decoration {
        let (notes, ink) = match &self.means {
            Some(means) => (
                means.iter().map(|mean| format!("mean {}", notation.text(mean))).collect(),
                Ink::Plain,
            ),
            None => (
                self.winners
                    .iter()
                    .flatten()
                    .map(|&winner| format!("{} wins", side(winner)))
                    .collect(),
                Ink::Sharp,
            ),
        };
        Decoration {
            regions: self.winners.clone(),
            notes,
            thick: Some((self.moves.clone(), ink)),
            ..given
        }
    }
}
