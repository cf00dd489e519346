//! The players' vertices at which the draws from each chance vertex end.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::draw_table::{DrawEnds, DrawTable};
use super::graph::Game;
use super::id::VertexId;
use crate::number::Fraction;

impl Game {
    /// Where the draws from each chance vertex end. This is worked out on first use, and can take
    /// long where many draws lead to draws, so the solvers for large games do without it.
    pub(crate) fn draw_ends(&self) -> Arc<DrawEnds> {
        let known = |table: &DrawTable| table.ends.get_or_init(|| fold(self, table).into()).clone();
        self.draw_table().map(known).unwrap_or_default()
    }
}

/// Takes the chance vertices out of each other's sums, one by one.
fn fold(game: &Game, table: &DrawTable) -> DrawEnds {
    let mut sums = BTreeMap::<VertexId, BTreeMap<VertexId, Fraction>>::new();
    for vertex in table.chance_vertices() {
        for (next, odds) in game.draws_at(vertex).filter(|(_, odds)| !odds.is_zero()) {
            sums.entry(vertex)
                .or_default()
                .entry(next)
                .or_default()
                .add_product(odds, &Fraction::ONE);
        }
    }
    for &vertex in &table.nested {
        let mut own = sums.remove(&vertex).unwrap_or_default();
        // A draw that comes back is made again, until it does not.
        let leaves = Fraction::ONE - &own.remove(&vertex).unwrap_or_default();
        for odds in own.values_mut() {
            *odds = &*odds / &leaves;
        }
        for other in sums.values_mut() {
            let Some(by_way_of) = other.remove(&vertex) else { continue };
            for (&next, odds) in &own {
                other.entry(next).or_default().add_product(&by_way_of, odds);
            }
        }
        sums.insert(vertex, own);
    }
    sums.into_iter().map(|(vertex, ends)| (vertex, ends.into_iter().collect())).collect()
}
