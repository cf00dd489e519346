//! Mean-payoff and parity games, as they are given.

use std::sync::Arc;

use super::convention::{Convention, turned_round};
use super::{Draft, DraftEdge, DraftVertex, EdgeId, Entry, Game, Marks, Owner, Player, VertexId};
use crate::number::Fraction;

/// What the players play for.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Goal {
    /// Max wants the mean of these weights, one for each vertex, high in the long run.
    MeanPayoff(Vec<Fraction>),
    /// Max wants the mean of these weights, one for each edge, high. Those of draws mean nothing.
    EdgeMeanPayoff(Vec<Fraction>),
    /// Max is Even, and wins if the highest of these priorities to recur is even.
    Parity(Vec<u64>),
}

impl Goal {
    pub fn name(&self) -> &'static str {
        match self {
            Self::MeanPayoff(_) | Self::EdgeMeanPayoff(_) => "mean-payoff",
            Self::Parity(_) => "parity",
        }
    }
}

/// A game with no discount, in which every vertex has a move. It can have chance vertices only if
/// its goal is [`Goal::EdgeMeanPayoff`].
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct UnreducedGame {
    pub goal: Goal,
    /// The file's own priorities, if the lowest wins there. In `goal` the highest always does.
    lowest_wins: Option<Vec<u64>>,
    actions: Vec<Option<Arc<str>>>,
    titles: Vec<Option<Arc<str>>>,
    edge_titles: Vec<Option<Arc<str>>>,
    vertices: Vec<DraftVertex>,
    owners: Vec<Player>,
    edges: Vec<(VertexId, VertexId, Marks)>,
    /// The probability of each edge that is a draw. The list is empty if the game has no chance.
    odds: Vec<Option<Fraction>>,
}

impl UnreducedGame {
    /// The game on the graph of a checked draft, if the draft has no problem and the goal allows
    /// whatever chance it has.
    pub fn new(draft: &Draft, goal: Goal) -> Option<Self> {
        let has_chance = draft.vertices.iter().any(|vertex| vertex.owner == Some(Owner::Chance));
        if !draft.problems.is_empty() || has_chance && !matches!(goal, Goal::EdgeMeanPayoff(_)) {
            return None;
        }
        let odds = |edge: &DraftEdge| edge.weight.number().filter(|_| edge.is_draw).cloned();
        Some(Self {
            goal,
            lowest_wins: None,
            actions: draft.actions.clone(),
            titles: draft.titles.clone(),
            edge_titles: draft.edge_titles.clone(),
            owners: draft
                .vertices
                .iter()
                .map(|vertex| Some(vertex.owner?.player().unwrap_or(Player::Max)))
                .collect::<Option<_>>()?,
            vertices: draft.vertices.clone(),
            edges: draft.edges.iter().map(|edge| (edge.source, edge.target, edge.marks)).collect(),
            odds: draft.edges.iter().take_while(|_| has_chance).map(odds).collect(),
        })
    }

    /// The game that these priorities make under a convention.
    pub fn under(mut self, convention: Convention) -> Self {
        if let (Goal::Parity(priorities), Convention::Min) = (&mut self.goal, convention) {
            let turned = turned_round(priorities);
            self.lowest_wins = Some(std::mem::replace(priorities, turned));
        }
        self
    }

    /// Which recurring priority decides, if this is a parity game.
    pub fn convention(&self) -> Option<Convention> {
        let given = if self.lowest_wins.is_some() { Convention::Min } else { Convention::Max };
        matches!(self.goal, Goal::Parity(_)).then_some(given)
    }

    /// The goal with the file's own priorities, which are the ones to show.
    pub fn goal_as_given(&self) -> Goal {
        self.lowest_wins.clone().map_or_else(|| self.goal.clone(), Goal::Parity)
    }

    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + Clone + use<> {
        (0..self.vertices.len()).map(VertexId::new)
    }

    pub fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> + Clone + use<> {
        (0..self.edges.len()).map(EdgeId::new)
    }

    pub fn name(&self, vertex: VertexId) -> &str {
        &self.vertices[vertex].name
    }

    pub fn title(&self, vertex: VertexId) -> Option<&str> {
        self.titles.get(vertex.index())?.as_deref()
    }

    pub fn action(&self, edge: EdgeId) -> Option<&str> {
        self.actions.get(edge.index())?.as_deref()
    }

    pub fn has_chance(&self) -> bool {
        !self.odds.is_empty()
    }

    /// The player who owns a vertex, in a game with no chance.
    pub fn owner(&self, vertex: VertexId) -> Player {
        self.owners[vertex]
    }

    pub fn source(&self, edge: EdgeId) -> VertexId {
        self.edges[edge].0
    }

    pub fn target(&self, edge: EdgeId) -> VertexId {
        self.edges[edge].1
    }

    /// What an edge pays. `weights` has one for each edge or for each vertex, as the goal does.
    pub fn paid<'w>(&self, weights: &'w [Fraction], edge: EdgeId) -> &'w Fraction {
        match self.goal {
            Goal::EdgeMeanPayoff(_) => &weights[edge],
            Goal::MeanPayoff(_) | Goal::Parity(_) => &weights[self.source(edge)],
        }
    }

    /// The graph as a game whose weights and discount are 0.
    pub fn graph(&self) -> Game {
        let zeros = vec![Fraction::ZERO; self.edges.len()];
        self.discounted(&zeros, &Fraction::ZERO)
            .into_game()
            .expect("an unreduced game has no problem")
    }

    /// The mean-payoff game's own weights with the discount λ left open, or `None` for a parity game.
    pub fn with_open_discount(&self) -> Option<Draft> {
        let (Goal::MeanPayoff(weights) | Goal::EdgeMeanPayoff(weights)) = &self.goal else {
            return None;
        };
        let open = Entry::discount_or_open("λ").0;
        Some(Draft { discount: Some(open), ..self.discounted(weights, &Fraction::ZERO) })
    }

    /// The discounted game on this graph with these weights.
    pub fn discounted(&self, weights: &[Fraction], discount: &Fraction) -> Draft {
        let edge = |id: EdgeId| {
            let (source, target, marks) = self.edges[id];
            match self.odds.get(id.index()).cloned().flatten() {
                Some(probability) => DraftEdge::draw(source, target, probability),
                None => DraftEdge {
                    marks,
                    ..DraftEdge::new(source, target, self.paid(weights, id).clone())
                },
            }
        };
        Draft {
            discount: Some(Entry::Good(discount.clone())),
            vertices: self.vertices.clone(),
            actions: self.actions.clone(),
            titles: self.titles.clone(),
            edge_titles: self.edge_titles.clone(),
            edges: self.edges().map(edge).collect(),
            ..Draft::default()
        }
    }
}
