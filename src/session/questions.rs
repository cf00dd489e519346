//! Lessons and quizzes, put to a session's run.

use super::run::RunStatus;
use super::solved::SolvedGame;
use super::state::Session;
use crate::format::work::{LambdaView, LessonPage, Mode, SavedWork};
use crate::game::Problem;
use crate::lesson::{self, Lesson, Page, PosedQuestion, Question};

/// A question about the step in view, if there is such a step.
pub(crate) fn pose(session: &Session, question: Question) -> Option<PosedQuestion<'_>> {
    let shown = session.shown()?;
    let winners = session.findings().solved().ready().map_or(&[][..], SolvedGame::winners);
    Some(PosedQuestion { question, trace: &shown.trace, step: &shown.step, winners })
}

/// A quiz on the session's game, or else why its steps are not there.
pub(crate) fn quiz_on(session: &Session) -> Result<Lesson, RunStatus> {
    let work = SavedWork {
        mode: Mode::Watch,
        options: session.options().pivoting(),
        // A quiz asks for numbers, so λ is not shown as a symbol.
        lambda: LambdaView { symbolic: Some(false), sweep: None },
        ..session.work()
    };
    match session.pivoting_run() {
        RunStatus::Ready(trace) => Ok(Lesson::quiz(&trace, &work, session.notation())),
        other => Err(other),
    }
}

/// Opens the game and the step of a lesson's or a quiz's page, and returns the page that it found.
pub(crate) fn open_lesson_page(session: &mut Session, place: LessonPage) -> Option<LessonPage> {
    let lesson = match &place.text {
        Some(text) => lesson::read(text).ok()?,
        None => quiz_on(session).ok()?,
    };
    let page = place.page.min(lesson.pages.len() - 1);
    session.open(lesson.pages[page].work.clone());
    session.finish();
    Some(LessonPage { page, ..place })
}

/// Runs each page of a lesson, since only a run shows whether its steps and questions exist.
/// Returns the work that begins the lesson, and what is doubtful in the lesson.
pub(super) fn check_lesson(text: &str) -> Result<(SavedWork, Vec<Problem>), Vec<Problem>> {
    let lesson = lesson::read(text)?;
    let (mut session, mut problems, mut doubts) = (Session::default(), Vec::new(), Vec::new());
    // The pages are run backwards, so that the session ends on the first page.
    for page in lesson.pages.iter().rev() {
        session.open(page.work.clone());
        session.finish();
        let faults = if page.is_lenient { &mut doubts } else { &mut problems };
        faults.extend(misfit(&session, page));
        doubts.extend(page.doubts.iter().rev().cloned());
    }
    problems.reverse();
    doubts.reverse();
    let lesson = Some(LessonPage { text: lesson.text, page: 0 });
    if problems.is_empty() {
        Ok((SavedWork { lesson, ..session.work() }, doubts))
    } else {
        Err(problems)
    }
}

fn misfit(session: &Session, page: &Page) -> Option<Problem> {
    let (step, last) = (page.work.step, session.last_step());
    if let Some(line) = page.step_line.clone().filter(|_| last < step && step < usize::MAX) {
        let mend = format!("Write a number from 0 to {last}, or `last`.");
        return Some(Problem::new(format!("This run has no step {step}."), mend).at(line));
    }
    let (question, line) = page.question.zip(page.ask_line.clone())?;
    pose(session, question).and_then(|posed| posed.solution()).is_none().then(|| {
        let cause = format!("This question does not fit step {} of {last}.", step.min(last));
        Problem::new(cause, format!("Ask it where {}.", question.needs())).at(line)
    })
}
