//! The changes that reach several parts at once: another document, other work, another mode.

use super::state::App;
use crate::app::Field;
use crate::app::board::BoardAction;
use crate::app::exercises::ExerciseAction;
use crate::app::storage::Origin;
use crate::app::view::{Tab, ViewAction};
use crate::format::FileText;
use crate::format::work::{Mode, SavedWork};
use crate::session::{Document, Shared};
use crate::solve::Options;

impl App {
    /// Replaces the document, as one entry to undo or as part of the typing in `field`.
    pub(super) fn edit(&mut self, document: Shared<Document>, field: Option<Field>) {
        self.history.record(self.version(), field);
        self.set_document(document);
    }

    pub(super) fn set_document(&mut self, document: Shared<Document>) {
        if self.session.set_document(document) {
            self.forget_game();
        }
    }

    /// Makes each part drop what it knew of the game that was on the board.
    pub(super) fn forget_game(&mut self) {
        (self.manual, self.before_noise) = Default::default();
        self.board.forget_game();
        self.view.forget_game();
        self.playback.set_playing(false);
    }

    /// Replaces the game, and keeps the mode and the options.
    pub(super) fn load(&mut self, text: FileText, origin: Origin) {
        let SavedWork { mode, options, notation, .. } = self.session.work();
        let practice = self.session.user_run().afresh(None).practice.as_deref().cloned();
        let mut work = SavedWork { mode, options, notation, practice, ..SavedWork::of(text) };
        work.lambda.symbolic = self.session.lambda().symbolic.filter(|&is_on| is_on);
        self.replace_work(work, origin);
    }

    /// Replaces the work, and shows the first tab of the new work's mode.
    pub(super) fn open(&mut self, work: SavedWork, origin: Origin) {
        self.view.enter_mode(Mode::Watch);
        self.view.enter_mode(work.mode);
        self.replace_work(work, origin);
        let document = self.session.document();
        let is_whole = document.original.is_some() || document.is_too_large_to_step();
        if is_whole && self.session.mode() == Mode::Watch {
            self.view.handle(ViewAction::SetTab(Tab::Solution));
        }
    }

    /// Replaces the work so that Undo brings the old work back, and Redo keeps what it had.
    fn replace_work(&mut self, work: SavedWork, origin: Origin) {
        let old = self.version();
        let is_other_text = work.text != old.work.text || work.positions != old.work.positions;
        if is_other_text || self.session.user_run().has_work() && !work.is_same_work(&old.work) {
            self.history.record_aside(old);
        }
        self.before_noise.take_if(|_| work.sharpen != self.session.sharpen());
        if self.session.open(work) {
            self.forget_game();
        }
        self.storage.begin(origin);
        (self.editor, self.manual) = Default::default();
        self.board.handle(BoardAction::Highlight(None), &self.session);
        self.board.handle(BoardAction::Fit, &self.session);
        self.playback.set_playing(false);
        self.experiments.hide();
        self.view.end_welcome();
        self.view.handle(ViewAction::SetBanner(None));
    }

    /// Changes the mode. Moves made by hand are kept for a return to Your move.
    pub(super) fn set_mode(&mut self, mode: Mode) {
        if mode == self.session.mode() {
            return;
        }
        self.let_go();
        self.editor.reset_tool();
        self.playback.set_playing(false);
        self.manual.forget_step();
        self.session.set_mode(mode, self.manual.has_begun(&self.session));
        self.view.enter_mode(mode);
    }

    pub(super) fn set_options(&mut self, options: Options) {
        self.session.set_options(options);
        self.manual.forget_step();
        self.playback.set_playing(false);
    }

    /// Adds noise with this seed, or takes it off. Moves made by hand fit only one set of weights,
    /// so the moves made without noise are put aside until it comes off, and the sharpened game is
    /// saved separately.
    pub(super) fn set_noise(&mut self, seed: Option<u64>) {
        let (before, manual) = (self.version(), std::mem::take(&mut self.manual));
        self.history.record(before.clone(), None);
        let old = self.session.user_run().clone();
        match self.before_noise.take_if(|_| seed.is_none()) {
            Some((origin, earlier, manual)) => {
                self.session.set_user_run(earlier);
                self.manual = manual;
                self.storage.return_to(origin);
            }
            None => {
                self.session.set_user_run(old.afresh(seed));
                if old.sharpen.is_none() && old.has_work() {
                    self.storage.begin(before.origin.unsaved_copy(&self.work()));
                    self.before_noise = Some((before.origin, old, manual));
                }
            }
        }
        self.session.show_step(0);
        self.playback.set_playing(false);
    }

    pub(super) fn present(&mut self, on: bool) {
        if self.view.present(on) {
            self.let_go();
            self.board.handle(BoardAction::FillView(on), &self.session);
            self.experiments.hide();
        }
    }

    pub(super) fn dismiss(&mut self) {
        self.let_go();
        self.view.handle(ViewAction::SetBanner(None));
        self.manual.dismiss_remark();
        self.exercises.handle(ExerciseAction::Close);
    }

    /// Drops the selection, the highlight and any drag.
    pub(super) fn let_go(&mut self) {
        self.editor.let_go();
        self.board.handle(BoardAction::Highlight(None), &self.session);
    }
}
