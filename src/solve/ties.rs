//! Breaks ties as if the game were sharp.
//!
//! The k-th edge outside the first corner is relaxed by εᵏ, for a symbolic ε > 0 that is smaller
//! than any number. In the relaxed game no corner has more than n sharp edges, so every pivot
//! gains, and the theorem of §5.3 applies. The terms in ε are worked out only when real numbers tie.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use super::simplex::{Blocker, Simplex};
use crate::game::EdgeId;
use crate::number::Number;

/// The relaxation that belongs to one first corner.
#[derive(Clone, Debug)]
pub(crate) struct TieBreak {
    relaxed: Vec<bool>,
}

/// A polynomial in ε, by the edge that each power belongs to. Earlier edges weigh more.
type Infinitesimal<N> = BTreeMap<EdgeId, N>;

impl TieBreak {
    pub fn from_corner<N: Number>(corner: &Simplex<'_, N>) -> Self {
        Self { relaxed: corner.h.edges().map(|edge| !corner.basis.contains(edge)).collect() }
    }

    /// The order of two edges' offsets in the relaxed game.
    pub fn compare_offsets<N: Number>(
        &self,
        at: &Simplex<'_, N>,
        a: EdgeId,
        b: EdgeId,
    ) -> Ordering {
        let part = |edge| self.offset_part(at, edge, &N::ONE);
        at.offsets[a].compare(&at.offsets[b]).then_with(|| compare(&part(a), &part(b)))
    }

    /// The edge that enters when `leaving` goes slack: the first in the way, if any is.
    pub fn first_blocker<N: Number>(
        &self,
        at: &Simplex<'_, N>,
        leaving: EdgeId,
    ) -> Option<Blocker<N>> {
        let mut blockers = at.blockers(leaving);
        let distances = blockers.iter().map(|blocker| &blocker.distance);
        let nearest = distances.min_by(|a, b| a.compare(b))?.clone();
        blockers.retain(|blocker| blocker.distance.compare(&nearest).is_eq());
        let part = |blocker: &Blocker<N>| self.offset_part(at, blocker.edge, &blocker.rate);
        blockers.into_iter().min_by(|a, b| compare(&part(a), &part(b)))
    }

    /// The terms in ε of an edge's offset, over `divisor`: its own relaxation, less what it
    /// inherits from the basis edges that its row is made of.
    fn offset_part<N: Number>(
        &self,
        at: &Simplex<'_, N>,
        edge: EdgeId,
        divisor: &N,
    ) -> Infinitesimal<N> {
        if at.basis.contains(edge) {
            return Infinitesimal::new();
        }
        let inherited = at.basis.express(edge).into_iter().map(|(e, factor)| (e, -factor));
        inherited
            .chain([(edge, N::ONE)])
            .filter(|&(edge, _)| self.relaxed[edge])
            .map(|(edge, factor)| (edge, factor / divisor))
            .collect()
    }
}

fn compare<N: Number>(a: &Infinitesimal<N>, b: &Infinitesimal<N>) -> Ordering {
    let zero = N::ZERO;
    let powers: BTreeSet<_> = a.keys().chain(b.keys()).collect();
    let by_power = |power| a.get(power).unwrap_or(&zero).compare(b.get(power).unwrap_or(&zero));
    powers.into_iter().map(by_power).find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
}
