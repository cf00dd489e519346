//! Objective improvement by hand: what each choice would do, and the run that choices make.

use std::cmp::Ordering;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::game::{EdgeId, Game};
use crate::number::Fraction;
use crate::solve::{Blocker, Exchange, Inequations, Move, ObjectiveImprovement, Options, Order};
use crate::solve::{Position, Record, Simplex, Switch, TieBreak, Trace, choose_move, corner_at};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Choice {
    /// This edge leaves the basis.
    Leave(EdgeId),
    /// The joint strategy takes this edge.
    SwitchTo(EdgeId),
    /// The move that the solver would make next.
    Solver(Order),
}

/// Why a choice is not a move.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Objection {
    Solved,
    /// The edge is a draw, so no player can choose it.
    Draw(EdgeId),
    NotInBasis(EdgeId),
    /// The edge has this multiplier, which is not negative.
    NoDescent(EdgeId, Fraction),
    AlreadyChosen(EdgeId),
    LargerOffset {
        from: EdgeId,
        to: EdgeId,
    },
}

/// A first corner, and the choices made from there.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Path {
    pub first: Position,
    pub choices: Vec<Choice>,
}

impl Path {
    /// The run that this path makes, or `None` if the path does not fit the game. A path may come
    /// from a link, so nothing about it is taken on trust.
    pub fn trace(&self, game: &Rc<Game>) -> Option<Trace> {
        let Position { basis, strategy } = &self.first;
        let picked = self.choices.iter().filter_map(|choice| match choice {
            Choice::Leave(edge) | Choice::SwitchTo(edge) => Some(edge),
            Choice::Solver(_) => None,
        });
        let known = basis.iter().chain(strategy).chain(picked).all(|&edge| game.has_edge(edge));
        let joint = known && strategy.iter().map(|&edge| game.source(edge)).eq(game.vertices());
        if !joint || !basis.is_sorted_by(|a, b| a < b) {
            return None;
        }
        let h = Inequations::new(game);
        let state = corner_at(&h, &self.first).ok()?;
        let mut turn = Turn::new(state);
        let mut record = Record::new(self.first.clone(), Vec::new());
        for &choice in &self.choices {
            let step = turn.consider(choice).ok()?;
            turn.state.apply(&step);
            record.moves.push(step);
            if !matches!(choice, Choice::Solver(_)) {
                record.by_hand.push(record.moves.len());
            }
        }
        Some(Trace::replay(game.clone(), Options::default(), record))
    }
}

/// A corner at which it is the user's move.
#[derive(Clone, Debug)]
pub(crate) struct Turn {
    pub state: Simplex,
    /// The tie-break from the run's first corner, which ensures that following hints always ends.
    ties: TieBreak,
}

impl Turn {
    /// The turn at the first corner of a run.
    pub fn new(state: Simplex) -> Self {
        Self { ties: TieBreak::from_corner(&state), state }
    }

    /// The turn at a step of a run that began at a corner.
    pub fn at(trace: &Trace, number: usize) -> Self {
        let ties = TieBreak::from_corner(&trace.simplex(&trace.step(0).after));
        Self { state: trace.simplex(&trace.step(number).after), ties }
    }

    pub fn consider(&self, choice: Choice) -> Result<Move, Objection> {
        if self.state.objective().is_zero() {
            return Err(Objection::Solved);
        }
        match choice {
            Choice::Leave(edge) | Choice::SwitchTo(edge) if self.state.h.is_draw(edge) => {
                Err(Objection::Draw(edge))
            }
            Choice::Leave(edge) => self.leave(edge),
            Choice::SwitchTo(edge) => self.switch_to(edge),
            Choice::Solver(order) => {
                choose_move(&self.state, &self.ties, order).ok_or(Objection::Solved)
            }
        }
    }

    /// The objective after a choice, even a useless one, unless it leads nowhere.
    pub fn outcome(&self, choice: Choice) -> Option<Fraction> {
        let Simplex { h, offsets, multipliers, strategy, .. } = &self.state;
        let change = match choice {
            Choice::Leave(edge) => self.entering(edge)?.distance * &multipliers[edge],
            Choice::SwitchTo(edge) => &offsets[edge] - &offsets[strategy[h.rows[edge].source()]],
            Choice::Solver(_) => return None,
        };
        Some(change + &self.state.objective())
    }

    /// The first edge in the way of a basis edge that goes slack.
    pub fn entering(&self, leaves: EdgeId) -> Option<Blocker> {
        self.state.basis.contains(leaves).then(|| self.ties.first_blocker(&self.state, leaves))?
    }

    /// The switches that are left to make once every vertex has a sharp edge, and so the values are
    /// the game's. Before that there are none.
    pub fn last_switches(&self) -> Option<Vec<Switch>> {
        let Simplex { h, offsets, strategy, .. } = &self.state;
        let best = h.greedy(offsets, strategy);
        best.iter().all(|&edge| offsets[edge].is_zero()).then(|| Switch::between(strategy, &best))
    }

    /// How many more steps the solver would take.
    pub fn steps_left(&self, order: Order) -> usize {
        ObjectiveImprovement::resume(self.state.clone(), order, self.ties.clone()).count()
    }

    fn leave(&self, leaves: EdgeId) -> Result<Move, Objection> {
        if !self.state.basis.contains(leaves) {
            return Err(Objection::NotInBasis(leaves));
        }
        let multiplier = &self.state.multipliers[leaves];
        // The objective is never negative, so on a way down some edge is always in the way.
        let blocker = self.entering(leaves).filter(|_| multiplier.is_negative());
        let blocker = blocker.ok_or_else(|| Objection::NoDescent(leaves, multiplier.clone()))?;
        Ok(Move::Pivot(Exchange { enters: blocker.edge, leaves }))
    }

    fn switch_to(&self, to: EdgeId) -> Result<Move, Objection> {
        let at = self.state.h.rows[to].source();
        let from = self.state.strategy[at];
        match self.state.offsets[to].cmp(&self.state.offsets[from]) {
            _ if from == to => Err(Objection::AlreadyChosen(to)),
            Ordering::Less => Ok(Move::Switch(vec![Switch { at, to }])),
            Ordering::Equal => Ok(Move::StaleSwitch(vec![Switch { at, to }])),
            Ordering::Greater => Err(Objection::LargerOffset { from, to }),
        }
    }
}
