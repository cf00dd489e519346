//! Selecting several vertices, and moving or duplicating them as one entry to undo.

use kurbo::{Point, Rect, Vec2};

use super::context::EditorContext;
use super::handler::EditHandler;
use super::pointer::Pointer;
use super::state::Editor;
use crate::app::board::BoardAction;
use crate::format::dpg::Edit;
use crate::game::VertexId;

/// The least distance from a copy to any other vertex, which leaves room for labels.
const CLEARANCE: f64 = 200.0;

impl Editor {
    /// The box that is being pulled open, on the board.
    pub(super) fn selection_box(&self, context: EditorContext<'_>) -> Option<Rect> {
        let Pointer::Boxing { touch, from } = self.pointer else { return None };
        Some(Rect::from_points(from, context.place(touch)))
    }

    /// The group's vertices, with those in the box that is being pulled open.
    pub(super) fn grouped(&self, context: EditorContext<'_>) -> Vec<VertexId> {
        let (document, area) = (context.session.document(), self.selection_box(context));
        let is_boxed =
            |vertex| area.zip(document.position(vertex)).is_some_and(|(a, p)| a.contains(p));
        let is_in = |&vertex: &VertexId| self.group.vertices.contains(&vertex) || is_boxed(vertex);
        document.draft.vertex_ids().filter(is_in).collect()
    }
}

impl EditHandler<'_> {
    /// Begins a group. A vertex that is selected alone becomes its first member.
    pub(super) fn begin_group(&mut self) {
        self.set_group(self.editor.group_or(self.editor.selected()));
    }

    pub(super) fn toggle_in_group(&mut self, vertex: VertexId) {
        let mut vertices = self.editor.group_or(self.editor.selected());
        match vertices.iter().position(|&other| other == vertex) {
            Some(at) => _ = vertices.remove(at),
            None => vertices.push(vertex),
        }
        self.set_group(vertices);
    }

    pub(super) fn move_by(&mut self, vertices: &[VertexId], by: Vec2) {
        let moved = vertices.iter().filter_map(|&v| Some((v, self.document.position(v)? + by)));
        self.edit(self.document.place(moved), None);
    }

    /// Copies these vertices. The copies become the group, so that they can be moved straight away.
    pub(super) fn duplicate(&mut self, vertices: &[VertexId]) {
        let document = self.document.clone();
        let places: Vec<_> = vertices.iter().filter_map(|&v| document.position(v)).collect();
        if places.is_empty() {
            return;
        }
        let shift = free_shift(&places, document.positions.as_deref().unwrap_or_default());
        let names: Vec<_> = document.unused_names().take(vertices.len()).collect();
        let copies = vertices.iter().zip(&names).zip(places).map(|((&vertex, name), at)| {
            (document.name(vertex), name.clone(), [at.x + shift.x, at.y + shift.y])
        });
        self.edit(Edit::Duplicate(copies.collect()), None);
        let made = names.iter().filter_map(|name| self.document.draft.vertex_named(name));
        self.set_group(made.collect());
        self.ask_board(BoardAction::KeepInView);
    }
}

/// The shortest move, downwards or to the right, that takes `places` clear of all that are `taken`.
fn free_shift(places: &[Point], taken: &[Point]) -> Vec2 {
    let is_free = |shift: &Vec2| {
        places.iter().all(|&at| taken.iter().all(|other| other.distance(at + *shift) >= CLEARANCE))
    };
    let mut shifts = (4..)
        .map(|step| 60.0 * f64::from(step))
        .flat_map(|by| [(0.0, by), (by, 0.0)])
        .map(Vec2::from);
    shifts.find(is_free).unwrap_or_default()
}
