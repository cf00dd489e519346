//! The steps that gestures, keys and fields share: making an edit, and selecting.

use kurbo::Point;

use super::context::EditorContext;
use super::state::{Editor, Selection, VertexGroup};
use crate::app::board::BoardAction;
use crate::app::{Effect, Field};
use crate::format::dpg::Edit;
use crate::game::{Owner, Subject, VertexId};
use crate::session::{Document, Shared};

/// The editor while it handles one action.
pub(super) struct EditHandler<'a> {
    pub editor: &'a mut Editor,
    pub context: EditorContext<'a>,
    /// The session's document, with the edits that have been made so far.
    pub document: Shared<Document>,
    pub effects: Vec<Effect>,
}

impl EditHandler<'_> {
    /// Makes one edit, as one entry to undo or as part of the typing in `field`.
    pub fn edit(&mut self, edit: Edit, field: Option<Field>) {
        self.replace(self.document.after(&edit), field);
        if edit.moves_things() {
            self.ask_board(BoardAction::HoldStill);
        }
    }

    pub fn replace(&mut self, new: Document, field: Option<Field>) {
        if new.text != self.document.text || new.arrangement != self.document.arrangement {
            self.editor.slide.take_if(|_| field != Some(Field::Slider));
            self.editor.follow(&self.document.draft, &new.draft);
            self.document = Shared::new(new);
            self.effects.push(Effect::Edit(self.document.clone(), field));
        }
    }

    /// Adds a vertex with an unused name, and returns it.
    pub fn add_vertex(&mut self, owner: Owner, at: Point) -> Option<VertexId> {
        let name = self.document.unused_names().next()?;
        self.edit(Edit::AddVertex { name: name.clone(), owner, position: [at.x, at.y] }, None);
        self.document.draft.vertex_named(&name)
    }

    /// Adds an edge and opens its inspector, so that its weight can be typed straight away. The
    /// edge counts as the first keystroke of that weight, so one undo takes both back.
    pub fn add_edge(&mut self, source: VertexId, target: VertexId) {
        let ends = (self.document.name(source), self.document.name(target));
        self.set_group(Vec::new());
        self.edit(Edit::AddEdges(vec![ends]), Some(Field::Weight));
        let newest = self.document.draft.edge_ids().last();
        self.editor.selection = newest.map(|edge| Selection::for_typing(Subject::Edge(edge)));
    }

    /// Deletes the group, or else `subject`.
    pub fn delete(&mut self, subject: Option<Subject>) {
        match (&self.editor.group_or(subject)[..], subject) {
            ([], Some(Subject::Edge(edge))) => {
                self.let_go();
                self.editor.cursor.take_if(|cursor| Some(*cursor) == subject);
                self.edit(Edit::DeleteEdge(edge), None);
            }
            ([], _) => {}
            (vertices, _) => self.delete_vertices(vertices),
        }
    }

    /// Replaces the selection. Selecting something also drops the group.
    pub fn select(&mut self, selection: Option<Selection>) {
        self.effects.push(Effect::EndTyping);
        self.editor.selection = selection.filter(|new| self.document.draft.has(new.subject));
        if self.editor.selection.is_some() {
            (self.editor.group, self.editor.inspects_discount) = (VertexGroup::default(), false);
        }
    }

    pub fn set_group(&mut self, vertices: Vec<VertexId>) {
        self.select(None);
        self.editor.group.grows_by_click &= !vertices.is_empty();
        self.editor.group.vertices = vertices;
        self.editor.inspects_discount = false;
    }

    pub fn delete_vertices(&mut self, vertices: &[VertexId]) {
        self.let_go();
        let names = vertices.iter().map(|&vertex| self.document.name(vertex)).collect();
        self.edit(Edit::DeleteVertices(names), None);
    }

    pub fn let_go(&mut self) {
        self.editor.let_go();
        self.ask_board(BoardAction::Highlight(None));
    }

    pub fn ask_board(&mut self, action: BoardAction) {
        self.effects.push(Effect::Board(action));
    }
}
