//! The changes that reach several parts at once: another document, other work, another mode.

use super::state::{App, Version};
use crate::app::board::BoardAction;
use crate::app::editor::Editor;
use crate::app::exercises::ExerciseAction;
use crate::app::manual::ManualPlay;
use crate::app::storage::Origin;
use crate::app::view::{Tab, ViewAction};
use crate::app::{Field, History};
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

    /// If the game is another one, each part drops what it knew of the old one.
    fn set_document(&mut self, document: Shared<Document>) {
        if self.session.set_document(document) {
            (self.manual, self.before_noise) = Default::default();
            self.board.forget_game();
            self.view.forget_game();
            self.rewind();
        }
    }

    /// Another game in place of this one, which undo brings back.
    pub(super) fn load(&mut self, text: FileText, origin: Origin) {
        let old = self.session.document();
        if text != old.text || !old.arrangement.is_empty() {
            self.edit(Shared::new(Document::new(text)), None);
        }
        self.storage.begin(origin);
        self.session.lambda.sweep = None;
        self.editor = Editor::default();
        self.board.handle(BoardAction::Highlight(None), &self.session);
        self.board.handle(BoardAction::Fit, &self.session);
        self.rewind();
        self.experiments.hide();
        self.view.end_welcome();
        self.view.handle(ViewAction::SetBanner(None));
    }

    pub(super) fn open(&mut self, work: SavedWork, origin: Origin) {
        let own_moves = self.session.moves.as_deref().filter(|path| !path.choices.is_empty());
        let loses_moves = own_moves.is_some_and(|own| Some(own) != work.moves.as_ref());
        if loses_moves && work.text == self.session.document().text {
            self.history.record(self.version(), None);
        }
        self.load(work.text.clone(), origin);
        // By way of Watch, so that Your move and Compare begin at their first tab.
        self.set_mode(Mode::Watch);
        self.set_mode(work.mode);
        self.before_noise.take_if(|_| work.sharpen != self.session.sharpen);
        self.manual = ManualPlay::default();
        self.session.open(work);
        let document = self.session.document();
        let is_whole = document.original.is_some() || document.is_too_large_to_step();
        if is_whole && self.session.mode == Mode::Watch {
            self.view.handle(ViewAction::SetTab(Tab::Solution));
        }
    }

    /// Undo or redo.
    pub(super) fn restore(&mut self, way: fn(&mut History<Version>, Version) -> Option<Version>) {
        let present = self.version();
        let Some(Version { text, arrangement, origin, sharpen, moves, practice }) =
            way(&mut self.history, present)
        else {
            return;
        };
        self.let_go();
        self.lessons.leave();
        let document = Shared::new(Document::arranged(text, &arrangement));
        self.editor.follow(&self.session.document().draft, &document.draft);
        // Moves made after a vertex was dragged are on the same game, and stay.
        let keeps_moves = origin.is_same_game(self.storage.origin())
            && sharpen == self.session.sharpen
            && document.same_game(self.session.document());
        self.storage.return_to(origin);
        self.set_document(document);
        if !keeps_moves {
            (self.session.sharpen, self.session.moves) = (sharpen, moves);
            self.session.practice = practice;
            self.manual = ManualPlay::default();
        }
        self.board.handle(BoardAction::KeepInView, &self.session);
    }

    /// Moves made by hand are kept, and are there again on the way back to Your move.
    pub(super) fn set_mode(&mut self, mode: Mode) {
        if mode == self.session.mode {
            return;
        }
        self.let_go();
        self.editor.reset_tool();
        self.rewind();
        self.manual.forget_step();
        if !self.manual.has_begun(&self.session) {
            self.session.moves = None;
        }
        if let Some(path) = self.session.moves.as_ref().filter(|_| mode == Mode::Manual) {
            self.session.step = path.choices.len();
        }
        (self.session.mode, self.session.lambda.sweep) = (mode, None);
        self.view.enter_mode(mode);
    }

    pub(super) fn set_options(&mut self, options: Options) {
        self.session.options = options;
        self.manual.forget_step();
        if self.session.mode != Mode::Manual {
            self.rewind();
        }
    }

    /// Moves made by hand fit only one set of weights. So those without noise are put aside until
    /// it comes off, and the sharpened game is saved apart from them.
    pub(super) fn set_noise(&mut self, seed: Option<u64>) {
        let (before, manual) = (self.version(), std::mem::take(&mut self.manual));
        self.history.record(before.clone(), None);
        let has_moves = self.session.moves.take().is_some_and(|path| !path.choices.is_empty());
        self.session.sharpen = seed;
        self.session.forget_predictions();
        if seed.is_none() {
            if let Some((Version { origin, moves, practice, .. }, manual)) =
                self.before_noise.take()
            {
                (self.session.moves, self.manual) = (moves, manual);
                self.session.practice = practice;
                self.storage.return_to(origin);
            }
        } else if before.sharpen.is_none() && has_moves {
            self.storage.begin(before.origin.unsaved_copy(&self.work()));
            self.before_noise = Some((before, manual));
        }
        self.rewind();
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
    fn let_go(&mut self) {
        self.editor.let_go();
        self.board.handle(BoardAction::Highlight(None), &self.session);
    }

    fn rewind(&mut self) {
        self.session.step = 0;
        self.playback.set_playing(false);
    }
}
