//! Keys that are typed after an inspector has been asked for, and before its field has the focus.
//! On a slow machine that takes several frames.

use super::changes::GameChange;
use super::context::EditorContext;
use super::handler::EditHandler;
use super::inspector::InspectorForm;
use super::state::{Caret, Editor};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TypedAhead {
    Letter(char),
    Backspace,
}

impl Editor {
    /// Whether keys belong to a field that does not have the focus yet.
    pub fn is_opening_field(&self, context: EditorContext<'_>) -> bool {
        self.opening_field(context).is_some()
    }

    /// The text that the next key is added to, and the change that the field makes.
    fn opening_field(&self, context: EditorContext<'_>) -> Option<(String, FieldChange)> {
        let caret = self.selection.as_ref()?.caret?;
        let (text, change): (_, FieldChange) = match self.inspector(context)?.form {
            InspectorForm::Vertex(form) => (form.name, GameChange::Name),
            InspectorForm::Edge(form) => (form.weight, GameChange::Weight),
            _ => return None,
        };
        Some((if caret == Caret::AtEnd { text } else { String::new() }, change))
    }
}

type FieldChange = fn(String) -> GameChange;

impl EditHandler<'_> {
    pub(super) fn type_ahead(&mut self, key: TypedAhead) {
        let Some((mut text, change)) = self.editor.opening_field(self.context) else { return };
        match key {
            TypedAhead::Letter(letter) => text.push(letter),
            TypedAhead::Backspace => _ = text.pop(),
        }
        self.change(change(text));
        self.set_caret(Some(Caret::AtEnd));
    }

    pub(super) fn set_caret(&mut self, caret: Option<Caret>) {
        if let Some(selection) = &mut self.editor.selection {
            selection.caret = caret;
        }
    }
}
