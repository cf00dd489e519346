//! Routes each action to its part, and performs the effects that the part returns.

use super::action::Action;
use super::state::App;
use crate::app::editor::{EditorAction, EditorContext, GameChange};
use crate::app::lessons::LessonAction;
use crate::app::storage::{Origin, StorageAction};
use crate::app::{Effect, History, Way};
use crate::format::link;
use crate::format::work::SavedWork;
use crate::session::{EMBED, Faults, Finding, Job, JobMessage, UserRun, examples};

impl App {
    /// The state in which the page opens at this URL: on the URL's link, or else on the work that
    /// was left, or else on Figure 1.
    pub fn starting(left: Option<(SavedWork, Origin)>, url: &str) -> Self {
        let mut app = Self::new(&examples::ALL[0].text(0));
        let linked = matches!(link::find(url), Some(Ok(_)));
        if let Some(left) = left.filter(|_| !linked) {
            app.route(StorageAction::Open(left.into()).into());
        }
        if url.split('#').next().is_some_and(|page| page.ends_with(EMBED)) {
            app.view.embed();
        }
        app.apply(StorageAction::FollowLink(url.into()));
        Self { history: History::default(), ..app }
    }

    pub fn apply(&mut self, action: impl Into<Action>) {
        let action = action.into();
        if self.allows(&action) {
            self.route(action);
            self.reply_with_picked_edge();
        }
        self.update();
    }

    /// Does the worker's jobs at once, with no worker.
    #[cfg(any(test, fuzzing))]
    pub fn do_jobs(&mut self) {
        while let Some(job) = self.job().or_else(|| self.exercises.job()) {
            self.apply(Action::Receive(job.clone(), job.run_quietly().into()));
        }
    }

    /// Whether an action may be done now. Keys must not change a game that is out of sight, or one
    /// that a lesson holds still.
    fn allows(&self, action: &Action) -> bool {
        let (is_hidden, is_held) = (self.experiments.is_shown(), self.lessons.is_held());
        match action {
            Action::Undo | Action::Redo | Action::Playback(_) => !is_hidden && !is_held,
            Action::Forward | Action::Back => !is_hidden,
            Action::Editor(EditorAction::Change(GameChange::Delete)) => !is_hidden,
            Action::SetOptions(_) => !is_held,
            Action::Manual(_) => self.lessons.current().is_none(),
            _ => true,
        }
    }

    pub(super) fn route(&mut self, action: Action) {
        let Self { session, board, lessons, view, .. } = self;
        let mut effects = Vec::new();
        match action {
            Action::Editor(action) => {
                let context = EditorContext { session, board, lessons, layout: view.layout() };
                effects = self.editor.handle(action, context);
            }
            Action::Board(action) => board.handle(action, session),
            Action::Playback(action) => {
                effects = self.playback.handle(action, session);
                view.end_welcome();
                session.close_sweep();
                self.manual.forget_step();
            }
            Action::Manual(action) => effects = self.manual.handle(action, session, view),
            Action::Lesson(action) => {
                effects = lessons.handle(action, session, self.storage.origin());
            }
            Action::Exercise(action) => self.exercises.handle(action),
            Action::Storage(action) => effects = action.effects(session),
            Action::Experiment(action) => effects = self.experiments.handle(action),
            Action::View(action) => view.handle(action),

            Action::SetMode(mode) => {
                self.experiments.hide();
                lessons.leave();
                self.set_mode(mode);
            }
            Action::SetOptions(options) => self.set_options(options),
            Action::SetNotation(notation) => session.set_notation(notation),
            Action::SetLambda(lambda) => {
                session.set_lambda(lambda);
                if lambda.sweep.is_some() {
                    self.playback.set_playing(false);
                }
            }
            Action::Sharpen(seed) => self.set_noise(seed),
            Action::SolveAgain(request) => session.solve_again(request),
            Action::Receive(job, message) => self.receive(job, *message),
            Action::Cancel => {
                if let Some(job) = self.job() {
                    self.receive(job, JobMessage::Found(Finding::Failed("Cancelled.".into())));
                }
            }

            Action::Begin(activity) => self.begin(activity),
            Action::ShowPane(place) => self.show_pane(self.view.panes().get(place).copied()),
            Action::NextPane => self.show_pane(self.view.next_pane()),
            Action::Undo => self.undo_or_redo(Way::Undo),
            Action::Redo => self.undo_or_redo(Way::Redo),
            Action::EndTyping => {
                self.history.end_typing();
                self.editor.end_typing();
            }
            Action::Forward => self.go_forward(),
            Action::Back => self.go_back(),
            Action::Present(on) => self.present(on),
            Action::Dismiss => self.dismiss(),
            Action::Escape => {
                self.present(false);
                self.dismiss();
            }
        }
        for effect in effects {
            self.perform(effect);
        }
    }

    fn perform(&mut self, effect: Effect) {
        match effect {
            Effect::Edit(document, field) => self.edit(document, field),
            Effect::EndTyping => self.history.end_typing(),
            Effect::EndSlide => self.history.end_typing_at(&self.version()),
            Effect::Load(text, origin) => {
                self.lessons.leave();
                self.load(text, origin);
            }
            Effect::Open(mut work, origin) => {
                let lesson = work.lesson.take();
                self.lessons.leave();
                self.open(work, origin);
                if let Some(place) = lesson {
                    self.route(LessonAction::Open(place).into());
                }
            }
            Effect::OpenCopy(work) => {
                let origin = self.storage.origin().unsaved_copy(&work);
                self.open(work, origin);
            }
            Effect::BeginGame => self.storage.begin(Origin::unsaved(None, &SavedWork::default())),
            Effect::OpenLessonPage(work, origin) => self.open(work, origin),
            Effect::ReturnTo(origin) => self.storage.return_to(origin),
            Effect::SetMode(mode) => self.set_mode(mode),
            Effect::SetMoves(moves) => {
                self.session.set_user_run(self.session.user_run().with_moves(moves));
            }
            Effect::SetPractice(practice) => {
                let (practice, run) = (Some(practice), self.session.user_run().clone());
                self.session.set_user_run(UserRun { practice, ..run });
            }
            Effect::ShowStep(step) => self.session.show_step(step),
            Effect::ShowGameAsGiven => self.session.show_game_as_given(),
            Effect::SetPlaying(playing) => self.playback.set_playing(playing),
            Effect::SetTool(tool) => self.route(EditorAction::SetTool(tool).into()),
            Effect::Deselect => self.route(EditorAction::Deselect.into()),
            Effect::Reply(picked) => self.route(LessonAction::Pick(picked).into()),
            Effect::Board(action) => self.route(action.into()),
            Effect::View(action) => self.route(action.into()),
        }
    }

    /// Takes the worker's message, unless nobody is waiting for it any more.
    fn receive(&mut self, job: Job, message: JobMessage) {
        let is_awaited = self.job().as_ref() == Some(&job);
        match (job, message) {
            (job @ Job::Experiment(..), message) => self.experiments.receive(&job, message),
            (Job::Exercise(order), message) => {
                if let Some(effect) = self.exercises.receive(&order, message) {
                    self.perform(effect);
                }
            }
            _ if !is_awaited => {}
            (Job::Open(import), message) => {
                let imported = match message {
                    JobMessage::Opened(imported) => imported,
                    _ => Err(Faults::reading_stopped()).into(),
                };
                self.route(StorageAction::Imported(import, imported).into());
            }
            (Job::Ask(..), JobMessage::Progress(progress)) => self.session.set_progress(progress),
            (Job::Ask(_, task), message) => {
                let lost = "Working this out took more time or memory than the browser gives.";
                let finding = match message {
                    JobMessage::Found(finding) => finding,
                    _ => Finding::Failed(lost.into()),
                };
                self.session.receive(task, finding);
                self.route(LessonAction::RetryQuiz.into());
            }
        }
    }
}
