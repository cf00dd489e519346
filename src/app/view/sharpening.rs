//! What the Game facts tab says about the noise.

use crate::analysis::sharpen::Sharpened;
use crate::explain::{Prose, Table, facts};
use crate::game::Game;
use crate::solve::{Uncertified, certify};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sharpening {
    pub account: Prose,
    /// The table of a tie that the noise broke. It has no rows if the game was sharp before.
    pub tie: Table,
    pub carried_back: Table,
}

impl Sharpening {
    pub fn new(game: &Game, sharpened: &Sharpened) -> Result<Self, Uncertified> {
        Ok(Self {
            account: facts::noise(sharpened),
            tie: facts::broken_tie(sharpened),
            carried_back: facts::carried_back(game, &certify(game, &sharpened.strategy)?),
        })
    }
}
