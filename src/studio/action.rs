//! Everything that a user can do, and where each is handled.

use kurbo::{Point, Size};

use super::{Change, Gesture, Studio, Tab, Tool, Transport};
use crate::game::Subject;
use crate::number::Notation;
use crate::solve::{FirstCorner, Order};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Action {
    Change(Change),
    Gesture(Gesture),
    Transport(Transport),
    Undo,
    Redo,
    /// A field has lost the focus, so what is typed next is a change of its own.
    EndTyping,
    /// Closes the editor, and drops any edge that is half drawn.
    Dismiss,
    Light(Option<Subject>),
    SetTool(Tool),
    SetTab(Tab),
    SetOrder(Order),
    SetFirstCorner(FirstCorner),
    SetNotation(Notation),
    Resize(Size),
    /// By a factor, around a point on the screen or else the middle.
    Zoom(f64, Option<Point>),
    Fit,
}

impl Studio {
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Change(change) => self.change(change),
            Action::Gesture(gesture) => self.gesture(gesture),
            Action::Transport(transport) => self.playback.apply(transport, self.stage.last_step()),
            Action::Undo => self.travel(super::History::undo),
            Action::Redo => self.travel(super::History::redo),
            Action::EndTyping => self.history.seal(),

            Action::Dismiss => self.let_go(),
            Action::Light(subject) => self.lit = subject,
            Action::SetTool(tool) => {
                self.let_go();
                self.tool = tool;
            }
            Action::SetTab(tab) => self.tab = tab,
            Action::SetOrder(order) => self.options.order = order,
            Action::SetFirstCorner(first_corner) => self.options.first_corner = first_corner,
            Action::SetNotation(notation) => self.notation = notation,
            Action::Resize(size) => self.camera.resize(size),
            Action::Zoom(factor, around) => self.camera.zoom_by(factor, around),
            Action::Fit => self.camera.follows = true,
        }
        self.restage();
    }
}

macro_rules! wraps {
    ($($part:ident),*) => {$(
        impl From<$part> for Action {
            fn from(part: $part) -> Self {
                Self::$part(part)
            }
        }
    )*};
}

wraps!(Change, Gesture, Transport);
