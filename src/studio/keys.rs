//! What each key does.

use super::{Action, Change, Transport};

/// What has the keyboard, and so which keys are its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Focus {
    Page,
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

impl Key<'_> {
    pub fn action(self) -> Option<Action> {
        Some(match (self.name, self.command) {
            ("Escape", _) => Action::Dismiss,
            ("z" | "Z", true) if self.shift => Action::Redo,
            ("z" | "Z", true) => Action::Undo,
            ("y" | "Y", true) => Action::Redo,
            (_, true) => return None,
            _ if self.focus == Focus::Field => return None,
            (" ", _) if self.focus == Focus::Page => Transport::PlayOrPause.into(),
            ("ArrowLeft", _) => Transport::Previous.into(),
            ("ArrowRight", _) => Transport::Next.into(),
            ("Home", _) => Transport::First.into(),
            ("End", _) => Transport::Last.into(),
            ("Delete" | "Backspace", _) => Change::Delete.into(),
            _ => return None,
        })
    }
}
