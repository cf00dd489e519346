//! Your move: the user's own run of objective improvement.

use super::{Mode, Probe, Run, Shared, Studio, Tab, Transport};
use crate::explain::{Prose, advice};
use crate::game::{EdgeId, Subject};
use crate::number::Number;
use crate::solve::{Kind, Position};
use crate::study::hand::{Choice, Path, Turn};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Hand {
    pub path: Option<Shared<Path>>,
    /// Said about the step in view, until another comes into view.
    pub remark: Option<Remark>,
    /// The basis edge whose ratio test was last asked for.
    pub(super) examined: Option<EdgeId>,
    /// Once the user has changed anything in "Check by hand".
    pub(super) probe: Option<Probe>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Remark {
    Objection(Prose),
    Hint(Prose),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum HandAction {
    Choose(Choice),
    Examine(EdgeId),
    TakeBack,
    Hint,
    /// The solver makes the rest of the moves, and they are played.
    HandOver,
    /// Begins afresh at a corner of the polytope, by its place in the list.
    GoToCorner(usize),
    /// Begins afresh at the corner that has been checked by hand.
    GoToChecked,
}

impl Hand {
    /// Drops all that was about the step in view, which is leaving.
    pub(super) fn forget_step(&mut self) {
        *self = Self { path: self.path.take(), ..Self::default() };
    }
}

impl Studio {
    /// The corner in view, while it is the user's move.
    pub fn turn(&self) -> Option<Turn<'_>> {
        let moment = self.stage.moment().filter(|_| self.mode == Mode::Hand)?;
        Some(Turn::at(&moment.trace, moment.step.number))
    }

    /// The basis edge whose ratio test is shown: the one asked for, or else the most promising.
    pub fn examined(&self, turn: &Turn<'_>) -> Option<EdgeId> {
        let multipliers = &turn.state.multipliers;
        let best = turn.state.position().basis.into_iter().min_by_key(|&edge| &multipliers[edge]);
        let asked = self.hand.examined.filter(|&edge| turn.state.basis.contains(edge));
        asked.or(best.filter(|&edge| multipliers[edge].is_negative()))
    }

    pub(super) fn act_by_hand(&mut self, action: HandAction) {
        let (order, step) = (self.options.order, self.playback.step);
        match action {
            HandAction::Choose(choice) => self.choose(choice),
            HandAction::Examine(edge) => self.hand.examined = Some(edge),
            HandAction::TakeBack => {
                self.playback.apply(Transport::Previous, step);
                self.continue_with(Vec::new());
            }
            HandAction::Hint => {
                if let Some((hint, edge)) = self.turn().map(|turn| advice::hint(&turn, order)) {
                    (self.hand.remark, self.hand.examined) = (Some(Remark::Hint(hint)), edge);
                    self.lit = edge.map(Subject::Edge);
                }
            }
            HandAction::HandOver => {
                let left = self.turn().map_or(0, |turn| turn.steps_left(order));
                self.continue_with(vec![Choice::Solver(order); left]);
                (self.playback.step, self.playback.playing) = (step + left.min(1), left > 1);
            }
            HandAction::GoToCorner(number) => {
                let corner =
                    self.stage.polytope().and_then(|polytope| polytope.corners.get(number));
                if let Some((corner, moment)) = corner.zip(self.stage.moment()) {
                    self.begin_at(Position::new(
                        &corner.bases[0].edges,
                        &moment.step.after.strategy,
                    ));
                }
            }
            HandAction::GoToChecked => {
                if let Some(state) =
                    self.check().filter(|check| check.is_corner).and_then(|c| c.state)
                {
                    self.begin_at(state.position());
                    self.tab = Tab::Moves;
                }
            }
        }
    }

    /// Begins at the corner that was being watched, or else at the solver's first.
    pub(super) fn take_over(&mut self) {
        let game = self.desk.game().filter(|_| self.sharpen.is_none());
        let watched = self.stage.moment().filter(|moment| {
            let same_game = game.is_some_and(|game| std::rc::Rc::ptr_eq(game, &moment.trace.game));
            let at = &moment.step.after;
            same_game
                && moment.trace.options.pivots()
                && at.violated().is_empty()
                && !at.is_solved()
        });
        if let Some(moment) = watched {
            return self.begin_at(moment.step.after.position());
        }
        if let Run::Ready(trace) = self.recipe(Mode::Hand.runs(self.options)[0].1, None).run() {
            let repairs = trace.outline().filter(|step| step.0 == Kind::Repair).count();
            self.begin_at(trace.step(repairs).after.position());
        }
    }

    fn begin_at(&mut self, first: Position) {
        self.set_mode(Mode::Hand);
        self.hand = Hand {
            path: Some(Shared::new(Path { first, choices: Vec::new() })),
            ..Hand::default()
        };
        self.playback.rewind();
    }

    fn choose(&mut self, choice: Choice) {
        let Some(turn) = self.turn() else { return };
        let objection = turn.consider(choice).err().map(|why| advice::objection(&turn, &why));
        self.select(None);
        if let Some(objection) = objection {
            self.hand.remark = Some(Remark::Objection(objection));
            return;
        }
        self.continue_with(vec![choice]);
        (self.playback.step, self.playback.playing) = (self.playback.step + 1, false);
    }

    /// Drops the choices after the step in view, and adds these.
    fn continue_with(&mut self, more: Vec<Choice>) {
        let Some(path) = self.hand.path.take() else { return };
        let choices = path.choices.iter().copied().take(self.playback.step).chain(more).collect();
        let path = Shared::new(Path { first: path.first.clone(), choices });
        (self.hand, self.lit) = (Hand { path: Some(path), ..Hand::default() }, None);
    }
}
