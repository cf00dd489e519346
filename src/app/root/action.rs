//! Everything that a user can do.

use crate::app::Activity;
use crate::app::board::BoardAction;
use crate::app::editor::{BoardKey, EditorAction, GameChange, Gesture};
use crate::app::exercises::ExerciseAction;
use crate::app::experiments::ExperimentAction;
use crate::app::lessons::LessonAction;
use crate::app::manual::{CheckAction, ManualAction, PredictAction};
use crate::app::playback::PlaybackAction;
use crate::app::storage::StorageAction;
use crate::app::view::{Banner, ViewAction};
use crate::format::work::{LambdaView, Mode};
use crate::number::Notation;
use crate::session::{Job, JobMessage, SolveRequest};
use crate::solve::Options;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Action {
    // Each action in this first group goes to one part.
    Editor(EditorAction),
    Board(BoardAction),
    Playback(PlaybackAction),
    Manual(ManualAction),
    Lesson(LessonAction),
    Exercise(ExerciseAction),
    Storage(StorageAction),
    Experiment(ExperimentAction),
    View(ViewAction),

    // The actions in this group change the session.
    SetMode(Mode),
    SetOptions(Options),
    /// Sets how numbers are written. With `None`, they are shown as they were typed.
    SetNotation(Option<Notation>),
    /// Shows the step as functions of λ or as numbers, and opens, changes or closes the sweep.
    SetLambda(LambdaView),
    /// Adds noise with this seed, or takes it off.
    Sharpen(Option<u64>),
    SolveAgain(SolveRequest),
    /// Takes a message that the worker has sent about its job.
    Receive(Job, Box<JobMessage>),
    /// Stops what the worker is doing.
    Cancel,

    // The actions in this group concern several parts.
    Begin(Activity),
    /// While presenting, shows the pane at this place among those on offer.
    ShowPane(usize),
    NextPane,
    Undo,
    Redo,
    /// A field has lost the focus, so what is typed next is a change of its own.
    EndTyping,
    /// Goes to the next answer, page, move or step. A presenter's remote sends it as Page Down.
    Forward,
    /// Goes to the previous page or step. A presenter's remote sends it as Page Up.
    Back,
    Present(bool),
    /// Closes the inspector and any message, and drops any edge that is half drawn.
    Dismiss,
    /// Closes all that `Dismiss` closes, and ends presenting too.
    Escape,
}

/// Lets a part's action stand wherever an [`Action`] is wanted.
macro_rules! action_from {
    ($($part:ty => $wrap:expr,)*) => {$(
        impl From<$part> for Action {
            fn from(part: $part) -> Self {
                $wrap(part)
            }
        }
    )*};
}

action_from! {
    Activity => Self::Begin,
    EditorAction => Self::Editor,
    GameChange => |change| Self::Editor(EditorAction::Change(change)),
    Gesture => |gesture| Self::Editor(EditorAction::Gesture(gesture)),
    BoardKey => |key| Self::Editor(EditorAction::Key(key)),
    BoardAction => Self::Board,
    PlaybackAction => Self::Playback,
    ManualAction => Self::Manual,
    CheckAction => |check| Self::Manual(ManualAction::Check(check)),
    PredictAction => |predict| Self::Manual(ManualAction::Predict(predict)),
    LessonAction => Self::Lesson,
    ExerciseAction => Self::Exercise,
    StorageAction => Self::Storage,
    ExperimentAction => Self::Experiment,
    ViewAction => Self::View,
    Banner => |banner: Banner| Self::View(banner.into()),
}
