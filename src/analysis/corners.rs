//! Every corner of H, found by walking from one to its neighbours.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use crate::game::EdgeId;
use crate::number::Fraction;
use crate::solve::{Exchange, Inequations, ObjectiveImprovement, Position, Simplex};

/// A point where n independent edges are sharp, and none is violated.
#[derive(Clone, Debug)]
pub(crate) struct Corner {
    pub values: Vec<Fraction>,
    pub offsets: Vec<Fraction>,
    sharp: Vec<EdgeId>,
    /// The bases of the corner. There is more than one only in a game that is not sharp.
    pub bases: Vec<CornerBasis>,
}

#[derive(Clone, Debug)]
pub(crate) struct CornerBasis {
    pub edges: Vec<EdgeId>,
    /// The other corners that one change to this basis reaches, by their places in the list.
    pub neighbours: Vec<usize>,
}

impl Corner {
    pub fn sharp(&self) -> Vec<EdgeId> {
        self.sharp.clone()
    }
}

pub(crate) struct Corners {
    pub found: Vec<Corner>,
    /// Whether all corners were found before the limit on bases was reached.
    pub complete: bool,
}

/// Visits up to `most_bases` bases. The bases of all corners are connected by single changes.
pub(crate) fn corners(h: &Inequations, most_bases: usize) -> Corners {
    let strategy: Vec<_> = h.moves.iter().map(|moves| moves[0]).collect();
    let first = ObjectiveImprovement::optimum(Simplex::at_strategy(h, &strategy)).position().basis;
    let mut waiting = BTreeSet::from([first]);
    // For each visited basis: its corner, and the bases next to it.
    let mut visited = BTreeMap::<Vec<EdgeId>, (usize, Vec<Vec<EdgeId>>)>::new();
    let (mut found, mut numbers) = (Vec::new(), HashMap::new());
    while let Some(basis) = waiting.pop_first().filter(|_| visited.len() < most_bases) {
        // No objective is needed, and without one no multipliers are worked out.
        let Ok(state) = Simplex::at(h, &Position::new(&basis, &[])) else { continue };
        let next: Vec<_> = exchanges(&state).map(|exchange| exchanged(&basis, exchange)).collect();
        waiting.extend(next.iter().filter(|next| !visited.contains_key(*next)).cloned());
        let Simplex { values, offsets, .. } = state;
        let number = *numbers.entry(values.clone()).or_insert_with(|| {
            let sharp = h.edges().filter(|&edge| offsets[edge].is_zero()).collect();
            found.push(Corner { values, offsets, sharp, bases: Vec::new() });
            found.len() - 1
        });
        visited.insert(basis, (number, next));
    }
    let mut complete = true;
    for (edges, (number, next)) in &visited {
        complete &= next.iter().all(|basis| visited.contains_key(basis));
        let others = next.iter().filter_map(|basis| Some(visited.get(basis)?.0));
        let neighbours = others.filter(|other| other != number).collect();
        found[*number].bases.push(CornerBasis { edges: edges.clone(), neighbours });
    }
    Corners { found, complete }
}

/// The single basis changes that lead to a corner: along an edge of the polytope, or to another
/// basis of the same corner.
fn exchanges(state: &Simplex) -> impl Iterator<Item = Exchange> {
    let along = state.basis.edges().iter().flat_map(|&leaves| {
        let mut blockers = state.blockers(leaves);
        let nearest = blockers.iter().map(|blocker| blocker.distance.clone()).min();
        blockers.retain(|b| Some(&b.distance) == nearest.as_ref() && b.distance.is_positive());
        blockers.into_iter().map(move |blocker| Exchange { enters: blocker.edge, leaves })
    });
    let spare = state.h.edges().filter(|&e| state.offsets[e].is_zero() && !state.basis.contains(e));
    along.chain(spare.flat_map(|enters| {
        state.basis.express(enters).into_keys().map(move |leaves| Exchange { enters, leaves })
    }))
}

fn exchanged(basis: &[EdgeId], Exchange { enters, leaves }: Exchange) -> Vec<EdgeId> {
    let mut basis: Vec<_> = basis.iter().map(|&e| if e == leaves { enters } else { e }).collect();
    basis.sort_unstable();
    basis
}
