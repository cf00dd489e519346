//! What each key does.

use kurbo::Vec2;

use super::action::Action;
use super::state::App;
use crate::app::board::BoardAction;
use crate::app::editor::{BoardKey, EditorAction, GameChange, TypedAhead};
use crate::app::playback::PlaybackAction;
use crate::app::view::{Banner, ViewAction};
use crate::game::Owner;

/// The keys, as `?` lists them.
pub(crate) const KEYS: [(&str, &[(&str, &str)]); 3] = [
    (
        "Anywhere",
        &[
            ("← →", "previous and next step"),
            ("Page Up, Down", "the same, or in a lesson the previous and next page"),
            ("Home End", "first and last step"),
            ("Space", "play or pause"),
            ("Ctrl+Z", "undo; with Shift, redo"),
            ("Esc", "close, or stop presenting"),
            ("?", "this list"),
        ],
    ),
    (
        "While presenting",
        &[
            ("1 2 3 …", "put the board, the polytope, the inequations … in the large pane"),
            ("B or .", "the next of them, as a clicker's third button does"),
            ("T", "show or hide the steps to come on the timeline"),
        ],
    ),
    (
        "On the board, which Tab reaches",
        &[
            ("↑ ↓", "go through the vertices and edges"),
            ("Enter", "edit or pick this one"),
            ("M N C", "add a vertex of Max, of Min or of chance"),
            ("E", "begin an edge here, and end it on the target"),
            ("L", "add a loop"),
            ("S", "select this vertex too, or drop it; A selects all"),
            ("Shift+arrows", "move the selected vertices or this one, or else the view"),
            ("D", "duplicate the selected vertices, or this one"),
            ("Delete", "delete the selected vertices, or this vertex or edge"),
            ("+ −", "zoom"),
        ],
    ),
];

/// What has the focus, which decides the keys that are left to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Focus {
    Page,
    Board,
    /// A button that was reached by keyboard, which the space bar presses.
    Button,
    /// A control that changes the game, whose changes Undo takes back.
    Field,
    /// A field that does not change the game, in which Ctrl+Z is left to the browser.
    OtherField,
    /// An inspector's field that has been asked for, and is not on the page yet.
    OpeningField,
    TextArea,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct KeyPress<'a> {
    /// The key's name, as browsers give it.
    pub name: &'a str,
    /// Whether Ctrl or ⌘ is held.
    pub command: bool,
    pub shift: bool,
    pub focus: Focus,
}

impl App {
    /// What a key does just now. `None` leaves it to the browser.
    pub fn action_of(&self, key: KeyPress<'_>) -> Option<Action> {
        let scrolls = |action: &Action| {
            matches!(action, Action::Forward | Action::Back) && self.page_keys_scroll()
        };
        key.action().filter(|action| !scrolls(action))
    }

    /// The focus that keys should go to, given the focus `seen` on the page. The page may be some
    /// frames behind the app.
    pub fn focus_for_keys(&self, seen: Focus, is_in_inspector: bool) -> Focus {
        let (editor, context) = (&self.editor, self.editor_context());
        match seen {
            _ if editor.is_opening_field(context) => Focus::OpeningField,
            _ if is_in_inspector && editor.inspector(context).is_none() => {
                if editor.has_cursor() {
                    Focus::Board
                } else {
                    Focus::Page
                }
            }
            // The pointer selects vertices without giving the board the focus.
            Focus::Page if editor.has_group() && !self.experiments.is_shown() => Focus::Board,
            _ => seen,
        }
    }
}

impl KeyPress<'_> {
    pub fn action(self) -> Option<Action> {
        Some(match (self.name, self.command) {
            ("Escape", _) => Action::Escape,
            (_, true) if self.focus == Focus::OtherField => return None,
            ("z" | "Z", true) if self.shift => Action::Redo,
            ("z" | "Z", true) => Action::Undo,
            ("y" | "Y", true) => Action::Redo,
            ("a" | "d", true) if self.focus == Focus::Board => self.on_board()?,
            (_, true) => return None,
            _ if self.focus == Focus::OpeningField => self.typed_ahead()?,
            _ if self.focus == Focus::TextArea => return None,
            ("PageUp", _) => Action::Back,
            ("PageDown", _) => Action::Forward,
            _ if matches!(self.focus, Focus::Field | Focus::OtherField) => return None,
            _ if self.on_board().is_some() => self.on_board()?,
            (" ", _) if self.focus != Focus::Button => PlaybackAction::PlayOrPause.into(),
            ("ArrowLeft", _) => PlaybackAction::Previous.into(),
            ("ArrowRight", _) => PlaybackAction::Next.into(),
            ("Home", _) => PlaybackAction::First.into(),
            ("End", _) => PlaybackAction::Last.into(),
            ("Delete" | "Backspace", _) => GameChange::Delete.into(),
            ("b" | "B" | ".", _) => Action::NextPane,
            ("1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9", _) => {
                Action::ShowPane(self.name.parse::<usize>().ok()? - 1)
            }
            ("t" | "T", _) => ViewAction::ToggleAhead.into(),
            ("?", _) => Banner::Keys.into(),
            _ => return None,
        })
    }

    fn typed_ahead(self) -> Option<Action> {
        let key = match self.name {
            "Enter" => return Some(Action::Dismiss),
            "Backspace" | "Delete" => TypedAhead::Backspace,
            name => TypedAhead::Letter(name.parse().ok()?),
        };
        Some(EditorAction::TypeAhead(key).into())
    }

    fn on_board(self) -> Option<Action> {
        let nudge = |x, y| BoardKey::Nudge(Vec2::new(x, y) * 30.0);
        let key = match (&*self.name.to_lowercase(), self.shift) {
            _ if self.focus != Focus::Board => return None,
            ("+" | "=", _) => return Some(BoardAction::Zoom(1.25, None).into()),
            ("-", _) => return Some(BoardAction::Zoom(0.8, None).into()),
            ("arrowleft", true) => nudge(-1.0, 0.0),
            ("arrowright", true) => nudge(1.0, 0.0),
            ("arrowup", true) => nudge(0.0, -1.0),
            ("arrowdown", true) => nudge(0.0, 1.0),
            ("arrowup", _) => BoardKey::Previous,
            ("arrowdown", _) => BoardKey::Next,
            ("enter", _) => BoardKey::Pick,
            ("m", _) => BoardKey::Add(Owner::Max),
            ("n", _) => BoardKey::Add(Owner::Min),
            ("c", _) => BoardKey::Add(Owner::Chance),
            ("e", _) => BoardKey::Link,
            ("l", _) => BoardKey::Loop,
            ("s", _) => BoardKey::Select,
            ("a", _) => BoardKey::SelectAll,
            ("d", _) => BoardKey::Duplicate,
            ("delete" | "backspace", _) => BoardKey::Delete,
            _ => return None,
        };
        Some(key.into())
    }
}
