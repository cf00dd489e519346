//! The numbers and tags on the board, and the places that each would like.

use std::f64::consts::TAU;

use kurbo::{ParamCurve, Point, Rect, Size, Vec2};

use super::overlay::Tag;
use super::{Board, LIVELY, Overlay, shortened};
use crate::game::{EdgeId, Entry, Subject, VertexId};
use crate::number::Number;
use crate::picture::label::{Badge, Label};
use crate::picture::placer::{Placer, beside};
use crate::picture::route::{Body, RADIUS, Route};
use crate::picture::{Font, Group, Ink, Text};

impl Board<'_> {
    /// Those that stay from step to step are placed first, so that they stay in place too.
    pub(super) fn labels(&self, frame: Rect) -> Vec<(Subject, Rect, Label)> {
        let extra = 44.0 * (self.look.text_scale - 1.0);
        let mut placer = Placer::new(frame.inflate(extra, extra));
        if let Some((area, _)) = self.caption(frame) {
            placer.block(area);
        }
        for body in self.bodies {
            placer.block(body.area());
        }
        for route in self.routes {
            placer.block_line(route.length(), |t| route.curve.eval(t));
        }
        let mut labels = Vec::new();
        for (vertex, label) in self.draft.vertex_ids().filter_map(|v| Some((v, self.value(v)?))) {
            let label = label.scaled(self.look.text_scale);
            let room = label.size().max(Size::new(46.0, 42.0) * self.look.text_scale);
            let room = placer.place(around(self.bodies[vertex], room));
            let area = nearest_in(room, self.bodies[vertex].centre, label.size());
            labels.push((Subject::Vertex(vertex), area, label));
        }
        let hides_weights = self.look.sketch.is_some_and(|sketch| sketch.hides_weights);
        let weighed = self.draft.edge_ids().filter(|_| !hides_weights);
        let weights = weighed.map(|edge| (edge, self.weight(edge), false));
        let offsets = self.draft.edge_ids().filter_map(|e| Some((e, self.offset(e)?, true)));
        let tags = self.look.overlay.iter().flat_map(|overlay| &overlay.tags);
        let tags = tags.map(|&(edge, tag)| (edge, tag_label(tag), false));
        for (edge, label, on_line) in weights.chain(offsets).chain(tags) {
            let (label, route) = (label.scaled(self.look.text_scale), &self.routes[edge]);
            let (length, point) = (route.length(), |t| route.curve.eval(t));
            // On a short edge or a loop, a badge would hide too much of the line.
            let on_line = on_line && !route.is_loop && length > 1.6 * label.size().width + 30.0;
            if on_line {
                placer.free_line(length, point);
            }
            let wishes = along(route, label.size(), on_line);
            let area = placer.place_by(wishes, |area| self.misleads(edge, area));
            if on_line {
                placer.block_line(length, point);
            }
            labels.push((Subject::Edge(edge), area, label));
        }
        labels
    }

    /// Whether a label there would seem to belong to another edge. A crowded board has no better place.
    fn misleads(&self, edge: EdgeId, area: Rect) -> bool {
        self.routes.len() <= LIVELY && {
            let own = self.routes[edge].distance(area.center());
            let mut others = self.draft.edge_ids().filter(|&other| other != edge);
            others.any(|other| self.routes[other].distance(area.center()) < own + 8.0)
        }
    }

    /// The discount of the edges that do not show one of their own, to stand under the frame.
    pub fn caption(&self, frame: Rect) -> Option<(Rect, Group)> {
        let discount = self.draft.discount.as_ref().filter(|_| self.look.names_discount)?;
        let sharing = self.draft.edge_ids().filter(|&edge| self.own_discount(edge).is_none());
        let lead = match sharing.count() {
            0 => return None,
            count if count == self.routes.len() => "discount",
            _ => "other edges:",
        };
        let text = format!("{lead} λ = {}", self.look.notation.text(discount.number()?));
        let text = Text::new(text.replace("= ≈", "≈ "), Font::Math, 16.0, Ink::Muted);
        let label = Label::bare([text]).scaled(self.look.text_scale);
        let foot = Point::new(frame.center().x, frame.y1);
        let area = beside(foot, Vec2::new(0.0, 1.0), 0.0, label.size());
        Some((area, Group { classes: vec!["caption"], ..Group::of(label.shapes(area)) }))
    }

    fn own_discount(&self, edge: EdgeId) -> Option<&Entry> {
        let own = self.draft.edges[edge].discount.as_ref();
        own.filter(|&own| Some(own) != self.draft.discount.as_ref())
    }

    fn value(&self, vertex: VertexId) -> Option<Label> {
        let Some(Overlay { at, was, .. }) = self.look.overlay else {
            let caption = self.look.sketch.and_then(|sketch| sketch.captions.get(vertex.index()));
            let caption = caption.map(|text| Text::new(text, Font::BoldMath, 22.0, Ink::Plain));
            return caption.or(self.mend(Subject::Vertex(vertex))).map(|text| Label::bare([text]));
        };
        let value = &at.values[vertex];
        let now = Text::new(self.look.notation.text(value), Font::BoldMath, 22.0, Ink::Plain);
        let was = was.map(|was| &was[vertex]).filter(|was| *was != value).map(|was| {
            Text::new(format!("was {}", self.look.notation.text(was)), Font::Math, 14.0, Ink::Muted)
        });
        Some(Label::bare([now].into_iter().chain(was)))
    }

    fn weight(&self, edge: EdgeId) -> Label {
        let text = |entry: &Entry, prefix: &str, size| {
            let (text, ink) = match entry {
                Entry::Good(number) => (self.look.notation.text(number), Ink::Plain),
                Entry::Bad(text) if text.trim().is_empty() => ("?".into(), Ink::Fault),
                Entry::Bad(text) => (shortened(text, 10), Ink::Fault),
            };
            Text::new(format!("{prefix}{text}"), Font::Math, size, ink)
        };
        let data = &self.draft.edges[edge];
        let discount = self.own_discount(edge).map(|own| text(own, "λ = ", 14.0));
        let mend = self.mend(Subject::Edge(edge));
        Label::bare([text(&data.weight, "", 20.0)].into_iter().chain(discount).chain(mend))
    }

    fn offset(&self, edge: EdgeId) -> Option<Label> {
        let overlay = self.look.overlay.filter(|overlay| !overlay.hides_offsets)?;
        let offset = Some(&overlay.at.offsets[edge]).filter(|offset| !offset.is_zero())?;
        let (ink, fill) = match offset.is_negative() {
            true => (Ink::Fault, Ink::FaultWash),
            false => (Ink::Offset, Ink::OffsetWash),
        };
        // Where the word would crowd the board, the legend says it.
        let word =
            if self.routes.len() <= 4 && self.look.text_scale == 1.0 { "offset " } else { "" };
        let text =
            Text::new(format!("{word}{}", self.look.notation.text(offset)), Font::Words, 12.5, ink);
        Some(Label::badge(text, Badge { fill, border: ink, round: true }))
    }

    fn mend(&self, subject: Subject) -> Option<Text> {
        let problem = self.draft.problems_of(subject).next()?;
        Some(Text::new(problem.tag, Font::Words, 12.5, Ink::Fault))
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
