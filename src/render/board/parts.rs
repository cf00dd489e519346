//! What the board has to say of one vertex or one edge. Each idea has a channel of its own, and
//! never colour alone.

use super::appearance::{Appearance, Decoration};
use super::edge_style::{EdgeStyle, LineRole, region_fill};
use super::numeral::{BoardNotation, Numeral, with_subscript};
use crate::game::{Draft, EdgeId, Entry, Owner, Player, Subject, VertexId};
use crate::game::{arrow, titled};
use crate::render::figure::{Ink, Stroke};
use crate::solve::Snapshot;

#[derive(Clone, Debug)]
pub(super) struct VertexContent {
    pub name: String,
    /// The name as it is set, with its number as a subscript.
    pub set_name: String,
    /// What the file calls the vertex besides its name.
    pub called: Option<String>,
    /// All about the vertex in words, with its numbers whole, for screen readers and the pointer's tip.
    pub title: String,
    pub has_owner: bool,
    pub is_chance: bool,
    pub fill: Ink,
    /// The vertex's value, or the caption that stands in the value's place.
    pub value: Option<Numeral>,
    /// A few words under the value, such as who wins there.
    pub note: Option<String>,
    pub exact_value: Option<String>,
    pub moved: Option<ValueChange>,
    /// Whether the vertex is an end of an edge that the step changed.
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
    /// All about the edge in words, as for a vertex.
    pub title: String,
    /// The edge's number among parallel edges.
    pub rank: Option<usize>,
    pub role: LineRole,
    pub is_thick: bool,
    /// What holds of the edge at this step, as classes. They are the same for every method.
    pub states: Vec<&'static str>,
    pub has_band: bool,
    /// Whether the edge is out of the spotlight.
    pub is_faded: bool,
    pub is_changed: bool,
    pub is_draw: bool,
    /// The edge's title, or else the name of its action.
    pub called: Option<String>,
    /// The edge's weight or, if it is a draw, its probability.
    pub weight: Option<(Numeral, Ink)>,
    /// The edge's discount, if that is not the game's.
    pub discount: Option<(String, Ink)>,
    /// The number in the edge's badge, with the word for it: its offset, its worth or its gain.
    pub badge: Option<(&'static str, Numeral)>,
    pub exact_offset: Option<String>,
    pub problem: Option<&'static str>,
}

impl VertexContent {
    pub fn new(
        draft: &Draft,
        appearance: Appearance<'_>,
        numbers: BoardNotation,
        vertex: VertexId,
    ) -> Self {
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
        let note = decoration.and_then(|decoration| decoration.notes.get(vertex.index()));
        add(&mut title, "", note.map(String::as_str));
        let problem = add_problems(&mut title, draft, Subject::Vertex(vertex));
        Self {
            name: data.name.clone(),
            set_name: with_subscript(&data.name),
            called: draft.title(vertex).map(|title| shortened(title, 22)),
            title,
            has_owner: data.owner.is_some(),
            is_chance: data.owner == Some(Owner::Chance),
            fill: region(decoration, vertex).map_or(Ink::Paper, region_fill),
            note: note.cloned(),
            value: value
                .map(|value| numbers.numeral(value))
                .or_else(|| caption.cloned().map(Numeral::from)),
            exact_value,
            moved: moved
                .map(|(now, was)| ValueChange { was: numbers.text(was), has_risen: now > was }),
            is_at_change: false,
            problem,
        }
    }
}

impl EdgeContent {
    pub fn new(
        draft: &Draft,
        appearance: Appearance<'_>,
        numbers: BoardNotation,
        edge: EdgeId,
    ) -> Self {
        let Appearance { overlay, decoration, notation, .. } = appearance;
        let (data, rank) = (&draft.edges[edge], draft.parallel_rank(edge));
        // A draw has no inequation and nobody chooses it, so the solver's state says nothing of it.
        let (is_draw, overlay) = (data.is_draw, overlay.filter(|_| !data.is_draw));
        let shows_weight = !decoration.is_some_and(|decoration| decoration.hides_weights);
        let mut style = match overlay {
            Some(overlay) => EdgeStyle::new(draft, overlay, edge),
            None => decorated(draft, decoration, edge),
        };
        style.badge.take_if(|_| overlay.is_some_and(|overlay| overlay.hides_offsets));

        let name = |vertex: VertexId| &*draft.vertices[vertex].name;
        let exact = |entry: &Entry| entry.number().map(|number| notation.in_full(number));
        let discount = data.discount.as_ref().or(draft.discount.as_ref()).filter(|_| !is_draw);
        let mut title = [name(data.source), &arrow(rank), name(data.target)].join(" ");
        add(&mut title, "", draft.edge_title(edge));
        add(&mut title, "action ", draft.action(edge));
        let what = if is_draw { "drawn with probability " } else { "weight " };
        add(&mut title, what, exact(&data.weight).as_deref().filter(|_| shows_weight));
        add(&mut title, "discount ", discount.and_then(exact).as_deref());
        if let Some((word, number)) = &style.badge {
            add(&mut title, word, Some(&notation.in_full(number)));
        }
        title.extend(style.words.iter().flat_map(|words| [", ", words]));
        let problem = add_problems(&mut title, draft, Subject::Edge(edge));

        let written = |entry: &Entry| match entry {
            Entry::Good(number) | Entry::Open(number) => (numbers.text(number), Ink::Plain),
            Entry::Bad(text) if text.trim().is_empty() => ("?".into(), Ink::Fault),
            Entry::Bad(text) => (shortened(text, 10), Ink::Fault),
        };
        let (weight, weight_ink) = written(&data.weight);
        // A sharp edge's line says that its offset is 0, and a profitable switch's tag has its gain.
        let badge =
            style.badge.filter(|_| !matches!(style.role, LineRole::Sharp | LineRole::Profitable));
        let spotlight = appearance.overlay.and_then(|overlay| overlay.spotlight);
        Self {
            ends: [data.source, data.target],
            title,
            rank,
            role: style.role,
            is_thick: style.is_thick,
            states: match overlay {
                Some(overlay) => states(overlay.at, data.source, edge),
                None => Vec::from_iter(style.has_band.then_some("basis")),
            },
            has_band: style.has_band,
            is_faded: spotlight.is_some_and(|lit| !lit.contains(&edge)),
            is_changed: false,
            is_draw,
            called: draft.edge_title(edge).or(draft.action(edge)).map(|name| shortened(name, 14)),
            weight: shows_weight.then(|| (weight.into(), weight_ink)),
            discount: own_discount(draft, edge).map(written),
            badge: badge.map(|(word, number)| (word, numbers.numeral(&number))),
            exact_offset: overlay.map(|overlay| overlay.at.offsets[edge].to_string()),
            problem,
        }
    }

    pub fn stroke(&self) -> Stroke {
        self.role.stroke(self.is_thick)
    }

    pub fn is_violated(&self) -> bool {
        self.role == LineRole::Violated
    }
}

/// The style of an edge on a board with no step.
fn decorated(draft: &Draft, decoration: Option<&Decoration>, edge: EdgeId) -> EdgeStyle {
    let is_draw = draft.edges[edge].is_draw;
    let thick = decoration.and_then(|decoration| decoration.thick.as_ref());
    let ink = thick.filter(|(edges, _)| !is_draw && edges.contains(&edge)).map(|&(_, ink)| ink);
    let has_band = decoration.is_some_and(|decoration| decoration.banded.contains(&edge));
    let role = match ink {
        _ if draft.problems_of(Subject::Edge(edge)).next().is_some() => LineRole::Faulty,
        _ if is_draw => LineRole::Draw,
        Some(Ink::Sharp) if region(decoration, draft.edges[edge].source) == Some(Player::Min) => {
            LineRole::BestForMin
        }
        Some(Ink::Sharp) => LineRole::Best,
        _ => LineRole::Plain,
    };
    let words = [has_band.then_some("in the basis"), ink.map(|_| "chosen")];
    let words = words.into_iter().flatten().collect();
    EdgeStyle { role, is_thick: ink.is_some(), has_band, badge: None, words }
}

fn region(decoration: Option<&Decoration>, vertex: VertexId) -> Option<Player> {
    *decoration?.regions.get(vertex.index())?
}

fn states(at: &Snapshot, source: VertexId, edge: EdgeId) -> Vec<&'static str> {
    let states = [
        at.offsets[edge].is_zero().then_some("sharp"),
        at.offsets[edge].is_negative().then_some("violated"),
        at.in_basis(edge).then_some("basis"),
        (at.strategy[source] == edge).then_some("strategy"),
    ];
    states.into_iter().flatten().collect()
}

pub(super) fn own_discount(draft: &Draft, edge: EdgeId) -> Option<&Entry> {
    draft.edges[edge].discount.as_ref().filter(|&own| Some(own) != draft.discount.as_ref())
}

/// A text cut to at most so many characters, the last of which is `…` if some are missing.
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
