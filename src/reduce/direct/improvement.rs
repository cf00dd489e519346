//! Discrete strategy improvement, which compares plays by their priorities.
//!
//! The improving player may give a play up before any vertex, as in Björklund and Vorobyov's
//! version, and at first she does so everywhere. She only ever switches for the better, so each
//! cycle that she allows is one that she wins. In the end she wins just where plays go on for ever.

use std::cmp::Ordering;

use super::budget::{Budget, TurnTaker};
use super::graph::{RankedGraph, Side, Win};
use super::paths::Paths;

pub(super) struct DiscreteImprovement<'g> {
    graph: &'g RankedGraph,
    player: Side,
    /// The present move at each vertex, whoever owns it.
    moves: Vec<u32>,
    /// Whether the player lets a play go on into each vertex.
    enters: Vec<bool>,
}

impl TurnTaker for DiscreteImprovement<'_> {
    fn take_turn(&mut self, budget: &mut Budget<'_>) -> Vec<Win> {
        let (graph, player, mut wins) = (self.graph, self.player, Vec::new());
        while budget.lasts() {
            let paths = Paths::new(graph.len() as u32, |at| self.node(self.moves[at as usize]));
            budget.spend(3 * graph.len());
            if self.switch(&paths, 1 - player, budget) {
                continue;
            }
            // The opponent's reply is her best, so she cannot end the plays that are endless now.
            let is_won = |&vertex: &u32| paths.is_endless(vertex);
            wins = graph.vertices().filter(is_won).map(|at| self.win(at, player)).collect();
            let switched = self.switch(&paths, player, budget);
            if !self.enter(&paths) && !switched {
                let lost = graph.vertices().filter(|vertex| !is_won(vertex));
                wins.extend(lost.map(|vertex| self.win(vertex, 1 - player)));
                break;
            }
        }
        wins
    }
}

impl<'g> DiscreteImprovement<'g> {
    pub fn new(graph: &'g RankedGraph, player: Side) -> Self {
        let moves = graph.vertices().map(|vertex| graph.successors.of(vertex)[0]).collect();
        Self { graph, player, moves, enters: vec![false; graph.len()] }
    }

    fn win(&self, vertex: u32, winner: Side) -> Win {
        Win { vertex, winner, next: self.moves[vertex as usize] }
    }

    /// The play that a move to this vertex leads to, in [`Paths`].
    fn node(&self, vertex: u32) -> u32 {
        if self.enters[vertex as usize] { vertex } else { self.graph.len() as u32 }
    }

    /// Gives each vertex of `mover` its best move, and says whether any changed.
    fn switch(&mut self, paths: &Paths, mover: Side, budget: &mut Budget<'_>) -> bool {
        let better = if mover == self.player { Ordering::Greater } else { Ordering::Less };
        let (graph, mut work, mut changed) = (self.graph, 0, false);
        for vertex in graph.vertices().filter(|&vertex| graph.owner(vertex) == mover) {
            for &next in graph.successors.of(vertex) {
                let rivals = [next, self.moves[vertex as usize]].map(|next| self.node(next));
                work += 2;
                if paths.compare((graph, self.player), rivals, &mut work) == better {
                    (self.moves[vertex as usize], changed) = (next, true);
                }
            }
        }
        budget.spend(work);
        changed
    }

    /// Lets plays go on wherever that is better than giving up, and says whether that is new.
    fn enter(&mut self, paths: &Paths) -> bool {
        let mut changed = false;
        for (vertex, enters) in self.graph.vertices().zip(&mut self.enters) {
            let pays =
                paths.is_endless(vertex) || self.graph.favoured(paths.top(vertex)) == self.player;
            changed |= pays && !*enters;
            *enters |= pays;
        }
        changed
    }
}
