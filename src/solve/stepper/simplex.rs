//! The state of the simplex method on H: it carries out moves, and chooses none.

use super::basis::{Basis, Direction, NoBasis};
use super::inequations::Inequations;
use crate::game::EdgeId;
use crate::number::Fraction;
use crate::solve::moves::{Exchange, Move, Position, Switch};

/// A basis and a joint strategy σ, with the numbers that follow from them kept up to date.
#[derive(Clone, Debug)]
pub(crate) struct Simplex {
    pub h: Inequations,
    pub basis: Basis,
    pub strategy: Vec<EdgeId>,
    pub values: Vec<Fraction>,
    pub offsets: Vec<Fraction>,
    /// For each basis edge, what the objective gains for each unit of its offset; 0 for others.
    pub multipliers: Vec<Fraction>,
}

/// An edge whose offset falls on the way of a pivot: a row of the ratio test.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Blocker {
    pub edge: EdgeId,
    /// How far this edge's offset falls for each unit that the leaving edge's rises.
    pub rate: Fraction,
    /// The offset of the leaving edge when this one turns sharp.
    pub distance: Fraction,
}

impl Simplex {
    pub fn new(h: &Inequations, basis: Basis, strategy: &[EdgeId]) -> Self {
        let values = basis.values();
        let mut simplex = Self {
            offsets: h.offsets(&values),
            multipliers: vec![Fraction::ZERO; h.rows.len()],
            strategy: strategy.to_vec(),
            h: h.clone(),
            basis,
            values,
        };
        simplex.add_to_objective(strategy, &Fraction::ONE);
        simplex
    }

    /// The state whose basis is the strategy's own edges, where every multiplier is 1.
    pub fn at_strategy(h: &Inequations, strategy: &[EdgeId]) -> Self {
        Self::new(h, Basis::of_strategy(h, strategy), strategy)
    }

    pub fn at(h: &Inequations, position: &Position) -> Result<Self, NoBasis> {
        Ok(Self::new(h, Basis::new(h, &position.basis)?, &position.strategy))
    }

    pub fn position(&self) -> Position {
        Position::new(self.basis.edges(), &self.strategy)
    }

    pub fn objective(&self) -> Fraction {
        self.strategy.iter().fold(Fraction::ZERO, |sum, &edge| sum + &self.offsets[edge])
    }

    pub fn violated(&self) -> impl Iterator<Item = EdgeId> {
        self.h.edges().filter(|&edge| self.offsets[edge].is_negative())
    }

    /// The edges that stand in the way when `leaving` goes slack. With none, the way is endless.
    pub fn blockers(&self, leaving: EdgeId) -> Vec<Blocker> {
        let direction = self.basis.direction(leaving);
        let blocker = |edge: EdgeId| {
            let rate = -self.h.rows[edge].times(&direction.speeds);
            let distance = rate.is_positive().then(|| &self.offsets[edge] / &rate)?;
            Some(Blocker { edge, rate, distance })
        };
        let outside = touched(&self.h, &direction).filter(|&edge| !self.basis.contains(edge));
        outside.filter_map(blocker).collect()
    }

    /// Makes a repair, a pivot or a switch.
    pub fn apply(&mut self, step: &Move) {
        if let Some(exchange) = step.exchange() {
            self.exchange(exchange);
        }
        let (from, to): (Vec<_>, Vec<_>) =
            step.switches().iter().map(|switch| (self.strategy[switch.at], switch.to)).unzip();
        if !to.is_empty() {
            Switch::apply(step.switches(), &mut self.strategy);
            self.add_to_objective(&from, &-Fraction::ONE);
            self.add_to_objective(&to, &Fraction::ONE);
        }
    }

    /// The state after a pivot, or an exchange of any other kind.
    pub fn after(&self, exchange: Exchange) -> Self {
        let mut next = self.clone();
        next.exchange(exchange);
        next
    }

    fn exchange(&mut self, Exchange { enters, leaves }: Exchange) {
        let factors = self.basis.express(enters);
        let rate = &factors[&leaves];

        let share = &self.multipliers[leaves] / rate;
        for (&edge, factor) in &factors {
            self.multipliers[edge].add_product(&-share.clone(), factor);
        }
        self.multipliers[leaves] = Fraction::ZERO;
        self.multipliers[enters] = share;

        let direction = self.basis.direction(leaves);
        let distance = -(&self.offsets[enters] / rate);
        if !distance.is_zero() {
            for &vertex in &direction.moving {
                self.values[vertex].add_product(&distance, &direction.speeds[vertex]);
            }
            for edge in touched(&self.h, &direction) {
                let stays_sharp = edge == enters || edge != leaves && self.basis.contains(edge);
                let row = &self.h.rows[edge];
                self.offsets[edge] =
                    if stays_sharp { Fraction::ZERO } else { row.offset(&self.values) };
            }
        }
        self.basis.exchange(enters, leaves, &direction);
    }

    fn add_to_objective(&mut self, edges: &[EdgeId], times: &Fraction) {
        for (basis_edge, factor) in self.basis.express_sum(edges) {
            self.multipliers[basis_edge].add_product(times, &factor);
        }
    }
}

/// Each edge with an end that moves, once.
fn touched(h: &Inequations, direction: &Direction) -> impl Iterator<Item = EdgeId> {
    direction.moving.iter().flat_map(move |&vertex| {
        h.incident[vertex].iter().copied().filter(move |&edge| {
            let mut ends = h.rows[edge].terms.iter().map(|term| term.0);
            ends.find(|&end| !direction.speeds[end].is_zero()) == Some(vertex)
        })
    })
}
