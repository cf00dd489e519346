//! A game solved for every discount, as the worker hands it back.

use serde::{Deserialize, Serialize};

use crate::analysis::sweep::{Piecewise, sweep};
use crate::format::work::SweepChoice;
use crate::game::Game;
use crate::render::sweep::{Curves, SweepChart};
use crate::solve::{Unsolved, Watcher};

/// A sweep with the points of its chart, which take long enough to be the worker's job too.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SweptGame {
    pub sweep: Piecewise,
    curves: Curves,
}

impl SweptGame {
    pub fn of(game: &Game, report: &mut dyn Watcher) -> Result<Self, Unsolved> {
        let sweep = sweep(game, report)?;
        Ok(Self { curves: Curves::new(&sweep), sweep })
    }

    /// The number of the piece that was picked, or else of the one that holds the game's discount.
    pub fn piece(&self, game: &Game, choice: SweepChoice) -> usize {
        let own = || game.shared_discount().map_or(0, |lambda| self.sweep.piece_at(lambda));
        choice.piece.map_or_else(own, |piece| piece.min(self.sweep.pieces.len() - 1))
    }

    pub fn chart<'a>(
        &'a self,
        game: &'a Game,
        is_scaled: bool,
        picked: Option<usize>,
    ) -> SweepChart<'a> {
        SweepChart { game, sweep: &self.sweep, curves: &self.curves, is_scaled, picked }
    }
}
