//! Draws a game, and on it one step. Each idea has a channel of its own, never colour alone.

use std::f64::consts::TAU;

use kurbo::{ParamCurve, Point, Rect, Size, Vec2};

use super::label::{Badge, Label};
use super::placer::{Placer, beside};
use super::route::{Body, HALF_SIDE, RADIUS, Route};
use super::{Figure, Font, Group, Ink, Outline, Shape, Stroke, Text};
use crate::game::{Draft, EdgeId, Entry, Subject, VertexId};
use crate::number::{Fraction, Notation, Number};
use crate::solve::{Move, Snapshot, Step};

/// Up to so many edges, what changes glides into place. With more, that is a slow flicker.
const LIVELY: usize = 40;

/// What a step did to an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tag {
    Enters,
    Leaves,
    Switched,
}

/// The solver's state, to be drawn over the game.
#[derive(Clone, Debug)]
pub(crate) struct Overlay<'a> {
    pub at: &'a Snapshot,
    /// The values one step earlier.
    pub was: Option<&'a [Fraction]>,
    pub tags: Vec<(EdgeId, Tag)>,
    /// If only some edges matter just now, these; the others fade.
    pub spotlight: Option<&'a [EdgeId]>,
    /// While a question asks for one.
    pub hides_offsets: bool,
}

impl<'a> Overlay<'a> {
    pub fn of_state(at: &'a Snapshot) -> Self {
        Self { at, was: None, tags: Vec::new(), spotlight: None, hides_offsets: false }
    }

    pub fn of_step(step: &'a Step, spotlight: Option<&'a [EdgeId]>) -> Self {
        let exchange = step.made().and_then(Move::exchange).into_iter();
        let switches = step.made().map(Move::switches).unwrap_or_default();
        let tags = exchange
            .flat_map(|exchange| [(exchange.enters, Tag::Enters), (exchange.leaves, Tag::Leaves)])
            .chain(switches.iter().map(|switch| (switch.to, Tag::Switched)));
        let was = step.change.as_ref().map(|(_, before)| &before.values[..]);
        Self { at: &step.after, was, tags: tags.collect(), spotlight, hides_offsets: false }
    }
}

/// A solution in place of a step.
#[derive(Clone, Debug)]
pub(crate) struct Answers {
    /// For each edge, whether it is a best move.
    pub best: Vec<bool>,
    /// For each vertex, its value or its winner.
    pub captions: Vec<String>,
}

pub(super) struct Board<'a> {
    pub answers: Option<&'a Answers>,
    pub draft: &'a Draft,
    pub bodies: &'a [Body],
    pub routes: &'a [Route],
    pub overlay: Option<&'a Overlay<'a>>,
    pub notation: Notation,
    pub text_scale: f64,
}

impl<'a> Board<'a> {
    pub fn plain(draft: &'a Draft) -> Self {
        let notation = Notation::default();
        Self {
            draft,
            bodies: &[],
            routes: &[],
            overlay: None,
            answers: None,
            notation,
            text_scale: 1.0,
        }
    }

    /// The picture, and where its labels are.
    pub fn draw(&self, frame: Rect) -> (Figure, Vec<(Subject, Rect)>) {
        let band = |&edge: &EdgeId| {
            let band =
                Outline::Path(self.routes[edge].path()).stroked(Stroke::solid(Ink::Band, 15.0));
            let classes = ["band"].into_iter().chain(self.manner(Subject::Edge(edge))).collect();
            Group { subject: Some(Subject::Edge(edge)), classes, ..Group::of(vec![band]) }
        };
        let mut figure: Figure = self.overlay.iter().flat_map(|o| &o.at.basis).map(band).collect();
        figure.extend(self.draft.edge_ids().map(|edge| self.edge(edge)));
        figure.extend(self.draft.vertex_ids().map(|vertex| self.vertex(vertex)));
        let mut areas = Vec::new();
        for (subject, area, label) in self.labels(frame) {
            areas.push((subject, area));
            let title =
                (label.is_rounded() || self.has_problem(subject)).then(|| self.title(subject));
            let classes = ["label"].into_iter().chain(self.manner(subject)).collect();
            let group = Group::of(label.shapes(area));
            figure.push(Group { subject: Some(subject), classes, title, ..group });
        }
        (figure, areas)
    }

    fn edge(&self, edge: EdgeId) -> Group {
        let subject = Subject::Edge(edge);
        let mut data = vec![("data-edge", edge.index().to_string())];
        let mut classes: Vec<_> = ["edge"].into_iter().chain(self.manner(subject)).collect();
        let stroke = match self.overlay {
            None if self.has_problem(subject) => Stroke::solid(Ink::Fault, 1.7),
            None if self.answers.is_some_and(|answers| answers.best[edge]) => {
                Stroke::solid(Ink::Sharp, 4.6)
            }
            None => Stroke::solid(Ink::Plain, 1.7),
            Some(Overlay { at, .. }) => {
                let offset = &at.offsets[edge];
                let chosen = at.strategy[self.draft.edges[edge].source] == edge;
                classes.extend(self.states(edge).map(|(class, _)| class));
                data.push(("data-offset", offset.to_string()));
                let width = if chosen { 4.6 } else { 1.7 };
                match offset {
                    _ if offset.is_zero() => Stroke::solid(Ink::Sharp, width),
                    _ if offset.is_negative() => Stroke::dotted(Ink::Fault, width),
                    _ => Stroke::dashed(Ink::Muted, width),
                }
            }
        };
        let shapes = self.routes[edge].arrow(stroke).into();
        Group {
            subject: Some(subject),
            classes,
            data,
            title: Some(self.title(subject)),
            ..Group::of(shapes)
        }
    }

    /// What holds of an edge at this step: each as a class, and in words.
    fn states(&self, edge: EdgeId) -> impl Iterator<Item = (&'static str, &'static str)> {
        let states = self.overlay.into_iter().flat_map(move |Overlay { at, .. }| {
            [
                (at.offsets[edge].is_zero(), "sharp", "sharp"),
                (at.offsets[edge].is_negative(), "violated", "violated"),
                (at.in_basis(edge), "basis", "in the basis"),
                (at.strategy[self.draft.edges[edge].source] == edge, "strategy", "in σ"),
            ]
        });
        states.filter(|state| state.0).map(|(_, class, words)| (class, words))
    }

    fn vertex(&self, vertex: VertexId) -> Group {
        let (subject, name) = (Subject::Vertex(vertex), &self.draft.vertices[vertex].name);
        let Body { centre, square } = self.bodies[vertex];
        let outline = if square {
            let side = 2.0 * HALF_SIDE;
            Outline::Box(Rect::from_center_size(centre, (side, side)).to_rounded_rect(3.0))
        } else {
            Outline::circle(centre, RADIUS)
        };
        let ink = if self.has_problem(subject) { Ink::Fault } else { Ink::Plain };
        let stroke = if self.draft.vertices[vertex].owner.is_some() {
            Stroke::solid
        } else {
            Stroke::dashed
        };
        let body = outline.painted(Ink::Paper, stroke(ink, 1.9));
        let shapes: Vec<Shape> = vec![body, fitted_name(name).at(centre - Vec2::new(0.0, 1.0))];
        let mut data = vec![("data-vertex", name.clone())];
        data.extend(self.overlay.map(|o| ("data-value", o.at.values[vertex].to_string())));
        let title = Some(self.title(subject));
        Group { subject: Some(subject), classes: vec!["vertex"], data, title, ..Group::of(shapes) }
    }

    /// Those that stay from step to step are placed first, so that they stay in place too.
    fn labels(&self, frame: Rect) -> Vec<(Subject, Rect, Label)> {
        let extra = 44.0 * (self.text_scale - 1.0);
        let mut placer = Placer::new(frame.inflate(extra, extra));
        self.bodies.iter().for_each(|body| placer.block(body.area()));
        for route in self.routes {
            placer.block_line(route.length(), |t| route.curve.eval(t));
        }
        let mut labels = Vec::new();
        for (vertex, label) in self.draft.vertex_ids().filter_map(|v| Some((v, self.value(v)?))) {
            let label = label.scaled(self.text_scale);
            let room = label.size().max(Size::new(46.0, 42.0) * self.text_scale);
            let room = placer.place(around(self.bodies[vertex], room));
            let area = nearest_in(room, self.bodies[vertex].centre, label.size());
            labels.push((Subject::Vertex(vertex), area, label));
        }
        let weights = self.draft.edge_ids().map(|edge| (edge, self.weight(edge), false));
        let offsets = self.draft.edge_ids().filter_map(|e| Some((e, self.offset(e)?, true)));
        let tags = self.overlay.iter().flat_map(|overlay| &overlay.tags);
        let tags = tags.map(|&(edge, tag)| (edge, tag_label(tag), false));
        for (edge, label, on_line) in weights.chain(offsets).chain(tags) {
            let (label, route) = (label.scaled(self.text_scale), &self.routes[edge]);
            let (length, point) = (route.length(), |t| route.curve.eval(t));
            // On a short edge or a loop, a badge would hide too much of the line.
            let on_line = on_line && !route.is_loop && length > 1.6 * label.size().width + 30.0;
            if on_line {
                placer.free_line(length, point);
            }
            let area = placer.place(along(route, label.size(), on_line));
            if on_line {
                placer.block_line(length, point);
            }
            labels.push((Subject::Edge(edge), area, label));
        }
        labels
    }

    fn value(&self, vertex: VertexId) -> Option<Label> {
        let Some(Overlay { at, was, .. }) = self.overlay else {
            let caption = self
                .answers
                .map(|a| Text::new(&a.captions[vertex], Font::BoldMath, 22.0, Ink::Plain));
            return caption.or(self.mend(Subject::Vertex(vertex))).map(|text| Label::bare([text]));
        };
        let value = &at.values[vertex];
        let now = Text::new(self.notation.text(value), Font::BoldMath, 22.0, Ink::Plain);
        let was = was.map(|was| &was[vertex]).filter(|was| *was != value).map(|was| {
            Text::new(format!("was {}", self.notation.text(was)), Font::Math, 14.0, Ink::Muted)
        });
        Some(Label::bare([now].into_iter().chain(was)))
    }

    fn weight(&self, edge: EdgeId) -> Label {
        let text = |entry: &Entry, prefix: &str, size| {
            let (text, ink) = match entry {
                Entry::Good(number) => (self.notation.text(number), Ink::Plain),
                Entry::Bad(text) if text.trim().is_empty() => ("?".into(), Ink::Fault),
                Entry::Bad(text) => (shortened(text, 10), Ink::Fault),
            };
            Text::new(format!("{prefix}{text}"), Font::Math, size, ink)
        };
        let data = &self.draft.edges[edge];
        let own = data.discount.iter().filter(|&own| Some(own) != self.draft.discount.as_ref());
        let discount = own.map(|own| text(own, "λ = ", 14.0));
        let mend = self.mend(Subject::Edge(edge));
        Label::bare([text(&data.weight, "", 20.0)].into_iter().chain(discount).chain(mend))
    }

    fn offset(&self, edge: EdgeId) -> Option<Label> {
        let overlay = self.overlay.filter(|overlay| !overlay.hides_offsets)?;
        let offset = Some(&overlay.at.offsets[edge]).filter(|offset| !offset.is_zero())?;
        let (ink, fill) = match offset.is_negative() {
            true => (Ink::Fault, Ink::FaultWash),
            false => (Ink::Offset, Ink::OffsetWash),
        };
        // Where the word would crowd the board, the legend says it.
        let word = if self.routes.len() <= 4 && self.text_scale == 1.0 { "offset " } else { "" };
        let text =
            Text::new(format!("{word}{}", self.notation.text(offset)), Font::Words, 12.5, ink);
        Some(Label::badge(text, Badge { fill, border: ink, round: true }))
    }

    fn mend(&self, subject: Subject) -> Option<Text> {
        let problem = self.draft.problems_of(subject).next()?;
        Some(Text::new(problem.tag, Font::Words, 12.5, Ink::Fault))
    }

    /// The classes that say whether a subject is out of the spotlight, and whether it glides.
    fn manner(&self, subject: Subject) -> impl Iterator<Item = &'static str> {
        let spotlight = self.overlay.and_then(|overlay| overlay.spotlight);
        let faded = matches!((subject, spotlight), (Subject::Edge(edge), Some(lit)) if !lit.contains(&edge));
        faded
            .then_some("faded")
            .into_iter()
            .chain((self.routes.len() <= LIVELY).then_some("lively"))
    }

    fn has_problem(&self, subject: Subject) -> bool {
        self.draft.problems_of(subject).next().is_some()
    }

    /// The subject in words, with its numbers whole.
    fn title(&self, subject: Subject) -> String {
        let name = |vertex: VertexId| &self.draft.vertices[vertex].name;
        let at = self.overlay.map(|overlay| overlay.at);
        let (head, facts) = match subject {
            Subject::Vertex(vertex) => {
                let owner = self.draft.vertices[vertex].owner.map_or("no owner", |p| p.name());
                let facts = vec![("value", at.map(|at| &at.values[vertex]))];
                (format!("{}, {owner}", name(vertex)), facts)
            }
            Subject::Edge(id) => {
                let edge = &self.draft.edges[id];
                let discount = edge.discount.as_ref().or(self.draft.discount.as_ref());
                let facts = vec![
                    ("weight", edge.weight.number()),
                    ("discount", discount.and_then(Entry::number)),
                    (
                        "offset",
                        self.overlay.filter(|o| !o.hides_offsets).map(|o| &o.at.offsets[id]),
                    ),
                ];
                (format!("{} → {}", name(edge.source), name(edge.target)), facts)
            }
        };
        let facts = facts.into_iter().filter_map(|(what, x)| Some(format!(", {what} {}", x?)));
        let problems = self.draft.problems_of(subject).map(|p| format!("\n{} {}", p.cause, p.mend));
        let states = match subject {
            Subject::Edge(edge) => {
                self.states(edge).map(|(_, words)| format!(", {words}")).collect()
            }
            Subject::Vertex(_) => String::new(),
        };
        [head].into_iter().chain(facts).chain([states]).chain(problems).collect()
    }
}

fn tag_label(tag: Tag) -> Label {
    let (word, ink, fill) = match tag {
        Tag::Enters => ("enters", Ink::Paper, Ink::Plain),
        Tag::Leaves => ("leaves", Ink::Plain, Ink::Paper),
        Tag::Switched => ("switched", Ink::Paper, Ink::Plain),
    };
    let badge = Badge { fill, border: Ink::Plain, round: false };
    Label::badge(Text::new(word, Font::Words, 12.0, ink), badge)
}

/// A name at the size at which it fits its vertex.
fn fitted_name(name: &str) -> Text {
    let mut text = Text::new(shortened(name, 9), Font::Name, 30.0, Ink::Plain);
    text.size *= (1.55 * RADIUS / text.width()).min(1.0);
    text
}

fn shortened(text: &str, most: usize) -> String {
    match text.chars().nth(most) {
        Some(_) => text.chars().take(most - 1).chain(['…']).collect(),
        None => text.into(),
    }
}

/// Places around a vertex: below, above, at its sides, and then in between.
fn around(body: Body, size: Size) -> impl Iterator<Item = Rect> {
    let sixteenths = [4, 12, 0, 8, 2, 6, 14, 10, 3, 5, 13, 11, 1, 7, 15, 9];
    sixteenths.into_iter().map(move |turn| {
        let toward = Vec2::from_angle(f64::from(turn) * TAU / 16.0);
        let corner = if body.square { toward.x.abs() + toward.y.abs() } else { 1.0 };
        beside(body.centre, toward, RADIUS * corner + 6.0, size)
    })
}

/// A box of this size in `room`, as near to `point` as it gets.
fn nearest_in(room: Rect, point: Point, size: Size) -> Rect {
    let slack = (room.size() - size).max(Size::ZERO) / 2.0;
    let way = point - room.center();
    let shift =
        Vec2::new(way.x.clamp(-slack.width, slack.width), way.y.clamp(-slack.height, slack.height));
    Rect::from_center_size(room.center() + shift, size)
}

/// Places along an edge, from its middle outward: on the line if asked, then beside it.
fn along(route: &Route, size: Size, on_line: bool) -> impl Iterator<Item = Rect> {
    let stops: &[f64] = match route.is_loop {
        true => &[0.5, 0.2, 0.8, 0.3, 0.7, 0.4, 0.6, 0.1, 0.9],
        false => &[0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8],
    };
    let point = |t| route.curve.eval(t);
    let on = stops.iter().map(move |&t| Rect::from_center_size(point(t), size));
    let off = move |gap: f64| {
        stops.iter().flat_map(move |&t| {
            let sides = if route.is_loop { &[1.0][..] } else { &[1.0, -1.0] };
            sides.iter().map(move |&side| beside(point(t), route.normal(t) * side, gap, size))
        })
    };
    on.filter(move |_| on_line).chain(off(9.5)).chain(off(24.0).filter(|_| route.is_loop))
}
