//! The set-up of §6: each linear program goes whole to minilp, which is never trusted.

use std::panic::{AssertUnwindSafe, catch_unwind};

use minilp::{ComparisonOp, OptimizationDirection, Problem};
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

use super::counts::Setback;
use super::inequations::Inequations;
use super::moves::{Move, Switch};
use crate::game::{EdgeId, Player};
use crate::number::Number;

/// So many stale strategies in a row are tried before giving up on them.
const PLATEAU: usize = 200;

/// The values that minimise the objective of `strategy` over H.
pub(super) fn minimise(h: &Inequations<f64>, strategy: &[EdgeId]) -> Result<Vec<f64>, Setback> {
    let mut costs = vec![0.0; strategy.len()];
    for row in strategy.iter().map(|&edge| &h.rows[edge]) {
        for (&end, a) in row.ends.iter().zip(row.coefficients) {
            costs[end] += a;
        }
    }
    call(h, &costs, h.edges().map(|edge| (edge, ComparisonOp::Ge)))
}

/// The values of `player`'s strategy against the best reply: her own edges hold as equations,
/// her other edges are dropped, and the opponent's inequations bound the sum of the values.
pub(super) fn evaluate(
    h: &Inequations<f64>,
    player: Player,
    strategy: &[EdgeId],
) -> Result<Vec<f64>, Setback> {
    let cost = if player == Player::Max { -1.0 } else { 1.0 };
    let in_force = h.edges().filter_map(|edge| match h.rows[edge].source() {
        source if h.owners[source] != player => Some((edge, ComparisonOp::Ge)),
        source => (strategy[source] == edge).then_some((edge, ComparisonOp::Eq)),
    });
    call(h, &vec![cost; strategy.len()], in_force)
}

fn call(
    h: &Inequations<f64>,
    costs: &[f64],
    constraints: impl Iterator<Item = (EdgeId, ComparisonOp)>,
) -> Result<Vec<f64>, Setback> {
    if !h.rows.iter().all(|row| row.bound.is_finite() && row.coefficients[0] != 0.0) {
        return Err(Setback::Rounding);
    }
    // minilp mishandles free variables, so each value is the difference of two that are not.
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let mut part = |cost: f64| problem.add_var(cost, (0.0, f64::INFINITY));
    let variables: Vec<_> = costs.iter().map(|&cost| (part(cost), part(-cost))).collect();
    for (edge, relation) in constraints {
        let row = &h.rows[edge];
        let terms = row.ends.iter().zip(row.coefficients).filter(|&(_, a)| a != 0.0);
        let terms = terms.flat_map(|(&end, a)| [(variables[end].0, a), (variables[end].1, -a)]);
        problem.add_constraint(terms, relation, row.bound);
    }
    // It panics on a singular basis. In wasm that cannot be caught, and ends the worker.
    let Ok(Ok(solution)) = catch_unwind(AssertUnwindSafe(|| problem.solve())) else {
        return Err(Setback::BlackBoxFailed);
    };
    let values: Vec<f64> =
        variables.iter().map(|&(up, down)| solution[up] - solution[down]).collect();
    values.iter().all(|value| value.is_finite()).then_some(values).ok_or(Setback::BlackBoxFailed)
}

/// Chooses each next objective: greedy switches everywhere, or else a random stale strategy.
pub(super) struct Switcher {
    rng: ChaCha8Rng,
    stalls: usize,
}

impl Switcher {
    pub fn new(seed: u64) -> Self {
        Self { rng: rand::SeedableRng::seed_from_u64(seed), stalls: 0 }
    }

    pub fn next<N: Number>(
        &mut self,
        h: &Inequations<N>,
        offsets: &[N],
        strategy: &[EdgeId],
    ) -> Result<Move, Setback> {
        let greedy = Switch::between(strategy, &h.greedy(offsets, strategy));
        if !greedy.is_empty() {
            self.stalls = 0;
            return Ok(Move::Switch(greedy));
        }
        let stale = h.stale(offsets, strategy);
        while self.stalls < PLATEAU {
            self.stalls += 1;
            let draw = stale.iter().filter_map(|edges| edges.choose(&mut self.rng).copied());
            let switches = Switch::between(strategy, &draw.collect::<Vec<_>>());
            if !switches.is_empty() {
                return Ok(Move::StaleSwitch(switches));
            }
        }
        Err(Setback::Plateau)
    }
}
