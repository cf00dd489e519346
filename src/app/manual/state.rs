//! The state of Your move, and what is read from it.

use super::check::{Check, Probe};
use super::predict::Predictor;
use crate::analysis::by_hand::{Path, Turn};
use crate::app::History;
use crate::explain::Prose;
use crate::format::work::Mode;
use crate::game::EdgeId;
use crate::session::{Session, Shared};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct ManualPlay {
    /// The paths that Undo and Redo bring back in place of the session's path.
    pub(super) history: History<Shared<Path>>,
    /// A hint or an objection about the step in view, kept until another step comes into view.
    pub(super) remark: Option<Remark>,
    /// The basis edge whose ratio test was last asked for.
    pub(super) examined: Option<EdgeId>,
    /// The position in "Check by hand", once the user has changed anything there.
    pub(super) probe: Option<Probe>,
    pub(super) predictor: Predictor,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Remark {
    Objection(Prose),
    Hint(Prose),
}

/// The corner in view, while it is the user's move.
pub(crate) fn turn_in_view(session: &Session) -> Option<Turn> {
    let shown = session.shown().filter(|_| session.mode() == Mode::Manual)?;
    Some(Turn::at(&shown.trace, shown.step.number))
}

impl ManualPlay {
    pub fn update(&mut self, session: &Session) {
        self.predictor.update(session);
    }

    pub fn predictor(&self) -> &Predictor {
        &self.predictor
    }

    pub fn can_take_back(&self, session: &Session) -> bool {
        self.history.can_undo() || session.moves().is_some_and(|path| !path.choices.is_empty())
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// Whether the user has done anything that is worth keeping.
    pub fn has_begun(&self, session: &Session) -> bool {
        self.history.can_undo()
            || self.can_redo()
            || session.is_exercise()
            || session.user_run().has_work()
    }

    pub fn remark(&self) -> Option<&Remark> {
        self.remark.as_ref()
    }

    /// The basis edge whose ratio test is shown: the one asked for, or else the most promising.
    pub fn examined(&self, turn: &Turn) -> Option<EdgeId> {
        let multipliers = &turn.state.multipliers;
        let best = turn.state.position().basis.into_iter().min_by_key(|&edge| &multipliers[edge]);
        let asked = self.examined.filter(|&edge| turn.state.basis.contains(edge));
        asked.or(best.filter(|&edge| multipliers[edge].is_negative()))
    }

    /// What "Check by hand" shows. It begins as the step in view.
    pub fn check(&self, session: &Session) -> Option<Check> {
        let shown = session.shown()?;
        let probe = self.probe.clone().unwrap_or_else(|| Probe::at(shown.step.after.position()));
        Some(probe.check(&shown.trace, session.notation()))
    }

    pub fn dismiss_remark(&mut self) {
        self.remark = None;
    }

    /// Drops all that was about the step in view, since another is coming into view.
    pub fn forget_step(&mut self) {
        (self.remark, self.examined, self.probe) = (None, None, None);
    }
}
