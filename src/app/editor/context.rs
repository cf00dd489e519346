//! What the editor may read of the rest of the page.

use kurbo::Point;

use super::pointer::Touch;
use crate::app::board::BoardView;
use crate::app::lessons::Lessons;
use crate::app::view::Layout;
use crate::format::work::Mode;
use crate::render::Hit;
use crate::session::Session;

#[derive(Clone, Copy)]
pub(crate) struct EditorContext<'a> {
    pub session: &'a Session,
    pub board: &'a BoardView,
    pub lessons: &'a Lessons,
    pub layout: Layout,
}

impl EditorContext<'_> {
    /// Whether vertices can be moved just now.
    pub fn can_arrange(self) -> bool {
        self.session.document().is_arrangeable() && self.lessons.current().is_none()
    }

    /// Whether gestures change the game just now.
    pub fn is_drawing(self) -> bool {
        self.can_arrange()
            && self.session.document().is_drawable()
            && self.session.mode() == Mode::Watch
            && self.layout == Layout::Whole
    }

    /// Whether the board has its button for λ, which changes λ or shows the step's numbers as
    /// functions of λ.
    pub fn offers_discount(self) -> bool {
        let Self { session, lessons, layout, .. } = self;
        let depends =
            session.shown().is_some_and(|shown| shown.trace.game.shared_discount().is_some());
        let is_free = lessons.current().is_none() && session.predicting().is_none();
        let shows_step = !session.shows_game_as_given();
        self.is_drawing() || depends && shows_step && is_free && layout == Layout::Whole
    }

    /// Where a touch is on the board.
    pub(super) fn place(self, touch: Touch) -> Point {
        self.board.camera().to_board(touch.at)
    }

    /// What is under the pointer. A rim counts as its vertex unless an edge can be pulled from it.
    pub(super) fn hit(self, touch: Touch) -> Option<Hit> {
        match self
            .board
            .scene()
            .hit(self.place(touch), touch.slack() / self.board.camera().viewport.zoom)?
        {
            Hit::Rim(vertex) if !self.is_drawing() => Some(Hit::Core(vertex)),
            hit => Some(hit),
        }
    }
}
