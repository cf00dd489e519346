//! What a presenter's clicker sends: Page Down, Page Up, and a third key that changes the pane.

use super::action::Action;
use super::state::App;
use crate::analysis::by_hand::Choice;
use crate::app::Activity;
use crate::app::lessons::LessonAction;
use crate::app::manual::ManualAction;
use crate::app::playback::PlaybackAction;
use crate::app::view::{LargePane, Layout, ViewAction};
use crate::format::work::{LambdaView, Mode, SweepChoice};

impl App {
    /// Whether Page Up and Page Down are left to the browser. Someone who works on a question at a
    /// desk means to scroll, and must not be shown the answer.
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

    /// Shows again what was shown before the last [`App::go_forward`].
    pub(super) fn go_back(&mut self) {
        let Self { session, lessons, view, .. } = &*self;
        if let Some(place) = view.working().previous() {
            return self.route(ViewAction::TurnWorking(place).into());
        }
        match lessons.current() {
            Some(open) if open.has_stepped_on(session.step()) => {
                self.route(PlaybackAction::Previous.into());
            }
            Some(open) if open.is_answered() => self.route(LessonAction::AskAgain.into()),
            Some(open) if open.page == 0 => return,
            Some(_) => {
                self.route(LessonAction::PreviousPage.into());
                if self.view.layout() == Layout::Presenting {
                    self.route(LessonAction::ShowMe.into());
                }
            }
            None if session.sweep_in_view().is_some() => return self.turn_piece(-1),
            None if session.step() == 0 && !session.can_show_game_as_given() => return,
            None => self.route(PlaybackAction::Previous.into()),
        }
        self.update();
        self.route(ViewAction::TurnWorking(usize::MAX).into());
    }

    /// Shows a pane. Some panes lead into another activity, which begins at the same step.
    pub(super) fn show_pane(&mut self, pane: Option<LargePane>) {
        let activity = match pane {
            None => return,
            Some(LargePane::ToCompare) => Activity::Compare,
            Some(LargePane::ToSweep) => Activity::EveryLambda,
            Some(LargePane::ToSteps) => Activity::Watch(self.session.options().method),
            Some(pane) => return self.route(ViewAction::ShowPane(pane).into()),
        };
        self.begin(activity);
        let first =
            if activity == Activity::EveryLambda { LargePane::Sweep } else { LargePane::Board };
        self.route(ViewAction::ShowPane(first).into());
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
