//! Where objective improvement stands, and the moves that take it on.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use crate::game::{EdgeId, VertexId};
use crate::number::Fraction;

/// One edge of the basis swapped for another.
///
/// ```
/// use sharpedge::{Move, Stepper};
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
///
/// let step = Stepper::new(&game).nth(1).unwrap();
/// let Some(Move::Pivot(exchange)) = step.made() else { panic!() };
/// assert!(step.basis().contains(&exchange.enters) && !step.basis().contains(&exchange.leaves));
/// # Ok::<(), sharpedge::ReadError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Exchange {
    /// The edge that turns sharp.
    pub enters: EdgeId,
    /// The edge that goes slack.
    pub leaves: EdgeId,
}

/// The joint strategy's new edge at one vertex.
///
/// ```
/// use sharpedge::{Move, Stepper};
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
///
/// let step = Stepper::new(&game).last().unwrap();
/// let Some(Move::Switch(switches)) = step.made() else { panic!() };
/// assert_eq!(game.name(switches[0].at), "b");
/// assert_eq!(game.edge_name(switches[0].to), "b → a");
/// # Ok::<(), sharpedge::ReadError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Switch {
    /// The vertex at which the strategy changes.
    pub at: VertexId,
    /// The edge that the strategy takes there from now on.
    pub to: EdgeId,
}

impl Switch {
    /// The switches that turn one joint strategy into another.
    pub(crate) fn between(old: &[EdgeId], new: &[EdgeId]) -> Vec<Self> {
        let changed = old.iter().zip(new).enumerate().filter(|(_, (old, new))| old != new);
        changed.map(|(at, (_, &to))| Self { at: VertexId::new(at), to }).collect()
    }

    pub(crate) fn apply(switches: &[Self], strategy: &mut [EdgeId]) {
        for switch in switches {
            strategy[switch.at] = switch.to;
        }
    }
}

/// At each vertex the edge whose offset is the smallest by `order`. Ties keep that of `strategy`.
pub(super) fn greedy(
    moves: &[Vec<EdgeId>],
    strategy: &[EdgeId],
    order: impl Fn(EdgeId, EdgeId) -> Ordering,
) -> Vec<EdgeId> {
    let smaller = |best, &edge: &EdgeId| if order(edge, best).is_lt() { edge } else { best };
    moves.iter().zip(strategy).map(|(moves, &kept)| moves.iter().fold(kept, smaller)).collect()
}

/// At each vertex the edges whose offset is not above that of `strategy`, by `order`.
pub(super) fn stale(
    moves: &[Vec<EdgeId>],
    strategy: &[EdgeId],
    order: impl Fn(EdgeId, EdgeId) -> Ordering,
) -> Vec<Vec<EdgeId>> {
    let at_vertex = |(moves, &chosen): (&Vec<EdgeId>, &EdgeId)| {
        moves.iter().copied().filter(|&edge| order(edge, chosen).is_le()).collect()
    };
    moves.iter().zip(strategy).map(at_vertex).collect()
}

/// What one step of objective improvement changes: the basis or the strategy, never both.
///
/// ```
/// use sharpedge::{Move, Stepper};
/// # let game = sharpedge::Game::read(include_bytes!("../../www/examples/figure1.dpg"))?;
///
/// let pivots = Stepper::new(&game).filter(|step| matches!(step.made(), Some(Move::Pivot(_))));
/// assert_eq!(pivots.count(), 1);
/// # Ok::<(), sharpedge::ReadError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Move {
    /// A violated edge enters a basis that is no corner.
    Repair(Exchange),
    /// The basis moves from a corner to a neighbour, down the objective.
    Pivot(Exchange),
    /// σ changes to edges with smaller offsets.
    Switch(Vec<Switch>),
    /// σ changes to edges with the same offsets.
    StaleSwitch(Vec<Switch>),
    // The rest are steps of the other methods, which the library does not hand out.
    /// A black box finds this basis, at the optimum of the objective.
    #[doc(hidden)]
    Lp(Vec<EdgeId>),
    /// The basis becomes the joint strategy, once the opponent has replied by these switches.
    #[doc(hidden)]
    Evaluate { reply: Vec<Switch>, pivots: usize },
    /// Strategy improvement's own player takes better edges.
    #[doc(hidden)]
    Improve(Vec<Switch>),
    /// One round of value iteration, and the edges that are best after it.
    #[doc(hidden)]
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
            Self::Sweep => "round",
            _ => self.id(),
        }
    }
}

impl Move {
    pub(crate) fn kind(&self) -> Kind {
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

    pub(crate) fn exchange(&self) -> Option<Exchange> {
        match self {
            Self::Repair(exchange) | Self::Pivot(exchange) => Some(*exchange),
            _ => None,
        }
    }

    /// The changes that the move makes to the joint strategy.
    pub(crate) fn switches(&self) -> &[Switch] {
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
    /// The basis edges in file order. A round of value iteration leaves no basis.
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
        Switch::apply(step.switches(), &mut self.strategy);
        match step {
            Move::Repair(Exchange { enters, leaves })
            | Move::Pivot(Exchange { enters, leaves }) => {
                self.basis.retain(|edge| edge != leaves);
                self.basis.insert(self.basis.partition_point(|edge| edge < enters), *enters);
            }
            Move::Lp(basis) => *self = Self::new(basis, &self.strategy),
            Move::Evaluate { .. } => *self = Self::new(&self.strategy, &self.strategy),
            Move::Sweep { .. } => self.basis.clear(),
            Move::Switch(_) | Move::StaleSwitch(_) | Move::Improve(_) => {}
        }
    }
}
