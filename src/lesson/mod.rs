//! Lessons: pages of text on a live board, whose questions the solver itself marks.

mod marking;
mod quiz;
mod read;
mod working;

use serde::Deserialize;

use crate::format::FileText;
use crate::format::work::Work;
use crate::game::{EdgeId, Span, VertexId};
pub(crate) use marking::{Input, Paper, Reply};
pub(crate) use read::{is_lesson, read, title};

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
    /// Its file. A quiz has none.
    pub text: Option<FileText>,
    /// Never empty.
    pub pages: Vec<Page>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Page {
    /// Plain text, never markup.
    pub paragraphs: Vec<String>,
    /// What the board shows.
    pub work: Work,
    pub detail: Detail,
    pub exhibit: Option<Exhibit>,
    pub question: Option<Question>,
    /// Where its `@step` and its `@ask` stand, for the faults that only running the game shows.
    pub step_line: Option<Span>,
    pub ask_line: Option<Span>,
}

/// How much the board shows, so that ideas can come one at a time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Detail {
    /// A parity or mean-payoff game as it was given, with the numbers on its vertices.
    Original,
    Graph,
    /// The graph and σ.
    Strategy,
    /// The values, the offsets and which edges are sharp.
    Values,
    /// The game's values and the best moves.
    Solution,
    #[default]
    Step,
}

/// A tab whose contents a page shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Exhibit {
    Inequations,
    Polytope,
    Algorithm,
    Facts,
    Solution,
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

    /// What must hold for it to make sense.
    pub fn needs(self) -> &'static str {
        match self {
            Self::Leaves | Self::Enters => "a pivot or a repair comes next",
            Self::Switch => "the next step changes σ",
            Self::Kind | Self::NextObjective => "another step follows",
            Self::Winner(_) => "the game is a parity game",
            _ => "the game is small enough to step",
        }
    }

    /// Whether the offsets on the board would give the answer away.
    pub fn hides_offsets(self) -> bool {
        matches!(self, Self::Worth(_) | Self::Offset(_))
    }
}

/// The built-in lesson that follows this one.
pub(crate) fn after(lesson: &Lesson) -> Option<&'static str> {
    let number = BUILT_IN.iter().position(|&text| Some(text) == lesson.text.as_deref())?;
    BUILT_IN.get(number + 1).copied()
}
