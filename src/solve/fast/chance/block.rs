//! The actions that a strategy takes at a range of states, which one core can work on alone.

use std::ops::Range;

use super::process::{FloatProcess, weighted_sum};
use crate::game::{EdgeId, Owner, VertexId};

/// An empty range of changes, as (least, greatest), which any change widens.
pub(super) const NO_RANGE: (f64, f64) = (f64::INFINITY, f64::NEG_INFINITY);

/// The action that the strategy takes at a state.
#[derive(Clone, Copy, Default)]
struct Taken {
    weight: f64,
    /// Where the action's outcomes stand in `targets` and `factors`.
    from: u32,
    to: u32,
}

/// What decides whether a state switches.
#[derive(Clone, Copy)]
pub(super) struct SwitchRule<'a> {
    pub owners: &'a [Owner],
    pub values: &'a [f64],
    /// How far one action's worth can have moved against another's, in the whole run.
    pub drift: f64,
    /// The residual at which the values are good enough.
    pub goal: f64,
}

/// Consecutive states from `first` on. A state's `place` is its position among them.
pub(super) struct StateBlock<'p> {
    process: &'p FloatProcess<'p>,
    first: usize,
    pub vertices: &'p [VertexId],
    /// What each state was worth in the last sweep.
    pub swept: Vec<f64>,
    chosen: Vec<usize>,
    // Copies of the chosen actions side by side, as a sweep then reads a fraction of the memory.
    taken: Vec<Taken>,
    targets: Vec<VertexId>,
    factors: Vec<f64>,
    /// The drift up to which each state's action is sure to stay its best.
    safe_until: Vec<f64>,
}

impl<'p> StateBlock<'p> {
    pub fn new(process: &'p FloatProcess<'p>, states: Range<usize>, strategy: &[EdgeId]) -> Self {
        let (table, count) = (process.table, states.len());
        let (mut taken, mut room) = (Vec::with_capacity(count), 0);
        for state in states.clone() {
            taken.push(Taken { from: room, ..Taken::default() });
            let sizes = process.actions[process.actions_at(state)].iter().map(|a| a.outcomes.len());
            room += sizes.max().unwrap_or(0) as u32;
        }
        let mut block = Self {
            process,
            first: states.start,
            vertices: &table.players[states],
            swept: vec![0.0; count],
            chosen: vec![0; count],
            taken,
            targets: vec![VertexId::new(0); room as usize],
            factors: vec![0.0; room as usize],
            safe_until: vec![f64::NEG_INFINITY; count],
        };
        for (place, &vertex) in block.vertices.iter().enumerate() {
            let rank = table.edges_from(vertex).partition_point(|&edge| edge < strategy[vertex]);
            block.take(place, block.actions_at(place).start + rank);
        }
        block
    }

    /// The most outcomes that a sweep can read.
    pub fn room(&self) -> usize {
        self.targets.len()
    }

    /// Fills in what the states are worth, and yields the range of their changes.
    pub fn sweep(&mut self, values: &[f64]) -> (f64, f64) {
        let (mut low, mut high) = NO_RANGE;
        for ((taken, &vertex), swept) in self.taken.iter().zip(self.vertices).zip(&mut self.swept) {
            let places = taken.from as usize..taken.to as usize;
            let (targets, factors) = (&self.targets[places.clone()], &self.factors[places]);
            *swept = taken.weight + weighted_sum(targets, factors, values);
            let change = *swept - values[vertex];
            low = if change < low { change } else { low };
            high = if change > high { change } else { high };
        }
        (low, high)
    }

    /// Takes the best action at each state of the rule's owners, and yields the number of switches.
    pub fn improve(&mut self, rule: SwitchRule<'_>) -> usize {
        let mut switches = 0;
        for (place, &vertex) in self.vertices.iter().enumerate() {
            let owner = self.process.table.owners[vertex];
            if rule.drift < self.safe_until[place] || !rule.owners.contains(&owner) {
                continue;
            }
            let (best, lead) = self.best_action(place, owner, rule);
            self.safe_until[place] = rule.drift + lead - rule.goal;
            if best != self.chosen[place] {
                self.take(place, best);
                switches += 1;
            }
        }
        switches
    }

    pub fn write_down(&self, strategy: &mut [EdgeId]) {
        for (place, &vertex) in self.vertices.iter().enumerate() {
            let rank = self.chosen[place] - self.actions_at(place).start;
            strategy[vertex] = self.process.table.edges_from(vertex)[rank];
        }
    }

    /// A state's best action, and its lead over the second best.
    fn best_action(&self, place: usize, owner: Owner, rule: SwitchRule<'_>) -> (usize, f64) {
        let (process, kept) = (self.process, self.chosen[place]);
        let sign = if owner == Owner::Max { 1.0 } else { -1.0 };
        let (mut best, mut first, mut second) = (kept, f64::NEG_INFINITY, f64::NEG_INFINITY);
        for action in self.actions_at(place) {
            // The present action is kept unless another gains more than the values are off.
            let loyalty = if action == kept { rule.goal / 2.0 } else { 0.0 };
            let gain = sign * process.worth(&process.actions[action], rule.values) + loyalty;
            let beaten = if gain > first { first } else { gain };
            second = if beaten > second { beaten } else { second };
            best = if gain > first { action } else { best };
            first = if gain > first { gain } else { first };
        }
        (best, first - second)
    }

    fn actions_at(&self, place: usize) -> Range<usize> {
        self.process.actions_at(self.first + place)
    }

    fn take(&mut self, place: usize, number: usize) {
        let (action, from) = (&self.process.actions[number], self.taken[place].from);
        let (targets, odds) = self.process.outcomes(action);
        let places = from as usize..from as usize + targets.len();
        self.taken[place] = Taken { weight: action.weight, from, to: places.end as u32 };
        self.chosen[place] = number;
        let copies = self.targets[places.clone()].iter_mut().zip(&mut self.factors[places]);
        for ((target, factor), (&next, odds)) in copies.zip(targets.iter().zip(odds)) {
            (*target, *factor) = (next, action.discount * odds);
        }
    }
}
