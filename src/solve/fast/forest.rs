//! A basis in floats with its multipliers. As in `stepper::basis`, each vertex has one basis edge
//! of its own, its anchor, by which it hangs from a parent.

use super::arena::{Arena, Place};
use super::links::{Link, LinkSolver};

/// Two terms cancel if their sum is below this share of them.
pub(super) const CANCELS: f64 = 1e-11;

/// A walk ends once no more than this is left of its row.
const NEGLIGIBLE: f64 = 1e-24;

/// An anchor's part in the row of another edge.
#[derive(Clone, Copy, Debug)]
pub(super) struct Share {
    pub vertex: u32,
    /// The factor on the anchor's row, once that is scaled to have 1 at this vertex.
    pub amount: f64,
}

pub(super) struct Forest<'a> {
    pub arena: &'a Arena,
    pub links: Vec<Link>,
    /// For each anchor, 1 over the coefficient of its vertex in its row.
    pub scales: Vec<f64>,
    pub multipliers: Vec<f64>,
    /// The values, which are up to date only after [`Forest::settle`], since a repair does not need
    /// them.
    pub values: Vec<f64>,
    /// The row that was expressed last: first the path from its source, then that from its target.
    pub shares: Vec<Share>,
    from_source: usize,
    /// Where each vertex stands in `shares`. For a vertex that is not there, the entry is
    /// arbitrary.
    indices: Vec<u32>,
    pub link_solver: LinkSolver,
}

impl<'a> Forest<'a> {
    /// The strategy's own edges, whose multipliers are the objective's factors.
    pub fn of_strategy(arena: &'a Arena, strategy: &[Place], factors: &[f64]) -> Self {
        let anchors = strategy.iter().zip(0..).map(|(&place, v)| anchor(arena, place, v));
        let (links, scales) = anchors.unzip();
        Self {
            arena,
            links,
            scales,
            multipliers: factors.to_vec(),
            values: vec![0.0; strategy.len()],
            shares: Vec::new(),
            from_source: 0,
            indices: vec![0; strategy.len()],
            link_solver: LinkSolver::default(),
        }
    }

    pub fn settle(&mut self) {
        self.link_solver.settle(&self.links, &mut self.values);
    }

    /// Works out the values and the multipliers afresh, for the offsets of `strategy` times
    /// `factors`. What the objective asks of a vertex flows up to its cycle, and round it.
    pub fn aim(&mut self, strategy: &[Place], factors: &[f64]) {
        self.settle();
        let flows = &mut self.multipliers;
        flows.fill(0.0);
        for (vertex, &place) in strategy.iter().enumerate() {
            let (edge, factor) =
                (self.arena.edge(place), self.arena.signs[vertex] * factors[vertex]);
            flows[vertex] += factor;
            flows[edge.target as usize] -= factor * edge.discount;
        }
        let mut heads = self.link_solver.heads.iter().rev().peekable();
        for &vertex in self.link_solver.order.iter().rev() {
            let Link { mut parent, slope, .. } = self.links[vertex as usize];
            let Some((_, leak)) = heads.next_if(|(head, _)| *head == vertex) else {
                flows[parent as usize] += slope * flows[vertex as usize];
                continue;
            };
            flows[vertex as usize] /= leak;
            let mut flow = slope * flows[vertex as usize];
            while parent != vertex {
                flows[parent as usize] += flow;
                flow *= self.links[parent as usize].slope;
                parent = self.links[parent as usize].parent;
            }
        }
        for (flow, scale) in flows.iter_mut().zip(&self.scales) {
            *flow *= scale;
        }
    }

    /// The vertex whose anchor this edge is, if it is in the basis.
    pub fn anchored_by(&self, place: Place) -> Option<usize> {
        let edge = self.arena.edge(place);
        [edge.source as usize, edge.target as usize]
            .into_iter()
            .find(|&v| self.links[v].place == place)
    }

    /// Writes an edge's row as a sum of basis rows, into `shares`.
    pub fn express(&mut self, place: Place) {
        let edge = self.arena.edge(place);
        let sign = self.arena.signs[edge.source as usize];
        self.shares.clear();
        let met = self.walk(edge.source, sign, 0);
        self.from_source = self.shares.len();
        // A path that ends at a loop or a discount of 0 has a cycle with no gain.
        let is_root = |share: &&Share| self.links[share.vertex as usize].slope == 0.0;
        let root = self.shares.last().filter(is_root).map(|_| (self.from_source - 1, 0.0));
        let lap = root.or_else(|| self.close(met, 0));
        let met = self.walk(edge.target, -sign * edge.discount, 0);
        match (met, lap) {
            (Some((index, rest)), Some(lap)) if index < self.from_source => {
                self.join(index, rest, lap);
            }
            (Some((index, rest)), None) if index < self.from_source => self.overlay(index, rest),
            _ => drop(self.close(met, self.from_source)),
        }
    }

    /// Follows parents until it meets a share at index `first` or later. Returns that share's
    /// index, and the amount on arrival.
    #[inline(always)]
    fn walk(&mut self, mut vertex: u32, mut amount: f64, first: usize) -> Option<(usize, f64)> {
        while amount.abs() > NEGLIGIBLE {
            let index = self.indices[vertex as usize] as usize;
            if index >= first && self.shares.get(index).is_some_and(|share| share.vertex == vertex)
            {
                return Some((index, amount));
            }
            self.indices[vertex as usize] = self.shares.len() as u32;
            self.shares.push(Share { vertex, amount });
            let link = &self.links[vertex as usize];
            (vertex, amount) = (link.parent, amount * link.slope);
        }
        None
    }

    /// Closes a walk's cycle, where what is left after one lap goes round again and again. Returns
    /// the cycle's index and gain.
    fn close(&mut self, met: Option<(usize, f64)>, first: usize) -> Option<(usize, f64)> {
        let (entry, rest) = met.filter(|&(index, _)| index >= first)?;
        let gain = rest / self.shares[entry].amount;
        let laps = 1.0 / (1.0 - gain);
        for share in &mut self.shares[entry..] {
            share.amount *= laps;
        }
        Some((entry, gain))
    }

    /// Merges the second path into the first, which it has run into. From there on it is a multiple
    /// of the first.
    fn join(&mut self, index: usize, rest: f64, (entry, gain): (usize, f64)) {
        let laps = if index >= entry { 1.0 / (1.0 - gain) } else { 1.0 };
        let ratio = rest * laps / self.shares[index].amount;
        let mut scale = |indices: std::ops::Range<usize>, ratio: f64| {
            let factor = sum(1.0, ratio);
            for share in &mut self.shares[indices] {
                share.amount *= factor;
            }
        };
        scale(index..self.from_source, ratio);
        scale(entry.min(index)..index, ratio * gain);
    }

    /// Lays the second path over the first where the first faded out before its cycle, so that the
    /// second may go further.
    #[cold]
    fn overlay(&mut self, index: usize, rest: f64) {
        let first: Vec<_> = self.shares[index..self.from_source].to_vec();
        for share in &mut self.shares[index..self.from_source] {
            share.amount = 0.0;
        }
        let begin = self.shares.len();
        let met = self.walk(first[0].vertex, rest, begin);
        self.close(met, begin);
        for (at, Share { vertex, amount }) in (index..).zip(first) {
            let kept = &mut self.shares[self.indices[vertex as usize] as usize].amount;
            self.shares[at].amount = sum(amount, std::mem::take(kept));
        }
    }

    /// The factor on a share's anchor, as H writes that row.
    #[inline(always)]
    pub fn factor(&self, share: Share) -> f64 {
        share.amount * self.scales[share.vertex as usize]
    }

    /// The edge that was expressed last takes the place of the anchor at this index of `shares`.
    /// `turned` hears of each vertex that gets a new anchor, with its old and its new parent.
    pub fn exchange(&mut self, enters: Place, index: usize, mut turned: impl FnMut(u32, u32, u32)) {
        let leaves = self.shares[index];
        let mut multiplier = self.multipliers[leaves.vertex as usize] / self.factor(leaves);
        for &Share { vertex, amount } in &self.shares {
            self.multipliers[vertex as usize] -= multiplier * amount * self.scales[vertex as usize];
        }
        // The tree that hung from the leaving edge hangs from the new one: the path turns over.
        let edge = self.arena.edge(enters);
        let mut vertex = if index < self.from_source { edge.source } else { edge.target };
        let mut place = enters;
        loop {
            let (at, (link, scale)) = (vertex as usize, anchor(self.arena, place, vertex));
            let old = std::mem::replace(&mut self.links[at], link);
            self.scales[at] = scale;
            multiplier = std::mem::replace(&mut self.multipliers[at], multiplier);
            turned(vertex, old.parent, link.parent);
            if vertex == leaves.vertex {
                return;
            }
            (vertex, place) = (old.parent, old.place);
        }
    }
}

/// An edge as the anchor of one of its ends, and 1 over that end's coefficient in its row.
#[inline(always)]
pub(super) fn anchor(arena: &Arena, place: Place, end: u32) -> (Link, f64) {
    let edge = arena.edge(place);
    let sign = arena.signs[edge.source as usize];
    if edge.source != end {
        let slope = 1.0 / edge.discount;
        (Link { parent: edge.source, place, slope, constant: -edge.weight * slope }, -sign * slope)
    } else if edge.target == end || edge.discount == 0.0 {
        let laps = 1.0 / (1.0 - edge.discount);
        (Link { parent: end, place, slope: 0.0, constant: edge.weight * laps }, sign * laps)
    } else {
        (Link::forward(arena, place), sign)
    }
}

/// Adds two terms, and gives 0 if they nearly cancel. With one discount, paths often cancel
/// exactly, and what rounding leaves must not be pivoted on.
fn sum(a: f64, b: f64) -> f64 {
    if (a + b).abs() > CANCELS * a.abs() { a + b } else { 0.0 }
}
