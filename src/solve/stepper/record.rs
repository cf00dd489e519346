//! A run as its moves.

use serde::{Deserialize, Serialize};

use super::start::NoCorner;
use crate::solve::moves::{Move, Position};
use crate::solve::stats::Setback;

/// A run as its moves. It can be sent from a worker, and replayed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Record {
    pub first: Position,
    pub moves: Vec<Move>,
    /// What went wrong, and after which step.
    pub setback: Option<(usize, Setback)>,
    /// Why the edges marked `corner` were passed over, if they were.
    #[serde(skip)]
    pub ignored_marks: Option<NoCorner>,
    /// The numbers of the steps that the user chose, in order.
    #[serde(skip)]
    pub by_hand: Vec<usize>,
}

impl Record {
    pub fn new(first: Position, moves: Vec<Move>) -> Self {
        Self { first, moves, setback: None, ignored_marks: None, by_hand: Vec::new() }
    }
}
