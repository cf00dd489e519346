//! Justifications (Lapauw, Bruynooghe and Denecker, 2021), found by attractors.
//!
//! The highest open vertex is supposed to be won by the player whom its priority favours, and all
//! that follows from this is judged. Once nothing is open, the lowest supposition is judged by its
//! successors. If it stands, nothing moves. If it is overturned, the judgements that rested on it
//! are open again, and only those. A [refutation](super::refutations) that was dear is remembered.
//!
//! No judgement rests on a supposition below its own priority. So the highest vertex of a cycle of
//! judgements was supposed and stood, and its player wins the cycle.
//!
//! In a sparse random game one region holds most vertices, and rises hundreds of times to a higher
//! priority of the same player. The other solvers go through all of it each time, but this one does
//! not.

use super::budget::{Budget, TurnTaker};
use super::graph::{NONE, RankedGraph, Side, Win};
use super::refutations::Refutations;
use super::verdicts::{ALL, OPEN, Verdicts};

/// A refutation is kept if it opens more than one in so many vertices.
const WORTH_KEEPING: usize = 40;

/// The justification solver, which decides either the whole game or nothing of it.
pub(super) struct Justifier<'g> {
    graph: &'g RankedGraph,
    verdicts: Verdicts,
    refutations: Refutations,
    /// For an open vertex, how many of its moves are not known to lose.
    hopes: Vec<u32>,
    /// The vertices whose winner is only supposed, from the highest down.
    supposed: Vec<u32>,
    /// The vertices that have just been opened.
    opened: Vec<u32>,
    /// The vertices that have just got a winner.
    settled: Vec<u32>,
    /// The edges that lead into one layer of a search.
    edges: Vec<(u32, u32)>,
    work: usize,
}

impl TurnTaker for Justifier<'_> {
    fn take_turn(&mut self, budget: &mut Budget<'_>) -> Vec<Win> {
        while budget.lasts() {
            let Some(vertex) = self.supposed.pop() else {
                let Verdicts { winners, grounds } = &self.verdicts;
                let win = |((vertex, &winner), &next)| Win { vertex, winner, next };
                return self.graph.vertices().zip(winners).zip(grounds).map(win).collect();
            };
            let (winner, ground) = self.judge(vertex).expect("nothing is open");
            if winner != self.graph.favoured(vertex) {
                self.open_all_resting_on(vertex);
            }
            self.verdicts.winners[vertex as usize] = winner;
            self.verdicts.grounds[vertex as usize] = ground;
            if self.opened.len() > self.graph.len() / WORTH_KEEPING {
                self.work += self.refutations.learn(self.graph, &self.verdicts, vertex);
            }
            self.settle_opened(vertex);
            budget.spend(std::mem::take(&mut self.work));
        }
        Vec::new()
    }
}

impl<'g> Justifier<'g> {
    pub fn new(graph: &'g RankedGraph) -> Self {
        let mut justifier = Self {
            graph,
            verdicts: Verdicts {
                winners: vec![OPEN; graph.len()],
                grounds: vec![NONE; graph.len()],
            },
            refutations: Refutations::default(),
            hopes: vec![0; graph.len()],
            supposed: Vec::new(),
            opened: graph.vertices().collect(),
            settled: Vec::new(),
            edges: Vec::new(),
            work: 0,
        };
        justifier.settle_opened(graph.len() as u32);
        justifier
    }

    /// The winner and the ground, unless they depend on open successors, which are then counted.
    fn judge(&mut self, vertex: u32) -> Option<(Side, u32)> {
        let (owner, successors) = (self.graph.owner(vertex), self.graph.successors.of(vertex));
        self.work += 1 + successors.len();
        let mut hopes = 0;
        for &next in successors {
            match self.verdicts.winners[next as usize] {
                winner if winner == owner => return Some((owner, next)),
                winner => hopes += u32::from(winner == OPEN),
            }
        }
        self.hopes[vertex as usize] = hopes;
        (hopes == 0).then_some((1 - owner, ALL))
    }

    /// Opens every vertex whose judgement rests on the overturned one, directly or by way of others.
    fn open_all_resting_on(&mut self, overturned: u32) {
        let Self { graph, verdicts: Verdicts { winners, grounds }, opened, edges, work, .. } = self;
        graph.predecessors.flatten(&[overturned], edges);
        while !edges.is_empty() {
            let (known, mut count) = (opened.len(), opened.len());
            opened.resize(known + edges.len(), NONE);
            for &(source, target) in &*edges {
                let ground = &mut grounds[source as usize];
                let rests_on_it = (*ground == target) | (*ground == ALL);
                *ground = pick(rests_on_it, NONE, *ground);
                opened[count] = source;
                count += usize::from(rests_on_it);
            }
            opened.truncate(count);
            *work += edges.len() + count - known;
            graph.predecessors.flatten(&opened[known..], edges);
        }
        for &vertex in &*opened {
            winners[vertex as usize] = OPEN;
        }
    }

    /// Gives a winner to each of the opened vertices, which are all below `ceiling`.
    fn settle_opened(&mut self, ceiling: u32) {
        let mut opened = std::mem::take(&mut self.opened);
        // Winners are set only after all hopes are counted, since each then takes one away.
        for &vertex in &opened {
            if let Some((_, ground)) = self.judge(vertex) {
                self.verdicts.grounds[vertex as usize] = ground;
                self.settled.push(vertex);
            }
        }
        for &vertex in &self.settled {
            let loses = self.verdicts.grounds[vertex as usize] == ALL;
            self.verdicts.winners[vertex as usize] = self.graph.owner(vertex) ^ Side::from(loses);
        }
        self.attract();
        if opened.len() > ceiling as usize / 64 {
            self.suppose_open((0..ceiling).rev());
        } else {
            opened.retain(|&vertex| self.verdicts.winners[vertex as usize] == OPEN);
            opened.sort_unstable();
            self.suppose_open(opened.iter().rev().copied());
        }
        opened.clear();
        self.opened = opened;
    }

    fn suppose_open(&mut self, falling: impl Iterator<Item = u32>) {
        for vertex in falling {
            if self.verdicts.winners[vertex as usize] == OPEN {
                let Self { graph, verdicts, refutations, settled, .. } = self;
                self.work += refutations.recall(graph, verdicts, vertex, settled);
                if settled.is_empty() {
                    verdicts.winners[vertex as usize] = graph.favoured(vertex);
                    self.supposed.push(vertex);
                    settled.push(vertex);
                }
                self.attract();
            }
        }
    }

    /// Judges every open vertex whose winner follows from those just settled, for both players.
    fn attract(&mut self) {
        let Self {
            graph,
            verdicts: Verdicts { winners, grounds },
            hopes,
            settled,
            edges,
            work,
            ..
        } = self;
        while !settled.is_empty() {
            graph.predecessors.flatten(settled, edges);
            *work += settled.len() + edges.len();
            settled.resize(edges.len(), NONE);
            let mut count = 0;
            for &(source, target) in &*edges {
                let (at, winner) = (source as usize, winners[target as usize]);
                let is_hers = graph.owner(source) == winner;
                hopes[at] = hopes[at].wrapping_sub(1);
                let follows = (winners[at] == OPEN) & (is_hers | (hopes[at] == 0));
                winners[at] = pick(follows, winner.into(), winners[at].into()) as Side;
                grounds[at] = pick(follows, pick(is_hers, target, ALL), grounds[at]);
                settled[count] = source;
                count += usize::from(follows);
            }
            settled.truncate(count);
        }
    }
}

/// An `if` with no branch. On a random game no branch can be predicted, and searching a layer at a
/// time without them takes about half as long.
fn pick(condition: bool, then: u32, otherwise: u32) -> u32 {
    otherwise ^ ((then ^ otherwise) & u32::from(condition).wrapping_neg())
}
