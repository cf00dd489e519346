//! What is drawn over a game: the solver's state, or the answers.

use crate::game::EdgeId;
use crate::number::Fraction;
use crate::solve::{Move, Snapshot, Step};

/// What a step did to an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tag {
    Enters,
    Leaves,
    Switched,
}

/// The solver's state, to be drawn over the game.
#[derive(Clone, Debug)]
pub(crate) struct Overlay<'a> {
    pub at: &'a Snapshot,
    /// The values one step earlier.
    pub was: Option<&'a [Fraction]>,
    pub tags: Vec<(EdgeId, Tag)>,
    /// If only some edges matter just now, these; the others fade.
    pub spotlight: Option<&'a [EdgeId]>,
    /// While a question asks for one.
    pub hides_offsets: bool,
}

impl<'a> Overlay<'a> {
    pub fn of_state(at: &'a Snapshot) -> Self {
        Self { at, was: None, tags: Vec::new(), spotlight: None, hides_offsets: false }
    }

    pub fn of_step(step: &'a Step, spotlight: Option<&'a [EdgeId]>) -> Self {
        let exchange = step.made().and_then(Move::exchange).into_iter();
        let switches = step.made().map(Move::switches).unwrap_or_default();
        let tags = exchange
            .flat_map(|exchange| [(exchange.enters, Tag::Enters), (exchange.leaves, Tag::Leaves)])
            .chain(switches.iter().map(|switch| (switch.to, Tag::Switched)));
        let was = step.change.as_ref().map(|(_, before)| &before.values[..]);
        Self { at: &step.after, was, tags: tags.collect(), spotlight, hides_offsets: false }
    }
}

/// A solution in place of a step.
#[derive(Clone, Debug)]
pub(crate) struct Answers {
    /// For each edge, whether it is a best move.
    pub best: Vec<bool>,
    /// For each vertex, its value or its winner.
    pub captions: Vec<String>,
}
