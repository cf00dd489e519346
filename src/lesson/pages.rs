//! A lesson and its pages.

use serde::Deserialize;

use super::question::Question;
use crate::format::FileText;
use crate::format::work::SavedWork;
use crate::game::{Problem, Span};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lesson {
    pub title: String,
    /// The text of the lesson's file. A quiz has none.
    pub text: Option<FileText>,
    /// The pages, of which there is at least one.
    pub pages: Vec<Page>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Page {
    pub paragraphs: Vec<Paragraph>,
    /// What the board shows.
    pub work: SavedWork,
    pub detail: Detail,
    pub tab: Option<LessonTab>,
    /// Whether the page lists the edges, with the names of their offsets.
    pub lists_edges: bool,
    pub offers_exercise: bool,
    pub question: Option<Question>,
    /// Where the page's `@step` and its `@ask` stand, for the faults that only running the game shows.
    pub step_line: Option<Span>,
    pub ask_line: Option<Span>,
    /// Whether a long rule ends the page, or the page has no words. Earlier releases opened such a
    /// lesson without ever running this page, so a fault in its run is only a warning.
    pub is_lenient: bool,
    /// What looks like a slip in the page's lines.
    pub doubts: Vec<Problem>,
}

/// A paragraph of a page. It is plain text, never markup.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Paragraph {
    Words(String),
    /// Lines of working, each with a label that may be empty.
    Sums(Vec<(String, String)>),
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
    /// The graph, σ and the basis.
    Basis,
    /// The graph, σ, the basis and the values.
    BasisValues,
    /// All of the step that is on the board, without its sentence or the timeline.
    Corner,
    /// The corner as it is, with no word of the move that led to it. No lesson can ask for it.
    #[serde(skip)]
    Position,
    /// The game's values and the best moves.
    Solution,
    #[default]
    Step,
}

/// A tab whose contents a page shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum LessonTab {
    Inequations,
    Polytope,
    Algorithm,
    Facts,
    Solution,
}
