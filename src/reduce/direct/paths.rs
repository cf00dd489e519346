//! The plays of a pair of strategies that end by giving up, and their order by priorities.

use std::cmp::Ordering;

use super::graph::{NONE, RankedGraph, Side};

/// One vertex's place in the tree of plays.
#[derive(Clone, Copy)]
struct PathNode {
    parent: u32,
    /// The vertex's depth in the tree, or [`NONE`] if its play has no end.
    depth: u32,
    /// An ancestor, such that any other is a logarithmic number of jumps and steps away.
    jump: u32,
    /// The highest vertex from here up to `jump`, which is left out.
    jump_top: u32,
    /// The highest vertex of the whole play.
    top: u32,
}

/// A tree with a node for each vertex, and a root for the play that is given up at once.
pub(super) struct Paths {
    nodes: Vec<PathNode>,
}

impl Paths {
    const ENDLESS: PathNode = PathNode { parent: NONE, depth: NONE, jump: 0, jump_top: 0, top: 0 };

    /// Builds the tree. `next` gives each vertex's successor, where the number of vertices stands
    /// for the root.
    pub fn new(vertices: u32, next: impl Fn(u32) -> u32) -> Self {
        let mut nodes = vec![Self::ENDLESS; vertices as usize];
        nodes.push(PathNode { parent: vertices, depth: 0, jump: vertices, ..Self::ENDLESS });
        let mut play = Vec::new();
        for mut vertex in 0..vertices {
            while nodes[vertex as usize].parent == NONE {
                play.push(vertex);
                nodes[vertex as usize].parent = next(vertex);
                vertex = nodes[vertex as usize].parent;
            }
            if nodes[vertex as usize].depth == NONE {
                play.clear();
            }
            while let Some(child) = play.pop() {
                let parent = nodes[child as usize].parent;
                let above = nodes[parent as usize];
                let far = nodes[above.jump as usize];
                let farther = nodes[far.jump as usize];
                let (jump, jump_top) = if above.depth - far.depth == far.depth - farther.depth {
                    (far.jump, child.max(above.jump_top).max(far.jump_top))
                } else {
                    (parent, child)
                };
                let (depth, top) = (above.depth + 1, child.max(above.top));
                nodes[child as usize] = PathNode { parent, depth, jump, jump_top, top };
            }
        }
        Self { nodes }
    }

    pub fn is_endless(&self, node: u32) -> bool {
        self.nodes[node as usize].depth == NONE
    }

    /// The highest vertex of a play that ends. For the root it is 0.
    pub fn top(&self, node: u32) -> u32 {
        self.nodes[node as usize].top
    }

    /// The order of two plays for `player`. An endless one is best. Otherwise the highest vertex
    /// that only one of them visits decides. It adds its steps to `work`.
    pub fn compare(
        &self,
        (graph, player): (&RankedGraph, Side),
        mut ends: [u32; 2],
        work: &mut usize,
    ) -> Ordering {
        let endless = ends.map(|end| self.is_endless(end));
        if endless != [false; 2] || ends[0] == ends[1] {
            return endless[0].cmp(&endless[1]);
        }
        let mut tops = ends.map(|end| Some(self.top(end)));
        if tops[0] == tops[1] {
            tops = [None; 2];
            while ends[0] != ends[1] {
                *work += 2;
                let nodes = ends.map(|end| self.nodes[end as usize]);
                let deeper = usize::from(nodes[1].depth > nodes[0].depth);
                let (node, other) = (nodes[deeper], nodes[1 - deeper]);
                let is_level = node.depth == other.depth;
                let jumps = if is_level {
                    node.jump != other.jump
                } else {
                    self.nodes[node.jump as usize].depth >= other.depth
                };
                for side in (0..2).filter(|&side| is_level || side == deeper) {
                    let PathNode { jump, jump_top, parent, .. } = nodes[side];
                    let (next, top) = if jumps { (jump, jump_top) } else { (parent, ends[side]) };
                    (ends[side], tops[side]) = (next, tops[side].max(Some(top)));
                }
            }
        }
        let is_good = tops[0].max(tops[1]).is_some_and(|top| graph.favoured(top) == player);
        if is_good == (tops[0] > tops[1]) { Ordering::Greater } else { Ordering::Less }
    }
}
