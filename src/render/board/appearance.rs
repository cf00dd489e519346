//! What is to be shown on a game, and how its numbers are written.

use crate::game::{EdgeId, Player};
use crate::number::Notation;
use crate::render::figure::Ink;
use crate::solve::{Kind, Move, Snapshot, Trace, TraceStep};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Appearance<'a> {
    pub overlay: Option<&'a Overlay<'a>>,
    /// What is drawn on a board that has no overlay.
    pub decoration: Option<&'a Decoration>,
    pub notation: Notation,
    /// Whether a caption gives the game's discount.
    pub names_discount: bool,
    /// Whether values colour the vertices of a crowded game.
    pub shades: bool,
}

impl Appearance<'_> {
    pub fn plain(notation: Notation) -> Self {
        Self { overlay: None, decoration: None, notation, names_discount: false, shades: true }
    }
}

/// The terms in which a method's steps are drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum MethodLook {
    /// Offsets, sharp edges, the basis and σ.
    Offsets,
    /// This player's fixed strategy and profitable switches, and the other player's reply.
    Switches(Player),
    /// What each edge is worth, and the best edge at each vertex.
    BestEdges,
}

impl MethodLook {
    /// The look of a step. A method that keeps no strategy is drawn with one only if a setback
    /// makes it finish by switches.
    pub fn of(trace: &Trace, step: &TraceStep) -> Self {
        let has_switched_over = trace.record.setback.is_some_and(|(last, _)| step.number > last);
        match trace.options.definition() {
            method if method.lowers_objective => Self::Offsets,
            method if !method.keeps_strategy && !has_switched_over => Self::BestEdges,
            _ => Self::Switches(trace.improver()),
        }
    }
}

/// Why a step points an edge out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tag {
    Enters,
    Leaves,
    Switched,
    /// The edge is a profitable switch, which the next step may make.
    Gains,
    Replies,
    NowBest,
}

impl Tag {
    pub(super) fn word(self) -> &'static str {
        match self {
            Self::Enters => "enters",
            Self::Leaves => "leaves",
            Self::Switched => "switched",
            Self::Gains => "gains",
            Self::Replies => "new reply",
            Self::NowBest => "now best",
        }
    }
}

/// The solver's state, to be drawn over the game.
#[derive(Clone, Debug)]
pub(crate) struct Overlay<'a> {
    pub at: &'a Snapshot,
    pub look: MethodLook,
    /// The state one step earlier.
    pub before: Option<&'a Snapshot>,
    pub tags: Vec<(EdgeId, Tag)>,
    /// The edges that matter just now, if only some do. The others fade.
    pub spotlight: Option<&'a [EdgeId]>,
    /// Whether a question asks for an offset, so that no badge may show one.
    pub hides_offsets: bool,
    /// Whether the values and offsets are shown without σ and the basis.
    pub values_only: bool,
}

impl<'a> Overlay<'a> {
    pub fn of_state(at: &'a Snapshot) -> Self {
        Self {
            at,
            look: MethodLook::Offsets,
            before: None,
            tags: Vec::new(),
            spotlight: None,
            hides_offsets: false,
            values_only: false,
        }
    }

    pub fn of_step(trace: &Trace, step: &'a TraceStep) -> Self {
        let look = MethodLook::of(trace, step);
        let exchange = step.made().and_then(Move::exchange).into_iter();
        let exchange =
            exchange.flat_map(|made| [(made.enters, Tag::Enters), (made.leaves, Tag::Leaves)]);
        let tag = match (look, step.kind()) {
            (MethodLook::BestEdges, _) => Tag::NowBest,
            (_, Kind::Evaluate) => Tag::Replies,
            _ => Tag::Switched,
        };
        let switches = step.made().map(Move::switches).unwrap_or_default();
        let mut tags: Vec<_> = exchange.chain(switches.iter().map(|made| (made.to, tag))).collect();
        if tag == Tag::Replies {
            tags = with_gains(&step.after, tags);
        }
        let before = step.change.as_ref().map(|(_, before)| before);
        Self { look, before, tags, ..Self::of_state(&step.after) }
    }

    /// Leaves out the profitable switches, which would answer a question about the next step.
    pub fn hide_gains(&mut self) {
        self.tags.retain(|&(_, tag)| tag != Tag::Gains);
    }
}

/// The profitable switches after an evaluation, from the greatest gain down. The reply's changes
/// follow only if there are too few tags for them to distract.
fn with_gains(at: &Snapshot, replies: Vec<(EdgeId, Tag)>) -> Vec<(EdgeId, Tag)> {
    const FEW: usize = 4;
    // A best reply leaves only the improver's edges violated.
    let mut gains = at.violated();
    gains.sort_by_key(|&edge| &at.offsets[edge]);
    let has_room = gains.is_empty() || gains.len() + replies.len() <= FEW;
    let gains = gains.into_iter().map(|edge| (edge, Tag::Gains));
    gains.chain(replies.into_iter().filter(|_| has_room)).collect()
}

/// Less than a step: some thick edges, and words beside the vertices.
#[derive(Clone, Debug, Default)]
pub(crate) struct Decoration {
    /// The edges that are drawn thick, and their ink.
    pub thick: Option<(Vec<EdgeId>, Ink)>,
    /// These edges have the pale band of a basis.
    pub banded: Vec<EdgeId>,
    /// A bold word or number beside each vertex. The list may be empty.
    pub captions: Vec<String>,
    /// The player in whose region each vertex lies, if in either's. The list may be empty.
    pub regions: Vec<Option<Player>>,
    /// A few words under each vertex's caption. The list may be empty.
    pub notes: Vec<String>,
    /// Whether the edges show no weights, as in a game whose numbers are on its vertices.
    pub hides_weights: bool,
}
