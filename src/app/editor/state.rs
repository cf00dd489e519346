//! The editor's state.

use kurbo::Point;

use super::pointer::{Pointer, Tool, Touch};
use super::renumber::renumbered;
use super::scale::SliderScale;
use crate::app::board::Camera;
use crate::game::{Draft, EdgeId, Problem, Subject, VertexId};
use crate::session::{Document, Shared};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Editor {
    pub(super) tool: Tool,
    pub(super) pointer: Pointer,
    /// The selected vertex or edge. There is none while the group has vertices.
    pub(super) selection: Option<Selection>,
    pub(super) group: VertexGroup,
    /// Whether the inspector is open on the game's discount. Nothing is selected then.
    pub(super) inspects_discount: bool,
    /// Where the keyboard is on the board.
    pub(super) cursor: Option<Subject>,
    /// The last click, if it added a vertex.
    pub(super) adding_click: Option<Touch>,
    pub(super) slide: Option<NumberDrag>,
}

/// The vertex or edge whose inspector is open.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Selection {
    pub subject: Subject,
    /// Where the caret goes in the inspector's first field, while that field waits for the focus.
    pub caret: Option<Caret>,
    /// A name that was typed and cannot be given, and why not.
    pub refused_name: Option<(String, Problem)>,
    /// The vertex's name when its field was first typed in.
    pub name_before_typing: Option<String>,
}

/// Where typing goes in a field that is about to take the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Caret {
    OverAll,
    /// Typing goes after the keys that were typed while the field was opening.
    AtEnd,
}

/// Vertices that are moved, duplicated and deleted together.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct VertexGroup {
    pub vertices: Vec<VertexId>,
    /// Whether a click adds a vertex without Shift, which a finger does not have.
    pub grows_by_click: bool,
}

/// A number of the game that can be slid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SlidNumber {
    Discount,
    Weight(EdgeId),
}

/// The drag of a number that is going on, or else the last one.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct NumberDrag {
    pub number: SlidNumber,
    pub scale: Shared<SliderScale>,
    /// The step to show of each new run.
    pub step: usize,
    pub is_held: bool,
}

impl Selection {
    pub fn of(subject: Subject) -> Self {
        Self { subject, caret: None, refused_name: None, name_before_typing: None }
    }

    pub fn for_typing(subject: Subject) -> Self {
        Self { caret: Some(Caret::OverAll), ..Self::of(subject) }
    }
}

impl Editor {
    pub fn tool(&self) -> Tool {
        self.tool
    }

    pub fn selected(&self) -> Option<Subject> {
        self.selection.as_ref().map(|selection| selection.subject)
    }

    pub fn inspects_discount(&self) -> bool {
        self.inspects_discount
    }

    pub fn has_group(&self) -> bool {
        !self.group.vertices.is_empty()
    }

    /// The group's vertices or, if there is no group, the vertex that `subject` names.
    pub(super) fn group_or(&self, subject: Option<Subject>) -> Vec<VertexId> {
        match subject {
            Some(Subject::Vertex(vertex)) if !self.has_group() => vec![vertex],
            _ => self.group.vertices.clone(),
        }
    }

    pub fn has_cursor(&self) -> bool {
        self.cursor.is_some()
    }

    /// What the board outlines: the selection, or else what the keyboard is on.
    pub fn outlined(&self) -> Option<Subject> {
        self.selected().or(self.cursor)
    }

    /// The vertices that are being dragged, and where they are.
    pub fn dragged(&self, camera: Camera, document: &Document) -> Vec<(VertexId, Point)> {
        let Pointer::Moving { touch, vertex, from } = self.pointer else { return Vec::new() };
        let by = camera.to_board(touch.at) - from;
        let moved = if self.has_group() { &self.group.vertices[..] } else { &[vertex] };
        moved.iter().filter_map(|&v| Some((v, (document.position(v)? + by).round()))).collect()
    }

    /// Drops the selection and any drag, whose vertex or edge may be about to change its number.
    pub fn let_go(&mut self) {
        (self.selection, self.group, self.pointer, self.slide) = Default::default();
        self.inspects_discount = false;
    }

    /// Keeps the cursor and the selection on the same vertices and edges when an edit renumbers
    /// them, and drops them from those that are gone.
    pub fn follow(&mut self, old: &Draft, new: &Draft) {
        self.cursor = self.cursor.and_then(|subject| renumbered(subject, old, new));
        self.selection = self.selection.take().and_then(|selection| {
            Some(Selection { subject: renumbered(selection.subject, old, new)?, ..selection })
        });
        self.group.vertices.retain_mut(|vertex| {
            let found = renumbered(Subject::Vertex(*vertex), old, new);
            if let Some(Subject::Vertex(found)) = found {
                *vertex = found;
            }
            found.is_some()
        });
    }

    /// Notes that a field has lost the focus, so the vertex's present name is the one to fall back
    /// on.
    pub fn end_typing(&mut self) {
        if let Some(selection) = &mut self.selection {
            selection.name_before_typing = None;
        }
    }

    pub fn reset_tool(&mut self) {
        self.tool = Tool::Select;
    }
}
