//! The primal simplex method: from corner to corner. A pivot visits only the tree that moves.

use super::arena::{Arena, Place, TOLERANCE};
use super::bounds::Bounds;
use super::forest::{CANCELS, Forest};
use super::links::Link;
use crate::solve::stats::Setback;

const NONE: u32 = u32::MAX;

pub(super) struct Pivoter {
    /// A multiplier must be below this to count as negative.
    level: f64,
    bounds: Bounds,
    children: Children,
    /// The vertices that the last pivot moved.
    pub moved: Vec<u32>,
    queue: Vec<u32>,
    speeds: Vec<f64>,
    /// Every vertex whose anchor has a negative multiplier, and perhaps others.
    downhill: Vec<u32>,
    listed: Vec<bool>,
    /// For each anchor, how far the values go for each unit that its vertex does, as last adopted.
    lengths: Vec<f64>,
}

impl Pivoter {
    pub fn new(arena: &Arena, level: f64) -> Self {
        let n = arena.vertices().len();
        Self {
            level,
            bounds: Bounds::new(arena),
            children: Children::default(),
            moved: Vec::new(),
            queue: vec![NONE; n + 1],
            speeds: vec![0.0; n],
            downhill: Vec::new(),
            listed: vec![false; n],
            lengths: vec![1.0; n],
        }
    }

    /// Takes up a forest that has changed by other means than pivots.
    pub fn adopt(&mut self, forest: &Forest<'_>) {
        self.children.rebuild(&forest.links);
        self.lengths.fill(1.0);
        for &vertex in forest.link_solver.order.iter().rev() {
            let (at, Link { parent, slope, .. }) = (vertex as usize, forest.links[vertex as usize]);
            let squares = self.lengths[at];
            self.lengths[parent as usize] += slope * slope * squares;
            self.lengths[at] = squares.sqrt();
        }
        for vertex in forest.arena.vertices() {
            self.notice(forest, vertex as u32);
        }
    }

    /// Lists a vertex as downhill if its multiplier is negative. Call it whenever a multiplier
    /// changes.
    #[inline(always)]
    pub fn notice(&mut self, forest: &Forest<'_>, vertex: u32) {
        let at = vertex as usize;
        if forest.multipliers[at] < self.level && !std::mem::replace(&mut self.listed[at], true) {
            self.downhill.push(vertex);
        }
    }

    /// The edges whose rows mention a vertex.
    pub fn incident(&self, vertex: u32) -> impl Iterator<Item = Place> {
        [false, true].into_iter().flat_map(move |up| self.bounds.of(vertex, up)).map(|b| b.place)
    }

    /// Makes one pivot, unless the corner is optimal, and says whether it did.
    pub fn pivot(&mut self, forest: &mut Forest<'_>) -> Result<bool, Setback> {
        let Some(root) = self.price(forest) else { return Ok(false) };
        self.spread(forest, root);
        let Link { parent, slope, .. } = forest.links[root as usize];
        let up = forest.scales[root as usize] * (1.0 - slope * self.speeds[parent as usize]) > 0.0;
        let blocker = self.first_blocker(&forest.values, up);
        let distance = blocker.map_or(0.0, |(_, distance)| if up { distance } else { -distance });
        for &vertex in &self.moved {
            let speed = std::mem::take(&mut self.speeds[vertex as usize]);
            forest.values[vertex as usize] += distance * speed;
        }
        // The objective is never negative, so only rounding can leave the way open.
        let (enters, _) = blocker.ok_or(Setback::Rounding)?;
        forest.express(enters);
        let leaves = forest.shares.iter().position(|s| s.vertex == root && s.amount != 0.0);
        forest.exchange(enters, leaves.ok_or(Setback::Rounding)?, |vertex, old, new| {
            self.children.remove(vertex, old);
            self.children.add(vertex, new);
        });
        for share in &forest.shares {
            self.notice(forest, share.vertex);
        }
        Ok(true)
    }

    /// The vertex whose anchor leaves: the steepest way down among the latest that were noticed.
    fn price(&mut self, forest: &Forest<'_>) -> Option<u32> {
        const WINDOW: usize = 256;
        let (mut best, mut at, mut seen) = (None, self.downhill.len(), 0);
        let mut lowest = f64::INFINITY;
        while at > 0 && seen < WINDOW {
            at -= 1;
            let vertex = self.downhill[at];
            let multiplier = forest.multipliers[vertex as usize];
            if multiplier < self.level {
                seen += 1;
                let key = multiplier / self.lengths[vertex as usize];
                if key < lowest {
                    (best, lowest) = (Some(vertex), key);
                }
            } else {
                self.listed[self.downhill.swap_remove(at) as usize] = false;
            }
        }
        best
    }

    /// Finds the tree that hangs from `root`, and how fast each of its values follows the root's.
    ///
    /// A loop over each vertex's children would end unpredictably, which costs more than its work.
    /// So each vertex queues its first child and its next sibling, with no branch.
    fn spread(&mut self, forest: &Forest<'_>, root: u32) {
        let Self { children, moved, speeds, queue, .. } = self;
        let parent = forest.links[root as usize].parent;
        children.remove(root, parent);
        (queue[0], queue[1], speeds[root as usize]) = (root, children.first[root as usize], 1.0);
        let (mut done, mut end) = (1, 1 + usize::from(queue[1] != NONE));
        while done < end {
            let vertex = queue[done] as usize;
            let link = &forest.links[vertex];
            speeds[vertex] = link.slope * speeds[link.parent as usize];
            for next in [children.first[vertex], children.siblings[vertex][1]] {
                queue[end] = next;
                end += usize::from(next != NONE);
            }
            done += 1;
        }
        children.add(root, parent);
        moved.clear();
        moved.extend_from_slice(&queue[..end]);
    }

    /// The edge that turns sharp first, and how far the root has moved by then. Slopes are
    /// positive, so the whole tree moves one way, and only its bounds on that side can block it.
    fn first_blocker(&mut self, values: &[f64], up: bool) -> Option<(Place, f64)> {
        let sign = if up { 1.0 } else { -1.0 };
        let (mut first, mut nearest) = (None, f64::MAX);
        for (vertex, bound) in self.bounds.of_all(&self.moved, up) {
            let (value, speed) = (values[vertex as usize], self.speeds[vertex as usize]);
            let room = sign * (bound.at(values) - value);
            // In WebAssembly, `max` is a call.
            let room = if room > 0.0 { room } else { 0.0 };
            let rate = speed - bound.slope * self.speeds[bound.parent as usize];
            // A little extra room makes the steeper of two near ties win, as in Harris's test.
            let padded = room + TOLERANCE * value.abs();
            if padded < nearest * (rate - CANCELS * speed) {
                nearest = padded / rate;
                first = Some((bound.place, room / rate));
            }
        }
        first
    }
}

/// The vertices that hang from each vertex, as doubly linked lists.
#[derive(Default)]
struct Children {
    first: Vec<u32>,
    /// Each vertex's previous and next sibling.
    siblings: Vec<[u32; 2]>,
}

impl Children {
    fn rebuild(&mut self, links: &[Link]) {
        self.first.clear();
        self.first.resize(links.len(), NONE);
        self.siblings.resize(links.len(), [NONE; 2]);
        for (vertex, link) in (0..).zip(links) {
            self.add(vertex, link.parent);
        }
    }

    #[inline(always)]
    fn add(&mut self, vertex: u32, parent: u32) {
        let after = std::mem::replace(&mut self.first[parent as usize], vertex);
        self.siblings[vertex as usize] = [NONE, after];
        if after != NONE {
            self.siblings[after as usize][0] = vertex;
        }
    }

    fn remove(&mut self, vertex: u32, parent: u32) {
        let [before, after] = self.siblings[vertex as usize];
        match before {
            NONE => self.first[parent as usize] = after,
            _ => self.siblings[before as usize][1] = after,
        }
        if after != NONE {
            self.siblings[after as usize][0] = before;
        }
    }
}
