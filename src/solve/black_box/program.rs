//! H in floats, and the calls to minilp.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::time::Duration;

use minilp::{ComparisonOp, OptimizationDirection, Problem};

use super::deadline::Deadline;
use crate::game::{EdgeId, Game, Player, VertexId};
use crate::number::Fraction;
use crate::solve::moves::greedy;
use crate::solve::stats::Setback;

/// The inequation `a·x ≥ bound` of an edge. A loop's second coefficient is 0, and a draw has only
/// zeros.
struct Constraint {
    terms: [(VertexId, f64); 2],
    bound: f64,
}

pub(super) struct Program<'g> {
    pub game: &'g Game,
    pub moves: Vec<Vec<EdgeId>>,
    constraints: Vec<Constraint>,
    deadline: Deadline,
}

impl<'g> Program<'g> {
    /// The game's linear program, whose calls to minilp fail once `limit` has passed.
    pub fn new(game: &'g Game, limit: Duration) -> Self {
        let constraint = |edge| {
            let (source, target) = (game.source(edge), game.target(edge));
            if game.is_draw(edge) {
                return Constraint { terms: [(source, 0.0); 2], bound: 0.0 };
            }
            let sign = if game.owner(source) == Player::Max { 1.0 } else { -1.0 };
            let discount = game.discount(edge).to_f64();
            let (own, next) =
                if source == target { (1.0 - discount, 0.0) } else { (1.0, -discount) };
            let bound = sign * game.weight(edge).to_f64();
            Constraint { terms: [(source, sign * own), (target, sign * next)], bound }
        };
        let constraints = game.edges().map(constraint).collect();
        Self { game, moves: game.strategy_moves(), constraints, deadline: Deadline::after(limit) }
    }

    /// The values that minimise the objective of `strategy` over H.
    pub fn minimise(&self, strategy: &[EdgeId]) -> Result<Vec<f64>, Setback> {
        let mut costs = vec![0.0; strategy.len()];
        for (end, a) in strategy.iter().flat_map(|&edge| self.constraints[edge].terms) {
            costs[end] += a;
        }
        self.call(&costs, self.game.choices().map(|edge| (edge, ComparisonOp::Ge)))
    }

    /// The values of `player`'s strategy against the best reply: her own edges hold as equations,
    /// her other edges are dropped, and the opponent's inequations bound the sum of the values.
    pub fn evaluate(&self, player: Player, strategy: &[EdgeId]) -> Result<Vec<f64>, Setback> {
        let cost = if player == Player::Max { -1.0 } else { 1.0 };
        let in_force = self.game.choices().filter_map(|edge| match self.game.source(edge) {
            source if self.game.owner(source) != player => Some((edge, ComparisonOp::Ge)),
            source => (strategy[source] == edge).then_some((edge, ComparisonOp::Eq)),
        });
        self.call(&vec![cost; strategy.len()], in_force)
    }

    pub fn offsets(&self, values: &[f64]) -> Vec<f64> {
        let offset = |&Constraint { terms: [(u, a), (v, b)], bound }: &Constraint| {
            a * values[u] + b * values[v] - bound
        };
        self.constraints.iter().map(offset).collect()
    }

    /// At each vertex the edge with the smallest offset. Near ties keep the edge of `strategy`.
    pub fn greedy(&self, offsets: &[f64], strategy: &[EdgeId]) -> Vec<EdgeId> {
        greedy(&self.moves, strategy, |a, b| roughly(offsets[a], offsets[b]))
    }

    fn call(
        &self,
        costs: &[f64],
        in_force: impl Iterator<Item = (EdgeId, ComparisonOp)>,
    ) -> Result<Vec<f64>, Setback> {
        if !self
            .game
            .choices()
            .map(|edge| &self.constraints[edge])
            .all(|row| row.bound.is_finite() && row.terms[0].1 != 0.0)
        {
            return Err(Setback::Rounding);
        }
        // minilp mishandles free variables, so each value is the difference of two that are not.
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let mut part = |cost: f64| problem.add_var(cost, (0.0, f64::INFINITY));
        let variables: Vec<_> = costs.iter().map(|&cost| (part(cost), part(-cost))).collect();
        for (edge, relation) in in_force {
            let Constraint { terms, bound } = self.constraints[edge];
            let terms = terms.into_iter().filter(|&(_, a)| a != 0.0);
            let terms = terms.flat_map(|(end, a)| [(variables[end].0, a), (variables[end].1, -a)]);
            problem.add_constraint(terms, relation, bound);
        }
        for vertex in self.game.vertices().filter(|&vertex| self.game.is_chance(vertex)) {
            // minilp takes each variable only once in a constraint.
            let mut mean = BTreeMap::from([(vertex, Fraction::ONE)]);
            for (next, odds) in self.game.draws_at(vertex) {
                mean.entry(next).or_default().add_product(odds, &-Fraction::ONE);
            }
            let terms = mean.into_iter().map(|(end, a)| (variables[end], a.to_f64()));
            let terms = terms.flat_map(|((up, down), a)| [(up, a), (down, -a)]);
            problem.add_constraint(terms, ComparisonOp::Eq, 0.0);
        }
        self.deadline.wait_for(move || {
            let solution = problem.solve().ok()?;
            let values: Vec<f64> =
                variables.iter().map(|&(up, down)| solution[up] - solution[down]).collect();
            values.iter().all(|x| x.is_finite()).then_some(values)
        })
    }
}

/// The order of two floats, where those that only rounding tells apart are equal. A wrong guess
/// costs time and nothing else, as the answer is certified afterwards.
pub(super) fn roughly(a: f64, b: f64) -> Ordering {
    const TOLERANCE: f64 = 1e-9;
    match a - b {
        gap if gap > TOLERANCE => Ordering::Greater,
        gap if gap < -TOLERANCE => Ordering::Less,
        _ => Ordering::Equal,
    }
}
