//! What a sweep finds.

use serde::{Deserialize, Serialize};

use crate::game::{EdgeId, Game, VertexId};
use crate::number::{Algebraic, Fraction, RationalFunction};

/// A range of discounts on which the same moves are optimal, its two ends included.
///
/// ```
/// # let game = sharpedge::Game::read(include_bytes!("../../../www/examples/figure1.dpg"))?;
/// let sweep = sharpedge::sweep(&game)?;
/// let (piece, b) = (&sweep.pieces()[0], game.vertex("b").unwrap());
/// assert_eq!(piece.values()[b].to_string(), "λ/(1 − λ)");
/// assert_eq!(game.edge_name(piece.strategy()[b]), "b → a");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SweepPiece {
    pub(super) values: Vec<RationalFunction>,
    pub(super) strategy: Vec<EdgeId>,
}

impl SweepPiece {
    /// The value of each vertex. Index it by a [`VertexId`](crate::VertexId).
    pub fn values(&self) -> &[RationalFunction] {
        &self.values
    }

    /// A best move for each vertex, and the first draw for one of chance. Index it by a
    /// [`VertexId`](crate::VertexId).
    pub fn strategy(&self) -> &[EdgeId] {
        &self.strategy
    }

    /// The best move at a vertex, or `None` at a chance vertex.
    pub(crate) fn best_move(&self, game: &Game, vertex: VertexId) -> Option<EdgeId> {
        (!game.is_chance(vertex)).then(|| self.strategy[vertex])
    }
}

/// The pieces from 0 to 1. Neighbours differ in value, and have a breakpoint between them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Piecewise {
    pub pieces: Vec<SweepPiece>,
    /// The discounts between the pieces. Each is simplified, and its bounds are clear of its
    /// neighbours' bounds.
    pub breakpoints: Vec<Algebraic>,
}

impl Piecewise {
    /// Where a piece begins and ends.
    pub fn ends(&self, piece: usize) -> [Algebraic; 2] {
        let before = piece.checked_sub(1).map(|before| self.breakpoints[before].clone());
        let after = self.breakpoints.get(piece).cloned();
        [before.unwrap_or(Fraction::ZERO.into()), after.unwrap_or(Fraction::ONE.into())]
    }

    /// The number of the piece that holds a discount. At a breakpoint it is the later one.
    pub fn piece_at(&self, lambda: &Fraction) -> usize {
        self.breakpoints.partition_point(|point| point.compare_fraction(lambda).is_le())
    }

    /// The mean payoffs, to which (1 − λ) times the values tend, if every edge takes λ.
    pub fn means(&self, game: &Game) -> Option<Vec<Fraction>> {
        let last =
            self.pieces.last().filter(|_| game.choices().all(|e| game.shares_discount(e)))?;
        last.values.iter().map(|value| value.scaled().at(&Fraction::ONE)).collect()
    }
}
