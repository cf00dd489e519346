//! The dual simplex method: from a basis with no negative multiplier to the objective's optimum.
//!
//! A repair walks only the two paths from the entering edge to their cycles, which also give its
//! offset. So values are worked out once a round, and not for each tree that moves.

use super::arena::{Place, TOLERANCE};
use super::forest::Forest;
use crate::solve::progress::{Monitor, Phase};
use crate::solve::stats::{Counts, Setback};

/// About how many edges can be priced in the time of one repair.
const EDGES_A_REPAIR: usize = 200;

/// Repairs until no edge is violated. The values are then up to date.
///
/// A round lets in the deepest violation at each vertex, the deepest of those first. Where pricing
/// every edge would cost more than the last round's repairs did, only the edges that have had the
/// smallest offset before are priced, until none of those is violated.
pub(super) fn repair_all(
    forest: &mut Forest<'_>,
    counts: &mut Counts,
    monitor: &mut Monitor<'_>,
) -> Result<(), Setback> {
    let (arena, mut violated) = (forest.arena, Vec::new());
    let most = counts.repairs + arena.patience();
    let is_dense = arena.edges.len() > 16 * arena.vertices().len();
    let (mut shortlist, mut listed) = (Vec::new(), vec![false; arena.edges.len()]);
    let mut prices_all = true;
    loop {
        forest.settle();
        violated.clear();
        if prices_all {
            for vertex in arena.vertices() {
                let (place, _) = arena.best(vertex, &forest.values);
                violated.extend(violation(forest, place));
                if is_dense && !std::mem::replace(&mut listed[place as usize], true) {
                    shortlist.push(place);
                }
            }
            monitor.tell_open(Phase::Repairing, violated.len(), arena.vertices().len())?;
        } else {
            violated.extend(shortlist.iter().filter_map(|&place| violation(forest, place)));
        }
        violated.sort_unstable();
        let made = violated.iter().filter(|&&key| repair(forest, key as Place)).count();
        counts.repairs += made;
        if made == 0 && prices_all {
            return Ok(());
        }
        if counts.repairs > most {
            return Err(Setback::Rounding);
        }
        prices_all = !is_dense || made == 0 || made * EDGES_A_REPAIR > arena.edges.len();
    }
}

/// If an edge is violated, a key that sorts the deepest first and ends with its place.
#[inline(always)]
fn violation(forest: &Forest<'_>, place: Place) -> Option<u64> {
    let (edge, values) = (forest.arena.edge(place), &forest.values);
    let value = values[edge.source as usize];
    let depth = forest.arena.signs[edge.source as usize] * (edge.worth(values) - value);
    // Positive floats are in the order of their bits.
    (depth > TOLERANCE * (value.abs() + edge.size(values)))
        .then(|| !depth.to_bits() >> 32 << 32 | u64::from(place))
}

/// Lets an edge enter if it is still violated, and says whether it did.
fn repair(forest: &mut Forest<'_>, enters: Place) -> bool {
    forest.express(enters);
    let edge = forest.arena.edge(enters);
    let mut offset = -forest.arena.signs[edge.source as usize] * edge.weight;
    let mut size = offset.abs();
    for share in &forest.shares {
        let term = share.amount * forest.links[share.vertex as usize].constant;
        (offset, size) = (offset + term, size + term.abs());
    }
    // In a large game, most edges of a round have been mended by the repairs before them.
    let is_violated = offset < -TOLERANCE * size;
    if !is_violated {
        return false;
    }
    // The least ratio of a multiplier to its factor, kept as the two, which saves the divisions.
    let (mut leaves, mut least) = (None, (1.0, 0.0));
    for (index, &share) in forest.shares.iter().enumerate() {
        let factor = forest.factor(share);
        let multiplier = forest.multipliers[share.vertex as usize].abs() + 1e-12;
        if multiplier * least.1 < least.0 * factor {
            (leaves, least) = (Some(index), (multiplier, factor));
        }
    }
    leaves.inspect(|&index| forest.exchange(enters, index, |_, _, _| ())).is_some()
}
