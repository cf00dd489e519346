//! Going through a lesson or a quiz.

use super::{Banner, Found, Mode, Run, Shared, Slot, Studio, Tab};
use crate::explain::{Prose, say};
use crate::format::work::Work;
use crate::lesson::{self, Input, Lesson, Page, Paper, Question, Reply};
use crate::solve::{Lp, Method, Options};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Course {
    pub lesson: Shared<Lesson>,
    pub page: usize,
    /// The number being typed.
    pub typed: String,
    /// Why the last reply was right, or else wrong.
    pub feedback: Option<Result<Prose, Prose>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum CourseAction {
    /// Begins the lesson with this text.
    Begin(String),
    Quiz,
    Turn(usize),
    Type(String),
    Reply(Reply),
    ShowMe,
    Leave,
}

impl Course {
    pub fn current(&self) -> &Page {
        &self.lesson.pages[self.page]
    }
}

impl Studio {
    /// The question that is waiting for its answer. Until then the board stands still, and
    /// whatever would give the answer away is out of view.
    pub fn pending_question(&self) -> Option<Question> {
        let course =
            self.course.as_ref().filter(|course| !matches!(course.feedback, Some(Ok(_))))?;
        course.current().question
    }

    /// How the pending question is answered: `None` while its run is not there, or if it does not
    /// fit the step.
    pub fn input(&self) -> Option<Input> {
        self.with_paper(|paper| paper.solution().map(|_| paper.input()))
    }

    pub(super) fn with_paper<T>(&self, ask: impl FnOnce(&Paper<'_>) -> Option<T>) -> Option<T> {
        let (question, moment) = (self.pending_question()?, self.stage.moment()?);
        let solved = self.solved();
        let winners = match &solved {
            Found::Ready(solved) if solved.paritysol.is_some() => &solved.answers[..],
            _ => &[],
        };
        ask(&Paper { question, trace: &moment.trace, step: &moment.step, winners })
    }

    pub(super) fn act_in_course(&mut self, action: CourseAction) {
        match action {
            CourseAction::Begin(text) => {
                if let Ok(lesson) = lesson::read(&text) {
                    self.turn_to(Shared::new(lesson), 0);
                }
            }
            CourseAction::Quiz => self.quiz(),
            CourseAction::Turn(page) => {
                if let Some(course) =
                    self.course.clone().filter(|course| page < course.lesson.pages.len())
                {
                    self.turn_to(course.lesson, page);
                }
            }
            CourseAction::Type(text) => {
                if let Some(course) = &mut self.course {
                    course.typed = text;
                }
            }
            CourseAction::Reply(reply) => self.mark(&reply, "Right"),
            CourseAction::ShowMe => {
                if let Some(reply) = self.with_paper(|paper| paper.solution()) {
                    self.mark(&reply, "Here it is");
                }
            }
            CourseAction::Leave => self.course = None,
        }
    }

    fn quiz(&mut self) {
        let options = Options { method: Method::Objective, lp: Lp::Network, ..self.options };
        let work = Work { mode: Mode::Watch, options, moves: None, ..self.work() };
        match self.recipe(options, None).run() {
            Run::Ready(trace) => self.turn_to(Shared::new(Lesson::quiz(&trace, &work)), 0),
            other => {
                self.banner = Some(Banner::Note(format!(
                    "A quiz needs a game with steps. {}",
                    other.excuse()
                )));
            }
        }
    }

    fn turn_to(&mut self, lesson: Shared<Lesson>, page: usize) {
        let Page { work, tab, .. } = lesson.pages[page].clone();
        // A quiz is about the user's own game, which stays theirs.
        let own = (work.text == self.document.text).then(|| self.slot.clone());
        self.open(work.clone(), Slot::borrowed(Some(lesson.title.clone()), &work));
        self.slot = own.map_or(self.slot.clone(), |own| self.slot.back_to(own));
        self.tab = match tab.as_deref() {
            Some("polytope") => Tab::Polytope,
            Some("algorithm") => Tab::Algorithm,
            Some("facts") => Tab::Facts,
            Some("solution") => Tab::Solution,
            _ => Tab::Inequations,
        };
        self.course = Some(Course { lesson, page, typed: String::new(), feedback: None });
    }

    fn mark(&mut self, reply: &Reply, lead: &'static str) {
        let Some((marked, ahead)) =
            self.with_paper(|paper| Some((paper.mark(reply), paper.question.looks_ahead())))
        else {
            return;
        };
        self.playback.step += usize::from(ahead && marked.is_ok());
        let praise = |why: Prose| match (why == Prose::default(), reply) {
            (false, _) => say!("{}: {}", lead, why),
            (true, Reply::Edge(edge)) => say!("{}: {}.", lead, *edge),
            (true, Reply::Text(word)) => say!("{}: {}.", lead, word.clone()),
        };
        if let Some(course) = &mut self.course {
            course.feedback = Some(marked.map(praise));
        }
    }
}
