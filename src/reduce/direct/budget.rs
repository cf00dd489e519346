//! A solver's turn, and how much it may do in it.

use std::ops::ControlFlow;

use super::graph::Win;

/// A solver at work on one game.
pub(super) trait TurnTaker {
    /// Goes on from where the last turn ended, and returns the dominions that are known by the end
    /// of this one. A solver that returns any gets no further turn.
    fn take_turn(&mut self, budget: &mut Budget<'_>) -> Vec<Win>;
}

/// The work that a solver may do. It is counted in visits to vertices and edges, and not in time,
/// so that a game gets the same answer on every machine.
pub(super) struct Budget<'w> {
    pub spent: u64,
    /// The turn is over once `spent` has got here.
    pub limit: u64,
    /// The share of the vertices that are decided.
    pub done: f64,
    pub is_stopped: bool,
    next_report: u64,
    watch: &'w mut dyn FnMut(f64) -> ControlFlow<()>,
}

impl<'w> Budget<'w> {
    /// The work between two reports, which takes some milliseconds.
    const BETWEEN_REPORTS: u64 = 1 << 20;

    pub fn new(watch: &'w mut dyn FnMut(f64) -> ControlFlow<()>) -> Self {
        Self { spent: 0, limit: u64::MAX, done: 0.0, is_stopped: false, next_report: 0, watch }
    }

    pub fn spend(&mut self, work: usize) {
        self.spent += work as u64;
    }

    /// Whether the turn may go on.
    pub fn lasts(&mut self) -> bool {
        if self.spent >= self.next_report {
            self.next_report = self.spent + Self::BETWEEN_REPORTS;
            self.is_stopped |= (self.watch)(self.done).is_break();
        }
        self.spent < self.limit && !self.is_stopped
    }
}
