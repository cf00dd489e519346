//! Attractors that take in whole tangles, and the regions that they divide a game into.

use super::graph::{Lists, NONE, RankedGraph, Side};

/// The tangles that are known. A tangle is a strongly connected set with moves for one player, who
/// wins every play that stays in it. So her opponent has to take one of its escapes.
pub(super) struct Tangles {
    pub players: Vec<Side>,
    pub members: Lists,
    /// The move of each member, or [`NONE`] at the opponent's vertices.
    pub moves: Lists,
    /// For each vertex, the tangles that can escape to it.
    pub escaping_to: Vec<Vec<u32>>,
}

/// A division of some of the vertices into regions, each attracted to its seeds by one player.
#[derive(Clone)]
pub(super) struct Regions {
    /// Each vertex's region, or [`NONE`].
    pub of: Vec<u32>,
    /// The move of the region's player, at her own vertices. A seed can lack one.
    pub moves: Vec<u32>,
    /// For each vertex, how many of its edges lead to no region yet.
    pub open_edges: Vec<u32>,
    /// For each tangle, how many of its escapes lead to no region yet.
    pub open_escapes: Vec<u32>,
}

impl Regions {
    pub fn new(graph: &RankedGraph) -> Self {
        let (of, moves) = (vec![NONE; graph.len()], vec![NONE; graph.len()]);
        Self { of, moves, open_edges: graph.degrees(), open_escapes: Vec::new() }
    }

    /// Makes a region of the seeds in `members`, and adds every free vertex from which `player` can
    /// force the play to them, or win on the way. Returns the work done.
    pub fn attract(
        &mut self,
        (graph, tangles): (&RankedGraph, &Tangles),
        (region, player): (u32, Side),
        members: &mut Vec<u32>,
    ) -> usize {
        for &seed in members.iter() {
            self.of[seed as usize] = region;
        }
        let (mut visited, mut work) = (0, 0);
        while let Some(&target) = members.get(visited) {
            visited += 1;
            let sources = graph.predecessors.of(target);
            for &source in sources {
                let (at, is_hers) = (source as usize, graph.owner(source) == player);
                self.open_edges[at] -= 1;
                if self.of[at] == NONE && (is_hers || self.open_edges[at] == 0) {
                    self.of[at] = region;
                    members.push(source);
                }
                if is_hers && self.of[at] == region && self.moves[at] == NONE {
                    self.moves[at] = target;
                }
            }
            let escaping = &tangles.escaping_to[target as usize];
            for &tangle in escaping {
                let at = tangle as usize;
                self.open_escapes[at] -= 1;
                if self.open_escapes[at] == 0 && tangles.players[at] == player {
                    work += self.take_in(tangles, tangle, region, members);
                }
            }
            work += 2 + sources.len() + escaping.len();
        }
        work
    }

    /// Adds a tangle to the region, unless another region has a part of it.
    fn take_in(
        &mut self,
        tangles: &Tangles,
        tangle: u32,
        region: u32,
        members: &mut Vec<u32>,
    ) -> usize {
        let vertices = tangles.members.of(tangle);
        let is_taken = |&vertex: &u32| ![NONE, region].contains(&self.of[vertex as usize]);
        if let Some(looked_at) = vertices.iter().position(is_taken) {
            return looked_at;
        }
        for (&vertex, &next) in vertices.iter().zip(tangles.moves.of(tangle)) {
            if self.of[vertex as usize] == NONE {
                (self.of[vertex as usize], self.moves[vertex as usize]) = (region, next);
                members.push(vertex);
            }
        }
        vertices.len()
    }
}
