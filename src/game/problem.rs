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
    pub kind: ProblemKind,
}

/// What sort of fault a [`Problem`] is, for code that treats the sorts differently.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ProblemKind {
    /// A fault of the text that has no other kind.
    Syntax,
    BadNumber,
    BadDiscount,
    BadProbability,
    NoDiscount,
    NoOwner,
    NoPriority,
    NoWeight,
    NoProbability,
    /// A player's vertex has no edge out.
    DeadEnd,
    /// A chance vertex has no edge out.
    NoDraws,
    /// The probabilities at a chance vertex do not add up to 1.
    UnevenOdds,
    /// A draw has a discount or a mark.
    MarkedDraw,
    /// A play can stay among chance vertices for ever.
    EndlessDraws,
    /// A kind of game that cannot have chance has a chance vertex.
    MisplacedChance,
    /// A game with chance is asked for its mean payoff, which only the sweep over λ finds.
    NeedsSweep,
    /// A notice of something that the reader assumed, which has no other kind.
    Assumed,
    /// A notice that a drawing's shapes were taken for its owners.
    DrawnOwners,
    /// A notice that a loop lets a player who is stuck win.
    StuckWins,
    /// A notice that some edges do not take the discount that was asked for.
    OwnDiscounts,
}

impl ProblemKind {
    /// The mend in two or three words, to stand beside the subject in a drawing.
    pub fn label(self) -> &'static str {
        match self {
            Self::Syntax => "check its line",
            Self::NoOwner => "needs an owner",
            Self::NoPriority => "needs a priority",
            Self::MisplacedChance => "needs a player",
            Self::NoDraws => "needs edges out",
            Self::BadProbability => "needs 0 ≤ p ≤ 1",
            Self::BadDiscount => "needs 0 ≤ λ < 1",
            Self::BadNumber => "needs a number",
            Self::NoWeight => "needs a weight",
            Self::NoProbability => "needs a probability",
            Self::MarkedDraw => "takes only odds",
            Self::EndlessDraws => "never ends",
            Self::NoDiscount => "needs a discount",
            Self::DeadEnd => "needs an edge out",
            Self::UnevenOdds => "must add up to 1",
            Self::NeedsSweep => "needs a discount, or λ",
            Self::Assumed | Self::DrawnOwners | Self::StuckWins | Self::OwnDiscounts => "assumed",
        }
    }
}

impl Problem {
    pub fn new(cause: impl Into<String>, mend: impl Into<String>) -> Self {
        Self {
            span: None,
            subject: None,
            cause: cause.into(),
            mend: mend.into(),
            kind: ProblemKind::Syntax,
        }
    }

    pub fn at(self, span: Span) -> Self {
        Self { span: Some(span), ..self }
    }

    pub fn of_kind(self, kind: ProblemKind) -> Self {
        Self { kind, ..self }
    }

    /// Whether its subject is a vertex with no move, which a loop would mend.
    pub fn is_dead_end(&self) -> bool {
        self.kind == ProblemKind::DeadEnd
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
