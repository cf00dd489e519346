//! Tangle learning (van Dijk, 2018).
//!
//! Each pass divides the game into regions, from the highest priority down. A part of a region that
//! the opponent can leave only for higher regions is a new tangle, which later passes attract as a
//! whole. One that she cannot leave at all is a dominion.

use super::budget::{Budget, TurnTaker};
use super::components::ComponentSearch;
use super::graph::{Lists, NONE, RankedGraph, Side, Win};
use super::regions::{Regions, Tangles};

/// Tangle learning gives up once its tangles hold this many numbers, which is about 128 MB.
const MOST_STORED: usize = 1 << 25;

/// The region of the vertices that are won. The others are numbered by their highest vertex.
const WON: u32 = NONE - 1;

pub(super) struct TangleLearner<'g> {
    graph: &'g RankedGraph,
    tangles: Tangles,
    stored: usize,
    /// What is won so far, from which each pass begins.
    settled: Regions,
    wins: Vec<Win>,
    /// Each player's dominions of this pass, as vertices with their moves.
    dominions: [Vec<(u32, u32)>; 2],
    search: ComponentSearch,
    /// A scratch flag for each vertex. All are false between uses.
    marks: Vec<bool>,
}

impl TurnTaker for TangleLearner<'_> {
    fn take_turn(&mut self, budget: &mut Budget<'_>) -> Vec<Win> {
        while self.wins.len() < self.graph.len() && self.stored < MOST_STORED && budget.lasts() {
            budget.spend(self.pass());
        }
        std::mem::take(&mut self.wins)
    }
}

impl<'g> TangleLearner<'g> {
    pub fn new(graph: &'g RankedGraph) -> Self {
        let (members, moves) = (Lists::new(), Lists::new());
        let escaping_to = vec![Vec::new(); graph.len()];
        Self {
            graph,
            tangles: Tangles { players: Vec::new(), members, moves, escaping_to },
            stored: 0,
            settled: Regions::new(graph),
            wins: Vec::new(),
            dominions: Default::default(),
            search: ComponentSearch::new(graph.len()),
            marks: vec![false; graph.len()],
        }
    }

    /// How many tangles have been learned, without the dominions.
    pub fn learned(&self) -> usize {
        self.tangles.players.len()
    }

    /// Makes one pass, which learns at least one tangle from the lowest region. Returns the work done.
    fn pass(&mut self) -> usize {
        let (graph, mut regions) = (self.graph, self.settled.clone());
        let (mut work, mut members) = (graph.len() + regions.open_escapes.len(), Vec::new());
        let mut falling = graph.vertices().rev().peekable();
        while let Some(top) = falling.find(|&vertex| regions.of[vertex as usize] == NONE) {
            let player = graph.favoured(top);
            let is_free = |&vertex: &u32| regions.of[vertex as usize] == NONE;
            let is_as_high = |vertex: &u32| !is_free(vertex) || graph.favoured(*vertex) == player;
            members.clear();
            members.push(top);
            members.extend(std::iter::from_fn(|| falling.next_if(is_as_high)).filter(is_free));
            let seeds = members.len();
            work += regions.attract((graph, &self.tangles), (top, player), &mut members);
            members.truncate(seeds);
            members.retain(|&seed| !self.leaks(&regions, seed, player));
            if !members.is_empty() {
                work += self.learn_from(&regions, (top, player), &members);
            }
        }
        work + self.settle(0) + self.settle(1)
    }

    /// Whether a play can go from this vertex of `player`'s region to a lower one.
    fn leaks(&self, regions: &Regions, vertex: u32, player: Side) -> bool {
        if self.graph.owner(vertex) == player {
            regions.moves[vertex as usize] == NONE
        } else {
            regions.open_edges[vertex as usize] > 0
        }
    }

    /// Learns each part of a region that its player's moves keep strongly connected and closed.
    fn learn_from(
        &mut self,
        regions: &Regions,
        (region, player): (u32, Side),
        seeds: &[u32],
    ) -> usize {
        let graph = self.graph;
        let allowed = |vertex: u32| match &regions.moves[vertex as usize] {
            &NONE if graph.owner(vertex) == player => &[],
            &NONE => graph.successors.of(vertex),
            next => std::slice::from_ref(next),
        };
        let region_of = |vertex: u32| regions.of[vertex as usize];
        let components = self.search.run(seeds, allowed, |vertex| region_of(vertex) == region);
        let mut work = 0;
        for members in (0..components.len() as u32).map(|number| components.of(number)) {
            self.mark(members, true);
            let targets = members.iter().flat_map(|&vertex| allowed(vertex)).copied();
            let leaving = targets.inspect(|_| work += 3).filter(|&to| !self.marks[to as usize]);
            let mut escapes: Vec<_> = leaving.filter(|&to| region_of(to) != WON).collect();
            self.mark(members, false);
            let is_closed = escapes.iter().all(|&to| ![region, NONE].contains(&region_of(to)))
                && !members.iter().any(|&vertex| self.leaks(regions, vertex, player));
            if is_closed {
                escapes.sort_unstable();
                escapes.dedup();
                self.learn(player, members, &regions.moves, &escapes);
            }
        }
        work
    }

    fn mark(&mut self, vertices: &[u32], mark: bool) {
        for &vertex in vertices {
            self.marks[vertex as usize] = mark;
        }
    }

    fn learn(&mut self, player: Side, members: &[u32], moves: &[u32], escapes: &[u32]) {
        let moves = members.iter().map(|&vertex| moves[vertex as usize]);
        if escapes.is_empty() {
            self.dominions[usize::from(player)].extend(members.iter().copied().zip(moves));
            return;
        }
        for &escape in escapes {
            self.tangles.escaping_to[escape as usize].push(self.tangles.players.len() as u32);
        }
        self.tangles.players.push(player);
        self.tangles.members.push(members.iter().copied());
        self.tangles.moves.push(moves);
        self.settled.open_escapes.push(escapes.len() as u32);
        self.stored += 4 + 2 * members.len() + escapes.len();
    }

    /// Takes a player's new dominions out of the game, with all that she attracts to them.
    fn settle(&mut self, winner: Side) -> usize {
        // The new wins are a region of their own at first, so that no tangle with a part that is
        // already won is taken in.
        const NEWLY_WON: u32 = WON - 1;
        let mut members = Vec::new();
        for (vertex, next) in self.dominions[usize::from(winner)].drain(..) {
            self.settled.moves[vertex as usize] = next;
            members.push(vertex);
        }
        let game = (self.graph, &self.tangles);
        let work = self.settled.attract(game, (NEWLY_WON, winner), &mut members);
        for vertex in members {
            self.settled.of[vertex as usize] = WON;
            self.wins.push(Win { vertex, winner, next: self.settled.moves[vertex as usize] });
        }
        work
    }
}
