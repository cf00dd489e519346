//! The editor's actions, and where each is handled.

use super::changes::GameChange;
use super::context::EditorContext;
use super::gestures::Gesture;
use super::handler::EditHandler;
use super::keyboard::BoardKey;
use super::pointer::Tool;
use super::state::{Editor, Selection, SlidNumber};
use super::type_ahead::TypedAhead;
use crate::app::Effect;
use crate::app::board::BoardAction;
use crate::game::{Subject, VertexId};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum EditorAction {
    Gesture(Gesture),
    Key(BoardKey),
    Change(GameChange),
    /// Moves a number to the stop at this place of its slider.
    Slide(SlidNumber, usize),
    /// The slider has been let go.
    EndSlide,
    SetTool(Tool),
    /// Opens or closes the inspector on the discount.
    ToggleDiscount,
    /// Selects a vertex or, in a game that is too large to draw, shows its neighbourhood.
    ShowVertex(VertexId),
    /// Opens an inspector, ready for typing.
    Inspect(Subject),
    /// Lets clicks add more vertices to the one that is selected.
    SelectMore,
    Deselect,
    TypeAhead(TypedAhead),
    /// The inspector's first field has taken the keyboard.
    FieldFocused,
}

impl Editor {
    pub fn handle(&mut self, action: EditorAction, context: EditorContext<'_>) -> Vec<Effect> {
        let document = context.session.document().clone();
        let mut handler = EditHandler { editor: self, context, document, effects: Vec::new() };
        match action {
            EditorAction::Gesture(gesture) => handler.gesture(gesture),
            EditorAction::Key(key) => handler.key(key),
            EditorAction::Change(change) => handler.change(change),
            EditorAction::Slide(number, place) => handler.slide(number, place),
            EditorAction::EndSlide => handler.end_slide(),
            EditorAction::SetTool(tool) => {
                handler.let_go();
                handler.editor.tool = tool;
            }
            EditorAction::ToggleDiscount => {
                let was_open = handler.editor.inspects_discount;
                handler.let_go();
                handler.editor.inspects_discount = !was_open;
            }
            EditorAction::ShowVertex(vertex) => match context.board.neighbourhood() {
                Some(_) => handler.ask_board(BoardAction::CentreOn(vertex)),
                None => handler.select(Some(Selection::of(Subject::Vertex(vertex)))),
            },
            EditorAction::Inspect(subject) => handler.select(Some(Selection::for_typing(subject))),
            EditorAction::SelectMore => {
                handler.begin_group();
                handler.editor.group.grows_by_click = handler.editor.has_group();
            }
            EditorAction::Deselect => handler.set_group(Vec::new()),
            EditorAction::TypeAhead(key) => handler.type_ahead(key),
            EditorAction::FieldFocused => handler.set_caret(None),
        }
        handler.effects
    }
}
