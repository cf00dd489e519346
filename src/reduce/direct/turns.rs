//! The solvers take turns on one strongly connected component at a time, from the bottom up.

use std::ops::ControlFlow;

use super::budget::Budget;
use super::components::ComponentSearch;
use super::graph::{NONE, RankedGraph, Side, Win};
use super::solvers::{DirectSolver, SOLVERS};

/// What one solver did on a game.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Effort {
    pub solver: &'static str,
    pub turns: usize,
    /// The solver's work, in visits to vertices and edges.
    pub work: u64,
    /// How many vertices the solver decided, without those that were then attracted to them.
    pub decided: usize,
}

/// Vertices whose edges all lead among themselves, or to vertices that are decided before them.
struct Part {
    members: Vec<u32>,
    /// The turns that this part, and the parts that it was split from, have had.
    turns: usize,
    /// The part is split again once no more than this many members are undecided. To split it
    /// whenever it shrinks could take quadratic time.
    splits_at: usize,
}

/// The game as far as it is decided.
pub(super) struct PartialSolution<'g> {
    graph: &'g RankedGraph,
    pub winners: Vec<Option<Side>>,
    /// The winning move at each vertex whose owner wins there.
    pub moves: Vec<u32>,
    pub efforts: [Effort; SOLVERS.len()],
    /// For each vertex, how many of its moves are not known to lose.
    hopes: Vec<u32>,
    decided: usize,
}

impl<'g> PartialSolution<'g> {
    pub fn new(graph: &'g RankedGraph) -> Self {
        let (winners, moves) = (vec![None; graph.len()], vec![NONE; graph.len()]);
        let efforts =
            SOLVERS.map(|solver| Effort { solver: solver.name, turns: 0, work: 0, decided: 0 });
        Self { graph, winners, moves, efforts, hopes: graph.degrees(), decided: 0 }
    }

    /// Records dominions, and every vertex from which their winners can force the play into them.
    pub fn decide(&mut self, mut wins: Vec<Win>) {
        for win in &wins {
            self.record(*win);
        }
        while let Some(Win { vertex: next, winner, .. }) = wins.pop() {
            for &vertex in self.graph.predecessors.of(next) {
                let at = vertex as usize;
                self.hopes[at] -= 1;
                let is_forced = self.graph.owner(vertex) == winner || self.hopes[at] == 0;
                if is_forced && self.is_open(vertex) {
                    wins.push(self.record(Win { vertex, winner, next }));
                }
            }
        }
    }

    fn record(&mut self, win: Win) -> Win {
        self.winners[win.vertex as usize] = Some(win.winner);
        self.moves[win.vertex as usize] = win.next;
        self.decided += 1;
        win
    }

    fn is_open(&self, vertex: u32) -> bool {
        self.winners[vertex as usize].is_none()
    }

    /// Decides all the rest, unless the budget's watcher stops it.
    pub fn finish(&mut self, budget: &mut Budget<'_>) -> ControlFlow<()> {
        let graph = self.graph;
        let (mut search, mut places) = (ComponentSearch::new(graph.len()), vec![NONE; graph.len()]);
        let mut parts =
            vec![Part { members: graph.vertices().collect(), turns: 0, splits_at: graph.len() }];
        while let Some(mut part) = parts.pop() {
            part.members.retain(|&vertex| self.is_open(vertex));
            if part.members.len() > part.splits_at {
                part.members.sort_unstable();
                self.take_turns(&graph.restricted(&part.members, &mut places), &mut part, budget)?;
                parts.push(Part { splits_at: part.members.len(), ..part });
                continue;
            }
            let successors = |vertex| graph.successors.of(vertex);
            let components = search.run(&part.members, successors, |vertex| self.is_open(vertex));
            parts.extend((0..components.len() as u32).rev().map(|number| {
                let members = components.of(number).to_vec();
                Part { splits_at: members.len() * 3 / 4, members, turns: part.turns }
            }));
        }
        ControlFlow::Continue(())
    }

    /// Gives turns on the part's own game until one of them decides something.
    fn take_turns(
        &mut self,
        game: &RankedGraph,
        part: &mut Part,
        budget: &mut Budget<'_>,
    ) -> ControlFlow<()> {
        budget.done = self.decided as f64 / self.graph.len() as f64;
        let mut at_work: [_; SOLVERS.len()] = Default::default();
        loop {
            let (round, solver) = (part.turns / SOLVERS.len(), part.turns % SOLVERS.len());
            let DirectSolver { joins, passes, head_start, start, .. } = SOLVERS[solver];
            part.turns += 1;
            if round < joins {
                continue;
            }
            let passes = passes.saturating_mul(2u64.saturating_pow(round as u32));
            let passes = if round == 0 { passes + head_start } else { passes };
            let before = budget.spent;
            budget.limit = before.saturating_add(passes.saturating_mul(game.size() as u64));
            let wins =
                Option::get_or_insert_with(&mut at_work[solver], || start(game)).take_turn(budget);
            let effort = &mut self.efforts[solver];
            effort.turns += 1;
            effort.work += budget.spent - before;
            effort.decided += wins.len();
            if budget.is_stopped {
                return ControlFlow::Break(());
            }
            if !wins.is_empty() {
                let whole =
                    |vertex: u32| part.members.get(vertex as usize).copied().unwrap_or(NONE);
                let lift =
                    |win: Win| Win { vertex: whole(win.vertex), next: whole(win.next), ..win };
                self.decide(wins.into_iter().map(lift).collect());
                return ControlFlow::Continue(());
            }
        }
    }
}
