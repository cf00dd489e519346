//! Who is held to win each vertex, and why, while [justification](super::justification) runs.

use super::graph::{NONE, RankedGraph, Side};

/// Stands for the winner of a vertex that is neither judged nor supposed.
pub(super) const OPEN: Side = 2;
/// Stands for the grounds of a vertex whose owner loses. That judgement rests on all its successors.
pub(super) const ALL: u32 = NONE - 1;

pub(super) struct Verdicts {
    pub winners: Vec<Side>,
    /// What each judgement rests on: the owner's winning move, or [`ALL`]. Otherwise [`NONE`].
    pub grounds: Vec<u32>,
}

/// The successors that a judgement with this ground rests on.
pub(super) fn supports<'a>(graph: &'a RankedGraph, vertex: u32, ground: &'a u32) -> &'a [u32] {
    if *ground == ALL { graph.successors.of(vertex) } else { std::slice::from_ref(ground) }
}
