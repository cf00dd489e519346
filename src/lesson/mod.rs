//! Lessons: pages of text on a live board, whose questions the solver itself marks.

mod marking;
mod quiz;
mod read;

use crate::format::work::Work;
use crate::game::{EdgeId, VertexId};
pub(crate) use marking::{Input, Paper, Reply};
pub(crate) use read::{is_lesson, read};

/// The lessons that come with the page.
pub(crate) const BUILT_IN: [&str; 8] = [
    include_str!("../../www/lessons/1-games.lesson"),
    include_str!("../../www/lessons/2-offsets.lesson"),
    include_str!("../../www/lessons/3-pivots.lesson"),
    include_str!("../../www/lessons/4-switches.lesson"),
    include_str!("../../www/lessons/5-stuck.lesson"),
    include_str!("../../www/lessons/6-ties.lesson"),
    include_str!("../../www/lessons/7-strategy-improvement.lesson"),
    include_str!("../../www/lessons/8-parity.lesson"),
];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lesson {
    pub title: String,
    /// Never empty.
    pub pages: Vec<Page>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Page {
    /// Plain text, never markup.
    pub paragraphs: Vec<String>,
    /// What the board shows.
    pub work: Work,
    /// The name of the tab to open.
    pub tab: Option<String>,
    pub question: Option<Question>,
}

/// A question about the step in view. A lesson never holds its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Question {
    Worth(EdgeId),
    Offset(EdgeId),
    Objective,
    /// The discounted sum of σ's play from this vertex.
    Play(VertexId),
    /// The game's value at this vertex.
    Value(VertexId),
    /// How many edges are sharp.
    Sharp,
    Winner(VertexId),
    // The rest are about the step that comes next.
    Kind,
    Leaves,
    Enters,
    Switch,
    NextObjective,
}

impl Question {
    pub fn looks_ahead(self) -> bool {
        matches!(
            self,
            Self::Kind | Self::Leaves | Self::Enters | Self::Switch | Self::NextObjective
        )
    }

    /// Whether the offsets on the board would give the answer away.
    pub fn hides_offsets(self) -> bool {
        matches!(self, Self::Worth(_) | Self::Offset(_))
    }
}

/// The title of a lesson, without reading all of it.
pub(crate) fn title(text: &str) -> &str {
    text.lines().find_map(|line| line.strip_prefix("@title ")).unwrap_or("A lesson").trim()
}
