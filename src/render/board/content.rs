//! All that the board has to say of one step, as words and styles with no place yet. Numbers are
//! spelt here, once, so that panning, zooming and dragging need no arithmetic.

use super::appearance::{Appearance, MethodLook, Overlay, Tag};
use super::geometry::is_crowded;
use super::numeral::BoardNotation;
use super::parts::{EdgeContent, VertexContent, own_discount};
use crate::game::{Draft, EdgeId, VertexId};
use crate::render::figure::Ink;

#[derive(Clone, Debug, Default)]
pub(crate) struct Content {
    pub(super) vertices: Vec<VertexContent>,
    pub(super) edges: Vec<EdgeContent>,
    pub(super) changes: Vec<EdgeChange>,
    /// The discount of the edges that do not show one of their own.
    pub(super) caption: Option<String>,
    /// Whether the step is drawn by its offsets, and not by strategies or best edges.
    pub(super) shows_offsets: bool,
    pub is_crowded: bool,
    pub has_chance: bool,
    /// The lowest and the highest value, if the game is one whose vertices they can colour.
    pub value_range: Option<[String; 2]>,
}

/// What the step did to one edge.
#[derive(Clone, Debug)]
pub(super) struct EdgeChange {
    pub edge: EdgeId,
    pub tag: Tag,
    /// What has become of the edge's offset, or what the switch to it gains, in a few words.
    pub detail: Option<String>,
    /// What a profitable switch would gain.
    pub gain: Option<String>,
    /// The edge that σ had before a switch.
    pub replaces: Option<EdgeId>,
}

impl Content {
    pub fn new(draft: &Draft, appearance: Appearance<'_>) -> Self {
        let numbers =
            BoardNotation { notation: appearance.notation, is_crowded: is_crowded(draft) };
        let mut content = Self {
            vertices: draft
                .vertex_ids()
                .map(|v| VertexContent::new(draft, appearance, numbers, v))
                .collect(),
            edges: draft
                .edge_ids()
                .map(|edge| EdgeContent::new(draft, appearance, numbers, edge))
                .collect(),
            caption: caption(draft, appearance),
            shows_offsets: appearance
                .overlay
                .is_none_or(|overlay| overlay.look == MethodLook::Offsets),
            is_crowded: numbers.is_crowded,
            has_chance: draft.has_chance(),
            ..Self::default()
        };
        if let Some(overlay) = appearance.overlay {
            for &(edge, tag) in &overlay.tags {
                content.changes.push(EdgeChange::new(draft, overlay, numbers, edge, tag));
                content.edges[edge].is_changed = true;
                for end in content.edges[edge].ends {
                    content.vertices[end].is_at_change = true;
                }
            }
            if content.is_crowded {
                content.shade(overlay, appearance.shades, numbers);
            }
        }
        content
    }

    /// Puts a title before the caption, to tell this board from others in one figure.
    pub fn name(&mut self, title: &str) {
        let caption = self.caption.as_ref().map(|caption| format!("{title}, {caption}"));
        self.caption = caption.or(Some(title.into()));
    }

    /// Whether the step's edges are set off from a board that would otherwise hide them.
    pub(super) fn rest_recedes(&self) -> bool {
        self.is_crowded && !self.changes.is_empty()
    }

    pub(super) fn vertex_ids(&self) -> impl Iterator<Item = VertexId> + use<> {
        (0..self.vertices.len()).map(VertexId::new)
    }

    pub(super) fn edge_ids(&self) -> impl Iterator<Item = EdgeId> + use<> {
        (0..self.edges.len()).map(EdgeId::new)
    }

    fn shade(&mut self, overlay: &Overlay<'_>, shades: bool, numbers: BoardNotation) {
        let exact = &overlay.at.values;
        let values: Vec<_> = exact.iter().map(|value| value.to_f64()).collect();
        let by_value = |a: &usize, b: &usize| values[*a].total_cmp(&values[*b]);
        let all = || 0..values.len();
        let Some((low, high)) = all().min_by(by_value).zip(all().max_by(by_value)) else { return };
        self.value_range = Some([low, high].map(|vertex| numbers.text(&exact[vertex])));
        if shades {
            for (vertex, value) in self.vertices.iter_mut().zip(&values) {
                vertex.fill = Ink::shade((value - values[low]) / (values[high] - values[low]));
            }
        }
    }
}

impl EdgeChange {
    fn new(
        draft: &Draft,
        overlay: &Overlay<'_>,
        numbers: BoardNotation,
        edge: EdgeId,
        tag: Tag,
    ) -> Self {
        let replaces = overlay.before.map(|before| before.strategy[draft.edges[edge].source]);
        let replaces = replaces.filter(|_| tag == Tag::Switched);
        let now = &overlay.at.offsets[edge];
        let detail = overlay.before.filter(|_| !overlay.hides_offsets).and_then(|before| {
            Some(match (tag, replaces.map(|old| &overlay.at.offsets[old])) {
                (Tag::Gains | Tag::Replies | Tag::NowBest, _) => return None,
                (Tag::Enters, _) => format!("offset was {}", numbers.text(&before.offsets[edge])),
                (Tag::Leaves, _) if now.is_zero() => "offset still 0".into(),
                (Tag::Leaves, _) => format!("offset now {}", numbers.text(now)),
                (Tag::Switched, _) if overlay.look != MethodLook::Offsets => {
                    format!("gains {}", numbers.text(&before.offsets[edge].abs()))
                }
                (Tag::Switched, Some(old)) if old != now => {
                    format!("offset {}, not {}", numbers.text(now), numbers.text(old))
                }
                (Tag::Switched, _) => format!("same offset, {}", numbers.text(now)),
            })
        });
        let gain = (tag == Tag::Gains && !overlay.hides_offsets).then(|| numbers.text(&now.abs()));
        Self { edge, tag, detail, gain, replaces }
    }
}

fn caption(draft: &Draft, appearance: Appearance<'_>) -> Option<String> {
    let discount = draft.discount.as_ref().filter(|_| appearance.names_discount)?.number()?;
    let choices = || draft.edge_ids().filter(|&edge| !draft.edges[edge].is_draw);
    let lead = match choices().filter(|&edge| own_discount(draft, edge).is_none()).count() {
        0 => return None,
        count if count == choices().count() => "discount",
        _ => "other edges:",
    };
    Some(format!("{lead} λ = {}", appearance.notation.text(discount)).replace("= ≈", "≈ "))
}
