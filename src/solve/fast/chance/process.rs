//! A game with chance in floats, as states with actions.

use std::ops::Range;

use crate::game::{DrawTable, EdgeId, Game, Owner, VertexId};
use crate::parallel;

/// A chance vertex with more draws than this is summed once a sweep, and not for each edge into it.
const FEW_DRAWS: usize = 16;

/// A player's edge, together with the draw that it leads to.
#[derive(Clone, Debug)]
pub(super) struct FloatAction {
    pub weight: f64,
    pub discount: f64,
    /// Where the draw table has the vertices that it leads to, and their odds.
    pub outcomes: Range<u32>,
}

impl FloatAction {
    /// The player's edge at this place of the draw table.
    fn at(place: usize, game: &Game, table: &DrawTable) -> Self {
        let (edge, target) = (table.edges[place], table.targets[place]);
        let outcomes = match table.row(target) {
            draws if table.owners[target] == Owner::Chance && draws.len() <= FEW_DRAWS => draws,
            _ => place..place + 1,
        };
        Self {
            weight: game.weight(edge).to_f64().clamp(-1e280, 1e280),
            discount: game.discount(edge).to_f64().min(1.0 - f64::EPSILON),
            outcomes: outcomes.start as u32..outcomes.end as u32,
        }
    }
}

/// A game with chance in floats. Its states are the players' vertices, numbered as the draw table
/// lists them.
pub(in crate::solve) struct FloatProcess<'g> {
    pub(super) table: &'g DrawTable,
    pub(super) actions: Vec<FloatAction>,
    /// Where each state's actions begin, and then where the last end.
    starts: Vec<u32>,
    /// The chance vertices that are outcomes themselves, and so need a value during the sweeps.
    pub(super) relays: Vec<VertexId>,
    /// The smallest and the largest discount.
    pub(super) discounts: [f64; 2],
    /// The edge at which each state begins.
    first: Vec<EdgeId>,
}

impl<'g> FloatProcess<'g> {
    pub fn new(game: &Game, table: &'g DrawTable) -> Self {
        let (mut places, mut starts) = (Vec::new(), vec![0]);
        for &vertex in &table.players {
            places.extend(table.row(vertex).map(|place| place as u32));
            starts.push(places.len() as u32);
        }
        let actions = parallel::map(&places, |&place| FloatAction::at(place as usize, game, table));
        let (mut relays, mut discounts) = (table.nested.clone(), [1.0f64, 0.0]);
        for action in &actions {
            discounts = [discounts[0].min(action.discount), discounts[1].max(action.discount)];
            if action.outcomes.len() == 1 {
                let next = table.targets[action.outcomes.start as usize];
                relays.extend((table.owners[next] == Owner::Chance).then_some(next));
            }
        }
        relays.sort_unstable();
        relays.dedup();
        let first = parallel::map(&table.players, |&vertex| first_choice(vertex, game, table));
        Self { table, actions, starts, relays, discounts, first }
    }

    /// The joint strategy at which a run begins, unless it is given one.
    pub fn first_strategy(&self) -> Vec<EdgeId> {
        let vertices = (0..self.table.owners.len()).map(VertexId::new);
        let mut strategy: Vec<_> =
            vertices.map(|vertex| self.table.edges_from(vertex)[0]).collect();
        for (&vertex, &edge) in self.table.players.iter().zip(&self.first) {
            strategy[vertex] = edge;
        }
        strategy
    }

    pub(super) fn has_two_players(&self) -> bool {
        self.table.owners.contains(&Owner::Max) && self.table.owners.contains(&Owner::Min)
    }

    /// The numbers of a state's actions, in the order of its edges.
    pub(super) fn actions_at(&self, state: usize) -> Range<usize> {
        self.starts[state] as usize..self.starts[state + 1] as usize
    }

    pub(super) fn outcomes(&self, action: &FloatAction) -> (&'g [VertexId], &'g [f64]) {
        let places = action.outcomes.start as usize..action.outcomes.end as usize;
        (&self.table.targets[places.clone()], &self.table.odds[places])
    }

    #[inline]
    pub(super) fn worth(&self, action: &FloatAction, values: &[f64]) -> f64 {
        let (targets, odds) = self.outcomes(action);
        action.weight + action.discount * weighted_sum(targets, odds, values)
    }

    /// What a chance vertex is worth. A draw that comes back to it is made again.
    pub(super) fn mean(&self, vertex: VertexId, values: &[f64]) -> f64 {
        let (mut sum, mut leaves) = (0.0, 0.0);
        let places = self.table.row(vertex);
        for (&next, odds) in self.table.targets[places.clone()].iter().zip(&self.table.odds[places])
        {
            if next != vertex {
                (sum, leaves) = (sum + odds * values[next], leaves + odds);
            }
        }
        sum / leaves
    }
}

/// The edge that is marked `start`, or else the one with the best weight.
fn first_choice(vertex: VertexId, game: &Game, table: &DrawTable) -> EdgeId {
    let sign = if table.owners[vertex] == Owner::Max { 1.0 } else { -1.0 };
    let mut best = (f64::NEG_INFINITY, table.edges_from(vertex)[0]);
    for &edge in table.edges_from(vertex) {
        let appeal =
            if game.marks(edge).start { f64::INFINITY } else { sign * game.weight(edge).to_f64() };
        best = if appeal > best.0 { (appeal, edge) } else { best };
    }
    best.1
}

#[inline]
pub(super) fn weighted_sum(vertices: &[VertexId], factors: &[f64], values: &[f64]) -> f64 {
    vertices.iter().zip(factors).fold(0.0, |sum, (&vertex, factor)| sum + factor * values[vertex])
}
