//! Making moves by hand, and taking them back.

use super::check::CheckAction;
use super::predict::PredictAction;
use super::state::{ManualPlay, Remark, turn_in_view};
use crate::analysis::by_hand::{Choice, Path};
use crate::app::board::BoardAction;
use crate::app::view::{PageView, Tab, ViewAction};
use crate::app::{Effect, Way};
use crate::explain::advice;
use crate::format::practice::{Guess, Practice};
use crate::format::work::{Mode, SavedWork};
use crate::game::{EdgeId, Subject};
use crate::session::{Session, Shared};
use crate::solve::Position;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ManualAction {
    Choose(Choice),
    /// Shows the ratio test for this edge.
    Examine(EdgeId),
    TakeBack,
    Redo,
    Hint,
    /// Lets the solver make the rest of the moves, and plays them.
    LetSolverFinish,
    /// Begins afresh at a corner of the polytope, by its place in the list.
    GoToCorner(usize),
    /// Begins afresh at the corner that has been checked by hand.
    GoToChecked,
    /// Begins another attempt at the same run. This attempt is kept.
    StartOver,
    Check(CheckAction),
    Predict(PredictAction),
}

impl ManualPlay {
    pub fn handle(
        &mut self,
        action: ManualAction,
        session: &Session,
        view: &PageView,
    ) -> Vec<Effect> {
        self.try_handle(action, session, view).unwrap_or_default()
    }

    /// Handles an action, and returns `None` if it does not apply just now.
    fn try_handle(
        &mut self,
        action: ManualAction,
        session: &Session,
        view: &PageView,
    ) -> Option<Vec<Effect>> {
        let (order, step) = (session.options().order, session.step());
        let check = || self.check(session).filter(|_| view.tab() == Tab::Check);
        let mut effects = Vec::new();
        let action = self.while_predicting(action, session)?;
        match action {
            ManualAction::StartOver => {
                let exercise = session.practice()?.exercise;
                let work = SavedWork {
                    moves: Some(Path {
                        first: session.moves()?.first.clone(),
                        choices: Vec::new(),
                    }),
                    practice: Some(Practice { exercise, ..Practice::default() }),
                    step: 0,
                    ..session.work()
                };
                effects.push(Effect::OpenCopy(work));
            }
            ManualAction::Predict(action) => {
                if action == PredictAction::Enable(true) {
                    self.forget_step();
                    effects.push(Effect::View(ViewAction::SetTab(Tab::Moves)));
                }
                let consequence = self.predictor.handle(action, session)?;
                effects.extend(consequence.effects);
                if let Some(choice) = consequence.choice {
                    effects.extend(show(self.extend(session, &[choice])?, step + 1, false));
                }
            }
            ManualAction::Choose(choice) => {
                let turn = turn_in_view(session)?;
                effects.push(Effect::Deselect);
                match turn.consider(choice) {
                    Ok(_) => {
                        effects.extend(show(self.extend(session, &[choice])?, step + 1, false));
                    }
                    Err(why) => {
                        self.remark = Some(Remark::Objection(advice::objection(&turn, &why)));
                    }
                }
            }
            ManualAction::Examine(edge) => self.examined = Some(edge),
            ManualAction::TakeBack | ManualAction::Redo => {
                let path = session.moves().cloned()?;
                let other = match action {
                    ManualAction::Redo => self.history.go(Way::Redo, path.clone()),
                    _ => self.take_back(path.clone()),
                };
                let path = other.unwrap_or(path);
                self.predictor.forget_replies();
                self.forget_step();
                effects.extend(show(path.clone(), path.choices.len(), false));
            }
            ManualAction::Hint => {
                let (hint, edge) = advice::hint(&turn_in_view(session)?, order);
                (self.remark, self.examined) = (Some(Remark::Hint(hint)), edge);
                effects.push(Effect::Board(BoardAction::Highlight(edge.map(Subject::Edge))));
            }
            ManualAction::LetSolverFinish => {
                let left = turn_in_view(session)?.steps_left(order);
                let path = self.extend(session, &vec![Choice::Solver(order); left])?;
                effects.extend(show(path, step + left.min(1), left > 1));
            }
            ManualAction::GoToCorner(number) => {
                let basis = &view.polytope()?.corners.get(number)?.bases[0].edges;
                let corner = Position::new(basis, &session.shown()?.step.after.strategy);
                effects.extend(self.begin_at(corner, session));
            }
            ManualAction::GoToChecked => {
                let corner = check().filter(|check| check.is_corner)?.state?.position();
                effects.extend(self.begin_at(corner, session));
                effects.push(Effect::View(ViewAction::SetTab(Tab::Moves)));
            }
            ManualAction::Check(action) => {
                let (check, game) = (check()?, &session.shown()?.trace.game);
                self.probe = Some(check.changed(action, self.probe.take(), game));
            }
        }
        Some(effects)
    }

    /// Adapts an action to "Predict first". While a question waits, a move is a reply to it, and
    /// nothing else may give the answer. The steps of an exercise cannot be taken back.
    fn while_predicting(&self, action: ManualAction, session: &Session) -> Option<ManualAction> {
        let is_waiting = self.predictor.is_waiting();
        Some(match action {
            ManualAction::TakeBack | ManualAction::Redo => {
                (!session.is_exercise() || session.predicting().is_none()).then_some(action)?
            }
            ManualAction::Choose(Choice::Solver(_)) if is_waiting => {
                ManualAction::Predict(PredictAction::ShowMe)
            }
            ManualAction::Choose(choice) if is_waiting => {
                ManualAction::Predict(PredictAction::Reply(Guess::Move(choice)))
            }
            ManualAction::Predict(_) | ManualAction::StartOver => action,
            _ => (!is_waiting).then_some(action)?,
        })
    }

    fn begin_at(&mut self, first: Position, session: &Session) -> [Effect; 4] {
        let is_kept = session.mode() == Mode::Manual || self.has_begun(session);
        let old = session.moves().cloned().filter(|_| is_kept);
        let path = self.replace(old, Path { first, choices: Vec::new() });
        [
            Effect::SetMode(Mode::Manual),
            Effect::SetMoves(path),
            Effect::ShowStep(0),
            Effect::SetPlaying(false),
        ]
    }

    /// Drops the choices after the step in view, and adds these.
    fn extend(&mut self, session: &Session, more: &[Choice]) -> Option<Shared<Path>> {
        let old = session.moves()?;
        let choices = old.choices.iter().take(session.step()).chain(more).copied().collect();
        Some(self.replace(Some(old.clone()), Path { first: old.first.clone(), choices }))
    }

    /// Notes that taking back leads from the new path to the old.
    fn replace(&mut self, old: Option<Shared<Path>>, new: Path) -> Shared<Path> {
        if let Some(old) = old {
            self.history.record(old, None);
        }
        self.forget_step();
        Shared::new(new)
    }

    /// Takes back the last change to the path. Moves that came with a link or a saved game have no
    /// history, and are taken back one by one.
    fn take_back(&mut self, path: Shared<Path>) -> Option<Shared<Path>> {
        if let Some((_, earlier)) = path.choices.split_last().filter(|_| !self.history.can_undo()) {
            let shorter = Path { first: path.first.clone(), choices: earlier.to_vec() };
            self.history.prepend(Shared::new(shorter));
        }
        self.history.go(Way::Undo, path)
    }
}

/// The effects that show a step of a path.
fn show(path: Shared<Path>, step: usize, playing: bool) -> [Effect; 4] {
    [
        Effect::SetMoves(path),
        Effect::ShowStep(step),
        Effect::SetPlaying(playing),
        Effect::Board(BoardAction::Highlight(None)),
    ]
}
