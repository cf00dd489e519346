//! What keeps a draft from being a game.

use std::ops::Range;

use super::{EdgeId, VertexId};

/// A stretch of the game's text, in bytes.
pub(crate) type Span = Range<usize>;

/// A part of the drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Subject {
    Vertex(VertexId),
    Edge(EdgeId),
}

/// A fault: its place, its cause, and the way to mend it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    pub span: Option<Span>,
    pub subject: Option<Subject>,
    pub cause: String,
    pub mend: String,
    /// The mend in two or three words, to stand beside the subject in a drawing.
    pub tag: &'static str,
}

impl Problem {
    pub(super) const DEAD_END: &'static str = "needs an edge out";

    pub fn new(cause: impl Into<String>, mend: impl Into<String>) -> Self {
        Self {
            span: None,
            subject: None,
            cause: cause.into(),
            mend: mend.into(),
            tag: "check its line",
        }
    }

    pub fn at(self, span: Span) -> Self {
        Self { span: Some(span), ..self }
    }

    pub fn tagged(self, tag: &'static str) -> Self {
        Self { tag, ..self }
    }

    /// Whether its subject is a vertex with no move, which a loop would mend.
    pub fn is_dead_end(&self) -> bool {
        self.tag == Self::DEAD_END
    }

    pub fn about(self, subject: Subject) -> Self {
        Self { subject: Some(subject), ..self }
    }
}

/// The user's text for a message: cut if it is long, and with no power over a terminal.
pub(crate) fn quote(text: &str) -> String {
    const LONGEST: usize = 40;
    let printable = |c: char| if c.is_control() { '\u{fffd}' } else { c };
    let shown: String = text.chars().take(LONGEST).map(printable).collect();
    let cut = if text.chars().nth(LONGEST).is_some() { "…" } else { "" };
    format!("`{shown}{cut}`")
}
