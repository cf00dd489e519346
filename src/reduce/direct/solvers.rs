//! The table of solvers. To add one, write a [`TurnTaker`], and give it a line here.

use super::budget::TurnTaker;
use super::graph::RankedGraph;
use super::improvement::DiscreteImprovement;
use super::justification::Justifier;
use super::promotion::PriorityPromotion;
use super::tangles::TangleLearner;

pub(super) struct DirectSolver {
    pub name: &'static str,
    /// The round, from 0, in which the solver has its first turn.
    pub joins: usize,
    /// In round 0 a turn may do the work of this many passes over its component. Each round doubles
    /// that.
    pub passes: u64,
    /// The extra passes that the solver gets in round 0 alone.
    pub head_start: u64,
    pub start: for<'g> fn(&'g RankedGraph) -> Box<dyn TurnTaker + 'g>,
}

/// The solvers, in the order of their turns.
///
/// Each is slow on some family of games on which another is quick.
/// Strategy improvement joins late, since it takes hundreds of passes even where it is the best.
/// Justification solves nearly every game, and its head start is for the hardest random ones. Before
/// that, a short turn of priority promotion settles recursive ladders, on which it is slow.
pub(super) const SOLVERS: [DirectSolver; 5] = [
    DirectSolver {
        name: "priority promotion",
        joins: 0,
        passes: 16,
        head_start: 0,
        start: |graph| Box::new(PriorityPromotion::new(graph)),
    },
    DirectSolver {
        name: "justification",
        joins: 0,
        passes: 64,
        head_start: 512,
        start: |graph| Box::new(Justifier::new(graph)),
    },
    DirectSolver {
        name: "tangle learning",
        joins: 0,
        passes: 64,
        head_start: 0,
        start: |graph| Box::new(TangleLearner::new(graph)),
    },
    DirectSolver {
        name: "strategy improvement for Even",
        joins: 2,
        passes: 32,
        head_start: 0,
        start: |graph| Box::new(DiscreteImprovement::new(graph, 0)),
    },
    DirectSolver {
        name: "strategy improvement for Odd",
        joins: 2,
        passes: 32,
        head_start: 0,
        start: |graph| Box::new(DiscreteImprovement::new(graph, 1)),
    },
];
