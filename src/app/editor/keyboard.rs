//! Drawing by keyboard, with a cursor that goes through the vertices and edges.

use kurbo::{Point, Vec2};

use super::handler::EditHandler;
use super::pointer::{Pointer, Touch};
use super::state::Selection;
use crate::app::Effect;
use crate::app::board::BoardAction;
use crate::game::{Owner, Subject, VertexId};
use crate::render::layout::free_place;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum BoardKey {
    Next,
    Previous,
    Pick,
    Add(Owner),
    Link,
    Loop,
    /// Puts the vertex into the group, or takes it out.
    Select,
    SelectAll,
    Nudge(Vec2),
    Duplicate,
    Delete,
}

impl EditHandler<'_> {
    pub(super) fn key(&mut self, key: BoardKey) {
        let document = self.document.clone();
        let cursor = self
            .editor
            .cursor
            .filter(|&subject| document.draft.has(subject) && document.positions.is_some());
        let aiming = matches!(self.editor.pointer, Pointer::Aiming { .. });
        let vertices = self.editor.group_or(cursor);
        match (key, cursor) {
            (BoardKey::Next | BoardKey::Previous, _) => self.walk(key),
            (BoardKey::Pick | BoardKey::Link, Some(Subject::Vertex(target))) if aiming => {
                if let Pointer::Aiming { source, .. } = std::mem::take(&mut self.editor.pointer) {
                    self.add_edge(source, target);
                }
            }
            (BoardKey::Pick, Some(subject)) if self.context.lessons.is_held() => {
                self.effects.push(Effect::Reply(subject));
            }
            (BoardKey::Pick, Some(subject)) => self.select(Some(Selection::for_typing(subject))),
            (BoardKey::Nudge(by), _) if !vertices.is_empty() && self.context.can_arrange() => {
                self.move_by(&vertices, by);
                self.ask_board(BoardAction::Fit);
            }
            (BoardKey::Nudge(by), _) => self.ask_board(BoardAction::Pan(-by)),
            _ if !self.context.can_arrange() => {}
            (BoardKey::Select, Some(Subject::Vertex(vertex))) => self.toggle_in_group(vertex),
            (BoardKey::SelectAll, _) => self.set_group(document.draft.vertex_ids().collect()),
            _ if !self.context.is_drawing() => {}
            (BoardKey::Add(owner), _) => {
                let placed = document.positions.as_deref().unwrap_or_default();
                let near =
                    placed.last().map_or(Point::ORIGIN, |&last| last + Vec2::new(240.0, 0.0));
                self.editor.cursor =
                    self.add_vertex(owner, free_place(placed, near)).map(Subject::Vertex);
                self.ask_board(BoardAction::Fit);
            }
            (BoardKey::Link, Some(Subject::Vertex(source))) => self.aim(source),
            (BoardKey::Loop, Some(Subject::Vertex(vertex))) => self.add_edge(vertex, vertex),
            (BoardKey::Duplicate, _) => self.duplicate(&vertices),
            (BoardKey::Delete, _) => self.delete(cursor.or(self.editor.selected())),
            _ => {}
        }
        self.ask_board(BoardAction::Highlight(self.editor.cursor));
    }

    /// Moves the cursor to the next or previous vertex or edge. While an edge is being aimed, only
    /// vertices are visited.
    fn walk(&mut self, way: BoardKey) {
        let (draft, aiming) = (&self.document.draft, self.editor.pointer);
        let edges = draft
            .edge_ids()
            .map(Subject::Edge)
            .filter(|_| !matches!(aiming, Pointer::Aiming { .. }));
        let mut all: Vec<_> = draft.vertex_ids().map(Subject::Vertex).chain(edges).collect();
        if way == BoardKey::Previous {
            all.reverse();
        }
        let next = all
            .iter()
            .position(|&subject| Some(subject) == self.editor.cursor)
            .map_or(0, |at| at + 1);
        self.editor.cursor = all.get(next).or(all.first()).copied();
        self.select(None);
        if let Pointer::Aiming { source, .. } = aiming {
            self.aim(source);
        }
    }

    /// Points an edge from `source` at the vertex under the cursor.
    fn aim(&mut self, source: VertexId) {
        let Some(Subject::Vertex(target)) = self.editor.cursor else { return };
        let at = self.context.board.camera().to_screen()
            * self.document.position(target).unwrap_or_default();
        self.editor.pointer = Pointer::Aiming { touch: Touch { at, ..Touch::default() }, source };
    }
}
