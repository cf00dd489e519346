//! The state of the simplex method on H: it carries out moves, and chooses none.

use super::basis::{Basis, Direction, NoBasis};
use super::inequations::Inequations;
use super::moves::{Exchange, Move, Position, Switch};
use crate::game::EdgeId;
use crate::number::Number;

/// A basis and a joint strategy σ, with the numbers that follow from them kept up to date.
#[derive(Clone, Debug)]
pub(crate) struct Simplex<'h, N> {
    pub h: &'h Inequations<N>,
    pub basis: Basis<'h, N>,
    pub strategy: Vec<EdgeId>,
    pub values: Vec<N>,
    pub offsets: Vec<N>,
    /// For each basis edge, what the objective gains for each unit of its offset; 0 for others.
    pub multipliers: Vec<N>,
}

/// An edge whose offset falls on the way of a pivot: a row of the ratio test.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Blocker<N> {
    pub edge: EdgeId,
    /// How much of its offset it loses for each unit that the leaving edge gains.
    pub rate: N,
    /// The offset of the leaving edge when this one turns sharp.
    pub distance: N,
}

impl<'h, N: Number> Simplex<'h, N> {
    pub fn new(h: &'h Inequations<N>, basis: Basis<'h, N>, strategy: &[EdgeId]) -> Self {
        let values = basis.values();
        let mut simplex = Self {
            offsets: h.offsets(&values),
            multipliers: vec![N::ZERO; h.rows.len()],
            strategy: strategy.to_vec(),
            h,
            basis,
            values,
        };
        for &edge in strategy {
            simplex.add_to_objective(edge, &N::ONE);
        }
        simplex
    }

    /// At the strategy's own edges, where every multiplier is 1.
    pub fn at_strategy(h: &'h Inequations<N>, strategy: &[EdgeId]) -> Self {
        Self::new(h, Basis::of_strategy(h, strategy), strategy)
    }

    pub fn at(h: &'h Inequations<N>, position: &Position) -> Result<Self, NoBasis> {
        Ok(Self::new(h, Basis::new(h, &position.basis)?, &position.strategy))
    }

    pub fn position(&self) -> Position {
        Position::new(self.basis.edges(), &self.strategy)
    }

    pub fn objective(&self) -> N {
        self.strategy.iter().fold(N::ZERO, |sum, &edge| sum + &self.offsets[edge])
    }

    pub fn violated(&self) -> impl Iterator<Item = EdgeId> {
        self.h.edges().filter(|&edge| self.offsets[edge].is_negative())
    }

    /// The edges that stand in the way when `leaving` goes slack. With none, the way is endless.
    pub fn blockers(&self, leaving: EdgeId) -> Vec<Blocker<N>> {
        let direction = self.basis.direction(leaving);
        let blocker = |edge: EdgeId| {
            let rate = -self.h.rows[edge].times(&direction.speeds);
            let distance = rate.is_positive().then(|| self.offsets[edge].clone() / &rate)?;
            Some(Blocker { edge, rate, distance })
        };
        let outside = self.touched(&direction).filter(|&edge| !self.basis.contains(edge));
        outside.filter_map(blocker).collect()
    }

    /// Makes a repair, a pivot or a switch.
    pub fn apply(&mut self, step: &Move) {
        if let Some(exchange) = step.exchange() {
            self.exchange(exchange);
        }
        for &switch in step.switches() {
            self.switch(switch);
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
        // This is 0 only if rounding has gone wrong, and then the run is abandoned by its caller.
        let rate = factors.get(&leaves).cloned().unwrap_or(N::ZERO);

        let share = self.multipliers[leaves].clone() / &rate;
        for (&edge, factor) in &factors {
            self.multipliers[edge].add_product(&-share.clone(), factor);
        }
        self.multipliers[leaves] = N::ZERO;
        self.multipliers[enters] = share;

        let direction = self.basis.direction(leaves);
        let distance = -self.offsets[enters].clone() / &rate;
        if distance != N::ZERO {
            for &vertex in &direction.moving {
                self.values[vertex].add_product(&distance, &direction.speeds[vertex]);
            }
            for edge in self.touched(&direction) {
                let stays_sharp = edge == enters || edge != leaves && self.basis.contains(edge);
                let row = &self.h.rows[edge];
                self.offsets[edge] = if stays_sharp { N::ZERO } else { row.offset(&self.values) };
            }
        }
        self.basis.exchange(enters, leaves, &direction);
    }

    fn switch(&mut self, Switch { at, to }: Switch) {
        let from = std::mem::replace(&mut self.strategy[at], to);
        self.add_to_objective(from, &-N::ONE);
        self.add_to_objective(to, &N::ONE);
    }

    fn add_to_objective(&mut self, edge: EdgeId, times: &N) {
        for (basis_edge, factor) in self.basis.express(edge) {
            self.multipliers[basis_edge].add_product(times, &factor);
        }
    }

    /// Each edge with an end that moves, once.
    fn touched<'d>(
        &self,
        direction: &'d Direction<N>,
    ) -> impl Iterator<Item = EdgeId> + use<'h, 'd, N> {
        let h = self.h;
        direction.moving.iter().flat_map(move |&vertex| {
            h.incident[vertex].iter().copied().filter(move |&edge| {
                let source = h.rows[edge].source();
                source == vertex || direction.speeds[source] == N::ZERO
            })
        })
    }
}
