//! Remembers why suppositions were overturned, so that they need not be made again.
//!
//! A refutation is all the judgements that the overturned vertex came to rest on. Their winner wins
//! every cycle among them. So they hold again whenever they lead only to vertices that she has.

use std::collections::hash_map::Entry;

use foldhash::HashMap;

use super::graph::{NONE, RankedGraph};
use super::verdicts::{OPEN, Verdicts, supports};

/// The most judgements that are stored, which is about 64 MB. Past that, all refutations are
/// forgotten.
const MOST_STORED: usize = 1 << 22;

#[derive(Default)]
pub(super) struct Refutations {
    /// For a vertex, the ground of each judgement in its last refutation.
    known: HashMap<u32, HashMap<u32, u32>>,
    stored: usize,
}

impl Refutations {
    /// Keeps the refutation of a vertex that has just been overturned. Returns the work done.
    pub fn learn(&mut self, graph: &RankedGraph, verdicts: &Verdicts, overturned: u32) -> usize {
        // Most vertices fall only once, so the first time is only noted.
        if let Entry::Vacant(first) = self.known.entry(overturned) {
            first.insert(HashMap::default());
            return 1;
        }
        let (mut refutation, mut reached) = (HashMap::default(), vec![overturned]);
        while let Some(vertex) = reached.pop() {
            let ground = verdicts.grounds[vertex as usize];
            if ground != NONE && refutation.insert(vertex, ground).is_none() {
                reached.extend(supports(graph, vertex, &ground));
            }
        }
        if self.stored > MOST_STORED {
            *self = Self::default();
        }
        let size = refutation.len();
        self.stored += size;
        self.stored -= self.known.insert(overturned, refutation).map_or(0, |old| old.len());
        8 * size
    }

    /// If an open vertex has a refutation that holds, applies its judgements to the open vertices
    /// that it needs, and puts those into `settled`, which starts empty. Returns the work done.
    pub fn recall(
        &self,
        graph: &RankedGraph,
        verdicts: &mut Verdicts,
        vertex: u32,
        settled: &mut Vec<u32>,
    ) -> usize {
        let Some(refutation) = self.known.get(&vertex) else { return 0 };
        let (winner, mut waiting) = (1 - graph.favoured(vertex), vec![vertex]);
        let mut holds = true;
        while let Some(next) = waiting.pop().filter(|_| holds) {
            match (verdicts.winners[next as usize], refutation.get(&next)) {
                (OPEN, Some(ground)) => {
                    verdicts.winners[next as usize] = winner;
                    verdicts.grounds[next as usize] = *ground;
                    settled.push(next);
                    waiting.extend(supports(graph, next, ground));
                }
                (held, _) => holds = held == winner,
            }
        }
        let work = 8 * settled.len();
        if !holds {
            for next in settled.drain(..) {
                (verdicts.winners[next as usize], verdicts.grounds[next as usize]) = (OPEN, NONE);
            }
        }
        work
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reduce::direct::graph::Lists;
    use crate::reduce::direct::verdicts::ALL;

    #[test]
    fn a_refutation_is_passed_whole_and_only_while_all_its_ways_out_are_won() {
        // Odd wins 2 by going to 1. There Even can circle by 0 and lose, or leave for 3.
        let edges = [(0, 1), (1, 0), (1, 3), (2, 1), (3, 2)];
        let successors = Lists::grouping(4, edges.into_iter());
        let graph = RankedGraph::new(vec![1, 0, 1, 0], vec![1, 1, 0, 1], successors);
        let overturned = Verdicts { winners: vec![1; 4], grounds: vec![1, ALL, 1, NONE] };
        let mut refutations = Refutations::default();
        refutations.learn(&graph, &overturned, 2);
        refutations.learn(&graph, &overturned, 2);
        let recall = |winners: [u8; 4]| {
            let mut verdicts = Verdicts { winners: winners.into(), grounds: vec![NONE; 4] };
            let mut settled = Vec::new();
            refutations.recall(&graph, &mut verdicts, 2, &mut settled);
            (settled, verdicts.winners, verdicts.grounds)
        };
        assert_eq!(recall([OPEN, OPEN, OPEN, 1]), (vec![2, 1, 0], vec![1; 4], overturned.grounds));
        for winners in [[OPEN, OPEN, OPEN, 0], [OPEN; 4], [0, OPEN, OPEN, 1]] {
            assert_eq!(recall(winners), (vec![], winners.into(), vec![NONE; 4]));
        }
    }
}
