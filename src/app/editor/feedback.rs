//! What the board shows of the pointer's mode: shapes, the cursor, and a line of help.

use kurbo::{Rect, Vec2};

use super::context::EditorContext;
use super::pointer::{Pointer, Tool};
use super::state::Editor;
use crate::format::work::Mode;
use crate::game::{Owner, Subject};
use crate::lesson::ReplyKind;
use crate::render::{Hit, Ink, Outline, Shape, Stroke, link_preview};

impl Editor {
    /// What the editor draws over the game.
    pub fn pointer_shapes(&self, context: EditorContext<'_>) -> Vec<Shape> {
        [self.group_shapes(context), self.link_shapes(context)].concat()
    }

    /// A second outline around each vertex of the group, and the box that is being pulled open.
    fn group_shapes(&self, context: EditorContext<'_>) -> Vec<Shape> {
        let (document, camera) = (context.session.document(), context.board.camera());
        let (dragged, pixel) = (self.dragged(camera, document), 1.0 / camera.viewport.zoom);
        let reach = context.board.scene().radius() + 5.0 * pixel;
        let outline = |vertex| {
            let moved = dragged.iter().find(|(other, _)| *other == vertex).map(|&(_, at)| at);
            let (centre, corner) = (moved.or(document.position(vertex))?, Vec2::new(reach, reach));
            let square = Rect::from_points(centre - corner, centre + corner);
            let outline = match document.draft.vertices[vertex].owner {
                Some(Owner::Min) => Outline::Box(square.to_rounded_rect(8.0 * pixel)),
                Some(Owner::Chance) => Outline::diamond(centre, 1.3 * reach),
                _ => Outline::circle(centre, reach),
            };
            Some(outline.stroked(Stroke::solid(Ink::Sharp, 2.5 * pixel)))
        };
        let pulled = self.selection_box(context).map(|area| {
            Outline::Box(area.to_rounded_rect(0.0)).stroked(Stroke::dashed(Ink::Sharp, 1.5 * pixel))
        });
        self.grouped(context).into_iter().filter_map(outline).chain(pulled).collect()
    }

    /// The rim that can be pulled, or the edge that is being pulled.
    fn link_shapes(&self, context: EditorContext<'_>) -> Vec<Shape> {
        let centre = |vertex| context.session.document().position(vertex).unwrap_or_default();
        let ring = |vertex| {
            Outline::circle(centre(vertex), context.board.scene().radius() + 14.0)
                .stroked(Stroke::dashed(Ink::Sharp, 1.2))
        };
        match self.pointer {
            Pointer::Hovering(Some(Hit::Rim(vertex))) => vec![ring(vertex)],
            Pointer::Linking { touch, source } | Pointer::Aiming { touch, source } => {
                let target = context.hit(touch).and_then(Hit::vertex);
                let (to, stroke) = (context.place(touch), Stroke::solid(Ink::Sharp, 2.0));
                let arrow = link_preview(centre(source), to, target == Some(source), stroke);
                target.map(ring).into_iter().chain(arrow).collect()
            }
            _ => Vec::new(),
        }
    }

    pub fn css_cursor(&self) -> &'static str {
        match (self.pointer, self.tool) {
            (Pointer::Panning(_) | Pointer::Moving { .. }, _) => "grabbing",
            (Pointer::Linking { .. } | Pointer::Aiming { .. } | Pointer::Boxing { .. }, _) => {
                "crosshair"
            }
            (Pointer::OverWeight | Pointer::Scrubbing { .. }, _) => "ew-resize",
            (Pointer::Hovering(Some(Hit::Rim(_))), _) => "crosshair",
            (Pointer::Hovering(Some(Hit::Core(_))), Tool::Edge) => "crosshair",
            (Pointer::Hovering(Some(Hit::Core(_))), _) => "move",
            (Pointer::Hovering(Some(_)), _) => "pointer",
            (_, Tool::Vertex(_)) => "copy",
            _ => "default",
        }
    }

    /// The text for a screen reader: what the keyboard is on, or else how much is on the board.
    pub fn spoken(&self, context: EditorContext<'_>) -> String {
        let draft = &context.session.document().draft;
        match (self.cursor.and_then(|at| context.board.scene().title(at)), self.pointer) {
            (Some(title), Pointer::Aiming { source, .. }) => {
                let source = context.session.document().name(source);
                format!("An edge from {source} to {title}. The arrows choose, and Enter ends it.")
            }
            (title, _) if self.has_group() => {
                let is_in =
                    self.group.vertices.iter().any(|&v| self.cursor == Some(Subject::Vertex(v)));
                let state = if is_in { "selected" } else { "not selected" };
                let at = title.map(|title| format!("{title}, {state}. ")).unwrap_or_default();
                format!("{at}Vertices selected: {}.", self.group.vertices.len())
            }
            (Some(title), _) => title.into(),
            (None, _) if context.session.document().is_unread() => String::new(),
            (None, _) => {
                format!("Vertices: {}. Edges: {}.", draft.vertices.len(), draft.edges.len())
            }
        }
    }

    /// One line of help that says what the user can do next.
    pub fn hint<'a>(&self, context: EditorContext<'a>, has_mouse: bool) -> &'a str {
        if let Some(around) = context.board.neighbourhood() {
            return &around.caption;
        }
        match (self.pointer, self.tool) {
            _ if context.lessons.reply_kind(context.session) == Some(ReplyKind::Edge) => {
                "Pick the edge on the board, or from the list."
            }
            _ if context.lessons.current().is_some() => "",
            _ if self.group.grows_by_click => "Pick more vertices. Drag one to move them all.",
            _ if self.has_group() => {
                "Drag one to move them all. Shift-click to add or drop a vertex."
            }
            _ if context.session.mode() == Mode::Manual => {
                "Pick an edge to move with it, or a vertex to see its play."
            }
            _ if context.session.shows_game_as_given() => "Drag a vertex to move it.",
            _ if context.session.findings().reduced().is_some() => {
                "This is the reduced game. Pick a vertex to see its play, or drag it."
            }
            _ if !context.is_drawing() => "",
            (Pointer::OverWeight | Pointer::Scrubbing { .. }, _) => {
                "Drag the weight sideways, or click to type it."
            }
            (Pointer::Aiming { .. }, _) => "Now pick the target. The same vertex makes a loop.",
            (Pointer::Linking { .. }, _) => "Let go on the target. The same vertex makes a loop.",
            _ if has_mouse && matches!(self.selected(), Some(Subject::Vertex(_))) => {
                "To select several, Shift-click more vertices, or Shift-drag a box."
            }
            (_, Tool::Select) if !has_mouse => {
                "Max and Min add vertices. Drag from a rim for an edge."
            }
            (_, Tool::Select) => "Double-click to add a vertex. Drag from its rim to add an edge.",
            (_, Tool::Vertex(Owner::Max)) => {
                "Pick a spot for a Max vertex. Drag from a rim for an edge."
            }
            (_, Tool::Vertex(Owner::Min)) => {
                "Pick a spot for a Min vertex. Drag from a rim for an edge."
            }
            (_, Tool::Vertex(Owner::Chance)) => {
                "Pick a spot for a chance vertex. Drag from a rim for an edge."
            }
            (_, Tool::Edge) => "Drag from one vertex to another, or pick one and then the other.",
        }
    }
}
