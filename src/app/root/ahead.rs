//! Works out what the user is likely to do next, while the page is idle. It changes nothing:
//! memos keep the results, so that the action is quick when it comes.

use super::state::App;
use crate::app::editor::EditorAction;
use crate::app::playback::PlaybackAction;

/// A larger game takes so long to solve that a wrong guess would hold up the slider.
const MOST_SLID_VERTICES: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AheadDirection {
    Next,
    Previous,
}

impl App {
    /// Draws a neighbouring step or, while a slider is held, the game at a neighbouring stop.
    pub fn draw_ahead(&self, direction: AheadDirection) {
        // A small board is quick anyway, and functions of λ can take long.
        if !self.board.main().content.is_crowded || self.session.is_symbolic() {
            return;
        }
        let mut ahead = self.clone();
        match (self.editor.is_sliding(), direction) {
            (true, _) => ahead.slide_ahead(direction),
            (false, AheadDirection::Next) => ahead.apply(PlaybackAction::Next),
            (false, AheadDirection::Previous) => ahead.apply(PlaybackAction::Previous),
        }
        ahead.board.main().patch_from(self.board.scene());
    }

    fn slide_ahead(&mut self, direction: AheadDirection) {
        let document = self.session.document();
        let is_quick =
            document.draft.vertices.len() <= MOST_SLID_VERTICES && !document.draft.has_chance();
        if let Some((number, place)) = self.editor.held_slider(document).filter(|_| is_quick) {
            let by = if direction == AheadDirection::Next { 1 } else { -1 };
            self.apply(EditorAction::Slide(number, place.saturating_add_signed(by)));
        }
    }
}
