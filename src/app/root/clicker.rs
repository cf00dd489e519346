//! Page Down and Page Up, which are all that a presenter's clicker sends.

use super::action::Action;
use super::state::App;
use crate::analysis::by_hand::Choice;
use crate::app::lessons::LessonAction;
use crate::app::manual::ManualAction;
use crate::app::playback::PlaybackAction;
use crate::app::view::{Layout, ViewAction};
use crate::format::work::{LambdaView, Mode, SweepChoice};

impl App {
    /// Whether these keys are left to the browser. Whoever works a question at a desk means to
    /// scroll, and must not be shown the answer.
    pub(super) fn page_keys_scroll(&self) -> bool {
        let is_asking = self.practice_in_view().is_some() || self.pending_question().is_some();
        is_asking && self.view.layout() != Layout::Presenting
    }

    pub(super) fn go_forward(&mut self) {
        let Self { session, lessons, view, .. } = &*self;
        let is_my_move = session.mode() == Mode::Manual && session.step() == session.last_step();
        self.route(match lessons.current() {
            _ if view.working().next().is_some() => {
                ViewAction::TurnWorking(view.working().place() + 1).into()
            }
            _ if lessons.reply_kind(session).is_some() => LessonAction::ShowMe.into(),
            Some(lesson) if !lesson.is_at_end() => LessonAction::NextPage.into(),
            _ if lessons.is_held() => return,
            _ if session.sweep_in_view().is_some() => return self.turn_piece(1),
            _ if is_my_move => ManualAction::Choose(Choice::Solver(session.options().order)).into(),
            _ => PlaybackAction::Next.into(),
        });
    }

    pub(super) fn go_back(&mut self) {
        let Self { session, lessons, view, .. } = &*self;
        self.route(match view.working().previous() {
            Some(place) => ViewAction::TurnWorking(place).into(),
            None if lessons.current().is_some() => LessonAction::PreviousPage.into(),
            None if session.sweep_in_view().is_some() => return self.turn_piece(-1),
            None => PlaybackAction::Previous.into(),
        });
    }

    /// Shows a neighbouring piece of the sweep, if there is one.
    fn turn_piece(&mut self, by: isize) {
        let (findings, lambda) = (self.session.findings(), self.session.lambda());
        let Some(((game, swept), choice)) =
            findings.game().zip(findings.swept().ready()).zip(lambda.sweep)
        else {
            return;
        };
        let last = swept.sweep.pieces.len() - 1;
        let piece = Some(swept.piece(game, choice).saturating_add_signed(by).min(last));
        let sweep = Some(SweepChoice { piece, ..choice });
        self.route(Action::SetLambda(LambdaView { sweep, ..lambda }));
    }
}
