//! The dual simplex method: from a basis with no negative multiplier to the objective's optimum.
//!
//! A repair walks only the two paths from the entering edge to their cycles, which also give its
//! offset. So values are worked out once a round, and not for each tree that moves.

use super::arena::Place;
use super::forest::Forest;
use super::objective::TOLERANCE;
use crate::solve::counts::{Counts, Setback};
use crate::solve::progress::{Stage, Watch};

/// Repairs until no edge is violated. The values are then up to date.
pub(super) fn repair_all(
    forest: &mut Forest<'_>,
    counts: &mut Counts,
    watch: &mut Watch<'_>,
) -> Result<(), Setback> {
    let (arena, mut violated) = (forest.arena, Vec::new());
    let most = counts.repairs + arena.patience();
    loop {
        forest.settle();
        violated.clear();
        for vertex in arena.vertices() {
            let (place, worth) = arena.best(vertex, &forest.values);
            let value = forest.values[vertex];
            let depth = arena.signs[vertex] * (worth - value);
            if depth > TOLERANCE * (value.abs() + arena.edge(place).size(&forest.values)) {
                // Positive floats are in the order of their bits, so this sorts the deepest first.
                violated.push(u64::from(!(depth as f32).to_bits()) << 32 | u64::from(place));
            }
        }
        watch.tell_open(Stage::Repairing, violated.len(), arena.vertices().len());
        violated.sort_unstable();
        let made = violated.iter().filter(|&&key| repair(forest, key as Place)).count();
        counts.repairs += made;
        if made == 0 {
            return Ok(());
        }
        if counts.repairs > most {
            return Err(Setback::Rounding);
        }
    }
}

/// Lets an edge enter if it is still violated, and says whether it did.
fn repair(forest: &mut Forest<'_>, enters: Place) -> bool {
    forest.express(enters);
    let edge = forest.arena.edge(enters);
    let mut offset = -forest.arena.signs[edge.source as usize] * edge.weight;
    let mut size = offset.abs();
    // The least ratio of a multiplier to its factor, kept as the two, which saves the divisions.
    let (mut leaves, mut least) = (None, (1.0, 0.0));
    for (slot, &share) in forest.shares.iter().enumerate() {
        let term = share.amount * forest.links[share.vertex as usize].constant;
        (offset, size) = (offset + term, size + term.abs());
        let factor = forest.factor(share);
        let multiplier = forest.multipliers[share.vertex as usize].abs() + 1e-12;
        if multiplier * least.1 < least.0 * factor {
            (leaves, least) = (Some(slot), (multiplier, factor));
        }
    }
    let leaves = leaves.filter(|_| offset < -TOLERANCE * size);
    leaves.inspect(|&slot| forest.exchange(enters, slot, |_, _, _| ())).is_some()
}
