//! Drawing the game. `gestures` turns a click or a drag into an edit, `keyboard` does the same for
//! keys, and `changes` for fields and buttons. Every edit rewrites the game's text.

mod action;
mod advice;
mod changes;
mod context;
mod feedback;
mod gestures;
mod group;
mod handler;
mod inspector;
mod keyboard;
mod pointer;
mod renumber;
mod scale;
mod scrub;
mod slider;
mod sliding;
mod state;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod type_ahead;

pub(crate) use action::EditorAction;
pub(crate) use advice::{DrawingAdvice, DrawingTask};
pub(crate) use changes::{GameChange, USUAL_DISCOUNT, discount_answer};
pub(crate) use context::EditorContext;
pub(crate) use gestures::Gesture;
pub(crate) use inspector::{EdgeForm, Inspector, InspectorForm, VertexForm};
pub(crate) use keyboard::BoardKey;
pub(crate) use pointer::{Tool, Touch};
pub(crate) use slider::Slider;
pub(crate) use state::{Caret, Editor, SlidNumber};
pub(crate) use type_ahead::TypedAhead;
