//! A basis of a game with no chance, held as trees, so that its linear algebra needs no matrix.
//!
//! Ignoring direction, each component of a basis is a tree and one more edge. So every vertex can
//! be given one basis edge of its own, its *anchor*, which fixes its value from that of the
//! anchor's other end, its *parent*. Following parents always ends in a cycle.

use std::collections::{BTreeMap, HashMap};

use super::inequations::{Inequations, Row};
use crate::game::{EdgeId, VertexId};
use crate::number::Fraction;

/// n edges with independent rows.
#[derive(Clone, Debug)]
pub(super) struct Trees {
    h: Inequations,
    anchors: Vec<EdgeId>,
}

impl Trees {
    /// A joint strategy's own edges, which are always a basis as every discount is below 1.
    pub fn of_strategy(h: &Inequations, strategy: &[EdgeId]) -> Self {
        Self { h: h.clone(), anchors: strategy.to_vec() }
    }

    /// Arranges n distinct edges as a basis, in O(n + m). The error is a vertex that they do not fix.
    pub fn new(h: &Inequations, edges: &[EdgeId]) -> Result<Self, VertexId> {
        let basis = Self { h: h.clone(), anchors: assign_anchors(h, edges)? };
        let (_, cycles) = basis.trees_and_cycles();
        match cycles.iter().find(|cycle| basis.gain(cycle) == Fraction::ONE) {
            Some(cycle) => Err(cycle[0]),
            None => Ok(basis),
        }
    }

    /// The basis's edges, in no particular order.
    pub fn edges(&self) -> &[EdgeId] {
        &self.anchors
    }

    pub fn contains(&self, edge: EdgeId) -> bool {
        self.anchored_by(edge).is_some()
    }

    /// The valuation that makes every basis edge sharp, in O(n).
    pub fn values(&self) -> Vec<Fraction> {
        let from_parent = |vertex: VertexId, parent_value: &Fraction| {
            let row = &self.h.rows[self.anchors[vertex]];
            let (own, other) = row.seen_from(vertex);
            (&row.bound - &(other * parent_value)) / own
        };
        let mut values = vec![Fraction::ZERO; self.anchors.len()];
        let (order, cycles) = self.trees_and_cycles();
        for cycle in &cycles {
            // Once around the cycle, x = constant + gain·x.
            let constant = cycle.iter().rev().fold(Fraction::ZERO, |x, &v| from_parent(v, &x));
            values[cycle[0]] = constant / &(Fraction::ONE - &self.gain(cycle));
        }
        for vertex in order {
            values[vertex] = from_parent(vertex, &values[self.parent(vertex)]);
        }
        values
    }

    /// The speed of each value when `leaving` goes slack, and the vertices that move. Only the tree
    /// that hangs from it is visited.
    pub fn direction(&self, leaving: EdgeId) -> (Vec<Fraction>, Vec<VertexId>) {
        let mut speeds = vec![Fraction::ZERO; self.anchors.len()];
        let mut moving = Vec::from_iter(self.anchored_by(leaving));
        for &root in &moving {
            speeds[root] = Fraction::ONE;
        }
        let mut done = 0;
        while let Some(&vertex) = moving.get(done) {
            done += 1;
            for &edge in &self.h.incident[vertex] {
                let child = self.h.rows[edge].other_end(vertex);
                if edge != leaving && child != vertex && self.anchors[child] == edge {
                    speeds[child] = self.slope(child) * &speeds[vertex];
                    moving.push(child);
                }
            }
        }
        let rate = self.h.rows[leaving].times(&speeds);
        for &vertex in &moving {
            speeds[vertex] = &speeds[vertex] / &rate;
        }
        (speeds, moving)
    }

    /// The row of `edge` as a sum of basis rows: the factors that are not 0.
    /// Only the paths from its two ends to their cycles are visited.
    pub fn express(&self, edge: EdgeId) -> BTreeMap<EdgeId, Fraction> {
        let row = &self.h.rows[edge];
        let mut factors = BTreeMap::new();
        for &(end, ref coefficient) in &row.terms {
            for (anchor, share) in self.express_unit(end) {
                factors.entry(anchor).or_insert(Fraction::ZERO).add_product(coefficient, &share);
            }
        }
        factors.retain(|_, factor| !factor.is_zero());
        factors
    }

    /// Swaps one edge for another, whose offset must change along `direction(leaves)`. `moving`
    /// lists the vertices that move in that direction.
    pub fn exchange(&mut self, enters: EdgeId, leaves: EdgeId, moving: &[VertexId]) {
        // The tree that hung from `leaves` now hangs from `enters`: the path between turns over.
        let [source, target] = self.h.rows[enters].ends();
        let mut vertex = if moving.contains(&source) { source } else { target };
        let mut anchor = enters;
        while anchor != leaves {
            let parent = self.parent(vertex);
            anchor = std::mem::replace(&mut self.anchors[vertex], anchor);
            vertex = parent;
        }
    }

    fn anchored_by(&self, edge: EdgeId) -> Option<VertexId> {
        self.h.rows[edge].ends().into_iter().find(|&end| self.anchors[end] == edge)
    }

    fn parent(&self, vertex: VertexId) -> VertexId {
        self.h.rows[self.anchors[vertex]].other_end(vertex)
    }

    /// How far a vertex's value moves for each unit that its parent's does.
    fn slope(&self, vertex: VertexId) -> Fraction {
        let (own, other) = self.h.rows[self.anchors[vertex]].seen_from(vertex);
        -other.clone() / own
    }

    /// The product of the slopes around a cycle. The rows are dependent exactly if it is 1.
    fn gain(&self, cycle: &[VertexId]) -> Fraction {
        cycle.iter().fold(Fraction::ONE, |gain, &v| gain * &self.slope(v))
    }

    /// The unit vector at `start` as a sum of basis rows.
    fn express_unit(&self, start: VertexId) -> Vec<(EdgeId, Fraction)> {
        let mut shares = Vec::new();
        let mut passed = HashMap::new();
        let (mut vertex, mut rest) = (start, Fraction::ONE);
        let (entry, gain) = loop {
            if let Some((entry, rest_then)) = passed.insert(vertex, (shares.len(), rest.clone())) {
                break (entry, rest / &rest_then);
            }
            let anchor = self.anchors[vertex];
            let (own, _) = self.h.rows[anchor].seen_from(vertex);
            shares.push((anchor, &rest / own));
            rest *= self.slope(vertex);
            vertex = self.parent(vertex);
        };
        // What is left after one lap goes round again and again: a geometric series.
        let lap = Fraction::ONE - &gain;
        for (_, share) in &mut shares[entry..] {
            *share = &*share / &lap;
        }
        shares
    }

    /// Returns every vertex but the first of each cycle, with parents before children, and the
    /// cycles.
    fn trees_and_cycles(&self) -> (Vec<VertexId>, Vec<Vec<VertexId>>) {
        let mut seen = vec![false; self.anchors.len()];
        let (mut order, mut cycles) = (Vec::new(), Vec::new());
        for mut vertex in self.h.vertices() {
            let mut path = Vec::new();
            while !std::mem::replace(&mut seen[vertex], true) {
                path.push(vertex);
                vertex = self.parent(vertex);
            }
            if let Some(entry) = path.iter().position(|&passed| passed == vertex) {
                cycles.push(path[entry..].to_vec());
                path.remove(entry);
            }
            order.extend(path.into_iter().rev());
        }
        (order, cycles)
    }
}

/// A row with one entry, as of a loop or an edge with discount 0, has its source at both ends and 0
/// as its second coefficient. So to a basis it is a cycle like any other.
impl Row {
    fn ends(&self) -> [VertexId; 2] {
        [self.source(), self.terms.get(1).map_or(self.source(), |term| term.0)]
    }

    /// The end opposite to `vertex`.
    fn other_end(&self, vertex: VertexId) -> VertexId {
        self.ends()[usize::from(self.source() == vertex)]
    }

    /// The coefficients at `vertex` and at the other end.
    fn seen_from(&self, vertex: VertexId) -> (&Fraction, &Fraction) {
        static NONE: Fraction = Fraction::ZERO;
        let (first, second) = (&self.terms[0].1, self.terms.get(1).map_or(&NONE, |term| &term.1));
        if self.source() == vertex { (first, second) } else { (second, first) }
    }
}

/// Gives each vertex one of n edges: leaves are peeled off first, and what remains is cycles.
fn assign_anchors(h: &Inequations, edges: &[EdgeId]) -> Result<Vec<EdgeId>, VertexId> {
    let mut free = vec![false; h.rows.len()];
    let mut degree = vec![0usize; edges.len()];
    for &edge in edges {
        free[edge] = true;
        for end in h.rows[edge].ends() {
            degree[end] += 1;
        }
    }
    let mut anchors = vec![None; edges.len()];
    let mut leaves: Vec<_> = h.vertices().filter(|&v| degree[v] <= 1).collect();
    let mut others = h.vertices();
    while let Some(vertex) = leaves.pop().or_else(|| others.next()) {
        if anchors[vertex].is_some() {
            continue;
        }
        let edge = h.incident[vertex].iter().copied().find(|&edge| free[edge]);
        let edge = edge.ok_or(vertex)?;
        (free[edge], anchors[vertex]) = (false, Some(edge));
        let parent = h.rows[edge].other_end(vertex);
        degree[parent] -= 1;
        if degree[parent] <= 1 {
            leaves.push(parent);
        }
    }
    Ok(anchors.into_iter().flatten().collect())
}
