//! A recorded run, whose steps can be looked at in any order.

use std::rc::Rc;

use super::certificate::{Solution, Uncertified, certify};
use super::moves::{Kind, Move, Position};
use super::options::{Options, Order, lone_player};
use super::stats::Counts;
use super::stepper::{Basis, Inequations, Record, Simplex, Snapshot};
use crate::game::{EdgeId, Game, Player};
use crate::number::Fraction;

/// The steps of a run. Step 0 is the start.
#[derive(Clone, Debug)]
pub(crate) struct Trace {
    pub game: Rc<Game>,
    pub h: Inequations,
    pub options: Options,
    pub record: Record,
    /// The solution at which the run ends. Only a run by hand can lack one.
    pub solution: Option<Solution>,
    /// The method's own measure of progress after each step, for plotting.
    measures: Vec<Fraction>,
    /// Each measure's place in [0, 1], between the lowest and the highest of them and 0.
    pub heights: Vec<f64>,
}

/// One step, with the numbers on both sides of it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TraceStep {
    pub number: usize,
    /// The move and the state that it was made in. The start has none.
    pub change: Option<(Move, Snapshot)>,
    pub after: Snapshot,
}

impl TraceStep {
    pub fn kind(&self) -> Kind {
        self.made().map_or(Kind::Start, Move::kind)
    }

    pub fn made(&self) -> Option<&Move> {
        self.change.as_ref().map(|(made, _)| made)
    }
}

impl Record {
    /// Runs a method in fractions, and writes down its moves.
    pub fn of(game: &Game, options: Options) -> Self {
        (options.definition().record)(game, &Inequations::new(game), options)
    }
}

impl Trace {
    pub fn new(game: Rc<Game>, options: Options) -> Result<Self, Uncertified> {
        let record = Record::of(&game, options);
        Self::replay(game, options, record).certified()
    }

    /// Follows a record of this game, and puts its last strategy to the certificate.
    pub fn replay(game: Rc<Game>, options: Options, record: Record) -> Self {
        let h = Inequations::new(&game);
        let mut trace = Self {
            game,
            h,
            options,
            record,
            solution: None,
            measures: Vec::new(),
            heights: Vec::new(),
        };
        let mut last = None;
        let measures: Vec<_> = trace.snapshots().map(|at| trace.measure(last.insert(at))).collect();
        let solved = last.filter(Snapshot::is_solved);
        trace.solution = solved.and_then(|at| certify(&trace.game, &at.strategy).ok());
        Self { heights: heights(&measures), measures, ..trace }
    }

    /// The trace, if it ends at a certified solution. No other run of a solver is shown.
    pub fn certified(self) -> Result<Self, Uncertified> {
        if self.solution.is_some() { Ok(self) } else { Err(Uncertified::BUG) }
    }

    /// The number of the last step.
    pub fn last(&self) -> usize {
        self.record.moves.len()
    }

    /// The kind of each step, and the measure after it.
    pub fn outline(&self) -> impl Iterator<Item = (Kind, &Fraction)> {
        let kinds = self.record.moves.iter().map(Move::kind);
        std::iter::once(Kind::Start).chain(kinds).zip(&self.measures)
    }

    /// The number by which the method's progress is told, at a step.
    pub fn measure(&self, at: &Snapshot) -> Fraction {
        (self.options.definition().steps.measure_at)(&self.h, at)
    }

    /// Whose strategy the evaluations hold fixed, if the run has any.
    pub fn improver(&self) -> Player {
        match self.improves_one_player() {
            true => self.options.improver_in(&self.game),
            false => Player::Max,
        }
    }

    /// Whether the run is strategy improvement with nobody to reply.
    pub fn is_policy_iteration(&self) -> bool {
        self.improves_one_player() && lone_player(&self.game).is_some()
    }

    /// Whether the run improves one player's strategy. A mixture is stepped as its main method.
    fn improves_one_player(&self) -> bool {
        let stepped = self.options.definition().mixes.map_or(self.options.method, |[main, _]| main);
        stepped.definition().heeds_improver
    }

    /// The edges whose inequations the method is bound by at a step.
    pub fn in_force(&self, at: &Snapshot) -> Vec<EdgeId> {
        let (is_in_force, improver) =
            (self.options.definition().steps.is_in_force, self.improver());
        self.h.edges().filter(|&edge| is_in_force(&self.game, improver, at, edge)).collect()
    }

    /// What the steps up to this one have cost.
    pub fn counts(&self, number: usize) -> Counts {
        let mut counts = Counts::default();
        for step in &self.record.moves[..number] {
            counts.add(step);
        }
        match self.options {
            options if options.pivots() && options.order == Order::PivotFirst => {
                counts.with_a_call_for_each_objective()
            }
            // This method's last step plays a strategy out, which takes no linear program.
            options if !options.definition().keeps_strategy && self.record.setback.is_none() => {
                Counts { lp_calls: 0, ..counts }
            }
            _ => counts,
        }
    }

    /// Replays the moves, which takes no arithmetic, and works out the numbers of one step.
    pub fn step(&self, number: usize) -> TraceStep {
        let made = number.checked_sub(1).map(|before| (self.record.moves[before].clone(), before));
        let at = |number: usize| {
            let mut position = self.record.first.clone();
            for step in &self.record.moves[..number] {
                position.apply(step);
            }
            self.snapshot(position, number)
        };
        TraceStep {
            number,
            change: made.map(|(made, before)| (made, at(before))),
            after: at(number),
        }
    }

    /// The state after each step in turn.
    pub fn snapshots(&self) -> impl Iterator<Item = Snapshot> {
        let mut position = self.record.first.clone();
        (0..=self.last()).map(move |number| {
            let snapshot = self.snapshot(position.clone(), number);
            if let Some(step) = self.record.moves.get(number) {
                position.apply(step);
            }
            snapshot
        })
    }

    /// The simplex method's own view of a step that has a basis, multipliers included.
    pub fn simplex(&self, at: &Snapshot) -> Simplex {
        Simplex::new(&self.h, self.basis(&at.basis), &at.strategy)
    }

    fn snapshot(&self, position: Position, number: usize) -> Snapshot {
        let values = match self.record.moves[..number].last() {
            Some(Move::Sweep { values, .. }) => values.clone(),
            _ if position.basis.is_empty() => vec![Fraction::ZERO; position.strategy.len()],
            _ => self.basis(&position.basis).values(),
        };
        Snapshot::new(&self.h, position, values)
    }

    fn basis(&self, edges: &[EdgeId]) -> Basis {
        Basis::new(&self.h, edges).expect("exact moves lead from basis to basis")
    }
}

/// Each measure's place in [0, 1]. It is worked out exactly, so that numbers of any size will do.
fn heights(measures: &[Fraction]) -> Vec<f64> {
    let zero = Fraction::ZERO;
    let low = measures.iter().fold(&zero, Ord::min);
    let range = measures.iter().fold(&zero, Ord::max) - low;
    let height = |f: &Fraction| if range.is_zero() { 0.0 } else { ((f - low) / &range).to_f64() };
    measures.iter().map(height).collect()
}
