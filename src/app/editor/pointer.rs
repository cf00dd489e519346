//! The pointer's mode, and the tool that it holds.

use kurbo::Point;

use crate::game::{EdgeId, Owner, VertexId};
use crate::render::Hit;

/// What a click on the board does. Dragging a vertex or its rim works with every tool.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tool {
    #[default]
    Select,
    Vertex(Owner),
    Edge,
}

/// One pointer at one place on the screen.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Touch {
    pub id: i32,
    pub at: Point,
    /// Whether the pointer is a finger, which aims less well than a mouse.
    pub coarse: bool,
    pub shift: bool,
    /// The time of the touch, in milliseconds from any start.
    pub time: f64,
}

impl Touch {
    /// By how many pixels the pointer may miss a target, or wander during a click.
    pub(super) fn slack(self) -> f64 {
        if self.coarse { 13.0 } else { 8.0 }
    }

    /// Whether this touch makes a double click with `first`.
    pub(super) fn repeats(self, first: Self) -> bool {
        self.time - first.time < 600.0 && self.at.distance(first.at) < 2.0 * self.slack()
    }
}

/// The pointer's mode.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Pointer {
    Hovering(Option<Hit>),
    /// The pointer hovers over a weight that a drag would slide.
    OverWeight,
    /// The pointer is down, and not yet known to be clicking or dragging.
    Pressed(Touch, Option<Hit>),
    Panning(Touch),
    /// Vertices are being dragged. The document changes only on release, so that a drag is one
    /// entry to undo.
    Moving {
        touch: Touch,
        vertex: VertexId,
        /// Where on the board the drag began.
        from: Point,
    },
    /// A box is being pulled open, and the vertices inside it join the group.
    Boxing {
        touch: Touch,
        from: Point,
    },
    /// An edge's weight is being slid by its label.
    Scrubbing {
        touch: Touch,
        edge: EdgeId,
        /// Where on the screen the pointer would be at the weight's first stop.
        left: f64,
    },
    Linking {
        touch: Touch,
        source: VertexId,
    },
    /// With the Edge tool, a source has been clicked and the target is awaited.
    Aiming {
        touch: Touch,
        source: VertexId,
    },
    Pinching([Touch; 2]),
}

impl Default for Pointer {
    fn default() -> Self {
        Self::Hovering(None)
    }
}

impl Pointer {
    /// The pointer that is down, if exactly one is.
    pub(super) fn held(self) -> Option<Touch> {
        match self {
            Self::Pressed(touch, _) | Self::Panning(touch) => Some(touch),
            Self::Moving { touch, .. } | Self::Linking { touch, .. } => Some(touch),
            Self::Boxing { touch, .. } | Self::Scrubbing { touch, .. } => Some(touch),
            Self::Hovering(_) | Self::OverWeight | Self::Aiming { .. } | Self::Pinching(_) => None,
        }
    }
}
