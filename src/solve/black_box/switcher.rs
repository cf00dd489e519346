//! Chooses each next objective: greedy switches everywhere, or else a random stale strategy.

use std::cmp::Ordering;

use crate::game::{EdgeId, StableRandom};
use crate::solve::moves::{Move, Switch, greedy, stale};
use crate::solve::stats::Setback;

/// The most stale strategies that are tried in a row before giving up on them.
const PLATEAU: usize = 200;

pub(super) struct Switcher {
    random: StableRandom,
    stalls: usize,
}

impl Switcher {
    pub fn new(seed: u64) -> Self {
        Self { random: StableRandom::new(seed), stalls: 0 }
    }

    /// Chooses the next switch. `order` compares the offsets of two edges.
    pub fn next(
        &mut self,
        moves: &[Vec<EdgeId>],
        strategy: &[EdgeId],
        order: &dyn Fn(EdgeId, EdgeId) -> Ordering,
    ) -> Result<Move, Setback> {
        let gains = Switch::between(strategy, &greedy(moves, strategy, order));
        if !gains.is_empty() {
            self.stalls = 0;
            return Ok(Move::Switch(gains));
        }
        let stale = stale(moves, strategy, order);
        while self.stalls < PLATEAU {
            self.stalls += 1;
            let draw = stale.iter().filter_map(|edges| self.random.pick(edges));
            let switches = Switch::between(strategy, &draw.collect::<Vec<_>>());
            if !switches.is_empty() {
                return Ok(Move::StaleSwitch(switches));
            }
        }
        Err(Setback::Plateau)
    }
}
