//! A game in floats, with the edges of each vertex side by side.

use std::ops::Range;

use crate::game::{EdgeId, Game, Player};

/// The share of a value below which an offset is taken for rounding.
pub(super) const TOLERANCE: f64 = 1e-13;

/// The number of an edge in an [`Arena`], which is not its number in the file.
pub(super) type Place = u32;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct FloatEdge {
    pub source: u32,
    pub target: u32,
    pub weight: f64,
    pub discount: f64,
}

impl FloatEdge {
    #[inline(always)]
    pub fn worth(&self, values: &[f64]) -> f64 {
        self.weight + self.discount * values[self.target as usize]
    }

    /// The size of the terms of [`FloatEdge::worth`], to which its rounding error is in proportion.
    #[inline(always)]
    pub fn size(&self, values: &[f64]) -> f64 {
        self.weight.abs() + self.discount * values[self.target as usize].abs()
    }
}

#[derive(Clone, Debug)]
pub(in crate::solve) struct Arena {
    pub(super) edges: Vec<FloatEdge>,
    /// Each vertex's sign: 1 for Max and −1 for Min.
    pub(super) signs: Vec<f64>,
    /// Where each vertex's edges begin, and then where the last end.
    starts: Vec<Place>,
    ids: Vec<EdgeId>,
}

impl Arena {
    pub fn new(game: &Game) -> Self {
        Self::with_weights(game, |edge| game.weight(edge).to_f64())
    }

    /// The game in floats, with these weights. Numbers that would make a value overflow are cut
    /// down, and the certificate notices if that matters.
    pub fn with_weights(game: &Game, weight: impl Fn(EdgeId) -> f64) -> Self {
        const HEAVIEST: f64 = 1e280;
        let mut starts = vec![0; game.vertices().len() + 1];
        for edge in game.edges() {
            starts[game.source(edge).index() + 1] += 1;
        }
        for vertex in 1..starts.len() {
            starts[vertex] += starts[vertex - 1];
        }
        let (mut ids, mut free) = (vec![EdgeId::new(0); game.edges().len()], starts.clone());
        for edge in game.edges() {
            let place = &mut free[game.source(edge)];
            ids[*place as usize] = edge;
            *place += 1;
        }
        let edge = |&id: &EdgeId| FloatEdge {
            source: game.source(id).index() as u32,
            target: game.target(id).index() as u32,
            weight: weight(id).clamp(-HEAVIEST, HEAVIEST),
            discount: game.discount(id).to_f64().min(1.0 - f64::EPSILON),
        };
        let signs = game.vertices().map(|vertex| sign(game.owner(vertex))).collect();
        Self { edges: ids.iter().map(edge).collect(), signs, starts, ids }
    }

    /// At each vertex, the edge whose weight is best for its owner.
    pub fn best_weights(&self) -> Vec<EdgeId> {
        let zeros = vec![0.0; self.signs.len()];
        self.vertices().map(|vertex| self.id(self.best(vertex, &zeros).0)).collect()
    }

    pub(super) fn vertices(&self) -> Range<usize> {
        0..self.signs.len()
    }

    #[inline(always)]
    pub(super) fn moves(&self, vertex: usize) -> Range<Place> {
        self.starts[vertex]..self.starts[vertex + 1]
    }

    pub(super) fn edge(&self, place: Place) -> &FloatEdge {
        &self.edges[place as usize]
    }

    pub(super) fn id(&self, place: Place) -> EdgeId {
        self.ids[place as usize]
    }

    pub(super) fn places(&self, strategy: &[EdgeId]) -> Vec<Place> {
        let place = |(vertex, edge)| {
            let Range { start, end } = self.moves(vertex);
            start + self.ids[start as usize..end as usize].partition_point(|id| id < edge) as Place
        };
        strategy.iter().enumerate().map(place).collect()
    }

    /// The reverse of [`Arena::places`].
    pub(super) fn store(&self, places: impl Iterator<Item = Place>, strategy: &mut [EdgeId]) {
        for (edge, place) in strategy.iter_mut().zip(places) {
            *edge = self.id(place);
        }
    }

    /// The edge with the smallest offset at a vertex, and what it is worth.
    #[inline(always)]
    pub(super) fn best(&self, vertex: usize, values: &[f64]) -> (Place, f64) {
        let (Range { start, end }, sign) = (self.moves(vertex), self.signs[vertex]);
        let (mut best, mut most) = (start, f64::NEG_INFINITY);
        for (place, edge) in (start..).zip(&self.edges[start as usize..end as usize]) {
            let gain = sign * edge.worth(values);
            best = if gain > most { place } else { best };
            most = if gain > most { gain } else { most };
        }
        (best, sign * most)
    }

    /// Whether an edge is better for its owner than `kept` by more than rounding explains.
    #[inline(always)]
    pub(super) fn beats(&self, place: Place, kept: Place, values: &[f64], tolerance: f64) -> bool {
        let (new, old) = (self.edge(place), self.edge(kept));
        let gain = self.signs[new.source as usize] * (new.worth(values) - old.worth(values));
        gain > tolerance * (new.size(values) + old.size(values))
    }

    /// The most steps that a run may take: floats can go in circles.
    pub(super) fn patience(&self) -> usize {
        1000 + 50 * (self.signs.len() + self.edges.len())
    }
}

pub(super) fn sign(player: Player) -> f64 {
    if player == Player::Max { 1.0 } else { -1.0 }
}

/// The mixing step of SplitMix64.
pub(super) fn scramble(number: u32) -> u64 {
    let mut bits = (u64::from(number) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}
