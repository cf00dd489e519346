//! The page's state, and what is read from several of its parts at once.

use std::rc::Rc;

use crate::analysis::lasso::Lasso;
use crate::app::History;
use crate::app::board::BoardView;
use crate::app::editor::{Editor, EditorContext, Tool};
use crate::app::exercises::ExerciseForm;
use crate::app::experiments::Experiments;
use crate::app::lessons::{Lessons, OpenLesson};
use crate::app::manual::{Check, ManualPlay};
use crate::app::playback::Playback;
use crate::app::storage::{Origin, Storage, TabWork};
use crate::app::view::{Banner, LessonPanes, PageView, Tab};
use crate::format::link::LinkError;
use crate::format::work::{Mode, SavedWork};
use crate::game::Subject;
use crate::session::{Annotations, Job, Session, UserRun, link_to};

/// All the state of the page. The parts are public so that components can read them, but each
/// part's own state is private.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct App {
    pub session: Session,
    pub editor: Editor,
    pub board: BoardView,
    pub playback: Playback,
    pub manual: ManualPlay,
    pub lessons: Lessons,
    pub exercises: ExerciseForm,
    pub storage: Storage,
    pub experiments: Experiments,
    pub view: PageView,
    pub history: History<Version>,
    /// The moves made without noise, which come back when the noise is taken off.
    pub(super) before_noise: Option<(Origin, UserRun, ManualPlay)>,
}

/// What undo goes back to: the work with its step, and which saved game it is a version of.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Version {
    pub(super) work: Rc<SavedWork>,
    pub(super) origin: Origin,
}

impl App {
    /// Makes an app that shows the first step of the game with this text.
    pub fn new(text: &str) -> Self {
        let work = SavedWork::of(text);
        let mut app =
            Self { storage: Storage::new(Origin::unsaved(None, &work)), ..Self::default() };
        app.session.open(work);
        app.update();
        app
    }

    /// Brings up to date what follows from the session: the open question, the tab and the pictures.
    pub(super) fn update(&mut self) {
        self.manual.update(&self.session);
        let tab = self.lessons.current().and_then(|open| open.current().tab).map(Tab::from);
        let is_held = self.lessons.is_held() || self.manual.predictor().is_waiting();
        self.view.update(
            &self.session,
            LessonPanes { tab, is_open: self.lessons.current().is_some(), is_held },
            self.editor.is_sliding(),
        );
        let is_compare = self.session.runs().count() > 1;
        let annotations = Annotations {
            detail: self.detail(),
            question: self.pending_question(),
            names_discount: !self.editor_context().offers_discount() || is_compare,
            ..self.user_annotations()
        };
        self.board.update(&self.session, annotations, self.editor.outlined());
    }

    /// What the user has added to the picture of the step, which exports show too.
    pub(super) fn user_annotations(&self) -> Annotations {
        Annotations {
            checked: self.check().map(|check| check.state),
            play: self.lasso().map(|lasso| lasso.edges().collect()),
            dragged: self.editor.dragged(self.board.camera(), self.session.document()),
            shades: self.board.shades(),
            ..Annotations::default()
        }
    }

    pub(super) fn version(&self) -> Version {
        Version { work: self.session.work().into(), origin: self.storage.origin().clone() }
    }

    pub fn editor_context(&self) -> EditorContext<'_> {
        let Self { session, board, lessons, view, .. } = self;
        EditorContext { session, board, lessons, layout: view.layout() }
    }

    /// Whether gestures change the game just now.
    pub fn is_drawing(&self) -> bool {
        self.editor_context().is_drawing()
    }

    /// Whether Tidy is on offer: with a drawing tool in hand, or where there are no such tools.
    pub fn offers_tidying(&self) -> bool {
        let is_wanted = self.editor.tool() != Tool::Select || !self.is_drawing();
        is_wanted && self.editor_context().can_arrange() && self.session.mode() == Mode::Watch
    }

    /// What the tab "Check by hand" shows, while it is open.
    pub fn check(&self) -> Option<Check> {
        (self.view.tab() == Tab::Check).then(|| self.manual.check(&self.session))?
    }

    /// The play from the selected vertex.
    pub fn lasso(&self) -> Option<Lasso> {
        let Subject::Vertex(vertex) = self.editor.selected()? else { return None };
        let shown = self.session.shown().filter(|_| self.view.tab() != Tab::Check)?;
        Some(Lasso::new(&shown.trace.game, &shown.step.after.strategy, vertex))
    }

    /// What the main worker should be doing now. Experiments have a worker of their own.
    pub fn job(&self) -> Option<Job> {
        if let Some(Banner::Opening(import)) = self.view.banner() {
            return Some(Job::Open(import.clone()));
        }
        let (text, task) = self.session.next_task(self.view.tab() == Tab::Facts)?;
        Some(Job::Ask(text, task))
    }

    /// The work that the browser saves. A lesson's own games are not the user's, so the work from
    /// before the lesson is saved in their place.
    pub fn tab_work(&self) -> TabWork {
        let present = || (self.session.work(), self.storage.origin().clone());
        let (work, origin) =
            self.lessons.work_before(&self.session).cloned().unwrap_or_else(present);
        let work = SavedWork { lesson: self.lessons.place(), ..work };
        TabWork { work, origin, unfinished: self.lessons.unfinished().map(OpenLesson::place) }
    }

    /// The work in view, with the place in any lesson.
    pub fn work(&self) -> SavedWork {
        SavedWork { lesson: self.lessons.place(), ..self.session.work() }
    }

    /// The link to this very step, on the page at this address.
    pub fn link(&self, page: &str) -> Result<String, LinkError> {
        link_to(&self.session, page, self.lessons.place())
    }
}
