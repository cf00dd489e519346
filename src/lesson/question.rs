//! Questions, and the replies to them.

use crate::game::{EdgeId, Player, VertexId};
use crate::solve::{Move, Trace, TraceStep};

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
    /// This vertex's value at the step in view.
    BasisValue(VertexId),
    /// The factor of this value in the objective.
    Factor(VertexId),
    Multiplier(EdgeId),
    // The next three questions are about the working of the next pivot. Answering one does not
    // advance the step.
    /// How far this value moves for each unit of the leaving edge's offset.
    Speed(VertexId),
    /// How fast this edge's offset falls.
    Rate(EdgeId),
    Ratio(EdgeId),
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

    /// What must hold for the question to make sense.
    pub fn needs(self) -> &'static str {
        match self {
            Self::Leaves | Self::Enters => "a pivot or a repair comes next",
            Self::Switch => "the next step changes σ",
            Self::Kind | Self::NextObjective => "another step follows",
            Self::Factor(_) => "objective improvement runs one pivot at a time",
            Self::Multiplier(_) => "objective improvement has this edge in its basis",
            Self::Speed(_) => "a pivot comes next",
            Self::Rate(_) | Self::Ratio(_) => {
                "a pivot comes next, in which this edge's offset falls"
            }
            Self::Winner(_) => "the game is a parity game",
            _ => "the game is small enough to step",
        }
    }

    /// Whether the offsets on the board would give the answer away.
    pub fn hides_offsets(self) -> bool {
        matches!(self, Self::Worth(_) | Self::Offset(_))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Reply {
    /// A number as it was typed, or a word that was picked.
    Text(String),
    Edge(EdgeId),
}

/// How a question is answered.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ReplyKind {
    Number,
    Edge,
    Word(Vec<&'static str>),
}

/// A question, with all that it takes to mark it.
pub(crate) struct PosedQuestion<'a> {
    pub question: Question,
    pub trace: &'a Trace,
    pub step: &'a TraceStep,
    /// For a parity game, each vertex's winner.
    pub winners: &'a [Player],
}

impl PosedQuestion<'_> {
    /// The solver's move after the step in view.
    pub(super) fn next(&self) -> Option<&Move> {
        self.trace.record.moves.get(self.step.number)
    }
}
