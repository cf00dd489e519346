//! What the other parts may show while a lesson or a prediction waits for its answer.

use super::state::App;
use crate::app::Activity;
use crate::format::practice::Practice;
use crate::format::work::Mode;
use crate::game::Subject;
use crate::lesson::{Detail, Question};

impl App {
    /// Whether a question about the step in view waits for its answer.
    pub fn asks_for_prediction(&self) -> bool {
        self.manual.predictor().question(&self.session).is_some()
    }

    /// Whether the step is told in words. It is not while that would give an answer away.
    pub fn tells_step(&self) -> bool {
        self.lessons.shows_sentence() && !self.asks_for_prediction()
    }

    /// Whether the panel shows its tabs. A question or the sweep takes their place.
    pub fn shows_tabs(&self) -> bool {
        !self.manual.predictor().is_waiting() && self.session.sweep_in_view().is_none()
    }

    /// The predictions, while their card is shown. An exercise's report is shown in any case.
    pub fn practice_in_view(&self) -> Option<&Practice> {
        let is_over = self.session.shown()?.trace.solution.is_some();
        let has_report =
            self.session.mode() == Mode::Manual && self.session.is_exercise() && is_over;
        let practice = &**self.session.practice()?;
        (self.session.predicting().is_some() || has_report).then_some(practice)
    }

    /// Whether the timeline must stay out of view, and the step stand still.
    pub fn is_held(&self) -> bool {
        self.lessons.is_held() || self.detail() != Detail::Step
    }

    /// Whether the step buttons and the timeline are shown. They are hidden on a lesson's page that
    /// has a question, even once it is answered, so that the board keeps its size.
    pub fn shows_steps(&self) -> bool {
        let has_question =
            self.lessons.current().is_some_and(|open| open.current().question.is_some());
        let has_no_moves = self.session.mode() == Mode::Manual && self.session.last_step() == 0;
        let is_stepping =
            matches!(self.activity(), Activity::Watch(_) | Activity::YourMove | Activity::Compare);
        is_stepping
            && !(has_question || has_no_moves || self.is_held() || self.asks_for_prediction())
    }

    pub(super) fn detail(&self) -> Detail {
        let asked = self.manual.predictor().question(&self.session);
        asked.map_or(self.lessons.detail(), |asked| asked.detail())
    }

    pub(super) fn pending_question(&self) -> Option<Question> {
        let asked = self.manual.predictor().question(&self.session);
        asked.map(|asked| asked.question()).or(self.lessons.pending_question())
    }

    pub(super) fn reply_with_picked_edge(&mut self) {
        if let Some(Subject::Edge(edge)) = self.editor.selected() {
            if let Some(reply) = self.manual.predictor().picked(edge, &self.session) {
                self.route(reply.into());
            }
        }
    }
}
