//! What each label on the board says, and in which type.

use super::appearance::Tag;
use super::canvas::Canvas;
use super::content::EdgeChange;
use super::edge_style::LineRole;
use super::numeral::Numeral;
use super::parts::shortened;
use crate::game::arrow;
use crate::game::{EdgeId, Subject, VertexId};
use crate::render::figure::{Font, Ink, Text};
use crate::render::label::{Badge, Label, RowItem};

/// The size of a stacked fraction's digits, as a share of their size on one line.
pub(super) const STACKED: f64 = 0.8;

/// A label, with the vertex or edge that it is about and what it tells of that.
#[derive(Clone, Debug)]
pub(super) struct Wording {
    pub subject: Subject,
    /// What kind of label this is, in a word or two.
    pub kind: &'static str,
    pub tells: Items,
    pub label: Label,
    pub is_tag: bool,
}

impl Wording {
    fn new(subject: Subject, kind: &'static str, tells: Items, label: Label) -> Self {
        Self { subject, kind, tells, label, is_tag: false }
    }
}

/// Some of the things that there are to tell of a vertex or an edge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Items {
    pub name: bool,
    pub value: bool,
    pub weight: bool,
    /// The number in an edge's badge, which in most methods is its offset.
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
                offset: edge.badge.is_some(),
                ..Items::default()
            }
        }
    }
}

/// The text in a vertex: its name, or else the start of it.
pub(super) fn name_inside(canvas: &Canvas<'_>, vertex: VertexId) -> Option<Text> {
    let name = &canvas.content.vertices[vertex].set_name;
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
    stacks: bool,
) -> Option<Wording> {
    let content = &canvas.content.vertices[vertex];
    let recedes = canvas.content.rest_recedes() && !content.is_at_change && content.moved.is_none();
    let ink = if recedes { Ink::Muted } else { Ink::Plain };
    let sign = match content.moved.as_ref().filter(|_| !history) {
        Some(moved) if moved.has_risen => "↑",
        Some(_) => "↓",
        None => "",
    };
    // On a crowded board a title waits for a zoom at which it would not push the values out.
    let has_room = !canvas.content.is_crowded || canvas.viewport.em() <= 20.0;
    let row = |words: &str, font, size, ink| line(text(canvas, words, font, size, ink));
    let was = content.moved.as_ref().filter(|_| history);
    let rows = [
        name.then(|| row(&shortened(&content.set_name, 24), Font::Name, 18.0, ink)),
        content
            .called
            .as_ref()
            .filter(|_| has_room)
            .map(|title| row(title, Font::Words, 13.5, ink)),
        content.value.as_ref().map(|value| {
            number_row(
                canvas,
                ["", sign],
                value,
                text(canvas, "", Font::BoldMath, 22.0, ink),
                stacks,
            )
        }),
        content
            .note
            .as_ref()
            .filter(|_| has_room)
            .map(|note| row(note, Font::Words, 12.5, Ink::Muted)),
        was.map(|moved| row(&format!("was {}", moved.was), Font::Math, 14.0, Ink::Muted)),
        content.problem.map(|problem| row(problem, Font::Words, 12.5, Ink::Fault)),
    ];
    let rows: Vec<_> = rows.into_iter().flatten().collect();
    let tells = Items { name, value: content.value.is_some(), ..Items::default() };
    (!rows.is_empty())
        .then(|| Wording::new(Subject::Vertex(vertex), "value", tells, Label { rows, badge: None }))
}

/// An edge's weight or probability, with its title, its own discount and its number among parallel edges.
pub(super) fn weight(canvas: &Canvas<'_>, edge: EdgeId, stacks: bool) -> Option<Wording> {
    let content = &canvas.content.edges[edge];
    let recedes = (canvas.content.rest_recedes() || content.is_faded) && !content.is_changed;
    let dimmed = |ink: Ink| if recedes && ink == Ink::Plain { Ink::Muted } else { ink };
    let (weight, ink) = content.weight.as_ref()?;
    let (prefix, size) = match content.is_draw {
        true if weight.text.starts_with('≈') => ("p ", 16.0),
        true => ("p = ", 16.0),
        false => ("", 20.0),
    };
    let row = |words: &str, font, size, ink| line(text(canvas, words, font, size, ink));
    let own_discount =
        |(own, ink): &(String, Ink)| row(&format!("λ = {own}"), Font::Math, 14.0, dimmed(*ink));
    let style = text(canvas, "", Font::Math, size, dimmed(*ink));
    let rows = [
        content.rank.map(|_| row(&arrow(content.rank), Font::Math, 16.0, Ink::Muted)),
        content.called.as_ref().map(|title| row(title, Font::Words, 12.5, Ink::Muted)),
        Some(number_row(canvas, [prefix, ""], weight, style, stacks)),
        content.discount.as_ref().map(own_discount),
        content.problem.map(|problem| row(problem, Font::Words, 12.5, Ink::Fault)),
    ];
    let label = Label { rows: rows.into_iter().flatten().collect(), badge: None };
    Some(Wording::new(
        Subject::Edge(edge),
        if content.is_draw { "odds" } else { "weight" },
        Items { weight: true, ..Items::default() },
        label,
    ))
}

/// An edge's badge: its offset or, in value iteration, what it is worth.
pub(super) fn offset(canvas: &Canvas<'_>, edge: EdgeId, stacks: bool) -> Option<Wording> {
    let content = &canvas.content.edges[edge];
    let (word, number) = content.badge.as_ref()?;
    let (ink, fill) = badge_inks(canvas, edge);
    // Where the word would crowd the board, the legend says it.
    let has_room = canvas.routes.len() <= 4 && canvas.viewport.em() <= 14.0;
    let border = if ink == Ink::Muted { Ink::Faint } else { ink };
    let badge = match canvas.content.is_crowded {
        true => Badge {
            fill,
            border: (fill == Ink::Paper).then_some(border),
            round: true,
            padding: 0.6,
        },
        false => Badge { fill, border: Some(border), round: true, padding: 1.0 },
    };
    let style = text(canvas, "", Font::Words, 12.5, ink);
    let row = number_row(canvas, [if has_room { word } else { "" }, ""], number, style, stacks);
    let label = Label { rows: vec![row], badge: Some(badge) };
    Some(Wording::new(
        Subject::Edge(edge),
        word.trim_end(),
        Items { offset: true, ..Items::default() },
        label,
    ))
}

/// The inks of a badge's words and of its ground. A faded edge's badge is grey but never
/// see-through, so that its words keep their contrast and the line does not strike them out.
fn badge_inks(canvas: &Canvas<'_>, edge: EdgeId) -> (Ink, Ink) {
    let content = &canvas.content.edges[edge];
    match content.role {
        _ if content.is_faded && !content.is_changed => (Ink::Muted, Ink::Paper),
        LineRole::Unused => (Ink::Muted, Ink::Paper),
        LineRole::Best => (Ink::Sharp, Ink::Wash),
        LineRole::Violated => (Ink::Fault, Ink::FaultWash),
        _ => (Ink::Offset, Ink::OffsetWash),
    }
}

/// A number between two words that may be empty, in the font, size and ink of `style`.
fn number_row(
    canvas: &Canvas<'_>,
    [before, after]: [&str; 2],
    number: &Numeral,
    style: Text,
    stacks: bool,
) -> Vec<RowItem> {
    let set = |words: &str| Text { text: words.into(), ..style };
    let Some(parts) = number.stacked.as_ref().filter(|_| stacks) else {
        return line(set(&[before, &number.text, after].concat()));
    };
    let size = (STACKED * style.size).max(canvas.viewport.text_size(0.0, 1.0));
    let fraction = [&parts.above, &parts.below].map(|part| Text { size, ..set(part) });
    let before = [before, if parts.is_negative { "−" } else { "" }].concat();
    let beside = |words: &str| (!words.is_empty()).then(|| RowItem::Text(set(words)));
    let row = [beside(before.trim_end()), Some(RowItem::Fraction(fraction)), beside(after)];
    row.into_iter().flatten().collect()
}

fn line(text: Text) -> Vec<RowItem> {
    vec![RowItem::Text(text)]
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
        Tag::Leaves | Tag::Replies => (Ink::Plain, Ink::Paper),
        Tag::Gains => (Ink::Paper, Ink::Offset),
        Tag::NowBest => (Ink::Paper, Ink::Sharp),
    };
    let (subject, is_full) = (Subject::Edge(change.edge), length == TagLength::Full);
    let gain = change.gain.as_ref().map(|gain| format!("{} {gain}", change.tag.word()));
    let size = canvas.viewport.text_size(if change.tag == Tag::Gains { 14.5 } else { 12.5 }, 1.1);
    let word = Text::new(gain.unwrap_or(change.tag.word().into()), Font::BoldWords, size, ink);
    let name = (is_full && canvas.content.is_crowded).then(|| edge_name(canvas, change.edge, ink));
    // Long names would make the tag cover its surroundings, and they stand at the edge's ends.
    let name = name.filter(|name| name.width() < 6.5 * name.size);
    // Beside a gain, the name would read as a part of the number.
    let mut rows = match name {
        Some(name) if change.gain.is_some() => vec![vec![word], vec![name]],
        name => vec![[word].into_iter().chain(name).collect()],
    };
    let weight = weight_row(canvas, change.edge, ink).filter(|_| is_full && !told.weight);
    // The badge of a leaving edge says all that its tag would.
    let is_news = length != TagLength::Word && !(change.tag == Tag::Leaves && told.offset);
    let offset = change.detail.as_ref().filter(|_| is_news);
    let tells = Items { weight: weight.is_some(), offset: offset.is_some(), ..Items::default() };
    rows.extend(offset.map(|offset| vec![small_words(canvas, offset, ink)]));
    rows.extend(weight);
    let badge = Badge {
        fill,
        border: Some(if fill == Ink::Paper { ink } else { fill }),
        round: false,
        padding: 1.0,
    };
    Wording {
        subject,
        kind: change.tag.word(),
        tells,
        label: Label::badge(rows, badge),
        is_tag: true,
    }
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
                    shortened(&content.set_name, 32),
                    Font::Name,
                    18.0,
                    Ink::Plain,
                )]),
                content.called.as_ref().map(|title| words("", title, Ink::Plain)),
                content
                    .value
                    .as_ref()
                    .map(|value| vec![text(canvas, &value.text, Font::BoldMath, 22.0, Ink::Plain)]),
                content.note.as_ref().map(|note| words("", note, Ink::Muted)),
                content.moved.as_ref().map(|moved| words("was ", &moved.was, Ink::Muted)),
            ]
        }
        Subject::Edge(edge) => {
            let content = &canvas.content.edges[edge];
            let (ink, _) = badge_inks(canvas, edge);
            vec![
                Some(vec![edge_name(canvas, edge, Ink::Plain)]),
                weight_row(canvas, edge, Ink::Plain),
                content.badge.as_ref().map(|(word, number)| words(word, &number.text, ink)),
            ]
        }
    };
    let badge = Badge { fill: Ink::Paper, border: Some(Ink::Muted), round: false, padding: 1.0 };
    let label = Label::badge(rows.into_iter().flatten().collect(), badge);
    Wording::new(subject, "summary", items(canvas, subject), label)
}

/// A line under the game.
pub(super) fn caption(canvas: &Canvas<'_>, words: &str) -> Label {
    Label::bare([text(canvas, words, Font::Math, 16.0, Ink::Muted)])
}

fn edge_name(canvas: &Canvas<'_>, edge: EdgeId, ink: Ink) -> Text {
    let content = &canvas.content.edges[edge];
    let [from, to] = content.ends.map(|end| shortened(&canvas.content.vertices[end].set_name, 12));
    text(canvas, [from, arrow(content.rank), to].join(" "), Font::Name, 15.0, ink)
}

fn weight_row(canvas: &Canvas<'_>, edge: EdgeId, ink: Ink) -> Option<Vec<Text>> {
    let content = &canvas.content.edges[edge];
    let what = if content.is_draw { "probability " } else { "weight " };
    let mut words = [what, &content.weight.as_ref()?.0.text].concat();
    words.extend(content.called.iter().flat_map(|title| [", ", title]));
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
