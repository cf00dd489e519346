//! A joint strategy in a game with chance, with values that sweeps bring near to its own.

use super::block::{NO_RANGE, StateBlock, SwitchRule};
use super::process::FloatProcess;
use crate::game::{EdgeId, Owner};
use crate::parallel;
use crate::solve::stats::Setback;

/// A game with fewer edges is solved to the last digits of a float, which costs next to nothing.
const LARGE: usize = 100_000;
/// In a game of `LARGE` edges or more, the sweeps aim at an error of this share of the largest
/// value.
const LARGE_TOLERANCE: f64 = 1e-7;

pub(super) struct Iteration<'p> {
    process: &'p FloatProcess<'p>,
    /// The value of each vertex. Among chance vertices, only the relays have one.
    pub values: Vec<f64>,
    blocks: Vec<StateBlock<'p>>,
    /// A bound on how far one action's worth can have moved against another's, in the whole run.
    drift: f64,
    /// The residual at which the values are good enough. It follows their size.
    pub goal: f64,
    pub sweeps: usize,
    most_sweeps: usize,
}

impl<'p> Iteration<'p> {
    pub fn new(process: &'p FloatProcess<'p>, strategy: &[EdgeId]) -> Self {
        let states = process.table.players.len();
        let blocks =
            parallel::map_ranges(states, |states| StateBlock::new(process, states, strategy));
        let room: u64 = blocks.iter().map(|block| block.room() as u64).sum();
        Self {
            process,
            values: vec![0.0; strategy.len()],
            blocks,
            drift: 0.0,
            goal: 0.0,
            sweeps: 0,
            most_sweeps: (4_000_000_000 / room).clamp(2000, 100_000) as usize,
        }
    }

    /// Gives every state what its action is worth, and yields the residual that is left at most.
    ///
    /// With one discount λ, the strategy's own values lie within λ/(1 − λ) times the range of the
    /// changes. All values are moved to the middle of that range, which takes out the part of the
    /// error that sweeps are slowest to reduce.
    pub fn sweep(&mut self) -> Result<f64, Setback> {
        if self.sweeps == self.most_sweeps {
            return Err(Setback::Unsettled);
        }
        self.sweeps += 1;
        let [least, most] = self.process.discounts;
        let ranges = parallel::update_each(&mut self.blocks, |block| block.sweep(&self.values));
        let widen = |(low, high): (f64, f64), (a, b)| (low.min(a), high.max(b));
        let (low, high) = ranges.into_iter().fold(NO_RANGE, widen);
        let middle = if least == most { (low + high) / 2.0 } else { 0.0 };
        let (shift, mut size) = (middle * most / (1.0 - most), 0.0);
        for block in &self.blocks {
            for (&vertex, swept) in block.vertices.iter().zip(&block.swept) {
                let value = swept + shift;
                self.values[vertex] = value;
                size = if value.abs() > size { value.abs() } else { size };
            }
        }
        let residual = f64::max(high - middle, middle - low);
        self.drift += high - low + (most - least) * residual;
        let is_large = self.process.table.edges.len() >= LARGE;
        let share = if is_large { LARGE_TOLERANCE * (1.0 - most) } else { 0.0 };
        self.goal = size * share.max(16.0 * f64::EPSILON);
        let unsettled = self.settle_relays(shift, self.goal.max(residual / 100.0));
        self.drift += unsettled;
        Some(residual.max(unsettled)).filter(|left| left.is_finite()).ok_or(Setback::Rounding)
    }

    /// Takes the best action at each state of these owners, and yields the number of switches.
    pub fn improve(&mut self, owners: &[Owner]) -> usize {
        let rule = SwitchRule { owners, values: &self.values, drift: self.drift, goal: self.goal };
        parallel::update_each(&mut self.blocks, |block| block.improve(rule)).into_iter().sum()
    }

    /// Writes the strategy down, and gives the values. The certificate adds those that are missing.
    pub fn finish(self, strategy: &mut [EdgeId]) -> Vec<f64> {
        for block in &self.blocks {
            block.write_down(strategy);
        }
        self.values
    }

    pub fn value_sum(&self) -> f64 {
        self.process.table.players.iter().map(|&vertex| self.values[vertex]).sum()
    }

    /// Brings the relays up to date, and yields the largest change in the last pass over them.
    fn settle_relays(&mut self, shift: f64, enough: f64) -> f64 {
        const MOST_PASSES: usize = 100;
        let (relays, mut largest) = (&self.process.relays, 0.0);
        for &vertex in relays {
            self.values[vertex] += shift;
        }
        // Chains of draws are written in either order, so the passes go both ways.
        for pass in 0..MOST_PASSES {
            largest = 0.0;
            for k in 0..relays.len() {
                let vertex = relays[if pass % 2 == 0 { relays.len() - 1 - k } else { k }];
                let mean = self.process.mean(vertex, &self.values);
                largest = f64::max(largest, (mean - self.values[vertex]).abs());
                self.values[vertex] = mean;
            }
            if largest <= enough {
                break;
            }
        }
        largest
    }
}
