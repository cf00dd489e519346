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

/// What sort of fault keeps a text, or some vertices and edges, from being a game.
///
/// A later release may give a fault that is now [`Syntax`](Self::Syntax) a kind of its own.
///
/// ```
/// use sharpedge::{Game, ProblemKind};
///
/// let error = "discount 2 \n max a \n max b \n a -> b 1".parse::<Game>().unwrap_err();
/// let kinds: Vec<_> = error.problems().iter().map(|problem| problem.kind()).collect();
/// assert_eq!(kinds, [ProblemKind::BadDiscount, ProblemKind::DeadEnd]);
/// # Ok::<(), sharpedge::ReadError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ProblemKind {
    /// A fault of the text that has no other kind.
    Syntax,
    /// The game has no vertex.
    Empty,
    /// A name that was given to the builder is blank, taken, or holds a control character.
    BadName,
    /// A word that should be a number is not one.
    BadNumber,
    /// A discount is not in [0, 1).
    BadDiscount,
    /// A probability is negative, or stands on a player's edge.
    BadProbability,
    /// An edge has no discount, and the game has no shared one.
    NoDiscount,
    /// A vertex has no owner.
    NoOwner,
    /// A vertex of a parity game has no priority.
    NoPriority,
    /// A weight is missing.
    NoWeight,
    /// An edge of a chance vertex has no probability.
    NoProbability,
    /// A player's vertex has no edge out.
    DeadEnd,
    /// A chance vertex has no edge out.
    NoDraws,
    /// The probabilities at a chance vertex do not add up to 1.
    UnevenOdds,
    /// A draw has a discount or a mark.
    MarkedDraw,
    /// Two edges from one vertex are marked `start`.
    TwoStarts,
    /// A play can stay among chance vertices for ever.
    EndlessDraws,
    /// A kind of game that cannot have chance has a chance vertex.
    MisplacedChance,
    /// A discounted game was asked for, and the file holds a mean-payoff or parity game.
    NotDiscounted,
    // The rest are notices about a game that was read. No error has them.
    /// A notice of something that the reader assumed, which has no other kind.
    #[doc(hidden)]
    Assumed,
    /// A notice that a drawing's shapes were taken for its owners.
    #[doc(hidden)]
    DrawnOwners,
    /// A notice that a loop lets a player who is stuck win.
    #[doc(hidden)]
    StuckWins,
    /// A notice that some edges do not take the discount that was asked for.
    #[doc(hidden)]
    OwnDiscounts,
}

impl ProblemKind {
    /// The mend in two or three words, to stand beside the subject in a drawing.
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Syntax | Self::Empty | Self::BadName | Self::TwoStarts | Self::NotDiscounted => {
                "check its line"
            }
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

    /// Whether the problem's subject is a vertex with no move, which a loop would mend.
    pub fn is_dead_end(&self) -> bool {
        self.kind == ProblemKind::DeadEnd
    }

    pub fn about(self, subject: Subject) -> Self {
        Self { subject: Some(subject), ..self }
    }
}

/// Quotes the user's text for a message. Long text is cut, and control characters are replaced so
/// that they cannot act on a terminal.
pub(crate) fn quote(text: &str) -> String {
    const LONGEST: usize = 40;
    let printable = |c: char| if c.is_control() { '\u{fffd}' } else { c };
    let shown: String = text.chars().take(LONGEST).map(printable).collect();
    let cut = if text.chars().nth(LONGEST).is_some() { "…" } else { "" };
    format!("`{shown}{cut}`")
}
