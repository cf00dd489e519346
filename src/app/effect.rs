//! What a part asks the root to change outside that part.

use super::history::Field;
use crate::analysis::by_hand::Path;
use crate::app::board::BoardAction;
use crate::app::editor::Tool;
use crate::app::storage::Origin;
use crate::app::view::{Banner, ViewAction};
use crate::format::FileText;
use crate::format::practice::Practice;
use crate::format::work::{Mode, SavedWork};
use crate::game::Subject;
use crate::session::{Document, Shared};

/// A change that a part asks for. The root performs effects in order, after the part's handler has
/// returned.
#[derive(Clone, Debug)]
pub(crate) enum Effect {
    /// Replaces the document, as one entry to undo or as part of the typing in a field.
    Edit(Shared<Document>, Option<Field>),
    /// Ends a run of typing, so that what is typed next is a separate entry to undo.
    EndTyping,
    /// A slider has been let go. A drag that has come back to its start leaves no entry.
    EndSlide,
    /// Replaces the game with another, and keeps the mode and the options. It can be undone.
    Load(FileText, Origin),
    /// Replaces all the work, and leaves any lesson. It can be undone.
    Open(SavedWork, Origin),
    /// Replaces the work with another version of it, which is saved separately under a similar
    /// name.
    OpenCopy(SavedWork),
    /// Replaces the work with a page of the lesson that is open, which stays open.
    OpenLessonPage(SavedWork, Origin),
    /// Marks the game on the board as this earlier game, so that it is saved in that game's place.
    ReturnTo(Origin),
    /// The text on the board has become another game, which is saved apart from the one before.
    BeginGame,
    SetMode(Mode),
    SetMoves(Shared<Path>),
    SetPractice(Shared<Practice>),
    ShowStep(usize),
    ShowGameAsGiven,
    SetPlaying(bool),
    SetTool(Tool),
    Deselect,
    /// Replies to the lesson's question with what was picked on the board.
    Reply(Subject),
    Board(BoardAction),
    View(ViewAction),
}

impl From<Banner> for Effect {
    fn from(banner: Banner) -> Self {
        Self::View(banner.into())
    }
}
