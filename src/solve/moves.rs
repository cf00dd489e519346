//! Where objective improvement stands, and the moves that take it on.

use serde::{Deserialize, Serialize};

use crate::game::{EdgeId, VertexId};
use crate::number::Fraction;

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

impl Switch {
    /// The switches that turn one joint strategy into another.
    pub fn between(old: &[EdgeId], new: &[EdgeId]) -> Vec<Self> {
        let changed = old.iter().zip(new).enumerate().filter(|(_, (old, new))| old != new);
        changed.map(|(at, (_, &to))| Self { at: VertexId::new(at), to }).collect()
    }
}

/// What one step changes. In objective improvement it is the basis or the strategy, never both.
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
    /// A black box finds this basis, at the optimum of the objective.
    Lp(Vec<EdgeId>),
    /// The basis becomes the joint strategy, once the opponent has replied by these switches.
    Evaluate { reply: Vec<Switch>, pivots: usize },
    /// Strategy improvement's own player takes better edges.
    Improve(Vec<Switch>),
    /// One round of value iteration, and the edges that are best after it.
    Sweep { values: Vec<Fraction>, greedy: Vec<Switch> },
}

/// The kind of a step, as it is named to users.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Start,
    Repair,
    Pivot,
    Switch,
    StaleSwitch,
    Lp,
    Evaluate,
    Improve,
    Sweep,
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
            Self::Lp => "lp",
            Self::Evaluate => "evaluate",
            Self::Improve => "improve",
            Self::Sweep => "sweep",
        }
    }

    /// The name on the page.
    pub fn name(self) -> &'static str {
        match self {
            Self::StaleSwitch => "stale switch",
            Self::Lp => "LP call",
            _ => self.id(),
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
            Self::Lp(_) => Kind::Lp,
            Self::Evaluate { .. } => Kind::Evaluate,
            Self::Improve(_) => Kind::Improve,
            Self::Sweep { .. } => Kind::Sweep,
        }
    }

    pub fn exchange(&self) -> Option<Exchange> {
        match self {
            Self::Repair(exchange) | Self::Pivot(exchange) => Some(*exchange),
            _ => None,
        }
    }

    /// What it does to the joint strategy.
    pub fn switches(&self) -> &[Switch] {
        match self {
            Self::Repair(_) | Self::Pivot(_) | Self::Lp(_) => &[],
            Self::Switch(switches) | Self::StaleSwitch(switches) | Self::Improve(switches) => {
                switches
            }
            Self::Evaluate { reply, .. } => reply,
            Self::Sweep { greedy, .. } => greedy,
        }
    }
}

/// A basis and a joint strategy. Every number of a step follows from these.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Position {
    /// In file order. Value iteration has none.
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
        for switch in step.switches() {
            self.strategy[switch.at] = switch.to;
        }
        match step {
            Move::Repair(Exchange { enters, leaves })
            | Move::Pivot(Exchange { enters, leaves }) => {
                self.basis.retain(|edge| edge != leaves);
                self.basis.insert(self.basis.partition_point(|edge| edge < enters), *enters);
            }
            Move::Lp(basis) => *self = Self::new(basis, &self.strategy),
            Move::Evaluate { .. } => *self = Self::new(&self.strategy, &self.strategy),
            Move::Switch(_) | Move::StaleSwitch(_) | Move::Improve(_) | Move::Sweep { .. } => {}
        }
    }
}
