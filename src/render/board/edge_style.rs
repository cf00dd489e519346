//! How an edge is drawn at a step, in the terms of the method that is running.

use super::appearance::{MethodLook, Overlay, Tag};
use crate::game::{Draft, EdgeId, Owner, Player};
use crate::number::Fraction;
use crate::render::figure::{Ink, Stroke};

/// The widths of an edge that a strategy takes, and of any other.
pub(in crate::render) const THICK: f64 = 4.6;
pub(in crate::render) const THIN: f64 = 1.7;

/// What an edge's line means. The board, its key and TikZ's styles all draw it from here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LineRole {
    /// An edge of a game with no step on it.
    Plain,
    Draw,
    Faulty,
    Sharp,
    Slack,
    Violated,
    /// An edge of the strategy that strategy improvement holds fixed.
    Fixed,
    Reply,
    Profitable,
    Best,
    /// A winning move in Odd's region. Those in Even's region are `Best`.
    BestForMin,
    /// An edge that the method passes over just now.
    Unused,
}

impl LineRole {
    pub(in crate::render) fn stroke(self, is_thick: bool) -> Stroke {
        let width = if is_thick { THICK } else { THIN };
        match self {
            Self::Plain | Self::Fixed => Stroke::solid(Ink::Plain, width),
            Self::Draw => Stroke::dotted(Ink::Plain, width),
            Self::Faulty => Stroke::solid(Ink::Fault, width),
            Self::Sharp | Self::Reply | Self::Best => Stroke::solid(Ink::Sharp, width),
            Self::Slack => Stroke::dashed(Ink::Muted, width),
            Self::Violated => Stroke::dotted(Ink::Fault, width),
            Self::Profitable => Stroke::dashed(Ink::Offset, width),
            Self::BestForMin => Stroke::solid(Ink::Offset, width),
            Self::Unused => Stroke::solid(Ink::Muted, width),
        }
    }
}

/// What a step makes of one edge of a player.
pub(super) struct EdgeStyle {
    pub role: LineRole,
    pub is_thick: bool,
    pub has_band: bool,
    /// The number in the edge's badge, with the word for it.
    pub badge: Option<(&'static str, Fraction)>,
    /// What holds of the edge, in words for a screen reader.
    pub words: Vec<&'static str>,
}

impl EdgeStyle {
    pub fn new(draft: &Draft, overlay: &Overlay<'_>, edge: EdgeId) -> Self {
        let (at, source) = (overlay.at, draft.edges[edge].source);
        let (offset, owner) = (&at.offsets[edge], draft.vertices[source].owner);
        let is_taken = at.strategy[source] == edge;
        let style = |role, words: &[_]| {
            let is_thick = role != LineRole::Unused;
            Self { role, is_thick, has_band: false, badge: None, words: words.into() }
        };
        match overlay.look {
            MethodLook::Offsets => Self::with_offset(overlay, edge, is_taken),
            MethodLook::Switches(_) if overlay.tags.contains(&(edge, Tag::Gains)) => Self {
                badge: Some(("gains ", offset.abs())),
                ..style(LineRole::Profitable, &["a profitable switch"])
            },
            MethodLook::Switches(_) if !is_taken => style(LineRole::Unused, &[]),
            MethodLook::Switches(improver) if owner == Some(improver.into()) => {
                style(LineRole::Fixed, &["in the fixed strategy"])
            }
            MethodLook::Switches(_) => style(LineRole::Reply, &["in the reply"]),
            MethodLook::BestEdges => {
                // An offset is the distance from a value to what the edge is worth.
                let value = &at.values[source];
                let worth = if owner == Some(Owner::Max) { value - offset } else { value + offset };
                let style = match is_taken {
                    true => style(LineRole::Best, &["the best edge"]),
                    false => style(LineRole::Unused, &[]),
                };
                Self { badge: Some(("worth ", worth)), ..style }
            }
        }
    }

    fn with_offset(overlay: &Overlay<'_>, edge: EdgeId, is_taken: bool) -> Self {
        let (offset, in_basis) = (&overlay.at.offsets[edge], overlay.at.in_basis(edge));
        let (role, word) = match offset {
            _ if offset.is_zero() => (LineRole::Sharp, Some("sharp")),
            _ if offset.is_negative() => (LineRole::Violated, Some("violated")),
            _ => (LineRole::Slack, None),
        };
        let words = [word, in_basis.then_some("in the basis"), is_taken.then_some("in σ")];
        Self {
            role,
            is_thick: is_taken && !overlay.values_only,
            has_band: in_basis && !overlay.values_only,
            badge: Some(("offset ", offset.clone())),
            words: words.into_iter().flatten().collect(),
        }
    }
}

/// The fill of the vertices in a player's region, in the hue of that player's winning edges.
pub(in crate::render) fn region_fill(player: Player) -> Ink {
    if player == Player::Max { Ink::Band } else { Ink::OffsetWash }
}
