//! Which lesson is open, at which page, and what that lets the page show.

use crate::app::storage::Origin;
use crate::explain::Prose;
use crate::explain::working::WorkedPart;
use crate::format::work::{LessonPage, SavedWork};
use crate::lesson::{Detail, Lesson, Page, PosedQuestion, Question, Reply, ReplyKind};
use crate::session::{Session, Shared, pose};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Lessons {
    pub(super) current: Option<OpenLesson>,
    /// The lesson that was left unfinished, and can be resumed.
    pub(super) unfinished: Option<OpenLesson>,
    /// What was open before the lesson, and comes back when it is closed.
    pub(super) earlier_work: Option<Shared<(SavedWork, Origin)>>,
    /// The page of a quiz that begins once the worker has made its game.
    pub(super) awaited_quiz: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct OpenLesson {
    pub lesson: Shared<Lesson>,
    pub page: usize,
    /// The number being typed.
    pub typed: String,
    /// The last reply, and why it was right or else wrong.
    pub feedback: Option<(Reply, Result<Prose, Prose>)>,
    /// The working of an answer that was shown.
    pub working: Shared<Vec<WorkedPart>>,
}

impl OpenLesson {
    /// Opens a lesson at this page, or at its last page if it has fewer.
    pub(super) fn at(lesson: Shared<Lesson>, page: usize) -> Self {
        let page = page.min(lesson.pages.len() - 1);
        Self { lesson, page, typed: String::new(), feedback: None, working: Shared::default() }
    }

    pub fn current(&self) -> &Page {
        &self.lesson.pages[self.page]
    }

    /// The lesson and its page, as a link holds them.
    pub fn place(&self) -> LessonPage {
        LessonPage { text: self.lesson.text.clone(), page: self.page }
    }

    pub fn is_answered(&self) -> bool {
        matches!(self.feedback, Some((_, Ok(_))))
    }

    /// Whether this step of the run lies past all that the lesson's last page shows.
    pub fn has_stepped_on(&self, step: usize) -> bool {
        let Page { work, question, .. } = self.current();
        let by_answer = self.is_answered() && question.is_some_and(Question::looks_ahead);
        self.is_at_end() && step > work.step.saturating_add(by_answer.into())
    }

    pub fn is_at_end(&self) -> bool {
        self.page + 1 == self.lesson.pages.len()
    }

    /// The place in the lesson, such as "2 of 5".
    pub fn progress(&self) -> String {
        format!("{} of {}", self.page + 1, self.lesson.pages.len())
    }
}

impl Lessons {
    pub fn current(&self) -> Option<&OpenLesson> {
        self.current.as_ref()
    }

    pub fn unfinished(&self) -> Option<&OpenLesson> {
        self.unfinished.as_ref()
    }

    pub fn place(&self) -> Option<LessonPage> {
        self.current().map(OpenLesson::place)
    }

    /// The work that comes back when the open lesson is closed. A quiz is made again from its game,
    /// so for a quiz the earlier work counts only if it has the same game.
    pub fn work_before(&self, session: &Session) -> Option<&(SavedWork, Origin)> {
        let is_quiz = self.current()?.lesson.text.is_none();
        self.earlier_work
            .as_deref()
            .filter(|(work, _)| !is_quiz || work.text == session.document().text)
    }

    /// The question that is waiting for its answer.
    pub fn pending_question(&self) -> Option<Question> {
        let open = self.current()?;
        open.current().question.filter(|_| !open.is_answered())
    }

    pub fn detail(&self) -> Detail {
        self.current().map_or(Detail::Step, |open| open.current().detail)
    }

    /// Whether a lesson holds the board still. The step's sentence and the timeline are then out
    /// of view, as they would give an answer away, or speak of what has not been taught.
    pub fn is_held(&self) -> bool {
        self.pending_question().is_some() || self.detail() != Detail::Step
    }

    /// Whether the step's sentence is shown. It stays hidden after a question about the step in
    /// view, since it may hold the answer to the next question.
    pub fn shows_sentence(&self) -> bool {
        let question = self.current().and_then(|open| open.current().question);
        !self.is_held() && question.is_none_or(Question::looks_ahead)
    }

    /// Whether a tab's contents are shown. A lesson shows them only on a page that names a tab.
    pub fn shows_tab(&self) -> bool {
        self.current().is_none_or(|open| open.current().tab.is_some())
    }

    /// The kind of reply that the pending question takes. It is `None` until the run is ready, or
    /// if the question does not fit the step.
    pub fn reply_kind(&self, session: &Session) -> Option<ReplyKind> {
        let posed = self.posed(session)?;
        posed.solution().map(|_| posed.reply_kind())
    }

    pub(super) fn posed<'s>(&self, session: &'s Session) -> Option<PosedQuestion<'s>> {
        pose(session, self.pending_question()?)
    }

    /// Leaves the lesson, with its game still on the board. An unfinished lesson can be resumed.
    pub fn leave(&mut self) {
        self.awaited_quiz = None;
        if let Some(open) = self.current.take() {
            self.unfinished = Some(open).filter(|open| !open.is_at_end());
        }
    }
}
