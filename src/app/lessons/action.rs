//! Opening a lesson, turning its pages, and replying to its questions.

use super::state::{Lessons, OpenLesson};
use crate::app::Effect;
use crate::app::storage::Origin;
use crate::app::view::{Banner, Tab, ViewAction};
use crate::explain::{Prose, say};
use crate::format::work::LessonPage;
use crate::game::Subject;
use crate::lesson::{self, Lesson, Page, Reply, ReplyKind};
use crate::session::{RunStatus, Session, Shared, quiz_on};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum LessonAction {
    /// Opens a lesson, or a quiz on the game that is open, at a page.
    Open(LessonPage),
    /// Tries again to begin a quiz that waits for its game, now that the worker has answered.
    RetryQuiz,
    /// Goes back to the page at which a lesson was left.
    Resume,
    /// Offers to resume at this place, at which a lesson was left in an earlier visit.
    Offer(LessonPage),
    NextPage,
    PreviousPage,
    /// Shows the page as it was before its question was answered.
    AskAgain,
    Type(String),
    /// Replies with what has been typed.
    Submit,
    Reply(Reply),
    /// Replies with what was picked on the board, if an edge is asked for.
    Pick(Subject),
    ShowMe,
    /// Leaves the lesson, and brings back what was open before it.
    Close,
}

impl LessonAction {
    pub const QUIZ: Self = Self::Open(LessonPage { text: None, page: 0 });

    /// The label and the action of the button that leads on from a page.
    pub fn onward(open: &OpenLesson) -> (&'static str, Self) {
        let is_pending = open.current().question.is_some() && !open.is_answered();
        match lesson::after(&open.lesson) {
            _ if !open.is_at_end() => {
                (if is_pending { "Skip" } else { "Continue" }, Self::NextPage)
            }
            Some(next) => ("Next lesson", Self::begin(next)),
            None => ("Finish", Self::Close),
        }
    }

    /// Begins the lesson with this text.
    pub fn begin(text: &str) -> Self {
        Self::Open(LessonPage { text: Some(text.into()), page: 0 })
    }
}

impl Lessons {
    /// Handles an action. `origin` says where the session's game came from.
    pub fn handle(
        &mut self,
        action: LessonAction,
        session: &Session,
        origin: &Origin,
    ) -> Vec<Effect> {
        self.try_handle(action, session, origin).unwrap_or_default()
    }

    /// Handles an action, and returns `None` if it has no effect on the other parts.
    fn try_handle(
        &mut self,
        action: LessonAction,
        session: &Session,
        origin: &Origin,
    ) -> Option<Vec<Effect>> {
        let note = |text: String| Some(vec![Banner::Note(text).into()]);
        let (lesson, page) = match action {
            LessonAction::Open(LessonPage { text: Some(text), page }) => {
                match lesson::read(&text) {
                    Ok(lesson) => (Shared::new(lesson), page),
                    Err(_) => return note(DAMAGED.into()),
                }
            }
            LessonAction::Open(LessonPage { text: None, page }) => match quiz_on(session) {
                Ok(quiz) => (Shared::new(quiz), page),
                Err(RunStatus::Waiting(_)) => {
                    self.awaited_quiz = Some(page);
                    return None;
                }
                Err(run) => {
                    return note(format!("A quiz needs a game with steps. {}", run.why_no_steps()));
                }
            },
            LessonAction::RetryQuiz => {
                let place = LessonPage { text: None, page: self.awaited_quiz.take()? };
                return self.try_handle(LessonAction::Open(place), session, origin);
            }
            LessonAction::Resume => self.unfinished.take().map(|open| (open.lesson, open.page))?,
            LessonAction::Offer(LessonPage { text, page }) => {
                let left = OpenLesson::at(Shared::new(lesson::read(&text?).ok()?), page);
                self.unfinished =
                    Some(left).filter(|left| self.current.is_none() && !left.is_at_end());
                return None;
            }
            LessonAction::NextPage => {
                self.current().map(|open| (open.lesson.clone(), open.page + 1))?
            }
            LessonAction::PreviousPage => {
                self.current().map(|open| (open.lesson.clone(), open.page.saturating_sub(1)))?
            }
            LessonAction::AskAgain => {
                self.current().map(|open| (open.lesson.clone(), open.page))?
            }
            LessonAction::Type(text) => {
                self.current.as_mut()?.typed = text;
                return None;
            }
            LessonAction::Submit => {
                return self.mark(
                    Reply::Text(self.current()?.typed.clone()),
                    say!("Right."),
                    session,
                );
            }
            LessonAction::Reply(reply) => return self.mark(reply, say!("Right."), session),
            LessonAction::Pick(Subject::Edge(edge))
                if self.reply_kind(session)? == ReplyKind::Edge =>
            {
                return self.mark(Reply::Edge(edge), say!("Right."), session);
            }
            LessonAction::Pick(_) => return None,
            LessonAction::ShowMe => {
                let posed = self.posed(session)?;
                self.current.as_mut()?.working = Shared::new(posed.working());
                return self.mark(posed.solution()?, Prose::default(), session);
            }
            LessonAction::Close => {
                self.leave();
                let (work, origin) = self.earlier_work.take().as_deref()?.clone();
                return Some(vec![Effect::Open(work, origin.clone()), Effect::ReturnTo(origin)]);
            }
        };
        Some(self.turn_to(lesson, page, session, origin))
    }

    fn turn_to(
        &mut self,
        lesson: Shared<Lesson>,
        page: usize,
        session: &Session,
        origin: &Origin,
    ) -> Vec<Effect> {
        let open = OpenLesson::at(lesson, page);
        let (Page { work, tab, .. }, lesson) = (open.current(), &open.lesson);
        if self.current.is_none() {
            self.earlier_work = Some(Shared::new((session.work(), origin.clone())));
        }
        let mut effects = vec![
            Effect::OpenLessonPage(work.clone(), Origin::unsaved(Some(lesson.title.clone()), work)),
            Effect::View(ViewAction::SetTab(tab.map_or(Tab::Inequations, Tab::from))),
        ];
        // A quiz is about the user's own game, which stays theirs.
        if lesson.text.is_none() && work.text == session.document().text {
            effects.push(Effect::ReturnTo(origin.clone()));
        }
        self.current = Some(open);
        (self.unfinished, self.awaited_quiz) = (None, None);
        effects
    }

    /// Marks a reply. A right reply about the next step also shows that step.
    fn mark(&mut self, reply: Reply, praise: Prose, session: &Session) -> Option<Vec<Effect>> {
        let posed = self.posed(session)?;
        let marked = posed.mark(&reply).map(|why| Prose::paragraph([praise, why]));
        let steps_on = posed.question.looks_ahead() && marked.is_ok();
        self.current.as_mut()?.feedback = Some((reply, marked));
        steps_on.then(|| vec![Effect::ShowStep(session.step() + 1)])
    }
}

const DAMAGED: &str = "This lesson is damaged, or from a newer sharpedge. Here is its game.";
