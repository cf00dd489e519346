//! What all the polytope's pictures share: the path, the corners, the axes and their labels.

use kurbo::{Point, Rect, Vec2};

use super::callouts::{Callout, CalloutPlacer, FORBIDDEN};
use super::model::Polytope;
use super::space::{Space, clip_line, is_inside};
use crate::explain::listed::EdgeRole;
use crate::explain::{Prose, ProsePrinter};
use crate::game::{EdgeId, VertexId};
use crate::number::{Fraction, Notation};
use crate::render::figure::{Figure, Font, Group, Ink, Outline, Shape, Stroke};
use crate::render::picture_size::PictureSize;
use crate::solve::{Trace, TraceStep};

/// The most corners that are labelled, besides the one where the step stands.
const MOST_LABELS: usize = 6;

/// A picture in the making.
pub(super) struct Sheet<'a> {
    pub polytope: &'a Polytope,
    pub trace: &'a Trace,
    pub step: &'a TraceStep,
    pub printer: ProsePrinter<'a>,
    pub picture: PictureSize,
    pub placer: CalloutPlacer,
    /// The lowest of three layers. The labels come next, and then the dots that lie on their
    /// leaders.
    pub below: Figure,
    pub labels: Figure,
    pub above: Figure,
}

/// The path and the corners as they fall on the screen. A point out of view is `None`.
pub(super) struct Plotted {
    /// The path's points up to the step, and the visible part of each leg between them.
    stops: Vec<Option<Point>>,
    legs: Vec<[Point; 2]>,
    corners: Vec<Option<Point>>,
}

impl Sheet<'_> {
    pub fn finish(self) -> Figure {
        [self.below, self.labels, self.above].concat()
    }

    pub fn plot<const D: usize>(
        &self,
        space: &Space<D>,
        on: &dyn Fn([f64; D]) -> Point,
    ) -> Plotted {
        let path = &self.polytope.path[..=self.step.number];
        let path: Vec<_> = path.iter().map(|values| space.unit(values)).collect();
        let legs = path.windows(2).filter(|leg| leg[0] != leg[1]);
        let frame = self.picture.frame();
        let seen =
            |at: [f64; D]| Some(on(at)).filter(|&point| is_inside(at) && frame.contains(point));
        Plotted {
            stops: path.iter().map(|&at| seen(at)).collect(),
            legs: legs.filter_map(|leg| Some(clip_line([leg[0], leg[1]])?.map(on))).collect(),
            corners: self.polytope.corners.iter().map(|c| seen(space.unit(&c.values))).collect(),
        }
    }

    /// A line of the usual `width`, which labels had better not cover.
    pub fn line(
        &mut self,
        ends: [Point; 2],
        style: fn(Ink, f64) -> Stroke,
        ink: Ink,
        width: f64,
    ) -> Shape {
        self.placer.avoid_line(ends, width * width.max(1.0));
        Outline::line(ends).stroked(style(ink, width * self.picture.pen()))
    }

    pub fn add_label(&mut self, class: &'static str, shapes: Option<Vec<Shape>>) {
        let group = |shapes| Group { classes: vec!["label", class], ..Group::of(shapes) };
        self.labels.extend(shapes.map(group));
    }

    /// A remark in the upper left corner.
    pub fn note(&mut self, words: &str) {
        let callout = Callout::plain(self.picture.text(words, Font::Words, Ink::Muted));
        let shapes =
            self.placer.on(&[Point::new(callout.size().width / 2.0 + 10.0, 16.0)], callout);
        self.add_label("note", shapes);
    }

    /// Arrows from `origin` in the direction of each axis, with the vertices' names.
    pub fn axes(&mut self, origin: Point, axes: &[(VertexId, Vec2)]) {
        let pen = self.picture.pen();
        for &(_, way) in axes {
            let tip = origin + way * 24.0 * pen;
            let line = self.line([origin, tip], Stroke::solid, Ink::Muted, 1.0);
            self.below
                .push(Group::of(vec![line, arrowhead([origin, tip], 1.0, 3.0 * pen, Ink::Muted)]));
        }
        for &(vertex, way) in axes {
            let name = shortened(self.printer.plain(&vertex.into()));
            let callout = Callout::plain(self.picture.text(name, Font::Name, Ink::Muted));
            let (tip, half) = (origin + way * 24.0 * pen, callout.size() / 2.0);
            let past = |way: Vec2| {
                tip + Vec2::new(way.x * (half.width + 7.0), way.y * (half.height + 5.0))
            };
            let way = way / way.length().max(1e-9);
            let shapes = self.placer.on(&[way, way.turn_90(), -way.turn_90()].map(past), callout);
            self.add_label("axis-name", shapes);
        }
        self.placer.avoid_area(Rect::from_center_size(origin, (24.0 * pen, 24.0 * pen)));
    }

    /// Whether an edge joins or leaves the basis in this step.
    pub fn role(&self, edge: EdgeId) -> Option<EdgeRole> {
        let (made, _) = self.step.change.as_ref()?;
        let exchange = made.exchange()?;
        [(exchange.enters, EdgeRole::Enters), (exchange.leaves, EdgeRole::Leaves)]
            .into_iter()
            .find_map(|(one, role)| (one == edge).then_some(role))
    }

    /// The name of an edge's line or face, in a frame if the step exchanges it.
    pub fn edge_name(&self, edge: EdgeId, is_behind: bool) -> Callout {
        let name = self.picture.text(self.printer.plain(&edge.into()), Font::Name, Ink::Plain);
        let Some(role) = self.role(edge) else { return Callout::plain(name) };
        let ink = if role == EdgeRole::Enters { Ink::Sharp } else { Ink::Muted };
        let mut lines = vec![name, self.picture.text(role.word(), Font::BoldWords, ink)];
        lines.extend(is_behind.then(|| self.picture.text("(behind)", Font::Words, Ink::Muted)));
        Callout::new(lines, Some(ink))
    }

    /// Draws the path so far, the corners, and the point where the step stands.
    pub fn path_and_corners(&mut self, plotted: &Plotted) {
        let pen = self.picture.pen();
        for &leg in &plotted.legs {
            self.placer.avoid_line(leg, FORBIDDEN);
            let mut shapes = vec![Outline::line(leg).stroked(Stroke::solid(Ink::Sharp, 4.0 * pen))];
            if leg[0].distance(leg[1]) > 26.0 * pen {
                shapes.push(arrowhead(leg, 0.5, 7.0 * pen, Ink::Sharp));
            }
            self.below.push(Group { classes: vec!["path"], ..Group::of(shapes) });
        }
        for (number, (corner, at)) in self.polytope.corners.iter().zip(&plotted.corners).enumerate()
        {
            let Some(at) = *at else { continue };
            self.placer.avoid_dot(at);
            let game = self.printer.game;
            let point: Vec<_> = game.players_vertices().map(|v| corner.values[v].clone()).collect();
            let exact = ProsePrinter::exact(game).plain(&Prose::point(&point));
            let ring = Stroke::solid(Ink::Plain, 1.6 * pen);
            self.above.push(Group {
                pick: Some(number),
                classes: vec!["corner"],
                title: Some(format!("Go to the corner {exact}")),
                data: vec![("data-corner", exact)],
                ..Group::of(vec![Outline::circle(at, 5.2 * pen).painted(Ink::Paper, ring)])
            });
        }
        let mut stops: Vec<_> = plotted.stops.iter().flatten().copied().collect();
        stops.dedup();
        for (number, &at) in stops.iter().enumerate() {
            let (class, radius, ink) = if number + 1 == stops.len() {
                ("here", 6.5, Ink::Plain)
            } else {
                ("path", 4.0, Ink::Sharp)
            };
            self.placer.avoid_dot(at);
            let dot = Outline::circle(at, radius * pen).filled(ink);
            self.above.push(Group { classes: vec![class], ..Group::of(vec![dot]) });
        }
    }

    /// Labels the point where the step stands with the values of `axes`. It is never left out.
    pub fn name_here(&mut self, plotted: &Plotted, axes: &[VertexId]) {
        let Some(&Some(at)) = plotted.stops.last() else { return };
        let callout = self.coordinates(&self.step.after.values, axes, true);
        let shapes = self.placer.near(at, callout, true);
        self.add_label("here-name", shapes);
    }

    /// Labels the path's earlier points, the latest first, and then other corners, as room allows.
    pub fn name_others(&mut self, plotted: &Plotted, axes: &[VertexId]) {
        let polytope = self.polytope;
        let earlier = polytope.path.iter().zip(&plotted.stops).rev();
        let corners = polytope.corners.iter().map(|corner| &corner.values).zip(&plotted.corners);
        let mut named: Vec<_> = plotted.stops.last().into_iter().flatten().copied().collect();
        // A small picture has room for fewer labels.
        let most =
            (self.picture.size.area() / (160.0 * self.picture.smallest_text.powi(2))) as usize;
        for (values, &at) in earlier.chain(corners) {
            let Some(at) = at.filter(|at| !named.contains(at) && !self.placer.is_crowded(*at))
            else {
                continue;
            };
            if named.len() > most.min(MOST_LABELS) {
                return;
            }
            named.push(at);
            let shapes = self.placer.near(at, self.coordinates(values, axes, false), false);
            self.add_label("corner-name", shapes);
        }
    }

    /// A label for a point, such as `(2, 1)`. If that is too wide, each value gets a line of its
    /// own. If it is still too wide, long values are rounded.
    fn coordinates(&self, values: &[Fraction], axes: &[VertexId], is_here: bool) -> Callout {
        let font = if is_here { Font::BoldMath } else { Font::Math };
        let spelled = |notation: Notation, separator: &str| {
            let numbers: Vec<_> = axes.iter().map(|&axis| notation.text(&values[axis])).collect();
            let all = format!("({})", numbers.join(separator));
            let lines = all.lines().map(|line| self.picture.text(line, font, Ink::Plain));
            Callout::new(lines.collect(), is_here.then_some(Ink::Plain))
        };
        [", ", ",\n"]
            .into_iter()
            .map(|separator| spelled(self.printer.notation, separator))
            .find(|callout| callout.size().width <= 0.5 * self.picture.size.width)
            .unwrap_or_else(|| spelled(Notation::Fractions, ",\n"))
    }
}

/// A triangle that points along a line, at this share of its length.
fn arrowhead([from, to]: [Point; 2], share: f64, size: f64, ink: Ink) -> Shape {
    let (along, middle) = ((to - from) * size / from.distance(to).max(1e-9), from.lerp(to, share));
    let (back, side) = (middle - along, along.turn_90());
    Outline::polygon([middle + along, back + side, back - side]).filled(ink)
}

fn shortened(name: String) -> String {
    match name.char_indices().nth(12) {
        Some((end, _)) => format!("{}…", &name[..end]),
        None => name,
    }
}
