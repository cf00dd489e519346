//! What each key does, and drawing by keyboard.

use kurbo::{Point, Vec2};

use super::{Action, Banner, Change, Pointer, Selection, Studio, Touch, Transport};
use crate::format::dpg::Edit;
use crate::game::{Player, Subject, VertexId};
use crate::picture::layout::free_place;

/// The keys, as `?` lists them.
pub(crate) const KEYS: [(&str, &[(&str, &str)]); 2] = [
    (
        "Anywhere",
        &[
            ("← →", "previous and next step; Page Up and Page Down too"),
            ("Home End", "first and last step"),
            ("Space", "play or pause"),
            ("Ctrl+Z", "undo; with Shift, redo"),
            ("Esc", "close, or stop presenting"),
            ("?", "this list"),
        ],
    ),
    (
        "On the board, which Tab reaches",
        &[
            ("↑ ↓", "go through the vertices and edges"),
            ("Enter", "edit or pick this one"),
            ("M N", "add a Max or a Min vertex"),
            ("E", "begin an edge here, and end it on the target"),
            ("L", "add a loop"),
            ("Shift+arrows", "move the vertex, or else the view"),
            ("Delete", "delete this one"),
            ("+ −", "zoom"),
        ],
    ),
];

/// What has the keyboard, and so which keys are its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Focus {
    Page,
    Board,
    /// A button that was reached by keyboard, which the space bar presses.
    Button,
    Field,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Key<'a> {
    /// As browsers name it.
    pub name: &'a str,
    /// Ctrl, or ⌘.
    pub command: bool,
    pub shift: bool,
    pub focus: Focus,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum BoardKey {
    /// Moves the cursor to the next vertex or edge, or with `false` to the one before.
    Walk(bool),
    Pick,
    Add(Player),
    Link,
    Loop,
    Nudge(Vec2),
    Delete,
}

impl Key<'_> {
    pub fn action(self) -> Option<Action> {
        Some(match (self.name, self.command) {
            ("Escape", _) => Action::Dismiss,
            ("z" | "Z", true) if self.shift => Action::Redo,
            ("z" | "Z", true) => Action::Undo,
            ("y" | "Y", true) => Action::Redo,
            (_, true) => return None,
            _ if self.focus == Focus::Field => return None,
            _ if self.on_board().is_some() => self.on_board()?,
            (" ", _) if self.focus != Focus::Button => Transport::PlayOrPause.into(),
            ("ArrowLeft" | "PageUp", _) => Transport::Previous.into(),
            ("ArrowRight" | "PageDown", _) => Transport::Next.into(),
            ("Home", _) => Transport::First.into(),
            ("End", _) => Transport::Last.into(),
            ("Delete" | "Backspace", _) => Change::Delete.into(),
            ("?", _) => Banner::Keys.into(),
            _ => return None,
        })
    }

    fn on_board(self) -> Option<Action> {
        let nudge = |x, y| BoardKey::Nudge(Vec2::new(x, y) * 30.0);
        let key = match (&*self.name.to_lowercase(), self.shift) {
            _ if self.focus != Focus::Board => return None,
            ("+" | "=", _) => return Some(Action::Zoom(1.25, None)),
            ("-", _) => return Some(Action::Zoom(0.8, None)),
            ("arrowleft", true) => nudge(-1.0, 0.0),
            ("arrowright", true) => nudge(1.0, 0.0),
            ("arrowup", true) => nudge(0.0, -1.0),
            ("arrowdown", true) => nudge(0.0, 1.0),
            ("arrowup", _) => BoardKey::Walk(false),
            ("arrowdown", _) => BoardKey::Walk(true),
            ("enter", _) => BoardKey::Pick,
            ("m", _) => BoardKey::Add(Player::Max),
            ("n", _) => BoardKey::Add(Player::Min),
            ("e", _) => BoardKey::Link,
            ("l", _) => BoardKey::Loop,
            ("delete" | "backspace", _) => BoardKey::Delete,
            _ => return None,
        };
        Some(Action::Board(key))
    }
}

impl Studio {
    pub(super) fn board_key(&mut self, key: BoardKey) {
        let document = self.document.clone();
        let cursor = self
            .cursor
            .filter(|&subject| document.draft.has(subject) && document.positions.is_some());
        let aiming = matches!(self.pointer, Pointer::Aiming { .. });
        match (key, cursor) {
            (BoardKey::Walk(forward), _) => self.walk(forward),
            (BoardKey::Pick | BoardKey::Link, Some(Subject::Vertex(target))) if aiming => {
                if let Pointer::Aiming { source, .. } = std::mem::take(&mut self.pointer) {
                    self.add_edge(source, target);
                }
            }
            (BoardKey::Pick, Some(subject)) => self.select(Some(Selection::for_typing(subject))),
            (BoardKey::Nudge(by), Some(Subject::Vertex(vertex))) if document.is_drawable() => {
                self.edit(
                    document.place(document.position(vertex).map(|at| (vertex, at + by))),
                    None,
                );
                self.camera.follows = true;
            }
            (BoardKey::Nudge(by), _) => self.camera.pan(-by),
            _ if !self.is_drawing() => {}
            (BoardKey::Add(owner), _) => {
                let placed = document.positions.as_deref().unwrap_or_default();
                let near =
                    placed.last().map_or(Point::ORIGIN, |&last| last + Vec2::new(240.0, 0.0));
                let (name, at) = (document.unused_name(), free_place(placed, near));
                self.edit(
                    Edit::AddVertex { name: name.clone(), owner, position: [at.x, at.y] },
                    None,
                );
                self.cursor = self.document.draft.vertex_named(&name).map(Subject::Vertex);
                self.camera.follows = true;
            }
            (BoardKey::Link, Some(Subject::Vertex(source))) => self.aim(source),
            (BoardKey::Loop, Some(Subject::Vertex(vertex))) => self.add_edge(vertex, vertex),
            (BoardKey::Delete, Some(subject)) => {
                self.select(Some(Selection::of(subject)));
                self.change(Change::Delete);
                self.cursor = None;
            }
            _ => {}
        }
        self.lit = self.cursor;
    }

    /// While an edge is being aimed, only vertices are visited.
    fn walk(&mut self, forward: bool) {
        let (draft, aiming) = (&self.document.draft, self.pointer);
        let edges = draft
            .edge_ids()
            .map(Subject::Edge)
            .filter(|_| !matches!(aiming, Pointer::Aiming { .. }));
        let mut all: Vec<_> = draft.vertex_ids().map(Subject::Vertex).chain(edges).collect();
        if !forward {
            all.reverse();
        }
        let next =
            all.iter().position(|&subject| Some(subject) == self.cursor).map_or(0, |at| at + 1);
        self.cursor = all.get(next).or(all.first()).copied();
        self.select(None);
        if let Pointer::Aiming { source, .. } = aiming {
            self.aim(source);
        }
    }

    /// Points an edge from `source` at the vertex under the cursor.
    fn aim(&mut self, source: VertexId) {
        let Some(Subject::Vertex(target)) = self.cursor else { return };
        let at = self.camera.to_screen() * self.document.position(target).unwrap_or_default();
        self.pointer = Pointer::Aiming { touch: Touch { id: 0, at, coarse: false }, source };
    }
}
