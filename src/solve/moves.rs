//! Where objective improvement stands, and the moves that take it on.

use serde::{Deserialize, Serialize};

use crate::game::{EdgeId, VertexId};

/// One edge of the basis swapped for another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Exchange {
    pub enters: EdgeId,
    pub leaves: EdgeId,
}

/// The joint strategy's new edge at one vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Switch {
    pub at: VertexId,
    pub to: EdgeId,
}

/// What one step changes: the basis or the strategy, never both.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Move {
    /// A violated edge enters a basis that is no corner.
    Repair(Exchange),
    /// From a corner to a neighbour, down the objective.
    Pivot(Exchange),
    /// To edges with smaller offsets.
    Switch(Vec<Switch>),
    /// To edges with the same offsets.
    StaleSwitch(Vec<Switch>),
}

/// The kind of a step, as it is named to users.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Start,
    Repair,
    Pivot,
    Switch,
    StaleSwitch,
}

impl Kind {
    /// The name in JSON and in the command's tables.
    pub fn id(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Repair => "repair",
            Self::Pivot => "pivot",
            Self::Switch => "switch",
            Self::StaleSwitch => "stale-switch",
        }
    }
}

impl Move {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Repair(_) => Kind::Repair,
            Self::Pivot(_) => Kind::Pivot,
            Self::Switch(_) => Kind::Switch,
            Self::StaleSwitch(_) => Kind::StaleSwitch,
        }
    }
}

/// A basis and a joint strategy. Every number of a step follows from these.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Position {
    /// In file order.
    pub basis: Vec<EdgeId>,
    /// One edge for each vertex.
    pub strategy: Vec<EdgeId>,
}

impl Position {
    pub fn new(basis: &[EdgeId], strategy: &[EdgeId]) -> Self {
        let mut basis = basis.to_vec();
        basis.sort_unstable();
        Self { basis, strategy: strategy.to_vec() }
    }

    pub fn apply(&mut self, step: &Move) {
        match step {
            Move::Repair(Exchange { enters, leaves })
            | Move::Pivot(Exchange { enters, leaves }) => {
                self.basis.retain(|edge| edge != leaves);
                self.basis.insert(self.basis.partition_point(|edge| edge < enters), *enters);
            }
            Move::Switch(switches) | Move::StaleSwitch(switches) => {
                switches.iter().for_each(|switch| self.strategy[switch.at] = switch.to);
            }
        }
    }
}
