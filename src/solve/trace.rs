//! A run of objective improvement, recorded as its moves.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::basis::Basis;
use super::certificate::{Solution, Uncertified, certify};
use super::inequations::Inequations;
use super::moves::{Kind, Move, Position};
use super::objective::{ObjectiveImprovement, Order};
use super::simplex::Simplex;
use super::snapshot::Snapshot;
use super::start::{FirstCorner, NoCorner, first_state};
use crate::game::Game;
use crate::number::Fraction;

/// The choices that shape a trace.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Options {
    pub order: Order,
    pub first_corner: FirstCorner,
}

/// Every step from the start to the certified solution. Step 0 is the start.
#[derive(Clone, Debug)]
pub(crate) struct Trace {
    pub game: Rc<Game>,
    pub h: Rc<Inequations<Fraction>>,
    /// Why the edges marked `corner` were passed over, if they were.
    pub ignored_marks: Option<NoCorner>,
    pub solution: Solution,
    first: Position,
    moves: Vec<Move>,
    /// The objective after each step, for plotting.
    objectives: Vec<Fraction>,
}

/// One step, with the numbers on both sides of it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Step {
    /// The move and the state that it was made in. The start has none.
    pub change: Option<(Move, Snapshot)>,
    pub after: Snapshot,
}

impl Step {
    pub fn kind(&self) -> Kind {
        self.change.as_ref().map_or(Kind::Start, |(step, _)| step.kind())
    }
}

impl Trace {
    pub fn new(game: Rc<Game>, options: Options) -> Result<Self, Uncertified> {
        let h = Rc::new(Inequations::new(&game));
        let (state, ignored_marks) = first_state(&game, &h, options.first_corner);
        let first = state.position();
        let (mut moves, mut objectives) = (Vec::new(), vec![state.objective()]);
        let mut run = ObjectiveImprovement::new(state, options.order);
        while let Some(step) = run.next() {
            moves.push(step);
            objectives.push(run.state.objective());
        }
        let solution = certify(&game, &run.state.strategy)?;
        Ok(Self { game, h, ignored_marks, solution, first, moves, objectives })
    }

    /// The number of the last step.
    pub fn last(&self) -> usize {
        self.moves.len()
    }

    /// The kind of each step, and the objective after it.
    pub fn outline(&self) -> impl Iterator<Item = (Kind, &Fraction)> {
        let kinds = std::iter::once(Kind::Start).chain(self.moves.iter().map(Move::kind));
        kinds.zip(&self.objectives)
    }

    /// Replays the moves, which takes no arithmetic, and works out the numbers of one step.
    pub fn step(&self, number: usize) -> Step {
        let mut position = self.first.clone();
        let change = self.moves[..number].split_last().map(|(step, earlier)| {
            earlier.iter().for_each(|step| position.apply(step));
            let before = self.snapshot(position.clone());
            position.apply(step);
            (step.clone(), before)
        });
        Step { change, after: self.snapshot(position) }
    }

    /// The simplex method's own view of a step of this trace, multipliers included.
    pub fn simplex(&self, at: &Snapshot) -> Simplex<'_, Fraction> {
        Simplex::new(&self.h, self.basis(&at.position()), &at.strategy)
    }

    fn snapshot(&self, position: Position) -> Snapshot {
        let values = self.basis(&position).values();
        Snapshot::new(&self.h, position, values)
    }

    fn basis(&self, position: &Position) -> Basis<'_, Fraction> {
        Basis::new(&self.h, &position.basis).expect("exact moves lead from basis to basis")
    }
}
