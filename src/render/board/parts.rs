//! What the board has to say of one vertex or one edge. Each idea has a channel of its own, and
//! never colour alone.

use super::appearance::Appearance;
use crate::game::{Draft, EdgeId, Entry, Owner, Subject, VertexId};
use crate::game::{arrow, titled};
use crate::render::figure::{Ink, Stroke};

/// The widths of an edge in σ, and of any other.
pub(in crate::render) const THICK: f64 = 4.6;
pub(in crate::render) const THIN: f64 = 1.7;

#[derive(Clone, Debug)]
pub(super) struct VertexContent {
    pub name: String,
    /// What the file calls the vertex besides its name.
    pub called: Option<String>,
    /// All of it in words, with its numbers whole, for screen readers and the pointer's tip.
    pub title: String,
    pub has_owner: bool,
    pub is_chance: bool,
    pub fill: Ink,
    /// Its value, or the caption that stands in the value's place.
    pub value: Option<String>,
    pub exact_value: Option<String>,
    pub moved: Option<ValueChange>,
    /// Whether it is an end of an edge that the step changed.
    pub is_at_change: bool,
    pub problem: Option<&'static str>,
}

#[derive(Clone, Debug)]
pub(super) struct ValueChange {
    pub was: String,
    pub has_risen: bool,
}

#[derive(Clone, Debug)]
pub(super) struct EdgeContent {
    pub ends: [VertexId; 2],
    /// All of it in words, as for a vertex.
    pub title: String,
    /// Its number among parallel edges.
    pub rank: Option<usize>,
    pub stroke: Stroke,
    /// What holds of it at this step, as classes.
    pub states: Vec<&'static str>,
    pub has_band: bool,
    /// Whether it is out of the spotlight.
    pub is_faded: bool,
    pub is_changed: bool,
    pub is_draw: bool,
    pub action: Option<String>,
    /// Of a draw, its probability.
    pub weight: Option<(String, Ink)>,
    /// Its discount, if that is not the game's.
    pub discount: Option<(String, Ink)>,
    /// Its offset, unless that is 0 or is not to be shown.
    pub offset: Option<String>,
    pub exact_offset: Option<String>,
    pub problem: Option<&'static str>,
}

impl VertexContent {
    pub fn new(draft: &Draft, appearance: Appearance<'_>, vertex: VertexId) -> Self {
        let Appearance { overlay, decoration, notation, .. } = appearance;
        let (data, value) = (&draft.vertices[vertex], overlay.map(|o| &o.at.values[vertex]));
        let caption = decoration.and_then(|decoration| decoration.captions.get(vertex.index()));
        let before =
            overlay.and_then(|overlay| overlay.before).map(|before| &before.values[vertex]);
        let moved = value.zip(before).filter(|(now, was)| now != was);
        let exact_value = value.map(ToString::to_string);
        let mut title = [
            &*titled(&data.name, draft.title(vertex)),
            ", ",
            data.owner.map_or("no owner", |p| p.name()),
        ]
        .concat();
        add(&mut title, "value ", value.map(|value| notation.in_full(value)).as_deref());
        add(&mut title, "", caption.map(String::as_str));
        let problem = add_problems(&mut title, draft, Subject::Vertex(vertex));
        Self {
            name: data.name.clone(),
            called: draft.title(vertex).map(|title| shortened(title, 22)),
            title,
            has_owner: data.owner.is_some(),
            is_chance: data.owner == Some(Owner::Chance),
            fill: Ink::Paper,
            value: value.map(|value| notation.text(value)).or_else(|| caption.cloned()),
            exact_value,
            moved: moved
                .map(|(now, was)| ValueChange { was: notation.text(was), has_risen: now > was }),
            is_at_change: false,
            problem,
        }
    }
}

impl EdgeContent {
    pub fn new(draft: &Draft, appearance: Appearance<'_>, edge: EdgeId) -> Self {
        let Appearance { overlay, decoration, notation, .. } = appearance;
        let (data, rank) = (&draft.edges[edge], draft.parallel_rank(edge));
        // A draw has no inequation and nobody chooses it, so the solver's state says nothing of it.
        let (is_draw, overlay) = (data.is_draw, overlay.filter(|_| !data.is_draw));
        let shows_weight = !decoration.is_some_and(|decoration| decoration.hides_weights);
        let shows_offset = overlay.is_some_and(|overlay| !overlay.hides_offsets);
        let offset = overlay.map(|overlay| &overlay.at.offsets[edge]);
        let exact_offset = offset.map(ToString::to_string);
        let holds = overlay.map(|overlay| {
            let (at, offset) = (overlay.at, &overlay.at.offsets[edge]);
            [
                offset.is_zero(),
                offset.is_negative(),
                at.in_basis(edge),
                at.strategy[data.source] == edge,
            ]
        });
        let [is_sharp, is_violated, in_basis, in_strategy] = holds.unwrap_or_default();
        let is_banded = decoration.is_some_and(|decoration| decoration.banded.contains(&edge));
        let states = [
            (is_sharp, "sharp", "sharp"),
            (is_violated, "violated", "violated"),
            (in_basis || is_banded, "basis", "in the basis"),
            (in_strategy, "strategy", "in σ"),
        ];
        let thick = decoration.and_then(|decoration| decoration.thick.as_ref());
        let chosen =
            thick.filter(|(edges, _)| !is_draw && edges.contains(&edge)).map(|&(_, ink)| ink);

        let name = |vertex: VertexId| &*draft.vertices[vertex].name;
        let exact = |entry: &Entry| entry.number().map(|number| notation.in_full(number));
        let discount = data.discount.as_ref().or(draft.discount.as_ref()).filter(|_| !is_draw);
        let mut title = [name(data.source), &arrow(rank), name(data.target)].join(" ");
        add(&mut title, "", draft.edge_title(edge));
        add(&mut title, "action ", draft.action(edge));
        let what = if is_draw { "drawn with probability " } else { "weight " };
        add(&mut title, what, exact(&data.weight).as_deref().filter(|_| shows_weight));
        add(&mut title, "discount ", discount.and_then(exact).as_deref());
        let told_offset = offset.filter(|_| shows_offset).map(|offset| notation.in_full(offset));
        add(&mut title, "offset ", told_offset.as_deref());
        for (holds, _, words) in states {
            add(&mut title, "", holds.then_some(words));
        }
        add(&mut title, "", chosen.map(|_| "chosen"));
        let problem = add_problems(&mut title, draft, Subject::Edge(edge));

        let shows_choices = overlay.is_some_and(|overlay| !overlay.values_only);
        let width = if in_strategy && shows_choices { THICK } else { THIN };
        let stroke = match (overlay, chosen) {
            (Some(_), _) if is_sharp => Stroke::solid(Ink::Sharp, width),
            (Some(_), _) if is_violated => Stroke::dotted(Ink::Fault, width),
            (Some(_), _) => Stroke::dashed(Ink::Muted, width),
            (None, _) if problem.is_some() => Stroke::solid(Ink::Fault, THIN),
            (None, _) if is_draw => Stroke::dotted(Ink::Plain, THIN),
            (None, Some(ink)) => Stroke::solid(ink, THICK),
            (None, None) => Stroke::solid(Ink::Plain, THIN),
        };
        let written = |entry: &Entry| match entry {
            Entry::Good(number) | Entry::Open(number) => (notation.text(number), Ink::Plain),
            Entry::Bad(text) if text.trim().is_empty() => ("?".into(), Ink::Fault),
            Entry::Bad(text) => (shortened(text, 10), Ink::Fault),
        };
        Self {
            ends: [data.source, data.target],
            title,
            rank,
            stroke,
            states: states.iter().filter(|state| state.0).map(|state| state.1).collect(),
            has_band: in_basis && shows_choices || is_banded,
            is_faded: appearance
                .overlay
                .and_then(|o| o.spotlight)
                .is_some_and(|lit| !lit.contains(&edge)),
            is_changed: false,
            is_draw,
            action: draft
                .edge_title(edge)
                .or(draft.action(edge))
                .map(|action| shortened(action, 14)),
            weight: shows_weight.then(|| written(&data.weight)),
            discount: own_discount(draft, edge).map(written),
            offset: offset
                .filter(|_| shows_offset && !is_sharp)
                .map(|offset| notation.text(offset)),
            exact_offset,
            problem,
        }
    }

    pub fn is_thick(&self) -> bool {
        self.stroke.width == THICK
    }

    pub fn is_violated(&self) -> bool {
        self.states.contains(&"violated")
    }
}

pub(super) fn own_discount(draft: &Draft, edge: EdgeId) -> Option<&Entry> {
    draft.edges[edge].discount.as_ref().filter(|&own| Some(own) != draft.discount.as_ref())
}

/// At most so many characters, the last of which is `…` if some are missing.
pub(super) fn shortened(text: &str, most: usize) -> String {
    match text.chars().nth(most) {
        Some(_) => text.chars().take(most - 1).chain(['…']).collect(),
        None => text.into(),
    }
}

fn add(title: &mut String, what: &str, fact: Option<&str>) {
    if let Some(fact) = fact {
        title.extend([", ", what, fact]);
    }
}

/// Adds the subject's problems to its title, and gives the first in a few words.
fn add_problems(title: &mut String, draft: &Draft, subject: Subject) -> Option<&'static str> {
    for problem in draft.problems_of(subject) {
        title.extend(["\n", &problem.cause, " ", &problem.mend]);
    }
    draft.problems_of(subject).next().map(|problem| problem.kind.label())
}
