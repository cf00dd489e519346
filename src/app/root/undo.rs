//! Undo and Redo, of the game's edits and of moves made by hand.

use super::state::{App, Version};
use crate::app::Way;
use crate::app::board::BoardAction;
use crate::app::manual::{ManualAction, ManualPlay};
use crate::format::work::{Mode, SavedWork, SweepChoice};
use crate::session::{Document, Shared};

impl App {
    /// Whether Undo or Redo, as `way` says, has anything to do.
    pub fn can_go(&self, way: Way) -> bool {
        self.reaches_version(way) || self.reaches_move(way)
    }

    pub(super) fn undo_or_redo(&mut self, way: Way) {
        if self.reaches_version(way) {
            self.restore(way);
        } else if self.reaches_move(way) {
            self.route(
                if way == Way::Undo { ManualAction::TakeBack } else { ManualAction::Redo }.into(),
            );
        }
    }

    fn reaches_move(&self, way: Way) -> bool {
        let session = &self.session;
        let is_fixed = session.is_exercise() && session.predicting().is_some();
        let has_move = if way == Way::Undo {
            self.manual.can_take_back(session)
        } else {
            self.manual.can_redo()
        };
        session.mode() == Mode::Manual && has_move && !is_fixed
    }

    /// Whether Undo or Redo would bring back a version of the work. In Your move they go first
    /// through the edits since the last move, then the moves, and then other games. They leave
    /// alone the edits that made this game, since undoing those would lose the moves.
    fn reaches_version(&self, way: Way) -> bool {
        let Some(Version { work, origin }) = self.history.peek(way) else { return false };
        let is_elsewhere = !origin.is_same_game(self.storage.origin());
        let has_these_moves = work.moves.as_ref() == self.session.moves().map(|path| &**path);
        match (self.session.mode(), self.reaches_move(way)) {
            (Mode::Manual, true) => work.mode == Mode::Manual && has_these_moves && !is_elsewhere,
            (Mode::Manual, false) => work.mode == Mode::Manual || is_elsewhere,
            _ => true,
        }
    }

    /// Undoes or redoes a version. Another game comes back whole. A version of this game comes back
    /// at its step, under the options that are set now.
    fn restore(&mut self, way: Way) {
        let present = self.version();
        let Some(Version { work, origin }) = self.history.go(way, present.clone()) else { return };
        let is_elsewhere = !origin.is_same_game(&present.origin);
        self.let_go();
        self.lessons.leave();
        self.storage.return_to(origin);
        let old = self.session.document().clone();
        let document = Shared::new(Document::arranged(work.text.clone(), &work.positions));
        self.editor.follow(&old.draft, &document.draft);
        // Moves made after a vertex was dragged are on the same game, and stay.
        if !is_elsewhere && work.sharpen == present.work.sharpen && document.same_game(&old) {
            self.set_document(document);
        } else {
            let SavedWork { mode, options, notation, lambda, .. } = *present.work;
            let mut work = SavedWork::clone(&work);
            if !is_elsewhere {
                work = SavedWork { mode, options, notation, ..work };
                if document.draft.is_open() == old.draft.is_open() {
                    work.lambda.symbolic = lambda.symbolic;
                }
                work.lambda.sweep = lambda.sweep.map(|sweep| SweepChoice { piece: None, ..sweep });
            }
            if work.mode != mode {
                self.view.enter_mode(work.mode);
            }
            if self.session.open(work) {
                self.forget_game();
            }
            self.manual = ManualPlay::default();
        }
        self.board.handle(BoardAction::KeepInView, &self.session);
    }
}
