//! What each label on the board says, and in which type.

use super::appearance::Tag;
use super::canvas::Canvas;
use super::content::EdgeChange;
use super::parts::shortened;
use crate::game::arrow;
use crate::game::{EdgeId, Subject, VertexId};
use crate::render::figure::{Font, Ink, Text};
use crate::render::label::{Badge, Label};

/// A label, with whose it is and what it tells of them.
#[derive(Clone, Debug)]
pub(super) struct Wording {
    pub subject: Subject,
    pub tells: Items,
    pub label: Label,
    pub is_tag: bool,
}

impl Wording {
    fn new(subject: Subject, tells: Items, label: Label) -> Self {
        Self { subject, tells, label, is_tag: false }
    }
}

/// Some of the things that there are to tell of a vertex or an edge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Items {
    pub name: bool,
    pub value: bool,
    pub weight: bool,
    pub offset: bool,
}

impl Items {
    pub fn and(self, other: Self) -> Self {
        Self {
            name: self.name | other.name,
            value: self.value | other.value,
            weight: self.weight | other.weight,
            offset: self.offset | other.offset,
        }
    }

    pub fn without(self, other: Self) -> Self {
        Self {
            name: self.name & !other.name,
            value: self.value & !other.value,
            weight: self.weight & !other.weight,
            offset: self.offset & !other.offset,
        }
    }

    pub fn count(self) -> usize {
        [self.name, self.value, self.weight, self.offset].into_iter().filter(|&fact| fact).count()
    }
}

/// All that there is to tell of a subject.
pub(super) fn items(canvas: &Canvas<'_>, subject: Subject) -> Items {
    match subject {
        Subject::Vertex(vertex) => {
            let value = canvas.content.vertices[vertex].value.is_some();
            Items { name: true, value, ..Items::default() }
        }
        Subject::Edge(edge) => {
            let edge = &canvas.content.edges[edge];
            Items {
                weight: edge.weight.is_some(),
                offset: edge.offset.is_some(),
                ..Items::default()
            }
        }
    }
}

/// The text in a vertex: its name, or else the start of it.
pub(super) fn name_inside(canvas: &Canvas<'_>, vertex: VertexId) -> Option<Text> {
    let name = &canvas.content.vertices[vertex].name;
    // The first letters seldom tell many vertices apart, and never a state from its outcomes.
    let helps = !canvas.content.is_crowded && !canvas.content.vertices[vertex].is_chance;
    let start = || canvas.fitted(vertex, &shortened(name, 4)).filter(|_| helps);
    canvas.fitted(vertex, name).or_else(start)
}

/// What stands beside a vertex: its name if that is not inside it, and its value. With `history`, a
/// value that has moved has the old one under it, and otherwise an arrow.
pub(super) fn vertex(
    canvas: &Canvas<'_>,
    vertex: VertexId,
    name: bool,
    history: bool,
) -> Option<Wording> {
    let content = &canvas.content.vertices[vertex];
    let recedes = canvas.content.rest_recedes() && !content.is_at_change && content.moved.is_none();
    let ink = if recedes { Ink::Muted } else { Ink::Plain };
    let mut lines = Vec::new();
    lines.extend(name.then(|| text(canvas, shortened(&content.name, 24), Font::Name, 18.0, ink)));
    // On a crowded board a title waits for a zoom at which it would not push the values out.
    let has_room = !canvas.content.is_crowded || canvas.viewport.em() <= 20.0;
    let called = content.called.as_ref().filter(|_| has_room);
    lines.extend(called.map(|title| text(canvas, title, Font::Words, 13.5, ink)));
    if let Some(value) = &content.value {
        let sign = match content.moved.as_ref().filter(|_| !history) {
            Some(moved) if moved.has_risen => "↑",
            Some(_) => "↓",
            None => "",
        };
        lines.push(text(canvas, [value, sign].concat(), Font::BoldMath, 22.0, ink));
    }
    let was = content.moved.as_ref().filter(|_| history);
    lines.extend(
        was.map(|moved| text(canvas, format!("was {}", moved.was), Font::Math, 14.0, Ink::Muted)),
    );
    lines.extend(
        content.problem.map(|problem| text(canvas, problem, Font::Words, 12.5, Ink::Fault)),
    );
    let tells = Items { name, value: content.value.is_some(), ..Items::default() };
    let subject = Subject::Vertex(vertex);
    (!lines.is_empty()).then(|| Wording::new(subject, tells, Label::bare(lines)))
}

/// An edge's weight or probability, with its action, its own discount and its number among parallel edges.
pub(super) fn weight(canvas: &Canvas<'_>, edge: EdgeId) -> Option<Wording> {
    let content = &canvas.content.edges[edge];
    let recedes = canvas.content.rest_recedes() && !content.is_changed;
    let number = |(number, ink): &(String, Ink), prefix: &str, size| {
        let ink = if recedes && *ink == Ink::Plain { Ink::Muted } else { *ink };
        text(canvas, [prefix, number].concat(), Font::Math, size, ink)
    };
    let weight = content.weight.as_ref()?;
    let (prefix, size) = match content.is_draw {
        true if weight.0.starts_with('≈') => ("p ", 16.0),
        true => ("p = ", 16.0),
        false => ("", 20.0),
    };
    let lines = [
        content.rank.map(|_| text(canvas, arrow(content.rank), Font::Math, 16.0, Ink::Muted)),
        content.action.as_ref().map(|action| text(canvas, action, Font::Words, 12.5, Ink::Muted)),
        Some(number(weight, prefix, size)),
        content.discount.as_ref().map(|own| number(own, "λ = ", 14.0)),
        content.problem.map(|problem| text(canvas, problem, Font::Words, 12.5, Ink::Fault)),
    ];
    let tells = Items { weight: true, ..Items::default() };
    Some(Wording::new(Subject::Edge(edge), tells, Label::bare(lines.into_iter().flatten())))
}

pub(super) fn offset(canvas: &Canvas<'_>, edge: EdgeId) -> Option<Wording> {
    let content = &canvas.content.edges[edge];
    let (ink, fill) = match content.is_violated() {
        true => (Ink::Fault, Ink::FaultWash),
        false => (Ink::Offset, Ink::OffsetWash),
    };
    // Where the word would crowd the board, the legend says it.
    let has_room = canvas.routes.len() <= 4 && canvas.viewport.em() <= 14.0;
    let words = [if has_room { "offset " } else { "" }, content.offset.as_ref()?].concat();
    let badge = match canvas.content.is_crowded {
        true => Badge { fill, border: None, round: true, padding: 0.6 },
        false => Badge { fill, border: Some(ink), round: true, padding: 1.0 },
    };
    let label = Label::badge(vec![vec![text(canvas, words, Font::Words, 12.5, ink)]], badge);
    Some(Wording::new(Subject::Edge(edge), Items { offset: true, ..Items::default() }, label))
}

/// How much a tag says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TagLength {
    Word,
    /// The word, and what has become of the offset.
    Short,
    /// Also whatever the edge's own labels do not tell, and among many edges which one it is.
    Full,
}

/// The tag of an edge that the step changed, whose other labels have `told` some facts already.
pub(super) fn tag(
    canvas: &Canvas<'_>,
    change: &EdgeChange,
    length: TagLength,
    told: Items,
) -> Wording {
    let (ink, fill) = match change.tag {
        Tag::Enters | Tag::Switched => (Ink::Paper, Ink::Plain),
        Tag::Leaves => (Ink::Plain, Ink::Paper),
    };
    let (subject, is_full) = (Subject::Edge(change.edge), length == TagLength::Full);
    let word =
        Text::new(change.tag.word(), Font::BoldWords, canvas.viewport.text_size(12.5, 1.1), ink);
    let name = (is_full && canvas.content.is_crowded).then(|| edge_name(canvas, change.edge, ink));
    // Long names would make the tag cover its surroundings, and they stand at the edge's ends.
    let name = name.filter(|name| name.width() < 6.5 * name.size);
    let mut rows = vec![[word].into_iter().chain(name).collect()];
    let weight = weight_row(canvas, change.edge, ink).filter(|_| is_full && !told.weight);
    // The badge of a leaving edge says all that its tag would.
    let is_news = length != TagLength::Word && !(change.tag == Tag::Leaves && told.offset);
    let offset = change.offset.as_ref().filter(|_| is_news);
    let tells = Items { weight: weight.is_some(), offset: offset.is_some(), ..Items::default() };
    rows.extend(offset.map(|offset| vec![small_words(canvas, offset, ink)]));
    rows.extend(weight);
    let badge = Badge { fill, border: Some(Ink::Plain), round: false, padding: 1.0 };
    Wording { subject, tells, label: Label::badge(rows, badge), is_tag: true }
}

/// All about the subject that is pointed at.
pub(super) fn summary(canvas: &Canvas<'_>, subject: Subject) -> Wording {
    let words =
        |what: &str, number: &str, ink| vec![small_words(canvas, &[what, number].concat(), ink)];
    let rows = match subject {
        Subject::Vertex(vertex) => {
            let content = &canvas.content.vertices[vertex];
            vec![
                Some(vec![text(
                    canvas,
                    shortened(&content.name, 32),
                    Font::Name,
                    18.0,
                    Ink::Plain,
                )]),
                content.called.as_ref().map(|title| words("", title, Ink::Plain)),
                content
                    .value
                    .as_ref()
                    .map(|value| vec![text(canvas, value, Font::BoldMath, 22.0, Ink::Plain)]),
                content.moved.as_ref().map(|moved| words("was ", &moved.was, Ink::Muted)),
            ]
        }
        Subject::Edge(edge) => {
            let content = &canvas.content.edges[edge];
            let ink = if content.is_violated() { Ink::Fault } else { Ink::Offset };
            vec![
                Some(vec![edge_name(canvas, edge, Ink::Plain)]),
                weight_row(canvas, edge, Ink::Plain),
                content.offset.as_ref().map(|offset| words("offset ", offset, ink)),
            ]
        }
    };
    let badge = Badge { fill: Ink::Paper, border: Some(Ink::Muted), round: false, padding: 1.0 };
    let label = Label::badge(rows.into_iter().flatten().collect(), badge);
    Wording::new(subject, items(canvas, subject), label)
}

/// A line under the game.
pub(super) fn caption(canvas: &Canvas<'_>, words: &str) -> Label {
    Label::bare([text(canvas, words, Font::Math, 16.0, Ink::Muted)])
}

fn edge_name(canvas: &Canvas<'_>, edge: EdgeId, ink: Ink) -> Text {
    let content = &canvas.content.edges[edge];
    let [from, to] = content.ends.map(|end| shortened(&canvas.content.vertices[end].name, 12));
    text(canvas, [from, arrow(content.rank), to].join(" "), Font::Name, 15.0, ink)
}

fn weight_row(canvas: &Canvas<'_>, edge: EdgeId, ink: Ink) -> Option<Vec<Text>> {
    let content = &canvas.content.edges[edge];
    let what = if content.is_draw { "probability " } else { "weight " };
    let mut words = [what, &content.weight.as_ref()?.0].concat();
    words.extend(content.action.iter().flat_map(|action| [", ", action]));
    words.extend(content.discount.iter().flat_map(|(own, _)| [", λ = ", own]));
    Some(vec![small_words(canvas, &words, ink)])
}

fn small_words(canvas: &Canvas<'_>, words: &str, ink: Ink) -> Text {
    text(canvas, words, Font::Words, 11.0, ink)
}

/// A text that is `usual` in size at zoom 1. The serif fonts look smaller, and so stay larger.
fn text(canvas: &Canvas<'_>, words: impl Into<String>, font: Font, usual: f64, ink: Ink) -> Text {
    let least = match font {
        Font::Words | Font::BoldWords => 1.0,
        Font::Math if usual < 16.0 => 1.0,
        Font::Math | Font::BoldMath | Font::Name => 1.15,
    };
    Text::new(words, font, canvas.viewport.text_size(usual, least), ink)
}
